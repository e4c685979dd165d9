//! Splits a table's text into rows and cells.

use super::{Dialect, quotes};
use crate::base::error::Error;
use crate::files::lines::{Chunk, count_line_endings, skip_line_ending};
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use std::ops::Range;

const MAX_ROW_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 1 << 14;

/// One row of a table, split into cells.
#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The row's line number in the file, from 1.
    pub line: usize,
    /// The row's line number in the table's text. It differs from `line` if the table was made of records.
    pub line_in_text: usize,
    text: String,
    /// The byte range of each cell in `text`, without the empty cells at the end of the row.
    cells: Vec<Range<usize>>,
    untrimmed_width: usize,
}

impl Row {
    /// The text of a cell without the spaces and quotes around it. It is empty for a column past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).and_then(|range| self.text.get(range.clone())).unwrap_or_default();
        // Logs have many millions of cells, and nearly all need no trimming. This range has no space and no quote.
        if matches!(cell.as_bytes(), [] | [b'#'..=b'~', .., b'#'..=b'~']) {
            return cell;
        }
        let cell = cell.trim();
        // The CSV reader leaves the quotes in place if a space stands before them.
        cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(cell)
    }

    /// The text of a cell, or an empty text if `column` is `None`.
    pub fn optional_cell(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.cell(column))
    }

    /// The cells that are not empty.
    pub fn non_empty_cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The number of cells, without the empty ones at the end of the row.
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// The number of cells, including the empty ones at the end of the row.
    pub fn untrimmed_width(&self) -> usize {
        self.untrimmed_width
    }

    /// Merges two rows into one. In `joined_column` both cells are kept, with a space between them. In the other
    /// columns the lower cell is used only if the upper one is empty.
    pub fn merged_with_row_below(&self, below: &Self, joined_column: usize) -> Self {
        let mut merged = Self { text: String::new(), cells: Vec::new(), ..*self };
        for column in 0..self.width().max(below.width()) {
            let start = merged.text.len();
            let upper_cell = self.cell(column);
            merged.text += upper_cell;
            if column == joined_column || upper_cell.is_empty() {
                merged.text.push(' ');
                merged.text += below.cell(column);
            }
            merged.cells.push(start..merged.text.len());
        }
        merged
    }

    /// The row's text. For a row with quoted cells, this is the cells' contents with no separators between them.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The character positions that a cell covers, in a row that is split at spaces.
    pub(super) fn char_span(&self, column: usize) -> Range<usize> {
        let Range { start, end } = self.cells[column];
        self.text[..start].chars().count()..self.text[..end].chars().count()
    }

    /// Whether the row starts with a comment mark that has no other explanation.
    pub fn is_comment(&self) -> bool {
        let first_cell = self.cell(0);
        // This test is the quickest, and settles nearly every row of a log.
        if first_cell.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            return false;
        }
        if !first_cell.starts_with(['#', '%', '!', '*', ';']) && !first_cell.starts_with("//") {
            return false;
        }
        let is_waypoint_number = first_cell.strip_prefix('#').is_some_and(|number| number.parse::<u32>().is_ok());
        let is_filler_before_data =
            is_filler(first_cell) && self.width() > 2 && self.cell(1).starts_with(|c: char| c.is_ascii_digit());
        !is_waypoint_number && !is_spreadsheet_error(first_cell) && !is_filler_before_data
    }

    /// Puts each word of the row in the column that it stands nearest to. The words in one column become one cell.
    pub(super) fn aligned_to(&self, column_spans: &[Range<usize>]) -> Self {
        let mut cells = vec![0..0; column_spans.len()];
        for (index, word) in self.cells.iter().enumerate() {
            let word_span = self.char_span(index);
            let nearest = (0..column_spans.len()).min_by_key(|column| gap_between(&column_spans[*column], &word_span));
            let Some(column) = nearest else { continue };
            let cell = &mut cells[column];
            let is_first_word = cell.end == 0;
            if is_first_word {
                cell.start = word.start;
            }
            cell.end = word.end;
        }
        Self { cells, ..self.clone() }
    }

    /// Fills an empty row from a line, in which quotes have no special meaning.
    fn split_unquoted(&mut self, line: &str, separator: u8) {
        self.text += line;
        let mut start = 0;
        let mut end_cell = |end: usize| {
            self.cells.push(start..end);
            start = end + 1;
        };
        if separator == b' ' {
            for (index, _) in line.match_indices([' ', '\t']) {
                end_cell(index);
            }
        } else {
            for_each_index_of(separator, line.as_bytes(), &mut end_cell);
        }
        end_cell(line.len());
        if separator == b' ' {
            self.cells.retain(|cell| !cell.is_empty());
        }
    }
}

/// Whether a cell is a spreadsheet's error value, such as "#N/A" or "#DIV/0!".
fn is_spreadsheet_error(cell: &str) -> bool {
    cell.starts_with('#')
        && cell.len() < 12
        && !cell.contains(|c: char| c.is_lowercase() || c == ' ')
        && (cell.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&cell))
}

/// Whether a cell only repeats one character, as "#####" does in place of a value that is too wide for its column.
fn is_filler(cell: &str) -> bool {
    cell.len() > 2 && cell.bytes().all(|byte| byte == cell.as_bytes()[0])
}

/// The distance between two ranges. It is negative if they overlap.
fn gap_between(a: &Range<usize>, b: &Range<usize>) -> isize {
    a.start.max(b.start) as isize - a.end.min(b.end) as isize
}

/// Calls `on_match` with each index at which a byte occurs.
///
/// It tests eight bytes at a time as one integer (SWAR, "SIMD within a register"). Cells are too short for `memchr` to
/// pay, and testing each byte by itself is slow.
fn for_each_index_of(wanted: u8, bytes: &[u8], mut on_match: impl FnMut(usize)) {
    const LOW_BITS: u64 = u64::from_le_bytes([0x7f; 8]);
    let (words, rest) = bytes.as_chunks::<8>();
    for (word_index, word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(*word) ^ u64::from_le_bytes([wanted; 8]);
        // This sets the top bit of each byte that is zero (Warren, Hacker's Delight, section 6-1).
        let mut matches = !(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
        while matches != 0 {
            on_match(8 * word_index + matches.trailing_zeros() as usize / 8);
            matches &= matches - 1;
        }
    }
    for (index, byte) in rest.iter().enumerate() {
        if *byte == wanted {
            on_match(8 * words.len() + index);
        }
    }
}

/// The text of one row, before it is split into cells.
struct RowText<'a> {
    text: &'a str,
    may_have_quoted_cells: bool,
}

/// Reads the rows of a chunk of text in order, and skips the blank ones.
pub struct Rows<'a> {
    dialect: &'a Dialect,
    rest: &'a str,
    next_line: usize,
    /// The reader for rows with quotes. It is slow to build, so that waits for the first such row.
    csv_reader: Option<Reader>,
    /// The CSV reader's output: the contents of a row's cells, and the index at which each cell ends.
    cell_bytes: Vec<u8>,
    cell_ends: Vec<usize>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(dialect: &'a Dialect, chunk: Chunk<'a>) -> Self {
        Self {
            dialect,
            rest: chunk.text,
            next_line: chunk.first_line,
            csv_reader: None,
            cell_bytes: Vec::new(),
            cell_ends: Vec::new(),
        }
    }

    /// Reads the next row into `row`, so that its memory is used again. Returns `false` at the end of the text.
    pub fn read_into(&mut self, row: &mut Row) -> Result<bool, Error> {
        while !self.rest.is_empty() {
            row.line_in_text = self.next_line;
            row.line = self.dialect.source_lines.get(self.next_line - 1).map_or(self.next_line, |line| *line as usize);
            row.text.clear();
            row.cells.clear();

            let RowText { text, may_have_quoted_cells } = self.next_row_text();
            if text.len() > MAX_ROW_BYTES {
                return Err(Error::at_line(row.line, msg!("file-line-too-long")));
            }
            let is_split = may_have_quoted_cells && self.try_split_quoted(text, row);
            if !is_split {
                row.split_unquoted(text, self.dialect.separator);
            }

            row.untrimmed_width = row.width();
            while row.width() > 0 && row.cell(row.width() - 1).is_empty() {
                row.cells.pop();
            }
            if row.width() > MAX_CELLS {
                return Err(Error::at_line(row.line, msg!("file-line-too-long")));
            }
            if row.width() > 0 {
                self.align_short_row(row);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Moves past the next row, and returns its text.
    fn next_row_text(&mut self) -> RowText<'a> {
        let bytes = self.rest.as_bytes();
        let mut length = memchr::memchr3(b'\n', b'\r', b'"', bytes).unwrap_or(bytes.len());
        let mut may_have_quoted_cells = false;
        if bytes.get(length) == Some(&b'"') {
            may_have_quoted_cells = !self.dialect.splits_at_spaces();
            let quoted_length =
                if may_have_quoted_cells { quotes::row_length(self.rest, self.dialect.separator) } else { None };
            length = quoted_length.or_else(|| memchr::memchr2(b'\n', b'\r', bytes)).unwrap_or(bytes.len());
            self.next_line += count_line_endings(&self.rest[..length]);
        }
        let (text, rest) = self.rest.split_at(length);
        self.rest = skip_line_ending(rest);
        self.next_line += 1;
        RowText { text, may_have_quoted_cells }
    }

    /// In a table that spaces align, a short row of numbers may lack cells in its middle. This moves its cells to the
    /// columns in which they stand, unless two of them would share a column.
    fn align_short_row(&self, row: &mut Row) {
        let spans = &self.dialect.column_spans;
        if row.width() < spans.len() && !row.cell(0).starts_with(char::is_alphabetic) && !row.is_comment() {
            let aligned = row.aligned_to(spans);
            if aligned.non_empty_cells().count() == row.width() {
                *row = aligned;
            }
        }
    }

    /// Fills an empty row from text with quoted cells. Returns `false`, and leaves the row empty, if a quote is never
    /// closed. The caller then treats that quote as part of its cell.
    fn try_split_quoted(&mut self, text: &str, row: &mut Row) -> bool {
        let capacity = text.len() + 2;
        if self.cell_bytes.len() < capacity {
            self.cell_bytes.resize(capacity, 0);
            self.cell_ends.resize(capacity, 0);
        }
        let reader =
            self.csv_reader.get_or_insert_with(|| ReaderBuilder::new().delimiter(self.dialect.separator).build());
        reader.reset();
        let (text_result, _, byte_count, cell_count) =
            reader.read_record(text.as_bytes(), &mut self.cell_bytes, &mut self.cell_ends);
        // A line ending completes the record, unless a quote is still open.
        let (ending_result, _, more_bytes, more_cells) =
            reader.read_record(b"\n", &mut self.cell_bytes[byte_count..], &mut self.cell_ends[cell_count..]);
        if text_result != ReadRecordResult::InputEmpty || ending_result != ReadRecordResult::Record {
            return false;
        }
        row.text += std::str::from_utf8(&self.cell_bytes[..byte_count + more_bytes]).unwrap_or_default();
        let mut start = 0;
        for &end in &self.cell_ends[..cell_count + more_cells] {
            row.cells.push(start..end);
            start = end;
        }
        true
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut row = Row::default();
        match self.read_into(&mut row) {
            Ok(true) => Some(Ok(row)),
            Ok(false) => None,
            Err(error) => Some(Err(error)),
        }
    }
}
