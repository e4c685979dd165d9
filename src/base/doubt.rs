//! Doubts: input that can be read but may well be wrong, in a way that could turn the verdict into a pass.

use super::locale::{Message, MessageSource};
use serde::Serialize;
use std::fmt::Display;

/// A typed distance to a coast is much longer than the distance that we measure.
pub const OFFICIAL_DISTANCE: &str = "official_distance";
/// A measured cut has a wide gap between two of its angles.
pub const PATTERN_GAP: &str = "pattern_gap";
/// The cuts of a pattern do not seem to share one reference level.
pub const CUT_REFERENCE: &str = "cut_reference";
/// The declared e.i.r.p. and density toward the horizon contradict each other.
pub const HORIZON_CONSISTENCY: &str = "horizon_consistency";
/// A position is on land or on inland water.
pub const INLAND: &str = "inland";
/// A device's fix is too old or too inaccurate to be sure of the outcomes.
pub const POSITION_FIX: &str = "position_fix";
/// The scenario is an edited example that still has some values of the example.
pub const EXAMPLE: &str = "example";
/// The page refused a file or a paste, and still holds the earlier input.
pub const REFUSED_INPUT: &str = "refused_input";
/// The layout of a track file may have been misunderstood.
pub const LAYOUT: &str = "layout";
/// A part of a track file was not used, and may hold positions.
pub const UNUSED_DATA: &str = "unused_data";
/// Some fixes of a ship are missing from its track.
pub const LOST_FIX: &str = "lost_fix";
/// A track jumps further than a ship can move.
pub const JUMPS: &str = "jumps";
/// A log marks its fixes as simulated.
pub const SIMULATED: &str = "simulated";
/// A file's coordinates may not be on WGS84.
pub const DATUM: &str = "datum";
/// The result depends on whether the legs are geodesics or rhumb lines.
pub const LEG_KIND: &str = "leg_kind";
/// The result depends on how a track's coordinates were rounded.
pub const ROUNDED: &str = "rounded";
/// The result depends on whether the ship went on across the gap between one track and the next.
pub const GAP: &str = "gap";

/// The value of `Doubt::field` for a doubt about a track.
pub const TRACK_FIELD: &str = "track";
/// The most doubts that a scenario may list.
pub const MAX_DOUBTS: usize = 100;
/// The most entries in `accepted_doubts`. The limit is high because each ship of a fleet may have its own doubts.
pub const MAX_ACCEPTANCES: usize = 100_000;
/// The character between the id and the evidence in an acceptance.
const SEPARATOR: char = ':';

/// Input that can be read but may be wrong.
///
/// While a doubt is open, the requirements that depend on the input are not assessed. A scenario accepts a doubt by
/// listing its [`acceptance`](Self::acceptance) in `accepted_doubts`. An id alone in that list accepts every doubt of
/// its kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    /// The kind of doubt, such as `inland`. It is the same in every language.
    pub id: String,
    /// A sentence that tells the user what may be wrong.
    pub message: String,
    /// The path of the input to correct.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// A digest of the input that raised the doubt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<String>,
    /// The message as data, from which `message` can be written again in another language.
    #[serde(skip)]
    pub(crate) source: MessageSource,
}

impl Doubt {
    /// Makes a doubt that has no field and no evidence.
    pub fn new(id: impl Into<String>, message: impl Into<String>) -> Self {
        Self::with_message(id, Message::Verbatim(message.into()))
    }

    /// Makes a doubt whose message can later be written in another language.
    pub(crate) fn with_message(id: impl Into<String>, source: Message) -> Self {
        Self { id: id.into(), message: source.to_string(), field: None, evidence: None, source: MessageSource(source) }
    }

    /// The message as data, so that another message can quote it.
    pub(crate) fn to_message(&self) -> Message {
        self.source.0.clone()
    }

    /// Writes the message again, in the language that is now in use.
    pub(crate) fn retranslate(&mut self) {
        self.message = self.source.0.to_string();
    }

    /// The entry of `accepted_doubts` that accepts this doubt for this evidence alone: the id, a colon and the
    /// evidence.
    pub fn acceptance(&self) -> String {
        match &self.evidence {
            Some(evidence) => acceptance(&self.id, evidence),
            None => self.id.clone(),
        }
    }

    /// Sets the evidence.
    pub(crate) fn with_evidence(self, evidence: impl Display) -> Self {
        Self { evidence: Some(evidence.to_string()), ..self }
    }

    /// Sets the evidence, unless the doubt already has some.
    pub(crate) fn with_default_evidence(self, evidence: impl Display) -> Self {
        if self.evidence.is_some() { self } else { self.with_evidence(evidence) }
    }

    /// Sets the path of the input to correct.
    pub(crate) fn with_field(self, field: &str) -> Self {
        Self { field: Some(field.to_owned()), ..self }
    }
}

/// The entry of `accepted_doubts` that accepts the doubt `id` for this evidence alone.
pub fn acceptance(id: &str, evidence: impl Display) -> String {
    format!("{id}{SEPARATOR}{evidence}")
}

/// The id of the doubt that an entry of `accepted_doubts` is for.
pub fn id_from_acceptance(acceptance: &str) -> &str {
    acceptance.rsplit_once(SEPARATOR).map_or(acceptance, |(id, _)| id)
}
