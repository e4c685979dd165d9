//! What a coordinate's heading says of the side on which its values lie, as "Lon (°W)" and "Lat (south negative)" do.

use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::files::table::Heading;

/// The starts of words for a sign.
const NEGATIVE: [&str; 6] = ["neg", "nég", "minus", "moins", "отриц", "минус"];
const POSITIVE: [&str; 4] = ["positiv", "positif", "plus", "положит"];
/// The starts of other words for south and west, such as "westerly".
const SOUTH_OR_WEST: [&str; 10] = ["south", "süd", "merid", "austr", "южн", "west", "occid", "ocid", "запад", "väst"];
/// Short words that may follow a coordinate's name, and are no hemisphere.
const ABBREVIATIONS: &str = "d m s dd dm mm ss dr gr x y ш д гр 度";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadingSide {
    Unstated,
    /// North or east is positive, as usual.
    Usual,
    /// It names south or west alone, so the values should have no sign.
    SouthOrWest,
    /// It says that south or west is positive.
    Reversed,
    Unclear,
}

/// A hemisphere or a sign, and whether it is the negative one.
#[derive(Clone, Copy)]
enum Token {
    Side(bool),
    Sign(bool),
}

/// `other` is the other coordinate's heading. A letter that both have is no hemisphere, as in "Lat (d m s)".
pub fn heading_side(heading: &Heading, other: &Heading, axis: usize, letter_o: LetterO) -> HeadingSide {
    let tokens = tokens(heading, other, axis, letter_o);
    let sides = || {
        tokens.iter().filter_map(|token| if let Token::Side(is_negative) = token { Some(*is_negative) } else { None })
    };
    if sides().next().is_none() {
        return if has_unknown_side(heading, other) { HeadingSide::Unclear } else { HeadingSide::Unstated };
    } else if sides().count() == tokens.len() {
        return if sides().all(|is_negative| is_negative) {
            HeadingSide::SouthOrWest
        } else if sides().any(|is_negative| is_negative) && !heading.text.contains(['/', '-', '|']) {
            // One of the two is some other word, as "в" is in "Долгота в градусах (з.д.)".
            HeadingSide::Unclear
        } else {
            HeadingSide::Usual
        };
    }
    let of_pair = |pair: &[Token]| match pair {
        [Token::Side(side), Token::Sign(sign)] | [Token::Sign(sign), Token::Side(side)] if side == sign => {
            HeadingSide::Usual
        }
        [Token::Side(_), Token::Sign(_)] | [Token::Sign(_), Token::Side(_)] => HeadingSide::Reversed,
        _ => HeadingSide::Unclear,
    };
    tokens
        .chunks(2)
        .map(of_pair)
        .reduce(|a, b| if a == b { a } else { HeadingSide::Unclear })
        .unwrap_or(HeadingSide::Unclear)
}

fn tokens(heading: &Heading, other: &Heading, axis: usize, letter_o: LetterO) -> Vec<Token> {
    let mut tokens = Vec::new();
    for word in Heading::new(&with_signs_spelt_out(&heading.text)).words {
        let starts_so = |starts: &[&str]| starts.iter().any(|start| word.starts_with(start));
        // Chinese has no spaces, so the side may be part of a longer word.
        let in_word = || [["北", "南"], ["东", "西"]][axis].iter().position(|side| word.contains(side));
        match Hemisphere::read(&word).filter(|side| side.axis() == axis && !other.words.contains(&word)) {
            Some(side) => tokens.push(Token::Side(side.is_negative(letter_o))),
            None if starts_so(&NEGATIVE) => tokens.push(Token::Sign(true)),
            None if starts_so(&POSITIVE) => tokens.push(Token::Sign(false)),
            None => tokens.extend(in_word().map(|side| Token::Side(side == 1))),
        }
        tokens.extend(word.find(['负', '正']).map(|at| Token::Sign(word[at..].starts_with('负'))));
    }
    tokens
}

/// A dash between two words, as in "Lon-W" or "E-W", is no sign.
fn with_signs_spelt_out(text: &str) -> String {
    let mut spelt = String::new();
    for (at, c) in text.char_indices() {
        let joins_words = || {
            text[..at].trim_end().ends_with(char::is_alphanumeric)
                && text[at + c.len_utf8()..].trim_start().starts_with(char::is_alphanumeric)
        };
        // As in "-180 to +180".
        let starts_number = || text[at + c.len_utf8()..].starts_with(|next: char| next.is_ascii_digit());
        match c {
            '-' | '−' | '+' if starts_number() => spelt.push(' '),
            '-' | '−' if !joins_words() => spelt += " minus ",
            '<' => spelt += " minus ",
            '+' | '>' => spelt += " plus ",
            _ => spelt.push(c),
        }
    }
    spelt
}

/// Whether it has a word like "westerly", or an unknown abbreviation where "(°W)" would stand.
fn has_unknown_side(heading: &Heading, other: &Heading) -> bool {
    let remark = Heading::new(heading.text.split_once(['(', '[', '°']).unwrap_or_default().1);
    let is_unknown_abbreviation = |word: &String| {
        let is_known = ABBREVIATIONS.split(' ').any(|known| known == word) || other.words.contains(word);
        word.chars().all(char::is_alphabetic) && word.chars().count() <= 2 && !is_known
    };
    let is_like_side = |word: &String| SOUTH_OR_WEST.iter().any(|start| word.starts_with(start));
    remark.words.iter().any(is_unknown_abbreviation) || heading.words.iter().any(is_like_side)
}
