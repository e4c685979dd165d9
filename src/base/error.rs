//! The error type for refused input, which says what is wrong and where.

use super::locale::{Argument, Message, MessageSource, ToArgument};
use serde::Serialize;
use std::fmt;

/// The value of `Problem::field` for a problem with a file, rather than with one field of the input.
const WHOLE_FILE: &str = "file";
const BYTES_PER_MB: usize = 1_000_000;

/// One thing wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The path of the field that is wrong, such as `antenna.diameter_m`, or `file` for a problem with a file.
    pub field: String,
    /// What is wrong, in the language that was in use when the input was read.
    pub message: String,
    #[serde(skip)]
    source: MessageSource,
}

impl Problem {
    pub(crate) fn new(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self::with_message(field, Message::Verbatim(message.into()))
    }

    /// Makes a problem whose message can later be written in another language.
    fn with_message(field: impl Into<String>, source: Message) -> Self {
        Self { field: field.into(), message: source.to_string(), source: MessageSource(source) }
    }
}

/// The reasons why some input was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// Everything that was found to be wrong. There is at least one problem.
    pub problems: Vec<Problem>,
}

impl Error {
    /// An error in the field that has the given path.
    pub(crate) fn in_field(field: &str, message: impl Into<Message>) -> Self {
        Self { problems: vec![Problem::with_message(field, message.into())] }
    }

    /// An error in a file as a whole.
    pub(crate) fn in_file(message: impl Into<Message>) -> Self {
        Self::in_field(WHOLE_FILE, message)
    }

    /// An error on one line of a file. The first line is number 1.
    pub(crate) fn at_line(line: usize, message: impl Into<Message>) -> Self {
        let message: Message = message.into();
        Self::in_file(msg!("file-at-line", line, message))
    }

    /// Writes the messages again, in the language that is now in use.
    #[doc(hidden)]
    pub fn retranslate(&mut self) {
        for problem in &mut self.problems {
            problem.message = problem.source.0.to_string();
        }
    }

    /// All the problems as one message, so that another message can quote them.
    pub(crate) fn to_message(&self) -> Message {
        let mut parts = Vec::new();
        for problem in &self.problems {
            if problem.field != WHOLE_FILE {
                parts.push(Message::Verbatim(format!("{}:", problem.field)));
            }
            parts.push(problem.source.0.clone());
        }
        Message::Joined(parts)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, Problem { field, message, .. }) in self.problems.iter().enumerate() {
            if index > 0 {
                f.write_str(" ")?;
            }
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
        Argument::Message(self.to_message())
    }
}

/// Refuses a file that has more than `max_bytes`.
pub fn check_size(bytes: usize, max_bytes: usize) -> Result<(), Error> {
    if bytes > max_bytes {
        return Err(Error::in_file(msg!("file-too-large", limit_mb = max_bytes / BYTES_PER_MB)));
    }
    Ok(())
}

/// The error for a compressed file that has more than `max_bytes` once it is unpacked.
pub fn unpacked_size_error(max_bytes: usize) -> Error {
    Error::in_file(msg!("file-unpacks-too-large", limit_mb = max_bytes / BYTES_PER_MB))
}
