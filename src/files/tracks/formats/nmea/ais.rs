//! The positions and names in AIS messages (Rec. ITU-R M.1371).

use crate::base::units::LatLon;

const NAME_CHARS: usize = 20;

pub enum AisReport {
    /// `None` if the ship says that it has none, or the message is cut short.
    Position(Option<LatLon>),
    Name(String),
    Other,
}

/// Six bits to a character.
struct Bits<'a>(&'a [u8]);

impl Bits<'_> {
    fn unsigned(&self, start: usize, count: usize) -> Option<u32> {
        (start..start + count).try_fold(0, |value, bit| {
            let six = match *self.0.get(bit / 6)? {
                letter @ b'0'..=b'W' => letter - b'0',
                letter @ b'`'..=b'w' => letter - b'0' - 8,
                _ => return None,
            };
            Some(value << 1 | u32::from(six >> (5 - bit % 6) & 1))
        })
    }

    fn signed(&self, start: usize, count: usize) -> Option<f64> {
        Some(f64::from((self.unsigned(start, count)? << (32 - count)) as i32 >> (32 - count)))
    }

    /// The longitude, then a latitude one bit shorter.
    fn position(&self, start: usize, lon_bits: usize, per_degree: f64) -> Option<LatLon> {
        LatLon::new(
            self.signed(start + lon_bits, lon_bits - 1)? / per_degree,
            self.signed(start, lon_bits)? / per_degree,
        )
    }

    fn name(&self, start: usize) -> AisReport {
        let letters = (0..NAME_CHARS).map_while(|index| self.unsigned(start + 6 * index, 6).filter(|code| *code != 0));
        let name: String = letters.map(|code| char::from(if code < 32 { code + 64 } else { code } as u8)).collect();
        AisReport::Name(name.trim().to_owned())
    }
}

/// The MMSI, and what the message says.
pub fn decode(payload: &str) -> Option<(String, AisReport)> {
    let bits = Bits(payload.as_bytes());
    let report = match bits.unsigned(0, 6)? {
        1..=3 => AisReport::Position(bits.position(61, 28, 600_000.0)),
        18 | 19 => AisReport::Position(bits.position(57, 28, 600_000.0)),
        27 => AisReport::Position(bits.position(44, 18, 600.0)),
        5 => bits.name(112),
        24 if bits.unsigned(38, 2)? == 0 => bits.name(40),
        _ => AisReport::Other,
    };
    Some((format!("{:09}", bits.unsigned(8, 30)?), report))
}
