//! Annex 1, items 4 and 5: the finding on the minimum distance from the coast.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::MhzRange;
use crate::coast::CountryCode;
use crate::rules::areas::{CoastDistance, CoastalStrip, Extent};
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;

/// The outcome is that of the strip along the coast and of the land behind it, whichever is worse.
pub fn ruling(check: Requirement, outcome: Outcome, km: f64, situation: &Situation) -> FindingData {
    let mut inland_areas = situation.areas.iter().filter(|status| status.area.extent == Extent::Inland);
    if let Some(inland) = &situation.nearby.inland
        && inland_areas.any(|status| situation.outcome_in(status) != Outcome::Pass)
    {
        let remedy = msg!("coast-ask-country", states = CountryCode::names(&inland.states));
        return check.finds(outcome, msg!("coast-inland", country = inland.name)).remedy(remedy).field(POSITION.field);
    }

    let agreed_states = situation.agreements.states();
    let mut ruling = if outcome == Outcome::Conditional {
        FindingData { remedies: remedies(situation), ..check.says(outcome, what_is_needed(situation, km)) }
    } else if agreed_states.is_empty() {
        check.finds(outcome, msg!("coast-clear", km))
    } else {
        check.finds(outcome, msg!("coast-covered", states = CountryCode::names(&agreed_states), km))
    };
    let deciding = deciding_coast(situation);
    if let Some(row) = deciding.filter(|_| outcome == Outcome::Pass && !agreed_states.is_empty()) {
        ruling.messages.push(msg!("coast-nearest-not-covered", name = row.place_name()));
    }
    ruling.messages.extend(situation.agreements.not_applicable.iter().map(|(state, reason)| reason.message(*state)));

    let shown = situation.nearby.coasts.iter().filter(|row| row.may_be_in_range() || Some(*row) == deciding);
    let ruling = ruling.working(shown.map(step).collect()).field(POSITION.field);
    match deciding {
        Some(row) => ruling.measured(row.distance_km, km, row.distance_km - km, "km"),
        None => FindingData { limit: Some(km), unit: Some("km".into()), ..ruling },
    }
}

/// The nearest coast that is concerned and that no agreement covers. One that may be in range comes first.
pub fn deciding_coast<'a>(situation: &'a Situation) -> Option<&'a CoastDistance> {
    let is_open = |row: &&CoastDistance| row.counts() && row.concerned && !situation.agreements.covers(row.state);
    let open = || situation.nearby.coasts.iter().filter(is_open);
    open().find(|row| row.may_be_in_range()).or_else(|| open().next())
}

fn what_is_needed(situation: &Situation, km: f64) -> Vec<Message> {
    let mut messages = Vec::new();
    let needed = situation.agreements_needed();
    if !needed.is_empty() {
        messages.push(msg!("coast-needs-agreement", states = CountryCode::names(&needed), km));
    }
    let doubtful = situation.check_chart();
    if !doubtful.is_empty() {
        messages.push(msg!("coast-needs-chart", states = CountryCode::names(&doubtful), km));
    }
    messages
}

fn remedies(situation: &Situation) -> Vec<Message> {
    let needed = situation.agreements_needed();
    let mut remedies = vec![if needed.is_empty() { msg!("coast-chart-or-move") } else { msg!("coast-agree-or-move") }];
    if needed.contains(&CountryCode::UNLABELLED) {
        remedies.push(msg!("coast-find-owner"));
    }
    let free = free_sub_bands(situation);
    if !free.is_empty() {
        remedies.push(msg!("coast-free-here", ranges = display::ghz_ranges(&free)));
    }
    remedies
}

/// Frequencies of the band in which nobody's agreement is needed here.
pub fn free_sub_bands(situation: &Situation) -> Vec<MhzRange> {
    let nearby = &situation.nearby;
    let is_known = nearby.limit_km.is_ok() && nearby.inland.is_none() && !situation.has_doubtful_distance();
    match situation.station.areas.minimum_distance().and_then(CoastalStrip::concern_table) {
        Some(table) if is_known => table.frequencies_outside(situation.sub_bands_to_settle(|_| true)),
        _ => Vec::new(),
    }
}

fn step(row: &CoastDistance) -> Message {
    let (name, distance, reason) = (row.place_name(), row.written_distance(), row.reason);
    if row.concerned {
        msg!("coast-step-concerned", name, distance, reason)
    } else {
        msg!("coast-step-spared", name, distance, reason)
    }
}
