//! Numbers as people write them, with or without a unit.

use crate::base::display;
use crate::base::units::{KM_PER_NAUTICAL_MILE, decibels};

pub const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '—', '‐'];
const GROUP_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// A finite number. A lone comma is a decimal mark; thousands may be set apart in any usual way.
pub fn read_number(written: &str) -> Option<f64> {
    let written = written.trim();
    let value = written.parse().ok().or_else(|| {
        let signless = written.strip_prefix(MINUS_SIGNS).map(str::trim_start);
        let digits = signless.unwrap_or(written);
        let decimal_at = digits.rfind([',', '.']).filter(|at| digits.matches(&digits[*at..=*at]).count() == 1);
        let (whole, fraction) = decimal_at.map_or((digits, None), |at| (&digits[..at], Some(&digits[at + 1..])));
        let groups: Vec<_> = whole.split(|c| GROUP_MARKS.contains(&c) || c == ',' || c == '.').collect();
        let is_grouped = groups.len() == 1
            || ((1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3));
        let sign = if signless.is_some() { "-" } else { "" };
        let plain = [sign, &groups.concat(), fraction.map_or("", |_| "."), fraction.unwrap_or_default()].concat();
        plain.replace(MINUS_SIGNS, "-").parse().ok().filter(|_| is_grouped)
    });
    value.filter(|value: &f64| value.is_finite())
}

/// The number at the start, and whatever follows it.
pub fn split_unit(written: &str) -> (&str, &str) {
    let is_exponent = |at: usize| {
        written[at..].starts_with(['e', 'E'])
            && written[at + 1..].starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c))
    };
    let unit_at =
        written.char_indices().find(|&(at, c)| (c.is_alphabetic() || "°\"″%".contains(c)) && !is_exponent(at));
    let (number, unit) = written.split_at(unit_at.map_or(written.len(), |(at, _)| at));
    (number.trim(), unit.trim())
}

/// Whether a carrier's width is typed as a symbol rate, such as "1.2 Msym/s".
pub fn is_symbol_rate(typed: &str) -> bool {
    let unit = split_unit(typed).1;
    Quantity::SymbolRate.units().iter().any(|(name, _)| name.eq_ignore_ascii_case(unit))
}

/// The angle of an error that is typed as an RMS figure, such as "0.1° RMS" or "0.1 (1σ)".
pub fn without_rms(typed: &str) -> Option<String> {
    let lower = typed.to_lowercase();
    let word = ["r.m.s.", "rms", "1σ", "1 sigma"].into_iter().find(|word| lower.contains(word))?;
    Some(lower.replacen(word, "", 1).replace("()", "").trim_matches([' ', ',']).to_owned())
}

/// What a field holds. Its first unit is the one assumed, and the one returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Metres,
    Degrees,
    Megahertz,
    Kilohertz,
    /// In ksym/s.
    SymbolRate,
    Fraction,
    Kilometres,
    Dbw,
    /// In a reference bandwidth that is chosen apart from it, so that none may be typed.
    Level,
    Dbi,
    Decibels,
}

#[derive(Clone, Copy)]
enum Conversion {
    Times(f64),
    Over(f64),
    Plus(f64),
    Watts(f64),
}

pub const DBM_TO_DBW: f64 = -30.0;

impl Quantity {
    fn units(self) -> &'static [(&'static str, Conversion)] {
        use Conversion::{Over, Plus, Times, Watts};
        const SAME: Conversion = Times(1.0);
        match self {
            Self::Metres => {
                &[("m", SAME), ("cm", Over(100.0)), ("mm", Over(1000.0)), ("ft", Times(0.3048)), ("in", Times(0.0254))]
            }
            Self::Degrees => &[("°", SAME), ("º", SAME), ("deg", SAME), ("degrees", SAME)],
            Self::Megahertz => &[("MHz", SAME), ("GHz", Times(1e3)), ("kHz", Over(1e3)), ("Hz", Over(1e6))],
            Self::Kilohertz => &[("kHz", SAME), ("MHz", Times(1e3)), ("GHz", Times(1e6)), ("Hz", Over(1e3))],
            Self::SymbolRate => &[
                ("ksym/s", SAME),
                ("Msym/s", Times(1e3)),
                ("sym/s", Over(1e3)),
                ("ksps", SAME),
                ("Msps", Times(1e3)),
                ("sps", Over(1e3)),
                ("ksym", SAME),
                ("Msym", Times(1e3)),
                ("kS/s", SAME),
                ("MS/s", Times(1e3)),
                ("kBd", SAME),
                ("MBd", Times(1e3)),
                ("kbaud", SAME),
                ("Mbaud", Times(1e3)),
            ],
            Self::Fraction => &[("", SAME), ("%", Over(100.0))],
            Self::Kilometres => &[("km", SAME), ("NM", Times(KM_PER_NAUTICAL_MILE)), ("m", Over(1000.0))],
            Self::Dbw => {
                &[("dBW", SAME), ("dBm", Plus(DBM_TO_DBW)), ("W", Watts(1.0)), ("mW", Watts(1e-3)), ("kW", Watts(1e3))]
            }
            Self::Level => &[("dBW", SAME), ("dB", SAME), ("dBm", Plus(DBM_TO_DBW))],
            Self::Dbi => &[("dBi", SAME), ("dB", SAME)],
            Self::Decibels => &[("dB", SAME)],
        }
    }

    pub fn unit(self) -> &'static str {
        self.units()[0].0
    }

    /// Reads a typed value such as "120 cm", or says what to type.
    pub fn read(self, typed: &str, example: &str) -> Result<f64, String> {
        let (number, unit) = split_unit(typed.trim().trim_start_matches('±'));
        let value = read_number(number).ok_or_else(|| t!("problem-not-a-number", example))?;
        if let Some((whole, fraction)) = number.split_once(',')
            && matches!(self, Self::Megahertz | Self::Kilohertz | Self::SymbolRate | Self::Kilometres | Self::Dbw)
            && fraction.len() == 3
            && !whole.starts_with('0')
            && !number.contains('.')
        {
            return Err(t!("problem-ambiguous-comma", decimal = value, thousands = [whole, fraction].concat()));
        }
        let known = self.units();
        let found = known.iter().find(|(name, _)| unit.is_empty() || name.eq_ignore_ascii_case(unit));
        let names = || known.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
        let converted =
            match found.ok_or_else(|| t!("problem-unknown-unit", unit = display::excerpt(unit), known = names()))?.1 {
                Conversion::Times(factor) => value * factor,
                Conversion::Over(divisor) => value / divisor,
                Conversion::Plus(step) => value + step,
                Conversion::Watts(factor) if value > 0.0 => decibels(value * factor),
                Conversion::Watts(_) => return Err(t!("problem-not-positive-power").into()),
            };
        // Without this, 25 NM would be saved and shown as 46.300000000000004 km.
        let tidied = if converted == value { Some(value) } else { format!("{converted:.13e}").parse().ok() };
        tidied.filter(|tidied: &f64| tidied.is_finite()).ok_or_else(|| t!("problem-not-a-number", example))
    }
}
