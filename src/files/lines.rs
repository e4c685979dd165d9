//! The lines of a text, whichever way they end.

/// Some loggers double the carriage return.
const LONG_ENDINGS: [&str; 2] = ["\r\n", "\r\r\n"];

/// Whole lines out of a longer text.
#[derive(Clone, Copy)]
pub struct Chunk<'a> {
    pub text: &'a str,
    /// The number of its first line in the whole text, from 1.
    pub first_line: usize,
}

/// The first line without its ending, and the text after that ending.
pub fn split_line(text: &str) -> (&str, &str) {
    let (line, rest) = text.split_at(memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len()));
    (line, after_ending(rest))
}

/// The text is empty, or starts with a line ending.
pub fn after_ending(text: &str) -> &str {
    LONG_ENDINGS.iter().find_map(|ending| text.strip_prefix(ending)).or(text.get(1..)).unwrap_or_default()
}

pub fn count_endings(text: &str) -> usize {
    let bytes = text.as_bytes();
    let stands_alone = |at: &usize| LONG_ENDINGS.iter().all(|ending| !bytes[*at..].starts_with(ending.as_bytes()));
    memchr::memchr_iter(b'\n', bytes).count() + memchr::memchr_iter(b'\r', bytes).filter(stands_alone).count()
}

/// The length of the lines that are sure to be whole, however the text goes on.
pub fn whole_lines(text: &str) -> usize {
    let closed = text.trim_end_matches('\r');
    memchr::memrchr2(b'\n', b'\r', closed.as_bytes()).map_or(0, |at| at + 1)
}

impl<'a> Chunk<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { text, first_line: 1 }
    }

    pub fn numbered_lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        let mut rest = self.text;
        let lines = std::iter::from_fn(move || {
            let (line, after) = (!rest.is_empty()).then(|| split_line(rest))?;
            rest = after;
            Some(line)
        });
        (self.first_line..).zip(lines)
    }
}

pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    Chunk::whole(text).numbered_lines()
}
