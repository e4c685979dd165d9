//! Patterns as a table: an angle, then one or more levels. A row that cannot be read is refused, never skipped:
//! it may be the side lobe that fails.

use super::delimited::{Row, Rows, has_any, words};
use super::number::{DBM_TO_DBW, read_number, split_unit};
use super::pattern::PatternFile;
use crate::antenna::{Cut, ZENITH_DEG};
use crate::problem::Error;
use crate::ranges::{LEVEL, OFF_AXIS_ANGLE};
use crate::text::{figures, files as text};
use crate::units::rounded;

/// More columns than this are a second angle.
const MAX_COLUMNS: usize = 33;

const ANGLE_WORDS: &str = "angle angles ang theta phi θ φ deg degree degrees rad radian radians winkel ángulo angulo";
/// These name a cut as often as its angle.
const PLANE_WORDS: &str = "az azimuth el elevation";
const LEVEL_WORDS: &str = "db dbi dbic dbw dbm dbc gain level eirp amplitude amp mag magnitude";
/// What these name is no level, even in dB.
const NO_LEVEL_WORDS: &str = "phase margin";
/// Beside other levels, these are what the levels are compared with.
const LIMIT_WORDS: &str = "mask limit";
const LABEL_WORDS: &str = "freq frequency index no nr";
const LINEAR_WORDS: &str = "linear lin re im real imag imaginary";

/// A cell such as "-12,5" or "-12.5 dB".
fn value(cell: &str) -> Option<f64> {
    let (number, unit) = split_unit(cell);
    ["", "°", "º", "deg", "db", "dbi", "dbw"].iter().find(|known| unit.eq_ignore_ascii_case(known))?;
    read_number(number)
}

fn is_data(row: &Row) -> bool {
    let mut cells = row.cells.iter().filter(|cell| !cell.is_empty()).map(|cell| value(cell));
    !row.is_comment() && cells.next().flatten().is_some() && cells.any(|cell| cell.is_some())
}

struct Record {
    line: usize,
    cells: Vec<Result<Option<f64>, String>>,
}

#[derive(Default)]
struct Sheet {
    headings: Vec<String>,
    records: Vec<Record>,
    /// The first line of text after the data.
    footer: Option<(usize, String)>,
}

impl Sheet {
    fn read(content: &str) -> Result<Self, Error> {
        let (mut rows, mut sheet) = (Rows::new(content, is_data), Self::default());
        let mut above: Vec<Vec<String>> = Vec::new();
        while let Some(row) = rows.read()? {
            let mut filled = row.cells.iter().filter(|cell| !cell.is_empty());
            let starts_with_number = filled.next().is_some_and(|cell| value(cell).is_some());
            if is_data(&row) || (starts_with_number && !sheet.records.is_empty()) {
                sheet.add(&row)?;
            } else if sheet.records.is_empty() {
                above = above
                    .pop()
                    .into_iter()
                    .chain([row
                        .cells
                        .iter()
                        .map(|cell| cell.trim_start_matches(['#', '%', '!', ' ']).to_owned())
                        .collect()])
                    .collect();
            } else if !row.is_comment() && !above.iter().any(|heading| *heading == row.cells) {
                let first = figures::excerpt(row.cells.iter().find(|cell| !cell.is_empty()).unwrap_or(&""));
                // A last row with a level but a mistyped angle is no footer.
                if first.starts_with(|c: char| !c.is_alphabetic()) && filled.any(|cell| value(cell).is_some()) {
                    return Err(Error::at_line(row.line, text::unreadable_cell(first)));
                }
                sheet.footer.get_or_insert((row.line, first));
            }
        }
        sheet.headings = headings(above, sheet.width(), rows.splits_at_spaces());
        Ok(sheet)
    }

    fn add(&mut self, row: &Row) -> Result<(), Error> {
        if let Some((line, cell)) = &self.footer {
            return Err(Error::at_line(*line, text::unreadable_cell(cell)));
        } else if row.cells.len() > MAX_COLUMNS {
            return Err(Error::file(text::MATRIX));
        }
        let read = |cell: &&str| {
            if cell.is_empty() { Ok(None) } else { value(cell).map(Some).ok_or_else(|| figures::excerpt(cell)) }
        };
        self.records.push(Record { line: row.line, cells: row.cells.iter().map(read).collect() });
        Ok(())
    }

    fn width(&self) -> usize {
        self.records.iter().map(|record| record.cells.len()).max().unwrap_or_default()
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.records.iter().filter_map(move |record| record.cells.get(column)?.clone().ok()?)
    }

    fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }
}

/// The last row above the data, joined with the one before if it holds only units.
fn headings(mut above: Vec<Vec<String>>, width: usize, splits_at_spaces: bool) -> Vec<String> {
    let is_unit =
        |cell: &String| cell.is_empty() || cell.starts_with(['(', '[']) || value(&["1", cell].concat()).is_some();
    let mut last = above.pop().unwrap_or_default();
    if let Some(names) = above.pop().filter(|names| names.len() == last.len() && last.iter().all(is_unit)) {
        return names.into_iter().zip(last).map(|(name, unit)| [name, unit].join(" ").trim().to_owned()).collect();
    }
    if splits_at_spaces {
        last.retain(|cell| !cell.is_empty());
        last.dedup_by(|unit, name| {
            unit.starts_with(['(', '[']) && {
                *name = [name.as_str(), unit].join(" ");
                true
            }
        });
    }
    // Otherwise it is a title.
    if last.len() > 1 && (last.len() == width || !splits_at_spaces) { last } else { Vec::new() }
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Angle,
    Level,
    Other,
}

fn roles(sheet: &Sheet) -> Result<Vec<Role>, Error> {
    let is_plainly_angle = |column: usize| {
        let heading = words(sheet.heading(column));
        has_any(&heading, ANGLE_WORDS) && !has_any(&heading, LEVEL_WORDS)
    };
    let has_one_angle = (0..sheet.width()).filter(|column| is_plainly_angle(*column)).count() == 1;
    let mut roles = Vec::new();
    for column in 0..sheet.width() {
        let heading = words(sheet.heading(column));
        let (names_level, is_first) = (has_any(&heading, LEVEL_WORDS), !roles.contains(&Role::Angle));
        let names_angle = has_any(&heading, ANGLE_WORDS)
            && !heading.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        let is_constant = || sheet.numbers(column).all(|number| Some(number) == sheet.numbers(column).next());
        let is_in_db = heading.iter().any(|word| word.starts_with("db"));
        // "No radome" and "High freq" name cuts, so a column that varies after the angle is no label.
        let is_label = has_any(&heading, LABEL_WORDS) && !names_level && !names_angle && (is_first || is_constant());
        roles.push(match () {
            () if sheet.width() > 2 && has_any(&heading, LIMIT_WORDS) => Role::Other,
            () if sheet.numbers(column).next().is_none() || has_any(&heading, NO_LEVEL_WORDS) || is_label => {
                Role::Other
            }
            // The angle at which the cut was taken.
            () if (names_angle || (is_first && has_any(&heading, PLANE_WORDS))) && !names_level && is_constant() => {
                Role::Other
            }
            () if is_first && is_in_db && !has_one_angle => return Err(Error::file(text::ANGLE_AFTER_LEVEL)),
            () if is_first && !(names_level && has_one_angle) => Role::Angle,
            () if has_any(&heading, LINEAR_WORDS) && !is_in_db => {
                return Err(Error::file(text::not_in_db(sheet.heading(column))));
            }
            () if names_angle && !names_level && is_in_order(sheet.numbers(column)) => Role::Angle,
            () if names_angle && !names_level && roles.last() == Some(&Role::Angle) => {
                return Err(Error::file(text::MATRIX));
            }
            () => Role::Level,
        });
    }
    let used: Vec<_> = roles.iter().filter(|role| **role != Role::Other).collect();
    if used.windows(2).any(|pair| pair == [&Role::Angle; 2]) { Err(Error::file(text::MATRIX)) } else { Ok(roles) }
}

fn is_in_order(numbers: impl Iterator<Item = f64>) -> bool {
    let numbers: Vec<_> = numbers.collect();
    numbers.is_sorted() || numbers.iter().rev().is_sorted()
}

pub fn read(content: &str) -> Result<PatternFile, Error> {
    let sheet = Sheet::read(content)?;
    let headed = sheet.headings.len();
    if let Some(wide) = sheet.records.iter().find(|record| {
        headed > 0 && record.cells[headed.min(record.cells.len())..].iter().any(|cell| matches!(cell, Ok(Some(_))))
    }) {
        return Err(Error::at_line(wide.line, text::SURPLUS_CELLS));
    }
    let mut file = PatternFile { cuts: Vec::new(), warnings: Vec::new() };
    let roles = roles(&sheet)?;
    let first_angle = roles.iter().position(|role| *role == Role::Angle);
    let mut angle_column = first_angle.ok_or_else(|| Error::file(text::NO_PATTERN_ROWS))?;
    for (column, role) in roles.into_iter().enumerate() {
        match role {
            Role::Angle => angle_column = column,
            Role::Level => {
                let cut = cut(&sheet, angle_column, column, &mut file.warnings)?;
                file.cuts.push(cut);
            }
            Role::Other if sheet.heading(column).is_empty() => {}
            Role::Other => file.warnings.push(text::column_left_out(figures::excerpt(sheet.heading(column)))),
        }
    }
    file.warnings.extend(sheet.footer.map(|(line, _)| text::footer(line)));
    if file.cuts.is_empty() { Err(Error::file(text::NO_PATTERN_ROWS)) } else { Ok(file) }
}

fn cut(sheet: &Sheet, angle_column: usize, column: usize, warnings: &mut Vec<String>) -> Result<Cut, Error> {
    let in_radians = has_any(&words(sheet.heading(angle_column)), "rad radian radians");
    let in_dbm = has_any(&words(sheet.heading(column)), "dbm");
    let (mut points, mut lines, mut blanks) = (Vec::new(), Vec::new(), 0);
    for Record { line, cells } in &sheet.records {
        let cell = |column: usize| {
            cells
                .get(column)
                .cloned()
                .unwrap_or(Ok(None))
                .map_err(|cell| Error::at_line(*line, text::unreadable_cell(cell)))
        };
        let (angle, level) = match (cell(angle_column)?, cell(column)?) {
            (Some(angle), Some(level)) => (angle, level + if in_dbm { DBM_TO_DBW } else { 0.0 }),
            (None, Some(_)) => return Err(Error::at_line(*line, text::unreadable_cell(""))),
            (angle, None) => {
                blanks += usize::from(angle.is_some());
                continue;
            }
        };
        let angle = if in_radians { rounded(angle.to_degrees(), 3) } else { angle };
        if !OFF_AXIS_ANGLE.contains(angle) {
            return Err(Error::at_line(*line, text::not_an_angle(figures::excerpt(&angle.to_string()))));
        } else if !LEVEL.contains(level) {
            return Err(Error::at_line(*line, text::not_a_level(figures::excerpt(&level.to_string()))));
        }
        points.push([angle, level]);
        lines.push(*line);
    }
    check_is_one_cut(&points, &lines)?;
    let notes = [
        in_radians.then(|| text::RADIANS.into()),
        in_dbm.then(|| text::FROM_DBM.into()),
        (blanks > 0).then(|| text::blank_cells(blanks)),
    ];
    let new: Vec<String> = notes.into_iter().flatten().filter(|note| !warnings.contains(note)).collect();
    warnings.extend(new);
    let heading = figures::excerpt(sheet.heading(column));
    Ok(Cut::sorted(if heading.is_empty() { text::column(column + 1) } else { heading }, points))
}

/// Rows may come in any order, and an angle may repeat at a step or a seam. Many repeats are several cuts or a grid.
fn check_is_one_cut(points: &[[f64; 2]], lines: &[usize]) -> Result<(), Error> {
    const FEW_ROWS: usize = 8;
    let mut seen = std::collections::BTreeSet::new();
    let repeats: Vec<_> = points.iter().zip(lines).filter(|(point, _)| !seen.insert(point[0].to_bits())).collect();
    // Swapped columns show as "levels" in order up to a wide angle, beside "angles" in none.
    let column = |index: usize| points.iter().map(move |point| point[index]);
    let is_swapped = !is_in_order(column(0)) && is_in_order(column(1)) && column(1).any(|level| level >= ZENITH_DEG);
    match repeats.first() {
        _ if is_swapped => Err(Error::file(text::NO_ANGLE_ORDER)),
        Some((_, line)) if points.len() > FEW_ROWS && 5 * repeats.len() > 2 * points.len() => {
            Err(Error::at_line(**line, text::ANGLES_REPEAT))
        }
        _ => Ok(()),
    }
}
