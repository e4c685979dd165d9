//! A position from a receiver may be coarse or old. Near a limit, that is a doubt.

use crate::base::doubt::{self, Doubt};
use crate::base::figures;
use crate::base::units::KM_PER_NAUTICAL_MILE;
use crate::law::FindingId;
use crate::rules::finding::{Check, Ruling};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;

const CHECK: Check = Check::new(FindingId("position_fix"), "clause-input");
/// The speed of a fast ferry.
const KNOTS: f64 = 40.0;
/// About the error of the shoreline itself.
const HARMLESS_KM: f64 = 0.2;

/// Raised if the ship may be on the other side of the edge of a restricted area.
pub fn doubt(situation: &Situation) -> Option<Doubt> {
    let station = situation.station;
    let fix = station.scenario.position.fix?;
    if station.track_doubts.is_some() || situation.nearby.limit_km.is_err() {
        return None;
    }
    let off_km = fix.accuracy_m / 1000.0 + fix.age_s / 3600.0 * KNOTS * KM_PER_NAUTICAL_MILE;
    if off_km <= HARMLESS_KM || situation.valid_radius_km(2.0 * off_km) >= off_km {
        return None;
    }
    let message = t!("doubt-position-fix", distance = figures::distance_up(off_km, 1));
    Some(Doubt::new(doubt::POSITION_FIX, message).at(POSITION.field))
}

pub fn ruling(situation: &Situation) -> Option<Ruling> {
    let doubt = doubt(situation)?;
    (!situation.station.scenario.accepts(&doubt.id)).then(|| CHECK.doubts(doubt))
}
