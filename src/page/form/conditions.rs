//! An administration's conditions in the form. The conditions are data from a file or from the host page. The user
//! enters only the answers to their questions.

use super::Draft;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::decode;
use crate::scenario::{self, InputNode};

/// The key of the conditions, both in a draft and in a scenario.
pub const CONDITIONS_KEY: &str = "conditions";
/// The path of the answers in a scenario.
const ANSWERS_PATH: &str = "conditions_met";
const ANSWER_PREFIX: &str = "conditions_met.";

/// The draft's key for the answer to the question with this id.
pub fn answer_key(id: &str) -> String {
    [ANSWER_PREFIX, id].concat()
}

/// Checks conditions by themselves. The error has the problems that a scenario with these conditions would have.
pub fn check(conditions: &Json) -> Result<(), Error> {
    let scenario_json = Json::object([(CONDITIONS_KEY, conditions.clone())]);
    InputNode::read_strict(&scenario_json, "", |root| {
        drop(scenario::conditions::read_conditions(&root.get(CONDITIONS_KEY)))
    })
}

/// Reads and checks the conditions in a file, which holds either the conditions alone or a scenario that has some.
pub fn read_file(bytes: &[u8]) -> Result<Json, Error> {
    let json = scenario::parse_json(&decode(bytes)?)?;
    let conditions = if json.at(CONDITIONS_KEY).is_null() { json } else { json.at(CONDITIONS_KEY).clone() };
    check(&conditions)?;
    Ok(conditions)
}

impl Draft {
    /// Sets the conditions. If they differ from the earlier ones, the answers that were given to those are removed.
    pub fn set_conditions(&mut self, conditions: &Json) {
        if self.value(CONDITIONS_KEY).eq_ignoring_key_order(conditions) {
            return;
        }
        for id in self.key_suffixes(ANSWER_PREFIX) {
            self.remove_raw(&answer_key(&id));
        }
        self.put_raw(CONDITIONS_KEY, conditions.clone());
    }
}

/// Writes the draft's conditions, if it has any, and the answers to them into a scenario.
pub(super) fn write(draft: &Draft, json: &mut Json) {
    let conditions = draft.value(CONDITIONS_KEY);
    if conditions.is_null() {
        return;
    }
    let mut answers = Vec::new();
    for id in draft.key_suffixes(ANSWER_PREFIX) {
        let is_met = draft.text(&answer_key(&id)) == "true";
        answers.push((id, Json::Bool(is_met)));
    }
    json.set(CONDITIONS_KEY, conditions.clone());
    json.set(ANSWERS_PATH, Json::Object(answers));
}

/// Reads a scenario's conditions and the answers to them into the draft.
pub(super) fn load(draft: &mut Draft, json: &Json) {
    draft.set_conditions(json.at(CONDITIONS_KEY));
    if let Json::Object(answers) = json.at(ANSWERS_PATH) {
        for (id, answer) in answers {
            draft.set(&answer_key(id), &answer.to_cell());
        }
    }
}
