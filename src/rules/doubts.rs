//! Which doubts a scenario raises, and what is withheld while one is open.

use super::finding::{Outcome, Ruling};
use super::situation::Situation;
use super::station::Station;
use crate::base::doubt::{self, Doubt};
use crate::base::figures;
use crate::scenario::Scenario;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Doubts {
    pub open: Vec<Doubt>,
    pub accepted: Vec<Doubt>,
}

impl Doubts {
    pub fn of(scenario: &Scenario, raised: impl Iterator<Item = Doubt>) -> Self {
        let (accepted, open) = raised.partition(|doubt| scenario.accepts(&doubt.id));
        Self { open, accepted }
    }
}

/// The fields that an edited example has left, among those that are judged.
fn left_over<'a>(station: &Station<'a>) -> impl Iterator<Item = &'a String> {
    let unused = if station.track_doubts.is_some() { "position" } else { "waypoints" };
    let edited = station.scenario.example.iter().filter(|example| example.is_edited);
    edited.flat_map(|example| &example.fields).filter(move |field| !field.starts_with(unused))
}

/// Those about the input as a whole.
pub(super) fn of_input(station: &Station) -> impl Iterator<Item = Doubt> {
    let example = left_over(station).next().map(|first| Doubt::new(doubt::EXAMPLE, msg!("doubt-left-over")).at(first));
    station.scenario.doubts.iter().cloned().chain(example)
}

/// Those that hold wherever the ship is.
pub fn of_station(station: &Station) -> impl Iterator<Item = Doubt> {
    let hole = station.transmitter.radiation().ok().and_then(|radiation| radiation.hole.as_ref()).map(|hole| {
        let [from, to] = hole.range_deg.map(figures::deg);
        let message = if hole.cut.is_empty() {
            msg!("doubt-hole", from, to)
        } else {
            msg!("doubt-hole-in", cut = hole.cut, from, to)
        };
        Doubt::new(doubt::PATTERN_GAP, message).at("emission.pattern.cuts")
    });
    of_input(station).chain(station.track_doubts.into_iter().flatten().cloned()).chain(hole)
}

pub fn of_place(situation: &Situation) -> impl Iterator<Item = Doubt> {
    let inland =
        situation.nearby.inland.as_ref().map(|inland| {
            Doubt::new(doubt::INLAND, msg!("doubt-inland", country = inland.name)).at("position.lat_deg")
        });
    official_distance(situation).into_iter().chain(inland)
}

pub fn official_distance(situation: &Situation) -> Option<Doubt> {
    let each = situation.overstated.iter().map(|far| {
        msg!(
            "doubt-official-is-farther",
            state = far.state.name(),
            official = figures::down(far.official_km, 1),
            ours = figures::down(far.our_km, 1)
        )
    });
    let message = Some(figures::sentences(&each.collect::<Vec<_>>())).filter(|message| !message.is_empty())?;
    Some(Doubt::new(doubt::OFFICIAL_DISTANCE, message).at("position.official_distances"))
}

/// A pass that rests on an example's value is not the user's. Its figures stay.
pub fn withhold(station: &Station, ruling: &mut Ruling) {
    if ruling.outcome != Outcome::Pass || station.scenario.accepts(doubt::EXAMPLE) {
        return;
    }
    let is_behind = |field: &String| {
        ruling.field.as_ref() == Some(field) || ruling.check.rests_on.iter().any(|start| field.starts_with(start))
    };
    if left_over(station).any(is_behind) {
        (ruling.outcome, ruling.messages) = (Outcome::NotAssessed, vec![msg!("doubt-rests-on-example")]);
    }
}
