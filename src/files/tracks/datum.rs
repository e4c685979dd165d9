//! Recognises the names of geodetic datums.
//!
//! Positions on another datum can lie hundreds of metres, or kilometres, from where WGS84 has them.

/// The normalised names of WGS84 and of datums within a few metres of it. The numbers are EPSG codes.
const WGS84_LIKE_NAMES: &str = "wgs84 w84 wgs1984 crs84 4326 4979 etrs 4258 nad83 northamerican1983 4269 4283 7844 \
     gda itrf p90 sirgas nzgd2000 jgd2000 jgd2011 cgcs2000 rgf93 rgf1993";
/// The normalised names of datums that differ from WGS84 by enough to matter.
const OTHER_DATUM_NAMES: [&str; 16] = [
    "tokyo",
    "ed50",
    "european1950",
    "european1979",
    "nad27",
    "osgb",
    "ordsrvy",
    "agd66",
    "agd84",
    "pulkovo",
    "bessel",
    "potsdam",
    "wgs72",
    "sad69",
    "beijing",
    "gcj02",
];

/// A text of this many bytes or more holds more than the name of a datum.
const NAME_BYTES_LIMIT: usize = 30;

/// Keeps only the letters and digits, in lower case.
fn normalise(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

/// Whether the text names WGS84, or a datum that is close enough to it.
pub fn is_like_wgs84(text: &str) -> bool {
    let normalised = normalise(text);
    WGS84_LIKE_NAMES.split(' ').any(|name| normalised.contains(name))
}

/// Whether a line above a table states a datum other than WGS84.
pub fn states_other_datum(line: &str) -> bool {
    let line = normalise(line);
    let is_about_datum = line.contains("datum") || line.contains("ellipsoid");
    // A name such as "ED50" can only be a datum, but "Tokyo" alone may be a port.
    let names_other_datum = OTHER_DATUM_NAMES
        .iter()
        .any(|name| line.contains(name) && (is_about_datum || name.ends_with(|c: char| c.is_ascii_digit())));
    names_other_datum && !is_like_wgs84(&line)
}

/// Whether a cell or a line is nothing but the name of a datum other than WGS84.
pub fn is_other_datum(text: &str) -> bool {
    let normalised = normalise(text);
    text.len() < NAME_BYTES_LIMIT && OTHER_DATUM_NAMES.iter().any(|name| normalised.starts_with(name))
}
