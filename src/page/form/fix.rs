//! A position that came from the device. It ages, and counts for as long as the form holds its coordinates.

use super::Draft;
use crate::base::doubt::{self, POSITION_FIX};
use crate::base::json::Json;
use crate::base::parse::time::read_time;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::rules::provisions;
use crate::scenario::Scenario;

const KEY: &str = "position.@fix";
/// The coordinates as they stood in the form. An edit that is taken back must not turn an old fix into a typed position.
const COORDINATES: &str = "position.@fix_for";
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
        let time = Json::Text(taken.to_string());
        self.put_fix(Json::object([("accuracy_m", Json::Number(accuracy_m.ceil())), ("time", time)]));
    }

    fn put_fix(&mut self, fix: Json) {
        self.put(KEY, fix);
        self.store(COORDINATES, Json::Text(self.position_text()));
    }

    pub fn has_fix(&self) -> bool {
        !self.value(KEY).is_null() && self.text(COORDINATES) == self.position_text()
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
    if !json.at(PATH).is_null() {
        draft.put_fix(json.at(PATH).clone());
    }
}

/// For stored work from a release that kept neither the coordinates of a fix, nor its age when the user accepted it.
pub(super) fn migrate(draft: &mut Draft) {
    if !draft.value(KEY).is_null() && draft.value(COORDINATES).is_null() {
        draft.store(COORDINATES, Json::Text(draft.position_text()));
    }
    draft.remove_acceptance(POSITION_FIX);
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
