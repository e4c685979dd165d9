//! Levels as a function of the off-axis angle φ: one side of a cut, a typed table or a reference pattern.

use super::{BACK_DEG, ReferencePattern, ZENITH_DEG};
use crate::base::units::wrap_deg;
use serde::Serialize;
use std::sync::{Arc, OnceLock};

/// A cut that is logged from -179° to 180° counts as a full turn, provided that its step is no wider than this.
const MAX_CLOSING_STEP_DEG: f64 = 5.0;
/// The gap that closes a full turn may be this many times the step before it, because logged angles are rounded.
const CLOSING_STEP_TOLERANCE: f64 = 1.01;

/// One point of a cut, a curve or a table of levels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CurvePoint {
    /// The off-axis angle.
    pub angle_deg: f64,
    /// A gain or an e.i.r.p. density, depending on the curve.
    pub level_db: f64,
}

impl CurvePoint {
    /// Reads pairs of an angle and a level, as JSON and [`Cut::points`] have them, without copying the list.
    pub fn from_pairs(pairs: &[[f64; 2]]) -> impl ExactSizeIterator<Item = Self> + Clone {
        pairs.iter().map(|&[angle_deg, level_db]| Self { angle_deg, level_db })
    }

    /// Returns the point as JSON and [`Cut::points`] have it.
    pub fn to_pair(self) -> [f64; 2] {
        [self.angle_deg, self.level_db]
    }

    /// Returns the point with the highest level. If several are equally high, it is the last of them.
    pub fn highest(points: impl Iterator<Item = Self>) -> Option<Self> {
        points.max_by(|a, b| a.level_db.total_cmp(&b.level_db))
    }
}

/// The off-axis angles from `start_deg` to `end_deg`, both included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AngleRange {
    pub start_deg: f64,
    pub end_deg: f64,
}

/// An antenna's levels along one plane through its main-lobe axis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cut {
    /// The name that tells this cut from the others of the same pattern. It may be empty.
    pub name: String,
    /// The points of the cut, each as `[off-axis angle in degrees, level in dB]`. The cut does not record whether a
    /// level is a gain in dBi, a gain relative to the peak or an e.i.r.p. density.
    pub points: Arc<[[f64; 2]]>,
}

impl Cut {
    pub(crate) fn curve_points(&self) -> impl Iterator<Item = CurvePoint> + Clone {
        CurvePoint::from_pairs(&self.points)
    }
}

/// A table of e.i.r.p. densities by off-axis angle.
#[derive(Clone, Debug, PartialEq)]
pub struct LevelTable {
    /// The reference bandwidth of the levels.
    pub per_khz: f64,
    /// Pairs of an off-axis angle and a level in dBW. They are shared with the JSON that they were read from.
    pairs: Arc<[[f64; 2]]>,
}

impl LevelTable {
    /// Wraps pairs of an off-axis angle in degrees and a level in dBW per `per_khz`.
    pub fn new(per_khz: f64, pairs: Arc<[[f64; 2]]>) -> Self {
        Self { per_khz, pairs }
    }

    /// Returns the points in the order in which they were given.
    pub fn points(&self) -> impl ExactSizeIterator<Item = CurvePoint> + Clone {
        CurvePoint::from_pairs(&self.pairs)
    }
}

/// The orientation of a cut relative to the geostationary arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    AlongArc,
    Perpendicular,
}

/// A cut of a measured pattern, with the plane that it was measured in.
#[derive(Clone, Debug, PartialEq)]
pub struct OrientedCut {
    pub cut: Cut,
    pub plane: Plane,
}

/// The side of the main-lobe axis that a curve describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutSide {
    /// The data has just one side.
    Single,
    Positive,
    Negative,
}

/// The levels on one side of the main-lobe axis, sorted by angle so that they can be interpolated.
#[derive(Clone, Debug)]
pub struct Curve {
    pub name: String,
    pub side: CutSide,
    pub plane: Plane,
    /// There is at least one row. The angles rise strictly, and lie between 0° and 180°.
    rows: Vec<CurvePoint>,
    /// The reference pattern that the rows were sampled from, if any. It replaces interpolation between the rows.
    reference: Option<ReferencePattern>,
    /// For each row, the highest row between that one and 90°. It is computed on first use.
    running_peaks: OnceLock<Vec<CurvePoint>>,
}

impl PartialEq for Curve {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.side == other.side && self.plane == other.plane && self.rows == other.rows
    }
}

impl Curve {
    /// Builds a curve from rows in any order, or returns `None` if there are none. Where two rows have the same angle,
    /// the higher level is kept.
    fn new(name: &str, side: CutSide, plane: Plane, mut rows: Vec<CurvePoint>) -> Option<Self> {
        if rows.is_empty() {
            return None;
        }
        rows.sort_by(|a, b| a.angle_deg.total_cmp(&b.angle_deg).then(b.level_db.total_cmp(&a.level_db)));
        rows.dedup_by_key(|row| row.angle_deg);
        Some(Self { name: name.to_owned(), side, plane, rows, reference: None, running_peaks: OnceLock::new() })
    }

    /// Splits a cut into one curve for each side of the axis that it covers. Its angles may run from -180° to 180°, or
    /// from 0° to 360°.
    pub fn split_by_side(name: &str, plane: Plane, points: impl Iterator<Item = CurvePoint> + Clone) -> Vec<Self> {
        let mut curves = Vec::new();
        for (side, sign) in [(CutSide::Positive, 1.0), (CutSide::Negative, -1.0)] {
            if let Some(curve) = Self::new(name, side, plane, rows_on_side(points.clone(), sign)) {
                curves.push(curve);
            }
        }
        // A point at 0° belongs to both sides, but it does not make a second side by itself.
        if curves.len() == 2
            && let Some(axis_only_index) = curves.iter().rposition(|curve| curve.last_angle_deg() == 0.0)
        {
            curves.remove(axis_only_index);
        }
        match curves.as_mut_slice() {
            [only] => only.side = CutSide::Single,
            [positive, negative] => {
                positive.copy_back_row_from(negative);
                negative.copy_back_row_from(positive);
            }
            _ => {}
        }
        curves
    }

    /// Appends the other side's row at 180°, if this side stops at most one step short of it. The angles -180° and 180°
    /// are the same direction, so one row serves both sides.
    fn copy_back_row_from(&mut self, other_side: &Self) {
        let &[.., previous, last] = self.rows.as_slice() else { return };
        let Some(&other_last) = other_side.rows.last() else { return };
        let max_gap_deg = (CLOSING_STEP_TOLERANCE * (last.angle_deg - previous.angle_deg)).min(MAX_CLOSING_STEP_DEG);
        if other_last.angle_deg == BACK_DEG && last.angle_deg < BACK_DEG && BACK_DEG - last.angle_deg <= max_gap_deg {
            self.rows.push(other_last);
        }
    }

    /// Builds the curve of a mask that is given as a table, or returns `None` if there are no points. Where two points
    /// have the same angle, the lower level is kept, because it is the stricter limit.
    pub fn from_mask_points(points: impl Iterator<Item = CurvePoint>) -> Option<Self> {
        // `new` keeps the higher of two levels, so the levels are negated before the call and again after it.
        let negated = points
            .map(|point| CurvePoint { angle_deg: wrap_deg(point.angle_deg).abs(), level_db: -point.level_db })
            .collect();
        let mut curve = Self::new("", CutSide::Single, Plane::AlongArc, negated)?;
        for row in &mut curve.rows {
            row.level_db = -row.level_db;
        }
        Some(curve)
    }

    /// Builds the curve of a reference pattern's gain, in dBi.
    pub fn from_reference(name: &str, reference: ReferencePattern) -> Option<Self> {
        let angles_deg = reference.sample_angles_deg();
        let rows = angles_deg
            .into_iter()
            .map(|angle_deg| CurvePoint { angle_deg, level_db: reference.gain(angle_deg).0 })
            .collect();
        let mut curve = Self::new(name, CutSide::Single, Plane::AlongArc, rows)?;
        curve.reference = Some(reference);
        Some(curve)
    }

    /// Returns all the rows, in order of rising angle.
    pub fn rows(&self) -> &[CurvePoint] {
        &self.rows
    }

    /// Returns the rows from one angle to another, both included.
    pub fn rows_between(&self, from_deg: f64, to_deg: f64) -> &[CurvePoint] {
        let start = self.count_rows_before(from_deg);
        let end = self.count_rows_before(to_deg.next_up());
        &self.rows[start..end.max(start)]
    }

    fn count_rows_before(&self, angle_deg: f64) -> usize {
        self.rows.partition_point(|row| row.angle_deg < angle_deg)
    }

    /// Returns the angle of the first row.
    pub fn first_angle_deg(&self) -> f64 {
        self.rows[0].angle_deg
    }

    /// Returns the angle of the last row.
    pub fn last_angle_deg(&self) -> f64 {
        self.rows[self.rows.len() - 1].angle_deg
    }

    /// Returns the level at an angle, or `None` outside the rows: a curve is never extrapolated.
    ///
    /// The interpolation is linear in dB against log φ. Next to a row at 0°, which has no logarithm, it is linear
    /// against φ.
    pub fn level_at(&self, angle_deg: f64) -> Option<f64> {
        let after_index = self.count_rows_before(angle_deg);
        let after = *self.rows.get(after_index)?;
        if after.angle_deg == angle_deg {
            return Some(after.level_db);
        }
        let before_index = after_index.checked_sub(1)?;
        let before = self.rows[before_index];
        if let Some(reference) = &self.reference {
            return Some(reference.gain(angle_deg).0);
        }
        let fraction = if before.angle_deg == 0.0 {
            angle_deg / after.angle_deg
        } else {
            (angle_deg.ln() - before.angle_deg.ln()) / (after.angle_deg.ln() - before.angle_deg.ln())
        };
        if !fraction.is_finite() {
            // The two angles differ only by a rounding error, so their logarithms are equal.
            return Some(before.level_db.max(after.level_db));
        }
        Some(before.level_db + (after.level_db - before.level_db) * fraction)
    }

    /// Returns the highest point whose angle is between `min_angle_deg` and `180° - min_angle_deg`, or `None` if the
    /// curve has no point in that range.
    pub fn peak_beyond(&self, min_angle_deg: f64) -> Option<CurvePoint> {
        let max_angle_deg = BACK_DEG - min_angle_deg;
        // The rows in range are `start..end`, and `middle` is the first row at or beyond 90°.
        let start = self.count_rows_before(min_angle_deg);
        let middle = self.count_rows_before(ZENITH_DEG);
        let end = self.count_rows_before(max_angle_deg.next_up());
        let running_peaks = self.running_peaks.get_or_init(|| self.compute_running_peaks(middle));
        let front_peak = if start < middle { Some(running_peaks[start]) } else { None };
        let back_peak = if end > middle { Some(running_peaks[end - 1]) } else { None };
        let candidates = [self.point_at(min_angle_deg), self.point_at(max_angle_deg), front_peak, back_peak];
        candidates.into_iter().flatten().reduce(higher_point)
    }

    /// Returns the point at an angle, or `None` outside the rows.
    pub fn point_at(&self, angle_deg: f64) -> Option<CurvePoint> {
        Some(CurvePoint { angle_deg, level_db: self.level_at(angle_deg)? })
    }

    /// Computes the running maximum of the rows in both directions, outward from the index `middle`.
    fn compute_running_peaks(&self, middle: usize) -> Vec<CurvePoint> {
        let mut peaks = self.rows.clone();
        let (front, back) = peaks.split_at_mut(middle);
        replace_with_running_peak(front.iter_mut().rev());
        replace_with_running_peak(back.iter_mut());
        peaks
    }
}

/// Returns the points on the positive side of the axis if `sign` is 1, or on the negative side if it is -1. The angles
/// of the result are never negative.
fn rows_on_side(points: impl Iterator<Item = CurvePoint>, sign: f64) -> Vec<CurvePoint> {
    let mut rows = Vec::new();
    for CurvePoint { angle_deg, level_db } in points {
        let off_axis_deg = sign * wrap_deg(angle_deg);
        if off_axis_deg >= 0.0 {
            // `abs` turns -0.0 into 0.0.
            rows.push(CurvePoint { angle_deg: off_axis_deg.abs(), level_db });
        }
    }
    rows
}

/// Returns the point with the higher level, or `first` if the levels are equal.
fn higher_point(first: CurvePoint, second: CurvePoint) -> CurvePoint {
    if second.level_db > first.level_db { second } else { first }
}

/// Replaces each row with the highest row so far, itself included.
fn replace_with_running_peak<'a>(rows: impl Iterator<Item = &'a mut CurvePoint>) {
    let mut peak = CurvePoint { angle_deg: 0.0, level_db: f64::NEG_INFINITY };
    for row in rows {
        peak = higher_point(*row, peak);
        *row = peak;
    }
}
