//! Assesses one station at one place, and gives the verdict with everything behind it as text.

use super::finding::Finding;
use crate::base::display::{join_sentences, with_parenthesis};
use crate::base::doubt::Doubt;
use crate::base::locale::Message;
use crate::base::units::MhzRange;
use crate::coast::{Coast, CountryCode, EffectiveCoast, EngineInfo};
use crate::law::RuleSet;
use crate::law::resolution_902::DISTANCE_FINDING;
use crate::rules::provisions::distance;
use crate::rules::{
    AssessmentData, CoastDistance, FindingData, OperatingLimits, Outcome, Place, Situation, Station, Verdict,
};
use crate::scenario::Scenario;
use serde::Serialize;

/// The summary gives this many reasons in full, and counts the rest.
const REASONS_IN_SUMMARY: usize = 2;

/// The verdict at one position, with its findings. Its text is in the language that was in use when it was made.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Assessment {
    /// The overall result, which follows from the worst outcome of any finding.
    pub verdict: Verdict,
    /// What to do, in one line.
    pub action: String,
    /// The verdict with its main reasons, in a few sentences.
    pub summary: String,
    /// What the verdict depends on that cannot be checked. The summary ends with these sentences.
    pub assumptions: Vec<String>,
    /// The doubts that are still open. Each prevents a pass until the input is corrected or the doubt is accepted.
    pub doubts: Vec<Doubt>,
    /// The doubts that the scenario accepts.
    pub accepted_doubts: Vec<Doubt>,
    /// The year of the edition of the Radio Regulations that was applied.
    pub edition: u16,
    /// The name of the administration's conditions, if the scenario has any. The ids of their findings start with
    /// `condition_`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conditions: Option<String>,
    /// The findings, worst first.
    pub findings: Vec<Finding>,
    /// The coasts near the ship, nearest first. Those that an official distance replaces come last.
    pub coasts: Vec<CoastDistance>,
    /// The States whose agreement is needed and has not been given.
    pub agreements_needed: Vec<CountryCode>,
    /// The States whose agreement may be needed. An official chart must be checked to tell.
    pub check_chart: Vec<CountryCode>,
    /// The parts of the carrier's band in which no agreement would be needed, in MHz.
    pub free_sub_bands_mhz: Vec<MhzRange>,
    /// The antenna's elevation above the horizon, in degrees, if it is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub elevation_deg: Option<f64>,
    /// The satellite's azimuth, in degrees clockwise from true north, if it is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub azimuth_deg: Option<f64>,
    /// The operating limits: the highest power, the lowest elevation and the least bandwidth that pass.
    #[serde(flatten)]
    pub room: OperatingLimits,
    /// The engine and the coast that made this result.
    pub engine: EngineInfo,
}

/// Assesses a scenario against Resolution 902, at the scenario's position.
///
/// A requirement whose input is missing is reported as not assessed, so this function cannot fail.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, Verdict, assess};
///
/// let scenario = Scenario::from_json(r#"{ "version": 1, "antenna": { "tracking_error_deg": 0.5 } }"#)?;
/// assert_eq!(assess(&scenario, &Coast::bundled()?).verdict, Verdict::NonCompliant);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn assess(scenario: &Scenario, coast: &Coast) -> Assessment {
    Assessment::for_station(
        &Station::new(scenario),
        &Place::from_scenario(scenario),
        &coast.with_official_lines(&scenario.official_lines),
    )
}

impl Assessment {
    /// Assesses a station at a place.
    #[doc(hidden)]
    pub fn for_station(station: &Station, place: &Place, coast: &EffectiveCoast) -> Self {
        let situation = Situation::new(station, place, coast);
        let data = AssessmentData::from_situation(&situation);
        Self {
            verdict: data.verdict,
            action: action(data.verdict, &situation, &data.findings).into(),
            summary: summary(data.verdict, &data.reasons, &data.assumptions),
            assumptions: data.assumptions.into_iter().map(String::from).collect(),
            doubts: data.doubts.open,
            accepted_doubts: data.doubts.accepted,
            edition: station.scenario.edition.year,
            conditions: station.scenario.conditions.as_ref().map(conditions_title),
            findings: data.findings.into_iter().map(Finding::from).collect(),
            free_sub_bands_mhz: distance::free_sub_bands(&situation),
            elevation_deg: situation.horizon.elevation_deg.ok(),
            azimuth_deg: situation.look_angles.ok().and_then(|look_angles| look_angles.azimuth_deg),
            room: data.operating_limits,
            engine: coast.engine_info(),
            agreements_needed: situation.agreements_needed(),
            check_chart: situation.states_to_check_on_chart(),
            coasts: situation.nearby.coasts,
        }
    }

    /// The finding with this [`id`](Finding::id), or `None` if the assessment has no such finding.
    pub fn finding(&self, id: &str) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.id == id)
    }
}

/// The name of an administration's conditions, with their reference in brackets if they have one.
pub fn conditions_title(conditions: &RuleSet) -> String {
    let name = conditions.name.trim();
    let name = if name.is_empty() { t!("condition-unnamed") } else { name };
    with_parenthesis(name, conditions.reference.trim())
}

/// What the user should do, in one line.
fn action(verdict: Verdict, situation: &Situation, findings: &[FindingData]) -> Message {
    match verdict {
        Verdict::NonCompliant => msg!("action-stop"),
        Verdict::Incomplete => msg!("action-wait"),
        Verdict::Conditional => conditional_action(situation, findings),
        Verdict::Compliant => msg!("action-go"),
    }
}

/// The action for a conditional verdict. It names the condition if that is only to get agreements, or only to check a
/// chart.
fn conditional_action(situation: &Situation, findings: &[FindingData]) -> Message {
    let conditional_ids: Vec<_> = findings
        .iter()
        .filter(|finding| finding.outcome == Outcome::Conditional)
        .map(|finding| finding.requirement.id)
        .collect();
    let is_distance_the_only_condition = conditional_ids == [DISTANCE_FINDING] && situation.nearby.inland.is_none();
    if is_distance_the_only_condition {
        let agreements_needed = situation.agreements_needed();
        let check_chart = situation.states_to_check_on_chart();
        if !agreements_needed.is_empty() && check_chart.is_empty() {
            return msg!("action-with-agreement", states = CountryCode::join_names(&agreements_needed));
        }
        if agreements_needed.is_empty() && !check_chart.is_empty() {
            return msg!("action-with-chart");
        }
    }
    msg!("action-on-conditions")
}

/// The verdict, its first few reasons and its assumptions. One reason may take several sentences.
fn summary(verdict: Verdict, reasons: &[Vec<Message>], assumptions: &[Message]) -> String {
    let mut messages = vec![msg!("summary-verdict", verdict = verdict.title())];
    for reason in reasons.iter().take(REASONS_IN_SUMMARY) {
        messages.extend_from_slice(reason);
    }
    if reasons.is_empty() {
        messages.push(msg!("summary-all-met"));
    } else if reasons.len() > REASONS_IN_SUMMARY {
        messages.push(msg!("summary-more", count = reasons.len() - REASONS_IN_SUMMARY));
    }
    messages.extend_from_slice(assumptions);
    join_sentences(&messages)
}
