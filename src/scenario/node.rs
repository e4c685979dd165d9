//! A place in the input. Reading it gives a value, or logs a problem under its path.

use crate::antenna::MAX_ROWS;
use crate::base::display;
use crate::base::doubt::{Doubt, MAX_DOUBTS};
use crate::base::error::{Error, Problem};
use crate::base::json::Json;
use crate::base::parse::time::read_time;
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::CountryCode;
use crate::scenario::ranges;
use crate::scenario::ranges::ValidRange;
use std::cell::RefCell;
use std::sync::Arc;

const MAX_KEYS: usize = 64;

pub struct InputNode<'a> {
    json: &'a Json,
    path: String,
    log: &'a RefCell<Vec<Problem>>,
}

impl<'a> InputNode<'a> {
    pub fn read<T>(json: &Json, path: &str, read: impl FnOnce(&InputNode) -> T) -> (T, Vec<Problem>) {
        let log = RefCell::default();
        let value = read(&InputNode { json, path: path.to_owned(), log: &log });
        (value, log.into_inner())
    }

    /// The value, or every problem.
    pub fn read_all<T>(json: &Json, path: &str, read: impl FnOnce(&InputNode) -> T) -> Result<T, Error> {
        let (value, problems) = Self::read(json, path, read);
        if problems.is_empty() { Ok(value) } else { Err(Error { problems }) }
    }

    pub fn json(&self) -> &'a Json {
        self.json
    }

    pub fn is_given(&self) -> bool {
        !self.json.is_null()
    }

    pub fn refuse(&self, message: impl Into<String>) {
        self.log.borrow_mut().push(Problem::new(self.path.as_str(), message));
    }

    /// Nothing; and a problem, unless the value was left out.
    fn unless_absent<T>(&self, message: impl Into<String>) -> Option<T> {
        if self.is_given() {
            self.refuse(message);
        }
        None
    }

    pub fn get(&self, key: &str) -> Self {
        let path = if self.path.is_empty() { key.to_owned() } else { [&self.path, key].join(".") };
        Self { json: self.json.at(key), path, log: self.log }
    }

    pub fn required(&self, key: &str) -> Self {
        let node = self.get(key);
        if !node.is_given() {
            node.refuse(t!("problem-required"));
        }
        node
    }

    fn item(&self, index: usize, json: &'a Json) -> Self {
        Self { json, path: format!("{}[{index}]", self.path), log: self.log }
    }

    /// The value only if reading it raised no problem at all.
    pub fn whole<T>(&self, read: impl FnOnce() -> Option<T>) -> Option<T> {
        let before = self.log.borrow().len();
        read().filter(|_| self.log.borrow().len() == before)
    }

    /// Checks that this is an object with none but the known keys, each once.
    pub fn object(&self, known: &[&str]) -> Option<()> {
        let Json::Object(entries) = self.json else { return self.unless_absent(t!("problem-not-an-object")) };
        for (index, (key, _)) in entries.iter().enumerate().take(MAX_KEYS) {
            if !known.contains(&key.as_str()) {
                self.get(&display::excerpt(key)).refuse(t!("problem-unknown-key", known = known.join(", ")));
            } else if entries[..index].iter().any(|(earlier, _)| earlier == key) {
                self.get(key).refuse(t!("problem-repeated-key"));
            }
        }
        Some(())
    }

    /// The sound items of a list.
    pub fn each<T>(&self, max: usize, read: impl Fn(&InputNode) -> Option<T>) -> Vec<T> {
        let Json::List(items) = self.json else {
            return self.unless_absent(t!("problem-not-a-list")).unwrap_or_default();
        };
        if items.len() > max {
            self.refuse(t!("problem-too-many-items", max));
            return Vec::new();
        }
        let read_item = |(index, json)| {
            let item = self.item(index, json);
            if !item.is_given() {
                item.refuse(t!("problem-required"));
            }
            item.whole(|| read(&item))
        };
        items.iter().enumerate().filter_map(read_item).collect()
    }

    pub fn number(&self, range: ValidRange) -> Option<f64> {
        match self.json {
            Json::Number(value) if range.contains(*value) => Some(*value),
            Json::Null => None,
            _ => self.unless_absent(out_of(range)),
        }
    }

    pub fn flag(&self) -> Option<bool> {
        if let Json::Bool(value) = self.json { Some(*value) } else { self.unless_absent(t!("problem-not-a-flag")) }
    }

    /// An object with any keys, each once, whose values are true or false.
    pub fn flags(&self, max: usize) -> Vec<(&'a str, bool)> {
        let Json::Object(entries) = self.json else {
            return self.unless_absent(t!("problem-not-an-object")).unwrap_or_default();
        };
        if entries.len() > max {
            return self.unless_absent(t!("problem-too-many-items", max)).unwrap_or_default();
        }
        let read = |(index, (key, json)): (usize, &'a (String, Json))| {
            let node = Self { json, ..self.get(&display::excerpt(key)) };
            let is_repeated = entries[..index].iter().any(|(earlier, _)| earlier == key);
            if is_repeated {
                node.unless_absent(t!("problem-repeated-key"))
            } else {
                Some((key.as_str(), node.flag()?))
            }
        };
        entries.iter().enumerate().filter_map(read).collect()
    }

    pub fn text(&self) -> Option<&'a str> {
        self.json.as_str().or_else(|| self.unless_absent(t!("problem-not-text")))
    }

    pub fn texts(&self, max: usize) -> Vec<String> {
        self.each(max, |item| item.text().map(str::to_owned))
    }

    pub fn choice<T: Copy>(&self, options: &[(&str, T)]) -> Option<T> {
        let given = self.json.as_str().unwrap_or_default();
        let names = || options.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
        let found = options.iter().find(|(name, _)| name.eq_ignore_ascii_case(given));
        found.map(|(_, value)| *value).or_else(|| self.unless_absent(t!("problem-not-one-of", options = names())))
    }

    pub fn state(&self) -> Option<CountryCode> {
        match CountryCode::parse(self.text()?) {
            Some(code) if code.is_state() => Some(code),
            Some(code) if code.state() != code => {
                self.unless_absent(t!("problem-territory-not-state", name = code.name(), state = code.state().as_str()))
            }
            _ => self.unless_absent(t!("problem-unknown-state")),
        }
    }

    pub fn doubts(&self) -> Vec<Doubt> {
        self.each(MAX_DOUBTS, |node| {
            node.object(&["id", "message", "field", "evidence"])?;
            let (id, message) = (node.required("id").text(), node.required("message").text());
            let [field, evidence] = ["field", "evidence"].map(|key| node.get(key).text().map(str::to_owned));
            Some(Doubt { field, evidence, ..Doubt::new(id?, message?) })
        })
    }

    pub fn period(&self) -> Option<Period> {
        read_time(self.text()?).or_else(|| self.unless_absent(t!("problem-not-a-date")))
    }

    /// A list of pairs of numbers. Only the first bad pair is reported.
    pub fn pairs(&self, first: ValidRange, second: ValidRange) -> Option<Arc<[[f64; 2]]>> {
        let refuse = |index: usize, message: String| {
            self.item(index, &Json::Null).refuse(message);
            None
        };
        match self.json {
            Json::Pairs(pairs) if pairs.len() > MAX_ROWS => {
                self.unless_absent(t!("problem-too-many-items", max = MAX_ROWS))
            }
            Json::Pairs(pairs) => match pairs.iter().position(|[a, b]| !(first.contains(*a) && second.contains(*b))) {
                Some(index) => refuse(index, out_of(if first.contains(pairs[index][0]) { second } else { first })),
                None => Some(pairs.clone()),
            },
            Json::List(items) if items.is_empty() => Some(Arc::default()),
            Json::List(items) => {
                let index = items.iter().position(|item| !matches!(item.items(), [Json::Number(_), Json::Number(_)]));
                refuse(index.unwrap_or_default(), t!("problem-not-a-pair").into())
            }
            _ => self.unless_absent(t!("problem-not-a-list")),
        }
    }

    /// Positions as GeoJSON has them: longitude first.
    pub fn line(&self, min_points: usize) -> Option<Vec<LatLon>> {
        let pairs = self.pairs(ranges::LONGITUDE, ranges::LATITUDE)?;
        if pairs.len() < min_points {
            return self.unless_absent(t!("problem-too-few-items", min = min_points));
        }
        Some(pairs.iter().map(|&[lon_deg, lat_deg]| LatLon { lat_deg, lon_deg }).collect())
    }

    /// For a list that would mean something else if it were empty.
    pub fn not_empty<T>(&self, items: Vec<T>) -> Option<Vec<T>> {
        if self.json == &Json::List(Vec::new()) {
            return self.unless_absent(t!("problem-too-few-items", min = 1));
        }
        Some(items).filter(|items| !items.is_empty())
    }
}

fn out_of(range: ValidRange) -> String {
    t!("problem-out-of-range", min = range.min, max = display::with_unit(range.max, range.unit))
}
