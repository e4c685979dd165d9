//! A voyage as rows of text.

use super::tables::power;
use super::text_table::{TextRow, TextTable};
use crate::base::display;
use crate::coast::CountryCode;
use crate::law::resolution_902::DISTANCE;
use crate::report::Voyage;
use crate::rules::{Outcome, Verdict};
use crate::voyage::track::TrackPoint;
use crate::voyage::{Administration, Stretch};

pub(super) fn length(km: f64) -> String {
    if km > 0.0 { display::distance_up(km, usize::from(km < 100.0)) } else { String::new() }
}

pub(super) fn hours(hours: Option<f64>) -> String {
    hours.map(|hours| display::with_unit(display::rounded_up(hours, 1), "h")).unwrap_or_default()
}

pub(super) fn margin(db: Option<f64>) -> String {
    db.map(|db| display::with_unit(display::rounded_down(db, 1), "dB")).unwrap_or_default()
}

pub(super) fn elevation(deg: Option<f64>) -> String {
    deg.map(|deg| display::with_unit(display::rounded_down(deg, 1), "°")).unwrap_or_default()
}

/// Its time, if it has one, over its position.
pub(super) fn point(point: &TrackPoint) -> String {
    point
        .time
        .map(|time| time.to_minute())
        .into_iter()
        .chain([display::position(point.position())])
        .collect::<Vec<_>>()
        .join("\n")
}

pub fn administrations(voyage: &Voyage) -> TextTable {
    let row = |each: &Administration| {
        TextRow::of([
            each.name.to_owned(),
            length(each.distance_km),
            hours(each.hours),
            length(each.check_chart_km),
            if each.frees_km > 0.0 {
                display::with_unit(display::rounded_down(100.0 * each.frees_km / voyage.length_km, 1), "%")
            } else {
                String::new()
            },
            display::ghz_ranges(&each.free_sub_bands_mhz),
        ])
    };
    let headings = [
        t!("page-administration"),
        t!("page-to-ask"),
        t!("page-time"),
        t!("page-may-need"),
        t!("page-frees"),
        t!("page-free-in"),
    ];
    TextTable::new(t!("page-administrations"), headings, voyage.administrations.iter().map(row)).trimmed()
}

fn why(stretch: &Stretch) -> String {
    let status = &stretch.status;
    let naming = [
        (t!("page-to-ask"), &status.agreements_needed),
        (t!("page-to-check"), &status.check_chart),
        (t!("page-under-agreement"), &status.agreements_used),
    ];
    let states = naming
        .into_iter()
        .filter(|(_, states)| !states.is_empty())
        .map(|(label, states)| display::labelled(label, &CountryCode::names(states)));
    let findings = status
        .faults
        .iter()
        .filter(|fault| **fault != (DISTANCE, Outcome::Conditional))
        .map(|(id, _)| id.title().to_owned());
    let mut lines: Vec<_> = findings.collect();
    if status.over_land {
        lines.push(t!("page-over-land").into());
    }
    lines.extend(states);
    if status.below_minimum && status.verdict >= Verdict::Conditional {
        lines.push(t!("page-below-minimum").into());
    }
    lines.join("\n")
}

pub fn stretches(voyage: &Voyage, stretches: &[Stretch]) -> TextTable {
    let row = |stretch: &Stretch| {
        let (unit, unit_km) = display::distance_unit();
        let span = display::with_unit(
            [stretch.from_km, stretch.to_km].map(|km| display::rounded(km / unit_km, 1)).join("–"),
            unit,
        );
        let (verdict, most) = (stretch.status.verdict, stretch.max_power_dbw.map(power).unwrap_or_default());
        TextRow::of([
            span,
            point(&stretch.start),
            verdict.title().into(),
            why(stretch),
            beam_name(voyage, stretch).into(),
            most,
            margin(stretch.margin_db),
            elevation(stretch.min_elevation_deg),
        ])
        .toned(2, verdict.as_str())
    };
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
    TextTable::new(t!("page-stretches"), headings, stretches.iter().map(row)).trimmed()
}

/// Empty for a voyage that is no plan.
pub fn beam_name<'a>(voyage: &'a Voyage, stretch: &Stretch) -> &'a str {
    match stretch.beam.and_then(|beam| voyage.beams.get(beam)) {
        None if voyage.beams.is_empty() => "",
        name => name.map_or(t!("file-stay-silent"), String::as_str),
    }
}
