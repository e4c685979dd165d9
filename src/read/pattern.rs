//! Measured antenna patterns, recognised by their content.

use super::{check_size, decode, grasp, pattern_table};
use crate::antenna::{BACK_DEG, Curve, Cut, Plane};
use crate::order::Order;
use crate::problem::Error;
use crate::text::{figures, files as text};
use serde::Serialize;

pub const MAX_BYTES: usize = 20_000_000;
pub const MAX_ROWS: usize = 2_000_000;
pub const MAX_CUTS: usize = 1000;

/// A measurement with a wider step between two rows has a hole in it.
const WIDEST_STEP_DEG: f64 = 45.0;

/// No dish has so little gain anywhere near its axis: such levels are relative to a peak.
pub const LEAST_PEAK_DBI: f64 = 10.0;

/// What a pattern file holds. The file does not settle whether its levels are dBi, relative or e.i.r.p. density.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PatternFile {
    /// Angles rise within ±180°.
    pub cuts: Vec<Cut>,
    pub warnings: Vec<String>,
}

impl Cut {
    pub(super) fn sorted(name: String, mut points: Vec<[f64; 2]>) -> Self {
        points.iter_mut().for_each(|point| point[0] = crate::units::wrap_deg(point[0]));
        points.order_by(|a, b| a[0].total_cmp(&b[0]));
        Self { name, points: points.into() }
    }

    fn gap_warning(&self) -> Option<String> {
        let ends = self.points.windows(2).find(|ends| ends[1][0] - ends[0][0] > WIDEST_STEP_DEG)?;
        Some(text::wide_gap(&self.name, figures::deg(ends[0][0]), figures::deg(ends[1][0])))
    }

    pub(crate) fn peak_db(&self) -> f64 {
        self.points.iter().map(|point| point[1]).fold(f64::NEG_INFINITY, f64::max)
    }
}

/// As `read_pattern`, without the advice that suits only a measured pattern.
pub(crate) fn read_cuts(bytes: &[u8]) -> Result<PatternFile, Error> {
    check_size(bytes.len(), MAX_BYTES)?;
    let content = decode(bytes)?;
    if super::numbered_lines(&content).filter(|(_, line)| !line.is_empty()).count() > MAX_ROWS {
        return Err(Error::file(text::too_many_rows(figures::count(MAX_ROWS))));
    }
    let file = if grasp::recognises(&content) { grasp::read(&content) } else { pattern_table::read(&content) }?;
    if file.cuts.iter().any(|cut| cut.points.first().map(|first| first[0]) == cut.points.last().map(|last| last[0])) {
        return Err(Error::file(text::TOO_FEW_ANGLES));
    }
    Ok(file)
}

/// Reads delimited text of an angle and one or more levels, or a TICRA GRASP `.cut` file.
pub fn read_pattern(bytes: &[u8]) -> Result<PatternFile, Error> {
    let mut file = read_cuts(bytes)?;
    file.warnings.extend(file.cuts.iter().find_map(Cut::gap_warning));
    let peak = file.cuts.iter().map(Cut::peak_db).fold(f64::NEG_INFINITY, f64::max);
    if peak < LEAST_PEAK_DBI {
        file.warnings.push(text::peaks_low(figures::db(peak)));
    }
    let reach =
        |cut: &Cut| Curve::sides("", Plane::AlongArc, &cut.points).iter().map(Curve::last_deg).fold(0.0, f64::max);
    let shortest_deg = file.cuts.iter().map(reach).fold(BACK_DEG, f64::min);
    if shortest_deg < BACK_DEG {
        file.warnings.push(text::short_reach(figures::deg(shortest_deg)));
    }
    Ok(file)
}
