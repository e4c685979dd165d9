//! Positions on another datum can lie hundreds of metres, or kilometres, from where WGS84 has them.

/// WGS84, and datums within a few metres of it. Numbers are EPSG codes.
const ALIKE: &str = "wgs84 w84 wgs1984 crs84 4326 4979 etrs 4258 nad83 northamerican1983 4269 4283 7844 gda itrf p90 \
     sirgas nzgd2000 jgd2000 jgd2011 cgcs2000 rgf93 rgf1993";
const OTHERS: [&str; 16] = [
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

fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

pub fn is_like_wgs84(name: &str) -> bool {
    ALIKE.split(' ').any(|alike| plain(name).contains(alike))
}

/// Whether a line above a table states another datum. "Tokyo" alone may be a port.
pub fn states_other(line: &str) -> bool {
    let line = plain(line);
    let is_about_datum = line.contains("datum") || line.contains("ellipsoid");
    let is_named =
        |other: &&str| line.contains(other) && (is_about_datum || other.ends_with(|c: char| c.is_ascii_digit()));
    OTHERS.iter().any(is_named) && !is_like_wgs84(&line)
}

/// Whether a cell or line is nothing but the name of another datum.
pub fn is_other(name: &str) -> bool {
    OTHERS.iter().any(|other| plain(name).starts_with(other)) && name.len() < 30
}
