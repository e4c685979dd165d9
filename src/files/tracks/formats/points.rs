//! Points that stand alone, and other listed records. They are read as a table, beside any lines of the file.

use crate::base::doubt;
use crate::base::error::Error;
use crate::base::parse::time::{Date, read_written};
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

/// Fewer timed points beside a line are its start and end.
const LEAST_FIXES: usize = 3;

/// Gives the next point a value. Of prose, only a time in it is kept.
pub fn describe(found: &mut TrackCollector, key: &str, value: &str) {
    let is_prose = ["desc", "description", "cmt"].contains(&key);
    match find_time(value).filter(|_| is_prose).map(|time| (time.date, time.clock)) {
        Some((Date::Known(midnight), Some(clock))) => {
            found.records.set(key, Timestamp(midnight.0 + clock.ms).to_string().trim_end_matches('Z'))
        }
        _ => found.records.set(key, value),
    }
}

/// Ends a point's record.
pub fn add(found: &mut TrackCollector, position: Option<LatLon>, line: usize) {
    if let Some(at) = position {
        found.records.set("Point latitude", &at.lat_deg.to_string());
        found.records.set("Point longitude", &at.lon_deg.to_string());
        found.lone_points.push(at);
    }
    found.records.end(line);
}

/// The parts of one line as one track: the ship got from each to the next somehow, and that leg must be judged too.
pub fn joined(parts: Vec<Vec<LatLon>>, found: &mut TrackCollector) -> Vec<Vec<LatLon>> {
    if !found.joins_line_parts || parts.len() < 2 {
        return parts;
    }
    found.note(msg!("track-parts-joined"));
    vec![parts.concat()]
}

/// A drawn line, with whatever values it was given. A start and an end time it; any other time is one unused.
pub fn line(
    name: &str,
    positions: Vec<LatLon>,
    values: &[(String, String)],
    found: &mut TrackCollector,
    at_line: usize,
) -> TrackBuilder {
    let mut ship = TrackBuilder::from_positions(name, positions);
    let is_time = |(key, value): &&(String, String)| {
        let is_named =
            ["time", "date", "start", "end", "eta", "etd"].iter().any(|part| key.to_lowercase().contains(part));
        (is_named || value.contains(['-', '/', ':'])) && (read_written(value).is_some() || find_time(value).is_some())
    };
    let mut named = |starts: [&str; 4]| {
        let (_, value) = values
            .iter()
            .filter(is_time)
            .find(|(key, _)| starts.iter().any(|start| key.to_lowercase().contains(start)))?;
        found.parse_time(value, || at_line)
    };
    match (
        named(["start", "begin", "depart", "etd"]),
        named(["end", "finish", "arriv", "eta"]),
        &mut ship.track.points[..],
    ) {
        (Some(start), Some(end), [first, .., last]) => (first.time, last.time) = (Some(start), Some(end)),
        _ => ship.track.dates_doubtful = values.iter().any(|value| is_time(&value)),
    }
    ship
}

pub async fn make_tracks_from_records(
    found: &mut TrackCollector,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<(), Error> {
    if found.records.count() == 0 {
        return Ok(());
    }
    let mut listed = TrackCollector::new(options);
    let outcome = table::read(&std::mem::take(&mut found.records).into_table(), options, progress, &mut listed).await;
    let is_timed = |ship: &TrackBuilder| ship.track.points.iter().any(|point| point.time.is_some());
    found.ships.retain(|ship| !ship.track.points.is_empty());
    if found.ships.is_empty() {
        found.table.clone_from(&listed.table);
        outcome?;
        if !found.lone_points.is_empty()
            && listed.ships.iter().any(|ship| !is_timed(ship) && ship.track.points.len() > 1)
        {
            found.doubt(doubt::LAYOUT, msg!("track-joined-points"));
        }
        return found.merge_record_tracks(listed);
    }
    let count: usize = listed.ships.iter().map(|ship| ship.track.points.len()).sum();
    let has_times = listed.ships.iter().any(|ship| is_timed(ship) || ship.track.dates_doubtful);
    listed.ships.retain(|ship| is_timed(ship) && ship.track.points.len() >= LEAST_FIXES);
    if outcome.is_err() || listed.ships.is_empty() || found.ships.iter().all(is_timed) {
        found
            .ships
            .iter_mut()
            .filter(|ship| has_times && !is_timed(ship))
            .for_each(|ship| ship.track.dates_doubtful = true);
        if count > 0 {
            found.note(msg!("track-loose-points", count));
        }
        return Ok(());
    }
    // Trackers write each fix as a timed point, and all of them again as a line without times.
    let key = |point: &TrackPoint| [point.lat_deg, point.lon_deg].map(|deg| (deg * 1e4).round() as i32);
    let fixes: HashSet<_> = listed.ships.iter().flat_map(|ship| &ship.track.points).map(key).collect();
    found.ships.retain(|ship| is_timed(ship) || !ship.track.points.iter().all(|point| fixes.contains(&key(point))));
    found.ships.iter_mut().filter(|ship| !is_timed(ship)).for_each(|ship| ship.track.dates_doubtful = true);
    found.merge_record_tracks(listed)
}
