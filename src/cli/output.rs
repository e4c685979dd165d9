//! Results as text, JSON or CSV.

use super::arguments::OutputFormat;
use super::terminal::one_line;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::draw::text_table::TextTable;
use crate::draw::{fleet, tables, voyage_tables};
use crate::files::export;
use crate::report::{Assessment, Voyage};
use crate::voyage::Visit;
use crate::voyage::track::Track;
use serde::Serialize;

/// A result with the name of its ship.
#[derive(Serialize)]
struct Named<'a, T> {
    name: &'a str,
    #[serde(flatten)]
    result: &'a T,
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}

/// In columns.
fn text(TextTable { headings, rows, .. }: TextTable) -> String {
    let plain = |cells: Vec<String>| cells.iter().map(|cell| one_line(&cell.replace('\n', "; "))).collect::<Vec<_>>();
    let rows: Vec<_> = [headings].into_iter().chain(rows.into_iter().map(|row| row.cells)).map(plain).collect();
    let widths: Vec<_> = (0..rows[0].len())
        .map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or_default())
        .collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell:width$}"))
            .collect::<Vec<_>>()
            .join("  ")
            .trim_end()
            .to_owned()
            + "\n"
    };
    rows.iter().map(line).collect()
}

pub fn assessment(assessment: &Assessment, format: OutputFormat) -> String {
    let findings = assessment.findings.iter();
    match format {
        OutputFormat::Json => json(assessment),
        OutputFormat::Text => {
            format!(
                "{}\n{}\n\n{}",
                one_line(&assessment.action),
                one_line(&assessment.summary),
                text(tables::findings(findings))
            )
        }
        OutputFormat::Csv => {
            let rows = findings.map(|finding| {
                let [value, limit, margin] = [finding.value, finding.limit, finding.margin]
                    .map(|figure| figure.map_or(Json::Null, Json::Number));
                let unit = finding.unit.clone().map_or(Json::Null, Json::Text);
                [
                    finding.id.into(),
                    finding.outcome.as_str().into(),
                    value,
                    limit,
                    margin,
                    unit,
                    finding.message.as_str().into(),
                ]
            });
            [["id", "outcome", "value", "limit", "margin", "unit", "message"].map(Json::from)]
                .into_iter()
                .chain(rows)
                .map(|row| csv_row(&row))
                .collect()
        }
    }
}

pub fn voyages(tracks: &[Track], voyages: &[Voyage], format: OutputFormat) -> String {
    let each = || tracks.iter().zip(voyages);
    match (format, voyages) {
        (OutputFormat::Json, _) => {
            json(&each().map(|(track, result)| Named { name: &track.name, result }).collect::<Vec<_>>())
        }
        (OutputFormat::Csv, _) => {
            let beams = voyages.first().map_or(&[][..], |voyage| &voyage.beams);
            export::StretchExport {
                tracks: each().map(|(track, voyage)| (track, &voyage.stretches[..])).collect(),
                beams,
            }
            .csv()
        }
        (OutputFormat::Text, [voyage]) => format!(
            "{}\n{}\n\n{}",
            one_line(&voyage.action),
            one_line(&voyage.summary),
            text(voyage_tables::stretches(voyage, &voyage.stretches))
        ),
        (OutputFormat::Text, _) => text(fleet::verdicts(each().map(|(track, voyage)| (track, Some(voyage))))),
    }
}

pub fn visits(visits: &[Visit], tracks: &[Track], format: OutputFormat) -> String {
    match format {
        OutputFormat::Json => {
            json(&visits.iter().map(|result| Named { name: &tracks[result.track].name, result }).collect::<Vec<_>>())
        }
        OutputFormat::Csv => export::visits::csv(visits, tracks),
        OutputFormat::Text => text(fleet::visits(visits, tracks)),
    }
}
