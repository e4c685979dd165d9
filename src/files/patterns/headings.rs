//! What the headings of a pattern's table name.

use crate::files::table::Heading;

const ANGLE: &str =
    "angle angles ang theta phi θ φ deg degree degrees rad radian radians winkel ángulo angulo угол 角度 الزاوية";
/// These name a cut as often as its angle.
pub const PLANE: &str = "az azimuth el elevation";
pub const LEVEL: &str = "db dbi dbd dbic dbw dbm dbc gain level eirp eirpsd amplitude amp mag magnitude abs \
     directivity attenuation дб дби";
/// What these name is no level, even in dB.
const NO_LEVEL: &str = "phase margin ratio xpd";
pub const COMPLEX: &str = "re im real imag imaginary";
/// Levels that are counted down from the peak as positive numbers.
const ATTENUATION: &str = "attenuation affaiblissement atténuation atenuación dämpfung ослабление затухание 衰减 التوهين \
     توهين discrimination suppression rejection below";

/// "0 deg" and "Phi='90deg'" name a cut.
pub fn names_angle(heading: &Heading) -> bool {
    heading.has(ANGLE)
        && !heading.has(LEVEL)
        && !heading.has(NO_LEVEL)
        && !heading.has(COMPLEX)
        && !heading.words.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit()))
}

pub fn is_in_db(heading: &Heading) -> bool {
    heading.words.iter().any(|word| word.starts_with("db"))
}

/// "Gain with margin" is a level, and "Cross-polar discrimination" is a ratio of two.
pub fn names_no_level(heading: &Heading) -> bool {
    let is_isolation = heading.has("discrimination isolation") && heading.has("cross xpol pol polar");
    is_isolation || (heading.has(NO_LEVEL) && !heading.has("with including incl"))
}

pub fn names_attenuation(heading: &Heading) -> bool {
    heading.has(ATTENUATION)
}

/// The place of the angle, if the headings name an angle and a level.
pub fn angle_among(headings: &[Heading]) -> Option<usize> {
    let is_angle =
        |heading: &Heading| (names_angle(heading) || heading.has(PLANE)) && !heading.has("lat lon latitude longitude");
    headings.iter().position(is_angle).filter(|_| headings.iter().any(|heading| heading.has(LEVEL)))
}
