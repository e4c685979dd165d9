//! Kept ships: drafts that are stored under the vessel's name, without where and when the ship is.

use super::acceptances::ACCEPTED_PREFIX;
use super::fields::{TRACK_FILE, VESSEL, VIEW, WAYPOINTS};
use super::{Draft, conditions};
use crate::base::json::Json;

const STORED_VERSION: f64 = 1.0;
/// The prefixes of the keys that belong to one occasion rather than to the ship: where and when it is, which doubts
/// were accepted, and whether a position or a track was refused.
const OCCASION_PREFIXES: [&str; 9] = [
    "position.",
    "watch.",
    "date",
    WAYPOINTS,
    TRACK_FILE,
    VIEW,
    ACCEPTED_PREFIX,
    "@refused.position",
    "@refused.track",
];
/// The key of a refused file that was dropped or given to Open. It may have been a track or a part of the ship, so it
/// stays with both the ship and the occasion.
const REFUSED_UNKNOWN_FILE: &str = "@refused.open";

/// All the kept ships, sorted by name.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KeptShips(Vec<Draft>);

fn ship_name(ship: &Draft) -> &str {
    ship.text(VESSEL).trim()
}

fn is_occasion_key(key: &str) -> bool {
    OCCASION_PREFIXES.iter().any(|prefix| key.starts_with(prefix))
}

/// Copies those entries of a draft whose keys are wanted.
fn entries_where(draft: &Draft, is_wanted: impl Fn(&str) -> bool) -> Vec<(String, Json)> {
    draft.keys().filter(|key| is_wanted(key)).map(|key| (key.to_owned(), draft.value(key).clone())).collect()
}

/// The entries of a draft that describe the ship itself.
fn ship_entries(draft: &Draft) -> Vec<(String, Json)> {
    entries_where(draft, |key| !is_occasion_key(key))
}

impl KeptShips {
    /// Reads stored ships. Returns `None` if the text is damaged or from a later release.
    pub fn deserialize(stored: &str) -> Option<Self> {
        let json = crate::scenario::parse_json(stored).ok()?;
        if *json.at("version") != Json::Number(STORED_VERSION) {
            return None;
        }
        Some(Self(json.at("ships").items().iter().filter_map(Draft::from_json).collect()))
    }

    /// The text to store in the browser.
    pub fn serialize(&self) -> String {
        Json::object([
            ("version", Json::Number(STORED_VERSION)),
            ("ships", Json::List(self.0.iter().map(Draft::to_json).collect())),
        ])
        .to_text()
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|ship| ship_name(ship).to_owned()).collect()
    }

    /// Keeps the ship that a draft describes, in the place of any ship with the same name.
    pub fn insert(&mut self, draft: &Draft) {
        self.remove(ship_name(draft));
        if let Some(ship) = Draft::from_json(&Json::Object(ship_entries(draft))) {
            self.0.push(ship);
        }
        self.0.sort_by_key(|ship| ship_name(ship).to_lowercase());
    }

    /// Removes the ship with this name.
    pub fn remove(&mut self, name: &str) {
        self.0.retain(|ship| ship_name(ship) != name);
    }

    /// A draft of the named ship at the current draft's position, and under that draft's conditions if it has any.
    ///
    /// No doubt that was accepted for another ship is accepted for this one. Returns `None` if no ship has the name.
    pub fn draft_for_ship(&self, name: &str, current: &Draft) -> Option<Draft> {
        let ship = self.0.iter().find(|ship| ship_name(ship) == name)?;
        let mut entries = ship_entries(ship);
        entries.extend(entries_where(current, |key| is_occasion_key(key) && !key.starts_with(ACCEPTED_PREFIX)));
        entries.extend(entries_where(current, |key| key == REFUSED_UNKNOWN_FILE));
        let mut draft = Draft::from_json(&Json::Object(entries))?;

        let current_conditions = current.value(conditions::CONDITIONS_KEY);
        if !current_conditions.is_null() {
            draft.set_conditions(current_conditions);
        }
        Some(draft)
    }
}
