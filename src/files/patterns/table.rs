//! Recognises and reads a pattern that is a table of angles and levels.
//!
//! A row that cannot be read is refused and never skipped, because it may be the side lobe that fails.

use super::bandwidth::reference_bandwidths_khz;
use super::columns::PatternLayout;
use super::cuts::build_cuts;
use super::headings::{find_angle_column, headings_in};
use super::numeric_table::{Cell, MAX_HEAD_ROWS, NumericTable, is_data_row, joined_cells, parse_cell};
use super::roles::{PatternColumnRole, ROLES, columns_with_role};
use super::units::UNITS;
use super::{LevelKind, PatternFile, PatternReading};
use crate::base::display;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::name_of;
use crate::files::table::{Heading, Row, Table, TableReading, column_headings};
use std::ops::RangeInclusive;

/// Where the angles of a table without headings may start: anywhere on the negative side, or close to the axis.
const FIRST_ANGLE_RANGE_DEG: RangeInclusive<f64> = -180.0..=3.0;

/// Takes a text as a table, with the separator under which most of its rows look like a pattern's data.
pub fn sniff_table(text: &str) -> Table<'_> {
    Table::sniff(text, is_data_row)
}

/// Whether a table's headings name an angle and a level, or else its first column runs like the angles of a cut.
pub fn looks_like_pattern(table: &Table) -> bool {
    let head = table.first_rows(table.text(), MAX_HEAD_ROWS).unwrap_or_default();
    // The heading may stand below settings that look like data, or above rows that start with the name of their cut.
    if head.windows(3).any(|rows| is_heading_above_numbers(&rows[0], &rows[1..])) {
        return true;
    }

    let data_start = head.iter().position(is_data_row).unwrap_or(head.len());
    let data_rows: Vec<_> = head[data_start..].iter().filter(|row| is_data_row(row)).collect();
    let angles: Vec<_> = data_rows.iter().filter_map(|row| parse_cell(row.cell(0))).collect();
    if angles.len() < 2 {
        return false;
    }
    let headings = find_headings(table, &head[..data_start], data_rows[0].width());
    if find_angle_column(&headings).is_some() {
        return true;
    }
    let has_only_numbers = data_rows.iter().all(|row| row.non_empty_cells().all(|cell| parse_cell(cell).is_some()));
    let starts_at_round_angle = FIRST_ANGLE_RANGE_DEG.contains(&angles[0]) && (2.0 * angles[0]).fract() == 0.0;
    has_only_numbers && starts_at_round_angle && angles.is_sorted_by(|a, b| a < b)
}

/// Whether a row names an angle and a level, and each of the rows below it has at least two numbers.
fn is_heading_above_numbers(heading_row: &Row, rows_below: &[Row]) -> bool {
    rows_below.iter().all(|row| row.cells().filter_map(parse_cell).count() > 1)
        && find_angle_column(&headings_in(heading_row)).is_some()
}

/// Finds the columns' headings in the last row of words above the data. If that row holds only units, the names come
/// from the row of words before it. The result is empty if the table has no headings.
fn find_headings(table: &Table, rows_above: &[Row], width: usize) -> Vec<Heading> {
    let mut rows_of_words = rows_above.iter().rev().filter(|row| row.text().contains(char::is_alphabetic));
    let Some(last_row) = rows_of_words.next() else { return Vec::new() };
    let heading_rows = match rows_of_words.next() {
        Some(names_row) if names_row.width() > 1 && last_row.cells().all(is_unit_or_blank) => vec![names_row, last_row],
        _ => vec![last_row],
    };
    let mut found = column_headings(&table.dialect, &heading_rows, width);
    while found.last().is_some_and(Heading::is_blank) {
        found.pop();
    }
    // A title is one cell. Where spaces separate the cells, it has any number of them, and seldom one for each column.
    let is_title = found.len() <= 1 || (table.dialect.splits_at_spaces() && found.len() != width);
    if is_title { Vec::new() } else { found }
}

fn is_unit_or_blank(cell: &str) -> bool {
    if cell.starts_with(['(', '[', '°']) {
        return true;
    }
    match Heading::new(cell).words.first() {
        Some(word) => word.starts_with("db") || word.starts_with("deg") || word == "rad",
        None => true,
    }
}

/// The rows above the data that do not contain a column's heading.
fn find_titles(table: &NumericTable) -> Vec<Heading> {
    let mut titles = Vec::new();
    for row in table.rows_above.iter().take(MAX_HEAD_ROWS) {
        let title = Heading::new(&joined_cells(row));
        let has_heading =
            table.headings.iter().any(|heading| !heading.is_blank() && title.text.contains(&heading.text));
        if !has_heading {
            titles.push(title);
        }
    }
    titles
}

/// Reads a table as a pattern. `table_reading` is set even if the table is then refused, so that the user can see how
/// it was understood.
pub fn read(
    source: &Table,
    options: &ReadOptions,
    table_reading: &mut Option<TableReading>,
) -> Result<PatternFile, Error> {
    let mut table = NumericTable::default();
    let rows_result = table.read_rows(source, options.heading_rows);
    let width = table.rows.iter().map(|row| row.cells.len()).max().unwrap_or_default();
    table.headings = find_headings(source, &table.rows_above, width);
    let heading_count = table.headings.len();
    table.headings.resize(width, Heading::default());
    table.titles = find_titles(&table);

    let layout = PatternLayout::new(&table, options)?;
    *table_reading = (width > 1).then(|| describe_table(&table, &layout));

    rows_result?;
    if heading_count > 0 && options.roles.is_none() {
        check_no_numbers_beyond_headings(&table, heading_count)?;
    }
    if let Some(refusal) = layout.refusal {
        return Err(refusal);
    }

    let mut warnings = Vec::new();
    let cuts = build_cuts(&table, &layout, &mut warnings)?;
    warn_of_unused_content(&table, &layout, &mut warnings);
    Ok(PatternFile { cuts, warnings, reading: describe_levels(&table, &layout) })
}

fn check_no_numbers_beyond_headings(table: &NumericTable, heading_count: usize) -> Result<(), Error> {
    for row in &table.rows {
        if row.cells.iter().skip(heading_count).any(|cell| matches!(cell, Cell::Number(_))) {
            return Err(Error::at_line(row.line, t!("file-surplus-cells")));
        }
    }
    Ok(())
}

/// Adds a warning for each ignored column that has a heading, and for a footer.
fn warn_of_unused_content(table: &NumericTable, layout: &PatternLayout, warnings: &mut Vec<String>) {
    for column in columns_with_role(&layout.roles, PatternColumnRole::Ignored) {
        let name = &table.headings[column].text;
        if name.is_empty() {
            continue;
        }
        let warning = t!("file-column-left-out", name = display::excerpt(name));
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
    if let Some(footer) = table.text_below.first() {
        warnings.push(t!("file-footer", line = footer.line));
    }
}

/// The table's first rows, with the role and unit of each column, as they are shown to the user.
fn describe_table(table: &NumericTable, layout: &PatternLayout) -> TableReading {
    let mut columns = Vec::new();
    for (&role, &unit) in layout.roles.iter().zip(&layout.units) {
        let has_unit = matches!(role, PatternColumnRole::Angle | PatternColumnRole::Level);
        let unit_name = if has_unit { name_of(unit, &UNITS) } else { "" };
        columns.push([name_of(role, &ROLES), unit_name]);
    }
    TableReading::new(table.rows_above.len(), &table.headings, &table.first_rows, columns)
}

/// What the table says about its levels: their kind and their reference bandwidths.
fn describe_levels(table: &NumericTable, layout: &PatternLayout) -> PatternReading {
    let level_columns = columns_with_role(&layout.roles, PatternColumnRole::Level);
    let level_kinds = level_columns.iter().map(|column| layout.level_kinds[*column]);
    let levels = level_kinds.reduce(LevelKind::combined_with).unwrap_or_default();

    let level_headings = level_columns.iter().map(|column| table.headings[*column].text.as_str());
    let mut per_khz = reference_bandwidths_khz(level_headings);
    if per_khz.is_empty() {
        per_khz = reference_bandwidths_khz(table.titles.iter().map(|title| title.text.as_str()));
    }
    PatternReading { format: t!("track-table").into(), levels, per_khz, ..PatternReading::default() }
}
