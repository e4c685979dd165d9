//! Dates and times as files and people write them. A time with no zone is UTC.

use crate::time::{MS_PER_HOUR, Period, Timestamp};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const MAX_CHARS: usize = 64;
const MS_PER_MINUTE: i64 = 60_000;

/// How to read 01/02/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
    /// Only a date that can be read one way is accepted.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenTime {
    pub period: Period,
    /// The order that this date proves, if it does.
    pub order: DateOrder,
}

/// A two-digit year.
pub fn full_year(year: u32) -> u32 {
    year + if year < 70 { 2000 } else { 1900 }
}

/// Seconds or milliseconds since 1970.
pub fn read_epoch(written: &str) -> Option<Timestamp> {
    let number = super::number::read_number(written)?;
    let ms = if number < 1e11 { number * 1000.0 } else { number };
    (1e11..1e13).contains(&ms).then(|| Timestamp(ms.round() as i64))
}

/// A spreadsheet's count of days, from 1968 to 2078. Only a column known to hold times is read so.
pub fn read_day_count(written: &str) -> Option<Timestamp> {
    const DAYS_AT_1970: f64 = 25_569.0;
    let days = super::number::read_number(written).filter(|days| (25_000.0..65_000.0).contains(days))?;
    Some(Timestamp(((days - DAYS_AT_1970) * 86_400.0).round() as i64 * 1000))
}

pub fn read_time(written: &str, order: DateOrder) -> Option<WrittenTime> {
    let written = written.trim();
    if written.len() > MAX_CHARS || !written.is_ascii() {
        return None;
    }
    if let Some(at) = (written.len() >= 9 && written.bytes().all(|c| c.is_ascii_digit() || c == b'.'))
        .then(|| read_epoch(written))
        .flatten()
    {
        return Some(WrittenTime { period: Period::instant(at), order: DateOrder::Unknown });
    }
    let mut scanner = Scanner(written);
    let (midnight, order) = scanner.date(order)?;
    let period = match scanner.skip(" ,Tt_") {
        "" => Period::day(midnight),
        _ => Period::instant(Timestamp(midnight.0 + scanner.time_of_day()? - scanner.zone()?)),
    };
    Some(WrittenTime { period, order })
}

struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    fn take(&mut self, belongs: impl Fn(u8) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.bytes().position(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    /// Returns what is left.
    fn skip(&mut self, marks: &str) -> &'a str {
        self.take(|c| marks.as_bytes().contains(&c));
        self.0
    }

    fn digits(&mut self) -> &'a str {
        self.take(|c| c.is_ascii_digit())
    }

    fn word(&mut self) -> &'a str {
        self.take(|c| c.is_ascii_alphabetic())
    }

    fn date(&mut self, order: DateOrder) -> Option<(Timestamp, DateOrder)> {
        let starts = |name: &&str, word: &str| {
            word.len() >= 3 && name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        };
        let (mut numbers, mut count, mut named_month) = ([""; 3], 0, None);
        let has_dots = self.0.bytes().take(6).filter(|c| *c == b'.').count() == 2;
        while count + usize::from(named_month.is_some()) < 3 {
            self.skip(" ,./-");
            match (self.digits(), count) {
                ("", _) => {
                    let word = self.word();
                    if !WEEKDAYS.iter().any(|name| starts(name, word)) {
                        named_month = Some(MONTHS.iter().position(|name| starts(name, word))? as u32 + 1);
                    }
                }
                (packed, 0) if packed.len() == 8 && named_month.is_none() => {
                    (numbers, count) = ([&packed[..4], &packed[4..6], &packed[6..]], 3)
                }
                (digits, _) => (numbers[count], count) = (digits, count + 1),
            }
        }
        let [a, b, c] = numbers.map(|digits| digits.parse::<u32>().ok());
        let year =
            |digits: &str| digits.parse().ok().map(|year| if digits.len() == 2 { full_year(year) } else { year });
        let (year, month, day, proves) = match named_month {
            Some(month) if numbers[0].len() == 4 => (a?, month, b?, DateOrder::Unknown),
            // "Jun-25 08:58" has no year: what follows the day is the hour.
            Some(_) if self.0.starts_with(':') => return None,
            Some(month) => (year(numbers[1])?, month, a?, DateOrder::Unknown),
            None if numbers[0].len() == 4 => (a?, b?, c?, DateOrder::Unknown),
            None if a? > 12 || has_dots => (year(numbers[2])?, b?, a?, DateOrder::DayFirst),
            None if b? > 12 => (year(numbers[2])?, a?, b?, DateOrder::MonthFirst),
            None if order == DateOrder::DayFirst || a == b => (year(numbers[2])?, b?, a?, DateOrder::Unknown),
            None if order == DateOrder::MonthFirst => (year(numbers[2])?, a?, b?, DateOrder::Unknown),
            None => return None,
        };
        Some((Timestamp::from_date(year.try_into().ok()?, month, day)?, proves))
    }

    /// Hours, minutes and perhaps seconds, with colons or run together.
    fn clock(&mut self) -> Option<[i64; 3]> {
        let mut parts = [self.digits(), "0", "0"];
        if let packed @ (4 | 6) = parts[0].len() {
            parts = [&parts[0][..2], &parts[0][2..4], if packed == 6 { &parts[0][4..] } else { "0" }];
        }
        for part in &mut parts[1..] {
            if let Some(rest) = self.0.strip_prefix(':') {
                self.0 = rest;
                *part = self.digits();
            }
        }
        let [hours, minutes, seconds] = parts.map(|digits| digits.parse().ok());
        Some([hours.filter(|h| *h <= 24)?, minutes.filter(|m| *m < 60)?, seconds.filter(|s| *s <= 60)?])
    }

    fn time_of_day(&mut self) -> Option<i64> {
        let [mut hours, minutes, seconds] = self.clock()?;
        let mut ms = 0;
        if let Some(rest) = self.0.strip_prefix(['.', ',']) {
            self.0 = rest;
            ms = self.digits().bytes().zip([100, 10, 1]).map(|(digit, weight)| i64::from(digit - b'0') * weight).sum();
        }
        let half_day = self
            .skip(" ")
            .get(..2)
            .and_then(|word| ["am", "pm"].iter().position(|half| word.eq_ignore_ascii_case(half)));
        if let Some(half) = half_day {
            self.word();
            hours = Some(hours).filter(|hours| *hours <= 12)? % 12 + 12 * half as i64;
        }
        Some(hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * 1000 + ms)
    }

    /// The offset from UTC, which must end the text.
    fn zone(&mut self) -> Option<i64> {
        self.skip(" ");
        let name = self.word();
        ["", "z", "utc", "gmt"].iter().find(|known| name.eq_ignore_ascii_case(known))?;
        let sign = match self.take(|c| b"+-".contains(&c)) {
            "" => return self.0.is_empty().then_some(0),
            "-" => -1,
            _ => 1,
        };
        let [hours, minutes, _] = self.clock()?;
        self.0.is_empty().then_some(sign * (hours * MS_PER_HOUR + minutes * MS_PER_MINUTE))
    }
}
