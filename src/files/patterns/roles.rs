//! Infers the role of each column in a pattern's table, from its heading and its numbers.

use super::headings::{COMPLEX_PART_WORDS, LEVEL_WORDS, PLANE_WORDS, is_in_db, names_angle, names_other_quantity};
use super::numeric_table::NumericTable;
use crate::antenna::ZENITH_DEG;
use crate::base::error::Error;
use crate::files::table::Heading;
use crate::rules::pattern_doubts::ON_AXIS_DEG;
use std::collections::BTreeSet;

/// Words for a limit that the levels in other columns are compared with.
const LIMIT_WORDS: &str = "mask limit";
/// Words that may name a reference envelope, or else the measurement that was made to compare with one.
const ENVELOPE_WORDS: &str = "itu ccir fcc etsi eutelsat intelsat envelope spec specification reference log gabarit \
     enveloppe máscara envolvente маска огибающая 包络";
/// The envelopes of Rec. ITU-R S.580 and similar texts fall by this much when the angle grows tenfold.
const ENVELOPE_DB_PER_DECADE: f64 = 25.0;
/// Words for a column that says which cut each row belongs to.
const CUT_NAME_WORDS: &str = "plane cut pol polarization polarisation";
/// Words for a column of frequencies or row numbers.
const LABEL_WORDS: &str = "freq frequency index no nr";
/// Words for one component of a field. A component is never higher than the total.
const COMPONENT_WORDS: &str =
    "theta phi etheta ephi re im real imag imaginary copol cross left right horiz verti lhcp rhcp";

/// What a column of a pattern's table is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternColumnRole {
    Ignored,
    /// The angles for the columns of levels after it, up to the next column of angles.
    Angle,
    Level,
    /// A value such as φ or a frequency. Rows that have the same value in this column form one cut.
    Cut,
}

/// The name of each role, in options and readings.
pub const ROLES: [(&str, PatternColumnRole); 4] = [
    ("ignored", PatternColumnRole::Ignored),
    ("angle", PatternColumnRole::Angle),
    ("level", PatternColumnRole::Level),
    ("cut", PatternColumnRole::Cut),
];

/// The indexes of the columns that have a role, from left to right.
pub fn columns_with_role(roles: &[PatternColumnRole], role: PatternColumnRole) -> Vec<usize> {
    (0..roles.len()).filter(|column| roles[*column] == role).collect()
}

/// Whether the numbers never fall, or never rise.
pub fn is_monotonic(numbers: impl Iterator<Item = f64>) -> bool {
    let numbers: Vec<_> = numbers.collect();
    numbers.is_sorted() || numbers.iter().rev().is_sorted()
}

/// Fills in `roles`, which start as `Ignored`. After an error, the roles that were inferred before it remain.
pub fn infer_roles(table: &NumericTable, roles: &mut [PatternColumnRole]) -> Result<(), Error> {
    let inference = RoleInference {
        table,
        has_named_angle: table.headings.iter().any(names_angle),
        has_total: table.headings.iter().any(names_total),
        swept_angle_column: find_swept_angle_column(table)?,
    };
    for column in 0..roles.len() {
        roles[column] = inference.infer_role(column, &roles[..column])?;
    }
    if let Some(angle_column) = roles.iter().position(|role| *role == PatternColumnRole::Angle) {
        ignore_envelope_columns(table, angle_column, roles);
        mark_cut_name_columns(table, angle_column, roles);
    }
    Ok(())
}

/// Whether a heading names the total of a field's components, such as "GainTotal" or CST's "Abs(Dir.)".
fn names_total(heading: &Heading) -> bool {
    heading.has_any_word(LEVEL_WORDS)
        && (heading.has_any_word("total") || (heading.has_any_word("abs") && heading.has_any_word("dir gain grlz e")))
}

/// In a table that has both θ and φ, finds the one that runs along each cut. A conical cut is an error.
fn find_swept_angle_column(table: &NumericTable) -> Result<Option<usize>, Error> {
    let find_angle =
        |words: &str| table.headings.iter().position(|heading| names_angle(heading) && heading.has_any_word(words));
    let Some(theta) = find_angle("theta θ") else { return Ok(None) };
    let Some(phi) = find_angle("phi φ") else { return Ok(None) };
    let only_phi_varies = table.is_constant_column(theta) && !table.is_constant_column(phi);
    if !only_phi_varies {
        Ok(Some(theta))
    } else if table.numbers(theta).next() == Some(ZENITH_DEG) {
        // The cone at θ = 90° is a plane.
        Ok(Some(phi))
    } else {
        Err(Error::in_file(t!("file-conical-table")))
    }
}

/// The facts about the whole table that the role of each column depends on.
struct RoleInference<'a> {
    table: &'a NumericTable,
    /// Whether any heading names an angle.
    has_named_angle: bool,
    /// Whether any heading names the total of a field's components.
    has_total: bool,
    /// The column of θ or φ that runs along each cut, if the table has both.
    swept_angle_column: Option<usize>,
}

impl RoleInference<'_> {
    /// The role of one column, given the roles of the columns to its left. The first rule that applies decides.
    fn infer_role(&self, column: usize, earlier_roles: &[PatternColumnRole]) -> Result<PatternColumnRole, Error> {
        let table = self.table;
        let heading = &table.headings[column];
        let has_level_name = heading.has_any_word(LEVEL_WORDS);
        let has_angle_name = names_angle(heading);
        let is_label = heading.has_any_word(LABEL_WORDS) && !has_level_name && !has_angle_name;
        let is_before_angles = !earlier_roles.contains(&PatternColumnRole::Angle);

        if self.swept_angle_column == Some(column) {
            return Ok(PatternColumnRole::Angle);
        }

        // A column is a setting only if it is constant. Headings such as "No radome" and "High freq" have the words of
        // a label, but stand over levels.
        let may_be_angle =
            (has_angle_name || (is_before_angles && heading.has_any_word(PLANE_WORDS))) && !has_level_name;
        let is_setting = (is_label || may_be_angle) && table.is_constant_column(column);
        if is_setting || self.is_irrelevant(column) {
            return Ok(PatternColumnRole::Ignored);
        }

        // Simulators list θ with φ, the frequency and the design's variables. Each value of those is another cut.
        let may_be_level = has_level_name || heading.has_any_word(COMPLEX_PART_WORDS) || heading.has_any_word("v mv e");
        if self.swept_angle_column.is_some() && !may_be_level {
            let is_constant = table.is_constant_column(column);
            return Ok(if is_constant { PatternColumnRole::Ignored } else { PatternColumnRole::Cut });
        }

        if is_before_angles {
            if self.has_named_angle && heading.has_any_word(CUT_NAME_WORDS) && !has_level_name && !has_angle_name {
                return Ok(PatternColumnRole::Cut);
            }
            if is_label {
                let is_frequency = heading.has_any_word("freq frequency");
                return Ok(if is_frequency { PatternColumnRole::Cut } else { PatternColumnRole::Ignored });
            }
            if is_in_db(heading) && !self.has_named_angle {
                return Err(Error::in_file(t!("file-angle-after-level")));
            }
            let is_level_before_named_angle = has_level_name && self.has_named_angle;
            if !is_level_before_named_angle {
                return Ok(PatternColumnRole::Angle);
            }
        }

        if has_angle_name {
            if earlier_roles.last() == Some(&PatternColumnRole::Angle) {
                return Err(Error::in_file(t!("file-matrix")));
            }
            if is_monotonic(table.numbers(column)) || table.headings[..column].contains(heading) {
                return Ok(PatternColumnRole::Angle);
            }
        }
        Ok(PatternColumnRole::Level)
    }

    /// Whether a column holds no numbers, a quantity that is not a level, a limit, or a component beside its total.
    fn is_irrelevant(&self, column: usize) -> bool {
        let heading = &self.table.headings[column];
        let is_limit = self.table.headings.len() > 2
            && heading.has_any_word(LIMIT_WORDS)
            && !heading.has_any_word("at with without measured");
        let is_component =
            self.has_total && !names_total(heading) && !names_angle(heading) && heading.has_any_word(COMPONENT_WORDS);
        !self.table.has_numbers(column) || names_other_quantity(heading) || is_limit || is_component
    }
}

/// Ignores the reference envelopes that stand beside a measured cut. A heading alone does not prove that a column is an
/// envelope. Its levels must also follow an envelope's formula exactly, which no measurement does.
fn ignore_envelope_columns(table: &NumericTable, angle_column: usize, roles: &mut [PatternColumnRole]) {
    let level_columns = columns_with_role(roles, PatternColumnRole::Level);
    let mut envelope_columns = Vec::new();
    for &column in &level_columns {
        let heading = &table.headings[column];
        let names_envelope = heading.has_any_word(ENVELOPE_WORDS) && !heading.has_any_word("measured peak");
        if names_envelope && follows_envelope_formula(table, angle_column, column) {
            envelope_columns.push(column);
        }
    }
    let has_other_levels = envelope_columns.len() < level_columns.len();
    if has_other_levels {
        for column in envelope_columns {
            roles[column] = PatternColumnRole::Ignored;
        }
    }
}

/// Whether three or more rows in a run follow A − 25 log θ for one value of A, while their level changes clearly.
fn follows_envelope_formula(table: &NumericTable, angle_column: usize, level_column: usize) -> bool {
    const TOLERANCE_DB: f64 = 0.06;
    const MIN_CHANGE_DB: f64 = 3.0;

    struct Sample {
        level_db: f64,
        /// The A for which the formula gives this level.
        level_at_one_deg_db: f64,
    }

    let mut samples = Vec::new();
    for row in &table.rows {
        let Some(angle_deg) = row.number(angle_column) else { continue };
        let Some(level_db) = row.number(level_column) else { continue };
        if angle_deg.abs() > ON_AXIS_DEG {
            let level_at_one_deg_db = level_db + ENVELOPE_DB_PER_DECADE * angle_deg.abs().log10();
            samples.push(Sample { level_db, level_at_one_deg_db });
        }
    }
    let is_same_envelope =
        |a: &Sample, b: &Sample| (a.level_at_one_deg_db - b.level_at_one_deg_db).abs() <= 2.0 * TOLERANCE_DB;
    samples.chunk_by(is_same_envelope).any(|run| {
        let first = &run[0];
        run.len() > 2
            && run.iter().all(|sample| is_same_envelope(sample, first))
            && run.iter().any(|sample| (sample.level_db - first.level_db).abs() >= MIN_CHANGE_DB)
    })
}

/// Where the angles repeat, gives the role `Cut` to the columns of text that tell the repeats apart.
fn mark_cut_name_columns(table: &NumericTable, angle_column: usize, roles: &mut [PatternColumnRole]) {
    for column in 0..roles.len() {
        if !table.is_text_column(column) {
            continue;
        }
        let count_before = count_distinct_rows(table, angle_column, roles);
        roles[column] = PatternColumnRole::Cut;
        let count_after = count_distinct_rows(table, angle_column, roles);
        // A column that names cuts raises the number of distinct rows by at least half.
        if 2 * count_after < 3 * count_before {
            roles[column] = PatternColumnRole::Ignored;
        }
    }
}

/// Counts the rows that differ in their block, their angle, or a column with the role `Cut`.
fn count_distinct_rows(table: &NumericTable, angle_column: usize, roles: &[PatternColumnRole]) -> usize {
    let key_columns: Vec<_> =
        (0..roles.len()).filter(|column| *column == angle_column || roles[*column] == PatternColumnRole::Cut).collect();
    let mut keys = BTreeSet::new();
    for row in &table.rows {
        // Floating-point numbers have no total order, so the cells are compared as text.
        let cells: Vec<_> = key_columns.iter().map(|column| row.cells.get(*column)).collect();
        keys.insert(format!("{}{cells:?}", row.block));
    }
    keys.len()
}
