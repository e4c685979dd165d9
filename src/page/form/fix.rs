//! A position that came from the user's device. Unlike a typed position, such a fix grows old. It counts for as long as
//! the form holds its coordinates.

use super::Draft;
use crate::base::doubt::{self, POSITION_FIX};
use crate::base::json::Json;
use crate::base::parse::time::parse_period;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::rules::provisions;
use crate::scenario::Scenario;

/// The draft's key for the accuracy and time of the fix.
const FIX_KEY: &str = "position.@fix";
/// The draft's key for the coordinates of the fix, as they stood in the form.
///
/// They are kept so that an edit which is taken back does not turn an old fix into a typed position.
const FIX_COORDINATES_KEY: &str = "position.@fix_for";
const DATE_KEY: &str = "date";
/// The path of the fix in a scenario.
const SCENARIO_PATH: &str = "position.fix";

impl Draft {
    /// Sets the position to a fix from the device.
    pub fn set_fix(&mut self, position: LatLon, accuracy_m: f64, taken_at: Timestamp) {
        self.set_position(position);
        // The ship is here now, so an agreement that held on an earlier typed date must not count.
        if !self.text(DATE_KEY).is_empty() {
            self.set(DATE_KEY, &taken_at.to_minute());
        }
        self.set_refusal(super::fields::LATITUDE, None);
        let time = Json::Text(taken_at.to_string());
        self.attach_fix(Json::object([("accuracy_m", Json::Number(accuracy_m.ceil())), ("time", time)]));
    }

    /// Records that the coordinates now in the form came from this fix.
    fn attach_fix(&mut self, fix: Json) {
        self.put(FIX_KEY, fix);
        self.put_raw(FIX_COORDINATES_KEY, Json::Text(self.position_text()));
    }

    /// Whether the coordinates now in the form came from the device.
    pub fn has_fix(&self) -> bool {
        !self.value(FIX_KEY).is_null() && self.text(FIX_COORDINATES_KEY) == self.position_text()
    }
}

/// Writes the fix into a scenario, with its age at `now`. Without `now`, the fix keeps the age that it was loaded with.
pub(super) fn write(draft: &Draft, now: Option<Timestamp>, json: &mut Json) {
    if !draft.has_fix() {
        return;
    }
    let mut fix = draft.value(FIX_KEY).clone();
    let taken_at = fix.at("time").as_str().and_then(parse_period).map(|period| period.first);
    if let (Some(taken_at), Some(now)) = (taken_at, now) {
        // A device's clock may be wrong either way, so a fix from the future counts as old too.
        let age_s = (now.0 - taken_at.0).abs() / 1000;
        fix.set("age_s", Json::Number(age_s as f64));
    }
    json.set(SCENARIO_PATH, fix);
}

/// Reads a scenario's fix into the draft, which must already hold the coordinates.
pub(super) fn load(draft: &mut Draft, json: &Json) {
    let fix = json.at(SCENARIO_PATH);
    if !fix.is_null() {
        draft.attach_fix(fix.clone());
    }
}

/// Updates a draft that an earlier release stored.
///
/// Those releases kept neither the coordinates of a fix, nor the age at which the user accepted it.
pub(super) fn migrate(draft: &mut Draft) {
    if !draft.value(FIX_KEY).is_null() && draft.value(FIX_COORDINATES_KEY).is_null() {
        draft.put_raw(FIX_COORDINATES_KEY, Json::Text(draft.position_text()));
    }
    draft.remove_acceptance(POSITION_FIX);
}

/// Binds a scenario's bare `position_fix` acceptance to the age that the scenario gives the fix, and to no later one.
pub(super) fn bind_acceptance(draft: &mut Draft, scenario: &Scenario) {
    if scenario.accepted_doubts.iter().any(|acceptance| acceptance == POSITION_FIX) {
        draft.remove_acceptance(POSITION_FIX);
        if let Some(evidence) = provisions::fix::evidence(scenario) {
            draft.add_acceptance(&doubt::acceptance(POSITION_FIX, evidence));
        }
    }
}
