//! Visits to a coast as CSV.

use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::units::rounded;
use crate::voyage::Visit;
use crate::voyage::track::{Track, TrackPoint};

const HEADINGS: [&str; 10] = [
    "ship",
    "entry_time",
    "exit_time",
    "hours",
    "closest_km",
    "entry_lat_deg",
    "entry_lon_deg",
    "exit_lat_deg",
    "exit_lon_deg",
    "doubts",
];

pub fn csv(visits: &[Visit], tracks: &[Track]) -> String {
    let time = |point: TrackPoint| point.time.map_or(Json::Null, |time| Json::Text(time.to_second().to_string()));
    let number = |value: f64, decimals: i32| Json::Number(rounded(value, decimals));
    let row = |visit: &Visit| {
        let (Visit { start, end, .. }, name) = (visit, tracks.get(visit.track).map_or("", |track| &track.name));
        let places = [start.lat_deg, start.lon_deg, end.lat_deg, end.lon_deg].map(|deg| number(deg, 5));
        let first = [
            name.into(),
            time(*start),
            time(*end),
            visit.hours().map_or(Json::Null, |hours| number(hours, 2)),
            number(visit.closest_km, 1),
        ];
        csv_row(&[&first[..], &places, &[Json::Text(visit.doubts.join(" "))]].concat())
    };
    [csv_row(&HEADINGS.map(Json::from))].into_iter().chain(visits.iter().map(row)).collect()
}
