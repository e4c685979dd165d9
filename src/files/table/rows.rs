//! A table's rows, one by one.

use super::{Dialect, quotes};
use crate::base::error::Error;
use crate::files::lines::{Chunk, after_ending, count_endings};
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};
use std::ops::Range;

const MAX_ROW_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 1 << 14;

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// In the file.
    pub line: usize,
    /// In the table's text. It differs for a table that was made of records.
    pub line_in_text: usize,
    text: String,
    /// Without the empty ones at the end.
    cells: Vec<Range<usize>>,
    width_as_split: usize,
}

impl Row {
    /// Trimmed. Past the end it is empty.
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).and_then(|range| self.text.get(range.clone())).unwrap_or_default();
        // Logs have many millions of cells, and nearly all are bare.
        if matches!(cell.as_bytes(), [] | [b'#'..=b'~', .., b'#'..=b'~']) {
            return cell;
        }
        let cell = cell.trim();
        // A quote after a space is no quote to the CSV reader.
        cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(cell)
    }

    /// Empty if there is no such column.
    pub fn optional_cell(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.cell(column))
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }

    /// With the empty cells at its end.
    pub fn width_as_split(&self) -> usize {
        self.width_as_split
    }

    /// Two rows as one. In one column both cells count, and elsewhere the lower cell fills a blank.
    pub fn with_row_below(&self, below: &Self, joined_column: usize) -> Self {
        let mut row = Self { text: String::new(), cells: Vec::new(), ..*self };
        for column in 0..self.width().max(below.width()) {
            let start = row.text.len();
            row.text += self.cell(column);
            if column == joined_column || row.text.len() == start {
                row.text.extend([" ", below.cell(column)]);
            }
            row.cells.push(start..row.text.len());
        }
        row
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// In characters, for a row that is split at spaces.
    pub(super) fn place(&self, column: usize) -> Range<usize> {
        let Range { start, end } = self.cells[column];
        self.text[..start].chars().count()..self.text[..end].chars().count()
    }

    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        if first.starts_with(|c: char| c.is_ascii_alphanumeric()) {
            return false;
        }
        // Waypoints are numbered so.
        if first.strip_prefix('#').is_some_and(|number| number.parse::<u32>().is_ok()) {
            return false;
        }
        // Such as "#N/A" or "#DIV/0!".
        let is_error = || {
            first.len() < 12
                && !first.contains(|c: char| c.is_lowercase() || c == ' ')
                && (first.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&first))
        };
        let is_filler = || first.len() > 2 && first.bytes().all(|c| c == first.as_bytes()[0]) && self.width() > 2;
        (first.starts_with(['#', '%', '!', '*', ';']) || first.starts_with("//"))
            && !(first.starts_with('#') && is_error())
            && !(is_filler() && self.cell(1).starts_with(|c: char| c.is_ascii_digit()))
    }

    /// Puts each word in the column that it stands nearest to. Words in one column become one cell.
    pub(super) fn lined_up(&self, spans: &[Range<usize>]) -> Self {
        let mut cells = vec![0..0; spans.len()];
        for (index, word) in self.cells.iter().enumerate() {
            let place = self.place(index);
            let apart = |span: &Range<usize>| span.start.max(place.start) as isize - span.end.min(place.end) as isize;
            if let Some(cell) =
                (0..spans.len()).min_by_key(|column| apart(&spans[*column])).map(|column| &mut cells[column])
            {
                *cell = if cell.end == 0 { word.start } else { cell.start }..word.end;
            }
        }
        Self { cells, ..self.clone() }
    }

    fn split(&mut self, line: &str, separator: u8) {
        self.text += line;
        let mut start = 0;
        let mut end_cell = |at: usize| {
            self.cells.push(start..at);
            start = at + 1;
        };
        if separator == b' ' {
            line.match_indices([' ', '\t']).for_each(|(at, _)| end_cell(at));
        } else {
            for_each_place(separator, line.as_bytes(), &mut end_cell);
        }
        end_cell(line.len());
        if separator == b' ' {
            self.cells.retain(|cell| !cell.is_empty());
        }
    }
}

/// Finds each place of a byte, eight bytes at a time. Cells are too short for `memchr` to pay, and testing each byte
/// takes a third of the time that a log needs.
fn for_each_place(wanted: u8, bytes: &[u8], mut found: impl FnMut(usize)) {
    const LOW_BITS: u64 = u64::from_le_bytes([0x7f; 8]);
    let (words, rest) = bytes.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(*word) ^ u64::from_le_bytes([wanted; 8]);
        // The top bit of each byte that is zero (Warren, Hacker's Delight, section 6-1).
        let mut matches = !(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
        while matches != 0 {
            found(8 * index + matches.trailing_zeros() as usize / 8);
            matches &= matches - 1;
        }
    }
    for (index, byte) in rest.iter().enumerate() {
        if *byte == wanted {
            found(8 * words.len() + index);
        }
    }
}

/// Skips the blank rows.
pub struct Rows<'a> {
    dialect: &'a Dialect,
    rest: &'a str,
    next_line: usize,
    /// For rows with quotes. It is slow to build, so that waits for the first such row.
    reader: Option<Reader>,
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(dialect: &'a Dialect, chunk: Chunk<'a>) -> Self {
        Self {
            dialect,
            rest: chunk.text,
            next_line: chunk.first_line,
            reader: None,
            bytes: Vec::new(),
            ends: Vec::new(),
        }
    }

    /// Reads the next row into one that is used again. Returns whether there was one.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Error> {
        while !self.rest.is_empty() {
            row.line_in_text = self.next_line;
            row.line = self.dialect.source_lines.get(self.next_line - 1).map_or(self.next_line, |line| *line as usize);
            row.text.clear();
            row.cells.clear();
            let (text, has_quotes) = self.take_text();
            if text.len() > MAX_ROW_BYTES {
                return Err(Error::at_line(row.line, msg!("file-line-too-long")));
            } else if !has_quotes || !self.split_quoted(text, row) {
                row.split(text, self.dialect.separator);
            }
            row.width_as_split = row.width();
            while row.width() > 0 && row.cell(row.width() - 1).is_empty() {
                row.cells.pop();
            }
            if row.width() > MAX_CELLS {
                return Err(Error::at_line(row.line, msg!("file-line-too-long")));
            } else if row.width() > 0 {
                self.line_up(row);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The text of the next row, and whether it may have quoted cells.
    fn take_text(&mut self) -> (&'a str, bool) {
        let bytes = self.rest.as_bytes();
        let mut length = memchr::memchr3(b'\n', b'\r', b'"', bytes).unwrap_or(bytes.len());
        let mut has_quotes = bytes.get(length) == Some(&b'"');
        if has_quotes {
            has_quotes = !self.dialect.splits_at_spaces();
            let whole = if has_quotes { quotes::row_length(self.rest, self.dialect.separator) } else { None };
            length = whole.or_else(|| memchr::memchr2(b'\n', b'\r', bytes)).unwrap_or(bytes.len());
            self.next_line += count_endings(&self.rest[..length]);
        }
        let (text, ending) = self.rest.split_at(length);
        self.rest = after_ending(ending);
        self.next_line += 1;
        (text, has_quotes)
    }

    /// A short row of numbers may lack cells in its middle.
    fn line_up(&self, row: &mut Row) {
        let spans = &self.dialect.spans;
        if row.width() < spans.len() && !row.cell(0).starts_with(char::is_alphabetic) && !row.is_comment() {
            let lined_up = row.lined_up(spans);
            if lined_up.filled().count() == row.width() {
                *row = lined_up;
            }
        }
    }

    /// Returns false, and leaves the row empty, if a quote is never closed. That quote is then part of its cell.
    fn split_quoted(&mut self, text: &str, row: &mut Row) -> bool {
        let room = text.len() + 2;
        if self.bytes.len() < room {
            self.bytes.resize(room, 0);
            self.ends.resize(room, 0);
        }
        let reader = self.reader.get_or_insert_with(|| ReaderBuilder::new().delimiter(self.dialect.separator).build());
        reader.reset();
        let (at_end, _, length, count) = reader.read_record(text.as_bytes(), &mut self.bytes, &mut self.ends);
        let (result, _, more, last) = reader.read_record(b"\n", &mut self.bytes[length..], &mut self.ends[count..]);
        if at_end != ReadRecordResult::InputEmpty || result != ReadRecordResult::Record {
            return false;
        }
        row.text += std::str::from_utf8(&self.bytes[..length + more]).unwrap_or_default();
        let ends = &self.ends[..count + last];
        let starts = std::iter::once(0).chain(ends.iter().copied());
        row.cells.extend(starts.zip(ends).map(|(start, end)| start..*end));
        true
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut row = Row::default();
        self.read(&mut row).map(|is_there| is_there.then_some(row)).transpose()
    }
}
