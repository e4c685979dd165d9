//! Validation of JSON input, one value at a time, with each problem reported under the path of its value.

use super::ranges::{self, ValidRange};
use crate::antenna::MAX_ROWS;
use crate::base::display;
use crate::base::doubt::{Doubt, MAX_DOUBTS};
use crate::base::error::{Error, Problem};
use crate::base::json::Json;
use crate::base::parse::time::parse_period;
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::CountryCode;
use std::cell::RefCell;
use std::sync::Arc;

/// Only this many keys of an object are checked, which limits the number of problems that one object can raise.
const MAX_CHECKED_KEYS: usize = 64;

/// A value in the JSON input, together with its path and the list of problems found so far.
///
/// The methods that read a value all behave alike. If the value is invalid, they record a problem and return `None` or
/// an empty list. If the value is absent or `null`, they return the same, but record no problem. Reading can therefore
/// continue after a problem, and the user sees all the problems at once.
pub struct InputNode<'a> {
    json: &'a Json,
    /// The path from the root of the input, such as `agreements[0].state`.
    path: String,
    /// The list that all the nodes of one input share.
    problems: &'a RefCell<Vec<Problem>>,
}

impl<'a> InputNode<'a> {
    /// Calls `read` on the root node of some JSON, and returns its result together with the problems that it recorded.
    /// The path of every problem starts with `path`.
    pub fn read_lenient<T>(json: &Json, path: &str, read: impl FnOnce(&InputNode) -> T) -> (T, Vec<Problem>) {
        let problems = RefCell::default();
        let value = read(&InputNode { json, path: path.to_owned(), problems: &problems });
        (value, problems.into_inner())
    }

    /// Calls `read` on the root node of some JSON. Returns its result if it recorded no problem, and otherwise an error
    /// with all the problems.
    pub fn read_strict<T>(json: &Json, path: &str, read: impl FnOnce(&InputNode) -> T) -> Result<T, Error> {
        let (value, problems) = Self::read_lenient(json, path, read);
        if problems.is_empty() { Ok(value) } else { Err(Error { problems }) }
    }

    /// Returns the value without validating it.
    pub fn json(&self) -> &'a Json {
        self.json
    }

    /// Returns whether the value is present and is not `null`.
    pub fn is_given(&self) -> bool {
        !self.json.is_null()
    }

    /// Records a problem under this node's path.
    pub fn refuse(&self, message: impl Into<String>) {
        self.problems.borrow_mut().push(Problem::new(self.path.as_str(), message));
    }

    fn refuse_if_given(&self, message: impl Into<String>) {
        if self.is_given() {
            self.refuse(message);
        }
    }

    /// Returns the child with the given key. If there is no such child, the node's value is `null`.
    pub fn get(&self, key: &str) -> Self {
        let path = if self.path.is_empty() { key.to_owned() } else { [&self.path, key].join(".") };
        Self { json: self.json.at(key), path, problems: self.problems }
    }

    /// Returns the child with the given key, and records a problem if it is not given.
    pub fn required(&self, key: &str) -> Self {
        let child = self.get(key);
        if !child.is_given() {
            child.refuse(t!("problem-required"));
        }
        child
    }

    fn list_item(&self, index: usize, json: &'a Json) -> Self {
        Self { json, path: format!("{}[{index}]", self.path), problems: self.problems }
    }

    /// Calls `read`, and discards its result if it recorded any problem. This is for values whose parts would mean
    /// something else if one of them were left out.
    pub fn all_or_nothing<T>(&self, read: impl FnOnce() -> Option<T>) -> Option<T> {
        let count_before = self.problems.borrow().len();
        let value = read();
        let count_after = self.problems.borrow().len();
        if count_after == count_before { value } else { None }
    }

    /// Checks that the value is an object, and records a problem for each key that is unknown or repeated. Returns
    /// `None` only if the value is not an object.
    pub fn check_object(&self, known_keys: &[&str]) -> Option<()> {
        let Json::Object(entries) = self.json else {
            self.refuse_if_given(t!("problem-not-an-object"));
            return None;
        };
        for (index, (key, _)) in entries.iter().enumerate().take(MAX_CHECKED_KEYS) {
            if !known_keys.contains(&key.as_str()) {
                self.get(&display::excerpt(key)).refuse(t!("problem-unknown-key", known = known_keys.join(", ")));
            } else if has_key(&entries[..index], key) {
                self.get(key).refuse(t!("problem-repeated-key"));
            }
        }
        Some(())
    }

    /// Reads each item of a list with `read_item`. An item that has any problem is left out of the result.
    pub fn list<T>(&self, max_items: usize, read_item: impl Fn(&InputNode) -> Option<T>) -> Vec<T> {
        let Json::List(items) = self.json else {
            self.refuse_if_given(t!("problem-not-a-list"));
            return Vec::new();
        };
        if items.len() > max_items {
            self.refuse(t!("problem-too-many-items", max = max_items));
            return Vec::new();
        }
        let mut values = Vec::new();
        for (index, json) in items.iter().enumerate() {
            let item = self.list_item(index, json);
            if !item.is_given() {
                item.refuse(t!("problem-required"));
            }
            if let Some(value) = item.all_or_nothing(|| read_item(&item)) {
                values.push(value);
            }
        }
        values
    }

    /// Reads a number that must be within a range.
    pub fn number(&self, range: ValidRange) -> Option<f64> {
        match self.json {
            Json::Number(value) if range.contains(*value) => Some(*value),
            Json::Null => None,
            _ => {
                self.refuse(out_of_range_message(range));
                None
            }
        }
    }

    /// Reads `true` or `false`.
    pub fn boolean(&self) -> Option<bool> {
        let Json::Bool(value) = self.json else {
            self.refuse_if_given(t!("problem-not-a-flag"));
            return None;
        };
        Some(*value)
    }

    /// Reads an object whose values are `true` or `false`. It may have any keys, but each key only once.
    pub fn boolean_entries(&self, max_entries: usize) -> Vec<(&'a str, bool)> {
        let Json::Object(entries) = self.json else {
            self.refuse_if_given(t!("problem-not-an-object"));
            return Vec::new();
        };
        if entries.len() > max_entries {
            self.refuse(t!("problem-too-many-items", max = max_entries));
            return Vec::new();
        }
        let mut values = Vec::new();
        for (index, (key, json)) in entries.iter().enumerate() {
            let child = Self { json, ..self.get(&display::excerpt(key)) };
            if has_key(&entries[..index], key) {
                child.refuse(t!("problem-repeated-key"));
            } else if let Some(value) = child.boolean() {
                values.push((key.as_str(), value));
            }
        }
        values
    }

    /// Reads a string.
    pub fn text(&self) -> Option<&'a str> {
        let text = self.json.as_str();
        if text.is_none() {
            self.refuse_if_given(t!("problem-not-text"));
        }
        text
    }

    /// Reads a list of strings.
    pub fn text_list(&self, max_items: usize) -> Vec<String> {
        self.list(max_items, |item| item.text().map(str::to_owned))
    }

    /// Reads the name of one of the options, ignoring ASCII case, and returns that option's value.
    pub fn choice<T: Copy>(&self, options: &[(&str, T)]) -> Option<T> {
        let given_name = self.json.as_str().unwrap_or_default();
        for (name, value) in options {
            if name.eq_ignore_ascii_case(given_name) {
                return Some(*value);
            }
        }
        let names: Vec<_> = options.iter().map(|(name, _)| *name).collect();
        self.refuse_if_given(t!("problem-not-one-of", options = names.join(", ")));
        None
    }

    /// Reads the country code of a State. For the code of a dependent territory, the problem names the State to use.
    pub fn state_code(&self) -> Option<CountryCode> {
        match CountryCode::parse(self.text()?) {
            Some(code) if code.is_state() => Some(code),
            Some(code) if code.state() != code => {
                self.refuse(t!("problem-territory-not-state", name = code.name(), state = code.state().as_str()));
                None
            }
            _ => {
                self.refuse(t!("problem-unknown-state"));
                None
            }
        }
    }

    /// Reads a list of doubts.
    pub fn doubts(&self) -> Vec<Doubt> {
        self.list(MAX_DOUBTS, |item| {
            item.check_object(&["id", "message", "field", "evidence"])?;
            let id = item.required("id").text();
            let message = item.required("message").text();
            let field = item.get("field").text().map(str::to_owned);
            let evidence = item.get("evidence").text().map(str::to_owned);
            Some(Doubt { field, evidence, ..Doubt::new(id?, message?) })
        })
    }

    /// Reads a date or a time, as the period that it covers.
    pub fn period(&self) -> Option<Period> {
        let period = parse_period(self.text()?);
        if period.is_none() {
            self.refuse(t!("problem-not-a-date"));
        }
        period
    }

    /// Reads a list of pairs of numbers, with one range for the first number of each pair and one for the second. The
    /// list can be very long, so only the first invalid pair is reported.
    pub fn pairs(&self, first_range: ValidRange, second_range: ValidRange) -> Option<Arc<[[f64; 2]]>> {
        match self.json {
            Json::Pairs(pairs) if pairs.len() > MAX_ROWS => {
                self.refuse(t!("problem-too-many-items", max = MAX_ROWS));
                None
            }
            Json::Pairs(pairs) => {
                for (index, &[first, second]) in pairs.iter().enumerate() {
                    if !first_range.contains(first) {
                        self.refuse_item(index, out_of_range_message(first_range));
                        return None;
                    }
                    if !second_range.contains(second) {
                        self.refuse_item(index, out_of_range_message(second_range));
                        return None;
                    }
                }
                Some(pairs.clone())
            }
            Json::List(items) if items.is_empty() => Some(Arc::default()),
            // A list of nothing but pairs is parsed as `Json::Pairs`, so some item of this list is not a pair.
            Json::List(items) => {
                let index = items.iter().position(|item| !matches!(item.items(), [Json::Number(_), Json::Number(_)]));
                self.refuse_item(index.unwrap_or_default(), t!("problem-not-a-pair"));
                None
            }
            _ => {
                self.refuse_if_given(t!("problem-not-a-list"));
                None
            }
        }
    }

    fn refuse_item(&self, index: usize, message: impl Into<String>) {
        self.list_item(index, &Json::Null).refuse(message);
    }

    /// Reads a list of positions, each written as in GeoJSON: `[longitude, latitude]`.
    pub fn positions(&self, min_points: usize) -> Option<Vec<LatLon>> {
        let pairs = self.pairs(ranges::LONGITUDE, ranges::LATITUDE)?;
        if pairs.len() < min_points {
            self.refuse(t!("problem-too-few-items", min = min_points));
            return None;
        }
        Some(pairs.iter().map(|&[lon_deg, lat_deg]| LatLon { lat_deg, lon_deg }).collect())
    }

    /// Returns the items that were read from this node, or `None` if there are none. It records a problem if the input
    /// is an empty list, so it suits a list that would mean something else if it were empty.
    pub fn require_non_empty<T>(&self, items: Vec<T>) -> Option<Vec<T>> {
        if self.json == &Json::List(Vec::new()) {
            self.refuse(t!("problem-too-few-items", min = 1));
            return None;
        }
        if items.is_empty() { None } else { Some(items) }
    }
}

fn has_key(entries: &[(String, Json)], key: &str) -> bool {
    entries.iter().any(|(entry_key, _)| entry_key == key)
}

fn out_of_range_message(range: ValidRange) -> String {
    t!("problem-out-of-range", min = range.min, max = display::with_unit(range.max, range.unit))
}
