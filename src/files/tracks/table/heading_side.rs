//! Reads what a coordinate's heading says about the side of the equator or the prime meridian on which its values lie,
//! as "Lon (°W)" and "Lat (south negative)" do.

use super::axis::TrackAxis;
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::files::table::Heading;

/// The starts of words for a minus sign.
const NEGATIVE_PREFIXES: [&str; 6] = ["neg", "nég", "minus", "moins", "отриц", "минус"];
/// The starts of words for a plus sign.
const POSITIVE_PREFIXES: [&str; 4] = ["positiv", "positif", "plus", "положит"];
/// The starts of other words for south and west, such as "westerly".
const SOUTH_OR_WEST_PREFIXES: [&str; 10] =
    ["south", "süd", "merid", "austr", "южн", "west", "occid", "ocid", "запад", "väst"];
/// Short words that may follow a coordinate's name, and are known not to be a hemisphere.
const KNOWN_ABBREVIATIONS: &str = "d m s dd dm mm ss dr gr x y ш д гр 度";

/// What a coordinate's heading says about the signs of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadingSide {
    /// The heading names no side.
    Unstated,
    /// North or east is positive, as usual.
    Usual,
    /// The heading names only south or west, so the values should have no sign.
    SouthOrWest,
    /// The heading says that south or west is positive.
    Reversed,
    /// The heading seems to name a side, but it is not understood.
    Unclear,
}

/// A word of a heading that names a hemisphere or a sign. South and west are the negative sides.
#[derive(Clone, Copy)]
enum Token {
    Side { is_negative: bool },
    Sign { is_negative: bool },
}

/// Reads the side that a coordinate's heading states.
///
/// `other_heading` is that of the other coordinate. A letter that both have is not a hemisphere, as in "Lat (d m s)".
pub fn read_heading_side(
    heading: &Heading,
    other_heading: &Heading,
    axis: TrackAxis,
    letter_o: LetterO,
) -> HeadingSide {
    let tokens = tokenize(heading, other_heading, axis, letter_o);
    let side_count = tokens.iter().filter(|token| matches!(token, Token::Side { .. })).count();
    if side_count == 0 {
        return if has_unknown_side(heading, other_heading) { HeadingSide::Unclear } else { HeadingSide::Unstated };
    }
    if side_count < tokens.len() {
        return side_from_signs(&tokens);
    }

    let negative_count = tokens.iter().filter(|token| matches!(token, Token::Side { is_negative: true })).count();
    if negative_count == side_count {
        HeadingSide::SouthOrWest
    } else if negative_count > 0 && !heading.text.contains(['/', '-', '|']) {
        // The heading names both sides, but not as "E/W" does. One of the two may be some other word, as "в" is in
        // "Долгота в градусах (з.д.)".
        HeadingSide::Unclear
    } else {
        HeadingSide::Usual
    }
}

/// Reads a heading that gives each side a sign, such as "north +, south -". All of its pairs must agree.
fn side_from_signs(tokens: &[Token]) -> HeadingSide {
    let mut sides = tokens.chunks(2).map(side_from_pair);
    let Some(first) = sides.next() else { return HeadingSide::Unclear };
    if sides.all(|side| side == first) { first } else { HeadingSide::Unclear }
}

fn side_from_pair(pair: &[Token]) -> HeadingSide {
    match pair {
        [Token::Side { is_negative: side }, Token::Sign { is_negative: sign }]
        | [Token::Sign { is_negative: sign }, Token::Side { is_negative: side }] => {
            if side == sign {
                HeadingSide::Usual
            } else {
                HeadingSide::Reversed
            }
        }
        _ => HeadingSide::Unclear,
    }
}

/// The hemispheres and signs that a heading names, in order.
fn tokenize(heading: &Heading, other_heading: &Heading, axis: TrackAxis, letter_o: LetterO) -> Vec<Token> {
    // Chinese has no spaces, so its sides and signs may be part of a longer word.
    let (chinese_positive_side, chinese_negative_side) = match axis {
        TrackAxis::Latitude => ("北", "南"),
        TrackAxis::Longitude => ("东", "西"),
    };
    let mut tokens = Vec::new();
    for word in Heading::new(&spell_out_signs(&heading.text)).words {
        if let Some(hemisphere) = Hemisphere::parse(&word)
            && TrackAxis::from_hemisphere(hemisphere) == axis
            && !other_heading.words.contains(&word)
        {
            tokens.push(Token::Side { is_negative: hemisphere.is_negative(letter_o) });
        } else if starts_with_any(&word, &NEGATIVE_PREFIXES) {
            tokens.push(Token::Sign { is_negative: true });
        } else if starts_with_any(&word, &POSITIVE_PREFIXES) {
            tokens.push(Token::Sign { is_negative: false });
        } else if word.contains(chinese_positive_side) {
            tokens.push(Token::Side { is_negative: false });
        } else if word.contains(chinese_negative_side) {
            tokens.push(Token::Side { is_negative: true });
        }
        if let Some(index) = word.find(['负', '正']) {
            tokens.push(Token::Sign { is_negative: word[index..].starts_with('负') });
        }
    }
    tokens
}

fn starts_with_any(word: &str, prefixes: &[&str]) -> bool {
    prefixes.iter().any(|prefix| word.starts_with(prefix))
}

/// Replaces each sign by "plus" or "minus", so that it survives when the heading is split into words.
fn spell_out_signs(text: &str) -> String {
    let mut spelt = String::new();
    for (index, c) in text.char_indices() {
        let before = &text[..index];
        let after = &text[index + c.len_utf8()..];
        match c {
            // The sign of a number, as in "-180 to +180", says nothing about a side.
            '-' | '−' | '+' if after.starts_with(|next: char| next.is_ascii_digit()) => spelt.push(' '),
            '-' | '−' if !is_between_words(before, after) => spelt += " minus ",
            '<' => spelt += " minus ",
            '+' | '>' => spelt += " plus ",
            _ => spelt.push(c),
        }
    }
    spelt
}

/// Whether a dash with this text around it joins two words, as in "Lon-W" or "E-W". Such a dash is not a sign.
fn is_between_words(before: &str, after: &str) -> bool {
    before.trim_end().ends_with(char::is_alphanumeric) && after.trim_start().starts_with(char::is_alphanumeric)
}

/// Whether a heading has a word like "westerly", or an unknown abbreviation where "(°W)" would stand.
fn has_unknown_side(heading: &Heading, other_heading: &Heading) -> bool {
    let (_, remark) = heading.text.split_once(['(', '[', '°']).unwrap_or_default();
    let is_unknown_abbreviation = |word: &String| {
        let is_known = KNOWN_ABBREVIATIONS.split(' ').any(|known| known == word) || other_heading.words.contains(word);
        word.chars().all(char::is_alphabetic) && word.chars().count() <= 2 && !is_known
    };
    Heading::new(remark).words.iter().any(is_unknown_abbreviation)
        || heading.words.iter().any(|word| starts_with_any(word, &SOUTH_OR_WEST_PREFIXES))
}
