//! Finds the highest power and the least margin along a part of a voyage. Both are set by the place where the
//! satellite's elevation is lowest.

use super::measured_track::MeasuredLeg;
use super::stretch::StretchLevels;
use crate::antenna::elevation_sine;
use crate::base::earth::Vector;
use crate::rules::horizon::HorizonLevels;
use crate::rules::pointing::HorizonLimit;
use crate::rules::{Station, max_power_and_headroom, smallest_margin_db};

/// The step at which the elevation is sampled. Between two samples, it dips by less than 0.0001°.
const SAMPLE_STEP_KM: f64 = 10.0;

/// Follows the ship, and remembers where the satellite's elevation is lowest.
pub struct LevelTracker<'a> {
    station: &'a Station<'a>,
    /// `None` if the scenario names no satellite. The elevation then does not depend on the position.
    satellite_lon_deg: Option<f64>,
    /// The lowest elevation since the last call of `take_levels`.
    lowest: Option<ElevationSample>,
}

#[derive(Clone, Copy)]
struct ElevationSample {
    elevation_sine: f64,
    /// The distance from the start of the track.
    km: f64,
}

impl<'a> LevelTracker<'a> {
    pub fn new(station: &'a Station<'a>) -> Self {
        Self { station, satellite_lon_deg: station.transmitter.satellite_lon_deg(), lowest: None }
    }

    /// Samples the elevation at one position, which is `km` from the start of the track.
    pub fn add_point(&mut self, ship: Vector, km: f64) {
        let Some(satellite_lon_deg) = self.satellite_lon_deg else { return };
        let sample = ElevationSample { elevation_sine: elevation_sine(ship, satellite_lon_deg), km };
        if self.lowest.is_none_or(|lowest| sample.elevation_sine < lowest.elevation_sine) {
            self.lowest = Some(sample);
        }
    }

    /// Samples the elevation along a leg, after `start_fraction` and up to `end_fraction`. `end` is the position at
    /// `end_fraction`, which the caller has computed already.
    pub fn add_leg_part(&mut self, leg: &MeasuredLeg, start_fraction: f64, end_fraction: f64, end: Vector) {
        if self.satellite_lon_deg.is_none() {
            return;
        }
        let steps = ((end_fraction - start_fraction) * leg.path.length_km / SAMPLE_STEP_KM).ceil();
        for step in 1..steps as u32 {
            let fraction = start_fraction + (end_fraction - start_fraction) * f64::from(step) / steps;
            self.add_point(leg.path.position_at(fraction).into(), leg.km_at(fraction));
        }
        self.add_point(end, leg.km_at(end_fraction));
    }

    /// Returns the levels for the positions added since the last call, and forgets those positions. `local_limits` are
    /// the limits toward the horizon that apply there in addition to the station's own.
    pub fn take_levels(&mut self, local_limits: &[HorizonLimit]) -> StretchLevels {
        let transmitter = &self.station.transmitter;
        let lowest = self.lowest.take();
        let elevation_deg = match lowest {
            Some(lowest) => Ok(lowest.elevation_sine.asin().to_degrees()),
            None => transmitter.look_angles(None).map(|look_angles| look_angles.elevation_deg),
        };
        let horizon = HorizonLevels::new(transmitter, elevation_deg);
        let power_limit = max_power_and_headroom(self.station, &horizon, local_limits);
        StretchLevels {
            max_power_dbw: power_limit.map(|limit| limit.max_power_dbw),
            headroom_db: power_limit.and_then(|limit| limit.headroom_db),
            margin_db: smallest_margin_db(self.station, &horizon, local_limits),
            elevation_deg: elevation_deg.ok(),
            lowest_at_km: lowest.map(|lowest| lowest.km),
        }
    }
}
