//! What one cell of a table can be.

use crate::base::parse::coordinate::{Axis, ParsedCoordinate, parse_coordinate, split_pair};
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::{MINUS_SIGNS, read_number};
use crate::base::units::LatLon;
use crate::files::tracks::collector::position;

pub const AXES: [Axis; 2] = [Axis::Latitude, Axis::OrbitLongitude];
const MISSING: [&str; 12] = ["nan", "na", "n/a", "null", "none", "nil", "-", "--", "---", "***", "?", "unknown"];

/// What stands for a waypoint's position that is not known yet.
pub fn is_placeholder(cell: &str) -> bool {
    !cell.is_empty()
        && (is_missing(cell) || ["tba", "tbc", "tbd", "tbn"].iter().any(|word| word.eq_ignore_ascii_case(cell)))
}

pub fn is_missing(cell: &str) -> bool {
    cell.is_empty() || (cell.len() < 8 && MISSING.iter().any(|word| word.eq_ignore_ascii_case(cell)))
}

pub fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|c| c.is_ascii_digit())
}

/// Such as "12.5", "-3" or "N 36", and not "Lat 2".
pub fn is_value(cell: &str) -> bool {
    let rest = cell.trim_start_matches(['+', '-', '−', '.', '(', '[']);
    rest.starts_with(|c: char| c.is_ascii_digit()) || axis_of(cell).is_some() || is_wkt(cell)
}

/// A number, perhaps with the mark of degrees, minutes or seconds.
pub fn marked_number(cell: &str) -> Option<f64> {
    read_number(cell.trim_end_matches(['°', 'º', '\'', '′', '’', '"', '″', '度', '分', '秒']))
}

pub fn is_whole(cell: &str) -> bool {
    marked_number(cell).is_some_and(|number| number.fract() == 0.0)
}

pub fn decimals(cell: &str) -> usize {
    cell.rsplit_once(['.', ',']).map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count())
}

pub fn is_coordinate(cell: &str) -> bool {
    let is_clock = cell.contains(':') && !cell.contains(char::is_alphabetic);
    has_digit(cell) && !is_clock && (read_number(cell).is_some() || AXES.into_iter().any(|axis| fits(cell, axis)))
}

fn fits(cell: &str, axis: Axis) -> bool {
    parse_coordinate(cell, axis, Some(LetterO::default())).is_ok()
}

/// The hemisphere that a coordinate has with it.
pub fn hemisphere_in(cell: &str) -> Option<Hemisphere> {
    if !has_digit(cell) || !cell.contains(char::is_alphabetic) {
        return None;
    }
    ParsedCoordinate::parse(cell)?.hemisphere
}

/// For a coordinate that has its hemisphere with it: 0 for a latitude, and 1 for a longitude.
pub fn axis_of(cell: &str) -> Option<usize> {
    hemisphere_in(cell).map(Hemisphere::axis).filter(|axis| fits(cell, AXES[*axis]))
}

/// A number, and the word that stands before or after it.
pub fn split_word(cell: &str) -> (&str, &str) {
    let is_in_number = |c: char| c.is_ascii_digit() || c == '+' || MINUS_SIGNS.contains(&c);
    if cell.starts_with(char::is_alphabetic) {
        let (word, number) = cell.split_at(cell.find(is_in_number).unwrap_or(cell.len()));
        (number, word.trim())
    } else {
        let (number, word) = cell.split_at(cell.find(char::is_alphabetic).unwrap_or(cell.len()));
        (number.trim(), word)
    }
}

fn without_srid(cell: &str) -> &str {
    cell.strip_prefix("SRID=4326;").unwrap_or(cell)
}

pub fn is_wkt(cell: &str) -> bool {
    let cell = without_srid(cell);
    ["POINT", "LINESTRING"]
        .iter()
        .any(|kind| cell.get(..kind.len()).is_some_and(|start| start.eq_ignore_ascii_case(kind)))
        && cell.ends_with(')')
}

/// The positions of a POINT or a LINESTRING.
pub fn read_wkt(cell: &str) -> Option<Vec<LatLon>> {
    let inside = cell.split_once('(').filter(|_| is_wkt(cell))?.1.strip_suffix(')')?;
    let read = |tuple: &str| {
        let mut numbers = tuple.split_whitespace().map(|number| number.parse().ok());
        let lon_deg = numbers.next()??;
        position(numbers.next()??, lon_deg)
    };
    inside.split(',').map(read).collect()
}

/// Two numbers, whichever comes first.
pub fn plain_pair(cell: &str) -> Option<[f64; 2]> {
    let mut parts = cell.trim_matches(['(', ')', '[', ']']).split([',', ' ', ';', '/']).filter(|part| !part.is_empty());
    let mut next = || parts.next().filter(|part| part.contains('.'))?.parse().ok();
    Some([next()?, next()?]).filter(|_| parts.next().is_none())
}

pub fn is_pair(cell: &str) -> bool {
    let may_be_marked = has_digit(cell) && (cell.contains(['N', 'S']) || !cell.is_ascii());
    is_wkt(cell) || plain_pair(cell).is_some() || (may_be_marked && split_pair(cell).is_some())
}

/// As where a log with another separator has been joined on.
pub fn is_whole_row(cell: &str) -> bool {
    let parts = || cell.split([';', ',', '|', '\t']);
    parts().count() > 2 && parts().filter(|part| read_number(part).is_some()).count() > 1
}
