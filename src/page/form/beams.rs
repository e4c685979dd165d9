//! Beams pasted from a spreadsheet. Each cell goes into the form as it stands, so that a bad one is refused at its
//! field.

use super::fields::BEAMS;
use super::{Draft, item_key};
use crate::base::error::Error;
use crate::base::parse::number::{read_number, split_unit};
use crate::files::table::{Heading, Table};

/// Each field with the words that head its column, in the order that holds where there is no heading.
const COLUMNS: [(&str, &str); 6] = [
    ("name", "name beam"),
    ("satellite_lon_deg", "longitude lon long orbital slot position"),
    ("frequency_mhz", "frequency freq uplink"),
    ("bandwidth_khz", "bandwidth bw symbol"),
    ("power_dbw", "power"),
    ("roll_off", "roll rolloff"),
];
/// The last may be left out.
const NEEDED: usize = 5;

/// A heading's unit, as in "Power (W)", goes with each bare number under it.
fn unit(heading: &Heading) -> Result<String, Error> {
    const BARE: &str = "w dbw dbm watts hz khz mhz ghz msps ksps west";
    let bracketed = heading.text.split(['(', '[']).nth(1).map(|rest| rest.trim_end_matches([')', ']', ' ']).to_owned());
    match bracketed.or_else(|| heading.words.iter().find(|word| BARE.split(' ').any(|unit| unit == *word)).cloned()) {
        None if heading.has("symbol") => Err(Error::file(t!("form-beam-rate-unit"))),
        unit => {
            Ok(unit.unwrap_or_default().trim_start_matches("deg").trim_start_matches(['°', ' ']).replace("west", "W"))
        }
    }
}

pub fn paste(draft: &mut Draft, pasted: &str) -> Result<usize, Error> {
    let table = Table::sniff(pasted, |row| row.width() >= NEEDED);
    let mut rows = table.first_rows(table.text(), usize::MAX)?;
    let refused = || Error::file(t!("form-beam-columns"));
    let mut columns: Vec<_> = (0..COLUMNS.len()).map(|column| Some((column, String::new()))).collect();
    if !rows.first().ok_or_else(refused)?.cells().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit())) {
        let mut headings: Vec<_> = rows.remove(0).cells().map(Heading::new).collect();
        // The name comes last, as "Beam power" is no name.
        for (field, (_, words)) in COLUMNS.iter().enumerate().rev() {
            let found = headings.iter().position(|heading| heading.has(words) && !heading.has("eirp downlink"));
            columns[field] = found
                .map(|column| unit(&std::mem::take(&mut headings[column])).map(|unit| (column, unit)))
                .transpose()?;
        }
    }
    if rows.is_empty() || columns[1..NEEDED].contains(&None) || rows.iter().any(|row| row.width() < NEEDED - 1) {
        return Err(refused());
    }
    for cells in &rows {
        let row = draft.add_row(BEAMS.key);
        for ((key, _), (column, unit)) in
            COLUMNS.iter().zip(&columns).filter_map(|(field, column)| Some((field, column.as_ref()?)))
        {
            let cell = cells.cell(*column);
            let is_bare = split_unit(cell).1.is_empty() && read_number(cell).is_some() && *key != "name";
            draft.set(
                &item_key(BEAMS.key, row, key),
                if is_bare { format!("{cell} {unit}") } else { cell.to_owned() }.trim(),
            );
        }
    }
    Ok(rows.len())
}
