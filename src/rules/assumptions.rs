//! Lists the assumptions that a pass depends on, so that they can be shown beside the verdict.

use super::doubts::Doubts;
use super::finding::Verdict;
use super::station::Station;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::ratio_to_db;
use crate::coast::CountryCode;
use crate::scenario::{CarrierWidth, Scenario};

/// The widest roll-off factor in common use.
const WIDEST_ROLL_OFF: f64 = 0.35;

/// The facts about a position or a voyage that decide, together with the station, which assumptions are made.
pub struct AssumptionContext<'a> {
    pub doubts: &'a Doubts,
    /// The States in whose territorial sea the ship is.
    pub territorial_sea_states: &'a [CountryCode],
    /// How far the main carrier's levels may rise before a limit is exceeded.
    pub headroom_db: Option<f64>,
    /// The assumptions that the caller has already found. They are listed before the others.
    pub caller_assumptions: Vec<Message>,
}

/// Lists the assumptions behind a verdict. A non-compliant or incomplete verdict assumes nothing, but the list still
/// says so if the input is an unedited example.
pub fn list_assumptions(station: &Station, verdict: Verdict, context: AssumptionContext) -> Vec<Message> {
    let scenario = station.scenario;
    let mut assumptions = Vec::new();
    if scenario.example.as_ref().is_some_and(|example| !example.is_edited) {
        assumptions.push(msg!("doubt-is-example"));
    }
    if verdict < Verdict::Conditional {
        return assumptions;
    }

    assumptions.extend(context.caller_assumptions);
    if !context.territorial_sea_states.is_empty() {
        assumptions
            .push(msg!("doubt-territorial-sea", states = CountryCode::join_names(context.territorial_sea_states)));
    }
    if let Ok(radiation) = station.transmitter.radiation()
        && !radiation.envelopes.is_empty()
    {
        let names: Vec<_> = radiation.envelopes.iter().map(|envelope| envelope.name()).collect();
        assumptions.push(msg!("doubt-under-envelope", name = display::list(&names)));
    }
    assumptions.extend(flat_carrier_assumption(station, context.headroom_db));
    if !scenario.beams.is_empty() {
        assumptions.push(msg!("doubt-main-carrier-only"));
    }
    if !scenario.unused_entry_labels.is_empty() {
        assumptions
            .push(msg!("doubt-unused-entries", entries = scenario.unused_entry_labels.join(t!("format-list-gap"))));
    }
    if !context.doubts.accepted.is_empty() {
        assumptions.push(msg!("doubt-on-accepted-doubts"));
    }
    assumptions
}

/// A total power is spread evenly over a flat carrier, but a real carrier with a roll-off is denser in its middle.
/// Returns a message that says so if the difference could use up the headroom.
fn flat_carrier_assumption(station: &Station, headroom_db: Option<f64>) -> Option<Message> {
    let feed_level = station.transmitter.radiation().ok()?.feed_level.ok()?;
    let is_total_power = !feed_level.is_density();
    let is_flat = matches!(station.scenario.carrier.width, CarrierWidth::Flat { .. });
    let roll_off_db = ratio_to_db(1.0 + WIDEST_ROLL_OFF);
    if is_total_power && is_flat && headroom_db? < roll_off_db {
        return Some(msg!("doubt-flat-carrier", db = display::rounded(roll_off_db, 1)));
    }
    None
}

/// Says which date the assessment is for. Returns `None` if the scenario has no date, or if it is known to be today.
pub fn date_assumption(scenario: &Scenario) -> Option<Message> {
    let date = scenario.date?.first;
    let is_today = scenario.now.is_some_and(|now| now.midnight() == date.midnight());
    if is_today {
        return None;
    }
    Some(msg!("doubt-other-date", date = date.to_date_string()))
}
