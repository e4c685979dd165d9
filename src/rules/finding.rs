//! Findings, and the verdict that follows from them.

use super::missing::MissingInput;
use crate::base::doubt::Doubt;
use crate::base::locale::{Message, translate_named};
use crate::base::units::ROUNDING_TOLERANCE;
use crate::law::{FindingId, Limit, LimitKind};
use serde::Serialize;

/// The result of one finding. Outcomes are ordered from worst to best, so the minimum of several is the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    /// The requirement is not met.
    Fail,
    /// The input is missing, unreadable or in doubt, so the requirement cannot be shown to be met.
    NotAssessed,
    /// The requirement is met only under a further condition, such as the agreement of an administration.
    Conditional,
    /// The requirement is met.
    Pass,
    /// The finding only informs the user. It neither passes nor fails.
    Note,
}

impl Outcome {
    /// The name of the outcome in JSON, such as `"not_assessed"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Fail => "fail",
            Self::NotAssessed => "not_assessed",
            Self::Conditional => "conditional",
            Self::Pass => "pass",
            Self::Note => "note",
        }
    }

    /// The name to show to the user, in the current language.
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        translate_named("outcome", self.as_str())
    }

    /// Passes a margin of zero or more, so a value exactly on its limit passes. A margin that is NaN fails.
    pub(crate) fn from_margin(margin: f64) -> Self {
        if margin >= -ROUNDING_TOLERANCE { Self::Pass } else { Self::Fail }
    }

    /// The outcome of a margin that may be unknown or based on incomplete data. Incomplete data can prove a failure,
    /// but never a pass.
    pub(crate) fn from_evidence(margin: Option<f64>, is_complete: bool) -> Self {
        let Some(margin) = margin else { return Self::NotAssessed };
        let best_possible = if is_complete { Self::Pass } else { Self::NotAssessed };
        Self::from_margin(margin).min(best_possible)
    }
}

/// The overall result, which follows from the worst outcome. Verdicts are ordered from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// At least one requirement is not met.
    NonCompliant,
    /// No requirement fails, but at least one could not be assessed.
    Incomplete,
    /// The station may transmit only under a further condition, such as the agreement of an administration.
    Conditional,
    /// Every requirement is met.
    Compliant,
}

impl Verdict {
    pub(crate) const ALL: [Self; 4] = [Self::NonCompliant, Self::Incomplete, Self::Conditional, Self::Compliant];

    /// The name to show to the user, in the current language.
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        translate_named("verdict", self.as_str())
    }

    /// The verdict that follows from the worst outcome. With no outcomes, or only notes, the verdict is incomplete.
    pub(crate) fn from_outcomes(outcomes: impl IntoIterator<Item = Outcome>) -> Self {
        match outcomes.into_iter().min() {
            Some(Outcome::Fail) => Self::NonCompliant,
            Some(Outcome::NotAssessed | Outcome::Note) | None => Self::Incomplete,
            Some(Outcome::Conditional) => Self::Conditional,
            Some(Outcome::Pass) => Self::Compliant,
        }
    }

    /// The name of the verdict in JSON, such as `"non_compliant"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::NonCompliant => "non_compliant",
            Self::Incomplete => "incomplete",
            Self::Conditional => "conditional",
            Self::Compliant => "compliant",
        }
    }
}

/// One thing that a clause asks for. Its methods make the finding, once the outcome is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Requirement {
    pub id: FindingId,
    /// The id of the message that cites the clause.
    pub clause: &'static str,
    /// The prefixes of the paths of the inputs that the finding depends on, in addition to the finding's `field`.
    pub input_prefixes: &'static [&'static str],
}

/// The result of assessing one requirement, with messages that are in no language yet.
#[derive(Clone, Debug)]
pub struct FindingData {
    pub requirement: Requirement,
    pub outcome: Outcome,
    /// The station's figure, in `unit`.
    pub value: Option<f64>,
    /// The figure that the requirement allows, in `unit`.
    pub limit: Option<f64>,
    /// The distance from the value to the limit. Below zero, the limit is exceeded.
    pub margin: Option<f64>,
    pub unit: Option<String>,
    /// What was found.
    pub messages: Vec<Message>,
    /// What the user can do to reach a pass.
    pub remedies: Vec<Message>,
    /// The steps from the input to the value.
    pub calculation: Vec<Message>,
    /// The path of the input that the finding is mainly about.
    pub field: Option<String>,
}

impl Requirement {
    pub const fn new(id: FindingId, clause: &'static str) -> Self {
        Self { id, clause, input_prefixes: &[] }
    }

    /// The requirement that a limit of a rule set stands for.
    pub fn from_limit(limit: &Limit) -> Self {
        let input_prefixes: &[&str] = match limit.kind {
            LimitKind::MinDiameter { .. } => &["rules"],
            LimitKind::MaxTrackingError { .. } => &["antenna.tracking"],
            LimitKind::MinElevation { .. } => &["emission.pointing", "position"],
            LimitKind::MaxOnAxisEirp(_) | LimitKind::MaxTowardHorizon(_) => &["emission"],
            LimitKind::Mask(_) => &["emission", "carrier"],
            LimitKind::RestrictedArea(_) => &["position", "waypoints", "carrier.frequency_mhz"],
        };
        Self { id: limit.finding, clause: limit.clause, input_prefixes }
    }

    /// Sets the prefixes of the paths of the inputs that the finding depends on.
    pub const fn with_inputs(self, input_prefixes: &'static [&'static str]) -> Self {
        Self { input_prefixes, ..self }
    }

    /// Makes a finding that has several messages, and no figures yet.
    pub fn finding_with_messages(self, outcome: Outcome, messages: Vec<Message>) -> FindingData {
        FindingData {
            requirement: self,
            outcome,
            value: None,
            limit: None,
            margin: None,
            unit: None,
            messages,
            remedies: Vec::new(),
            calculation: Vec::new(),
            field: None,
        }
    }

    /// Makes a finding that has one message, and no figures yet.
    pub fn finding(self, outcome: Outcome, message: Message) -> FindingData {
        self.finding_with_messages(outcome, vec![message])
    }

    /// Makes the finding that the requirement cannot be assessed, because an input is missing.
    pub fn not_assessed_without(self, missing: MissingInput) -> FindingData {
        self.finding(Outcome::NotAssessed, Message::plain(missing.message))
            .with_remedy(Message::plain(missing.remedy))
            .with_field(missing.field)
    }

    /// Makes the finding that the requirement cannot be assessed while a doubt is open.
    pub fn not_assessed_due_to(self, doubt: Doubt) -> FindingData {
        let message = msg!("doubt-quoted", message = doubt.message);
        let finding = self.finding(Outcome::NotAssessed, message).with_remedy(msg!("doubt-settle"));
        FindingData { field: doubt.field, ..finding }
    }
}

impl FindingData {
    /// Returns the first finding that has the worst outcome. If there are several findings, the messages of all of them
    /// become its calculation, so that none is lost.
    pub(crate) fn worst_of(findings: Vec<Self>) -> Option<Self> {
        let mut all_messages = Vec::new();
        if findings.len() > 1 {
            for finding in &findings {
                all_messages.extend_from_slice(&finding.messages);
            }
        }
        let worst = findings.into_iter().min_by_key(|finding| finding.outcome)?;
        if all_messages.is_empty() { Some(worst) } else { Some(worst.with_calculation(all_messages)) }
    }

    /// Sets the figures. A margin that is only a rounding error becomes exactly zero.
    pub(crate) fn with_measurement(self, value: f64, limit: f64, margin: f64, unit: impl Into<String>) -> Self {
        let margin = if margin.abs() <= ROUNDING_TOLERANCE { 0.0 } else { margin };
        Self { value: Some(value), limit: Some(limit), margin: Some(margin), unit: Some(unit.into()), ..self }
    }

    /// Adds a remedy, unless the finding is a pass or a note, which need none.
    pub(crate) fn with_remedy(mut self, remedy: Message) -> Self {
        if self.outcome < Outcome::Pass {
            self.remedies.push(remedy);
        }
        self
    }

    pub(crate) fn with_calculation(self, steps: Vec<Message>) -> Self {
        Self { calculation: steps, ..self }
    }

    pub(crate) fn with_field(self, field: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..self }
    }
}
