//! Parses dates and times as files and people write them. A time with no zone is UTC.

mod scanner;

use super::number::parse_number;
use crate::base::time::{MS_PER_DAY, Period, Timestamp};
use scanner::Scanner;
use serde::Serialize;

/// The names of each month in English, French, German, Spanish, Italian, Portuguese and Dutch. A name may be shortened
/// to as few as three letters.
const MONTHS: [&str; 12] = [
    "january janvier januar enero gennaio janeiro januari",
    "february février fevrier februar febrero febbraio fevereiro februari",
    "march mars märz mrz marzo março maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juin juni junio giugno junho",
    "july juillet juli julio luglio julho",
    "august août aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october octobre oktober octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december décembre decembre dezember diciembre dicembre dezembro",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
/// Words that may follow a number in a date and add nothing to it, as in "1st May" or "1 de mayo".
const WORDS_AFTER_DAY: [&str; 5] = ["st", "nd", "rd", "th", "de"];
/// A longer text is not tried as a date.
const MAX_BYTES: usize = 64;

/// The order of the day, the month and the year in a date such as 01/02/03.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    /// Day, month, year: 01/02/03 is 1 February 2003.
    DayFirst,
    /// Month, day, year: 01/02/03 is 2 January 2003.
    MonthFirst,
    /// Year, month, day: 01/02/03 is 3 February 2001.
    YearFirst,
}

impl DateOrder {
    /// Each variant with its name in JSON.
    pub const NAMES: [(&str, Self); 3] =
        [("day_first", Self::DayFirst), ("month_first", Self::MonthFirst), ("year_first", Self::YearFirst)];
}

/// A date as it was written, which may have more than one meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParsedDate {
    /// The midnight that starts a date with only one meaning.
    Known(Timestamp),
    /// A date whose meaning depends on the `DateOrder`. The array has its midnight for each order in which it is valid,
    /// in the order of the variants. The second field is the order that its notation suggests.
    Ambiguous([Option<Timestamp>; 3], DateOrder),
}

/// A time of day, without a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeOfDay {
    /// Milliseconds since midnight. If a zone was written, they are converted to UTC, and may fall outside the day.
    pub ms: i64,
    /// Whether the time is known to be in UTC, because a zone was written or implied.
    pub has_zone: bool,
}

/// A date, with its time of day if one was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParsedTime {
    pub date: ParsedDate,
    pub time_of_day: Option<TimeOfDay>,
}

impl ParsedTime {
    /// Splits an instant into its date and its time of day in UTC.
    pub fn from_instant(time: Timestamp) -> Self {
        let ms = time.0.rem_euclid(MS_PER_DAY);
        Self { date: ParsedDate::Known(Timestamp(time.0 - ms)), time_of_day: Some(TimeOfDay { ms, has_zone: true }) }
    }
}

/// Expands a two-digit year to a year from 1970 to 2069.
pub fn full_year(year: u32) -> u32 {
    year + if year < 70 { 2000 } else { 1900 }
}

/// Parses a Unix time in seconds, milliseconds, microseconds or nanoseconds.
///
/// The unit is the one that puts the time between 1973 and 2128.
pub fn parse_unix_time(text: &str) -> Option<Timestamp> {
    let number = parse_number(text)?;
    for ms_per_unit in [1e3, 1.0, 1e-3, 1e-6] {
        let ms = number * ms_per_unit;
        if (1e11..5e12).contains(&ms) {
            return Some(Timestamp(ms.round() as i64));
        }
    }
    None
}

/// The year from which a spreadsheet counts its days.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DayEpoch {
    #[default]
    Year1900,
    Year1904,
}

/// Parses a spreadsheet's count of days, from about 1970 to 2080.
///
/// Many other numbers are in the same range, so use this only for a column that is known to hold times.
pub fn parse_day_count(text: &str, epoch: DayEpoch) -> Option<ParsedTime> {
    let days_at_1970 = match epoch {
        DayEpoch::Year1900 => 25_569.0,
        DayEpoch::Year1904 => 24_107.0,
    };
    let days = parse_number(text)?;
    if !(25_000.0..65_000.0).contains(&days) {
        return None;
    }
    let seconds = ((days - days_at_1970) * 86_400.0).round() as i64;
    let mut time = ParsedTime::from_instant(Timestamp(seconds * 1000));
    if let Some(time_of_day) = &mut time.time_of_day {
        time_of_day.has_zone = false;
    }
    Some(time)
}

/// Parses a date or a time that has only one meaning. A year of two digits is taken to come last.
pub fn parse_period(text: &str) -> Option<Period> {
    let time = parse_date_time(text)?;
    let midnight = match time.date {
        ParsedDate::Ambiguous([Some(day_first), Some(month_first), _], _) if day_first != month_first => return None,
        ParsedDate::Ambiguous([day_first, month_first, _], _) => day_first.or(month_first)?,
        ParsedDate::Known(midnight) => midnight,
    };
    match time.time_of_day {
        Some(time_of_day) => Some(Period::from_instant(Timestamp(midnight.0 + time_of_day.ms))),
        None => Some(Period::whole_day(midnight)),
    }
}

/// Parses a date, with or without a time of day before or after it, or a Unix time.
pub fn parse_date_time(text: &str) -> Option<ParsedTime> {
    let text = text.trim();
    if text.len() > MAX_BYTES {
        return None;
    }
    // ISO 8601 has a fast path, because logs hold millions of such times.
    if let Some(time) = parse_plain_iso_8601(text) {
        return Some(time);
    }
    if let Some(time) = parse_date_then_time(text) {
        return Some(time);
    }
    if looks_like_unix_time(text)
        && let Some(time) = parse_unix_time(text)
    {
        return Some(ParsedTime::from_instant(time));
    }
    parse_time_then_date(text)
}

/// Parses a date that may be followed by a time of day.
fn parse_date_then_time(text: &str) -> Option<ParsedTime> {
    let mut scanner = Scanner::new(text);
    let date = scanner.read_date()?;
    scanner.skip_any_of(" ,Tt_-@:");
    if scanner.is_at_end() {
        return Some(ParsedTime { date, time_of_day: None });
    }
    let time_of_day = scanner.read_time_of_day()?;
    scanner.is_at_end().then_some(ParsedTime { date, time_of_day: Some(time_of_day) })
}

/// Parses a time of day that has a colon after its hours, followed by a date.
fn parse_time_then_date(text: &str) -> Option<ParsedTime> {
    if !text[count_leading_digits(text)..].starts_with(':') {
        return None;
    }
    let mut scanner = Scanner::new(text);
    let time_of_day = scanner.read_time_of_day()?;
    let date = scanner.read_date()?;
    scanner.is_at_end().then_some(ParsedTime { date, time_of_day: Some(time_of_day) })
}

fn count_leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Whether a text is a number with enough digits to be a Unix time.
fn looks_like_unix_time(text: &str) -> bool {
    const MIN_WHOLE_DIGITS: usize = 9;
    let (whole, rest) = text.split_at(count_leading_digits(text));
    let is_number = match rest.strip_prefix('.') {
        Some(decimals) => decimals.bytes().all(|byte| byte.is_ascii_digit()),
        None => rest.is_empty(),
    };
    (is_number && whole.len() >= MIN_WHOLE_DIGITS) || is_precise_scientific_notation(text)
}

/// Whether a text has an exponent and enough digits for a time, such as "1.7734824e+12".
///
/// A spreadsheet shows such a number with only six digits, which can put the time off by an hour or more.
fn is_precise_scientific_notation(text: &str) -> bool {
    const MIN_MANTISSA_DIGITS: usize = 8;
    let Some((mantissa, _)) = text.split_once(['e', 'E']) else { return false };
    mantissa.bytes().filter(u8::is_ascii_digit).count() >= MIN_MANTISSA_DIGITS
}

/// Parses exactly the form "2026-06-21T06:00:00". A space may replace the "T", and a "Z" may follow.
fn parse_plain_iso_8601(text: &str) -> Option<ParsedTime> {
    let bytes = text.strip_suffix('Z').unwrap_or(text).as_bytes();
    let [b'1' | b'2', _, _, _, b'-', _, _, b'-', _, _, b'T' | b' ', _, _, b':', _, _, b':', _, _] = bytes else {
        return None;
    };
    let two_digits = |index: usize, limit: u32| {
        let tens = u32::from(bytes[index].wrapping_sub(b'0'));
        let ones = u32::from(bytes[index + 1].wrapping_sub(b'0'));
        // If the first byte is no digit, the value is 100 or more, which is beyond every limit.
        let value = 10 * tens + ones;
        (ones < 10 && value < limit).then_some(value)
    };
    let year = 100 * two_digits(0, 100)? + two_digits(2, 100)?;
    let month = two_digits(5, 13)?;
    let day = two_digits(8, 32)?;
    let hours = two_digits(11, 24)?;
    let minutes = two_digits(14, 60)?;
    let seconds = two_digits(17, 60)?;
    let midnight = Timestamp::from_date(year as i32, month, day)?;
    let ms = 1000 * i64::from((hours * 60 + minutes) * 60 + seconds);
    let time_of_day = TimeOfDay { ms, has_zone: text.ends_with('Z') };
    Some(ParsedTime { date: ParsedDate::Known(midnight), time_of_day: Some(time_of_day) })
}

/// Parses a time of day without a date. Its parts may be separated or run together.
pub fn parse_time_of_day(text: &str) -> Option<TimeOfDay> {
    let text = text.trim();
    // A spreadsheet drops the leading zero of "060000".
    let has_lost_zero = matches!(count_leading_digits(text), 3 | 5);
    let padded = if has_lost_zero { ["0", text].concat() } else { text.to_owned() };
    let mut scanner = Scanner::new(&padded);
    let time_of_day = scanner.read_time_of_day()?;
    scanner.is_at_end().then_some(time_of_day)
}

/// Parses a date of six digits, such as 260314.
pub fn parse_packed_date(text: &str) -> Option<ParsedDate> {
    if text.len() != 6 || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    date_in_each_order([&text[..2], &text[2..4], &text[4..]], DateOrder::YearFirst)
}

/// Parses the name of a month to a number from 1 to 12. An abbreviation that fits two months is refused.
pub fn parse_month(text: &str) -> Option<u32> {
    let word = text.to_lowercase();
    let mut matching_months = (1..).zip(MONTHS).filter(|(_, names)| abbreviates_any(names, &word));
    let (month, _) = matching_months.next()?;
    let is_ambiguous = matching_months.next().is_some();
    if is_ambiguous { None } else { Some(month) }
}

/// Whether `word` has at least three bytes and is the start of one of `names`, which are separated by spaces.
fn abbreviates_any(names: &str, word: &str) -> bool {
    word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word))
}

/// The midnight that starts a date. The year is text, because a year of two digits has to be expanded.
fn start_of_day(year_text: &str, month: u32, day: u32) -> Option<Timestamp> {
    let mut year = year_text.parse().ok()?;
    if year_text.len() == 2 {
        year = full_year(year);
    }
    Timestamp::from_date(year.try_into().ok()?, month, day)
}

fn parse_numeric_date(year: &str, month: &str, day: &str) -> Option<Timestamp> {
    start_of_day(year, month.parse().ok()?, day.parse().ok()?)
}

/// The midnight that starts a day of the year. The `ordinal` of 1 January is 1.
pub fn date_from_day_of_year(year: &str, ordinal: u32) -> Option<Timestamp> {
    if !(1..=366).contains(&ordinal) {
        return None;
    }
    let start_of_year = start_of_day(year, 1, 1)?;
    Some(Timestamp(start_of_year.0 + i64::from(ordinal - 1) * MS_PER_DAY))
}

/// Reads three numbers as a date in each `DateOrder`. Returns `None` if they are a date in no order.
fn date_in_each_order([first, second, third]: [&str; 3], likely_order: DateOrder) -> Option<ParsedDate> {
    let day_first = parse_numeric_date(third, second, first);
    let month_first = parse_numeric_date(third, first, second);
    let year_first = parse_numeric_date(first, second, third);
    let midnights = [day_first, month_first, year_first];
    midnights.iter().any(Option::is_some).then_some(ParsedDate::Ambiguous(midnights, likely_order))
}

/// Reads three numbers as a date. `first_separator` is the character after the first number, which hints at the order.
fn date_from_numbers(numbers: [&str; 3], first_separator: Option<char>) -> Option<ParsedDate> {
    let [first, second, third] = numbers;
    if first.len() == 4 {
        return parse_numeric_date(first, second, third).map(ParsedDate::Known);
    }
    match first_separator {
        // Nobody who writes dots puts the month first.
        Some('.') => parse_numeric_date(third, second, first).map(ParsedDate::Known),
        Some('-') if third.len() == 2 => date_in_each_order(numbers, DateOrder::YearFirst),
        _ => date_in_each_order(numbers, DateOrder::DayFirst),
    }
}
