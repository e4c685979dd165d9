//! Collects the doubts that a scenario raises, and withholds passes that depend on the values of an example.

use super::consistency;
use super::finding::{FindingData, Outcome};
use super::pointing::HorizonLimit;
use super::situation::Situation;
use super::station::Station;
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::scenario::{ExampleOrigin, Scenario};

/// The doubts that were raised, divided by whether the user has accepted them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Doubts {
    /// The doubts that still prevent a pass.
    pub open: Vec<Doubt>,
    pub accepted: Vec<Doubt>,
}

impl Doubts {
    /// Divides doubts into those that a scenario accepts and those that stay open.
    pub fn new(scenario: &Scenario, raised: Vec<Doubt>) -> Self {
        let (accepted, open) = raised.into_iter().partition(|doubt| scenario.accepts_doubt(doubt));
        Self { open, accepted }
    }
}

/// The paths of the assessed fields that still hold an example's value, although the user has edited other fields.
fn leftover_example_fields<'a>(station: &Station<'a>) -> impl Iterator<Item = &'a String> {
    let unused_section = if station.track.is_some() { "position" } else { "waypoints" };
    let fields: &[String] = match &station.scenario.example {
        Some(example) if example.is_edited => &example.fields,
        _ => &[],
    };
    fields.iter().filter(move |field| !field.starts_with(unused_section))
}

fn example_evidence(station: &Station) -> Digest {
    ExampleOrigin::evidence(station.scenario.example.as_ref().map_or(&[], |example| &example.fields))
}

/// The doubts about the input as a whole.
pub(super) fn input_doubts(station: &Station) -> Vec<Doubt> {
    let mut doubts = station.scenario.doubts.clone();
    if let Some(field) = leftover_example_fields(station).next() {
        doubts.push(
            Doubt::new(doubt::EXAMPLE, msg!("doubt-left-over"))
                .with_field(field)
                .with_evidence(example_evidence(station)),
        );
    }
    doubts
}

/// The doubts about the input, the track and the levels. `local_limits` are the limits toward the horizon that apply
/// only where the ship is or goes.
pub fn station_doubts(station: &Station, local_limits: &[HorizonLimit]) -> Vec<Doubt> {
    let mut doubts = input_doubts(station);
    doubts.extend_from_slice(station.track_doubts());
    if let Ok(radiation) = station.transmitter.radiation() {
        doubts.extend_from_slice(&radiation.doubts);
    }
    let mut limits = station.horizon_limits().chain(local_limits.iter().copied());
    if let Some(doubt) = limits.find_map(|limit| consistency::doubt(station.scenario, limit.level)) {
        doubts.push(doubt);
    }
    doubts
}

/// The doubts about where the ship is: official distances that seem too long, and a position that is inland.
pub fn place_doubts(situation: &Situation) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    doubts.extend(official_distance_doubt(situation));
    if let Some(inland) = &situation.nearby.inland {
        let doubt = Doubt::new(doubt::INLAND, msg!("doubt-inland", country = inland.name));
        doubts.push(doubt.with_field("position.lat_deg").with_evidence(situation.place_evidence()));
    }
    doubts
}

/// One doubt for all the typed official distances that are much longer than the distances to our shoreline.
pub fn official_distance_doubt(situation: &Situation) -> Option<Doubt> {
    let mut messages = Vec::new();
    for overstated in &situation.overstated_distances {
        messages.push(msg!(
            "doubt-official-is-farther",
            state = overstated.state.name(),
            official = display::rounded_down(overstated.official_km, 1),
            ours = display::rounded_down(overstated.our_km, 1)
        ));
    }
    if messages.is_empty() {
        return None;
    }
    let doubt = Doubt::new(doubt::OFFICIAL_DISTANCE, display::join_sentences(&messages));
    Some(doubt.with_field("position.official_distances").with_evidence(situation.distance_evidence()))
}

/// Changes a pass to "not assessed" if it depends on a value left over from an example, because such a pass says
/// nothing about the user's own station. The finding keeps its figures.
pub fn withhold_pass_based_on_example(station: &Station, finding: &mut FindingData) {
    let affects_finding = |field: &String| {
        finding.field.as_ref() == Some(field)
            || finding.requirement.input_prefixes.iter().any(|prefix| field.starts_with(prefix))
    };
    if finding.outcome == Outcome::Pass
        && leftover_example_fields(station).any(affects_finding)
        && !station.scenario.accepts_evidence(doubt::EXAMPLE, example_evidence(station))
    {
        finding.outcome = Outcome::NotAssessed;
        finding.messages = vec![msg!("doubt-rests-on-example")];
    }
}
