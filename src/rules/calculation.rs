//! Explains, step by step, how the input leads to the level that is assessed.

use super::radiation::Radiation;
use super::transmitter::Transmitter;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::{Level, ReferenceBandwidth};
use crate::scenario::{ComputedEmission, Power};

/// The steps that lead to the total e.i.r.p. or the e.i.r.p. density in one direction.
///
/// `curve_level` is the pattern's level in that direction, and `direction` names the direction for the user.
pub fn level_steps(
    transmitter: &Transmitter,
    radiation: &Radiation,
    curve_level: f64,
    direction: &str,
    bandwidth: ReferenceBandwidth,
) -> Vec<Message> {
    let Ok(feed_level) = radiation.feed_level else { return Vec::new() };
    let carrier_khz = transmitter.carrier_bandwidth_khz();
    let radiated = Level { dbw: feed_level.dbw + curve_level, ..feed_level };
    let radiated_text = display::level(radiated.dbw, radiated.bandwidth);

    let mut steps = Vec::new();
    if radiation.curves_are_gains
        && let Some(computed) = transmitter.computed_emission()
    {
        steps.push(flange_step(computed, feed_level));
        steps.push(msg!("step-plus-gain", place = direction, gain = display::db(curve_level), level = radiated_text));
    } else {
        steps.push(msg!("step-level-at", place = direction, level = radiated_text));
    }
    steps.extend(bandwidth_conversion_step(radiated, bandwidth, carrier_khz));
    if radiation.multi_carrier.is_some()
        && let Ok(other_carriers_db) = radiation.other_carriers_db(bandwidth, carrier_khz)
        && let Ok(offset_db) = radiation.offset_db(bandwidth, carrier_khz)
    {
        let level = display::level(offset_db + curve_level, bandwidth);
        steps.push(msg!("step-together", db = display::db(other_carriers_db), level));
    }
    steps
}

/// The step from the power that the user gave to the level at the antenna flange.
fn flange_step(computed: &ComputedEmission, feed_level: Level) -> Message {
    let level = display::level(feed_level.dbw, feed_level.bandwidth);
    match computed.power {
        Some(Power::Total(power)) if computed.line_loss_db > 0.0 => {
            msg!("step-after-loss", power = display::db(power.0), loss = computed.line_loss_db, level)
        }
        Some(Power::OnAxisEirp(eirp)) => {
            msg!("step-from-on-axis", eirp = display::db(eirp.0), gain = display::db(eirp.0 - feed_level.dbw), level)
        }
        _ => msg!("step-at-flange", level),
    }
}

/// The step that converts a level to another reference bandwidth. Returns `None` if the level is in that bandwidth
/// already, or if the carrier's bandwidth is unknown.
pub fn bandwidth_conversion_step(
    source: Level,
    bandwidth: ReferenceBandwidth,
    carrier_khz: Option<f64>,
) -> Option<Message> {
    if bandwidth == source.bandwidth {
        return None;
    }
    let converted_dbw = source.dbw_in_bandwidth(bandwidth, carrier_khz)?;
    let carrier_khz = carrier_khz?;
    Some(msg!(
        "step-converted",
        carrier = carrier_khz,
        to = bandwidth.occupied_khz(carrier_khz),
        from = source.bandwidth.occupied_khz(carrier_khz),
        step = display::db(converted_dbw - source.dbw),
        level = display::level(converted_dbw, bandwidth)
    ))
}
