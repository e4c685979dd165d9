//! What the form knows of its own values: which an example left, what was refused, and how doubts are settled.

use super::{Draft, fields};
use crate::base::doubt::{self, Doubt};
use crate::base::json::Json;
use crate::scenario::ExampleOrigin;

/// After a field's key. It moves with a table's row.
const MARK: &str = "@example";
const LEFT: &str = "left";
const KEPT: &str = "kept";
/// Whether an example is as it came.
const UNTOUCHED: &str = "@example.untouched";
/// Before the key of the input that a file or paste was meant for.
const REFUSED: &str = "@refused.";
/// Before the number of a doubt that came with a scenario.
const CARRIED: &str = "@doubts.";

impl Draft {
    pub(super) fn note_change(&mut self, key: &str) {
        self.store(&[key, MARK].concat(), Json::Null);
        if fields::SHOWN.iter().all(|shown| shown.key != key) {
            self.store(UNTOUCHED, Json::Null);
        }
        if [fields::LATITUDE, fields::LONGITUDE].contains(&key) {
            self.set_refusal(fields::LATITUDE, None);
        }
        self.lapse_acceptances(key);
    }

    /// Marks every value as an example's. What only chooses between kinds of input is no value.
    pub(super) fn mark_as_example(&mut self) {
        let values = self.keys().filter(|key| !key.ends_with("@rows") && !fields::MODES.contains(key));
        for key in values.map(|key| [key, MARK].concat()).collect::<Vec<_>>() {
            self.store(&key, LEFT.into());
        }
        self.store(UNTOUCHED, "true".into());
    }

    pub fn is_untouched_example(&self) -> bool {
        !self.text(UNTOUCHED).is_empty()
    }

    /// Whether the value is an edited example's, and the user has not yet taken it as theirs.
    pub fn is_left_over(&self, key: &str) -> bool {
        !self.is_untouched_example() && self.text(&[key, MARK].concat()) == LEFT
    }

    pub fn is_from_example(&self, key: &str) -> bool {
        !self.text(&[key, MARK].concat()).is_empty()
    }

    fn example_keys(&self) -> Vec<String> {
        self.keys().filter_map(|key| key.strip_suffix(MARK)).map(str::to_owned).collect()
    }

    /// Those that go into the scenario. A value out of sight is doubted when it comes into use.
    fn example_keys_in_use(&self) -> Vec<String> {
        self.example_keys().into_iter().filter(|key| fields::applies(self, key)).collect()
    }

    pub fn clear_example(&mut self) {
        for key in self.example_keys() {
            self.put(&key, Json::Null);
        }
    }

    /// Takes the values that an example left as the user's own.
    pub fn keep_example(&mut self) {
        for key in self.example_keys_in_use() {
            self.store(&[&key, MARK].concat(), KEPT.into());
        }
    }

    pub fn accept(&mut self, doubt: &Doubt) {
        match doubt.id.as_str() {
            doubt::EXAMPLE => self.keep_example(),
            doubt::REFUSED_INPUT => self.keep_earlier_input(),
            _ => self.add_acceptance(&doubt.acceptance()),
        }
    }

    /// After a refusal, the earlier input becomes simply the input.
    fn keep_earlier_input(&mut self) {
        for input in self.keys_after(REFUSED) {
            self.set_refusal(&input, None);
        }
    }

    pub fn reopen(&mut self, doubt: &Doubt) {
        self.remove_acceptance(&doubt.id);
        self.remove_acceptance(&doubt.acceptance());
        if doubt.id == doubt::EXAMPLE {
            for key in self.example_keys() {
                self.store(&[&key, MARK].concat(), LEFT.into());
            }
        }
    }

    /// A file or paste for an input was refused, or has now been read. In between, the verdict is for other input
    /// than the user gave.
    pub fn set_refusal(&mut self, input: &str, message: Option<String>) {
        self.store(&[REFUSED, input].concat(), message.map_or(Json::Null, Json::Text));
    }

    pub(super) fn write_trust(&self, json: &mut Json) {
        let texts = |texts: Vec<String>| Json::List(texts.into_iter().map(Json::Text).collect());
        let (from_example, mut accepted) = (self.example_keys_in_use(), self.bound_acceptances());
        if !from_example.is_empty() {
            if from_example.iter().all(|key| self.text(&[key, MARK].concat()) == KEPT) {
                accepted.push(doubt::acceptance(doubt::EXAMPLE, ExampleOrigin::evidence(&from_example)));
            }
            json.set("example.fields", texts(from_example));
            json.set("example.edited", Json::Bool(!self.is_untouched_example()));
        }
        let refused = self.keys_after(REFUSED).into_iter().map(|input| {
            let message = self.value(&[REFUSED, &input].concat()).clone();
            Json::object([("id", doubt::REFUSED_INPUT.into()), ("message", message), ("field", Json::Text(input))])
        });
        let carried =
            self.keys_after(CARRIED).into_iter().map(|number| self.value(&[CARRIED, &number].concat()).clone());
        for (key, list) in
            [("doubts", Json::List(refused.chain(carried).collect())), ("accepted_doubts", texts(accepted))]
        {
            if !list.items().is_empty() {
                json.set(key, list);
            }
        }
    }

    /// Comes after the values, whose entry would undo it.
    pub(super) fn load_trust(&mut self, json: &Json) {
        for key in json.at("example.fields").items() {
            self.store(&[&key.to_cell(), MARK].concat(), LEFT.into());
        }
        if !json.at("example").is_null() && *json.at("example.edited") != Json::Bool(true) {
            self.store(UNTOUCHED, "true".into());
        }
        for (number, raised) in json.at("doubts").items().iter().enumerate() {
            if raised.at("id").as_str() == Some(doubt::REFUSED_INPUT) {
                self.set_refusal(&raised.at("field").to_cell(), Some(raised.at("message").to_cell()));
            } else {
                self.store(&format!("{CARRIED}{number:03}"), raised.clone());
            }
        }
        let example_fields: Vec<_> = json.at("example.fields").items().iter().map(Json::to_cell).collect();
        let of_example = doubt::acceptance(doubt::EXAMPLE, ExampleOrigin::evidence(&example_fields));
        for acceptance in json.at("accepted_doubts").items().iter().map(Json::to_cell) {
            if acceptance == doubt::EXAMPLE || acceptance == of_example {
                self.keep_example();
            } else if acceptance == doubt::REFUSED_INPUT {
                self.keep_earlier_input();
            } else if doubt::id_of(&acceptance) != doubt::EXAMPLE {
                self.add_acceptance(&acceptance);
            }
        }
    }
}
