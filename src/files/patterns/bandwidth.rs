//! The reference bandwidth that a table's heading names, as in "dBW/4 kHz" or "dB(W/MHz)".

use crate::base::parse::number::{Quantity, split_unit};

/// Each different one, in kHz.
pub fn named_khz<'a>(headings: impl Iterator<Item = &'a str>) -> Vec<f64> {
    let mut found = Vec::new();
    for line in headings {
        let line = line.to_ascii_lowercase().replace(" per ", "/");
        for after in line.split('/').skip(1) {
            let Some(end) = after.find("hz") else { continue };
            let (number, unit) = split_unit(&after[..end + "hz".len()]);
            let written = [if number.is_empty() { "1" } else { number }, unit].concat();
            found.extend(Quantity::Kilohertz.read(&written, "").ok().filter(|khz| !found.contains(khz)));
        }
    }
    found
}
