//! The highest power and the least margin along a part of a voyage. Both are those at its lowest elevation.

use super::measured_track::MeasuredLeg;
use super::stretch::StretchLevels;
use crate::antenna::elevation_sine;
use crate::base::earth::Vector;
use crate::rules::horizon::HorizonLevels;
use crate::rules::pointing::HorizonLimit;
use crate::rules::{Station, highest_power, least_margin_db};

/// Between samples this far apart, the elevation dips by less than 0.0001°.
const SAMPLE_KM: f64 = 10.0;

/// Follows the ship, and notes where its satellite stands lowest.
pub struct LevelTracker<'a> {
    station: &'a Station<'a>,
    satellite_lon_deg: Option<f64>,
    /// The sine of the lowest elevation since the last `take`, and where on the track that was.
    lowest: Option<(f64, f64)>,
}

impl<'a> LevelTracker<'a> {
    pub fn new(station: &'a Station<'a>) -> Self {
        Self { station, satellite_lon_deg: station.transmitter.satellite_lon_deg(), lowest: None }
    }

    pub fn visit(&mut self, ship: Vector, km: f64) {
        let Some(lon_deg) = self.satellite_lon_deg else { return };
        let sine = elevation_sine(ship, lon_deg);
        if self.lowest.is_none_or(|(lowest_sine, _)| sine < lowest_sine) {
            self.lowest = Some((sine, km));
        }
    }

    /// The ship goes along a stage between two fractions of it, to a point.
    pub fn sail(&mut self, stage: &MeasuredLeg, [start, end]: [f64; 2], to: Vector) {
        if self.satellite_lon_deg.is_none() {
            return;
        }
        let parts = ((end - start) * stage.path.length_km / SAMPLE_KM).ceil();
        for part in 1..parts as u32 {
            let fraction = start + (end - start) * f64::from(part) / parts;
            self.visit(stage.path.position(fraction).into(), stage.km_at(fraction));
        }
        self.visit(to, stage.km_at(end));
    }

    /// The levels since the last call, under the limits that applied only there.
    pub fn take(&mut self, local_limits: &[HorizonLimit]) -> StretchLevels {
        let transmitter = &self.station.transmitter;
        let lowest = self.lowest.take();
        let elevation_deg = match lowest {
            Some((sine, _)) => Ok(sine.asin().to_degrees()),
            None => transmitter.look(None).map(|look| look.elevation_deg),
        };
        let horizon = HorizonLevels::new(transmitter, elevation_deg);
        let (max_power_dbw, headroom_db) = highest_power(self.station, &horizon, local_limits).unzip();
        StretchLevels {
            max_power_dbw,
            headroom_db: headroom_db.flatten(),
            margin_db: least_margin_db(self.station, &horizon, local_limits),
            elevation_deg: elevation_deg.ok(),
            lowest_at_km: lowest.map(|(_, km)| km),
        }
    }
}
