//! The input with its station worked out, so that findings, charts and readouts share that work.

use crate::page::form::FormInput;
use crate::rules::Station;

self_cell::self_cell!(
    pub struct PreparedInput {
        owner: FormInput,
        #[covariant]
        dependent: Station,
    }
);

impl PreparedInput {
    pub fn input(&self) -> &FormInput {
        self.borrow_owner()
    }

    pub fn station(&self) -> &Station<'_> {
        self.borrow_dependent()
    }
}
