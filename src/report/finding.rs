//! A ruling in words.

use crate::base::display::sentences;
use crate::base::locale::translate;
use crate::rules::{FindingData, Outcome};
use serde::Serialize;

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

impl From<FindingData> for Finding {
    fn from(
        FindingData { requirement: check, outcome, value, limit, margin, unit, messages, remedies, working, field }: FindingData,
    ) -> Self {
        Self {
            id: check.id.0,
            title: check.id.title(),
            clause: translate(check.clause),
            outcome,
            value,
            limit,
            margin,
            unit,
            message: sentences(&messages),
            remedy: (!remedies.is_empty()).then(|| sentences(&remedies)),
            working: working.into_iter().map(String::from).collect(),
            field,
        }
    }
}
