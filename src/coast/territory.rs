//! Territories, their names and the States that answer for them.

use crate::base::locale::{Language, translate_named};
use serde::{Serialize, Serializer};
use std::fmt;
use std::sync::LazyLock;

/// An ISO 3166-1 alpha-2 code. `XX` is land that no source labels.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CountryCode([u8; 2]);

struct Territory {
    code: CountryCode,
    state: CountryCode,
    name: &'static str,
}

/// Sorted by code.
static TERRITORIES: LazyLock<Vec<Territory>> = LazyLock::new(|| {
    let read = |line: &'static str| {
        let mut cells = line.split('\t');
        Some(Territory {
            code: CountryCode::parse(cells.next()?)?,
            state: CountryCode::parse(cells.next()?)?,
            name: cells.next()?,
        })
    };
    include_str!("../../data/territories.tsv").lines().filter_map(read).collect()
});

impl CountryCode {
    pub(crate) const UNLABELLED: Self = Self(*b"XX");
    pub(crate) const ANTARCTICA: Self = Self(*b"AQ");

    /// Any two letters.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let letters: [u8; 2] = text.trim().as_bytes().try_into().ok()?;
        letters.iter().all(u8::is_ascii_alphabetic).then(|| Self(letters.map(|letter| letter.to_ascii_uppercase())))
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }

    fn entry(self) -> Option<&'static Territory> {
        TERRITORIES.binary_search_by_key(&self, |territory| territory.code).ok().map(|index| &TERRITORIES[index])
    }

    /// The short name, in the present language.
    pub fn name(self) -> &'static str {
        let translated = (Language::present() != Language::ENGLISH)
            .then(|| translate_named("state", self.as_str()))
            .filter(|name| !name.is_empty());
        translated
            .or(self.entry().filter(|_| self != Self::UNLABELLED).map(|territory| territory.name))
            .unwrap_or_else(|| t!("rule-unlabelled-land"))
    }

    pub(crate) fn names(codes: &[Self]) -> String {
        crate::base::display::list(&codes.iter().map(|code| code.name()).collect::<Vec<_>>())
    }

    /// The State that answers for this territory: Denmark for Greenland, and for Denmark.
    pub(crate) fn state(self) -> Self {
        self.entry().map_or(self, |territory| territory.state)
    }

    pub(crate) fn is_state(self) -> bool {
        self != Self::ANTARCTICA && self.entry().is_some_and(|territory| territory.state == self)
    }

    /// Whether a list such as "CY MT" holds this code.
    pub(crate) fn is_in(self, list: &str) -> bool {
        list.as_bytes().chunks(3).any(|entry| entry.starts_with(&self.0))
    }
}

/// Every State, by name.
pub fn states() -> Vec<CountryCode> {
    let mut states: Vec<_> =
        TERRITORIES.iter().map(|territory| territory.code).filter(|code| code.is_state()).collect();
    states.sort_by_key(|state| state.name());
    states
}

impl fmt::Display for CountryCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for CountryCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl PartialEq<&str> for CountryCode {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

impl Serialize for CountryCode {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}
