//! Explains, step by step, how the input leads to the level that is assessed.

use super::radiation::Radiation;
use super::transmitter::Transmitter;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Density;
use crate::scenario::{ComputedEmission, Power};

/// The steps that lead to the e.i.r.p. density in one direction, in the reference bandwidth `per_khz`.
///
/// `curve_level` is the pattern's level in that direction, and `direction` names the direction for the user. An
/// infinite `per_khz` stands for the whole carrier.
pub fn level_steps(
    transmitter: &Transmitter,
    radiation: &Radiation,
    curve_level: f64,
    direction: &str,
    per_khz: f64,
) -> Vec<Message> {
    let Ok(feed_density) = radiation.feed_density else { return Vec::new() };
    let carrier_khz = transmitter.carrier_bandwidth_khz();
    let radiated = Density { dbw: feed_density.dbw + curve_level, ..feed_density };
    let radiated_text = display::level(radiated.dbw, radiated.per_khz);

    let mut steps = Vec::new();
    if radiation.curves_are_gains
        && let Some(computed) = transmitter.computed_emission()
    {
        steps.push(flange_step(computed, feed_density));
        steps.push(msg!("step-plus-gain", place = direction, gain = display::db(curve_level), level = radiated_text));
    } else {
        steps.push(msg!("step-level-at", place = direction, level = radiated_text));
    }
    steps.extend(bandwidth_conversion_step(radiated, per_khz, carrier_khz));
    if radiation.multi_carrier.is_some()
        && let Ok(other_carriers_db) = radiation.other_carriers_db(per_khz, carrier_khz)
        && let Ok(offset_db) = radiation.offset_db(per_khz, carrier_khz)
    {
        let level = display::level(offset_db + curve_level, per_khz);
        steps.push(msg!("step-together", db = display::db(other_carriers_db), level));
    }
    steps
}

/// The step from the power that the user gave to the level at the antenna flange.
fn flange_step(computed: &ComputedEmission, feed_density: Density) -> Message {
    let level = display::level(feed_density.dbw, feed_density.per_khz);
    match computed.power {
        Some(Power::Total(power)) if computed.line_loss_db > 0.0 => {
            msg!("step-after-loss", power = display::db(power.0), loss = computed.line_loss_db, level)
        }
        Some(Power::OnAxisEirp(eirp)) => {
            msg!("step-from-on-axis", eirp = display::db(eirp.0), gain = display::db(eirp.0 - feed_density.dbw), level)
        }
        _ => msg!("step-at-flange", level),
    }
}

/// The step that converts a density to the reference bandwidth `per_khz`. Returns `None` if the density is in that
/// bandwidth already, or if the carrier's bandwidth is unknown.
pub fn bandwidth_conversion_step(density: Density, per_khz: f64, carrier_khz: Option<f64>) -> Option<Message> {
    if per_khz == density.per_khz {
        return None;
    }
    let converted_dbw = density.dbw_in_bandwidth(per_khz, carrier_khz)?;
    let carrier_khz = carrier_khz?;
    Some(msg!(
        "step-converted",
        carrier = carrier_khz,
        to = per_khz.min(carrier_khz),
        from = density.per_khz.min(carrier_khz),
        step = display::db(converted_dbw - density.dbw),
        level = display::level(converted_dbw, per_khz)
    ))
}
