//! The places along a voyage at which its findings have their least margins.

use super::agreement_dates::AgreementDates;
use super::measured_track::MeasuredTrack;
use super::stretch::{Stretch, total_km};
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::Coast;
use crate::rules::provisions::{self, DistanceMargin};
use crate::rules::{Place, Situation, Station};

/// The ends of a stretch are known to 0.1 km, so a place this far inside them surely has the stretch's status.
const INSIDE_KM: f64 = 0.15;
/// The search starts with samples this far apart, or with so many if that is farther.
const FIRST_STEP_KM: f64 = 25.0;
const FIRST_SAMPLES: f64 = 1000.0;
/// A least distance is found to within this share of the first step: 0.25 km, unless the voyage is very long.
const TOLERANCE: f64 = 0.01;

/// Where and when to judge a station.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CriticalPlace {
    pub position: LatLon,
    pub when: Option<Period>,
    /// The index of the station.
    pub station: usize,
}

impl CriticalPlace {
    pub fn place(&self) -> Place<'static> {
        Place::at(self.position, self.when)
    }
}

/// Each finding has its worst outcome and its least margin at one of these places. The one with the lowest elevation
/// comes first. There is a station for each beam of a plan, or else one.
pub fn critical_places(
    stretches: &[Stretch],
    stations: &[Station],
    route: &MeasuredTrack,
    coast: &Coast,
) -> Vec<CriticalPlace> {
    let Some(first_station) = stations.first() else { return Vec::new() };
    let step_km = FIRST_STEP_KM.max(total_km(stretches.iter()) / FIRST_SAMPLES);
    let calendar = AgreementDates::new(first_station, &route.track);
    let mut search = Search { stations, route, coast, calendar, step_km, least: Vec::new() };

    let mut places = Vec::new();
    for stretch in lowest_of_each_kind(stretches) {
        places.push(search.place(stretch, stretch.lowest_at_km));
    }
    search.find_least_distances(stretches);
    for (_, place) in search.least {
        if !places.contains(&place) {
            places.push(place);
        }
    }
    places
}

/// Of the stretches that share a beam and their faults, the one with the lowest elevation and the one with the least
/// margin. The levels toward the horizon are highest where the elevation is lowest.
fn lowest_of_each_kind(stretches: &[Stretch]) -> Vec<&Stretch> {
    let mut chosen = Vec::new();
    for figure_of in [|stretch: &Stretch| stretch.min_elevation_deg, |stretch: &Stretch| stretch.margin_db] {
        let figure = |stretch: &Stretch| figure_of(stretch).unwrap_or(f64::INFINITY);
        let mut sorted: Vec<_> = stretches.iter().collect();
        sorted.sort_by(|a, b| figure(a).total_cmp(&figure(b)));
        let mut kinds = Vec::new();
        for stretch in sorted {
            let kind = (stretch.station, &stretch.status.faults, stretch.status.agreements_used.is_empty());
            if !kinds.contains(&kind) {
                kinds.push(kind);
                chosen.push(stretch);
            }
        }
    }
    chosen
}

/// Branch and bound along the track. No distance changes faster than the ship moves, so the margins at the ends of an
/// interval tell how low one can be inside it.
struct Search<'a> {
    stations: &'a [Station<'a>],
    route: &'a MeasuredTrack<'a>,
    coast: &'a Coast,
    calendar: AgreementDates,
    step_km: f64,
    /// The least so far, for each finding and each of its outcomes, with and without an agreement.
    least: Vec<(DistanceMargin, CriticalPlace)>,
}

#[derive(Clone)]
struct Sample {
    km: f64,
    margins: Vec<DistanceMargin>,
}

impl Search<'_> {
    /// The place inside a stretch that is nearest to a distance along the track, or else the stretch's own sample.
    fn place(&self, stretch: &Stretch, km: Option<f64>) -> CriticalPlace {
        let station = stretch.station;
        let mark = match km {
            Some(km) if stretch.length_km() > 2.0 * INSIDE_KM => {
                self.route.location_at(km.max(stretch.from_km + INSIDE_KM).min(stretch.to_km - INSIDE_KM))
            }
            _ => None,
        };
        match mark {
            Some(mark) => CriticalPlace {
                position: mark.point.position(),
                when: self.calendar.period_at(mark.point.time),
                station,
            },
            None => CriticalPlace { position: stretch.sample, when: stretch.sample_when, station },
        }
    }

    fn find_least_distances(&mut self, stretches: &[Stretch]) {
        let mut intervals = Vec::new();
        for stretch in stretches {
            let parts = (stretch.length_km() / self.step_km).ceil().max(1.0);
            let mut start = self.sample(stretch, stretch.from_km);
            for part in 1..=parts as u32 {
                let end = self.sample(stretch, stretch.from_km + stretch.length_km() * f64::from(part) / parts);
                intervals.push((stretch, start, end.clone()));
                start = end;
            }
        }
        while let Some((stretch, start, end)) = intervals.pop() {
            if self.may_hold_less(&start, &end) {
                let middle = self.sample(stretch, (start.km + end.km) / 2.0);
                intervals.extend([(stretch, start, middle.clone()), (stretch, middle, end)]);
            }
        }
    }

    fn sample(&mut self, stretch: &Stretch, km: f64) -> Sample {
        let place = self.place(stretch, Some(km));
        let margins =
            provisions::distance_margins(&Situation::new(&self.stations[place.station], &place.place(), self.coast));
        for margin in &margins {
            match self.least.iter_mut().find(|(least, _)| is_same_kind(least, margin)) {
                Some(least) if margin.km < least.0.km => *least = (*margin, place),
                Some(_) => {}
                None => self.least.push((*margin, place)),
            }
        }
        Sample { km, margins }
    }

    fn may_hold_less(&self, start: &Sample, end: &Sample) -> bool {
        let length_km = end.km - start.km;
        let tolerance_km = TOLERANCE * self.step_km;
        start.margins.iter().chain(&end.margins).any(|margin| {
            let lowest_possible_km = margin.km - length_km / 2.0;
            let least = self.least.iter().find(|(least, _)| is_same_kind(least, margin));
            least.is_some_and(|(least, _)| lowest_possible_km < least.km - tolerance_km)
        })
    }
}

fn is_same_kind(a: &DistanceMargin, b: &DistanceMargin) -> bool {
    a.finding == b.finding && a.outcome == b.outcome && a.is_under_agreement == b.is_under_agreement
}
