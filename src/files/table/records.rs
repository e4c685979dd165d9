//! Makes a table of records that name their values, such as JSON objects and KML placemarks.

use super::{Dialect, Table};
use std::collections::HashMap;

/// Of the first column, which numbers the records.
pub const NUMBER_HEADING: &str = "№";
const MAX_COLUMNS: usize = 1000;
/// A longer value is prose.
const MAX_CELL_BYTES: usize = 200;

#[derive(Default)]
pub struct RecordTable {
    columns: HashMap<String, usize>,
    names: Vec<String>,
    /// The present record's cells, by column.
    cells: Vec<String>,
    text: String,
    lines: Vec<u32>,
}

impl RecordTable {
    /// The first value under a name counts.
    pub fn set(&mut self, name: &str, value: &str) {
        let column = match self.columns.get(name) {
            Some(column) => *column,
            None if self.names.len() == MAX_COLUMNS => return,
            None => {
                self.columns.insert(name.to_owned(), self.names.len());
                self.names.push(name.to_owned());
                self.cells.push(String::new());
                self.names.len() - 1
            }
        };
        if self.cells[column].is_empty() && value.len() <= MAX_CELL_BYTES {
            self.cells[column].extend(value.chars().map(cell_char));
        }
    }

    pub fn end(&mut self, line: usize) {
        let used = self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        // The first cell numbers the record, so that no value is taken for a comment.
        self.text += &(self.lines.len() + 1).to_string();
        for cell in &mut self.cells[..used] {
            self.text.push('\t');
            self.text += cell;
            cell.clear();
        }
        self.text.push('\n');
        self.lines.push(line as u32);
    }

    pub fn count(&self) -> usize {
        self.lines.len()
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    /// With one heading row.
    pub fn into_table(mut self) -> Table<'static> {
        let names = self.names.iter().flat_map(|name| std::iter::once('\t').chain(name.chars().map(cell_char)));
        self.text.insert_str(0, &NUMBER_HEADING.chars().chain(names).chain(['\n']).collect::<String>());
        self.lines.insert(0, 1);
        let dialect = Dialect { source_lines: self.lines, has_fixed_cells: true, ..Dialect::separated_by(b'\t') };
        Table { text: self.text.into(), dialect }
    }
}

fn cell_char(c: char) -> char {
    match c {
        '"' => '″',
        _ if c.is_control() => ' ',
        _ => c,
    }
}
