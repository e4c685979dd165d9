//! Accounts for a second pair of named coordinates: it is the same position, the end of the row's leg, the position of
//! something else, or a doubt.

use super::layout::{TrackColumnRole, TrackLayout};
use super::position_cells::PositionCells;
use crate::base::units::LatLon;
use crate::files::table::Row;

/// Two columns that are this near hold one position.
const SAME_DEG: f64 = 0.01;

/// What a second pair is to the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PairRelation {
    Same,
    /// Each row's second position is the next row's first.
    LeadsTo,
    /// Each row's first position is the next row's second.
    ComesFrom,
    Other,
}

fn is_same(a: LatLon, b: LatLon) -> bool {
    (a.lat_deg - b.lat_deg).abs().max((a.lon_deg - b.lon_deg).abs()) <= SAME_DEG
}

pub fn relation(rows: &[&Row], first: &TrackLayout, second: &TrackLayout) -> PairRelation {
    let [first, second] = [first, second].map(|layout| {
        let cells = PositionCells::new(layout);
        rows.iter().map(|row| cells.position(row)).collect::<Vec<_>>()
    });
    let matches = |a: &[Option<LatLon>], b: &[Option<LatLon>]| -> Vec<bool> {
        a.iter().zip(b).filter_map(|(a, b)| Some(is_same((*a)?, (*b)?))).collect()
    };
    let chains = |ends: &[Option<LatLon>], starts: &[Option<LatLon>]| {
        let links = matches(ends, starts.get(1..).unwrap_or_default());
        2 * links.iter().filter(|is_linked| **is_linked).count() > links.len()
    };
    if matches(&first, &second).into_iter().all(|is_same| is_same) {
        PairRelation::Same
    } else if chains(&second, &first) {
        PairRelation::LeadsTo
    } else if chains(&first, &second) {
        PairRelation::ComesFrom
    } else {
        PairRelation::Other
    }
}

/// The layout of a table of legs. `None` unless each end has both its coordinates in one column each.
pub fn as_legs(start: &TrackLayout, end: &TrackLayout) -> Option<TrackLayout> {
    let is_simple = |layout: &TrackLayout| layout.roles.iter().filter(|role| role.is_part_of_position()).count() == 2;
    if !is_simple(start) || !is_simple(end) {
        return None;
    }
    let mut legs = start.clone();
    for axis in 0..2 {
        let column = end.column(TrackColumnRole::Degrees(axis)).filter(|column| start.is_free(*column))?;
        legs.roles[column] = TrackColumnRole::EndDegrees(axis);
    }
    Some(legs)
}
