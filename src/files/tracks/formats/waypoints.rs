//! Reads a typed route. Each line has a position, then perhaps a time, and then perhaps a kind of leg, such as "rhumb".

use super::{Format, TextSource};
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::parse::coordinate::{ParsedCoordinate, parse_lat_lon, split_lat_lon, typed_letter_o};
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::normalize_characters;
use crate::base::parse::time::parse_period;
use crate::base::time::Timestamp;
use crate::files::lines::numbered_lines;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::legs::parse_leg_kind;
use crate::voyage::track::{LegKind, Track, TrackPoint};

/// Trying every way to split a line is slow, and nobody types more than this. A longer list is read as a table.
const MAX_BYTES: usize = 100_000;
const MAX_LINE_BYTES: usize = 200;

pub(super) const FORMAT: Format = Format {
    name: "track-waypoint-list",
    recognises,
    read: |source, collector| Box::pin(read_file(source, collector)),
};

fn recognises(source: &TextSource) -> bool {
    // Without hemispheres, the file is a table like any other, and its order of columns is a guess.
    let may_be_list = source.text.len() <= MAX_BYTES && source.text.contains(['N', 'S']);
    may_be_list && source.options.roles.is_none() && parse_route(source.text, source.options.letter_o).is_ok()
}

async fn read_file(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let route = parse_route(source.text, source.options.letter_o)?;
    let mut ship = TrackBuilder::from_points("", TrackKind::Route, route.points);
    ship.track.doubts = route.doubts;
    ship.track.legs_unstated = ship.track.points.iter().all(|point| point.leg == LegKind::GreatCircle);
    collector.letter_o = source.options.letter_o;
    collector.ships.push(ship);
    Ok(())
}

/// Reads a route that was typed into the page.
pub fn parse_typed_route(typed: &str) -> Result<Track, Error> {
    parse_route(typed, typed_letter_o())
}

fn parse_route(text: &str, letter_o: Option<LetterO>) -> Result<Track, Error> {
    if text.len() > MAX_BYTES {
        return Err(Error::in_file(msg!("track-too-much-typed")));
    }
    let text = normalize_characters(text);
    let mut track = Track::new("", Vec::new());
    let mut names_south_or_west = false;
    let mut first_line_without_hemisphere = None;
    for (line_number, line) in numbered_lines(&text).filter(|(_, line)| !line.trim().is_empty()) {
        let waypoint = if line.len() <= MAX_LINE_BYTES { parse_waypoint(line.trim(), letter_o) } else { None };
        let Some(Waypoint { point, lat_text, lon_text }) = waypoint else {
            return Err(Error::at_line(line_number, msg!("track-bad-waypoint", written = display::excerpt(line))));
        };
        let lat = ParsedCoordinate::parse(lat_text).unwrap_or_default();
        let lon = ParsedCoordinate::parse(lon_text).unwrap_or_default();
        if lat.hemisphere.is_some() {
            names_south_or_west |= point.lat_deg < 0.0 || point.lon_deg < 0.0;
        } else if lat.sign.is_none() && lon.sign.is_none() {
            first_line_without_hemisphere.get_or_insert(line_number);
        }
        track.points.push(point);
    }
    // A bare number counts as north or east. If other lines say south or west, its letter may have been forgotten.
    if names_south_or_west && let Some(line) = first_line_without_hemisphere {
        let message = msg!("track-hemisphere-missing", line);
        track.doubts.push(Doubt::with_message(doubt::LAYOUT, message).with_field(doubt::TRACK_FIELD));
    }
    Ok(track)
}

/// A waypoint, with its latitude and longitude as they were written.
struct Waypoint<'a> {
    point: TrackPoint,
    lat_text: &'a str,
    lon_text: &'a str,
}

fn parse_waypoint(line: &str, letter_o: Option<LetterO>) -> Option<Waypoint<'_>> {
    let (position_and_time, leg) = split_off_leg_kind(line);
    let (position_text, time) = split_off_time(position_and_time);
    let [lat_text, lon_text] = split_lat_lon(position_text.trim_matches(is_separator))?;
    let position = parse_lat_lon([lat_text, lon_text], letter_o)?;
    Some(Waypoint { point: TrackPoint::new(position, time, leg), lat_text, lon_text })
}

/// Splits a kind of leg off the end of a line. A line that names none has a great circle.
fn split_off_leg_kind(line: &str) -> (&str, LegKind) {
    for (index, _) in line.match_indices(is_separator) {
        let (head, tail) = line.split_at(index);
        if let Some(leg) = parse_leg_kind(tail.trim_matches(is_separator)) {
            return (head, leg);
        }
    }
    (line, LegKind::GreatCircle)
}

/// Splits a time off the end of a text, if what is left before it is a pair of coordinates.
fn split_off_time(text: &str) -> (&str, Option<Timestamp>) {
    for (index, _) in text.match_indices(is_separator) {
        let (head, tail) = text.split_at(index);
        if let Some(period) = parse_period(tail.trim_matches(is_separator))
            && split_lat_lon(head.trim_matches(is_separator)).is_some()
        {
            return (head, Some(period.first));
        }
    }
    (text, None)
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}
