//! The options of the form's drop-down lists.

use crate::base::locale::translate;

/// The options of one list, each a value and its label. The first is the default. An empty value leaves the field out
/// of the scenario.
pub type SelectOptions = &'static [(&'static str, Label)];

/// The text that is shown for an option.
#[derive(Clone, Copy, Debug)]
pub enum Label {
    /// The id of a message, which is shown in the current language.
    Translated(&'static str),
    /// Text that is the same in every language.
    Literal(&'static str),
}

impl Label {
    /// The label in the current language.
    pub fn text(self) -> &'static str {
        match self {
            Self::Translated(id) => translate(id),
            Self::Literal(text) => text,
        }
    }
}

/// The frequency bands, for a carrier whose frequency is not given.
pub const BANDS: SelectOptions = &[
    ("", Label::Translated("choice-none")),
    ("c", Label::Translated("choice-band-c")),
    ("ku", Label::Translated("choice-band-ku")),
];
/// Whether the emission's levels are declared, or computed from a power and a pattern.
pub const EMISSION_KINDS: SelectOptions =
    &[("declared", Label::Translated("choice-kind-declared")), ("computed", Label::Translated("choice-kind-computed"))];
/// The ways in which the transmitter's power can be given.
pub const POWER_KINDS: SelectOptions = &[
    ("", Label::Translated("choice-power-default")),
    ("density", Label::Translated("choice-power-density")),
    ("eirp", Label::Translated("choice-power-eirp")),
];
/// Whether the pointing is given as a satellite's longitude or as an elevation.
pub const POINTING_KINDS: SelectOptions = &[
    ("", Label::Translated("choice-pointing-default")),
    ("elevation", Label::Translated("choice-pointing-elevation")),
];
/// The reference antenna patterns, or a measured one.
pub const PATTERNS: SelectOptions = &[
    ("", Label::Translated("choice-none")),
    ("S.465-6", Label::Translated("choice-pattern-s-465-6")),
    ("S.580-6", Label::Translated("choice-pattern-s-580-6")),
    ("FCC-25.209", Label::Translated("choice-pattern-fcc-25-209")),
    ("measured", Label::Translated("choice-pattern-measured")),
];
/// What the levels of a measured pattern are.
pub const LEVEL_KINDS: SelectOptions = &[
    ("", Label::Translated("choice-none")),
    ("dbi", Label::Translated("choice-level-dbi")),
    ("relative", Label::Translated("choice-level-relative")),
    ("eirp_density", Label::Translated("choice-level-eirp-density")),
];
/// The plane in which a cut lies.
pub const PLANES: SelectOptions = &[
    ("", Label::Translated("choice-plane-default")),
    ("perpendicular", Label::Translated("choice-plane-perpendicular")),
];
/// The answers to a declaration or a condition: none yet, yes or no.
pub const ANSWERS: SelectOptions = &[
    ("", Label::Translated("choice-answer-default")),
    ("true", Label::Translated("choice-answer-true")),
    ("false", Label::Translated("choice-answer-false")),
];
/// The editions of the Radio Regulations.
pub const EDITIONS: SelectOptions = &[
    ("2024", Label::Literal("2024")),
    ("2020", Label::Literal("2020")),
    ("2016", Label::Literal("2016")),
    ("2012", Label::Literal("2012")),
];
/// The ITU Regions.
pub const REGIONS: SelectOptions = &[
    ("", Label::Translated("choice-region-default")),
    ("1", Label::Literal("1")),
    ("2", Label::Literal("2")),
    ("3", Label::Literal("3")),
];
/// The usual reference bandwidths of a density. The values are in kHz.
pub const REFERENCE_BANDWIDTHS: SelectOptions = &[
    ("0.001", Label::Literal("Hz")),
    ("4", Label::Literal("4 kHz")),
    ("40", Label::Literal("40 kHz")),
    ("1000", Label::Literal("MHz")),
];

/// The label of a reference bandwidth that is given in kHz, whether or not it is one of the usual ones.
pub fn reference_bandwidth_label(khz: &str) -> String {
    match REFERENCE_BANDWIDTHS.iter().find(|(value, _)| *value == khz) {
        Some((_, label)) => label.text().into(),
        None => format!("{khz} kHz"),
    }
}
