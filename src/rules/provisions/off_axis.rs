//! The finding on an off-axis mask.

use crate::base::display;
use crate::base::locale::{Message, ToArgument};
use crate::law::resolution_902::COORDINATION_MASK_FINDING;
use crate::rules::calculation;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::MissingInput;
use crate::rules::station::{MaskInForce, Station};
use crate::rules::transmitter::Transmitter;

/// Annex 2, note 2 allows a stricter mask, so a note says when there is none to check.
pub fn no_coordination_mask_note(station: &Station) -> Option<FindingData> {
    if station.scenario.coordination_mask.is_some() {
        return None;
    }
    let requirement = Requirement::new(COORDINATION_MASK_FINDING, "clause-note-2");
    Some(requirement.finding(Outcome::Note, msg!("rule-no-coordination-mask")).with_field(COORDINATION_MASK_FINDING.0))
}

/// The finding on one mask. It reports the point of the pattern that has the smallest margin.
pub fn finding(requirement: Requirement, mask: &MaskInForce, transmitter: &Transmitter) -> FindingData {
    assess(requirement, mask, transmitter).unwrap_or_else(|missing| requirement.not_assessed_without(missing))
}

fn assess(
    requirement: Requirement,
    in_force: &MaskInForce,
    transmitter: &Transmitter,
) -> Result<FindingData, MissingInput> {
    let margin = in_force.margin.as_ref().map_err(|missing| *missing)?;
    let radiation = transmitter.radiation()?;
    let outcome = margin.outcome(transmitter)?;
    let field = if transmitter.computed_emission().is_some() { "emission.pattern" } else { "emission.off_axis" };
    let is_conclusive = matches!(outcome, Outcome::Pass | Outcome::Fail);
    let (worst, margin_db) = match (margin.worst, margin.margin_db(transmitter)?) {
        (Some(worst), Some(margin_db)) if is_conclusive => (worst, margin_db),
        _ => return Ok(radiation.inconclusive_finding(requirement, margin.gap.as_ref()).with_field(field)),
    };

    let curve_name = if radiation.curves.len() > 1 { radiation.curve_name(worst.curve) } else { String::new() };
    let angle = display::with_unit(display::deg(worst.angle_deg), "°");
    let direction = display::with_parenthesis(&angle, &curve_name);
    let excess = display::rounded_up(-margin_db, 1);
    // Each mask has its own message ids, so these messages cannot be made with `msg!`.
    let message_ids = margin.mask.messages;
    let message = if outcome == Outcome::Pass {
        let spare = display::rounded_down(margin_db, 1);
        Message::new(message_ids.met, vec![("spare", spare.to_argument()), ("place", direction.to_argument())])
    } else {
        Message::new(message_ids.exceeded, vec![("excess", excess.to_argument()), ("place", direction.to_argument())])
    };
    let remedy = match margin.spread_bandwidth_khz(transmitter) {
        Some(khz) => msg!("rule-lower-or-spread", excess, khz = display::rounded_up(khz, 0)),
        None => msg!("rule-lower-by", excess),
    };

    let bandwidth = margin.mask.bandwidth();
    let mut steps = calculation::level_steps(transmitter, radiation, worst.level, &direction, bandwidth);
    steps.push(msg!("step-mask-at", place = direction, level = display::level(worst.limit, bandwidth)));
    let level_dbw = worst.level + radiation.offset_db(bandwidth, transmitter.carrier_bandwidth_khz())?;
    let finding = requirement.finding(outcome, message).with_measurement(
        level_dbw,
        worst.limit,
        margin_db,
        display::level_unit(bandwidth),
    );
    Ok(finding.with_remedy(remedy).with_calculation(steps).with_field(field))
}
