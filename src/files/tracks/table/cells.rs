//! Classifies and parses the text of a single cell.

use super::axis::{AXES, TrackAxis};
use crate::base::parse::coordinate::{ParsedCoordinate, parse_coordinate, split_lat_lon};
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::{MINUS_SIGNS, parse_number};
use crate::base::units::LatLon;
use crate::files::tracks::collector::wrapped_position;

/// Words that stand for a missing value.
const MISSING_WORDS: [&str; 12] = ["nan", "na", "n/a", "null", "none", "nil", "-", "--", "---", "***", "?", "unknown"];
const MAX_MISSING_WORD_BYTES: usize = 7;
/// Abbreviations such as "to be advised".
const NOT_YET_KNOWN_WORDS: [&str; 4] = ["tba", "tbc", "tbd", "tbn"];

/// Whether a cell has a word in place of a waypoint's position that is not known yet, such as "TBA" or "?".
pub fn is_placeholder(cell: &str) -> bool {
    !cell.is_empty() && (is_missing(cell) || NOT_YET_KNOWN_WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell)))
}

/// Whether a cell is empty, or says that it has no value.
pub fn is_missing(cell: &str) -> bool {
    cell.is_empty()
        || (cell.len() <= MAX_MISSING_WORD_BYTES && MISSING_WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell)))
}

pub fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn has_nonzero_digit(cell: &str) -> bool {
    cell.contains(|c| ('1'..='9').contains(&c))
}

/// Whether a cell looks like data and not like a heading: "12.5", "-3" and "N 36" do, and "Lat 2" does not.
pub fn is_value(cell: &str) -> bool {
    let rest = cell.trim_start_matches(['+', '-', '−', '.', '(', '[']);
    rest.starts_with(|c: char| c.is_ascii_digit()) || axis_of(cell).is_some() || is_wkt(cell)
}

/// Reads a number that may end in the mark for degrees, minutes or seconds.
pub fn read_number_with_unit_symbol(cell: &str) -> Option<f64> {
    parse_number(cell.trim_end_matches(['°', 'º', '\'', '′', '’', '"', '″', '度', '分', '秒']))
}

/// Whether a cell is a number, with or without the mark for degrees, minutes or seconds.
pub fn is_marked_number(cell: &str) -> bool {
    read_number_with_unit_symbol(cell).is_some()
}

/// Whether a cell is a whole number, with or without the mark for degrees, minutes or seconds.
pub fn is_whole_number(cell: &str) -> bool {
    read_number_with_unit_symbol(cell).is_some_and(|number| number.fract() == 0.0)
}

/// The number of digits that follow a cell's last point or comma.
pub fn decimal_places(cell: &str) -> usize {
    cell.rsplit_once(['.', ',']).map_or(0, |(_, fraction)| fraction.bytes().take_while(u8::is_ascii_digit).count())
}

/// Whether a cell could be one coordinate. Any plain number could, but a time of day could not.
pub fn is_coordinate(cell: &str) -> bool {
    let is_time_of_day = cell.contains(':') && !cell.contains(char::is_alphabetic);
    has_digit(cell)
        && !is_time_of_day
        && (parse_number(cell).is_some() || AXES.into_iter().any(|axis| parses_as(cell, axis)))
}

fn parses_as(cell: &str, axis: TrackAxis) -> bool {
    parse_coordinate(cell, axis.parser_axis(), Some(LetterO::default())).is_ok()
}

/// The hemisphere of a coordinate that is written with one, such as "36° 24′ N".
pub fn hemisphere_in(cell: &str) -> Option<Hemisphere> {
    if !has_digit(cell) || !cell.contains(char::is_alphabetic) {
        return None;
    }
    ParsedCoordinate::parse(cell)?.hemisphere
}

/// The axis of a valid coordinate that is written with its hemisphere. `None` for any other cell.
pub fn axis_of(cell: &str) -> Option<TrackAxis> {
    let axis = TrackAxis::from_hemisphere(hemisphere_in(cell)?);
    parses_as(cell, axis).then_some(axis)
}

/// The two parts of a cell such as "3624.5 N" or "N3624.5". Either may be empty.
pub struct NumberWithWord<'a> {
    pub number: &'a str,
    pub word: &'a str,
}

/// Splits a cell into a number, and the word that stands before or after it.
pub fn split_word(cell: &str) -> NumberWithWord<'_> {
    if cell.starts_with(char::is_alphabetic) {
        let starts_number = |c: char| c.is_ascii_digit() || c == '+' || MINUS_SIGNS.contains(&c);
        let (word, number) = cell.split_at(cell.find(starts_number).unwrap_or(cell.len()));
        NumberWithWord { number, word: word.trim() }
    } else {
        let (number, word) = cell.split_at(cell.find(char::is_alphabetic).unwrap_or(cell.len()));
        NumberWithWord { number: number.trim(), word }
    }
}

/// Whether a cell is a POINT or a LINESTRING in well-known text (WKT), with or without the SRID of WGS84.
pub fn is_wkt(cell: &str) -> bool {
    let geometry = cell.strip_prefix("SRID=4326;").unwrap_or(cell);
    let starts_with =
        |keyword: &str| geometry.get(..keyword.len()).is_some_and(|start| start.eq_ignore_ascii_case(keyword));
    (starts_with("POINT") || starts_with("LINESTRING")) && geometry.ends_with(')')
}

/// Reads the positions of a POINT or a LINESTRING in well-known text.
pub fn read_wkt(cell: &str) -> Option<Vec<LatLon>> {
    if !is_wkt(cell) {
        return None;
    }
    let (_, after_bracket) = cell.split_once('(')?;
    after_bracket.strip_suffix(')')?.split(',').map(read_wkt_point).collect()
}

fn read_wkt_point(text: &str) -> Option<LatLon> {
    let mut numbers = text.split_whitespace();
    let lon_deg = numbers.next()?.parse().ok()?;
    let lat_deg = numbers.next()?.parse().ok()?;
    wrapped_position(lat_deg, lon_deg)
}

/// Reads a cell of exactly two numbers with decimal points, such as "(36.4, 14.6)", in the order that they are written.
pub fn read_number_pair(cell: &str) -> Option<[f64; 2]> {
    let mut parts = cell.trim_matches(['(', ')', '[', ']']).split([',', ' ', ';', '/']).filter(|part| !part.is_empty());
    let first = read_decimal(parts.next()?)?;
    let second = read_decimal(parts.next()?)?;
    if parts.next().is_some() {
        return None;
    }
    Some([first, second])
}

/// Reads a number only if it has a decimal point.
fn read_decimal(text: &str) -> Option<f64> {
    if text.contains('.') { text.parse().ok() } else { None }
}

/// Whether a cell holds both coordinates of a position.
pub fn is_pair(cell: &str) -> bool {
    let may_have_marks = has_digit(cell) && (cell.contains(['N', 'S']) || !cell.is_ascii());
    is_wkt(cell) || read_number_pair(cell).is_some() || (may_have_marks && split_lat_lon(cell).is_some())
}

/// Whether a cell is really a whole row of data, as happens where a log with another separator has been appended.
pub fn is_unsplit_row(cell: &str) -> bool {
    let parts = cell.split([';', ',', '|', '\t']);
    parts.clone().count() > 2 && parts.filter(|part| parse_number(part).is_some()).count() > 1
}
