//! What a table's words say that its levels are.

use crate::files::table::Heading;
use serde::Serialize;

const RELATIVE: &str = "dbc dbr rel relative normalised normalized normalisé normalizado normiert relatif relativo norm normalize attenuation discrimination suppression";
const GAIN: &str = "dbi dbic gain gewinn ganancia directivity dir grlz";
const POWER: &str = "dbw dbm";
const DENSITY: &str = "eirp eirpsd esd psd density";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum LevelKind {
    Relative,
    Gain,
    /// In dBW.
    Power,
    /// "dB", of nothing in particular; or columns of different kinds.
    Unclear,
    #[default]
    Nothing,
}

impl LevelKind {
    /// "Relative gain (dB)" is relative, and "EIRP (dB rel. 1 W)" too, for safety.
    pub(super) fn of(heading: &Heading) -> Self {
        let is_against_peak = heading.has("peak max maximum boresight") && heading.has("below down from to re wrt");
        match () {
            () if heading.has(RELATIVE) || is_against_peak => Self::Relative,
            () if heading.has(POWER) || heading.text.to_lowercase().replace(' ', "").contains("db(w") => Self::Power,
            () if heading.has(GAIN) && !heading.has(DENSITY) => Self::Gain,
            () if heading.has("db dbd") || heading.has(DENSITY) => Self::Unclear,
            () => Self::Nothing,
        }
    }

    /// What a column's heading says, or else the titles above it.
    pub(super) fn of_column(heading: &Heading, titles: &[Heading]) -> Self {
        let said_above = |kind: Self| titles.iter().any(|title| Self::of(title) == kind);
        match Self::of(heading) {
            own @ (Self::Relative | Self::Power) => own,
            _ if said_above(Self::Relative) && !heading.has("dbi") => Self::Relative,
            Self::Nothing | Self::Unclear if said_above(Self::Power) && !said_above(Self::Gain) => Self::Power,
            Self::Nothing if said_above(Self::Gain) => Self::Gain,
            own => own,
        }
    }

    pub(super) fn together_with(self, other: Self) -> Self {
        match (self, other) {
            (Self::Relative, _) | (_, Self::Relative) => Self::Relative,
            _ if self == other => self,
            _ => Self::Unclear,
        }
    }
}
