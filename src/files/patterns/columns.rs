//! Tells what each column of a pattern's table is, and in what unit.

use super::LevelKind;
use super::headings::{
    COMPLEX_PART_WORDS, LEVEL_WORDS, PLANE_WORDS, is_in_db, names_angle, names_attenuation, names_other_quantity,
};
use super::numeric_table::{NumericRow, NumericTable};
use crate::antenna::ZENITH_DEG;
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::options::named;
use crate::files::table::Heading;
use crate::rules::pattern_doubts::ON_AXIS_DEG;
use std::collections::BTreeSet;

/// Beside other levels, these are what the levels are compared with.
const LIMIT: &str = "mask limit";
/// These may name a reference envelope, or the measurement that was made for one.
const ENVELOPE: &str = "itu ccir fcc etsi eutelsat intelsat envelope spec specification reference log gabarit \
     enveloppe máscara envolvente маска огибающая 包络";
/// The envelopes of Rec. ITU-R S.580 and its like fall by this much for each tenfold angle.
const ENVELOPE_DB_PER_DECADE: f64 = 25.0;
const CUT_NAME: &str = "plane cut pol polarization polarisation";
const LABEL: &str = "freq frequency index no nr";
/// A total is no lower than any of these.
const COMPONENT: &str = "theta phi etheta ephi re im real imag imaginary copol cross left right horiz verti lhcp rhcp";
const POWER_RATIO: &str = "gain dir directivity grlz power";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternColumnRole {
    Ignored,
    /// For the levels after it, up to the next angle.
    Angle,
    Level,
    /// Rows with the same value here are one cut, as for φ or a frequency.
    Cut,
}

pub const ROLES: [(&str, PatternColumnRole); 4] = [
    ("ignored", PatternColumnRole::Ignored),
    ("angle", PatternColumnRole::Angle),
    ("level", PatternColumnRole::Level),
    ("cut", PatternColumnRole::Cut),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternUnit {
    Degrees,
    Radians,
    /// Degrees on the range's own scale, in which the peak may stand anywhere.
    FromPeak,
    Db,
    Dbi,
    Dbd,
    Relative,
    /// Positive dB below the peak.
    Attenuation,
    Dbw,
    Dbm,
    PowerRatio,
    Field,
}

/// Those of angles, and then those of levels.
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

pub struct PatternLayout {
    pub roles: Vec<PatternColumnRole>,
    pub units: Vec<PatternUnit>,
    pub stated: Vec<LevelKind>,
}

/// Such as "GainTotal", or CST's "Abs(Dir.)".
fn is_total(heading: &Heading) -> bool {
    heading.has(LEVEL_WORDS) && (heading.has("total") || (heading.has("abs") && heading.has("dir gain grlz e")))
}

pub fn is_in_order(numbers: impl Iterator<Item = f64>) -> bool {
    let numbers: Vec<_> = numbers.collect();
    numbers.is_sorted() || numbers.iter().rev().is_sorted()
}

impl PatternLayout {
    /// With the reason why it will not do, if there is one: the table is shown all the same.
    pub fn of(sheet: &NumericTable, options: &ReadOptions) -> Result<(Self, Option<Error>), Error> {
        let (mut roles, mut objection) = (vec![PatternColumnRole::Ignored; sheet.headings.len()], None);
        match &options.roles {
            Some(given) => roles
                .iter_mut()
                .zip(named(given, "roles", &ROLES)?)
                .for_each(|(role, given)| *role = given.unwrap_or(*role)),
            None => objection = infer_roles(sheet, &mut roles).err(),
        }
        let given = named(options.units.as_deref().unwrap_or_default(), "units", &UNITS)?;
        let (mut units, mut stated) = (Vec::new(), Vec::new());
        for (column, heading) in sheet.headings.iter().enumerate() {
            let (said, is_angle) =
                (LevelKind::from_heading_and_titles(heading, &sheet.titles), roles[column] == PatternColumnRole::Angle);
            let chosen = given.get(column).copied().flatten().filter(|unit| {
                matches!(unit, PatternUnit::Degrees | PatternUnit::Radians | PatternUnit::FromPeak) == is_angle
            });
            let unit = chosen.or_else(|| infer_unit(sheet, column, is_angle, said));
            if unit.is_none() && roles[column] == PatternColumnRole::Level {
                objection.get_or_insert(Error::file(t!(
                    "file-not-in-db",
                    column = crate::base::display::excerpt(&heading.text)
                )));
            }
            units.push(unit.unwrap_or(PatternUnit::Db));
            stated.push(match unit {
                Some(PatternUnit::Dbi | PatternUnit::Dbd | PatternUnit::PowerRatio) => LevelKind::Gain,
                Some(PatternUnit::Relative | PatternUnit::Attenuation | PatternUnit::Field) => LevelKind::Relative,
                Some(PatternUnit::Dbw | PatternUnit::Dbm) => LevelKind::Power,
                _ if chosen.is_some() => LevelKind::Unclear,
                _ => said,
            });
        }
        Ok((Self { roles, units, stated }, objection))
    }
}

/// `None` for a linear level that may be a power or a field.
fn infer_unit(sheet: &NumericTable, column: usize, is_angle: bool, stated: LevelKind) -> Option<PatternUnit> {
    let heading = &sheet.headings[column];
    // HFSS and CST write a linear ratio with an empty unit, or none. Simulators write a dB gain that is negative
    // somewhere.
    let has_no_unit = heading.text.replace(' ', "").contains("[]") || heading.text.contains("Total");
    let may_be_linear = (has_no_unit || heading.has("abs mag"))
        && sheet.numbers(column).all(|level| level >= 0.0)
        && !heading.text.contains("(Total)");
    let is_linear =
        !is_in_db(heading) && (heading.has("linear lin") || heading.has(COMPLEX_PART_WORDS) || may_be_linear);
    Some(match stated {
        _ if is_angle && heading.has("rad radian radians") => PatternUnit::Radians,
        _ if is_angle => PatternUnit::Degrees,
        _ if !is_in_db(heading)
            && heading.has("v mv volt volts")
            && !heading.has("pol")
            && heading.text.contains(['/', '[']) =>
        {
            PatternUnit::Field
        }
        _ if is_linear => heading.has(POWER_RATIO).then_some(PatternUnit::PowerRatio)?,
        _ if heading.has("dbd") => PatternUnit::Dbd,
        _ if is_attenuation(sheet, column) => PatternUnit::Attenuation,
        LevelKind::Relative => PatternUnit::Relative,
        LevelKind::Gain => PatternUnit::Dbi,
        LevelKind::Power
            if heading.has("dbm") || (!heading.has("dbw") && sheet.titles.iter().any(|title| title.has("dbm"))) =>
        {
            PatternUnit::Dbm
        }
        LevelKind::Power => PatternUnit::Dbw,
        _ => PatternUnit::Db,
    })
}

fn infer_roles(sheet: &NumericTable, roles: &mut [PatternColumnRole]) -> Result<(), Error> {
    let headings = &sheet.headings;
    let has_named_angle = headings.iter().any(names_angle);
    let has_total = headings.iter().any(is_total);
    // Simulators list θ with φ, the frequency and the design's variables. Each value of those is another cut.
    let named =
        |word: &str| (0..headings.len()).find(|column| names_angle(&headings[*column]) && headings[*column].has(word));
    let sweep = named("theta θ").zip(named("phi φ")).map(|(theta, phi)| {
        match sheet.is_constant_column(theta) && !sheet.is_constant_column(phi) {
            true if sheet.numbers(theta).next() == Some(ZENITH_DEG) => Ok(phi),
            true => Err(Error::file(t!("file-conical-table"))),
            false => Ok(theta),
        }
    });
    let sweep = sweep.transpose()?;
    for (column, heading) in headings.iter().enumerate() {
        let (names_level, is_first) = (heading.has(LEVEL_WORDS), !roles.contains(&PatternColumnRole::Angle));
        let is_label = heading.has(LABEL) && !names_level && !names_angle(heading);
        // "No radome" and "High freq" name cuts, so a column that varies after the angle is no label.
        let is_setting = (is_label
            || ((names_angle(heading) || (is_first && heading.has(PLANE_WORDS))) && !names_level))
            && sheet.is_constant_column(column);
        roles[column] = match () {
            () if Some(column) == sweep => PatternColumnRole::Angle,
            () if sheet.numbers(column).next().is_none() || names_other_quantity(heading) || is_setting => {
                PatternColumnRole::Ignored
            }
            () if headings.len() > 2 && heading.has(LIMIT) && !heading.has("at with without measured") => {
                PatternColumnRole::Ignored
            }
            () if has_total && !is_total(heading) && !names_angle(heading) && heading.has(COMPONENT) => {
                PatternColumnRole::Ignored
            }
            () if sweep.is_some() && !names_level && !heading.has(COMPLEX_PART_WORDS) && !heading.has("v mv e") => {
                if sheet.is_constant_column(column) {
                    PatternColumnRole::Ignored
                } else {
                    PatternColumnRole::Cut
                }
            }
            () if is_first && has_named_angle && heading.has(CUT_NAME) && !names_level && !names_angle(heading) => {
                PatternColumnRole::Cut
            }
            () if is_label && is_first => {
                if heading.has("freq frequency") {
                    PatternColumnRole::Cut
                } else {
                    PatternColumnRole::Ignored
                }
            }
            () if is_first && is_in_db(heading) && !has_named_angle => {
                return Err(Error::file(t!("file-angle-after-level")));
            }
            () if is_first && !(names_level && has_named_angle) => PatternColumnRole::Angle,
            () if names_angle(heading) && roles[column - 1] == PatternColumnRole::Angle => {
                return Err(Error::file(t!("file-matrix")));
            }
            () if names_angle(heading)
                && (is_in_order(sheet.numbers(column)) || headings[..column].contains(heading)) =>
            {
                PatternColumnRole::Angle
            }
            () => PatternColumnRole::Level,
        };
    }
    if let Some(angle) = roles.iter().position(|role| *role == PatternColumnRole::Angle) {
        leave_out_envelopes(sheet, angle, roles);
        find_cut_names(sheet, angle, roles);
    }
    Ok(())
}

/// Its heading says so, and it counts up from 0 dB. Under "Gain" or a unit of power, only a row at 0 dB shows that.
fn is_attenuation(sheet: &NumericTable, column: usize) -> bool {
    const NEAR_ZERO_DB: f64 = 0.5;
    let heading = &sheet.headings[column];
    let says_other_kind = matches!(LevelKind::from_heading(heading), LevelKind::Gain | LevelKind::Power);
    let least_db = sheet.numbers(column).fold(f64::INFINITY, f64::min);
    names_attenuation(heading) && least_db > -NEAR_ZERO_DB && (least_db < NEAR_ZERO_DB || !says_other_kind)
}

/// A reference envelope beside a measured cut is no cut. Its heading alone does not prove it one: it must also follow
/// the envelopes' law exactly, which no measurement does.
fn leave_out_envelopes(sheet: &NumericTable, angle: usize, roles: &mut [PatternColumnRole]) {
    const TOLERANCE_DB: f64 = 0.06;
    const LEAST_DROP_DB: f64 = 3.0;
    let follows_law = |column: usize| {
        let rows = sheet
            .rows
            .iter()
            .filter_map(|row| Some([row.number(angle)?, row.number(column)?]))
            .filter(|[deg, _]| deg.abs() > ON_AXIS_DEG);
        // Along the law, the level that each row would have at 1° is the same.
        let at_one_deg: Vec<_> = rows.map(|[deg, db]| [db + ENVELOPE_DB_PER_DECADE * deg.abs().log10(), db]).collect();
        let runs = at_one_deg.chunk_by(|a, b| (a[0] - b[0]).abs() <= 2.0 * TOLERANCE_DB);
        runs.filter(|run| run.iter().all(|row| (row[0] - run[0][0]).abs() <= 2.0 * TOLERANCE_DB))
            .any(|run| run.len() > 2 && run.iter().any(|row| (row[1] - run[0][1]).abs() >= LEAST_DROP_DB))
    };
    let levels: Vec<_> = (0..roles.len()).filter(|column| roles[*column] == PatternColumnRole::Level).collect();
    let is_envelope = |column: &&usize| {
        let heading = &sheet.headings[**column];
        heading.has(ENVELOPE) && !heading.has("measured peak") && follows_law(**column)
    };
    let envelopes: Vec<_> = levels.iter().filter(is_envelope).collect();
    if envelopes.len() < levels.len() {
        envelopes.into_iter().for_each(|column| roles[*column] = PatternColumnRole::Ignored);
    }
}

/// Where the angles repeat, the columns of text that tell the repeats apart name the cuts.
fn find_cut_names(sheet: &NumericTable, angle: usize, roles: &mut [PatternColumnRole]) {
    let different_rows = |roles: &[PatternColumnRole]| {
        let telling: Vec<_> =
            (0..roles.len()).filter(|at| *at == angle || roles[*at] == PatternColumnRole::Cut).collect();
        let key = |record: &NumericRow| {
            format!("{}{:?}", record.block, telling.iter().map(|at| record.cells.get(*at)).collect::<Vec<_>>())
        };
        sheet.rows.iter().map(key).collect::<BTreeSet<_>>().len()
    };
    for column in (0..roles.len()).filter(|column| sheet.is_text_column(*column)) {
        let before = different_rows(roles);
        roles[column] = PatternColumnRole::Cut;
        if 2 * different_rows(roles) < 3 * before {
            roles[column] = PatternColumnRole::Ignored;
        }
    }
}
