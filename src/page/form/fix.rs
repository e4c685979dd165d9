//! A position that came from the device. It ages, and lapses when the coordinates are changed.

use super::Draft;
use crate::base::doubt::{self, POSITION_FIX};
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::typed::time::read_time;
use crate::base::units::LatLon;
use crate::rules::provisions;
use crate::scenario::Scenario;

pub(super) const KEY: &str = "position.@fix";
const DATE: &str = "date";
const PATH: &str = "position.fix";

impl Draft {
    pub fn set_fix(&mut self, at: LatLon, accuracy_m: f64, taken: Timestamp) {
        self.set_position(at);
        // The ship is here now, so no earlier day's agreement may count.
        if !self.text(DATE).is_empty() {
            self.set(DATE, &taken.to_minute());
        }
        self.set_refusal(super::fields::LATITUDE, None);
        self.put(
            KEY,
            Json::object([("accuracy_m", Json::Number(accuracy_m.ceil())), ("time", Json::Text(taken.to_string()))]),
        );
    }

    pub fn has_fix(&self) -> bool {
        !self.value(KEY).is_null()
    }
}

/// Without a time to go by, it keeps the age that it came with.
pub(super) fn write(draft: &Draft, now: Option<Timestamp>, json: &mut Json) {
    let mut fix = draft.value(KEY).clone();
    let taken = fix.at("time").as_str().and_then(read_time).map(|period| period.first);
    if let Some((taken, now)) = taken.zip(now) {
        // A device's clock may be wrong either way.
        fix.set("age_s", Json::Number(((now.0 - taken.0).abs() / 1000) as f64));
    }
    if draft.has_fix() {
        json.set(PATH, fix);
    }
}

pub(super) fn load(draft: &mut Draft, json: &Json) {
    draft.put(KEY, json.at(PATH).clone());
}

/// A bare `position_fix` in a scenario accepts the fix at the age that the scenario gives it, and at no later one.
pub(super) fn bind_acceptance(draft: &mut Draft, scenario: &Scenario) {
    if scenario.accepted_doubts.iter().any(|acceptance| acceptance == POSITION_FIX) {
        draft.remove_acceptance(POSITION_FIX);
        if let Some(evidence) = provisions::fix::evidence(scenario) {
            draft.add_acceptance(&doubt::acceptance(POSITION_FIX, evidence));
        }
    }
}
