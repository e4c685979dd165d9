//! What the form's lists offer.

use crate::base::locale::translate;

/// Values and their labels. The first is the default; an empty value leaves the field out.
pub type SelectOptions = &'static [(&'static str, Label)];

#[derive(Clone, Copy, Debug)]
pub enum Label {
    /// The id of a message.
    Worded(&'static str),
    /// The same in every language.
    Plain(&'static str),
}

impl Label {
    pub fn text(self) -> &'static str {
        match self {
            Self::Worded(id) => translate(id),
            Self::Plain(text) => text,
        }
    }
}

pub const BANDS: SelectOptions = &[
    ("", Label::Worded("choice-none")),
    ("c", Label::Worded("choice-band-c")),
    ("ku", Label::Worded("choice-band-ku")),
];
pub const KINDS: SelectOptions =
    &[("declared", Label::Worded("choice-kind-declared")), ("computed", Label::Worded("choice-kind-computed"))];
pub const POWERS: SelectOptions = &[
    ("", Label::Worded("choice-power-default")),
    ("density", Label::Worded("choice-power-density")),
    ("eirp", Label::Worded("choice-power-eirp")),
];
pub const POINTINGS: SelectOptions =
    &[("", Label::Worded("choice-pointing-default")), ("elevation", Label::Worded("choice-pointing-elevation"))];
pub const PATTERNS: SelectOptions = &[
    ("", Label::Worded("choice-none")),
    ("S.465-6", Label::Worded("choice-pattern-s-465-6")),
    ("S.580-6", Label::Worded("choice-pattern-s-580-6")),
    ("FCC-25.209", Label::Worded("choice-pattern-fcc-25-209")),
    ("measured", Label::Worded("choice-pattern-measured")),
];
pub const LEVELS: SelectOptions = &[
    ("", Label::Worded("choice-none")),
    ("dbi", Label::Worded("choice-level-dbi")),
    ("relative", Label::Worded("choice-level-relative")),
    ("eirp_density", Label::Worded("choice-level-eirp-density")),
];
pub const PLANES: SelectOptions =
    &[("", Label::Worded("choice-plane-default")), ("perpendicular", Label::Worded("choice-plane-perpendicular"))];
pub const ANSWERS: SelectOptions = &[
    ("", Label::Worded("choice-answer-default")),
    ("true", Label::Worded("choice-answer-true")),
    ("false", Label::Worded("choice-answer-false")),
];
pub const EDITIONS: SelectOptions = &[
    ("2024", Label::Plain("2024")),
    ("2020", Label::Plain("2020")),
    ("2016", Label::Plain("2016")),
    ("2012", Label::Plain("2012")),
];
pub const REGIONS: SelectOptions = &[
    ("", Label::Worded("choice-region-default")),
    ("1", Label::Plain("1")),
    ("2", Label::Plain("2")),
    ("3", Label::Plain("3")),
];
/// In kHz.
pub const REFERENCE_BANDWIDTHS: SelectOptions = &[
    ("0.001", Label::Plain("Hz")),
    ("4", Label::Plain("4 kHz")),
    ("40", Label::Plain("40 kHz")),
    ("1000", Label::Plain("MHz")),
];

pub fn reference_bandwidth(khz: &str) -> String {
    let usual = REFERENCE_BANDWIDTHS.iter().find(|(known, _)| *known == khz);
    usual.map_or_else(|| format!("{khz} kHz"), |(_, label)| label.text().into())
}
