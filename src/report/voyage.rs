//! Assesses or plans a whole track, and gives the result as text.

use super::assessment::Assessment;
use super::worst_findings::{self, LocatedAssessment};
use crate::base::digest::Digest;
use crate::base::display::{self, join_sentences};
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::progress::{Progress, block_on};
use crate::coast::{Coast, CountryCode, EffectiveCoast, EngineInfo};
use crate::law::resolution_902::DISTANCE_FINDING;
use crate::rules::{FindingId, Outcome, Station, TrackEvidence, Verdict};
use crate::scenario::Scenario;
use crate::voyage::track::Track;
use crate::voyage::{
    Administration, MeasuredTrack, Stretch, VoyageData, critical_places, least_over_stretches, plan, total_length_km,
};
use serde::Serialize;
use std::sync::Arc;

/// The result of assessing a whole track. Its text is in the language that was in use when it was made.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Voyage {
    /// The worst verdict of any stretch.
    pub verdict: Verdict,
    /// What to do, in one line.
    pub action: String,
    /// The verdict, how much of the track has it, and its reasons, in a few sentences.
    pub summary: String,
    /// What the verdict depends on that cannot be checked. The summary ends with these sentences.
    pub assumptions: Vec<String>,
    /// The doubts that are still open, including those about the track.
    pub doubts: Vec<Doubt>,
    /// The doubts that the scenario accepts.
    pub accepted_doubts: Vec<Doubt>,
    /// The highest power that breaks no limit anywhere along the track, in dBW, if the input proves one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    /// The length of the track, in km.
    pub length_km: f64,
    /// The stretches in order. They cover the whole track without a gap.
    pub stretches: Vec<Stretch>,
    /// The administrations whose agreement is or may be needed, in the order in which the ship meets them.
    pub administrations: Vec<Administration>,
    /// What looks wrong with the track: impossible jumps, and parts that run over land.
    pub warnings: Vec<String>,
    /// In a plan, the name of each of the scenario's beams. [`Stretch::beam`] is an index into this list. The list is
    /// empty in a voyage that is not a plan.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub beams: Vec<String>,
    /// The engine and the coast that made this result.
    pub engine: EngineInfo,
    /// The evidence for doubts about the track.
    #[serde(skip)]
    track_digest: Digest,
    /// The distance from the start of the track to each of its points.
    #[serde(skip)]
    distances_km: Arc<Vec<f64>>,
}

/// Assesses a station along a track, on the scenario's main carrier.
///
/// The whole of every leg is assessed, and not only the track's points. The scenario's position and official distances
/// are ignored.
///
/// # Errors
/// Fails if the track has no points, if a point is off the globe, or if the track is too long or would have too many
/// stretches.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, Track, assess_voyage};
///
/// let scenario = Scenario::from_json(r#"{ "version": 1, "carrier": { "band": "ku" } }"#)?;
/// let south_of_sicily = Track::from_json(
///     r#"{ "points": [{ "lat_deg": 36.4, "lon_deg": 14.0 }, { "lat_deg": 36.4, "lon_deg": 15.0 }] }"#,
/// )?;
/// let voyage = assess_voyage(&scenario, &south_of_sicily, &Coast::bundled()?)?;
/// assert!(voyage.administrations.iter().any(|administration| administration.state == "IT"));
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn assess_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    let coast = coast.with_official_lines(&scenario.official_lines);
    block_on(assess_voyage_async(scenario, track, &coast, &Progress::default()))
}

/// Assesses a station along a track as [`assess_voyage`] does, with the best of the scenario's beams on each stretch.
///
/// The best beam is a usable one that keeps the minimums in the scenario's `plan`. After that, the plan prefers the
/// best verdict, the fewest administrations to ask, the fewest changes of beam, and last the widest margin.
///
/// # Errors
/// Fails if the scenario has no beams, or for any reason that [`assess_voyage`] does.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, Track, plan_voyage};
///
/// let scenario = Scenario::from_json(
///     r#"{
///         "version": 1,
///         "emission": { "kind": "computed" },
///         "beams": [
///             { "name": "West", "satellite_lon_deg": -1, "frequency_mhz": 14310, "bandwidth_khz": 2048 },
///             { "name": "East", "satellite_lon_deg": 66, "frequency_mhz": 14450, "bandwidth_khz": 2048 }
///         ]
///     }"#,
/// )?;
/// let track = Track::from_json(
///     r#"{ "points": [{ "lat_deg": 36.4, "lon_deg": 14.0 }, { "lat_deg": 36.4, "lon_deg": 15.0 }] }"#,
/// )?;
/// let plan = plan_voyage(&scenario, &track, &Coast::bundled()?)?;
/// assert_eq!(plan.beams, ["West", "East"]);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn plan_voyage(scenario: &Scenario, track: &Track, coast: &Coast) -> Result<Voyage, Error> {
    let coast = coast.with_official_lines(&scenario.official_lines);
    block_on(plan_voyage_async(scenario, track, &coast, &Progress::default()))
}

/// Makes a plan if the scenario has beams, and otherwise assesses the voyage on its main carrier.
pub async fn assess_or_plan_async(
    scenario: &Scenario,
    track: &Track,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    if scenario.beams.is_empty() {
        assess_voyage_async(scenario, track, coast, progress).await
    } else {
        plan_voyage_async(scenario, track, coast, progress).await
    }
}

async fn assess_voyage_async(
    scenario: &Scenario,
    track: &Track,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    let data = VoyageData::assess(scenario, track, coast, progress).await?;
    Ok(Voyage::from_data(data, coast.engine_info()))
}

async fn plan_voyage_async(
    scenario: &Scenario,
    track: &Track,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<Voyage, Error> {
    let data = plan(scenario, track, coast, progress).await?;
    Ok(Voyage { beams: scenario.beam_names(), ..Voyage::from_data(data, coast.engine_info()) })
}

impl Voyage {
    fn from_data(data: VoyageData, engine: EngineInfo) -> Self {
        let length_km = data.stretches.last().map_or(0.0, |last| last.to_km);
        Self {
            verdict: data.verdict,
            action: action(data.verdict, &data.stretches).into(),
            summary: summary(&data, length_km),
            assumptions: data.assumptions.into_iter().map(String::from).collect(),
            doubts: data.doubts.open,
            accepted_doubts: data.doubts.accepted,
            max_power_dbw: least_over_stretches(&data.stretches, |stretch| stretch.max_power_dbw),
            length_km,
            stretches: data.stretches,
            administrations: data.administrations,
            warnings: data.warnings,
            beams: Vec::new(),
            engine,
            track_digest: data.track_digest,
            distances_km: data.distances_km,
        }
    }

    /// Gives the findings along some of the voyage's stretches, each from the place where it has its worst outcome and
    /// its least margin. The rest of the assessment is from the place with the lowest elevation.
    ///
    /// Returns `None` if there are no stretches, or if the number of the track's points or of the scenario's beams is
    /// not that of the voyage.
    #[doc(hidden)]
    pub fn assess_stretches(
        &self,
        stretches: &[Stretch],
        scenario: &Scenario,
        track: &Track,
        coast: &EffectiveCoast,
    ) -> Option<Assessment> {
        let track_doubts: Vec<_> =
            self.doubts.iter().filter(|doubt| doubt.field.as_deref() == Some(doubt::TRACK_FIELD)).cloned().collect();
        let evidence = TrackEvidence { doubts: &track_doubts, digest: self.track_digest };
        let is_plan = !self.beams.is_empty();
        let scenarios = if is_plan { scenario.beam_scenarios().collect() } else { vec![scenario.clone()] };
        if is_plan && scenarios.len() != self.beams.len() {
            return None;
        }
        let stations: Vec<_> = scenarios.iter().map(|scenario| Station::on_voyage(scenario, evidence)).collect();
        let measured_track = MeasuredTrack::with_distances(track, self.distances_km.clone())?;

        let mut assessments = Vec::new();
        for critical in critical_places(stretches, &stations, &measured_track, coast) {
            let position = display::position(critical.position);
            let location = match self.beams.get(critical.station_index) {
                Some(beam) => msg!("summary-least-on-beam", position, beam),
                None => msg!("summary-least-at", position),
            };
            let assessment = Assessment::for_station(&stations[critical.station_index], &critical.to_place(), coast);
            assessments.push(LocatedAssessment { assessment, location });
        }
        worst_findings::merge(assessments)
    }
}

fn holds_all_along(verdict: Verdict, stretches: &[Stretch]) -> bool {
    stretches.iter().all(|stretch| stretch.status.verdict == verdict)
}

/// What the user should do, in one line.
fn action(verdict: Verdict, stretches: &[Stretch]) -> Message {
    let is_all_along = holds_all_along(verdict, stretches);
    match verdict {
        Verdict::NonCompliant if is_all_along => msg!("action-stop"),
        Verdict::NonCompliant => msg!("action-stop-in-part"),
        Verdict::Incomplete => msg!("action-wait"),
        Verdict::Conditional if is_all_along => msg!("action-on-conditions"),
        Verdict::Conditional => msg!("action-conditions-in-part"),
        Verdict::Compliant => msg!("action-go-all-the-way"),
    }
}

fn summary(data: &VoyageData, length_km: f64) -> String {
    let mut messages = vec![verdict_message(data.verdict, length_km, &data.stretches)];
    messages.extend(fault_messages(&data.stretches, &data.administrations));
    messages.extend(agreement_messages(&data.stretches, &data.administrations));
    messages.extend(least_margin_message(&data.stretches));
    messages.extend(below_minimum_message(&data.stretches));
    messages.extend_from_slice(&data.assumptions);
    join_sentences(&messages)
}

/// Gives the verdict, and says how much of the track has it.
fn verdict_message(verdict: Verdict, length_km: f64, stretches: &[Stretch]) -> Message {
    let length = display::distance_rounded_up(length_km, 0);
    if holds_all_along(verdict, stretches) {
        return msg!("summary-all-along", verdict = verdict.title(), length);
    }
    let part_km = total_length_km(stretches.iter().filter(|stretch| stretch.status.verdict == verdict));
    msg!("summary-in-part", verdict = verdict.title(), part = display::distance_rounded_up(part_km, 0), length)
}

/// Names every finding that does not pass somewhere, in one sentence for each outcome.
fn fault_messages(stretches: &[Stretch], administrations: &[Administration]) -> Vec<Message> {
    let mut faults = Vec::new();
    for fault in stretches.iter().flat_map(|stretch| &stretch.status.unmet_findings) {
        // The sentences that name the States to ask already explain a conditional distance.
        let is_explained = *fault == (DISTANCE_FINDING, Outcome::Conditional) && !administrations.is_empty();
        if !is_explained && !faults.contains(fault) {
            faults.push(*fault);
        }
    }

    let mut messages = Vec::new();
    if let Some(findings) = titles_with_outcome(&faults, Outcome::Fail) {
        messages.push(msg!("summary-failed", findings));
    }
    if let Some(findings) = titles_with_outcome(&faults, Outcome::NotAssessed) {
        messages.push(msg!("summary-unassessed", findings));
    }
    if let Some(findings) = titles_with_outcome(&faults, Outcome::Conditional) {
        messages.push(msg!("summary-conditional", findings));
    }
    messages
}

/// Lists the titles of the findings that have an outcome. Returns `None` if no finding has it.
fn titles_with_outcome(faults: &[(FindingId, Outcome)], wanted: Outcome) -> Option<String> {
    let titles: Vec<_> = faults.iter().filter(|(_, outcome)| *outcome == wanted).map(|(id, _)| id.title()).collect();
    if titles.is_empty() { None } else { Some(titles.join(t!("format-list-gap"))) }
}

/// Names the States whose agreement is needed, and then those for which a chart must be checked.
fn agreement_messages(stretches: &[Stretch], administrations: &[Administration]) -> Vec<Message> {
    let mut surely_needed = Vec::new();
    let mut maybe_needed = Vec::new();
    for administration in administrations {
        let state = administration.state;
        if stretches.iter().any(|stretch| stretch.status.agreements_needed.contains(&state)) {
            surely_needed.push(state);
        } else {
            maybe_needed.push(state);
        }
    }

    let mut messages = Vec::new();
    if !surely_needed.is_empty() {
        messages.push(msg!("summary-ask", states = CountryCode::join_names(&surely_needed)));
    }
    if !maybe_needed.is_empty() {
        messages.push(msg!("summary-chart", states = CountryCode::join_names(&maybe_needed)));
    }
    messages
}

/// Gives the least margin and the lowest elevation of a plan, because a plan may give up margin to avoid an agreement.
/// Returns `None` if no stretch has a beam, or if either value is unknown.
fn least_margin_message(stretches: &[Stretch]) -> Option<Message> {
    let on_beams = || stretches.iter().filter(|stretch| stretch.beam.is_some());
    let margin_db = least_over_stretches(on_beams(), |stretch| stretch.margin_db)?;
    let elevation_deg = least_over_stretches(on_beams(), |stretch| stretch.min_elevation_deg)?;
    Some(msg!(
        "summary-least-margin",
        db = display::rounded_down(margin_db, 1),
        deg = display::rounded_down(elevation_deg, 1)
    ))
}

/// Says how much of the track is usable but below the user's minimums. Returns `None` if no stretch is.
fn below_minimum_message(stretches: &[Stretch]) -> Option<Message> {
    let below_minimum: Vec<_> = stretches
        .iter()
        .filter(|stretch| stretch.status.below_minimum && stretch.status.verdict >= Verdict::Conditional)
        .collect();
    if below_minimum.is_empty() {
        return None;
    }
    let part_km = total_length_km(below_minimum.into_iter());
    Some(msg!("summary-below-minimum", part = display::distance_rounded_up(part_km, 0)))
}
