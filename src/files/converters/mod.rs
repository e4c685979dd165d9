//! Turns binary formats into text that the other readers know: workbooks, shapefiles and legacy code pages.
//!
//! The three converters use nothing else of the crate, because for browsers they are built into a module of their own.

mod code_page;
mod shapefile;
mod workbook;
#[cfg(feature = "workbooks")]
mod workbook_reader;

use crate::base::display;
use crate::base::error::{Error, unpacked_size_error};
use crate::base::locale::Message;
pub use shapefile::{ShapefileLayer, ShapefileParts};
pub use workbook::{Sheet, Workbook, XLS_SIGNATURE};

/// Why a converter gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConversionError {
    /// The page has not loaded the converters.
    NotLoaded,
    /// The file could not be converted. The text is the library's own account of the cause, and is empty after a panic.
    BadFile(String),
}

impl ConversionError {
    /// Makes the error that the user sees. `describe` puts the cause into a message that suits the kind of file.
    pub(super) fn into_error(self, max_bytes: usize, describe: impl FnOnce(String) -> Message) -> Error {
        match self {
            Self::NotLoaded => Error::in_file(msg!("page-no-converters")),
            Self::BadFile(cause) if cause == workbook::TOO_LARGE => unpacked_size_error(max_bytes),
            Self::BadFile(cause) => Error::in_file(describe(display::excerpt(&cause))),
        }
    }
}

/// The conversions that readers can ask for. In a browser they are calls into another wasm module, which is loaded when
/// it is first needed.
pub trait Converters {
    /// Converts each sheet of a workbook to CSV. Fails if the sheets together are larger than `max_bytes`.
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError>;

    /// Converts a shapefile to GeoJSON. Fails if the result is larger than `max_bytes`.
    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError>;

    /// The name of the code page that a sample of text is in. `declared` is the name that the file gives, or empty.
    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError>;

    /// Decodes text in the named code page.
    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError>;
}

/// The converters as part of this program.
pub struct BuiltInConverters;

/// Runs a conversion, and turns a panic into an error. A library may panic on a damaged file.
fn catch_panic<T>(convert: impl FnOnce() -> Result<T, String> + std::panic::UnwindSafe) -> Result<T, ConversionError> {
    match std::panic::catch_unwind(convert) {
        Ok(result) => result.map_err(ConversionError::BadFile),
        Err(_panic) => Err(ConversionError::BadFile(String::new())),
    }
}

impl Converters for BuiltInConverters {
    #[cfg(feature = "workbooks")]
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError> {
        catch_panic(|| workbook_reader::open(bytes, max_bytes))
    }

    #[cfg(not(feature = "workbooks"))]
    fn workbook(&self, _: &[u8], _: usize) -> Result<Workbook, ConversionError> {
        Err(ConversionError::BadFile("esv902 was built without its `workbooks` feature".to_owned()))
    }

    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError> {
        catch_panic(|| shapefile::open(parts, max_bytes))
    }

    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError> {
        Ok(code_page::detect(sample, declared).name().to_owned())
    }

    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError> {
        Ok(code_page::decode(bytes, code_page))
    }
}
