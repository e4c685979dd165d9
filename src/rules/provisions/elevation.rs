//! The finding on a minimum elevation, such as that of No. 21.14.

use crate::base::display;
use crate::law::LowElevation;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing;
use crate::rules::situation::Situation;

pub fn ruling(
    check: Requirement,
    outcome: Outcome,
    limit: f64,
    below: LowElevation,
    situation: &Situation,
) -> FindingData {
    let elevation_deg = match situation.horizon.elevation_deg {
        Ok(elevation_deg) => elevation_deg,
        Err(missing) => return check.lacks(missing),
    };
    let deg = display::rounded_down(elevation_deg, 1);
    let ruling = match (outcome, below) {
        (Outcome::Pass, _) => check.finds(outcome, msg!("rule-high-enough", deg, limit)),
        (_, LowElevation::Forbidden) => {
            check.finds(outcome, msg!("condition-too-low", deg, limit)).remedy(msg!("rule-other-satellite", limit))
        }
        (Outcome::Fail, _) => check
            .finds(outcome, msg!("rule-below-horizon", deg = display::rounded_up(-elevation_deg, 1)))
            .remedy(msg!("rule-other-satellite", limit)),
        _ => check.finds(outcome, msg!("rule-low-elevation", deg)).remedy(msg!("rule-raise-or-agree", limit)),
    };
    ruling.measured(elevation_deg, limit, elevation_deg - limit, "°").field(missing::POINTING.field)
}
