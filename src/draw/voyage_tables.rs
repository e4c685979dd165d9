//! Builds the tables of a voyage: the administrations to ask, and the stretches.

use super::cell_text;
use super::tables::power_text;
use super::text_table::{TextRow, TextTable};
use crate::base::display;
use crate::coast::CountryCode;
use crate::law::resolution_902::DISTANCE_FINDING;
use crate::report::Voyage;
use crate::rules::{Outcome, Verdict};
use crate::voyage::{Administration, Stretch};

/// Builds a table with one row for each administration whose agreement the voyage needs or may need.
pub fn administrations_table(voyage: &Voyage) -> TextTable {
    let headings = [
        t!("page-administration"),
        t!("page-to-ask"),
        t!("page-time"),
        t!("page-may-need"),
        t!("page-frees"),
        t!("page-free-in"),
    ];
    let rows = voyage.administrations.iter().map(|administration| administration_row(voyage, administration));
    TextTable::new(t!("page-administrations"), headings, rows).without_empty_columns()
}

fn administration_row(voyage: &Voyage, administration: &Administration) -> TextRow {
    // This is the share of the voyage that this one agreement would make compliant.
    let freed_share = if administration.frees_km > 0.0 {
        let percent = 100.0 * administration.frees_km / voyage.length_km;
        display::with_unit(display::rounded_down(percent, 1), "%")
    } else {
        String::new()
    };
    TextRow::new([
        administration.name.to_owned(),
        cell_text::length(administration.distance_km),
        cell_text::duration(administration.hours),
        cell_text::length(administration.check_chart_km),
        freed_share,
        display::ghz_ranges(&administration.free_sub_bands_mhz),
    ])
}

/// Builds a table with one row for each of the given stretches, which may be only a part of the voyage.
pub fn stretches_table(voyage: &Voyage, stretches: &[Stretch]) -> TextTable {
    let headings = [
        t!("page-stretch"),
        t!("page-starts"),
        t!("page-verdict"),
        t!("page-why"),
        t!("page-beam"),
        t!("page-highest-power"),
        t!("page-least-margin"),
        t!("page-lowest-elevation"),
    ];
    let rows = stretches.iter().map(|stretch| stretch_row(voyage, stretch));
    TextTable::new(t!("page-stretches"), headings, rows).without_empty_columns()
}

fn stretch_row(voyage: &Voyage, stretch: &Stretch) -> TextRow {
    const VERDICT_COLUMN: usize = 2;
    let (unit, km_per_unit) = display::distance_unit();
    let from = display::rounded(stretch.from_km / km_per_unit, 1);
    let to = display::rounded(stretch.to_km / km_per_unit, 1);
    let verdict = stretch.status.verdict;
    let cells = [
        display::with_unit(format!("{from}–{to}"), unit),
        cell_text::track_point(&stretch.start),
        verdict.title().into(),
        verdict_reasons(stretch),
        beam_name(voyage, stretch).into(),
        stretch.max_power_dbw.map(power_text).unwrap_or_default(),
        cell_text::margin(stretch.margin_db),
        cell_text::elevation(stretch.min_elevation_deg),
    ];
    TextRow::new(cells).with_tone(VERDICT_COLUMN, verdict.as_str())
}

/// Writes the reasons for a stretch's verdict, one on each line.
fn verdict_reasons(stretch: &Stretch) -> String {
    let status = &stretch.status;
    let mut lines = Vec::new();
    for &(finding_id, outcome) in &status.unmet_findings {
        // A conditional distance finding needs no line of its own, because the lists of States below explain it.
        let is_explained_below = finding_id == DISTANCE_FINDING && outcome == Outcome::Conditional;
        if !is_explained_below {
            lines.push(finding_id.title().to_owned());
        }
    }
    if status.over_land {
        lines.push(t!("page-over-land").into());
    }

    let state_lists = [
        (t!("page-to-ask"), &status.agreements_needed),
        (t!("page-to-check"), &status.check_chart),
        (t!("page-under-agreement"), &status.agreements_used),
    ];
    for (label, states) in state_lists {
        if !states.is_empty() {
            lines.push(display::labelled(label, &CountryCode::join_names(states)));
        }
    }

    if status.below_minimum && status.verdict >= Verdict::Conditional {
        lines.push(t!("page-below-minimum").into());
    }
    lines.join("\n")
}

/// Returns the name of the beam that a plan uses on a stretch, or the instruction to stay silent if it uses none. The
/// text is empty if the voyage is not a plan.
pub(super) fn beam_name<'a>(voyage: &'a Voyage, stretch: &Stretch) -> &'a str {
    if voyage.beams.is_empty() {
        return "";
    }
    match stretch.beam.and_then(|index| voyage.beams.get(index)) {
        Some(name) => name,
        None => t!("file-stay-silent"),
    }
}
