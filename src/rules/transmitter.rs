//! Describes what a station sends, before any rule is applied to it.

use super::missing::{MissingInput, POINTING, POSITION};
use super::radiation::Radiation;
use super::spectrum::Spectrum;
use crate::antenna::{LookAngles, satellite_look_angles};
use crate::base::units::{LatLon, MhzRange, ReferenceBandwidth};
use crate::law::FrequencyBand;
use crate::scenario::{ComputedEmission, Emission, Pointing, Scenario};

/// A scenario's carriers and antenna, with their frequencies and radiation worked out.
#[derive(Debug)]
pub struct Transmitter<'a> {
    pub scenario: &'a Scenario,
    /// The band and frequencies of the main carrier. `None` if it is in no band that the rules cover.
    pub spectrum: Option<Spectrum>,
    /// The frequencies of every carrier. A carrier whose edges are unknown is assumed to fill the whole band.
    pub carrier_ranges: Vec<MhzRange>,
    radiation: Result<Radiation, MissingInput>,
}

impl<'a> Transmitter<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let spectrum = Spectrum::from_carrier(&scenario.carrier);
        let mut ranges = Vec::new();
        if let Some(main) = spectrum {
            ranges.push(main.range);
        }
        for other in &scenario.other_carriers {
            if let Some(other_spectrum) = Spectrum::from_carrier(&other.carrier) {
                ranges.push(other_spectrum.range);
            } else if let Some(main) = spectrum {
                ranges.push(main.band.range);
            }
        }
        Self { scenario, spectrum, carrier_ranges: ranges, radiation: Radiation::new(scenario, spectrum) }
    }

    /// The band of the main carrier, if it is known.
    pub fn band(&self) -> Option<&'static FrequencyBand> {
        self.spectrum.map(|spectrum| spectrum.band)
    }

    /// The width over which the main carrier's power is spread.
    pub fn carrier_bandwidth_khz(&self) -> Option<f64> {
        self.scenario.carrier.width.equivalent_flat_khz()
    }

    /// The peak tracking error, if it is given.
    pub fn tracking_error_deg(&self) -> Option<f64> {
        self.scenario.antenna.tracking_error_deg
    }

    /// The emission, if its levels are computed from a power and a pattern rather than declared.
    pub fn computed_emission(&self) -> Option<&'a ComputedEmission> {
        match &self.scenario.emission {
            Some(Emission::Computed(computed)) => Some(computed),
            _ => None,
        }
    }

    /// The elevation or the satellite that the user gave. Only a computed emission has one.
    pub fn pointing(&self) -> Option<Pointing> {
        self.computed_emission()?.pointing
    }

    /// The satellite's longitude, if it is given. The elevation then depends on the ship's position.
    pub fn satellite_lon_deg(&self) -> Option<f64> {
        match self.pointing()? {
            Pointing::SatelliteLonDeg(lon_deg) => Some(lon_deg),
            Pointing::ElevationDeg(_) => None,
        }
    }

    /// Where the antenna points. The position is needed only if the pointing is given as a satellite.
    pub fn look_angles(&self, position: Option<LatLon>) -> Result<LookAngles, MissingInput> {
        Ok(match self.pointing().ok_or(POINTING)? {
            Pointing::ElevationDeg(elevation_deg) => LookAngles { elevation_deg, azimuth_deg: None },
            Pointing::SatelliteLonDeg(lon_deg) => satellite_look_angles(position.ok_or(POSITION)?, lon_deg),
        })
    }

    /// What the station radiates in each direction, or the input that is missing to tell.
    pub fn radiation(&self) -> Result<&Radiation, MissingInput> {
        self.radiation.as_ref().map_err(|missing| *missing)
    }

    /// The on-axis e.i.r.p. of all the carriers together. Returns `None` unless a computed emission proves it.
    pub fn on_axis_eirp_dbw(&self) -> Option<f64> {
        self.computed_emission()?;
        let radiation = self.radiation().ok()?;
        if !radiation.is_trusted() || !self.scenario.problems.is_empty() {
            return None;
        }
        let offset_db = radiation.offset_db(ReferenceBandwidth::WholeCarrier, self.carrier_bandwidth_khz()).ok()?;
        Some(offset_db + radiation.peak_level?)
    }
}
