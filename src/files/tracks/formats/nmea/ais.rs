//! Decodes the positions and names in AIS messages (Rec. ITU-R M.1371).

use crate::base::units::LatLon;

const BITS_PER_CHAR: usize = 6;
const NAME_CHARS: usize = 20;

const MESSAGE_TYPE: BitField = BitField { start: 0, length: 6 };
const MMSI: BitField = BitField { start: 8, length: 30 };
/// Message 24 comes in two parts, and only part number 0 holds the name.
const PART_NUMBER: BitField = BitField { start: 38, length: 2 };
const CLASS_A_NAME_START: usize = 112;
const CLASS_B_NAME_START: usize = 40;

const CLASS_A_POSITION: PositionLayout = PositionLayout {
    lon: BitField { start: 61, length: 28 },
    lat: BitField { start: 89, length: 27 },
    units_per_degree: 600_000.0,
};
const CLASS_B_POSITION: PositionLayout = PositionLayout {
    lon: BitField { start: 57, length: 28 },
    lat: BitField { start: 85, length: 27 },
    units_per_degree: 600_000.0,
};
const LONG_RANGE_POSITION: PositionLayout = PositionLayout {
    lon: BitField { start: 44, length: 18 },
    lat: BitField { start: 62, length: 17 },
    units_per_degree: 600.0,
};

/// A decoded AIS message.
pub struct AisMessage {
    /// The sender's MMSI, as at least nine digits.
    pub mmsi: String,
    pub report: AisReport,
}

/// What an AIS message says about its sender.
pub enum AisReport {
    /// The position is `None` if the ship says that it has none, or if the message is cut short.
    Position(Option<LatLon>),
    Name(String),
    Other,
}

/// Where a number lies in a message, in bits.
#[derive(Clone, Copy)]
struct BitField {
    start: usize,
    length: usize,
}

/// How one type of message holds its position.
struct PositionLayout {
    lon: BitField,
    lat: BitField,
    units_per_degree: f64,
}

/// The payload of a VDM or VDO sentence, in which each character stands for six bits.
struct Payload<'a>(&'a [u8]);

impl Payload<'_> {
    /// Returns `None` if the payload is too short for the field, or has an invalid character in it.
    fn unsigned(&self, field: BitField) -> Option<u32> {
        let mut value = 0;
        for bit_index in field.start..field.start + field.length {
            let six_bits = match *self.0.get(bit_index / BITS_PER_CHAR)? {
                character @ b'0'..=b'W' => character - b'0',
                character @ b'`'..=b'w' => character - b'0' - 8,
                _ => return None,
            };
            let bit = (six_bits >> (BITS_PER_CHAR - 1 - bit_index % BITS_PER_CHAR)) & 1;
            value = (value << 1) | u32::from(bit);
        }
        Some(value)
    }

    /// Reads a number in two's complement.
    fn signed(&self, field: BitField) -> Option<i32> {
        // Shifting to the top and back again extends the sign.
        let spare_bits = 32 - field.length;
        Some((self.unsigned(field)? << spare_bits) as i32 >> spare_bits)
    }

    fn position(&self, layout: &PositionLayout) -> Option<LatLon> {
        let lat_deg = f64::from(self.signed(layout.lat)?) / layout.units_per_degree;
        let lon_deg = f64::from(self.signed(layout.lon)?) / layout.units_per_degree;
        LatLon::new(lat_deg, lon_deg)
    }

    /// Reads a name in six-bit ASCII, in which code 0 is padding and codes 1 to 31 stand for "A" to "_".
    fn name(&self, start: usize) -> String {
        let mut name = String::new();
        for index in 0..NAME_CHARS {
            let ascii = match self.unsigned(BitField { start: start + BITS_PER_CHAR * index, length: BITS_PER_CHAR }) {
                None | Some(0) => break,
                Some(code @ 1..32) => code + 64,
                Some(code) => code,
            };
            name.push(char::from(ascii as u8));
        }
        name.trim().to_owned()
    }
}

/// Decodes the payload of a sentence. Returns `None` if it is too damaged to give the type and the sender.
pub fn decode(payload: &str) -> Option<AisMessage> {
    let payload = Payload(payload.as_bytes());
    let report = match payload.unsigned(MESSAGE_TYPE)? {
        1..=3 => AisReport::Position(payload.position(&CLASS_A_POSITION)),
        18 | 19 => AisReport::Position(payload.position(&CLASS_B_POSITION)),
        27 => AisReport::Position(payload.position(&LONG_RANGE_POSITION)),
        5 => AisReport::Name(payload.name(CLASS_A_NAME_START)),
        24 if payload.unsigned(PART_NUMBER)? == 0 => AisReport::Name(payload.name(CLASS_B_NAME_START)),
        _ => AisReport::Other,
    };
    Some(AisMessage { mmsi: format!("{:09}", payload.unsigned(MMSI)?), report })
}
