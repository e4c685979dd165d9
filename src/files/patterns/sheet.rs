//! A table's rows as numbers, with the text above and below them.

use crate::base::figures;
use crate::base::problem::Error;
use crate::base::typed::narrowed;
use crate::base::typed::number::{read_number, split_unit};
use crate::files::lines::Chunk;
use crate::files::table::{Heading, Row, Table};

/// More columns than this are a second angle.
const MAX_COLUMNS: usize = 100;
pub const HEAD_ROWS: usize = 300;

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

pub struct Record {
    pub line: usize,
    /// How many headings have come between rows before it.
    pub block: usize,
    /// An unreadable cell is its text.
    pub cells: Vec<Result<Option<f64>, String>>,
}

#[derive(Default)]
pub struct Sheet {
    pub above: Vec<Row>,
    pub headings: Vec<Heading>,
    pub titles: Vec<Heading>,
    pub records: Vec<Record>,
    pub first_rows: Vec<Row>,
    /// The first line of text after the data.
    pub footer: Option<(usize, String)>,
}

impl Sheet {
    pub fn read(&mut self, table: &Table, heading_rows: Option<usize>) -> Result<(), Error> {
        let (mut block, mut is_between) = (0, false);
        let text = narrowed(table.text());
        for row in table.dialect.rows(Chunk::whole(&text)) {
            let row = row?;
            let starts_with_number = row.filled().next().is_some_and(|cell| value(cell).is_some());
            if self.records.is_empty() && heading_rows.map_or(!is_data(&row), |count| self.above.len() < count) {
                self.above.push(row);
            } else if self.above.iter().rev().take(HEAD_ROWS).any(|heading| heading.cells().eq(row.cells()))
                && !self.records.is_empty()
            {
                is_between = true;
            } else if starts_with_number || self.records.is_empty() {
                block += usize::from(std::mem::take(&mut is_between));
                self.add(row, block)?;
            } else if row.is_comment() {
                is_between = true;
            } else {
                let first = figures::excerpt(row.filled().next().unwrap_or_default());
                // A last row with a level but a mistyped angle is no footer.
                if first.starts_with(|c: char| !c.is_alphabetic()) && row.filled().any(|cell| value(cell).is_some()) {
                    return Err(Error::at_line(row.line, t!("file-unreadable-cell", cell = first)));
                }
                self.footer.get_or_insert((row.line, first));
            }
        }
        Ok(())
    }

    fn add(&mut self, row: Row, block: usize) -> Result<(), Error> {
        if let Some((line, cell)) = &self.footer {
            return Err(Error::at_line(*line, t!("file-unreadable-cell", cell)));
        } else if row.width() > MAX_COLUMNS {
            return Err(Error::file(t!("file-matrix")));
        }
        let read = |cell: &str| {
            if cell.is_empty() { Ok(None) } else { value(cell).map(Some).ok_or_else(|| figures::excerpt(cell)) }
        };
        self.records.push(Record { line: row.line, block, cells: row.cells().map(read).collect() });
        if self.first_rows.len() < 10 {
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

    pub fn is_constant(&self, column: usize) -> bool {
        let first = self.numbers(column).next();
        self.numbers(column).all(|number| Some(number) == first)
    }
}
