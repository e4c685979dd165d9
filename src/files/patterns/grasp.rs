//! Reads TICRA GRASP `.cut` files.
//!
//! Each cut has a title line, a header line `V_INI V_INC V_NUM C ICOMP ICUT NCOMP`, and `V_NUM` lines of complex field
//! components. The components are scaled so that their power is the gain.

use super::{LevelKind, PatternFile, PatternReading};
use crate::antenna::{CurvePoint, Cut, MAX_CUTS};
use crate::base::display;
use crate::base::error::Error;
use crate::base::units::{ratio_to_db, round_to_decimals};
use crate::files::lines::numbered_lines;
use crate::scenario::ranges::{LEVEL, OFF_AXIS_ANGLE};

const NUMBERS_IN_HEADER: usize = 7;
/// A line of far-field values has the real and imaginary parts of two components.
const NUMBERS_IN_FIELD_LINE: usize = 4;
/// The first header must be among this many lines that are not blank.
const SNIFFED_LINES: usize = 8;

const ICUT_POLAR: f64 = 1.0;
const ICUT_CONICAL: f64 = 2.0;
const NCOMP_FAR_FIELD: f64 = 2.0;
const NCOMP_NEAR_FIELD: f64 = 3.0;
/// From 1 up to this value, `ICOMP` names two orthogonal components.
const ICOMP_LAST_ORTHOGONAL: f64 = 4.0;
/// With this `ICOMP`, the first component is the total field and the second is a ratio.
const ICOMP_TOTAL_FIRST: f64 = 9.0;

/// The level that stands for a perfect null, which has no logarithm.
const FLOOR_DB: f64 = -200.0;

/// The line of numbers that starts a cut.
struct CutHeader {
    /// `V_INI`: the first angle.
    start_deg: f64,
    /// `V_INC`: the step between angles.
    step_deg: f64,
    /// `V_NUM`: how many lines of field values follow.
    point_count: usize,
    /// `C`: the plane of a polar cut.
    phi_deg: f64,
    /// `ICOMP`: which components of the field are given.
    icomp: f64,
    /// `ICUT`: whether the cut is polar or conical.
    icut: f64,
    /// `NCOMP`: how many components each line has.
    ncomp: f64,
}

impl CutHeader {
    fn parse(line: &str) -> Option<Self> {
        let [start_deg, step_deg, point_count, phi_deg, icomp, icut, ncomp] = parse_numbers::<NUMBERS_IN_HEADER>(line)?;
        let is_valid = point_count >= 1.0
            && point_count.fract() == 0.0
            && icomp.fract() == 0.0
            && [ICUT_POLAR, ICUT_CONICAL].contains(&icut)
            && [NCOMP_FAR_FIELD, NCOMP_NEAR_FIELD].contains(&ncomp);
        if !is_valid {
            return None;
        }
        // A negative ICOMP only says that the components are in another frame.
        let icomp = icomp.abs();
        Some(Self { start_deg, step_deg, point_count: point_count as usize, phi_deg, icomp, icut, ncomp })
    }

    /// Refuses any cut but a polar cut of the far field, with components from which the total power follows.
    fn check_is_supported(&self, line_number: usize) -> Result<(), Error> {
        if self.icut != ICUT_POLAR {
            return Err(Error::at_line(line_number, t!("file-conical")));
        }
        if self.ncomp != NCOMP_FAR_FIELD {
            return Err(Error::at_line(line_number, t!("file-near-field")));
        }
        if !(1.0..=ICOMP_LAST_ORTHOGONAL).contains(&self.icomp) && self.icomp != ICOMP_TOTAL_FIRST {
            return Err(Error::at_line(line_number, t!("file-not-a-field", icomp = self.icomp)));
        }
        Ok(())
    }
}

/// Parses a line that holds exactly `N` numbers.
fn parse_numbers<const N: usize>(line: &str) -> Option<[f64; N]> {
    let words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty());
    let numbers: Vec<f64> = words.take(N + 1).map(parse_fortran_number).collect::<Option<_>>()?;
    numbers.try_into().ok()
}

/// Parses a finite number. Fortran writes the exponent of a double-precision number with a D.
fn parse_fortran_number(word: &str) -> Option<f64> {
    let number: f64 = word.parse().or_else(|_| word.replace(['D', 'd'], "E").parse()).ok()?;
    number.is_finite().then_some(number)
}

/// Whether a text starts like a GRASP `.cut` file.
pub fn is_grasp(text: &str) -> bool {
    let mut lines =
        numbered_lines(text).map(|(_, line)| line).filter(|line| !line.trim().is_empty()).take(SNIFFED_LINES);
    if lines.find_map(CutHeader::parse).is_none() {
        return false;
    }
    // A row of a table with seven columns may look like a header, but the next row then has seven numbers too.
    lines.next().is_none_or(|next_line| parse_numbers::<NUMBERS_IN_HEADER>(next_line).is_none())
}

/// Reads every cut of a GRASP file, as total gain in dBi.
pub fn read(text: &str) -> Result<PatternFile, Error> {
    let mut lines = numbered_lines(text).filter(|(_, line)| !line.trim().is_empty());
    let mut cuts = Vec::new();
    let mut planes_deg = Vec::new();
    // The line number of a title whose header has not come yet.
    let mut pending_title = None;
    while let Some((line_number, line)) = lines.next() {
        let Some(header) = CutHeader::parse(line) else {
            // Field values in this place mean that the last cut is longer than its header says.
            let is_field_line = parse_numbers::<NUMBERS_IN_FIELD_LINE>(line).is_some();
            // Only the first cut may have several lines of text above it.
            let is_second_title = pending_title.is_some() && !cuts.is_empty();
            if is_field_line || is_second_title {
                return Err(Error::at_line(line_number, t!("file-cut-header")));
            }
            pending_title = Some(line_number);
            continue;
        };
        if cuts.len() == MAX_CUTS {
            return Err(Error::in_file(t!("file-too-many-cuts", max = MAX_CUTS)));
        }
        header.check_is_supported(line_number)?;
        let name = t!("file-grasp-cut", number = cuts.len() + 1, phi = display::deg(header.phi_deg));
        let points = read_points(&header, line_number, &mut lines)?;
        cuts.push(Cut::from_unsorted_points(name, points));
        planes_deg.push(header.phi_deg);
        pending_title = None;
    }
    if let Some(title_line) = pending_title {
        return Err(Error::at_line(title_line + 1, t!("file-cut-header")));
    }

    let mut warnings = vec![t!("file-total-power").to_owned()];
    let repeats_first_plane = planes_deg.iter().skip(1).any(|plane_deg| *plane_deg == planes_deg[0]);
    if repeats_first_plane {
        warnings.push(t!("file-repeated-planes").to_owned());
    }
    let reading = PatternReading { format: "GRASP".into(), levels: LevelKind::Gain, ..PatternReading::default() };
    Ok(PatternFile { cuts, warnings, reading })
}

/// Reads the lines of field values below a header, as angles in degrees and gains in dBi.
fn read_points<'a>(
    header: &CutHeader,
    header_line: usize,
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
) -> Result<Vec<CurvePoint>, Error> {
    let mut points = Vec::new();
    for (line_number, line) in lines.take(header.point_count) {
        let Some(values) = parse_numbers::<NUMBERS_IN_FIELD_LINE>(line) else {
            return Err(Error::at_line(line_number, t!("file-cut-row")));
        };
        let field_parts = if header.icomp == ICOMP_TOTAL_FIRST { &values[..2] } else { &values[..] };
        let power = field_parts.iter().map(|part| part * part).sum();
        let level_db = ratio_to_db(power).max(FLOOR_DB);
        // The step is written with ten digits, so its multiples would miss 180° very slightly without rounding.
        let angle_deg = round_to_decimals(header.start_deg + header.step_deg * points.len() as f64, 6);
        if !OFF_AXIS_ANGLE.contains(angle_deg) {
            let value = display::excerpt(&display::deg(angle_deg));
            return Err(Error::at_line(line_number, t!("file-not-an-angle", value)));
        }
        if !LEVEL.contains(level_db) {
            return Err(Error::at_line(line_number, t!("file-not-a-level", value = display::db(level_db))));
        }
        points.push(CurvePoint { angle_deg, level_db });
    }
    if points.len() < header.point_count {
        let message = t!("file-cut-ends-early", found = points.len(), expected = header.point_count);
        return Err(Error::at_line(header_line, message));
    }
    Ok(points)
}
