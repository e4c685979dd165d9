//! A limit on the e.i.r.p. density off the antenna's axis.

use crate::antenna::{BACK_DEG, Curve, LevelTable, Plane};

#[derive(Clone, Debug, PartialEq)]
pub struct Mask {
    /// The reference bandwidth of its levels.
    pub per_khz: f64,
    pub shape: MaskShape,
    /// The mask holds in directions this near the geostationary arc, so a cut across the arc counts only so far.
    pub across_arc_deg: f64,
    pub messages: &'static MaskMessages,
}

#[derive(Clone, Debug, PartialEq)]
pub enum MaskShape {
    /// The start belongs to the first piece.
    Formula {
        start_deg: f64,
        pieces: Vec<MaskPiece>,
    },
    Table(Curve),
}

/// Past the piece before and up to `end_deg` included, the limit is `dbw - slope × log φ`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MaskPiece {
    pub end_deg: f64,
    pub dbw: f64,
    pub slope: f64,
}

/// The ids of the messages that speak of one mask.
#[derive(Debug, PartialEq)]
pub struct MaskMessages {
    /// Its name in a chart's legend.
    pub legend: &'static str,
    /// For a pass, with the blanks `spare` and `place`.
    pub under: &'static str,
    /// For a breach, with the blanks `excess` and `place`.
    pub over: &'static str,
}

impl Mask {
    /// `None` for a table with no rows.
    pub fn from_table(table: &LevelTable, across_arc_deg: f64, messages: &'static MaskMessages) -> Option<Self> {
        let shape = MaskShape::Table(Curve::limit(&table.points)?);
        Some(Self { per_khz: table.per_khz, shape, across_arc_deg, messages })
    }

    /// The limit in dBW. `None` at an angle that the mask does not cover.
    pub fn at(&self, angle_deg: f64) -> Option<f64> {
        match &self.shape {
            MaskShape::Formula { start_deg, pieces } => {
                let piece = pieces.iter().find(|piece| angle_deg <= piece.end_deg)?;
                (angle_deg >= *start_deg).then(|| piece.dbw - piece.slope * angle_deg.log10())
            }
            MaskShape::Table(curve) => curve.level_at(angle_deg),
        }
    }

    /// The ends and bends, and both sides of each step. Between them the mask is straight against log φ.
    pub fn corners_deg(&self) -> Vec<f64> {
        match &self.shape {
            MaskShape::Formula { start_deg, pieces } => {
                let steps = pieces.iter().flat_map(|piece| [piece.end_deg, piece.end_deg.next_up()]);
                std::iter::once(*start_deg).chain(steps).filter(|angle| *angle <= BACK_DEG).collect()
            }
            MaskShape::Table(curve) => curve.rows().iter().map(|row| row[0]).collect(),
        }
    }

    /// The first and the last angle at which the mask holds for a cut in a plane.
    pub fn span_deg(&self, plane: Plane) -> [f64; 2] {
        let [start, end] = match &self.shape {
            MaskShape::Formula { start_deg, pieces } => {
                [*start_deg, pieces.last().map_or(*start_deg, |last| last.end_deg)]
            }
            MaskShape::Table(curve) => [curve.first_deg(), curve.last_deg()],
        };
        match plane {
            Plane::AlongArc => [start, end],
            Plane::Perpendicular => [start, end.min(self.across_arc_deg)],
        }
    }
}
