//! The form's content, exactly as typed.

use super::fields;
use super::fields::{LATITUDE, LONGITUDE, OFFICIAL_DISTANCES};
use crate::base::display;
use crate::base::json::Json;
use crate::base::units::{LatLon, rounded};
use crate::coast::CountryCode;
use std::collections::BTreeMap;

/// Keys are paths in the scenario; one with an `@` belongs to the form alone. Values are text, or data from a file.
/// Browser storage holds these keys, so none may be renamed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft(BTreeMap<String, Json>);

pub fn item_key(list: &str, row: usize, key: &str) -> String {
    format!("{list}[{row}].{key}")
}

fn count_key(list: &str) -> String {
    [list, "@rows"].join(".")
}

/// The position for which an official distance was typed.
const TYPED_FOR: &str = "@for";
/// More than any list may hold; keeps damaged storage from making the page hang.
const MAX_ROWS: usize = 2000;

impl Draft {
    pub fn value(&self, key: &str) -> &Json {
        self.0.get(key).unwrap_or(&Json::Null)
    }

    pub fn text(&self, key: &str) -> &str {
        self.value(key).as_str().unwrap_or_default()
    }

    /// What the user enters. It is no longer an example's, and what was accepted for the earlier value lapses.
    pub fn put(&mut self, key: &str, value: Json) {
        if self.store(key, value) {
            self.note_change(key);
        }
    }

    /// Returns whether that changed anything.
    pub(super) fn store(&mut self, key: &str, value: Json) -> bool {
        if value.is_null() || value.as_str() == Some("") {
            return self.0.remove(key).is_some();
        }
        let is_new = self.value(key) != &value;
        self.0.insert(key.to_owned(), value);
        is_new
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// The rest of each key that starts with a prefix.
    pub(super) fn keys_after(&self, prefix: &str) -> Vec<String> {
        self.keys().filter_map(|key| key.strip_prefix(prefix)).map(str::to_owned).collect()
    }

    pub fn set(&mut self, key: &str, text: &str) {
        self.put(key, text.into());
        if let Some(row) = key.strip_suffix("distance_km").filter(|_| key.starts_with(OFFICIAL_DISTANCES.key)) {
            self.put(&[row, TYPED_FOR].concat(), Json::Text(self.position_text()));
        }
    }

    pub(super) fn position_text(&self) -> String {
        [LATITUDE, LONGITUDE].map(|key| self.text(key).trim()).join("|")
    }

    /// An official distance holds for one position. After a move it would be a false pass.
    pub fn is_stale(&self, official_row: usize) -> bool {
        self.text(&item_key(OFFICIAL_DISTANCES.key, official_row, TYPED_FOR)) != self.position_text()
    }

    pub fn set_position(&mut self, at: LatLon) {
        self.set(LATITUDE, &rounded(at.lat_deg, 4).to_string());
        self.set(LONGITUDE, &rounded(at.lon_deg, 4).to_string());
    }

    pub fn add_waypoint(&mut self, at: LatLon) {
        let typed = self.text(fields::WAYPOINTS).trim_end();
        let separator = if typed.is_empty() { "" } else { "\n" };
        self.set(fields::WAYPOINTS, &[typed, separator, &display::position(at), "\n"].concat());
    }

    pub fn rows(&self, list: &str) -> usize {
        self.text(&count_key(list)).parse().unwrap_or(0).min(MAX_ROWS)
    }

    /// How much stands at a key: the rows of a list or a table, or one value.
    pub fn entries(&self, key: &str) -> usize {
        let value = self.value(key);
        self.rows(key) + value.pairs().len().max(usize::from(!value.is_null()))
    }

    /// The size of what came from files.
    pub fn points(&self) -> usize {
        self.0.values().map(Json::points).sum()
    }

    /// Returns the new row's number.
    pub fn add_row(&mut self, list: &str) -> usize {
        let row = self.rows(list);
        self.set(&count_key(list), &(row + 1).to_string());
        row
    }

    /// A table shows blank rows beyond those that it has.
    pub fn ensure_rows(&mut self, list: &str, count: usize) {
        self.set(&count_key(list), &self.rows(list).max(count).to_string());
    }

    pub fn remove_row(&mut self, list: &str, removed: usize) {
        let count = self.rows(list);
        let moved = |(key, value): (String, Json)| {
            let item = key.strip_prefix(list).and_then(|rest| rest.strip_prefix('[')?.split_once("]."));
            match item.and_then(|(row, rest)| Some((row.parse::<usize>().ok()?, rest))) {
                Some((row, _)) if row == removed => None,
                Some((row, rest)) if row > removed => Some((item_key(list, row - 1, rest), value)),
                _ => Some((key, value)),
            }
        };
        for (key, value) in std::mem::take(&mut self.0).into_iter().filter_map(moved) {
            self.0.insert(key, value);
        }
        self.set(&count_key(list), &count.saturating_sub(1).to_string());
    }

    /// Empties a list or a table.
    pub fn clear(&mut self, list: &str) {
        let before = self.0.len();
        self.0.retain(|key, _| !key.starts_with(list));
        if self.0.len() < before {
            self.note_change(list);
        }
    }

    /// The first row of a list that is about a State.
    pub fn row_of(&self, list: &str, state: CountryCode) -> Option<usize> {
        (0..self.rows(list))
            .find(|row| state.as_str().eq_ignore_ascii_case(self.text(&item_key(list, *row, "state")).trim()))
    }

    pub fn add_state(&mut self, list: &str, state: &str) -> usize {
        let row = self.add_row(list);
        self.set(&item_key(list, row, "state"), state);
        row
    }

    pub fn remove_state(&mut self, list: &str, state: CountryCode) {
        while let Some(row) = self.row_of(list, state) {
            self.remove_row(list, row);
        }
    }

    /// Clearing the text removes the distance.
    pub fn set_official_distance(&mut self, state: CountryCode, text: &str) {
        let list = OFFICIAL_DISTANCES.key;
        let row = self.row_of(list, state).unwrap_or_else(|| self.add_state(list, state.as_str()));
        if text.is_empty() { self.remove_row(list, row) } else { self.set(&item_key(list, row, "distance_km"), text) }
    }

    pub fn to_json(&self) -> Json {
        Json::Object(self.0.iter().map(|(key, value)| (key.clone(), value.clone())).collect())
    }

    pub fn from_json(json: &Json) -> Option<Self> {
        let Json::Object(entries) = json else { return None };
        let mut draft = Self::default();
        for (key, value) in entries {
            draft.store(key, value.clone());
        }
        super::fix::migrate(&mut draft);
        Some(draft)
    }
}
