//! The form's content, exactly as it was typed.

use super::fields;
use super::fields::{LATITUDE, LONGITUDE, OFFICIAL_DISTANCES};
use crate::base::display;
use crate::base::json::Json;
use crate::base::units::{LatLon, round_to_decimals};
use crate::coast::CountryCode;
use std::collections::BTreeMap;

/// The field of an official distance's row that records the position for which the distance was typed.
const TYPED_FOR_POSITION: &str = "@for";
/// A cap on row counts, so that damaged storage cannot make the page hang. It is more than any list may hold.
const MAX_ROWS: usize = 2000;

/// The form's content, as a flat map from keys to values.
///
/// A key is a path in the scenario's JSON, such as `antenna.diameter_m`. A key with an `@` in it belongs to the form
/// alone. A value is typed text, or data from a file. Browser storage holds these keys, so none may be renamed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft(BTreeMap<String, Json>);

/// The key of one field in one row of a list or table, such as `agreements[0].state`.
pub fn item_key(list: &str, row: usize, key: &str) -> String {
    format!("{list}[{row}].{key}")
}

/// The reverse of [`item_key`]: the row and the field's key, or `None` if `key` is not in a row of `list`.
fn split_item_key<'a>(list: &str, key: &'a str) -> Option<(usize, &'a str)> {
    let (row, field_key) = key.strip_prefix(list)?.strip_prefix('[')?.split_once("].")?;
    Some((row.parse().ok()?, field_key))
}

fn row_count_key(list: &str) -> String {
    [list, "@rows"].join(".")
}

impl Draft {
    /// The value at a key, or null if there is none.
    pub fn value(&self, key: &str) -> &Json {
        self.0.get(key).unwrap_or(&Json::Null)
    }

    /// The text at a key. It is empty if the key has no value, or holds data from a file.
    pub fn text(&self, key: &str) -> &str {
        self.value(key).as_str().unwrap_or_default()
    }

    /// Sets a value that the user entered.
    ///
    /// A changed value no longer counts as an example's, and acceptances of doubts about the old value are withdrawn.
    pub fn put(&mut self, key: &str, value: Json) {
        let has_changed = self.put_raw(key, value);
        if has_changed {
            self.record_edit(key);
        }
    }

    /// Sets a value without the side effects of [`Self::put`], and returns whether the value changed.
    ///
    /// Null or empty text removes the key.
    pub(super) fn put_raw(&mut self, key: &str, value: Json) -> bool {
        if value.is_null() || value.as_str() == Some("") {
            return self.0.remove(key).is_some();
        }
        let has_changed = self.value(key) != &value;
        self.0.insert(key.to_owned(), value);
        has_changed
    }

    /// Removes a value without the side effects of [`Self::put`].
    pub(super) fn remove_raw(&mut self, key: &str) {
        self.0.remove(key);
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// The keys that start with `prefix`, each with that prefix taken off.
    pub(super) fn key_suffixes(&self, prefix: &str) -> Vec<String> {
        self.keys().filter_map(|key| key.strip_prefix(prefix)).map(str::to_owned).collect()
    }

    /// Sets text that the user typed, as [`Self::put`] does. An official distance is tied to the current position.
    pub fn set(&mut self, key: &str, text: &str) {
        self.put(key, text.into());
        if key.starts_with(OFFICIAL_DISTANCES.key)
            && let Some(row_prefix) = key.strip_suffix("distance_km")
        {
            self.put(&[row_prefix, TYPED_FOR_POSITION].concat(), Json::Text(self.position_text()));
        }
    }

    /// Both typed coordinates as one text, which is stored to detect a later change of position.
    pub(super) fn position_text(&self) -> String {
        format!("{}|{}", self.text(LATITUDE).trim(), self.text(LONGITUDE).trim())
    }

    /// Whether the position has changed since the official distance in this row was typed.
    ///
    /// An official distance holds for one position only. To use it after a move could give a false pass.
    pub(super) fn is_official_distance_stale(&self, row: usize) -> bool {
        self.text(&item_key(OFFICIAL_DISTANCES.key, row, TYPED_FOR_POSITION)) != self.position_text()
    }

    /// Fills in both coordinates, in degrees with four decimals.
    pub fn set_position(&mut self, position: LatLon) {
        self.set(LATITUDE, &round_to_decimals(position.lat_deg, 4).to_string());
        self.set(LONGITUDE, &round_to_decimals(position.lon_deg, 4).to_string());
    }

    /// Adds a line to the end of the typed route.
    pub fn add_waypoint(&mut self, position: LatLon) {
        let route = self.text(fields::WAYPOINTS).trim_end();
        let separator = if route.is_empty() { "" } else { "\n" };
        self.set(fields::WAYPOINTS, &[route, separator, &display::position(position), "\n"].concat());
    }

    /// The number of rows in a list or a typed table.
    pub fn row_count(&self, list: &str) -> usize {
        self.text(&row_count_key(list)).parse().unwrap_or(0).min(MAX_ROWS)
    }

    fn set_row_count(&mut self, list: &str, count: usize) {
        self.set(&row_count_key(list), &count.to_string());
    }

    /// The number of entries at a key: the rows of a list or a table, or 1 for a single value.
    pub fn entry_count(&self, key: &str) -> usize {
        let value = self.value(key);
        let entries_in_value = if value.is_null() { 0 } else { value.pairs().len().max(1) };
        self.row_count(key) + entries_in_value
    }

    /// The number of points in all the data from files, as a measure of the draft's size.
    pub(super) fn point_count(&self) -> usize {
        self.0.values().map(Json::pair_count).sum()
    }

    /// Adds an empty row to the end of a list, and returns its index.
    pub fn add_row(&mut self, list: &str) -> usize {
        let row = self.row_count(list);
        self.set_row_count(list, row + 1);
        row
    }

    /// Grows a list to at least `count` rows. A table needs this, as it shows blank rows beyond those that it has.
    pub fn ensure_rows(&mut self, list: &str, count: usize) {
        self.set_row_count(list, self.row_count(list).max(count));
    }

    /// Removes one row of a list, and moves the later rows up.
    pub fn remove_row(&mut self, list: &str, removed_row: usize) {
        let count = self.row_count(list);
        for (key, value) in std::mem::take(&mut self.0) {
            let new_key = match split_item_key(list, &key) {
                Some((row, _)) if row == removed_row => continue,
                Some((row, field_key)) if row > removed_row => item_key(list, row - 1, field_key),
                _ => key,
            };
            self.0.insert(new_key, value);
        }
        self.set_row_count(list, count.saturating_sub(1));
    }

    /// Removes every key that starts with `prefix`. Given the key of a list or a table, this empties it.
    pub fn clear(&mut self, prefix: &str) {
        let count_before = self.0.len();
        self.0.retain(|key, _| !key.starts_with(prefix));
        if self.0.len() < count_before {
            self.record_edit(prefix);
        }
    }

    /// The index of the first row of a list that is about this State.
    pub fn find_state_row(&self, list: &str, state: CountryCode) -> Option<usize> {
        (0..self.row_count(list)).find(|&row| {
            let row_state = self.text(&item_key(list, row, "state")).trim();
            state.as_str().eq_ignore_ascii_case(row_state)
        })
    }

    /// Adds a row about a State to a list, and returns its index.
    pub fn add_state_row(&mut self, list: &str, state: &str) -> usize {
        let row = self.add_row(list);
        self.set(&item_key(list, row, "state"), state);
        row
    }

    /// Removes every row of a list that is about this State.
    pub fn remove_state_rows(&mut self, list: &str, state: CountryCode) {
        while let Some(row) = self.find_state_row(list, state) {
            self.remove_row(list, row);
        }
    }

    /// Sets the official distance to a State's coast. Empty text removes the distance.
    pub fn set_official_distance(&mut self, state: CountryCode, text: &str) {
        let list = OFFICIAL_DISTANCES.key;
        let row = self.find_state_row(list, state).unwrap_or_else(|| self.add_state_row(list, state.as_str()));
        if text.is_empty() {
            self.remove_row(list, row);
        } else {
            self.set(&item_key(list, row, "distance_km"), text);
        }
    }

    /// The draft as a flat object, for storage. This is not a scenario: see `FormInput` for that.
    pub fn to_json(&self) -> Json {
        Json::Object(self.0.iter().map(|(key, value)| (key.clone(), value.clone())).collect())
    }

    /// Reads what [`Self::to_json`] wrote, in this release or an earlier one. Returns `None` if it is not an object.
    pub fn from_json(json: &Json) -> Option<Self> {
        let Json::Object(entries) = json else { return None };
        let mut draft = Self::default();
        for (key, value) in entries {
            draft.put_raw(key, value.clone());
        }
        super::fix::migrate(&mut draft);
        Some(draft)
    }
}
