//! Builds the tables about beams: where a plan switches between them, and how each one fares at one position.

use super::cell_text;
use super::tables::power_text;
use super::text_table::{TextRow, TextTable};
use super::voyage_tables::beam_name;
use crate::coast::EffectiveCoast;
use crate::report::{Assessment, Voyage};
use crate::rules::{Place, Station};
use crate::scenario::Scenario;
use crate::voyage::{Stretch, least_over_stretches, total_length_km};

/// Splits a plan into runs of consecutive stretches that use the same beam. A voyage that is not a plan has no runs.
pub(super) fn beam_runs(voyage: &Voyage) -> impl Iterator<Item = &[Stretch]> {
    let planned_stretches: &[Stretch] = if voyage.beams.is_empty() { &[] } else { &voyage.stretches };
    planned_stretches.chunk_by(|a, b| a.beam == b.beam)
}

/// Builds a table with one row for each place where a plan starts to use a beam, or to stay silent.
pub fn beam_switches_table(voyage: &Voyage) -> TextTable {
    let headings = [
        t!("page-beam"),
        t!("page-switch-at"),
        t!("page-length"),
        t!("page-verdict"),
        t!("page-highest-power"),
        t!("page-least-margin"),
        t!("page-lowest-elevation"),
    ];
    TextTable::new(t!("page-plan"), headings, beam_runs(voyage).map(|run| run_row(voyage, run)))
}

fn run_row(voyage: &Voyage, run: &[Stretch]) -> TextRow {
    const VERDICT_COLUMN: usize = 3;
    let first = &run[0];
    let worst_verdict = run.iter().map(|stretch| stretch.status.verdict).fold(first.status.verdict, Ord::min);
    // Where the ship stays silent, there is no beam that a power, margin or elevation could belong to.
    let transmitting: &[Stretch] = if first.beam.is_some() { run } else { &[] };
    let cells = [
        beam_name(voyage, first).into(),
        cell_text::track_point(&first.start),
        cell_text::length(total_length_km(run.iter())),
        worst_verdict.title().into(),
        least_over_stretches(transmitting, |stretch| stretch.max_power_dbw).map(power_text).unwrap_or_default(),
        cell_text::margin(least_over_stretches(transmitting, |stretch| stretch.margin_db)),
        cell_text::elevation(least_over_stretches(transmitting, |stretch| stretch.min_elevation_deg)),
    ];
    TextRow::new(cells).with_tone(VERDICT_COLUMN, worst_verdict.as_str())
}

/// Assesses each beam at the scenario's position, and builds a table with one row for each.
pub fn beams_at_position_table(scenario: &Scenario, coast: &EffectiveCoast) -> TextTable {
    let mut rows = Vec::new();
    for (beam_scenario, name) in scenario.beam_scenarios().zip(scenario.beam_names()) {
        let assessment =
            Assessment::for_station(&Station::new(&beam_scenario), &Place::from_scenario(&beam_scenario), coast);
        rows.push(beam_row(name, assessment));
    }
    let headings =
        [t!("page-beam"), t!("page-verdict"), t!("page-what-to-do"), t!("page-elevation"), t!("page-highest-power")];
    TextTable::new(t!("page-beams-here"), headings, rows)
}

fn beam_row(name: String, assessment: Assessment) -> TextRow {
    const VERDICT_COLUMN: usize = 1;
    let verdict = assessment.verdict;
    let is_satellite_visible = assessment.elevation_deg.is_some_and(|deg| deg >= 0.0);
    let max_power = match assessment.room.max_power_dbw {
        Some(dbw) if is_satellite_visible => power_text(dbw),
        _ => String::new(),
    };
    let elevation = cell_text::elevation(assessment.elevation_deg);
    TextRow::new([name, verdict.title().into(), assessment.action, elevation, max_power])
        .with_tone(VERDICT_COLUMN, verdict.as_str())
}
