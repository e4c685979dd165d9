//! Writes ships' visits to a State's coast as CSV.

use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::units::round_to_decimals;
use crate::voyage::Visit;
use crate::voyage::track::{Track, TrackPoint};

const DEGREE_DECIMALS: i32 = 5;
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

/// One row for each visit, below a row of headings. `tracks` supplies the names of the ships.
pub fn to_csv(visits: &[Visit], tracks: &[Track]) -> String {
    let mut csv = csv_row(&HEADINGS.map(Json::from));
    for visit in visits {
        let ship_name = tracks.get(visit.track).map_or("", |track| &track.name);
        csv += &csv_row(&[
            ship_name.into(),
            time_cell(visit.start),
            time_cell(visit.end),
            visit.hours().map_or(Json::Null, |hours| number_cell(hours, 2)),
            number_cell(visit.closest_km, 1),
            number_cell(visit.start.lat_deg, DEGREE_DECIMALS),
            number_cell(visit.start.lon_deg, DEGREE_DECIMALS),
            number_cell(visit.end.lat_deg, DEGREE_DECIMALS),
            number_cell(visit.end.lon_deg, DEGREE_DECIMALS),
            Json::Text(visit.doubts.join(" ")),
        ]);
    }
    csv
}

fn time_cell(point: TrackPoint) -> Json {
    point.time.map_or(Json::Null, |time| Json::Text(time.floor_to_second().to_string()))
}

fn number_cell(value: f64, decimals: i32) -> Json {
    Json::Number(round_to_decimals(value, decimals))
}
