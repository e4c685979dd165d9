//! One row's position and time, by the table's layout.

use super::cells;
use super::cells::{hemisphere, marked_number};
use super::layout::{Layout, Role, Unit};
use crate::base::typed::coordinate::{Axis, read_coordinate, read_pair};
use crate::base::typed::number::{MINUS_SIGNS, read_number};
use crate::base::typed::time::{
    Clock, Date, WrittenTime, day_of_year, read_clock, read_day_count, read_month, read_packed_date, read_written,
};
use crate::base::units::{LatLon, rounded};
use crate::files::table::Row;
use crate::files::tracks::found::position;

/// With latitude 91°, AIS's word for "not available".
const NO_LONGITUDE_DEG: f64 = 181.0;

pub fn cell<'a>(row: &'a Row, layout: &Layout, role: Role) -> &'a str {
    layout.column(role).map_or("", |column| row.cell(column))
}

fn read_degrees(row: &Row, layout: &Layout, axis: usize) -> Option<f64> {
    let column = layout.column(Role::Degrees(axis))?;
    let (written, unit) = (row.cell(column), layout.units[column]);
    let mut letter = cell(row, layout, Role::Hemisphere(axis));
    let mut deg = match unit {
        Unit::Packed | Unit::Dotted => {
            let digits = written.trim_matches(|c: char| c.is_ascii_alphabetic());
            letter = Some(written.trim_matches(|c: char| !c.is_ascii_alphabetic()))
                .filter(|own| !own.is_empty())
                .unwrap_or(letter);
            let scale = if unit == Unit::Dotted { 100.0 } else { 1.0 };
            let packed = read_number(digits)
                .map(|number| rounded(number * scale, 9))
                .filter(|packed| packed.abs() % 100.0 < 60.0)?;
            (packed / 100.0).trunc() + packed % 100.0 / 60.0
        }
        Unit::Minutes => read_number(written)? / 60.0,
        Unit::Radians => read_number(written)?.to_degrees(),
        _ => match written.parse() {
            Ok(NO_LONGITUDE_DEG) if layout.column(Role::Ship).is_some() => return None,
            Ok(deg) => deg,
            Err(_) => read_coordinate(written, [Axis::Latitude, Axis::OrbitLongitude][axis]).ok()?,
        },
    };
    for (role, per_degree) in [(Role::Minutes(axis), 60.0), (Role::Seconds(axis), 3600.0)] {
        let part = cell(row, layout, role);
        // Blank seconds are none, but degrees without their minutes are half a position.
        if layout.column(role).is_some() && !(part.is_empty() && role == Role::Seconds(axis)) {
            let part =
                marked_number(part).filter(|part| (0.0..60.0).contains(part) && cells::is_whole(written))? / per_degree;
            deg += if written.starts_with(MINUS_SIGNS) { -part } else { part };
        }
    }
    let is_negative = match hemisphere(letter) {
        Some((own, is_negative)) if own == axis => is_negative,
        None if letter.is_empty() && (layout.column(Role::Hemisphere(axis)).is_none() || deg <= 0.0) => {
            return if unit == Unit::SouthOrWest && cells::axis_of(written).is_none() {
                (deg >= 0.0).then_some(-deg)
            } else {
                Some(deg)
            };
        }
        _ => return None,
    };
    (is_negative || deg >= 0.0).then_some(if is_negative { -deg.abs() } else { deg })
}

pub fn read_position(row: &Row, layout: &Layout) -> Option<LatLon> {
    let Some(column) = layout.column(Role::Position) else {
        return position(read_degrees(row, layout, 0)?, read_degrees(row, layout, 1)?);
    };
    let written = row.cell(column);
    match (cells::plain_pair(written), layout.units[column]) {
        (Some([lon_deg, lat_deg]), Unit::LongitudeFirst) | (Some([lat_deg, lon_deg]), _) => position(lat_deg, lon_deg),
        _ if cells::is_wkt(written) => cells::read_wkt(written).filter(|line| line.len() == 1)?.pop(),
        _ => read_pair(written),
    }
}

fn read_date(row: &Row, layout: &Layout) -> Option<WrittenTime> {
    let cell = |role| cell(row, layout, role);
    let only = |date| WrittenTime { date, clock: None };
    if layout.column(Role::Year).is_none() {
        let written = Some(cell(Role::Date)).filter(|written| !written.is_empty())?;
        return read_written(written)
            .or_else(|| read_packed_date(written).map(only))
            .or_else(|| read_day_count(written, Default::default()));
    }
    let year = cell(Role::Year).trim_end_matches(".0");
    if layout.column(Role::Day).is_none() || layout.column(Role::Month).is_none() {
        let ordinal = read_number(cell(Role::DayOfYear))?;
        let clock = (ordinal.fract() > 0.0).then(|| day_fraction(ordinal.fract()));
        return Some(WrittenTime { date: Date::Known(day_of_year(year, ordinal as u32)?), clock });
    }
    let month = read_number(cell(Role::Month)).map(|month| month as u32).or_else(|| read_month(cell(Role::Month)))?;
    let new_year = day_of_year(year, 1)?.to_string();
    read_written(&format!("{}-{month}-{}", &new_year[..4], read_number(cell(Role::Day))?))
}

fn day_fraction(part: f64) -> Clock {
    Clock { ms: (part * 86_400.0).round() as i64 * 1000, has_zone: false }
}

/// `Some(None)` if the row has none, and `None` if it is unreadable.
pub fn read_time_of_day(row: &Row, layout: &Layout) -> Option<Option<Clock>> {
    let times = || (0..layout.roles.len()).filter(|at| layout.roles[*at] == Role::Time).map(|at| row.cell(at));
    let [hour, minute, second] = [Role::Hour, Role::Minute, Role::Second].map(|role| cell(row, layout, role));
    let in_parts = match read_number(hour) {
        Some(hours) if hour.len() < 3 || hours.fract() > 0.0 || !minute.is_empty() => {
            let seconds =
                hours * 3600.0 + read_number(minute).unwrap_or(0.0) * 60.0 + read_number(second).unwrap_or(0.0);
            format!("{}:{}:{:.3}", (seconds / 3600.0).floor(), (seconds / 60.0 % 60.0).floor(), seconds % 60.0)
        }
        _ => hour.to_owned(),
    };
    let written = std::iter::once(in_parts.as_str()).chain(times()).collect::<Vec<_>>().join(" ");
    let written = written.trim();
    let as_fraction = read_number(written)
        .filter(|part| (0.0..1.0).contains(part) && written.len() > 2 && !written.starts_with("00"));
    if written.is_empty() {
        Some(None)
    } else {
        as_fraction.map(day_fraction).or_else(|| read_clock(written)).map(Some)
    }
}

pub fn read_whole_time(written: &str) -> Option<WrittenTime> {
    Some(written)
        .filter(|written| !written.is_empty())
        .and_then(|written| read_written(written).or_else(|| read_day_count(written, Default::default())))
}

pub fn read_written_time(row: &Row, layout: &Layout) -> Option<WrittenTime> {
    let Some(date) = read_date(row, layout) else { return read_whole_time(cell(row, layout, Role::Time)) };
    match read_time_of_day(row, layout) {
        Some(clock) => Some(WrittenTime { clock: clock.or(date.clock), ..date }),
        None => read_written(cell(row, layout, Role::Time)),
    }
}
