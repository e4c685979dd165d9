//! All that a voyage comes to, as data.

use super::administration::Administration;
use super::measured_track::MeasuredTrack;
use super::stretch::{Stretch, total_km};
use super::track::Track;
use super::walk::WalkResult;
use super::{other_readings, walk};
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::progress::Progress;
use crate::coast::{Coast, CountryCode};
use crate::rules::assumptions::{self, AssumptionContext};
use crate::rules::{Doubts, Station, TrackEvidence, Verdict, doubts};
use crate::scenario::{Pointing, Scenario};
use std::sync::Arc;

pub struct VoyageData {
    pub verdict: Verdict,
    pub stretches: Vec<Stretch>,
    pub administrations: Vec<Administration>,
    pub doubts: Doubts,
    pub assumptions: Vec<Message>,
    pub warnings: Vec<String>,
    pub track_digest: Digest,
    /// From the start of the track to each of its points.
    pub distances_km: Arc<Vec<f64>>,
}

impl VoyageData {
    /// The coast already holds the scenario's official lines.
    pub async fn judge(scenario: &Scenario, track: &Track, coast: &Coast, progress: &Progress) -> Result<Self, Error> {
        let mut track_doubts = track.checked_doubts()?;
        progress.pause().await;
        let digest = track.digest();
        progress.pause().await;
        let route = MeasuredTrack::measure(track, progress).await?;
        // Doubts would hide how the other readings of the track differ, so the walk is made without them.
        let trusting = Station::under_way(scenario, TrackEvidence { doubts: &[], digest });
        let walked = walk::walk(&trusting, &route, coast, progress).await?;
        track_doubts.extend(other_readings::find_doubts(&trusting, &route.track, &walked, coast, progress).await?);
        progress.pause().await;
        let station = Station { track: Some(TrackEvidence { doubts: &track_doubts, digest }), ..trusting };
        Ok(Self::of(&station, &route, walked))
    }

    pub(super) fn of(
        station: &Station,
        route: &MeasuredTrack,
        WalkResult { mut stretches, to_settle, inshore }: WalkResult,
    ) -> Self {
        let (scenario, track_doubts) = (station.scenario, station.track_doubts());
        if track_doubts.iter().any(|doubt| !scenario.accepts(doubt)) {
            stretches.iter_mut().for_each(Stretch::put_in_doubt);
        }
        let administrations =
            to_settle.into_iter().map(|(state, free)| Administration::new(state, &stretches, free)).collect();
        let verdict = stretches.iter().map(|stretch| stretch.status.verdict).min().unwrap_or(Verdict::Incomplete);
        let jumps = track_doubts.iter().filter(|doubt| doubt.id == doubt::JUMPS).map(|doubt| doubt.message.clone());
        let warnings = jumps.chain(land_warning(&stretches)).collect();
        let track_digest = station.track.unwrap_or_default().digest;
        let local_limits: Vec<_> = stretches.iter().flat_map(|stretch| stretch.local_limits.clone()).collect();
        let mut raised = doubts::of_station(station, &local_limits);
        if let Some(message) = land_warning(&stretches) {
            raised.push(Doubt::new(doubt::INLAND, message).at("waypoints").about(track_digest));
        }
        let doubts = Doubts::of(scenario, raised);
        let own = assumed_all_the_way(station, &route.track, &stretches);
        let headroom_db = stretches.iter().filter_map(|stretch| stretch.headroom_db).reduce(f64::min);
        let assumptions = assumptions::of(
            station,
            verdict,
            AssumptionContext { doubts: &doubts, inshore: &inshore, headroom_db, own },
        );
        Self {
            verdict,
            stretches,
            administrations,
            doubts,
            assumptions,
            warnings,
            track_digest,
            distances_km: route.distances_km.clone(),
        }
    }
}

/// What was given once, and is taken to hold along the whole track.
fn assumed_all_the_way(station: &Station, track: &Track, stretches: &[Stretch]) -> Vec<Message> {
    let levels = match station.transmitter.computed().map(|computed| computed.pointing) {
        None => Some(msg!("doubt-declared-all-way")),
        Some(Some(Pointing::ElevationDeg(deg))) => Some(msg!("doubt-one-elevation", deg = display::deg(deg))),
        Some(_) => None,
    };
    let is_used = |state: CountryCode| stretches.iter().any(|stretch| stretch.status.agreements_used.contains(&state));
    let mut dated = station.scenario.agreements.iter().filter(|each| each.is_dated());
    let needs_date =
        dated.any(|agreement| is_used(agreement.state)) && track.points.iter().all(|point| point.time.is_none());
    let mut assumed = Vec::from_iter(levels);
    if needs_date {
        assumed.push(msg!("doubt-one-date"));
        assumed.extend(assumptions::other_date(station.scenario));
    }
    assumed
}

fn land_warning(stretches: &[Stretch]) -> Option<String> {
    let over_land = || stretches.iter().filter(|stretch| stretch.status.over_land);
    let first = over_land().next()?;
    Some(t!(
        "track-over-land",
        km = display::rounded_up(total_km(over_land()), 0),
        from = display::rounded_down(first.from_km, 0)
    ))
}
