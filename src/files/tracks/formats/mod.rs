//! One file for each format that holds tracks.

mod delimited;
mod eglobe;
mod gpx;
mod json;
mod kml;
mod nmea;
pub(super) mod points;
mod rou;
mod rt3;
mod rtz;
pub mod waypoints;
mod xml;

use super::collector::TrackCollector;
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::files::ReadOptions;
pub use nmea::NmeaReader;
use std::pin::Pin;
use xml::XmlReader;

/// The first that recognises a file reads it.
const FORMATS: [Format; 10] = [
    gpx::FORMAT,
    kml::FORMAT,
    eglobe::FORMAT,
    rtz::FORMAT,
    rt3::FORMAT,
    json::FORMAT,
    nmea::FORMAT,
    rou::FORMAT,
    waypoints::FORMAT,
    delimited::FORMAT,
];

pub(super) const NMEA_FORMAT_NAME: &str = nmea::FORMAT.name;
pub(super) const TABLE_FORMAT_NAME: &str = delimited::FORMAT.name;

pub struct TextSource<'a> {
    text: &'a str,
    /// The name of the outermost element, if it is XML.
    root: String,
    options: &'a ReadOptions,
    progress: &'a Progress,
}

type Work<'a> = Pin<Box<dyn Future<Output = Result<(), Error>> + 'a>>;

struct Format {
    /// A proper name, or the id of a message.
    name: &'static str,
    recognises: fn(&TextSource) -> bool,
    read: for<'a> fn(&'a TextSource<'a>, &'a mut TrackCollector) -> Work<'a>,
}

impl<'a> TextSource<'a> {
    fn new(text: &'a str, options: &'a ReadOptions, progress: &'a Progress) -> Result<Self, Error> {
        // Some tables have headings such as "<LAT>".
        let is_xml =
            text.trim_start().starts_with('<') && (text.contains("</") || text.contains("/>") || !text.contains('\t'));
        let root = if is_xml { block_on(XmlReader::new(text, &Progress::default()).root())? } else { String::new() };
        Ok(Self { text, root, options, progress })
    }

    fn xml(&self) -> XmlReader<'a> {
        XmlReader::new(self.text, self.progress)
    }

    fn detect_format(&self) -> Option<&'static Format> {
        FORMATS.iter().find(|format| (format.recognises)(self))
    }
}

pub(super) async fn read(
    content: &str,
    options: &ReadOptions,
    progress: &Progress,
    found: &mut TrackCollector,
) -> Result<(), Error> {
    let source = TextSource::new(content, options, progress)?;
    let format = source
        .detect_format()
        .ok_or_else(|| Error::file(msg!("track-unknown-xml", root = display::excerpt(&source.root))))?;
    found.formats.push(format.name);
    (format.read)(&source, found).await
}

/// Returns the name of a text's format, or `None` for XML that is damaged or of an unknown kind.
pub(super) fn detect_format_name(text: &str, options: &ReadOptions) -> Option<&'static str> {
    let progress = Progress::default();
    let source = TextSource::new(text, options, &progress).ok()?;
    Some(source.detect_format()?.name)
}

/// Whether the text is anything but a plain table, such as GPX or an NMEA log.
pub fn names_a_format(text: &str) -> bool {
    detect_format_name(text, &ReadOptions::default()) != Some(TABLE_FORMAT_NAME)
}

/// The number of the line that holds a byte.
fn line_at(content: &str, offset: usize) -> usize {
    1 + memchr::memchr_iter(b'\n', &content.as_bytes()[..offset.min(content.len())]).count()
}

/// Counts lines as a reader goes on, so that asking at every record stays linear.
#[derive(Default)]
struct LineCounter {
    offset: usize,
    lines_before: usize,
}

impl LineCounter {
    fn at(&mut self, content: &str, offset: usize) -> usize {
        let passed = content.as_bytes().get(self.offset..offset.min(content.len())).unwrap_or_default();
        self.lines_before += memchr::memchr_iter(b'\n', passed).count();
        self.offset += passed.len();
        self.lines_before + 1
    }
}
