//! The world's coasts by territory, and searches for the coasts nearest to a ship.

pub mod area;
mod box_tree;
mod engine_info;
mod itu_region;
pub mod land;
mod official;
mod packed;
pub mod polylines;
pub mod territory;

use crate::base::earth::{self, Vector};
use crate::base::error::Error;
use crate::base::units::LatLon;
use box_tree::BoxTree;
pub use engine_info::{CoastId, EngineInfo};
pub use itu_region::ItuRegion;
use land::Land;
pub use official::{EffectiveCoast, OfficialLine};
use polylines::Polylines;
use serde::Serialize;
use std::sync::{Arc, OnceLock};
pub use territory::CountryCode;

/// The shortest distance that can be trusted. The shoreline is simplified, so nearer than this it can overstate a
/// distance by kilometres.
pub const MIN_RELIABLE_DISTANCE_KM: f64 = 10.0;

/// The kind of data that a distance to a coast comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DistanceSource {
    /// The shoreline in the coast data, which is derived from OpenStreetMap.
    Shoreline,
    /// A reef point in the coast data. It stands for ground beyond the shoreline that may be dry at low water.
    Reef,
    /// An official low-water line or an official distance that the scenario gives.
    Official,
}

/// The properties that are the same along the whole of a shore.
#[derive(Clone, Debug)]
pub struct ShoreLabel {
    pub territory: CountryCode,
    /// The State that is responsible for the territory or, if the land is disputed, every party to the dispute.
    pub states: Vec<CountryCode>,
    /// The name of the dispute, if the land is disputed.
    pub dispute: Option<Arc<str>>,
    pub region: ItuRegion,
    /// The kind of data that the shore comes from.
    pub source: DistanceSource,
}

/// All the parts of the coast that share one label.
#[derive(Debug)]
pub struct Shore {
    pub label: ShoreLabel,
    pub lines: Polylines,
    /// A sparse sample of the shore's points, which is computed on first use.
    sample_points: OnceLock<Vec<geo::Point>>,
}

impl Shore {
    pub(crate) fn new(label: ShoreLabel, lines: Polylines) -> Self {
        Self { label, lines, sample_points: OnceLock::new() }
    }

    /// Returns a sparse sample of points, spread along the whole shore.
    pub(crate) fn sample_points(&self) -> &[geo::Point] {
        const SEGMENTS_PER_SAMPLE: usize = 16;
        self.sample_points.get_or_init(|| {
            self.lines.segments().step_by(SEGMENTS_PER_SAMPLE).map(|[start, _]| LatLon::from(start).into()).collect()
        })
    }
}

/// The point of a shore that is nearest to a ship.
#[derive(Clone, Copy, Debug)]
pub struct NearestShorePoint<'a> {
    pub label: &'a ShoreLabel,
    pub point: LatLon,
    /// The length of the geodesic from the ship to the point.
    pub distance_km: f64,
}

impl<'a> NearestShorePoint<'a> {
    fn new(shore: &'a Shore, ship: LatLon, point: Vector) -> Self {
        let point = LatLon::from(point);
        Self { label: &shore.label, point, distance_km: earth::distance_km(ship, point) }
    }
}

/// All the world's shorelines, indexed for distance searches.
///
/// Loading the coast builds its index, so load it once and keep it. A clone is cheap, because it shares the data.
#[derive(Clone, Debug)]
pub struct Coast {
    shores: Vec<Arc<Shore>>,
    /// The bounding boxes of the shores. An item of the tree is an index into `shores`.
    tree: Arc<BoxTree>,
    land: Arc<Land>,
    id: CoastId,
}

impl Coast {
    /// Loads the coast from the contents of the file `data/coast.bin`.
    ///
    /// # Errors
    /// Returns an error for the field `coast` if the bytes are not a complete, undamaged coast file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let Some((shores, land, id)) = packed::unpack(bytes) else {
            return Err(Error::in_field("coast", t!("problem-coast-damaged")));
        };
        Ok(Self::new(shores.into_iter().map(Arc::new).collect(), Arc::new(land), id))
    }

    /// Loads the coast that comes with the crate. A program that calls this function has the data in its executable.
    ///
    /// # Errors
    /// Returns an error only if the crate was built with a damaged `data/coast.bin`.
    ///
    /// # Examples
    /// ```
    /// use esv902::{Coast, Scenario, Verdict, assess};
    ///
    /// let coast = Coast::bundled()?;
    ///
    /// // A scenario that describes no station can never be compliant.
    /// let scenario = Scenario::from_json(r#"{ "version": 1 }"#)?;
    /// assert_ne!(assess(&scenario, &coast).verdict, Verdict::Compliant);
    /// # Ok::<(), esv902::Error>(())
    /// ```
    pub fn bundled() -> Result<Self, Error> {
        Self::from_bytes(include_bytes!("../../data/coast.bin"))
    }

    /// Returns the version of the engine and the id of this coast, as every result that is made with it gives them.
    pub fn engine_info(&self) -> EngineInfo {
        EngineInfo::new(self.id)
    }

    /// Returns an empty coast, which is the placeholder while the data is loading. No distance is assessed against it.
    #[doc(hidden)]
    pub fn placeholder() -> Self {
        Self::new(Vec::new(), Arc::default(), CoastId::default())
    }

    /// Returns whether this is the placeholder for data that is still loading.
    #[doc(hidden)]
    pub fn is_placeholder(&self) -> bool {
        self.shores.is_empty() && self.land.countries.is_empty()
    }

    /// Returns a coast with the same land, but with only the shores that `is_wanted` accepts.
    pub(crate) fn filter_shores(&self, is_wanted: impl Fn(&ShoreLabel) -> bool) -> Self {
        let shores = self.shores.iter().filter(|shore| is_wanted(&shore.label)).cloned().collect();
        Self::new(shores, self.land.clone(), self.id)
    }

    fn new(mut shores: Vec<Arc<Shore>>, land: Arc<Land>, id: CoastId) -> Self {
        // An empty shore has no bounding box. It is dropped so that the tree's items match the indices of `shores`.
        shores.retain(|shore| shore.lines.bounds().is_some());
        let tree = Arc::new(BoxTree::new(shores.iter().filter_map(|shore| shore.lines.bounds())));
        Self { shores, tree, land, id }
    }

    /// Returns every shore.
    #[doc(hidden)]
    pub fn shores(&self) -> impl Iterator<Item = &Shore> {
        self.shores.iter().map(Arc::as_ref)
    }

    /// Returns the land polygons.
    #[doc(hidden)]
    pub fn land(&self) -> &Land {
        &self.land
    }

    /// Returns the nearest point of every shore that is within `radius_km` of the ship, in no particular order.
    #[doc(hidden)]
    pub fn shores_within(&self, ship: LatLon, radius_km: f64) -> Vec<NearestShorePoint<'_>> {
        let origin = Vector::from(ship);
        let mut nearest_points = Vec::new();
        // The search measures chords. A chord is shorter than its arc, so no shore within the radius is missed.
        self.tree.search(origin, &mut radius_km.powi(2), &mut |shore_index, radius_squared| {
            let shore = &self.shores[shore_index];
            // Each shore gets its own copy of the radius, so that a near shore does not hide the farther ones.
            let mut shore_radius_squared = *radius_squared;
            if let Some(point) = shore.lines.nearest_point(origin, &mut shore_radius_squared) {
                nearest_points.push(NearestShorePoint::new(shore, ship, point));
            }
        });
        nearest_points.retain(|nearest| nearest.distance_km <= radius_km);
        nearest_points
    }

    /// Returns the nearest point on any shore that `is_wanted` accepts, however far away it is.
    #[doc(hidden)]
    pub fn nearest_shore_point(
        &self,
        ship: LatLon,
        is_wanted: impl Fn(&ShoreLabel) -> bool,
    ) -> Option<NearestShorePoint<'_>> {
        let (shore, point) = self.nearest_shore_by_chord(ship.into(), f64::INFINITY, &is_wanted)?;
        Some(NearestShorePoint::new(shore, ship, point))
    }

    /// Returns the nearest shore that `is_wanted` accepts, with its nearest point, if that is within a chord of
    /// `max_chord_km`. It computes no geodesic, which suits callers that search thousands of times.
    #[doc(hidden)]
    pub fn nearest_shore_by_chord(
        &self,
        origin: Vector,
        max_chord_km: f64,
        is_wanted: &dyn Fn(&ShoreLabel) -> bool,
    ) -> Option<(&Shore, Vector)> {
        let mut nearest = None;
        self.tree.search(origin, &mut max_chord_km.powi(2), &mut |shore_index, radius_squared| {
            let shore = self.shores[shore_index].as_ref();
            if is_wanted(&shore.label)
                && let Some(point) = shore.lines.nearest_point(origin, radius_squared)
            {
                nearest = Some((shore, point));
            }
        });
        nearest
    }
}
