//! Combines a transmitter with its rule sets, to give everything that is true wherever the ship is.

use super::areas::RestrictedAreas;
use super::limits::{self, LimitInForce};
use super::mask::MaskMargin;
use super::missing::MissingInput;
use super::pointing::HorizonLimit;
use super::transmitter::Transmitter;
use crate::base::digest::Digest;
use crate::base::doubt::Doubt;
use crate::law::{FindingId, LimitKind};
use crate::scenario::Scenario;

/// A scenario's transmitter with the limits that apply to it, at no particular place.
#[derive(Debug)]
pub struct Station<'a> {
    pub scenario: &'a Scenario,
    pub transmitter: Transmitter<'a>,
    pub limits: Vec<LimitInForce<'a>>,
    /// The margin to each mask among the known limits, in the order of those limits.
    pub masks: Vec<MaskInForce<'a>>,
    pub areas: RestrictedAreas,
    /// The track that the ship sails. `None` unless the station is on a voyage.
    pub track: Option<TrackEvidence<'a>>,
}

/// What the rules need to know of the track that a station sails.
#[derive(Clone, Copy, Debug, Default)]
pub struct TrackEvidence<'a> {
    /// The doubts that were raised about the track.
    pub doubts: &'a [Doubt],
    /// The digest of the track, which is the evidence for doubts about places along it.
    pub digest: Digest,
}

/// A mask, and how near the station comes to it.
#[derive(Debug)]
pub struct MaskInForce<'a> {
    pub finding: FindingId,
    /// The id of the rule set that the mask comes from.
    pub rule_set: &'static str,
    pub margin: Result<MaskMargin<'a>, MissingInput>,
}

impl<'a> Station<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let transmitter = Transmitter::new(scenario);
        let limits = limits::limits_in_force(&transmitter);
        let mut masks = Vec::new();
        for in_force in limits.iter().filter(|limit| !limit.lacks_band) {
            if let LimitKind::Mask(mask) = &in_force.limit.kind {
                let margin = transmitter.radiation().map(|radiation| MaskMargin::new(mask, &radiation.curves));
                masks.push(MaskInForce { finding: in_force.limit.finding, rule_set: in_force.rule_set, margin });
            }
        }
        let areas = RestrictedAreas::new(&transmitter, &limits);
        Self { scenario, transmitter, limits, masks, areas, track: None }
    }

    /// A station on a voyage.
    pub fn on_voyage(scenario: &'a Scenario, track: TrackEvidence<'a>) -> Self {
        Self { track: Some(track), ..Self::new(scenario) }
    }

    /// The doubts about the track. A station at one position has none.
    pub fn track_doubts(&self) -> &'a [Doubt] {
        self.track.map_or(&[], |track| track.doubts)
    }

    /// The limits whose figures can be used. A limit that depends on an unknown band is left out.
    pub fn known_limits(&self) -> impl Iterator<Item = &LimitInForce<'a>> {
        self.limits.iter().filter(|limit| !limit.lacks_band)
    }

    /// The limits toward the horizon that apply everywhere.
    pub fn horizon_limits(&self) -> impl Iterator<Item = HorizonLimit> {
        self.known_limits().filter_map(|in_force| match in_force.limit.kind {
            LimitKind::MaxTowardHorizon(level) => Some(HorizonLimit { finding: in_force.limit.finding, level }),
            _ => None,
        })
    }
}
