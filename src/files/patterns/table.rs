//! Patterns as a table of angles and levels. A row that cannot be read is refused, never skipped: it may be the side
//! lobe that fails.

use super::columns::PatternLayout;
use super::headings::{find_angle_column, headings_in};
use super::numeric_table::{Cell, MAX_HEAD_ROWS, NumericRow, NumericTable, is_data_row, parse_cell};
use super::roles::{PatternColumnRole, ROLES};
use super::units::UNITS;
use super::{PatternFile, PatternReading, bandwidth, cuts};
use crate::base::display;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::name_of;
use crate::files::table::{Heading, Row, Table, TableReading, headings};

pub fn sniff_table(content: &str) -> Table<'_> {
    Table::sniff(content, is_data_row)
}

/// Whether it has an angle and a level by their headings; or, with none, a first column that runs like an angle.
pub fn looks_like_pattern(table: &Table) -> bool {
    let head = table.first_rows(table.text(), MAX_HEAD_ROWS).unwrap_or_default();
    // The heading may stand below settings that look like data, or over rows that start with the name of their cut.
    let names_columns = |rows: &[Row]| {
        let has_figures = |row: &Row| row.cells().filter_map(parse_cell).count() > 1;
        let headings = headings_in(&rows[0]);
        rows[1..].iter().all(has_figures) && find_angle_column(&headings).is_some()
    };
    if head.windows(3).any(names_columns) {
        return true;
    }
    let start = head.iter().position(is_data_row).unwrap_or(head.len());
    let names = headings_of(table, &head[..start], head.get(start).map_or(0, Row::width));
    let data = || head[start..].iter().filter(|row| is_data_row(row));
    let angles: Vec<_> = data().filter_map(|row| parse_cell(row.cell(0))).collect();
    let is_from_axis =
        angles.first().is_some_and(|first| (-180.0..=3.0).contains(first) && (2.0 * first).fract() == 0.0);
    let is_plain = data().all(|row| row.filled().all(|cell| parse_cell(cell).is_some()));
    angles.len() > 1
        && (find_angle_column(&names).is_some() || (is_plain && is_from_axis && angles.is_sorted_by(|a, b| a < b)))
}

/// The last row of words above the data, with the one before if it holds only units.
fn headings_of(table: &Table, above: &[Row], width: usize) -> Vec<Heading> {
    let is_unit = |cell: &str| {
        let heading = Heading::new(cell);
        cell.starts_with(['(', '[', '°'])
            || heading
                .words
                .first()
                .is_none_or(|word| word.starts_with("db") || word.starts_with("deg") || word == "rad")
    };
    let mut rows = above.iter().rev().filter(|row| row.text().contains(char::is_alphabetic));
    let Some(last) = rows.next() else { return Vec::new() };
    let names = rows.next().filter(|names| names.width() > 1 && last.cells().all(is_unit));
    let mut own = headings(&table.dialect, &names.into_iter().chain([last]).collect::<Vec<_>>(), width);
    while own.last().is_some_and(Heading::is_blank) {
        own.pop();
    }
    // Otherwise it is a title.
    if own.len() > 1 && (own.len() == width || !table.dialect.splits_at_spaces()) { own } else { Vec::new() }
}

pub fn read(table: &Table, options: &ReadOptions, shown: &mut Option<TableReading>) -> Result<PatternFile, Error> {
    let mut sheet = NumericTable::default();
    let is_whole = sheet.read_rows(table, options.heading_rows);
    let width = sheet.rows.iter().map(|record| record.cells.len()).max().unwrap_or_default();
    sheet.headings = headings_of(table, &sheet.rows_above, width);
    let headed = sheet.headings.len();
    sheet.headings.resize(width, Heading::default());
    let is_heading =
        |title: &Heading| sheet.headings.iter().any(|own| !own.is_blank() && title.text.contains(&own.text));
    let titles =
        sheet.rows_above.iter().take(MAX_HEAD_ROWS).map(|row| Heading::new(&row.cells().collect::<Vec<_>>().join(" ")));
    sheet.titles = titles.filter(|title| !is_heading(title)).collect();

    let layout = PatternLayout::new(&sheet, options)?;
    let names = layout.roles.iter().zip(&layout.units).map(|(role, unit)| {
        [
            name_of(*role, &ROLES),
            if matches!(role, PatternColumnRole::Angle | PatternColumnRole::Level) {
                name_of(*unit, &UNITS)
            } else {
                ""
            },
        ]
    });
    *shown = (width > 1)
        .then(|| TableReading::new(sheet.rows_above.len(), &sheet.headings, &sheet.first_rows, names.collect()));
    is_whole?;
    let is_wide = |record: &&NumericRow| {
        headed > 0 && record.cells.iter().skip(headed).any(|cell| matches!(cell, Cell::Number(_)))
    };
    if let Some(wide) = sheet.rows.iter().find(is_wide).filter(|_| options.roles.is_none()) {
        return Err(Error::at_line(wide.line, t!("file-surplus-cells")));
    }
    layout.refusal.clone().map_or(Ok(()), Err)?;

    let mut warnings = Vec::new();
    let cuts = cuts::build_cuts(&sheet, &layout, &mut warnings)?;
    let with_role =
        |wanted: PatternColumnRole| (0..width).filter(|column| layout.roles[*column] == wanted).collect::<Vec<_>>();
    let named = |columns: Vec<usize>| {
        columns.into_iter().map(|column| sheet.headings[column].text.as_str()).filter(|name| !name.is_empty())
    };
    for warning in named(with_role(PatternColumnRole::Ignored))
        .map(|name| t!("file-column-left-out", name = display::excerpt(name)))
    {
        warnings.extend((!warnings.contains(&warning)).then_some(warning));
    }
    warnings.extend(sheet.text_below.first().map(|footer| t!("file-footer", line = footer.line)));
    let mut per_khz = bandwidth::reference_bandwidths_khz(named(with_role(PatternColumnRole::Level)));
    if per_khz.is_empty() {
        per_khz = bandwidth::reference_bandwidths_khz(sheet.titles.iter().map(|title| title.text.as_str()));
    }
    let levels = with_role(PatternColumnRole::Level)
        .into_iter()
        .map(|column| layout.level_kinds[column])
        .reduce(super::LevelKind::combined_with);
    let reading = PatternReading {
        format: t!("track-table").into(),
        levels: levels.unwrap_or_default(),
        per_khz,
        ..PatternReading::default()
    };
    Ok(PatternFile { cuts, warnings, reading })
}
