//! Finds the reference bandwidth that a table's heading names, as in "dBW/4 kHz" or "dB(W/MHz)".

use crate::base::parse::number::{Quantity, split_unit};

/// The reference bandwidths that the texts name, in kHz and without repeats.
pub fn reference_bandwidths_khz<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<f64> {
    let mut bandwidths_khz = Vec::new();
    for text in texts {
        let text = text.to_ascii_lowercase().replace(" per ", "/");
        for khz in text.split('/').skip(1).filter_map(parse_leading_bandwidth_khz) {
            if !bandwidths_khz.contains(&khz) {
                bandwidths_khz.push(khz);
            }
        }
    }
    bandwidths_khz
}

/// Parses the bandwidth at the start of a lower-case text. A bare unit, such as "mhz", means one of that unit.
fn parse_leading_bandwidth_khz(text: &str) -> Option<f64> {
    let end = text.find("hz")? + "hz".len();
    let (number, unit) = split_unit(&text[..end]);
    let number = if number.is_empty() { "1" } else { number };
    Quantity::Kilohertz.parse(&format!("{number}{unit}"), "").ok()
}
