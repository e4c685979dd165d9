//! Where the form's values came from: which are left over from an example, which files or pastes were refused, and
//! which doubts came with a scenario. A value that the user did not mean must not give a pass.

use super::{Draft, fields};
use crate::base::doubt::{self, Doubt};
use crate::base::json::Json;
use crate::scenario::ExampleOrigin;

/// A field's key with this suffix marks its value as an example's. As a suffix, the mark moves with a table's row.
const EXAMPLE_MARK_SUFFIX: &str = "@example";
/// The mark of an example's value that the user has not confirmed.
const MARK_LEFT_OVER: &str = "left";
/// The mark of an example's value that the user has confirmed as their own.
const MARK_KEPT: &str = "kept";
/// This key is set for as long as an example has not been edited.
const UNTOUCHED_EXAMPLE_KEY: &str = "@example.untouched";
/// An input's key with this prefix holds the reason why a file or paste for that input was refused.
const REFUSAL_PREFIX: &str = "@refused.";
/// A number with this prefix is the key of a doubt that came with a loaded scenario.
const LOADED_DOUBT_PREFIX: &str = "@doubts.";

fn example_mark_key(key: &str) -> String {
    [key, EXAMPLE_MARK_SUFFIX].concat()
}

fn refusal_key(input: &str) -> String {
    [REFUSAL_PREFIX, input].concat()
}

fn text_list(texts: Vec<String>) -> Json {
    Json::List(texts.into_iter().map(Json::Text).collect())
}

/// The acceptance of the doubt that these fields still hold an example's values.
fn example_acceptance(example_keys: &[String]) -> String {
    doubt::acceptance(doubt::EXAMPLE, ExampleOrigin::evidence(example_keys))
}

impl Draft {
    /// Drops the marks, refusals and acceptances that applied to the earlier value at a key.
    pub(super) fn record_edit(&mut self, key: &str) {
        self.remove_raw(&example_mark_key(key));
        let only_changes_view = fields::VIEW_FIELDS.iter().any(|field| field.key == key);
        if !only_changes_view {
            self.remove_raw(UNTOUCHED_EXAMPLE_KEY);
        }
        if key == fields::LATITUDE || key == fields::LONGITUDE {
            self.set_refusal(fields::LATITUDE, None);
        }
        self.withdraw_acceptances_for(key);
    }

    /// Marks every value as an example's. Row counts and choices between kinds of input are not values.
    pub(super) fn mark_as_example(&mut self) {
        let value_keys = self.keys().filter(|key| !key.ends_with("@rows") && !fields::MODE_KEYS.contains(key));
        let value_keys: Vec<_> = value_keys.map(str::to_owned).collect();
        self.set_example_marks(&value_keys, MARK_LEFT_OVER);
        self.put_raw(UNTOUCHED_EXAMPLE_KEY, "true".into());
    }

    fn set_example_marks(&mut self, keys: &[String], mark: &str) {
        for key in keys {
            self.put_raw(&example_mark_key(key), mark.into());
        }
    }

    /// The mark of the value at a key. It is empty if the value is not an example's.
    fn example_mark(&self, key: &str) -> &str {
        self.text(&example_mark_key(key))
    }

    /// Whether the form holds an example that has not been edited.
    pub fn is_untouched_example(&self) -> bool {
        !self.text(UNTOUCHED_EXAMPLE_KEY).is_empty()
    }

    /// Whether the value at a key is left over from an edited example, and the user has not yet confirmed it.
    pub fn is_left_over(&self, key: &str) -> bool {
        !self.is_untouched_example() && self.example_mark(key) == MARK_LEFT_OVER
    }

    /// Whether the value at a key came from an example, confirmed or not.
    pub(super) fn is_from_example(&self, key: &str) -> bool {
        !self.example_mark(key).is_empty()
    }

    /// The keys of all values that came from an example.
    fn example_keys(&self) -> Vec<String> {
        self.keys().filter_map(|key| key.strip_suffix(EXAMPLE_MARK_SUFFIX)).map(str::to_owned).collect()
    }

    /// The keys of an example's values that go into the scenario. A hidden value is doubted once it comes into use.
    fn example_keys_in_use(&self) -> Vec<String> {
        self.example_keys().into_iter().filter(|key| fields::is_key_in_use(self, key)).collect()
    }

    /// Removes every value that came from an example.
    pub fn clear_example_values(&mut self) {
        for key in self.example_keys() {
            self.put(&key, Json::Null);
        }
    }

    /// Confirms the example's values that are in use as the user's own.
    pub fn confirm_example_values(&mut self) {
        self.set_example_marks(&self.example_keys_in_use(), MARK_KEPT);
    }

    /// Records that the user has accepted a doubt.
    pub fn accept_doubt(&mut self, doubt: &Doubt) {
        match doubt.id.as_str() {
            doubt::EXAMPLE => self.confirm_example_values(),
            doubt::REFUSED_INPUT => self.clear_refusals(),
            _ => self.add_acceptance(&doubt.acceptance()),
        }
    }

    /// Forgets all refusals, so that the input from before them counts without a doubt.
    fn clear_refusals(&mut self) {
        for input in self.key_suffixes(REFUSAL_PREFIX) {
            self.set_refusal(&input, None);
        }
    }

    /// Takes back the user's acceptance of a doubt.
    pub fn reopen_doubt(&mut self, doubt: &Doubt) {
        self.remove_acceptance(&doubt.id);
        self.remove_acceptance(&doubt.acceptance());
        if doubt.id == doubt::EXAMPLE {
            self.set_example_marks(&self.example_keys(), MARK_LEFT_OVER);
        }
    }

    /// Records why a file or paste for an input was refused. `None` clears the record, once one has been read.
    ///
    /// A refusal raises a doubt, because the verdict is then for other input than the user last gave.
    pub fn set_refusal(&mut self, input: &str, message: Option<String>) {
        self.put_raw(&refusal_key(input), message.map_or(Json::Null, Json::Text));
    }

    /// Writes the scenario's `example`, `doubts` and `accepted_doubts`.
    pub(super) fn write_provenance(&self, json: &mut Json) {
        let mut acceptances = self.bound_acceptances();
        let example_keys = self.example_keys_in_use();
        if !example_keys.is_empty() {
            if example_keys.iter().all(|key| self.example_mark(key) == MARK_KEPT) {
                acceptances.push(example_acceptance(&example_keys));
            }
            json.set("example.fields", text_list(example_keys));
            json.set("example.edited", Json::Bool(!self.is_untouched_example()));
        }

        let doubts = self.stored_doubts();
        if !doubts.is_empty() {
            json.set("doubts", Json::List(doubts));
        }
        if !acceptances.is_empty() {
            json.set("accepted_doubts", text_list(acceptances));
        }
    }

    /// The entries of the scenario's `doubts`: one for each refusal, and then those that came with a loaded scenario.
    fn stored_doubts(&self) -> Vec<Json> {
        let mut doubts = Vec::new();
        for input in self.key_suffixes(REFUSAL_PREFIX) {
            doubts.push(Json::object([
                ("id", doubt::REFUSED_INPUT.into()),
                ("message", self.value(&refusal_key(&input)).clone()),
                ("field", Json::Text(input)),
            ]));
        }
        for number in self.key_suffixes(LOADED_DOUBT_PREFIX) {
            doubts.push(self.value(&[LOADED_DOUBT_PREFIX, &number].concat()).clone());
        }
        doubts
    }

    /// Reads the scenario's `example`, `doubts` and `accepted_doubts`.
    ///
    /// Call this after the values are loaded, because setting a value drops its marks and acceptances.
    pub(super) fn load_provenance(&mut self, json: &Json) {
        let example_keys: Vec<_> = json.at("example.fields").items().iter().map(Json::to_cell).collect();
        self.set_example_marks(&example_keys, MARK_LEFT_OVER);
        if !json.at("example").is_null() && *json.at("example.edited") != Json::Bool(true) {
            self.put_raw(UNTOUCHED_EXAMPLE_KEY, "true".into());
        }

        for (number, entry) in json.at("doubts").items().iter().enumerate() {
            if entry.at("id").as_str() == Some(doubt::REFUSED_INPUT) {
                self.set_refusal(&entry.at("field").to_cell(), Some(entry.at("message").to_cell()));
            } else {
                self.put_raw(&format!("{LOADED_DOUBT_PREFIX}{number:03}"), entry.clone());
            }
        }

        let acceptance_of_example = example_acceptance(&example_keys);
        for acceptance in json.at("accepted_doubts").items().iter().map(Json::to_cell) {
            if acceptance == doubt::EXAMPLE || acceptance == acceptance_of_example {
                self.confirm_example_values();
            } else if acceptance == doubt::REFUSED_INPUT {
                self.clear_refusals();
            } else if doubt::id_from_acceptance(&acceptance) != doubt::EXAMPLE {
                self.add_acceptance(&acceptance);
            }
        }
    }
}
