//! The verdict on one station at one place, with everything behind it.

use super::finding::Finding;
use crate::base::display::{sentences, with_parenthesis};
use crate::base::doubt::Doubt;
use crate::base::locale::Message;
use crate::base::units::MhzRange;
use crate::coast::{Coast, CountryCode};
use crate::law::RuleSet;
use crate::law::resolution_902::DISTANCE;
use crate::rules::provisions::distance;
use crate::rules::{
    AssessmentData, CoastDistance, FindingData, OperatingLimits, Outcome, Place, Situation, Station, Verdict,
};
use crate::scenario::Scenario;
use serde::Serialize;

/// The summary gives this many reasons, and counts the rest.
const REASONS_IN_SUMMARY: usize = 2;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Assessment {
    pub verdict: Verdict,
    /// What to do, in one line.
    pub action: String,
    /// The verdict with its reasons.
    pub summary: String,
    /// What the verdict takes on trust. The summary ends with these.
    pub assumptions: Vec<String>,
    /// Those that are still open.
    pub doubts: Vec<Doubt>,
    /// Those that the scenario accepts.
    pub accepted_doubts: Vec<Doubt>,
    /// Of the Radio Regulations.
    pub edition: u16,
    /// The name of the administration's conditions, if there are any. The ids of their findings start with `condition_`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conditions: Option<String>,
    /// Worst first.
    pub findings: Vec<Finding>,
    pub coasts: Vec<CoastDistance>,
    pub agreements_needed: Vec<CountryCode>,
    pub check_chart: Vec<CountryCode>,
    /// Where in the carrier's band no agreement would be needed.
    pub free_sub_bands_mhz: Vec<MhzRange>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub elevation_deg: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub azimuth_deg: Option<f64>,
    #[serde(flatten)]
    pub room: OperatingLimits,
}

/// Judges a scenario against Resolution 902.
///
/// ```
/// use esv902::{Coast, Scenario, Verdict, assess};
///
/// let scenario = Scenario::from_json(r#"{ "version": 1, "antenna": { "tracking_error_deg": 0.5 } }"#)?;
/// assert_eq!(assess(&scenario, &Coast::bundled()?).verdict, Verdict::NonCompliant);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn assess(scenario: &Scenario, coast: &Coast) -> Assessment {
    Assessment::at(&Station::new(scenario), &Place::of(scenario), &coast.with_official_lines(&scenario.official_lines))
}

impl Assessment {
    /// The coast already holds the scenario's official lines.
    #[doc(hidden)]
    pub fn at(station: &Station, place: &Place, coast: &Coast) -> Self {
        let situation = Situation::new(station, place, coast);
        let AssessmentData { verdict, reasons, findings: rulings, doubts, assumptions, operating_limits: room } =
            AssessmentData::of(&situation);
        Self {
            verdict,
            action: action(verdict, &situation, &rulings).into(),
            summary: sentences(&[summary(verdict, &reasons), assumptions.clone()].concat()),
            assumptions: assumptions.into_iter().map(String::from).collect(),
            doubts: doubts.open,
            accepted_doubts: doubts.accepted,
            edition: station.scenario.edition.year,
            conditions: station.scenario.conditions.as_ref().map(title),
            findings: rulings.into_iter().map(Finding::from).collect(),
            free_sub_bands_mhz: distance::free_sub_bands(&situation),
            elevation_deg: situation.horizon.elevation_deg.ok(),
            azimuth_deg: situation.look.ok().and_then(|look| look.azimuth_deg),
            room,
            agreements_needed: situation.agreements_needed(),
            check_chart: situation.check_chart(),
            coasts: situation.nearby.coasts,
        }
    }

    pub fn finding(&self, id: &str) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.id == id)
    }
}

pub fn title(conditions: &RuleSet) -> String {
    with_parenthesis(
        Some(conditions.name.trim()).filter(|name| !name.is_empty()).unwrap_or(t!("condition-unnamed")),
        conditions.reference.trim(),
    )
}

fn action(verdict: Verdict, situation: &Situation, rulings: &[FindingData]) -> Message {
    let conditions: Vec<_> = rulings
        .iter()
        .filter(|ruling| ruling.outcome == Outcome::Conditional)
        .map(|ruling| ruling.requirement.id)
        .collect();
    let is_all = conditions == [DISTANCE] && situation.nearby.inland.is_none();
    match (verdict, &situation.agreements_needed()[..], &situation.check_chart()[..]) {
        (Verdict::NonCompliant, ..) => msg!("action-stop"),
        (Verdict::Incomplete, ..) => msg!("action-wait"),
        (Verdict::Compliant, ..) => msg!("action-go"),
        (_, states @ [_, ..], []) if is_all => msg!("action-with-agreement", states = CountryCode::names(states)),
        (_, [], [_, ..]) if is_all => msg!("action-with-chart"),
        _ => msg!("action-on-conditions"),
    }
}

fn summary(verdict: Verdict, reasons: &[Vec<Message>]) -> Vec<Message> {
    let mut said = vec![msg!("summary-verdict", verdict = verdict.title())];
    said.extend(reasons.iter().take(REASONS_IN_SUMMARY).flatten().cloned());
    said.extend(match reasons.len() {
        0 => Some(msg!("summary-all-met")),
        count => {
            count.checked_sub(REASONS_IN_SUMMARY).filter(|more| *more > 0).map(|count| msg!("summary-more", count))
        }
    });
    said
}
