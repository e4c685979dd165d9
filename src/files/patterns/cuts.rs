//! Builds cuts from the columns of a pattern's table.

use super::columns::PatternLayout;
use super::main_lobe;
use super::numeric_table::{NumericTable, unreadable_cell_error};
use super::roles::{PatternColumnRole, columns_with_role, is_monotonic};
use super::units::PatternUnit;
use crate::antenna::{BACK_DEG, CurvePoint, Cut, MAX_CUTS, ZENITH_DEG};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::number::DBM_TO_DBW;
use crate::base::units::{ratio_to_db, round_to_decimals, wrap_deg};
use crate::files::table::Heading;
use crate::scenario::ranges::{LEVEL, OFF_AXIS_ANGLE};
use std::collections::{BTreeSet, HashMap};

const DIPOLE_GAIN_DBI: f64 = 2.15;
/// The level that stands for a perfect null. A null has no logarithm, and each simulator writes it in its own way.
const FLOOR_DB: f64 = -200.0;
/// The level that FEKO writes for a null.
const FEKO_NULL_DB: f64 = -999.0;

/// The points of a cut, or of one side of it, in the order in which they were read.
struct PartialCut {
    name: String,
    /// The cut's value in each of the parameter columns, such as its φ and its frequency.
    parameters: Vec<f64>,
    points: Vec<CurvePoint>,
    /// The line number of each point.
    lines: Vec<usize>,
}

impl PartialCut {
    fn min_angle_deg(&self) -> f64 {
        self.points.iter().map(|point| point.angle_deg).fold(f64::MAX, f64::min)
    }

    fn max_angle_deg(&self) -> f64 {
        self.points.iter().map(|point| point.angle_deg).fold(f64::MIN, f64::max)
    }

    fn is_one_sided(&self) -> bool {
        self.min_angle_deg() >= 0.0 && self.max_angle_deg() <= BACK_DEG
    }

    /// Whether the two have the same name and parameters, and their angles do not overlap.
    fn is_other_half_of(&self, other: &Self) -> bool {
        self.name == other.name
            && self.parameters == other.parameters
            && (self.max_angle_deg() <= other.min_angle_deg() || other.max_angle_deg() <= self.min_angle_deg())
    }

    /// Whether the two are half-planes whose φ differs by 180°, with all other parameters the same.
    fn is_opposite_half_plane_of(&self, other: &Self, phi_index: usize) -> bool {
        for (index, (value, other_value)) in self.parameters.iter().zip(&other.parameters).enumerate() {
            let matches =
                if index == phi_index { wrap_deg(value - other_value).abs() == BACK_DEG } else { value == other_value };
            if !matches {
                return false;
            }
        }
        self.is_one_sided() && other.is_one_sided()
    }

    fn append(&mut self, mut other: Self) {
        self.points.append(&mut other.points);
        self.lines.append(&mut other.lines);
    }

    fn negate_angles(&mut self) {
        for point in &mut self.points {
            // Subtracting from zero keeps 0° from becoming -0°.
            point.angle_deg = 0.0 - point.angle_deg;
        }
    }

    /// Shifts the angles so that the highest level is at 0°.
    fn centre_on_peak(&mut self) {
        let peak_deg = main_lobe::highest_point(self.points.iter().copied()).angle_deg;
        for point in &mut self.points {
            point.angle_deg = round_to_decimals(wrap_deg(point.angle_deg - peak_deg), 6);
        }
    }

    /// Refuses a table whose angles and levels have changed places. Its "levels" are then in order and reach a wide
    /// angle, while its "angles" are in no order.
    fn check_columns_are_not_swapped(&self) -> Result<(), Error> {
        let angles = self.points.iter().map(|point| point.angle_deg);
        let mut levels = self.points.iter().map(|point| point.level_db);
        if !is_monotonic(angles) && is_monotonic(levels.clone()) && levels.any(|level| level >= ZENITH_DEG) {
            return Err(Error::in_file(t!("file-no-angle-order")));
        }
        Ok(())
    }

    /// Refuses points that are really several cuts or a grid, which shows in many repeated angles. One cut may have its
    /// rows in any order, and may repeat an angle at a step in its level or where two sweeps meet.
    fn check_angles_rarely_repeat(&self) -> Result<(), Error> {
        const MAX_UNCHECKED_POINTS: usize = 8;
        let mut seen_angles = BTreeSet::new();
        let mut repeating_lines = Vec::new();
        for (point, line) in self.points.iter().zip(&self.lines) {
            if !seen_angles.insert(point.angle_deg.to_bits()) {
                repeating_lines.push(*line);
            }
        }
        let over_two_fifths_repeat = 5 * repeating_lines.len() > 2 * self.points.len();
        if self.points.len() > MAX_UNCHECKED_POINTS && over_two_fifths_repeat {
            return Err(Error::at_line(repeating_lines[0], t!("file-angles-repeat")));
        }
        Ok(())
    }
}

/// Builds the cuts of a table. Adds a warning for each conversion of units, and for blank cells.
pub fn build_cuts(table: &NumericTable, layout: &PatternLayout, warnings: &mut Vec<String>) -> Result<Vec<Cut>, Error> {
    let builder = CutBuilder::new(table, layout);
    let mut cuts: Vec<PartialCut> = Vec::new();
    for level_column in columns_with_role(&layout.roles, PatternColumnRole::Level) {
        let Some(angle_column) = builder.angle_column_for(level_column) else {
            return Err(Error::in_file(t!("file-no-pattern-rows")));
        };
        let parts = builder.read_level_column(angle_column, level_column, warnings)?;
        for mut part in builder.join_opposite_half_planes(parts) {
            part.check_columns_are_not_swapped()?;
            part.check_angles_rarely_repeat()?;
            if layout.units[angle_column] == PatternUnit::FromPeak {
                part.centre_on_peak();
            }
            // A table from a licence filing has the two sides of a cut beside each other, or one below the other.
            match cuts.iter_mut().find(|cut| cut.is_other_half_of(&part)) {
                Some(cut) => cut.append(part),
                None => cuts.push(part),
            }
        }
        if cuts.len() > MAX_CUTS {
            return Err(Error::in_file(t!("file-too-many-cuts", max = MAX_CUTS)));
        }
    }
    if cuts.is_empty() {
        return Err(Error::in_file(t!("file-no-pattern-rows")));
    }
    Ok(cuts.into_iter().map(|cut| builder.finish_cut(cut)).collect())
}

/// What the rows of one cut have in common.
#[derive(PartialEq, Eq, Hash)]
struct CutKey {
    block: usize,
    /// The texts in the label columns, joined and in lower case.
    labels: String,
    /// The bits of the numbers in the parameter columns.
    parameter_bits: Vec<u64>,
}

impl CutKey {
    fn new(block: usize, labels: &[&str], parameters: &[f64]) -> Self {
        // Adding zero turns -0 into 0, so that the two have the same bits.
        let parameter_bits = parameters.iter().map(|value| (value + 0.0).to_bits()).collect();
        Self { block, labels: labels.join("\n").to_lowercase(), parameter_bits }
    }
}

/// A table with its layout, and the columns that tell its cuts apart.
struct CutBuilder<'a> {
    table: &'a NumericTable,
    layout: &'a PatternLayout,
    /// The columns that tell cuts apart by text, such as the name of a plane.
    label_columns: Vec<usize>,
    /// The columns that tell cuts apart by a number, such as φ or a frequency.
    parameter_columns: Vec<usize>,
}

impl<'a> CutBuilder<'a> {
    fn new(table: &'a NumericTable, layout: &'a PatternLayout) -> Self {
        let cut_columns = columns_with_role(&layout.roles, PatternColumnRole::Cut);
        let (label_columns, parameter_columns) =
            cut_columns.into_iter().partition(|column| table.is_text_column(*column));
        Self { table, layout, label_columns, parameter_columns }
    }

    /// The nearest column of angles to the left of a column of levels, or else the first one to its right.
    fn angle_column_for(&self, level_column: usize) -> Option<usize> {
        let roles = &self.layout.roles;
        let is_angle = |role: &PatternColumnRole| *role == PatternColumnRole::Angle;
        roles[..level_column].iter().rposition(is_angle).or_else(|| roles.iter().position(is_angle))
    }

    /// Reads one column of levels with its angles, and groups the points by the cut that their row belongs to.
    fn read_level_column(
        &self,
        angle_column: usize,
        level_column: usize,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<PartialCut>, Error> {
        let angle_unit = self.layout.units[angle_column];
        let level_unit = self.layout.units[level_column];
        let heading = &self.table.headings[level_column];
        let column_name = column_name(heading, level_column);

        let mut parts: Vec<PartialCut> = Vec::new();
        let mut part_indexes = HashMap::new();
        let mut blank_levels = 0;
        let mut labels = vec![""; self.label_columns.len()];
        for row in &self.table.rows {
            // A label holds until the next one, because a merged cell has its text only in its first row.
            for (label, column) in labels.iter_mut().zip(&self.label_columns) {
                if let Some(text) = row.text(*column) {
                    *label = text;
                }
            }
            let (angle, level) = match (row.number_or_blank(angle_column)?, row.number_or_blank(level_column)?) {
                (Some(angle), Some(level)) => (angle, level),
                (None, Some(_)) => return Err(unreadable_cell_error(row.line, "")),
                (Some(_), None) => {
                    blank_levels += 1;
                    continue;
                }
                (None, None) => continue,
            };
            let angle_deg = angle_in_degrees(angle, angle_unit, row.line)?;
            let level_db = level_in_db(level, level_unit, heading, row.line)?;
            let mut parameters = Vec::new();
            for &column in &self.parameter_columns {
                parameters.push(row.number_or_blank(column)?.unwrap_or_default());
            }

            let index = *part_indexes.entry(CutKey::new(row.block, &labels, &parameters)).or_insert(parts.len());
            if index == MAX_CUTS {
                return Err(Error::in_file(t!("file-too-many-cuts", max = MAX_CUTS)));
            }
            if index == parts.len() {
                let name = cut_name(self.table.block_title(row.block), &labels, &column_name);
                parts.push(PartialCut { name, parameters, points: Vec::new(), lines: Vec::new() });
            }
            parts[index].points.push(CurvePoint { angle_deg, level_db });
            parts[index].lines.push(row.line);
        }

        for warning in column_warnings(angle_unit, level_unit, blank_levels) {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        Ok(parts)
    }

    /// Joins half-planes into whole cuts. Where θ runs only from 0°, the half-plane at φ + 180° is the other side of
    /// the cut at φ.
    fn join_opposite_half_planes(&self, parts: Vec<PartialCut>) -> Vec<PartialCut> {
        let phi_index =
            self.parameter_columns.iter().position(|column| self.table.headings[*column].has_any_word("phi φ"));
        let Some(phi_index) = phi_index else { return parts };
        let mut cuts: Vec<PartialCut> = Vec::new();
        for mut part in parts {
            match cuts.iter_mut().find(|cut| cut.is_opposite_half_plane_of(&part, phi_index)) {
                Some(cut) => {
                    part.negate_angles();
                    cut.append(part);
                }
                None => cuts.push(part),
            }
        }
        cuts
    }

    /// Sorts a cut's points, and adds its parameters to its name.
    fn finish_cut(&self, cut: PartialCut) -> Cut {
        let mut parameters = Vec::new();
        for (column, value) in self.parameter_columns.iter().zip(&cut.parameters) {
            parameters.push(format!("{} = {value}", display::excerpt(&self.table.headings[*column].text)));
        }
        let name = if parameters.is_empty() {
            cut.name
        } else {
            t!("file-cut-at", name = cut.name, place = parameters.join(", "))
        };
        Cut::from_unsorted_points(name, cut.points)
    }
}

/// A column's heading, or its number if it has no heading.
fn column_name(heading: &Heading, column: usize) -> String {
    let name = display::excerpt(&heading.text);
    if name.is_empty() { t!("file-column", number = column + 1) } else { name }
}

fn cut_name(block_title: &str, labels: &[&str], column_name: &str) -> String {
    let mut names = vec![block_title];
    names.extend(labels);
    names.push(column_name);
    names.retain(|name| !name.is_empty());
    names.join(": ")
}

/// Converts an angle to degrees, and refuses it if it is out of range.
fn angle_in_degrees(angle: f64, unit: PatternUnit, line: usize) -> Result<f64, Error> {
    let angle_deg = if unit == PatternUnit::Radians { round_to_decimals(angle.to_degrees(), 3) } else { angle };
    if !OFF_AXIS_ANGLE.contains(angle_deg) {
        return Err(Error::at_line(line, t!("file-not-an-angle", value = display::excerpt(&angle_deg.to_string()))));
    }
    Ok(angle_deg)
}

/// Converts a level to dBi, dBW or relative dB, and refuses it if it is out of range.
fn level_in_db(level: f64, unit: PatternUnit, heading: &Heading, line: usize) -> Result<f64, Error> {
    let level_db = match unit {
        PatternUnit::Dbm => level + DBM_TO_DBW,
        PatternUnit::Attenuation => 0.0 - level,
        PatternUnit::Dbd => level + DIPOLE_GAIN_DBI,
        PatternUnit::PowerRatio if level >= 0.0 => ratio_to_db(level).max(FLOOR_DB),
        PatternUnit::Field if level >= 0.0 => (2.0 * ratio_to_db(level)).max(FLOOR_DB),
        // A negative linear level has no logarithm, and is refused below.
        PatternUnit::PowerRatio | PatternUnit::Field => f64::NAN,
        _ if level == FEKO_NULL_DB && heading.text.contains("(Total)") => FLOOR_DB,
        _ => level,
    };
    if !LEVEL.contains(level_db) {
        return Err(Error::at_line(line, t!("file-not-a-level", value = display::excerpt(&level.to_string()))));
    }
    Ok(level_db)
}

/// Tells the user which units of a column were converted, and how many of its levels were blank.
fn column_warnings(angle_unit: PatternUnit, level_unit: PatternUnit, blank_levels: usize) -> Vec<String> {
    let mut warnings = Vec::new();
    if angle_unit == PatternUnit::Radians {
        warnings.push(t!("file-radians").to_owned());
    }
    match level_unit {
        PatternUnit::Attenuation => warnings.push(t!("file-from-attenuation").to_owned()),
        PatternUnit::Dbm => warnings.push(t!("file-from-dbm").to_owned()),
        PatternUnit::PowerRatio | PatternUnit::Field => warnings.push(t!("file-linear-converted").to_owned()),
        _ => {}
    }
    if blank_levels > 0 {
        warnings.push(t!("file-blank-cells", count = blank_levels));
    }
    warnings
}
