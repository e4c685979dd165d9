//! A voyage in words.

use super::assessment::Assessment;
use super::worst_findings;
use crate::base::digest::Digest;
use crate::base::display::{self, sentences};
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::progress::{Progress, block_on};
use crate::coast::{Coast, CountryCode};
use crate::law::resolution_902::DISTANCE;
use crate::rules::{Outcome, Station, TrackEvidence, Verdict};
use crate::scenario::Scenario;
use crate::voyage::track::Track;
use crate::voyage::{Administration, MeasuredTrack, Stretch, VoyageData, critical_places, least_along, plan, total_km};
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Voyage {
    /// The worst of the stretches'.
    pub verdict: Verdict,
    /// What to do, in one line.
    pub action: String,
    pub summary: String,
    /// What the verdict takes on trust. The summary ends with these.
    pub assumptions: Vec<String>,
    /// Those that are still open, the track's among them.
    pub doubts: Vec<Doubt>,
    /// Those that the scenario accepts.
    pub accepted_doubts: Vec<Doubt>,
    /// The highest power that breaks no limit anywhere along the track, where the input proves one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    pub length_km: f64,
    /// In order, without a gap.
    pub stretches: Vec<Stretch>,
    /// Those whose agreement is or may be needed, as the ship meets them.
    pub administrations: Vec<Administration>,
    pub warnings: Vec<String>,
    /// In a plan, the name of each beam of the scenario.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub beams: Vec<String>,
    #[serde(skip)]
    track_digest: Digest,
    /// From the start of the track to each of its points.
    #[serde(skip)]
    distances_km: Arc<Vec<f64>>,
}

/// Judges the whole of every leg. The scenario's position and official distances are ignored.
pub fn assess_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    block_on(assess_voyage_async(
        scenario,
        track,
        &coast.with_official_lines(&scenario.official_lines),
        &Progress::default(),
    ))
}

/// The coast already holds the scenario's official lines.
async fn assess_voyage_async(
    scenario: &Scenario,
    track: &Track,
    coast: &Coast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    VoyageData::judge(scenario, track, coast, progress).await.map(Voyage::of)
}

/// A plan if the scenario has beams, and otherwise a voyage on its main carrier. The coast already holds the scenario's
/// official lines.
pub async fn assess_or_plan_async(
    scenario: &Scenario,
    track: &Track,
    coast: &Coast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    if scenario.beams.is_empty() {
        assess_voyage_async(scenario, track, coast, progress).await
    } else {
        plan_voyage_async(scenario, track, coast, progress).await
    }
}

/// As `assess_voyage`, with the best of the scenario's beams on each stretch.
pub fn plan_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    block_on(plan_voyage_async(
        scenario,
        track,
        &coast.with_official_lines(&scenario.official_lines),
        &Progress::default(),
    ))
}

/// The coast already holds the scenario's official lines.
async fn plan_voyage_async(
    scenario: &Scenario,
    track: &Track,
    coast: &Coast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    Ok(Voyage { beams: scenario.beam_names(), ..Voyage::of(plan(scenario, track, coast, progress).await?) })
}

impl Voyage {
    fn of(
        VoyageData { verdict, stretches, administrations, doubts, assumptions, warnings, track_digest, distances_km }: VoyageData,
    ) -> Self {
        let length_km = stretches.last().map_or(0.0, |last| last.to_km);
        let said = [extent(verdict, length_km, &stretches)]
            .into_iter()
            .chain(causes(&stretches, &administrations))
            .chain(margins(&stretches));
        Self {
            verdict,
            action: action(verdict, &stretches).into(),
            summary: sentences(&said.chain(assumptions.clone()).collect::<Vec<_>>()),
            assumptions: assumptions.into_iter().map(String::from).collect(),
            doubts: doubts.open,
            accepted_doubts: doubts.accepted,
            max_power_dbw: least_along(&stretches, |stretch| stretch.max_power_dbw),
            length_km,
            stretches,
            administrations,
            warnings,
            beams: Vec::new(),
            track_digest,
            distances_km,
        }
    }

    /// The findings along some of its stretches, each from the place where it has its worst outcome and least margin.
    /// All else in the assessment is from the place with the lowest elevation. The coast already holds the scenario's
    /// official lines. `None` if there are no stretches, or if the track is not the voyage's.
    #[doc(hidden)]
    pub fn assess_stretches(
        &self,
        stretches: &[Stretch],
        scenario: &Scenario,
        track: &Track,
        coast: &Coast,
    ) -> Option<Assessment> {
        let is_of_track = |doubt: &&Doubt| doubt.field.as_deref() == Some(doubt::TRACK_FIELD);
        let track_doubts: Vec<_> = self.doubts.iter().filter(is_of_track).cloned().collect();
        let evidence = TrackEvidence { doubts: &track_doubts, digest: self.track_digest };
        let scenarios = if self.beams.is_empty() { vec![scenario.clone()] } else { scenario.on_each_beam().collect() };
        if scenarios.len() != self.beams.len().max(1) {
            return None;
        }
        let stations: Vec<_> = scenarios.iter().map(|scenario| Station::under_way(scenario, evidence)).collect();
        let route = MeasuredTrack::with_distances(track, self.distances_km.clone())?;

        let mut located = Vec::new();
        for place in critical_places(stretches, &stations, &route, coast) {
            let position = display::position(place.position);
            let location = match self.beams.get(place.station_index) {
                Some(beam) => msg!("summary-least-on-beam", position, beam),
                None => msg!("summary-least-at", position),
            };
            located.push((Assessment::at(&stations[place.station_index], &place.to_place(), coast), location));
        }
        worst_findings::merge(located)
    }
}

fn action(verdict: Verdict, stretches: &[Stretch]) -> Message {
    match (verdict, stretches.iter().all(|stretch| stretch.status.verdict == verdict)) {
        (Verdict::NonCompliant, true) => msg!("action-stop"),
        (Verdict::NonCompliant, false) => msg!("action-stop-in-part"),
        (Verdict::Incomplete, _) => msg!("action-wait"),
        (Verdict::Conditional, true) => msg!("action-on-conditions"),
        (Verdict::Conditional, false) => msg!("action-conditions-in-part"),
        (Verdict::Compliant, _) => msg!("action-go-all-the-way"),
    }
}

fn extent(verdict: Verdict, length_km: f64, stretches: &[Stretch]) -> Message {
    let worst_km = total_km(stretches.iter().filter(|stretch| stretch.status.verdict == verdict));
    let [part, length] = [worst_km, length_km].map(|km| display::distance_up(km, 0));
    match stretches.iter().all(|stretch| stretch.status.verdict == verdict) {
        true => msg!("summary-all-along", verdict = verdict.title(), length),
        false => msg!("summary-in-part", verdict = verdict.title(), part, length),
    }
}

/// A plan may spare an agreement at the cost of its margin, so it says what is left. Any voyage says where it is under
/// the user's minimums.
fn margins(stretches: &[Stretch]) -> Vec<Message> {
    let mut said = Vec::new();
    let on_beams = || stretches.iter().filter(|stretch| stretch.beam.is_some());
    let least_db = least_along(on_beams(), |stretch| stretch.margin_db);
    let lowest_deg = least_along(on_beams(), |stretch| stretch.min_elevation_deg);
    if let Some((db, deg)) = least_db.zip(lowest_deg) {
        said.push(msg!("summary-least-margin", db = display::rounded_down(db, 1), deg = display::rounded_down(deg, 1)));
    }
    let is_short = |stretch: &&Stretch| stretch.status.below_minimum && stretch.status.verdict >= Verdict::Conditional;
    if stretches.iter().any(|stretch| is_short(&stretch)) {
        said.push(msg!(
            "summary-below-minimum",
            part = display::distance_up(total_km(stretches.iter().filter(is_short)), 0)
        ));
    }
    said
}

/// Every finding that does not pass somewhere, and every State to ask.
fn causes(stretches: &[Stretch], administrations: &[Administration]) -> impl Iterator<Item = Message> {
    let mut faults = Vec::new();
    for fault in stretches.iter().flat_map(|stretch| &stretch.status.faults) {
        let is_told_by_states = *fault == (DISTANCE, Outcome::Conditional) && !administrations.is_empty();
        if !is_told_by_states && !faults.contains(fault) {
            faults.push(*fault);
        }
    }
    let titles = |wanted: Outcome| {
        let titles: Vec<_> =
            faults.iter().filter(|(_, outcome)| *outcome == wanted).map(|(id, _)| id.title()).collect();
        (!titles.is_empty()).then(|| titles.join(t!("format-list-gap")))
    };
    let states = |is_sure: bool| {
        let is_needed =
            |state: &CountryCode| stretches.iter().any(|stretch| stretch.status.agreements_needed.contains(state));
        let states: Vec<_> =
            administrations.iter().map(|each| each.state).filter(|state| is_needed(state) == is_sure).collect();
        (!states.is_empty()).then(|| CountryCode::names(&states))
    };
    [
        titles(Outcome::Fail).map(|findings| msg!("summary-failed", findings)),
        titles(Outcome::NotAssessed).map(|findings| msg!("summary-unassessed", findings)),
        titles(Outcome::Conditional).map(|findings| msg!("summary-conditional", findings)),
        states(true).map(|states| msg!("summary-ask", states)),
        states(false).map(|states| msg!("summary-chart", states)),
    ]
    .into_iter()
    .flatten()
}
