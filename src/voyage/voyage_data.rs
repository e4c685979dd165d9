//! Assesses a whole track, and holds the result before its action and summary are written.

use super::administration::Administration;
use super::measured_track::MeasuredTrack;
use super::other_readings;
use super::stretch::{Stretch, total_length_km};
use super::track::Track;
use super::walk::{WalkResult, walk};
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::progress::Progress;
use crate::coast::{CountryCode, EffectiveCoast};
use crate::rules::assumptions::{self, AssumptionContext};
use crate::rules::{Doubts, Station, TrackEvidence, Verdict, doubts};
use crate::scenario::{Pointing, Scenario};
use std::sync::Arc;

/// The result of assessing a whole track. The `report` layer turns it into a `Voyage`.
pub struct VoyageData {
    /// The worst verdict of any stretch.
    pub verdict: Verdict,
    pub stretches: Vec<Stretch>,
    /// The administrations whose agreement is or may be needed, in the order in which the ship meets them.
    pub administrations: Vec<Administration>,
    pub doubts: Doubts,
    pub assumptions: Vec<Message>,
    /// What looks wrong with the track: impossible jumps, and parts that run over land.
    pub warnings: Vec<String>,
    /// The evidence for doubts about the track.
    pub track_digest: Digest,
    /// The distance from the start of the track to each of its points.
    pub distances_km: Arc<Vec<f64>>,
}

impl VoyageData {
    /// Assesses a track on the scenario's main carrier.
    pub async fn assess(
        scenario: &Scenario,
        track: &Track,
        coast: &EffectiveCoast,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let mut track_doubts = track.validate_and_list_doubts()?;
        progress.pause().await;
        let digest = track.digest();
        progress.pause().await;
        let measured_track = MeasuredTrack::measure(track, progress).await?;

        // Doubts would hide how the other readings of the track differ, so the walk is made without them.
        let station = Station::on_voyage(scenario, TrackEvidence { doubts: &[], digest });
        let walk_result = walk(&station, &measured_track, coast, progress).await?;
        let reading_doubts =
            other_readings::find_doubts(&station, &measured_track.track, &walk_result, coast, progress).await?;
        track_doubts.extend(reading_doubts);
        progress.pause().await;

        let station_with_doubts = Station { track: Some(TrackEvidence { doubts: &track_doubts, digest }), ..station };
        Ok(Self::from_walk(&station_with_doubts, &measured_track, walk_result))
    }

    /// Sums up a walk. The walk was made without the track's doubts, and `station` must now carry them.
    pub(super) fn from_walk(station: &Station, measured_track: &MeasuredTrack, walk_result: WalkResult) -> Self {
        let WalkResult { mut stretches, states_to_ask, territorial_seas } = walk_result;
        let track_doubts = station.track_doubts();
        if track_doubts.iter().any(|doubt| !station.scenario.accepts_doubt(doubt)) {
            for stretch in &mut stretches {
                stretch.put_in_doubt();
            }
        }
        let administrations = states_to_ask
            .into_iter()
            .map(|to_ask| Administration::new(to_ask.state, &stretches, to_ask.free_sub_bands_mhz))
            .collect();
        let verdict = stretches.iter().map(|stretch| stretch.status.verdict).min().unwrap_or(Verdict::Incomplete);

        let jump_doubts = track_doubts.iter().filter(|doubt| doubt.id == doubt::JUMPS);
        let mut warnings: Vec<_> = jump_doubts.map(|doubt| doubt.message.clone()).collect();
        warnings.extend(land_warning(&stretches));

        let track_digest = station.track.unwrap_or_default().digest;
        let doubts = voyage_doubts(station, &stretches, track_digest);
        let context = AssumptionContext {
            doubts: &doubts,
            territorial_sea_states: &territorial_seas,
            headroom_db: stretches.iter().filter_map(|stretch| stretch.headroom_db).reduce(f64::min),
            caller_assumptions: whole_track_assumptions(station, &measured_track.track, &stretches),
        };
        let assumptions = assumptions::list_assumptions(station, verdict, context);
        Self {
            verdict,
            stretches,
            administrations,
            doubts,
            assumptions,
            warnings,
            track_digest,
            distances_km: measured_track.distances_km.clone(),
        }
    }
}

/// The station's doubts, and one more if the track runs over land.
fn voyage_doubts(station: &Station, stretches: &[Stretch], track_digest: Digest) -> Doubts {
    let local_limits: Vec<_> = stretches.iter().flat_map(|stretch| stretch.local_limits.clone()).collect();
    let mut raised = doubts::station_doubts(station, &local_limits);
    if let Some(message) = land_warning(stretches) {
        raised.push(Doubt::new(doubt::INLAND, message).with_field("waypoints").with_evidence(track_digest));
    }
    Doubts::new(station.scenario, raised)
}

/// The assumptions that arise because a value is given once, and is taken to hold along the whole track.
fn whole_track_assumptions(station: &Station, track: &Track, stretches: &[Stretch]) -> Vec<Message> {
    let mut messages = Vec::new();
    match station.transmitter.computed_emission() {
        None => messages.push(msg!("doubt-declared-all-way")),
        Some(computed) => {
            if let Some(Pointing::ElevationDeg(deg)) = computed.pointing {
                messages.push(msg!("doubt-one-elevation", deg = display::deg(deg)));
            }
        }
    }

    let is_used = |state: CountryCode| stretches.iter().any(|stretch| stretch.status.agreements_used.contains(&state));
    let uses_dated_agreement =
        station.scenario.agreements.iter().any(|agreement| agreement.is_dated() && is_used(agreement.state));
    if uses_dated_agreement && track.points.iter().all(|point| point.time.is_none()) {
        messages.push(msg!("doubt-one-date"));
        messages.extend(assumptions::date_assumption(station.scenario));
    }
    messages
}

/// Says how much of the track runs over land, and where that starts. Returns `None` if none of it does.
fn land_warning(stretches: &[Stretch]) -> Option<String> {
    let first = stretches.iter().find(|stretch| stretch.status.over_land)?;
    let over_land_km = total_length_km(stretches.iter().filter(|stretch| stretch.status.over_land));
    Some(t!(
        "track-over-land",
        km = display::rounded_up(over_land_km, 0),
        from = display::rounded_down(first.from_km, 0)
    ))
}
