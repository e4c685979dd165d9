//! What a pass takes on trust. The verdict itself says so.

use super::doubts::Doubts;
use super::finding::Verdict;
use super::station::Station;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::decibels;
use crate::coast::CountryCode;
use crate::scenario::{CarrierWidth, Scenario};

/// The widest in common use.
const ROLL_OFF: f64 = 0.35;

/// What the place adds to those of the station.
pub struct AssumptionContext<'a> {
    pub doubts: &'a Doubts,
    /// The States in whose territorial sea the ship is.
    pub inshore: &'a [CountryCode],
    pub headroom_db: Option<f64>,
    pub own: Vec<Message>,
}

/// A verdict that forbids or proves nothing assumes nothing. It may still be an example's.
pub fn of(station: &Station, verdict: Verdict, setting: AssumptionContext) -> Vec<Message> {
    let is_example = station.scenario.example.as_ref().is_some_and(|example| !example.is_edited);
    let mut all: Vec<Message> = is_example.then(|| msg!("doubt-is-example")).into_iter().collect();
    if verdict < Verdict::Conditional {
        return all;
    }
    all.extend(setting.own);
    all.extend(
        (!setting.inshore.is_empty())
            .then(|| msg!("doubt-territorial-sea", states = CountryCode::names(setting.inshore))),
    );
    let envelopes = station.transmitter.radiation().map(|radiation| &radiation.envelopes[..]).unwrap_or_default();
    let names: Vec<_> = envelopes.iter().map(|envelope| envelope.name()).collect();
    all.extend((!names.is_empty()).then(|| msg!("doubt-under-envelope", name = display::list(&names))));

    let spreads_power = station
        .transmitter
        .radiation()
        .is_ok_and(|radiation| radiation.feed.is_ok_and(|feed| feed.per_khz.is_infinite()));
    let hidden_db = decibels(1.0 + ROLL_OFF);
    if spreads_power
        && matches!(station.scenario.carrier.width, CarrierWidth::Flat { .. })
        && setting.headroom_db.is_some_and(|db| db < hidden_db)
    {
        all.push(msg!("doubt-flat-carrier", db = display::rounded(hidden_db, 1)));
    }
    if !station.scenario.beams.is_empty() {
        all.push(msg!("doubt-main-carrier-only"));
    }
    if !station.scenario.unused_entries.is_empty() {
        all.push(msg!("doubt-unused-entries", entries = station.scenario.unused_entries.join(t!("format-list-gap"))));
    }
    all.extend((!setting.doubts.accepted.is_empty()).then(|| msg!("doubt-on-accepted-doubts")));
    all
}

/// Says which date was judged by, unless the scenario has none or it is known to be today's.
pub fn other_date(scenario: &Scenario) -> Option<Message> {
    let date = scenario.date?.first;
    let is_today = scenario.now.is_some_and(|now| now.midnight() == date.midnight());
    (!is_today).then(|| msg!("doubt-other-date", date = date.to_date()))
}
