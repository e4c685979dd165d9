//! Recognises the words in the headings of a pattern's table.
//!
//! Each list of words is one string, in lower case, with spaces between the words.

use crate::files::table::{Heading, Row};

const ANGLE_WORDS: &str =
    "angle angles ang theta phi θ φ deg degree degrees rad radian radians winkel ángulo angulo угол 角度 الزاوية";
/// Words for a plane. They stand as often over the levels of a cut as over its angles.
pub const PLANE_WORDS: &str = "az azimuth el elevation";
pub const LEVEL_WORDS: &str = "db dbi dbd dbic dbw dbm dbc gain level eirp eirpsd amplitude amp mag magnitude abs \
     directivity attenuation дб дби";
/// Words for quantities that are not levels, even when they are in dB.
const OTHER_QUANTITY_WORDS: &str = "phase margin ratio xpd";
/// Words for the real or imaginary part of a field.
pub const COMPLEX_PART_WORDS: &str = "re im real imag imaginary";
/// Words for levels that are counted down from the peak, as positive numbers.
const ATTENUATION_WORDS: &str = "attenuation affaiblissement atténuation atenuación dämpfung ослабление затухание 衰减 \
     التوهين توهين discrimination suppression rejection below";

/// Reads each cell of a row as a heading.
pub fn headings_in(row: &Row) -> Vec<Heading> {
    row.cells().map(Heading::new).collect()
}

/// Whether a heading names a column of angles. A heading with a number, such as "0 deg" or "Phi='90deg'", names a cut
/// instead.
pub fn names_angle(heading: &Heading) -> bool {
    heading.has_any_word(ANGLE_WORDS)
        && !heading.has_any_word(LEVEL_WORDS)
        && !heading.has_any_word(OTHER_QUANTITY_WORDS)
        && !heading.has_any_word(COMPLEX_PART_WORDS)
        && !heading.words.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether a heading names any kind of decibel, such as dB, dBi or dBW.
pub fn is_in_db(heading: &Heading) -> bool {
    heading.words.iter().any(|word| word.starts_with("db"))
}

/// Whether a heading names something other than a level. "Cross-polar discrimination" does, because it is a ratio of
/// two levels. "Gain with margin" is still a level.
pub fn names_other_quantity(heading: &Heading) -> bool {
    let is_isolation = heading.has_any_word("discrimination isolation") && heading.has_any_word("cross xpol pol polar");
    is_isolation || (heading.has_any_word(OTHER_QUANTITY_WORDS) && !heading.has_any_word("with including incl"))
}

pub fn names_attenuation(heading: &Heading) -> bool {
    heading.has_any_word(ATTENUATION_WORDS)
}

/// The first column of angles, provided that the headings name both an angle and a level.
pub fn find_angle_column(headings: &[Heading]) -> Option<usize> {
    let column = headings.iter().position(|heading| {
        (names_angle(heading) || heading.has_any_word(PLANE_WORDS))
            && !heading.has_any_word("lat lon latitude longitude")
    })?;
    let has_level = headings.iter().any(|heading| heading.has_any_word(LEVEL_WORDS));
    has_level.then_some(column)
}
