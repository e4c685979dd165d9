//! The coast watch: finds when ships were within a State's minimum distance. A visit is no proof that a ship
//! transmitted.

use super::leg_path::{LegPath, with_times_filled};
use super::other_readings::Uncertainty;
use super::track::{LegKind, Track, TrackPoint};
use crate::base::earth::{SurfacePoint, Vector, chord_km};
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode, DistanceSource, EffectiveCoast, Shore, ShoreLabel};
use crate::rules::Station;
use crate::rules::areas::{Restriction, ShoreGroup};
use crate::scenario::Scenario;
use serde::Serialize;

/// The start and the end of a visit are found to within this distance.
const RESOLUTION_KM: f64 = 0.05;
/// The closest approach is found to within this distance.
const CLOSEST_APPROACH_TOLERANCE_KM: f64 = 0.4;
/// The greatest radius within which one measurement of the distance is reused (see `VisitTracker`). It keeps that ball
/// well inside one half of the globe.
const MAX_BALL_RADIUS_KM: f64 = 10_000.0;
/// A leg that is shorter than this is taken to be as long as its chord.
const SHORT_LEG_KM: f64 = 20.0;
/// The work of following one leg, in the steps that `Progress` counts.
const STEPS_PER_LEG: u32 = 1;

/// A period that a track spends within a State's minimum distance. It is no proof that the ship transmitted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Visit {
    /// The index of the track, among those that were searched.
    pub track: usize,
    /// Where the ship comes within the distance, and when if the track has times.
    pub start: TrackPoint,
    /// Where the ship leaves again or the track ends, and when if the track has times.
    pub end: TrackPoint,
    /// The least distance to the State's shoreline during the visit, in km.
    pub closest_km: f64,
    /// The ids of the track's doubts, and `dates` if its dates are doubtful. If the visit lies only on another
    /// path that the ship may have taken, the list ends with `leg_kind`, `rounded` or `gap`.
    pub doubts: Vec<String>,
}

impl Visit {
    /// How long the visit lasts, in hours. Returns `None` unless both its start and its end have a time.
    pub fn hours(&self) -> Option<f64> {
        Some(self.end.time?.hours_since(self.start.time?))
    }

    /// Whether two visits may overlap in time. Visits without times cannot be told apart, so they always may.
    fn may_overlap(&self, other: &Self) -> bool {
        !self.surely_ends_before(other) && !other.surely_ends_before(self)
    }

    fn surely_ends_before(&self, other: &Self) -> bool {
        match (self.end.time, other.start.time) {
            (Some(end), Some(other_start)) => end < other_start,
            _ => false,
        }
    }
}

/// Finds each period that a track spends within the minimum distance of a State's concerned shoreline, even where
/// the State has given its agreement.
///
/// `state` is the State's two-letter code. The scenario gives the frequencies, and any official lines.
///
/// # Errors
/// Fails if `state` is not the code of a State, if the scenario has no carrier in a band of the Resolution, or if a
/// track has no points or a point that is off the globe.
///
/// # Examples
/// ```
/// use esv902::{Coast, Scenario, Track, visits};
///
/// let scenario = Scenario::from_json(r#"{ "version": 1, "carrier": { "band": "ku" } }"#)?;
/// let south_of_sicily = Track::from_json(
///     r#"{ "points": [{ "lat_deg": 36.4, "lon_deg": 14.0 }, { "lat_deg": 36.4, "lon_deg": 15.0 }] }"#,
/// )?;
/// let found = visits(&scenario, "IT", &[south_of_sicily], &Coast::bundled()?)?;
/// assert_eq!(found.len(), 1);
/// assert!(found[0].closest_km < 125.0);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn visits(scenario: &Scenario, state: &str, tracks: &[Track], coast: &Coast) -> Result<Vec<Visit>, Error> {
    let finder = VisitFinder::new(scenario, state, &coast.with_official_lines(&scenario.official_lines))?;
    let mut visits = Vec::new();
    for (track_index, track) in tracks.iter().enumerate() {
        visits.extend(block_on(finder.find_visits(track_index, track, &Progress::default()))?);
    }
    Ok(visits)
}

/// Finds visits to the coastal strips in which one State's agreement is needed.
///
/// A visit is a record of fact, so the strips are measured from the shoreline as it is drawn, with no reefs and no
/// allowance for errors in the shoreline.
pub struct VisitFinder {
    pub state: CountryCode,
    shore_groups: Vec<ShoreGroup>,
}

/// How far a point is from a State's strips and from its coast.
struct Distances {
    /// The distance to the edge of the strips. It is below zero inside a strip.
    signed_km_to_edge: f64,
    to_coast_km: f64,
}

impl VisitFinder {
    /// Prepares the search for the State with this code.
    pub fn new(scenario: &Scenario, state: &str, coast: &EffectiveCoast) -> Result<Self, Error> {
        let state = match CountryCode::parse(state) {
            Some(code) if code.is_state() => code,
            _ => return Err(Error::in_field("state", t!("problem-unknown-state"))),
        };
        let areas = Station::new(scenario).areas;
        if areas.minimum_distance_strip().is_none() {
            return Err(Error::in_field("carrier.band", t!("missing-frequency")));
        }
        let is_dry_land = |label: &ShoreLabel| label.source != DistanceSource::Reef;
        let shore_groups = areas
            .strips()
            .filter(|(area, _)| area.restriction == Restriction::NeedsAgreement)
            .filter_map(|(_, strip)| ShoreGroup::new(strip, strip.limit_km, coast, is_dry_land, |code| code == state))
            .collect();
        Ok(Self { state, shore_groups })
    }

    /// Whether the State has any coast that is concerned in the band.
    pub fn has_concerned_coast(&self) -> bool {
        !self.shore_groups.is_empty()
    }

    /// The shores from which the strips are measured.
    pub fn shores(&self) -> impl Iterator<Item = &Shore> {
        self.shore_groups.iter().flat_map(|group| group.coast.shores())
    }

    /// The greatest distance from its coast at which the State's agreement is needed.
    pub fn max_reach_km(&self) -> f64 {
        self.shore_groups.iter().map(|group| group.reach_km).fold(0.0, f64::max)
    }

    /// The distance from a position to the edge of the strips, up to `bound_km` either way. It is below zero inside.
    pub fn signed_km_to_edge(&self, position: LatLon, bound_km: f64) -> f64 {
        self.distances_from(&position.into(), bound_km).signed_km_to_edge.clamp(-bound_km, bound_km)
    }

    /// Both distances are infinite if the point is more than `bound_km` outside every strip.
    fn distances_from(&self, point: &SurfacePoint, bound_km: f64) -> Distances {
        let mut least = Distances { signed_km_to_edge: f64::INFINITY, to_coast_km: f64::INFINITY };
        for group in &self.shore_groups {
            let to_coast_km = group.distance_km(point, group.reach_km + bound_km);
            least.signed_km_to_edge = least.signed_km_to_edge.min(to_coast_km - group.reach_km);
            least.to_coast_km = least.to_coast_km.min(to_coast_km);
        }
        least
    }

    /// Returns the visits of a track as it was read, and then those on the other paths that its file leaves open.
    pub async fn find_visits(
        &self,
        track_index: usize,
        track: &Track,
        progress: &Progress,
    ) -> Result<Vec<Visit>, Error> {
        let mut doubt_ids: Vec<_> = track.validate_and_list_doubts()?.into_iter().map(|doubt| doubt.id).collect();
        if track.dates_doubtful {
            doubt_ids.push("dates".into());
        }
        doubt_ids.dedup();

        let mut visits = self.visits_along(track_index, track, &doubt_ids, progress).await;
        for uncertainty in Uncertainty::all_in(track) {
            let mut other_doubt_ids = doubt_ids.clone();
            other_doubt_ids.push(uncertainty.doubt_id().to_owned());
            for other_track in uncertainty.other_tracks(track) {
                for visit in self.visits_along(track_index, &other_track, &other_doubt_ids, progress).await {
                    let is_listed_later = match uncertainty {
                        // A visit that is still going on at the end of a gap is listed for the track that starts there.
                        Uncertainty::Gap(next_fix) => next_fix.position() == visit.end.position(),
                        Uncertainty::LegKind | Uncertainty::Rounding(_) => false,
                    };
                    if !is_listed_later && !visits.iter().any(|known| known.may_overlap(&visit)) {
                        visits.push(visit);
                    }
                }
            }
        }
        Ok(visits)
    }

    /// Returns the visits along one reading of a track.
    async fn visits_along(
        &self,
        track_index: usize,
        track: &Track,
        doubt_ids: &[String],
        progress: &Progress,
    ) -> Vec<Visit> {
        let track = with_times_filled(track);
        let points = &track.points;
        let mut tracker = VisitTracker::new(self, track_index, doubt_ids, points[0]);
        for (index, ends) in points.windows(2).enumerate() {
            tracker.follow_leg(&ends[0], &ends[1]);
            progress.step(STEPS_PER_LEG, index, points.len()).await;
        }
        tracker.end_visit(points[points.len() - 1].at_departure());
        tracker.visits
    }
}

/// Follows one track, and collects its visits.
///
/// Each probe of the distance to the coast holds for a ball around it, so the next probe is made only where the track
/// leaves that ball.
struct VisitTracker<'a> {
    finder: &'a VisitFinder,
    track_index: usize,
    doubt_ids: &'a [String],
    /// The visits that have ended.
    visits: Vec<Visit>,
    ongoing: Option<OngoingVisit>,
    /// How far the track has been followed.
    ship: Vector,
    /// The position of the last probe, which is the centre of its ball.
    centre: Vector,
    /// Within this distance of `centre`, no visit starts or ends, and the ship makes no closer approach that matters.
    radius_km: f64,
}

struct OngoingVisit {
    start: TrackPoint,
    /// The closest approach so far.
    closest_km: f64,
}

impl<'a> VisitTracker<'a> {
    fn new(finder: &'a VisitFinder, track_index: usize, doubt_ids: &'a [String], first_point: TrackPoint) -> Self {
        let ship = Vector::from(first_point.position());
        let mut tracker = Self {
            finder,
            track_index,
            doubt_ids,
            visits: Vec::new(),
            ongoing: None,
            ship,
            centre: ship,
            radius_km: 0.0,
        };
        tracker.probe(first_point);
        tracker
    }

    /// Moves the ship to the end of a leg, with a probe wherever it leaves the ball of the last one.
    fn follow_leg(&mut self, from: &TrackPoint, to: &TrackPoint) {
        let end = Vector::from(to.position());
        // Most legs of a log are short and need no probe, so the path is computed only when it is needed.
        let mut path = None;
        let new_path = || LegPath::new(from.at_departure(), *to);
        let leg_chord_km = (end - self.ship).length();
        let length_km =
            if leg_chord_km < SHORT_LEG_KM { leg_chord_km } else { path.get_or_insert_with(new_path).length_km };

        let mut fraction = 0.0;
        while fraction < 1.0 && length_km > 0.0 && !self.ball_covers_way_to(end, (1.0 - fraction) * length_km) {
            let to_edge_of_ball_km = self.radius_km - (self.ship - self.centre).length();
            fraction += to_edge_of_ball_km.max(RESOLUTION_KM) / length_km;
            let point = if fraction < 1.0 { path.get_or_insert_with(new_path).point_at(fraction) } else { *to };
            self.probe(point);
        }
        self.ship = end;
    }

    /// Whether any line of this length from the ship to `end` stays in the ball, by the triangle inequality.
    fn ball_covers_way_to(&self, end: Vector, length_km: f64) -> bool {
        let centre_to_ship_km = (self.ship - self.centre).length();
        let centre_to_end_km = (end - self.centre).length();
        // No point of such a line is farther from the centre than half of this sum.
        (centre_to_ship_km + centre_to_end_km + length_km) / 2.0 <= self.radius_km
    }

    /// Moves the ship to a point, measures the distance to the coast, starts or ends a visit, and sets the new ball.
    fn probe(&mut self, point: TrackPoint) {
        let surface_point = SurfacePoint::from(point.position());
        self.ship = surface_point.vector;
        self.centre = surface_point.vector;
        let Distances { signed_km_to_edge, to_coast_km } = self.finder.distances_from(&surface_point, f64::INFINITY);
        if signed_km_to_edge > 0.0 {
            // The ball is measured by chords, and those are shorter than the way over the surface.
            self.radius_km = chord_km(signed_km_to_edge.min(MAX_BALL_RADIUS_KM)).max(RESOLUTION_KM);
            self.end_visit(point);
            return;
        }
        let visit = self.ongoing.get_or_insert(OngoingVisit { start: point, closest_km: to_coast_km });
        visit.closest_km = visit.closest_km.min(to_coast_km);
        let to_edge_of_strip_km = -signed_km_to_edge;
        let to_closer_approach_km = to_coast_km - visit.closest_km + CLOSEST_APPROACH_TOLERANCE_KM;
        self.radius_km = to_edge_of_strip_km.min(to_closer_approach_km).max(RESOLUTION_KM);
    }

    /// Ends the ongoing visit, if there is one.
    fn end_visit(&mut self, end: TrackPoint) {
        let Some(OngoingVisit { start, closest_km }) = self.ongoing.take() else { return };
        self.visits.push(Visit {
            track: self.track_index,
            start: position_and_time_only(start),
            end: position_and_time_only(end),
            closest_km,
            doubts: self.doubt_ids.to_vec(),
        });
    }
}

fn position_and_time_only(point: TrackPoint) -> TrackPoint {
    TrackPoint::new(point.position(), point.time, LegKind::default())
}
