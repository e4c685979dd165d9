//! A short fingerprint of some input. Users store these, so the method must never change.

use std::fmt;

const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const PRIME: u64 = 0x0000_0100_0000_01b3;
/// A figure counts to six decimals, so that it keeps its digest when it is written out and read again.
const STEPS_PER_UNIT: f64 = 1e6;

/// FNV-1a over 64-bit words, with the high half folded down after each. It tells one input from another by chance, and
/// is no defence against forgery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digest(u64);

impl Default for Digest {
    fn default() -> Self {
        Self(OFFSET_BASIS)
    }
}

impl Digest {
    pub fn integer(self, value: i64) -> Self {
        let product = (self.0 ^ value as u64).wrapping_mul(PRIME);
        Self(product ^ (product >> 32))
    }

    pub fn numbers(self, values: impl IntoIterator<Item = f64>) -> Self {
        values.into_iter().fold(self, |digest, value| digest.integer((value * STEPS_PER_UNIT).round() as i64))
    }

    pub fn text(self, text: &str) -> Self {
        text.bytes().fold(self.integer(text.len() as i64), |digest, byte| digest.integer(byte.into()))
    }

    pub fn digest(self, other: Self) -> Self {
        self.integer(other.0 as i64)
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}
