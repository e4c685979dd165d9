//! Infers the order of a table's dates and their time zone, as far as its headings state them.

use super::cells::has_nonzero_digit;
use super::column::Column;
use super::inferred::InferredLayout;
use super::layout::TrackColumnRole;
use super::time_headings::{UTC_WORDS, names_local_time};
use crate::base::parse::time::{DateOrder, parse_date_time, parse_time_of_day};
use crate::base::time::MS_PER_HOUR;
use crate::files::ReadOptions;
use crate::files::table::Row;

/// Sets the date order and the offset from UTC, and raises a doubt if the times may be local. The columns must already
/// have their roles. `head` is the table's first rows, including its titles.
pub fn infer(columns: &[Column], head: &[Row], options: &ReadOptions, inferred: &mut InferredLayout) {
    let is_time_column = |column: &&Column| {
        matches!(
            inferred.layout.roles[column.index],
            TrackColumnRole::Date | TrackColumnRole::Time | TrackColumnRole::Year | TrackColumnRole::Hour
        )
    };
    let time_columns: Vec<_> = columns.iter().filter(is_time_column).collect();
    let Some(last_column) = time_columns.last() else { return };
    inferred.date_order = stated_date_order(&time_columns, head);
    inferred.utc_offset_hours = time_columns.iter().find_map(|column| stated_offset_hours(&column.heading.text));

    let is_zone_known = last_column.mostly(has_zone)
        || time_columns.iter().any(|column| column.heading.has_any_word(UTC_WORDS))
        || options.utc_offset_hours.is_some();
    if is_zone_known {
        return;
    }
    let may_be_local = time_columns.iter().any(|column| names_local_time(&column.heading))
        || columns.iter().any(holds_nonzero_offsets)
        || inferred.titles.iter().any(states_local_time);
    if may_be_local {
        inferred.date_doubts.push(msg!("track-local-times", name = last_column.name()));
    }
}

/// The order that a pattern in the headings states, such as "dd/mm/yyyy", or that a known format always has.
fn stated_date_order(time_columns: &[&Column], head: &[Row]) -> Option<DateOrder> {
    let joined_words: String = time_columns.iter().map(|column| column.heading.words.concat()).collect();
    let patterns = [("yymmdd", DateOrder::YearFirst), ("ddmm", DateOrder::DayFirst), ("mmdd", DateOrder::MonthFirst)];
    for (pattern, order) in patterns {
        if joined_words.contains(pattern) {
            return Some(order);
        }
    }
    // The Danish AIS export, known by its heading, always puts the day first.
    let is_danish_export = head.first().is_some_and(|row| row.cell(0) == "# Timestamp");
    is_danish_export.then_some(DateOrder::DayFirst)
}

/// Finds an offset such as "UTC+2" or "GMT -05:30" in a text.
fn stated_offset_hours(text: &str) -> Option<f64> {
    let compact = text.to_lowercase().replace(' ', "").replace('−', "-");
    let (_, offset) = compact.split_once("utc").or_else(|| compact.split_once("gmt"))?;
    let sign = match offset.chars().next()? {
        '-' => -1.0,
        '+' => 1.0,
        _ => return None,
    };
    let digits = offset[1..].split(|c: char| !c.is_ascii_digit() && c != ':').next()?;
    Some(sign * parse_time_of_day(digits)?.ms as f64 / MS_PER_HOUR as f64)
}

/// Whether a cell has a time that names its zone.
fn has_zone(cell: &str) -> bool {
    let clock = parse_date_time(cell).and_then(|time| time.time_of_day).or_else(|| parse_time_of_day(cell));
    clock.is_some_and(|clock| clock.has_zone)
}

/// Whether a column gives the time zone of each row, and some row is not in UTC.
fn holds_nonzero_offsets(column: &Column) -> bool {
    column.heading.has_any_word("zone tz zd offset timezone") && column.any(has_nonzero_digit)
}

fn states_local_time(title: &Row) -> bool {
    let text = title.text().to_lowercase();
    text.contains("local time") || stated_offset_hours(&text).is_some_and(|hours| hours != 0.0)
}
