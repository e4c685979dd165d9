//! Recognises the format of a text, and passes the text to that format's reader. Each format has its own module.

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

/// The formats, in the order in which they are tried. The first one that recognises a text reads it.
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

/// A text to be read, with everything that a format's reader needs beside it.
pub struct TextSource<'a> {
    text: &'a str,
    /// The name of the outermost XML element. It is empty if the text is not XML.
    xml_root: String,
    options: &'a ReadOptions,
    progress: &'a Progress,
}

type ReadFuture<'a> = Pin<Box<dyn Future<Output = Result<(), Error>> + 'a>>;

/// How to recognise and read one format.
struct Format {
    /// A proper name, or the id of a message.
    name: &'static str,
    recognises: fn(&TextSource) -> bool,
    read: for<'a> fn(&'a TextSource<'a>, &'a mut TrackCollector) -> ReadFuture<'a>,
}

impl<'a> TextSource<'a> {
    fn new(text: &'a str, options: &'a ReadOptions, progress: &'a Progress) -> Result<Self, Error> {
        let xml_root = if looks_like_xml(text) {
            block_on(XmlReader::new(text, &Progress::default()).read_root_name())?
        } else {
            String::new()
        };
        Ok(Self { text, xml_root, options, progress })
    }

    fn is_xml(&self) -> bool {
        !self.xml_root.is_empty()
    }

    fn xml_reader(&self) -> XmlReader<'a> {
        XmlReader::new(self.text, self.progress)
    }

    fn detect_format(&self) -> Option<&'static Format> {
        FORMATS.iter().find(|format| (format.recognises)(self))
    }
}

/// An opening "<" is not enough to tell, because some tab-separated tables have headings such as `<LAT>`.
fn looks_like_xml(text: &str) -> bool {
    text.trim_start().starts_with('<') && (text.contains("</") || text.contains("/>") || !text.contains('\t'))
}

/// Reads a text of any format into the collector.
pub(super) async fn read(
    text: &str,
    options: &ReadOptions,
    progress: &Progress,
    collector: &mut TrackCollector,
) -> Result<(), Error> {
    let source = TextSource::new(text, options, progress)?;
    let Some(format) = source.detect_format() else {
        return Err(Error::in_file(msg!("track-unknown-xml", root = display::excerpt(&source.xml_root))));
    };
    collector.formats.push(format.name);
    (format.read)(&source, collector).await
}

/// Returns the name of a text's format, or `None` for XML that is damaged or of an unknown kind.
pub(super) fn detect_format_name(text: &str, options: &ReadOptions) -> Option<&'static str> {
    let progress = Progress::default();
    let source = TextSource::new(text, options, &progress).ok()?;
    Some(source.detect_format()?.name)
}

/// Whether the text is anything but a plain table, such as GPX or an NMEA log.
pub fn is_non_table_format(text: &str) -> bool {
    detect_format_name(text, &ReadOptions::default()) != Some(TABLE_FORMAT_NAME)
}

/// Returns the number of the line that holds the byte at `offset`. The first line is number 1.
fn line_number_at(text: &str, offset: usize) -> usize {
    LineCounter::default().advance_to(text, offset)
}

/// Counts lines as a reader moves through a text, so that asking for the line of every record takes linear time.
#[derive(Default)]
struct LineCounter {
    counted_bytes: usize,
    line_endings: usize,
}

impl LineCounter {
    /// Counts on up to `offset`, and returns the number of the line there. It never goes back.
    fn advance_to(&mut self, text: &str, offset: usize) -> usize {
        let new_bytes = text.as_bytes().get(self.counted_bytes..offset.min(text.len())).unwrap_or_default();
        self.line_endings += memchr::memchr_iter(b'\n', new_bytes).count();
        self.counted_bytes += new_bytes.len();
        self.line_endings + 1
    }
}
