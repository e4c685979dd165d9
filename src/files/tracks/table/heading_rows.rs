//! Separates a table's titles and heading rows from its data.

use super::cells::{is_coordinate, is_pair, is_value};
use super::position_headings::headings_name_position;
use crate::base::parse::time::{parse_date_time, parse_time_of_day};
use crate::files::table::{Dialect, Heading, Row, column_headings};

/// If a table has a heading row, it is among this many first rows.
const MAX_TITLE_ROWS: usize = 250;
/// A heading may go on for this many rows above its main row, and as many below it.
const MAX_EXTRA_HEADING_ROWS: usize = 3;
/// A longer text in a comment is prose, and not a column's name.
const MAX_WORDS_IN_NAME: usize = 3;

/// What stands above a table's data.
pub struct TableHeadings {
    /// How many rows stand above the data, not counting blank rows.
    pub heading_rows: usize,
    /// The heading of each column. The list is empty if the table has no headings that can be trusted.
    pub headings: Vec<Heading>,
}

/// Finds where the data starts in `head`, the table's first rows, and builds the headings from the rows above it.
/// `given_heading_rows` is where the user says that the data starts.
pub fn find_headings(dialect: &Dialect, head: &[Row], given_heading_rows: Option<usize>) -> TableHeadings {
    let body = find_body(head);
    let finder = HeadingFinder { dialect, head, width: body.width };
    let heading_rows = given_heading_rows.unwrap_or_else(|| finder.find_data_start(body.start));
    TableHeadings { heading_rows, headings: finder.headings_above(heading_rows) }
}

/// The rows of data, as their cells alone show them.
struct Body {
    /// The index of the first row.
    start: usize,
    /// The most common number of cells.
    width: usize,
}

fn find_body(head: &[Row]) -> Body {
    let rows: Vec<(usize, &Row)> =
        head.iter().enumerate().take(2 * MAX_TITLE_ROWS).filter(|(_, row)| may_hold_position(row)).collect();
    let rows_of_width = |width: usize| rows.iter().filter(|(_, row)| row.width() == width).count();
    let widths = rows.iter().map(|(_, row)| row.width());
    let width = widths.max_by_key(|width| (rows_of_width(*width), *width)).unwrap_or_default();

    // A line of settings above the data, as in OziExplorer's files, has words where the data has none.
    let usual_forms = rows.get(rows.len() / 2).map(|(_, row)| leading_cell_forms(row, width));
    let is_settings = |row: &Row| row.width() != width && Some(leading_cell_forms(row, width)) != usual_forms;
    let start = match rows.iter().find(|(_, row)| !is_settings(row)) {
        Some((index, _)) => *index,
        None => head.iter().position(is_data).unwrap_or(head.len()),
    };
    Body { start, width }
}

/// The rough form of a cell, by which rows of different kinds are told apart.
#[derive(PartialEq)]
struct CellForm {
    is_value: bool,
    has_decimal_mark: bool,
}

/// The forms of a row's first two cells, or of fewer if the data is narrower.
fn leading_cell_forms(row: &Row, width: usize) -> Vec<CellForm> {
    let form = |cell: &str| CellForm { is_value: is_value(cell), has_decimal_mark: cell.contains(['.', ',']) };
    row.cells().take(width.min(2)).map(form).collect()
}

struct HeadingFinder<'a> {
    dialect: &'a Dialect,
    /// The table's first rows.
    head: &'a [Row],
    /// The usual number of cells in a row of data.
    width: usize,
}

impl HeadingFinder<'_> {
    /// The index of the first row of data: the first after a row that names the position, or else `body_start`.
    fn find_data_start(&self, body_start: usize) -> usize {
        let head = self.head;
        let mut start = match head.iter().take(MAX_TITLE_ROWS).position(|row| self.names_position(row)) {
            Some(heading_index) => (heading_index + 1..head.len())
                .find(|index| is_data(&head[*index]) && !self.names_position(&head[*index]))
                .unwrap_or(head.len()),
            None => body_start,
        };
        while start > 0 && self.is_fix_with_comment_mark(&head[start - 1]) {
            start -= 1;
        }
        start
    }

    /// Whether a row is a heading row that names both coordinates.
    fn names_position(&self, row: &Row) -> bool {
        if !is_mostly_text(row) {
            return false;
        }
        let names = column_headings(self.dialect, &[row], self.width);
        // A heading in a comment may name more columns than the rows fill, but a sentence about them is not a heading.
        let is_too_wide = names.iter().filter(|name| !name.is_blank()).count() > self.width + 2;
        let is_list = row.width() == names.len() && names.iter().all(|name| name.words.len() <= MAX_WORDS_IN_NAME);
        let is_sentence = row.is_comment() && is_too_wide && (self.dialect.splits_at_spaces() || !is_list);
        !is_sentence && headings_name_position(&names)
    }

    /// Whether a row is a fix whose name starts with the mark of a comment, as "*Lisbon" does.
    fn is_fix_with_comment_mark(&self, row: &Row) -> bool {
        row.is_comment()
            && !row.cell(0).starts_with(['#', '!'])
            && row.width() == self.width
            && has_two_coordinates(row)
    }

    /// Builds each column's heading from the rows above the data.
    fn headings_above(&self, data_start: usize) -> Vec<Heading> {
        let titles = &self.head[..data_start.min(self.head.len())];
        let Some(main_index) = self.find_main_heading_row(titles) else { return Vec::new() };
        let is_extra_row = |row: &&Row| !row.is_comment() && may_be_heading(row);

        let mut rows = vec![&titles[main_index]];
        rows.extend(titles[main_index + 1..].iter().filter(is_extra_row).take(MAX_EXTRA_HEADING_ROWS));
        let mut names = column_headings(self.dialect, &rows, self.width);
        if self.dialect.splits_at_spaces() {
            return match_to_columns(names, self.head.get(data_start), self.width);
        }
        // A cell that is merged with the one below leaves its name in a row above the main one.
        for row in titles[..main_index].iter().rev().take(MAX_EXTRA_HEADING_ROWS).take_while(is_extra_row) {
            fill_blank_headings(&mut names, column_headings(self.dialect, &[row], self.width));
        }
        names
    }

    /// The index of the last title that names the position, because comments above the heading may name it too. If no
    /// title does, the one just above the data may still be a heading.
    fn find_main_heading_row(&self, titles: &[Row]) -> Option<usize> {
        if let Some(index) = titles.iter().rposition(|row| self.names_position(row)) {
            return Some(index);
        }
        let last_index = titles.iter().rposition(|row| !is_column_numbering(row))?;
        may_be_heading(&titles[last_index]).then_some(last_index)
    }
}

fn fill_blank_headings(names: &mut Vec<Heading>, fallbacks: Vec<Heading>) {
    names.resize(names.len().max(fallbacks.len()), Heading::default());
    for (name, fallback) in names.iter_mut().zip(fallbacks) {
        if name.is_blank() {
            *name = fallback;
        }
    }
}

/// Matches the headings of a table that is split at spaces to its columns. If they cannot be matched they would
/// mislead, so none are returned.
fn match_to_columns(mut names: Vec<Heading>, first_data_row: Option<&Row>, width: usize) -> Vec<Heading> {
    while names.last().is_some_and(Heading::is_blank) {
        names.pop();
    }
    // A space splits a date from its time, which leaves the time's column with no heading.
    if names.len() + 1 == width
        && let Some(row) = first_data_row
        && let Some(date_column) = (0..names.len()).find(|column| is_date_before_time(row, *column))
    {
        names.insert(date_column + 1, Heading::default());
    }
    if names.len() == width { names } else { Vec::new() }
}

/// Whether a row has a date in the given column, and a time of day in the next.
fn is_date_before_time(row: &Row, column: usize) -> bool {
    let next_cell = row.cell(column + 1);
    parse_date_time(row.cell(column)).is_some() && next_cell.contains(':') && parse_time_of_day(next_cell).is_some()
}

/// Whether a row counts 1, 2, 3, 4 and so on. Some forms number their columns in a row of the heading.
fn is_column_numbering(row: &Row) -> bool {
    row.non_empty_cells().count() > 3 && row.non_empty_cells().zip(1..).all(|(cell, number)| cell.parse() == Ok(number))
}

fn is_data(row: &Row) -> bool {
    !row.is_comment() && !is_column_numbering(row) && row.cells().any(is_value)
}

fn may_hold_position(row: &Row) -> bool {
    is_data(row) && (has_two_coordinates(row) || row.cells().any(is_pair))
}

fn has_two_coordinates(row: &Row) -> bool {
    row.cells().filter(|cell| is_coordinate(cell)).count() > 1
}

/// Whether fewer than a quarter of a row's filled cells are values.
fn is_mostly_text(row: &Row) -> bool {
    4 * row.cells().filter(|cell| is_value(cell)).count() < row.non_empty_cells().count().max(1)
}

fn may_be_heading(row: &Row) -> bool {
    is_mostly_text(row) && row.non_empty_cells().count() > 1
}
