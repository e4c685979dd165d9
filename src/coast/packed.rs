//! Reads `data/coast.bin`, whose format is in docs/data.md.

use super::land::{Country, Land};
use super::polylines::Builder;
use super::{Basis, Code, Label, Shore};
use crate::units::LatLon;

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
    let shores = (0..reader.number()?).map(|_| reader.shore()).collect::<Option<_>>()?;
    let countries = (0..reader.number()?).map(|_| reader.country()).collect::<Option<_>>()?;
    Some((shores, Land::new(countries)))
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
    fn signed(&mut self) -> Option<f64> {
        self.number().map(|zigzag| f64::from((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32)))
    }

    fn text(&mut self) -> Option<&'a str> {
        let length = self.number()? as usize;
        let (text, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        std::str::from_utf8(text).ok()
    }

    fn lines(&mut self, step_deg: f64, mut take: impl FnMut(&[LatLon])) -> Option<()> {
        let (mut lat_steps, mut lon_steps, mut line) = (0.0, 0.0, Vec::new());
        for _ in 0..self.number()? {
            line.clear();
            for _ in 0..self.number()? {
                lat_steps += self.signed()?;
                lon_steps += self.signed()?;
                line.push(LatLon { lat_deg: lat_steps * step_deg, lon_deg: lon_steps * step_deg });
            }
            take(&line);
        }
        Some(())
    }

    fn shore(&mut self) -> Option<Shore> {
        let territory = Code::parse(self.text()?)?;
        let basis = if self.number()? == 0 { Basis::Shoreline } else { Basis::Reef };
        let region = self.number()?.try_into().ok()?;
        let dispute = Some(self.text()?).filter(|name| !name.is_empty()).map(Into::into);
        let states = match self.text()? {
            "" => vec![territory.state()],
            parties => parties.split(' ').map(Code::parse).collect::<Option<_>>()?,
        };
        let mut lines = Builder::default();
        self.lines(SHORE_STEP_DEG, |line| lines.add(line.iter().map(|&point| point.into())))?;
        Some(Shore { label: Label { territory, states, dispute, region, basis }, lines: lines.build() })
    }

    fn country(&mut self) -> Option<Country> {
        let territory = Code::parse(self.text()?)?;
        let mut rings = Vec::new();
        self.lines(LAND_STEP_DEG, |ring| rings.push(ring.to_vec()))?;
        Country::new(territory, &rings)
    }
}
