//! A table's rows as numbers, with the text above and below them.

use super::bandwidth::reference_bandwidths_khz;
use super::headings::{find_angle_column, headings_in, names_angle};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::narrowed;
use crate::base::parse::number::{read_number, split_unit};
use crate::files::lines::Chunk;
use crate::files::table::{Heading, Row, Table};

/// More columns than this are a second angle.
const MAX_COLUMNS: usize = 100;
pub const HEAD_ROWS: usize = 300;
/// How many rows of figures may stand among the settings above a heading.
const MAX_SETTING_ROWS: usize = 5;
const SHOWN_ROWS: usize = 10;

/// A cell such as "-12,5" or "-12.5 dB".
pub fn value(cell: &str) -> Option<f64> {
    let (number, unit) = split_unit(cell);
    ["", "°", "º", "deg", "db", "dbi", "dbw"].iter().find(|known| unit.eq_ignore_ascii_case(known))?;
    read_number(number)
}

pub fn is_data(row: &Row) -> bool {
    let mut cells = row.filled().map(value);
    let starts_so = !row.is_comment() && cells.next().flatten().is_some();
    // A title such as "14.25 GHz @ -17.7 dBW" is mostly words.
    let (numbers, others) =
        cells.fold(
            (0, 0),
            |(numbers, others), cell| if cell.is_some() { (numbers + 1, others) } else { (numbers, others + 1) },
        );
    starts_so && numbers > 0 && others <= numbers + 1
}

pub struct NumericRow {
    pub line: usize,
    /// How many headings or titles have come between rows before it.
    pub block: usize,
    /// An unreadable cell is its text.
    pub cells: Vec<Result<Option<f64>, String>>,
}

#[derive(Default)]
pub struct NumericTable {
    pub above: Vec<Row>,
    pub headings: Vec<Heading>,
    pub titles: Vec<Heading>,
    pub records: Vec<NumericRow>,
    pub first_rows: Vec<Row>,
    /// The title of each block after the first. It is empty if the block has none.
    pub block_titles: Vec<String>,
    /// The rows of text since the last record. After the last of all, they are a footer.
    pub text_below: Vec<Row>,
    /// The last row above the data that names an angle and a level, and the place of that angle.
    named: Option<(Row, usize)>,
    /// A heading has been repeated, or a comment has come, since the last record.
    is_between_blocks: bool,
}

/// The words of a row that give its levels a unit, and the reference bandwidths that it names.
fn units_in(row: &Row) -> (Vec<String>, Vec<f64>) {
    let mut words: Vec<_> = headings_in(row).into_iter().flat_map(|heading| heading.words).collect();
    words.retain(|word| ["db", "rad", "lin", "rel", "norm", "atten"].iter().any(|start| word.starts_with(start)));
    (words, reference_bandwidths_khz([row.cells().collect::<Vec<_>>().join(" ").as_str()]))
}

/// A row of levels whose angle is a slip of the finger, such as "O" or "l80".
fn has_mistyped_angle(row: &Row, width: usize) -> bool {
    const MAX_CHARS_IN_SLIP: usize = 3;
    let first = row.cell(0);
    let is_name = names_angle(&Heading::new(first)) || Heading::new(first).has("az el f") || first.contains(['=', ':']);
    let is_slip = first.chars().count() <= MAX_CHARS_IN_SLIP
        || first.contains(|c: char| c.is_ascii_digit()) && !first.contains(' ')
        || !first.starts_with(char::is_alphabetic);
    let has_levels = row.width() == width && row.cells().skip(1).any(|cell| value(cell).is_some());
    has_levels && is_slip && !is_name && !first.is_empty() && !row.is_comment()
}

fn unreadable(row: &Row) -> Error {
    Error::at_line(
        row.line,
        t!("file-unreadable-cell", cell = display::excerpt(row.filled().next().unwrap_or_default())),
    )
}

impl NumericTable {
    pub fn read(&mut self, table: &Table, heading_rows: Option<usize>) -> Result<(), Error> {
        let text = narrowed(table.text());
        for row in table.dialect.rows(Chunk::whole(&text)) {
            let row = row?;
            if !self.records.is_empty() {
                self.take_later_row(row, heading_rows.is_none())?;
            } else if heading_rows.map_or(!is_data(&row) && !self.has_named_cut(&row), |count| self.above.len() < count)
            {
                if heading_rows.is_none() && self.has_unreadable_figures(&row) {
                    return Err(self.unreadable_angle(&row));
                }
                self.take_row_above(row);
            } else {
                let last_above = self.above.last().filter(|_| heading_rows.is_none());
                if let Some(above) = last_above.filter(|above| has_mistyped_angle(above, row.width())) {
                    return Err(unreadable(above));
                }
                self.add(row)?;
            }
        }
        Ok(())
    }

    fn take_row_above(&mut self, row: Row) {
        if let Some(angle) = find_angle_column(&headings_in(&row)) {
            self.named = Some((row.clone(), angle));
        }
        self.above.push(row);
    }

    /// Whether a row below the heading has figures for an angle and a level, although it is no row of data.
    fn has_unreadable_figures(&self, row: &Row) -> bool {
        let Some((named, angle)) = &self.named else { return false };
        let is_figure = |cell: &str| cell.contains(|c: char| c.is_ascii_digit()) && !cell.contains(char::is_alphabetic);
        let is_slip = *angle > 0 && ["O", "o", "l", "I"].contains(&row.cell(*angle));
        let has_angle = is_figure(row.cell(*angle)) || is_slip;
        row.width() == named.width() && !row.is_comment() && has_angle && is_figure(row.cell(angle + 1))
    }

    fn unreadable_angle(&self, row: &Row) -> Error {
        let cell = display::excerpt(row.optional_cell(self.named.as_ref().map(|(_, angle)| *angle)));
        Error::at_line(row.line, t!("file-unreadable-cell", cell))
    }

    /// Whether a row has its angle where the heading says, after text such as the name of its plane.
    fn has_named_cut(&self, row: &Row) -> bool {
        let has_figures = |angle: usize| row.cells().skip(angle).take(2).filter_map(value).count() == 2;
        self.named.as_ref().is_some_and(|(_, angle)| *angle > 0 && has_figures(*angle)) && !row.cell(0).starts_with('#')
    }

    fn take_later_row(&mut self, row: Row, may_be_in_settings: bool) -> Result<(), Error> {
        if self.above.iter().rev().take(HEAD_ROWS).any(|above| above.cells().eq(row.cells())) {
            return self.start_block();
        } else if row.filled().next().is_some_and(|cell| value(cell).is_some()) || self.has_named_cut(&row) {
            return self.add(row);
        } else if row.is_comment() {
            self.is_between_blocks = true;
            return Ok(());
        } else if self.has_unreadable_figures(&row) {
            return Err(self.unreadable_angle(&row));
        }
        let angle = find_angle_column(&headings_in(&row));
        match &self.named {
            None if angle.is_some() && may_be_in_settings && self.are_records_settings() => {
                self.records.clear();
                self.above.append(&mut self.first_rows);
                self.above.append(&mut self.text_below);
                self.take_row_above(row);
            }
            Some((named, own))
                if angle == Some(*own)
                    && row.width() == 2
                    && named.width() == 2
                    && units_in(&row) == units_in(named) =>
            {
                return self.start_block();
            }
            _ if has_mistyped_angle(&row, self.first_rows[0].width()) => return Err(unreadable(&row)),
            _ => self.text_below.push(row),
        }
        Ok(())
    }

    /// Whether the few records so far are a range's settings, such as "1  Dual-pol  1  14.25 GHz".
    fn are_records_settings(&self) -> bool {
        let has_text = |record: &NumericRow| record.cells.iter().any(Result::is_err);
        self.records.len() <= MAX_SETTING_ROWS && self.records.iter().all(has_text)
    }

    /// The text since the last record is the title of a new block. It may not give the levels another unit.
    fn start_block(&mut self) -> Result<(), Error> {
        let known: Vec<_> = self.above.iter().take(HEAD_ROWS).map(units_in).collect();
        let has_other_unit = |title: &&Row| units_in(title) != Default::default() && !known.contains(&units_in(title));
        if let Some(title) = self.text_below.iter().find(has_other_unit) {
            return Err(Error::at_line(title.line, t!("file-block-in-other-unit")));
        }
        self.is_between_blocks = true;
        if self.block_titles.len() == self.last_block() {
            self.block_titles.push(String::new());
        }
        if let (Some(first), Some(title)) = (self.text_below.first(), self.block_titles.last_mut()) {
            *title = display::excerpt(&first.filled().collect::<Vec<_>>().join(" "));
        }
        self.text_below.clear();
        Ok(())
    }

    fn last_block(&self) -> usize {
        self.records.last().map_or(0, |record| record.block)
    }

    fn add(&mut self, row: Row) -> Result<(), Error> {
        if row.width() > MAX_COLUMNS {
            return Err(Error::file(t!("file-matrix")));
        }
        // Text among the rows is a title only if the angles start again after it.
        let starts_again = self.first_rows.first().is_some_and(|first| value(first.cell(0)) == value(row.cell(0)));
        if let Some(text) = self.text_below.first().filter(|_| !starts_again) {
            return Err(unreadable(text));
        } else if self.is_between_blocks || !self.text_below.is_empty() {
            self.start_block()?;
            self.is_between_blocks = false;
        }
        let read = |cell: &str| {
            if cell.is_empty() { Ok(None) } else { value(cell).map(Some).ok_or_else(|| display::excerpt(cell)) }
        };
        let block = self.block_titles.len();
        self.records.push(NumericRow { line: row.line, block, cells: row.cells().map(read).collect() });
        if self.first_rows.len() < SHOWN_ROWS {
            self.first_rows.push(row);
        }
        Ok(())
    }

    pub fn width(&self) -> usize {
        self.headings.len()
    }

    pub fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.records.iter().filter_map(move |record| *record.cells.get(column)?.as_ref().ok()?)
    }

    /// The rows that have a number in both columns.
    pub fn pairs(&self, first: usize, second: usize) -> impl Iterator<Item = [f64; 2]> {
        let number = |record: &NumericRow, column: usize| *record.cells.get(column)?.as_ref().ok()?;
        self.records.iter().filter_map(move |record| Some([number(record, first)?, number(record, second)?]))
    }

    pub fn is_text(&self, column: usize) -> bool {
        let has_text = |record: &NumericRow| matches!(record.cells.get(column), Some(Err(_)));
        self.numbers(column).next().is_none() && self.records.iter().any(has_text)
    }

    pub fn is_constant(&self, column: usize) -> bool {
        let first = self.numbers(column).next();
        self.numbers(column).all(|number| Some(number) == first)
    }
}
