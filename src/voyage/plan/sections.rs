//! Cuts the track wherever a plan could change beam.

use crate::voyage::measured_track::{MeasuredTrack, TrackLocation};
use crate::voyage::stretch::Stretch;
use crate::voyage::walk::WalkResult;

/// A change of beam is placed to within this, or within the track's length over so many if that is more.
const STEP_KM: f64 = 25.0;
const MOST_STEPS: f64 = 2000.0;

/// A part of the track that lies within one stretch of every beam.
#[derive(Clone)]
pub struct Section<'a> {
    pub start: TrackLocation,
    /// One for each beam.
    pub stretches: Vec<&'a Stretch>,
}

/// A section starts wherever a stretch of any beam does, and at steps between those places. Without the steps, the
/// ship would keep a beam until its margin was gone.
pub fn sections<'a>(walks: &'a [WalkResult], route: &MeasuredTrack) -> Vec<Section<'a>> {
    let step_km = STEP_KM.max(route.length_km() / MOST_STEPS);
    let long_sections = at_changes_of_status(walks);
    let mut sections = Vec::new();
    for (index, section) in long_sections.iter().enumerate() {
        sections.push(section.clone());
        let end_km = long_sections.get(index + 1).map_or(route.length_km(), |next| next.start.km);
        let length_km = end_km - section.start.km;
        let parts = (length_km / step_km).ceil();
        for part in 1..parts as u32 {
            if let Some(start) = route.location_at(section.start.km + length_km * f64::from(part) / parts) {
                sections.push(Section { start, stretches: section.stretches.clone() });
            }
        }
    }
    sections
}

fn at_changes_of_status(walks: &[WalkResult]) -> Vec<Section<'_>> {
    let mut starts = Vec::new();
    for (beam, walked) in walks.iter().enumerate() {
        starts.extend(walked.stretches.iter().enumerate().map(|(order, stretch)| (stretch, order, beam)));
    }
    // During a stay, stretches differ only in their times.
    let key = |stretch: &Stretch| (stretch.from_km.to_bits(), stretch.start.time);
    starts.sort_by_key(|(stretch, order, _)| (key(stretch), *order));

    let mut present: Vec<_> = walks.iter().filter_map(|walked| walked.stretches.first()).collect();
    let mut sections = Vec::new();
    let mut rest = &starts[..];
    while let Some((first, ..)) = rest.first() {
        let mut begun = Vec::new();
        for (stretch, _, beam) in rest.iter().take_while(|(stretch, ..)| key(stretch) == key(first)) {
            if begun.contains(beam) {
                break;
            }
            begun.push(*beam);
            present[*beam] = stretch;
        }
        let start = TrackLocation { km: first.from_km, point: first.start, next_point_index: first.inner_points.start };
        sections.push(Section { start, stretches: present.clone() });
        rest = &rest[begun.len()..];
    }
    sections
}
