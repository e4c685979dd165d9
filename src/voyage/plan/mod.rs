//! Plans a voyage on the best of several beams.
//!
//! The track is walked once for each beam. It is then cut into sections, in which no beam's status changes, and a beam
//! is chosen for each section. Neighbouring sections with the same beam and status become one stretch of the plan.

mod choice;
mod sections;

use super::administration::lacks_only_agreement_of;
use super::leg_path::leg_paths;
use super::levels::LevelTracker;
use super::measured_track::{MeasuredLeg, MeasuredTrack, TrackLocation};
use super::other_readings;
use super::stretch::Stretch;
use super::track::Track;
use super::voyage_data::VoyageData;
use super::walk::{StateToAsk, WalkResult, walk};
use crate::base::doubt::Doubt;
use crate::base::earth::Vector;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::base::time::Period;
use crate::coast::{CountryCode, EffectiveCoast};
use crate::rules::{Station, TrackEvidence, Verdict};
use crate::scenario::{CarrierWidth, Scenario};
use choice::{BeamOption, Segment, choose_beams};
use sections::{Section, cut_into_sections};

const PROGRESS_STEPS_PER_BEAM_OPTION: u32 = 3;

/// Assesses a track with the best of the scenario's beams on each stretch.
pub async fn plan(
    scenario: &Scenario,
    track: &Track,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<VoyageData, Error> {
    let mut track_doubts = track.validate_and_list_doubts()?;
    let beam_scenarios: Vec<_> = scenario.beam_scenarios().collect();
    // Doubts would hide how the other readings of the track differ, so the walks are made without them.
    let without_doubts = TrackEvidence { doubts: &[], digest: track.digest() };
    let stations: Vec<_> = beam_scenarios.iter().map(|on_beam| Station::on_voyage(on_beam, without_doubts)).collect();
    let measured_track = MeasuredTrack::measure(track, progress).await?;

    let BeamWalks { walks, reading_doubts } = walk_each_beam(&stations, &measured_track, coast, progress).await?;
    track_doubts.extend(reading_doubts);
    let Some(track_end) = walks.first().and_then(end_of_walk) else {
        return Err(Error::in_field("beams", t!("problem-no-beams")));
    };

    let sections = cut_into_sections(&walks, &measured_track);
    let mut segments = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        let end = sections.get(index + 1).map_or(track_end, |next| next.start);
        segments.push(compare_beams(section, end, &stations));
        progress.step(PROGRESS_STEPS_PER_BEAM_OPTION * stations.len() as u32, index, sections.len()).await;
    }
    let chosen_beams = choose_beams(&segments, stations.len());
    let mut stretches = join_sections(&sections, &segments, &chosen_beams, track_end);
    for stretch in &mut stretches {
        recompute_sample_and_levels(stretch, &measured_track.track, &stations[stretch.beam_index]);
    }

    let with_doubts = TrackEvidence { doubts: &track_doubts, ..without_doubts };
    let station = Station::on_voyage(&beam_scenarios[beam_for_assumptions(&stretches, &beam_scenarios)], with_doubts);
    let mut voyage = VoyageData::from_walk(&station, &measured_track, combine_walks(stretches, &walks));
    for administration in &mut voyage.administrations {
        administration.frees_km = freed_km(administration.state, &segments);
    }
    add_plan_assumptions(&mut voyage, scenario);
    Ok(voyage)
}

/// The results of walking one track on every beam.
struct BeamWalks {
    /// One walk for each beam.
    walks: Vec<WalkResult>,
    /// The doubts that other readings of the track raise on any beam, each once.
    reading_doubts: Vec<Doubt>,
}

async fn walk_each_beam(
    stations: &[Station<'_>],
    measured_track: &MeasuredTrack<'_>,
    coast: &EffectiveCoast,
    progress: &Progress,
) -> Result<BeamWalks, Error> {
    let mut walks = Vec::new();
    let mut reading_doubts = Vec::new();
    for station in stations {
        let walk_result = walk(station, measured_track, coast, progress).await?;
        for doubt in other_readings::find_doubts(station, &measured_track.track, &walk_result, coast, progress).await? {
            if !reading_doubts.contains(&doubt) {
                reading_doubts.push(doubt);
            }
        }
        walks.push(walk_result);
    }
    Ok(BeamWalks { walks, reading_doubts })
}

fn end_of_walk(walk_result: &WalkResult) -> Option<TrackLocation> {
    let last = walk_result.stretches.last()?;
    Some(TrackLocation { km: last.to_km, point: last.end, next_point_index: last.inner_points.end })
}

/// Works out what each beam gives along a section. A section is short, so its levels are sampled only at its two ends.
fn compare_beams<'a>(section: &Section<'a>, end: TrackLocation, stations: &[Station]) -> Segment<'a> {
    let start_position = Vector::from(section.start.point.position());
    let end_position = Vector::from(end.point.position());
    let mut options = Vec::new();
    for (stretch, station) in section.stretches.iter().zip(stations) {
        let mut level_tracker = LevelTracker::new(station);
        level_tracker.add_point(start_position, section.start.km);
        level_tracker.add_point(end_position, end.km);
        let levels = level_tracker.take_levels(&stretch.local_limits);
        options.push(BeamOption {
            status: &stretch.status,
            margin_db: levels.margin_db,
            elevation_deg: levels.elevation_deg,
        });
    }
    Segment { length_km: end.km - section.start.km, options }
}

/// Makes one stretch from each run of sections that have the same beam and status.
fn join_sections(
    sections: &[Section],
    segments: &[Segment],
    chosen_beams: &[usize],
    track_end: TrackLocation,
) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    for ((section, segment), &chosen_beam) in sections.iter().zip(segments).zip(chosen_beams) {
        // Where the ship must stay silent, the beam that comes nearest to passing explains why.
        let beam =
            if segment.is_silent() { section.beam_with_fewest_faults().unwrap_or(chosen_beam) } else { chosen_beam };
        let beam_stretch = section.stretches[beam];
        let start = section.start;
        if let Some(previous) = stretches.last_mut() {
            if previous.beam_index == beam && previous.status == beam_stretch.status {
                previous.add_local_limits(&beam_stretch.local_limits);
                continue;
            }
            previous.end_at(start.km, start.point, start.next_point_index);
        }
        let must_stay_silent = beam_stretch.status.verdict == Verdict::NonCompliant;
        stretches.push(Stretch {
            from_km: start.km,
            start: start.point,
            inner_points: start.next_point_index..start.next_point_index,
            beam: if must_stay_silent { None } else { Some(beam) },
            beam_index: beam,
            ..beam_stretch.clone()
        });
    }
    if let Some(last) = stretches.last_mut() {
        last.end_at(track_end.km, track_end.point, track_end.next_point_index);
    }
    stretches
}

/// Gives a stretch of the plan its own sample and levels, because it may be only a part of the stretch that it was
/// copied from. The new sample is its middle.
fn recompute_sample_and_levels(stretch: &mut Stretch, track: &Track, station: &Station) {
    let mut level_tracker = LevelTracker::new(station);
    level_tracker.add_point(stretch.start.position().into(), stretch.from_km);
    let middle_km = (stretch.from_km + stretch.to_km) / 2.0;
    let mut middle = stretch.start;
    let mut from_km = stretch.from_km;
    for (offset, path) in leg_paths(stretch, track).enumerate() {
        let leg = MeasuredLeg { path, from_km, next_point_index: stretch.inner_points.start + offset };
        let to_km = leg.km_at(1.0);
        if (from_km..to_km).contains(&middle_km) {
            middle = leg.path.point_at((middle_km - from_km) / leg.path.length_km);
        }
        level_tracker.add_leg_part(&leg, 0.0, 1.0, leg.path.to.position().into());
        from_km = to_km;
    }

    stretch.sample = middle.position();
    // A time that was unknown stays unknown, because the track's dates may be doubtful.
    if stretch.sample_when.is_some()
        && let Some(time) = middle.time
    {
        stretch.sample_when = Some(Period::from_instant(time));
    }
    stretch.set_levels(level_tracker.take_levels(&stretch.local_limits));
    if stretch.beam.is_none() {
        stretch.max_power_dbw = None;
    }
}

/// The beam whose assumptions stand for those of the whole plan. Beams differ only in whether a flat spectrum is
/// assumed, so a beam that assumes one is preferred.
fn beam_for_assumptions(stretches: &[Stretch], beam_scenarios: &[Scenario]) -> usize {
    let used_beams: Vec<_> = stretches.iter().filter_map(|stretch| stretch.beam).collect();
    for &beam in &used_beams {
        if matches!(beam_scenarios[beam].carrier.width, CarrierWidth::Flat { .. }) {
            return beam;
        }
    }
    used_beams.first().copied().unwrap_or(0)
}

/// Makes one walk from the plan's stretches. It lists a State only if the beam in use needs or may need its agreement.
fn combine_walks(stretches: Vec<Stretch>, walks: &[WalkResult]) -> WalkResult {
    let mut states_to_ask: Vec<StateToAsk> = Vec::new();
    for stretch in &stretches {
        let Some(beam) = stretch.beam else { continue };
        for state in stretch.status.states_to_ask() {
            let is_listed = states_to_ask.iter().any(|listed| listed.state == state);
            if !is_listed && let Some(to_ask) = walks[beam].states_to_ask.iter().find(|to_ask| to_ask.state == state) {
                states_to_ask.push(to_ask.clone());
            }
        }
    }
    WalkResult { stretches, states_to_ask, territorial_seas: walks[0].territorial_seas.clone() }
}

/// The length of track that one State's agreement would make compliant, on a beam that the plan would then choose.
fn freed_km(state: CountryCode, segments: &[Segment]) -> f64 {
    let mut km = 0.0;
    for segment in segments {
        let best = segment.best_rank();
        if best.verdict.0 == Verdict::Compliant {
            continue;
        }
        let is_freed = segment.options.iter().any(|option| {
            let would_be_chosen = best.falls_short || !option.status.below_minimum;
            would_be_chosen && lacks_only_agreement_of(state, option.status)
        });
        if is_freed {
            km += segment.length_km;
        }
    }
    km
}

/// Adds the assumptions that a plan makes, beyond those of a voyage on one carrier.
fn add_plan_assumptions(voyage: &mut VoyageData, scenario: &Scenario) {
    if voyage.verdict >= Verdict::Conditional {
        voyage.assumptions.push(msg!("doubt-beams-only"));
    }
    let mut used_beams = voyage.stretches.iter().filter_map(|stretch| stretch.beam);
    if used_beams.any(|beam| scenario.beams[beam].area.is_none()) {
        voyage.assumptions.push(msg!("doubt-no-footprint"));
    }
}
