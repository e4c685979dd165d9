//! One representation of a table, for delimited text, workbooks and lists of records alike.

mod headings;
mod quotes;
mod records;
mod rows;

use super::converters::{Sheet, Workbook};
use super::lines::{Chunk, whole_lines_length};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::normalize_characters;
use crate::base::parse::time::DayEpoch;
pub use headings::{Heading, column_headings};
pub use records::{NUMBER_HEADING, RecordTable};
pub use rows::{Row, Rows};
use serde::Serialize;
use std::borrow::Cow;
use std::ops::Range;

/// How much of a text is examined to find its separator.
const SNIFFED_BYTES: usize = 64_000;
const SNIFFED_ROWS: usize = 250;
/// The possible separators in order of preference. The last two are the least certain, because a comma is also a
/// decimal mark and spaces also stand inside cells.
const SEPARATORS: [u8; 5] = *b"\t;|, ";
/// How many rows of data a reading shows.
pub const SHOWN_ROWS: usize = 5;
/// How many columns a reading shows, unless a later column is in use.
const SHOWN_COLUMNS: usize = 200;

/// A table as delimited text, with the dialect that splits it.
pub struct Table<'a> {
    text: Cow<'a, str>,
    pub dialect: Dialect,
}

/// How a table's text splits into rows and cells.
#[derive(Clone, Default)]
pub struct Dialect {
    separator: u8,
    /// The character positions of each column, if spaces align the table. Only these show where a cell is blank.
    column_spans: Vec<Range<usize>>,
    /// The line of the source file that each row comes from, if the table was made of records.
    source_lines: Vec<u32>,
    /// Whether the table comes from a workbook or from records, so that no cell can have slipped into another column.
    pub has_fixed_cells: bool,
    /// The day from which the table counts dates that are written as numbers.
    pub day_epoch: DayEpoch,
}

/// How a table was understood. To correct it, pass other values under the same names in the read options.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TableReading {
    /// The names of all the sheets, if the table is in a workbook.
    pub sheets: Vec<String>,
    /// The name of the sheet that was read, if the table is in a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// How many rows stand above the data, not counting blank rows.
    pub heading_rows: usize,
    /// The heading of each column. A long heading is shortened.
    pub headings: Vec<String>,
    /// The role of each column, such as `"latitude"` or `"ignored"`.
    pub roles: Vec<&'static str>,
    /// The unit of each column, such as `"degrees"`. It is empty for a column that has no unit.
    pub units: Vec<&'static str>,
    /// The cells of the first few rows of data. A long cell is shortened.
    pub rows: Vec<Vec<String>>,
}

impl TableReading {
    /// `columns` holds the name of each column's role, and then the name of its unit.
    pub(super) fn new(
        heading_rows: usize,
        headings: &[Heading],
        data: &[Row],
        columns: Vec<[&'static str; 2]>,
    ) -> Self {
        let used_width = columns.iter().rposition(|[role, _]| *role != "ignored").map_or(0, |column| column + 1);
        let width = columns.len().min(SHOWN_COLUMNS.max(used_width));
        let shown_cells = |row: &Row| (0..width).map(|column| display::excerpt(row.cell(column))).collect();
        Self {
            heading_rows,
            headings: headings.iter().take(width).map(|heading| display::excerpt(&heading.text)).collect(),
            roles: columns[..width].iter().map(|[role, _]| *role).collect(),
            units: columns[..width].iter().map(|[_, unit]| *unit).collect(),
            rows: data.iter().take(SHOWN_ROWS).map(shown_cells).collect(),
            ..Self::default()
        }
    }

    /// Records the sheets of the table's workbook, and which of them was read.
    pub(super) fn set_sheets(&mut self, sheets: &[Sheet], chosen_index: usize) {
        self.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
        self.sheet = self.sheets.get(chosen_index).cloned();
    }
}

impl<'a> Table<'a> {
    pub fn from_sheet(workbook: &'a Workbook, index: usize) -> Self {
        let day_epoch = if workbook.counts_days_from_1904 { DayEpoch::Year1904 } else { DayEpoch::Year1900 };
        let dialect = Dialect { has_fixed_cells: true, day_epoch, ..Dialect::from_separator(b',') };
        Self { text: workbook.sheets[index].csv.as_str().into(), dialect }
    }

    /// Detects the dialect of a text. It chooses the separator under which the most rows look like data or, if no row
    /// does, the one under which the most rows have several cells.
    pub fn sniff(text: &'a str, is_data: impl Fn(&Row) -> bool) -> Self {
        let end = (0..=text.len().min(SNIFFED_BYTES)).rfind(|end| text.is_char_boundary(*end)).unwrap_or(0);
        let start = normalize_characters(&text[..end]);
        let samples = SEPARATORS.map(|separator| sample_rows(&start, separator));
        let best_index = best_sample(&samples, &is_data)
            .or_else(|| best_sample(&samples, &|row| row.width() > 1))
            .unwrap_or_default();
        let mut dialect = Dialect::from_separator(SEPARATORS[best_index]);
        if dialect.splits_at_spaces() {
            dialect.column_spans = find_column_spans(&data_rows(&samples[best_index], &is_data));
        }
        Self { text: text.into(), dialect }
    }

    /// Reads up to `count` rows from `text`, which is a part of the table's text.
    pub fn first_rows(&self, text: &str, count: usize) -> Result<Vec<Row>, Error> {
        self.dialect.rows(Chunk::from_whole_text(&normalize_characters(text))).take(count).collect()
    }

    /// The table's text as it is in the file. Full-width characters must be normalized before rows are read from it.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl Dialect {
    fn from_separator(separator: u8) -> Self {
        Self { separator, ..Self::default() }
    }

    /// The rows of a chunk of the table's text.
    pub fn rows<'a>(&'a self, chunk: Chunk<'a>) -> Rows<'a> {
        Rows::new(self, chunk)
    }

    /// The length in bytes of the rows at the start of `text` that are complete, whatever text may follow.
    pub fn complete_rows_length(&self, text: &str) -> usize {
        if self.splits_at_spaces() {
            whole_lines_length(text)
        } else {
            quotes::complete_rows_length(text, self.separator)
        }
    }

    pub fn splits_at_spaces(&self) -> bool {
        self.separator == b' '
    }
}

/// The first rows of a text when it is split at a separator. There are none if the text lacks that separator.
fn sample_rows(text: &str, separator: u8) -> Vec<Row> {
    if separator != b' ' && !text.as_bytes().contains(&separator) {
        return Vec::new();
    }
    let dialect = Dialect::from_separator(separator);
    dialect.rows(Chunk::from_whole_text(text)).map_while(Result::ok).take(SNIFFED_ROWS).collect()
}

/// The index of the first sample that has nearly as many matching rows as any other. `None` if no row matches.
fn best_sample(samples: &[Vec<Row>], is_match: &dyn Fn(&Row) -> bool) -> Option<usize> {
    let scores: Vec<_> = samples.iter().map(|rows| rows.iter().filter(|row| is_match(row)).count()).collect();
    let best_score = *scores.iter().max()?;
    if best_score == 0 {
        return None;
    }
    // Several separators may fit: "2,5 -3,1" splits at its commas too, but into cells that hold a space.
    scores.iter().position(|score| 10 * score >= 9 * best_score)
}

/// The rows of data, without a few similar rows that stand above the heading, such as an instrument's settings.
fn data_rows<'a>(rows: &'a [Row], is_data: &impl Fn(&Row) -> bool) -> Vec<&'a Row> {
    const MAX_SETTING_ROWS: usize = 2;
    let mut runs: Vec<_> = rows.split(|row| !is_data(row)).filter(|run| !run.is_empty()).collect();
    if let [first, second, ..] = runs[..]
        && first.len() <= MAX_SETTING_ROWS
        && second.len() > MAX_SETTING_ROWS
    {
        runs.remove(0);
    }
    runs.into_iter().flatten().collect()
}

/// The character positions of each column in a table that spaces align. The result is empty unless the cells of the
/// widest rows line up, and each of those rows has two spaces together somewhere.
fn find_column_spans(data: &[&Row]) -> Vec<Range<usize>> {
    let width = data.iter().map(|row| row.width()).max().unwrap_or_default();
    let full_rows: Vec<_> = data.iter().filter(|row| row.width() == width).collect();
    let mut spans = Vec::new();
    for column in 0..width {
        let cell_spans = full_rows.iter().map(|row| row.char_span(column));
        if let Some(union) = cell_spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)) {
            spans.push(union);
        }
    }
    let are_separate = spans.windows(2).all(|pair| pair[0].end < pair[1].start);
    let is_padded = full_rows.iter().all(|row| row.text().contains("  "));
    if are_separate && is_padded { spans } else { Vec::new() }
}
