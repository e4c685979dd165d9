//! What every reader is given beside the file, and what it returns.

use super::ReadOptions;
use super::converters::{BuiltInConverters, Converters, Workbook};
use super::table::TableReading;
use crate::base::error::Error;
use crate::base::progress::Progress;

/// What a reader works with beside the file.
#[derive(Clone, Copy)]
pub struct ReadContext<'a> {
    pub options: &'a ReadOptions,
    pub converters: &'a dyn Converters,
    pub progress: &'a Progress,
}

/// A table is shown even if it was refused, so that the user can say what its columns are.
#[derive(Clone, Debug)]
pub struct ReadAttempt<T> {
    pub result: Result<T, Error>,
    pub table: Option<TableReading>,
}

impl<'a> ReadContext<'a> {
    /// For a program that has the converters built in.
    pub fn built_in(options: &'a ReadOptions, progress: &'a Progress) -> Self {
        Self { options, converters: &BuiltInConverters, progress }
    }

    /// Without its empty sheets, and with the hidden ones last. At least one sheet is left.
    pub(super) fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, Error> {
        let opened = self.converters.workbook(bytes, max_bytes);
        let mut workbook =
            opened.map_err(|failure| failure.into_error(max_bytes, |cause| msg!("file-bad-workbook", cause)))?;
        workbook.sheets.retain(|sheet| !sheet.csv.trim_matches([',', '\n']).is_empty());
        workbook.sheets.sort_by_key(|sheet| !sheet.is_visible);
        if workbook.sheets.is_empty() { Err(Error::file(msg!("file-empty"))) } else { Ok(workbook) }
    }
}
