//! Tells a quoted cell that runs over several lines from a stray quote, such as that of a ship named `"LUCKY`.
//!
//! A CSV reader would take everything up to the next quote as one cell, and the rows in between would vanish.

use crate::base::parse::coordinate::{ParsedCoordinate, split_lat_lon};
use crate::files::lines::{split_first_line, whole_lines_length};

/// A quote that is not closed within this many lines is a stray one, because no remark in a cell is so long.
const MAX_LINES_IN_ROW: usize = 50;

/// The length in bytes of the row at the start of a text, without its last line ending. `None` if the text ends inside
/// a quoted cell that may yet be closed.
pub fn row_length(text: &str, separator: u8) -> Option<usize> {
    let (first_line, mut rest) = split_first_line(text);
    if memchr::memchr_iter(b'"', first_line.as_bytes()).count().is_multiple_of(2) {
        return Some(first_line.len());
    }
    let Some(mut quoted_text) = unclosed_cell(first_line, separator) else { return Some(first_line.len()) };
    for _ in 1..MAX_LINES_IN_ROW {
        if looks_like_data_row(quoted_text, separator) {
            break;
        }
        if rest.is_empty() {
            return None;
        }
        let (line, after_line) = split_first_line(rest);
        let line_end = text.len() - rest.len() + line.len();
        rest = after_line;
        let Some(quote_index) = find_closing_quote(line) else {
            quoted_text = line;
            continue;
        };
        let before_quote = &line[..quote_index];
        let after_quote = &line[quote_index + 1..];
        let ends_cell = after_quote.bytes().next().is_none_or(|byte| byte == separator);
        // A quote that both starts and ends a cell is a ditto mark.
        let starts_cell = before_quote.ends_with(char::from(separator));
        if !ends_cell || starts_cell || looks_like_data_row(before_quote, separator) {
            break;
        }
        match unclosed_cell(after_quote, separator) {
            Some(next_cell) => quoted_text = next_cell,
            None => return Some(line_end),
        }
    }
    // The quote is a stray one, so the row ends with its first line.
    Some(first_line.len())
}

/// The length in bytes of the rows at the start of `text` that are complete, whatever text may follow.
pub fn complete_rows_length(text: &str, separator: u8) -> usize {
    let text = &text[..whole_lines_length(text)];
    let bytes = text.as_bytes();
    let mut checked_length = 0;
    while let Some(quote_offset) = memchr::memchr(b'"', &bytes[checked_length..]) {
        let before_quote = &bytes[..checked_length + quote_offset];
        let row_start = memchr::memrchr2(b'\n', b'\r', before_quote).map_or(0, |ending| ending + 1);
        match row_length(&text[row_start..], separator) {
            Some(length) => checked_length = row_start + length,
            None => return row_start,
        }
    }
    text.len()
}

/// The text of the line's last cell, if that cell opens a quote and does not close it.
fn unclosed_cell(line: &str, separator: u8) -> Option<&str> {
    let mut rest = line;
    loop {
        if let Some(quoted_text) = rest.strip_prefix('"') {
            let Some(quote_index) = find_closing_quote(quoted_text) else { return Some(quoted_text) };
            rest = &quoted_text[quote_index..];
        }
        let (_, later_cells) = rest.split_once(char::from(separator))?;
        rest = later_cells;
    }
}

/// The byte index of the first quote that is not doubled.
fn find_closing_quote(quoted_text: &str) -> Option<usize> {
    let mut search_start = 0;
    loop {
        let index = search_start + quoted_text[search_start..].find('"')?;
        if !quoted_text[index + 1..].starts_with('"') {
            return Some(index);
        }
        search_start = index + 2;
    }
}

/// Whether a line of a quoted cell would hold a position if it were split into cells.
fn looks_like_data_row(quoted_text: &str, separator: u8) -> bool {
    let is_coordinate = |cell: &&str| ParsedCoordinate::parse(cell.trim_matches(char::is_alphabetic)).is_some();
    let mut cells = quoted_text.split(char::from(separator));
    let has_two_coordinates = cells.clone().filter(is_coordinate).nth(1).is_some();
    has_two_coordinates || cells.any(|cell| cell.contains('°') && split_lat_lon(cell).is_some())
}
