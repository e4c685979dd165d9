//! Reads a file, or each file of an archive, and accounts for those that hold no track.

use super::collector::TrackCollector;
use super::{formats, shapefiles, sheets};
use crate::base::error::Error;
use crate::base::{display, doubt};
use crate::files::archive::{self, ArchiveMember};
use crate::files::table::Heading;
use crate::files::{ReadContext, text};

/// The name endings of files that lie beside the tracks in an archive, and hold no track: pictures, documents,
/// signatures, and the styles and indexes that GIS programs add.
const ATTACHMENT_ENDINGS: &str = ".png .jpg .jpeg .gif .bmp .svg .ico .tif .pdf .md .html .htm .css .xsd .dae .sig \
     .sign .md5 .ds_store thumbs.db desktop.ini .xsl .xslt .shp.xml .sbn .sbx .qix .qpj .qmd .qml .sld .lyr .lyrx .atx";
/// A file with no evident positions is harmless if its name has one of these words.
const DOCUMENTATION_WORDS: &str =
    "readme read license licence licenses licences copying metadata manifest md checksum checksums sha";
/// A file with one of these extensions is data, whatever the rest of its name says.
const DATA_EXTENSIONS: &str = "csv tsv log nmea";

/// What a file is read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadPurpose {
    /// The tracks of ships.
    Tracks,
    /// Areas and low-water lines. Their parts and points are never joined.
    Shapes,
}

/// What came of reading one member.
struct MemberResult {
    name: String,
    collector: TrackCollector,
    error: Option<Error>,
    /// A member without any digit cannot hold positions that were overlooked.
    has_digits: bool,
}

/// The members of one file, as far as they have been read. A file that is not an archive is its own only member.
pub struct Members<'a> {
    context: ReadContext<'a>,
    purpose: ReadPurpose,
    results: Vec<MemberResult>,
    /// The files of shapefiles are put aside and read last, because several of them belong together.
    shapefile_parts: Vec<ArchiveMember<'static>>,
}

/// Whether a file's name shows that it holds no track, as that of a picture does.
pub fn is_attachment(name: &str) -> bool {
    let name = name.to_lowercase();
    ATTACHMENT_ENDINGS.split(' ').any(|ending| name.ends_with(ending))
}

/// Whether a file's name suggests that it describes the data, as a README or a licence does.
fn is_documentation(path: &str) -> bool {
    let file_name = Heading::new(path.rsplit('/').next().unwrap_or_default());
    file_name.has_any_word(DOCUMENTATION_WORDS) && !file_name.has_any_word(DATA_EXTENSIONS)
}

impl<'a> Members<'a> {
    pub fn new(context: ReadContext<'a>, purpose: ReadPurpose) -> Self {
        Self { context, purpose, results: Vec::new(), shapefile_parts: Vec::new() }
    }

    /// Unpacks a file and reads each of its members. Fails only if the file cannot be unpacked.
    pub async fn add(&mut self, name: &str, bytes: &[u8], max_bytes: usize) -> Result<(), Error> {
        for mut member in archive::unpack(bytes, max_bytes, self.context.progress).await? {
            if member.name.is_empty() {
                name.clone_into(&mut member.name);
            }
            if is_attachment(&member.name) {
                continue;
            }
            if shapefiles::belongs_to_shapefile(&member) {
                self.shapefile_parts.push(ArchiveMember { name: member.name, bytes: member.bytes.into_owned().into() });
                continue;
            }
            let mut collector = self.new_collector();
            let result = self.read_member(&member.bytes, max_bytes, &mut collector).await;
            // A blank member is not an error, unless it has no name and so is the whole input.
            let is_blank_member = !member.name.is_empty() && member.bytes.trim_ascii().is_empty();
            let error = if is_blank_member { None } else { result.err() };
            let has_digits = member.bytes.iter().any(u8::is_ascii_digit);
            self.results.push(MemberResult { name: member.name, collector, error, has_digits });
        }
        Ok(())
    }

    /// Adds a member that the caller has read as a stream.
    pub fn add_streamed(&mut self, name: &str, result: Result<TrackCollector, Error>, has_digits: bool) {
        let (collector, error) = match result {
            Ok(collector) => (collector, None),
            Err(error) => (self.new_collector(), Some(error)),
        };
        self.results.push(MemberResult { name: name.to_owned(), collector, error, has_digits });
    }

    fn new_collector(&self) -> TrackCollector {
        let mut collector = TrackCollector::new(self.context.options);
        collector.joins_line_parts = self.purpose == ReadPurpose::Tracks;
        collector
    }

    async fn read_member(&self, bytes: &[u8], max_bytes: usize, collector: &mut TrackCollector) -> Result<(), Error> {
        if archive::is_workbook(bytes) {
            return sheets::read(&self.context.open_workbook(bytes, max_bytes)?, self.context, collector).await;
        }
        self.context.progress.pause().await;
        let text = text::decode(bytes, self.context.converters)?;
        self.context.progress.pause().await;
        self.read_text(&text, collector).await
    }

    async fn read_text(&self, text: &str, collector: &mut TrackCollector) -> Result<(), Error> {
        formats::read(text, self.context.options, self.context.progress, collector).await?;
        if self.purpose == ReadPurpose::Tracks {
            formats::points::make_tracks_from_records(collector, self.context.options, self.context.progress).await?;
        }
        Ok(())
    }

    async fn read_shapefiles(&mut self) {
        let parts = std::mem::take(&mut self.shapefile_parts);
        for shapefile in shapefiles::group_by_name(&parts) {
            let mut collector = self.new_collector();
            let error = match shapefile.to_geojson(self.context.converters, &mut collector) {
                Ok(geojson) => self.read_text(&geojson, &mut collector).await.err(),
                Err(error) => Some(error),
            };
            collector.formats = vec!["Shapefile"];
            self.results.push(MemberResult { name: shapefile.name.to_owned(), collector, error, has_digits: true });
        }
    }

    /// Merges all the members. The collector is returned even with an error, because it may hold a table to show.
    pub async fn finish(mut self) -> (TrackCollector, Option<Error>) {
        self.read_shapefiles().await;
        if self.results.len() == 1 {
            let MemberResult { mut collector, error, .. } = self.results.remove(0);
            collector.doubt_unread_links(&[]);
            return (collector, error);
        }
        let mut merged = self.new_collector();
        let member_names: Vec<_> = self.results.iter().map(|member| member.name.clone()).collect();
        let mut first_error = None;
        for member in self.results {
            let error = member.merge_into(&mut merged, self.purpose);
            first_error = first_error.or(error);
        }
        merged.doubt_unread_links(&member_names);
        // If other members have fixes, a member that cannot be read is only a doubt.
        let error = if merged.has_fixes() { None } else { first_error };
        (merged, error)
    }
}

impl MemberResult {
    /// Uses the member, notes that it was left out, or raises a doubt. Returns the member's error, if that matters.
    fn merge_into(self, merged: &mut TrackCollector, purpose: ReadPurpose) -> Option<Error> {
        let name = display::excerpt(&self.name);
        let lowercase_name = self.name.to_lowercase();
        let is_xml = lowercase_name.ends_with(".kml") || lowercase_name.ends_with(".xml");
        let is_documentation = is_documentation(&self.name);

        if let Some(cause) = self.error {
            if is_documentation && is_xml {
                merged.add_note(msg!("track-member-left-out", name));
                return None;
            }
            let message = msg!("track-member-unread", name, cause);
            merged.add_doubt(doubt::UNUSED_DATA, &message);
            return Some(Error::in_file(message));
        }

        let collector = self.collector;
        let is_empty = !collector.has_fixes() && collector.polygons.is_empty() && collector.lone_points.is_empty();
        if is_documentation && collector.has_layout_doubt() {
            merged.add_note(msg!("track-member-left-out", name));
        } else if is_empty && self.has_digits && !is_documentation && !is_xml {
            merged.add_doubt(doubt::UNUSED_DATA, msg!("track-member-unused", name));
        } else if is_empty && collector.links.is_empty() {
            merged.add_note(msg!("track-member-left-out", name));
        } else {
            // An area has no track to carry its doubts.
            if purpose == ReadPurpose::Shapes {
                merged.doubts.extend_from_slice(&collector.doubts);
            }
            merged.merge(collector);
        }
        None
    }
}
