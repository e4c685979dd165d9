//! Makes a table of records that name their values, such as JSON objects and KML placemarks.

use super::{Dialect, Table};
use std::collections::HashMap;

/// The heading of the first column, which numbers the records.
pub const NUMBER_HEADING: &str = "№";
const MAX_COLUMNS: usize = 1000;
/// A longer value is prose, and is left out.
const MAX_CELL_BYTES: usize = 200;

/// Builds a tab-separated table, with a row for each record and a column for each name.
#[derive(Default)]
pub struct RecordTable {
    column_by_name: HashMap<String, usize>,
    column_names: Vec<String>,
    /// The cells of the record that is being built, by column.
    current_cells: Vec<String>,
    /// The rows of the finished records.
    text: String,
    /// The line of the source file that each finished record comes from.
    source_lines: Vec<u32>,
}

impl RecordTable {
    /// Sets a value of the current record. If the record already has a value under that name, it keeps the first.
    pub fn set_value(&mut self, name: &str, value: &str) {
        let column = match self.column_by_name.get(name) {
            Some(column) => *column,
            None if self.column_names.len() == MAX_COLUMNS => return,
            None => self.add_column(name),
        };
        let cell = &mut self.current_cells[column];
        if cell.is_empty() && value.len() <= MAX_CELL_BYTES {
            cell.extend(value.chars().map(safe_cell_char));
        }
    }

    /// Returns the index of the new column.
    fn add_column(&mut self, name: &str) -> usize {
        let column = self.column_names.len();
        self.column_by_name.insert(name.to_owned(), column);
        self.column_names.push(name.to_owned());
        self.current_cells.push(String::new());
        column
    }

    /// Finishes the current record, which comes from the given line of the source file.
    pub fn finish_record(&mut self, line: usize) {
        let used_width = self.current_cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        // The first cell numbers the record, so that no value is taken for a comment.
        self.text += &(self.source_lines.len() + 1).to_string();
        for cell in &mut self.current_cells[..used_width] {
            self.text.push('\t');
            self.text += cell;
            cell.clear();
        }
        self.text.push('\n');
        self.source_lines.push(line as u32);
    }

    /// The number of finished records.
    pub fn record_count(&self) -> usize {
        self.source_lines.len()
    }

    /// The size of the finished records as text, in bytes.
    pub fn byte_count(&self) -> usize {
        self.text.len()
    }

    /// Makes a table of the finished records, with their names as its one heading row.
    pub fn into_table(mut self) -> Table<'static> {
        let mut heading_row = NUMBER_HEADING.to_owned();
        for name in &self.column_names {
            heading_row.push('\t');
            heading_row.extend(name.chars().map(safe_cell_char));
        }
        heading_row.push('\n');
        self.text.insert_str(0, &heading_row);
        self.source_lines.insert(0, 1);
        let dialect =
            Dialect { source_lines: self.source_lines, has_fixed_cells: true, ..Dialect::from_separator(b'\t') };
        Table { text: self.text.into(), dialect }
    }
}

/// Replaces a character that would quote a cell, or end a cell or a row.
fn safe_cell_char(c: char) -> char {
    match c {
        '"' => '″',
        _ if c.is_control() => ' ',
        _ => c,
    }
}
