//! Masks: limits on the e.i.r.p. density as a function of the off-axis angle φ.

use crate::antenna::{AngleRange, BACK_DEG, Curve, LevelTable, Plane};
use crate::base::units::ReferenceBandwidth;

/// A limit on the e.i.r.p. density, by off-axis angle.
#[derive(Clone, Debug, PartialEq)]
pub struct Mask {
    /// The reference bandwidth of the mask's levels.
    pub per_khz: f64,
    pub shape: MaskShape,
    /// The mask applies in directions within this angle of the geostationary arc. A cut across the arc is therefore
    /// assessed only up to this angle.
    pub across_arc_deg: f64,
    pub messages: &'static MaskMessages,
}

/// The definition of a mask's levels.
#[derive(Clone, Debug, PartialEq)]
pub enum MaskShape {
    /// Segments in order of rising angle. The angle `start_deg` belongs to the first segment.
    Formula { start_deg: f64, segments: Vec<MaskSegment> },
    /// Points between which the limit is interpolated.
    Table(Curve),
}

/// One segment of a mask, on which the limit is `dbw - slope_db_per_decade × log φ`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MaskSegment {
    /// The last angle that belongs to the segment. The segment starts just after the end of the previous one.
    pub end_deg: f64,
    pub dbw: f64,
    pub slope_db_per_decade: f64,
}

/// The ids of the messages that describe one mask.
#[derive(Debug, PartialEq)]
pub struct MaskMessages {
    /// The name of the mask in a chart's legend.
    pub legend: &'static str,
    /// The message for levels that meet the mask. Its arguments are `spare` and `place`.
    pub met: &'static str,
    /// The message for levels that exceed the mask. Its arguments are `excess` and `place`.
    pub exceeded: &'static str,
}

impl Mask {
    /// Builds a mask from a table of levels, or returns `None` if the table has no rows.
    pub fn from_table(table: &LevelTable, across_arc_deg: f64, messages: &'static MaskMessages) -> Option<Self> {
        let shape = MaskShape::Table(Curve::from_mask_points(table.points())?);
        Some(Self { per_khz: table.per_khz, shape, across_arc_deg, messages })
    }

    /// Returns the bandwidth that the mask's levels are measured in.
    pub fn bandwidth(&self) -> ReferenceBandwidth {
        ReferenceBandwidth::Khz(self.per_khz)
    }

    /// Returns the limit in dBW per reference bandwidth, or `None` at an angle that the mask does not cover.
    pub fn limit_at(&self, angle_deg: f64) -> Option<f64> {
        match &self.shape {
            MaskShape::Formula { start_deg, segments } => {
                let segment = segments.iter().find(|segment| angle_deg <= segment.end_deg)?;
                if angle_deg >= *start_deg {
                    Some(segment.dbw - segment.slope_db_per_decade * angle_deg.log10())
                } else {
                    None
                }
            }
            MaskShape::Table(curve) => curve.level_at(angle_deg),
        }
    }

    /// Returns the angles of the mask's ends and bends, and of both sides of each step. Between two of these angles,
    /// the mask is a straight line against log φ.
    pub fn corner_angles_deg(&self) -> Vec<f64> {
        match &self.shape {
            MaskShape::Formula { start_deg, segments } => {
                let mut corners_deg = Vec::with_capacity(1 + 2 * segments.len());
                corners_deg.push(*start_deg);
                for segment in segments {
                    corners_deg.push(segment.end_deg);
                    corners_deg.push(segment.end_deg.next_up());
                }
                corners_deg.retain(|angle_deg| *angle_deg <= BACK_DEG);
                corners_deg
            }
            MaskShape::Table(curve) => curve.rows().iter().map(|row| row.angle_deg).collect(),
        }
    }

    /// Returns the angles at which the mask applies to a cut in the given plane.
    pub fn span(&self, plane: Plane) -> AngleRange {
        let (start_deg, end_deg) = match &self.shape {
            MaskShape::Formula { start_deg, segments } => {
                (*start_deg, segments.last().map_or(*start_deg, |segment| segment.end_deg))
            }
            MaskShape::Table(curve) => (curve.first_angle_deg(), curve.last_angle_deg()),
        };
        match plane {
            Plane::AlongArc => AngleRange { start_deg, end_deg },
            Plane::Perpendicular => AngleRange { start_deg, end_deg: end_deg.min(self.across_arc_deg) },
        }
    }
}
