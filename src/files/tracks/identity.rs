//! Tells one ship from another, and a ship from other AIS stations.

use std::ops::RangeInclusive;

/// Prefixes that give the type of a ship, without their punctuation. For example, "M/V" stands for motor vessel.
const TYPE_PREFIXES: [&str; 11] = ["mv", "mt", "ms", "my", "sv", "sy", "fv", "rv", "ss", "мв", "тх"];
/// Words that stand where an id should be, and mean "not known" or "as above".
const PLACEHOLDERS: &[&str] = &["na", "nan", "null", "none", "nil", "unknown", "do", "ditto", "same", "idem"];
/// The maritime identification digits (MID) that are allotted to States.
const ALLOTTED_MIDS: RangeInclusive<u32> = 201..=775;
const MAX_TYPING_ERRORS: usize = 2;
/// A name with fewer characters is not taken as the short form of another, because it is part of too many names.
const MIN_SHORT_FORM_CHARS: usize = 4;

/// How surely a different id means a different ship.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum IdReliability {
    /// The file names no ship, or only something like a trip, a layer or a day.
    #[default]
    Label,
    /// The ship's name, which may be spelt in several ways.
    Name,
    /// A call sign, an IMO number or another number.
    Code,
    /// A Maritime Mobile Service Identity, as AIS sends it.
    Mmsi,
}

/// Normalises an id, so that all its spellings give one key: "M/V Grey Auk", "MV GREY AUK" and "Grey-Auk" do.
pub fn ship_key(id: &str) -> String {
    let lowercase = id.trim().to_lowercase();
    if !lowercase.contains(char::is_alphabetic) {
        return lowercase;
    }
    if let Some(imo_number) = lowercase.strip_prefix("imo").map(str::trim_start)
        && imo_number.parse::<u32>().is_ok()
    {
        return imo_number.to_owned();
    }
    let words: Vec<_> = lowercase.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let mut key = String::new();
    for word in without_type_prefix(&words) {
        // Numbers stay apart, because "A 1-11" is not "A 11-1".
        if key.ends_with(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_digit()) {
            key.push(' ');
        }
        key += word;
    }
    key
}

/// Drops a type prefix of one word ("mv") or two ("m", "v"), unless it is the whole name.
fn without_type_prefix<'a>(words: &'a [&'a str]) -> &'a [&'a str] {
    for word_count in 1..=2 {
        if word_count < words.len() && TYPE_PREFIXES.contains(&words[..word_count].concat().as_str()) {
            return &words[word_count..];
        }
    }
    words
}

/// Whether a key only says that the ship is not known, or is the same as above.
pub fn is_placeholder(key: &str) -> bool {
    key.chars().all(|c| c == '0' || !c.is_alphanumeric()) || PLACEHOLDERS.contains(&key)
}

/// Whether two keys may be one name, shortened or mistyped. Typing errors are counted as the optimal string alignment
/// distance, which is an edit distance that allows two neighbouring letters to be swapped.
pub fn are_similar_names(a: &str, b: &str) -> bool {
    is_short_form(b, a) || is_short_form(a, b) || strsim::osa_distance(a, b) <= MAX_TYPING_ERRORS
}

fn is_short_form(part: &str, whole: &str) -> bool {
    part.chars().count() >= MIN_SHORT_FORM_CHARS && whole.contains(part)
}

/// A kind of AIS station that is not a ship, by the form of its MMSI (Rec. ITU-R M.585).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NonShipStation {
    /// The MMSI has the form 00MIDxxxx.
    CoastStation,
    /// The MMSI has the form 99MIDxxxx.
    AidToNavigation,
    /// The MMSI has the form 111MIDxxx.
    SearchAircraft,
    /// The MMSI starts with 970, 972 or 974.
    DistressBeacon,
}

impl NonShipStation {
    /// Returns `None` for the MMSI of a ship, and for text that is not a number.
    pub fn from_mmsi(mmsi: &str) -> Option<Self> {
        let number: u32 = mmsi.parse().ok()?;
        let first_two_digits = number / 10_000_000;
        let first_three_digits = number / 1_000_000;
        let ends_in_mid = |digits: u32| ALLOTTED_MIDS.contains(&(digits % 1000));
        match (first_two_digits, first_three_digits) {
            (0, _) if ends_in_mid(number / 10_000) => Some(Self::CoastStation),
            (99, _) if ends_in_mid(number / 10_000) => Some(Self::AidToNavigation),
            (_, 111) if ends_in_mid(number / 1000) => Some(Self::SearchAircraft),
            (_, 970 | 972 | 974) => Some(Self::DistressBeacon),
            _ => None,
        }
    }
}
