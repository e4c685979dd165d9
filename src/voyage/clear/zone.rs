//! Where agreement is needed, as polygons for an antenna controller or a chart plotter.

use super::contour::{self, Frame, KM_PER_DEG};
use super::{stations, thinning};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::pace::{Pace, finish};
use crate::base::problem::Error;
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, MhzRange};
use crate::coast::area::rings;
use crate::coast::polylines::{Builder, Polylines};
use crate::coast::{Coast, Code, Shore};
use crate::rules::Station;
use crate::rules::areas::AreaIndex;
use crate::scenario::ranges::{self, Range};
use crate::scenario::{Node, Scenario};
use crate::voyage::path::passages;
use crate::voyage::track::Track;
use geo::{BoundingRect, CoordsIter, Intersects, Polygon};

/// With these, the edge lies between 0 and 2.4 km outside the true one.
const FINEST_CELL_KM: f64 = 1.2;
const FINEST_TOLERANCE_KM: f64 = 0.35;
const COARSER_BY: f64 = 1.5;
const COARSEST_TOLERANCE_KM: f64 = 5000.0;
const WORLD: [f64; 4] = [-LatLon::MAX_LON_DEG, -LatLon::MAX_LAT_DEG, LatLon::MAX_LON_DEG, LatLon::MAX_LAT_DEG];
const VERTICES: Range = Range { min: 20.0, max: 1e9, unit: "" };
const CORRIDOR: Range = Range { min: 5.0, max: 5000.0, unit: "km" };
const ROUTE_STEP_KM: f64 = 25.0;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ZoneOptions {
    /// West, south, east and north. It crosses 180° if east is less than west. The world, if there is none.
    pub bbox: Option<[f64; 4]>,
    /// Only this many km either side of a track.
    pub corridor: Option<(Track, f64)>,
    pub max_vertices: Option<usize>,
    /// Gives where no agreement is needed instead.
    pub complement: bool,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    pub parts: Vec<ZonePart>,
    pub is_complement: bool,
    pub frequencies_mhz: Vec<MhzRange>,
    pub edition: u16,
    /// The one that agreements were judged by.
    pub date: Option<Timestamp>,
    pub vertices: usize,
    /// The clear sea that a cap on the vertices has cost.
    pub sea_lost_km2: f64,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ZonePart {
    /// The outer ring and then any holes, each closed, as longitude and latitude.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// Whose agreement is needed somewhere in it.
    pub states: Vec<Code>,
}

impl ZoneOptions {
    /// The corridor's track comes apart from the rest, as it may be long.
    #[doc(hidden)]
    pub fn read(node: &Node, track: Option<Track>) -> Self {
        node.object(&["bbox", "corridor_km", "max_vertices", "complement", "format"]);
        let sides = node.get("bbox").each(4, |side| side.number(ranges::LONGITUDE));
        let corridor_km =
            if track.is_some() { node.required("corridor_km") } else { node.get("corridor_km") }.number(CORRIDOR);
        if corridor_km.is_some() && track.is_none() {
            node.required("track");
        }
        Self {
            bbox: node.get("bbox").is_given().then(|| sides.try_into().unwrap_or_default()),
            corridor: track.zip(corridor_km),
            max_vertices: node.get("max_vertices").number(VERTICES).map(|count| count as usize),
            complement: node.get("complement").flag().unwrap_or(false),
        }
    }

    /// Cut at 180°.
    fn boxes(&self) -> Result<Vec<[f64; 4]>, Error> {
        let [west, south, east, north] = self.bbox.unwrap_or(WORLD);
        let parts = if west <= east { vec![[west, east]] } else { vec![[west, WORLD[2]], [WORLD[0], east]] };
        let boxes: Vec<_> = parts
            .into_iter()
            .filter(|[west, east]| west < east)
            .map(|[west, east]| [west, south, east, north])
            .collect();
        let is_sound =
            LatLon::new(south, west).and(LatLon::new(north, east)).is_some() && south < north && !boxes.is_empty();
        if is_sound { Ok(boxes) } else { Err(Error::at("options.bbox", t!("problem-bad-box"))) }
    }
}

/// Every place where the finding on distance does not pass, and none that is over 3 km clear. Land is inside.
pub fn zone(scenario: &Scenario, options: &ZoneOptions, coast: &Coast) -> Result<Zone, Error> {
    finish(zone_paced(scenario, options, &coast.with_official_lines(&scenario.official_lines), &Pace::default()))
}

/// The coast already holds the scenario's official lines.
pub async fn zone_paced(scenario: &Scenario, options: &ZoneOptions, coast: &Coast, pace: &Pace) -> Result<Zone, Error> {
    let scenarios = stations::scenarios(scenario, None)?;
    let stations: Vec<_> = scenarios.iter().map(|scenario| Station::new(scenario)).collect();
    let index = AreaIndex::new(stations.iter().map(|station| &station.areas), coast);
    let boxes = options.boxes()?;
    let route =
        options.corridor.as_ref().map(|(track, km)| track.checked_doubts().map(|_| (route(track), *km))).transpose()?;
    let (mut tolerance_km, mut finest_km2) = (FINEST_TOLERANCE_KM, None);
    loop {
        let cell_km = FINEST_CELL_KM.max(tolerance_km / 2.0);
        // The grid and the thinning may each move the edge either way, so it is traced that much farther out.
        let level_km = cell_km * std::f64::consts::FRAC_1_SQRT_2 + tolerance_km;
        let measure = |at: LatLon, bound_km: f64| {
            let off_route_km = route
                .as_ref()
                .map_or(-bound_km, |(route, km)| route.chord_km(at.into(), km + level_km + bound_km) - km - level_km);
            if off_route_km >= bound_km {
                return bound_km;
            }
            let clear_km = (index.clearance_km(at, level_km + bound_km) - level_km).clamp(-bound_km, bound_km);
            off_route_km.max(if options.complement { -clear_km } else { clear_km })
        };
        let mut polygons = Vec::new();
        for bounds in &boxes {
            polygons.extend(thinning::polygons(
                &contour::rings(Frame::lon_lat(*bounds, cell_km), &measure, pace).await,
                *bounds,
                tolerance_km,
            ));
        }
        let (vertices, km2) =
            (polygons.iter().map(CoordsIter::coords_count).sum(), polygons.iter().map(area_km2).sum::<f64>());
        let finest_km2 = *finest_km2.get_or_insert(km2);
        let Some(cap) = options.max_vertices.filter(|cap| vertices > *cap) else {
            let part = |polygon: &Polygon| ZonePart {
                rings: rings(polygon).map(|ring| ring.coords().map(|at| [at.x, at.y]).collect()).collect(),
                states: if options.complement { Vec::new() } else { states_in(&index, polygon, 2.0 * level_km) },
            };
            return Ok(Zone {
                parts: polygons.iter().map(part).collect(),
                is_complement: options.complement,
                frequencies_mhz: MhzRange::merged(
                    stations.iter().flat_map(|station| station.transmitter.ranges.clone()).collect(),
                ),
                edition: scenario.edition.year,
                date: scenario.date.map(|date| date.first),
                vertices,
                sea_lost_km2: (km2 - finest_km2).abs(),
            });
        };
        // Along a curve, the vertices go with the root of the tolerance.
        tolerance_km *= (vertices as f64 / cap as f64).clamp(COARSER_BY, 4.0);
        if tolerance_km > COARSEST_TOLERANCE_KM {
            return Err(Error::at("options.max_vertices", t!("problem-too-few-vertices")));
        }
    }
}

/// The States that restrict some part of a polygon, whose edge may lie some km outside their reach.
fn states_in(index: &AreaIndex, polygon: &Polygon, beyond_km: f64) -> Vec<Code> {
    const EDGE_SAMPLES: usize = 100;
    const SHORE_SAMPLES: usize = 10;
    let edge = polygon.exterior();
    let bounds = polygon.bounding_rect();
    // The coast of a narrow sea may lie far from the edge.
    let is_inside = |shore: &&Shore| {
        let near = shore.landmarks().iter().filter(|at| bounds.is_some_and(|bounds| bounds.intersects(*at)));
        near.take(SHORE_SAMPLES).any(|at| polygon.intersects(at))
    };
    let mut states = Vec::new();
    for shores in index.restricting_shores() {
        let samples = edge.points().step_by(1 + edge.0.len() / EDGE_SAMPLES);
        let along_edge = samples.flat_map(|at| shores.coast.within(at.into(), shores.reach_km + beyond_km));
        let inside = shores.coast.shores().filter(is_inside).map(|shore| &shore.label);
        for label in along_edge.map(|sighting| sighting.label).chain(inside) {
            states.extend(label.states.iter().filter(|state| shores.states.contains(state)));
        }
    }
    states.sort();
    states.dedup();
    states
}

fn route(track: &Track) -> Polylines {
    let points = passages(&track.points).flat_map(|(path, _)| {
        let parts = (path.length_km / ROUTE_STEP_KM).ceil().max(1.0);
        (0..=parts as u32).map(move |part| path.position(f64::from(part) / parts).into())
    });
    let mut route = Builder::default();
    route.add(points);
    route.build()
}

fn area_km2(polygon: &Polygon) -> f64 {
    let under = |edge: geo::Line| {
        let [start, end] = [edge.start.y, edge.end.y].map(f64::to_radians);
        let mean_sine = if (end - start).abs() * KM_PER_DEG < 1e-4 {
            start.sin()
        } else {
            (start.cos() - end.cos()) / (end - start)
        };
        -edge.dx().to_radians() * mean_sine
    };
    MEAN_RADIUS_KM.powi(2) * rings(polygon).flat_map(geo::LineString::lines).map(under).sum::<f64>()
}
