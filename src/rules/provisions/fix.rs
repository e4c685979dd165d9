//! Raises a doubt when a receiver's fix is too coarse or too old to tell on which side of a limit the ship is.

use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::units::KM_PER_NAUTICAL_MILE;
use crate::law::FindingId;
use crate::rules::finding::{FindingData, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;
use crate::scenario::Scenario;

const POSITION_FIX: Requirement = Requirement::new(FindingId("position_fix"), "clause-input");
/// The ship is assumed to have moved no faster than a fast ferry since the fix.
const MAX_SPEED_KNOTS: f64 = 40.0;
/// A position error up to this size is ignored. It is about the error of the shoreline itself.
const NEGLIGIBLE_ERROR_KM: f64 = 0.2;
/// How many seconds older a fix may grow before its acceptance lapses.
const ACCEPTANCE_LIFETIME_S: f64 = 120.0;

/// Returns a doubt if the ship may be on the other side of the edge of a restricted area.
pub fn doubt(situation: &Situation) -> Option<Doubt> {
    let station = situation.station;
    let fix = station.scenario.position.fix_quality?;
    if station.track.is_some() || situation.nearby.minimum_distance_km.is_err() {
        return None;
    }
    let max_travel_km = fix.age_s / 3600.0 * MAX_SPEED_KNOTS * KM_PER_NAUTICAL_MILE;
    let max_error_km = fix.accuracy_m / 1000.0 + max_travel_km;
    if max_error_km <= NEGLIGIBLE_ERROR_KM || situation.valid_radius_km(2.0 * max_error_km) >= max_error_km {
        return None;
    }
    let message = t!("doubt-position-fix", distance = display::distance_rounded_up(max_error_km, 1));
    Some(Doubt::new(doubt::POSITION_FIX, message).with_field(POSITION.field).with_evidence(evidence(station.scenario)?))
}

/// The evidence for the doubt: a digest of the fix, and the age of the fix in seconds when the user saw the doubt.
///
/// The age grows all the time, so for a short while the evidence keeps the age that the user accepted. Returns `None`
/// if the position did not come from a receiver.
pub fn evidence(scenario: &Scenario) -> Option<String> {
    let fix = scenario.position.fix_quality?;
    let ship = scenario.position.coordinates?;
    let digest = Digest::default().with_numbers([ship.lat_deg, ship.lon_deg, fix.accuracy_m]);
    let fix_prefix = format!("{}-", digest.with_integer(fix.time.map_or(0, |time| time.0)));

    let acceptance_prefix = doubt::acceptance(doubt::POSITION_FIX, &fix_prefix);
    let accepted_ages =
        scenario.accepted_doubts.iter().filter_map(|acceptance| acceptance.strip_prefix(&acceptance_prefix));
    let accepted_age_s = accepted_ages
        .filter_map(|age| age.parse::<u64>().ok())
        .find(|age_s| fix.age_s <= *age_s as f64 + ACCEPTANCE_LIFETIME_S);
    Some(format!("{fix_prefix}{}", accepted_age_s.unwrap_or(fix.age_s as u64)))
}

/// The finding that prevents a pass while the doubt about the fix is open.
pub fn fix_finding(situation: &Situation) -> Option<FindingData> {
    let doubt = doubt(situation)?;
    if situation.station.scenario.accepts_doubt(&doubt) {
        return None;
    }
    Some(POSITION_FIX.not_assessed_due_to(doubt))
}
