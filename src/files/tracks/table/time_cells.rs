//! Reads one row's time, by the table's layout.

use super::layout::{TrackColumnRole, TrackLayout};
use crate::base::parse::number::read_number;
use crate::base::parse::time::{
    Date, DayEpoch, ParsedTime, TimeOfDay, day_of_year, read_clock, read_day_count, read_month, read_packed_date,
    read_written,
};
use crate::files::table::Row;

pub struct TimeCells {
    date: Option<usize>,
    /// A time, and perhaps a column of AM and PM.
    times: Vec<usize>,
    year: Option<usize>,
    month: Option<usize>,
    day: Option<usize>,
    day_of_year: Option<usize>,
    /// The hour, the minute and the second.
    clock_parts: [Option<usize>; 3],
    day_epoch: DayEpoch,
}

impl TimeCells {
    pub fn new(layout: &TrackLayout) -> Self {
        Self {
            date: layout.column(TrackColumnRole::Date),
            times: (0..layout.roles.len()).filter(|at| layout.roles[*at] == TrackColumnRole::Time).collect(),
            year: layout.column(TrackColumnRole::Year),
            month: layout.column(TrackColumnRole::Month),
            day: layout.column(TrackColumnRole::Day),
            day_of_year: layout.column(TrackColumnRole::DayOfYear),
            clock_parts: [TrackColumnRole::Hour, TrackColumnRole::Minute, TrackColumnRole::Second]
                .map(|role| layout.column(role)),
            day_epoch: layout.day_epoch,
        }
    }

    pub fn read(&self, row: &Row) -> Option<ParsedTime> {
        let time = row.optional_cell(self.times.first().copied());
        let Some(date) = self.date(row) else { return self.whole_time(time) };
        match self.time_of_day(row) {
            Some(clock) => Some(ParsedTime { clock: clock.or(date.clock), ..date }),
            None => read_written(time),
        }
    }

    /// A date with its time of day, in one cell.
    pub fn whole_time(&self, written: &str) -> Option<ParsedTime> {
        if written.is_empty() {
            return None;
        }
        read_written(written).or_else(|| read_day_count(written, self.day_epoch))
    }

    fn date(&self, row: &Row) -> Option<ParsedTime> {
        let Some(year) = self.year else {
            let written = row.cell(self.date?);
            let packed = || read_packed_date(written).map(|date| ParsedTime { date, clock: None });
            return self.whole_time(written).or_else(packed);
        };
        let year = row.cell(year).trim_end_matches(".0");
        let Some((month, day)) = self.month.zip(self.day) else {
            let ordinal = read_number(row.optional_cell(self.day_of_year))?;
            let clock = (ordinal.fract() > 0.0).then(|| day_fraction(ordinal.fract()));
            return Some(ParsedTime { date: Date::Known(day_of_year(year, ordinal as u32)?), clock });
        };
        let month = row.cell(month);
        let month = read_number(month).map(|month| month as u32).or_else(|| read_month(month))?;
        let new_year = day_of_year(year, 1)?.to_string();
        read_written(&format!("{}-{month}-{}", &new_year[..4], read_number(row.cell(day))?))
    }

    /// `Some(None)` if the row has none, and `None` if it is unreadable.
    pub fn time_of_day(&self, row: &Row) -> Option<Option<TimeOfDay>> {
        let [hour, minute, second] = self.clock_parts.map(|column| row.optional_cell(column));
        let mut written = match read_number(hour) {
            Some(hours) if hour.len() < 3 || hours.fract() > 0.0 || !minute.is_empty() => {
                let seconds =
                    hours * 3600.0 + read_number(minute).unwrap_or(0.0) * 60.0 + read_number(second).unwrap_or(0.0);
                format!("{}:{}:{:.3}", (seconds / 3600.0).floor(), (seconds / 60.0 % 60.0).floor(), seconds % 60.0)
            }
            _ => hour.to_owned(),
        };
        for column in &self.times {
            written.extend([" ", row.cell(*column)]);
        }
        let written = written.trim();
        if written.is_empty() {
            return Some(None);
        }
        let may_be_fraction = written.len() > 2 && !written.starts_with("00") && !written.contains(':');
        match may_be_fraction.then(|| read_number(written)).flatten() {
            Some(part) if (0.0..1.0).contains(&part) => Some(Some(day_fraction(part))),
            _ => read_clock(written).map(Some),
        }
    }
}

fn day_fraction(part: f64) -> TimeOfDay {
    TimeOfDay { ms: (part * 86_400.0).round() as i64 * 1000, has_zone: false }
}
