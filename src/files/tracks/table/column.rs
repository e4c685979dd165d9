//! Holds a column's heading with a sample of its cells, from which its role is inferred.

use super::cells::{has_digit, is_missing};
use crate::base::display;
use crate::files::table::{Heading, Row};
use std::collections::BTreeSet;

const MAX_SAMPLE_CELLS: usize = 100;
const MMSI_DIGITS: usize = 9;
/// Parts of words that mark an MMSI as another station's. An AIS message may also name the station that it is for, or
/// the one that received it.
const OTHER_STATION_STEMS: &str = "dest parent mother receiv station count mid";

/// One column of a table, as the first rows of data show it.
pub struct Column<'a> {
    /// The column's index in the table, from 0.
    pub index: usize,
    pub heading: Heading,
    /// A sample of the cells that hold something, spread evenly over the rows.
    pub cells: Vec<&'a str>,
    /// The fraction of the rows that hold something in this column, from 0 to 1.
    pub filled_fraction: f64,
    pub is_first_row_filled: bool,
}

impl<'a> Column<'a> {
    pub fn new(heading: Heading, index: usize, rows: &[&'a Row]) -> Self {
        let filled_cells: Vec<_> = rows.iter().map(|row| row.cell(index)).filter(|cell| !is_missing(cell)).collect();
        Self {
            index,
            heading,
            cells: filled_cells.iter().copied().step_by(1 + filled_cells.len() / MAX_SAMPLE_CELLS).collect(),
            filled_fraction: filled_cells.len() as f64 / rows.len().max(1) as f64,
            is_first_row_filled: rows.first().is_some_and(|row| !is_missing(row.cell(index))),
        }
    }

    /// Whether the sample has cells, and at least two thirds of them match. The others may be mistyped, or be totals.
    pub fn mostly(&self, is_match: impl Fn(&str) -> bool) -> bool {
        let allowed_mismatches = self.cells.len() / 3;
        let mut mismatches = self.cells.iter().filter(|cell| !is_match(cell));
        !self.cells.is_empty() && mismatches.nth(allowed_mismatches).is_none()
    }

    /// Whether the sample has cells, and all of them match.
    pub fn all(&self, is_match: impl Fn(&str) -> bool) -> bool {
        !self.cells.is_empty() && self.cells.iter().all(|cell| is_match(cell))
    }

    /// Whether any cell of the sample matches.
    pub fn any(&self, is_match: impl Fn(&str) -> bool) -> bool {
        self.cells.iter().any(|cell| is_match(cell))
    }

    pub fn distinct_value_count(&self) -> usize {
        self.cells.iter().collect::<BTreeSet<_>>().len()
    }

    /// Whether the sample has more than one value.
    pub fn varies(&self) -> bool {
        self.cells.iter().any(|cell| *cell != self.cells[0])
    }

    /// Whether the column holds the ship's MMSI. A heading such as "MMSI" or "sourcemmsi" shows that. Without a
    /// heading, the length of the numbers does.
    pub fn holds_mmsi(&self) -> bool {
        if self.heading.is_blank() {
            return self.all(|cell| cell.len() == MMSI_DIGITS && cell.bytes().all(|byte| byte.is_ascii_digit()));
        }
        self.heading.has_word_containing("mmsi ssvid userid")
            && !self.heading.has_word_containing(OTHER_STATION_STEMS)
            && self.mostly(has_digit)
    }

    /// What messages call the column: its heading or, if it has none, its number from 1.
    pub fn name(&self) -> String {
        if self.heading.is_blank() { (self.index + 1).to_string() } else { display::excerpt(&self.heading.text) }
    }
}
