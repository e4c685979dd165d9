//! A column's heading, from the rows above the data.

use super::{Dialect, Row};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub text: String,
    /// In lower case: "shipLatitude (°N)" has "ship", "latitude" and "n".
    pub words: Vec<String>,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let mut spaced = String::new();
        // The "s" of "Ship's latitude" would be taken for south.
        let chars: Vec<_> =
            text.replace("'s ", " ").replace("’s ", " ").replace("'S ", " ").chars().take(200).collect();
        for (at, &c) in chars.iter().enumerate() {
            spaced.extend(c.to_lowercase());
            let Some(&next) = chars.get(at + 1) else { break };
            // "dB" is one word, and "UTCTime" two.
            let starts_word = next.is_uppercase()
                && ((c.is_lowercase() && (c, next) != ('d', 'B'))
                    || (c.is_uppercase() && chars[at + 2..].iter().take_while(|c| c.is_lowercase()).count() > 2));
            if starts_word || (c.is_alphabetic() && next.is_ascii_digit()) {
                spaced.push(' ');
            }
        }
        let words = spaced.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        Self { text: text.split_whitespace().collect::<Vec<_>>().join(" "), words: words.map(str::to_owned).collect() }
    }

    /// Whether any of its words is in a list such as "lat latitude".
    pub fn has(&self, list: &str) -> bool {
        !self.is_blank() && list.split(' ').any(|wanted| self.words.iter().any(|word| word == wanted))
    }

    /// Whether it has no word but those.
    pub fn has_only(&self, list: &str) -> bool {
        self.words.iter().all(|word| list.split(' ').any(|wanted| word == wanted))
    }

    /// Whether any of these is a part of one of its words.
    pub fn mentions(&self, list: &str) -> bool {
        !self.is_blank() && list.split(' ').any(|wanted| self.words.iter().any(|word| word.contains(wanted)))
    }

    pub fn is_blank(&self) -> bool {
        self.words.is_empty()
    }
}

/// One for each column: its cells in the given rows, from the top down.
pub fn headings(dialect: &Dialect, rows: &[&Row], width: usize) -> Vec<Heading> {
    let rows: Vec<_> = rows.iter().map(|row| names(dialect, row, width)).collect();
    let width = rows.iter().map(Vec::len).fold(width, usize::max);
    let stacked = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(String::as_str).collect::<Vec<_>>();
    (0..width).map(|column| Heading::new(&stacked(column).join(" "))).collect()
}

/// A heading may stand in a comment, with a separator of its own, or have spaces inside its names.
fn names(dialect: &Dialect, row: &Row, width: usize) -> Vec<String> {
    let plain =
        |name: &str| name.trim_start_matches(['#', '%', '!', '/', ';', '*', ' ']).trim().trim_matches('"').to_owned();
    let split_at = |marks: &[char]| row.text().split(marks).map(plain).collect::<Vec<_>>();
    if (row.width() == 1 || dialect.splits_at_spaces()) && split_at(&[',', ';']).len() >= width.max(2) {
        return split_at(&[',', ';']);
    } else if row.width() > 1 && !dialect.splits_at_spaces() {
        return row.cells().map(plain).collect();
    }
    let line = row.text().trim_start_matches(['#', '%', '!', '/', ';', '*']);
    let mut ways = [1, 2].into_iter().map(|least_spaces| words(line, least_spaces));
    match ways.find(|names| names.len() == width) {
        Some(names) => names,
        None if !dialect.spans.is_empty() && row.width() > width => {
            row.lined_up(&dialect.spans).cells().map(plain).collect()
        }
        None if dialect.splits_at_spaces() => words(line, 1),
        None => vec![plain(line)],
    }
}

/// Splits at so many spaces, outside brackets and quotes. A unit in brackets stays with its name.
fn words(line: &str, least_spaces: usize) -> Vec<String> {
    let (mut words, mut depth, mut is_quoted, mut spaces) = (Vec::<String>::new(), 0_usize, false, 0);
    for c in line.chars() {
        if c.is_whitespace() {
            spaces += if c == '\t' { 2 } else { 1 };
            continue;
        }
        let is_apart = spaces >= least_spaces && depth == 0 && !is_quoted && !"([".contains(c);
        match words.last_mut().filter(|_| !is_apart) {
            Some(word) => word.extend((spaces > 0).then_some(' ').into_iter().chain([c])),
            None => words.push(c.into()),
        }
        spaces = 0;
        is_quoted ^= c == '"' && (is_quoted || words.last().is_some_and(|word| word == "\""));
        depth = (depth + usize::from("([".contains(c))).saturating_sub(usize::from(")]".contains(c)));
    }
    words.iter().map(|word| word.trim_matches('"').to_owned()).collect()
}
