//! Raises a doubt when the declared e.i.r.p. and density toward the horizon cannot both be right.

use super::finding::Outcome;
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::units::Level;
use crate::scenario::{Emission, Scenario};

/// Returns a doubt if one declared figure meets a limit, while the other proves that the limit is exceeded.
///
/// Each figure is a lower bound for the other: no carrier is less dense than its e.i.r.p. spread evenly, and no part of
/// a carrier holds more power than the whole.
pub fn doubt(scenario: &Scenario, limit: Level) -> Option<Doubt> {
    let Some(Emission::Declared(declared)) = &scenario.emission else { return None };
    let total = Level::total(declared.horizon_eirp?);
    let density = declared.horizon_density?;
    let carrier_khz = scenario.carrier.width.equivalent_flat_khz();
    let (stated_dbw, lower_bound_dbw) = if limit.is_density() {
        let stated_dbw = Level::from(density).dbw_in_bandwidth(limit.bandwidth, carrier_khz)?;
        (stated_dbw, total.dbw_in_bandwidth(limit.bandwidth, carrier_khz)?)
    } else {
        (total.dbw, density.dbw)
    };
    let meets_limit = |dbw: f64| Outcome::from_margin(limit.dbw - dbw) == Outcome::Pass;
    if !meets_limit(stated_dbw) || meets_limit(lower_bound_dbw) {
        return None;
    }

    let message = msg!(
        "doubt-horizon-consistency",
        stated = display::level(stated_dbw, limit.bandwidth),
        least = display::level(lower_bound_dbw, limit.bandwidth),
        limit = display::level(limit.dbw, limit.bandwidth)
    );
    let evidence = Digest::default().with_numbers([total.dbw, density.dbw, density.per_khz]).with_numbers(carrier_khz);
    Some(
        Doubt::new(doubt::HORIZON_CONSISTENCY, message)
            .with_field("emission.horizon_density.dbw")
            .with_evidence(evidence),
    )
}

/// Returns the doubt about contradictory figures, unless the user has accepted it.
pub fn open_doubt(scenario: &Scenario, limit: Level) -> Option<Doubt> {
    doubt(scenario, limit).filter(|doubt| !scenario.accepts_doubt(doubt))
}
