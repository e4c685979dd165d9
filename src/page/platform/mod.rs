//! Wrappers for the browser's services. Each service may be missing or may throw, as in a sandboxed frame.

pub mod browser;
pub mod track_store;
