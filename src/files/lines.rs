//! Splits a text into lines. A line may end with LF, CR, CR LF or CR CR LF.

/// The line endings of more than one character. Some loggers double the carriage return.
const LONG_ENDINGS: [&str; 2] = ["\r\n", "\r\r\n"];

/// Some whole lines out of a longer text.
#[derive(Clone, Copy)]
pub struct Chunk<'a> {
    pub text: &'a str,
    /// The number of the chunk's first line in the whole text, counted from 1.
    pub first_line: usize,
}

impl<'a> Chunk<'a> {
    /// A whole text as one chunk.
    pub fn from_whole_text(text: &'a str) -> Self {
        Self { text, first_line: 1 }
    }

    /// Each line without its ending, with its number in the whole text.
    pub fn numbered_lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        let mut rest = self.text;
        let lines = std::iter::from_fn(move || {
            if rest.is_empty() {
                return None;
            }
            let (line, after_line) = split_first_line(rest);
            rest = after_line;
            Some(line)
        });
        (self.first_line..).zip(lines)
    }
}

/// Each line of a text without its ending, with its number counted from 1.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    Chunk::from_whole_text(text).numbered_lines()
}

/// Returns the first line without its ending, and the text after that ending.
pub fn split_first_line(text: &str) -> (&str, &str) {
    let line_length = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
    let (line, rest) = text.split_at(line_length);
    (line, skip_line_ending(rest))
}

/// Removes the line ending at the start of a text. The text must start with one, or be empty.
pub fn skip_line_ending(text: &str) -> &str {
    for ending in LONG_ENDINGS {
        if let Some(rest) = text.strip_prefix(ending) {
            return rest;
        }
    }
    text.get(1..).unwrap_or_default()
}

/// Counts the line endings in a text. An ending of several characters counts once.
pub fn count_line_endings(text: &str) -> usize {
    let bytes = text.as_bytes();
    let starts_long_ending =
        |index: usize| LONG_ENDINGS.iter().any(|ending| bytes[index..].starts_with(ending.as_bytes()));
    let line_feeds = memchr::memchr_iter(b'\n', bytes).count();
    let lone_carriage_returns = memchr::memchr_iter(b'\r', bytes).filter(|index| !starts_long_ending(*index)).count();
    line_feeds + lone_carriage_returns
}

/// The length in bytes of the lines that are certainly complete, whatever text follows.
pub fn whole_lines_length(text: &str) -> usize {
    // A carriage return at the very end may be only the start of a longer line ending.
    let text = text.trim_end_matches('\r');
    memchr::memrchr2(b'\n', b'\r', text.as_bytes()).map_or(0, |index| index + 1)
}
