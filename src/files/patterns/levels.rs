//! Tells from a table's headings and titles what kind of levels it holds.

use crate::files::table::Heading;
use serde::Serialize;

const RELATIVE_WORDS: &str = "dbc dbr rel relative normalised normalized normalisé normalizado normiert relatif \
     relativo norm normalize attenuation discrimination suppression";
const GAIN_WORDS: &str = "dbi dbic gain gewinn ganancia directivity dir grlz";
const POWER_WORDS: &str = "dbw dbm";
const DENSITY_WORDS: &str = "eirp eirpsd esd psd density";

/// The kind of levels that a pattern file says it holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum LevelKind {
    /// Levels in dB relative to the peak of the main lobe.
    Relative,
    /// Gains in dBi.
    Gain,
    /// Powers or power densities in dBW.
    Power,
    /// The file says "dB" without a reference, or its columns are of different kinds.
    Unclear,
    /// The file does not say what its levels are.
    #[default]
    Nothing,
}

impl LevelKind {
    /// The kind that one heading names. "Relative gain (dB)" is relative. For safety, so is "EIRP (dB rel. 1 W)".
    pub(super) fn from_heading(heading: &Heading) -> Self {
        let is_against_peak =
            heading.has_any_word("peak max maximum boresight") && heading.has_any_word("below down from to re wrt");
        if heading.has_any_word(RELATIVE_WORDS) || is_against_peak {
            Self::Relative
        } else if heading.has_any_word(POWER_WORDS) || heading.text.to_lowercase().replace(' ', "").contains("db(w") {
            Self::Power
        } else if heading.has_any_word(GAIN_WORDS) && !heading.has_any_word(DENSITY_WORDS) {
            Self::Gain
        } else if heading.has_any_word("db dbd") || heading.has_any_word(DENSITY_WORDS) {
            Self::Unclear
        } else {
            Self::Nothing
        }
    }

    /// The kind of a column's levels. Where its heading leaves that open, the titles above the table decide.
    pub(super) fn from_heading_and_titles(heading: &Heading, titles: &[Heading]) -> Self {
        let titles_name = |kind: Self| titles.iter().any(|title| Self::from_heading(title) == kind);
        let heading_kind = Self::from_heading(heading);
        match heading_kind {
            Self::Relative | Self::Power => heading_kind,
            _ if titles_name(Self::Relative) && !heading.has_any_word("dbi") => Self::Relative,
            Self::Nothing | Self::Unclear if titles_name(Self::Power) && !titles_name(Self::Gain) => Self::Power,
            Self::Nothing if titles_name(Self::Gain) => Self::Gain,
            _ => heading_kind,
        }
    }

    /// The kind of a file that has columns or sheets of both kinds.
    pub(super) fn combined_with(self, other: Self) -> Self {
        if self == Self::Relative || other == Self::Relative {
            Self::Relative
        } else if self == other {
            self
        } else {
            Self::Unclear
        }
    }
}
