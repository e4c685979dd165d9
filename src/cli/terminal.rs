//! Writes to standard output and standard error. No text from a file may steer the terminal, and a closed stream does
//! not stop the program.

use super::arguments::OutputFormat;
use crate::base::error::Error;
use std::fmt::Display;
use std::io::{ErrorKind, Write};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Control characters start escape sequences, and these marks reverse the text after them.
fn steers_terminal(c: char) -> bool {
    c.is_control() || ('\u{202a}'..='\u{202e}').contains(&c)
}

pub fn one_line(text: &str) -> String {
    text.replace(steers_terminal, " ")
}

/// One line on standard error. If that is closed, there is nobody to tell.
pub fn report(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{}", one_line(&message.to_string()));
}

pub fn write_result(result: &str, format: OutputFormat, with_byte_order_mark: bool) -> Result<(), Error> {
    let mut text = String::from(if with_byte_order_mark && format == OutputFormat::Csv { BYTE_ORDER_MARK } else { "" });
    let mut chars = result.chars().peekable();
    while let Some(c) = chars.next() {
        let ends_line = c == '\n' || (c == '\r' && chars.peek() == Some(&'\n'));
        if ends_line || !steers_terminal(c) {
            text.push(c);
        } else if format == OutputFormat::Json {
            text += &format!("\\u{:04x}", u32::from(c));
        } else {
            text.push(' ');
        }
    }
    let mut output = std::io::stdout();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::file(cause.to_string())),
        _ => Ok(()),
    }
}
