//! A table whose cells are plain text, which the page and the command line each lay out in their own way.

use std::cmp::Ordering;

/// A table of text. Every row has one cell for each heading.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextTable {
    pub caption: &'static str,
    pub headings: Vec<String>,
    pub rows: Vec<TextRow>,
}

/// One row of a `TextTable`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextRow {
    pub cells: Vec<String>,
    /// The colouring of the cell that holds an outcome or a verdict, if the row has such a cell.
    pub tone: Option<CellTone>,
    /// A number for each column, by which rows are sorted before their text is compared. A missing number counts as 0.
    sort_values: Vec<f64>,
}

/// Colours one cell of a row as an outcome or a verdict.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CellTone {
    /// The index of the cell in its row.
    pub column: usize,
    /// The id of the outcome or verdict.
    pub id: &'static str,
}

impl TextTable {
    pub(super) fn new<'a>(
        caption: &'static str,
        headings: impl IntoIterator<Item = &'a str>,
        rows: impl IntoIterator<Item = TextRow>,
    ) -> Self {
        Self { caption, headings: headings.into_iter().map(str::to_owned).collect(), rows: rows.into_iter().collect() }
    }

    /// Returns the indexes of the rows that contain the search text, sorted by a column if one is given. The search
    /// ignores case, and an empty search matches every row.
    pub fn filter_and_sort(&self, search: &str, sort_column: Option<usize>, is_descending: bool) -> Vec<usize> {
        let search = search.trim().to_lowercase();
        let mut indexes: Vec<_> =
            (0..self.rows.len()).filter(|&index| search.is_empty() || self.rows[index].contains(&search)).collect();
        if let Some(column) = sort_column {
            indexes.sort_by(|&a, &b| self.rows[a].compare_in_column(&self.rows[b], column));
        }
        if is_descending {
            indexes.reverse();
        }
        indexes
    }

    /// Removes the columns that are empty in every row. The first column always stays.
    pub(super) fn without_empty_columns(mut self) -> Self {
        for column in (1..self.headings.len()).rev() {
            if self.rows.iter().all(|row| row.cells[column].is_empty()) {
                self.headings.remove(column);
                for row in &mut self.rows {
                    row.remove_cell(column);
                }
            }
        }
        self
    }
}

impl TextRow {
    pub(super) fn new(cells: impl IntoIterator<Item = String>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    /// Colours one cell as the outcome or verdict with the given id.
    pub(super) fn with_tone(self, column: usize, id: &'static str) -> Self {
        Self { tone: Some(CellTone { column, id }), ..self }
    }

    /// Sets the numbers to sort by, starting with the first column.
    pub(super) fn with_sort_values(self, sort_values: Vec<f64>) -> Self {
        Self { sort_values, ..self }
    }

    fn contains(&self, lowercase_text: &str) -> bool {
        self.cells.iter().any(|cell| cell.to_lowercase().contains(lowercase_text))
    }

    fn sort_value(&self, column: usize) -> f64 {
        self.sort_values.get(column).copied().unwrap_or_default()
    }

    fn compare_in_column(&self, other: &Self, column: usize) -> Ordering {
        match self.sort_value(column).partial_cmp(&other.sort_value(column)) {
            Some(Ordering::Equal) => self.cells[column].cmp(&other.cells[column]),
            Some(ordering) => ordering,
            None => Ordering::Equal,
        }
    }

    fn remove_cell(&mut self, column: usize) {
        self.cells.remove(column);
        if let Some(tone) = &mut self.tone
            && tone.column > column
        {
            tone.column -= 1;
        }
    }
}
