//! Converts xlsx, xlsb, xls and ods workbooks to CSV, as a spreadsheet program would save each sheet.

use super::workbook::{Sheet, TOO_LARGE, Workbook, XLS_SIGNATURE};
use calamine::{Data, Reader, SheetType, SheetVisible, Sheets, Xls, XlsOptions, open_workbook_auto_from_rs};
use std::io::Cursor;

/// An .xls sheet is held as a full grid, so one stray cell far from the others can take a gigabyte. This many cells are
/// always allowed, and take about 60 MB.
const XLS_GRID_CELLS: usize = 2_000_000;
/// A smaller value in a date cell is not a date. It is hours that have run past 24, or degrees typed as 34:36:00.
const MIN_DATE_DAY_NUMBER: f64 = 60.0;
/// The day number of the end of the year 9999.
const MAX_DATE_DAY_NUMBER: f64 = 2_958_466.0;
const MS_PER_DAY: f64 = 86_400_000.0;

/// Writes the cells of one sheet as CSV.
struct CsvWriter {
    text: String,
    /// The row of the last cell that was written.
    row: u32,
    /// The column of the last cell that was written.
    column: u32,
    max_bytes: usize,
}

impl CsvWriter {
    /// Writes a cell, after the separators that lead to its place. Cells must come row by row, from left to right. A
    /// cell that comes too late is skipped.
    fn write_cell(&mut self, (row, column): (u32, u32), cell: &Data) -> Result<(), String> {
        let field = csv_field(cell);
        if field.is_empty() || (row, column) < (self.row, self.column) {
            return Ok(());
        }
        let line_breaks = (row - self.row) as usize;
        let commas = if line_breaks > 0 { column as usize } else { (column - self.column) as usize };
        let new_length = self.text.len().saturating_add(line_breaks).saturating_add(commas).saturating_add(field.len());
        if new_length > self.max_bytes {
            return Err(TOO_LARGE.into());
        }
        self.text.extend(std::iter::repeat_n('\n', line_breaks));
        self.text.extend(std::iter::repeat_n(',', commas));
        self.text += &field;
        self.row = row;
        self.column = column;
        Ok(())
    }
}

/// The text of a cell in a CSV file.
fn csv_field(cell: &Data) -> String {
    match cell {
        // Each row stays on one line, so that line numbers are row numbers.
        Data::String(text) if text.contains([',', '"', '\n', '\r']) => {
            format!("\"{}\"", text.replace('"', "\"\"").replace(['\n', '\r'], " "))
        }
        Data::DateTime(value) if value.is_duration() || value.as_f64().abs() < MIN_DATE_DAY_NUMBER => {
            format_as_hours(value.as_f64())
        }
        Data::DateTime(value) if (0.0..MAX_DATE_DAY_NUMBER).contains(&value.as_f64()) => {
            let (year, month, day, hour, minute, second, ms) = value.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{ms:03}").replace(".000", "")
        }
        // OpenDocument writes a time of day as "PT06H30M00S".
        Data::DurationIso(duration) => duration.replace("PT", "").trim_end_matches('S').replace(['H', 'M'], ":"),
        other => other.to_string(),
    }
}

/// Writes a number of days as hours, minutes and seconds, as it was typed: "06:30:00" or "135:00:30.500".
fn format_as_hours(days: f64) -> String {
    let sign = if days < 0.0 { "-" } else { "" };
    let total_ms = (days.abs() * MS_PER_DAY).round() as u64;
    let total_seconds = total_ms / 1000;
    let hours = total_seconds / 3600;
    let minutes = total_seconds / 60 % 60;
    let seconds = total_seconds % 60;
    let ms = total_ms % 1000;
    format!("{sign}{hours:02}:{minutes:02}:{seconds:02}.{ms:03}").replace(".000", "")
}

fn error_text(error: impl ToString) -> String {
    error.to_string()
}

/// Converts each worksheet to CSV. Fails with `TOO_LARGE` if the sheets together are larger than `max_bytes`.
pub fn open(bytes: &[u8], max_bytes: usize) -> Result<Workbook, String> {
    let mut book = if bytes.starts_with(XLS_SIGNATURE) {
        let mut options = XlsOptions::default();
        options.max_cells = XLS_GRID_CELLS.max(bytes.len() / 2);
        Sheets::Xls(Xls::new_with_options(Cursor::new(bytes), options).map_err(error_text)?)
    } else {
        open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(error_text)?
    };
    let counts_days_from_1904 = match &book {
        Sheets::Xls(book) => book.has_1904_epoch(),
        Sheets::Xlsx(book) => book.has_1904_epoch(),
        Sheets::Xlsb(book) => book.has_1904_epoch(),
        Sheets::Ods(_) => false,
    };
    let mut worksheets = book.sheets_metadata().to_vec();
    worksheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut sheets = Vec::new();
    let mut remaining_bytes = max_bytes;
    for sheet in worksheets {
        let csv = read_sheet(&mut book, &sheet.name, remaining_bytes)?;
        remaining_bytes = remaining_bytes.saturating_sub(csv.len());
        sheets.push(Sheet { name: sheet.name, is_visible: sheet.visible == SheetVisible::Visible, csv });
    }
    Ok(Workbook { counts_days_from_1904, sheets })
}

/// Converts one sheet to CSV. It is read cell by cell where the format allows that, because one stray cell far from the
/// others would make a grid of billions of cells.
fn read_sheet(book: &mut Sheets<Cursor<&[u8]>>, name: &str, max_bytes: usize) -> Result<String, String> {
    let mut csv = CsvWriter { text: String::new(), row: 0, column: 0, max_bytes };
    match book {
        Sheets::Xlsx(book) => {
            let mut cells = book.worksheet_cells_reader(name).map_err(error_text)?;
            while let Some(cell) = cells.next_cell().map_err(error_text)? {
                csv.write_cell(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        Sheets::Xlsb(book) => {
            let mut cells = book.worksheet_cells_reader(name).map_err(error_text)?;
            while let Some(cell) = cells.next_cell().map_err(error_text)? {
                csv.write_cell(cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        _ => {
            let range = book.worksheet_range(name).map_err(error_text)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, cell) in range.used_cells() {
                csv.write_cell((top + row as u32, left + column as u32), cell)?;
            }
        }
    }
    Ok(csv.text + "\n")
}
