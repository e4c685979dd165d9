//! Works out which leg a table's column of leg kinds describes in each row.

use crate::voyage::track::{LegKind, Track};

#[derive(Default)]
pub struct LegKinds {
    /// Whether each point came with a kind.
    stated: Vec<bool>,
    /// The kind in a row between the last waypoint and the next.
    between: Option<LegKind>,
    has_rows_between: bool,
}

impl LegKinds {
    pub fn add_row_between(&mut self, leg: LegKind) {
        self.between = Some(leg);
        self.has_rows_between = true;
    }

    /// Takes the kind in a point's own row, and returns the one to give that point for now.
    pub fn add_point(&mut self, own: Option<LegKind>) -> LegKind {
        let leg = self.between.take().or(own);
        self.stated.push(leg.is_some());
        leg.unwrap_or_default()
    }

    /// A kind stands in a row between its waypoints; or else in the row that its leg arrives at if the first row has
    /// none, and otherwise in the row that it leaves.
    pub fn apply(&self, track: &mut Track) {
        let points = &mut track.points;
        let [first, between @ .., last] = &self.stated[..] else { return };
        if self.stated.len() != points.len() {
            return;
        }
        let are_all_stated = between.iter().all(|is_stated| *is_stated);
        if self.has_rows_between {
            track.legs_unstated = !(are_all_stated && *last);
            return;
        }
        if *first && !*last {
            (1..points.len()).rev().for_each(|at| points[at].leg = points[at - 1].leg);
        }
        let is_one_kind = points.windows(2).all(|pair| pair[0].leg == pair[1].leg);
        track.legs_unstated = !(are_all_stated && (first != last || (*first && is_one_kind)));
    }
}
