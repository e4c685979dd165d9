//! Puts a shapefile together from its files, and checks that its coordinates are degrees on WGS84.

use super::collector::TrackCollector;
use super::{MAX_TRACK_BYTES, datum};
use crate::base::error::Error;
use crate::base::{display, doubt};
use crate::files::archive::ArchiveMember;
use crate::files::converters::{Converters, ShapefileParts};

/// The number 9994, with which a .shp file and its index start.
const SIGNATURE: &[u8] = b"\x00\x00\x27\x0a\x00\x00\x00\x00";
/// The extensions of a shapefile's files. They hold the shapes, their index, their attributes, the code page of the
/// attributes, and the coordinate system.
pub const SHAPEFILE_EXTENSIONS: [&str; 5] = ["shp", "shx", "dbf", "cpg", "prj"];
/// The index of "shp" among those extensions.
const SHP_INDEX: usize = 0;

/// The files that make up one shapefile.
pub struct Shapefile<'a> {
    /// The name that the files share, without an extension.
    pub name: &'a str,
    /// The content of each file, in the order of the extensions above. A missing file is empty.
    contents: [&'a [u8]; 5],
}

/// Whether the bytes are a .shp file or its index.
pub fn is_shapefile(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// Splits a file name into its stem and the index of its extension. Returns `None` for any other extension than a
/// shapefile's.
fn split_file_name(name: &str) -> Option<(&str, usize)> {
    let (stem, extension) = name.rsplit_once('.')?;
    let extension_index = SHAPEFILE_EXTENSIONS.iter().position(|known| known.eq_ignore_ascii_case(extension))?;
    Some((stem, extension_index))
}

/// Whether a file name has the extension of one of a shapefile's files.
pub fn is_shapefile_part(name: &str) -> bool {
    split_file_name(name).is_some()
}

/// Whether a member of an archive belongs to a shapefile, by its name or by its content.
pub fn belongs_to_shapefile(member: &ArchiveMember) -> bool {
    is_shapefile_part(&member.name) || is_shapefile(&member.bytes)
}

/// Groups files into one shapefile for each name, in the order in which the names first appear.
pub fn group_by_name<'a>(members: &'a [ArchiveMember]) -> Vec<Shapefile<'a>> {
    let mut shapefiles: Vec<Shapefile> = Vec::new();
    for member in members {
        let (stem, extension_index) = split_file_name(&member.name).unwrap_or((&member.name, SHP_INDEX));
        // A second file with the same name and extension starts another shapefile, so that neither is lost.
        let incomplete = shapefiles.iter_mut().find(|shapefile| {
            shapefile.name.eq_ignore_ascii_case(stem) && shapefile.contents[extension_index].is_empty()
        });
        match incomplete {
            Some(shapefile) => shapefile.contents[extension_index] = &member.bytes,
            None => {
                let mut shapefile = Shapefile { name: stem, contents: Default::default() };
                shapefile.contents[extension_index] = &member.bytes;
                shapefiles.push(shapefile);
            }
        }
    }
    shapefiles
}

impl Shapefile<'_> {
    /// Converts the shapefile to GeoJSON. Any doubts about its datum and its dates go to the collector.
    pub fn to_geojson(&self, converters: &dyn Converters, collector: &mut TrackCollector) -> Result<String, Error> {
        let [shp, shx, dbf, cpg, prj] = self.contents;
        if shp.is_empty() {
            return Err(Error::in_file(msg!("file-no-shp")));
        }
        check_coordinate_system(prj, collector)?;
        let layer = converters
            .shapefile(ShapefileParts { shp, shx, dbf, cpg }, MAX_TRACK_BYTES)
            .map_err(|failure| failure.into_error(MAX_TRACK_BYTES, |cause| msg!("file-bad-shapefile", cause)))?;
        if layer.has_unread_attributes {
            collector.doubt_dates(msg!("track-attributes-unread"));
        }
        Ok(layer.geojson)
    }
}

/// Refuses projected coordinates, and raises a doubt unless the datum is known to be like WGS84.
///
/// The .prj file is in the well-known text (WKT) format, such as `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",…`.
fn check_coordinate_system(prj: &[u8], collector: &mut TrackCollector) -> Result<(), Error> {
    let wkt = String::from_utf8_lossy(prj);
    let name_after = |keyword: &str| wkt[wkt.find(keyword)?..].split('"').nth(1);
    if let Some(name) = name_after("PROJCS").or_else(|| name_after("PROJCRS")) {
        return Err(Error::in_file(msg!("file-projected", name = display::excerpt(name))));
    }
    match name_after("GEOG").or_else(|| name_after("GEOD")) {
        None => collector.add_doubt(doubt::DATUM, msg!("track-no-prj")),
        Some(name) if datum::is_like_wgs84(name) || name_after("DATUM").is_some_and(datum::is_like_wgs84) => {}
        Some(name) => collector.add_doubt(doubt::DATUM, msg!("track-other-datum", name = display::excerpt(name))),
    }
    Ok(())
}
