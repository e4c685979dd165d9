//! Which limits of its rule sets apply to a station.

use super::transmitter::Transmitter;
use crate::law::{Limit, RESOLUTION_902, RuleSet};

/// A limit that the station is held to.
#[derive(Clone, Copy, Debug)]
pub struct LimitInForce<'a> {
    pub limit: &'a Limit,
    /// The id of its rule set.
    pub rule_set: &'static str,
    /// The limit differs from band to band, and the carrier's band is not known. It has a finding, but its figures
    /// are those of an arbitrary band and must not be used.
    pub lacks_band: bool,
}

/// In the order in which their findings are listed.
pub(super) fn in_force<'a>(transmitter: &Transmitter<'a>) -> Vec<LimitInForce<'a>> {
    let scenario = transmitter.scenario;
    let mut limits = Vec::new();
    for rule_set in scenario.rule_sets() {
        limits.extend(of_rule_set(rule_set, transmitter));
        if let Some(limit) = &scenario.coordination_mask
            && rule_set.id == RESOLUTION_902.id
        {
            limits.push(LimitInForce { limit, rule_set: rule_set.id, lacks_band: false });
        }
    }
    limits
}

fn of_rule_set<'a>(rule_set: &'a RuleSet, transmitter: &Transmitter) -> Vec<LimitInForce<'a>> {
    let in_force = |limit, lacks_band| LimitInForce { limit, rule_set: rule_set.id, lacks_band };
    if let Some(carrier_band) = transmitter.band() {
        let bands = rule_set.bands.iter().filter(|rules| rules.band.is_none_or(|band| band.kind == carrier_band.kind));
        return bands.flat_map(|rules| &rules.limits).map(|limit| in_force(limit, false)).collect();
    }
    let Some((first, others)) = rule_set.bands.split_first() else { return Vec::new() };
    let differs_by_band = |limit: &Limit| others.iter().any(|other| !other.limits.contains(limit));
    first.limits.iter().map(|limit| in_force(limit, differs_by_band(limit))).collect()
}
