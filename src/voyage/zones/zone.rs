//! Traces where a station may not transmit, as polygons for an antenna controller or a chart plotter.

use super::contour::{self, GridFrame, KM_PER_DEG, SignedDistance};
use super::corridor::Corridor;
use super::options::{WORLD, ZoneOptions};
use super::simplify::simplified_polygons;
use super::stations::{beam_scenarios, checked_stations};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, MhzRange};
use crate::coast::area::rings;
use crate::coast::{Coast, CountryCode, EffectiveCoast, EngineInfo, Shore, ShoreLabel};
use crate::rules::areas::AreaIndex;
use crate::rules::{Outcome, Station, provisions};
use crate::scenario::{Agreement, Scenario};
use geo::{BoundingRect, CoordsIter, Intersects, Line, LineString, Polygon, Rect};

/// The smallest cell of the grid. With the finest tolerance, it puts the edge 0 to 2.4 km outside the true one.
const FINEST_CELL_KM: f64 = 1.2;
/// The tolerance to which the edge is simplified, unless that gives too many vertices.
const FINEST_TOLERANCE_KM: f64 = 0.35;
/// After an attempt with too many vertices, the tolerance grows by a factor between these two.
const MIN_COARSENING: f64 = 1.5;
const MAX_COARSENING: f64 = 4.0;
/// If the tolerance would have to exceed this, the limit on the vertices is refused as too low.
const COARSEST_TOLERANCE_KM: f64 = 5000.0;
/// An agreement counts as relied on if it lifts a restriction within about this distance of the assessed region.
const RELIANCE_CELL_KM: f64 = 10.0;
/// About this many points of a polygon's edge are searched for States nearby.
const EDGE_SAMPLES: usize = 100;
/// At most this many points of a shore are tested for lying inside a polygon.
const SHORE_SAMPLES: usize = 10;

/// Polygons that hold every restricted place, with what must be known to use them. If the zone is a complement, the
/// polygons hold no restricted place instead.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    /// The polygons. None of them crosses 180°.
    pub parts: Vec<ZonePart>,
    /// Whether the parts show where the station may transmit, instead of where it may not.
    pub is_complement: bool,
    /// The box that was assessed: west, south, east and north, in degrees. It crosses 180° if east is less than west.
    pub bbox: [f64; 4],
    /// If only a corridor was assessed, its width to each side of the track, in km.
    pub corridor_km: Option<f64>,
    /// Whether the parts also hold every place that was not assessed.
    pub restricts_outside: bool,
    /// The frequencies for which the zone holds, in MHz.
    pub frequencies_mhz: Vec<MhzRange>,
    /// The names of the beams for which the zone holds. The list is empty if the scenario has no beams.
    pub beams: Vec<String>,
    /// The year of the edition of the Radio Regulations that was applied.
    pub edition: u16,
    /// The scenario's date, which was compared with the dates of agreements.
    pub date: Option<Timestamp>,
    /// The latest start of any agreement that the zone relies on.
    pub valid_from: Option<Timestamp>,
    /// The earliest end of any agreement that the zone relies on.
    pub valid_until: Option<Timestamp>,
    /// The findings that pass nowhere, worst first. They do not shape the zone, but the station may not transmit until
    /// they pass.
    pub unmet_findings: Vec<UnmetFinding>,
    /// The number of vertices in all the parts, counting the one that closes each ring.
    pub vertices: usize,
    /// The area of allowed sea that was given up to keep to [`ZoneOptions::max_vertices`], in km².
    pub sea_lost_km2: f64,
    /// The engine and the coast that made this result.
    pub engine: EngineInfo,
}

/// One polygon of a [`Zone`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ZonePart {
    /// The outer ring, and then any holes. Each ring is closed, and each point is a longitude and a latitude in
    /// degrees.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// The States whose coasts restrict some part of the polygon. The list is empty in a complement.
    pub states: Vec<CountryCode>,
}

/// A finding that does not pass, wherever the ship is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct UnmetFinding {
    /// The finding's outcome. If the zone is for several beams, it is the worst on any of them.
    pub outcome: Outcome,
    /// The finding's id, as in an assessment.
    pub id: &'static str,
}

/// Traces the zone in which a station may not transmit.
///
/// The zone holds every place where a finding that depends on the position does not pass, and land is inside it. With
/// the default options, it holds no place that is more than 3 km outside the restricted areas.
///
/// # Errors
/// Fails if an option is out of range, or if the `band` finding does not pass.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, ZoneOptions, zone};
///
/// let scenario = Scenario::from_json(r#"{ "version": 1, "carrier": { "band": "ku" } }"#)?;
/// let mut options = ZoneOptions::default();
/// options.bbox = Some([14.0, 36.0, 15.0, 37.0]); // The sea south of Sicily.
/// let restricted = zone(&scenario, &options, &Coast::bundled()?)?;
/// assert!(!restricted.parts.is_empty());
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn zone(scenario: &Scenario, options: &ZoneOptions, coast: &Coast) -> Result<Zone, Error> {
    let coast = coast.with_official_lines(&scenario.official_lines);
    block_on(zone_async(scenario, options, &coast, &Progress::default()))
}

/// Does what `zone` does, as a future that pauses often.
pub async fn zone_async(
    scenario: &Scenario,
    options: &ZoneOptions,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<Zone, Error> {
    let beam_scenarios = beam_scenarios(scenario, options.beam)?;
    let stations = checked_stations(&beam_scenarios)?;
    let index = AreaIndex::new(stations.iter().map(|station| &station.areas), coast);
    let tracer = ZoneTracer::new(index, options, progress)?;
    let TracedParts { parts, sea_lost_km2 } = tracer.trace_parts().await?;
    let relied_on = tracer.dated_agreements_relied_on().await;

    let mut beams = scenario.beam_names();
    if let Some(beam) = options.beam {
        beams = vec![beams.swap_remove(beam)];
    }
    let corridor = tracer.corridor.as_ref();
    let carrier_ranges = stations.iter().flat_map(|station| station.transmitter.carrier_ranges.clone()).collect();
    Ok(Zone {
        vertices: parts.iter().flat_map(|part| &part.rings).map(Vec::len).sum(),
        parts,
        is_complement: options.complement,
        bbox: options.bbox.or(corridor.map(Corridor::bounds)).unwrap_or(WORLD),
        corridor_km: corridor.map(|corridor| corridor.width_km),
        restricts_outside: tracer.restricts_outside(),
        frequencies_mhz: MhzRange::merged(carrier_ranges),
        beams,
        edition: scenario.edition.year,
        date: scenario.date.map(|date| date.first),
        valid_from: relied_on.iter().filter_map(|agreement| agreement.valid_from).max(),
        valid_until: relied_on.iter().filter_map(|agreement| agreement.valid_until).min(),
        unmet_findings: unmet_findings(&stations),
        sea_lost_km2,
        engine: coast.engine_info(),
    })
}

/// The findings that pass nowhere for one of the stations. They come worst first, and each is listed once.
fn unmet_findings(stations: &[Station]) -> Vec<UnmetFinding> {
    let mut worst_first: Vec<_> = stations.iter().flat_map(provisions::unmet_everywhere).collect();
    worst_first.sort_by_key(|(_, outcome)| *outcome);
    let mut unmet: Vec<UnmetFinding> = Vec::new();
    for (finding_id, outcome) in worst_first {
        if unmet.iter().all(|listed| listed.id != finding_id.0) {
            unmet.push(UnmetFinding { id: finding_id.0, outcome });
        }
    }
    unmet
}

/// Traces the polygons of one zone.
struct ZoneTracer<'a> {
    index: AreaIndex,
    options: &'a ZoneOptions,
    /// The boxes to trace in. None of them crosses 180°.
    boxes: Vec<[f64; 4]>,
    corridor: Option<Corridor>,
    progress: &'a Progress,
}

struct TracedParts {
    parts: Vec<ZonePart>,
    /// The area of allowed sea that was given up to keep to the limit on the vertices.
    sea_lost_km2: f64,
}

impl<'a> ZoneTracer<'a> {
    fn new(index: AreaIndex, options: &'a ZoneOptions, progress: &'a Progress) -> Result<Self, Error> {
        let boxes = options.boxes()?;
        options.check_corridor()?;
        let mut corridor = None;
        if let Some((track, width_km)) = &options.corridor {
            // This call refuses an invalid track. The track's doubts are not used.
            track.validate_and_list_doubts()?;
            corridor = Some(Corridor::from_track(track, *width_km));
        }
        Ok(Self { index, options, boxes, corridor, progress })
    }

    /// Whether the parts must also hold every place that is not assessed.
    fn restricts_outside(&self) -> bool {
        self.options.restrict_outside && !self.options.complement
    }

    /// Traces the finest parts that keep to the limit on the vertices.
    async fn trace_parts(&self) -> Result<TracedParts, Error> {
        let mut outside_polygons = Vec::new();
        if self.restricts_outside() {
            outside_polygons.extend(self.options.boxes_outside().into_iter().map(box_polygon));
        }
        let mut tolerance_km = FINEST_TOLERANCE_KM;
        let mut finest_area_km2 = None;
        loop {
            let cell_km = FINEST_CELL_KM.max(tolerance_km / 2.0);
            // The grid and the simplification may each move the edge either way, so it is traced that much farther out.
            let safety_km = cell_km * std::f64::consts::FRAC_1_SQRT_2 + tolerance_km;
            let polygons = self.trace_polygons(cell_km, tolerance_km, safety_km).await;
            let total_area_km2: f64 = polygons.iter().map(area_km2).sum();
            let sea_lost_km2 = (total_area_km2 - *finest_area_km2.get_or_insert(total_area_km2)).abs();

            let vertices: usize = polygons.iter().chain(&outside_polygons).map(CoordsIter::coords_count).sum();
            let max_vertices = self.options.max_vertices.unwrap_or(usize::MAX);
            if vertices <= max_vertices {
                let mut parts: Vec<_> = polygons.iter().map(|polygon| self.part(polygon, 2.0 * safety_km)).collect();
                parts.extend(outside_polygons.iter().map(|polygon| ZonePart::new(polygon, Vec::new())));
                return Ok(TracedParts { parts, sea_lost_km2 });
            }

            // Along a curve, the number of vertices falls only with the square root of the tolerance.
            tolerance_km *= (vertices as f64 / max_vertices as f64).clamp(MIN_COARSENING, MAX_COARSENING);
            if tolerance_km > COARSEST_TOLERANCE_KM {
                return Err(Error::in_field("options.max_vertices", t!("problem-too-few-vertices")));
            }
        }
    }

    async fn trace_polygons(&self, cell_km: f64, tolerance_km: f64, safety_km: f64) -> Vec<Polygon> {
        let signed_km = |position: LatLon, bound_km: f64| self.signed_km(position, safety_km, bound_km);
        let mut polygons = Vec::new();
        for &bounds in &self.boxes {
            let rings = contour::trace_rings(GridFrame::from_lon_lat(bounds, cell_km), &signed_km, self.progress).await;
            polygons.extend(simplified_polygons(&rings, bounds, tolerance_km));
        }
        polygons
    }

    /// The distance to the edge of the zone, below zero inside it. Every edge is moved by `safety_km` toward the side
    /// on which transmitting is allowed.
    fn signed_km(&self, position: LatLon, safety_km: f64, bound_km: f64) -> f64 {
        let Some(corridor) = &self.corridor else {
            return self.signed_km_without_corridor(position, safety_km, bound_km);
        };
        // The corridor's edge is moved too. If all beyond it counts as restricted, it moves in, so that no place beyond
        // it is allowed. Otherwise it moves out, so that every restricted place up to it is in the zone.
        let is_beyond_restricted = self.options.complement || self.options.restrict_outside;
        let widening_km = if is_beyond_restricted { -safety_km } else { safety_km };
        let beyond_corridor_km = corridor.signed_km(position, safety_km + bound_km) - widening_km;
        if beyond_corridor_km >= bound_km {
            return if self.restricts_outside() { -bound_km } else { bound_km };
        }

        let without_corridor_km = self.signed_km_without_corridor(position, safety_km, bound_km);
        if self.restricts_outside() {
            // The zone is the union of the restricted areas and all that lies beyond the corridor.
            without_corridor_km.min(-beyond_corridor_km)
        } else {
            // The zone is cut off at the corridor's edge.
            without_corridor_km.max(beyond_corridor_km)
        }
    }

    fn signed_km_without_corridor(&self, position: LatLon, safety_km: f64, bound_km: f64) -> f64 {
        let clearance_km = (self.index.clearance_km(position, safety_km + bound_km) - safety_km).max(-bound_km);
        if self.options.complement { -clearance_km } else { clearance_km }
    }

    /// Makes a part from a polygon whose edge lies up to `overshoot_km` outside the restricted areas.
    fn part(&self, polygon: &Polygon, overshoot_km: f64) -> ZonePart {
        if self.options.complement {
            return ZonePart::new(polygon, Vec::new());
        }
        ZonePart::new(polygon, restricting_states(&self.index, polygon, overshoot_km))
    }

    /// The agreements that have a first or a last day, and that lift a restriction somewhere in the assessed region.
    async fn dated_agreements_relied_on(&self) -> Vec<&Agreement> {
        let mut relied_on = Vec::new();
        for (agreement, km_to_lifted_area) in self.index.agreements() {
            if !agreement.is_dated() || relied_on.contains(&agreement) {
                continue;
            }
            // The lifted area is widened by a cell, so that the grid cannot miss it however small it is.
            let signed_km = |position: LatLon, bound_km: f64| {
                let reach_km = bound_km + RELIANCE_CELL_KM;
                let beyond_corridor_km = match &self.corridor {
                    Some(corridor) => corridor.signed_km(position, reach_km),
                    None => f64::MIN,
                };
                km_to_lifted_area(position, reach_km).max(beyond_corridor_km) - RELIANCE_CELL_KM
            };
            if self.is_below_zero_somewhere(&signed_km).await {
                relied_on.push(agreement);
            }
        }
        relied_on
    }

    /// Whether a signed distance is below zero anywhere in the boxes, on a grid of `RELIANCE_CELL_KM`.
    async fn is_below_zero_somewhere(&self, signed_km: SignedDistance<'_>) -> bool {
        for &bounds in &self.boxes {
            let rings =
                contour::trace_rings(GridFrame::from_lon_lat(bounds, RELIANCE_CELL_KM), signed_km, self.progress).await;
            if !rings.is_empty() {
                return true;
            }
        }
        false
    }
}

impl ZonePart {
    fn new(polygon: &Polygon, states: Vec<CountryCode>) -> Self {
        let rings = rings(polygon).map(|ring| ring.coords().map(|coord| [coord.x, coord.y]).collect()).collect();
        Self { rings, states }
    }
}

fn box_polygon([west, south, east, north]: [f64; 4]) -> Polygon {
    Rect::new([west, south], [east, north]).to_polygon()
}

/// The States that restrict some part of a polygon, whose edge lies up to `overshoot_km` beyond their reach.
fn restricting_states(index: &AreaIndex, polygon: &Polygon, overshoot_km: f64) -> Vec<CountryCode> {
    let edge = polygon.exterior();
    let sample_step = 1 + edge.0.len() / EDGE_SAMPLES;
    let bounds = polygon.bounding_rect();
    let mut states = Vec::new();
    for shore_group in index.restricting_shores() {
        let mut add_states = |label: &ShoreLabel| {
            states.extend(label.states.iter().filter(|state| shore_group.states.contains(state)));
        };
        for point in edge.points().step_by(sample_step) {
            for shore_point in shore_group.coast.shores_within(point.into(), shore_group.reach_km + overshoot_km) {
                add_states(shore_point.label);
            }
        }
        // The coast of a narrow sea may lie inside the polygon, far from its edge.
        for shore in shore_group.coast.shores() {
            if bounds.is_some_and(|bounds| has_landmark_inside(shore, polygon, bounds)) {
                add_states(&shore.label);
            }
        }
    }
    states.sort();
    states.dedup();
    states
}

/// Whether one of a few points of a shore lies inside a polygon. `bounds` is the polygon's bounding box.
fn has_landmark_inside(shore: &Shore, polygon: &Polygon, bounds: Rect) -> bool {
    let in_bounds = shore.sample_points().iter().filter(|landmark| bounds.intersects(*landmark));
    in_bounds.take(SHORE_SAMPLES).any(|landmark| polygon.intersects(landmark))
}

/// The area on a sphere of a polygon whose edges are straight in longitude and latitude, by Green's theorem.
fn area_km2(polygon: &Polygon) -> f64 {
    let steradians: f64 = rings(polygon).flat_map(LineString::lines).map(signed_area_to_equator).sum();
    MEAN_RADIUS_KM.powi(2) * steradians
}

/// The area between an edge and the equator, on a unit sphere. It is positive for a westward edge north of the equator.
fn signed_area_to_equator(edge: Line) -> f64 {
    let start_lat = edge.start.y.to_radians();
    let end_lat = edge.end.y.to_radians();
    let follows_parallel = (end_lat - start_lat).abs() * KM_PER_DEG < 1e-4;
    let mean_sine_of_lat =
        if follows_parallel { start_lat.sin() } else { (start_lat.cos() - end_lat.cos()) / (end_lat - start_lat) };
    -edge.dx().to_radians() * mean_sine_of_lat
}
