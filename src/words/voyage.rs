//! A voyage in words.

use super::assessment::Assessment;
use crate::base::digest::Digest;
use crate::base::doubt::{self, Doubt};
use crate::base::figures::{self, sentences};
use crate::base::locale::Message;
use crate::base::pace::{Pace, finish};
use crate::base::problem::Error;
use crate::coast::{Coast, Code};
use crate::law::resolution_902::DISTANCE;
use crate::rules::{Outcome, Station, TrackEvidence, Verdict};
use crate::scenario::Scenario;
use crate::voyage::track::Track;
use crate::voyage::{Administration, Passage, Stretch, plan, total_km};
use serde::Serialize;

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
}

/// Judges the whole of every leg. The scenario's position and official distances are ignored.
pub fn assess_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    finish(assess_paced(scenario, track, &coast.with_official_lines(&scenario.official_lines), &Pace::default()))
}

/// The coast already holds the scenario's official lines.
pub async fn assess_paced(scenario: &Scenario, track: &Track, coast: &Coast, pace: &Pace) -> Result<Voyage, Error> {
    Passage::judge(scenario, track, coast, pace).await.map(Voyage::of)
}

/// As `assess_voyage`, with the best of the scenario's beams on each stretch.
pub fn plan_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    finish(plan_paced(scenario, track, &coast.with_official_lines(&scenario.official_lines), &Pace::default()))
}

/// The coast already holds the scenario's official lines.
pub async fn plan_paced(scenario: &Scenario, track: &Track, coast: &Coast, pace: &Pace) -> Result<Voyage, Error> {
    Ok(Voyage { beams: scenario.beam_names(), ..Voyage::of(plan(scenario, track, coast, pace).await?) })
}

impl Voyage {
    fn of(
        Passage { verdict, stretches, administrations, doubts, assumptions, warnings, track_digest }: Passage,
    ) -> Self {
        let length_km = stretches.last().map_or(0.0, |last| last.to_km);
        let said = [extent(verdict, length_km, &stretches)].into_iter().chain(causes(&stretches, &administrations));
        Self {
            verdict,
            action: action(verdict, &stretches).into(),
            summary: sentences(&said.chain(assumptions.clone()).collect::<Vec<_>>()),
            assumptions: assumptions.into_iter().map(String::from).collect(),
            doubts: doubts.open,
            accepted_doubts: doubts.accepted,
            max_power_dbw: stretches
                .iter()
                .try_fold(f64::INFINITY, |lowest, stretch| Some(stretch.max_power_dbw?.min(lowest))),
            length_km,
            stretches,
            administrations,
            warnings,
            beams: Vec::new(),
            track_digest,
        }
    }

    /// The findings at a stretch's sample. The coast already holds the scenario's official lines.
    #[doc(hidden)]
    pub fn assess_stretch(&self, stretch: &Stretch, scenario: &Scenario, coast: &Coast) -> Assessment {
        let of_track: Vec<_> =
            self.doubts.iter().filter(|doubt| doubt.field.as_deref() == Some(doubt::TRACK_FIELD)).cloned().collect();
        let evidence = TrackEvidence { doubts: &of_track, digest: self.track_digest };
        let assess = |scenario: &Scenario| {
            Assessment::at(&Station::under_way(scenario, evidence), &stretch.sample_place(), coast)
        };
        // Where the ship must stay silent, the beam that comes nearest says why.
        let beams = scenario
            .on_each_beam()
            .enumerate()
            .filter(|(index, _)| !self.beams.is_empty() && stretch.beam.is_none_or(|beam| beam == *index));
        let faults = |assessment: &Assessment| {
            assessment.findings.iter().filter(|finding| finding.outcome < Outcome::Pass).count()
        };
        beams.map(|(_, on_beam)| assess(&on_beam)).min_by_key(faults).unwrap_or_else(|| assess(scenario))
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
    let [part, length] = [worst_km, length_km].map(|km| figures::distance_up(km, 0));
    match stretches.iter().all(|stretch| stretch.status.verdict == verdict) {
        true => msg!("summary-all-along", verdict = verdict.title(), length),
        false => msg!("summary-in-part", verdict = verdict.title(), part, length),
    }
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
        let is_needed = |state: &Code| stretches.iter().any(|stretch| stretch.status.agreements_needed.contains(state));
        let states: Vec<_> =
            administrations.iter().map(|each| each.state).filter(|state| is_needed(state) == is_sure).collect();
        (!states.is_empty()).then(|| Code::names(&states))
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
