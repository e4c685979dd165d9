//! Identifies the code and the coast data that made a result.

use serde::{Serialize, Serializer};
use std::fmt;

/// The engine and the coast that made a result. With the same two and the same input, the result can be made again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct EngineInfo {
    /// The version of this crate, such as "0.2.0".
    pub version: &'static str,
    /// The coast data that distances were measured from.
    pub coast: CoastId,
}

/// Identifies a coast file by its checksum. It prints and serializes as eight hexadecimal digits, which are all zero
/// while the page has no coast yet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CoastId(pub(super) u32);

impl EngineInfo {
    pub(super) fn new(coast: CoastId) -> Self {
        Self { version: env!("CARGO_PKG_VERSION"), coast }
    }
}

impl fmt::Display for CoastId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}

impl Serialize for CoastId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
