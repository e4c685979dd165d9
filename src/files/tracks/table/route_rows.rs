//! The rows of a passage plan that hold no position: remarks, courses, blank lines of a template, and waypoints that
//! have lost theirs. Only the last kind changes the route.

use super::inferred::InferredLayout;
use super::layout::TrackColumnRole;
use crate::files::table::Row;

/// A longer text is a remark, and no waypoint's name.
const MAX_WORDS_IN_NAME: usize = 5;
/// Below the last waypoint, notes are more likely than names.
const MAX_WORDS_IN_LAST_NAME: usize = 3;

/// Such as "12", "#12" or "WP12", in a row's first cell.
#[derive(PartialEq)]
struct WaypointNumber {
    prefix: String,
    number: u32,
}

impl WaypointNumber {
    fn of(row: &Row, inferred: &InferredLayout) -> Option<Self> {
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
    /// The line of a row since the last waypoint that may be one too. Only a later waypoint shows that it is no
    /// footnote.
    unplaced: Option<usize>,
    /// In the table's text, the line of the last waypoint.
    last_line: usize,
    /// The line of a row that has a short name and comes straight after the last waypoint, as a destination would.
    pub perhaps_last: Option<usize>,
}

impl RouteRows {
    /// Takes in a row without a position. Returns whether it is surely a waypoint: it has a name, and the next number
    /// or the position 0, 0 that a template gives to blank cells.
    pub fn pass_over(&mut self, row: &Row, inferred: &InferredLayout, is_at_zero: bool) -> bool {
        let number = WaypointNumber::of(row, inferred);
        let names = || inferred.naming_columns.iter().map(|at| row.cell(*at));
        let has_name = names().skip(usize::from(number.is_some())).any(|cell| cell.contains(char::is_alphabetic));
        let is_next = number.is_some_and(|own| match &self.last_number {
            Some(last) => own.follows(last),
            None => !self.has_started && own.number <= 1,
        });
        // Such as "2A", for a waypoint that was added later.
        let is_inserted = self.last_number.as_ref().is_some_and(|last| {
            let label = names().next().and_then(|own| own.strip_prefix(&last.prefix)).unwrap_or_default();
            let digits = label.strip_suffix(char::is_alphabetic).unwrap_or_default();
            digits.parse::<u32>().is_ok() && names().skip(1).any(|cell| !cell.is_empty())
        });
        if is_inserted || (has_name && (is_next || is_at_zero)) {
            return true;
        }
        let coordinates = [TrackColumnRole::Degrees(0), TrackColumnRole::Degrees(1), TrackColumnRole::Position];
        let in_coordinates = coordinates.map(|role| row.optional_cell(inferred.layout.column(role)));
        let may_name = |cell: &str| !cell.is_empty() && cell.split_whitespace().count() <= MAX_WORDS_IN_NAME;
        if self.has_started && names().chain(in_coordinates).any(may_name) {
            self.unplaced.get_or_insert(row.line);
        }
        let name = inferred.naming_columns.last().map_or("", |at| row.cell(*at));
        let is_short_name = name.starts_with(char::is_alphabetic)
            && name.split_whitespace().count() <= MAX_WORDS_IN_LAST_NAME
            && !name.contains(|c: char| c == ':' || c.is_ascii_digit());
        if self.has_started && row.line_in_text == self.last_line + 1 && is_short_name {
            self.perhaps_last = Some(row.line);
        }
        false
    }

    /// Takes in a waypoint. Returns the line of a row before it that may be another, unless the numbers run on.
    pub fn arrive(&mut self, row: &Row, inferred: &InferredLayout) -> Option<usize> {
        let number = WaypointNumber::of(row, inferred);
        let runs_on = number.as_ref().zip(self.last_number.as_ref()).is_some_and(|(own, last)| own.follows(last));
        self.has_started = true;
        self.last_line = row.line_in_text;
        self.perhaps_last = None;
        self.last_number = number;
        self.unplaced.take().filter(|_| !runs_on)
    }

    /// Whether a row lacks the number that each waypoint has, as one with the course and distance of a leg does.
    pub fn is_between_waypoints(&self, row: &Row, inferred: &InferredLayout) -> bool {
        self.last_number.is_some() && inferred.naming_columns.iter().all(|at| row.cell(*at).is_empty())
    }
}
