//! Writes to standard output and standard error.
//!
//! No text from a file can control the terminal, and a closed stream does not stop the program.

use super::arguments::OutputFormat;
use crate::base::error::Error;
use std::fmt::Display;
use std::io::{ErrorKind, Write};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Whether a character could start an escape sequence, or reverse the direction of the text after it.
fn controls_terminal(c: char) -> bool {
    c.is_control() || ('\u{202a}'..='\u{202e}').contains(&c)
}

/// Replaces line endings, and every other character that could control the terminal, with spaces.
pub fn sanitize_line(text: &str) -> String {
    text.replace(controls_terminal, " ")
}

/// Writes one line to standard error. A failure is ignored, because there is nowhere left to report it.
pub fn write_diagnostic(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{}", sanitize_line(&message.to_string()));
}

/// Writes a command's result to standard output. A reader that closes the pipe early, as `head` does, is no error.
pub fn write_result(result: &str, format: OutputFormat, with_byte_order_mark: bool) -> Result<(), Error> {
    let mut text = sanitize_result(result, format);
    if with_byte_order_mark && format == OutputFormat::Csv {
        text.insert_str(0, BYTE_ORDER_MARK);
    }
    let mut stdout = std::io::stdout();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::in_file(cause.to_string())),
        _ => Ok(()),
    }
}

/// Keeps line endings, and replaces every other character that could control the terminal: with its escape in JSON,
/// and with a space in the other formats.
fn sanitize_result(result: &str, format: OutputFormat) -> String {
    let mut text = String::new();
    let mut chars = result.chars().peekable();
    while let Some(c) = chars.next() {
        let ends_line = c == '\n' || (c == '\r' && chars.peek() == Some(&'\n'));
        if ends_line || !controls_terminal(c) {
            text.push(c);
        } else if format == OutputFormat::Json {
            text += &format!("\\u{:04x}", u32::from(c));
        } else {
            text.push(' ');
        }
    }
    text
}
