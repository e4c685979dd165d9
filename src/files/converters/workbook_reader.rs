//! Workbooks (xlsx, xlsb, xls, ods) as CSV, as a spreadsheet would save each sheet.

use super::workbook::{Sheet, TOO_LARGE, Workbook, XLS_SIGNATURE};
use calamine::{Data, Reader, SheetType, SheetVisible, Sheets, Xls, XlsOptions, open_workbook_auto_from_rs};
use std::io::Cursor;

/// An .xls sheet is held as a full grid, so one stray cell far out can take a gigabyte. This many take some 60 MB.
const XLS_GRID_CELLS: usize = 2_000_000;
/// A smaller value in a date cell is no date, but hours that have run past 24, or degrees typed as 34:36:00.
const MOST_DAYS_AS_HOURS: f64 = 60.0;
/// The end of the year 9999.
const LAST_DAY_NUMBER: f64 = 2_958_466.0;

struct CsvWriter {
    text: String,
    /// Row and column.
    at: (u32, u32),
    room: usize,
}

impl CsvWriter {
    /// Cells come in reading order.
    fn add(&mut self, (row, column): (u32, u32), cell: &Data) -> Result<(), String> {
        let written = written(cell);
        if written.is_empty() || (row, column) < self.at {
            return Ok(());
        }
        let from_column = if row > self.at.0 { 0 } else { self.at.1 };
        let (rows, columns) = ((row - self.at.0) as usize, (column - from_column) as usize);
        if [self.text.len(), rows, columns, written.len()].into_iter().fold(0, usize::saturating_add) > self.room {
            return Err(TOO_LARGE.into());
        }
        self.text.extend(std::iter::repeat_n('\n', rows).chain(std::iter::repeat_n(',', columns)));
        self.text += &written;
        self.at = (row, column);
        Ok(())
    }
}

fn written(cell: &Data) -> String {
    match cell {
        // Each row stays on one line, so that a line's number is its row's.
        Data::String(text) if text.contains([',', '"', '\n', '\r']) => {
            format!("\"{}\"", text.replace('"', "\"\"").replace(['\n', '\r'], " "))
        }
        Data::DateTime(at) if at.is_duration() || at.as_f64().abs() < MOST_DAYS_AS_HOURS => as_hours(at.as_f64()),
        Data::DateTime(at) if (0.0..LAST_DAY_NUMBER).contains(&at.as_f64()) => {
            let (year, month, day, hour, minute, second, ms) = at.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{ms:03}").replace(".000", "")
        }
        // OpenDocument writes a time of day as "PT06H30M00S".
        Data::DurationIso(span) => span.replace("PT", "").trim_end_matches('S').replace(['H', 'M'], ":"),
        other => other.to_string(),
    }
}

/// A number of days as it was typed, such as "06:30:00" or "135:00:30.500".
fn as_hours(days: f64) -> String {
    let sign = if days < 0.0 { "-" } else { "" };
    let ms = (days.abs() * 86_400_000.0).round() as u64;
    let seconds = ms / 1000;
    format!("{sign}{:02}:{:02}:{:02}.{:03}", seconds / 3600, seconds / 60 % 60, seconds % 60, ms % 1000)
        .replace(".000", "")
}

fn cause(error: impl ToString) -> String {
    error.to_string()
}

pub fn open(bytes: &[u8], max_bytes: usize) -> Result<Workbook, String> {
    let mut book = if bytes.starts_with(XLS_SIGNATURE) {
        let mut options = XlsOptions::default();
        options.max_cells = XLS_GRID_CELLS.max(bytes.len() / 2);
        Sheets::Xls(Xls::new_with_options(Cursor::new(bytes), options).map_err(cause)?)
    } else {
        open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(cause)?
    };
    let counts_days_from_1904 = match &book {
        Sheets::Xls(book) => book.has_1904_epoch(),
        Sheets::Xlsx(book) => book.has_1904_epoch(),
        Sheets::Xlsb(book) => book.has_1904_epoch(),
        Sheets::Ods(_) => false,
    };
    let mut listed = book.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut sheets = Vec::new();
    let mut room = max_bytes;
    for sheet in listed {
        let csv = read_sheet(&mut book, &sheet.name, room)?;
        room = room.saturating_sub(csv.len());
        sheets.push(Sheet { name: sheet.name, is_visible: sheet.visible == SheetVisible::Visible, csv });
    }
    Ok(Workbook { counts_days_from_1904, sheets })
}

/// Cell by cell where the format allows, since one stray cell far out would make a grid of billions.
fn read_sheet(book: &mut Sheets<Cursor<&[u8]>>, name: &str, room: usize) -> Result<String, String> {
    let mut csv = CsvWriter { text: String::new(), at: (0, 0), room };
    match book {
        Sheets::Xlsx(book) => {
            let mut cells = book.worksheet_cells_reader(name).map_err(cause)?;
            while let Some(cell) = cells.next_cell().map_err(cause)? {
                csv.add(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        Sheets::Xlsb(book) => {
            let mut cells = book.worksheet_cells_reader(name).map_err(cause)?;
            while let Some(cell) = cells.next_cell().map_err(cause)? {
                csv.add(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        _ => {
            let range = book.worksheet_range(name).map_err(cause)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, cell) in range.used_cells() {
                csv.add((top + row as u32, left + column as u32), cell)?;
            }
        }
    }
    Ok(csv.text + "\n")
}
