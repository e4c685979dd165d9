//! TICRA GRASP `.cut` files. Each cut is a line of text, a line `V_INI V_INC V_NUM C ICOMP ICUT NCOMP`, and
//! `V_NUM` lines of complex field components, scaled so that their power is the gain.

use super::{LevelKind, PatternFile, PatternReading};
use crate::antenna::{Cut, MAX_CUTS};
use crate::base::display;
use crate::base::error::Error;
use crate::base::units::{decibels, rounded};
use crate::files::lines::numbered_lines;
use crate::scenario::ranges::{LEVEL, OFF_AXIS_ANGLE};

const POLAR: f64 = 1.0;
const FAR_FIELD_COMPONENTS: f64 = 2.0;
/// ICOMP 9 has the total field first, and a ratio second.
const TOTAL_FIRST: f64 = 9.0;
/// Up to here, ICOMP names two orthogonal components.
const LAST_ORTHOGONAL: f64 = 4.0;
/// A perfect null has no logarithm.
const FLOOR_DB: f64 = -200.0;

fn numbers<const N: usize>(line: &str) -> Option<[f64; N]> {
    // Fortran writes double-precision exponents with a D.
    let read = |word: &str| {
        word.parse().or_else(|_| word.replace(['D', 'd'], "E").parse()).ok().filter(|n: &f64| n.is_finite())
    };
    let words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty());
    words.take(N + 1).map(read).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn header(line: &str) -> Option<[f64; 7]> {
    numbers(line).filter(|[_, _, count, _, icomp, icut, ncomp]| {
        *count >= 1.0
            && count.fract() == 0.0
            && icomp.fract() == 0.0
            && [1.0, 2.0].contains(icut)
            && [2.0, 3.0].contains(ncomp)
    })
}

/// A table of seven columns would go on with seven.
pub fn recognises(content: &str) -> bool {
    let mut lines = numbered_lines(content).map(|(_, line)| line).filter(|line| !line.trim().is_empty()).take(8);
    lines.find_map(header).is_some() && lines.next().is_none_or(|next| numbers::<7>(next).is_none())
}

pub fn read(content: &str) -> Result<PatternFile, Error> {
    let mut lines = numbered_lines(content).filter(|(_, line)| !line.trim().is_empty());
    let (mut cuts, mut planes, mut title_line) = (Vec::new(), Vec::new(), None);
    while let Some((number, line)) = lines.next() {
        let Some(header) = header(line) else {
            // A stray field value means that a cut is longer than it says.
            if numbers::<4>(line).is_some() || (title_line.is_some() && !cuts.is_empty()) {
                return Err(Error::at_line(number, t!("file-cut-header")));
            }
            title_line = Some(number);
            continue;
        };
        if cuts.len() == MAX_CUTS {
            return Err(Error::file(t!("file-too-many-cuts", max = MAX_CUTS)));
        }
        let name = t!("file-grasp-cut", number = cuts.len() + 1, phi = display::deg(header[3]));
        cuts.push(Cut::sorted(name, points(number, header, &mut lines)?));
        planes.push(header[3]);
        title_line = None;
    }
    if let Some(number) = title_line {
        return Err(Error::at_line(number + 1, t!("file-cut-header")));
    }
    let repeats = planes.iter().skip(1).any(|plane| *plane == planes[0]);
    let warnings = [Some(t!("file-total-power")), repeats.then_some(t!("file-repeated-planes"))];
    let reading = PatternReading { format: "GRASP".into(), levels: LevelKind::Gain, ..PatternReading::default() };
    Ok(PatternFile { cuts, reading, warnings: warnings.into_iter().flatten().map(str::to_owned).collect() })
}

fn points<'a>(
    header_line: usize,
    header: [f64; 7],
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
) -> Result<Vec<[f64; 2]>, Error> {
    let [start_deg, step_deg, count, _, icomp, icut, ncomp] = header;
    let refuse = |message: &str| Err(Error::at_line(header_line, message));
    // A negative ICOMP only says that the components are in another frame.
    let icomp = icomp.abs();
    if icut != POLAR {
        return refuse(t!("file-conical"));
    } else if ncomp != FAR_FIELD_COMPONENTS {
        return refuse(t!("file-near-field"));
    } else if !(1.0..=LAST_ORTHOGONAL).contains(&icomp) && icomp != TOTAL_FIRST {
        return refuse(&t!("file-not-a-field", icomp));
    }
    let mut points = Vec::new();
    for (number, line) in lines.take(count as usize) {
        let values: [f64; 4] = numbers(line).ok_or_else(|| Error::at_line(number, t!("file-cut-row")))?;
        let power = values.iter().take(if icomp == TOTAL_FIRST { 2 } else { 4 }).map(|part| part * part).sum();
        // The step has ten digits, so its multiples miss 180° by a hair.
        let angle_deg = rounded(start_deg + step_deg * points.len() as f64, 6);
        let level = decibels(power).max(FLOOR_DB);
        if !OFF_AXIS_ANGLE.contains(angle_deg) {
            return Err(Error::at_line(
                number,
                t!("file-not-an-angle", value = display::excerpt(&display::deg(angle_deg))),
            ));
        } else if !LEVEL.contains(level) {
            return Err(Error::at_line(number, t!("file-not-a-level", value = display::db(level))));
        }
        points.push([angle_deg, level]);
    }
    if points.len() < count as usize {
        refuse(&t!("file-cut-ends-early", found = points.len(), expected = count as usize))
    } else {
        Ok(points)
    }
}
