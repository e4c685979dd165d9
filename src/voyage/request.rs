//! What one administration is asked to agree to.

use super::leg_path::drawn_line;
use super::stretch::Stretch;
use super::track::{Track, TrackPoint};
use super::zones::Corridor;
use crate::base::earth::{Vector, distance_km};
use crate::base::units::{Density, LatLon, MhzRange};
use crate::coast::{Coast, CountryCode};
use crate::law::resolution_902::HORIZON_PER_KHZ;
use crate::rules::Station;
use crate::rules::concern::CoastalParty;
use crate::rules::horizon::HorizonLevels;
use crate::scenario::Scenario;
use geo::Polygon;

const RESOLUTION_KM: f64 = 1.0;
/// A request is for the sea this near the ship's position or route.
pub const REQUESTED_WITHIN_KM: f64 = 20.0;

#[derive(Clone, Debug, PartialEq)]
pub struct AgreementRequest {
    pub state: CountryCode,
    /// Where and when the ship comes into range, and leaves it. None for a ship at one position.
    pub spans: Vec<[TrackPoint; 2]>,
    /// The ship's way along each stretch of those, or its one position.
    pub lines: Vec<Vec<LatLon>>,
    pub carriers: Vec<MhzRange>,
    pub closest_km: Option<f64>,
    /// The highest e.i.r.p. and density toward the horizon.
    pub horizon: [Option<Density>; 2],
    pub limit_km: Option<f64>,
    /// The id of the message that says why the State is concerned.
    pub reason: Option<&'static str>,
}

impl AgreementRequest {
    fn new(state: CountryCode) -> Self {
        let (spans, lines, carriers, closest_km, horizon, limit_km, reason) = Default::default();
        Self { state, spans, lines, carriers, closest_km, horizon, limit_km, reason }
    }

    pub fn at_position(state: CountryCode, station: &Station, coast: &Coast) -> Self {
        let (mut request, position) = (Self::new(state), &station.scenario.position);
        request.take_in(station, position.coordinates.as_slice(), coast);
        let official = position.official_distances.iter().find(|official| official.state == state);
        Self { closest_km: official.map(|official| official.distance_km).or(request.closest_km), ..request }
    }

    pub fn along(state: CountryCode, scenario: &Scenario, stretches: &[Stretch], track: &Track, coast: &Coast) -> Self {
        let (mut request, on_beams) = (Self::new(state), scenario.on_each_beam().collect::<Vec<_>>());
        let is_asked = |stretch: &Stretch| {
            let is_named =
                stretch.status.agreements_needed.contains(&state) || stretch.status.check_chart.contains(&state);
            is_named && (on_beams.is_empty() || stretch.beam.is_some())
        };
        for run in stretches.chunk_by(|a, b| is_asked(a) == is_asked(b)).filter(|run| is_asked(&run[0])) {
            request.spans.push([run[0].start, run[run.len() - 1].end]);
            for stretch in run {
                let station = Station::new(stretch.beam.and_then(|beam| on_beams.get(beam)).unwrap_or(scenario));
                request.take_in(&station, &drawn_line(stretch, track, RESOLUTION_KM), coast);
            }
        }
        request
    }

    /// The sea that the request is for. It is empty for a ship that has no coordinates.
    pub fn area(&self) -> Vec<Polygon> {
        Corridor::new(&self.lines, REQUESTED_WITHIN_KM).polygons()
    }

    fn take_in(&mut self, station: &Station, line: &[LatLon], coast: &Coast) {
        let between = |ends: &[LatLon]| {
            let ([from, to], parts) =
                ([ends[0], ends[1]].map(Vector::from), (distance_km(ends[0], ends[1]) / RESOLUTION_KM).ceil());
            (1..=parts as u32).map(move |part| LatLon::from(from + (to - from) * (f64::from(part) / parts)))
        };
        let points: Vec<_> = line.first().copied().into_iter().chain(line.windows(2).flat_map(between)).collect();
        let own = coast.only(|label| label.states.contains(&self.state));
        let nearest = points
            .iter()
            .filter_map(|point| own.nearest(*point, |_| true))
            .min_by(|a, b| a.distance_km.total_cmp(&b.distance_km));
        self.closest_km =
            self.closest_km.into_iter().chain(nearest.map(|nearest| nearest.distance_km)).reduce(f64::min);
        if let Some(strip) = station.areas.minimum_distance()
            && let Some(table) = strip.concern_table()
        {
            let parties = own
                .shores()
                .flat_map(|shore| CoastalParty::all_of(&shore.label))
                .filter(|party| party.state == self.state);
            let near = nearest
                .into_iter()
                .flat_map(|nearest| CoastalParty::all_of(nearest.label))
                .filter(|party| party.state == self.state);
            self.reason = self.reason.or(near
                .chain(parties)
                .map(|party| table.concern(party))
                .find(|concern| concern.is_concerned)
                .map(|concern| concern.reason));
            self.limit_km = Some(strip.limit_km.max(self.limit_km.unwrap_or_default()));
        }
        self.carriers = MhzRange::merged([&self.carriers[..], &station.transmitter.ranges].concat());

        let elevations = points
            .iter()
            .copied()
            .map(Some)
            .chain(points.is_empty().then_some(None))
            .map(|point| station.transmitter.look(point).map(|look| look.elevation_deg));
        let lowest = elevations.reduce(|a, b| Ok(a?.min(b?)));
        for (highest, per_khz) in self.horizon.iter_mut().zip([f64::INFINITY, HORIZON_PER_KHZ]) {
            let level = lowest.and_then(|deg| HorizonLevels::new(&station.transmitter, deg).level(per_khz).ok());
            *highest = highest
                .map(|known| known.dbw)
                .into_iter()
                .chain(level)
                .reduce(f64::max)
                .map(|dbw| Density { dbw, per_khz });
        }
        if !line.is_empty() {
            self.lines.push(line.to_vec());
        }
    }
}
