//! Puts a shapefile together from its files, and checks that its coordinates are degrees on WGS84.

use super::collector::TrackCollector;
use super::{MAX_BYTES, datum};
use crate::base::error::Error;
use crate::base::{display, doubt};
use crate::files::archive::ArchiveMember;
use crate::files::converters::{Converters, ShapefileParts};

/// The number 9994, with which a .shp file and its index start.
const SIGNATURE: &[u8] = b"\x00\x00\x27\x0a\x00\x00\x00\x00";
/// The shapes, their index, their attributes, the code page of those, and the coordinate system.
pub const SHAPEFILE_ENDINGS: [&str; 5] = ["shp", "shx", "dbf", "cpg", "prj"];

pub struct Shapefile<'a> {
    pub name: &'a str,
    parts: ShapefileParts<'a>,
    prj: &'a [u8],
}

pub fn is_shapefile(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// A name without its ending, and the place of that ending in `SHAPEFILE_ENDINGS`.
fn split_name(name: &str) -> Option<(&str, usize)> {
    let (stem, ending) = name.rsplit_once('.')?;
    Some((stem, SHAPEFILE_ENDINGS.iter().position(|known| known.eq_ignore_ascii_case(ending))?))
}

pub fn is_shapefile_part(name: &str) -> bool {
    split_name(name).is_some()
}

pub fn is_part(member: &ArchiveMember) -> bool {
    is_shapefile_part(&member.name) || is_shapefile(&member.bytes)
}

/// One for each name, in the order in which they first appear.
pub fn group<'a>(members: &'a [ArchiveMember]) -> Vec<Shapefile<'a>> {
    let mut groups: Vec<(&str, [&[u8]; 5])> = Vec::new();
    for member in members {
        let (stem, part) = split_name(&member.name).unwrap_or((&member.name, 0));
        // A second file of the same name starts another shapefile, so that neither is lost.
        let known = groups.iter().position(|(own, parts)| own.eq_ignore_ascii_case(stem) && parts[part].is_empty());
        let index = known.unwrap_or(groups.len());
        if known.is_none() {
            groups.push((stem, Default::default()));
        }
        groups[index].1[part] = &member.bytes;
    }
    let shapefile = |(name, [shp, shx, dbf, cpg, prj]): (&'a str, [&'a [u8]; 5])| Shapefile {
        name,
        parts: ShapefileParts { shp, shx, dbf, cpg },
        prj,
    };
    groups.into_iter().map(shapefile).collect()
}

impl Shapefile<'_> {
    pub fn to_geojson(&self, converters: &dyn Converters, found: &mut TrackCollector) -> Result<String, Error> {
        if self.parts.shp.is_empty() {
            return Err(Error::file(msg!("file-no-shp")));
        }
        self.check_coordinate_system(found)?;
        let converted = converters.shapefile(self.parts, MAX_BYTES);
        let layer =
            converted.map_err(|failure| failure.into_error(MAX_BYTES, |cause| msg!("file-bad-shapefile", cause)))?;
        if layer.has_unread_attributes {
            found.doubt_dates(msg!("track-attributes-unread"));
        }
        Ok(layer.geojson)
    }

    /// The .prj file is well-known text, such as `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",…`.
    fn check_coordinate_system(&self, found: &mut TrackCollector) -> Result<(), Error> {
        let text = String::from_utf8_lossy(self.prj);
        let name_after = |keyword: &str| text[text.find(keyword)?..].split('"').nth(1);
        if let Some(name) = name_after("PROJCS").or_else(|| name_after("PROJCRS")) {
            return Err(Error::file(msg!("file-projected", name = display::excerpt(name))));
        }
        match name_after("GEOG").or_else(|| name_after("GEOD")) {
            None => found.doubt(doubt::DATUM, msg!("track-no-prj")),
            Some(name) if datum::is_like_wgs84(name) || name_after("DATUM").is_some_and(datum::is_like_wgs84) => {}
            Some(name) => found.doubt(doubt::DATUM, msg!("track-other-datum", name = display::excerpt(name))),
        }
        Ok(())
    }
}
