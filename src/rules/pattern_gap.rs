//! Finds the angles that a limit covers but a pattern does not.

use crate::antenna::{Curve, Plane};

/// Angles for which a curve has no rows.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternGap {
    /// The index of the curve. `None` if the pattern has no curve at all along the geostationary arc.
    pub curve: Option<usize>,
    /// The first and last angle of each range that is missing.
    pub ranges_deg: Vec<[f64; 2]>,
}

/// Finds the first curve that does not cover the span of angles that is required in its plane. If a span is required
/// along the geostationary arc, at least one curve must lie in that plane.
pub(super) fn find_first_gap(
    curves: &[Curve],
    required_span_deg: impl Fn(Plane) -> Option<[f64; 2]>,
) -> Option<PatternGap> {
    if curves.iter().all(|curve| curve.plane == Plane::Perpendicular)
        && let Some(span) = required_span_deg(Plane::AlongArc)
    {
        return Some(PatternGap { curve: None, ranges_deg: vec![span] });
    }
    for (index, curve) in curves.iter().enumerate() {
        let [start_deg, end_deg] = match required_span_deg(curve.plane) {
            Some([start_deg, end_deg]) if start_deg <= end_deg => [start_deg, end_deg],
            _ => continue,
        };
        let mut ranges_deg = Vec::new();
        if curve.first_angle_deg() > start_deg {
            ranges_deg.push([start_deg, curve.first_angle_deg().min(end_deg)]);
        }
        if curve.last_angle_deg() < end_deg {
            ranges_deg.push([curve.last_angle_deg().max(start_deg), end_deg]);
        }
        if !ranges_deg.is_empty() {
            return Some(PatternGap { curve: Some(index), ranges_deg });
        }
    }
    None
}
