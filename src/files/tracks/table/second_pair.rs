//! Accounts for a second pair of named coordinates. It may be the same position, the other end of the row's leg, or
//! unrelated to the first pair.

use super::axis::AXES;
use super::layout::{TrackColumnRole, TrackLayout};
use super::position_reader::PositionReader;
use crate::base::units::LatLon;
use crate::files::table::Row;

/// Two positions count as the same if neither coordinate differs by more than this.
const SAME_POSITION_DEG: f64 = 0.01;

/// What a second pair of coordinates is to the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PairRelation {
    Same,
    /// Each row's second position is the next row's first.
    EndOfLeg,
    /// Each row's first position is the next row's second.
    StartOfLeg,
    Unrelated,
}

/// Compares the positions that two layouts read from the same rows.
pub fn relation(rows: &[&Row], first_layout: &TrackLayout, second_layout: &TrackLayout) -> PairRelation {
    let first = read_positions(rows, first_layout);
    let second = read_positions(rows, second_layout);
    if !compare_positions(&first, &second).contains(&false) {
        PairRelation::Same
    } else if legs_join(&first, &second) {
        PairRelation::EndOfLeg
    } else if legs_join(&second, &first) {
        PairRelation::StartOfLeg
    } else {
        PairRelation::Unrelated
    }
}

fn read_positions(rows: &[&Row], layout: &TrackLayout) -> Vec<Option<LatLon>> {
    let cells = PositionReader::new(layout);
    rows.iter().map(|row| cells.read_lat_lon(row)).collect()
}

/// Tells whether the two positions are the same, for each index at which both lists have one.
fn compare_positions(first: &[Option<LatLon>], second: &[Option<LatLon>]) -> Vec<bool> {
    let mut are_same = Vec::new();
    for pair in first.iter().zip(second) {
        if let (Some(a), Some(b)) = pair {
            let difference_deg = (a.lat_deg - b.lat_deg).abs().max((a.lon_deg - b.lon_deg).abs());
            are_same.push(difference_deg <= SAME_POSITION_DEG);
        }
    }
    are_same
}

/// Whether most legs end where the next row's leg starts.
fn legs_join(starts: &[Option<LatLon>], ends: &[Option<LatLon>]) -> bool {
    let next_starts = starts.get(1..).unwrap_or_default();
    let joins = compare_positions(ends, next_starts);
    2 * joins.iter().filter(|is_joined| **is_joined).count() > joins.len()
}

/// The layout of a table of legs, from the layouts of their two ends. `None` unless each of the four coordinates has
/// exactly one column of its own.
pub fn leg_layout(start: &TrackLayout, end: &TrackLayout) -> Option<TrackLayout> {
    let has_two_columns =
        |layout: &TrackLayout| layout.roles.iter().filter(|role| role.is_part_of_position()).count() == 2;
    if !has_two_columns(start) || !has_two_columns(end) {
        return None;
    }
    let mut layout = start.clone();
    for axis in AXES {
        let column = end.column(TrackColumnRole::Degrees(axis))?;
        if !start.is_unassigned(column) {
            return None;
        }
        layout.roles[column] = TrackColumnRole::EndDegrees(axis);
    }
    Some(layout)
}
