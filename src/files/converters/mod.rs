//! Turns binary formats into text that the other readers know: workbooks, shapefiles and legacy code pages.
//!
//! The three converters use nothing else of the crate, because for browsers they are built into a module of their own.

mod code_page;
mod shapefile;
mod workbook;
#[cfg(feature = "workbooks")]
mod workbook_reader;

use crate::base::display;
use crate::base::error::{Error, unpacks_too_large};
use crate::base::locale::Message;
pub use shapefile::{ShapefileLayer, ShapefileParts};
pub use workbook::{Sheet, Workbook, XLS_SIGNATURE};

/// Why a converter gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConversionError {
    /// The page has not loaded the converters.
    NotLoaded,
    /// With the cause in the library's own words, which is empty after a panic.
    BadFile(String),
}

impl ConversionError {
    /// `describe` words the cause for the kind of file.
    pub(super) fn into_error(self, max_bytes: usize, describe: impl FnOnce(String) -> Message) -> Error {
        match self {
            Self::NotLoaded => Error::file(msg!("page-no-converters")),
            Self::BadFile(cause) if cause == workbook::TOO_LARGE => unpacks_too_large(max_bytes),
            Self::BadFile(cause) => Error::file(describe(display::excerpt(&cause))),
        }
    }
}

/// In a browser these are calls into another module, which is loaded when it is first needed.
pub trait Converters {
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError>;

    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError>;

    /// The name of the code page that a sample of text is in. `declared` is what the file says, if anything.
    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError>;

    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError>;
}

/// The converters as part of this program.
pub struct BuiltInConverters;

/// A library may panic on a damaged file.
fn guarded<T>(convert: impl FnOnce() -> Result<T, String> + std::panic::UnwindSafe) -> Result<T, ConversionError> {
    std::panic::catch_unwind(convert).unwrap_or_else(|_| Err(String::new())).map_err(ConversionError::BadFile)
}

impl Converters for BuiltInConverters {
    #[cfg(feature = "workbooks")]
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError> {
        guarded(|| workbook_reader::open(bytes, max_bytes))
    }

    #[cfg(not(feature = "workbooks"))]
    fn workbook(&self, _: &[u8], _: usize) -> Result<Workbook, ConversionError> {
        Err(ConversionError::BadFile("esv902 was built without its `workbooks` feature".to_owned()))
    }

    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError> {
        guarded(|| shapefile::open(parts, max_bytes))
    }

    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError> {
        Ok(code_page::detect(sample, declared).name().to_owned())
    }

    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError> {
        Ok(code_page::decode(bytes, code_page))
    }
}
