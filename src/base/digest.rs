//! A short fingerprint of some input. Users store digests, so the method must never change.

use std::fmt;

const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const FNV_PRIME: u64 = 0x0000_0100_0000_01b3;
/// A number is rounded to six decimals, so that it keeps its digest when it is written out and read again.
const STEPS_PER_UNIT: f64 = 1e6;

/// An FNV-1a hash over 64-bit words. After each word, the high half is folded into the low half.
///
/// Two inputs are unlikely to share a digest by accident, but a digest is no defence against forgery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digest(u64);

impl Default for Digest {
    fn default() -> Self {
        Self(FNV_OFFSET_BASIS)
    }
}

impl Digest {
    /// Adds an integer to the hashed input.
    pub fn with_integer(self, value: i64) -> Self {
        let product = (self.0 ^ value as u64).wrapping_mul(FNV_PRIME);
        Self(product ^ (product >> 32))
    }

    /// Adds numbers to the hashed input, each rounded to six decimals.
    pub fn with_numbers(self, values: impl IntoIterator<Item = f64>) -> Self {
        values.into_iter().fold(self, |digest, value| digest.with_integer((value * STEPS_PER_UNIT).round() as i64))
    }

    /// Adds the length and the bytes of a text to the hashed input.
    pub fn with_text(self, text: &str) -> Self {
        let with_length = self.with_integer(text.len() as i64);
        text.bytes().fold(with_length, |digest, byte| digest.with_integer(byte.into()))
    }

    /// Adds another digest to the hashed input.
    pub fn with_digest(self, other: Self) -> Self {
        self.with_integer(other.0 as i64)
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}
