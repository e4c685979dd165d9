//! Findings, and the verdict that follows from them.

use crate::text::{findings as text, titles};
use crate::units::ROUNDING;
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

/// What one clause makes of the station.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    pub id: &'static str,
    pub title: &'static str,
    pub clause: &'static str,
    pub outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<f64>,
    /// Below zero, the limit is exceeded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<String>,
    /// The steps from the input to the value.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub working: Vec<String>,
    /// The path of the input that bears most on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
}

/// A finding's id and clause.
#[derive(Clone, Copy, Debug)]
pub struct Check(pub &'static str, pub &'static str);

/// An input that a check needs and lacks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Missing {
    pub field: &'static str,
    pub name: &'static str,
}

impl Check {
    pub fn finds(self, outcome: Outcome, message: impl Into<String>) -> Finding {
        let Self(id, clause) = self;
        Finding {
            id,
            title: titles::finding(id),
            clause,
            outcome,
            value: None,
            limit: None,
            margin: None,
            unit: None,
            message: message.into(),
            remedy: None,
            working: Vec::new(),
            field: None,
        }
    }

    pub fn lacks(self, missing: Missing) -> Finding {
        self.finds(Outcome::NotAssessed, text::lacks(titles::finding(self.0), missing.name))
            .remedy(text::supply(missing.name))
            .field(missing.field)
    }
}

impl Finding {
    pub(crate) fn measured(self, value: f64, limit: f64, margin: f64, unit: impl Into<String>) -> Self {
        let margin = if margin.abs() <= ROUNDING { 0.0 } else { margin };
        Self { value: Some(value), limit: Some(limit), margin: Some(margin), unit: Some(unit.into()), ..self }
    }

    /// A pass needs none, so it is dropped there.
    pub(crate) fn remedy(self, remedy: impl Into<String>) -> Self {
        Self { remedy: (self.outcome < Outcome::Pass).then(|| remedy.into()), ..self }
    }

    pub(crate) fn working(self, working: Vec<String>) -> Self {
        Self { working, ..self }
    }

    pub(crate) fn field(self, field: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..self }
    }
}
