//! Writes the assessment of one position as tables and lines of text.

use super::mask_chart::MaskChart;
use super::text_table::{TextRow, TextTable};
use crate::base::display;
use crate::base::units::{Density, ROUNDING_TOLERANCE, ReferenceBandwidth, db_to_ratio};
use crate::coast::{CountryCode, DistanceSource};
use crate::report::{Assessment, Finding};
use crate::rules::provisions::notes;
use crate::rules::{CoastDistance, FindingId, Outcome, RangeStatus, Verdict};
use crate::scenario::conditions::CONDITION_FINDING_PREFIX;
use crate::voyage::zones::NearestAllowed;

/// The mask's table is cut down to this many rows, because a longer one is too much to read on a screen.
const MAX_MASK_ROWS: usize = 100;

/// A finding's figures as text, each with its unit. A figure that the finding lacks is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FindingFigures {
    pub value: String,
    pub limit: String,
    pub margin: String,
}

/// Writes a finding's value, limit and margin.
///
/// The value and the margin are rounded to their cautious side, as they are in the finding's message.
pub fn finding_figures(finding: &Finding) -> FindingFigures {
    // Only a distance is converted, to the unit that the user has chosen.
    let (unit, unit_size) = match finding.unit.as_deref().unwrap_or_default() {
        "km" => display::distance_unit(),
        unit => (unit, 1.0),
    };
    let is_small_angle = unit == "°" && finding.limit.is_some_and(|limit| limit < 1.0);
    let decimals = if matches!(unit, "m" | "MHz") || is_small_angle { 3 } else { 1 };

    let round_value = if has_upper_limit(finding) { display::rounded_up } else { display::rounded_down };
    let value = finding.value.map(|value| display::with_unit(round_value(value / unit_size, decimals), unit));
    let limit = finding.limit.map(|limit| display::with_unit(display::rounded(limit / unit_size, decimals), unit));
    let margin = finding.margin.map(|margin| {
        let sign = if margin > 0.0 { "+" } else { "" };
        let number = display::rounded_down(margin / unit_size, decimals);
        // The difference between two levels is in plain dB, whatever unit the levels have.
        let margin_unit = if unit.starts_with("dB") { "dB" } else { unit };
        display::with_unit(format!("{sign}{number}"), margin_unit)
    });
    FindingFigures {
        value: value.unwrap_or_default(),
        limit: limit.unwrap_or_default(),
        margin: margin.unwrap_or_default(),
    }
}

/// Returns whether a finding's limit is a maximum. It is one if the margin has the same sign as `limit - value`.
fn has_upper_limit(finding: &Finding) -> bool {
    match (finding.value, finding.limit, finding.margin) {
        (Some(value), Some(limit), Some(margin)) => (limit - value) * margin > 0.0,
        _ => false,
    }
}

/// Returns whether a finding is a note that can be listed apart from the others. A note that casts doubt on the input
/// is too important for that.
pub fn is_minor_note(finding: &Finding) -> bool {
    let id = FindingId(finding.id);
    let doubts_input = id == notes::OFFICIAL_DISTANCE_TOO_LONG || id == notes::HORIZON_LEVELS_DISAGREE;
    finding.outcome == Outcome::Note && !doubts_input
}

/// Where the requirement behind a finding comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FindingOrigin {
    /// The Resolution. Every finding that does not come from an administration's conditions counts as this.
    Resolution,
    /// An administration's conditions.
    Conditions,
}

impl FindingOrigin {
    fn from_finding(finding: &Finding) -> Self {
        if finding.id.starts_with(CONDITION_FINDING_PREFIX) { Self::Conditions } else { Self::Resolution }
    }
}

/// Returns the findings that have the given origin.
pub fn findings_by_origin(assessment: &Assessment, origin: FindingOrigin) -> impl Iterator<Item = &Finding> {
    assessment.findings.iter().filter(move |finding| FindingOrigin::from_finding(finding) == origin)
}

/// The nearest allowed position in words.
#[derive(Clone, Debug, PartialEq)]
pub struct NearestAllowedText {
    /// The distance and the bearing from the ship.
    pub directions: String,
    /// The coordinates, and any warnings.
    pub details: String,
}

/// Describes the nearest allowed position. With beams, the text warns that it is for the main carrier only.
pub fn describe_nearest_allowed(nearest: &NearestAllowed, has_beams: bool) -> NearestAllowedText {
    let bearing = format!("{:03.0}", nearest.bearing_deg.round() % 360.0);
    let directions = t!("page-clear-water", distance = display::distance_rounded_up(nearest.distance_km, 1), bearing);

    let mut details = vec![msg!("page-clear-water-at", position = display::position(nearest.position()))];
    if nearest.verdict != Verdict::Compliant {
        details.push(msg!("page-clear-water-not-enough"));
    }
    if has_beams {
        details.push(msg!("doubt-main-carrier-only"));
    }
    if nearest.crosses_land {
        details.push(msg!("page-clear-water-over-land"));
    }
    NearestAllowedText { directions, details: display::join_sentences(&details) }
}

/// Builds a table with one row for each finding.
pub fn findings_table<'a>(findings: impl Iterator<Item = &'a Finding>) -> TextTable {
    let headings =
        [t!("page-finding"), t!("page-outcome"), t!("page-value"), t!("page-limit"), t!("page-margin"), t!("page-why")];
    TextTable::new(t!("page-findings"), headings, findings.map(finding_row))
}

fn finding_row(finding: &Finding) -> TextRow {
    const OUTCOME_COLUMN: usize = 1;
    let title = format!("{}\n{}", finding.title, finding.clause);
    let FindingFigures { value, limit, margin } = finding_figures(finding);
    let explanation = match &finding.remedy {
        Some(remedy) => format!("{}\n{remedy}", finding.message),
        None => finding.message.clone(),
    };
    TextRow::new([title, finding.outcome.title().into(), value, limit, margin, explanation])
        .with_tone(OUTCOME_COLUMN, finding.outcome.as_str())
}

/// Returns a label and a value for the antenna's pointing and for each operating limit that is known. Each limit is
/// rounded to the side on which it still complies.
pub fn operating_limit_entries(assessment: &Assessment) -> Vec<(String, String)> {
    let limits = &assessment.room;
    let entries = [
        (t!("page-elevation"), assessment.elevation_deg.map(|deg| rounded_down_text(deg, "°"))),
        (t!("page-azimuth"), assessment.azimuth_deg.map(|deg| display::with_unit(display::rounded(deg, 1), "°"))),
        (t!("page-on-axis-eirp"), limits.on_axis_eirp_dbw.map(|dbw| rounded_up_text(dbw, "dBW"))),
        (t!("page-max-power"), limits.max_power_dbw.map(power_text)),
        (t!("page-max-density"), limits.max_input_density.map(max_density_text)),
        (t!("page-headroom"), limits.headroom_db.map(|db| rounded_down_text(db, "dB"))),
        (t!("page-binding"), limits.binding_limit.map(|id| FindingId(id).title().to_owned())),
        (t!("page-min-elevation"), limits.min_elevation_deg.map(|deg| rounded_up_text(deg, "°"))),
        (t!("page-spread"), limits.spread_bandwidth_khz.map(min_bandwidth_text)),
    ];
    entries.into_iter().filter_map(|(label, value)| Some((label.to_owned(), value?))).collect()
}

/// Writes a value with its unit, rounded down to one decimal.
fn rounded_down_text(value: f64, unit: &str) -> String {
    display::with_unit(display::rounded_down(value, 1), unit)
}

/// Writes a value with its unit, rounded up to one decimal.
fn rounded_up_text(value: f64, unit: &str) -> String {
    display::with_unit(display::rounded_up(value, 1), unit)
}

fn max_density_text(density: Density) -> String {
    rounded_down_text(density.dbw, &display::density_unit(density.per_khz))
}

fn min_bandwidth_text(khz: f64) -> String {
    display::with_unit(display::rounded_up(khz, 0), "kHz")
}

/// Writes a power in dBW and in watts, both rounded down.
pub fn power_text(dbw: f64) -> String {
    display::with_parenthesis(&rounded_down_text(dbw, "dBW"), &rounded_down_text(db_to_ratio(dbw), "W"))
}

/// Returns the text that compares a small dish's e.i.r.p. toward the horizon with that of a full-size dish. It is
/// `None` if the assessment has no such comparison.
pub fn reference_dish_text(assessment: &Assessment) -> Option<String> {
    let dish = assessment.room.reference_dish.as_ref()?;
    // Both are toward the horizon: first that of the full-size dish, and then that of the station.
    let eirp = display::level(dish.horizon_eirp_dbw, ReferenceBandwidth::WholeCarrier);
    let own_eirp = display::level(dish.horizon_eirp_dbw + dish.excess_db, ReferenceBandwidth::WholeCarrier);
    let size = dish.diameter_m;
    if dish.excess_db > ROUNDING_TOLERANCE {
        let excess = display::rounded_up(dish.excess_db, 1);
        // The on-axis e.i.r.p. at which the full-size dish would send as much toward the horizon.
        let equal_eirp = rounded_up_text(assessment.room.on_axis_eirp_dbw? + dish.excess_db, "dBW");
        Some(t!("page-dish-is-louder", size, pattern = dish.pattern, excess, eirp, own_eirp, equal_eirp))
    } else {
        Some(t!("page-dish-is-quieter", size, pattern = dish.pattern, eirp, own_eirp))
    }
}

/// Returns a label and a list of names for the States whose agreement is needed, and for those whose distance must be
/// checked on a chart. An empty list is left out.
pub fn states_to_ask_entries(assessment: &Assessment) -> Vec<(String, String)> {
    let mut entries = Vec::new();
    if !assessment.agreements_needed.is_empty() {
        entries.push((t!("page-to-ask").into(), CountryCode::join_names(&assessment.agreements_needed)));
    }
    if !assessment.check_chart.is_empty() {
        entries.push((t!("page-to-check").into(), CountryCode::join_names(&assessment.check_chart)));
    }
    entries
}

/// Returns the coasts that are worth listing. A reef is left out if it adds nothing to its territory's shoreline.
pub fn coasts_to_list(coasts: &[CoastDistance]) -> Vec<CoastDistance> {
    coasts.iter().filter(|coast| !is_redundant_reef(coast, coasts)).cloned().collect()
}

/// Returns whether a coast is a reef, and a shoreline with the same State, territory and concern has a range status
/// that is at least as strict.
fn is_redundant_reef(coast: &CoastDistance, all_coasts: &[CoastDistance]) -> bool {
    coast.basis == DistanceSource::Reef
        && all_coasts.iter().any(|other| {
            other.basis == DistanceSource::Shoreline
                && other.state == coast.state
                && other.territory == coast.territory
                && other.concerned == coast.concerned
                && other.standing <= coast.standing
        })
}

/// The text of one row in a table of coasts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CoastCells {
    /// The name of the coast, with its ITU Region on a second line.
    pub name: String,
    pub distance: String,
    /// Whether the coast is concerned and why, or that a typed official distance is used instead of ours.
    pub concern: String,
}

/// Returns the text of a coast's row.
pub fn coast_cells(coast: &CoastDistance) -> CoastCells {
    let name = format!("{}\n{}", coast.place_name(), t!("page-region", number = coast.region));
    let concern = if coast.standing == RangeStatus::Replaced {
        t!("page-replaced").to_owned()
    } else {
        let status = if coast.concerned { t!("coast-concerned") } else { t!("coast-spared") };
        format!("{status}\n{}", coast.reason)
    };
    CoastCells { name, distance: coast.distance_text(), concern }
}

fn coast_row(coast: &CoastDistance) -> TextRow {
    let CoastCells { name, distance, concern } = coast_cells(coast);
    TextRow::new([name, distance, concern])
}

/// Builds the table of the coasts that are worth listing.
pub fn coasts_table(coasts: &[CoastDistance]) -> TextTable {
    let headings = [t!("page-coast"), t!("page-distance"), t!("page-concerned")];
    TextTable::new(t!("page-coasts"), headings, coasts_to_list(coasts).iter().map(coast_row))
}

/// Builds the table that gives the mask chart's content as figures.
pub fn mask_table(chart: &MaskChart) -> TextTable {
    let mut rows = Vec::new();
    for row in chart.worst_row_per_group(MAX_MASK_ROWS) {
        rows.push(TextRow::new([
            chart.curve_name(row.curve_index),
            display::deg(row.angle_deg),
            display::rounded_up(row.level_dbw, 1),
            display::rounded(row.limit_dbw, 1),
            display::rounded_down(row.margin_db(), 1),
        ]));
    }
    let unit = chart.unit();
    let level_heading = t!("chart-level-in", unit);
    let mask_heading = t!("chart-mask-in", unit);
    let headings = [t!("chart-cut"), t!("chart-angle-deg"), &level_heading, &mask_heading, t!("chart-margin-db")];
    TextTable::new(t!("chart-mask-title"), headings, rows)
}
