//! The steps from an input to the level that is judged.

use super::radiation::Radiation;
use super::transmitter::Transmitter;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Density;
use crate::scenario::Power;

/// In one direction. An infinite `per_khz` is the whole carrier.
pub fn to_level(
    transmitter: &Transmitter,
    radiation: &Radiation,
    level: f64,
    place: &str,
    per_khz: f64,
) -> Vec<Message> {
    let Ok(feed) = radiation.feed else { return Vec::new() };
    let there = Density { dbw: feed.dbw + level, ..feed };
    let mut steps = Vec::new();
    if let (true, Some(computed)) = (radiation.is_gain, transmitter.computed()) {
        let flange = display::level(feed.dbw, feed.per_khz);
        steps.push(match computed.power {
            Some(Power::Total(power)) if computed.line_loss_db > 0.0 => {
                msg!("step-after-loss", power = display::db(power.0), loss = computed.line_loss_db, level = flange)
            }
            Some(Power::OnAxisEirp(eirp)) => {
                msg!(
                    "step-from-on-axis",
                    eirp = display::db(eirp.0),
                    gain = display::db(eirp.0 - feed.dbw),
                    level = flange
                )
            }
            _ => msg!("step-at-flange", level = flange),
        });
        steps.push(msg!(
            "step-plus-gain",
            place,
            gain = display::db(level),
            level = display::level(there.dbw, there.per_khz)
        ));
    } else {
        steps.push(msg!("step-level-at", place, level = display::level(there.dbw, there.per_khz)));
    }
    steps.extend(conversion(there, per_khz, transmitter.carrier_khz()));
    if let (Some(_), Ok(lift_db), Ok(offset_db)) = (
        &radiation.together,
        radiation.lift_db(per_khz, transmitter.carrier_khz()),
        radiation.offset_db(per_khz, transmitter.carrier_khz()),
    ) {
        steps.push(msg!(
            "step-together",
            db = display::db(lift_db),
            level = display::level(offset_db + level, per_khz)
        ));
    }
    steps
}

pub fn conversion(from: Density, per_khz: f64, carrier_khz: Option<f64>) -> Option<Message> {
    let converted = from.per(per_khz, carrier_khz).filter(|_| per_khz != from.per_khz)?;
    let carrier_khz = carrier_khz?;
    let (to_khz, from_khz) = (per_khz.min(carrier_khz), from.per_khz.min(carrier_khz));
    Some(msg!(
        "step-converted",
        carrier = carrier_khz,
        to = to_khz,
        from = from_khz,
        step = display::db(converted - from.dbw),
        level = display::level(converted, per_khz)
    ))
}
