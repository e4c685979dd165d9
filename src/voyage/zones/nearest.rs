//! The nearest place where a station may transmit, as far as that depends on the position.

use super::stations;
use crate::base::earth::{destination, distance_km};
use crate::base::error::Error;
use crate::base::units::LatLon;
use crate::coast::Coast;
use crate::rules::areas::{AreaIndex, IN_PORT_KM};
use crate::rules::{Outcome, Place, Situation, Station, Verdict, provisions};
use crate::scenario::Scenario;
use serde::Serialize;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Half the side of the first square, which holds the whole Earth.
const SEARCHED_M: i32 = 32_768_000;
/// No two places are farther apart.
const HALF_CIRCUMFERENCE_KM: f64 = 20_004.0;
const FINEST_KM: f64 = 0.1;
/// A far place is the nearest to within this share of its distance.
const FAR_TOLERANCE: f64 = 0.0005;
/// The place offered stays clear when its coordinates are rounded.
const SPARE_KM: f64 = 0.05;

/// The nearest place that lies in no restricted area.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NearestAllowed {
    pub lat_deg: f64,
    pub lon_deg: f64,
    /// Zero if the ship is there already.
    pub distance_km: f64,
    /// From the ship, clockwise from true north.
    pub bearing_deg: f64,
    /// The straight way there does, so it is no course to steer.
    pub crosses_land: bool,
    /// The verdict there. It is not compliant if a finding that no move can mend does not pass, or if a fix is in doubt.
    pub verdict: Verdict,
}

impl NearestAllowed {
    pub fn position(&self) -> LatLon {
        LatLon { lat_deg: self.lat_deg, lon_deg: self.lon_deg }
    }
}

/// The nearest place where every finding that depends on the position passes, with the scenario's agreements,
/// conditions and date. If the scenario has beams, that holds for each of them.
///
/// # Errors
/// If the scenario has no coordinates, if its `band` finding does not pass, or if there is no such place.
pub fn nearest_allowed(scenario: &Scenario, coast: &Coast) -> Result<NearestAllowed, Error> {
    let choices = stations::choices(scenario, None)?;
    let stations = stations::checked(&choices)?;
    search(
        &stations.iter().collect::<Vec<_>>(),
        &Place::of(scenario),
        &coast.with_official_lines(&scenario.official_lines),
    )
}

/// As `nearest_allowed`, for one station whatever its beams. The coast already holds the scenario's official lines.
pub fn nearest_allowed_for_station(station: &Station, coast: &Coast) -> Result<NearestAllowed, Error> {
    stations::check_band(station)?;
    search(&[station], &Place::of(station.scenario), coast)
}

fn search(stations: &[&Station], start: &Place, coast: &Coast) -> Result<NearestAllowed, Error> {
    let ship = start.position.ok_or_else(|| Error::at("position.lat_deg", t!("missing-position")))?;
    let is_clear =
        |place: &Place| stations.iter().all(|station| Situation::new(station, place, coast).is_unrestricted());
    let found = if is_clear(start) {
        Candidate { position: ship, km: 0.0, bearing_deg: 0.0 }
    } else {
        let index = AreaIndex::new(stations.iter().map(|station| &station.areas), coast);
        nearest_confirmed(ship, &index, |position| is_clear(&Place::at(position, start.when)))
            .ok_or_else(|| Error::at("position.lat_deg", t!("coast-no-clear-water")))?
    };

    // The land layer is coarse, and covers many a harbour.
    let mut way = (IN_PORT_KM as u32..found.km as u32).map(|km| destination(ship, found.bearing_deg, km.into()));
    let mut outcomes = vec![Outcome::Pass];
    for station in stations {
        outcomes.extend(provisions::unmet_everywhere(station).into_iter().map(|(_, outcome)| outcome));
        // A device's position may be too coarse to tell that the ship is there already.
        if found.position == ship {
            outcomes.extend(provisions::fix::ruling(&Situation::new(station, start, coast)).map(|fix| fix.outcome));
        }
    }
    Ok(NearestAllowed {
        lat_deg: found.position.lat_deg,
        lon_deg: found.position.lon_deg,
        distance_km: distance_km(ship, found.position),
        bearing_deg: found.bearing_deg,
        crosses_land: way.any(|point| coast.land().country_at(point).is_some()),
        verdict: Verdict::of(outcomes),
    })
}

#[derive(Clone, Copy)]
struct Candidate {
    position: LatLon,
    km: f64,
    bearing_deg: f64,
}

/// A square on the plane of true distance and bearing from the ship, in metres.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Square {
    east_m: i32,
    north_m: i32,
    half_side_m: i32,
}

impl Square {
    fn least_distance_m(self) -> i32 {
        let [east, north] = [self.east_m, self.north_m].map(|metres| (metres.abs() - self.half_side_m).max(0));
        f64::from(east).hypot(north.into()) as i32
    }

    fn middle(self, ship: LatLon) -> Candidate {
        let [east_km, north_km] = [self.east_m, self.north_m].map(km);
        let km = east_km.hypot(north_km);
        let bearing_deg = east_km.atan2(north_km).to_degrees().rem_euclid(360.0);
        Candidate { position: destination(ship, bearing_deg, km), km, bearing_deg }
    }

    fn quarters(self) -> [Self; 4] {
        let half_side_m = self.half_side_m / 2;
        [[-1, -1], [-1, 1], [1, -1], [1, 1]].map(|[east, north]| Self {
            east_m: self.east_m + east * half_side_m,
            north_m: self.north_m + north * half_side_m,
            half_side_m,
        })
    }
}

fn km(metres: i32) -> f64 {
    f64::from(metres) / 1000.0
}

/// A place is offered only once `is_clear`, which asks the verdict's own rules, has confirmed it. That takes time and
/// hardly ever fails, so at first it is asked only about the end result.
fn nearest_confirmed(ship: LatLon, index: &AreaIndex, is_clear: impl Fn(LatLon) -> bool) -> Option<Candidate> {
    let by_index = nearest(ship, index, &|_| true)?;
    if is_clear(by_index.position) { Some(by_index) } else { nearest(ship, index, &is_clear) }
}

/// Branch and bound over squares, nearest first. A square is dropped if the index shows that all of it is restricted.
fn nearest(ship: LatLon, index: &AreaIndex, is_clear: &dyn Fn(LatLon) -> bool) -> Option<Candidate> {
    let mut squares = BinaryHeap::from([(Reverse(0), Square { east_m: 0, north_m: 0, half_side_m: SEARCHED_M })]);
    let mut best: Option<Candidate> = None;
    while let Some((Reverse(least_m), square)) = squares.pop() {
        let best_km = best.map_or(HALF_CIRCUMFERENCE_KM, |best| best.km);
        let tolerance_km = (2.0 * FINEST_KM).max(FAR_TOLERANCE * km(least_m));
        if km(least_m) + tolerance_km >= best_km {
            break;
        }
        let middle = square.middle(ship);
        let radius_km = km(square.half_side_m) * std::f64::consts::SQRT_2;
        let clearance_km = index.clearance_km(middle.position, radius_km + SPARE_KM);
        if clearance_km > SPARE_KM && middle.km < best_km && is_clear(middle.position) {
            best = Some(middle);
        }
        if clearance_km > -radius_km && km(square.half_side_m) > tolerance_km / 2.0 {
            squares.extend(square.quarters().map(|quarter| (Reverse(quarter.least_distance_m()), quarter)));
        }
    }
    best
}
