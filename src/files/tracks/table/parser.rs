//! Parses a chunk of a table's rows. Nothing here depends on the rows before, so chunks can be parsed in parallel.

use super::ais_rows::AisRowKind;
use super::inferred::{InferredLayout, MAX_SHIP_CANDIDATES};
use super::layout::{TrackColumnRole, TrackUnit};
use super::position_reader::{MarkedPosition, PositionReader};
use super::time_cells::TimeCells;
use crate::base::error::Error;
use crate::base::parse::normalize_characters;
use crate::base::parse::time::ParsedTime;
use crate::files::lines::Chunk;
use crate::files::table::{Dialect, Row};
use crate::files::tracks::builder::NO_FIX_POSITION;
use std::ops::Range;

/// A hash of a fix's cell in each of the columns that may tell ships apart.
pub type LabelDigests = [u32; MAX_SHIP_CANDIDATES];

/// What a row says about one fix.
pub struct RowFix {
    /// The row's line number in the file.
    pub line: usize,
    pub position: MarkedPosition,
    pub time: Option<ParsedTime>,
    pub labels: LabelDigests,
}

/// The cells in which a row names its ship. Either may be empty.
#[derive(Clone, Copy)]
pub struct ShipCells<'a> {
    pub id: &'a str,
    pub name: &'a str,
}

/// One row, parsed as far as it can be without the rows before it.
pub enum ParsedRow {
    /// A timed fix of a log, with nothing else to account for. Nearly every row of a large file is one. The ranges are
    /// those of its ship's id and name in `ParsedChunk::ship_text`.
    Plain { fix: RowFix, ship_id: Range<usize>, ship_name: Range<usize> },
    /// Any other row. Its meaning may depend on the rows before it, so the collector reads it.
    Other(Row),
}

/// The rows of one chunk of text.
#[derive(Default)]
pub struct ParsedChunk {
    pub rows: Vec<ParsedRow>,
    /// The ids and names of the plain rows' ships, one after another, so that no row needs a string of its own.
    pub ship_text: String,
    /// The chunk's last few lines.
    pub last_lines: String,
}

impl ParsedChunk {
    /// Appends to `ship_text`, and returns the range of what was added.
    fn push_ship_text(&mut self, text: &str) -> Range<usize> {
        let start = self.ship_text.len();
        self.ship_text += text;
        start..self.ship_text.len()
    }
}

/// Holds all that is needed to parse any row of one table.
pub struct ChunkParser {
    pub dialect: Dialect,
    pub inferred: InferredLayout,
    pub positions: PositionReader,
    /// The reader for the end of each row's leg, in a table of legs.
    pub leg_ends: Option<PositionReader>,
    pub times: TimeCells,
    /// The column in which each latitude has its longitude in the row below, if the table has one.
    pub stacked_column: Option<usize>,
    ship_id_column: Option<usize>,
    ship_name_column: Option<usize>,
    may_have_plain_rows: bool,
}

impl ChunkParser {
    pub fn new(dialect: Dialect, inferred: InferredLayout) -> Self {
        let layout = &inferred.layout;
        let leg_ends = PositionReader::for_leg_end(layout);
        let stacked_column =
            layout.column(TrackColumnRole::Position).filter(|column| layout.units[*column] == TrackUnit::Stacked);
        let describes_legs =
            leg_ends.is_some() || layout.has_role(TrackColumnRole::Leg) || layout.has_role(TrackColumnRole::Departure);
        Self {
            positions: PositionReader::new(layout),
            times: TimeCells::new(layout),
            ship_id_column: layout.column(TrackColumnRole::Ship),
            ship_name_column: layout.column(TrackColumnRole::ShipName),
            may_have_plain_rows: !inferred.is_route && !describes_legs && stacked_column.is_none(),
            leg_ends,
            stacked_column,
            dialect,
            inferred,
        }
    }

    pub fn parse(&self, chunk: Chunk) -> Result<ParsedChunk, Error> {
        let text = normalize_characters(chunk.text);
        let first_data_line = self.inferred.first_data_line();
        let mut parsed = ParsedChunk { last_lines: last_lines(&text).to_owned(), ..ParsedChunk::default() };
        let mut rows = self.dialect.rows(Chunk { text: &text, ..chunk });
        let mut row = Row::default();
        while rows.read_into(&mut row)? {
            if row.line_in_text < first_data_line {
                continue;
            }
            let Some(fix) = self.read_plain_fix(&row) else {
                parsed.rows.push(ParsedRow::Other(row.clone()));
                continue;
            };
            let ship = self.ship_cells(&row);
            let ship_id = parsed.push_ship_text(ship.id);
            let ship_name = parsed.push_ship_text(ship.name);
            parsed.rows.push(ParsedRow::Plain { fix, ship_id, ship_name });
        }
        Ok(parsed)
    }

    /// Reads a row that is a timed fix and nothing more. `None` for any other row.
    fn read_plain_fix(&self, row: &Row) -> Option<RowFix> {
        let may_be_plain = self.may_have_plain_rows
            && !row.is_comment()
            && self.inferred.heading_width.is_none_or(|heading_width| row.width() <= heading_width)
            && self.inferred.ais.classify(row) != AisRowKind::NotAShip;
        if !may_be_plain {
            return None;
        }
        let position = self.positions.read(row).filter(|marked| marked.position != NO_FIX_POSITION)?;
        let time = self.times.read(row)?;
        Some(RowFix { line: row.line, position, time: Some(time), labels: self.label_digests(row) })
    }

    pub fn ship_cells<'a>(&self, row: &'a Row) -> ShipCells<'a> {
        let id = row.optional_cell(self.ship_id_column);
        // Some programs write an MMSI as a floating-point number.
        ShipCells { id: id.strip_suffix(".0").unwrap_or(id), name: row.optional_cell(self.ship_name_column) }
    }

    pub fn label_digests(&self, row: &Row) -> LabelDigests {
        let mut digests = LabelDigests::default();
        for (digest, candidate) in digests.iter_mut().zip(&self.inferred.ship_candidates) {
            *digest = hash_ignoring_case(row.cell(candidate.column));
        }
        digests
    }
}

fn hash_ignoring_case(text: &str) -> u32 {
    text.bytes().fold(0, |hash, byte| hash.wrapping_mul(31) ^ u32::from(byte.to_ascii_lowercase()))
}

/// The end of a text, including at least its last two lines.
pub fn last_lines(text: &str) -> &str {
    // A line ending has up to three bytes, and those of two lines must be passed.
    const ENDING_BYTES: usize = 6;
    let start = memchr::Memchr2::new(b'\n', b'\r', text.as_bytes()).nth_back(ENDING_BYTES).unwrap_or(0);
    &text[start..]
}
