//! Tracks as a table. Its layout is inferred, shown, corrected by the user, and then applied.

mod ais_rows;
mod cells;
mod column;
mod evidence;
mod heading_rows;
mod heading_side;
mod infer;
mod inferred;
mod layout;
mod leg_kinds;
mod parser;
mod position;
mod position_cells;
mod reader;
mod route_rows;
mod row_collector;
mod second_pair;
mod ship_column;
mod ships;
mod sides;
mod time_cells;
mod times;
mod units;

use super::collector::{TrackCollector, check_fixes};
use super::line_reader::{self, read_text};
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::files::ReadOptions;
use crate::files::lines::numbered_lines;
use crate::files::table::{Row, Table, TableReading};
use crate::voyage::track::MAX_FIXES;
use inferred::InferredLayout;
pub use layout::{ROLES, UNITS};
pub use reader::TableReader;

/// The titles, the heading, and enough rows to tell what each column is.
const HEAD_ROWS: usize = 1000;

pub fn sniff(content: &str) -> Table<'_> {
    let holds_position = |row: &Row| {
        // A coordinate counts even if the word for its hemisphere is not known.
        let is_coordinate = |cell: &&str| {
            cells::is_coordinate(cell) || (cell.contains('°') && cells::is_coordinate(cells::split_word(cell).0))
        };
        row.cells().filter(is_coordinate).nth(1).is_some()
            || row.cells().any(|cell| cells::is_pair(cell) && cell.contains(['°', '(']))
    };
    Table::sniff(content, |row| {
        row.width() > 1 && !row.is_comment() && (holds_position(row) || position::is_named_in_cells(row))
    })
}

/// How sure it is that a table holds positions, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PositionConfidence {
    None,
    /// Two columns could be coordinates, and their headings name nothing else.
    Possible,
    /// Headings or hemispheres show them.
    Evident,
}

pub fn positions_in(table: &Table) -> PositionConfidence {
    match infer(table, &ReadOptions::default()) {
        Ok(inferred) if !inferred.is_guess && inferred.layout.has_position() => PositionConfidence::Evident,
        Ok(inferred) if inferred.may_hold_positions => PositionConfidence::Possible,
        _ => PositionConfidence::None,
    }
}

fn infer(table: &Table, options: &ReadOptions) -> Result<InferredLayout, Error> {
    let head = table.first_rows(line_reader::head(table.text()), HEAD_ROWS)?;
    InferredLayout::of(&table.dialect, &head, options)
}

/// How the table is understood, and its reader if any column holds a position. Only the start of its text is used.
pub fn reader(table: &Table, options: &ReadOptions) -> Result<(Option<TableReading>, Option<TableReader>), Error> {
    let inferred = infer(table, options)?;
    let reading = inferred.reading();
    let has_position = inferred.layout.has_position();
    Ok((reading, has_position.then(|| TableReader::new(table.dialect.clone(), inferred, options))))
}

pub async fn read(
    table: &Table<'_>,
    options: &ReadOptions,
    progress: &Progress,
    found: &mut TrackCollector,
) -> Result<(), Error> {
    let (reading, reader) = reader(table, options)?;
    let heading_rows = reading.as_ref().map_or(0, |reading| reading.heading_rows);
    found.table = reading;
    let Some(reader) = reader else { return Ok(()) };
    let text = table.text();
    if may_have_too_many_lines(text) {
        let lines = numbered_lines(text).filter(|(_, line)| cells::has_digit(line));
        check_fixes(lines.count().saturating_sub(heading_rows))?;
    }
    let part = read_text(reader, text, progress).await?;
    found.table = None;
    found.absorb(part)
}

/// By the length of the first lines, because counting all of them would stall the page.
fn may_have_too_many_lines(text: &str) -> bool {
    let head = line_reader::head(text);
    crate::files::lines::count_endings(head) as f64 * text.len() as f64 >= 0.9 * MAX_FIXES as f64 * head.len() as f64
}
