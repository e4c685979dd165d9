//! Numbers and lists as text. A figure that someone will act on is rounded to the safe side.

pub use super::locale::list;
use super::locale::{Message, decimal_mark, number};
use crate::base::units::{KHZ_PER_MHZ, KM_PER_NAUTICAL_MILE, LatLon, MhzRange, ROUNDING};
use std::cell::Cell;
use std::fmt::Display;

const EXCERPT_CHARS: usize = 60;

thread_local! {
    static IN_MILES: Cell<bool> = const { Cell::new(false) };
}

/// Whether distances are written in nautical miles from now on. Legal limits stay in km, as the law has them.
pub fn use_nautical_miles(in_miles: bool) {
    IN_MILES.set(in_miles);
}

/// The unit that distances are written in, and its length in km.
pub fn distance_unit() -> (&'static str, f64) {
    if IN_MILES.get() { (t!("format-nautical-miles"), KM_PER_NAUTICAL_MILE) } else { ("km", 1.0) }
}

/// For a way to go.
pub fn distance_up(km: f64, decimals: usize) -> String {
    let (unit, unit_km) = distance_unit();
    with_unit(rounded_up(km / unit_km, decimals), unit)
}

/// For room to spare.
pub fn distance_down(km: f64) -> String {
    let (unit, unit_km) = distance_unit();
    with_unit(rounded_down(km / unit_km, 1), unit)
}

/// To a number of decimals, without trailing zeros.
pub fn rounded(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.replace('-', "−").replace('.', decimal_mark()) }
}

/// Rounded up, so that no breach prints as zero and a remedy is always enough.
pub fn rounded_up(value: f64, decimals: usize) -> String {
    let scale = 10f64.powi(decimals as i32);
    rounded(((value - ROUNDING) * scale).ceil() / scale, decimals)
}

/// Rounded down, so that no margin looks larger than it is.
pub fn rounded_down(value: f64, decimals: usize) -> String {
    let scale = 10f64.powi(decimals as i32);
    rounded(((value + ROUNDING) * scale).floor() / scale, decimals)
}

pub fn db(value: f64) -> String {
    rounded(value, 2)
}

pub fn deg(value: f64) -> String {
    rounded(value, 2)
}

/// With thousands set apart, such as "36 000".
pub fn count(value: usize) -> String {
    number(value as f64)
}

pub fn with_unit(value: impl Display, unit: &str) -> String {
    if matches!(unit, "°" | "") { format!("{value}{unit}") } else { format!("{value} {unit}") }
}

/// An infinite reference bandwidth is the whole carrier.
pub fn density_unit(per_khz: f64) -> String {
    match per_khz {
        f64::INFINITY => "dBW".into(),
        KHZ_PER_MHZ => "dBW/MHz".into(),
        _ if per_khz * KHZ_PER_MHZ == 1.0 => "dBW/Hz".into(),
        _ => format!("dBW/{per_khz} kHz"),
    }
}

pub fn level(dbw: f64, per_khz: f64) -> String {
    with_unit(db(dbw), &density_unit(per_khz))
}

pub fn mhz_range(range: MhzRange) -> String {
    format!("{}-{} MHz", rounded(range.low, 3), rounded(range.high, 3))
}

pub fn ghz_ranges(ranges: &[MhzRange]) -> String {
    let each = |range: &MhzRange| format!("{:.2}-{:.2} GHz", range.low / 1000.0, range.high / 1000.0);
    list(&ranges.iter().map(each).collect::<Vec<_>>())
}

/// In degrees and decimal minutes, as on a ship's bridge.
pub fn position(at: LatLon) -> String {
    // It is pasted into plotters and into the form, so it is the same in every language.
    let part = |deg: f64, hemispheres: [char; 2]| {
        let hundredths = (deg.abs() * 6000.0).round();
        let hemisphere = hemispheres[usize::from(deg < 0.0)];
        format!("{}° {:05.2}′ {hemisphere}", (hundredths / 6000.0).floor(), hundredths % 6000.0 / 100.0)
    };
    format!("{}, {}", part(at.lat_deg, ['N', 'S']), part(at.lon_deg, ['E', 'W']))
}

pub fn sentences(messages: &[Message]) -> String {
    messages.iter().map(Message::to_string).collect::<Vec<_>>().join(t!("format-sentence-gap"))
}

/// A text with another in brackets after it, if there is one.
pub fn with_parenthesis(text: &str, aside: &str) -> String {
    if aside.is_empty() { text.to_owned() } else { t!("format-aside", text, aside) }
}

pub fn labelled(label: &str, value: &str) -> String {
    t!("format-labelled", label, value)
}

/// The start of the user's text, short enough to quote.
pub fn excerpt(text: &str) -> String {
    let mut chars = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(EXCERPT_CHARS).collect();
    if chars.next().is_some() { start + "…" } else { start }
}
