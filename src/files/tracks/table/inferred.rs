//! Holds all that the first rows of a table show: its layout, and the guesses that were needed to find it.

use super::ais_rows::AisColumns;
use super::column::Column;
use super::layout::TrackLayout;
use crate::base::locale::Message;
use crate::base::parse::time::DateOrder;
use crate::files::table::{Heading, Row};
use crate::files::tracks::identity::IdReliability;

/// How many columns are tried as the one that tells ships apart.
pub const MAX_SHIP_CANDIDATES: usize = 4;

/// A column that may tell ships apart, though its heading does not say so for sure.
#[derive(Clone)]
pub struct ShipColumnCandidate {
    pub column: usize,
    /// What messages call the column.
    pub name: String,
    /// Whether the heading has a word such as "ID" or "Trip".
    pub may_name_ship: bool,
    /// Whether the cells are something other than whole numbers.
    pub is_text: bool,
    /// Whether the heading names something that changes on board one ship, such as its status or its voyage.
    pub changes_on_board: bool,
}

/// A table's layout, with everything else that its first rows show.
#[derive(Default)]
pub struct InferredLayout {
    pub layout: TrackLayout,
    /// The heading of each column.
    pub headings: Vec<Heading>,
    /// All the rows above the data, including the heading rows.
    pub titles: Vec<Row>,
    /// The first rows of data, which the reading shows.
    pub first_rows: Vec<Row>,
    /// Whether some row has several numbers. If so, the user may know which of them are the position.
    pub has_numeric_row: bool,
    /// Whether the position's columns were chosen with no heading or hemisphere to go by.
    pub is_position_guessed: bool,
    /// Whether some columns could well be a position, even if nothing shows that they are.
    pub may_hold_positions: bool,
    /// The doubts about the roles and units of the columns.
    pub doubts: Vec<Message>,
    /// The doubts about the dates and times.
    pub date_doubts: Vec<Message>,
    /// The order of day and month, if the headings show it.
    pub date_order: Option<DateOrder>,
    /// The time zone, if the headings state it.
    pub utc_offset_hours: Option<f64>,
    /// Whether the user or the table has shown what the letter O means.
    pub is_letter_o_known: bool,
    /// Whether the longitudes were read as west, and their heading has the letter O.
    pub has_letter_o_in_heading: bool,
    /// How many columns the heading accounts for. `None` if the rows need not be compared with the heading.
    pub heading_width: Option<usize>,
    /// Whether the position may have moved to other columns in a row that has more cells than `heading_width`.
    pub cells_may_shift: bool,
    /// Whether the rows are the waypoints of a route, and not the fixes of a log.
    pub is_route: bool,
    /// The unused columns that number or name the waypoints.
    pub waypoint_label_columns: Vec<usize>,
    /// How surely different values in the ship's column mean different ships.
    pub id_reliability: IdReliability,
    /// The columns that may tell ships apart, if no column has the role `Ship`.
    pub ship_candidates: Vec<ShipColumnCandidate>,
    pub ais: AisColumns,
    /// The text that names a geodetic datum other than WGS84, if the table has one.
    pub other_datum: Option<String>,
    /// The headings of the columns that hold something and are not used.
    pub unused_headings: Vec<String>,
}

impl InferredLayout {
    /// The line of the table's text from which rows are data. The rows before it are titles.
    pub fn first_data_line(&self) -> usize {
        self.titles.last().map_or(0, |title| title.line_in_text + 1)
    }

    /// The columns that hold something and have no role.
    pub fn unused_columns<'a>(&self, columns: &'a [Column<'a>]) -> impl Iterator<Item = &'a Column<'a>> {
        columns.iter().filter(|column| self.layout.is_unassigned(column.index) && !column.cells.is_empty())
    }
}
