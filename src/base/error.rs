//! Bad input, and where it is.

use super::locale::{Argument, ToArgument};
use serde::Serialize;
use std::fmt;

/// One thing wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// A path such as `antenna.diameter_m`, or `file`.
    pub field: String,
    pub message: String,
}

impl Problem {
    pub(crate) fn new(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self { field: field.into(), message: message.into() }
    }
}

/// Input that was refused. There is at least one problem.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub problems: Vec<Problem>,
}

impl Error {
    pub(crate) fn at(field: &str, message: impl Into<String>) -> Self {
        Self { problems: vec![Problem::new(field, message)] }
    }

    pub(crate) fn file(message: impl Into<String>) -> Self {
        Self::at(WHOLE_FILE, message)
    }

    pub(crate) fn at_line(line: usize, message: impl Into<String>) -> Self {
        let message: String = message.into();
        Self::file(t!("file-at-line", line, message))
    }
}

const WHOLE_FILE: &str = "file";

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, Problem { field, message }) in self.problems.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { " " })?;
            if field != WHOLE_FILE {
                write!(f, "{field}: ")?;
            }
            f.write_str(message)?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {}

impl ToArgument for Error {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.to_string())
    }
}

pub fn check_size(bytes: usize, max_bytes: usize) -> Result<(), Error> {
    if bytes > max_bytes { Err(Error::file(t!("file-too-large", limit_mb = max_bytes / 1_000_000))) } else { Ok(()) }
}

pub fn unpacks_too_large(max_bytes: usize) -> Error {
    Error::file(t!("file-unpacks-too-large", limit_mb = max_bytes / 1_000_000))
}
