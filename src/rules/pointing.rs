//! Assesses the limits that depend on the antenna's elevation: a minimum elevation, and levels toward the horizon.

use super::finding::Outcome;
use super::horizon::HorizonLevels;
use super::transmitter::Transmitter;
use crate::antenna::ZENITH_DEG;
use crate::base::units::Level;
use crate::law::{FindingId, LimitKind, LowElevation};

/// The precision of the bisection. The elevation changes this much when the ship moves about a decimetre.
const ELEVATION_RESOLUTION_DEG: f64 = 1e-6;

/// A limit toward the horizon, with the finding that reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HorizonLimit {
    pub finding: FindingId,
    pub level: Level,
}

/// Assesses a limit that depends on the elevation. Returns `None` for any other limit, and for a limit that the station
/// is not held to.
pub fn limit_outcome(kind: &LimitKind, horizon: &HorizonLevels) -> Option<Outcome> {
    match *kind {
        LimitKind::MaxTowardHorizon(level) => Some(horizon.outcome(level)),
        LimitKind::MinElevation { below: LowElevation::NeedsAgreement, .. }
            if horizon.transmitter.computed_emission().is_none() =>
        {
            None
        }
        LimitKind::MinElevation { deg, below } => match horizon.elevation_deg {
            Ok(elevation_deg) => Some(elevation_outcome(elevation_deg, deg, below)),
            Err(_) => Some(Outcome::NotAssessed),
        },
        _ => None,
    }
}

/// Assesses a minimum elevation. No agreement helps where the satellite is below the horizon.
fn elevation_outcome(elevation_deg: f64, minimum_deg: f64, below: LowElevation) -> Outcome {
    let outcome = Outcome::from_margin(elevation_deg - minimum_deg);
    let is_above_horizon = Outcome::from_margin(elevation_deg) == Outcome::Pass;
    if outcome == Outcome::Fail && below == LowElevation::NeedsAgreement && is_above_horizon {
        Outcome::Conditional
    } else {
        outcome
    }
}

/// How the outcome of one limit changes as the antenna rises. It can only improve, because the range of off-axis
/// angles in which the horizon lies only narrows.
#[derive(Clone, Debug)]
pub struct ElevationSteps {
    /// The elevations at which the outcome improves, lowest first.
    pub steps_deg: Vec<f64>,
    /// The outcome at the zenith.
    pub best_outcome: Outcome,
}

impl ElevationSteps {
    /// Returns `None` for a limit that does not depend on the elevation.
    pub fn from_limit(kind: &LimitKind, transmitter: &Transmitter) -> Option<Self> {
        match *kind {
            LimitKind::MaxTowardHorizon(level) => Some(Self::from_horizon_limit(level, transmitter)),
            LimitKind::MinElevation { deg, below: LowElevation::Forbidden } => {
                Some(Self { steps_deg: vec![deg], best_outcome: Outcome::Pass })
            }
            LimitKind::MinElevation { deg, below: LowElevation::NeedsAgreement } => {
                Some(Self { steps_deg: vec![0.0, deg], best_outcome: Outcome::Pass })
            }
            _ => None,
        }
    }

    /// Finds each step by bisection. Under 0° the levels are taken as those at 0°, so there is no step there.
    pub fn from_horizon_limit(level: Level, transmitter: &Transmitter) -> Self {
        let outcome_at = |elevation_deg: f64| HorizonLevels::new(transmitter, Ok(elevation_deg)).outcome(level);
        let best_outcome = outcome_at(ZENITH_DEG);
        let mut steps_deg = Vec::new();
        let mut low_deg = 0.0;
        let mut low_outcome = outcome_at(low_deg);
        while low_outcome < best_outcome {
            low_deg = lowest_elevation_deg(low_deg, |elevation_deg| outcome_at(elevation_deg) > low_outcome);
            low_outcome = outcome_at(low_deg);
            steps_deg.push(low_deg);
        }
        Self { steps_deg, best_outcome }
    }
}

/// The lowest elevation above `low_deg` at which a condition holds, found by bisection. The condition must be false at
/// `low_deg`, be true at the zenith, and change only once between them.
pub fn lowest_elevation_deg(mut low_deg: f64, condition: impl Fn(f64) -> bool) -> f64 {
    let mut high_deg = ZENITH_DEG;
    while high_deg - low_deg > ELEVATION_RESOLUTION_DEG {
        let middle_deg = (low_deg + high_deg) / 2.0;
        if condition(middle_deg) {
            high_deg = middle_deg;
        } else {
            low_deg = middle_deg;
        }
    }
    high_deg
}
