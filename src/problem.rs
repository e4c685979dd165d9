//! Bad input, and where it is.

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

    pub(crate) fn at_line(line: usize, message: impl fmt::Display) -> Self {
        Self::file(crate::text::files::at_line(line, message))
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
