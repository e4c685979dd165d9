//! Results in words. These are the types that programs get.

mod assessment;
mod finding;
mod voyage;
mod worst_findings;

pub use assessment::{Assessment, assess, title as conditions_title};
pub use finding::Finding;
pub use voyage::{Voyage, assess_or_plan_async, assess_voyage, plan_voyage};
