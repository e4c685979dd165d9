//! Annex 1, items 4 and 5: the finding on the minimum distance from the coast.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::MhzRange;
use crate::coast::CountryCode;
use crate::rules::areas::{CoastDistance, CoastalStrip, Extent};
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;

/// The finding on the minimum distance, which is `limit_km`. `outcome` must be the worse of the outcomes for the strip
/// along the coast and for the land behind it.
pub fn finding(requirement: Requirement, outcome: Outcome, limit_km: f64, situation: &Situation) -> FindingData {
    let mut inland_areas = situation.areas.iter().filter(|status| status.area.extent == Extent::Inland);
    if let Some(inland) = &situation.nearby.inland
        && inland_areas.any(|status| situation.area_outcome(status) != Outcome::Pass)
    {
        return requirement
            .finding(outcome, msg!("coast-inland", country = inland.name))
            .with_remedy(msg!("coast-ask-country", states = CountryCode::join_names(&inland.states)))
            .with_field(POSITION.field);
    }

    let agreed_states = situation.agreements.states();
    let mut finding = if outcome == Outcome::Conditional {
        let messages = condition_messages(situation, limit_km);
        FindingData { remedies: remedies(situation), ..requirement.finding_with_messages(outcome, messages) }
    } else if agreed_states.is_empty() {
        requirement.finding(outcome, msg!("coast-clear", km = limit_km))
    } else {
        requirement
            .finding(outcome, msg!("coast-covered", states = CountryCode::join_names(&agreed_states), km = limit_km))
    };
    let deciding = deciding_coast(situation);
    if outcome == Outcome::Pass
        && !agreed_states.is_empty()
        && let Some(coast) = deciding
    {
        finding.messages.push(msg!("coast-nearest-not-covered", name = coast.place_name()));
    }
    for (state, reason) in &situation.agreements.not_applicable {
        finding.messages.push(reason.message(*state));
    }

    let shown_coasts =
        situation.nearby.coasts.iter().filter(|coast| coast.may_be_in_range() || Some(*coast) == deciding);
    let finding = finding.with_calculation(shown_coasts.map(coast_step).collect()).with_field(POSITION.field);
    match deciding {
        Some(coast) => finding.with_measurement(coast.distance_km, limit_km, coast.distance_km - limit_km, "km"),
        None => FindingData { limit: Some(limit_km), unit: Some("km".into()), ..finding },
    }
}

/// The coast whose distance the finding reports: the nearest one that is concerned and that no agreement covers. A
/// coast that may be in range is preferred to a nearer one that is not.
pub fn deciding_coast<'a>(situation: &'a Situation) -> Option<&'a CoastDistance> {
    let mut nearest_out_of_range = None;
    for coast in &situation.nearby.coasts {
        if !coast.is_effective() || !coast.concerned || situation.agreements.covers(coast.state) {
            continue;
        }
        if coast.may_be_in_range() {
            return Some(coast);
        }
        if nearest_out_of_range.is_none() {
            nearest_out_of_range = Some(coast);
        }
    }
    nearest_out_of_range
}

/// Says which States must agree, and for which States an official chart must be checked.
fn condition_messages(situation: &Situation, limit_km: f64) -> Vec<Message> {
    let mut messages = Vec::new();
    let states_in_range = situation.agreements_needed();
    if !states_in_range.is_empty() {
        messages.push(msg!("coast-needs-agreement", states = CountryCode::join_names(&states_in_range), km = limit_km));
    }
    let states_to_check = situation.states_to_check_on_chart();
    if !states_to_check.is_empty() {
        messages.push(msg!("coast-needs-chart", states = CountryCode::join_names(&states_to_check), km = limit_km));
    }
    messages
}

/// The remedies for a conditional outcome.
fn remedies(situation: &Situation) -> Vec<Message> {
    let states_in_range = situation.agreements_needed();
    let mut remedies = Vec::new();
    if states_in_range.is_empty() {
        remedies.push(msg!("coast-chart-or-move"));
    } else {
        remedies.push(msg!("coast-agree-or-move"));
    }
    if states_in_range.contains(&CountryCode::UNLABELLED) {
        remedies.push(msg!("coast-find-owner"));
    }
    let free_ranges = free_sub_bands(situation);
    if !free_ranges.is_empty() {
        remedies.push(msg!("coast-free-here", ranges = display::ghz_ranges(&free_ranges)));
    }
    remedies
}

/// The frequencies of the band at which no State's agreement is needed at this place. The list is empty if the place
/// is inland, unknown or in doubt.
pub fn free_sub_bands(situation: &Situation) -> Vec<MhzRange> {
    let nearby = &situation.nearby;
    let is_known_at_sea =
        nearby.minimum_distance_km.is_ok() && nearby.inland.is_none() && !situation.has_doubtful_distance();
    match situation.station.areas.minimum_distance_strip().and_then(CoastalStrip::concern_table) {
        Some(table) if is_known_at_sea => table.frequencies_outside(situation.sub_bands_needing_agreement(|_| true)),
        _ => Vec::new(),
    }
}

/// The step of the calculation that gives the distance to one coast, and why it is or is not concerned.
fn coast_step(coast: &CoastDistance) -> Message {
    let name = coast.place_name();
    let distance = coast.distance_text();
    let reason = coast.reason;
    if coast.concerned {
        msg!("coast-step-concerned", name, distance, reason)
    } else {
        msg!("coast-step-spared", name, distance, reason)
    }
}
