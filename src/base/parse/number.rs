//! Parses numbers as people write them, with or without a unit.

use crate::base::display;
use crate::base::units::{KM_PER_NAUTICAL_MILE, ratio_to_db};

/// The characters that people and word processors use as a minus sign.
pub const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '—', '‐'];
/// The characters that may set thousands apart, besides the comma and the full stop.
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Parses a finite number. A single comma is a decimal mark, and thousands may be set apart in any usual way.
pub fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim();
    let value: f64 = match text.parse() {
        Ok(value) => value,
        Err(_) => parse_localized_number(text)?,
    };
    value.is_finite().then_some(value)
}

/// Parses a number that has a decimal comma, marks between its thousands or a typographic minus sign.
fn parse_localized_number(text: &str) -> Option<f64> {
    let (sign, unsigned) = match text.strip_prefix(MINUS_SIGNS) {
        Some(rest) => ("-", rest.trim_start()),
        None => ("", text),
    };
    let (whole, point, fraction) = match find_decimal_mark(unsigned) {
        Some(index) => (&unsigned[..index], ".", &unsigned[index + 1..]),
        None => (unsigned, "", ""),
    };
    let groups: Vec<_> = whole.split(|c| GROUP_MARKS.contains(&c) || c == ',' || c == '.').collect();
    if groups.len() > 1 && !are_thousands_groups(&groups) {
        return None;
    }
    let plain = [sign, &groups.concat(), point, fraction].concat();
    // An exponent may have a typographic minus sign too.
    plain.replace(MINUS_SIGNS, "-").parse().ok()
}

/// The index of the last comma or full stop. A mark that occurs more than once sets thousands apart instead.
fn find_decimal_mark(text: &str) -> Option<usize> {
    let index = text.rfind([',', '.'])?;
    let mark = &text[index..=index];
    (text.matches(mark).count() == 1).then_some(index)
}

/// Whether the first group has one to three digits, and every later group has three.
fn are_thousands_groups(groups: &[&str]) -> bool {
    (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3)
}

/// Splits a text into the number at its start and the unit that follows. Either may be empty.
pub fn split_unit(text: &str) -> (&str, &str) {
    for (index, c) in text.char_indices() {
        let may_start_unit = c.is_alphabetic() || "°\"″%".contains(c);
        if may_start_unit && !starts_with_exponent(&text[index..]) {
            return (text[..index].trim(), text[index..].trim());
        }
    }
    (text.trim(), "")
}

fn starts_with_exponent(text: &str) -> bool {
    let Some(rest) = text.strip_prefix(['e', 'E']) else { return false };
    rest.starts_with(|c: char| c.is_ascii_digit() || c == '+' || c == '-')
}

/// Whether a carrier's width is typed as a symbol rate, such as "1.2 Msym/s".
pub fn is_symbol_rate(typed: &str) -> bool {
    let (_, unit) = split_unit(typed);
    Quantity::SymbolRate.units().iter().any(|(name, _)| name.eq_ignore_ascii_case(unit))
}

/// Removes the label from an error that is typed as an RMS figure, such as "0.1° RMS" or "0.1 (1σ)".
///
/// Returns the angle that is left, or `None` if the text has no such label.
pub fn strip_rms_label(typed: &str) -> Option<String> {
    let lower_case = typed.to_lowercase();
    let label = ["r.m.s.", "rms", "1σ", "1 sigma"].into_iter().find(|label| lower_case.contains(label))?;
    Some(lower_case.replacen(label, "", 1).replace("()", "").trim_matches([' ', ',']).to_owned())
}

/// The kind of number that a field holds.
///
/// Each quantity has a base unit. A number without a unit is taken to be in the base unit, and a number in another unit
/// is converted to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Metres,
    Degrees,
    Megahertz,
    Kilohertz,
    /// A symbol rate, in ksym/s.
    SymbolRate,
    /// A ratio, which may be typed as a percentage.
    Fraction,
    Kilometres,
    Dbw,
    /// A level in dBW. Its reference bandwidth is chosen in another field, so the unit may not include one.
    Level,
    Dbi,
    Decibels,
}

/// How a value is converted to the base unit of its quantity.
#[derive(Clone, Copy)]
enum Conversion {
    Multiply(f64),
    Divide(f64),
    Add(f64),
    /// The value is multiplied by this factor to give watts, which are then converted to dBW.
    Watts(f64),
}

/// The decibels to add to a level in dBm to give dBW.
pub const DBM_TO_DBW: f64 = -30.0;

impl Quantity {
    /// The units that may be typed, with the base unit first.
    fn units(self) -> &'static [(&'static str, Conversion)] {
        use Conversion::{Add, Divide, Multiply, Watts};
        const UNCHANGED: Conversion = Multiply(1.0);
        match self {
            Self::Metres => &[
                ("m", UNCHANGED),
                ("cm", Divide(100.0)),
                ("mm", Divide(1000.0)),
                ("ft", Multiply(0.3048)),
                ("in", Multiply(0.0254)),
            ],
            Self::Degrees => &[("°", UNCHANGED), ("º", UNCHANGED), ("deg", UNCHANGED), ("degrees", UNCHANGED)],
            Self::Megahertz => &[("MHz", UNCHANGED), ("GHz", Multiply(1e3)), ("kHz", Divide(1e3)), ("Hz", Divide(1e6))],
            Self::Kilohertz => {
                &[("kHz", UNCHANGED), ("MHz", Multiply(1e3)), ("GHz", Multiply(1e6)), ("Hz", Divide(1e3))]
            }
            Self::SymbolRate => &[
                ("ksym/s", UNCHANGED),
                ("Msym/s", Multiply(1e3)),
                ("sym/s", Divide(1e3)),
                ("ksps", UNCHANGED),
                ("Msps", Multiply(1e3)),
                ("sps", Divide(1e3)),
                ("ksym", UNCHANGED),
                ("Msym", Multiply(1e3)),
                ("kS/s", UNCHANGED),
                ("MS/s", Multiply(1e3)),
                ("kBd", UNCHANGED),
                ("MBd", Multiply(1e3)),
                ("kbaud", UNCHANGED),
                ("Mbaud", Multiply(1e3)),
            ],
            Self::Fraction => &[("", UNCHANGED), ("%", Divide(100.0))],
            Self::Kilometres => &[("km", UNCHANGED), ("NM", Multiply(KM_PER_NAUTICAL_MILE)), ("m", Divide(1000.0))],
            Self::Dbw => &[
                ("dBW", UNCHANGED),
                ("dBm", Add(DBM_TO_DBW)),
                ("W", Watts(1.0)),
                ("mW", Watts(1e-3)),
                ("kW", Watts(1e3)),
            ],
            Self::Level => &[("dBW", UNCHANGED), ("dB", UNCHANGED), ("dBm", Add(DBM_TO_DBW))],
            Self::Dbi => &[("dBi", UNCHANGED), ("dB", UNCHANGED)],
            Self::Decibels => &[("dB", UNCHANGED)],
        }
    }

    /// The symbol of the base unit.
    pub fn base_unit(self) -> &'static str {
        self.units()[0].0
    }

    /// Parses a typed value such as "120 cm", and converts it to the base unit.
    ///
    /// The error tells the user what to type, and may quote `example`.
    pub fn parse(self, typed: &str, example: &str) -> Result<f64, String> {
        let not_a_number = || t!("problem-not-a-number", example);
        let (number, unit) = split_unit(typed.trim().trim_start_matches('±'));
        let value = parse_number(number).ok_or_else(not_a_number)?;
        // "14,250" could be 14.25 or 14250, so it is refused where both are plausible.
        if let Some((whole, fraction)) = number.split_once(',')
            && self.may_reach_thousands()
            && fraction.len() == 3
            && !whole.starts_with('0')
            && !number.contains('.')
        {
            return Err(t!("problem-ambiguous-comma", decimal = value, thousands = [whole, fraction].concat()));
        }
        let converted = match self.find_conversion(unit)? {
            Conversion::Multiply(factor) => value * factor,
            Conversion::Divide(divisor) => value / divisor,
            Conversion::Add(offset) => value + offset,
            Conversion::Watts(factor) if value > 0.0 => ratio_to_db(value * factor),
            Conversion::Watts(_) => return Err(t!("problem-not-positive-power").into()),
        };
        if converted == value {
            return Ok(value);
        }
        // Without rounding to 14 significant digits, 25 NM would be saved and shown as 46.300000000000004 km.
        match format!("{converted:.13e}").parse::<f64>() {
            Ok(rounded) if rounded.is_finite() => Ok(rounded),
            _ => Err(not_a_number()),
        }
    }

    /// Whether this quantity is often typed as a number of a thousand or more.
    fn may_reach_thousands(self) -> bool {
        matches!(self, Self::Megahertz | Self::Kilohertz | Self::SymbolRate | Self::Kilometres | Self::Dbw)
    }

    /// The conversion for a typed unit. An empty unit is the base unit. The error lists the known units.
    fn find_conversion(self, unit: &str) -> Result<Conversion, String> {
        for (name, conversion) in self.units() {
            if unit.is_empty() || name.eq_ignore_ascii_case(unit) {
                return Ok(*conversion);
            }
        }
        let names: Vec<_> = self.units().iter().map(|(name, _)| *name).collect();
        Err(t!("problem-unknown-unit", unit = display::excerpt(unit), known = names.join(", ")))
    }
}
