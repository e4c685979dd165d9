//! The angles that a pattern leaves out.

use crate::antenna::{Curve, Plane};

/// Angles for which a curve has no rows.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternGap {
    /// `None` if no curve lies along the arc.
    pub curve: Option<usize>,
    pub ranges_deg: Vec<[f64; 2]>,
}

/// The first curve that does not reach over the angles wanted for its plane. At least one must lie along the arc.
pub(super) fn first_gap(curves: &[Curve], wanted_deg: impl Fn(Plane) -> Option<[f64; 2]>) -> Option<PatternGap> {
    if curves.iter().all(|curve| curve.plane == Plane::Perpendicular)
        && let Some(span) = wanted_deg(Plane::AlongArc)
    {
        return Some(PatternGap { curve: None, ranges_deg: vec![span] });
    }
    curves.iter().enumerate().find_map(|(index, curve)| {
        let [start, end] = wanted_deg(curve.plane).filter(|[start, end]| start <= end)?;
        let before = (curve.first_deg() > start).then(|| [start, curve.first_deg().min(end)]);
        let after = (curve.last_deg() < end).then(|| [curve.last_deg().max(start), end]);
        let ranges_deg: Vec<_> = before.into_iter().chain(after).collect();
        (!ranges_deg.is_empty()).then_some(PatternGap { curve: Some(index), ranges_deg })
    })
}
