//! The finding on a minimum elevation, such as that of No. 21.14.

use crate::base::display;
use crate::law::LowElevation;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing;
use crate::rules::situation::Situation;

/// Makes the finding for an outcome that has already been decided. `consequence` is what follows from an elevation
/// under `limit_deg`.
pub fn finding(
    requirement: Requirement,
    outcome: Outcome,
    limit_deg: f64,
    consequence: LowElevation,
    situation: &Situation,
) -> FindingData {
    let elevation_deg = match situation.horizon.elevation_deg {
        Ok(elevation_deg) => elevation_deg,
        Err(missing) => return requirement.not_assessed_without(missing),
    };
    let deg = display::rounded_down(elevation_deg, 1);
    let finding = match (outcome, consequence) {
        (Outcome::Pass, _) => requirement.finding(outcome, msg!("rule-high-enough", deg, limit = limit_deg)),
        (_, LowElevation::Forbidden) => requirement
            .finding(outcome, msg!("condition-too-low", deg, limit = limit_deg))
            .with_remedy(msg!("rule-other-satellite", limit = limit_deg)),
        (Outcome::Fail, _) => requirement
            .finding(outcome, msg!("rule-below-horizon", deg = display::rounded_up(-elevation_deg, 1)))
            .with_remedy(msg!("rule-other-satellite", limit = limit_deg)),
        _ => requirement
            .finding(outcome, msg!("rule-low-elevation", deg))
            .with_remedy(msg!("rule-raise-or-agree", limit = limit_deg)),
    };
    let margin_deg = elevation_deg - limit_deg;
    finding.with_measurement(elevation_deg, limit_deg, margin_deg, "°").with_field(missing::POINTING.field)
}
