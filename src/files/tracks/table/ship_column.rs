//! Finds, from the fixes themselves, a column that tells ships apart although its heading does not say so.

use super::inferred::ShipColumnCandidate;
use super::parser::LabelDigests;
use crate::voyage::track::{TrackPoint, is_jump, jumps};
use std::collections::HashMap;

/// Fixes that are nearer than this prove nothing about being of two ships.
const APART_KM: f64 = 25.0;

/// Some steps from one fix to another.
#[derive(Default)]
struct Steps {
    count: usize,
    total_km: f64,
    longest_km: f64,
    total_hours: f64,
}

impl Steps {
    /// Returns the step's length.
    fn add(&mut self, from: &TrackPoint, to: &TrackPoint) -> f64 {
        let km = from.rough_km_to(to);
        self.total_hours += from.time.zip(to.time).map_or(0.0, |(from, to)| to.hours_since(from));
        self.count += 1;
        self.total_km += km;
        self.longest_km = self.longest_km.max(km);
        km
    }

    fn km_per_hour(&self) -> f64 {
        self.total_km / self.total_hours
    }

    fn mean_km(&self) -> f64 {
        self.total_km / self.count.max(1) as f64
    }
}

/// The fixes in order of time, as one track and as one track for each value of a column.
#[derive(Default)]
struct Comparison {
    groups: usize,
    longest_group_km: f64,
    /// From each fix to the next with the same value.
    within_groups: Steps,
    jumps_within_groups: usize,
    /// From each fix to the next of all, where the value changes and where it does not.
    at_changes: Steps,
    between_changes: Steps,
    jumps_as_one: usize,
}

impl Comparison {
    fn of<'a>(fixes: impl Iterator<Item = (&'a TrackPoint, u32)>) -> Self {
        let mut comparison = Self::default();
        // Each value's latest fix, and the length of its track so far.
        let mut groups: HashMap<u32, (&TrackPoint, f64)> = HashMap::new();
        let mut before = None;
        for (point, label) in fixes {
            if let Some((last, last_label)) = before.replace((point, label)) {
                let steps =
                    if label == last_label { &mut comparison.between_changes } else { &mut comparison.at_changes };
                steps.add(last, point);
                comparison.jumps_as_one += usize::from(is_jump(last, point));
            }
            let Some((last, length_km)) = groups.get_mut(&label) else {
                groups.insert(label, (point, 0.0));
                continue;
            };
            let km = comparison.within_groups.add(last, point);
            comparison.jumps_within_groups += usize::from(is_jump(last, point));
            (*last, *length_km) = (point, *length_km + km);
            comparison.longest_group_km = comparison.longest_group_km.max(*length_km);
        }
        Self { groups: groups.len(), ..comparison }
    }

    /// Whether the groups lie along one path, as the readings of one ship's instruments do.
    fn is_one_path(&self) -> bool {
        let length_km = self.at_changes.total_km + self.between_changes.total_km;
        let changes_are_smooth = self.at_changes.mean_km() <= 2.0 * self.between_changes.mean_km();
        self.jumps_as_one == 0 && (length_km <= 1.25 * self.longest_group_km + APART_KM || changes_are_smooth)
    }

    /// Whether the track breaks where the value changes, as when one ship is listed after another.
    fn breaks_at_changes(&self, candidate: &ShipColumnCandidate) -> bool {
        let own = &self.within_groups;
        let usual_km = if candidate.may_name_ship { own.mean_km() } else { own.longest_km };
        // Across an outage, one ship goes on at about its usual speed.
        let keeps_speed = (0.7..1.3).contains(&(self.at_changes.km_per_hour() / own.km_per_hour()));
        !candidate.changes_on_board && !keeps_speed && self.at_changes.mean_km() > APART_KM.max(3.0 * usual_km)
    }
}

/// The points are those of a table read as one track, and each has its labels.
pub fn telling_column(
    points: &[TrackPoint],
    labels: &[LabelDigests],
    candidates: &[ShipColumnCandidate],
) -> Option<usize> {
    if candidates.is_empty() {
        return None;
    }
    let is_newest_first = points.iter().rev().is_sorted_by_key(|point| point.time);
    let jumps_as_listed = if is_newest_first { 0 } else { jumps(points).count() };
    let mut order: Vec<_> = (0..points.len()).filter(|at| points[*at].time.is_some()).collect();
    order.sort_by_key(|at| points[*at].time);

    let mut telling = Vec::new();
    for (index, candidate) in candidates.iter().enumerate() {
        let varies = labels.iter().any(|own| own[index] != labels[0][index]);
        // A column of counts or courses is tried only if something is wrong with the track.
        let is_worth_trying = candidate.may_name_ship || candidate.is_text || jumps_as_listed > 0 || is_newest_first;
        if !varies || !is_worth_trying {
            continue;
        }
        let comparison = Comparison::of(order.iter().map(|at| (&points[*at], labels[*at][index])));
        // A "ship" with about one fix for each value is a row's number.
        let has_tracks = comparison.groups > 1 && 3 * comparison.groups <= 2 * order.len();
        let mends_jumps = 5 * comparison.jumps_within_groups < jumps_as_listed.max(comparison.jumps_as_one);
        let breaks = comparison.jumps_within_groups == 0 && comparison.breaks_at_changes(candidate);
        if has_tracks && (breaks || (mends_jumps && !comparison.is_one_path())) {
            telling.push((comparison.jumps_within_groups, comparison.groups, index));
        }
    }
    telling.into_iter().min().map(|(.., index)| candidates[index].column)
}
