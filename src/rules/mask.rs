//! How near curves come to an off-axis mask.

use crate::antenna::{BACK_DEG, Curve, Plane, Table};
use crate::law;

/// Annex 2's mask, or a stricter one from a coordination agreement.
#[derive(Clone, Debug)]
pub enum Mask {
    Annex(&'static law::Mask),
    Agreed { curve: Curve, per_khz: f64 },
}

/// The point of least margin. The level is the curve's own, before any power is added.
#[derive(Clone, Copy, Debug)]
pub struct Worst {
    pub curve: usize,
    pub angle_deg: f64,
    pub level: f64,
    pub limit: f64,
}

/// Angles for which a curve has no rows.
#[derive(Clone, Debug, PartialEq)]
pub struct Gap {
    /// `None` if no curve lies along the arc.
    pub curve: Option<usize>,
    pub ranges_deg: Vec<[f64; 2]>,
}

#[derive(Clone, Debug)]
pub struct Fit {
    pub mask: Mask,
    pub worst: Option<Worst>,
    pub gap: Option<Gap>,
}

impl Mask {
    pub(super) fn agreed(table: &Table) -> Option<Self> {
        Some(Self::Agreed { curve: Curve::limit(&table.points)?, per_khz: table.per_khz })
    }

    pub fn per_khz(&self) -> f64 {
        match self {
            Self::Annex(mask) => mask.per_khz,
            Self::Agreed { per_khz, .. } => *per_khz,
        }
    }

    pub fn at(&self, angle_deg: f64) -> Option<f64> {
        match self {
            Self::Annex(mask) => {
                let piece = mask.pieces.iter().find(|piece| angle_deg <= piece.end_deg)?;
                (angle_deg >= mask.start_deg).then(|| piece.dbw - piece.slope * angle_deg.log10())
            }
            Self::Agreed { curve, .. } => curve.level_at(angle_deg),
        }
    }

    /// The ends and bends, and both sides of each step. Between them the mask is straight against log φ.
    pub fn corners_deg(&self) -> Vec<f64> {
        match self {
            Self::Annex(mask) => {
                let steps = mask.pieces.iter().flat_map(|piece| [piece.end_deg, piece.end_deg.next_up()]);
                std::iter::once(mask.start_deg).chain(steps).filter(|angle| *angle <= BACK_DEG).collect()
            }
            Self::Agreed { curve, .. } => curve.rows().iter().map(|row| row[0]).collect(),
        }
    }

    /// Where the mask holds for a cut. One across the arc soon leaves the strip that the mask protects.
    pub fn span_deg(&self, plane: Plane) -> [f64; 2] {
        let [start, end] = match self {
            Self::Annex(mask) => [mask.start_deg, BACK_DEG],
            Self::Agreed { curve, .. } => [curve.first_deg(), curve.last_deg()],
        };
        [start, if plane == Plane::Perpendicular { end.min(law::GSO_ARC_WITHIN_DEG) } else { end }]
    }

    /// Angle, level and limit wherever the margin can be least: at each row and at each corner.
    pub fn test_points<'a>(&'a self, curve: &'a Curve) -> impl Iterator<Item = [f64; 3]> + 'a {
        let [start, end] = self.span_deg(curve.plane);
        let corners = self.corners_deg().into_iter().filter(move |angle| *angle < end).chain([end]);
        let corners = corners.filter_map(|angle| Some([angle, curve.level_at(angle)?]));
        let points = corners.chain(curve.rows_between(start, end).iter().copied());
        points.filter_map(|[angle, level]| Some([angle, level, self.at(angle)?]))
    }

    pub(super) fn fit(self, curves: &[Curve]) -> Fit {
        let mut worst: Option<Worst> = None;
        for (index, curve) in curves.iter().enumerate() {
            for [angle_deg, level, limit] in self.test_points(curve) {
                if worst.is_none_or(|worst| limit - level < worst.limit - worst.level) {
                    worst = Some(Worst { curve: index, angle_deg, level, limit });
                }
            }
        }
        Fit { gap: first_gap(curves, |plane| Some(self.span_deg(plane))), worst, mask: self }
    }
}

/// The first curve that does not reach over the angles wanted for its plane. At least one must lie along the arc.
pub(super) fn first_gap(curves: &[Curve], wanted_deg: impl Fn(Plane) -> Option<[f64; 2]>) -> Option<Gap> {
    if curves.iter().all(|curve| curve.plane == Plane::Perpendicular)
        && let Some(span) = wanted_deg(Plane::AlongArc)
    {
        return Some(Gap { curve: None, ranges_deg: vec![span] });
    }
    curves.iter().enumerate().find_map(|(index, curve)| {
        let [start, end] = wanted_deg(curve.plane).filter(|[start, end]| start <= end)?;
        let before = (curve.first_deg() > start).then(|| [start, curve.first_deg().min(end)]);
        let after = (curve.last_deg() < end).then(|| [curve.last_deg().max(start), end]);
        let ranges_deg: Vec<_> = before.into_iter().chain(after).collect();
        (!ranges_deg.is_empty()).then_some(Gap { curve: Some(index), ranges_deg })
    })
}
