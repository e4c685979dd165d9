//! What tells one ship from another, and a ship from other AIS stations.

use std::ops::RangeInclusive;

/// Such as "M/V" for motor vessel, without its marks.
const TYPE_PREFIXES: [&str; 11] = ["mv", "mt", "ms", "my", "sv", "sy", "fv", "rv", "ss", "мв", "тх"];
/// The maritime identification digits that are allotted to States.
const COUNTRY_DIGITS: RangeInclusive<u32> = 201..=775;
const MOST_TYPING_ERRORS: usize = 2;
/// A shorter name is part of too many others.
const LEAST_CONTAINED_CHARS: usize = 4;

/// How surely a different id means a different ship.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum IdReliability {
    /// The file names no ship, or only something like a trip, a layer or a day.
    #[default]
    Label,
    /// It may be spelt in several ways.
    Name,
    /// A call sign, an IMO number or another number.
    Code,
    Mmsi,
}

/// One key for all the ways to write an id: "M/V Grey Auk", "MV GREY AUK" and "Grey-Auk" have the same.
pub fn ship_key(id: &str) -> String {
    let lower = id.trim().to_lowercase();
    if !lower.contains(char::is_alphabetic) {
        return lower;
    }
    if let Some(number) = lower.strip_prefix("imo").map(str::trim_start).filter(|rest| rest.parse::<u32>().is_ok()) {
        return number.to_owned();
    }
    let words: Vec<_> = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_prefix = |count: &usize| *count < words.len() && TYPE_PREFIXES.contains(&words[..*count].concat().as_str());
    let mut key = String::new();
    for word in &words[[1, 2].into_iter().find(is_prefix).unwrap_or(0)..] {
        // "A 1-11" is not "A 11-1".
        if key.ends_with(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_digit()) {
            key.push(' ');
        }
        key += word;
    }
    key
}

/// Whether an id only says that the ship is not known, or is the same as above.
pub fn is_placeholder(key: &str) -> bool {
    const PLACEHOLDERS: &str = "na nan null none nil unknown do ditto same idem";
    key.chars().all(|c| c == '0' || !c.is_alphanumeric()) || PLACEHOLDERS.split(' ').any(|word| word == key)
}

/// Whether two keys may be one name, mistyped or shortened.
pub fn are_alike(a: &str, b: &str) -> bool {
    let contains = |whole: &str, part: &str| part.chars().count() >= LEAST_CONTAINED_CHARS && whole.contains(part);
    contains(a, b) || contains(b, a) || strsim::osa_distance(a, b) <= MOST_TYPING_ERRORS
}

/// A station that is no ship, by the form of its MMSI (Rec. ITU-R M.585).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NonShipStation {
    CoastStation,
    AidToNavigation,
    SearchAircraft,
    DistressBeacon,
}

impl NonShipStation {
    pub fn of(mmsi: &str) -> Option<Self> {
        let number: u32 = mmsi.parse().ok()?;
        let has_country = |digits: u32| COUNTRY_DIGITS.contains(&(digits % 1000));
        match (number / 10_000_000, number / 1_000_000) {
            (0, _) if has_country(number / 10_000) => Some(Self::CoastStation),
            (99, _) if has_country(number / 10_000) => Some(Self::AidToNavigation),
            (_, 111) if has_country(number / 1000) => Some(Self::SearchAircraft),
            (_, 970 | 972 | 974) => Some(Self::DistressBeacon),
            _ => None,
        }
    }
}
