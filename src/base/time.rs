//! Instants and periods of time, in UTC.

use chrono::{DateTime, Datelike, NaiveDate, Timelike};
use serde::{Serialize, Serializer};
use std::fmt;

pub const MS_PER_SECOND: i64 = 1000;
pub const MS_PER_MINUTE: i64 = 60 * MS_PER_SECOND;
pub const MS_PER_HOUR: i64 = 60 * MS_PER_MINUTE;
pub const MS_PER_DAY: i64 = 24 * MS_PER_HOUR;

/// An instant in UTC. It prints and serializes as ISO 8601.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timestamp(
    /// Milliseconds since 1970-01-01 00:00 UTC.
    pub i64,
);

impl Timestamp {
    /// Midnight at the start of a day. Returns `None` if there is no such day in the years 1700 to 9998.
    pub(crate) fn from_date(year: i32, month: u32, day: u32) -> Option<Self> {
        if !(1700..=9998).contains(&year) {
            return None;
        }
        let date = NaiveDate::from_ymd_opt(year, month, day)?;
        Some(Self(i64::from(date.to_epoch_days()) * MS_PER_DAY))
    }

    pub(crate) fn hours_since(self, earlier: Self) -> f64 {
        (self.0 as f64 - earlier.0 as f64) / MS_PER_HOUR as f64
    }

    /// Rounds down to a whole second.
    pub(crate) fn floor_to_second(self) -> Self {
        Self(self.0 - self.0.rem_euclid(1000))
    }

    /// The start of the day that this instant is in.
    pub(crate) fn midnight(self) -> Self {
        Self(self.0 - self.0.rem_euclid(MS_PER_DAY))
    }

    /// The date as text, such as "2026-01-05".
    pub(crate) fn to_date_string(self) -> String {
        self.to_string().chars().take(10).collect()
    }

    /// The date and time as text without seconds, such as "2026-01-05 10:00".
    #[doc(hidden)]
    pub fn to_minute(self) -> String {
        self.to_string().chars().take(16).collect::<String>().replace('T', " ")
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = DateTime::from_timestamp_millis(self.0).unwrap_or_default();
        write!(f, "{:04}-{:02}-{:02}T", time.year(), time.month(), time.day())?;
        write!(f, "{:02}:{:02}:{:02}", time.hour(), time.minute(), time.second())?;
        match time.timestamp_subsec_millis() {
            0 => f.write_str("Z"),
            ms => write!(f, ".{ms:03}Z"),
        }
    }
}

impl Serialize for Timestamp {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The time that a written date or time stands for: one instant, or a whole day. Both ends belong to the period.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub first: Timestamp,
    pub last: Timestamp,
}

impl Period {
    /// The period that consists of one instant.
    pub fn from_instant(time: Timestamp) -> Self {
        Self { first: time, last: time }
    }

    /// The whole day that starts at `midnight`.
    pub fn whole_day(midnight: Timestamp) -> Self {
        Self { first: midnight, last: Timestamp(midnight.0 + MS_PER_DAY - 1) }
    }
}
