//! Infers which columns hold the time of each fix, and raises a doubt if the choice is uncertain.

use super::cells::{has_digit, is_marked_number, is_whole_number, read_number_with_unit_symbol};
use super::column::Column;
use super::inferred::InferredLayout;
use super::layout::{RoleAssignment, TrackColumnRole, TrackLayout};
use super::time_cells::TimeCells;
use super::time_headings::{
    CLOCK_PARTS, DATE_PARTS, DEPARTURE_WORDS, DURATION_WORDS, OTHER_EVENT_WORDS, PLANNED_TIME_WORDS, TimePart,
    UTC_WORDS, names_date, names_date_or_time, names_local_time, names_part, names_time,
};
use crate::base::parse::time::{
    DayEpoch, parse_date_time, parse_day_count, parse_month, parse_packed_date, parse_time_of_day,
};
use crate::base::time::{MS_PER_HOUR, Timestamp};
use crate::files::ReadOptions;
use crate::files::table::Row;
use crate::files::tracks::dates::{DateResolver, resembles_time};
use std::cmp::Reverse;

/// A candidate scores this much more if it has a time of day as well as a date.
const TIME_OF_DAY_BONUS: i32 = 3;
/// A candidate scores this much more if its date is in named parts, such as "Year", "Month" and "Day".
const DATE_PARTS_BONUS: i32 = 2;
/// The number of digits in a Unix time in seconds.
const UNIX_TIME_DIGITS: usize = 10;

/// One way to make a time out of a table's columns.
struct TimeCandidate {
    /// The higher the score, the likelier this is the time of the fix.
    score: i32,
    /// The role of each column. There is at least one.
    roles: Vec<RoleAssignment>,
}

impl TimeCandidate {
    fn first_column(&self) -> usize {
        self.roles[0].column
    }

    /// Whether this is a single column of times at which the ship leaves a waypoint.
    fn is_departure(&self, columns: &[Column]) -> bool {
        match self.roles[..] {
            [RoleAssignment { column, role: TrackColumnRole::Time }] => {
                columns[column].heading.has_any_word(DEPARTURE_WORDS)
            }
            _ => false,
        }
    }
}

/// Gives the time's columns their roles. The position and the ship must already have theirs.
pub fn infer(columns: &[Column], rows: &[&Row], inferred: &mut InferredLayout) {
    let search = TimeSearch::new(columns, &inferred.layout);
    let candidates = search.ranked_candidates();
    let Some((best, others)) = candidates.split_first() else {
        if let Some(column) = search.usable_columns.iter().find(|column| looks_like_times(column)) {
            inferred.date_doubts.push(msg!("track-times-unread", name = column.name()));
        }
        return;
    };

    let mut layout = inferred.layout.with_roles(&best.roles);
    let has_rival = others.iter().any(|other| {
        let is_nearly_as_likely = other.score + 1 >= best.score;
        is_nearly_as_likely
            && !other.is_departure(columns)
            && times_disagree(rows, &layout, &inferred.layout.with_roles(&other.roles))
    });
    let chosen_column = &columns[best.first_column()];
    if has_rival || chosen_column.heading.has_any_word(OTHER_EVENT_WORDS) {
        inferred.date_doubts.push(msg!("track-chosen-times", name = chosen_column.name()));
    }
    if let Some(departure) = others.iter().find(|other| other.is_departure(columns)) {
        layout.roles[departure.first_column()] = TrackColumnRole::Departure;
    }
    inferred.layout = layout;
}

/// Whether a column seems to hold dates or times, even if they cannot be read.
fn looks_like_times(column: &Column) -> bool {
    let is_named =
        names_date_or_time(&column.heading) || DATE_PARTS.iter().any(|(_, words)| column.heading.has_any_word(words));
    column.mostly(|cell| resembles_time(cell) || (is_named && has_digit(cell)))
}

/// Whether two layouts give some row times that are more than an hour apart.
fn times_disagree(rows: &[&Row], first_layout: &TrackLayout, second_layout: &TrackLayout) -> bool {
    let first_cells = TimeCells::new(first_layout);
    let second_cells = TimeCells::new(second_layout);
    rows.iter().any(|row| match (read_timestamp(row, &first_cells), read_timestamp(row, &second_cells)) {
        (Some(first), Some(second)) => (first.0 - second.0).abs() > MS_PER_HOUR,
        _ => false,
    })
}

fn read_timestamp(row: &Row, cells: &TimeCells) -> Option<Timestamp> {
    DateResolver::new(&ReadOptions::default()).resolve(cells.read(row)?)
}

/// The search for all the ways to make a time out of a table's columns.
struct TimeSearch<'a> {
    columns: &'a [Column<'a>],
    /// The columns that have no role, and are not known to be something other than the time of the fix.
    usable_columns: Vec<&'a Column<'a>>,
    /// The usable columns that hold a time of day and no date.
    clock_columns: Vec<&'a Column<'a>>,
}

impl<'a> TimeSearch<'a> {
    fn new(columns: &'a [Column<'a>], layout: &TrackLayout) -> Self {
        let has_ship_column = layout.has_role(TrackColumnRole::Ship);
        let is_usable = |column: &&Column| {
            // In an AIS export, the ETA is for the next port.
            let is_for_next_port = has_ship_column && column.heading.has_any_word(PLANNED_TIME_WORDS);
            layout.is_unassigned(column.index) && !column.heading.has_any_word(DURATION_WORDS) && !is_for_next_port
        };
        let usable_columns: Vec<_> = columns.iter().filter(is_usable).collect();
        let is_clock = |column: &&Column| holds_times_of_day(column) && date_content(column).is_none();
        let clock_columns = usable_columns.iter().copied().filter(is_clock).collect();
        Self { columns, usable_columns, clock_columns }
    }

    /// All the candidates, with the likeliest first.
    fn ranked_candidates(&self) -> Vec<TimeCandidate> {
        let mut candidates: Vec<_> =
            self.usable_columns.iter().filter_map(|column| self.candidate_from_date_column(column)).collect();
        if let Some(candidate) = self.candidate_from_parts() {
            candidates.push(candidate);
        }
        candidates.sort_by_key(|candidate| Reverse(candidate.score));
        candidates
    }

    /// The candidate that has its whole date in the given column.
    fn candidate_from_date_column(&self, column: &Column) -> Option<TimeCandidate> {
        let date = RoleAssignment::new(column.index, TrackColumnRole::Date);
        match date_content(column) {
            Some(DateContent::DateAndTime) => Some(TimeCandidate {
                score: column_score(column) + TIME_OF_DAY_BONUS,
                roles: vec![RoleAssignment::new(column.index, TrackColumnRole::Time)],
            }),
            Some(DateContent::DateOnly) => {
                let clock_roles = self.clock_for(column).unwrap_or_else(|| self.find_parts(&CLOCK_PARTS));
                let mut score = column_score(column);
                if let Some(clock) = clock_roles.first() {
                    score = score.max(column_score(&self.columns[clock.column]) - 1) + TIME_OF_DAY_BONUS;
                }
                let mut roles = vec![date];
                roles.extend(clock_roles);
                Some(TimeCandidate { score, roles })
            }
            None => {
                let next = self.columns.get(column.index + 1)?;
                if !are_packed_date_and_time(column, next) {
                    return None;
                }
                Some(TimeCandidate {
                    score: 0,
                    roles: vec![date, RoleAssignment::new(next.index, TrackColumnRole::Time)],
                })
            }
        }
    }

    /// The candidate that has a column for each part of its date.
    fn candidate_from_parts(&self) -> Option<TimeCandidate> {
        let mut roles = self.find_parts(&[DATE_PARTS.as_slice(), &CLOCK_PARTS].concat());
        let column_of = |role: TrackColumnRole| roles.iter().find(|part| part.role == role).map(|part| part.column);
        let year = &self.columns[column_of(TrackColumnRole::Year)?];
        let has_month_and_day =
            column_of(TrackColumnRole::Month).is_some() && column_of(TrackColumnRole::Day).is_some();
        if !has_month_and_day && column_of(TrackColumnRole::DayOfYear).is_none() {
            return None;
        }
        match column_of(TrackColumnRole::Hour) {
            Some(hour) => roles.extend(self.find_am_pm(hour)),
            None => roles.extend(self.clock_for(year).unwrap_or_default()),
        }
        Some(TimeCandidate { score: column_score(year) + DATE_PARTS_BONUS, roles })
    }

    /// The time of day that goes best with a date: its column, and any column of AM and PM.
    fn clock_for(&self, date: &Column) -> Option<Vec<RoleAssignment>> {
        let clock = self.clock_columns.iter().min_by_key(|clock| {
            let is_in_other_zone = names_local_time(&clock.heading) != names_local_time(&date.heading);
            let distance = clock.index.abs_diff(date.index + 1);
            (is_in_other_zone, Reverse(column_score(clock)), distance)
        })?;
        let mut roles = vec![RoleAssignment::new(clock.index, TrackColumnRole::Time)];
        roles.extend(self.find_am_pm(clock.index));
        Some(roles)
    }

    /// Finds a column of AM and PM among the three that follow an hour or a time of day.
    fn find_am_pm(&self, clock_index: usize) -> Option<RoleAssignment> {
        let is_am_or_pm = |cell: &str| cell.eq_ignore_ascii_case("am") || cell.eq_ignore_ascii_case("pm");
        let column = self.columns.iter().skip(clock_index + 1).take(3).find(|column| column.mostly(is_am_or_pm))?;
        Some(RoleAssignment::new(column.index, TrackColumnRole::Time))
    }

    /// Finds a column for as many of the parts as it can, in the order that they are given.
    fn find_parts(&self, parts: &[TimePart]) -> Vec<RoleAssignment> {
        let mut roles: Vec<RoleAssignment> = Vec::new();
        for &(role, words) in parts {
            // Minutes and seconds are part of a time only if there is an hour.
            let needs_hour = matches!(role, TrackColumnRole::Minute | TrackColumnRole::Second);
            if needs_hour && !roles.iter().any(|part| part.role == TrackColumnRole::Hour) {
                continue;
            }
            let column = self.usable_columns.iter().find(|column| {
                let is_taken = roles.iter().any(|part| part.column == column.index);
                !is_taken && names_part(&column.heading, (role, words)) && could_hold_part(column)
            });
            if let Some(column) = column {
                roles.push(RoleAssignment::new(column.index, role));
            }
        }
        roles
    }
}

/// Whether a column's cells could be one part of a date or time.
fn could_hold_part(column: &Column) -> bool {
    column.filled_fraction > 0.5
        && column
            .mostly(|cell| is_marked_number(cell) || parse_month(cell).is_some() || parse_time_of_day(cell).is_some())
}

/// What a column of dates holds.
enum DateContent {
    DateOnly,
    DateAndTime,
}

/// Tells whether a column's dates have a time of day. `None` if the column does not hold dates.
fn date_content(column: &Column) -> Option<DateContent> {
    // A number is a time only if its heading says so, or if it has no heading, is long and never falls.
    if column.mostly(is_marked_number) && !names_date_or_time(&column.heading) {
        let is_long = column.mostly(|cell| cell.len() >= UNIX_TIME_DIGITS);
        let rises = column.varies() && column.cells.is_sorted();
        if !column.heading.is_blank() || !is_long || !rises {
            return None;
        }
    }
    if column.mostly(|cell| parse_date_time(cell).is_some()) {
        // A time of midnight with no zone may be only the way in which a spreadsheet writes a date.
        let has_time = column.any(|cell| {
            parse_date_time(cell).and_then(|time| time.time_of_day).is_some_and(|clock| clock.ms != 0 || clock.has_zone)
        });
        return Some(if has_time { DateContent::DateAndTime } else { DateContent::DateOnly });
    }
    if column.mostly(|cell| parse_day_count(cell, DayEpoch::default()).is_some()) {
        if !column.all(is_whole_number) {
            return Some(DateContent::DateAndTime);
        }
        if names_date(&column.heading) {
            return Some(DateContent::DateOnly);
        }
    }
    if names_date(&column.heading) && column.mostly(|cell| parse_packed_date(cell).is_some()) {
        return Some(DateContent::DateOnly);
    }
    None
}

/// Whether a column holds times of day. Those without a colon count only under a heading that names a time.
fn holds_times_of_day(column: &Column) -> bool {
    if names_time(&column.heading) {
        let is_day_fraction =
            |cell: &str| read_number_with_unit_symbol(cell).is_some_and(|days| (0.0..1.0).contains(&days));
        column.mostly(|cell| parse_time_of_day(cell).is_some() || is_day_fraction(cell))
    } else {
        column.mostly(|cell| cell.contains(':') && parse_time_of_day(cell).is_some())
    }
}

/// Whether two columns are a date with no heading and a time of day, both as bare digits such as "260314 060000".
fn are_packed_date_and_time(date: &Column, clock: &Column) -> bool {
    date.heading.is_blank()
        && date.all(|cell| parse_packed_date(cell).is_some())
        && clock.all(|cell| cell.len() >= 6 && parse_time_of_day(cell).is_some())
}

/// Scores how likely a column is to be the time of the fix. The higher the score, the likelier it is.
fn column_score(column: &Column) -> i32 {
    let heading = &column.heading;
    let cells_have_zones = column
        .mostly(|cell| parse_date_time(cell).and_then(|time| time.time_of_day).is_some_and(|clock| clock.has_zone));
    let criteria = [
        (!heading.has_any_word(OTHER_EVENT_WORDS), 16),
        (column.filled_fraction > 0.5, 8),
        (!names_local_time(heading) || cells_have_zones, 4),
        (heading.has_any_word(UTC_WORDS) || cells_have_zones, 2),
        (names_date_or_time(heading), 1),
        (!heading.has_any_word(DEPARTURE_WORDS), 1),
        (column.varies(), 1),
    ];
    criteria.into_iter().filter(|(is_met, _)| *is_met).map(|(_, points)| points).sum()
}
