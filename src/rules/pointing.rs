//! The limits that the antenna's elevation decides: a minimum elevation, and levels toward the horizon.

use super::finding::Outcome;
use super::horizon::HorizonLevels;
use super::transmitter::Transmitter;
use crate::antenna::ZENITH_DEG;
use crate::base::units::Density;
use crate::law::{FindingId, LimitKind, LowElevation};

/// About a decimetre of the ship's way.
const ELEVATION_RESOLUTION_DEG: f64 = 1e-6;

/// A limit toward the horizon, with the finding that reports it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HorizonLimit {
    pub finding: FindingId,
    pub level: Density,
}

/// `None` if the elevation does not decide the limit, or if the station is not held to it.
pub fn outcome(kind: &LimitKind, horizon: &HorizonLevels) -> Option<Outcome> {
    match *kind {
        LimitKind::MaxTowardHorizon(level) => Some(horizon.outcome(level)),
        LimitKind::MinElevation { below: LowElevation::NeedsAgreement, .. }
            if horizon.transmitter.computed().is_none() =>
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

/// No agreement helps where the satellite is below the horizon.
fn elevation_outcome(elevation_deg: f64, minimum_deg: f64, below: LowElevation) -> Outcome {
    let outcome = Outcome::of_margin(elevation_deg - minimum_deg);
    let is_above_horizon = Outcome::of_margin(elevation_deg) == Outcome::Pass;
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
    /// Each elevation from which the outcome is better than below it.
    pub steps_deg: Vec<f64>,
    /// The outcome at the zenith.
    pub best: Outcome,
}

impl ElevationSteps {
    /// `None` for a limit that has no `outcome`.
    pub fn of_limit(kind: &LimitKind, transmitter: &Transmitter) -> Option<Self> {
        match *kind {
            LimitKind::MaxTowardHorizon(level) => Some(Self::of_horizon_limit(level, transmitter)),
            LimitKind::MinElevation { deg, below: LowElevation::Forbidden } => {
                Some(Self { steps_deg: vec![deg], best: Outcome::Pass })
            }
            LimitKind::MinElevation { deg, below: LowElevation::NeedsAgreement } => {
                Some(Self { steps_deg: vec![0.0, deg], best: Outcome::Pass })
            }
            _ => None,
        }
    }

    /// Finds each step by bisection. Under 0° the levels are taken as those at 0°, so there is no step there.
    pub fn of_horizon_limit(level: Density, transmitter: &Transmitter) -> Self {
        let outcome_at = |elevation_deg: f64| HorizonLevels::new(transmitter, Ok(elevation_deg)).outcome(level);
        let best = outcome_at(ZENITH_DEG);
        let mut steps_deg = Vec::new();
        let mut low_deg = 0.0;
        let mut low_outcome = outcome_at(low_deg);
        while low_outcome < best {
            low_deg = lowest_elevation_deg(low_deg, |elevation_deg| outcome_at(elevation_deg) > low_outcome);
            low_outcome = outcome_at(low_deg);
            steps_deg.push(low_deg);
        }
        Self { steps_deg, best }
    }
}

/// The lowest elevation above `low_deg` at which a test holds, by bisection. The test must fail at `low_deg`, hold at
/// the zenith, and change only once between them.
pub fn lowest_elevation_deg(mut low_deg: f64, holds: impl Fn(f64) -> bool) -> f64 {
    let mut high_deg = ZENITH_DEG;
    while high_deg - low_deg > ELEVATION_RESOLUTION_DEG {
        let middle_deg = (low_deg + high_deg) / 2.0;
        if holds(middle_deg) {
            high_deg = middle_deg;
        } else {
            low_deg = middle_deg;
        }
    }
    high_deg
}
