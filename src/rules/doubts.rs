//! Which doubts a scenario raises, and what is withheld while one is open.

use super::consistency;
use super::finding::{FindingData, Outcome};
use super::pointing::HorizonLimit;
use super::situation::Situation;
use super::station::Station;
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::scenario::{ExampleOrigin, Scenario};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Doubts {
    pub open: Vec<Doubt>,
    pub accepted: Vec<Doubt>,
}

impl Doubts {
    pub fn of(scenario: &Scenario, raised: Vec<Doubt>) -> Self {
        let (accepted, open) = raised.into_iter().partition(|doubt| scenario.accepts(doubt));
        Self { open, accepted }
    }
}

/// The fields that an edited example has left, among those that are judged.
fn left_over<'a>(station: &Station<'a>) -> impl Iterator<Item = &'a String> {
    let unused = if station.track.is_some() { "position" } else { "waypoints" };
    let edited = station.scenario.example.iter().filter(|example| example.is_edited);
    edited.flat_map(|example| &example.fields).filter(move |field| !field.starts_with(unused))
}

fn example_evidence(station: &Station) -> Digest {
    ExampleOrigin::evidence(station.scenario.example.as_ref().map_or(&[], |example| &example.fields))
}

/// Those about the input as a whole.
pub(super) fn of_input(station: &Station) -> Vec<Doubt> {
    let mut doubts = station.scenario.doubts.clone();
    if let Some(first) = left_over(station).next() {
        doubts.push(Doubt::new(doubt::EXAMPLE, msg!("doubt-left-over")).at(first).about(example_evidence(station)));
    }
    doubts
}

/// Those about the input, the track and the levels. The limits are those that apply only where the ship is or goes.
pub fn of_station(station: &Station, local_limits: &[HorizonLimit]) -> Vec<Doubt> {
    let mut doubts = of_input(station);
    doubts.extend_from_slice(station.track_doubts());
    if let Ok(radiation) = station.transmitter.radiation() {
        doubts.extend_from_slice(&radiation.doubts);
    }
    let mut limits = station.horizon_limits().chain(local_limits.iter().copied());
    doubts.extend(limits.find_map(|limit| consistency::doubt(station.scenario, limit.level)));
    doubts
}

pub fn of_place(situation: &Situation) -> Vec<Doubt> {
    let mut doubts = Vec::from_iter(official_distance(situation));
    if let Some(inland) = &situation.nearby.inland {
        let doubt = Doubt::new(doubt::INLAND, msg!("doubt-inland", country = inland.name));
        doubts.push(doubt.at("position.lat_deg").about(situation.place_evidence()));
    }
    doubts
}

pub fn official_distance(situation: &Situation) -> Option<Doubt> {
    let each = situation.overstated.iter().map(|far| {
        msg!(
            "doubt-official-is-farther",
            state = far.state.name(),
            official = display::rounded_down(far.official_km, 1),
            ours = display::rounded_down(far.our_km, 1)
        )
    });
    let message = Some(display::sentences(&each.collect::<Vec<_>>())).filter(|message| !message.is_empty())?;
    Some(
        Doubt::new(doubt::OFFICIAL_DISTANCE, message)
            .at("position.official_distances")
            .about(situation.distance_evidence()),
    )
}

/// A pass that rests on an example's value is not the user's. Its figures stay.
pub fn withhold(station: &Station, ruling: &mut FindingData) {
    let is_behind = |field: &String| {
        ruling.field.as_ref() == Some(field) || ruling.requirement.rests_on.iter().any(|start| field.starts_with(start))
    };
    if ruling.outcome == Outcome::Pass
        && left_over(station).any(is_behind)
        && !station.scenario.accepts_evidence(doubt::EXAMPLE, example_evidence(station))
    {
        (ruling.outcome, ruling.messages) = (Outcome::NotAssessed, vec![msg!("doubt-rests-on-example")]);
    }
}
