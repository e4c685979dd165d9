//! Finds, from the fixes themselves, a column that tells ships apart although its heading does not say so.

use super::inferred::ShipColumnCandidate;
use super::parser::LabelDigests;
use crate::voyage::track::{TrackPoint, find_jumps, is_jump};
use std::collections::HashMap;

/// Fixes that are nearer to each other than this are no evidence of two ships.
const MIN_SEPARATION_KM: f64 = 25.0;

/// The totals of some steps, each from one fix to another.
#[derive(Default)]
struct StepTotals {
    count: usize,
    total_km: f64,
    longest_km: f64,
    total_hours: f64,
}

impl StepTotals {
    /// Adds a step, and returns its length in km.
    fn add(&mut self, from: &TrackPoint, to: &TrackPoint) -> f64 {
        let km = from.rough_km_to(to);
        if let (Some(start), Some(end)) = (from.time, to.time) {
            self.total_hours += end.hours_since(start);
        }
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

/// The track of the fixes that have one label, as far as it has been followed.
struct Group<'a> {
    last_point: &'a TrackPoint,
    length_km: f64,
}

/// Compares two ways to read the fixes: as one track, and as one group for each label in a column.
#[derive(Default)]
struct Comparison {
    group_count: usize,
    longest_group_km: f64,
    /// The steps from each fix to the next that has the same label.
    steps_within_groups: StepTotals,
    jumps_within_groups: usize,
    /// The steps of the single track at which the label changes.
    steps_at_changes: StepTotals,
    /// The steps of the single track at which the label stays the same.
    steps_between_changes: StepTotals,
    jumps_as_one_track: usize,
}

impl Comparison {
    /// `fixes` gives each point with the digest of its label, in order of time.
    fn from_fixes<'a>(fixes: impl Iterator<Item = (&'a TrackPoint, u32)>) -> Self {
        let mut comparison = Self::default();
        let mut groups: HashMap<u32, Group> = HashMap::new();
        let mut previous = None;
        for (point, label) in fixes {
            if let Some((previous_point, previous_label)) = previous {
                comparison.add_step_of_one_track(previous_point, point, label != previous_label);
            }
            previous = Some((point, label));
            if let Some(group) = groups.get_mut(&label) {
                comparison.add_step_of_group(group, point);
            } else {
                groups.insert(label, Group { last_point: point, length_km: 0.0 });
            }
        }
        comparison.group_count = groups.len();
        comparison
    }

    fn add_step_of_one_track(&mut self, from: &TrackPoint, to: &TrackPoint, label_changes: bool) {
        let steps = if label_changes { &mut self.steps_at_changes } else { &mut self.steps_between_changes };
        steps.add(from, to);
        if is_jump(from, to) {
            self.jumps_as_one_track += 1;
        }
    }

    fn add_step_of_group<'a>(&mut self, group: &mut Group<'a>, to: &'a TrackPoint) {
        group.length_km += self.steps_within_groups.add(group.last_point, to);
        if is_jump(group.last_point, to) {
            self.jumps_within_groups += 1;
        }
        group.last_point = to;
        self.longest_group_km = self.longest_group_km.max(group.length_km);
    }

    /// Whether the groups lie along one path, as the readings of one ship's instruments do.
    fn is_one_path(&self) -> bool {
        let length_km = self.steps_at_changes.total_km + self.steps_between_changes.total_km;
        let is_about_as_long_as_one_group = length_km <= 1.25 * self.longest_group_km + MIN_SEPARATION_KM;
        let changes_are_smooth = self.steps_at_changes.mean_km() <= 2.0 * self.steps_between_changes.mean_km();
        self.jumps_as_one_track == 0 && (is_about_as_long_as_one_group || changes_are_smooth)
    }

    /// Whether the track breaks where the label changes, as it does when one ship is listed after another.
    fn breaks_at_changes(&self, candidate: &ShipColumnCandidate) -> bool {
        let within_groups = &self.steps_within_groups;
        let usual_step_km = if candidate.may_name_ship { within_groups.mean_km() } else { within_groups.longest_km };
        let changes_are_long = self.steps_at_changes.mean_km() > MIN_SEPARATION_KM.max(3.0 * usual_step_km);
        // Across an outage, one ship goes on at about its usual speed.
        let keeps_speed = (0.7..1.3).contains(&(self.steps_at_changes.km_per_hour() / within_groups.km_per_hour()));
        !candidate.changes_on_board && !keeps_speed && changes_are_long
    }
}

/// Finds the candidate that tells ships apart, if any does. If several do, it chooses the one that leaves the fewest
/// jumps, and then the one that makes the fewest ships.
///
/// `points` are those of a table that was read as one track, and `labels` has an entry for each of them.
pub fn find_ship_column<'a>(
    points: &[TrackPoint],
    labels: &[LabelDigests],
    candidates: &'a [ShipColumnCandidate],
) -> Option<&'a ShipColumnCandidate> {
    if candidates.is_empty() {
        return None;
    }
    let is_newest_first = points.iter().rev().is_sorted_by_key(|point| point.time);
    let jumps_as_listed = if is_newest_first { 0 } else { find_jumps(points).count() };
    let mut time_order: Vec<_> = (0..points.len()).filter(|fix| points[*fix].time.is_some()).collect();
    time_order.sort_by_key(|fix| points[*fix].time);

    let mut accepted = Vec::new();
    for (index, candidate) in candidates.iter().enumerate() {
        let varies = labels.iter().any(|fix_labels| fix_labels[index] != labels[0][index]);
        // A column of counts or courses is tried only if something is wrong with the track.
        let is_worth_trying = candidate.may_name_ship || candidate.is_text || jumps_as_listed > 0 || is_newest_first;
        if !varies || !is_worth_trying {
            continue;
        }
        let comparison = Comparison::from_fixes(time_order.iter().map(|fix| (&points[*fix], labels[*fix][index])));
        // A column with about one fix for each label numbers the rows.
        let makes_tracks = comparison.group_count > 1 && 3 * comparison.group_count <= 2 * time_order.len();
        let removes_jumps = 5 * comparison.jumps_within_groups < jumps_as_listed.max(comparison.jumps_as_one_track);
        let explains_breaks = comparison.jumps_within_groups == 0 && comparison.breaks_at_changes(candidate);
        if makes_tracks && (explains_breaks || (removes_jumps && !comparison.is_one_path())) {
            accepted.push((candidate, comparison));
        }
    }
    let (best, _) =
        accepted.into_iter().min_by_key(|(_, comparison)| (comparison.jumps_within_groups, comparison.group_count))?;
    Some(best)
}
