//! Reads the parts of a written date or time, from left to right.

use super::{
    ParsedDate, TimeOfDay, WEEKDAYS, WORDS_AFTER_DAY, abbreviates_any, count_leading_digits, date_from_day_of_year,
    date_from_numbers, parse_month, start_of_day,
};
use crate::base::time::{MS_PER_HOUR, MS_PER_MINUTE};

/// A time of day, or an offset from UTC, in the parts in which it is written.
struct HoursMinutesSeconds {
    hours: i64,
    minutes: i64,
    seconds: i64,
}

/// The time zone that follows a time of day.
enum TimeZone {
    NotWritten,
    /// The zone is this many milliseconds ahead of UTC.
    OffsetMs(i64),
}

/// Reads the parts of a date or a time from the start of a text. A method that fails may have consumed some text.
pub struct Scanner<'a> {
    /// The text that has not been consumed yet.
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn take_while(&mut self, predicate: impl Fn(char) -> bool) -> &'a str {
        let length = self.rest.find(|c| !predicate(c)).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    pub fn skip_any_of(&mut self, characters: &str) {
        self.take_while(|c| characters.contains(c));
    }

    fn take_digits(&mut self) -> &'a str {
        let (digits, rest) = self.rest.split_at(count_leading_digits(self.rest));
        self.rest = rest;
        digits
    }

    /// Consumes the next word if it is one of `words` in upper or lower case, and returns that entry of `words`.
    fn take_keyword(&mut self, words: &[&'static str]) -> Option<&'static str> {
        let mut lookahead = Scanner::new(self.rest.trim_start());
        let next_word = lookahead.take_while(|c| c.is_ascii_alphabetic());
        let keyword = words.iter().find(|word| word.eq_ignore_ascii_case(next_word))?;
        self.rest = lookahead.rest;
        Some(keyword)
    }

    /// Reads a date: three numbers, two numbers and the name of a month, or a year and a day of the year.
    pub fn read_date(&mut self) -> Option<ParsedDate> {
        let date_text = self.rest.trim_start_matches([' ', ',']);
        let first_separator = date_text[count_leading_digits(date_text)..].chars().next();
        let mut numbers = [""; 3];
        let mut number_count = 0;
        let mut named_month = None;
        while number_count + usize::from(named_month.is_some()) < 3 {
            self.skip_any_of(" ,./-年月");
            let before_digits = self.rest;
            let digits = self.take_digits();
            if digits.is_empty() {
                let word = self.take_while(char::is_alphabetic).to_lowercase();
                let is_filler =
                    abbreviates_any(WEEKDAYS, &word) || (number_count > 0 && WORDS_AFTER_DAY.contains(&word.as_str()));
                if !is_filler {
                    named_month = Some(parse_month(&word)?);
                }
            } else if number_count == 0 && named_month.is_none() && matches!(digits.len(), 8 | 12 | 14) {
                // The first eight digits are YYYYMMDD. Any others are a time of day, and are left to be read next.
                numbers = [&digits[..4], &digits[4..6], &digits[6..8]];
                number_count = 3;
                self.rest = &before_digits[8..];
            } else if number_count == 0 && self.is_before_day_of_year() {
                self.skip_any_of(":+-");
                let ordinal = self.take_digits().parse().ok()?;
                return date_from_day_of_year(digits, ordinal).map(ParsedDate::Known);
            } else {
                numbers[number_count] = digits;
                number_count += 1;
            }
        }
        self.skip_any_of("日");

        let Some(month) = named_month else { return date_from_numbers(numbers, first_separator) };
        let [first, second, _] = numbers;
        if first.len() == 4 {
            return start_of_day(first, month, second.parse().ok()?).map(ParsedDate::Known);
        }
        // "Jun-25 08:58" has no year: what follows the day is the hour.
        if self.rest.starts_with(':') && second.len() != 4 {
            return None;
        }
        start_of_day(second, month, first.parse().ok()?).map(ParsedDate::Known)
    }

    /// Whether a separator and three digits come next, as they do after the year in "2026:073:06:00".
    fn is_before_day_of_year(&self) -> bool {
        self.rest.strip_prefix([':', '+', '-']).is_some_and(|rest| count_leading_digits(rest) == 3)
    }

    /// Reads hours, and then minutes and seconds if they are given. The parts may be separated or run together.
    fn read_hours_minutes_seconds(&mut self) -> Option<HoursMinutesSeconds> {
        let digits = self.take_digits();
        let (hours, minutes, seconds) = match digits.len() {
            4 => (&digits[..2], &digits[2..], "0"),
            6 => (&digits[..2], &digits[2..4], &digits[4..]),
            _ => {
                let has_dots = matches!(self.rest.as_bytes(), [b'.', _, _] | [b'.', _, _, b'.', ..]);
                let separators: &[char] = if has_dots { &['.'] } else { &[':', 'h', 'H'] };
                let minutes = self.take_digits_after(separators).unwrap_or("0");
                let seconds = self.take_digits_after(separators).unwrap_or("0");
                (digits, minutes, seconds)
            }
        };
        let time = HoursMinutesSeconds {
            hours: hours.parse().ok()?,
            minutes: minutes.parse().ok()?,
            seconds: seconds.parse().ok()?,
        };
        // Hour 24 is the end of a day, and second 60 is a leap second.
        let is_valid = time.hours <= 24 && time.minutes < 60 && time.seconds <= 60;
        is_valid.then_some(time)
    }

    /// Consumes one of the separators and any digits after it. Returns `None` if no separator comes next.
    fn take_digits_after(&mut self, separators: &[char]) -> Option<&'a str> {
        self.rest = self.rest.strip_prefix(separators)?;
        Some(self.take_digits())
    }

    /// Reads the decimals of the seconds as whole milliseconds. Returns 0 if no decimals come next.
    fn read_milliseconds(&mut self) -> i64 {
        let Some(decimals) = self.rest.strip_prefix(['.', ',']) else { return 0 };
        if !decimals.starts_with(|c: char| c.is_ascii_digit()) {
            return 0;
        }
        self.rest = decimals;
        self.take_digits().bytes().zip([100, 10, 1]).map(|(digit, weight)| i64::from(digit - b'0') * weight).sum()
    }

    /// Reads a time of day, with "am" or "pm" and a time zone if they follow.
    pub fn read_time_of_day(&mut self) -> Option<TimeOfDay> {
        let HoursMinutesSeconds { mut hours, minutes, seconds } = if self.take_keyword(&["noon"]).is_some() {
            HoursMinutesSeconds { hours: 12, minutes: 0, seconds: 0 }
        } else {
            self.read_hours_minutes_seconds()?
        };
        let milliseconds = self.read_milliseconds();
        if let Some(half_of_day) = self.take_keyword(&["am", "pm"]) {
            if hours > 12 {
                return None;
            }
            hours %= 12;
            if half_of_day == "pm" {
                hours += 12;
            }
        }
        let local_ms = hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * 1000 + milliseconds;
        match self.read_time_zone()? {
            TimeZone::NotWritten => Some(TimeOfDay { ms: local_ms, has_zone: false }),
            TimeZone::OffsetMs(offset_ms) => Some(TimeOfDay { ms: local_ms - offset_ms, has_zone: true }),
        }
    }

    /// Reads a time zone such as "Z", "+02:00" or "(UTC-5)", if one comes next. Returns `None` for a bad offset.
    fn read_time_zone(&mut self) -> Option<TimeZone> {
        const UTC_NAMES: &[&str] = &["z", "utc", "gmt", "ut"];
        if let Some(after_bracket) = self.rest.trim_start().strip_prefix(['(', '['])
            && let Some(inside_brackets) = after_bracket.strip_suffix([')', ']'])
        {
            self.rest = inside_brackets;
        }
        let names_utc = self.take_keyword(UTC_NAMES).is_some();
        let signed_offset = self.rest.trim_start();
        let Some(unsigned_offset) = signed_offset.strip_prefix(['+', '-']) else {
            return Some(if names_utc { TimeZone::OffsetMs(0) } else { TimeZone::NotWritten });
        };
        let sign = if signed_offset.starts_with('-') { -1 } else { 1 };
        self.rest = unsigned_offset;
        let offset = self.read_hours_minutes_seconds()?;
        // The name may also follow the offset, as in "+0200 UTC".
        self.take_keyword(UTC_NAMES);
        Some(TimeZone::OffsetMs(sign * (offset.hours * MS_PER_HOUR + offset.minutes * MS_PER_MINUTE)))
    }
}
