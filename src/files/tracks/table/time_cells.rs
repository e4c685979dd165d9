//! Reads one row's time, according to the table's layout.

use super::layout::{TrackColumnRole, TrackLayout};
use crate::base::parse::number::parse_number;
use crate::base::parse::time::{
    DayEpoch, ParsedDate, ParsedTime, TimeOfDay, date_from_day_of_year, parse_date_time, parse_day_count, parse_month,
    parse_packed_date, parse_time_of_day,
};
use crate::files::table::Row;

/// What a row has for its time of day.
pub enum RowClock {
    Blank,
    Unreadable,
    Time(TimeOfDay),
}

/// Reads times from rows. It holds the index of the column with each role, so that no row needs a search of the layout.
pub struct TimeCells {
    date: Option<usize>,
    /// The column of the time, and perhaps a column of AM and PM.
    times: Vec<usize>,
    year: Option<usize>,
    month: Option<usize>,
    day: Option<usize>,
    day_of_year: Option<usize>,
    hour: Option<usize>,
    minute: Option<usize>,
    second: Option<usize>,
    day_epoch: DayEpoch,
}

impl TimeCells {
    pub fn new(layout: &TrackLayout) -> Self {
        Self {
            date: layout.column(TrackColumnRole::Date),
            times: (0..layout.roles.len()).filter(|column| layout.roles[*column] == TrackColumnRole::Time).collect(),
            year: layout.column(TrackColumnRole::Year),
            month: layout.column(TrackColumnRole::Month),
            day: layout.column(TrackColumnRole::Day),
            day_of_year: layout.column(TrackColumnRole::DayOfYear),
            hour: layout.column(TrackColumnRole::Hour),
            minute: layout.column(TrackColumnRole::Minute),
            second: layout.column(TrackColumnRole::Second),
            day_epoch: layout.day_epoch,
        }
    }

    /// Reads a row's date with its time of day. `None` if the row has no date, or if either is unreadable.
    pub fn read(&self, row: &Row) -> Option<ParsedTime> {
        let time_cell = row.optional_cell(self.times.first().copied());
        let Some(date) = self.read_date(row) else { return self.read_date_time(time_cell) };
        match self.read_time_of_day(row) {
            RowClock::Time(clock) => Some(ParsedTime { time_of_day: Some(clock), ..date }),
            RowClock::Blank => Some(date),
            // The time's cell may have a date of its own.
            RowClock::Unreadable => parse_date_time(time_cell),
        }
    }

    /// Reads one cell that has a date, with or without its time of day.
    pub fn read_date_time(&self, cell: &str) -> Option<ParsedTime> {
        if cell.is_empty() {
            return None;
        }
        parse_date_time(cell).or_else(|| parse_day_count(cell, self.day_epoch))
    }

    fn read_date(&self, row: &Row) -> Option<ParsedTime> {
        if let Some(year_column) = self.year {
            return self.read_date_from_parts(row, year_column);
        }
        let cell = row.cell(self.date?);
        self.read_date_time(cell).or_else(|| parse_packed_date(cell).map(|date| ParsedTime { date, time_of_day: None }))
    }

    /// Reads a date from a year, with either a month and a day or the day of the year.
    fn read_date_from_parts(&self, row: &Row, year_column: usize) -> Option<ParsedTime> {
        let year = row.cell(year_column).trim_end_matches(".0");
        let Some((month_column, day_column)) = self.month.zip(self.day) else {
            let ordinal = parse_number(row.optional_cell(self.day_of_year))?;
            let clock = (ordinal.fract() > 0.0).then(|| time_from_day_fraction(ordinal.fract()));
            return Some(ParsedTime {
                date: ParsedDate::Known(date_from_day_of_year(year, ordinal as u32)?),
                time_of_day: clock,
            });
        };
        let month_cell = row.cell(month_column);
        let month = parse_number(month_cell).map(|month| month as u32).or_else(|| parse_month(month_cell))?;
        // The year may be written with two digits, but the date of its first day starts with all four.
        let new_years_day = date_from_day_of_year(year, 1)?.to_string();
        let full_year = &new_years_day[..4];
        let day = parse_number(row.cell(day_column))?;
        parse_date_time(&format!("{full_year}-{month}-{day}"))
    }

    pub fn read_time_of_day(&self, row: &Row) -> RowClock {
        let mut joined = self.clock_text_from_parts(row);
        for column in &self.times {
            joined.push(' ');
            joined += row.cell(*column);
        }
        let text = joined.trim();
        if text.is_empty() {
            return RowClock::Blank;
        }
        // A spreadsheet may keep a time as a fraction of a day.
        let may_be_fraction = text.len() > 2 && !text.starts_with("00") && !text.contains(':');
        if may_be_fraction
            && let Some(fraction) = parse_number(text)
            && (0.0..1.0).contains(&fraction)
        {
            return RowClock::Time(time_from_day_fraction(fraction));
        }
        parse_time_of_day(text).map_or(RowClock::Unreadable, RowClock::Time)
    }

    /// Joins the hour, the minute and the second into one text. An hour's cell that holds a whole time, such as "0630"
    /// or "06:30", is returned as it is.
    fn clock_text_from_parts(&self, row: &Row) -> String {
        let hour = row.optional_cell(self.hour);
        let minute = row.optional_cell(self.minute);
        let second = row.optional_cell(self.second);
        match parse_number(hour) {
            Some(hours) if hour.len() < 3 || hours.fract() > 0.0 || !minute.is_empty() => {
                let seconds =
                    hours * 3600.0 + parse_number(minute).unwrap_or(0.0) * 60.0 + parse_number(second).unwrap_or(0.0);
                format!("{}:{}:{:.3}", (seconds / 3600.0).floor(), (seconds / 60.0 % 60.0).floor(), seconds % 60.0)
            }
            _ => hour.to_owned(),
        }
    }
}

/// Converts a fraction of a day to a time of day, to the nearest second.
fn time_from_day_fraction(fraction: f64) -> TimeOfDay {
    TimeOfDay { ms: (fraction * 86_400.0).round() as i64 * 1000, has_zone: false }
}
