//! Follows a track, and cuts it into stretches where the status changes.
//!
//! The status of a probe holds in a ball around it, so the next probe is made only where the track leaves that ball.
//! This is the idea of sphere tracing. The work grows with the length of track that lies near a limit, and hardly at
//! all with the number of fixes.
//!
//! A change of status is only known to lie between two places. The track between them gets the stricter status.

use super::agreement_dates::AgreementDates;
use super::levels::LevelTracker;
use super::measured_track::{MAX_STRETCHES, MeasuredLeg, MeasuredTrack, TrackLocation, too_tangled_error};
use super::probe::{ConcernedState, Probe, Prober};
use super::stretch::{Stretch, StretchLevels};
use crate::base::earth::Vector;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::time::Period;
use crate::base::units::MhzRange;
use crate::coast::{CountryCode, EffectiveCoast};
use crate::rules::Station;
use crate::rules::areas::CoastalStrip;

/// The least radius that a probe is taken to have. It is about the error of the shoreline itself.
const RESOLUTION_KM: f64 = 0.1;
const PROGRESS_STEPS_PER_PROBE: u32 = 50;
const PROGRESS_STEPS_PER_LEG: u32 = 1;

/// What a walk along a track finds for one station.
#[derive(Default)]
pub struct WalkResult {
    pub stretches: Vec<Stretch>,
    /// The States whose agreement is or may be needed, in the order in which the ship meets them.
    pub states_to_ask: Vec<StateToAsk>,
    /// The States whose territorial sea the track enters.
    pub territorial_seas: Vec<CountryCode>,
}

/// A State whose agreement is or may be needed somewhere along the track.
#[derive(Clone)]
pub struct StateToAsk {
    pub state: CountryCode,
    /// The frequencies on which the agreement would not be needed.
    pub free_sub_bands_mhz: Vec<MhzRange>,
}

/// Cuts a track into stretches for one station. Fails if there would be too many stretches.
pub async fn walk(
    station: &Station<'_>,
    measured_track: &MeasuredTrack<'_>,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<WalkResult, Error> {
    let point_count = measured_track.track.points.len();
    let dates = AgreementDates::new(station, &measured_track.track);
    let mut legs = measured_track.legs();
    let Some(mut leg) = legs.next() else { return Ok(WalkResult::default()) };
    let mut walker = Walker::new(station, coast, &dates, &leg);
    let mut ship = walker.centre;
    loop {
        // A leg is walked in parts, which end where an agreement starts or ends.
        let mut start_fraction = 0.0;
        for end_fraction in dates.change_fractions(&leg.path).into_iter().chain([1.0]) {
            let when = dates.period_on_leg(&leg.path, (start_fraction + end_fraction) / 2.0);
            let end = leg.path.position_at(end_fraction).into();
            let mut part = LegPart { leg: &leg, start_fraction, end_fraction, start: ship, end, when };

            walker.probe_if_agreements_changed(&part);
            while let Some(fraction) = walker.next_probe_fraction(&part) {
                walker.advance(&mut part, fraction);
                progress.step(PROGRESS_STEPS_PER_PROBE, leg.next_point_index, point_count).await;
            }
            walker.level_tracker.add_leg_part(&leg, part.start_fraction, end_fraction, end);
            start_fraction = end_fraction;
            ship = end;
        }
        if walker.stretches.len() > MAX_STRETCHES {
            return Err(too_tangled_error());
        }
        progress.step(PROGRESS_STEPS_PER_LEG, leg.next_point_index, point_count).await;
        let Some(next_leg) = legs.next() else { break };
        leg = next_leg;
    }
    Ok(walker.finish(&leg))
}

/// A part of a leg along which no agreement starts or ends. Its start moves forward as the ship does.
struct LegPart<'a> {
    leg: &'a MeasuredLeg,
    start_fraction: f64,
    end_fraction: f64,
    start: Vector,
    end: Vector,
    /// The period that is compared with the dates of agreements along this part.
    when: Option<Period>,
}

/// The state of a walk that is under way.
struct Walker<'a> {
    station: &'a Station<'a>,
    dates: &'a AgreementDates,
    prober: Prober<'a>,
    level_tracker: LevelTracker<'a>,
    /// The stretches so far. The last one is the current stretch, which has no end yet.
    stretches: Vec<Stretch>,
    /// The levels of the current stretch, so far.
    levels: Option<StretchLevels>,
    /// The valid radius of the current stretch's sample. The probe with the widest radius gives the sample.
    sample_radius_km: f64,
    concerned_states: Vec<ConcernedState>,
    territorial_seas: Vec<CountryCode>,
    last_probe: Probe,
    /// The position of the last probe, which is the centre of its ball.
    centre: Vector,
    /// The status of the last probe surely holds up to this location.
    sure_until: TrackLocation,
}

impl<'a> Walker<'a> {
    /// Starts a walk with a probe at the start of the first leg.
    fn new(
        station: &'a Station<'a>,
        coast: &'a EffectiveCoast,
        dates: &'a AgreementDates,
        first_leg: &MeasuredLeg,
    ) -> Self {
        let first_part_end = dates.change_fractions(&first_leg.path).first().copied().unwrap_or(1.0);
        let when = dates.period_on_leg(&first_leg.path, first_part_end / 2.0);
        let prober = Prober::new(station, coast);
        let start = first_leg.location_at(0.0);
        let first_probe = prober.probe(start.point.position(), when);
        let mut walker = Self {
            station,
            dates,
            prober,
            level_tracker: LevelTracker::new(station),
            stretches: Vec::new(),
            levels: None,
            sample_radius_km: 0.0,
            concerned_states: Vec::new(),
            territorial_seas: Vec::new(),
            last_probe: first_probe.clone(),
            centre: first_probe.position.into(),
            sure_until: start,
        };
        walker.record(first_probe, start);
        walker
    }

    /// Whether the agreements that hold at this time may differ from those that held at the last probe.
    fn have_agreements_changed(&self, when: Option<Period>) -> bool {
        self.dates.changes_before(when) != self.dates.changes_before(self.last_probe.when)
    }

    /// Makes a probe at the start of a part, if the last probe no longer holds at the part's time.
    fn probe_if_agreements_changed(&mut self, part: &LegPart) {
        if self.have_agreements_changed(part.when) {
            let start = part.leg.location_at(part.start_fraction);
            self.sure_until = start;
            self.probe_at(start, part.when);
        }
    }

    /// The fraction of the leg at which the next probe is due. Returns `None` if the last probe covers the whole part.
    fn next_probe_fraction(&self, part: &LegPart) -> Option<f64> {
        let radius_km = self.last_probe.valid_radius_km.max(RESOLUTION_KM);
        let leg_km = part.leg.path.length_km;
        let centre_to_start_km = (part.start - self.centre).length();
        let centre_to_end_km = (part.end - self.centre).length();
        let part_km = (part.end_fraction - part.start_fraction) * leg_km;
        // By the triangle inequality, no point of the part is farther from the centre than this.
        let farthest_km = (centre_to_start_km + centre_to_end_km + part_km) / 2.0;
        if part.start_fraction >= part.end_fraction || leg_km == 0.0 || farthest_km <= radius_km {
            return None;
        }
        let step_km = (radius_km - centre_to_start_km).max(RESOLUTION_KM);
        Some((part.start_fraction + step_km / leg_km).min(part.end_fraction))
    }

    /// Moves the ship to a fraction of the leg, and makes a probe there. The part then starts at that fraction.
    fn advance(&mut self, part: &mut LegPart, fraction: f64) {
        let leg = part.leg;
        if self.last_probe.valid_radius_km >= RESOLUTION_KM {
            // Any change lies in the last RESOLUTION_KM of the step, which the ball may not reach.
            let sure_fraction = (fraction - RESOLUTION_KM / leg.path.length_km).max(part.start_fraction);
            self.sure_until = leg.location_at(sure_fraction);
        }
        let location = leg.location_at(fraction);
        self.level_tracker.add_leg_part(leg, part.start_fraction, fraction, location.point.position().into());
        self.probe_at(location, part.when);
        part.start_fraction = fraction;
        part.start = self.centre;
    }

    /// Ends the walk with a probe at the end of the last leg.
    fn finish(mut self, last_leg: &MeasuredLeg) -> WalkResult {
        let end = last_leg.location_at(1.0);
        let when = self.dates.period_on_leg(&last_leg.path, 1.0);
        if self.have_agreements_changed(when) {
            self.sure_until = end;
        }
        self.probe_at(end, when);
        self.update_levels();
        self.end_stretch(end);

        let concern_table = self.station.areas.minimum_distance_strip().and_then(CoastalStrip::concern_table);
        let mut states_to_ask = Vec::new();
        for ConcernedState { state, sub_bands } in self.concerned_states {
            let free_sub_bands_mhz =
                concern_table.map(|table| table.frequencies_outside(sub_bands)).unwrap_or_default();
            states_to_ask.push(StateToAsk { state, free_sub_bands_mhz });
        }
        WalkResult { stretches: self.stretches, states_to_ask, territorial_seas: self.territorial_seas }
    }

    fn probe_at(&mut self, location: TrackLocation, when: Option<Period>) {
        let probe = self.prober.probe(location.point.position(), when);
        self.record(probe, location);
    }

    /// Adds the probe that was made at a location. If its status is new, a stretch starts there or a little earlier.
    fn record(&mut self, probe: Probe, location: TrackLocation) {
        self.update_levels();
        self.level_tracker.add_point(probe.position.into(), location.km);
        self.record_states(&probe);

        if let Some(stretch) = self.stretches.last_mut()
            && stretch.status == probe.status
        {
            if probe.valid_radius_km > self.sample_radius_km {
                stretch.sample = probe.position;
                stretch.sample_when = probe.when;
                self.sample_radius_km = probe.valid_radius_km;
            }
        } else {
            let start = if probe.status.is_stricter_than(&self.last_probe.status) { self.sure_until } else { location };
            self.end_stretch(start);
            self.start_stretch(start, &probe);
        }

        self.centre = probe.position.into();
        self.sure_until = location;
        self.last_probe = probe;
    }

    /// Adds the States that a probe names to those of the whole walk.
    fn record_states(&mut self, probe: &Probe) {
        for state in &probe.territorial_seas {
            if !self.territorial_seas.contains(state) {
                self.territorial_seas.push(*state);
            }
        }
        for concerned in &probe.concerned_states {
            match self.concerned_states.iter_mut().find(|known| known.state == concerned.state) {
                Some(known) => known.sub_bands = known.sub_bands.union(concerned.sub_bands),
                None => self.concerned_states.push(*concerned),
            }
        }
    }

    /// Lowers the levels of the current stretch to those that were found since the last probe.
    fn update_levels(&mut self) {
        let Some(stretch) = self.stretches.last_mut() else { return };
        stretch.add_local_limits(&self.last_probe.local_limits);
        let since_last_probe = self.level_tracker.take_levels(&self.last_probe.local_limits);
        self.levels = match self.levels {
            Some(so_far) => Some(so_far.least(since_last_probe)),
            None => Some(since_last_probe),
        };
    }

    fn start_stretch(&mut self, start: TrackLocation, probe: &Probe) {
        self.stretches.push(Stretch {
            from_km: start.km,
            to_km: start.km,
            start: start.point,
            end: start.point,
            status: probe.status.clone(),
            beam: None,
            max_power_dbw: None,
            headroom_db: None,
            margin_db: None,
            min_elevation_deg: None,
            lowest_at_km: None,
            beam_index: 0,
            sample: probe.position,
            sample_when: probe.when,
            local_limits: Vec::new(),
            inner_points: start.next_point_index..start.next_point_index,
        });
        self.sample_radius_km = probe.valid_radius_km;
    }

    /// Gives the current stretch, if there is one, its levels and its end.
    fn end_stretch(&mut self, end: TrackLocation) {
        let Some(stretch) = self.stretches.last_mut() else { return };
        if let Some(levels) = self.levels.take() {
            stretch.set_levels(levels);
        }
        stretch.end_at(end.km, end.point, end.next_point_index);
    }
}
