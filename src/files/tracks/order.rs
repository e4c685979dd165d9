//! Puts a ship's fixes in order of time.

use crate::voyage::track::{TrackPoint, find_jumps};

/// Each fix with no time is compared with all the others. Past this many comparisons, the order is left as it is.
const MAX_COMPARISONS: usize = 20_000_000;

fn times_ms(points: &[TrackPoint]) -> impl DoubleEndedIterator<Item = i64> {
    points.iter().filter_map(|point| point.time).map(|time| time.0)
}

/// Sorts fixes that may come in any order, such as reports from many receivers. A fix with no time goes where it
/// makes the smallest detour.
pub fn sort(points: &mut Vec<TrackPoint>) {
    if times_ms(points).is_sorted() {
        return;
    }
    let untimed: Vec<_> = points.iter().filter(|point| point.time.is_none()).copied().collect();
    if untimed.len().saturating_mul(points.len()) > MAX_COMPARISONS {
        return;
    }
    points.retain(|point| point.time.is_some());
    points.sort_by_key(|point| point.time);
    for point in untimed {
        points.insert(cheapest_insertion_index(points, &point), point);
    }
}

/// Sorts one receiver's log only if it is newest first, or if sorting removes all its impossible jumps.
pub fn sort_if_needed(points: &mut Vec<TrackPoint>) {
    if times_ms(points).is_sorted() {
        return;
    }
    let is_newest_first = times_ms(points).rev().is_sorted();
    if is_newest_first {
        sort(points);
    } else if find_jumps(points).next().is_some() {
        let mut sorted = points.clone();
        sort(&mut sorted);
        if find_jumps(&sorted).next().is_none() {
            *points = sorted;
        }
    }
}

/// Returns the index at which a point adds least to the length of a track (the cheapest insertion heuristic).
fn cheapest_insertion_index(points: &[TrackPoint], new_point: &TrackPoint) -> usize {
    let detours = (0..=points.len()).map(|index| (index, detour_km(points, index, new_point)));
    detours.min_by(|(_, a_km), (_, b_km)| a_km.total_cmp(b_km)).map_or(0, |(index, _)| index)
}

/// How much longer a track becomes if a point is inserted at `index`.
fn detour_km(points: &[TrackPoint], index: usize, new_point: &TrackPoint) -> f64 {
    let before = if index > 0 { Some(&points[index - 1]) } else { None };
    match (before, points.get(index)) {
        (Some(before), Some(after)) => {
            before.rough_km_to(new_point) + new_point.rough_km_to(after) - before.rough_km_to(after)
        }
        (Some(end), None) | (None, Some(end)) => end.rough_km_to(new_point),
        (None, None) => 0.0,
    }
}
