//! What was read from a file, as labels and values.

use crate::base::display;
use crate::files::patterns::PatternFile;
use crate::files::tracks::TrackReading;

fn filled<const N: usize>(entries: [(&str, String); N]) -> Vec<(String, String)> {
    entries.into_iter().filter(|(_, value)| !value.is_empty()).map(|(label, value)| (label.to_owned(), value)).collect()
}

pub fn of_tracks(reading: &TrackReading) -> Vec<(String, String)> {
    let [first, last] = [reading.first, reading.last]
        .map(|point| point.map(|point| display::position(point.position())).unwrap_or_default());
    let dates = reading
        .earliest
        .zip(reading.latest)
        .map(|(from, to)| t!("reading-period", from = from.to_minute(), to = to.to_minute()));
    filled([
        (t!("reading-format"), reading.format.clone()),
        (t!("reading-ships"), display::count(reading.ships)),
        (t!("reading-fixes"), display::count(reading.fixes)),
        (t!("reading-dates"), dates.unwrap_or_else(|| t!("reading-no-dates").into())),
        (t!("reading-first"), first),
        (t!("reading-last"), last),
        (t!("reading-left-out"), reading.left_out.join("\n")),
    ])
}

pub fn of_pattern(file: &PatternFile) -> Vec<(String, String)> {
    filled([(t!("reading-format"), file.reading.format.clone()), (t!("reading-cuts"), display::count(file.cuts.len()))])
}
