//! Where a station may not transmit, as polygons for an antenna controller or a chart plotter.

use super::contour::{self, GridFrame, KM_PER_DEG};
use super::corridor::Corridor;
use super::options::{WORLD, ZoneOptions};
use super::{simplify, stations};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, MhzRange};
use crate::coast::area::rings;
use crate::coast::{Coast, CountryCode, Shore};
use crate::rules::areas::AreaIndex;
use crate::rules::{Outcome, Station, provisions};
use crate::scenario::{Agreement, Scenario};
use geo::{BoundingRect, CoordsIter, Intersects, Polygon, Rect};

/// With these, the edge lies between 0 and 2.4 km outside the true one.
const FINEST_CELL_KM: f64 = 1.2;
const FINEST_TOLERANCE_KM: f64 = 0.35;
const COARSER_BY: f64 = 1.5;
const COARSEST_TOLERANCE_KM: f64 = 5000.0;
/// An agreement that lifts a restriction about this near the zone's extent counts as relied on.
const RELIANCE_CELL_KM: f64 = 10.0;

/// Polygons that hold every restricted place, or none, and what must be known to use them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Zone {
    pub parts: Vec<ZonePart>,
    pub is_complement: bool,
    /// West, south, east and north of what was judged. It crosses 180° if east is less than west.
    pub bbox: [f64; 4],
    /// If only a corridor was judged, its width to each side of the track.
    pub corridor_km: Option<f64>,
    /// Whether the parts also hold all that was not judged.
    pub restricts_outside: bool,
    pub frequencies_mhz: Vec<MhzRange>,
    /// The names of the beams that it is for.
    pub beams: Vec<String>,
    pub edition: u16,
    /// The one that agreements were judged by.
    pub date: Option<Timestamp>,
    /// The latest start of an agreement that it relies on.
    pub valid_from: Option<Timestamp>,
    /// The earliest end of an agreement that it relies on.
    pub valid_until: Option<Timestamp>,
    /// The findings that pass nowhere. They do not shape the zone, but the station may not transmit until they pass.
    pub unmet_findings: Vec<UnmetFinding>,
    pub vertices: usize,
    /// The clear sea that a cap on the vertices has cost.
    pub sea_lost_km2: f64,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ZonePart {
    /// The outer ring and then any holes, each closed, as longitude and latitude.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// The States whose coasts restrict some part of it.
    pub states: Vec<CountryCode>,
}

/// A finding that does not pass, wherever the ship is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct UnmetFinding {
    pub outcome: Outcome,
    pub id: &'static str,
}

/// Every place where a finding that depends on the position does not pass, and none that is over 3 km clear. Land is
/// inside.
///
/// # Errors
/// If an option is out of range, or if the `band` finding does not pass.
pub fn zone(scenario: &Scenario, options: &ZoneOptions, coast: &Coast) -> Result<Zone, Error> {
    block_on(zone_paced(scenario, options, &coast.with_official_lines(&scenario.official_lines), &Progress::default()))
}

/// The coast already holds the scenario's official lines.
pub async fn zone_paced(
    scenario: &Scenario,
    options: &ZoneOptions,
    coast: &Coast,
    progress: &Progress,
) -> Result<Zone, Error> {
    let choices = stations::choices(scenario, options.beam)?;
    let stations = stations::checked(&choices)?;
    let tracer = Tracer::new(AreaIndex::new(stations.iter().map(|station| &station.areas), coast), options, progress)?;
    let (parts, sea_lost_km2) = tracer.parts().await?;
    let relied_on = tracer.dated_agreements_relied_on().await;

    let mut beams = scenario.beam_names();
    if let Some(index) = options.beam {
        beams = vec![beams.swap_remove(index)];
    }
    let corridor = tracer.corridor.as_ref();
    Ok(Zone {
        vertices: parts.iter().flat_map(|part| &part.rings).map(Vec::len).sum(),
        parts,
        is_complement: options.complement,
        bbox: options.bbox.or(corridor.map(Corridor::bounds)).unwrap_or(WORLD),
        corridor_km: corridor.map(|corridor| corridor.width_km),
        restricts_outside: tracer.restricts_outside(),
        frequencies_mhz: MhzRange::merged(stations.iter().flat_map(|own| own.transmitter.ranges.clone()).collect()),
        beams,
        edition: scenario.edition.year,
        date: scenario.date.map(|date| date.first),
        valid_from: relied_on.iter().filter_map(|agreement| agreement.valid_from).max(),
        valid_until: relied_on.iter().filter_map(|agreement| agreement.valid_until).min(),
        unmet_findings: unmet_findings(&stations),
        sea_lost_km2,
    })
}

/// Worst first, and each once.
fn unmet_findings(stations: &[Station]) -> Vec<UnmetFinding> {
    let mut all: Vec<_> = stations.iter().flat_map(provisions::unmet_everywhere).collect();
    all.sort_by_key(|(_, outcome)| *outcome);
    let mut unmet: Vec<UnmetFinding> = Vec::new();
    for (finding, outcome) in all {
        if unmet.iter().all(|known| known.id != finding.0) {
            unmet.push(UnmetFinding { id: finding.0, outcome });
        }
    }
    unmet
}

struct Tracer<'a> {
    index: AreaIndex,
    options: &'a ZoneOptions,
    boxes: Vec<[f64; 4]>,
    corridor: Option<Corridor>,
    progress: &'a Progress,
}

impl<'a> Tracer<'a> {
    fn new(index: AreaIndex, options: &'a ZoneOptions, progress: &'a Progress) -> Result<Self, Error> {
        let boxes = options.boxes()?;
        let mut corridor = None;
        if let Some((track, width_km)) = &options.corridor {
            track.checked_doubts()?;
            corridor = Some(Corridor::along(track, *width_km));
        }
        Ok(Self { index, options, boxes, corridor, progress })
    }

    fn restricts_outside(&self) -> bool {
        self.options.restrict_outside && !self.options.complement
    }

    /// The finest parts that keep to the cap on vertices, and the area in km² that the cap has cost.
    async fn parts(&self) -> Result<(Vec<ZonePart>, f64), Error> {
        let outside = if self.restricts_outside() { self.options.boxes_outside() } else { Vec::new() };
        let outside: Vec<_> = outside.into_iter().map(rectangle).collect();
        let mut tolerance_km = FINEST_TOLERANCE_KM;
        let mut finest_km2 = None;
        loop {
            let cell_km = FINEST_CELL_KM.max(tolerance_km / 2.0);
            // The grid and the thinning may each move the edge either way, so it is traced that much farther out.
            let safety_km = cell_km * std::f64::consts::FRAC_1_SQRT_2 + tolerance_km;
            let measure = |position: LatLon, bound_km: f64| self.signed_km(position, safety_km, bound_km);
            let mut polygons = Vec::new();
            for bounds in &self.boxes {
                let rings = contour::rings(GridFrame::lon_lat(*bounds, cell_km), &measure, self.progress).await;
                polygons.extend(simplify::polygons(&rings, *bounds, tolerance_km));
            }
            let km2: f64 = polygons.iter().map(area_km2).sum();
            let sea_lost_km2 = (km2 - *finest_km2.get_or_insert(km2)).abs();
            let vertices: usize = polygons.iter().chain(&outside).map(CoordsIter::coords_count).sum();

            let Some(cap) = self.options.max_vertices.filter(|cap| vertices > *cap) else {
                let mut parts: Vec<_> = polygons.iter().map(|polygon| self.part(polygon, 2.0 * safety_km)).collect();
                parts.extend(outside.iter().map(|polygon| ZonePart::new(polygon, Vec::new())));
                return Ok((parts, sea_lost_km2));
            };
            // Along a curve, the vertices go with the root of the tolerance.
            tolerance_km *= (vertices as f64 / cap as f64).clamp(COARSER_BY, 4.0);
            if tolerance_km > COARSEST_TOLERANCE_KM {
                return Err(Error::at("options.max_vertices", t!("problem-too-few-vertices")));
            }
        }
    }

    /// Below zero inside the zone. Every edge is moved by `safety_km` toward the side on which transmitting is allowed.
    fn signed_km(&self, position: LatLon, safety_km: f64, bound_km: f64) -> f64 {
        let clearance_km = || (self.index.clearance_km(position, safety_km + bound_km) - safety_km).max(-bound_km);
        let in_zone_km = || if self.options.complement { -clearance_km() } else { clearance_km() };
        let Some(corridor) = &self.corridor else { return in_zone_km() };

        // A corridor's edge is moved so that restricted places are judged up to it, and none is allowed beyond it.
        let is_outside_restricted = self.options.complement || self.options.restrict_outside;
        let widening_km = if is_outside_restricted { -safety_km } else { safety_km };
        let off_route_km = corridor.signed_km(position, safety_km + bound_km) - widening_km;
        match (self.restricts_outside(), off_route_km >= bound_km) {
            (true, true) => -bound_km,
            (true, false) => in_zone_km().min(-off_route_km),
            (false, true) => bound_km,
            (false, false) => in_zone_km().max(off_route_km),
        }
    }

    fn part(&self, polygon: &Polygon, beyond_km: f64) -> ZonePart {
        let states = if self.options.complement { Vec::new() } else { states_in(&self.index, polygon, beyond_km) };
        ZonePart::new(polygon, states)
    }

    /// Those with a first or a last day that lift a restriction somewhere in the extent.
    async fn dated_agreements_relied_on(&self) -> Vec<&Agreement> {
        let mut relied_on = Vec::new();
        for (agreement, lifted_km) in self.index.agreements() {
            if !agreement.is_dated() || relied_on.contains(&agreement) {
                continue;
            }
            // The area is widened by a cell, so that the grid cannot miss it however small it is.
            let measure = |position: LatLon, bound_km: f64| {
                let reach_km = bound_km + RELIANCE_CELL_KM;
                let off_route_km = self.corridor.as_ref().map(|corridor| corridor.signed_km(position, reach_km));
                lifted_km(position, reach_km).max(off_route_km.unwrap_or(f64::MIN)) - RELIANCE_CELL_KM
            };
            for bounds in &self.boxes {
                if !contour::rings(GridFrame::lon_lat(*bounds, RELIANCE_CELL_KM), &measure, self.progress)
                    .await
                    .is_empty()
                {
                    relied_on.push(agreement);
                    break;
                }
            }
        }
        relied_on
    }
}

impl ZonePart {
    fn new(polygon: &Polygon, states: Vec<CountryCode>) -> Self {
        let rings = rings(polygon).map(|ring| ring.coords().map(|at| [at.x, at.y]).collect()).collect();
        Self { rings, states }
    }
}

fn rectangle([west, south, east, north]: [f64; 4]) -> Polygon {
    Rect::new([west, south], [east, north]).to_polygon()
}

/// The States that restrict some part of a polygon, whose edge may lie some km outside their reach.
fn states_in(index: &AreaIndex, polygon: &Polygon, beyond_km: f64) -> Vec<CountryCode> {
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
