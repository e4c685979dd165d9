//! Cuts the track wherever a plan could change beam.

use crate::base::time::Timestamp;
use crate::voyage::measured_track::{MeasuredTrack, TrackLocation};
use crate::voyage::stretch::Stretch;
use crate::voyage::walk::WalkResult;

/// A change of beam is placed to within this distance, unless the track is very long.
const STEP_KM: f64 = 25.0;
/// On a very long track, the step grows so that the track's length is this many steps.
const MAX_STEPS: f64 = 2000.0;

/// A part of the track that lies within one stretch of every beam. It ends where the next section starts.
#[derive(Clone)]
pub struct Section<'a> {
    pub start: TrackLocation,
    /// For each beam, the stretch in which the section lies.
    pub stretches: Vec<&'a Stretch>,
}

impl Section<'_> {
    /// The first of the beams that have the fewest findings that do not pass.
    pub fn beam_with_fewest_faults(&self) -> Option<usize> {
        (0..self.stretches.len()).min_by_key(|beam| self.stretches[*beam].status.unmet_findings.len())
    }
}

/// Starts a section wherever a stretch of any beam starts, and at even steps between those places. Without the steps,
/// the ship would keep a beam until its margin was gone. `walks` has one walk for each beam.
pub fn cut_into_sections<'a>(walks: &'a [WalkResult], measured_track: &MeasuredTrack) -> Vec<Section<'a>> {
    let step_km = STEP_KM.max(measured_track.length_km() / MAX_STEPS);
    let long_sections = cut_at_changes_of_status(walks);
    let mut sections = Vec::new();
    for (index, section) in long_sections.iter().enumerate() {
        sections.push(section.clone());
        let end_km = long_sections.get(index + 1).map_or(measured_track.length_km(), |next| next.start.km);
        let length_km = end_km - section.start.km;
        let steps = (length_km / step_km).ceil();
        for step in 1..steps as u32 {
            if let Some(start) = measured_track.location_at(section.start.km + length_km * f64::from(step) / steps) {
                sections.push(Section { start, stretches: section.stretches.clone() });
            }
        }
    }
    sections
}

/// A stretch from the walk of one beam.
struct BeamStretch<'a> {
    beam: usize,
    index_in_walk: usize,
    stretch: &'a Stretch,
}

impl BeamStretch<'_> {
    /// A key that sorts stretches by their start. It has the time too, because the stretches of a stay all start at the
    /// same distance. No distance is negative, so their bits sort as their values do.
    fn start_key(&self) -> (u64, Option<Timestamp>) {
        (self.stretch.from_km.to_bits(), self.stretch.start.time)
    }
}

/// Starts a section wherever a stretch of any beam starts.
fn cut_at_changes_of_status(walks: &[WalkResult]) -> Vec<Section<'_>> {
    let mut by_start = Vec::new();
    for (beam, walk_result) in walks.iter().enumerate() {
        for (index_in_walk, stretch) in walk_result.stretches.iter().enumerate() {
            by_start.push(BeamStretch { beam, index_in_walk, stretch });
        }
    }
    by_start.sort_by_key(|entry| (entry.start_key(), entry.index_in_walk));

    let mut current_stretches: Vec<_> = walks.iter().filter_map(|walk_result| walk_result.stretches.first()).collect();
    let mut sections = Vec::new();
    let mut remaining = &by_start[..];
    while let Some(first) = remaining.first() {
        // Stretches that start together share a section. A second one of the same beam starts the next section.
        let mut changed_beams = Vec::new();
        for entry in remaining {
            if entry.start_key() != first.start_key() || changed_beams.contains(&entry.beam) {
                break;
            }
            changed_beams.push(entry.beam);
            current_stretches[entry.beam] = entry.stretch;
        }
        let start = TrackLocation {
            km: first.stretch.from_km,
            point: first.stretch.start,
            next_point_index: first.stretch.inner_points.start,
        };
        sections.push(Section { start, stretches: current_stretches.clone() });
        remaining = &remaining[changed_beams.len()..];
    }
    sections
}
