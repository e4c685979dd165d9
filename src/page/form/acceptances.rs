//! The doubts that the user has accepted. Each acceptance names the evidence that was shown, and holds for no other.
//!
//! Earlier releases stored a doubt's bare id, and a program may still give one. Such an acceptance is "unbound". It
//! counts for the input that it came with, is bound to the evidence of the first doubts that it settles, and is never
//! saved in a scenario as it is.

use super::Draft;
use super::fields::{CUTS, TRACK_FILE, VIEW, WAYPOINTS};
use crate::base::doubt::{self, Doubt};

/// The draft has one key for each entry of the scenario's `accepted_doubts`: this prefix, and then the entry.
pub(super) const ACCEPTED_PREFIX: &str = "@accepted.";

fn acceptance_key(acceptance: &str) -> String {
    [ACCEPTED_PREFIX, acceptance].concat()
}

/// The prefixes of the keys of the input that a kind of doubt is about.
fn doubted_key_prefixes(doubt_id: &str) -> &'static [&'static str] {
    match doubt_id {
        doubt::OFFICIAL_DISTANCE | doubt::POSITION_FIX => &["position."],
        doubt::PATTERN_GAP | doubt::CUT_REFERENCE => &[CUTS.key],
        doubt::HORIZON_CONSISTENCY => &["emission.horizon_", "carrier."],
        // "position.l" matches the latitude and the longitude.
        doubt::INLAND => &["position.l", WAYPOINTS, TRACK_FILE, VIEW],
        _ => &[WAYPOINTS, TRACK_FILE],
    }
}

/// Whether an acceptance names its evidence, rather than being a doubt's bare id.
fn is_bound(acceptance: &str) -> bool {
    doubt::id_from_acceptance(acceptance) != acceptance
}

impl Draft {
    /// All acceptances, bound or not, written as in a scenario's `accepted_doubts`.
    pub(super) fn acceptances(&self) -> Vec<String> {
        self.key_suffixes(ACCEPTED_PREFIX)
    }

    pub(super) fn bound_acceptances(&self) -> Vec<String> {
        self.acceptances().into_iter().filter(|acceptance| is_bound(acceptance)).collect()
    }

    pub(super) fn add_acceptance(&mut self, acceptance: &str) {
        self.put_raw(&acceptance_key(acceptance), "true".into());
    }

    pub(super) fn remove_acceptance(&mut self, acceptance: &str) {
        self.remove_raw(&acceptance_key(acceptance));
    }

    /// Removes the acceptances that were given for the earlier value at a key.
    pub(super) fn withdraw_acceptances_for(&mut self, changed_key: &str) {
        for acceptance in self.acceptances() {
            let prefixes = doubted_key_prefixes(doubt::id_from_acceptance(&acceptance));
            if prefixes.iter().any(|prefix| changed_key.starts_with(prefix)) {
                self.remove_acceptance(&acceptance);
            }
        }
    }

    /// Whether one of these doubts is accepted by its bare id.
    pub fn has_unbound_acceptance(&self, doubts: &[Doubt]) -> bool {
        doubts.iter().any(|doubt| !self.value(&acceptance_key(&doubt.id)).is_null())
    }

    /// Replaces each unbound acceptance by bound ones: one for each of the given doubts that has its id.
    pub fn bind_acceptances(&mut self, doubts: &[Doubt]) {
        let acceptances = self.acceptances();
        for doubt in doubts {
            if acceptances.contains(&doubt.id) {
                self.remove_acceptance(&doubt.id);
                self.add_acceptance(&doubt.acceptance());
            }
        }
    }
}
