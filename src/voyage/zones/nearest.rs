//! Finds the nearest allowed position: the nearest one that lies outside every restricted area.

use super::stations::{beam_scenarios, check_band, checked_stations};
use crate::base::earth::{destination, distance_km};
use crate::base::error::Error;
use crate::base::units::LatLon;
use crate::coast::{Coast, EffectiveCoast, EngineInfo};
use crate::rules::areas::{AreaIndex, IN_PORT_KM};
use crate::rules::{Outcome, Place, Situation, Station, Verdict, provisions};
use crate::scenario::Scenario;
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Half the side of the first square of the search, which holds the whole Earth.
const FIRST_HALF_SIDE_M: i32 = 32_768_000;
/// No two places on the Earth are farther apart than this.
const HALF_CIRCUMFERENCE_KM: f64 = 20_004.0;
/// A near position is the nearest to within this distance.
const NEAR_TOLERANCE_KM: f64 = 0.2;
/// A far position is the nearest to within this share of its distance.
const FAR_TOLERANCE: f64 = 0.0005;
/// The result lies this far outside every restricted area, so that it stays allowed when its coordinates are rounded.
const MIN_CLEARANCE_KM: f64 = 0.05;

/// The nearest position that lies in no restricted area.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NearestAllowed {
    /// The latitude, in degrees north.
    pub lat_deg: f64,
    /// The longitude, in degrees east.
    pub lon_deg: f64,
    /// The distance from the ship, in km. It is zero if the ship is at an allowed position already.
    pub distance_km: f64,
    /// The bearing from the ship, in degrees clockwise from true north.
    pub bearing_deg: f64,
    /// Whether the straight way there crosses land. If it does, the bearing is not a course to steer.
    pub crosses_land: bool,
    /// The verdict at the position. It is not compliant if a finding that is the same everywhere does not pass, or if
    /// the ship's fix is in doubt.
    pub verdict: Verdict,
    /// The engine and the coast that made this result.
    pub engine: EngineInfo,
}

impl NearestAllowed {
    /// The latitude and the longitude together.
    pub fn position(&self) -> LatLon {
        LatLon { lat_deg: self.lat_deg, lon_deg: self.lon_deg }
    }
}

/// Finds the nearest position at which every finding that depends on the position passes.
///
/// The scenario's agreements, conditions and date apply. If the scenario has beams, the position is allowed for every
/// one of them.
///
/// # Errors
/// Fails if the scenario has no coordinates, if its `band` finding does not pass, or if no position is allowed.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, nearest_allowed};
///
/// // This ship is south of Sicily, well within the minimum distance of 125 km.
/// let scenario = Scenario::from_json(
///     r#"{ "version": 1, "carrier": { "band": "ku" }, "position": { "lat_deg": 36.4, "lon_deg": 14.6 } }"#,
/// )?;
/// let nearest = nearest_allowed(&scenario, &Coast::bundled()?)?;
/// assert!(nearest.distance_km > 50.0);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn nearest_allowed(scenario: &Scenario, coast: &Coast) -> Result<NearestAllowed, Error> {
    let beam_scenarios = beam_scenarios(scenario, None)?;
    let stations = checked_stations(&beam_scenarios)?;
    let stations: Vec<_> = stations.iter().collect();
    nearest_allowed_for_all(
        &stations,
        &Place::from_scenario(scenario),
        &coast.with_official_lines(&scenario.official_lines),
    )
}

/// Does what `nearest_allowed` does for one station, and ignores the scenario's beams.
pub fn nearest_allowed_for_station(station: &Station, coast: &EffectiveCoast) -> Result<NearestAllowed, Error> {
    check_band(station)?;
    nearest_allowed_for_all(&[station], &Place::from_scenario(station.scenario), coast)
}

fn nearest_allowed_for_all(
    stations: &[&Station],
    start: &Place,
    coast: &EffectiveCoast,
) -> Result<NearestAllowed, Error> {
    let ship = start.position.ok_or_else(|| Error::in_field("position.lat_deg", t!("missing-position")))?;
    let is_allowed =
        |place: &Place| stations.iter().all(|station| Situation::new(station, place, coast).is_unrestricted());
    let nearest = if is_allowed(start) {
        Candidate { position: ship, distance_km: 0.0, bearing_deg: 0.0 }
    } else {
        let index = AreaIndex::new(stations.iter().map(|station| &station.areas), coast);
        search_and_confirm(ship, &index, |position| is_allowed(&Place::from_position(position, start.period)))
            .ok_or_else(|| Error::in_field("position.lat_deg", t!("coast-no-clear-water")))?
    };

    let mut outcomes = vec![Outcome::Pass];
    for station in stations {
        outcomes.extend(provisions::unmet_everywhere(station).into_iter().map(|(_, outcome)| outcome));
        // A device's fix may be too coarse to tell that the ship is at an allowed position already.
        if nearest.position == ship
            && let Some(fix_finding) = provisions::fix::fix_finding(&Situation::new(station, start, coast))
        {
            outcomes.push(fix_finding.outcome);
        }
    }
    Ok(NearestAllowed {
        lat_deg: nearest.position.lat_deg,
        lon_deg: nearest.position.lon_deg,
        distance_km: distance_km(ship, nearest.position),
        bearing_deg: nearest.bearing_deg,
        crosses_land: crosses_land(ship, nearest, coast),
        verdict: Verdict::from_outcomes(outcomes),
        engine: coast.engine_info(),
    })
}

/// Whether the straight way from the ship to a candidate crosses land. It is sampled at every km.
fn crosses_land(ship: LatLon, candidate: Candidate, coast: &EffectiveCoast) -> bool {
    // The start of the way is skipped, because the land layer is coarse and covers many harbours.
    (IN_PORT_KM as u32..candidate.distance_km as u32)
        .map(|km| destination(ship, candidate.bearing_deg, km.into()))
        .any(|position| coast.land().country_index_at(position).is_some())
}

/// A position, with its distance and bearing from the ship.
#[derive(Clone, Copy)]
struct Candidate {
    position: LatLon,
    distance_km: f64,
    bearing_deg: f64,
}

/// A square in the azimuthal equidistant projection about the ship, which keeps distances and bearings from the ship
/// true. It is given by its centre, in whole metres so that squares can be ordered.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Square {
    east_m: i32,
    north_m: i32,
    half_side_m: i32,
}

impl Square {
    /// The distance from the ship to the nearest point of the square.
    fn least_distance_m(self) -> i32 {
        let east_gap_m = (self.east_m.abs() - self.half_side_m).max(0);
        let north_gap_m = (self.north_m.abs() - self.half_side_m).max(0);
        f64::from(east_gap_m).hypot(north_gap_m.into()) as i32
    }

    fn centre(self, ship: LatLon) -> Candidate {
        let east_km = metres_to_km(self.east_m);
        let north_km = metres_to_km(self.north_m);
        let distance_km = east_km.hypot(north_km);
        let bearing_deg = east_km.atan2(north_km).to_degrees().rem_euclid(360.0);
        Candidate { position: destination(ship, bearing_deg, distance_km), distance_km, bearing_deg }
    }

    fn quarters(self) -> [Self; 4] {
        let half_side_m = self.half_side_m / 2;
        let quarter = |east_sign: i32, north_sign: i32| Self {
            east_m: self.east_m + east_sign * half_side_m,
            north_m: self.north_m + north_sign * half_side_m,
            half_side_m,
        };
        [quarter(-1, -1), quarter(-1, 1), quarter(1, -1), quarter(1, 1)]
    }
}

fn metres_to_km(metres: i32) -> f64 {
    f64::from(metres) / 1000.0
}

/// Returns the nearest position that both the index and `is_allowed` accept.
///
/// `is_allowed` applies the same rules as the verdict. It is slow and hardly ever disagrees with the index, so at first
/// it is asked only about the final result.
fn search_and_confirm(ship: LatLon, index: &AreaIndex, is_allowed: impl Fn(LatLon) -> bool) -> Option<Candidate> {
    let by_index_alone = search(ship, index, &|_| true)?;
    if is_allowed(by_index_alone.position) {
        return Some(by_index_alone);
    }
    search(ship, index, &is_allowed)
}

/// Searches a quadtree of squares by branch and bound, nearest square first. A square is dropped if the index shows
/// that all of it is restricted.
fn search(ship: LatLon, index: &AreaIndex, is_allowed: &dyn Fn(LatLon) -> bool) -> Option<Candidate> {
    let whole_earth = Square { east_m: 0, north_m: 0, half_side_m: FIRST_HALF_SIDE_M };
    let mut nearest_first = BinaryHeap::from([(Reverse(0), whole_earth)]);
    let mut best: Option<Candidate> = None;
    while let Some((Reverse(least_distance_m), square)) = nearest_first.pop() {
        let least_distance_km = metres_to_km(least_distance_m);
        let best_km = best.map_or(HALF_CIRCUMFERENCE_KM, |best| best.distance_km);
        let tolerance_km = NEAR_TOLERANCE_KM.max(FAR_TOLERANCE * least_distance_km);
        if least_distance_km + tolerance_km >= best_km {
            break;
        }

        let centre = square.centre(ship);
        let half_side_km = metres_to_km(square.half_side_m);
        let half_diagonal_km = half_side_km * std::f64::consts::SQRT_2;
        let clearance_km = index.clearance_km(centre.position, half_diagonal_km + MIN_CLEARANCE_KM);
        if clearance_km > MIN_CLEARANCE_KM && centre.distance_km < best_km && is_allowed(centre.position) {
            best = Some(centre);
        }

        let may_hold_allowed_position = clearance_km > -half_diagonal_km;
        if may_hold_allowed_position && half_side_km > tolerance_km / 2.0 {
            for quarter in square.quarters() {
                nearest_first.push((Reverse(quarter.least_distance_m()), quarter));
            }
        }
    }
    best
}
