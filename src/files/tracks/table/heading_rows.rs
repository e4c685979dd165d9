//! Tells a table's titles and headings from its data.

use super::cells::{is_coordinate, is_pair, is_value};
use super::position;
use crate::base::parse::time::{read_clock, read_written};
use crate::files::table::{Dialect, Heading, Row, headings};

/// A heading comes within this many rows, if there is one.
const MAX_TITLE_ROWS: usize = 250;
const MAX_STACKED_ROWS: usize = 3;
const MAX_WORDS_IN_NAME: usize = 3;

/// Some forms number their columns in a row of the heading.
fn is_numbering(row: &Row) -> bool {
    row.filled().count() > 3 && row.filled().zip(1..).all(|(cell, number)| cell.parse() == Ok(number))
}

fn is_data(row: &Row) -> bool {
    !row.is_comment() && !is_numbering(row) && row.cells().any(is_value)
}

/// A fix whose name starts with the mark of a comment, as "*Lisbon" does.
fn is_marked_fix(row: &Row, width: usize) -> bool {
    let coordinates = row.cells().filter(|cell| is_coordinate(cell)).count();
    row.is_comment() && !row.cell(0).starts_with(['#', '!']) && row.width() == width && coordinates > 1
}

fn is_text(row: &Row) -> bool {
    4 * row.cells().filter(|cell| is_value(cell)).count() < row.filled().count().max(1)
}

/// The usual width of the rows that may hold a position, and the place of the first run of them.
fn body(head: &[Row]) -> (usize, usize) {
    let may_hold_position = |row: &Row| {
        is_data(row) && (row.cells().filter(|cell| is_coordinate(cell)).count() > 1 || row.cells().any(is_pair))
    };
    let rows: Vec<_> =
        head.iter().enumerate().take(2 * MAX_TITLE_ROWS).filter(|(_, row)| may_hold_position(row)).collect();
    let count = |width: usize| rows.iter().filter(|(_, row)| row.width() == width).count();
    let width = rows.iter().map(|(_, row)| row.width()).max_by_key(|width| (count(*width), *width)).unwrap_or_default();
    // A line of settings above the data, as in OziExplorer's files, has words where the data has none.
    let shape = |row: &Row| {
        row.cells().take(width).map(|cell| (is_value(cell), cell.contains(['.', ',']))).take(2).collect::<Vec<_>>()
    };
    let usual = rows.get(rows.len() / 2).map(|(_, row)| shape(row));
    let is_settings = |row: &Row| row.width() != width && Some(shape(row)) != usual;
    let start = rows.iter().find(|(_, row)| !is_settings(row)).map(|(index, _)| *index);
    (width, start.or_else(|| head.iter().position(is_data)).unwrap_or(head.len()))
}

/// How many rows stand above the data, and each column's heading.
pub fn find_headings(dialect: &Dialect, head: &[Row], given_rows: Option<usize>) -> (usize, Vec<Heading>) {
    let (width, body_start) = body(head);
    let titles = &head[..given_rows.unwrap_or(MAX_TITLE_ROWS).min(head.len())];
    let names_position = |row: &Row| {
        let names = headings(dialect, &[row], width);
        // A heading in a comment may name more columns than the rows fill, but a sentence about them is no heading.
        let is_wide = names.iter().filter(|name| !name.is_blank()).count() > width + 2;
        let is_list = row.width() == names.len() && names.iter().all(|name| name.words.len() <= MAX_WORDS_IN_NAME);
        let is_aside = row.is_comment() && is_wide && (dialect.splits_at_spaces() || !is_list);
        is_text(row) && !is_aside && position::is_named_in(&names)
    };
    // The last before the data counts: comments above it may name the fields too.
    let first_named = titles.iter().position(|row| !is_data(row) | is_text(row) && names_position(row));
    let start = given_rows.unwrap_or_else(|| {
        let is_first_data = |index: &usize| is_data(&head[*index]) && !names_position(&head[*index]);
        let start =
            first_named.map_or(body_start, |named| (named + 1..head.len()).find(is_first_data).unwrap_or(head.len()));
        start - head[..start].iter().rev().take_while(|row| is_marked_fix(row, width)).count()
    });
    let above = &head[..start.min(head.len())];
    let is_heading = |row: &Row| is_text(row) && row.filled().count() > 1;
    let last_text = || above.iter().rposition(|row| !is_numbering(row)).filter(|last| is_heading(&above[*last]));
    let Some(main) = above.iter().rposition(names_position).or_else(last_text) else { return (start, Vec::new()) };

    let is_stacked = |row: &&Row| !row.is_comment() && is_heading(row);
    let below = above[main + 1..].iter().filter(is_stacked).take(MAX_STACKED_ROWS);
    let mut own = headings(dialect, &std::iter::once(&above[main]).chain(below).collect::<Vec<_>>(), width);
    if dialect.splits_at_spaces() {
        return (start, lined_up(own, head.get(start), width));
    }
    // A merged cell leaves its name in a row above.
    for row in above[..main].iter().rev().take(MAX_STACKED_ROWS).take_while(is_stacked) {
        let higher = headings(dialect, &[row], width);
        own.resize(own.len().max(higher.len()), Heading::default());
        own.iter_mut().zip(higher).filter(|(own, _)| own.is_blank()).for_each(|(own, higher)| *own = higher);
    }
    (start, own)
}

/// Spaces split a date from its time. Headings that still do not match the columns would mislead.
fn lined_up(mut names: Vec<Heading>, first: Option<&Row>, width: usize) -> Vec<Heading> {
    while names.last().is_some_and(Heading::is_blank) {
        names.pop();
    }
    let is_split = |row: &Row, at: usize| {
        read_written(row.cell(at)).is_some() && row.cell(at + 1).contains(':') && read_clock(row.cell(at + 1)).is_some()
    };
    if let Some(date) =
        first.and_then(|row| (0..names.len()).find(|at| is_split(row, *at))).filter(|_| names.len() + 1 == width)
    {
        names.insert(date + 1, Heading::default());
    }
    if names.len() == width { names } else { Vec::new() }
}
