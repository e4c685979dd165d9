//! A typed route: on each line a position, then perhaps a time, then perhaps "rhumb".

use crate::problem::Error;
use crate::read::coordinate::read_pair;
use crate::read::numbered_lines;
use crate::read::time::{DateOrder, read_time};
use crate::text::{figures, tracks as text};
use crate::track::{Leg, Track, TrackPoint};

/// Trying every way to split a line is slow, and nobody types more. A longer list is read as a table.
const MAX_BYTES: usize = 100_000;
const MAX_LINE_BYTES: usize = 160;

const LEGS: [(&str, Leg); 9] = [
    ("rhumb line", Leg::Rhumb),
    ("rhumb", Leg::Rhumb),
    ("loxodrome", Leg::Rhumb),
    ("rl", Leg::Rhumb),
    ("great circle", Leg::GreatCircle),
    ("great_circle", Leg::GreatCircle),
    ("orthodrome", Leg::GreatCircle),
    ("gc", Leg::GreatCircle),
    ("rhumbline", Leg::Rhumb),
];

pub(super) fn read_leg(written: &str) -> Option<Leg> {
    LEGS.iter().find(|(name, _)| name.eq_ignore_ascii_case(written)).map(|(_, leg)| *leg)
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

fn waypoint(line: &str) -> Option<TrackPoint> {
    let splits = || line.match_indices(is_separator).map(|(at, _)| line.split_at(at)).chain([(line, "")]);
    let (line, leg) = splits()
        .find_map(|(head, tail)| Some((head, read_leg(tail.trim_matches(is_separator))?)))
        .unwrap_or((line, Leg::GreatCircle));
    let timed = splits().filter(|(head, _)| head.len() < line.len()).find_map(|(head, _)| {
        let time = read_time(line[head.len()..].trim_matches(is_separator), DateOrder::Unknown)?;
        Some((read_pair(head.trim_matches(is_separator))?, Some(time.period.first)))
    });
    let (position, time) = timed.or_else(|| Some((read_pair(line.trim_matches(is_separator))?, None)))?;
    Some(TrackPoint::new(position, time, leg))
}

pub fn read(typed: &str) -> Result<Track, Error> {
    if typed.len() > MAX_BYTES {
        return Err(Error::file(text::TOO_MUCH_TYPED));
    }
    let read_line = |(number, line): (usize, &str)| {
        let point = (line.len() <= MAX_LINE_BYTES).then(|| waypoint(line.trim())).flatten();
        point.ok_or_else(|| Error::at_line(number, text::bad_waypoint(figures::excerpt(line))))
    };
    let lines = numbered_lines(typed).filter(|(_, line)| !line.trim().is_empty());
    Ok(Track::new("", lines.map(read_line).collect::<Result<_, _>>()?))
}
