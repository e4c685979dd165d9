//! Follows a track and cuts it where the status changes.
//!
//! Each probe vouches for a ball around it, so the next is made only where the track leaves that ball. The work
//! grows with the track's length near thresholds, and hardly with its number of fixes.
//!
//! A change of status is known to lie between two places. The stricter status gets the part of the track between them.

use super::agreement_dates::AgreementDates;
use super::levels::LevelTracker;
use super::measured_track::{MAX_STRETCHES, MeasuredLeg, MeasuredTrack, TrackLocation, too_tangled_error};
use super::probe::{Probe, Prober};
use super::stretch::{Stretch, StretchLevels};
use crate::base::earth::Vector;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::time::Period;
use crate::base::units::MhzRange;
use crate::coast::{Coast, CountryCode};
use crate::rules::Station;
use crate::rules::areas::CoastalStrip;
use crate::rules::concern::SubBands;

/// The least that a probe vouches for. It is about the error of the shoreline itself.
const RESOLUTION_KM: f64 = 0.1;
const STEPS_PER_PROBE: u32 = 50;
const STEPS_PER_LEG: u32 = 1;

#[derive(Default)]
pub struct WalkResult {
    pub stretches: Vec<Stretch>,
    /// Each State whose agreement is or may be needed, with the frequencies on which it would not be.
    pub to_settle: Vec<(CountryCode, Vec<MhzRange>)>,
    /// The States whose territorial sea the track enters.
    pub inshore: Vec<CountryCode>,
}

struct Walker<'a> {
    prober: Prober<'a>,
    tracker: LevelTracker<'a>,
    /// Of the last stretch, so far.
    levels: Option<StretchLevels>,
    walked: WalkResult,
    /// The sub-bands in which each State is concerned.
    concerned: Vec<(CountryCode, SubBands)>,
    /// The last probe, and where it was.
    last: Probe,
    centre: Vector,
    /// The status of the last probe surely holds up to here.
    sure_until: TrackLocation,
    /// The widest valid radius in the last stretch, which its sample has.
    sample_radius_km: f64,
}

pub async fn walk(
    station: &Station<'_>,
    route: &MeasuredTrack<'_>,
    coast: &Coast,
    progress: &Progress,
) -> Result<WalkResult, Error> {
    let points = &route.track.points;
    let calendar = AgreementDates::new(station, &route.track);
    let mut stages = route.legs();
    let Some(mut stage) = stages.next() else { return Ok(WalkResult::default()) };
    let first_part_end = calendar.change_fractions(&stage.path).first().copied().unwrap_or(1.0);
    let mut walker = Walker::new(station, coast, &stage, calendar.period_on_leg(&stage.path, first_part_end / 2.0));
    let mut from = walker.centre;
    loop {
        let mut start = 0.0;
        for end in calendar.change_fractions(&stage.path).into_iter().chain([1.0]) {
            let when = calendar.period_on_leg(&stage.path, (start + end) / 2.0);
            if calendar.changes_before(when) != calendar.changes_before(walker.last.when) {
                let mark = stage.location_at(start);
                walker.sure_until = mark;
                walker.probe_at(mark, when);
            }
            let to = stage.path.position(end).into();
            while let Some((fraction, position)) = walker.advance(&stage, [start, end], [from, to], when) {
                (start, from) = (fraction, position);
                progress.step(STEPS_PER_PROBE, stage.next_point_index, points.len()).await;
            }
            walker.tracker.add_leg_part(&stage, start, end, to);
            (start, from) = (end, to);
        }
        if walker.walked.stretches.len() > MAX_STRETCHES {
            return Err(too_tangled_error());
        }
        progress.step(STEPS_PER_LEG, stage.next_point_index, points.len()).await;
        let Some(next) = stages.next() else { break };
        stage = next;
    }
    let (end, when) = (stage.location_at(1.0), calendar.period_on_leg(&stage.path, 1.0));
    if calendar.changes_before(when) != calendar.changes_before(walker.last.when) {
        walker.sure_until = end;
    }
    walker.probe_at(end, when);
    walker.take_levels();
    walker.close(end);
    let table = station.areas.minimum_distance().and_then(CoastalStrip::concern_table);
    let free = |(state, bands): (CountryCode, SubBands)| {
        (state, table.map(|table| table.frequencies_outside(bands)).unwrap_or_default())
    };
    Ok(WalkResult { to_settle: walker.concerned.into_iter().map(free).collect(), ..walker.walked })
}

impl<'a> Walker<'a> {
    fn new(station: &'a Station<'a>, coast: &'a Coast, stage: &MeasuredLeg, when: Option<Period>) -> Self {
        let prober = Prober::new(station, coast);
        let start = stage.location_at(0.0);
        let first = prober.probe(start.point.position(), when);
        let centre = first.position.into();
        let mut walker = Self {
            prober,
            tracker: LevelTracker::new(station),
            levels: None,
            walked: WalkResult::default(),
            concerned: Vec::new(),
            last: first.clone(),
            centre,
            sure_until: start,
            sample_radius_km: 0.0,
        };
        walker.record(first, start);
        walker
    }

    /// Makes the next probe between two fractions of a leg, and returns where. `None` if the rest needs none.
    fn advance(
        &mut self,
        stage: &MeasuredLeg,
        [start, end]: [f64; 2],
        [from, to]: [Vector; 2],
        when: Option<Period>,
    ) -> Option<(f64, Vector)> {
        let (radius_km, leg_km) = (self.last.valid_radius_km.max(RESOLUTION_KM), stage.path.length_km);
        let [from_km, to_km] = [from, to].map(|point| (point - self.centre).length());
        // No point of a line is farther from the centre than this.
        let farthest_km = (from_km + to_km + (end - start) * leg_km) / 2.0;
        if start >= end || leg_km == 0.0 || farthest_km <= radius_km {
            return None;
        }
        let next = (start + (radius_km - from_km).max(RESOLUTION_KM) / leg_km).min(end);
        if self.last.valid_radius_km >= RESOLUTION_KM {
            // Whatever changes does so in the last RESOLUTION_KM of the step, where the ball may not reach.
            self.sure_until = stage.location_at((next - RESOLUTION_KM / leg_km).max(start));
        }
        let mark = stage.location_at(next);
        self.tracker.add_leg_part(stage, start, next, mark.point.position().into());
        self.probe_at(mark, when);
        Some((next, self.centre))
    }

    fn probe_at(&mut self, mark: TrackLocation, when: Option<Period>) {
        self.record(self.prober.probe(mark.point.position(), when), mark);
    }

    /// Takes in the probe that was made at a mark. If its status is new, a stretch starts there or a little earlier.
    fn record(&mut self, probe: Probe, mark: TrackLocation) {
        self.take_levels();
        self.tracker.add_point(probe.position.into(), mark.km);
        for state in &probe.inshore {
            if !self.walked.inshore.contains(state) {
                self.walked.inshore.push(*state);
            }
        }
        for &(state, sub_bands) in &probe.to_settle {
            match self.concerned.iter_mut().find(|(known, _)| *known == state) {
                Some((_, all)) => *all = all.union(sub_bands),
                None => self.concerned.push((state, sub_bands)),
            }
        }
        match self.walked.stretches.last_mut().filter(|stretch| stretch.status == probe.status) {
            Some(_) if probe.valid_radius_km <= self.sample_radius_km => {}
            Some(stretch) => {
                (stretch.sample, stretch.sample_when, self.sample_radius_km) =
                    (probe.position, probe.when, probe.valid_radius_km)
            }
            None => {
                let start = if probe.status.is_stricter_than(&self.last.status) { self.sure_until } else { mark };
                self.close(start);
                self.walked.stretches.push(Stretch {
                    from_km: start.km,
                    to_km: start.km,
                    start: start.point,
                    end: start.point,
                    status: probe.status.clone(),
                    sample: probe.position,
                    beam: None,
                    local_limits: Vec::new(),
                    station: 0,
                    max_power_dbw: None,
                    headroom_db: None,
                    margin_db: None,
                    min_elevation_deg: None,
                    lowest_at_km: None,
                    sample_when: probe.when,
                    inner_points: start.next_point_index..start.next_point_index,
                });
                self.sample_radius_km = probe.valid_radius_km;
            }
        }
        self.centre = probe.position.into();
        self.sure_until = mark;
        self.last = probe;
    }

    /// Lowers the present stretch's levels to those that hold since the last probe.
    fn take_levels(&mut self) {
        let Some(stretch) = self.walked.stretches.last_mut() else { return };
        stretch.add_local_limits(&self.last.local_limits);
        let levels = self.tracker.take_levels(&self.last.local_limits);
        self.levels = Some(self.levels.map_or(levels, |so_far| so_far.least(levels)));
    }

    fn close(&mut self, end: TrackLocation) {
        if let Some(stretch) = self.walked.stretches.last_mut() {
            if let Some(levels) = self.levels.take() {
                stretch.set_levels(levels);
            }
            stretch.end_at(end.km, end.point, end.next_point_index);
        }
    }
}
