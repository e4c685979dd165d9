//! Makes cuts of a table's columns.

use super::columns::PatternLayout;
use super::main_lobe;
use super::numeric_table::{NumericRow, NumericTable};
use super::roles::{PatternColumnRole, is_monotonic};
use super::units::PatternUnit;
use crate::antenna::{BACK_DEG, Cut, MAX_CUTS, ZENITH_DEG};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::number::DBM_TO_DBW;
use crate::base::units::{decibels, rounded, wrap_deg};
use crate::scenario::ranges::{LEVEL, OFF_AXIS_ANGLE};
use std::collections::{BTreeSet, HashMap};

const DIPOLE_GAIN_DBI: f64 = 2.15;
/// A perfect null has no logarithm, and simulators write it as they like.
const FLOOR_DB: f64 = -200.0;

struct Part {
    name: String,
    /// Its values in the columns that tell cuts apart.
    place: Vec<f64>,
    points: Vec<[f64; 2]>,
    lines: Vec<usize>,
}

impl Part {
    fn range_deg(&self) -> [f64; 2] {
        self.points.iter().fold([f64::MAX, f64::MIN], |[from, to], [angle, _]| [from.min(*angle), to.max(*angle)])
    }

    fn take(&mut self, mut other: Self) {
        self.points.append(&mut other.points);
        self.lines.append(&mut other.lines);
    }
}

pub fn of(sheet: &NumericTable, layout: &PatternLayout, warnings: &mut Vec<String>) -> Result<Vec<Cut>, Error> {
    let columns =
        |wanted: PatternColumnRole| (0..sheet.headings.len()).filter(move |column| layout.roles[*column] == wanted);
    let (naming, telling): (Vec<_>, Vec<_>) =
        columns(PatternColumnRole::Cut).partition(|column| sheet.is_text_column(*column));
    let mut parts: Vec<Part> = Vec::new();
    for level in columns(PatternColumnRole::Level) {
        let angle = columns(PatternColumnRole::Angle)
            .rfind(|angle| *angle < level)
            .or(columns(PatternColumnRole::Angle).next());
        let angle = angle.ok_or_else(|| Error::file(t!("file-no-pattern-rows")))?;
        let own = parts_of(sheet, layout, [angle, level], [&telling, &naming], warnings)?;
        let phi = telling.iter().position(|column| sheet.headings[*column].has("phi φ"));
        for mut part in with_far_sides(own, phi) {
            check_is_one_cut(&part)?;
            if layout.units[angle] == PatternUnit::FromPeak {
                let [peak_deg, _] = main_lobe::highest_point(&part.points);
                part.points.iter_mut().for_each(|point| point[0] = rounded(wrap_deg(point[0] - peak_deg), 6));
            }
            // A filed table has the two sides of one cut side by side, or one below the other.
            let is_other_half = |known: &&mut Part| {
                let ([from, to], [start, end]) = (known.range_deg(), part.range_deg());
                known.name == part.name && known.place == part.place && (to <= start || end <= from)
            };
            match parts.iter_mut().find(is_other_half) {
                Some(known) => known.take(part),
                None => parts.push(part),
            }
        }
        if parts.len() > MAX_CUTS {
            return Err(Error::file(t!("file-too-many-cuts", max = MAX_CUTS)));
        }
    }
    let cut = |part: Part| {
        let place = telling
            .iter()
            .zip(&part.place)
            .map(|(column, value)| format!("{} = {value}", display::excerpt(&sheet.headings[*column].text)));
        let place = place.collect::<Vec<_>>().join(", ");
        Cut::from_unsorted_points(
            if place.is_empty() { part.name } else { t!("file-cut-at", name = part.name, place) },
            part.points,
        )
    };
    if parts.is_empty() {
        Err(Error::file(t!("file-no-pattern-rows")))
    } else {
        Ok(parts.into_iter().map(cut).collect())
    }
}

/// `telling` has the columns whose numbers tell cuts apart, and `naming` those whose text does.
fn parts_of(
    sheet: &NumericTable,
    layout: &PatternLayout,
    columns: [usize; 2],
    [telling, naming]: [&[usize]; 2],
    warnings: &mut Vec<String>,
) -> Result<Vec<Part>, Error> {
    let [angle_unit, unit] = columns.map(|column| layout.units[column]);
    let heading = display::excerpt(&sheet.headings[columns[1]].text);
    let name = if heading.is_empty() { t!("file-column", number = columns[1] + 1) } else { heading };
    let (mut parts, mut places, mut blanks) = (Vec::<Part>::new(), HashMap::new(), 0);
    let mut labels = vec![""; naming.len()];
    for row @ NumericRow { line, block, .. } in &sheet.rows {
        // A merged cell names the rows below it too.
        for (label, column) in labels.iter_mut().zip(naming) {
            if let Some(text) = row.text(*column) {
                *label = text;
            }
        }
        let cell = |column: usize| row.number_or_blank(column);
        let (angle, level) = match (cell(columns[0])?, cell(columns[1])?) {
            (Some(angle), Some(level)) => (angle, level),
            (None, Some(_)) => return Err(Error::at_line(*line, t!("file-unreadable-cell", cell = ""))),
            (angle, None) => {
                blanks += usize::from(angle.is_some());
                continue;
            }
        };
        let angle = if angle_unit == PatternUnit::Radians { rounded(angle.to_degrees(), 3) } else { angle };
        let in_db = match unit {
            PatternUnit::Dbm => level + DBM_TO_DBW,
            PatternUnit::Attenuation => 0.0 - level,
            PatternUnit::Dbd => level + DIPOLE_GAIN_DBI,
            PatternUnit::PowerRatio if level >= 0.0 => decibels(level).max(FLOOR_DB),
            PatternUnit::Field if level >= 0.0 => (2.0 * decibels(level)).max(FLOOR_DB),
            PatternUnit::PowerRatio | PatternUnit::Field => f64::NAN,
            // FEKO's word for a null.
            _ if level == -999.0 && sheet.headings[columns[1]].text.contains("(Total)") => FLOOR_DB,
            _ => level,
        };
        if !OFF_AXIS_ANGLE.contains(angle) {
            return Err(Error::at_line(*line, t!("file-not-an-angle", value = display::excerpt(&angle.to_string()))));
        } else if !LEVEL.contains(in_db) {
            return Err(Error::at_line(*line, t!("file-not-a-level", value = display::excerpt(&level.to_string()))));
        }
        let place: Vec<_> =
            telling.iter().map(|column| Ok(cell(*column)?.unwrap_or_default())).collect::<Result<_, Error>>()?;
        let key = (
            *block,
            labels.join("\n").to_lowercase(),
            place.iter().map(|value| (value + 0.0).to_bits()).collect::<Vec<_>>(),
        );
        let index = *places.entry(key).or_insert(parts.len());
        if index == MAX_CUTS {
            return Err(Error::file(t!("file-too-many-cuts", max = MAX_CUTS)));
        } else if index == parts.len() {
            let title = sheet.block_title(*block);
            let words = [title].into_iter().chain(labels.iter().copied()).chain([name.as_str()]);
            let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(": ");
            parts.push(Part { name, place, points: Vec::new(), lines: Vec::new() });
        }
        parts[index].points.push([angle, in_db]);
        parts[index].lines.push(*line);
    }
    let notes = [
        (angle_unit == PatternUnit::Radians).then(|| t!("file-radians").into()),
        (unit == PatternUnit::Attenuation).then(|| t!("file-from-attenuation").into()),
        (unit == PatternUnit::Dbm).then(|| t!("file-from-dbm").into()),
        matches!(unit, PatternUnit::PowerRatio | PatternUnit::Field).then(|| t!("file-linear-converted").into()),
        (blanks > 0).then(|| t!("file-blank-cells", count = blanks)),
    ];
    let new: Vec<String> = notes.into_iter().flatten().filter(|note| !warnings.contains(note)).collect();
    warnings.extend(new);
    Ok(parts)
}

/// Where θ runs only from 0°, the half-plane at φ + 180° is the other side of the cut at φ.
fn with_far_sides(parts: Vec<Part>, phi: Option<usize>) -> Vec<Part> {
    let Some(phi) = phi else { return parts };
    let mut whole: Vec<Part> = Vec::new();
    for mut part in parts {
        let is_one_sided = |part: &Part| part.range_deg()[0] >= 0.0 && part.range_deg()[1] <= BACK_DEG;
        let faces = |known: &&mut Part| {
            let is_alike = |at: usize| {
                if at == phi {
                    wrap_deg(known.place[at] - part.place[at]).abs() == BACK_DEG
                } else {
                    known.place[at] == part.place[at]
                }
            };
            (0..part.place.len()).all(is_alike) && is_one_sided(known) && is_one_sided(&part)
        };
        match whole.iter_mut().find(faces) {
            Some(known) => {
                part.points.iter_mut().for_each(|point| point[0] = 0.0 - point[0]);
                known.take(part);
            }
            None => whole.push(part),
        }
    }
    whole
}

/// Rows may come in any order, and an angle may repeat at a step or a seam. Many repeats are several cuts or a grid.
fn check_is_one_cut(Part { points, lines, .. }: &Part) -> Result<(), Error> {
    const FEW_ROWS: usize = 8;
    let mut seen = BTreeSet::new();
    let repeats: Vec<_> = points.iter().zip(lines).filter(|(point, _)| !seen.insert(point[0].to_bits())).collect();
    // Swapped columns show as "levels" in order up to a wide angle, beside "angles" in none.
    let column = |index: usize| points.iter().map(move |point| point[index]);
    let is_swapped = !is_monotonic(column(0)) && is_monotonic(column(1)) && column(1).any(|level| level >= ZENITH_DEG);
    match repeats.first() {
        _ if is_swapped => Err(Error::file(t!("file-no-angle-order"))),
        Some((_, line)) if points.len() > FEW_ROWS && 5 * repeats.len() > 2 * points.len() => {
            Err(Error::at_line(**line, t!("file-angles-repeat")))
        }
        _ => Ok(()),
    }
}
