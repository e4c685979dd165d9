//! Parses latitudes and longitudes: decimal degrees, degrees and minutes, or degrees, minutes and seconds.

use super::hemisphere::{Hemisphere, LetterO};
use super::number::MINUS_SIGNS;
use crate::base::locale::Language;
use crate::base::units::{LatLon, wrap_deg};

/// A longer text is not tried as a coordinate or a position.
const MAX_BYTES: usize = 140;
/// The symbols that may follow degrees, minutes or seconds.
const UNIT_MARKS: &str = "°º˚'′’‘´\"″”“:度分秒";
const UNIT_WORDS: [&str; 9] = ["deg", "min", "sec", "град", "мин", "сек", "درجة", "دقيقة", "ثانية"];
/// The languages of the page in which O is typed for west.
const O_IS_WEST_IN: [&str; 2] = ["fr", "es"];

/// The kind of coordinate that is expected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Latitude,
    Longitude,
    /// A satellite's longitude. It may be up to 360°, because orbital positions are often counted east all the way
    /// round.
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
    /// The value is too large for its axis.
    BeyondGlobe,
    /// The minutes or the seconds are 60 or more.
    OverSixty,
    /// The hemisphere belongs to the other axis, or is a letter O whose meaning is unknown.
    WrongHemisphere,
    /// The sign contradicts the hemisphere, as in "-36 N".
    SignAgainstHemisphere,
}

/// The parts of a coordinate as it was written.
#[derive(Clone, Debug, Default)]
pub struct ParsedCoordinate {
    /// 1 if the coordinate is written with a plus sign, and −1 if it is written with a minus sign.
    pub sign: Option<f64>,
    pub hemisphere: Option<Hemisphere>,
    /// The degrees, followed by the minutes and the seconds if they are given.
    numbers: Vec<String>,
}

fn is_word_char(c: char) -> bool {
    c.is_alphabetic() && !UNIT_MARKS.contains(c)
}

/// The length in bytes of the longest start of `text` whose characters all satisfy `predicate`.
fn prefix_length(text: &str, predicate: impl Fn(char) -> bool) -> usize {
    text.find(|c| !predicate(c)).unwrap_or(text.len())
}

/// Extends the `length` of a word at the start of `text` over the full stop of an abbreviation, if one follows.
fn length_with_full_stop(text: &str, length: usize) -> usize {
    if text[length..].starts_with('.') { length + 1 } else { length }
}

/// The hemisphere at the start of some text, with its length in bytes.
fn leading_hemisphere(text: &str) -> Option<(Hemisphere, usize)> {
    let first_word_end = prefix_length(text, is_word_char);
    let second_word_start = first_word_end + prefix_length(&text[first_word_end..], |c| c == '.' || c == ' ');
    let second_word_end = second_word_start + prefix_length(&text[second_word_start..], is_word_char);
    // Russian writes a hemisphere in two words, such as "с. ш.".
    let may_be_two_words = second_word_end > second_word_start && !text[..first_word_end].is_ascii();
    if may_be_two_words && let Some(hemisphere) = Hemisphere::parse(&text[..second_word_end]) {
        return Some((hemisphere, length_with_full_stop(text, second_word_end)));
    }
    let hemisphere = Hemisphere::parse(&text[..first_word_end])?;
    Some((hemisphere, length_with_full_stop(text, first_word_end)))
}

/// Collects the parts of a coordinate, one token at a time.
///
/// Each `read_` method takes the text from the start of its token onward. It returns the token's length in bytes, or
/// `None` if a coordinate cannot have that token there.
#[derive(Default)]
struct CoordinateParser {
    coordinate: ParsedCoordinate,
    /// Whether the minutes were marked with "m". In "36d24m30s", the last letter then means seconds and not south.
    has_minutes_letter: bool,
    /// Whether a hemisphere has followed the numbers, after which no more numbers may come.
    has_trailing_hemisphere: bool,
}

impl CoordinateParser {
    fn read_number(&mut self, rest: &str) -> Option<usize> {
        let length = prefix_length(rest, |c| c.is_ascii_digit() || c == '.' || c == ',');
        let number = &rest[..length];
        if self.has_trailing_hemisphere || number.ends_with(',') {
            return None;
        }
        self.coordinate.numbers.push(number.replace(',', "."));
        Some(length)
    }

    /// Reads the name of a unit or of a hemisphere.
    fn read_word(&mut self, rest: &str, follows_digit: bool) -> Option<usize> {
        let length = prefix_length(rest, is_word_char);
        let number_count = self.coordinate.numbers.len();
        match rest[..length].to_lowercase().as_str() {
            word if UNIT_WORDS.contains(&word) => Some(length_with_full_stop(rest, length)),
            // Anywhere but right after the degrees, "D" is a hemisphere in Turkish or Hungarian.
            "d" if number_count == 1 && (follows_digit || length < rest.len()) => Some(length),
            "m" => {
                self.has_minutes_letter = true;
                Some(length)
            }
            "s" if self.has_minutes_letter && number_count == 3 => {
                self.has_minutes_letter = false;
                Some(length)
            }
            _ => self.read_hemisphere(rest),
        }
    }

    fn read_hemisphere(&mut self, rest: &str) -> Option<usize> {
        if self.coordinate.hemisphere.is_some() {
            return None;
        }
        let (hemisphere, length) = leading_hemisphere(rest)?;
        self.coordinate.hemisphere = Some(hemisphere);
        self.has_trailing_hemisphere = !self.coordinate.numbers.is_empty();
        Some(length)
    }

    /// Reads a sign, or a character that stands between the parts. `symbol` is the first character of `rest`.
    fn read_symbol(&mut self, symbol: char, rest: &str, follows_digit: bool) -> Option<usize> {
        let expects_sign = self.coordinate.numbers.is_empty() && self.coordinate.sign.is_none();
        if expects_sign && (symbol == '+' || MINUS_SIGNS.contains(&symbol)) {
            self.coordinate.sign = Some(if symbol == '+' { 1.0 } else { -1.0 });
            return Some(symbol.len_utf8());
        }
        // "36-24.5N" has a dash between its parts; "36 -24" is two numbers, and "36-" may be negative.
        let is_dash_between_parts =
            symbol == '-' && follows_digit && rest[1..].starts_with(|c: char| c.is_ascii_digit());
        let is_separator = is_dash_between_parts || symbol.is_whitespace() || UNIT_MARKS.contains(symbol);
        is_separator.then_some(symbol.len_utf8())
    }
}

impl ParsedCoordinate {
    /// Splits a coordinate into its parts. Returns `None` unless all of the text is one coordinate.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.len() > MAX_BYTES {
            return None;
        }
        let mut parser = CoordinateParser::default();
        let mut offset = 0;
        while let Some(c) = text[offset..].chars().next() {
            let (before, rest) = text.split_at(offset);
            let follows_digit = before.ends_with(|c: char| c.is_ascii_digit());
            offset += if c.is_ascii_digit() || c == '.' {
                parser.read_number(rest)?
            } else if is_word_char(c) {
                parser.read_word(rest, follows_digit)?
            } else {
                parser.read_symbol(c, rest, follows_digit)?
            };
        }
        let coordinate = parser.coordinate;
        (1..=3).contains(&coordinate.numbers.len()).then_some(coordinate)
    }

    /// The coordinate in degrees north or east. The letter O is refused unless `letter_o` gives its meaning.
    pub fn to_degrees(&self, axis: Axis, letter_o: Option<LetterO>) -> Result<f64, CoordinateError> {
        let magnitude_deg = self.magnitude_deg()?;
        let sign = match (self.sign, self.hemisphere_sign(axis, letter_o)?) {
            (Some(written), Some(implied)) if written != implied => return Err(CoordinateError::SignAgainstHemisphere),
            (Some(sign), _) | (None, Some(sign)) => sign,
            (None, None) => 1.0,
        };
        check_range_and_wrap(sign * magnitude_deg, axis)
    }

    /// The sum of the degrees, minutes and seconds, without a sign.
    fn magnitude_deg(&self) -> Result<f64, CoordinateError> {
        let mut numbers: Vec<_> = self.numbers.iter().map(String::as_str).collect();
        // "3624.5N" is degrees and minutes run together.
        if let [packed] = numbers[..]
            && self.hemisphere.is_some()
        {
            let whole_digits = packed.find('.').unwrap_or(packed.len());
            if matches!(whole_digits, 4 | 5) {
                let (degrees, minutes) = packed.split_at(whole_digits - 2);
                numbers = vec![degrees, minutes];
            }
        }
        // Only the last number may have decimals.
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
        Ok(parts.iter().rev().fold(0.0, |smaller_parts, part| part + smaller_parts / 60.0))
    }

    /// The sign that the hemisphere implies, 1 or −1, or `None` if no hemisphere is written.
    fn hemisphere_sign(&self, axis: Axis, letter_o: Option<LetterO>) -> Result<Option<f64>, CoordinateError> {
        let Some(hemisphere) = self.hemisphere else { return Ok(None) };
        let is_ambiguous = hemisphere == Hemisphere::LetterO && letter_o.is_none();
        let is_north_or_south = hemisphere.axis_index() == 0;
        if is_ambiguous || is_north_or_south != (axis == Axis::Latitude) {
            return Err(CoordinateError::WrongHemisphere);
        }
        Ok(Some(if hemisphere.is_negative(letter_o.unwrap_or_default()) { -1.0 } else { 1.0 }))
    }
}

/// Refuses a coordinate that is too large for its axis, and brings an orbital longitude within ±180°.
fn check_range_and_wrap(deg: f64, axis: Axis) -> Result<f64, CoordinateError> {
    if deg.abs() <= axis.max_deg() { Ok(wrap_deg(deg)) } else { Err(CoordinateError::BeyondGlobe) }
}

/// Parses one coordinate in any notation, to degrees north or east.
pub fn parse_coordinate(text: &str, axis: Axis, letter_o: Option<LetterO>) -> Result<f64, CoordinateError> {
    match text.trim().parse::<f64>() {
        Ok(deg) if deg.is_finite() => check_range_and_wrap(deg, axis),
        _ => ParsedCoordinate::parse(text).ok_or(CoordinateError::Unreadable)?.to_degrees(axis, letter_o),
    }
}

/// What the letter O means when it is typed into the page, or `None` if the language in use does not settle that.
pub fn typed_letter_o() -> Option<LetterO> {
    O_IS_WEST_IN.contains(&Language::present().code()).then_some(LetterO::West)
}

/// Parses one coordinate that the user typed. The error tells the user what to type.
pub fn parse_typed_coordinate(typed: &str, axis: Axis) -> Result<f64, String> {
    let (letters, example) = match axis {
        Axis::Latitude => ("N or S", "36.4 or 36° 24′ N"),
        Axis::Longitude => ("E or W", "−14.6 or 14° 36′ W"),
        Axis::OrbitLongitude => ("E or W", "34.5 W"),
    };
    parse_coordinate(typed, axis, typed_letter_o()).map_err(|error| match error {
        CoordinateError::Unreadable => t!("problem-not-a-coordinate", example),
        CoordinateError::BeyondGlobe => t!("problem-beyond-globe", max = axis.max_deg()),
        CoordinateError::OverSixty => t!("problem-over-sixty").into(),
        CoordinateError::WrongHemisphere => t!("problem-wrong-hemisphere", letters),
        CoordinateError::SignAgainstHemisphere => t!("problem-sign-against-hemisphere").into(),
    })
}

/// Splits a position into its latitude and longitude, as they were written.
///
/// The text has the latitude first unless the hemispheres say otherwise. Returns `None` if there is no way to split
/// the text, or more than one.
pub fn split_lat_lon(text: &str) -> Option<[&str; 2]> {
    let text = text.trim().trim_matches(['(', ')', '[', ']']);
    if text.len() > MAX_BYTES {
        return None;
    }
    let mut pairs = Vec::new();
    for (index, c) in text.char_indices() {
        let is_word_boundary = is_word_char(c) != text[..index].ends_with(is_word_char);
        if (is_pair_separator(c) || is_word_boundary)
            && let Some(pair) = split_pair_at(text, index)
        {
            pairs.push(pair);
        }
    }
    // Separators that stand together all give the same pair.
    pairs.dedup();
    if let [only] = pairs[..] { Some(only) } else { None }
}

fn is_pair_separator(c: char) -> bool {
    c.is_whitespace() || ",;/،".contains(c)
}

/// The latitude and longitude on the two sides of `index`, if both are valid and are written in the same notation.
fn split_pair_at(text: &str, index: usize) -> Option<[&str; 2]> {
    let first_text = text[..index].trim_matches(is_pair_separator);
    let second_text = text[index..].trim_matches(is_pair_separator);
    let first = ParsedCoordinate::parse(first_text)?;
    let second = ParsedCoordinate::parse(second_text)?;
    if first.numbers.len() != second.numbers.len() || first.hemisphere.is_some() != second.hemisphere.is_some() {
        return None;
    }
    let starts_with_longitude = first.hemisphere.is_some_and(|hemisphere| hemisphere.axis_index() == 1);
    let pair = if starts_with_longitude { [second_text, first_text] } else { [first_text, second_text] };
    let is_valid = parse_lat_lon(pair, Some(LetterO::default())).is_some();
    is_valid.then_some(pair)
}

/// Parses a position from the texts of its latitude and its longitude.
pub fn parse_lat_lon([lat, lon]: [&str; 2], letter_o: Option<LetterO>) -> Option<LatLon> {
    let lat_deg = parse_coordinate(lat, Axis::Latitude, letter_o).ok()?;
    let lon_deg = parse_coordinate(lon, Axis::Longitude, letter_o).ok()?;
    LatLon::new(lat_deg, lon_deg)
}

/// Parses a position that the user typed as one text.
pub fn parse_typed_position(typed: &str) -> Option<LatLon> {
    parse_lat_lon(split_lat_lon(typed)?, typed_letter_o())
}
