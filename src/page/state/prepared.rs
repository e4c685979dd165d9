//! The input with its station worked out, so that findings, charts and readouts share that work.

use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::page::form::FormInput;
use crate::rules::Station;

self_cell::self_cell!(
    /// A `Station` borrows its scenario, so the two are kept together in one self-referential cell.
    pub struct PreparedInput {
        owner: FormInput,
        #[covariant]
        dependent: Station,
    }
);

impl PreparedInput {
    pub fn input(&self) -> &FormInput {
        self.borrow_owner()
    }

    pub fn station(&self) -> &Station<'_> {
        self.borrow_dependent()
    }

    /// Whether the two differ at most in the `station` section, which has the vessel's name and other details that no
    /// rule reads. Besides the JSON, this compares all that the form adds to the scenario.
    pub fn gives_same_voyages_as(&self, other: &Self) -> bool {
        let ours = &self.input().scenario;
        let theirs = &other.input().scenario;
        sections_for_rules(&self.input().json).eq(sections_for_rules(&other.input().json))
            && ours.problems == theirs.problems
            && ours.accepted_doubts == theirs.accepted_doubts
            && ours.unused_entry_labels == theirs.unused_entry_labels
            && ours.now.map(Timestamp::midnight) == theirs.now.map(Timestamp::midnight)
    }
}

fn sections_for_rules(scenario: &Json) -> impl Iterator<Item = &(String, Json)> {
    let sections = match scenario {
        Json::Object(sections) => sections.as_slice(),
        _ => &[],
    };
    sections.iter().filter(|(key, _)| key != "station")
}
