//! An administration's conditions in the form. They are data from a file or from the host, and only the answers are typed.

use super::Draft;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::decode;
use crate::scenario::{self, InputNode};

pub const KEY: &str = "conditions";
const ANSWERS: &str = "conditions_met";
const ANSWER: &str = "conditions_met.";

pub fn answer_key(id: &str) -> String {
    [ANSWER, id].concat()
}

/// Fails as a scenario with these conditions would.
pub fn check(conditions: &Json) -> Result<(), Error> {
    let read = |root: &InputNode| drop(scenario::conditions::read(&root.get(KEY)));
    InputNode::read_all(&Json::object([(KEY, conditions.clone())]), "", read)
}

/// The conditions alone, or a scenario that has some.
pub fn read_file(bytes: &[u8]) -> Result<Json, Error> {
    let json = scenario::parse(&decode(bytes)?)?;
    let conditions = if json.at(KEY).is_null() { json } else { json.at(KEY).clone() };
    check(&conditions).map(|()| conditions)
}

impl Draft {
    /// Answers that were given to other conditions lapse.
    pub fn set_conditions(&mut self, conditions: &Json) {
        if !self.value(KEY).means_the_same_as(conditions) {
            self.keys()
                .filter(|key| key.starts_with(ANSWER))
                .map(str::to_owned)
                .collect::<Vec<_>>()
                .iter()
                .for_each(|key| _ = self.store(key, Json::Null));
            self.store(KEY, conditions.clone());
        }
    }
}

pub(super) fn write(draft: &Draft, json: &mut Json) {
    let answer = |key: &str| Some((key.strip_prefix(ANSWER)?.to_owned(), Json::Bool(draft.text(key) == "true")));
    if !draft.value(KEY).is_null() {
        json.set(KEY, draft.value(KEY).clone());
        json.set(ANSWERS, Json::Object(draft.keys().filter_map(answer).collect()));
    }
}

pub(super) fn load(draft: &mut Draft, json: &Json) {
    draft.set_conditions(json.at(KEY));
    if let Json::Object(answers) = json.at(ANSWERS) {
        answers.iter().for_each(|(id, answer)| draft.set(&answer_key(id), &answer.to_cell()));
    }
}
