//! A typed route: on each line a position, then perhaps a time, then perhaps "rhumb".

use super::{Format, TextSource};
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::parse::coordinate::{ParsedCoordinate, parse_both, split_pair, typed_letter_o};
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::narrowed;
use crate::base::parse::time::read_time;
use crate::files::lines::numbered_lines;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::legs::read_leg;
use crate::voyage::track::{LegKind, Track, TrackPoint};

/// Trying every way to split a line is slow, and nobody types more. A longer list is read as a table.
const MAX_BYTES: usize = 100_000;
const MAX_LINE_BYTES: usize = 200;

/// Without hemispheres, such a file is a table like any other, and its order of columns a guess.
pub(super) const FORMAT: Format = Format {
    name: "track-waypoint-list",
    recognises: |source| {
        let may_be_list = source.text.len() <= MAX_BYTES && source.text.contains(['N', 'S']);
        may_be_list && source.options.roles.is_none() && read_list(source.text, source.options.letter_o).is_ok()
    },
    read: |source: &TextSource, found| {
        Box::pin(async {
            let list = read_list(source.text, source.options.letter_o)?;
            let mut ship = TrackBuilder::with_points("", TrackKind::Route, list.points);
            ship.track.doubts = list.doubts;
            found.letter_o = source.options.letter_o;
            ship.track.legs_unstated = ship.track.points.iter().all(|point| point.leg == LegKind::GreatCircle);
            found.ships.push(ship);
            Ok(())
        })
    },
};

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

/// A waypoint, and its latitude and longitude as they were written.
fn waypoint(line: &str, letter_o: Option<LetterO>) -> Option<(TrackPoint, [&str; 2])> {
    let splits = || line.match_indices(is_separator).map(|(at, _)| line.split_at(at)).chain([(line, "")]);
    let (line, leg) = splits()
        .find_map(|(head, tail)| Some((head, read_leg(tail.trim_matches(is_separator))?)))
        .unwrap_or((line, LegKind::GreatCircle));
    let timed = splits().filter(|(head, _)| head.len() < line.len()).find_map(|(head, _)| {
        let time = read_time(line[head.len()..].trim_matches(is_separator))?;
        Some((split_pair(head.trim_matches(is_separator))?, Some(time.first)))
    });
    let (written, time) = timed.or_else(|| Some((split_pair(line.trim_matches(is_separator))?, None)))?;
    Some((TrackPoint::new(parse_both(written, letter_o)?, time, leg), written))
}

/// As typed into the page.
pub fn read(typed: &str) -> Result<Track, Error> {
    read_list(typed, typed_letter_o())
}

fn read_list(text: &str, letter_o: Option<LetterO>) -> Result<Track, Error> {
    if text.len() > MAX_BYTES {
        return Err(Error::file(msg!("track-too-much-typed")));
    }
    let text = narrowed(text);
    let mut track = Track::new("", Vec::new());
    let mut has_negative_hemisphere = false;
    let mut first_without_sides = None;
    for (number, line) in numbered_lines(&text).filter(|(_, line)| !line.trim().is_empty()) {
        let read = (line.len() <= MAX_LINE_BYTES).then(|| waypoint(line.trim(), letter_o)).flatten();
        let (point, written) =
            read.ok_or_else(|| Error::at_line(number, msg!("track-bad-waypoint", written = display::excerpt(line))))?;
        let coordinates = written.map(|half| ParsedCoordinate::parse(half).unwrap_or_default());
        if coordinates[0].hemisphere.is_some() {
            has_negative_hemisphere |= point.lat_deg < 0.0 || point.lon_deg < 0.0;
        } else if coordinates.iter().all(|coordinate| coordinate.sign.is_none()) {
            first_without_sides.get_or_insert(number);
        }
        track.points.push(point);
    }
    if let Some(line) = first_without_sides.filter(|_| has_negative_hemisphere) {
        track
            .doubts
            .push(Doubt::with_message(doubt::LAYOUT, msg!("track-hemisphere-missing", line)).at(doubt::TRACK_FIELD));
    }
    Ok(track)
}
