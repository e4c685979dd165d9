//! A voyage on the best of several beams.

mod choice;

use super::administration::frees;
use super::legs;
use super::passage::Passage;
use super::path::{paths, with_times_filled};
use super::power::PowerWatch;
use super::stretch::Stretch;
use super::track::Track;
use super::walk::{Walked, walk};
use crate::base::pace::Pace;
use crate::base::problem::Error;
use crate::base::time::Period;
use crate::coast::Coast;
use crate::rules::{Station, TrackEvidence, Verdict};
use crate::scenario::Scenario;
use choice::{Segment, choose};

/// The coast already holds the scenario's official lines.
pub async fn plan(scenario: &Scenario, track: &Track, coast: &Coast, pace: &Pace) -> Result<Passage, Error> {
    let scenarios: Vec<_> = scenario.on_each_beam().collect();
    let without_doubts = TrackEvidence { doubts: &[], digest: track.digest() };
    let stations: Vec<_> = scenarios.iter().map(|scenario| Station::under_way(scenario, without_doubts)).collect();
    let (mut track_doubts, track) = (track.checked_doubts()?, &with_times_filled(track));
    let (mut walks, mut leg_doubt) = (Vec::new(), None);
    for station in &stations {
        let walked = walk(station, track, coast, pace).await?;
        if leg_doubt.is_none() {
            leg_doubt = legs::doubt(station, track, &walked, coast, pace).await?;
        }
        walks.push(walked);
    }
    track_doubts.extend(leg_doubt);
    let last = walks
        .first()
        .and_then(|walked| walked.stretches.last())
        .ok_or_else(|| Error::at("beams", t!("problem-no-beams")))?;

    let starts = starts(&walks);
    let ends_km = starts.iter().skip(1).map(|(start, _)| start.from_km).chain([last.to_km]);
    let segment = |((start, all), to_km): (&(&Stretch, Vec<_>), f64)| (to_km - start.from_km, all.clone());
    let under: Vec<(f64, Vec<&Stretch>)> = starts.iter().zip(ends_km).map(segment).collect();
    let segments: Vec<_> = under
        .iter()
        .map(|(length_km, all)| Segment {
            length_km: *length_km,
            statuses: all.iter().map(|own| &own.status).collect(),
        })
        .collect();

    let mut stretches: Vec<Stretch> = Vec::new();
    for (((start, all), segment), beam) in starts.iter().zip(&segments).zip(choose(&segments, stations.len())) {
        let least_faulty = || all.iter().min_by_key(|own| own.status.faults.len()).unwrap_or(&all[beam]);
        let source = if segment.is_silent() { least_faulty() } else { all[beam] };
        let beam = (source.status.verdict != Verdict::NonCompliant).then_some(beam);
        match stretches.last_mut() {
            Some(before) if before.beam == beam && before.status == source.status => {
                before.local_limits.extend(&source.local_limits)
            }
            before => {
                before
                    .into_iter()
                    .for_each(|before| before.end_at(start.from_km, start.start, start.inner_points.start));
                stretches.push(Stretch {
                    from_km: start.from_km,
                    start: start.start,
                    inner_points: start.inner_points.clone(),
                    beam,
                    ..source.clone()
                });
            }
        }
    }
    stretches.last_mut().into_iter().for_each(|own| own.end_at(last.to_km, last.end, last.inner_points.end));
    stretches.iter_mut().for_each(|stretch| complete(stretch, track, &stations));

    let first_used = stretches.iter().find_map(|stretch| stretch.beam).unwrap_or_default();
    let walked = gathered(stretches, &walks);
    let with_doubts = TrackEvidence { doubts: &track_doubts, ..without_doubts };
    let mut passage = Passage::of(&Station::under_way(&scenarios[first_used], with_doubts), track, walked);
    for administration in &mut passage.administrations {
        let is_freed = |segment: &&Segment| {
            segment.statuses.iter().all(|status| status.verdict != Verdict::Compliant)
                && segment.statuses.iter().any(|status| frees(administration.state, status))
        };
        administration.frees_km = segments.iter().filter(is_freed).fold(0.0, |km, segment| km + segment.length_km);
    }
    let is_unbounded = |stretch: &Stretch| stretch.beam.is_some_and(|beam| scenario.beams[beam].area.is_none());
    passage.assumptions.extend(passage.stretches.iter().any(is_unbounded).then(|| msg!("doubt-no-footprint")));
    Ok(passage)
}

/// Each place where any beam's stretch starts, with the stretch that every beam is in from there.
fn starts(walks: &[Walked]) -> Vec<(&Stretch, Vec<&Stretch>)> {
    let mut all: Vec<_> = walks
        .iter()
        .enumerate()
        .flat_map(|(beam, walked)| {
            walked.stretches.iter().enumerate().map(move |(place, stretch)| (stretch, place, beam))
        })
        .collect();
    // During a stay, stretches differ only in their times.
    let key = |stretch: &Stretch| (stretch.from_km.to_bits(), stretch.start.time);
    all.sort_by_key(|(stretch, place, _)| (key(stretch), *place));
    let (mut present, mut starts) =
        (walks.iter().filter_map(|walked| walked.stretches.first()).collect::<Vec<_>>(), Vec::new());
    let mut rest = &all[..];
    while let Some((first, ..)) = rest.first() {
        let mut begun = Vec::new();
        for (stretch, _, beam) in rest.iter().take_while(|(stretch, ..)| key(stretch) == key(first)) {
            if begun.contains(beam) {
                break;
            }
            begun.push(*beam);
            present[*beam] = stretch;
        }
        starts.push((*first, present.clone()));
        rest = &rest[begun.len()..];
    }
    starts
}

/// A stretch of the plan is only a part of its beam's, so its sample and its highest power are its own.
fn complete(stretch: &mut Stretch, track: &Track, stations: &[Station]) {
    let mut power = stretch.beam.map(|beam| PowerWatch::new(&stations[beam]));
    power.iter_mut().for_each(|power| power.visit(stretch.start.position().into()));
    let (mut to_middle_km, mut middle) = (stretch.length_km() / 2.0, stretch.start);
    for path in paths(stretch, track) {
        if (0.0..path.length_km).contains(&to_middle_km) {
            middle = path.point(to_middle_km / path.length_km);
        }
        to_middle_km -= path.length_km;
        power.iter_mut().for_each(|power| power.sail(&path, [0.0, 1.0], path.to.position().into()));
    }
    stretch.sample = middle.position();
    stretch.sample_when = stretch.sample_when.map(|when| middle.time.map_or(when, Period::instant));
    stretch.max_power_dbw = power.and_then(|mut power| power.take(&stretch.local_limits)).map(|(dbw, _)| dbw);
}

fn gathered(stretches: Vec<Stretch>, walks: &[Walked]) -> Walked {
    let mut gathered = Walked::default();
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
        gathered.headroom_db = gathered
            .headroom_db
            .into_iter()
            .chain(walked.headroom_db.filter(|_| stretch.beam.is_some()))
            .reduce(f64::min);
    }
    Walked { stretches, inshore: walks[0].inshore.clone(), ..gathered }
}
