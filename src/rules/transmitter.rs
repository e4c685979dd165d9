//! What a station sends, before any rule is applied to it.

use super::missing::{MissingInput, POINTING, POSITION};
use super::radiation::Radiation;
use super::spectrum::Spectrum;
use crate::antenna::{LookAngles, look_at};
use crate::base::units::{LatLon, MhzRange};
use crate::law::FrequencyBand;
use crate::scenario::{ComputedEmission, Emission, Pointing, Scenario};

#[derive(Debug)]
pub struct Transmitter<'a> {
    pub scenario: &'a Scenario,
    /// That of the main carrier. `None` if it is in no band that we can judge.
    pub spectrum: Option<Spectrum>,
    /// The frequencies of every carrier. One whose edges are unknown stands for the whole band.
    pub ranges: Vec<MhzRange>,
    radiation: Result<Radiation, MissingInput>,
}

impl<'a> Transmitter<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let spectrum = Spectrum::of(&scenario.carrier);
        let mut ranges: Vec<_> = spectrum.iter().map(|main| main.range).collect();
        for other in &scenario.other_carriers {
            let own_range = Spectrum::of(&other.carrier).map(|own| own.range);
            ranges.extend(own_range.or(spectrum.map(|main| main.band.range)));
        }
        Self { scenario, spectrum, ranges, radiation: Radiation::of(scenario, spectrum) }
    }

    pub fn band(&self) -> Option<&'static FrequencyBand> {
        self.spectrum.map(|spectrum| spectrum.band)
    }

    /// The width over which the main carrier's power is spread.
    pub fn carrier_khz(&self) -> Option<f64> {
        self.scenario.carrier.width.flat_khz()
    }

    /// The peak error, if it is given.
    pub fn tracking_error_deg(&self) -> Option<f64> {
        self.scenario.antenna.tracking_error_deg
    }

    /// `None` unless the levels are computed from a power and a pattern.
    pub fn computed(&self) -> Option<&'a ComputedEmission> {
        match &self.scenario.emission {
            Some(Emission::Computed(computed)) => Some(computed),
            _ => None,
        }
    }

    pub fn pointing(&self) -> Option<Pointing> {
        self.computed()?.pointing
    }

    /// Where this is known, the elevation depends on the ship's position.
    pub fn satellite_lon_deg(&self) -> Option<f64> {
        match self.pointing()? {
            Pointing::SatelliteLonDeg(lon_deg) => Some(lon_deg),
            Pointing::ElevationDeg(_) => None,
        }
    }

    /// Where the antenna points.
    pub fn look(&self, position: Option<LatLon>) -> Result<LookAngles, MissingInput> {
        Ok(match self.pointing().ok_or(POINTING)? {
            Pointing::ElevationDeg(elevation_deg) => LookAngles { elevation_deg, azimuth_deg: None },
            Pointing::SatelliteLonDeg(lon_deg) => look_at(position.ok_or(POSITION)?, lon_deg),
        })
    }

    pub fn radiation(&self) -> Result<&Radiation, MissingInput> {
        self.radiation.as_ref().map_err(|missing| *missing)
    }

    /// Of all the carriers, where the input proves it.
    pub fn on_axis_eirp_dbw(&self) -> Option<f64> {
        self.computed()?;
        let radiation = self.radiation().ok()?;
        if !radiation.is_trusted() || !self.scenario.problems.is_empty() {
            return None;
        }
        Some(radiation.offset_db(f64::INFINITY, self.carrier_khz()).ok()? + radiation.peak?)
    }
}
