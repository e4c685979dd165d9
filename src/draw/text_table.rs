//! A table as text.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextTable {
    pub caption: &'static str,
    pub headings: Vec<String>,
    pub rows: Vec<TextRow>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TextRow {
    pub cells: Vec<String>,
    /// The column that holds an outcome or a verdict, and that one's id.
    pub tone: Option<(usize, &'static str)>,
    /// What the first cells sort by before their text.
    pub figures: Vec<f64>,
}

impl TextTable {
    pub(super) fn new<'a>(
        caption: &'static str,
        headings: impl IntoIterator<Item = &'a str>,
        rows: impl Iterator<Item = TextRow>,
    ) -> Self {
        Self { caption, headings: headings.into_iter().map(str::to_owned).collect(), rows: rows.collect() }
    }

    /// The numbers of the rows that hold a text, in the order of a column.
    pub fn arranged(&self, wanted: &str, column: Option<usize>, is_descending: bool) -> Vec<usize> {
        let wanted = wanted.trim().to_lowercase();
        let holds = |row: &usize| {
            wanted.is_empty() || self.rows[*row].cells.iter().any(|cell| cell.to_lowercase().contains(&wanted))
        };
        let mut rows: Vec<_> = (0..self.rows.len()).filter(holds).collect();
        if let Some(column) = column {
            let key = |row: &usize| {
                (self.rows[*row].figures.get(column).copied().unwrap_or_default(), &self.rows[*row].cells[column])
            };
            rows.sort_by(|a, b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
        }
        if is_descending {
            rows.reverse();
        }
        rows
    }

    /// Without the columns that are empty in every row.
    pub(super) fn trimmed(mut self) -> Self {
        for column in (1..self.headings.len()).rev() {
            if self.rows.iter().all(|row| row.cells[column].is_empty()) {
                self.headings.remove(column);
                for row in &mut self.rows {
                    row.cells.remove(column);
                    row.tone = row.tone.map(|(own, tone)| (own - usize::from(own > column), tone));
                }
            }
        }
        self
    }
}

impl TextRow {
    pub(super) fn of(cells: impl IntoIterator<Item = String>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub(super) fn toned(self, column: usize, tone: &'static str) -> Self {
        Self { tone: Some((column, tone)), ..self }
    }
}
