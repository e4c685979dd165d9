//! All that the first rows of a table show: its layout, and the guesses that this took.

use super::ais_rows::AisColumns;
use super::layout::TrackLayout;
use crate::base::locale::Message;
use crate::base::parse::time::DateOrder;
use crate::files::table::{Heading, Row};
use crate::files::tracks::identity::IdReliability;

/// How many columns are tried as the one that tells ships apart.
pub const MAX_CANDIDATES: usize = 4;

/// A column that may tell ships apart, though its heading does not say so for sure.
pub struct ShipColumnCandidate {
    pub column: usize,
    /// Its heading is a word such as "ID" or "Trip".
    pub may_name_ship: bool,
    pub is_text: bool,
    /// Its heading names something that changes on board one ship, such as its status or its voyage.
    pub changes_on_board: bool,
}

#[derive(Default)]
pub struct InferredLayout {
    pub layout: TrackLayout,
    pub headings: Vec<Heading>,
    /// The rows above the data, and the first rows of data.
    pub titles: Vec<Row>,
    pub first_rows: Vec<Row>,
    /// In the table's text, the rows before this line are titles.
    pub first_data_line: usize,
    /// Some row has several numbers, so the user may know which are the position.
    pub has_figures: bool,
    /// The position was found with no heading or hemisphere to go by.
    pub is_guess: bool,
    /// Even if nothing shows a position, some columns could well be one.
    pub may_hold_positions: bool,
    pub doubts: Vec<Message>,
    pub date_doubts: Vec<Message>,
    pub date_order: Option<DateOrder>,
    pub utc_offset_hours: Option<f64>,
    /// The user or the table has shown what the letter O means.
    pub is_letter_o_known: bool,
    pub has_letter_o_in_heading: bool,
    /// How many columns the heading accounts for. `None` if the rows need not be compared with it.
    pub headed_columns: Option<usize>,
    /// In a row with more cells than that, the position may have moved to other columns.
    pub cells_may_shift: bool,
    /// Its rows are waypoints, and not the fixes of a log.
    pub is_route: bool,
    /// The unused columns that number or name the waypoints.
    pub naming_columns: Vec<usize>,
    pub identity: IdReliability,
    pub ship_candidates: Vec<ShipColumnCandidate>,
    pub ais: AisColumns,
    pub other_datum: Option<String>,
    /// The headings of the columns that hold something and are not used.
    pub unused: Vec<String>,
}
