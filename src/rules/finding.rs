//! Findings, and the verdict that follows from them.

use super::missing::MissingInput;
use crate::base::doubt::Doubt;
use crate::base::locale::{Message, translate_named};
use crate::base::units::ROUNDING;
use crate::law::{FindingId, Limit, LimitKind};
use serde::Serialize;

/// Worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    Fail,
    NotAssessed,
    Conditional,
    Pass,
    Note,
}

impl Outcome {
    /// As in JSON.
    pub fn as_str(self) -> &'static str {
        ["fail", "not_assessed", "conditional", "pass", "note"][self as usize]
    }

    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        translate_named("outcome", self.as_str())
    }

    /// A value on its limit passes. NaN does not.
    pub(crate) fn of_margin(margin: f64) -> Self {
        if margin >= -ROUNDING { Self::Pass } else { Self::Fail }
    }

    /// Part of the evidence can fail, but cannot pass.
    pub(crate) fn of_evidence(margin: Option<f64>, is_complete: bool) -> Self {
        let ceiling = if is_complete { Self::Pass } else { Self::NotAssessed };
        margin.map_or(Self::NotAssessed, Self::of_margin).min(ceiling)
    }
}

/// Worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    NonCompliant,
    Incomplete,
    Conditional,
    Compliant,
}

impl Verdict {
    pub(crate) const ALL: [Self; 4] = [Self::NonCompliant, Self::Incomplete, Self::Conditional, Self::Compliant];

    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        translate_named("verdict", self.as_str())
    }

    /// Of no outcomes at all, nothing is known.
    pub(crate) fn of(outcomes: impl IntoIterator<Item = Outcome>) -> Self {
        match outcomes.into_iter().min() {
            Some(Outcome::Fail) => Self::NonCompliant,
            Some(Outcome::NotAssessed | Outcome::Note) | None => Self::Incomplete,
            Some(Outcome::Conditional) => Self::Conditional,
            Some(Outcome::Pass) => Self::Compliant,
        }
    }

    /// As in JSON.
    pub fn as_str(self) -> &'static str {
        ["non_compliant", "incomplete", "conditional", "compliant"][self as usize]
    }
}

/// A finding with its clause, before it has an outcome.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Requirement {
    pub id: FindingId,
    /// The id of the message that cites it.
    pub clause: &'static str,
    /// The starts of the paths of the inputs behind it, beside its ruling's own field.
    pub rests_on: &'static [&'static str],
}

/// What one clause makes of the station, as data.
#[derive(Clone, Debug)]
pub struct FindingData {
    pub requirement: Requirement,
    pub outcome: Outcome,
    pub value: Option<f64>,
    pub limit: Option<f64>,
    pub margin: Option<f64>,
    pub unit: Option<String>,
    pub messages: Vec<Message>,
    pub remedies: Vec<Message>,
    pub working: Vec<Message>,
    pub field: Option<String>,
}

impl Requirement {
    pub const fn new(id: FindingId, clause: &'static str) -> Self {
        Self { id, clause, rests_on: &[] }
    }

    pub fn of(limit: &Limit) -> Self {
        let rests_on: &[&str] = match limit.kind {
            LimitKind::MinDiameter { .. } => &["rules"],
            LimitKind::MaxTrackingError { .. } => &["antenna.tracking"],
            LimitKind::MinElevation { .. } => &["emission.pointing", "position"],
            LimitKind::MaxOnAxisEirp(_) | LimitKind::MaxTowardHorizon(_) => &["emission"],
            LimitKind::Mask(_) => &["emission", "carrier"],
            LimitKind::RestrictedArea(_) => &["position", "waypoints", "carrier.frequency_mhz"],
        };
        Self { id: limit.finding, clause: limit.clause, rests_on }
    }

    pub const fn resting_on(self, rests_on: &'static [&'static str]) -> Self {
        Self { rests_on, ..self }
    }

    pub fn says(self, outcome: Outcome, messages: Vec<Message>) -> FindingData {
        let (value, limit, margin, unit, remedies, working, field) = Default::default();
        FindingData { requirement: self, outcome, value, limit, margin, unit, messages, remedies, working, field }
    }

    pub fn finds(self, outcome: Outcome, message: Message) -> FindingData {
        self.says(outcome, vec![message])
    }

    pub fn lacks(self, missing: MissingInput) -> FindingData {
        self.finds(Outcome::NotAssessed, Message::plain(missing.message))
            .remedy(Message::plain(missing.remedy))
            .field(missing.field)
    }

    pub fn doubts(self, Doubt { message, field, .. }: Doubt) -> FindingData {
        FindingData {
            field,
            ..self.finds(Outcome::NotAssessed, msg!("doubt-quoted", message)).remedy(msg!("doubt-settle"))
        }
    }
}

impl FindingData {
    /// The first of the worst, with what they all say as its working.
    pub(crate) fn worst_of(all: Vec<Self>) -> Option<Self> {
        let working: Vec<_> = all.iter().filter(|_| all.len() > 1).flat_map(|ruling| ruling.messages.clone()).collect();
        let worst = all.into_iter().min_by_key(|ruling| ruling.outcome)?;
        Some(if working.is_empty() { worst } else { worst.working(working) })
    }

    pub(crate) fn measured(self, value: f64, limit: f64, margin: f64, unit: impl Into<String>) -> Self {
        let margin = if margin.abs() <= ROUNDING { 0.0 } else { margin };
        Self { value: Some(value), limit: Some(limit), margin: Some(margin), unit: Some(unit.into()), ..self }
    }

    /// A pass needs none, so it is dropped there.
    pub(crate) fn remedy(mut self, remedy: Message) -> Self {
        self.remedies.extend((self.outcome < Outcome::Pass).then_some(remedy));
        self
    }

    pub(crate) fn working(self, working: Vec<Message>) -> Self {
        Self { working, ..self }
    }

    pub(crate) fn field(self, field: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..self }
    }
}
