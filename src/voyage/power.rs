//! The highest power along a stretch. It is that at the lowest elevation, under each set of agreed limits.

use super::path::Path;
use crate::antenna::elevation_sine;
use crate::base::earth::Vector;
use crate::rules::horizon::Horizon;
use crate::rules::pointing::HorizonLimit;
use crate::rules::{Station, highest_power};
use crate::scenario::Pointing;

/// Between samples this far apart, the elevation dips by less than 0.0001°.
const SAMPLE_KM: f64 = 10.0;

pub struct PowerWatch<'a> {
    station: &'a Station<'a>,
    pointing: Option<Pointing>,
    /// Since the last `take`.
    lowest_sine: f64,
}

impl<'a> PowerWatch<'a> {
    pub fn new(station: &'a Station<'a>) -> Self {
        Self { station, pointing: station.transmitter.pointing(), lowest_sine: 1.0 }
    }

    pub fn visit(&mut self, ship: Vector) {
        if let Some(Pointing::SatelliteLonDeg(lon_deg)) = self.pointing {
            self.lowest_sine = self.lowest_sine.min(elevation_sine(ship, lon_deg));
        }
    }

    /// The ship goes along a leg between two fractions of it, to a point.
    pub fn sail(&mut self, path: &Path, [start, end]: [f64; 2], to: Vector) {
        if let Some(Pointing::SatelliteLonDeg(_)) = self.pointing {
            let parts = ((end - start) * path.length_km / SAMPLE_KM).ceil();
            for part in 1..parts as u32 {
                self.visit(path.position(start + (end - start) * f64::from(part) / parts).into());
            }
            self.visit(to);
        }
    }

    /// The highest power and the headroom since the last call. `None` if no power can be shown to pass.
    pub fn take(&mut self, local: &[HorizonLimit]) -> Option<(f64, Option<f64>)> {
        let elevation_deg = match self.pointing? {
            Pointing::ElevationDeg(deg) => deg,
            Pointing::SatelliteLonDeg(_) => std::mem::replace(&mut self.lowest_sine, 1.0).asin().to_degrees(),
        };
        highest_power(self.station, &Horizon::new(&self.station.transmitter, Ok(elevation_deg)), local)
    }
}
