//! What stands in the verdict's place.

use crate::rules::Verdict;

#[derive(Clone, Debug, PartialEq)]
pub struct Banner {
    pub verdict: Verdict,
    pub action: String,
    pub summary: String,
}

impl Banner {
    pub fn pending(why: impl Into<String>) -> Self {
        Self { verdict: Verdict::Incomplete, action: t!("action-wait").into(), summary: why.into() }
    }
}
