//! Builds the tables about many ships, which the user can sort and filter: their verdicts, and their visits.

use super::cell_text;
use super::text_table::{TextRow, TextTable};
use crate::base::display;
use crate::base::locale::{Message, translate_named};
use crate::coast::CountryCode;
use crate::report::Voyage;
use crate::rules::Verdict;
use crate::voyage::Visit;
use crate::voyage::track::Track;

/// The sort value of a column that is sorted by its text alone.
const SORT_BY_TEXT: f64 = 0.0;

/// Builds a table with one row for each track. A track without a voyage has not been assessed, and is shown as
/// incomplete.
pub fn verdicts_table<'a>(tracks: impl Iterator<Item = (&'a Track, Option<&'a Voyage>)>) -> TextTable {
    let headings = [
        t!("page-track"),
        t!("page-fixes"),
        t!("page-length"),
        t!("page-verdict"),
        t!("page-to-ask"),
        t!("page-from"),
        t!("page-until"),
    ];
    TextTable::new(t!("page-fleet"), headings, tracks.map(|(track, voyage)| track_row(track, voyage)))
}

fn track_row(track: &Track, voyage: Option<&Voyage>) -> TextRow {
    const VERDICT_COLUMN: usize = 3;
    let verdict = voyage.map_or(Verdict::Incomplete, |voyage| voyage.verdict);
    let length_km = voyage.map_or(0.0, |voyage| voyage.length_km);
    let states_to_ask: Vec<_> = match voyage {
        Some(voyage) => voyage.administrations.iter().map(|administration| administration.state).collect(),
        None => Vec::new(),
    };
    let cells = [
        display::excerpt(&track.name),
        display::count(track.points.len()),
        cell_text::length(length_km),
        verdict.title().into(),
        CountryCode::join_names(&states_to_ask),
        cell_text::time(track.points.first().and_then(|point| point.time)),
        cell_text::time(track.points.last().and_then(|point| point.time)),
    ];
    let sort_values = vec![SORT_BY_TEXT, track.points.len() as f64, length_km, f64::from(verdict as u8)];
    TextRow::new(cells).with_sort_values(sort_values).with_tone(VERDICT_COLUMN, verdict.as_str())
}

/// Builds a table with one row for each visit. The tracks supply the ships' names.
pub fn visits_table(visits: &[Visit], tracks: &[Track]) -> TextTable {
    let headings = [
        t!("page-ship"),
        t!("watch-entry"),
        t!("watch-exit"),
        t!("watch-hours"),
        t!("watch-closest"),
        t!("watch-doubts"),
    ];
    TextTable::new(t!("watch-visits"), headings, visits.iter().map(|visit| visit_row(visit, tracks)))
}

fn visit_row(visit: &Visit, tracks: &[Track]) -> TextRow {
    const DOUBTS_COLUMN: usize = 5;
    let doubts: Vec<_> = visit.doubts.iter().map(|id| doubt_label(id)).collect();
    let cells = [
        tracks.get(visit.track).map(|track| display::excerpt(&track.name)).unwrap_or_default(),
        cell_text::time(visit.start.time),
        cell_text::time(visit.end.time),
        cell_text::duration(visit.hours()),
        cell_text::closest_distance(visit.closest_km),
        doubts.join("\n"),
    ];
    let hours = visit.hours().unwrap_or_default();
    let sort_values = vec![SORT_BY_TEXT, SORT_BY_TEXT, SORT_BY_TEXT, hours, visit.closest_km];
    let row = TextRow::new(cells).with_sort_values(sort_values);
    if doubts.is_empty() { row } else { row.with_tone(DOUBTS_COLUMN, Verdict::Incomplete.as_str()) }
}

/// Returns the short label of a doubt, or its id if it has no label.
fn doubt_label(id: &str) -> &str {
    let label = translate_named("mark", id);
    if label.is_empty() { id } else { label }
}

/// Returns a warning that counts the tracks with doubts and quotes the first doubt, or `None` if no track has any.
///
/// The table of visits cannot replace this warning, because a ship without a visit has no row there.
pub fn doubts_warning(tracks: &[Track]) -> Option<Message> {
    let doubted_tracks: Vec<_> = tracks.iter().filter(|track| !track.doubts.is_empty()).collect();
    let first_track = doubted_tracks.first()?;
    let first_doubt = first_track.doubts.first()?;
    let name = display::excerpt(&first_track.name);
    Some(msg!("watch-doubted", count = doubted_tracks.len(), name, doubt = &first_doubt.message))
}
