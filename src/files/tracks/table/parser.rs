//! Parses a chunk of a table's rows. Nothing here depends on the rows before.

use super::ais_rows::AisRow;
use super::inferred::{InferredLayout, MAX_CANDIDATES};
use super::layout::{TrackColumnRole, TrackUnit};
use super::position_cells::{MarkedPosition, PositionCells};
use super::time_cells::TimeCells;
use crate::base::error::Error;
use crate::base::parse::narrowed;
use crate::base::parse::time::ParsedTime;
use crate::files::lines::Chunk;
use crate::files::table::{Dialect, Row};
use crate::files::tracks::builder::NO_FIX;
use std::ops::Range;

/// A digest of a fix's cell in each of the columns that may tell ships apart.
pub type LabelDigests = [u32; MAX_CANDIDATES];

/// What a row says of one fix.
pub struct RowFix {
    pub line: usize,
    pub position: MarkedPosition,
    pub time: Option<ParsedTime>,
    pub labels: LabelDigests,
}

pub enum ParsedRow {
    /// A timed fix of a log, with nothing else to account for. Nearly every row of a large file is one. The ranges are
    /// those of its ship's id and name in `ParsedChunk::names`.
    Plain {
        fix: RowFix,
        id: Range<usize>,
        name: Range<usize>,
    },
    Other(Row),
}

#[derive(Default)]
pub struct ParsedChunk {
    pub records: Vec<ParsedRow>,
    pub names: String,
    /// The chunk's last few lines.
    pub tail: String,
}

pub struct ChunkParser {
    pub dialect: Dialect,
    pub inferred: InferredLayout,
    pub positions: PositionCells,
    pub leg_ends: Option<PositionCells>,
    pub times: TimeCells,
    /// The column of a latitude that has its longitude in the row below.
    pub stacked: Option<usize>,
    ship: Option<usize>,
    ship_name: Option<usize>,
    may_have_plain_rows: bool,
}

impl ChunkParser {
    pub fn new(dialect: Dialect, inferred: InferredLayout) -> Self {
        let layout = &inferred.layout;
        let leg_ends = PositionCells::of_leg_end(layout);
        let stacked =
            layout.column(TrackColumnRole::Position).filter(|column| layout.units[*column] == TrackUnit::Stacked);
        let describes_legs = leg_ends.is_some()
            || [TrackColumnRole::Leg, TrackColumnRole::Departure].iter().any(|r| layout.roles.contains(r));
        Self {
            positions: PositionCells::new(layout),
            times: TimeCells::new(layout),
            ship: layout.column(TrackColumnRole::Ship),
            ship_name: layout.column(TrackColumnRole::ShipName),
            may_have_plain_rows: !inferred.is_route && !describes_legs && stacked.is_none(),
            leg_ends,
            stacked,
            dialect,
            inferred,
        }
    }

    pub fn parse(&self, chunk: Chunk) -> Result<ParsedChunk, Error> {
        let text = narrowed(chunk.text);
        let mut parsed = ParsedChunk { tail: last_lines(&text).to_owned(), ..ParsedChunk::default() };
        let mut rows = self.dialect.rows(Chunk { text: &text, ..chunk });
        let mut row = Row::default();
        while rows.read_into(&mut row)? {
            if row.line_in_text < self.inferred.first_data_line {
                continue;
            }
            let Some(fix) = self.plain_fix(&row) else {
                parsed.records.push(ParsedRow::Other(row.clone()));
                continue;
            };
            let [id, name] = self.ship_of(&row).map(|text| {
                parsed.names += text;
                parsed.names.len() - text.len()..parsed.names.len()
            });
            parsed.records.push(ParsedRow::Plain { fix, id, name });
        }
        Ok(parsed)
    }

    fn plain_fix(&self, row: &Row) -> Option<RowFix> {
        let is_plain = self.may_have_plain_rows
            && !row.is_comment()
            && self.inferred.headed_columns.is_none_or(|headed| row.width() <= headed)
            && self.inferred.ais.kind_of(row) != AisRow::NotAShip;
        if !is_plain {
            return None;
        }
        let position = self.positions.read(row).filter(|marked| marked.position != NO_FIX)?;
        let time = Some(self.times.read(row)?);
        Some(RowFix { line: row.line, position, time, labels: self.labels(row) })
    }

    /// The ship's id and its name.
    pub fn ship_of<'a>(&self, row: &'a Row) -> [&'a str; 2] {
        let id = row.optional_cell(self.ship);
        [id.strip_suffix(".0").unwrap_or(id), row.optional_cell(self.ship_name)]
    }

    pub fn labels(&self, row: &Row) -> LabelDigests {
        let mut labels = LabelDigests::default();
        for (label, candidate) in labels.iter_mut().zip(&self.inferred.ship_candidates) {
            let cell = row.cell(candidate.column);
            *label = cell.bytes().fold(0_u32, |sum, c| sum.wrapping_mul(31) ^ u32::from(c.to_ascii_lowercase()));
        }
        labels
    }
}

/// At least the last two.
pub fn last_lines(text: &str) -> &str {
    const ENDING_BYTES: usize = 6;
    &text[memchr::Memchr2::new(b'\n', b'\r', text.as_bytes()).nth_back(ENDING_BYTES).unwrap_or(0)..]
}
