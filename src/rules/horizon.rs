//! Works out the e.i.r.p. and the e.i.r.p. density that a station sends toward the horizon.

use super::consistency;
use super::finding::Outcome;
use super::missing::{BANDWIDTH, HORIZON_DENSITY, HORIZON_EIRP, HORIZON_GAIN, MissingInput, TRACKING_ERROR};
use super::pattern_gap::{PatternGap, find_first_gap};
use super::radiation::Radiation;
use super::transmitter::Transmitter;
use crate::antenna::{AngleRange, BACK_DEG, CurvePoint, Plane};
use crate::base::units::{Dbi, Level, ReferenceBandwidth};
use crate::scenario::Emission;

/// The highest point of a pattern among the directions in which the horizon can lie.
#[derive(Clone, Debug)]
pub struct HorizonGain {
    /// The smallest off-axis angle at which the horizon can lie: the elevation minus the tracking error.
    pub min_off_axis_deg: f64,
    /// The highest point. `None` if no curve reaches those directions.
    pub peak: Option<CurvePoint>,
    /// The directions toward the horizon for which the pattern has no data.
    pub gap: Option<PatternGap>,
}

impl HorizonGain {
    pub fn new(radiation: &Radiation, elevation_deg: f64, tracking_error_deg: f64) -> Self {
        let min_off_axis_deg = (elevation_deg - tracking_error_deg).max(0.0);
        let peaks = radiation.curves.iter().filter_map(|curve| curve.peak_beyond(min_off_axis_deg));

        // A cut across the geostationary arc only adds to the cuts along it, so it may be short. If there is no cut
        // along the arc, the cuts across it must cover the whole range themselves.
        let has_only_perpendicular_cuts = radiation.curves.iter().all(|curve| curve.plane == Plane::Perpendicular);
        let required_span = |plane| {
            let must_cover_range = (plane == Plane::Perpendicular) == has_only_perpendicular_cuts;
            must_cover_range.then_some(AngleRange { start_deg: min_off_axis_deg, end_deg: BACK_DEG - min_off_axis_deg })
        };
        Self {
            min_off_axis_deg,
            peak: CurvePoint::highest(peaks),
            gap: find_first_gap(&radiation.curves, required_span),
        }
    }
}

/// The levels that a station sends toward the horizon at one elevation.
#[derive(Clone, Debug)]
pub struct HorizonLevels<'a> {
    pub transmitter: &'a Transmitter<'a>,
    pub elevation_deg: Result<f64, MissingInput>,
    /// The main carrier's level from which its total e.i.r.p. is derived.
    eirp_source: Result<Level, MissingInput>,
    /// The main carrier's level from which its densities are derived. It differs from `eirp_source` only for a declared
    /// emission, which has a separate figure for each.
    density_source: Result<Level, MissingInput>,
    /// The pattern's highest level toward the horizon. Only a computed emission has one.
    pub gain: Option<HorizonGain>,
    /// Whether the data behind the levels is complete enough to prove a pass.
    is_complete: bool,
}

impl<'a> HorizonLevels<'a> {
    pub fn new(transmitter: &'a Transmitter<'a>, elevation_deg: Result<f64, MissingInput>) -> Self {
        let (eirp_source, density_source) = match &transmitter.scenario.emission {
            None => (Err(HORIZON_EIRP), Err(HORIZON_DENSITY)),
            Some(Emission::Declared(declared)) => (
                declared.horizon_eirp.map(Level::total).ok_or(HORIZON_EIRP),
                declared.horizon_density.map(Level::from).ok_or(HORIZON_DENSITY),
            ),
            Some(Emission::Computed(_)) => match Self::from_pattern(transmitter, elevation_deg) {
                Ok(levels) => return levels,
                Err(missing) => (Err(missing), Err(missing)),
            },
        };
        Self { transmitter, elevation_deg, eirp_source, density_source, gain: None, is_complete: true }
    }

    /// Computes the levels from the power and the antenna pattern.
    fn from_pattern(
        transmitter: &'a Transmitter<'a>,
        elevation_deg: Result<f64, MissingInput>,
    ) -> Result<Self, MissingInput> {
        let radiation = transmitter.radiation()?;
        let tracking_error_deg = transmitter.scenario.antenna.min_peak_error_deg().ok_or(TRACKING_ERROR)?;
        let gain = HorizonGain::new(radiation, elevation_deg?, tracking_error_deg);
        let level = match (radiation.feed_level, gain.peak) {
            (Err(missing), _) => Err(missing),
            (Ok(_), None) => Err(HORIZON_GAIN),
            (Ok(feed_level), Some(peak)) => Ok(feed_level + Dbi(peak.level_db)),
        };
        let is_complete = gain.gap.is_none() && radiation.is_trusted() && transmitter.tracking_error_deg().is_some();
        Ok(Self {
            transmitter,
            elevation_deg,
            eirp_source: level,
            density_source: level,
            gain: Some(gain),
            is_complete,
        })
    }

    /// The main carrier's level from which the level in a reference bandwidth is derived.
    pub fn source_level(&self, bandwidth: ReferenceBandwidth) -> Result<Level, MissingInput> {
        match bandwidth {
            ReferenceBandwidth::WholeCarrier => self.eirp_source,
            ReferenceBandwidth::Khz(_) => self.density_source,
        }
    }

    /// The level of all the carriers together, in dBW per reference bandwidth.
    pub fn level(&self, bandwidth: ReferenceBandwidth) -> Result<f64, MissingInput> {
        let carrier_khz = self.transmitter.carrier_bandwidth_khz();
        let main_carrier_dbw =
            self.source_level(bandwidth)?.dbw_in_bandwidth(bandwidth, carrier_khz).ok_or(BANDWIDTH)?;
        match self.transmitter.radiation() {
            Ok(radiation) => Ok(main_carrier_dbw + radiation.other_carriers_db(bandwidth, carrier_khz)?),
            Err(_) => Ok(main_carrier_dbw),
        }
    }

    /// How far the level is under a limit, whether or not the data behind the level is complete.
    pub fn margin_db(&self, limit: Level) -> Option<f64> {
        Some(limit.dbw - self.level(limit.bandwidth).ok()?)
    }

    /// Assesses the level against a limit. Incomplete or contradictory data can fail, but cannot pass.
    pub fn outcome(&self, limit: Level) -> Outcome {
        let is_consistent = consistency::open_doubt(self.transmitter.scenario, limit).is_none();
        Outcome::from_evidence(self.margin_db(limit), self.is_complete && is_consistent)
    }
}
