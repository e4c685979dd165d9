//! A track with its distances measured, so that every beam and every later question shares that work.

use super::leg_path::{LegPath, with_times_filled};
use super::track::{Track, TrackPoint};
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::Progress;
use std::borrow::Cow;
use std::sync::Arc;

pub const MAX_STRETCHES: usize = 200_000;
const MAX_LENGTH_KM: f64 = 20e6;
const STEPS_PER_LEG: u32 = 2;

pub struct MeasuredTrack<'a> {
    /// The points between two timed ones have their times filled in.
    pub track: Cow<'a, Track>,
    /// From the start to each point.
    pub distances_km: Arc<Vec<f64>>,
}

/// A leg or a stay, with where it starts on the track.
pub struct MeasuredLeg {
    pub path: LegPath,
    pub from_km: f64,
    /// Of the first point that lies ahead.
    pub index: usize,
}

/// A place on the track.
#[derive(Clone, Copy, Debug)]
pub struct TrackLocation {
    pub km: f64,
    pub point: TrackPoint,
    /// Of the first point that lies ahead.
    pub index: usize,
}

pub fn too_tangled() -> Error {
    let km = display::count(MAX_LENGTH_KM as usize);
    Error::at("track", t!("track-too-tangled", stretches = display::count(MAX_STRETCHES), km))
}

impl<'a> MeasuredTrack<'a> {
    /// The track must have at least one point.
    pub async fn measure(track: &'a Track, progress: &Progress) -> Result<Self, Error> {
        let mut distances_km = Vec::with_capacity(track.points.len());
        let mut km = 0.0;
        distances_km.push(km);
        for (done, ends) in track.points.windows(2).enumerate() {
            km += LegPath::new(ends[0], ends[1]).length_km;
            if km > MAX_LENGTH_KM {
                return Err(too_tangled());
            }
            distances_km.push(km);
            progress.step(STEPS_PER_LEG, done, track.points.len()).await;
        }
        Ok(Self { track: with_times_filled(track), distances_km: Arc::new(distances_km) })
    }

    /// For a track that has been measured before. `None` if the distances cannot be those of this track.
    pub fn with_distances(track: &'a Track, distances_km: Arc<Vec<f64>>) -> Option<Self> {
        (distances_km.len() == track.points.len()).then(|| Self { track: with_times_filled(track), distances_km })
    }

    pub fn length_km(&self) -> f64 {
        self.distances_km.last().copied().unwrap_or_default()
    }

    /// Each leg and each stay in turn. A lone point is a stay.
    pub fn stages(&self) -> impl Iterator<Item = MeasuredLeg> {
        let points = &self.track.points;
        points.iter().enumerate().flat_map(move |(index, point)| {
            let stay = (point.until.is_some() || points.len() == 1).then(|| MeasuredLeg {
                path: LegPath { from: *point, to: point.leaving(), length_km: 0.0 },
                from_km: self.distances_km[index],
                index: index + 1,
            });
            stay.into_iter().chain(self.leg_to(index + 1))
        })
    }

    /// `None` for the first point, and past the last.
    fn leg_to(&self, index: usize) -> Option<MeasuredLeg> {
        let to = *self.track.points.get(index)?;
        let from = self.track.points[index.checked_sub(1)?].leaving();
        let from_km = self.distances_km[index - 1];
        Some(MeasuredLeg { path: LegPath { from, to, length_km: self.distances_km[index] - from_km }, from_km, index })
    }

    /// The place at a distance from the start. `None` at the very end, where no leg lies ahead.
    pub fn mark_at(&self, km: f64) -> Option<TrackLocation> {
        let leg = self.leg_to(self.distances_km.partition_point(|reached_km| *reached_km <= km))?;
        Some(TrackLocation { km, point: leg.path.point((km - leg.from_km) / leg.path.length_km), index: leg.index })
    }
}

impl MeasuredLeg {
    /// The distance from the start of the track to a fraction of this stage.
    pub fn km_at(&self, fraction: f64) -> f64 {
        self.from_km + fraction * self.path.length_km
    }

    pub fn mark(&self, fraction: f64) -> TrackLocation {
        TrackLocation { km: self.km_at(fraction), point: self.path.point(fraction), index: self.index }
    }
}
