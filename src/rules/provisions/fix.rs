//! A position from a receiver may be coarse or old. Near a limit, that is a doubt.

use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::units::KM_PER_NAUTICAL_MILE;
use crate::law::FindingId;
use crate::rules::finding::{FindingData, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;
use crate::scenario::Scenario;

const CHECK: Requirement = Requirement::new(FindingId("position_fix"), "clause-input");
/// The speed of a fast ferry.
const KNOTS: f64 = 40.0;
/// About the error of the shoreline itself.
const HARMLESS_KM: f64 = 0.2;
/// How much older a fix may grow before its acceptance lapses.
const ACCEPTED_FOR_S: f64 = 120.0;

/// Raised if the ship may be on the other side of the edge of a restricted area.
pub fn doubt(situation: &Situation) -> Option<Doubt> {
    let station = situation.station;
    let fix = station.scenario.position.fix?;
    if station.track.is_some() || situation.nearby.limit_km.is_err() {
        return None;
    }
    let off_km = fix.accuracy_m / 1000.0 + fix.age_s / 3600.0 * KNOTS * KM_PER_NAUTICAL_MILE;
    if off_km <= HARMLESS_KM || situation.valid_radius_km(2.0 * off_km) >= off_km {
        return None;
    }
    let message = t!("doubt-position-fix", distance = display::distance_up(off_km, 1));
    Some(Doubt::new(doubt::POSITION_FIX, message).at(POSITION.field).about(evidence(station.scenario)?))
}

/// The fix, and its age in seconds when the user saw the doubt. The age grows all the time, so for a short while the
/// evidence stays the one that the user accepted. `None` if the position is no fix.
pub fn evidence(scenario: &Scenario) -> Option<String> {
    let fix = scenario.position.fix?;
    let ship = scenario.position.coordinates?;
    let digest = Digest::default().numbers([ship.lat_deg, ship.lon_deg, fix.accuracy_m]);
    let of_fix = format!("{}-", digest.integer(fix.time.map_or(0, |time| time.0)));

    let acceptance_start = doubt::acceptance(doubt::POSITION_FIX, &of_fix);
    let accepted_ages_s = scenario.accepted_doubts.iter().filter_map(|listed| listed.strip_prefix(&acceptance_start));
    let accepted_age_s = accepted_ages_s
        .filter_map(|age| age.parse::<u64>().ok())
        .find(|age_s| fix.age_s <= *age_s as f64 + ACCEPTED_FOR_S);
    Some(format!("{of_fix}{}", accepted_age_s.unwrap_or(fix.age_s as u64)))
}

pub fn ruling(situation: &Situation) -> Option<FindingData> {
    let doubt = doubt(situation)?;
    (!situation.station.scenario.accepts(&doubt)).then(|| CHECK.doubts(doubt))
}
