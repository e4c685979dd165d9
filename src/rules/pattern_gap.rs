//! Finds the angles that a limit covers but a pattern does not.

use crate::antenna::{AngleRange, Curve, Plane};

/// Angles for which a curve has no rows.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternGap {
    /// The index of the curve. `None` if the pattern has no curve at all along the geostationary arc.
    pub curve: Option<usize>,
    /// The ranges of angles that are missing.
    pub ranges: Vec<AngleRange>,
}

/// Finds the first curve that does not cover the span of angles that is required in its plane. If a span is required
/// along the geostationary arc, at least one curve must lie in that plane.
pub(super) fn find_first_gap(
    curves: &[Curve],
    required_span: impl Fn(Plane) -> Option<AngleRange>,
) -> Option<PatternGap> {
    if curves.iter().all(|curve| curve.plane == Plane::Perpendicular)
        && let Some(span) = required_span(Plane::AlongArc)
    {
        return Some(PatternGap { curve: None, ranges: vec![span] });
    }
    for (index, curve) in curves.iter().enumerate() {
        let AngleRange { start_deg, end_deg } = match required_span(curve.plane) {
            Some(span) if span.start_deg <= span.end_deg => span,
            _ => continue,
        };
        let mut ranges = Vec::new();
        if curve.first_angle_deg() > start_deg {
            ranges.push(AngleRange { start_deg, end_deg: curve.first_angle_deg().min(end_deg) });
        }
        if curve.last_angle_deg() < end_deg {
            ranges.push(AngleRange { start_deg: curve.last_angle_deg().max(start_deg), end_deg });
        }
        if !ranges.is_empty() {
            return Some(PatternGap { curve: Some(index), ranges });
        }
    }
    None
}
