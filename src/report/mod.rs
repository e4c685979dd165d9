//! Turns results into text in the language in use. These are the types that the public library returns.

mod assessment;
mod finding;
mod voyage;
mod worst_findings;

pub use assessment::{Assessment, assess, conditions_title};
pub use finding::Finding;
pub use voyage::{Voyage, assess_or_plan_async, assess_voyage, plan_voyage};
