//! Reads `data/coast.bin`, whose format is described in docs/data.md.

use super::land::{Country, Land};
use super::polylines::PolylinesBuilder;
use super::{CoastId, CountryCode, DistanceSource, ItuRegion, Shore, ShoreLabel};
use crate::base::earth::Vector;
use crate::base::units::LatLon;

const MAGIC: &[u8] = b"ESVC\x01";
/// The coordinates of shores are stored as whole multiples of this angle.
const SHORE_STEP_DEG: f64 = 0.0005;
/// The coordinates of land polygons are stored as whole multiples of this angle.
const LAND_STEP_DEG: f64 = 0.005;
/// The file ends with an Adler-32 checksum of everything before it.
const CHECKSUM_BYTES: usize = 4;

/// Decodes the file, or returns `None` if any part of it is damaged. A damaged file is never used in part, because a
/// missing islet would be a false pass.
pub fn unpack(bytes: &[u8]) -> Option<(Vec<Shore>, Land, CoastId)> {
    let (content, checksum) = bytes.split_last_chunk::<CHECKSUM_BYTES>()?;
    let checksum = u32::from_le_bytes(*checksum);
    if miniz_oxide::mz_adler32_oxide(1, content) != checksum {
        return None;
    }
    let mut decoder = Decoder { remaining: content.strip_prefix(MAGIC)? };
    let sin_cos_table = SinCosTable::new();

    let shore_count = decoder.read_unsigned()?;
    let mut shores = Vec::new();
    for _ in 0..shore_count {
        shores.push(decoder.read_shore(&sin_cos_table)?);
    }

    let country_count = decoder.read_unsigned()?;
    let mut countries = Vec::new();
    for _ in 0..country_count {
        countries.push(decoder.read_country()?);
    }
    Some((shores, Land::new(countries), CoastId(checksum)))
}

/// A lookup table for the sine and cosine of any whole multiple of `SHORE_STEP_DEG`.
///
/// An angle is split into a coarse and a fine part, which are combined by the angle addition formulas. Computing each
/// sine and cosine directly would take most of the time that loading the coast needs.
struct SinCosTable {
    /// The sine and cosine of every `SIZE`th step, starting at `MIN_STEPS`.
    coarse: [(f64, f64); Self::SIZE],
    /// The sine and cosine of every step, starting at zero.
    fine: [(f64, f64); Self::SIZE],
}

impl SinCosTable {
    /// The length of both arrays. Together they cover `SIZE²` steps, which is more than a full turn.
    const SIZE: usize = 1024;
    /// The lowest angle that the table covers, in steps.
    const MIN_STEPS: i32 = -(Self::SIZE.pow(2) as i32) / 2;

    fn new() -> Self {
        Self { coarse: Self::tabulate(Self::MIN_STEPS, Self::SIZE), fine: Self::tabulate(0, 1) }
    }

    fn tabulate(first_steps: i32, stride: usize) -> [(f64, f64); Self::SIZE] {
        std::array::from_fn(|index| {
            let steps = f64::from(first_steps) + (index * stride) as f64;
            (steps * SHORE_STEP_DEG).to_radians().sin_cos()
        })
    }

    #[inline(always)]
    fn sin_cos(&self, steps: i32) -> (f64, f64) {
        let offset = steps.wrapping_sub(Self::MIN_STEPS) as usize;
        let (sin_coarse, cos_coarse) = self.coarse[offset / Self::SIZE % Self::SIZE];
        let (sin_fine, cos_fine) = self.fine[offset % Self::SIZE];
        (sin_coarse * cos_fine + cos_coarse * sin_fine, cos_coarse * cos_fine - sin_coarse * sin_fine)
    }
}

/// A position as the file stores it, in whole steps of latitude and longitude.
#[derive(Clone, Copy)]
struct PackedPoint {
    lat_steps: i32,
    lon_steps: i32,
}

impl PackedPoint {
    #[inline(always)]
    fn to_shore_vector(self, table: &SinCosTable) -> Vector {
        Vector::on_surface(table.sin_cos(self.lat_steps), table.sin_cos(self.lon_steps))
    }

    fn to_land_position(self) -> LatLon {
        LatLon {
            lat_deg: f64::from(self.lat_steps) * LAND_STEP_DEG,
            lon_deg: f64::from(self.lon_steps) * LAND_STEP_DEG,
        }
    }
}

/// Reads values from the front of the file's bytes. Every method returns `None` if the bytes are invalid or run out.
struct Decoder<'a> {
    remaining: &'a [u8],
}

impl<'a> Decoder<'a> {
    /// Reads a LEB128 varint: seven bits in each byte, lowest first, with the top bit set if another byte follows.
    #[inline(always)]
    fn read_unsigned(&mut self) -> Option<u32> {
        let mut value = 0;
        let mut shift = 0;
        loop {
            let (byte, rest) = self.remaining.split_first()?;
            self.remaining = rest;
            value |= u32::from(byte & 0x7f).checked_shl(shift)?;
            if byte & 0x80 == 0 {
                return Some(value);
            }
            shift += 7;
        }
    }

    /// Reads a varint in zigzag encoding, in which 0, 1, 2, 3... stand for 0, -1, 1, -2...
    #[inline(always)]
    fn read_signed(&mut self) -> Option<i32> {
        let zigzag = self.read_unsigned()?;
        Some((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32))
    }

    /// Reads a length in bytes, followed by that much UTF-8.
    fn read_text(&mut self) -> Option<&'a str> {
        let length = self.read_unsigned()? as usize;
        let (text, rest) = self.remaining.split_at_checked(length)?;
        self.remaining = rest;
        std::str::from_utf8(text).ok()
    }

    /// Reads a list of lines, and passes each one to `on_line`. The points are delta-encoded: each is stored as its
    /// difference from the previous point, even if that belongs to the previous line.
    fn read_lines(&mut self, on_line: &mut dyn FnMut(&[PackedPoint])) -> Option<()> {
        let mut point = PackedPoint { lat_steps: 0, lon_steps: 0 };
        let mut line = Vec::new();
        let line_count = self.read_unsigned()?;
        for _ in 0..line_count {
            line.clear();
            let point_count = self.read_unsigned()?;
            for _ in 0..point_count {
                point.lat_steps = point.lat_steps.checked_add(self.read_signed()?)?;
                point.lon_steps = point.lon_steps.checked_add(self.read_signed()?)?;
                line.push(point);
            }
            on_line(&line);
        }
        Some(())
    }

    fn read_shore(&mut self, table: &SinCosTable) -> Option<Shore> {
        let label = self.read_shore_label()?;
        let mut builder = PolylinesBuilder::default();
        self.read_lines(&mut |line| builder.add_line(line.iter().map(|point| point.to_shore_vector(table))))?;
        Some(Shore::new(label, builder.build()))
    }

    fn read_shore_label(&mut self) -> Option<ShoreLabel> {
        let territory = CountryCode::parse(self.read_text()?)?;
        let source = match self.read_unsigned()? {
            0 => DistanceSource::Shoreline,
            _ => DistanceSource::Reef,
        };
        let region = ItuRegion::from_number(self.read_unsigned()?.try_into().ok()?)?;
        let dispute = match self.read_text()? {
            "" => None,
            name => Some(name.into()),
        };
        let states = match self.read_text()? {
            "" => vec![territory.state()],
            parties => parties.split(' ').map(CountryCode::parse).collect::<Option<_>>()?,
        };
        Some(ShoreLabel { territory, states, dispute, region, source })
    }

    fn read_country(&mut self) -> Option<Country> {
        let territory = CountryCode::parse(self.read_text()?)?;
        let mut rings = Vec::new();
        self.read_lines(&mut |ring| rings.push(ring.iter().map(|point| point.to_land_position()).collect()))?;
        Country::new(territory, &rings)
    }
}
