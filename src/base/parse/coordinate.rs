//! Latitudes and longitudes: decimal degrees, degrees and minutes, or degrees, minutes and seconds.

use super::hemisphere::{Hemisphere, LetterO};
use super::number::MINUS_SIGNS;
use crate::base::locale::Language;
use crate::base::units::{LatLon, wrap_deg};

const MAX_BYTES: usize = 140;
const MARKS: &str = "°º˚'′’‘´\"″”“:度分秒";
const UNIT_WORDS: [&str; 9] = ["deg", "min", "sec", "град", "мин", "сек", "درجة", "دقيقة", "ثانية"];
/// The languages of the page in which O is typed for west.
const O_IS_WEST_IN: [&str; 2] = ["fr", "es"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Latitude,
    Longitude,
    /// Orbital positions are often counted east all the way round.
    OrbitLongitude,
}

impl Axis {
    fn max_deg(self) -> f64 {
        match self {
            Self::Latitude => LatLon::MAX_LAT_DEG,
            Self::Longitude => LatLon::MAX_LON_DEG,
            Self::OrbitLongitude => 2.0 * LatLon::MAX_LON_DEG,
        }
    }
}

/// Why some text is not a coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CoordinateError {
    Unreadable,
    BeyondGlobe,
    OverSixty,
    WrongHemisphere,
    SignAgainstHemisphere,
}

/// The parts of a coordinate as it was written.
#[derive(Clone, Debug, Default)]
pub struct ParsedCoordinate {
    /// 1 or −1, if it has a plus or a minus.
    pub sign: Option<f64>,
    pub hemisphere: Option<Hemisphere>,
    /// Degrees, and perhaps minutes and seconds.
    numbers: Vec<String>,
}

fn is_in_word(c: char) -> bool {
    c.is_alphabetic() && !MARKS.contains(c)
}

fn length_of(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// The hemisphere at the start of some text, with its length. Russian writes it in two words, such as "с. ш.".
fn leading_hemisphere(text: &str) -> Option<(Hemisphere, usize)> {
    let first = length_of(text, is_in_word);
    let gap = first + length_of(&text[first..], |c| c == '.' || c == ' ');
    let second = gap + length_of(&text[gap..], is_in_word);
    let lengths = if second > gap && !text[..first].is_ascii() { [second, first] } else { [first; 2] };
    let (hemisphere, length) = lengths.into_iter().find_map(|end| Some((Hemisphere::read(&text[..end])?, end)))?;
    Some((hemisphere, length + usize::from(text[length..].starts_with('.'))))
}

impl ParsedCoordinate {
    /// `None` unless all of the text is one coordinate.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.len() > MAX_BYTES {
            return None;
        }
        let mut written = Self::default();
        let mut rest = text;
        // In "36d24m30s" the last letter means seconds, not south.
        let mut counts_in_letters = false;
        let mut has_ended = false;
        while let Some(c) = rest.chars().next() {
            let follows_digit = text[..text.len() - rest.len()].ends_with(|c: char| c.is_ascii_digit());
            let mut length = c.len_utf8();
            if c.is_ascii_digit() || c == '.' {
                length = length_of(rest, |c| c.is_ascii_digit() || c == '.' || c == ',');
                if has_ended || rest[..length].ends_with(',') {
                    return None;
                }
                written.numbers.push(rest[..length].replace(',', "."));
            } else if is_in_word(c) {
                length = length_of(rest, is_in_word);
                match rest[..length].to_lowercase().as_str() {
                    word if UNIT_WORDS.contains(&word) => length += usize::from(rest[length..].starts_with('.')),
                    // Anywhere but right after the degrees, "D" is a hemisphere in Turkish or Hungarian.
                    "d" if written.numbers.len() == 1 && (follows_digit || length < rest.len()) => {}
                    "m" => counts_in_letters = true,
                    "s" if counts_in_letters && written.numbers.len() == 3 => counts_in_letters = false,
                    _ if written.hemisphere.is_some() => return None,
                    _ => {
                        let (hemisphere, word_length) = leading_hemisphere(rest)?;
                        written.hemisphere = Some(hemisphere);
                        has_ended = !written.numbers.is_empty();
                        length = word_length;
                    }
                }
            } else if written.numbers.is_empty() && written.sign.is_none() && (c == '+' || MINUS_SIGNS.contains(&c)) {
                written.sign = Some(if c == '+' { 1.0 } else { -1.0 });
            } else {
                // "36-24.5N" has a dash between its parts; "36 -24" is two numbers, and "36-" may be negative.
                let joins = c == '-' && follows_digit && rest[1..].starts_with(|c: char| c.is_ascii_digit());
                if !(joins || c.is_whitespace() || MARKS.contains(c)) {
                    return None;
                }
            }
            rest = &rest[length..];
        }
        (1..=3).contains(&written.numbers.len()).then_some(written)
    }

    /// In degrees north or east. The letter O is refused unless its meaning is given.
    pub fn degrees(&self, axis: Axis, letter_o: Option<LetterO>) -> Result<f64, CoordinateError> {
        let mut numbers: Vec<_> = self.numbers.iter().map(String::as_str).collect();
        // "3624.5N" is degrees and minutes run together.
        if let (&[packed], Some(_)) = (numbers.as_slice(), self.hemisphere)
            && let whole @ 4..=5 = packed.find('.').unwrap_or(packed.len())
        {
            numbers = vec![&packed[..whole - 2], &packed[whole - 2..]];
        }
        if numbers[..numbers.len() - 1].iter().any(|number| number.contains('.')) {
            return Err(CoordinateError::Unreadable);
        }
        let parts: Vec<f64> = numbers
            .iter()
            .map(|number| number.parse().map_err(|_| CoordinateError::Unreadable))
            .collect::<Result<_, _>>()?;
        if parts[1..].iter().any(|part| *part >= 60.0) {
            return Err(CoordinateError::OverSixty);
        }
        let by_hemisphere = match self.hemisphere {
            None => None,
            Some(Hemisphere::LetterO) if letter_o.is_none() => return Err(CoordinateError::WrongHemisphere),
            Some(hemisphere) if (hemisphere.axis() == 0) != (axis == Axis::Latitude) => {
                return Err(CoordinateError::WrongHemisphere);
            }
            Some(hemisphere) if hemisphere.is_negative(letter_o.unwrap_or_default()) => Some(-1.0),
            Some(_) => Some(1.0),
        };
        if self.sign.zip(by_hemisphere).is_some_and(|(a, b)| a != b) {
            return Err(CoordinateError::SignAgainstHemisphere);
        }
        let size_deg = parts.iter().rev().fold(0.0, |finer, part| part + finer / 60.0);
        on_globe(self.sign.or(by_hemisphere).unwrap_or(1.0) * size_deg, axis)
    }
}

fn on_globe(deg: f64, axis: Axis) -> Result<f64, CoordinateError> {
    if deg.abs() <= axis.max_deg() { Ok(wrap_deg(deg)) } else { Err(CoordinateError::BeyondGlobe) }
}

pub fn parse_coordinate(text: &str, axis: Axis, letter_o: Option<LetterO>) -> Result<f64, CoordinateError> {
    match text.trim().parse::<f64>() {
        Ok(deg) if deg.is_finite() => on_globe(deg, axis),
        _ => ParsedCoordinate::parse(text).ok_or(CoordinateError::Unreadable)?.degrees(axis, letter_o),
    }
}

/// What O means when it is typed into the page in its present language.
pub fn typed_letter_o() -> Option<LetterO> {
    O_IS_WEST_IN.contains(&Language::present().code()).then_some(LetterO::West)
}

/// Reads one typed coordinate, or says what to type.
pub fn read_coordinate(typed: &str, axis: Axis) -> Result<f64, String> {
    let (letters, example) = match axis {
        Axis::Latitude => ("N or S", "36.4 or 36° 24′ N"),
        Axis::Longitude => ("E or W", "−14.6 or 14° 36′ W"),
        Axis::OrbitLongitude => ("E or W", "34.5 W"),
    };
    parse_coordinate(typed, axis, typed_letter_o()).map_err(|fault| match fault {
        CoordinateError::Unreadable => t!("problem-not-a-coordinate", example),
        CoordinateError::BeyondGlobe => t!("problem-beyond-globe", max = axis.max_deg()),
        CoordinateError::OverSixty => t!("problem-over-sixty").into(),
        CoordinateError::WrongHemisphere => t!("problem-wrong-hemisphere", letters),
        CoordinateError::SignAgainstHemisphere => t!("problem-sign-against-hemisphere").into(),
    })
}

/// Splits a position into its latitude and longitude, as they were written. The latitude comes first unless the
/// hemispheres say otherwise. `None` if there is no way to split it, or more than one.
pub fn split_pair(text: &str) -> Option<[&str; 2]> {
    let is_separator = |c: char| c.is_whitespace() || ",;/،".contains(c);
    let text = text.trim().trim_matches(['(', ')', '[', ']']);
    if text.len() > MAX_BYTES {
        return None;
    }
    let can_split = |&(at, c): &(usize, char)| is_separator(c) || is_in_word(c) != text[..at].ends_with(is_in_word);
    let pair_at = |(at, _): (usize, char)| {
        let [first, second] = [&text[..at], &text[at..]].map(|half| half.trim_matches(is_separator));
        let (a, b) = (ParsedCoordinate::parse(first)?, ParsedCoordinate::parse(second)?);
        let is_alike = a.numbers.len() == b.numbers.len() && a.hemisphere.is_some() == b.hemisphere.is_some();
        let starts_with_longitude = a.hemisphere.is_some_and(|hemisphere| hemisphere.axis() == 1);
        let pair = if starts_with_longitude { [second, first] } else { [first, second] };
        (is_alike && parse_both(pair, Some(LetterO::default())).is_some()).then_some(pair)
    };
    let mut pairs: Vec<_> = text.char_indices().filter(can_split).filter_map(pair_at).collect();
    pairs.dedup();
    if let [only] = pairs[..] { Some(only) } else { None }
}

pub fn parse_both([lat, lon]: [&str; 2], letter_o: Option<LetterO>) -> Option<LatLon> {
    let lat_deg = parse_coordinate(lat, Axis::Latitude, letter_o).ok()?;
    LatLon::new(lat_deg, parse_coordinate(lon, Axis::Longitude, letter_o).ok()?)
}

/// A typed position.
pub fn read_pair(typed: &str) -> Option<LatLon> {
    parse_both(split_pair(typed)?, typed_letter_o())
}
