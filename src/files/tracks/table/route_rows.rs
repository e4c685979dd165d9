//! Classifies the rows of a passage plan that hold no position.
//!
//! Such a row may be a remark, a course, a blank line of a template, or a waypoint that has lost its position. Only a
//! lost waypoint changes the route.

use super::inferred::InferredLayout;
use super::layout::TrackColumnRole;
use crate::files::table::Row;

/// A longer text is a remark, and not a waypoint's name.
const MAX_WORDS_IN_NAME: usize = 5;
/// The limit is lower below the last waypoint, where notes are more likely than names.
const MAX_WORDS_IN_LAST_NAME: usize = 3;

/// What a row has in place of a position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MissingPosition {
    /// The position's cells are blank, or hold text.
    NotGiven,
    /// The position is 0° N 0° E, which a template computes from blank cells.
    Zero,
}

/// A waypoint's number, such as "12", "#12" or "WP12".
struct WaypointNumber {
    prefix: String,
    number: u32,
}

impl WaypointNumber {
    /// Reads the number in the first column that labels the waypoints.
    fn from_row(row: &Row, inferred: &InferredLayout) -> Option<Self> {
        let cell = row.optional_cell(inferred.waypoint_label_columns.first().copied());
        let prefix = cell.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(Self { prefix: prefix.to_owned(), number: cell[prefix.len()..].parse().ok()? })
    }

    fn follows(&self, previous: &Self) -> bool {
        self.prefix == previous.prefix && self.number.checked_sub(1) == Some(previous.number)
    }
}

/// Follows the rows of a route in order, to notice the waypoints that have lost their position.
#[derive(Default)]
pub struct RouteRows {
    has_waypoint: bool,
    last_number: Option<WaypointNumber>,
    /// The line of the last waypoint in the table's text.
    last_line_in_text: usize,
    /// The line of the first row since the last waypoint that may be a waypoint too. Only a later waypoint shows that
    /// this row is not a footnote.
    possible_waypoint_line: Option<usize>,
    /// The line of a row that has a short name and comes straight after the last waypoint, as a destination would.
    pub possible_destination_line: Option<usize>,
}

impl RouteRows {
    /// Records a row that has no position. Returns whether it is surely a waypoint that has lost its position.
    pub fn add_row_without_position(&mut self, row: &Row, inferred: &InferredLayout, missing: MissingPosition) -> bool {
        if self.is_inserted_waypoint(row, inferred) || self.is_named_waypoint(row, inferred, missing) {
            return true;
        }
        if !self.has_waypoint {
            return false;
        }
        if self.possible_waypoint_line.is_none() && may_name_waypoint(row, inferred) {
            self.possible_waypoint_line = Some(row.line);
        }
        if row.line_in_text == self.last_line_in_text + 1 && may_name_destination(row, inferred) {
            self.possible_destination_line = Some(row.line);
        }
        false
    }

    /// Whether a row has a name, and either the next waypoint's number or a position of zero.
    fn is_named_waypoint(&self, row: &Row, inferred: &InferredLayout, missing: MissingPosition) -> bool {
        let number = WaypointNumber::from_row(row, inferred);
        let number_cell_count = if number.is_some() { 1 } else { 0 };
        let has_name =
            label_cells(row, inferred).skip(number_cell_count).any(|cell| cell.contains(char::is_alphabetic));
        let has_next_number = number.is_some_and(|number| match &self.last_number {
            Some(last_number) => number.follows(last_number),
            None => !self.has_waypoint && number.number <= 1,
        });
        has_name && (has_next_number || missing == MissingPosition::Zero)
    }

    /// Whether a row has a name and a number such as "2A", as a waypoint that was added later does.
    fn is_inserted_waypoint(&self, row: &Row, inferred: &InferredLayout) -> bool {
        let Some(last_number) = &self.last_number else { return false };
        let mut labels = label_cells(row, inferred);
        let Some(label) = labels.next().and_then(|cell| cell.strip_prefix(&last_number.prefix)) else { return false };
        let Some(digits) = label.strip_suffix(char::is_alphabetic) else { return false };
        digits.parse::<u32>().is_ok() && labels.any(|cell| !cell.is_empty())
    }

    /// Records a waypoint. Returns the line of a row before it that may be a lost waypoint, unless the numbers of the
    /// waypoints show that none is missing.
    pub fn add_waypoint(&mut self, row: &Row, inferred: &InferredLayout) -> Option<usize> {
        let number = WaypointNumber::from_row(row, inferred);
        let is_consecutive = match (&number, &self.last_number) {
            (Some(number), Some(last_number)) => number.follows(last_number),
            _ => false,
        };
        self.has_waypoint = true;
        self.last_number = number;
        self.last_line_in_text = row.line_in_text;
        self.possible_destination_line = None;
        let lost_line = self.possible_waypoint_line.take();
        if is_consecutive { None } else { lost_line }
    }

    /// Whether a row lacks the number that each waypoint has, as a row with the course and distance of a leg does.
    pub fn is_between_waypoints(&self, row: &Row, inferred: &InferredLayout) -> bool {
        self.last_number.is_some() && label_cells(row, inferred).all(str::is_empty)
    }
}

/// A row's cells in the columns that number or name the waypoints.
fn label_cells<'a>(row: &'a Row, inferred: &InferredLayout) -> impl Iterator<Item = &'a str> {
    inferred.waypoint_label_columns.iter().map(|column| row.cell(*column))
}

/// Whether a row has text that is short enough to be a name, where a waypoint has its name or its position.
fn may_name_waypoint(row: &Row, inferred: &InferredLayout) -> bool {
    let may_be_name = |cell: &str| !cell.is_empty() && cell.split_whitespace().count() <= MAX_WORDS_IN_NAME;
    label_cells(row, inferred).any(may_be_name)
        || TrackColumnRole::MAIN_POSITION_ROLES.into_iter().any(|role| may_be_name(inferred.layout.cell(row, role)))
}

/// Whether a row's name looks like that of a place, and not like a note.
fn may_name_destination(row: &Row, inferred: &InferredLayout) -> bool {
    let name = row.optional_cell(inferred.waypoint_label_columns.last().copied());
    name.starts_with(char::is_alphabetic)
        && name.split_whitespace().count() <= MAX_WORDS_IN_LAST_NAME
        && !name.contains(|c: char| c == ':' || c.is_ascii_digit())
}
