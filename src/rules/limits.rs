//! Selects the limits that apply to a station from its rule sets.

use super::transmitter::Transmitter;
use crate::law::{Limit, RESOLUTION_902, RuleSet};

/// A limit that the station is held to.
#[derive(Clone, Copy, Debug)]
pub struct LimitInForce<'a> {
    pub limit: &'a Limit,
    /// The id of the rule set that the limit comes from.
    pub rule_set: &'static str,
    /// Whether the limit differs from band to band while the carrier's band is unknown. Such a limit still gets a
    /// finding, but its figures are those of an arbitrary band and must not be used.
    pub lacks_band: bool,
}

/// All the limits that apply to a transmitter, in the order in which their findings are listed.
pub(super) fn limits_in_force<'a>(transmitter: &Transmitter<'a>) -> Vec<LimitInForce<'a>> {
    let scenario = transmitter.scenario;
    let mut limits = Vec::new();
    for rule_set in scenario.rule_sets() {
        limits.extend(limits_from_rule_set(rule_set, transmitter));
        if let Some(limit) = &scenario.coordination_mask
            && rule_set.id == RESOLUTION_902.id
        {
            limits.push(LimitInForce { limit, rule_set: rule_set.id, lacks_band: false });
        }
    }
    limits
}

fn limits_from_rule_set<'a>(rule_set: &'a RuleSet, transmitter: &Transmitter) -> Vec<LimitInForce<'a>> {
    let mut limits = Vec::new();
    if let Some(carrier_band) = transmitter.band() {
        for band_rules in &rule_set.bands {
            if band_rules.band.is_none_or(|band| band.kind == carrier_band.kind) {
                for limit in &band_rules.limits {
                    limits.push(LimitInForce { limit, rule_set: rule_set.id, lacks_band: false });
                }
            }
        }
    } else if let Some((first_band, other_bands)) = rule_set.bands.split_first() {
        // The carrier's band is unknown, so only the limits that are the same in every band can be assessed.
        for limit in &first_band.limits {
            let differs_by_band = other_bands.iter().any(|other| !other.limits.contains(limit));
            limits.push(LimitInForce { limit, rule_set: rule_set.id, lacks_band: differs_by_band });
        }
    }
    limits
}
