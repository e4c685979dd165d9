//! The context that every file reader is given, and the result that it returns.

use super::ReadOptions;
use super::converters::{BuiltInConverters, Converters, Workbook};
use super::table::TableReading;
use crate::base::error::Error;
use crate::base::progress::Progress;

/// All that a reader needs apart from the file itself.
#[derive(Clone, Copy)]
pub struct ReadContext<'a> {
    /// The user's corrections to how the file is read.
    pub options: &'a ReadOptions,
    pub converters: &'a dyn Converters,
    pub progress: &'a Progress,
}

/// The result of reading a file, together with how its table was understood.
#[derive(Clone, Debug)]
pub struct ReadAttempt<T> {
    pub result: Result<T, Error>,
    /// Present even if the table was refused, so that the user can see its columns and correct them.
    pub table: Option<TableReading>,
}

impl<'a> ReadContext<'a> {
    /// A context for a program that has the converters built in, and does not load them as a separate module.
    pub fn with_built_in_converters(options: &'a ReadOptions, progress: &'a Progress) -> Self {
        Self { options, converters: &BuiltInConverters, progress }
    }

    /// Opens a workbook, drops its empty sheets and moves the hidden ones to the end. Fails if no sheet is left.
    pub(super) fn open_workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, Error> {
        let mut workbook = self
            .converters
            .workbook(bytes, max_bytes)
            .map_err(|error| error.into_error(max_bytes, |cause| msg!("file-bad-workbook", cause)))?;
        workbook.sheets.retain(|sheet| !sheet.csv.trim_matches([',', '\n']).is_empty());
        if workbook.sheets.is_empty() {
            return Err(Error::in_file(msg!("file-empty")));
        }
        workbook.sheets.sort_by_key(|sheet| !sheet.is_visible);
        Ok(workbook)
    }
}
