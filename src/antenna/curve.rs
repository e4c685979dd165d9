//! A level against the off-axis angle: one side of a cut, a typed table or a reference pattern.

use super::{BACK_DEG, ReferencePattern, ZENITH_DEG};
use crate::base::units::wrap_deg;
use serde::Serialize;
use std::sync::{Arc, OnceLock};

/// A full turn logged from -179° to 180° is whole if its step is no wider than this.
const WIDEST_CLOSING_STEP_DEG: f64 = 5.0;

/// Levels along one plane through the main-lobe axis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cut {
    pub name: String,
    /// Degrees and dB.
    pub points: Arc<[[f64; 2]]>,
}

/// Levels per reference bandwidth, by angle.
#[derive(Clone, Debug, PartialEq)]
pub struct LevelTable {
    pub per_khz: f64,
    pub points: Arc<[[f64; 2]]>,
}

/// How a cut lies against the geostationary arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    AlongArc,
    Perpendicular,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutSide {
    Only,
    Positive,
    Negative,
}

#[derive(Clone, Debug)]
pub struct Curve {
    pub name: String,
    pub side: CutSide,
    pub plane: Plane,
    /// Degrees and dB. Never empty; the angles rise from 0° or more to 180° or less.
    rows: Vec<[f64; 2]>,
    /// If there is one, it gives the levels between the rows.
    formula: Option<ReferencePattern>,
    /// For each row, the highest row from there to 90°.
    peaks_inward: OnceLock<Vec<[f64; 2]>>,
}

impl PartialEq for Curve {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.side == other.side && self.plane == other.plane && self.rows == other.rows
    }
}

impl Curve {
    /// Rows may come in any order. Of two at one angle the higher counts.
    fn new(name: &str, side: CutSide, plane: Plane, mut rows: Vec<[f64; 2]>) -> Option<Self> {
        rows.sort_by(|a, b| a[0].total_cmp(&b[0]).then(b[1].total_cmp(&a[1])));
        rows.dedup_by_key(|row| row[0]);
        let curve = Self { name: name.to_owned(), side, plane, rows, formula: None, peaks_inward: OnceLock::new() };
        (!curve.rows.is_empty()).then_some(curve)
    }

    /// The one or two sides of a cut whose angles run over ±180° or 0-360°.
    pub fn sides(name: &str, plane: Plane, points: &[[f64; 2]]) -> Vec<Self> {
        let side = |sign: f64| -> Vec<[f64; 2]> {
            let turned = points.iter().map(|[angle, level]| [sign * wrap_deg(*angle), *level]);
            turned.filter(|[angle, _]| *angle >= 0.0).map(|[angle, level]| [angle.abs(), level]).collect()
        };
        let named = [(CutSide::Positive, side(1.0)), (CutSide::Negative, side(-1.0))];
        let mut sides: Vec<_> =
            named.into_iter().filter_map(|(side, rows)| Self::new(name, side, plane, rows)).collect();
        if sides.len() == 2
            && let Some(axis_only) = sides.iter().rposition(|side| side.last_deg() == 0.0)
        {
            sides.remove(axis_only);
        }
        match sides.as_mut_slice() {
            [only] => only.side = CutSide::Only,
            [positive, negative] => {
                positive.close_with(negative);
                negative.close_with(positive);
            }
            _ => {}
        }
        sides
    }

    /// -180° and 180° are one direction, so a row there serves both sides.
    fn close_with(&mut self, other: &Self) {
        if let ([.., before, last], Some(&back)) = (self.rows.as_slice(), other.rows.last()) {
            let step_deg = (1.01 * (last[0] - before[0])).min(WIDEST_CLOSING_STEP_DEG);
            if back[0] == BACK_DEG && last[0] < BACK_DEG && BACK_DEG - last[0] <= step_deg {
                self.rows.push(back);
            }
        }
    }

    /// A mask typed as a table. Of two rows at one angle the lower counts.
    pub fn limit(points: &[[f64; 2]]) -> Option<Self> {
        let flipped = points.iter().map(|[angle, level]| [wrap_deg(*angle).abs(), -level]).collect();
        let mut curve = Self::new("", CutSide::Only, Plane::AlongArc, flipped)?;
        curve.rows.iter_mut().for_each(|row| row[1] = -row[1]);
        Some(curve)
    }

    pub fn from_reference(name: &str, formula: ReferencePattern) -> Option<Self> {
        let rows = formula.telling_angles().into_iter().map(|angle| [angle, formula.gain(angle).0]).collect();
        Some(Self { formula: Some(formula), ..Self::new(name, CutSide::Only, Plane::AlongArc, rows)? })
    }

    pub fn rows(&self) -> &[[f64; 2]] {
        &self.rows
    }

    /// The rows from one angle to another, both included.
    pub fn rows_between(&self, from_deg: f64, to_deg: f64) -> &[[f64; 2]] {
        let (start, end) = (self.rows_before(from_deg), self.rows_before(to_deg.next_up()));
        &self.rows[start..end.max(start)]
    }

    fn rows_before(&self, angle_deg: f64) -> usize {
        self.rows.partition_point(|row| row[0] < angle_deg)
    }

    pub fn first_deg(&self) -> f64 {
        self.rows[0][0]
    }

    pub fn last_deg(&self) -> f64 {
        self.rows[self.rows.len() - 1][0]
    }

    /// Linear in dB against log φ, or against φ next to a row at 0°. Nothing is assumed beyond the rows.
    pub fn level_at(&self, angle_deg: f64) -> Option<f64> {
        let index = self.rows_before(angle_deg);
        let [after_deg, after] = *self.rows.get(index)?;
        if after_deg == angle_deg {
            return Some(after);
        }
        let [before_deg, before] = self.rows[index.checked_sub(1)?];
        if let Some(formula) = &self.formula {
            return Some(formula.gain(angle_deg).0);
        }
        let fraction = if before_deg == 0.0 {
            angle_deg / after_deg
        } else {
            (angle_deg.ln() - before_deg.ln()) / (after_deg.ln() - before_deg.ln())
        };
        // Rows a rounding error apart leave no fraction to speak of.
        Some(if fraction.is_finite() { before + (after - before) * fraction } else { before.max(after) })
    }

    /// The angle and level of the highest point from `nearest_deg` to 180° less that.
    pub fn peak_beyond(&self, nearest_deg: f64) -> Option<[f64; 2]> {
        let farthest_deg = BACK_DEG - nearest_deg;
        let (front, zenith, back) =
            (self.rows_before(nearest_deg), self.rows_before(ZENITH_DEG), self.rows_before(farthest_deg.next_up()));
        let peaks = self.peaks_inward.get_or_init(|| {
            let mut peaks = self.rows.clone();
            let (front, back) = peaks.split_at_mut(zenith);
            carry_peak(front.iter_mut().rev());
            carry_peak(back.iter_mut());
            peaks
        });
        let ends = [nearest_deg, farthest_deg].map(|angle| self.level_at(angle).map(|level| [angle, level]));
        let rows = [(front < zenith).then(|| peaks[front]), (back > zenith).then(|| peaks[back - 1])];
        ends.into_iter().chain(rows).flatten().reduce(higher)
    }
}

fn higher(first: [f64; 2], second: [f64; 2]) -> [f64; 2] {
    if second[1] > first[1] { second } else { first }
}

fn carry_peak<'a>(rows: impl Iterator<Item = &'a mut [f64; 2]>) {
    let mut peak = [0.0, f64::NEG_INFINITY];
    for row in rows {
        peak = higher(*row, peak);
        *row = peak;
    }
}
