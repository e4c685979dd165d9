//! Tables in text, with whichever separator they use.

use crate::problem::Error;
use crate::text::files as text;
use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

const SNIFFED_BYTES: usize = 64_000;
const MAX_ROW_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 1 << 14;

/// In order of preference: a comma is also a decimal mark, and spaces stand inside cells too.
const SEPARATORS: [u8; 5] = *b"\t;|, ";

/// Reads row by row, skipping the blank ones.
pub struct Rows<'a> {
    rest: &'a [u8],
    reader: Reader,
    separator: u8,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    next_line: usize,
}

pub struct Row<'a> {
    pub line: usize,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<&'a str>,
}

impl Row<'_> {
    pub fn is_comment(&self) -> bool {
        let first = self.cell(0);
        // Such as "#N/A" or "#DIV/0!".
        let is_error = first.len() < 12
            && !first.contains(|c: char| c.is_lowercase() || c == ' ')
            && (first.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&first));
        (first.starts_with(['#', '%', '!', '*']) || first.starts_with("//")) && !(first.starts_with('#') && is_error)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).copied().unwrap_or_default()
    }
}

impl<'a> Rows<'a> {
    /// Takes the separator under which most rows look like data.
    pub fn new(table: &'a str, is_data: impl Fn(&Row) -> bool) -> Self {
        let head = &table.as_bytes()[..table.len().min(SNIFFED_BYTES)];
        let scores = SEPARATORS.map(|separator| {
            let (mut rows, mut score) = (Self::with_separator(head, separator), 0);
            while let Ok(Some(row)) = rows.read() {
                score += usize::from(is_data(&row));
            }
            score
        });
        // "2,5 -3,1" splits at its commas too, but into cells that hold a space.
        let best = scores.iter().max().copied().unwrap_or_default();
        let index = scores.iter().position(|score| 10 * score >= 9 * best).unwrap_or_default();
        Self::with_separator(table.as_bytes(), SEPARATORS[index])
    }

    fn with_separator(rest: &'a [u8], separator: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(separator).quoting(true).build();
        // Room for the whole table, and for the line ending that it may lack.
        let room = rest.len() + 2;
        Self {
            rest,
            reader,
            separator,
            bytes: vec![0; room.min(MAX_ROW_BYTES)],
            ends: vec![0; room.min(MAX_CELLS)],
            next_line: 1,
        }
    }

    pub fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    pub fn splits_at_spaces(&self) -> bool {
        self.separator == b' '
    }

    fn advance(&mut self, count: usize) {
        let (done, rest) = self.rest.split_at(count);
        let ends_line =
            |(at, byte): &(usize, &u8)| **byte == b'\n' || (**byte == b'\r' && self.rest.get(at + 1) != Some(&b'\n'));
        self.next_line += done.iter().enumerate().filter(ends_line).count();
        self.rest = rest;
    }

    pub fn read(&mut self) -> Result<Option<Row<'_>>, Error> {
        loop {
            self.advance(self.rest.iter().take_while(|byte| b"\r\n".contains(byte)).count());
            if self.rest.is_empty() {
                return Ok(None);
            }
            let line = self.next_line;
            let (mut result, read, mut length, mut count) =
                self.reader.read_record(self.rest, &mut self.bytes, &mut self.ends);
            self.advance(read);
            if result == ReadRecordResult::InputEmpty {
                // The last line has no ending. If one does not end the row, it is inside quotes.
                let (last, _, more, cells) =
                    self.reader.read_record(b"\n", &mut self.bytes[length..], &mut self.ends[count..]);
                (result, length, count) = (last, length + more, count + cells);
            }
            match result {
                ReadRecordResult::Record | ReadRecordResult::End => {}
                ReadRecordResult::InputEmpty => return Err(Error::at_line(line, text::OPEN_QUOTE)),
                _ => return Err(Error::at_line(line, text::LINE_TOO_LONG)),
            }
            if !self.bytes[..length].trim_ascii().is_empty() {
                return Ok(Some(Row { line, cells: self.cells(count) }));
            }
        }
    }

    fn cells(&self, count: usize) -> Vec<&str> {
        let mut start = 0;
        let cell = |&end: &usize| {
            let bytes = &self.bytes[std::mem::replace(&mut start, end)..end];
            // A quote after a space is no quote to the CSV reader.
            let cell = std::str::from_utf8(bytes).unwrap_or_default().trim();
            cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(cell)
        };
        let mut cells: Vec<_> =
            self.ends[..count].iter().map(cell).filter(|cell| !(self.splits_at_spaces() && cell.is_empty())).collect();
        while cells.last() == Some(&"") {
            cells.pop();
        }
        cells
    }
}

/// The words of a heading, in lower case: "shipLatitude (°N)" has "ship", "latitude" and "n".
pub fn words(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut chars = heading.chars().peekable();
    while let Some(c) = chars.next() {
        spaced.extend(c.to_lowercase());
        // "dB" is one word.
        if c.is_lowercase() && chars.peek().is_some_and(|next| next.is_uppercase() && (c, *next) != ('d', 'B')) {
            spaced.push(' ');
        }
    }
    spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// Whether any of the words is in a list such as "lat latitude".
pub fn has_any(words: &[String], list: &str) -> bool {
    list.split(' ').any(|wanted| words.iter().any(|word| word == wanted))
}
