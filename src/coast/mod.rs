//! The world's coasts by territory, and how far a ship is from them.

pub mod area;
mod box_tree;
pub mod land;
mod official;
mod packed;
pub mod polylines;
pub mod territory;

use crate::base::earth::{self, Vector};
use crate::base::error::Error;
use crate::base::units::LatLon;
use box_tree::BoxTree;
use land::Land;
pub use official::OfficialLine;
use polylines::Polylines;
use serde::Serialize;
use std::sync::{Arc, OnceLock};
pub use territory::CountryCode;

/// Nearer than this, the thinned shoreline can overstate a distance by kilometres.
pub const EXACT_FROM_KM: f64 = 10.0;

/// Where a distance comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DistanceSource {
    Shoreline,
    Reef,
    Official,
}

/// What is alike along a piece of coast.
#[derive(Clone, Debug)]
pub struct ShoreLabel {
    pub territory: CountryCode,
    /// The territory's State, or every party to its dispute.
    pub states: Vec<CountryCode>,
    pub dispute: Option<Arc<str>>,
    pub region: u8,
    pub basis: DistanceSource,
}

/// All the coast that shares one label.
#[derive(Debug)]
pub struct Shore {
    pub label: ShoreLabel,
    pub lines: Polylines,
    landmarks: OnceLock<Vec<geo::Point>>,
}

impl Shore {
    pub(crate) fn new(label: ShoreLabel, lines: Polylines) -> Self {
        Self { label, lines, landmarks: OnceLock::new() }
    }

    /// A few of its points, all along it.
    pub(crate) fn landmarks(&self) -> &[geo::Point] {
        const SEGMENTS_APART: usize = 16;
        self.landmarks.get_or_init(|| {
            self.lines.segments().step_by(SEGMENTS_APART).map(|[start, _]| LatLon::from(start).into()).collect()
        })
    }
}

/// The point of a shore that is nearest to a ship.
#[derive(Clone, Copy, Debug)]
pub struct NearestShorePoint<'a> {
    pub label: &'a ShoreLabel,
    pub point: LatLon,
    pub distance_km: f64,
}

/// The indexed coast. Build it once and keep it; a clone shares the data.
#[derive(Clone, Debug)]
pub struct Coast {
    shores: Vec<Arc<Shore>>,
    tree: Arc<BoxTree>,
    land: Arc<Land>,
}

impl Coast {
    /// Reads the contents of `data/coast.bin`.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let damaged = || Error::at("coast", t!("problem-coast-damaged"));
        let (shores, land) = packed::unpack(bytes).ok_or_else(damaged)?;
        Ok(Self::new(shores.into_iter().map(Arc::new).collect(), Arc::new(land)))
    }

    /// The coast that comes with the crate. Calling this adds it to the program.
    pub fn bundled() -> Result<Self, Error> {
        Self::from_bytes(include_bytes!("../../data/coast.bin"))
    }

    /// Stands in while the data is on its way. No distance is assessed against it.
    #[doc(hidden)]
    pub fn awaited() -> Self {
        Self::new(Vec::new(), Arc::default())
    }

    #[doc(hidden)]
    pub fn is_awaited(&self) -> bool {
        self.shores.is_empty() && self.land.countries.is_empty()
    }

    /// The same land, with only some of the shores.
    pub(crate) fn only(&self, wanted: impl Fn(&ShoreLabel) -> bool) -> Self {
        Self::new(self.shores.iter().filter(|shore| wanted(&shore.label)).cloned().collect(), self.land.clone())
    }

    fn new(mut shores: Vec<Arc<Shore>>, land: Arc<Land>) -> Self {
        shores.retain(|shore| shore.lines.bounds().is_some());
        let tree = Arc::new(BoxTree::new(shores.iter().filter_map(|shore| shore.lines.bounds())));
        Self { shores, tree, land }
    }

    #[doc(hidden)]
    pub fn shores(&self) -> impl Iterator<Item = &Shore> {
        self.shores.iter().map(Arc::as_ref)
    }

    #[doc(hidden)]
    pub fn land(&self) -> &Land {
        &self.land
    }

    /// The nearest point of every shore within a distance, in no order.
    #[doc(hidden)]
    pub fn within(&self, ship: LatLon, radius_km: f64) -> Vec<NearestShorePoint<'_>> {
        let from = Vector::from(ship);
        let mut found = Vec::new();
        // A chord is shorter than its arc, so a search by chords misses nothing.
        self.tree.search(from, &mut radius_km.powi(2), &mut |index, reach| {
            let shore = &self.shores[index];
            found.extend(shore.lines.nearest(from, &mut reach.clone()).map(|point| sighting(shore, ship, point)));
        });
        found.retain(|sighting| sighting.distance_km <= radius_km);
        found
    }

    /// The nearest point of any wanted shore, however far.
    #[doc(hidden)]
    pub fn nearest(&self, ship: LatLon, wanted: impl Fn(&ShoreLabel) -> bool) -> Option<NearestShorePoint<'_>> {
        self.nearest_vector(ship.into(), f64::INFINITY, &wanted).map(|(shore, point)| sighting(shore, ship, point))
    }

    /// As `nearest`, in vectors and up to a chord's length, for callers that ask thousands of times.
    #[doc(hidden)]
    pub fn nearest_vector(
        &self,
        from: Vector,
        reach_km: f64,
        wanted: &dyn Fn(&ShoreLabel) -> bool,
    ) -> Option<(&Shore, Vector)> {
        let mut best = None;
        self.tree.search(from, &mut reach_km.powi(2), &mut |index, reach| {
            let shore = self.shores[index].as_ref();
            if wanted(&shore.label)
                && let Some(point) = shore.lines.nearest(from, reach)
            {
                best = Some((shore, point));
            }
        });
        best
    }
}

fn sighting(shore: &Shore, ship: LatLon, point: Vector) -> NearestShorePoint<'_> {
    let point = point.into();
    NearestShorePoint { label: &shore.label, point, distance_km: earth::distance_km(ship, point) }
}
