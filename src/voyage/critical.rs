//! Finds the places along a voyage at which its findings have their least margins.

use super::agreement_dates::AgreementDates;
use super::measured_track::{MeasuredTrack, TrackLocation};
use super::stretch::{Stretch, total_length_km};
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::EffectiveCoast;
use crate::rules::provisions::{self, DistanceMargin};
use crate::rules::{FindingId, Outcome, Place, Situation, Station};

/// The ends of a stretch are known to 0.1 km, so a place this far inside them surely has the stretch's status.
const INSET_KM: f64 = 0.15;
/// The search starts with samples this far apart, unless the voyage is very long.
const INITIAL_STEP_KM: f64 = 25.0;
/// On a very long voyage, the initial step grows so that the voyage's length is this many steps.
const MAX_INITIAL_STEPS: f64 = 1000.0;
/// A least distance is found to within this share of the initial step: 0.25 km, unless the voyage is very long.
const TOLERANCE_PER_STEP: f64 = 0.01;

/// A place and a time at which a station should be assessed in full.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CriticalPlace {
    pub position: LatLon,
    /// The period that is compared with the dates of agreements.
    pub when: Option<Period>,
    /// The index of the station to assess. In a plan, it is also the index of the beam.
    pub station_index: usize,
}

impl CriticalPlace {
    pub fn to_place(self) -> Place<'static> {
        Place::from_position(self.position, self.when)
    }
}

/// Returns places such that each finding has its worst outcome and its least margin at one of them. The place with the
/// lowest elevation comes first. `stations` has one station for each beam of a plan, or else a single station.
pub fn critical_places(
    stretches: &[Stretch],
    stations: &[Station],
    measured_track: &MeasuredTrack,
    coast: &EffectiveCoast,
) -> Vec<CriticalPlace> {
    let Some(first_station) = stations.first() else { return Vec::new() };
    let step_km = INITIAL_STEP_KM.max(total_length_km(stretches.iter()) / MAX_INITIAL_STEPS);
    let dates = AgreementDates::new(first_station, &measured_track.track);
    let mut search = MarginSearch { stations, measured_track, coast, dates, step_km, least_margins: Vec::new() };

    // The levels toward the horizon are highest where the elevation is lowest.
    let mut worst_stretches = lowest_of_each_kind(stretches, |stretch| stretch.min_elevation_deg);
    worst_stretches.extend(lowest_of_each_kind(stretches, |stretch| stretch.margin_db));
    let mut places: Vec<_> =
        worst_stretches.into_iter().map(|stretch| search.place_in(stretch, stretch.lowest_at_km)).collect();

    search.find_least_margins(stretches);
    for least in search.least_margins {
        if !places.contains(&least.place) {
            places.push(least.place);
        }
    }
    places
}

/// Stretches of the same kind have the same findings, so only the worst of them needs to be assessed.
#[derive(PartialEq)]
struct StretchKind<'a> {
    station_index: usize,
    faults: &'a [(FindingId, Outcome)],
    uses_agreements: bool,
}

/// For each kind of stretch, the one with the lowest value. They come lowest first, and an unknown value comes last.
fn lowest_of_each_kind(stretches: &[Stretch], value_of: fn(&Stretch) -> Option<f64>) -> Vec<&Stretch> {
    let sort_value = |stretch: &Stretch| value_of(stretch).unwrap_or(f64::INFINITY);
    let mut sorted: Vec<_> = stretches.iter().collect();
    sorted.sort_by(|a, b| sort_value(a).total_cmp(&sort_value(b)));

    let mut seen_kinds = Vec::new();
    let mut lowest = Vec::new();
    for stretch in sorted {
        let kind = StretchKind {
            station_index: stretch.beam_index,
            faults: &stretch.status.unmet_findings,
            uses_agreements: !stretch.status.agreements_used.is_empty(),
        };
        if !seen_kinds.contains(&kind) {
            seen_kinds.push(kind);
            lowest.push(stretch);
        }
    }
    lowest
}

/// Searches the track for the least margins of distance, by branch and bound. No distance changes faster than the ship
/// moves, so the margins at the ends of an interval tell how low a margin can be inside it.
struct MarginSearch<'a> {
    stations: &'a [Station<'a>],
    measured_track: &'a MeasuredTrack<'a>,
    coast: &'a EffectiveCoast,
    dates: AgreementDates,
    /// The distance between the initial samples.
    step_km: f64,
    /// The least margin so far, for each finding and each of its outcomes, with and without an agreement.
    least_margins: Vec<LeastMargin>,
}

struct LeastMargin {
    margin: DistanceMargin,
    place: CriticalPlace,
}

/// The margins of distance at one place on the track.
#[derive(Clone)]
struct Sample {
    /// The distance from the start of the track.
    km: f64,
    margins: Vec<DistanceMargin>,
}

/// The part of a stretch between two samples.
struct Interval<'a> {
    stretch: &'a Stretch,
    start: Sample,
    end: Sample,
}

impl MarginSearch<'_> {
    /// The place inside a stretch that is nearest to a distance along the track. If no distance is given, or the
    /// stretch is too short, it is the stretch's own sample.
    fn place_in(&self, stretch: &Stretch, km: Option<f64>) -> CriticalPlace {
        let station_index = stretch.beam_index;
        match km.and_then(|km| self.location_inside(stretch, km)) {
            Some(TrackLocation { point, .. }) => {
                CriticalPlace { position: point.position(), when: self.dates.period_at(point.time), station_index }
            }
            None => CriticalPlace { position: stretch.sample, when: stretch.sample_when, station_index },
        }
    }

    /// The location nearest to `km` that is at least `INSET_KM` from both ends of the stretch, if there is one.
    fn location_inside(&self, stretch: &Stretch, km: f64) -> Option<TrackLocation> {
        if stretch.length_km() <= 2.0 * INSET_KM {
            return None;
        }
        self.measured_track.location_at(km.max(stretch.from_km + INSET_KM).min(stretch.to_km - INSET_KM))
    }

    fn find_least_margins(&mut self, stretches: &[Stretch]) {
        let mut intervals = Vec::new();
        for stretch in stretches {
            let steps = (stretch.length_km() / self.step_km).ceil().max(1.0);
            let mut start = self.sample(stretch, stretch.from_km);
            for step in 1..=steps as u32 {
                let end = self.sample(stretch, stretch.from_km + stretch.length_km() * f64::from(step) / steps);
                intervals.push(Interval { stretch, start, end: end.clone() });
                start = end;
            }
        }
        while let Some(Interval { stretch, start, end }) = intervals.pop() {
            if self.may_have_less_margin_between(&start, &end) {
                let middle = self.sample(stretch, (start.km + end.km) / 2.0);
                intervals.push(Interval { stretch, start, end: middle.clone() });
                intervals.push(Interval { stretch, start: middle, end });
            }
        }
    }

    /// Measures the margins at a distance along the track, and records each one that is the least so far.
    fn sample(&mut self, stretch: &Stretch, km: f64) -> Sample {
        let place = self.place_in(stretch, Some(km));
        let situation = Situation::new(&self.stations[place.station_index], &place.to_place(), self.coast);
        let margins = provisions::distance_margins(&situation);
        for &margin in &margins {
            match self.least_margins.iter_mut().find(|least| is_same_kind(&least.margin, &margin)) {
                Some(least) if margin.margin_km < least.margin.margin_km => *least = LeastMargin { margin, place },
                Some(_) => {}
                None => self.least_margins.push(LeastMargin { margin, place }),
            }
        }
        Sample { km, margins }
    }

    /// Whether a margin between two samples could be below the least so far, by more than the tolerance.
    fn may_have_less_margin_between(&self, start: &Sample, end: &Sample) -> bool {
        let length_km = end.km - start.km;
        let tolerance_km = TOLERANCE_PER_STEP * self.step_km;
        start.margins.iter().chain(&end.margins).any(|margin| {
            let lowest_possible_km = margin.margin_km - length_km / 2.0;
            let least = self.least_margins.iter().find(|least| is_same_kind(&least.margin, margin));
            least.is_some_and(|least| lowest_possible_km < least.margin.margin_km - tolerance_km)
        })
    }
}

fn is_same_kind(a: &DistanceMargin, b: &DistanceMargin) -> bool {
    a.finding == b.finding && a.outcome == b.outcome && a.is_under_agreement == b.is_under_agreement
}
