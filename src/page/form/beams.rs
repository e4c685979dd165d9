//! Reads beams that were pasted from a spreadsheet. Each cell goes into the form as it stands, so that a bad one is
//! refused at its own field.

use super::fields::BEAMS;
use super::{Draft, item_key};
use crate::base::error::Error;
use crate::base::parse::number::{parse_number, split_unit};
use crate::files::table::{Heading, Row, Table};

/// A field of a beam that a pasted column can fill.
struct BeamField {
    key: &'static str,
    /// The words, separated by spaces, of which any one marks a heading as this field's.
    heading_words: &'static str,
    /// Whether a table with headings is refused if it has no column for this field.
    is_required: bool,
}

/// The fields, in the order of the columns of a table that has no headings.
const BEAM_FIELDS: [BeamField; 6] = [
    BeamField { key: "name", heading_words: "name beam", is_required: false },
    BeamField {
        key: "satellite_lon_deg",
        heading_words: "longitude lon long orbital slot position",
        is_required: true,
    },
    BeamField { key: "frequency_mhz", heading_words: "frequency freq uplink", is_required: true },
    BeamField { key: "bandwidth_khz", heading_words: "bandwidth bw symbol", is_required: true },
    BeamField { key: "power_dbw", heading_words: "power", is_required: true },
    BeamField { key: "roll_off", heading_words: "roll rolloff", is_required: false },
];
/// The number of cells in a row that has every field but the roll-off.
const USUAL_ROW_WIDTH: usize = 5;
/// The number of cells in a row that has only the required fields.
const MIN_ROW_WIDTH: usize = 4;
/// The words that give a heading's unit even without brackets around them.
const UNIT_WORDS: [&str; 11] = ["w", "dbw", "dbm", "watts", "hz", "khz", "mhz", "ghz", "msps", "ksps", "west"];

/// A column of the pasted table, and the field that it fills.
struct Column {
    index: usize,
    field_key: &'static str,
    /// The unit from the column's heading, as in "Power (W)". It is empty if there is none.
    unit: String,
}

impl Column {
    /// The text for the field: the row's cell, with the heading's unit if the cell is a bare number.
    fn field_text(&self, row: &Row) -> String {
        let cell = row.cell(self.index);
        let (_, cell_unit) = split_unit(cell);
        let is_bare_number = cell_unit.is_empty() && parse_number(cell).is_some();
        if is_bare_number && self.field_key != "name" { format!("{cell} {}", self.unit) } else { cell.to_owned() }
    }
}

/// Adds a beam to the draft for each pasted row, and returns how many were added.
pub fn add_pasted_beams(draft: &mut Draft, pasted: &str) -> Result<usize, Error> {
    let table = Table::sniff(pasted, |row| row.width() >= USUAL_ROW_WIDTH);
    let mut rows = table.first_rows(table.text(), usize::MAX)?;
    let first_row = rows.first().ok_or_else(wrong_columns_error)?;
    let has_headings = !first_row.cells().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit()));
    let columns = if has_headings { columns_from_headings(&rows.remove(0))? } else { default_columns() };

    let lacks_required_column = BEAM_FIELDS
        .iter()
        .any(|field| field.is_required && !columns.iter().any(|column| column.field_key == field.key));
    if rows.is_empty() || lacks_required_column || rows.iter().any(|row| row.width() < MIN_ROW_WIDTH) {
        return Err(wrong_columns_error());
    }

    for pasted_row in &rows {
        let row = draft.add_row(BEAMS.key);
        for column in &columns {
            draft.set(&item_key(BEAMS.key, row, column.field_key), column.field_text(pasted_row).trim());
        }
    }
    Ok(rows.len())
}

fn wrong_columns_error() -> Error {
    Error::in_file(t!("form-beam-columns"))
}

/// The columns of a table that has no headings.
fn default_columns() -> Vec<Column> {
    let fields = BEAM_FIELDS.iter().enumerate();
    fields.map(|(index, field)| Column { index, field_key: field.key, unit: String::new() }).collect()
}

/// The columns whose headings name a field, in the order of the fields.
fn columns_from_headings(heading_row: &Row) -> Result<Vec<Column>, Error> {
    let mut headings: Vec<_> = heading_row.cells().map(Heading::new).collect();
    let mut columns = Vec::new();
    // The name is looked for last, so that a heading such as "Beam power" is not taken for it.
    for field in BEAM_FIELDS.iter().rev() {
        let is_match =
            |heading: &Heading| heading.has_any_word(field.heading_words) && !heading.has_any_word("eirp downlink");
        if let Some(index) = headings.iter().position(is_match) {
            // A blank heading is left in its place, so that no column fills two fields.
            let heading = std::mem::take(&mut headings[index]);
            columns.push(Column { index, field_key: field.key, unit: heading_unit(&heading)? });
        }
    }
    columns.reverse();
    Ok(columns)
}

/// The unit that a heading gives, as it would be typed after a number. A symbol rate without a unit is refused.
fn heading_unit(heading: &Heading) -> Result<String, Error> {
    let unit = if let Some(after_bracket) = heading.text.split(['(', '[']).nth(1) {
        after_bracket.trim_end_matches([')', ']', ' '])
    } else if let Some(word) = heading.words.iter().find(|word| UNIT_WORDS.contains(&word.as_str())) {
        word
    } else if heading.has_any_word("symbol") {
        return Err(Error::in_file(t!("form-beam-rate-unit")));
    } else {
        ""
    };
    // Of a longitude's unit, only the hemisphere is kept: "deg west" becomes "W".
    Ok(unit.trim_start_matches("deg").trim_start_matches(['°', ' ']).replace("west", "W"))
}
