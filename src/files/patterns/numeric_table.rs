//! Reads a table's rows as numbers, and keeps the text that stands above, between and below them.
//!
//! A table may have several blocks of data, with a comment, a title or a repeated heading between them.

use super::bandwidth::reference_bandwidths_khz;
use super::headings::{find_angle_column, headings_in, names_angle};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::normalize_characters;
use crate::base::parse::number::{parse_number, split_unit};
use crate::files::lines::Chunk;
use crate::files::table::{Heading, Row, Table};

/// A table with more columns than this is a matrix over two angles.
const MAX_COLUMNS: usize = 100;
/// How many rows are searched for headings and titles.
pub const MAX_HEAD_ROWS: usize = 300;
/// How many rows that look like data may stand among an instrument's settings, above the heading.
const MAX_SETTING_ROWS: usize = 5;
/// How many rows of data are also kept as text.
const KEPT_FIRST_ROWS: usize = 10;
/// The units that may follow the number in a cell.
const CELL_UNITS: [&str; 7] = ["", "°", "º", "deg", "db", "dbi", "dbw"];
/// A word that starts with one of these says what unit the angles or levels are in.
const UNIT_WORD_PREFIXES: [&str; 6] = ["db", "rad", "lin", "rel", "norm", "atten"];

/// Parses a cell such as "-12,5" or "-12.5 dB".
pub fn parse_cell(cell: &str) -> Option<f64> {
    let (number, unit) = split_unit(cell);
    if !CELL_UNITS.iter().any(|known| unit.eq_ignore_ascii_case(known)) {
        return None;
    }
    parse_number(number)
}

/// Whether a row starts with a number, has at least one more, and is not mostly words. A title such as
/// "14.25 GHz @ -17.7 dBW" is mostly words.
pub fn is_data_row(row: &Row) -> bool {
    if row.is_comment() || !starts_with_number(row) {
        return false;
    }
    let mut later_numbers = 0;
    let mut words = 0;
    for cell in row.non_empty_cells().skip(1) {
        if parse_cell(cell).is_some() {
            later_numbers += 1;
        } else {
            words += 1;
        }
    }
    later_numbers > 0 && words <= later_numbers + 1
}

fn starts_with_number(row: &Row) -> bool {
    row.non_empty_cells().next().is_some_and(|cell| parse_cell(cell).is_some())
}

/// A row's cells as one text, with spaces between them.
pub fn joined_cells(row: &Row) -> String {
    row.cells().collect::<Vec<_>>().join(" ")
}

/// One cell in a row of data.
#[derive(Debug)]
pub enum Cell {
    Blank,
    Number(f64),
    /// An excerpt of a cell that is not a number.
    Text(String),
}

impl Cell {
    fn parse(text: &str) -> Self {
        if text.is_empty() {
            return Self::Blank;
        }
        match parse_cell(text) {
            Some(number) => Self::Number(number),
            None => Self::Text(display::excerpt(text)),
        }
    }
}

/// One row of data.
pub struct NumericRow {
    /// The row's line number in the file.
    pub line: usize,
    /// The index of the block that the row is in.
    pub block: usize,
    pub cells: Vec<Cell>,
}

impl NumericRow {
    /// The number in a column, or `None` if the cell is blank, missing or text.
    pub fn number(&self, column: usize) -> Option<f64> {
        match self.cells.get(column) {
            Some(Cell::Number(number)) => Some(*number),
            _ => None,
        }
    }

    /// The text in a column, or `None` if the cell is blank, missing or a number.
    pub fn text(&self, column: usize) -> Option<&str> {
        match self.cells.get(column) {
            Some(Cell::Text(text)) => Some(text),
            _ => None,
        }
    }

    /// The number in a column, or `None` if the cell is blank or missing. Text is an error.
    pub fn number_or_blank(&self, column: usize) -> Result<Option<f64>, Error> {
        match self.text(column) {
            Some(text) => Err(unreadable_cell_error(self.line, text)),
            None => Ok(self.number(column)),
        }
    }
}

/// A row that names both an angle and a level.
struct HeadingRow {
    row: Row,
    angle_column: usize,
}

/// What a row of text says about units.
#[derive(PartialEq)]
struct NamedUnits {
    words: Vec<String>,
    bandwidths_khz: Vec<f64>,
}

impl NamedUnits {
    fn from_row(row: &Row) -> Self {
        let mut words: Vec<_> = headings_in(row).into_iter().flat_map(|heading| heading.words).collect();
        words.retain(|word| UNIT_WORD_PREFIXES.iter().any(|prefix| word.starts_with(prefix)));
        Self { words, bandwidths_khz: reference_bandwidths_khz([joined_cells(row).as_str()]) }
    }

    fn is_empty(&self) -> bool {
        self.words.is_empty() && self.bandwidths_khz.is_empty()
    }
}

/// A pattern's table, split into rows of data and the text around them.
#[derive(Default)]
pub struct NumericTable {
    /// Every row above the data.
    pub rows_above: Vec<Row>,
    /// One heading for each column. The caller fills these in after the rows are read.
    pub headings: Vec<Heading>,
    /// The rows above the data that are not its headings. The caller fills these in too.
    pub titles: Vec<Heading>,
    /// The rows of data, from all blocks.
    pub rows: Vec<NumericRow>,
    /// The first few rows of data as they were written, to show to the user.
    pub first_rows: Vec<Row>,
    /// The title of each block after the first. A block without a title has an empty one.
    block_titles: Vec<String>,
    /// The rows of text since the last row of data. At the end of the table, they are its footer.
    pub text_below: Vec<Row>,
    /// The last row above the data that names an angle and a level.
    heading_row: Option<HeadingRow>,
    /// Whether a repeated heading or a comment has come since the last row of data.
    is_between_blocks: bool,
}

impl NumericTable {
    /// Reads all rows of a table. `heading_rows` is the number of rows above the data, if the user has given it.
    ///
    /// After an error, the rows that were read before it remain, so that they can be shown to the user.
    pub fn read_rows(&mut self, table: &Table, heading_rows: Option<usize>) -> Result<(), Error> {
        let text = normalize_characters(table.text());
        for row in table.dialect.rows(Chunk::from_whole_text(&text)) {
            let row = row?;
            if !self.rows.is_empty() {
                self.read_row_after_first_data(row, heading_rows.is_none())?;
                continue;
            }
            match heading_rows {
                Some(count) if self.rows_above.len() < count => self.push_row_above(row),
                Some(_) => self.push_data_row(row)?,
                None => self.read_row_before_data(row)?,
            }
        }
        Ok(())
    }

    /// Reads a row that either stands above the data or is the first row of data.
    fn read_row_before_data(&mut self, row: Row) -> Result<(), Error> {
        if !is_data_row(&row) && !self.is_data_after_cut_name(&row) {
            self.check_for_unreadable_figures(&row)?;
            self.push_row_above(row);
            return Ok(());
        }
        // A first row of data with a mistyped angle would otherwise pass for a heading.
        match self.rows_above.last() {
            Some(above) if has_mistyped_angle(above, row.width()) => Err(unreadable_row_error(above)),
            _ => self.push_data_row(row),
        }
    }

    /// Reads a row that comes after the first row of data. `may_restart` allows a heading to show that the rows so far
    /// were only settings.
    fn read_row_after_first_data(&mut self, row: Row, may_restart: bool) -> Result<(), Error> {
        if self.repeats_row_above(&row) {
            return self.start_block();
        }
        if starts_with_number(&row) || self.is_data_after_cut_name(&row) {
            return self.push_data_row(row);
        }
        if row.is_comment() {
            self.is_between_blocks = true;
            return Ok(());
        }
        self.check_for_unreadable_figures(&row)?;

        if let Some(angle_column) = find_angle_column(&headings_in(&row)) {
            if self.heading_row.is_none() && may_restart && self.are_rows_settings() {
                self.restart_below_heading(row);
                return Ok(());
            }
            if self.is_heading_of_next_block(&row, angle_column) {
                return self.start_block();
            }
        }
        if has_mistyped_angle(&row, self.first_rows[0].width()) {
            return Err(unreadable_row_error(&row));
        }
        self.text_below.push(row);
        Ok(())
    }

    fn repeats_row_above(&self, row: &Row) -> bool {
        self.rows_above.iter().rev().take(MAX_HEAD_ROWS).any(|above| above.cells().eq(row.cells()))
    }

    /// Whether a row has an angle and a level where the heading says, after text such as the name of its plane.
    fn is_data_after_cut_name(&self, row: &Row) -> bool {
        let Some(heading) = &self.heading_row else { return false };
        heading.angle_column > 0
            && row.cells().skip(heading.angle_column).take(2).filter_map(parse_cell).count() == 2
            && !row.cell(0).starts_with('#')
    }

    /// Refuses a row that could not be read as data, although it has figures where the heading says.
    fn check_for_unreadable_figures(&self, row: &Row) -> Result<(), Error> {
        match &self.heading_row {
            Some(heading) if has_unreadable_figures(row, heading) => {
                Err(unreadable_cell_error(row.line, &display::excerpt(row.cell(heading.angle_column))))
            }
            _ => Ok(()),
        }
    }

    /// Whether the few rows so far are the settings of a test range, such as "1  Dual-pol  1  14.25 GHz".
    fn are_rows_settings(&self) -> bool {
        let has_text = |row: &NumericRow| row.cells.iter().any(|cell| matches!(cell, Cell::Text(_)));
        self.rows.len() <= MAX_SETTING_ROWS && self.rows.iter().all(has_text)
    }

    /// Moves all that was read so far above the data, which starts again below this heading.
    fn restart_below_heading(&mut self, heading: Row) {
        self.rows.clear();
        self.rows_above.append(&mut self.first_rows);
        self.rows_above.append(&mut self.text_below);
        self.push_row_above(heading);
    }

    /// Whether a heading of two columns has its angle in the same place as the first heading, and the same units.
    fn is_heading_of_next_block(&self, row: &Row, angle_column: usize) -> bool {
        let Some(first) = &self.heading_row else { return false };
        angle_column == first.angle_column
            && row.width() == 2
            && first.row.width() == 2
            && NamedUnits::from_row(row) == NamedUnits::from_row(&first.row)
    }

    /// Starts a new block, whose title is the text since the last row of data. That text must not name another unit.
    fn start_block(&mut self) -> Result<(), Error> {
        let known_units: Vec<_> = self.rows_above.iter().take(MAX_HEAD_ROWS).map(NamedUnits::from_row).collect();
        for row in &self.text_below {
            let units = NamedUnits::from_row(row);
            if !units.is_empty() && !known_units.contains(&units) {
                return Err(Error::at_line(row.line, t!("file-block-in-other-unit")));
            }
        }
        self.is_between_blocks = true;
        // Several rows in turn may announce the same block, which must be added only once.
        let last_block_with_data = self.rows.last().map_or(0, |row| row.block);
        if self.block_titles.len() == last_block_with_data {
            self.block_titles.push(String::new());
        }
        if let (Some(title_row), Some(title)) = (self.text_below.first(), self.block_titles.last_mut()) {
            *title = display::excerpt(&title_row.non_empty_cells().collect::<Vec<_>>().join(" "));
        }
        self.text_below.clear();
        Ok(())
    }

    fn push_row_above(&mut self, row: Row) {
        if let Some(angle_column) = find_angle_column(&headings_in(&row)) {
            self.heading_row = Some(HeadingRow { row: row.clone(), angle_column });
        }
        self.rows_above.push(row);
    }

    fn push_data_row(&mut self, row: Row) -> Result<(), Error> {
        if row.width() > MAX_COLUMNS {
            return Err(Error::in_file(t!("file-matrix")));
        }
        if let Some(text_row) = self.text_below.first() {
            // Text among the rows of data is a title only if the angles start again after it.
            let angles_start_again =
                self.first_rows.first().is_some_and(|first| parse_cell(first.cell(0)) == parse_cell(row.cell(0)));
            if !angles_start_again {
                return Err(unreadable_row_error(text_row));
            }
        }
        if self.is_between_blocks || !self.text_below.is_empty() {
            self.start_block()?;
            self.is_between_blocks = false;
        }
        let cells = row.cells().map(Cell::parse).collect();
        self.rows.push(NumericRow { line: row.line, block: self.block_titles.len(), cells });
        if self.first_rows.len() < KEPT_FIRST_ROWS {
            self.first_rows.push(row);
        }
        Ok(())
    }

    /// The title of a block. It is empty for the first block, and for any other that has none.
    pub fn block_title(&self, block: usize) -> &str {
        if block == 0 { "" } else { &self.block_titles[block - 1] }
    }

    /// The numbers in a column, from the top down.
    pub fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().filter_map(move |row| row.number(column))
    }

    pub fn has_numbers(&self, column: usize) -> bool {
        self.numbers(column).next().is_some()
    }

    /// Whether a column has some text and no numbers.
    pub fn is_text_column(&self, column: usize) -> bool {
        !self.has_numbers(column) && self.rows.iter().any(|row| row.text(column).is_some())
    }

    /// Whether all the numbers in a column are the same.
    pub fn is_constant_column(&self, column: usize) -> bool {
        let first = self.numbers(column).next();
        self.numbers(column).all(|number| Some(number) == first)
    }
}

/// Whether a row that could not be read as data may be a damaged row of data, in a table of this width.
fn may_be_damaged_data(row: &Row, width: usize) -> bool {
    row.width() == width && !row.is_comment()
}

/// Whether a row has levels, but a typing mistake such as "O" or "l80" in place of the angle in its first cell.
fn has_mistyped_angle(row: &Row, width: usize) -> bool {
    const MAX_CHARS_IN_TYPO: usize = 3;
    let angle = row.cell(0);
    if !may_be_damaged_data(row, width) || angle.is_empty() {
        return false;
    }
    let as_heading = Heading::new(angle);
    let is_name = names_angle(&as_heading) || as_heading.has_any_word("az el f") || angle.contains(['=', ':']);
    let is_typo = angle.chars().count() <= MAX_CHARS_IN_TYPO
        || (has_digit(angle) && !angle.contains(' '))
        || !angle.starts_with(char::is_alphabetic);
    let has_levels = row.cells().skip(1).any(|cell| parse_cell(cell).is_some());
    has_levels && is_typo && !is_name
}

/// Whether a row has figures where the heading names the angle, and in the next column. They need not be valid numbers.
fn has_unreadable_figures(row: &Row, heading: &HeadingRow) -> bool {
    if !may_be_damaged_data(row, heading.row.width()) {
        return false;
    }
    let is_figure = |cell: &str| has_digit(cell) && !cell.contains(char::is_alphabetic);
    let angle = row.cell(heading.angle_column);
    let level = row.cell(heading.angle_column + 1);
    let is_letter_for_digit = heading.angle_column > 0 && ["O", "o", "l", "I"].contains(&angle);
    (is_figure(angle) || is_letter_for_digit) && is_figure(level)
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// The error for a row that is not data. It quotes the first cell that is not blank.
fn unreadable_row_error(row: &Row) -> Error {
    unreadable_cell_error(row.line, &display::excerpt(row.non_empty_cells().next().unwrap_or_default()))
}

/// The error for a cell that should hold a number.
pub fn unreadable_cell_error(line: usize, cell: &str) -> Error {
    Error::at_line(line, t!("file-unreadable-cell", cell))
}
