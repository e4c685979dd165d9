//! Measures the distances along a track once, so that every beam and every later search can share them.

use super::leg_path::{LegPath, with_times_filled};
use super::track::{Track, TrackPoint};
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::Progress;
use std::borrow::Cow;
use std::sync::Arc;

/// A track is refused if its voyage would have more stretches than this.
pub const MAX_STRETCHES: usize = 200_000;
/// A track is refused if it is longer than this.
const MAX_LENGTH_KM: f64 = 20e6;
const PROGRESS_STEPS_PER_LEG: u32 = 2;

/// A track with the distance to each of its points.
pub struct MeasuredTrack<'a> {
    /// The track, with a time filled in for every point that lies between two timed points.
    pub track: Cow<'a, Track>,
    /// The distance from the start of the track to each of its points.
    pub distances_km: Arc<Vec<f64>>,
}

/// A leg with its place on the track. A stay at one point counts as a leg of zero length.
pub struct MeasuredLeg {
    pub path: LegPath,
    /// The distance from the start of the track to the start of the leg.
    pub from_km: f64,
    /// The index of the first point of the track that lies ahead.
    pub next_point_index: usize,
}

/// A place on a track, which may lie between two of its points.
#[derive(Clone, Copy, Debug)]
pub struct TrackLocation {
    /// The distance from the start of the track.
    pub km: f64,
    pub point: TrackPoint,
    /// The index of the first point of the track that lies ahead.
    pub next_point_index: usize,
}

/// The error for a track that is too long, or that has too many stretches.
pub fn too_tangled_error() -> Error {
    let km = display::count(MAX_LENGTH_KM as usize);
    Error::in_field("track", t!("track-too-tangled", stretches = display::count(MAX_STRETCHES), km))
}

impl<'a> MeasuredTrack<'a> {
    /// Measures every leg of a track, which must have at least one point. Fails if the track is too long.
    pub async fn measure(track: &'a Track, progress: &Progress) -> Result<Self, Error> {
        let mut distances_km = Vec::with_capacity(track.points.len());
        let mut km = 0.0;
        distances_km.push(km);
        for (index, ends) in track.points.windows(2).enumerate() {
            km += LegPath::new(ends[0], ends[1]).length_km;
            if km > MAX_LENGTH_KM {
                return Err(too_tangled_error());
            }
            distances_km.push(km);
            progress.step(PROGRESS_STEPS_PER_LEG, index, track.points.len()).await;
        }
        Ok(Self { track: with_times_filled(track), distances_km: Arc::new(distances_km) })
    }

    /// Reuses the distances of a track that was measured before. Returns `None` if they cannot belong to this track,
    /// because there is not one for each point.
    pub fn with_distances(track: &'a Track, distances_km: Arc<Vec<f64>>) -> Option<Self> {
        if distances_km.len() != track.points.len() {
            return None;
        }
        Some(Self { track: with_times_filled(track), distances_km })
    }

    pub fn length_km(&self) -> f64 {
        self.distances_km.last().copied().unwrap_or_default()
    }

    /// Every leg and every stay, in order.
    pub fn legs(&self) -> impl Iterator<Item = MeasuredLeg> {
        (0..self.track.points.len())
            .flat_map(move |index| self.stay_at(index).into_iter().chain(self.leg_to(index + 1)))
    }

    /// The location at a distance from the start of the track. Returns `None` at the very end, where no leg lies ahead.
    pub fn location_at(&self, km: f64) -> Option<TrackLocation> {
        let next_point_index = self.distances_km.partition_point(|point_km| *point_km <= km);
        let leg = self.leg_to(next_point_index)?;
        let fraction = (km - leg.from_km) / leg.path.length_km;
        Some(TrackLocation { km, point: leg.path.point_at(fraction), next_point_index })
    }

    /// The ship's stay at a point, or `None` if it does not stop there. A track of one point is a stay at that point.
    fn stay_at(&self, index: usize) -> Option<MeasuredLeg> {
        let point = &self.track.points[index];
        if point.until.is_none() && self.track.points.len() > 1 {
            return None;
        }
        Some(MeasuredLeg {
            path: LegPath { from: *point, to: point.at_departure(), length_km: 0.0 },
            from_km: self.distances_km[index],
            next_point_index: index + 1,
        })
    }

    /// The leg that ends at a point. Returns `None` for the first point, and for an index past the last.
    fn leg_to(&self, index: usize) -> Option<MeasuredLeg> {
        let to = *self.track.points.get(index)?;
        let previous_index = index.checked_sub(1)?;
        let from = self.track.points[previous_index].at_departure();
        let from_km = self.distances_km[previous_index];
        let length_km = self.distances_km[index] - from_km;
        Some(MeasuredLeg { path: LegPath { from, to, length_km }, from_km, next_point_index: index })
    }
}

impl MeasuredLeg {
    /// The distance from the start of the track to a fraction of this leg.
    pub fn km_at(&self, fraction: f64) -> f64 {
        self.from_km + fraction * self.path.length_km
    }

    /// The location at a fraction of this leg.
    pub fn location_at(&self, fraction: f64) -> TrackLocation {
        TrackLocation {
            km: self.km_at(fraction),
            point: self.path.point_at(fraction),
            next_point_index: self.next_point_index,
        }
    }
}
