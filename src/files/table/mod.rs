//! One kind of table, for delimited text, workbooks and lists of records alike.

mod headings;
mod quotes;
mod records;
mod rows;

use super::converters::{Sheet, Workbook};
use super::lines::{Chunk, whole_lines};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::narrowed;
use crate::base::parse::time::DayEpoch;
pub use headings::{Heading, headings};
pub use records::{NUMBER_HEADING, RecordTable};
pub use rows::{Row, Rows};
use serde::Serialize;
use std::borrow::Cow;
use std::ops::Range;

const SNIFFED_BYTES: usize = 64_000;
const SNIFFED_ROWS: usize = 250;
/// In order of preference: a comma is also a decimal mark, and spaces stand inside cells too.
const SEPARATORS: [u8; 5] = *b"\t;|, ";
pub const SHOWN_ROWS: usize = 5;
const SHOWN_COLUMNS: usize = 200;

pub struct Table<'a> {
    text: Cow<'a, str>,
    pub dialect: Dialect,
}

/// How a table's text splits into rows and cells.
#[derive(Clone, Default)]
pub struct Dialect {
    separator: u8,
    /// Where the columns stand, in a table that spaces line up. A blank cell shows only by its place there.
    spans: Vec<Range<usize>>,
    /// For a table made of records: the line of its source that each row comes from.
    source_lines: Vec<u32>,
    /// It comes from a workbook or from records, so no cell can have slipped into another column.
    pub has_fixed_cells: bool,
    pub day_epoch: DayEpoch,
}

/// How a table was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TableReading {
    /// Of a workbook.
    pub sheets: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// How many rows that are not blank stand above the data.
    pub heading_rows: usize,
    pub headings: Vec<String>,
    pub roles: Vec<&'static str>,
    /// Empty for a column that has none.
    pub units: Vec<&'static str>,
    /// The first few.
    pub rows: Vec<Vec<String>>,
}

impl TableReading {
    pub(super) fn new(
        heading_rows: usize,
        headings: &[Heading],
        data: &[Row],
        columns: Vec<[&'static str; 2]>,
    ) -> Self {
        let last_used = columns.iter().rposition(|[role, _]| *role != "ignored").map_or(0, |column| column + 1);
        let width = columns.len().min(SHOWN_COLUMNS.max(last_used));
        let cells = |row: &Row| (0..width).map(|column| display::excerpt(row.cell(column))).collect();
        Self {
            heading_rows,
            headings: headings.iter().take(width).map(|heading| display::excerpt(&heading.text)).collect(),
            roles: columns[..width].iter().map(|[role, _]| *role).collect(),
            units: columns[..width].iter().map(|[_, unit]| *unit).collect(),
            rows: data.iter().take(SHOWN_ROWS).map(cells).collect(),
            ..Self::default()
        }
    }

    pub(super) fn in_workbook(&mut self, sheets: &[Sheet], chosen: usize) {
        self.sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
        self.sheet = self.sheets.get(chosen).cloned();
    }
}

impl<'a> Table<'a> {
    pub fn of_sheet(workbook: &'a Workbook, index: usize) -> Self {
        let day_epoch = if workbook.counts_days_from_1904 { DayEpoch::Year1904 } else { DayEpoch::Year1900 };
        let dialect = Dialect { has_fixed_cells: true, day_epoch, ..Dialect::separated_by(b',') };
        Self { text: workbook.sheets[index].csv.as_str().into(), dialect }
    }

    /// Takes the separator under which most rows look like data; or, if none does, have several cells.
    pub fn sniff(text: &'a str, is_data: impl Fn(&Row) -> bool) -> Self {
        let end = (0..=text.len().min(SNIFFED_BYTES)).rfind(|end| text.is_char_boundary(*end)).unwrap_or(0);
        let start = narrowed(&text[..end]);
        let heads = SEPARATORS.map(|separator| {
            let is_there = separator == b' ' || start.as_bytes().contains(&separator);
            let dialect = Dialect::separated_by(separator);
            let rows = dialect.rows(Chunk::whole(if is_there { &start } else { "" }));
            rows.map_while(Result::ok).take(SNIFFED_ROWS).collect::<Vec<_>>()
        });
        let best = |counts: &dyn Fn(&Row) -> bool| {
            let scores = heads.each_ref().map(|rows| rows.iter().filter(|row| counts(row)).count());
            let most = scores.into_iter().max().filter(|most| *most > 0)?;
            // "2,5 -3,1" splits at its commas too, but into cells that hold a space.
            scores.iter().position(|score| 10 * score >= 9 * most)
        };
        let index = best(&is_data).or_else(|| best(&|row| row.width() > 1)).unwrap_or_default();
        let mut dialect = Dialect::separated_by(SEPARATORS[index]);
        if dialect.splits_at_spaces() {
            dialect.spans = spans(&body(&heads[index], &is_data));
        }
        Self { text: text.into(), dialect }
    }

    /// The first rows of a part of the table's text.
    pub fn first_rows(&self, text: &str, count: usize) -> Result<Vec<Row>, Error> {
        self.dialect.rows(Chunk::whole(&narrowed(text))).take(count).collect()
    }

    /// As it is in the file. Its rows are read from the text after `narrowed`.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl Dialect {
    fn separated_by(separator: u8) -> Self {
        Self { separator, ..Self::default() }
    }

    pub fn rows<'a>(&'a self, chunk: Chunk<'a>) -> Rows<'a> {
        Rows::new(self, chunk)
    }

    /// The length of the rows that are sure to be whole, however the text goes on.
    pub fn whole_rows(&self, text: &str) -> usize {
        if self.splits_at_spaces() { whole_lines(text) } else { quotes::whole_rows(text, self.separator) }
    }

    pub fn splits_at_spaces(&self) -> bool {
        self.separator == b' '
    }
}

/// The rows of data, without a few that stand above the heading, such as an instrument's settings.
fn body<'a>(rows: &'a [Row], is_data: &impl Fn(&Row) -> bool) -> Vec<&'a Row> {
    const MAX_SETTING_ROWS: usize = 2;
    let mut runs: Vec<_> = rows.split(|row| !is_data(row)).filter(|run| !run.is_empty()).collect();
    if matches!(runs[..], [first, second, ..] if first.len() <= MAX_SETTING_ROWS && second.len() > MAX_SETTING_ROWS) {
        runs.remove(0);
    }
    runs.into_iter().flatten().collect()
}

/// Nothing unless the widest rows line up, with more than one space somewhere.
fn spans(data: &[&Row]) -> Vec<Range<usize>> {
    let width = data.iter().map(|row| row.width()).max().unwrap_or_default();
    let full = || data.iter().filter(|row| row.width() == width);
    let span =
        |column: usize| full().map(|row| row.place(column)).reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
    let spans: Vec<_> = (0..width).filter_map(span).collect();
    let lines_up =
        spans.windows(2).all(|pair| pair[0].end < pair[1].start) && full().all(|row| row.text().contains("  "));
    if lines_up { spans } else { Vec::new() }
}
