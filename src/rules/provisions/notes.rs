//! The notes: findings that inform the user, and that neither pass nor fail.

use crate::antenna::SideLobeEnvelope;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::{Band, Level};
use crate::coast::CountryCode;
use crate::law::resolution_902::SHIP_STATION_EIRP;
use crate::law::{self, FindingId};
use crate::rules::areas::CoastDistance;
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::situation::Situation;
use crate::rules::station::Station;
use crate::scenario::{Emission, Pattern};

/// Declared figures are rounded, so the e.i.r.p. and the density contradict each other only if they differ by more.
const CONTRADICTION_DB: f64 = 0.5;

/// The note that the declared e.i.r.p. and density toward the horizon disagree. It casts doubt on the input.
pub const HORIZON_LEVELS_DISAGREE: FindingId = FindingId("horizon_consistency");
/// The note that a typed official distance is much longer than the one we measure. It casts doubt on the input.
pub const OFFICIAL_DISTANCE_TOO_LONG: FindingId = FindingId("official_distance");

/// All the notes that apply, in the order in which they are listed.
pub fn findings(situation: &Situation) -> Vec<FindingData> {
    let mut notes = input_notes(situation);
    notes.extend(coast_notes(situation));
    notes.extend(station_notes(situation.station));
    notes
}

/// Makes a note. `clause` is the id of the message that cites the clause.
fn note(id: FindingId, clause: &'static str, message: Message) -> FindingData {
    Requirement::new(id, clause).finding(Outcome::Note, message)
}

/// The notes on the levels and distances that the user gave.
fn input_notes(situation: &Situation) -> Vec<FindingData> {
    let station = situation.station;
    let mut notes = Vec::new();
    if let Some(message) = contradiction_message(station) {
        notes.push(note(HORIZON_LEVELS_DISAGREE, "clause-annex-2", message));
    }
    if let Some(message) = reference_pattern_message(station) {
        notes.push(note(FindingId("reference_pattern"), "clause-annex-2", message));
    }
    if let Ok(radiation) = station.transmitter.radiation()
        && let Some(step) = &radiation.wide_step
    {
        let message =
            msg!("note-wide-step", from = display::deg(step.range.start_deg), to = display::deg(step.range.end_deg));
        notes.push(note(FindingId("envelope"), "clause-annex-2", message));
    }
    if let Some(doubt) = doubts::official_distance_doubt(situation) {
        notes.push(note(OFFICIAL_DISTANCE_TOO_LONG, "clause-item-4", msg!("doubt-quoted", message = doubt.message)));
    }
    notes
}

/// The notes on the coasts around the ship.
fn coast_notes(situation: &Situation) -> Vec<FindingData> {
    let nearby = &situation.nearby;
    let mut notes = Vec::new();
    if let Some(states) = sorted_list(nearby.territorial_sea_states().iter().map(|state| state.name())) {
        let message = msg!("note-territorial-sea", nm = law::TERRITORIAL_SEA_NM, states);
        notes.push(note(FindingId("territorial_sea"), "clause-item-10", message));
    }
    if nearby.minimum_distance_km.is_err() {
        return notes;
    }

    let coasts_in_range = || nearby.coasts.iter().filter(|coast| coast.may_be_in_range());
    if let Some(states) = state_list(coasts_in_range().filter(|coast| coast.concerned)) {
        notes.push(note(FindingId("coastal_powers"), "clause-item-10", msg!("note-coastal-powers", states)));
    }
    if let Some(names) = sorted_list(coasts_in_range().filter_map(|coast| coast.disputed.as_deref())) {
        notes.push(note(FindingId("disputed_land"), "clause-item-4", msg!("note-disputed", names)));
    }
    if coasts_in_range().any(|coast| coast.state == CountryCode::ANTARCTICA) {
        notes.push(note(FindingId("antarctica"), "clause-item-4", msg!("note-antarctica")));
    }
    let edition = situation.station.scenario.edition;
    let is_in_5_457b = |state: CountryCode| edition.no_5_457b.iter().any(|list| state.is_listed_in(list));
    if let Some(states) = state_list(coasts_in_range().filter(|coast| is_in_5_457b(coast.state))) {
        notes.push(note(FindingId("secondary_service"), "clause-5-457b", msg!("note-secondary", states)));
    }
    notes
}

/// The notes on the legal status of the station.
fn station_notes(station: &Station) -> Vec<FindingData> {
    let mut notes = Vec::new();
    if station.scenario.position.is_fixed_point {
        notes.push(note(FindingId("fixed_point"), "clause-noting-b", msg!("note-fixed-point")));
    } else {
        notes.push(note(FindingId("reception_unprotected"), "clause-item-3", msg!("note-reception")));
    }
    notes.push(note(FindingId("licensing_duty"), "clause-item-1", msg!("note-licensing-duty")));

    let is_ku_band = station.transmitter.band().is_some_and(|band| band.kind == Band::Ku);
    let may_exceed_threshold = station.transmitter.on_axis_eirp_dbw().is_none_or(|dbw| dbw > SHIP_STATION_EIRP.0);
    if is_ku_band && may_exceed_threshold {
        let message = msg!("note-ship-station", dbw = SHIP_STATION_EIRP.0);
        notes.push(note(FindingId("ship_station"), "clause-5-506a", message));
    }
    notes
}

/// Writes names as a sorted list without repeats. Returns `None` if there are no names.
fn sorted_list<'a>(names: impl Iterator<Item = &'a str>) -> Option<String> {
    let mut names: Vec<_> = names.collect();
    if names.is_empty() {
        return None;
    }
    names.sort();
    names.dedup();
    Some(display::list(&names))
}

/// Writes the States of some coasts as a list. Returns `None` if there are no coasts.
fn state_list<'a>(coasts: impl Iterator<Item = &'a CoastDistance>) -> Option<String> {
    sorted_list(coasts.map(|coast| coast.state.name()))
}

/// Says so if the declared density toward the horizon implies another e.i.r.p. than the declared one.
fn contradiction_message(station: &Station) -> Option<Message> {
    let Some(Emission::Declared(declared)) = &station.scenario.emission else { return None };
    let stated_dbw = declared.horizon_eirp?.0;
    let implied_dbw =
        Level::from(declared.horizon_density?).total_power(station.transmitter.carrier_bandwidth_khz())?.0;
    if (stated_dbw - implied_dbw).abs() > CONTRADICTION_DB {
        return Some(msg!("note-contradiction", implied = display::db(implied_dbw), stated = display::db(stated_dbw)));
    }
    None
}

/// Says which reference envelopes the levels come from, and whether one stands in for the envelope that was chosen.
fn reference_pattern_message(station: &Station) -> Option<Message> {
    let Pattern::Reference { envelope: chosen, .. } = station.transmitter.computed_emission()?.pattern.as_ref()? else {
        return None;
    };
    let used_envelopes = &station.transmitter.radiation().ok()?.envelopes;
    let name = sorted_list(used_envelopes.iter().map(|envelope| envelope.name()))?;
    if used_envelopes.iter().any(|envelope| envelope != chosen) {
        Some(msg!("note-stands-in", used = SideLobeEnvelope::S465.name(), wanted = chosen.name(), name))
    } else {
        Some(msg!("note-envelope", name))
    }
}
