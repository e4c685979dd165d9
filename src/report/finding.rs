//! A finding, with its messages as text in the language in use.

use crate::base::display::join_sentences;
use crate::base::locale::translate;
use crate::rules::{FindingData, Outcome};
use serde::Serialize;

/// The result of checking one requirement. Its text is in the language that was in use when it was made.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The id of the requirement, such as `band`. It is the same in every language.
    pub id: &'static str,
    /// A short name for the requirement.
    pub title: &'static str,
    /// The clause that sets the requirement.
    pub clause: &'static str,
    /// Whether the requirement is met.
    pub outcome: Outcome,
    /// The value that was compared with the limit, in [`unit`](Self::unit).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// The limit that the requirement sets, in [`unit`](Self::unit).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<f64>,
    /// The distance from the value to the limit, in [`unit`](Self::unit), or in dB for a level. Below zero, the limit
    /// is exceeded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
    /// The unit of the value and of the limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// The explanation of the outcome, in whole sentences.
    pub message: String,
    /// What the user can do to meet the requirement, or to let it be assessed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<String>,
    /// The calculation: the steps from the input to the value.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub working: Vec<String>,
    /// The path in the scenario of the input that matters most to this finding, such as `carrier.frequency_mhz`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
}

impl From<FindingData> for Finding {
    fn from(data: FindingData) -> Self {
        Self {
            id: data.requirement.id.0,
            title: data.requirement.id.title(),
            clause: translate(data.requirement.clause),
            outcome: data.outcome,
            value: data.value,
            limit: data.limit,
            margin: data.margin,
            unit: data.unit,
            message: join_sentences(&data.messages),
            remedy: if data.remedies.is_empty() { None } else { Some(join_sentences(&data.remedies)) },
            working: data.calculation.into_iter().map(String::from).collect(),
            field: data.field,
        }
    }
}
