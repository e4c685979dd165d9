//! Ships that are kept by name: all of a form but where the ship is.

use super::fields::{TRACK_FILE, VESSEL, VIEW, WAYPOINTS};
use super::{Draft, conditions};
use crate::base::json::Json;

const STORED_VERSION: f64 = 1.0;
/// The starts of the keys that say where and when. What was accepted or refused belongs to one occasion too.
const OCCASION: [&str; 8] =
    ["position.", "watch.", "date", WAYPOINTS, TRACK_FILE, VIEW, "@accepted.", "@refused.position"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct KeptShips(Vec<Draft>);

fn name(ship: &Draft) -> &str {
    ship.text(VESSEL).trim()
}

fn part(draft: &Draft, of_occasion: bool) -> impl Iterator<Item = (String, Json)> {
    let keys = draft.keys().filter(move |key| OCCASION.iter().any(|start| key.starts_with(start)) == of_occasion);
    keys.map(|key| (key.to_owned(), draft.value(key).clone()))
}

impl KeptShips {
    /// `None` if they are damaged or from a later release.
    pub fn restore(stored: &str) -> Option<Self> {
        let json =
            crate::scenario::parse(stored).ok().filter(|json| *json.at("version") == Json::Number(STORED_VERSION))?;
        Some(Self(json.at("ships").items().iter().filter_map(Draft::from_json).collect()))
    }

    pub fn store(&self) -> String {
        Json::object([
            ("version", Json::Number(STORED_VERSION)),
            ("ships", Json::List(self.0.iter().map(Draft::to_json).collect())),
        ])
        .to_text()
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|ship| name(ship).to_owned()).collect()
    }

    /// It takes the place of any ship of its name.
    pub fn keep(&mut self, draft: &Draft) {
        self.forget(name(draft));
        self.0.extend(Draft::from_json(&Json::Object(part(draft, false).collect())));
        self.0.sort_by_key(|ship| name(ship).to_lowercase());
    }

    pub fn forget(&mut self, gone: &str) {
        self.0.retain(|ship| name(ship) != gone);
    }

    /// The kept ship, at the present form's position and under its conditions, if it has any. Nothing that was accepted
    /// for another ship is accepted for it.
    pub fn board(&self, wanted: &str, present: &Draft) -> Option<Draft> {
        let ship = self.0.iter().find(|ship| name(ship) == wanted)?;
        let occasion = part(present, true).filter(|(key, _)| !key.starts_with("@accepted."));
        let mut boarded = Draft::from_json(&Json::Object(part(ship, false).chain(occasion).collect()))?;
        if !present.value(conditions::KEY).is_null() {
            boarded.set_conditions(present.value(conditions::KEY));
        }
        Some(boarded)
    }
}
