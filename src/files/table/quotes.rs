//! Tells a quoted cell that runs over several lines from a stray quote, such as that of a ship named `"LUCKY`.
//!
//! A CSV reader would take everything up to the next quote as one cell, and the rows in between would vanish.

use crate::base::parse::coordinate::{ParsedCoordinate, split_pair};
use crate::files::lines::{split_line, whole_lines};

/// No remark in a cell has more.
const MAX_LINES_IN_ROW: usize = 50;

/// The length of the row at the start of a text, without its last line ending. `None` if the text ends inside a quoted
/// cell that may yet be closed.
pub fn row_length(text: &str, separator: u8) -> Option<usize> {
    let (first, mut rest) = split_line(text);
    if memchr::memchr_iter(b'"', first.as_bytes()).count().is_multiple_of(2) {
        return Some(first.len());
    }
    let Some(mut quoted) = open_cell(first, separator) else { return Some(first.len()) };
    for _ in 1..MAX_LINES_IN_ROW {
        if holds_row(quoted, separator) {
            break;
        } else if rest.is_empty() {
            return None;
        }
        let (line, after) = split_line(rest);
        let end = text.len() - rest.len() + line.len();
        rest = after;
        let Some(close) = closing_quote(line) else {
            quoted = line;
            continue;
        };
        let later_cells = &line[close + 1..];
        let ends_cell = later_cells.bytes().next().is_none_or(|byte| byte == separator);
        // A quote that is a whole cell is a ditto mark.
        let starts_cell = line[..close].ends_with(char::from(separator));
        if !ends_cell || starts_cell || holds_row(&line[..close], separator) {
            break;
        }
        match open_cell(later_cells, separator) {
            Some(next) => quoted = next,
            None => return Some(end),
        }
    }
    Some(first.len())
}

/// The length of the rows that are sure to be whole, however the text goes on.
pub fn whole_rows(text: &str, separator: u8) -> usize {
    let text = &text[..whole_lines(text)];
    let mut done = 0;
    while let Some(quote) = memchr::memchr(b'"', &text.as_bytes()[done..]) {
        let start = memchr::memrchr2(b'\n', b'\r', &text.as_bytes()[..done + quote]).map_or(0, |at| at + 1);
        match row_length(&text[start..], separator) {
            Some(length) => done = start + length,
            None => return start,
        }
    }
    text.len()
}

/// The text of the line's last cell, if it opens a quote and does not close it.
fn open_cell(line: &str, separator: u8) -> Option<&str> {
    let mut rest = line;
    loop {
        if let Some(inside) = rest.strip_prefix('"') {
            let Some(close) = closing_quote(inside) else { return Some(inside) };
            rest = &inside[close..];
        }
        rest = rest.split_once(char::from(separator))?.1;
    }
}

/// The place of the first quote that is not doubled.
fn closing_quote(inside: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + inside[from..].find('"')?;
        if !inside[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

/// Whether a line of a quoted cell would hold a position if it were split.
fn holds_row(quoted: &str, separator: u8) -> bool {
    let is_figure = |cell: &&str| ParsedCoordinate::parse(cell.trim_matches(char::is_alphabetic)).is_some();
    let cells = || quoted.split(char::from(separator));
    cells().filter(is_figure).nth(1).is_some() || cells().any(|cell| cell.contains('°') && split_pair(cell).is_some())
}
