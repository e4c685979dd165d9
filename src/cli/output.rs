//! Formats the results of the commands as text, JSON or CSV.

use super::arguments::OutputFormat;
use super::terminal::sanitize_line;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::draw::text_table::TextTable;
use crate::draw::{fleet, tables, voyage_tables};
use crate::files::export;
use crate::report::{Assessment, Finding, Voyage};
use crate::voyage::Visit;
use crate::voyage::track::Track;
use serde::Serialize;

/// A result with the name of its ship.
#[derive(Serialize)]
struct ShipResult<'a, T> {
    name: &'a str,
    #[serde(flatten)]
    result: &'a T,
}

fn format_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}

/// Formats a table as plain text, with its columns aligned.
fn format_table(table: TextTable) -> String {
    let mut rows = vec![sanitize_cells(&table.headings)];
    for row in &table.rows {
        rows.push(sanitize_cells(&row.cells));
    }
    let column_width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or_default();
    let widths: Vec<_> = (0..table.headings.len()).map(column_width).collect();

    let mut text = String::new();
    for row in &rows {
        let padded_cells: Vec<_> = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        text.push_str(padded_cells.join("  ").trim_end());
        text.push('\n');
    }
    text
}

/// Puts each cell on one line that is safe to show on a terminal.
fn sanitize_cells(cells: &[String]) -> Vec<String> {
    cells.iter().map(|cell| sanitize_line(&cell.replace('\n', "; "))).collect()
}

/// Formats one result as plain text: what the user should do, a summary, and a table of the details.
fn format_text_report(action: &str, summary: &str, details: TextTable) -> String {
    format!("{}\n{}\n\n{}", sanitize_line(action), sanitize_line(summary), format_table(details))
}

/// Formats the result of the `check` command.
pub fn format_assessment(assessment: &Assessment, format: OutputFormat) -> String {
    match format {
        OutputFormat::Json => format_json(assessment),
        OutputFormat::Csv => format_findings_csv(&assessment.findings),
        OutputFormat::Text => {
            let findings = tables::findings_table(assessment.findings.iter());
            format_text_report(&assessment.action, &assessment.summary, findings)
        }
    }
}

fn format_findings_csv(findings: &[Finding]) -> String {
    let number_cell = |number: Option<f64>| number.map_or(Json::Null, Json::Number);
    let headings = ["id", "outcome", "value", "limit", "margin", "unit", "message"];
    let mut csv = csv_row(&headings.map(Json::from));
    for finding in findings {
        csv += &csv_row(&[
            finding.id.into(),
            finding.outcome.as_str().into(),
            number_cell(finding.value),
            number_cell(finding.limit),
            number_cell(finding.margin),
            finding.unit.clone().map_or(Json::Null, Json::Text),
            finding.message.as_str().into(),
        ]);
    }
    csv
}

/// Formats the result of the `voyage` command. There is one voyage for each track, in the same order.
pub fn format_voyages(tracks: &[Track], voyages: &[Voyage], format: OutputFormat) -> String {
    let tracks_with_voyages = tracks.iter().zip(voyages);
    match format {
        OutputFormat::Json => {
            let results: Vec<_> =
                tracks_with_voyages.map(|(track, voyage)| ShipResult { name: &track.name, result: voyage }).collect();
            format_json(&results)
        }
        OutputFormat::Csv => {
            let beams = match voyages.first() {
                Some(voyage) => voyage.beams.as_slice(),
                None => &[],
            };
            let tracks = tracks_with_voyages.map(|(track, voyage)| (track, voyage.stretches.as_slice())).collect();
            export::StretchExport { tracks, beams }.to_csv()
        }
        OutputFormat::Text => {
            if let [voyage] = voyages {
                let stretches = voyage_tables::stretches_table(voyage, &voyage.stretches);
                format_text_report(&voyage.action, &voyage.summary, stretches)
            } else {
                format_table(fleet::verdicts_table(tracks_with_voyages.map(|(track, voyage)| (track, Some(voyage)))))
            }
        }
    }
}

/// Formats the result of the `watch` command.
pub fn format_visits(visits: &[Visit], tracks: &[Track], format: OutputFormat) -> String {
    match format {
        OutputFormat::Json => {
            let results: Vec<_> =
                visits.iter().map(|visit| ShipResult { name: &tracks[visit.track].name, result: visit }).collect();
            format_json(&results)
        }
        OutputFormat::Csv => export::visits::to_csv(visits, tracks),
        OutputFormat::Text => format_table(fleet::visits_table(visits, tracks)),
    }
}
