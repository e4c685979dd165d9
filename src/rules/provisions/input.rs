//! Input that is unreadable or in doubt as a whole: the form, the track or the pattern.

use crate::base::doubt::Doubt;
use crate::law::FindingId;
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::station::Station;

pub const TRACK: FindingId = FindingId("track");
const INPUT: Requirement = Requirement::new(FindingId("input"), "clause-input");
const PATTERN: Requirement = Requirement::new(FindingId("pattern"), "clause-annex-2");

pub fn rulings(station: &Station) -> Vec<FindingData> {
    let scenario = station.scenario;
    let is_open = |doubt: &Doubt| !scenario.accepts(doubt);
    let unreadable = scenario.problems.first().map(|first| {
        // A list of carriers is refused for a choice made elsewhere in the form, so the verdict gives the cause.
        let message = match first.field.as_str() {
            "other_carriers" | "beams" => msg!("doubt-quoted", message = first.message),
            _ => msg!("doubt-unreadable-input"),
        };
        INPUT.finds(Outcome::NotAssessed, message).remedy(msg!("doubt-correct-input")).field(first.field.as_str())
    });
    let input = unreadable.or_else(|| Some(INPUT.doubts(doubts::of_input(station).into_iter().find(is_open)?)));
    let track = station.track_doubts().iter().find(|doubt| is_open(doubt)).cloned();
    let flaw = station.transmitter.radiation().ok().and_then(|radiation| radiation.flaw.clone());
    let pattern = flaw.map(|flaw| {
        PATTERN.finds(Outcome::NotAssessed, flaw).remedy(msg!("rule-check-pattern")).field("emission.pattern")
    });
    input
        .into_iter()
        .chain(track.map(|doubt| Requirement { id: TRACK, ..INPUT }.doubts(doubt)))
        .chain(pattern)
        .collect()
}
