//! Builds each column's heading from the rows above the data, and matches headings against lists of words.

use super::{Dialect, Row};

/// Only this many characters of a heading are split into words.
const MAX_HEADING_CHARS: usize = 200;
/// The characters that may start a heading row that is written as a comment.
const COMMENT_MARKS: [char; 6] = ['#', '%', '!', '/', ';', '*'];

/// The heading of one column.
///
/// The methods that match it take a list of lower-case words with spaces between them, such as "lat latitude".
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    /// The heading as it was written, with each run of white space reduced to one space.
    pub text: String,
    /// The heading's words in lower case: "shipLatitude (°N)" has "ship", "latitude" and "n".
    pub words: Vec<String>,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        Self { text: text.split_whitespace().collect::<Vec<_>>().join(" "), words: lower_case_words(text) }
    }

    /// Whether any word of the heading is in the list.
    pub fn has_any_word(&self, list: &str) -> bool {
        !self.is_blank() && list.split(' ').any(|wanted| self.words.iter().any(|word| word == wanted))
    }

    /// Whether every word of the heading is in the list. This is true of a blank heading too.
    pub fn has_only_words(&self, list: &str) -> bool {
        self.words.iter().all(|word| list.split(' ').any(|wanted| word == wanted))
    }

    /// Whether any word of the heading contains an entry of the list, as "sourcemmsi" contains "mmsi".
    pub fn has_word_containing(&self, list: &str) -> bool {
        !self.is_blank() && list.split(' ').any(|wanted| self.words.iter().any(|word| word.contains(wanted)))
    }

    /// Whether the heading has no words. It may still have punctuation.
    pub fn is_blank(&self) -> bool {
        self.words.is_empty()
    }
}

/// Splits a heading at punctuation and spaces, at the capitals of camel case, and between a letter and a digit.
fn lower_case_words(text: &str) -> Vec<String> {
    // The "s" of "Ship's latitude" would be taken for south.
    let text = text.replace("'s ", " ").replace("’s ", " ").replace("'S ", " ");
    let chars: Vec<char> = text.chars().take(MAX_HEADING_CHARS).collect();
    let mut spaced = String::new();
    for (index, c) in chars.iter().enumerate() {
        spaced.extend(c.to_lowercase());
        if ends_word(*c, &chars[index + 1..]) {
            spaced.push(' ');
        }
    }
    spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// Whether a word ends with `current` although no space or punctuation follows it.
fn ends_word(current: char, following: &[char]) -> bool {
    let Some((&next, after_next)) = following.split_first() else { return false };
    if next.is_ascii_digit() {
        return current.is_alphabetic();
    }
    if !next.is_uppercase() {
        return false;
    }
    if current.is_lowercase() {
        // "dB" is one word.
        return !(current == 'd' && next == 'B');
    }
    // "UTCTime" is two words.
    current.is_uppercase() && after_next.iter().take_while(|c| c.is_lowercase()).count() > 2
}

/// Returns a heading for each column, made of its cells in the given rows from the top down.
///
/// `width` is the number of columns in the data. There are more headings than that if one of the rows is wider.
pub fn column_headings(dialect: &Dialect, rows: &[&Row], width: usize) -> Vec<Heading> {
    let names_by_row: Vec<_> = rows.iter().map(|row| column_names(dialect, row, width)).collect();
    let column_count = names_by_row.iter().map(Vec::len).fold(width, usize::max);
    let mut headings = Vec::new();
    for column in 0..column_count {
        let parts: Vec<_> = names_by_row.iter().filter_map(|names| names.get(column)).map(String::as_str).collect();
        headings.push(Heading::new(&parts.join(" ")));
    }
    headings
}

/// Splits one heading row into names. The row's own cells do not always serve: a heading may stand in a comment, use
/// another separator than the data, or have spaces inside its names.
fn column_names(dialect: &Dialect, row: &Row, width: usize) -> Vec<String> {
    if row.width() == 1 || dialect.splits_at_spaces() {
        let names: Vec<_> = row.text().split([',', ';']).map(clean_name).collect();
        if names.len() >= width.max(2) {
            return names;
        }
    }
    if row.width() > 1 && !dialect.splits_at_spaces() {
        return row.cells().map(clean_name).collect();
    }

    let line = row.text().trim_start_matches(COMMENT_MARKS);
    for min_spaces in [1, 2] {
        let names = split_at_spaces(line, min_spaces);
        if names.len() == width {
            return names;
        }
    }
    if !dialect.column_spans.is_empty() && row.width() > width {
        row.aligned_to(&dialect.column_spans).cells().map(clean_name).collect()
    } else if dialect.splits_at_spaces() {
        split_at_spaces(line, 1)
    } else {
        vec![clean_name(line)]
    }
}

/// Removes the comment marks, spaces and quotes around a name.
fn clean_name(name: &str) -> String {
    name.trim_start_matches(|c| c == ' ' || COMMENT_MARKS.contains(&c)).trim().trim_matches('"').to_owned()
}

/// Splits a line at each run of at least `min_spaces` spaces outside brackets and quotes. A tab counts as two spaces.
fn split_at_spaces(line: &str, min_spaces: usize) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    let mut bracket_depth = 0_usize;
    let mut in_quotes = false;
    let mut spaces = 0;
    for c in line.chars() {
        if c.is_whitespace() {
            spaces += if c == '\t' { 2 } else { 1 };
            continue;
        }
        // A unit in brackets stays with the name before it.
        let opens_bracket = matches!(c, '(' | '[');
        let starts_name = spaces >= min_spaces && bracket_depth == 0 && !in_quotes && !opens_bracket;
        match names.last_mut() {
            Some(name) if !starts_name => {
                if spaces > 0 {
                    name.push(' ');
                }
                name.push(c);
            }
            _ => names.push(c.into()),
        }
        spaces = 0;

        if c == '"' {
            // A quote opens only at the start of a name. Elsewhere it may be the mark for seconds.
            in_quotes = !in_quotes && names.last().is_some_and(|name| name == "\"");
        } else if opens_bracket {
            bracket_depth += 1;
        } else if matches!(c, ')' | ']') {
            bracket_depth = bracket_depth.saturating_sub(1);
        }
    }
    names.iter().map(|name| name.trim_matches('"').to_owned()).collect()
}
