//! The doubts that the user has accepted. Each acceptance names the evidence that was shown, and holds for no other.
//!
//! Earlier releases stored a doubt's bare id, and a program may still give one. Such an acceptance is "unbound". It
//! counts for the input that it came with, is bound to the evidence of the first doubts that it settles, and is never
//! saved in a scenario as it is.

use super::Draft;
use super::fields::{CUTS, TRACK_FILE, VIEW, WAYPOINTS};
use crate::base::doubt::{self, Doubt};
use crate::base::json::Json;

/// Before an entry of the scenario's `accepted_doubts`.
const ACCEPTED: &str = "@accepted.";

/// The starts of the keys of the input that a kind of doubt is about.
fn inputs_of(doubt_id: &str) -> &'static [&'static str] {
    match doubt_id {
        doubt::OFFICIAL_DISTANCE | doubt::POSITION_FIX => &["position."],
        doubt::PATTERN_GAP | doubt::CUT_REFERENCE => &[CUTS.key],
        doubt::HORIZON_CONSISTENCY => &["emission.horizon_", "carrier."],
        doubt::INLAND => &["position.l", WAYPOINTS, TRACK_FILE, VIEW],
        _ => &[WAYPOINTS, TRACK_FILE],
    }
}

fn is_bound(acceptance: &str) -> bool {
    doubt::id_of(acceptance) != acceptance
}

impl Draft {
    /// As they stand in a scenario's `accepted_doubts`.
    pub(super) fn acceptances(&self) -> Vec<String> {
        self.keys_after(ACCEPTED)
    }

    pub(super) fn bound_acceptances(&self) -> Vec<String> {
        self.acceptances().into_iter().filter(|acceptance| is_bound(acceptance)).collect()
    }

    pub(super) fn add_acceptance(&mut self, acceptance: &str) {
        self.store(&[ACCEPTED, acceptance].concat(), "true".into());
    }

    pub(super) fn remove_acceptance(&mut self, acceptance: &str) {
        self.store(&[ACCEPTED, acceptance].concat(), Json::Null);
    }

    /// Removes the acceptances that were given for the earlier value at a key.
    pub(super) fn lapse_acceptances(&mut self, changed_key: &str) {
        for acceptance in self.acceptances() {
            if inputs_of(doubt::id_of(&acceptance)).iter().any(|start| changed_key.starts_with(start)) {
                self.remove_acceptance(&acceptance);
            }
        }
    }

    /// Whether one of these doubts is accepted by its bare id.
    pub fn has_unbound_acceptance(&self, doubts: &[Doubt]) -> bool {
        doubts.iter().any(|doubt| !self.value(&[ACCEPTED, &doubt.id].concat()).is_null())
    }

    /// Replaces each bare id by acceptances of those of the doubts that have it.
    pub fn bind_acceptances(&mut self, doubts: &[Doubt]) {
        let acceptances = self.acceptances();
        for doubt in doubts.iter().filter(|doubt| acceptances.contains(&doubt.id)) {
            self.remove_acceptance(&doubt.id);
            self.add_acceptance(&doubt.acceptance());
        }
    }
}
