//! Reads a file, or each file of an archive, and accounts for those that hold no track.

use super::collector::TrackCollector;
use super::{formats, shapefiles, sheets};
use crate::base::error::Error;
use crate::base::{display, doubt};
use crate::files::archive::{self, ArchiveMember};
use crate::files::table::Heading;
use crate::files::{ReadContext, text};

/// The endings of what lies beside the tracks in an archive, and holds none: pictures, documents, signatures, and the
/// styles and indexes that GIS programs add.
const ATTACHMENTS: &str = ".png .jpg .jpeg .gif .bmp .svg .ico .tif .pdf .md .html .htm .css .xsd .dae .sig .sign .md5 \
     .ds_store thumbs.db desktop.ini .xsl .xslt .shp.xml .sbn .sbx .qix .qpj .qmd .qml .sld .lyr .lyrx .atx";
/// A file with no evident positions is harmless if its name has one of these words.
const DESCRIPTIONS: &str =
    "readme read license licence licenses licences copying metadata manifest md checksum checksums sha";
const DATA_ENDINGS: &str = "csv tsv log nmea";

/// What a file is read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadPurpose {
    Tracks,
    /// Areas and low-water lines. Their parts and points are never joined.
    Shapes,
}

struct ReadMember {
    name: String,
    found: TrackCollector,
    error: Option<Error>,
    has_digits: bool,
}

/// The members of one file. A file that is no archive is its own only member.
pub struct Members<'a> {
    reader: ReadContext<'a>,
    purpose: ReadPurpose,
    read: Vec<ReadMember>,
    /// They are read last, because they belong together.
    shapefile_parts: Vec<ArchiveMember<'static>>,
}

pub fn is_attachment(name: &str) -> bool {
    let name = name.to_lowercase();
    ATTACHMENTS.split(' ').any(|ending| name.ends_with(ending))
}

fn is_description(name: &str) -> bool {
    let words = Heading::new(name.rsplit('/').next().unwrap_or_default());
    words.has(DESCRIPTIONS) && !words.has(DATA_ENDINGS)
}

impl<'a> Members<'a> {
    pub fn new(reader: ReadContext<'a>, purpose: ReadPurpose) -> Self {
        Self { reader, purpose, read: Vec::new(), shapefile_parts: Vec::new() }
    }

    /// Unpacks a file and reads each of its members. Fails only if it cannot be unpacked.
    pub async fn add(&mut self, name: &str, bytes: &[u8], max_bytes: usize) -> Result<(), Error> {
        for mut member in archive::unpack(bytes, max_bytes, self.reader.progress).await? {
            if member.name.is_empty() {
                name.clone_into(&mut member.name);
            }
            if is_attachment(&member.name) {
                continue;
            } else if shapefiles::is_part(&member) {
                self.shapefile_parts.push(ArchiveMember { name: member.name, bytes: member.bytes.into_owned().into() });
            } else {
                let mut found = self.new_found();
                let error = self.read_one(&member.bytes, max_bytes, &mut found).await.err();
                let has_digits = member.bytes.iter().any(u8::is_ascii_digit);
                let is_blank_beside_others = !member.name.is_empty() && member.bytes.trim_ascii().is_empty();
                let error = error.filter(|_| !is_blank_beside_others);
                self.read.push(ReadMember { name: member.name, found, error, has_digits });
            }
        }
        Ok(())
    }

    /// Takes in a member that the caller has read as a stream.
    pub fn add_streamed(&mut self, name: &str, result: Result<TrackCollector, Error>, has_digits: bool) {
        let (found, error) = match result {
            Ok(found) => (found, None),
            Err(error) => (self.new_found(), Some(error)),
        };
        self.read.push(ReadMember { name: name.to_owned(), found, error, has_digits });
    }

    fn new_found(&self) -> TrackCollector {
        let mut found = TrackCollector::new(self.reader.options);
        found.joins_parts = self.purpose == ReadPurpose::Tracks;
        found
    }

    async fn read_one(&self, bytes: &[u8], max_bytes: usize, found: &mut TrackCollector) -> Result<(), Error> {
        if archive::is_workbook(bytes) {
            return sheets::read(&self.reader.workbook(bytes, max_bytes)?, self.reader, found).await;
        }
        self.reader.progress.pause().await;
        let text = text::decode(bytes, self.reader.converters)?;
        self.reader.progress.pause().await;
        self.read_text(&text, found).await
    }

    async fn read_text(&self, text: &str, found: &mut TrackCollector) -> Result<(), Error> {
        formats::read(text, self.reader.options, self.reader.progress, found).await?;
        if self.purpose == ReadPurpose::Tracks {
            formats::points::settle(found, self.reader.options, self.reader.progress).await?;
        }
        Ok(())
    }

    /// All that was found, which may hold a table to show even if there is an error.
    pub async fn finish(mut self) -> (TrackCollector, Option<Error>) {
        let parts = std::mem::take(&mut self.shapefile_parts);
        for shapefile in shapefiles::group(&parts) {
            let mut found = self.new_found();
            let error = match shapefile.to_geojson(self.reader.converters, &mut found) {
                Ok(geojson) => self.read_text(&geojson, &mut found).await.err(),
                Err(error) => Some(error),
            };
            found.formats = vec!["Shapefile"];
            self.read.push(ReadMember { name: shapefile.name.to_owned(), found, error, has_digits: true });
        }
        if self.read.len() == 1 {
            let ReadMember { mut found, error, .. } = self.read.remove(0);
            found.doubt_links(&[]);
            return (found, error);
        }
        let mut all = self.new_found();
        let names: Vec<_> = self.read.iter().map(|member| member.name.clone()).collect();
        let mut first_error = None;
        for member in self.read {
            let error = member.account_in(&mut all, self.purpose);
            first_error = first_error.or(error);
        }
        all.doubt_links(&names);
        let error = first_error.filter(|_| !all.has_fixes());
        (all, error)
    }
}

impl ReadMember {
    /// Uses the member, notes that it was left out, or raises a doubt. Returns its error, if that matters.
    fn account_in(self, all: &mut TrackCollector, purpose: ReadPurpose) -> Option<Error> {
        let name = display::excerpt(&self.name);
        let is_xml = [".kml", ".xml"].iter().any(|ending| self.name.to_lowercase().ends_with(ending));
        let is_description = is_description(&self.name);
        let is_empty = !self.found.has_fixes() && self.found.polygons.is_empty() && self.found.points.is_empty();
        match self.error {
            Some(_) if is_description && is_xml => all.note(msg!("track-member-left-out", name)),
            Some(cause) => {
                let message = msg!("track-member-unread", name, cause);
                all.doubt(doubt::UNUSED_DATA, &message);
                return Some(Error::file(message));
            }
            None if is_description && self.found.is_guess() => all.note(msg!("track-member-left-out", name)),
            None if is_empty && self.has_digits && !is_description && !is_xml => {
                all.doubt(doubt::UNUSED_DATA, msg!("track-member-unused", name));
            }
            None if is_empty && self.found.links.is_empty() => all.note(msg!("track-member-left-out", name)),
            None => {
                // An area has no track to hand its doubts to.
                if purpose == ReadPurpose::Shapes {
                    all.doubts.extend_from_slice(&self.found.doubts);
                }
                all.merge(self.found);
            }
        }
        None
    }
}
