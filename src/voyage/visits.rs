//! When ships came within a State's minimum distance. Presence is no proof of transmitting.

use super::leg_path::{LegPath, with_times_filled};
use super::other_readings::Uncertainty;
use super::track::{Track, TrackPoint};
use crate::base::earth::{SurfacePoint, Vector, chord_km};
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode, DistanceSource, Shore, ShoreLabel};
use crate::rules::Station;
use crate::rules::areas::{Restriction, ShoreGroup};
use crate::scenario::Scenario;
use serde::Serialize;

const RESOLUTION_KM: f64 = 0.05;
/// The closest approach is sought to within this.
const CLOSEST_WITHIN_KM: f64 = 0.4;
/// Keeps a ball well inside one half of the globe.
const WIDEST_BALL_KM: f64 = 10_000.0;
/// A leg this short is its chord.
const SHORT_LEG_KM: f64 = 20.0;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Visit {
    /// Its place among the tracks.
    pub track: usize,
    pub start: TrackPoint,
    pub end: TrackPoint,
    pub closest_km: f64,
    /// The ids of the track's doubts, and `dates` if its dates are doubtful. A visit that only another reading of the
    /// track has ends with `leg_kind`, `rounded` or `gap`.
    pub doubts: Vec<String>,
}

impl Visit {
    pub fn hours(&self) -> Option<f64> {
        Some(self.end.time?.hours_since(self.start.time?))
    }

    /// Visits with no times cannot be told apart.
    fn may_overlap(&self, other: &Self) -> bool {
        let ends_before = |a: &Self, b: &Self| a.end.time.zip(b.start.time).is_some_and(|(end, start)| end < start);
        !ends_before(self, other) && !ends_before(other, self)
    }
}

/// The areas in which one State asks for its agreement. They are measured from the shoreline as it is drawn, with no
/// reefs and no band of doubt, because a visit is a record of fact.
pub struct VisitFinder {
    pub state: CountryCode,
    strips: Vec<ShoreGroup>,
}

/// Each time that a track is within the minimum distance of a State's concerned shoreline, whatever has been agreed.
pub fn visits(scenario: &Scenario, state: &str, tracks: &[Track], coast: &Coast) -> Result<Vec<Visit>, Error> {
    let finder = VisitFinder::new(scenario, state, &coast.with_official_lines(&scenario.official_lines))?;
    let each =
        tracks.iter().enumerate().map(|(index, track)| block_on(finder.visits(index, track, &Progress::default())));
    Ok(each.collect::<Result<Vec<_>, _>>()?.concat())
}

impl VisitFinder {
    /// The coast already holds the scenario's official lines.
    pub fn new(scenario: &Scenario, state: &str, coast: &Coast) -> Result<Self, Error> {
        let state = CountryCode::parse(state)
            .filter(|code| code.is_state())
            .ok_or_else(|| Error::at("state", t!("problem-unknown-state")))?;
        let areas = Station::new(scenario).areas;
        if areas.minimum_distance().is_none() {
            return Err(Error::at("carrier.band", t!("missing-frequency")));
        }
        let is_dry_land = |label: &ShoreLabel| label.basis != DistanceSource::Reef;
        let asking = areas.strips().filter(|(area, _)| area.restriction == Restriction::NeedsAgreement);
        let strips = asking
            .filter_map(|(_, strip)| ShoreGroup::new(strip, strip.limit_km, coast, is_dry_land, |own| own == state))
            .collect();
        Ok(Self { state, strips })
    }

    /// Whether the State has any coast that is concerned in the band.
    pub fn has_coast(&self) -> bool {
        !self.strips.is_empty()
    }

    pub fn shores(&self) -> impl Iterator<Item = &Shore> {
        self.strips.iter().flat_map(|strip| strip.coast.shores())
    }

    /// The farthest from its coast that the State asks for its agreement.
    pub fn limit_km(&self) -> f64 {
        self.strips.iter().map(|strip| strip.reach_km).fold(0.0, f64::max)
    }

    /// How far a place is outside the areas, up to `bound_km` either way. Below zero it is inside.
    pub fn signed_km(&self, position: LatLon, bound_km: f64) -> f64 {
        self.measure(&position.into(), bound_km).outside_km.clamp(-bound_km, bound_km)
    }

    /// A figure is infinite if the point is more than `bound_km` outside every area.
    fn measure(&self, point: &SurfacePoint, bound_km: f64) -> Distances {
        let mut least = Distances { outside_km: f64::INFINITY, to_coast_km: f64::INFINITY };
        for strip in &self.strips {
            let km = strip.distance_km(point, strip.reach_km + bound_km);
            least.outside_km = least.outside_km.min(km - strip.reach_km);
            least.to_coast_km = least.to_coast_km.min(km);
        }
        least
    }

    /// The track's own visits, and then those that only another reading of it has.
    pub async fn visits(&self, index: usize, track: &Track, progress: &Progress) -> Result<Vec<Visit>, Error> {
        let mut doubts: Vec<_> = track.checked_doubts()?.into_iter().map(|doubt| doubt.id).collect();
        doubts.extend(track.dates_doubtful.then(|| "dates".into()));
        doubts.dedup();
        let mut visits = self.visits_along(index, track, &doubts, progress).await;
        for uncertainty in Uncertainty::all_in(track) {
            let doubts = [&doubts[..], &[uncertainty.doubt_id().to_owned()]].concat();
            for other in uncertainty.other_tracks(track) {
                for visit in self.visits_along(index, &other, &doubts, progress).await {
                    // The next track has the visit that the ship is on at the end of a gap.
                    let is_listed_later =
                        matches!(uncertainty, Uncertainty::Gap(next) if next.position() == visit.end.position());
                    if !is_listed_later && !visits.iter().any(|known| known.may_overlap(&visit)) {
                        visits.push(visit);
                    }
                }
            }
        }
        Ok(visits)
    }

    /// Each look at the coast vouches for a ball, and the next is taken only where the track leaves it.
    async fn visits_along(&self, index: usize, track: &Track, doubts: &[String], progress: &Progress) -> Vec<Visit> {
        let (points, mut found) = (&with_times_filled(track).points, Vec::new());
        let mut lookout = Lookout { finder: self, present: None, centre: points[0].position().into(), radius_km: 0.0 };
        let mut here = lookout.centre;
        lookout.look(points[0]);
        for (done, ends) in points.windows(2).enumerate() {
            let (next, mut path, mut fraction) = (Vector::from(ends[1].position()), None, 0.0);
            let leg_chord_km = (next - here).length();
            let new_path = || LegPath::new(ends[0].leaving(), ends[1]);
            let length_km =
                if leg_chord_km < SHORT_LEG_KM { leg_chord_km } else { path.get_or_insert_with(new_path).length_km };
            while fraction < 1.0 && length_km > 0.0 && !lookout.covers([here, next], (1.0 - fraction) * length_km) {
                fraction += (lookout.radius_km - (here - lookout.centre).length()).max(RESOLUTION_KM) / length_km;
                found.extend(lookout.look(if fraction < 1.0 {
                    path.get_or_insert_with(new_path).point(fraction)
                } else {
                    ends[1]
                }));
                here = lookout.centre;
            }
            here = next;
            progress.step(1, done, points.len()).await;
        }
        let last = points[points.len() - 1];
        found.extend(lookout.present.map(|(start, closest_km)| (start, last.leaving(), closest_km)));
        let plain = |point: TrackPoint| TrackPoint::new(point.position(), point.time, Default::default());
        found
            .into_iter()
            .map(|(start, end, closest_km)| Visit {
                track: index,
                start: plain(start),
                end: plain(end),
                closest_km,
                doubts: doubts.to_vec(),
            })
            .collect()
    }
}

struct Distances {
    /// Below zero inside an area.
    outside_km: f64,
    to_coast_km: f64,
}

struct Lookout<'a> {
    finder: &'a VisitFinder,
    /// The start of the visit that is going on, and its closest approach so far.
    present: Option<(TrackPoint, f64)>,
    centre: Vector,
    radius_km: f64,
}

impl Lookout<'_> {
    fn covers(&self, ends: [Vector; 2], length_km: f64) -> bool {
        let [from_km, to_km] = ends.map(|end| (end - self.centre).length());
        (from_km + to_km + length_km) / 2.0 <= self.radius_km
    }

    /// Returns a visit's start, end and closest approach if it ends here.
    fn look(&mut self, point: TrackPoint) -> Option<(TrackPoint, TrackPoint, f64)> {
        let ship = SurfacePoint::from(point.position());
        self.centre = ship.vector;
        let Distances { outside_km, to_coast_km: km } = self.finder.measure(&ship, f64::INFINITY);
        if outside_km > 0.0 {
            // The ball is measured by chords, and those are shorter than the way over the surface.
            self.radius_km = chord_km(outside_km.min(WIDEST_BALL_KM)).max(RESOLUTION_KM);
            return self.present.take().map(|(start, closest_km)| (start, point, closest_km));
        }
        let (_, closest_km) = self.present.get_or_insert((point, km));
        *closest_km = closest_km.min(km);
        self.radius_km = (-outside_km).min(km - *closest_km + CLOSEST_WITHIN_KM).max(RESOLUTION_KM);
        None
    }
}
