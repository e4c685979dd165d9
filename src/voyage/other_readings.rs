//! A file may leave open where exactly the ship went. Each other reading of it is judged too, and raises a doubt only
//! if it comes out differently.

use super::measured_track::MeasuredTrack;
use super::walk::{WalkResult, walk};
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::units::{LatLon, wrap_deg};
use crate::coast::{Coast, CountryCode};
use crate::rules::{Station, Verdict};
use crate::voyage::track::{LegKind, Track, TrackPoint};

/// About the error of the shoreline itself.
const SAME_LINE_KM: f64 = 0.1;

/// What a file leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Uncertainty {
    /// Whether the legs are great circles or rhumb lines.
    LegKind,
    /// Where each fix lies, within this step in degrees.
    Rounding(f64),
    /// Whether the ship went on to this fix of another track.
    Gap(TrackPoint),
}

impl Uncertainty {
    pub fn all_in(track: &Track) -> impl Iterator<Item = Self> + use<> {
        let leg_kind = track.legs_unstated.then_some(Self::LegKind);
        [leg_kind, track.rounded_to_deg.map(Self::Rounding), track.may_go_on_to.map(Self::Gap)].into_iter().flatten()
    }

    pub fn doubt_id(self) -> &'static str {
        match self {
            Self::LegKind => doubt::LEG_KIND,
            Self::Rounding(_) => doubt::ROUNDED,
            Self::Gap(_) => doubt::GAP,
        }
    }

    /// Where else the ship may have gone. They are made one by one, because a track can be large.
    pub fn other_tracks(self, track: &Track) -> Box<dyn Iterator<Item = Track> + '_> {
        let kinds = [LegKind::Rhumb, LegKind::GreatCircle].into_iter();
        match self {
            Self::LegKind => {
                let differs = |leg: &LegKind| {
                    let is_other = |pair: &[TrackPoint]| pair[1].leg != *leg && is_long(&pair[0], &pair[1]);
                    track.points.windows(2).any(is_other)
                };
                Box::new(kinds.filter(differs).map(|leg| track.clone().with_legs(leg)))
            }
            Self::Rounding(step_deg) => {
                let corners = [[0.5, 0.5], [0.5, -0.5], [-0.5, 0.5], [-0.5, -0.5]].into_iter();
                Box::new(corners.map(move |[north, east]| shifted(track, north * step_deg, east * step_deg)))
            }
            Self::Gap(next) => Box::new(kinds.filter_map(move |leg| {
                let points = vec![track.points.last()?.leaving(), TrackPoint { leg, until: None, ..next }];
                Some(Track { dates_doubtful: track.dates_doubtful, ..Track::new("", points) })
            })),
        }
    }

    fn doubt(self, station: &Station, track: &Track) -> Doubt {
        let mut digest = station.track.unwrap_or_default().digest;
        let message = match self {
            Self::LegKind => t!("track-leg-kind").into(),
            Self::Rounding(step_deg) => t!("track-rounded", deg = step_deg),
            Self::Gap(next) => {
                digest = digest.numbers([next.lat_deg, next.lon_deg]);
                t!("track-gap", name = display::excerpt(&track.name), position = display::position(next.position()))
            }
        };
        Doubt::new(self.doubt_id(), message).at(doubt::TRACK_FIELD).about(digest)
    }
}

/// Whether the great circle may stray noticeably from the rhumb line. The estimate errs on the high side.
fn is_long(from: &TrackPoint, to: &TrackPoint) -> bool {
    let north = (to.lat_deg - from.lat_deg).to_radians();
    let east = wrap_deg(to.lon_deg - from.lon_deg).to_radians();
    MEAN_RADIUS_KM * (north.abs() + east.abs()) * east.abs() / 6.0 > SAME_LINE_KM
}

fn shifted(track: &Track, north_deg: f64, east_deg: f64) -> Track {
    let mut shifted = track.clone();
    for point in &mut shifted.points {
        point.lat_deg = (point.lat_deg + north_deg).clamp(-LatLon::MAX_LAT_DEG, LatLon::MAX_LAT_DEG);
        point.lon_deg = wrap_deg(point.lon_deg + east_deg);
    }
    shifted
}

/// What a user acts on.
#[derive(PartialEq)]
struct Conclusion {
    verdict: Option<Verdict>,
    /// Those whose agreement is needed, may be needed or is relied on.
    states: Vec<CountryCode>,
}

impl Conclusion {
    fn of(walked: &WalkResult) -> Self {
        let statuses = || walked.stretches.iter().map(|stretch| &stretch.status);
        let lists =
            statuses().flat_map(|status| [&status.agreements_needed, &status.check_chart, &status.agreements_used]);
        let mut states: Vec<_> = lists.flatten().copied().collect();
        states.sort();
        states.dedup();
        Self { verdict: statuses().map(|status| status.verdict).min(), states }
    }

    fn is_worse_than(&self, other: &Self) -> bool {
        self.verdict < other.verdict || self.states.iter().any(|state| !other.states.contains(state))
    }
}

pub async fn find_doubts(
    station: &Station<'_>,
    track: &Track,
    as_read: &WalkResult,
    coast: &Coast,
    progress: &Progress,
) -> Result<Vec<Doubt>, Error> {
    let own = Conclusion::of(as_read);
    let mut doubts = Vec::new();
    for uncertainty in Uncertainty::all_in(track) {
        for other_track in uncertainty.other_tracks(track) {
            let route = MeasuredTrack::measure(&other_track, progress).await?;
            let other = Conclusion::of(&walk(station, &route, coast, progress).await?);
            // The user can say which kind of legs is true, so a better result is worth telling there too.
            if other.is_worse_than(&own) || (uncertainty == Uncertainty::LegKind && other != own) {
                doubts.push(uncertainty.doubt(station, track));
                break;
            }
        }
    }
    Ok(doubts)
}
