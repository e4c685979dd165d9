//! Infers the unit of each column in a pattern's table.

use super::LevelKind;
use super::headings::{COMPLEX_PART_WORDS, is_in_db, names_attenuation};
use super::numeric_table::NumericTable;
use crate::files::table::Heading;

/// Words that show a linear level to be a ratio of powers, and not a field strength.
const POWER_RATIO_WORDS: &str = "gain dir directivity grlz power";

/// The unit of a column of angles or levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternUnit {
    Degrees,
    Radians,
    /// Degrees on the test range's own scale, where the peak may be at any angle.
    FromPeak,
    /// Decibels with no stated reference.
    Db,
    Dbi,
    /// Decibels over the gain of a half-wave dipole.
    Dbd,
    /// Decibels relative to the peak.
    Relative,
    /// Decibels below the peak, as positive numbers.
    Attenuation,
    Dbw,
    Dbm,
    /// A linear ratio of powers.
    PowerRatio,
    /// A linear field strength.
    Field,
}

/// The name of each unit, in options and readings. The units of angles come first.
pub const UNITS: [(&str, PatternUnit); 12] = [
    ("degrees", PatternUnit::Degrees),
    ("radians", PatternUnit::Radians),
    ("from_peak", PatternUnit::FromPeak),
    ("db", PatternUnit::Db),
    ("dbi", PatternUnit::Dbi),
    ("dbd", PatternUnit::Dbd),
    ("relative", PatternUnit::Relative),
    ("attenuation", PatternUnit::Attenuation),
    ("dbw", PatternUnit::Dbw),
    ("dbm", PatternUnit::Dbm),
    ("power_ratio", PatternUnit::PowerRatio),
    ("field", PatternUnit::Field),
];

impl PatternUnit {
    pub fn is_for_angles(self) -> bool {
        matches!(self, Self::Degrees | Self::Radians | Self::FromPeak)
    }

    /// The kind of levels that this unit implies, if it implies one.
    pub fn level_kind(self) -> Option<LevelKind> {
        match self {
            Self::Dbi | Self::Dbd | Self::PowerRatio => Some(LevelKind::Gain),
            Self::Relative | Self::Attenuation | Self::Field => Some(LevelKind::Relative),
            Self::Dbw | Self::Dbm => Some(LevelKind::Power),
            Self::Db | Self::Degrees | Self::Radians | Self::FromPeak => None,
        }
    }
}

pub fn infer_angle_unit(heading: &Heading) -> PatternUnit {
    if heading.has_any_word("rad radian radians") { PatternUnit::Radians } else { PatternUnit::Degrees }
}

/// The unit of a column of levels, given the kind that its heading or the titles name. Returns `None` for linear levels
/// that could be either powers or field strengths.
pub fn infer_level_unit(table: &NumericTable, column: usize, named_kind: LevelKind) -> Option<PatternUnit> {
    let heading = &table.headings[column];
    if names_field_strength(heading) {
        return Some(PatternUnit::Field);
    }
    if is_linear(table, column) {
        return heading.has_any_word(POWER_RATIO_WORDS).then_some(PatternUnit::PowerRatio);
    }
    if heading.has_any_word("dbd") {
        return Some(PatternUnit::Dbd);
    }
    if is_attenuation(table, column) {
        return Some(PatternUnit::Attenuation);
    }
    Some(match named_kind {
        LevelKind::Relative => PatternUnit::Relative,
        LevelKind::Gain => PatternUnit::Dbi,
        LevelKind::Power if is_in_dbm(heading, &table.titles) => PatternUnit::Dbm,
        LevelKind::Power => PatternUnit::Dbw,
        LevelKind::Unclear | LevelKind::Nothing => PatternUnit::Db,
    })
}

/// Whether a heading has a unit such as "V/m" or "[mV]". The V of "V pol" stands for vertical, and not for volts.
fn names_field_strength(heading: &Heading) -> bool {
    !is_in_db(heading)
        && heading.has_any_word("v mv volt volts")
        && !heading.has_any_word("pol")
        && heading.text.contains(['/', '['])
}

/// Whether a column's levels are linear, and not in decibels.
fn is_linear(table: &NumericTable, column: usize) -> bool {
    let heading = &table.headings[column];
    if is_in_db(heading) {
        return false;
    }
    if heading.has_any_word("linear lin") || heading.has_any_word(COMPLEX_PART_WORDS) {
        return true;
    }
    // HFSS and CST write a linear ratio with an empty unit, or with none. FEKO's "(Total)" is in dB, and so is any
    // column with a negative number: a simulated gain in dB is always negative somewhere.
    let has_no_unit = heading.text.replace(' ', "").contains("[]") || heading.text.contains("Total");
    (has_no_unit || heading.has_any_word("abs mag"))
        && table.numbers(column).all(|level| level >= 0.0)
        && !heading.text.contains("(Total)")
}

/// Whether a column's heading names an attenuation, and its levels count up from 0 dB. If the heading also names a gain
/// or a power, the column must have a level of about 0 dB as well.
fn is_attenuation(table: &NumericTable, column: usize) -> bool {
    const NEAR_ZERO_DB: f64 = 0.5;
    let heading = &table.headings[column];
    let names_other_kind = matches!(LevelKind::from_heading(heading), LevelKind::Gain | LevelKind::Power);
    let lowest_db = table.numbers(column).fold(f64::INFINITY, f64::min);
    names_attenuation(heading) && lowest_db > -NEAR_ZERO_DB && (lowest_db < NEAR_ZERO_DB || !names_other_kind)
}

/// Whether a column of powers is in dBm. Its own heading counts before the titles.
fn is_in_dbm(heading: &Heading, titles: &[Heading]) -> bool {
    heading.has_any_word("dbm")
        || (!heading.has_any_word("dbw") && titles.iter().any(|title| title.has_any_word("dbm")))
}
