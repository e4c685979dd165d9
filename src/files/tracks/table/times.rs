//! Tells which columns hold the time, and whether it can be relied on.

use super::cells::{is_whole, marked_number};
use super::column::Column;
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout};
use super::time_cells::TimeCells;
use crate::base::parse::time::{
    DateOrder, DayEpoch, read_clock, read_day_count, read_month, read_packed_date, read_written,
};
use crate::base::time::MS_PER_HOUR;
use crate::files::ReadOptions;
use crate::files::table::{Heading, Row};
use crate::files::tracks::dates::{DateResolver, resembles_time};

const TIME: &str = "t ts utc gmt eta dtg zeit uhrzeit heure hora ora tid tijd epoch hms hhmmss hhmm when horodatage \
     время الوقت وقت الزمن التوقيت";
const TIME_STEMS: &str = "time stamp 时间 時刻 時間";
const DATE: &str = "datum fecha dato ymd yymmdd ddmmyy yyyymmdd дата التاريخ تاريخ";
const DATE_STEMS: &str = "date 日期 日付";
const UTC: &str = "utc gmt z zulu ut";
const LOCAL: &str = "local lt lmt smt zt ship locale lokal";
const ZONES: &str =
    "cet cest eet eest bst msk ist sgt hkt jst kst aest aedt nzst est edt cst cdt mst mdt pst pdt akst hst";
const NO_ZONE: &str = "iso unix epoch posix gps sec secs seconds milliseconds days hours hrs text string time date";
/// Lengths of time, and offsets.
const NO_INSTANT: &str =
    "elapsed ete ttg duration zone tz zd offset steaming running delta since total interval age stay";
/// The time of something other than the fix.
const OTHER_EVENT: &str = "created creation updated update modified received receive ingestion insert inserted cutoff \
     expiry built build next destination export processed";
const PLANNED: &str = "eta etd arrival departure";
const DEPARTURE: &str = "etd departure dep";
const PARTS: [(TrackColumnRole, &str); 7] = [
    (TrackColumnRole::DayOfYear, "doy jday julian yday yearday jd"),
    (TrackColumnRole::Year, "year yr yyyy yy jahr année annee año 年"),
    (TrackColumnRole::Month, "month mon mo monat mois mes 月"),
    (TrackColumnRole::Day, "day dd dy da tag jour día dia 日"),
    (TrackColumnRole::Hour, "hour hr hh stunde 時 时"),
    (TrackColumnRole::Minute, "minute min mi mn 分"),
    (TrackColumnRole::Second, "second sec ss 秒"),
];
const BESIDE_PARTS: &str = "utc gmt local lt z of year date time si obs";

fn names_time(heading: &Heading) -> bool {
    heading.has(TIME) || heading.mentions(TIME_STEMS)
}

fn names_date(heading: &Heading) -> bool {
    heading.has(DATE) || heading.words == ["data"] || heading.mentions(DATE_STEMS)
}

fn is_local(heading: &Heading) -> bool {
    // A word in brackets that is no format and no unit, such as "(Brasilia)", names a zone.
    let bracketed =
        heading.text.split(['(', '[']).nth(1).unwrap_or_default().trim_end_matches([')', ']', ' ']).to_lowercase();
    let is_name = bracketed.chars().all(char::is_alphabetic)
        && bracketed.contains(|c| !"ymdhs".contains(c))
        && !Heading::new(&bracketed).has(NO_ZONE);
    (heading.has(LOCAL) || heading.has(ZONES) || is_name) && !heading.has(UTC)
}

/// Whether it holds dates, and whether they have a time of day.
fn holds_dates(column: &Column) -> Option<bool> {
    let is_named = names_time(&column.heading) || names_date(&column.heading);
    let is_number = column.mostly(|cell| marked_number(cell).is_some());
    // A number is a time if its heading says so, or if it is long and never falls.
    let rises = || column.varies() && column.cells.is_sorted() && column.heading.is_blank();
    let is_long = column.mostly(|cell| cell.len() >= 10);
    if is_number && !is_named && !(is_long && rises()) {
        return None;
    }
    if column.mostly(|cell| read_written(cell).is_some()) {
        return Some(column.any(|cell| {
            read_written(cell).and_then(|time| time.clock).is_some_and(|clock| clock.ms != 0 || clock.has_zone)
        }));
    }
    if column.mostly(|cell| read_day_count(cell, DayEpoch::default()).is_some())
        && (names_date(&column.heading) || !column.all(is_whole))
    {
        return Some(!column.all(is_whole));
    }
    (names_date(&column.heading) && column.mostly(|cell| read_packed_date(cell).is_some())).then_some(false)
}

fn holds_clocks(column: &Column) -> bool {
    let is_day_fraction = |cell: &str| marked_number(cell).is_some_and(|part| (0.0..1.0).contains(&part));
    let is_named = names_time(&column.heading);
    column.mostly(|cell| {
        (read_clock(cell).is_some() && (is_named || cell.contains(':'))) || (is_named && is_day_fraction(cell))
    })
}

/// How likely a column is to be the time of the fix. Below zero it is known not to be.
fn merit(column: &Column, has_ships: bool) -> i32 {
    let heading = &column.heading;
    // In an AIS export, the ETA is for the next port.
    if heading.has(NO_INSTANT) || (has_ships && heading.has(PLANNED)) {
        return -1;
    }
    let has_zones =
        column.mostly(|cell| read_written(cell).and_then(|time| time.clock).is_some_and(|clock| clock.has_zone));
    let marks = [
        (!heading.has(OTHER_EVENT), 16),
        (column.filled > 0.5, 8),
        (!is_local(heading) || has_zones, 4),
        (heading.has(UTC) || has_zones, 2),
        (names_time(heading) || names_date(heading), 1),
        (!heading.has(DEPARTURE), 1),
        (column.varies(), 1),
    ];
    marks.into_iter().filter(|(holds, _)| *holds).map(|(_, mark)| mark).sum()
}

/// Ways to make a time of the columns, each with its merit.
fn readings(columns: &[Column], layout: &TrackLayout) -> Vec<(i32, Vec<(usize, TrackColumnRole)>)> {
    let merit = |at: usize| merit(&columns[at], layout.column(TrackColumnRole::Ship).is_some());
    let free: Vec<_> = (0..columns.len()).filter(|at| layout.is_free(*at) && merit(*at) >= 0).collect();
    let clocks: Vec<_> =
        free.iter().copied().filter(|at| holds_clocks(&columns[*at]) && holds_dates(&columns[*at]).is_none()).collect();
    let clock_for = |date: usize| {
        let is_alike = |at: usize| is_local(&columns[at].heading) == is_local(&columns[date].heading);
        let clock = clocks.iter().copied().min_by_key(|at| (!is_alike(*at), -merit(*at), at.abs_diff(date + 1)))?;
        Some([(clock, TrackColumnRole::Time)].into_iter().chain(half_day(columns, clock)))
    };
    let mut readings = Vec::new();
    for &at in &free {
        match holds_dates(&columns[at]) {
            Some(true) => readings.push((merit(at) + 3, vec![(at, TrackColumnRole::Time)])),
            Some(false) => {
                let clock: Vec<_> = clock_for(at).map(Iterator::collect).unwrap_or_else(|| parts(columns, &free, 4));
                let merit = clock.first().map_or(merit(at), |(clock, _)| merit(at).max(merit(*clock) - 1) + 3);
                readings.push((merit, [vec![(at, TrackColumnRole::Date)], clock].concat()));
            }
            None if columns.get(at + 1).is_some_and(|next| is_packed_pair(&columns[at], next)) => {
                readings.push((0, vec![(at, TrackColumnRole::Date), (at + 1, TrackColumnRole::Time)]));
            }
            None => {}
        }
    }
    let mut in_parts = parts(columns, &free, 0);
    let has = |role: TrackColumnRole| in_parts.iter().any(|(_, own)| *own == role);
    if let Some(&(year, _)) = in_parts.iter().find(|(_, role)| *role == TrackColumnRole::Year)
        && (has(TrackColumnRole::DayOfYear) || (has(TrackColumnRole::Month) && has(TrackColumnRole::Day)))
    {
        match in_parts.iter().find(|(_, role)| *role == TrackColumnRole::Hour) {
            Some(&(hour, _)) => in_parts.extend(half_day(columns, hour)),
            None => in_parts.extend(clock_for(year).into_iter().flatten()),
        }
        readings.push((merit(year) + 2, in_parts));
    }
    readings.sort_by_key(|(merit, _)| -merit);
    readings
}

/// Such as "260314 060000", with no heading.
fn is_packed_pair(date: &Column, clock: &Column) -> bool {
    date.heading.is_blank()
        && date.all(|cell| read_packed_date(cell).is_some())
        && clock.all(|cell| cell.len() >= 6 && read_clock(cell).is_some())
}

fn half_day(columns: &[Column], clock: usize) -> Option<(usize, TrackColumnRole)> {
    let is_half = |cell: &str| ["am", "pm"].iter().any(|half| half.eq_ignore_ascii_case(cell));
    (clock + 1..columns.len().min(clock + 4))
        .find(|at| columns[*at].mostly(is_half))
        .map(|at| (at, TrackColumnRole::Time))
}

/// The columns named as parts of a time, from one of `PARTS` on.
fn parts(columns: &[Column], free: &[usize], first: usize) -> Vec<(usize, TrackColumnRole)> {
    let mut found: Vec<(usize, TrackColumnRole)> = Vec::new();
    for (role, words) in PARTS.into_iter().skip(first) {
        // "MM" is the month, and then the minute.
        let words =
            [words, if matches!(role, TrackColumnRole::Month | TrackColumnRole::Minute) { "mm" } else { words }]
                .join(" ");
        let is_part = |column: &Column| {
            let heading = &column.heading;
            let is_named = match role {
                TrackColumnRole::DayOfYear => heading.has(&words) || (heading.has("day") && heading.has("year")),
                _ => heading.has(&words) && heading.has_only(&[&words, BESIDE_PARTS].join(" ")),
            };
            is_named
                && column.filled > 0.5
                && column.mostly(|cell| {
                    marked_number(cell).is_some() || read_month(cell).is_some() || read_clock(cell).is_some()
                })
        };
        let follows = !matches!(role, TrackColumnRole::Minute | TrackColumnRole::Second)
            || found.last().is_some_and(|(_, last)| matches!(last, TrackColumnRole::Hour | TrackColumnRole::Minute));
        let at = free
            .iter()
            .copied()
            .find(|at| follows && found.iter().all(|(taken, _)| taken != at) && is_part(&columns[*at]));
        found.extend(at.map(|at| (at, role)));
    }
    found
}

pub fn infer(columns: &[Column], rows: &[&Row], inferred: &mut InferredLayout) {
    let readings = readings(columns, &inferred.layout);
    let with = |roles: &[(usize, TrackColumnRole)]| {
        let mut layout = inferred.layout.clone();
        roles.iter().for_each(|(at, role)| layout.roles[*at] = *role);
        layout
    };
    let Some((merit, best)) = readings.first() else {
        let has_ships = inferred.layout.column(TrackColumnRole::Ship).is_some();
        let is_timelike = |column: &Column| {
            let is_named = names_time(&column.heading)
                || names_date(&column.heading)
                || PARTS[..4].iter().any(|(_, words)| column.heading.has(words));
            merit(column, has_ships) >= 0
                && column.mostly(|cell| resembles_time(cell) || (is_named && super::cells::has_digit(cell)))
        };
        let unread = (0..columns.len()).find(|at| inferred.layout.is_free(*at) && is_timelike(&columns[*at]));
        return inferred.date_doubts.extend(unread.map(|at| msg!("track-times-unread", name = columns[at].name(at))));
    };
    let (mut layout, first) = (with(best), best[0].0);
    let is_departure = |roles: &&Vec<(usize, TrackColumnRole)>| matches!(roles[..], [(at, TrackColumnRole::Time)] if columns[at].heading.has(DEPARTURE));
    let departure = readings[1..].iter().map(|(_, roles)| roles).find(is_departure);
    let instant = |row: &Row, cells: &TimeCells| DateResolver::new(&ReadOptions::default()).resolve(cells.read(row)?);
    let own = TimeCells::new(&layout);
    let disagrees = |other: &Vec<(usize, TrackColumnRole)>| {
        let other = TimeCells::new(&with(other));
        rows.iter()
            .filter_map(|row| instant(row, &own).zip(instant(row, &other)))
            .any(|(a, b)| (a.0 - b.0).abs() > MS_PER_HOUR)
    };
    let mut rivals = readings[1..].iter().filter(|(other, roles)| other + 1 >= *merit && !is_departure(&roles));
    if rivals.any(|(_, roles)| disagrees(roles)) || columns[first].heading.has(OTHER_EVENT) {
        inferred.date_doubts.push(msg!("track-chosen-times", name = columns[first].name(first)));
    }
    departure.into_iter().for_each(|roles| layout.roles[roles[0].0] = TrackColumnRole::Departure);
    inferred.layout = layout;
}

/// Such as "UTC+2" or "GMT -05:30".
fn stated_offset_hours(text: &str) -> Option<f64> {
    let lower = text.to_lowercase().replace(' ', "").replace('−', "-");
    let after = ["utc", "gmt"].iter().find_map(|name| lower.split_once(name))?.1;
    let sign = if after.starts_with('-') { -1.0 } else { after.starts_with('+').then_some(1.0)? };
    let clock = read_clock(after[1..].split(|c: char| !c.is_ascii_digit() && c != ':').next()?)?;
    Some(sign * clock.ms as f64 / MS_PER_HOUR as f64)
}

/// The order of the dates and their zone, as far as the headings state them.
pub fn infer_conventions(columns: &[Column], head: &[Row], options: &ReadOptions, inferred: &mut InferredLayout) {
    let layout = &inferred.layout;
    let is_used = |at: &usize| {
        matches!(
            layout.roles[*at],
            TrackColumnRole::Date | TrackColumnRole::Time | TrackColumnRole::Year | TrackColumnRole::Hour
        )
    };
    let used: Vec<_> = (0..columns.len()).filter(is_used).map(|at| (at, &columns[at])).collect();
    let Some(&(first, column)) = used.last() else { return };
    let written: String =
        used.iter().flat_map(|(_, column)| column.heading.words.concat().into_bytes()).map(char::from).collect();
    let orders = [("yymmdd", DateOrder::YearFirst), ("ddmm", DateOrder::DayFirst), ("mmdd", DateOrder::MonthFirst)];
    // The Danish AIS export, known by its heading, always puts the day first.
    let is_danish = head.first().is_some_and(|row| row.cell(0) == "# Timestamp");
    inferred.date_order = orders
        .into_iter()
        .find(|(form, _)| written.contains(form))
        .map(|(_, order)| order)
        .or(is_danish.then_some(DateOrder::DayFirst));
    inferred.utc_offset_hours = used.iter().find_map(|(_, column)| stated_offset_hours(&column.heading.text));

    let has_zones = column.mostly(|cell| {
        read_written(cell).and_then(|time| time.clock).or_else(|| read_clock(cell)).is_some_and(|clock| clock.has_zone)
    });
    if has_zones || used.iter().any(|(_, column)| column.heading.has(UTC)) || options.utc_offset_hours.is_some() {
        return;
    }
    let is_zone = |column: &Column| {
        column.heading.has("zone tz zd offset timezone")
            && column.any(|cell| cell.contains(|c: char| ('1'..='9').contains(&c)))
    };
    let mut titles = head.iter().take(layout.heading_rows).map(|row| row.text().to_lowercase());
    let is_stated_above =
        titles.any(|line| line.contains("local time") || stated_offset_hours(&line).is_some_and(|hours| hours != 0.0));
    if used.iter().any(|(_, column)| is_local(&column.heading)) || columns.iter().any(is_zone) || is_stated_above {
        inferred.date_doubts.push(msg!("track-local-times", name = column.name(first)));
    }
}
