//! Handles the lone points and the drawn lines of formats such as GPX, KML and GeoJSON.
//!
//! Lone points, and any other records that a file lists, are gathered into a table. That table is then read like any
//! other, and its tracks are weighed against the lines of the same file.

use crate::base::doubt;
use crate::base::error::Error;
use crate::base::parse::time::{ParsedDate, parse_date_time};
use crate::base::progress::Progress;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::files::ReadOptions;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::dates::find_time;
use crate::files::tracks::table;
use crate::voyage::track::TrackPoint;
use std::collections::HashSet;

/// Fewer timed points than this beside a line are its start and end, and not a track of their own.
const MIN_FIXES_BESIDE_LINE: usize = 3;
/// The keys of properties that hold free text.
const PROSE_KEYS: &[&str] = &["desc", "description", "cmt"];
/// A key that contains one of these may name a time.
const TIME_KEY_PARTS: &[&str] = &["time", "date", "start", "end", "eta", "etd"];
const START_KEY_PARTS: &[&str] = &["start", "begin", "depart", "etd"];
const END_KEY_PARTS: &[&str] = &["end", "finish", "arriv", "eta"];

/// A named value that a file attaches to a line or a point.
#[derive(Clone)]
pub struct Property {
    pub key: String,
    pub value: String,
}

impl Property {
    pub fn new(key: &str, value: &str) -> Self {
        Self { key: key.to_owned(), value: value.to_owned() }
    }

    fn key_contains_any(&self, parts: &[&str]) -> bool {
        let key = self.key.to_lowercase();
        parts.iter().any(|part| key.contains(part))
    }

    /// Whether the value holds a time. A plain number counts only if the key suggests a time.
    fn holds_time(&self) -> bool {
        let may_be_time = self.key_contains_any(TIME_KEY_PARTS) || self.value.contains(['-', '/', ':']);
        may_be_time && (parse_date_time(&self.value).is_some() || find_time(&self.value).is_some())
    }
}

/// Sets a value in the record of the point that is being read. If free text holds a time, only that time is kept.
pub fn set_property(collector: &mut TrackCollector, key: &str, value: &str) {
    if PROSE_KEYS.contains(&key)
        && let Some(time) = find_time(value)
        && let ParsedDate::Known(midnight) = time.date
        && let Some(time_of_day) = time.time_of_day
    {
        let iso_time = Timestamp(midnight.0 + time_of_day.ms).to_string();
        collector.records.set_value(key, iso_time.trim_end_matches('Z'));
    } else {
        collector.records.set_value(key, value);
    }
}

/// Ends the record of the point that is being read.
pub fn finish_point(collector: &mut TrackCollector, position: Option<LatLon>, line: usize) {
    if let Some(position) = position {
        collector.records.set_value("Point latitude", &position.lat_deg.to_string());
        collector.records.set_value("Point longitude", &position.lon_deg.to_string());
        collector.lone_points.push(position);
    }
    collector.records.finish_record(line);
}

/// Joins the parts of a line, if the file is read for tracks. The ship got from each part to the next somehow, and that
/// leg must be assessed too.
pub fn join_line_parts(parts: Vec<Vec<LatLon>>, collector: &mut TrackCollector) -> Vec<Vec<LatLon>> {
    if !collector.joins_line_parts || parts.len() < 2 {
        return parts;
    }
    collector.add_note(msg!("track-parts-joined"));
    vec![parts.concat()]
}

/// Makes a route of a drawn line. If its properties give a start and an end time, those go to its first and last point.
/// Otherwise any time among them stays unused, which puts the route's dates in doubt.
pub fn route_from_line(
    name: &str,
    positions: Vec<LatLon>,
    properties: &[Property],
    collector: &mut TrackCollector,
    line_number: usize,
) -> TrackBuilder {
    let mut ship = TrackBuilder::from_positions(name, positions);
    let start = parse_time_property(properties, START_KEY_PARTS, collector, line_number);
    let end = parse_time_property(properties, END_KEY_PARTS, collector, line_number);
    match ship.track.points.as_mut_slice() {
        [first, .., last] if start.is_some() && end.is_some() => {
            first.time = start;
            last.time = end;
        }
        _ => ship.track.dates_doubtful = properties.iter().any(Property::holds_time),
    }
    ship
}

/// Parses the first property that holds a time and has one of `key_parts` in its key.
fn parse_time_property(
    properties: &[Property],
    key_parts: &[&str],
    collector: &mut TrackCollector,
    line_number: usize,
) -> Option<Timestamp> {
    let property = properties.iter().find(|property| property.holds_time() && property.key_contains_any(key_parts))?;
    collector.parse_time(&property.value, || line_number)
}

/// Reads the collector's records as a table, and decides whether the tracks in it are used.
pub async fn make_tracks_from_records(
    collector: &mut TrackCollector,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<(), Error> {
    if collector.records.record_count() == 0 {
        return Ok(());
    }
    let mut from_records = TrackCollector::new(options);
    let records = std::mem::take(&mut collector.records);
    let table_result = table::read(&records.into_table(), options, progress, &mut from_records).await;
    collector.ships.retain(TrackBuilder::has_fixes);
    if collector.ships.is_empty() {
        collector.table_reading.clone_from(&from_records.table_reading);
        table_result?;
        return use_records_alone(collector, from_records);
    }

    let record_point_count: usize = from_records.ships.iter().map(|ship| ship.track.points.len()).sum();
    let records_have_times = from_records.ships.iter().any(|ship| ship.has_times() || ship.track.dates_doubtful);
    from_records.ships.retain(|ship| ship.has_times() && ship.track.points.len() >= MIN_FIXES_BESIDE_LINE);
    let are_all_lines_timed = collector.ships.iter().all(TrackBuilder::has_times);
    if table_result.is_ok() && !from_records.ships.is_empty() && !are_all_lines_timed {
        return use_records_beside_lines(collector, from_records);
    }

    // Only the lines are used.
    if records_have_times {
        doubt_dates_of_untimed(&mut collector.ships);
    }
    if record_point_count > 0 {
        collector.add_note(msg!("track-loose-points", count = record_point_count));
    }
    Ok(())
}

/// Uses the records of a file that has no lines. Joining points that have no times is a guess, and raises a doubt.
fn use_records_alone(collector: &mut TrackCollector, from_records: TrackCollector) -> Result<(), Error> {
    let joins_untimed_points = from_records.ships.iter().any(|ship| !ship.has_times() && ship.track.points.len() > 1);
    if !collector.lone_points.is_empty() && joins_untimed_points {
        collector.add_doubt(doubt::LAYOUT, msg!("track-joined-points"));
    }
    collector.merge_record_tracks(from_records)
}

/// Uses timed records as well as the lines. Trackers write each fix as a timed point, and all the fixes again as a
/// line without times, so a line that only repeats the points is dropped.
fn use_records_beside_lines(collector: &mut TrackCollector, from_records: TrackCollector) -> Result<(), Error> {
    let record_points = from_records.ships.iter().flat_map(|ship| &ship.track.points);
    let record_positions: HashSet<_> = record_points.map(RoundedPosition::new).collect();
    collector.ships.retain(|ship| {
        ship.has_times()
            || !ship.track.points.iter().all(|point| record_positions.contains(&RoundedPosition::new(point)))
    });
    doubt_dates_of_untimed(&mut collector.ships);
    collector.merge_record_tracks(from_records)
}

fn doubt_dates_of_untimed(ships: &mut [TrackBuilder]) {
    for ship in ships {
        if !ship.has_times() {
            ship.track.dates_doubtful = true;
        }
    }
}

/// A position in steps of 0.0001°, by which the same fix is recognised when it is written twice.
#[derive(PartialEq, Eq, Hash)]
struct RoundedPosition {
    lat_steps: i32,
    lon_steps: i32,
}

impl RoundedPosition {
    const STEPS_PER_DEG: f64 = 1e4;

    fn new(point: &TrackPoint) -> Self {
        Self {
            lat_steps: (point.lat_deg * Self::STEPS_PER_DEG).round() as i32,
            lon_steps: (point.lon_deg * Self::STEPS_PER_DEG).round() as i32,
        }
    }
}
