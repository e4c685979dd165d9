//! The rows of a passage plan that hold no position: remarks, courses, blank lines of a template, and waypoints that
//! have lost theirs. Only the last kind changes the route.

use super::inferred::Inferred;
use super::layout::Role;
use crate::files::table::Row;

/// A longer text is a remark, and no waypoint's name.
const MAX_WORDS_IN_NAME: usize = 5;

/// Such as "12", "#12" or "WP12", in a row's first cell.
#[derive(PartialEq)]
struct WaypointNumber {
    prefix: String,
    number: u32,
}

impl WaypointNumber {
    fn of(row: &Row, inferred: &Inferred) -> Option<Self> {
        let cell = row.optional_cell(inferred.naming_columns.first().copied());
        let prefix = cell.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(Self { prefix: prefix.to_owned(), number: cell[prefix.len()..].parse().ok()? })
    }

    fn follows(&self, other: &Self) -> bool {
        self.prefix == other.prefix && self.number.checked_sub(1) == Some(other.number)
    }
}

#[derive(Default)]
pub struct RouteRows {
    has_started: bool,
    last_number: Option<WaypointNumber>,
    /// The line of a row since the last waypoint that may be one too. Only a later waypoint shows that it is no footnote.
    unplaced: Option<usize>,
}

impl RouteRows {
    /// Takes in a row without a position. Returns whether it is surely a waypoint: it has a name, and the next number or
    /// the position 0, 0 that a template gives to blank cells.
    pub fn pass_over(&mut self, row: &Row, inferred: &Inferred, is_at_zero: bool) -> bool {
        let number = WaypointNumber::of(row, inferred);
        let names = || inferred.naming_columns.iter().map(|at| row.cell(*at));
        let has_name = names().skip(usize::from(number.is_some())).any(|cell| cell.contains(char::is_alphabetic));
        let is_next = number.is_some_and(|own| match &self.last_number {
            Some(last) => own.follows(last),
            None => !self.has_started && own.number <= 1,
        });
        if has_name && (is_next || is_at_zero) {
            return true;
        }
        let coordinates = [Role::Degrees(0), Role::Degrees(1), Role::Position];
        let in_coordinates = coordinates.map(|role| row.optional_cell(inferred.layout.column(role)));
        let may_name = |cell: &str| !cell.is_empty() && cell.split_whitespace().count() <= MAX_WORDS_IN_NAME;
        if self.has_started && names().chain(in_coordinates).any(may_name) {
            self.unplaced.get_or_insert(row.line);
        }
        false
    }

    /// Takes in a waypoint. Returns the line of a row before it that may be another, unless the numbers run on.
    pub fn arrive(&mut self, row: &Row, inferred: &Inferred) -> Option<usize> {
        let number = WaypointNumber::of(row, inferred);
        let runs_on = number.as_ref().zip(self.last_number.as_ref()).is_some_and(|(own, last)| own.follows(last));
        self.has_started = true;
        self.last_number = number;
        self.unplaced.take().filter(|_| !runs_on)
    }

    /// Whether a row lacks the number that each waypoint has, as one with the course and distance of a leg does.
    pub fn is_between_waypoints(&self, row: &Row, inferred: &Inferred) -> bool {
        self.last_number.is_some() && inferred.naming_columns.iter().all(|at| row.cell(*at).is_empty())
    }
}
