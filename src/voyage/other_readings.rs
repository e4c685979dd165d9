//! Assesses the other ways in which a track could be read.
//!
//! A file may leave open where exactly the ship went. Each other reading raises a doubt only if its result differs.

use super::measured_track::MeasuredTrack;
use super::walk::{WalkResult, walk};
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::units::{LatLon, wrap_deg};
use crate::coast::{CountryCode, EffectiveCoast};
use crate::rules::{Station, Verdict};
use crate::voyage::track::{LegKind, Track, TrackPoint};

/// Two lines that stay this close together count as the same line. It is about the error of the shoreline itself.
const SAME_LINE_KM: f64 = 0.1;
const LEG_KINDS: [LegKind; 2] = [LegKind::Rhumb, LegKind::GreatCircle];
/// The four farthest places at which a rounded fix may really lie, in rounding steps north and east of it.
const ROUNDING_CORNERS: [(f64, f64); 4] = [(0.5, 0.5), (0.5, -0.5), (-0.5, 0.5), (-0.5, -0.5)];

/// Something that a file leaves open about a track.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Uncertainty {
    /// The legs may be great circles or rhumb lines.
    LegKind,
    /// The fixes are rounded to this step, in degrees.
    Rounding(f64),
    /// The ship may have gone on to this fix, which is the first of another track.
    Gap(TrackPoint),
}

impl Uncertainty {
    /// Lists everything that is left open about a track.
    pub fn all_in(track: &Track) -> Vec<Self> {
        let mut uncertainties = Vec::new();
        if track.legs_unstated {
            uncertainties.push(Self::LegKind);
        }
        if let Some(step_deg) = track.rounded_to_deg {
            uncertainties.push(Self::Rounding(step_deg));
        }
        if let Some(next_fix) = track.may_go_on_to {
            uncertainties.push(Self::Gap(next_fix));
        }
        uncertainties
    }

    pub fn doubt_id(self) -> &'static str {
        match self {
            Self::LegKind => doubt::LEG_KIND,
            Self::Rounding(_) => doubt::ROUNDED,
            Self::Gap(_) => doubt::GAP,
        }
    }

    /// The other tracks that the ship may have followed. They are made one by one, because a track can be large.
    pub fn other_tracks(self, track: &Track) -> Box<dyn Iterator<Item = Track> + '_> {
        match self {
            Self::LegKind => {
                let kinds = LEG_KINDS.into_iter().filter(|kind| would_move_a_leg(track, *kind));
                Box::new(kinds.map(|kind| track.clone().with_leg_kind(kind)))
            }
            Self::Rounding(step_deg) => {
                let corners = ROUNDING_CORNERS.into_iter();
                Box::new(corners.map(move |(north, east)| shifted(track, north * step_deg, east * step_deg)))
            }
            Self::Gap(next_fix) => {
                Box::new(LEG_KINDS.into_iter().filter_map(move |kind| track_across_gap(track, next_fix, kind)))
            }
        }
    }

    fn to_doubt(self, station: &Station, track: &Track) -> Doubt {
        let mut digest = station.track.unwrap_or_default().digest;
        let message = match self {
            Self::LegKind => t!("track-leg-kind").into(),
            Self::Rounding(step_deg) => t!("track-rounded", deg = step_deg),
            Self::Gap(next_fix) => {
                digest = digest.with_numbers([next_fix.lat_deg, next_fix.lon_deg]);
                let position = display::position(next_fix.position());
                t!("track-gap", name = display::excerpt(&track.name), position)
            }
        };
        Doubt::new(self.doubt_id(), message).with_field(doubt::TRACK_FIELD).with_evidence(digest)
    }
}

/// Whether some leg of the track would move noticeably if every leg were of this kind.
fn would_move_a_leg(track: &Track, kind: LegKind) -> bool {
    track.points.windows(2).any(|ends| ends[1].leg != kind && leg_kinds_may_differ(&ends[0], &ends[1]))
}

/// Whether the great circle between two points may stray noticeably from the rhumb line. The estimate errs on the high
/// side.
fn leg_kinds_may_differ(from: &TrackPoint, to: &TrackPoint) -> bool {
    let north_rad = (to.lat_deg - from.lat_deg).to_radians();
    let east_rad = wrap_deg(to.lon_deg - from.lon_deg).to_radians();
    let separation_km = MEAN_RADIUS_KM * (north_rad.abs() + east_rad.abs()) * east_rad.abs() / 6.0;
    separation_km > SAME_LINE_KM
}

/// A copy of the track with every point moved by the same amount.
fn shifted(track: &Track, north_deg: f64, east_deg: f64) -> Track {
    let mut shifted = track.clone();
    for point in &mut shifted.points {
        point.lat_deg = (point.lat_deg + north_deg).clamp(-LatLon::MAX_LAT_DEG, LatLon::MAX_LAT_DEG);
        point.lon_deg = wrap_deg(point.lon_deg + east_deg);
    }
    shifted
}

/// A track of one leg, from the end of `track` to `next_fix`. Returns `None` if `track` has no points.
fn track_across_gap(track: &Track, next_fix: TrackPoint, kind: LegKind) -> Option<Track> {
    let from = track.points.last()?.at_departure();
    let to = TrackPoint { leg: kind, until: None, ..next_fix };
    Some(Track { dates_doubtful: track.dates_doubtful, ..Track::new("", vec![from, to]) })
}

/// The part of a result that a user acts on. Two readings are compared by this alone.
#[derive(PartialEq)]
struct Conclusion {
    verdict: Option<Verdict>,
    /// The States whose agreement is needed, may be needed or is relied on. They are sorted, and each is listed once.
    states: Vec<CountryCode>,
}

impl Conclusion {
    fn from_walk(walk_result: &WalkResult) -> Self {
        let mut states = Vec::new();
        for stretch in &walk_result.stretches {
            states.extend(stretch.status.states_to_ask());
            states.extend(&stretch.status.agreements_used);
        }
        states.sort();
        states.dedup();
        let verdict = walk_result.stretches.iter().map(|stretch| stretch.status.verdict).min();
        Self { verdict, states }
    }

    fn is_worse_than(&self, other: &Self) -> bool {
        self.verdict < other.verdict || self.states.iter().any(|state| !other.states.contains(state))
    }
}

/// Walks every other reading of a track, and returns a doubt for each uncertainty that matters. `walk_as_read` is the
/// result for the track as it was read.
pub async fn find_doubts(
    station: &Station<'_>,
    track: &Track,
    walk_as_read: &WalkResult,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<Vec<Doubt>, Error> {
    let as_read = Conclusion::from_walk(walk_as_read);
    let mut doubts = Vec::new();
    for uncertainty in Uncertainty::all_in(track) {
        for other_track in uncertainty.other_tracks(track) {
            let measured_track = MeasuredTrack::measure(&other_track, progress).await?;
            let other = Conclusion::from_walk(&walk(station, &measured_track, coast, progress).await?);
            // The user can say which kind of leg is true, so in that case even a better result is worth reporting.
            if other.is_worse_than(&as_read) || (uncertainty == Uncertainty::LegKind && other != as_read) {
                doubts.push(uncertainty.to_doubt(station, track));
                break;
            }
        }
    }
    Ok(doubts)
}
