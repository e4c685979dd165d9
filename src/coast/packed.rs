//! Reads `data/coast.bin`, whose format is in docs/data.md.

use super::land::{Country, Land};
use super::polylines::PolylinesBuilder;
use super::{CountryCode, DistanceSource, Shore, ShoreLabel};
use crate::base::earth::Vector;
use crate::base::units::LatLon;

const MAGIC: &[u8] = b"ESVC\x01";
const SHORE_STEP_DEG: f64 = 0.0005;
const LAND_STEP_DEG: f64 = 0.005;
const CHECKSUM_BYTES: usize = 4;

/// `None` if the file is damaged: a missing islet would be a false pass.
pub fn unpack(bytes: &[u8]) -> Option<(Vec<Shore>, Land)> {
    let (content, checksum) = bytes.split_last_chunk::<CHECKSUM_BYTES>()?;
    if miniz_oxide::mz_adler32_oxide(1, content) != u32::from_le_bytes(*checksum) {
        return None;
    }
    let mut reader = Reader(content.strip_prefix(MAGIC)?);
    let sines = Sines::new();
    let shores = (0..reader.number()?).map(|_| reader.shore(&sines)).collect::<Option<_>>()?;
    let countries = (0..reader.number()?).map(|_| reader.country()).collect::<Option<_>>()?;
    Some((shores, Land::new(countries)))
}

/// Sines and cosines of whole steps, by the sum of a coarse and a fine angle. Computing each would take most of the
/// time that the data needs to be ready.
struct Sines {
    coarse: [(f64, f64); Self::SIZE],
    fine: [(f64, f64); Self::SIZE],
}

impl Sines {
    /// Its square is more steps than a full turn has.
    const SIZE: usize = 1024;
    const LOWEST: i32 = -(Self::SIZE.pow(2) as i32) / 2;

    fn new() -> Self {
        let table = |first: i32, stride: usize| {
            std::array::from_fn(|index| {
                ((f64::from(first) + (index * stride) as f64) * SHORE_STEP_DEG).to_radians().sin_cos()
            })
        };
        Self { coarse: table(Self::LOWEST, Self::SIZE), fine: table(0, 1) }
    }

    #[inline(always)]
    fn of(&self, steps: i32) -> (f64, f64) {
        let index = steps.wrapping_sub(Self::LOWEST) as usize;
        let ((sin_a, cos_a), (sin_b, cos_b)) =
            (self.coarse[index / Self::SIZE % Self::SIZE], self.fine[index % Self::SIZE]);
        (sin_a * cos_b + cos_a * sin_b, cos_a * cos_b - sin_a * sin_b)
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    #[inline(always)]
    fn number(&mut self) -> Option<u32> {
        let (mut value, mut shift) = (0, 0);
        loop {
            let (byte, rest) = self.0.split_first()?;
            self.0 = rest;
            value |= u32::from(byte & 0x7f).checked_shl(shift)?;
            if byte & 0x80 == 0 {
                return Some(value);
            }
            shift += 7;
        }
    }

    #[inline(always)]
    fn signed(&mut self) -> Option<i32> {
        self.number().map(|zigzag| (zigzag >> 1) as i32 ^ -((zigzag & 1) as i32))
    }

    fn text(&mut self) -> Option<&'a str> {
        let length = self.number()? as usize;
        let (text, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        std::str::from_utf8(text).ok()
    }

    /// Each point is its latitude and longitude, in steps.
    fn lines(&mut self, take: &mut dyn FnMut(&[[i32; 2]])) -> Option<()> {
        let (mut lat, mut lon, mut line) = (0_i32, 0_i32, Vec::new());
        for _ in 0..self.number()? {
            line.clear();
            for _ in 0..self.number()? {
                (lat, lon) = (lat.checked_add(self.signed()?)?, lon.checked_add(self.signed()?)?);
                line.push([lat, lon]);
            }
            take(&line);
        }
        Some(())
    }

    fn shore(&mut self, sines: &Sines) -> Option<Shore> {
        let territory = CountryCode::parse(self.text()?)?;
        let basis = if self.number()? == 0 { DistanceSource::Shoreline } else { DistanceSource::Reef };
        let region = self.number()?.try_into().ok()?;
        let dispute = Some(self.text()?).filter(|name| !name.is_empty()).map(Into::into);
        let states = match self.text()? {
            "" => vec![territory.state()],
            parties => parties.split(' ').map(CountryCode::parse).collect::<Option<_>>()?,
        };
        let mut lines = PolylinesBuilder::default();
        self.lines(&mut |line| {
            lines.add(line.iter().map(|&[lat, lon]| Vector::on_surface(sines.of(lat), sines.of(lon))))
        })?;
        Some(Shore::new(ShoreLabel { territory, states, dispute, region, basis }, lines.build()))
    }

    fn country(&mut self) -> Option<Country> {
        let territory = CountryCode::parse(self.text()?)?;
        let mut rings = Vec::new();
        let position = |&[lat, lon]: &[i32; 2]| LatLon {
            lat_deg: f64::from(lat) * LAND_STEP_DEG,
            lon_deg: f64::from(lon) * LAND_STEP_DEG,
        };
        self.lines(&mut |ring| rings.push(ring.iter().map(position).collect()))?;
        Country::new(territory, &rings)
    }
}
