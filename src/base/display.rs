//! Formats numbers and lists as text. A figure that someone will act on is rounded to the safe side.

pub use super::locale::list;
use super::locale::{Message, decimal_mark, format_number};
use crate::base::units::{KHZ_PER_MHZ, KM_PER_NAUTICAL_MILE, LatLon, MhzRange, ROUNDING_TOLERANCE, ReferenceBandwidth};
use std::cell::Cell;
use std::fmt::Display;

const MAX_EXCERPT_CHARS: usize = 60;

thread_local! {
    static USES_NAUTICAL_MILES: Cell<bool> = const { Cell::new(false) };
}

/// Sets whether distances are written in nautical miles from now on. Legal limits stay in km, as the law has them.
pub fn use_nautical_miles(enabled: bool) {
    USES_NAUTICAL_MILES.set(enabled);
}

/// The unit that distances are written in, and its length in km.
pub fn distance_unit() -> (&'static str, f64) {
    if USES_NAUTICAL_MILES.get() { (t!("format-nautical-miles"), KM_PER_NAUTICAL_MILE) } else { ("km", 1.0) }
}

/// Formats a distance with its unit, rounded up. Use this for a distance that the ship still has to go.
pub fn distance_rounded_up(km: f64, decimals: usize) -> String {
    let (unit, unit_km) = distance_unit();
    with_unit(rounded_up(km / unit_km, decimals), unit)
}

/// Formats a distance with its unit, rounded down to one decimal. Use this for a margin.
pub fn distance_rounded_down(km: f64) -> String {
    let (unit, unit_km) = distance_unit();
    with_unit(rounded_down(km / unit_km, 1), unit)
}

/// Formats a value to a number of decimals, without trailing zeros.
pub fn rounded(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.replace('-', "−").replace('.', decimal_mark()) }
}

/// Formats a value rounded up, so that no breach prints as zero and a remedy is always enough.
pub fn rounded_up(value: f64, decimals: usize) -> String {
    let scale = 10f64.powi(decimals as i32);
    rounded(((value - ROUNDING_TOLERANCE) * scale).ceil() / scale, decimals)
}

/// Formats a value rounded down, so that no margin looks larger than it is.
pub fn rounded_down(value: f64, decimals: usize) -> String {
    let scale = 10f64.powi(decimals as i32);
    rounded(((value + ROUNDING_TOLERANCE) * scale).floor() / scale, decimals)
}

/// Formats decibels to two decimals, without a unit.
pub fn db(value: f64) -> String {
    rounded(value, 2)
}

/// Formats degrees to two decimals, without a unit.
pub fn deg(value: f64) -> String {
    rounded(value, 2)
}

/// Formats a count with its thousands set apart, such as "36 000".
pub fn count(value: usize) -> String {
    format_number(value as f64)
}

/// Puts a unit after a value. A space stands between them, except before the degree sign.
pub fn with_unit(value: impl Display, unit: &str) -> String {
    if matches!(unit, "°" | "") { format!("{value}{unit}") } else { format!("{value} {unit}") }
}

/// The unit of a density, such as "dBW/40 kHz".
pub fn density_unit(per_khz: f64) -> String {
    match per_khz {
        KHZ_PER_MHZ => "dBW/MHz".into(),
        _ if per_khz * KHZ_PER_MHZ == 1.0 => "dBW/Hz".into(),
        _ => format!("dBW/{per_khz} kHz"),
    }
}

/// The unit of a level: "dBW" for a total, or else the unit of a density.
pub fn level_unit(bandwidth: ReferenceBandwidth) -> String {
    match bandwidth {
        ReferenceBandwidth::WholeCarrier => "dBW".into(),
        ReferenceBandwidth::Khz(per_khz) => density_unit(per_khz),
    }
}

/// Formats a level with its unit, such as "12.5 dBW/MHz".
pub fn level(dbw: f64, bandwidth: ReferenceBandwidth) -> String {
    with_unit(db(dbw), &level_unit(bandwidth))
}

/// Formats a range such as "5925-6425 MHz".
pub fn mhz_range(range: MhzRange) -> String {
    format!("{}-{} MHz", rounded(range.low, 3), rounded(range.high, 3))
}

/// Formats a list of ranges such as "14.00-14.25 GHz".
pub fn ghz_ranges(ranges: &[MhzRange]) -> String {
    let format_range = |range: &MhzRange| format!("{:.2}-{:.2} GHz", range.low / 1000.0, range.high / 1000.0);
    list(&ranges.iter().map(format_range).collect::<Vec<_>>())
}

/// Formats a position in degrees and decimal minutes, as on a ship's bridge.
///
/// Users paste the text into plotters and into the form, so it is the same in every language.
pub fn position(position: LatLon) -> String {
    let latitude = degrees_and_minutes(position.lat_deg, 'N', 'S');
    let longitude = degrees_and_minutes(position.lon_deg, 'E', 'W');
    format!("{latitude}, {longitude}")
}

fn degrees_and_minutes(coordinate_deg: f64, positive_letter: char, negative_letter: char) -> String {
    // Rounding to hundredths of a minute comes first, so that 59.999′ carries over into the degrees.
    const HUNDREDTHS_PER_DEGREE: f64 = 6000.0;
    let hundredths = (coordinate_deg.abs() * HUNDREDTHS_PER_DEGREE).round();
    let degrees = (hundredths / HUNDREDTHS_PER_DEGREE).floor();
    let minutes = hundredths % HUNDREDTHS_PER_DEGREE / 100.0;
    let hemisphere = if coordinate_deg < 0.0 { negative_letter } else { positive_letter };
    format!("{degrees}° {minutes:05.2}′ {hemisphere}")
}

/// Joins whole sentences into one text, with the gap that the language puts between sentences.
pub fn join_sentences(messages: &[Message]) -> String {
    messages.iter().map(Message::to_string).collect::<Vec<_>>().join(t!("format-sentence-gap"))
}

/// Puts `aside` in brackets after `text`, unless `aside` is empty.
pub fn with_parenthesis(text: &str, aside: &str) -> String {
    if aside.is_empty() { text.to_owned() } else { t!("format-aside", text, aside) }
}

/// Formats "label: value" with the punctuation of the language in use.
pub fn labelled(label: &str, value: &str) -> String {
    t!("format-labelled", label, value)
}

/// The start of the user's text, short enough to quote.
pub fn excerpt(text: &str) -> String {
    let mut chars = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(MAX_EXCERPT_CHARS).collect();
    if chars.next().is_some() { start + "…" } else { start }
}
