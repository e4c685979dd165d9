//! The finding on an off-axis mask.

use crate::base::display;
use crate::base::locale::{Message, ToArgument};
use crate::law::resolution_902::COORDINATION_MASK;
use crate::rules::calculation;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::MissingInput;
use crate::rules::station::{MaskInForce, Station};
use crate::rules::transmitter::Transmitter;

/// Annex 2, note 2 allows a stricter mask, so a note says when there is none to check.
pub fn no_coordination_mask(station: &Station) -> Option<FindingData> {
    if station.scenario.coordination_mask.is_some() {
        return None;
    }
    let check = Requirement::new(COORDINATION_MASK, "clause-note-2");
    Some(check.finds(Outcome::Note, msg!("rule-no-coordination-mask")).field(COORDINATION_MASK.0))
}

pub fn ruling(check: Requirement, mask: &MaskInForce, transmitter: &Transmitter) -> FindingData {
    judge(check, mask, transmitter).unwrap_or_else(|missing| check.lacks(missing))
}

fn judge(check: Requirement, in_force: &MaskInForce, transmitter: &Transmitter) -> Result<FindingData, MissingInput> {
    let margin = in_force.margin.as_ref().map_err(|missing| *missing)?;
    let radiation = transmitter.radiation()?;
    let outcome = margin.outcome(transmitter)?;
    let field = if transmitter.computed().is_some() { "emission.pattern" } else { "emission.off_axis" };
    let (Some(worst), Some(margin_db), Outcome::Pass | Outcome::Fail) =
        (margin.worst, margin.db(transmitter)?, outcome)
    else {
        return Ok(radiation.unproven(check, margin.gap.as_ref()).field(field));
    };

    let cut = if radiation.curves.len() > 1 { radiation.curve_name(worst.curve) } else { String::new() };
    let place = display::with_parenthesis(&display::with_unit(display::deg(worst.angle_deg), "°"), &cut);
    let excess = display::rounded_up(-margin_db, 1);
    let messages = margin.mask.messages;
    let message = if outcome == Outcome::Pass {
        Message::new(
            messages.under,
            vec![("spare", display::rounded_down(margin_db, 1).to_argument()), ("place", place.to_argument())],
        )
    } else {
        Message::new(messages.over, vec![("excess", excess.to_argument()), ("place", place.to_argument())])
    };
    let remedy = match margin.spread_bandwidth_khz(transmitter) {
        Some(khz) => msg!("rule-lower-or-spread", excess, khz = display::rounded_up(khz, 0)),
        None => msg!("rule-lower-by", excess),
    };

    let per_khz = margin.mask.per_khz;
    let mut steps = calculation::to_level(transmitter, radiation, worst.level, &place, per_khz);
    steps.push(msg!("step-mask-at", place, level = display::level(worst.limit, per_khz)));
    let level = worst.level + radiation.offset_db(per_khz, transmitter.carrier_khz())?;
    let ruling = check.finds(outcome, message).measured(level, worst.limit, margin_db, display::density_unit(per_khz));
    Ok(ruling.remedy(remedy).working(steps).field(field))
}
