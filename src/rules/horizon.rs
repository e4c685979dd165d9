//! What a station sends toward the horizon.

use super::consistency;
use super::finding::Outcome;
use super::missing::{BANDWIDTH, HORIZON_DENSITY, HORIZON_EIRP, HORIZON_GAIN, MissingInput, TRACKING_ERROR};
use super::pattern_gap::{PatternGap, first_gap};
use super::radiation::Radiation;
use super::transmitter::Transmitter;
use crate::antenna::{BACK_DEG, Plane};
use crate::base::units::{Dbi, Density};
use crate::scenario::Emission;

/// The highest point of a pattern among the directions in which the horizon can lie.
#[derive(Clone, Debug)]
pub struct HorizonGain {
    /// The least off-axis angle of the horizon.
    pub nearest_deg: f64,
    /// Angle and level.
    pub peak: Option<[f64; 2]>,
    pub gap: Option<PatternGap>,
}

impl HorizonGain {
    pub fn new(radiation: &Radiation, elevation_deg: f64, tracking_error_deg: f64) -> Self {
        let nearest_deg = (elevation_deg - tracking_error_deg).max(0.0);
        let peaks = radiation.curves.iter().filter_map(|curve| curve.peak_beyond(nearest_deg));
        // A short cut across the arc adds to those along it. Alone, it must reach as far as they would.
        let only_across = radiation.curves.iter().all(|curve| curve.plane == Plane::Perpendicular);
        let wanted =
            |plane| ((plane == Plane::Perpendicular) == only_across).then_some([nearest_deg, BACK_DEG - nearest_deg]);
        Self {
            nearest_deg,
            peak: peaks.max_by(|a, b| a[1].total_cmp(&b[1])),
            gap: first_gap(&radiation.curves, wanted),
        }
    }
}

/// What the station sends toward the horizon at one elevation.
#[derive(Clone, Debug)]
pub struct HorizonLevels<'a> {
    pub transmitter: &'a Transmitter<'a>,
    pub elevation_deg: Result<f64, MissingInput>,
    /// What the total is taken from, and what densities are. Declared, they are two figures.
    total: Result<Density, MissingInput>,
    density: Result<Density, MissingInput>,
    /// For computed emissions.
    pub gain: Option<HorizonGain>,
    is_complete: bool,
}

impl<'a> HorizonLevels<'a> {
    pub fn new(transmitter: &'a Transmitter<'a>, elevation_deg: Result<f64, MissingInput>) -> Self {
        let given = |total, density| Self { transmitter, elevation_deg, total, density, gain: None, is_complete: true };
        let computed = || {
            let radiation = transmitter.radiation()?;
            let error_deg = transmitter.scenario.antenna.least_peak_error_deg().ok_or(TRACKING_ERROR)?;
            let gain = HorizonGain::new(radiation, elevation_deg?, error_deg);
            let peak = gain.peak.map(|[_, level]| Dbi(level)).ok_or(HORIZON_GAIN);
            let level = radiation.feed.and_then(|feed| Ok(feed + peak?));
            let is_complete =
                gain.gap.is_none() && radiation.is_trusted() && transmitter.tracking_error_deg().is_some();
            Ok(Self { gain: Some(gain), is_complete, ..given(level, level) })
        };
        match &transmitter.scenario.emission {
            None => given(Err(HORIZON_EIRP), Err(HORIZON_DENSITY)),
            Some(Emission::Declared(declared)) => given(
                declared.horizon_eirp.map(Density::whole).ok_or(HORIZON_EIRP),
                declared.horizon_density.ok_or(HORIZON_DENSITY),
            ),
            Some(Emission::Computed(_)) => computed().unwrap_or_else(|missing| given(Err(missing), Err(missing))),
        }
    }

    pub fn source(&self, per_khz: f64) -> Result<Density, MissingInput> {
        if per_khz.is_finite() { self.density } else { self.total }
    }

    /// In dBW per a reference bandwidth. An infinite one gives the total e.i.r.p.
    pub fn level(&self, per_khz: f64) -> Result<f64, MissingInput> {
        let carrier_khz = self.transmitter.carrier_khz();
        let main_carrier = self.source(per_khz)?.per(per_khz, carrier_khz).ok_or(BANDWIDTH)?;
        match self.transmitter.radiation() {
            Ok(radiation) => Ok(main_carrier + radiation.lift_db(per_khz, carrier_khz)?),
            Err(_) => Ok(main_carrier),
        }
    }

    /// How far the level is under a limit, whether or not the evidence for it is complete.
    pub fn margin_db(&self, limit: Density) -> Option<f64> {
        Some(limit.dbw - self.level(limit.per_khz).ok()?)
    }

    pub fn outcome(&self, limit: Density) -> Outcome {
        let is_consistent = consistency::open_doubt(self.transmitter.scenario, limit).is_none();
        Outcome::of_evidence(self.margin_db(limit), self.is_complete && is_consistent)
    }
}
