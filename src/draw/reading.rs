//! Describes what was read from a file, as pairs of a label and a value.

use crate::base::display;
use crate::files::patterns::PatternFile;
use crate::files::tracks::TrackReading;
use crate::voyage::track::TrackPoint;

/// Returns the labels and values that describe a track file.
pub fn track_file_entries(reading: &TrackReading) -> Vec<(String, String)> {
    let dates = match (reading.earliest, reading.latest) {
        (Some(earliest), Some(latest)) => t!("reading-period", from = earliest.to_minute(), to = latest.to_minute()),
        _ => t!("reading-no-dates").into(),
    };
    without_empty_values([
        (t!("reading-format"), reading.format.clone()),
        (t!("reading-ships"), display::count(reading.ships)),
        (t!("reading-fixes"), display::count(reading.fixes)),
        (t!("reading-dates"), dates),
        (t!("reading-first"), position_text(reading.first)),
        (t!("reading-last"), position_text(reading.last)),
        (t!("reading-left-out"), reading.left_out.join("\n")),
    ])
}

/// Returns the labels and values that describe an antenna pattern file.
pub fn pattern_file_entries(file: &PatternFile) -> Vec<(String, String)> {
    without_empty_values([
        (t!("reading-format"), file.reading.format.clone()),
        (t!("reading-cuts"), display::count(file.cuts.len())),
    ])
}

fn position_text(point: Option<TrackPoint>) -> String {
    point.map(|point| display::position(point.position())).unwrap_or_default()
}

fn without_empty_values<const N: usize>(entries: [(&str, String); N]) -> Vec<(String, String)> {
    entries.into_iter().filter(|(_, value)| !value.is_empty()).map(|(label, value)| (label.to_owned(), value)).collect()
}
