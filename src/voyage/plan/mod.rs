//! A voyage on the best of several beams.

mod choice;
mod sections;

use super::administration::lacks_only_agreement_of;
use super::leg_path::leg_paths;
use super::levels::LevelTracker;
use super::measured_track::{MeasuredLeg, MeasuredTrack};
use super::other_readings;
use super::stretch::Stretch;
use super::track::{Track, TrackPoint};
use super::voyage_data::VoyageData;
use super::walk::{WalkResult, walk};
use crate::base::doubt::Doubt;
use crate::base::earth::Vector;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::time::Period;
use crate::coast::{Coast, CountryCode};
use crate::rules::{Station, TrackEvidence, Verdict};
use crate::scenario::{CarrierWidth, Scenario};
use choice::{BeamOption, Segment, choose};
use sections::{Section, sections};

const STEPS_PER_OFFER: u32 = 3;

/// The coast already holds the scenario's official lines.
pub async fn plan(scenario: &Scenario, track: &Track, coast: &Coast, progress: &Progress) -> Result<VoyageData, Error> {
    let mut track_doubts = track.checked_doubts()?;
    let scenarios: Vec<_> = scenario.on_each_beam().collect();
    let without_doubts = TrackEvidence { doubts: &[], digest: track.digest() };
    let stations: Vec<_> = scenarios.iter().map(|scenario| Station::under_way(scenario, without_doubts)).collect();
    let route = MeasuredTrack::measure(track, progress).await?;
    let mut walks = Vec::new();
    let mut of_other_readings: Vec<Doubt> = Vec::new();
    for station in &stations {
        let walked = walk(station, &route, coast, progress).await?;
        for doubt in other_readings::find_doubts(station, &route.track, &walked, coast, progress).await? {
            if !of_other_readings.contains(&doubt) {
                of_other_readings.push(doubt);
            }
        }
        walks.push(walked);
    }
    track_doubts.extend(of_other_readings);
    let last = walks.first().and_then(|walked| walked.stretches.last());
    let last = last.ok_or_else(|| Error::at("beams", t!("problem-no-beams")))?;

    let sections = sections(&walks, &route);
    let mut segments = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        let (end_km, end) =
            sections.get(index + 1).map_or((last.to_km, last.end), |next| (next.start.km, next.start.point));
        segments.push(segment(section, end_km, end, &stations));
        progress.step(STEPS_PER_OFFER * stations.len() as u32, index, sections.len()).await;
    }
    let mut stretches = joined(&sections, &segments, &choose(&segments, stations.len()));
    if let Some(stretch) = stretches.last_mut() {
        stretch.end_at(last.to_km, last.end, last.inner_points.end);
    }
    for stretch in &mut stretches {
        complete(stretch, &route.track, &stations[stretch.station]);
    }

    let with_doubts = TrackEvidence { doubts: &track_doubts, ..without_doubts };
    let station = Station::under_way(&scenarios[most_assuming_beam(&stretches, &scenarios)], with_doubts);
    let mut passage = VoyageData::of(&station, &route, gathered(stretches, &walks));
    for administration in &mut passage.administrations {
        administration.frees_km = freed_km(administration.state, &segments);
    }
    if passage.verdict >= Verdict::Conditional {
        passage.assumptions.push(msg!("doubt-beams-only"));
    }
    let is_unbounded = |stretch: &Stretch| stretch.beam.is_some_and(|beam| scenario.beams[beam].area.is_none());
    passage.assumptions.extend(passage.stretches.iter().any(is_unbounded).then(|| msg!("doubt-no-footprint")));
    Ok(passage)
}

/// The beam whose assumptions stand for the plan's. Beams differ only in whether a flat spectrum is assumed.
fn most_assuming_beam(stretches: &[Stretch], scenarios: &[Scenario]) -> usize {
    let used = || stretches.iter().filter_map(|stretch| stretch.beam);
    let flat = used().find(|beam| matches!(scenarios[*beam].carrier.width, CarrierWidth::Flat { .. }));
    flat.or(used().next()).unwrap_or_default()
}

/// What each beam gives along a section. A section is short, so its levels are taken at its two ends.
fn segment<'a>(section: &Section<'a>, end_km: f64, end: TrackPoint, stations: &[Station]) -> Segment<'a> {
    let [start, end] = [section.start.point, end].map(|point| Vector::from(point.position()));
    let mut offers = Vec::new();
    for (stretch, station) in section.stretches.iter().zip(stations) {
        let mut tracker = LevelTracker::new(station);
        tracker.add_point(start, section.start.km);
        tracker.add_point(end, end_km);
        let levels = tracker.take_levels(&stretch.local_limits);
        offers.push(BeamOption {
            status: &stretch.status,
            margin_db: levels.margin_db,
            elevation_deg: levels.elevation_deg,
        });
    }
    Segment { length_km: end_km - section.start.km, offers }
}

/// Makes one stretch of each run of sections with the same beam and status. The last is left without its end.
fn joined(sections: &[Section], segments: &[Segment], chosen_beams: &[usize]) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    for ((section, segment), &chosen) in sections.iter().zip(segments).zip(chosen_beams) {
        let mut station = chosen;
        if segment.is_silent() {
            // The beam that comes nearest to passing says why the ship must stay silent.
            let fault_count = |beam: &usize| section.stretches[*beam].status.faults.len();
            station = (0..section.stretches.len()).min_by_key(fault_count).unwrap_or(chosen);
        }
        let source = section.stretches[station];
        let beam = (source.status.verdict != Verdict::NonCompliant).then_some(station);
        let start = section.start;
        if let Some(before) = stretches.last_mut() {
            if before.station == station && before.status == source.status {
                if !before.local_limits.ends_with(&source.local_limits) {
                    before.local_limits.extend(&source.local_limits);
                }
                continue;
            }
            before.end_at(start.km, start.point, start.next_point_index);
        }
        let inner_points = start.next_point_index..start.next_point_index;
        stretches.push(Stretch {
            from_km: start.km,
            start: start.point,
            inner_points,
            beam,
            station,
            ..source.clone()
        });
    }
    stretches
}

/// A stretch of the plan is only a part of its beam's, so its sample and its levels are its own.
fn complete(stretch: &mut Stretch, track: &Track, station: &Station) {
    let mut tracker = LevelTracker::new(station);
    tracker.add_point(stretch.start.position().into(), stretch.from_km);
    let middle_km = (stretch.from_km + stretch.to_km) / 2.0;
    let mut middle = stretch.start;
    let mut from_km = stretch.from_km;
    for (offset, path) in leg_paths(stretch, track).enumerate() {
        let stage = MeasuredLeg { path, from_km, next_point_index: stretch.inner_points.start + offset };
        if (from_km..stage.km_at(1.0)).contains(&middle_km) {
            middle = stage.path.point((middle_km - from_km) / stage.path.length_km);
        }
        tracker.add_leg_part(&stage, 0.0, 1.0, stage.path.to.position().into());
        from_km = stage.km_at(1.0);
    }
    stretch.sample = middle.position();
    stretch.sample_when = stretch.sample_when.map(|when| middle.time.map_or(when, Period::instant));
    stretch.set_levels(tracker.take_levels(&stretch.local_limits));
    if stretch.beam.is_none() {
        stretch.max_power_dbw = None;
    }
}

/// How much of the track one State's agreement would make compliant, on a beam that the plan would then take.
fn freed_km(state: CountryCode, segments: &[Segment]) -> f64 {
    let mut km = 0.0;
    for segment in segments {
        let best = segment.best();
        let is_freed = |offer: &BeamOption| {
            lacks_only_agreement_of(state, offer.status) && (best.falls_short || !offer.status.below_minimum)
        };
        if best.verdict.0 != Verdict::Compliant && segment.offers.iter().any(is_freed) {
            km += segment.length_km;
        }
    }
    km
}

fn gathered(stretches: Vec<Stretch>, walks: &[WalkResult]) -> WalkResult {
    let mut gathered = WalkResult::default();
    for stretch in &stretches {
        let walked = &walks[stretch.beam.unwrap_or_default()];
        let states = stretch
            .status
            .agreements_needed
            .iter()
            .chain(&stretch.status.check_chart)
            .filter(|_| stretch.beam.is_some());
        for own in states.filter_map(|state| walked.to_settle.iter().find(|(own, _)| own == state)) {
            if gathered.to_settle.iter().all(|(known, _)| *known != own.0) {
                gathered.to_settle.push(own.clone());
            }
        }
    }
    WalkResult { stretches, inshore: walks[0].inshore.clone(), ..gathered }
}
