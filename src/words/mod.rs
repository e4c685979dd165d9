//! Results in words. These are the types that programs get.

mod assessment;
mod finding;
mod voyage;

pub use assessment::{Assessment, assess, title as conditions_title};
pub use finding::Finding;
pub use voyage::{Voyage, assess_paced, assess_voyage, plan_paced, plan_voyage};
