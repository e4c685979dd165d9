//! Dates and times as files and people write them. A time with no zone is UTC.

use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, Period, Timestamp};
use serde::Serialize;

/// In English, French, German, Spanish, Italian, Portuguese and Dutch. Any start of three letters will do.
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
const MAX_BYTES: usize = 64;

/// How to read 01/02/03.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
    YearFirst,
}

impl DateOrder {
    pub const NAMES: [(&str, Self); 3] =
        [("day_first", Self::DayFirst), ("month_first", Self::MonthFirst), ("year_first", Self::YearFirst)];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Date {
    Known(Timestamp),
    /// Its midnight in each `DateOrder` in which it is a date, and the order that its look suggests.
    ByOrder([Option<Timestamp>; 3], DateOrder),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeOfDay {
    /// Since midnight, UTC if it has a zone.
    pub ms: i64,
    pub has_zone: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParsedTime {
    pub date: Date,
    pub clock: Option<TimeOfDay>,
}

impl ParsedTime {
    pub fn instant(at: Timestamp) -> Self {
        let ms = at.0.rem_euclid(MS_PER_DAY);
        Self { date: Date::Known(Timestamp(at.0 - ms)), clock: Some(TimeOfDay { ms, has_zone: true }) }
    }
}

/// A two-digit year.
pub fn full_year(year: u32) -> u32 {
    year + if year < 70 { 2000 } else { 1900 }
}

/// Seconds since 1970, or their thousandths, millionths or billionths.
pub fn read_epoch(written: &str) -> Option<Timestamp> {
    let number = super::number::read_number(written)?;
    let mut scaled = [1e3, 1.0, 1e-3, 1e-6].into_iter().map(|ms_per_unit| number * ms_per_unit);
    scaled.find(|ms| (1e11..5e12).contains(ms)).map(|ms| Timestamp(ms.round() as i64))
}

/// The year from which a spreadsheet counts its days.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DayEpoch {
    #[default]
    Year1900,
    Year1904,
}

/// A spreadsheet's count of days, from about 1970 to 2080. Only a column known to hold times is read so.
pub fn read_day_count(written: &str, epoch: DayEpoch) -> Option<ParsedTime> {
    let days_at_1970 = match epoch {
        DayEpoch::Year1900 => 25_569.0,
        DayEpoch::Year1904 => 24_107.0,
    };
    let days = super::number::read_number(written).filter(|days| (25_000.0..65_000.0).contains(days))?;
    let time = ParsedTime::instant(Timestamp(((days - days_at_1970) * 86_400.0).round() as i64 * 1000));
    Some(ParsedTime { clock: time.clock.map(|clock| TimeOfDay { has_zone: false, ..clock }), ..time })
}

/// A time that can be read only one way. A year of two digits is taken to come last.
pub fn read_time(written: &str) -> Option<Period> {
    let ParsedTime { date, clock } = read_written(written)?;
    let midnight = match date {
        Date::ByOrder([Some(day_first), Some(month_first), _], _) if day_first != month_first => return None,
        Date::ByOrder([day_first, month_first, _], _) => day_first.or(month_first)?,
        Date::Known(midnight) => midnight,
    };
    Some(clock.map_or(Period::day(midnight), |clock| Period::instant(Timestamp(midnight.0 + clock.ms))))
}

/// A date, with or without a time of day before or after it.
pub fn read_written(written: &str) -> Option<ParsedTime> {
    let written = written.trim();
    if written.len() > MAX_BYTES {
        return None;
    }
    // Logs have millions of these.
    if let Some(time) = read_iso(written) {
        return Some(time);
    }
    let digits = written.bytes().take_while(u8::is_ascii_digit).count();
    let is_number =
        written[digits..].bytes().enumerate().all(|(at, c)| if at == 0 { c == b'.' } else { c.is_ascii_digit() });
    let is_epoch = (is_number && digits >= 9) || has_exponent_and_all_digits(written);
    let as_epoch = || read_epoch(written).filter(|_| is_epoch).map(ParsedTime::instant);
    let date_first = || {
        let mut scanner = Scanner(written);
        let date = scanner.date()?;
        let clock = if scanner.skip(" ,Tt_-@:").is_empty() { None } else { Some(scanner.clock()?) };
        scanner.0.is_empty().then_some(ParsedTime { date, clock })
    };
    let clock_first = || {
        let mut scanner = Scanner(written);
        let clock = scanner.clock().filter(|_| written[digits..].starts_with(':'))?;
        Some(ParsedTime { date: scanner.date()?, clock: Some(clock) }).filter(|_| scanner.0.is_empty())
    };
    date_first().or_else(as_epoch).or_else(clock_first)
}

/// Such as "1.7734824e+12". A spreadsheet shows such a number with six digits, which is an hour off or more.
fn has_exponent_and_all_digits(written: &str) -> bool {
    const LEAST_DIGITS: usize = 8;
    let mantissa = written.split_once(['e', 'E']).map_or("", |(mantissa, _)| mantissa);
    mantissa.bytes().filter(u8::is_ascii_digit).count() >= LEAST_DIGITS
}

/// Exactly "2026-06-21T06:00:00", with or without a "Z".
fn read_iso(written: &str) -> Option<ParsedTime> {
    let bare = written.strip_suffix('Z').unwrap_or(written).as_bytes();
    let [b'1' | b'2', _, _, _, b'-', _, _, b'-', _, _, b'T' | b' ', _, _, b':', _, _, b':', _, _] = bare else {
        return None;
    };
    let two_digits = |at: usize, below: u32| {
        let [tens, ones] = [bare[at], bare[at + 1]].map(|digit| u32::from(digit.wrapping_sub(b'0')));
        (ones < 10 && 10 * tens + ones < below).then_some(10 * tens + ones)
    };
    let year = 100 * two_digits(0, 100)? + two_digits(2, 100)?;
    let midnight = Timestamp::from_date(year as i32, two_digits(5, 13)?, two_digits(8, 32)?)?;
    let seconds = (two_digits(11, 24)? * 60 + two_digits(14, 60)?) * 60 + two_digits(17, 60)?;
    let clock = TimeOfDay { ms: 1000 * i64::from(seconds), has_zone: bare.len() < written.len() };
    Some(ParsedTime { date: Date::Known(midnight), clock: Some(clock) })
}

/// A time of day alone, with colons or run together. A spreadsheet drops the zeros before "60000".
pub fn read_clock(written: &str) -> Option<TimeOfDay> {
    let written = written.trim();
    let digits = written.bytes().take_while(u8::is_ascii_digit).count();
    let padded = if matches!(digits, 3 | 5) { ["0", written].concat() } else { written.to_owned() };
    let mut scanner = Scanner(&padded);
    scanner.clock().filter(|_| scanner.0.is_empty())
}

/// Six digits, such as 260314.
pub fn read_packed_date(written: &str) -> Option<Date> {
    let is_packed = written.len() == 6 && written.bytes().all(|c| c.is_ascii_digit());
    is_packed.then(|| by_order([&written[..2], &written[2..4], &written[4..]], DateOrder::YearFirst))?
}

/// From 1 to 12.
pub fn read_month(written: &str) -> Option<u32> {
    let word = written.to_lowercase();
    let mut named = (1..).zip(MONTHS).filter(|(_, names)| starts_any(names, &word));
    named.next().filter(|_| named.next().is_none()).map(|(number, _)| number)
}

fn starts_any(names: &str, word: &str) -> bool {
    word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word))
}

fn day(year: &str, month: u32, day: u32) -> Option<Timestamp> {
    let number = year.parse().ok()?;
    Timestamp::from_date(if year.len() == 2 { full_year(number) } else { number }.try_into().ok()?, month, day)
}

pub fn day_of_year(year: &str, ordinal: u32) -> Option<Timestamp> {
    let days_before = ordinal.checked_sub(1).filter(|days| *days < 366)?;
    Some(Timestamp(day(year, 1, 1)?.0 + i64::from(days_before) * MS_PER_DAY))
}

fn by_order([a, b, c]: [&str; 3], likely: DateOrder) -> Option<Date> {
    let read = |year: &str, month: &str, of_month: &str| day(year, month.parse().ok()?, of_month.parse().ok()?);
    let days = [read(c, b, a), read(c, a, b), read(a, b, c)];
    days.iter().any(Option::is_some).then_some(Date::ByOrder(days, likely))
}

struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    /// Returns what is left.
    fn skip(&mut self, marks: &str) -> &'a str {
        self.take(|c| marks.contains(c));
        self.0
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        digits
    }

    /// Takes one of the words, in any case, if it comes next.
    fn one_of(&mut self, words: &[&str]) -> Option<usize> {
        let mut ahead = Scanner(self.0.trim_start());
        let next = ahead.take(|c| c.is_ascii_alphabetic());
        let found = words.iter().position(|word| word.eq_ignore_ascii_case(next))?;
        self.0 = ahead.0;
        Some(found)
    }

    fn date(&mut self) -> Option<Date> {
        let start = self.0.trim_start_matches([' ', ',']);
        let first_mark = start.trim_start_matches(|c: char| c.is_ascii_digit()).chars().next();
        let (mut numbers, mut count, mut named_month) = ([""; 3], 0, None);
        while count + usize::from(named_month.is_some()) < 3 {
            self.skip(" ,./-年月");
            match (self.digits(), count) {
                ("", _) => {
                    let word = self.take(char::is_alphabetic).to_lowercase();
                    let is_filler =
                        starts_any(WEEKDAYS, &word) || (count > 0 && ["st", "nd", "rd", "th", "de"].contains(&&*word));
                    if !is_filler {
                        named_month = Some(read_month(&word)?);
                    }
                }
                (packed, 0) if matches!(packed.len(), 8 | 12 | 14) && named_month.is_none() => {
                    // A time of day may follow with nothing between.
                    self.0 = &start[start.len() - self.0.len() - (packed.len() - 8)..];
                    (numbers, count) = ([&packed[..4], &packed[4..6], &packed[6..8]], 3);
                }
                (year, 0) if self.ordinal_follows() => {
                    self.skip(":+-");
                    return day_of_year(year, self.digits().parse().ok()?).map(Date::Known);
                }
                (digits, _) => (numbers[count], count) = (digits, count + 1),
            }
        }
        self.skip("日");
        let [a, b, c] = numbers;
        match named_month {
            Some(month) if a.len() == 4 => day(a, month, b.parse().ok()?),
            // "Jun-25 08:58" has no year: what follows the day is the hour.
            Some(_) if self.0.starts_with(':') && b.len() != 4 => None,
            Some(month) => day(b, month, a.parse().ok()?),
            None if a.len() == 4 => day(a, b.parse().ok()?, c.parse().ok()?),
            // Nobody who writes dots puts the month first.
            None if first_mark == Some('.') => day(c, b.parse().ok()?, a.parse().ok()?),
            None if first_mark == Some('-') && c.len() == 2 => return by_order(numbers, DateOrder::YearFirst),
            None => return by_order(numbers, DateOrder::DayFirst),
        }
        .map(Date::Known)
    }

    /// As in "2026:073:06:00", after the year.
    fn ordinal_follows(&self) -> bool {
        let after = self.0.strip_prefix([':', '+', '-']).unwrap_or_default();
        after.bytes().take_while(u8::is_ascii_digit).count() == 3
    }

    /// Hours, minutes and perhaps seconds, apart or run together.
    fn sexagesimal(&mut self) -> Option<[i64; 3]> {
        let mut parts = [self.digits(), "0", "0"];
        if let packed @ (4 | 6) = parts[0].len() {
            parts = [&parts[0][..2], &parts[0][2..4], if packed == 6 { &parts[0][4..] } else { "0" }];
        } else {
            let has_dots = matches!(self.0.as_bytes(), [b'.', _, _] | [b'.', _, _, b'.', ..]);
            for part in &mut parts[1..] {
                if let Some(rest) = self.0.strip_prefix(if has_dots { ['.'; 3] } else { [':', 'h', 'H'] }) {
                    self.0 = rest;
                    *part = self.digits();
                }
            }
        }
        let [hours, minutes, seconds] = parts.map(|digits| digits.parse().ok());
        Some([hours.filter(|h| *h <= 24)?, minutes.filter(|m| *m < 60)?, seconds.filter(|s| *s <= 60)?])
    }

    fn clock(&mut self) -> Option<TimeOfDay> {
        let [mut hours, minutes, seconds] =
            if self.one_of(&["noon"]).is_some() { [12, 0, 0] } else { self.sexagesimal()? };
        let mut ms = 0;
        if let Some(rest) =
            self.0.strip_prefix(['.', ',']).filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        {
            self.0 = rest;
            ms = self.digits().bytes().zip([100, 10, 1]).map(|(digit, weight)| i64::from(digit - b'0') * weight).sum();
        }
        if let Some(half) = self.one_of(&["am", "pm"]) {
            hours = Some(hours).filter(|hours| *hours <= 12)? % 12 + 12 * half as i64;
        }
        let zone = self.zone()?;
        let ms = hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * 1000 + ms - zone.unwrap_or(0);
        Some(TimeOfDay { ms, has_zone: zone.is_some() })
    }

    /// The offset from UTC, if one is given.
    fn zone(&mut self) -> Option<Option<i64>> {
        const UTC: &[&str] = &["z", "utc", "gmt", "ut"];
        let in_brackets = self.0.trim_start().strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
        if let Some(inside) = in_brackets {
            self.0 = inside;
        }
        let is_named = self.one_of(UTC).is_some();
        let Some(rest) = self.0.trim_start().strip_prefix(['+', '-']) else { return Some(is_named.then_some(0)) };
        let sign = if self.0.trim_start().starts_with('-') { -1 } else { 1 };
        self.0 = rest;
        let [hours, minutes, _] = self.sexagesimal()?;
        self.one_of(UTC);
        Some(Some(sign * (hours * MS_PER_HOUR + minutes * MS_PER_MINUTE)))
    }
}
