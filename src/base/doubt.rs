//! Input that can be read but may well be wrong, in a way that could turn the verdict into a pass.

use super::locale::{Message, MessageSource};
use serde::Serialize;
use std::fmt::Display;

pub const OFFICIAL_DISTANCE: &str = "official_distance";
pub const PATTERN_GAP: &str = "pattern_gap";
pub const CUT_REFERENCE: &str = "cut_reference";
pub const HORIZON_CONSISTENCY: &str = "horizon_consistency";
pub const INLAND: &str = "inland";
pub const POSITION_FIX: &str = "position_fix";
pub const EXAMPLE: &str = "example";
pub const REFUSED_INPUT: &str = "refused_input";
pub const LAYOUT: &str = "layout";
pub const UNUSED_DATA: &str = "unused_data";
pub const LOST_FIX: &str = "lost_fix";
pub const JUMPS: &str = "jumps";
pub const SIMULATED: &str = "simulated";
pub const DATUM: &str = "datum";
pub const LEG_KIND: &str = "leg_kind";
pub const ROUNDED: &str = "rounded";
pub const GAP: &str = "gap";

/// The field of a doubt about a track.
pub const TRACK_FIELD: &str = "track";
pub const MAX_DOUBTS: usize = 100;
/// Each ship of a fleet may have doubts of its own.
pub const MAX_ACCEPTANCES: usize = 100_000;
/// Stands between the id and the evidence in an acceptance.
const SEPARATOR: char = ':';

/// While it is open, what rests on it is not assessed. A scenario accepts it by listing its
/// [`acceptance`](Self::acceptance) in `accepted_doubts`. A bare id there accepts every doubt of its kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Doubt {
    pub id: String,
    pub message: String,
    /// The path of the input to correct.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// A fingerprint of the input that raised it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<String>,
    #[serde(skip)]
    pub(crate) source: MessageSource,
}

impl Doubt {
    pub fn new(id: impl Into<String>, message: impl Into<String>) -> Self {
        Self::with_message(id, Message::Verbatim(message.into()))
    }

    /// As `new`, for a doubt that can later be written in another language.
    pub(crate) fn with_message(id: impl Into<String>, source: Message) -> Self {
        Self { id: id.into(), message: source.to_string(), field: None, evidence: None, source: MessageSource(source) }
    }

    /// The message as data, to be quoted in another.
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

    pub(crate) fn about(self, evidence: impl Display) -> Self {
        Self { evidence: Some(evidence.to_string()), ..self }
    }

    /// As `about`, unless it has its evidence already.
    pub(crate) fn or_about(self, evidence: impl Display) -> Self {
        if self.evidence.is_some() { self } else { self.about(evidence) }
    }

    pub(crate) fn at(self, field: &str) -> Self {
        Self { field: Some(field.to_owned()), ..self }
    }
}

pub fn acceptance(id: &str, evidence: impl Display) -> String {
    format!("{id}{SEPARATOR}{evidence}")
}

/// The id of the doubt that an entry of `accepted_doubts` is for.
pub fn id_of(acceptance: &str) -> &str {
    acceptance.rsplit_once(SEPARATOR).map_or(acceptance, |(id, _)| id)
}
