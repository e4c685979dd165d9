//! Works out which leg each cell of a table's column of leg kinds describes.

use crate::voyage::track::{LegKind, Track};

/// Records which points of a route came with a leg kind, as the rows are read.
#[derive(Default)]
pub struct LegKinds {
    /// For each point so far, whether it came with a kind.
    is_stated: Vec<bool>,
    /// The kind in a row between the last waypoint and the next.
    pending_kind: Option<LegKind>,
    has_rows_between_waypoints: bool,
}

impl LegKinds {
    /// Records the kind in a row that stands between two waypoints.
    pub fn add_row_between_waypoints(&mut self, kind: LegKind) {
        self.pending_kind = Some(kind);
        self.has_rows_between_waypoints = true;
    }

    /// Records a point, with the kind in its own row. Returns the kind to give the point until `apply` is called.
    pub fn add_point(&mut self, kind_in_row: Option<LegKind>) -> LegKind {
        let kind = self.pending_kind.take().or(kind_in_row);
        self.is_stated.push(kind.is_some());
        kind.unwrap_or_default()
    }

    /// Gives each point the kind of the leg that arrives at it, and notes whether the kind of any leg is still unknown.
    ///
    /// A table may state a leg's kind in a row between its waypoints, in the row that it arrives at, or in the row that
    /// it leaves. The last two are told apart by whether the first row or the last has no kind.
    pub fn apply(&self, track: &mut Track) {
        let points = &mut track.points;
        let &[is_first_stated, ref inner @ .., is_last_stated] = &self.is_stated[..] else { return };
        if self.is_stated.len() != points.len() {
            return;
        }
        let are_inner_stated = inner.iter().all(|is_stated| *is_stated);
        if self.has_rows_between_waypoints {
            track.legs_unstated = !(are_inner_stated && is_last_stated);
            return;
        }
        let is_unambiguous = match (is_first_stated, is_last_stated) {
            // Each kind stands in the row that its leg arrives at.
            (false, true) => true,
            // Each kind stands in the row that its leg leaves.
            (true, false) => {
                for index in (1..points.len()).rev() {
                    points[index].leg = points[index - 1].leg;
                }
                true
            }
            // It could be either, which makes no difference only if all the kinds are the same.
            (true, true) => points.windows(2).all(|pair| pair[0].leg == pair[1].leg),
            (false, false) => false,
        };
        track.legs_unstated = !(are_inner_stated && is_unambiguous);
    }
}
