//! Gathers the facts for a request that asks one administration for its agreement.

use super::leg_path::stretch_polyline;
use super::stretch::Stretch;
use super::track::{Track, TrackPoint};
use super::zones::Corridor;
use crate::base::earth::{Vector, distance_km};
use crate::base::units::{LatLon, Level, MhzRange, ReferenceBandwidth};
use crate::coast::{CountryCode, EffectiveCoast};
use crate::law::resolution_902::HORIZON_PER_KHZ;
use crate::rules::Station;
use crate::rules::concern::CoastalParty;
use crate::rules::horizon::HorizonLevels;
use crate::scenario::Scenario;
use geo::Polygon;

/// The step at which the ship's way is sampled.
const RESOLUTION_KM: f64 = 1.0;
/// A request covers the sea within this distance of the ship's position or route.
pub const REQUESTED_WITHIN_KM: f64 = 20.0;

/// What one administration is asked to agree to, for a ship at one position or on a voyage.
#[derive(Clone, Debug, PartialEq)]
pub struct AgreementRequest {
    pub state: CountryCode,
    /// For each time that the ship is in range, the points at which it enters and leaves. The list is empty for a ship
    /// at one position.
    pub entries_and_exits: Vec<EntryAndExit>,
    /// The ship's way along each stretch that is in range. For a ship at one position, it is a line of one point.
    pub lines: Vec<Vec<LatLon>>,
    /// The frequencies on which the ship transmits while it is in range.
    pub carrier_ranges: Vec<MhzRange>,
    /// The ship's closest approach to the State's coast.
    pub closest_km: Option<f64>,
    pub horizon_levels: HighestHorizonLevels,
    /// The minimum distance. If the carriers lie in several bands, it is the greatest of theirs.
    pub limit_km: Option<f64>,
    /// The id of the message that says why the State is concerned.
    pub reason_id: Option<&'static str>,
}

/// The points at which a ship comes into a State's range and leaves it again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EntryAndExit {
    pub entry: TrackPoint,
    pub exit: TrackPoint,
}

/// The highest levels that a ship sends toward the horizon while it is in range. A level is `None` if it is unknown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HighestHorizonLevels {
    /// The total e.i.r.p.
    pub eirp: Option<Level>,
    /// The e.i.r.p. density, in dBW per MHz.
    pub density: Option<Level>,
}

impl AgreementRequest {
    fn new(state: CountryCode) -> Self {
        Self {
            state,
            entries_and_exits: Vec::new(),
            lines: Vec::new(),
            carrier_ranges: Vec::new(),
            closest_km: None,
            horizon_levels: HighestHorizonLevels::default(),
            limit_km: None,
            reason_id: None,
        }
    }

    /// The request for a ship at the scenario's position. An official distance replaces the measured one.
    pub fn for_position(state: CountryCode, station: &Station, coast: &EffectiveCoast) -> Self {
        let position = &station.scenario.position;
        let mut request = Self::new(state);
        request.add_line(station, position.coordinates.as_slice(), coast);
        if let Some(official) = position.official_distances.iter().find(|official| official.state == state) {
            request.closest_km = Some(official.distance_km);
        }
        request
    }

    /// The request for the stretches of a voyage that need, or may need, the State's agreement. In a plan, stretches on
    /// which the ship stays silent are left out.
    pub fn for_voyage(
        state: CountryCode,
        scenario: &Scenario,
        stretches: &[Stretch],
        track: &Track,
        coast: &EffectiveCoast,
    ) -> Self {
        let beam_scenarios: Vec<_> = scenario.beam_scenarios().collect();
        let is_in_request = |stretch: &Stretch| {
            let transmits = beam_scenarios.is_empty() || stretch.beam.is_some();
            transmits && stretch.status.states_to_ask().any(|to_ask| to_ask == state)
        };
        let mut request = Self::new(state);
        for run in stretches.chunk_by(|a, b| is_in_request(a) == is_in_request(b)) {
            if !is_in_request(&run[0]) {
                continue;
            }
            request.entries_and_exits.push(EntryAndExit { entry: run[0].start, exit: run[run.len() - 1].end });
            for stretch in run {
                let beam_scenario = stretch.beam.and_then(|beam| beam_scenarios.get(beam));
                let station = Station::new(beam_scenario.unwrap_or(scenario));
                request.add_line(&station, &stretch_polyline(stretch, track, RESOLUTION_KM), coast);
            }
        }
        request
    }

    /// The sea that the request covers. It is empty for a ship that has no coordinates.
    pub fn requested_area(&self) -> Vec<Polygon> {
        Corridor::new(&self.lines, REQUESTED_WITHIN_KM).polygons()
    }

    /// Extends the request to a station that transmits along a line. The line is empty if the ship has no coordinates.
    fn add_line(&mut self, station: &Station, line: &[LatLon], coast: &EffectiveCoast) {
        let samples = sample_line(line);
        self.update_from_coast(station, &samples, coast);
        self.carrier_ranges =
            MhzRange::merged([&self.carrier_ranges[..], &station.transmitter.carrier_ranges].concat());
        self.update_horizon_levels(station, &samples);
        if !line.is_empty() {
            self.lines.push(line.to_vec());
        }
    }

    /// Updates the closest approach, the minimum distance, and the reason why the State is concerned.
    fn update_from_coast(&mut self, station: &Station, samples: &[LatLon], coast: &EffectiveCoast) {
        let state_coast = coast.filter_shores(|label| label.states.contains(&self.state));
        let nearest = samples
            .iter()
            .filter_map(|sample| state_coast.nearest_shore_point(*sample, |_| true))
            .min_by(|a, b| a.distance_km.total_cmp(&b.distance_km));
        if let Some(nearest) = nearest {
            self.closest_km = Some(self.closest_km.unwrap_or(f64::INFINITY).min(nearest.distance_km));
        }

        let Some(strip) = station.areas.minimum_distance_strip() else { return };
        let Some(concern_table) = strip.concern_table() else { return };
        self.limit_km = Some(strip.limit_km.max(self.limit_km.unwrap_or_default()));
        if self.reason_id.is_none() {
            // The nearest shore gives the reason if it is concerned. Otherwise any other shore of the State does.
            let nearest_label = nearest.map(|nearest| nearest.label);
            let labels = nearest_label.into_iter().chain(state_coast.shores().map(|shore| &shore.label));
            self.reason_id = labels
                .flat_map(CoastalParty::for_shore)
                .filter(|party| party.state == self.state)
                .map(|party| concern_table.concern(party))
                .find(|concern| concern.is_concerned)
                .map(|concern| concern.reason);
        }
    }

    /// Raises the levels toward the horizon to those at the lowest elevation among the samples.
    fn update_horizon_levels(&mut self, station: &Station, samples: &[LatLon]) {
        let transmitter = &station.transmitter;
        let elevation_deg_at =
            |position| transmitter.look_angles(position).map(|look_angles| look_angles.elevation_deg);
        let lowest_elevation_deg = samples
            .iter()
            .map(|sample| elevation_deg_at(Some(*sample)))
            .reduce(|a, b| Ok(a?.min(b?)))
            .unwrap_or_else(|| elevation_deg_at(None));
        let levels = HorizonLevels::new(transmitter, lowest_elevation_deg);

        raise_level(&mut self.horizon_levels.eirp, &levels, ReferenceBandwidth::WholeCarrier);
        raise_level(&mut self.horizon_levels.density, &levels, ReferenceBandwidth::Khz(HORIZON_PER_KHZ));
    }
}

/// Raises `highest` to the level toward the horizon in a reference bandwidth, if that level is known.
fn raise_level(highest: &mut Option<Level>, levels: &HorizonLevels, bandwidth: ReferenceBandwidth) {
    let Ok(level_dbw) = levels.level(bandwidth) else { return };
    let dbw = match *highest {
        Some(so_far) => so_far.dbw.max(level_dbw),
        None => level_dbw,
    };
    *highest = Some(Level { dbw, bandwidth });
}

/// Returns positions along a line, about `RESOLUTION_KM` apart or less.
fn sample_line(line: &[LatLon]) -> Vec<LatLon> {
    let mut samples = Vec::from_iter(line.first().copied());
    for ends in line.windows(2) {
        let from = Vector::from(ends[0]);
        let to = Vector::from(ends[1]);
        let steps = (distance_km(ends[0], ends[1]) / RESOLUTION_KM).ceil();
        for step in 1..=steps as u32 {
            samples.push(LatLon::from(from + (to - from) * (f64::from(step) / steps)));
        }
    }
    samples
}
