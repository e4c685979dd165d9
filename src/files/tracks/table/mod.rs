//! Reads tracks from a table.
//!
//! The table's layout is inferred from its first rows (`infer`), shown to the user, corrected by the user if need be,
//! and then applied to every row (`reader`).

mod ais_rows;
mod axis;
mod cells;
mod column;
mod coordinate_groups;
mod evidence;
mod heading_rows;
mod heading_side;
mod infer;
mod inferred;
mod layout;
mod leg_kinds;
mod parser;
mod position;
mod position_headings;
mod position_reader;
mod reader;
mod route_rows;
mod row_collector;
mod second_pair;
mod ship_column;
mod ships;
mod sides;
mod time_cells;
mod time_conventions;
mod time_headings;
mod times;
mod units;

use super::collector::{TrackCollector, check_fix_count};
use super::line_reader::{self, read_text};
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::files::ReadOptions;
use crate::files::lines::{count_line_endings, numbered_lines};
use crate::files::table::{Row, Table, TableReading};
use crate::voyage::track::MAX_FIXES;
use inferred::InferredLayout;
pub use layout::{ROLES, UNITS};
pub use reader::TableReader;

/// How many rows the layout is inferred from: the titles, the heading, and enough data to tell what each column is.
const HEAD_ROWS: usize = 1000;

/// Treats a text as a table, and chooses the separator under which its rows hold or name positions.
pub fn sniff(text: &str) -> Table<'_> {
    Table::sniff(text, |row| {
        row.width() > 1 && !row.is_comment() && (holds_position(row) || position_headings::row_names_position(row))
    })
}

/// Whether a row has two coordinates, either in cells of their own or together in one.
fn holds_position(row: &Row) -> bool {
    // A coordinate counts even if the word for its hemisphere is not known.
    let is_coordinate = |cell: &&str| {
        cells::is_coordinate(cell) || (cell.contains('°') && cells::is_coordinate(cells::split_word(cell).number))
    };
    let has_two_coordinates = row.cells().filter(is_coordinate).nth(1).is_some();
    has_two_coordinates || row.cells().any(|cell| cells::is_pair(cell) && cell.contains(['°', '(']))
}

/// How sure it is that a table holds positions, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PositionConfidence {
    /// Nothing suggests that the table holds positions.
    None,
    /// Two columns could be coordinates, and their headings name nothing else.
    Possible,
    /// Headings or hemispheres show which columns are the coordinates.
    Evident,
}

/// Tells from a table's first rows how sure it is that the table holds positions.
pub fn position_confidence(table: &Table) -> PositionConfidence {
    match infer_layout(table, &ReadOptions::default()) {
        Ok(inferred) if !inferred.is_position_guessed && inferred.layout.has_position() => PositionConfidence::Evident,
        Ok(inferred) if inferred.may_hold_positions => PositionConfidence::Possible,
        _ => PositionConfidence::None,
    }
}

fn infer_layout(table: &Table, options: &ReadOptions) -> Result<InferredLayout, Error> {
    let head = table.first_rows(line_reader::head(table.text()), HEAD_ROWS)?;
    InferredLayout::from_head(&table.dialect, &head, options)
}

/// Returns how the table is understood, and a reader for its rows if any column holds a position. Only the start of
/// the table's text is needed.
pub fn prepare_reader(
    table: &Table,
    options: &ReadOptions,
) -> Result<(Option<TableReading>, Option<TableReader>), Error> {
    let inferred = infer_layout(table, options)?;
    let reading = inferred.reading();
    if !inferred.layout.has_position() {
        return Ok((reading, None));
    }
    Ok((reading, Some(TableReader::new(table.dialect.clone(), inferred, options))))
}

/// Adds the tracks of a table to the collector. If a row is refused, the collector still holds the table's reading, so
/// that the user can correct the layout.
pub async fn read(
    table: &Table<'_>,
    options: &ReadOptions,
    progress: &Progress,
    collector: &mut TrackCollector,
) -> Result<(), Error> {
    let (reading, table_reader) = prepare_reader(table, options)?;
    let heading_rows = reading.as_ref().map_or(0, |reading| reading.heading_rows);
    collector.table_reading = reading;
    let Some(table_reader) = table_reader else { return Ok(()) };
    let text = table.text();
    if may_have_too_many_lines(text) {
        let lines_with_digits = numbered_lines(text).filter(|(_, line)| cells::has_digit(line)).count();
        check_fix_count(lines_with_digits.saturating_sub(heading_rows))?;
    }
    let table_tracks = read_text(table_reader, text, progress).await?;
    // The tracks bring the final reading with them.
    collector.table_reading = None;
    collector.merge_within_limit(table_tracks)
}

/// Whether a text may have more lines than there may be fixes. The number is estimated from the length of the first
/// lines, because counting all of them would stall the page.
fn may_have_too_many_lines(text: &str) -> bool {
    let head = line_reader::head(text);
    count_line_endings(head) as f64 * text.len() as f64 >= 0.9 * MAX_FIXES as f64 * head.len() as f64
}
