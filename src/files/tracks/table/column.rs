//! A column's heading, with a sample of its cells.

use super::cells::{has_digit, is_missing};
use crate::files::table::{Heading, Row};
use std::collections::BTreeSet;

const SAMPLE: usize = 100;
/// An AIS message may also name the station that it is for, or that received it.
const OTHER_STATION: &str = "dest parent mother receiv station count mid";

pub struct Column<'a> {
    pub heading: Heading,
    /// Those that hold something, spread over the rows at hand.
    pub cells: Vec<&'a str>,
    /// The share of the rows that hold something.
    pub filled: f64,
    pub starts_filled: bool,
}

impl<'a> Column<'a> {
    pub fn new(heading: Heading, index: usize, rows: &[&'a Row]) -> Self {
        let all: Vec<_> = rows.iter().map(|row| row.cell(index)).filter(|cell| !is_missing(cell)).collect();
        let cells = all.iter().copied().step_by(1 + all.len() / SAMPLE).collect();
        let starts_filled = rows.first().is_some_and(|row| !is_missing(row.cell(index)));
        Self { heading, cells, starts_filled, filled: all.len() as f64 / rows.len().max(1) as f64 }
    }

    /// A few cells may be mistyped, or be a total.
    pub fn mostly(&self, holds: impl Fn(&str) -> bool) -> bool {
        let mut others = self.cells.iter().filter(|cell| !holds(cell));
        !self.cells.is_empty() && others.nth(self.cells.len() / 3).is_none()
    }

    pub fn all(&self, holds: impl Fn(&str) -> bool) -> bool {
        !self.cells.is_empty() && self.cells.iter().all(|cell| holds(cell))
    }

    pub fn any(&self, holds: impl Fn(&str) -> bool) -> bool {
        self.cells.iter().any(|cell| holds(cell))
    }

    pub fn different_values(&self) -> usize {
        self.cells.iter().collect::<BTreeSet<_>>().len()
    }

    pub fn varies(&self) -> bool {
        self.cells.iter().any(|cell| *cell != self.cells[0])
    }

    /// By its heading, as "MMSI" and "sourcemmsi" do; or, with none, by the length of its numbers.
    pub fn holds_mmsi(&self) -> bool {
        const MMSI_DIGITS: usize = 9;
        if self.heading.is_blank() {
            return self.all(|cell| cell.len() == MMSI_DIGITS && cell.bytes().all(|c| c.is_ascii_digit()));
        }
        self.heading.mentions("mmsi ssvid userid") && !self.heading.mentions(OTHER_STATION) && self.mostly(has_digit)
    }

    /// Its heading, or else its number.
    pub fn name(&self, index: usize) -> String {
        if self.heading.is_blank() {
            (index + 1).to_string()
        } else {
            crate::base::display::excerpt(&self.heading.text)
        }
    }
}
