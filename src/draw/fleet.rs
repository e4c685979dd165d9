//! Many ships as rows of text, to sort and filter.

use super::text_table::{TextRow, TextTable};
use super::voyage_tables::{hours, length};
use crate::base::display;
use crate::base::locale::{Message, translate_named};
use crate::base::time::Timestamp;
use crate::coast::{CountryCode, EXACT_FROM_KM};
use crate::report::Voyage;
use crate::rules::Verdict;
use crate::voyage::Visit;
use crate::voyage::track::Track;

fn time(time: Option<Timestamp>) -> String {
    time.map(Timestamp::to_minute).unwrap_or_default()
}

/// A track that has not been judged is incomplete.
pub fn verdicts<'a>(tracks: impl Iterator<Item = (&'a Track, Option<&'a Voyage>)>) -> TextTable {
    let rows = tracks.map(|(track, voyage)| {
        let (verdict, km) = voyage.map_or((Verdict::Incomplete, 0.0), |voyage| (voyage.verdict, voyage.length_km));
        let states: Vec<_> = voyage.iter().flat_map(|voyage| &voyage.administrations).map(|each| each.state).collect();
        let [first, last] =
            [track.points.first(), track.points.last()].map(|point| time(point.and_then(|point| point.time)));
        let cells = [
            display::excerpt(&track.name),
            display::count(track.points.len()),
            length(km),
            verdict.title().into(),
            CountryCode::names(&states),
            first,
            last,
        ];
        TextRow {
            figures: vec![0.0, track.points.len() as f64, km, f64::from(verdict as u8)],
            ..TextRow::of(cells).toned(3, verdict.as_str())
        }
    });
    let headings = [
        t!("page-track"),
        t!("page-fixes"),
        t!("page-length"),
        t!("page-verdict"),
        t!("page-to-ask"),
        t!("page-from"),
        t!("page-until"),
    ];
    TextTable::new(t!("page-fleet"), headings, rows)
}

pub fn visits(visits: &[Visit], tracks: &[Track]) -> TextTable {
    let row = |visit: &Visit| {
        let name = tracks.get(visit.track).map(|track| display::excerpt(&track.name)).unwrap_or_default();
        let closest = match visit.closest_km {
            km if km < EXACT_FROM_KM => t!("coast-under", distance = display::distance_up(EXACT_FROM_KM, 1)),
            km => display::distance_down(km),
        };
        let doubts: Vec<_> = visit
            .doubts
            .iter()
            .map(|id| Some(translate_named("mark", id)).filter(|mark| !mark.is_empty()).unwrap_or(id))
            .collect();
        let cells =
            [name, time(visit.start.time), time(visit.end.time), hours(visit.hours()), closest, doubts.join("\n")];
        let row = TextRow {
            figures: vec![0.0, 0.0, 0.0, visit.hours().unwrap_or_default(), visit.closest_km],
            ..TextRow::of(cells)
        };
        if doubts.is_empty() { row } else { row.toned(5, Verdict::Incomplete.as_str()) }
    };
    let headings = [
        t!("page-ship"),
        t!("watch-entry"),
        t!("watch-exit"),
        t!("watch-hours"),
        t!("watch-closest"),
        t!("watch-doubts"),
    ];
    TextTable::new(t!("watch-visits"), headings, visits.iter().map(row))
}

/// A ship with no visit has no row to show its doubts in.
pub fn doubted(tracks: &[Track]) -> Option<Message> {
    let doubted = || tracks.iter().filter_map(|track| Some((&track.name, track.doubts.first()?)));
    let (name, doubt) = doubted().next()?;
    Some(msg!("watch-doubted", count = doubted().count(), name = display::excerpt(name), doubt = &doubt.message))
}
