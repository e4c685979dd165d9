//! Territories, their codes and names, and the States that are responsible for them.

use crate::base::display;
use crate::base::locale::{Language, translate_named};
use serde::{Serialize, Serializer};
use std::fmt;
use std::sync::LazyLock;

/// The ISO 3166-1 alpha-2 code of a State or a territory. The code `XX` stands for land that no data source labels.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CountryCode([u8; 2]);

/// One row of `data/territories.tsv`.
struct Territory {
    code: CountryCode,
    /// The State that is responsible for the territory. A State is responsible for itself.
    state: CountryCode,
    english_name: &'static str,
}

impl Territory {
    fn from_tsv_line(line: &'static str) -> Option<Self> {
        let mut cells = line.split('\t');
        let code = CountryCode::parse(cells.next()?)?;
        let state = CountryCode::parse(cells.next()?)?;
        let english_name = cells.next()?;
        Some(Self { code, state, english_name })
    }
}

/// Every territory. The file is sorted by code, which allows a binary search.
static TERRITORIES: LazyLock<Vec<Territory>> =
    LazyLock::new(|| include_str!("../../data/territories.tsv").lines().filter_map(Territory::from_tsv_line).collect());

impl CountryCode {
    /// The code of land that no data source labels.
    pub(crate) const UNLABELLED: Self = Self(*b"XX");
    pub(crate) const ANTARCTICA: Self = Self(*b"AQ");

    /// Parses any two ASCII letters, in either case. It does not check that a territory has this code.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let mut letters: [u8; 2] = text.trim().as_bytes().try_into().ok()?;
        if !letters.iter().all(u8::is_ascii_alphabetic) {
            return None;
        }
        letters.make_ascii_uppercase();
        Some(Self(letters))
    }

    /// Returns the code as two capital letters, such as `"NO"`.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }

    fn find_territory(self) -> Option<&'static Territory> {
        let index = TERRITORIES.binary_search_by_key(&self, |territory| territory.code).ok()?;
        Some(&TERRITORIES[index])
    }

    /// Returns the short name of the State or territory in the current language, or in English if the name has no
    /// translation.
    pub fn name(self) -> &'static str {
        if Language::present() != Language::ENGLISH {
            let translated = translate_named("state", self.as_str());
            if !translated.is_empty() {
                return translated;
            }
        }
        match self.find_territory() {
            Some(territory) if self != Self::UNLABELLED => territory.english_name,
            _ => t!("rule-unlabelled-land"),
        }
    }

    /// Returns the names for some codes as one list, in the current language.
    pub(crate) fn join_names(codes: &[Self]) -> String {
        let names: Vec<_> = codes.iter().map(|code| code.name()).collect();
        display::list(&names)
    }

    /// Returns the State that is responsible for this territory. For both Greenland and Denmark, that is Denmark.
    pub(crate) fn state(self) -> Self {
        self.find_territory().map_or(self, |territory| territory.state)
    }

    /// Returns whether this is the code of a State, and not of a dependent territory or of Antarctica.
    pub(crate) fn is_state(self) -> bool {
        self != Self::ANTARCTICA && self.find_territory().is_some_and(|territory| territory.state == self)
    }

    /// Returns whether this code is in a list of codes with one space between them, such as `"CY MT"`.
    pub(crate) fn is_listed_in(self, list: &str) -> bool {
        /// Each entry is two letters and a space.
        const ENTRY_BYTES: usize = 3;
        list.as_bytes().chunks(ENTRY_BYTES).any(|entry| entry.starts_with(&self.0))
    }
}

/// Returns every State, sorted by its name in the current language.
pub fn states_sorted_by_name() -> Vec<CountryCode> {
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
