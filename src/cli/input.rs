//! Opens the files that the arguments name, and streams their content out of any archives.

use super::text_stream::{ByteSource, StreamError, TextStream, read_at_most};
use crate::base::display;
use crate::base::error::{Error, check_size};
use crate::base::progress::{Progress, block_on};
use crate::files::tracks::line_reader::{LineReader, PassResult};
use crate::files::tracks::{self, LineFormat, Members, ReadPurpose, SHAPEFILE_EXTENSIONS, TrackCollector, TrackFile};
use crate::files::{ReadContext, ReadOptions, archive};
use flate2::read::{DeflateDecoder, MultiGzDecoder};
use indicatif::{ProgressBar, ProgressStyle};
use rawzip::{CompressionMethod, FileReader, RECOMMENDED_BUFFER_SIZE, ZipArchive, ZipArchiveEntryWayfinder};
use std::fs::File;
use std::io::{self, ErrorKind, Seek};
use std::path::{Path, PathBuf};

const STANDARD_INPUT: &str = "-";
/// How many bytes at the start of a file are needed to recognise an archive, a workbook or a shapefile.
const SIGNATURE_BYTES: u64 = 8;

/// A function that opens a file's bytes from their start, as often as it is called.
type OpenSource<'a> = dyn Fn() -> io::Result<ByteSource<'a>> + 'a;

fn file_error(cause: impl ToString) -> Error {
    Error::in_file(cause.to_string())
}

/// Puts a file's path before the message of an error.
pub fn error_in_file(path: &Path, cause: &Error) -> Error {
    Error::in_file(display::labelled(&path.to_string_lossy(), &cause.to_string()))
}

/// Opens a file, or standard input if the path is "-".
fn open_source(path: &Path) -> io::Result<ByteSource<'static>> {
    if path == Path::new(STANDARD_INPUT) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path)?))
}

/// Reads a file into memory, and refuses it if it has more than `max_bytes`.
pub fn read_whole_file(path: &Path, max_bytes: usize) -> Result<Vec<u8>, Error> {
    let source = open_source(path).map_err(file_error)?;
    let bytes = read_at_most(source, max_bytes as u64 + 1).map_err(file_error)?;
    check_size(bytes.len(), max_bytes)?;
    Ok(bytes)
}

/// Opens a file so that it can be read twice, as a log may need. Input from a pipe is first copied to a temporary file.
fn open_seekable(path: &Path) -> io::Result<File> {
    if path != Path::new(STANDARD_INPUT) && path.metadata()?.is_file() {
        return File::open(path);
    }
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut open_source(path)?, &mut copy)?;
    Ok(copy)
}

/// Reads the tracks of all the files, and shows a progress bar if standard error is a terminal.
pub fn read_track_files(paths: &[PathBuf], options: &ReadOptions, chunk_bytes: usize) -> Result<TrackFile, Error> {
    let progress = Progress::default();
    let context = ReadContext::with_built_in_converters(options, &progress);
    let total_bytes = paths.iter().filter_map(|path| path.metadata().ok()).map(|metadata| metadata.len()).sum();
    let progress_bar = ProgressBar::new(total_bytes);
    progress_bar.set_style(ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes} {eta}").map_err(file_error)?);
    let mut collectors = Vec::new();
    for path in paths.iter().filter(|path| !is_read_with_shapefile(path, paths)) {
        let members = Members::new(context, ReadPurpose::Tracks);
        let reader = TrackFileReader { members, options, progress_bar: &progress_bar, chunk_bytes };
        collectors.push(reader.read(path).map_err(|error| error_in_file(path, &error))?);
    }
    progress_bar.finish_and_clear();
    tracks::merge_files(collectors, context)
}

fn is_shp(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("shp"))
}

/// Whether a path is another part of a shapefile whose .shp file is named too, as happens with `limits.*`.
fn is_read_with_shapefile(path: &Path, all_paths: &[PathBuf]) -> bool {
    let is_part = !is_shp(path) && tracks::is_shapefile_part(&path.to_string_lossy());
    is_part && all_paths.iter().any(|other| is_shp(other) && other.with_extension("") == path.with_extension(""))
}

/// Reads the tracks of one file that the arguments name.
struct TrackFileReader<'a> {
    members: Members<'a>,
    options: &'a ReadOptions,
    progress_bar: &'a ProgressBar,
    chunk_bytes: usize,
}

/// A file in a ZIP archive.
struct ZipMember {
    name: String,
    wayfinder: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
}

/// A text whose records are lines, so that it can be read as a stream.
struct StreamableText {
    format: LineFormat,
    /// Whether the start of the text has any digits.
    has_digits: bool,
}

impl TrackFileReader<'_> {
    fn read(mut self, path: &Path) -> Result<TrackCollector, Error> {
        let file = open_seekable(path).map_err(file_error)?;
        let added = if is_shp(path) { self.add_shapefile(path) } else { self.add_file(&file) };
        added.map_err(|error| match error {
            StreamError::Content(error) => error,
            StreamError::Source(cause) if is_damaged_archive(&cause) => Error::in_file(t!("file-bad-archive")),
            StreamError::Source(cause) => file_error(cause),
        })?;
        match block_on(self.members.finish()) {
            (_, Some(error)) => Err(error),
            (collector, None) => collector.require_fixes(),
        }
    }

    /// Adds a .shp file together with the other parts of the shapefile, which lie beside it.
    fn add_shapefile(&mut self, shp: &Path) -> Result<(), StreamError> {
        for ending in SHAPEFILE_EXTENSIONS {
            let spellings = [shp.with_extension(ending), shp.with_extension(ending.to_uppercase())];
            if let Some(part) = spellings.iter().find(|part| part.is_file()) {
                self.add_whole(&part.to_string_lossy(), open_source(part)?)?;
            }
        }
        Ok(())
    }

    /// Adds a file, or each of its members if it is a ZIP archive.
    fn add_file(&mut self, file: &File) -> Result<(), StreamError> {
        let progress_bar = self.progress_bar;
        let start_position = progress_bar.position();
        let open = || -> io::Result<ByteSource> {
            let mut file = file.try_clone()?;
            file.rewind()?;
            progress_bar.set_position(start_position);
            Ok(Box::new(progress_bar.wrap_read(file)))
        };
        if archive::is_zip(&read_at_most(open()?, SIGNATURE_BYTES)?) {
            let archive = ZipArchive::from_file(file.try_clone()?, &mut vec![0; RECOMMENDED_BUFFER_SIZE]);
            let archive = archive.map_err(damaged_archive)?;
            let members = list_members(&archive)?;
            // A workbook is a ZIP archive too, but is read as one file.
            if !members.iter().any(|member| archive::is_workbook_part(&member.name)) {
                return self.add_archive(&archive, &members);
            }
        }
        self.add_stream("", &open, 0)
    }

    fn add_archive(&mut self, archive: &ZipArchive<FileReader>, members: &[ZipMember]) -> Result<(), StreamError> {
        if members.is_empty() {
            return Err(Error::in_file(t!("file-empty-archive")).into());
        }
        for member in members.iter().filter(|member| !tracks::is_attachment(&member.name)) {
            let entry = archive.get_entry(member.wayfinder).map_err(damaged_archive)?;
            let progress_bar = self.progress_bar;
            let start_position = progress_bar.position();
            let open = || -> io::Result<ByteSource> {
                progress_bar.set_position(start_position);
                let packed = progress_bar.wrap_read(entry.reader());
                let unpacked: ByteSource = match member.method {
                    CompressionMethod::Store => Box::new(packed),
                    CompressionMethod::Deflate => Box::new(DeflateDecoder::new(packed)),
                    other => return Err(damaged_archive(other)),
                };
                Ok(Box::new(entry.verifying_reader(unpacked)))
            };
            self.add_stream(&member.name, &open, 1)?;
        }
        Ok(())
    }

    /// Adds a file or a member of an archive. `depth` counts the archives around it.
    ///
    /// Tables and NMEA logs are streamed. Every other format is read into memory.
    fn add_stream(&mut self, name: &str, open: &OpenSource, depth: usize) -> Result<(), StreamError> {
        let signature = read_at_most(open()?, SIGNATURE_BYTES)?;
        if archive::is_gzip(&signature) && depth < archive::MAX_DEPTH {
            let open_unpacked = || -> io::Result<ByteSource> { Ok(Box::new(MultiGzDecoder::new(open()?))) };
            return self.add_stream(name.trim_end_matches(".gz"), &open_unpacked, depth + 1);
        }
        if tracks::is_attachment(name) {
            return Ok(());
        }
        let is_binary = archive::is_zip(&signature)
            || archive::is_workbook(&signature)
            || tracks::is_shapefile(&signature)
            || tracks::is_shapefile_part(name);
        if is_binary {
            return self.add_whole(name, open()?);
        }
        match self.detect_streamable_text(open()?) {
            Ok(Some(text)) => self.add_streamable_text(name, text, open),
            // A text that has a fault is read whole too, because that reader then names the fault.
            Ok(None) | Err(StreamError::Content(_)) => self.add_whole(name, open()?),
            Err(error @ StreamError::Source(_)) => Err(error),
        }
    }

    /// Detects the format from the start of a text. Returns `None` if the format cannot be streamed.
    fn detect_streamable_text(&self, source: ByteSource) -> Result<Option<StreamableText>, StreamError> {
        let mut stream = TextStream::new(source)?;
        let head = stream.head()?;
        if head.trim().is_empty() {
            return Ok(None);
        }
        let Some(format) = LineFormat::detect(head, self.options)? else { return Ok(None) };
        let has_digits = head.bytes().any(|byte| byte.is_ascii_digit());
        Ok(Some(StreamableText { format, has_digits }))
    }

    /// Streams a text through its line reader. An error in the content is kept with the member, and not returned,
    /// because other members of the archive may still be readable.
    fn add_streamable_text(&mut self, name: &str, text: StreamableText, open: &OpenSource) -> Result<(), StreamError> {
        let mut collector = text.format.new_collector(self.options);
        let lines_result = match text.format {
            LineFormat::Table(reader) => self.read_lines(*reader, open),
            LineFormat::Nmea(reader) => self.read_lines(*reader, open),
            LineFormat::TableWithoutPositions => Ok(TrackCollector::new(self.options)),
        };
        let member_result = match lines_result {
            Ok(collected_lines) => {
                collector.merge(collected_lines);
                Ok(collector)
            }
            Err(StreamError::Content(error)) => Err(error),
            Err(error @ StreamError::Source(_)) => return Err(error),
        };
        self.members.add_streamed(name, member_result, text.has_digits);
        Ok(())
    }

    /// Reads a text from start to end, and again for as long as the reader corrects itself and asks for another pass.
    fn read_lines<R: LineReader>(&self, mut reader: R, open: &OpenSource) -> Result<TrackCollector, StreamError> {
        let chunk_bytes = self.chunk_bytes;
        loop {
            let stream = TextStream::new(open()?)?;
            // The scope runs this on a thread of the pool, so that no batch has to be handed over from outside it.
            let collector = rayon::scope(|_| stream.collect(&reader, chunk_bytes))?;
            match reader.finish(collector)? {
                PassResult::Done(tracks) => return Ok(*tracks),
                PassResult::ReadAgain(corrected_reader) => reader = corrected_reader,
            }
        }
    }

    /// Reads a file or a member of an archive into memory, and adds it.
    fn add_whole(&mut self, name: &str, source: ByteSource) -> Result<(), StreamError> {
        let bytes = read_at_most(source, tracks::MAX_TRACK_BYTES as u64 + 1)?;
        Ok(block_on(self.members.add(name, &bytes, tracks::MAX_TRACK_BYTES))?)
    }
}

/// The files of an archive, without folders and the files that operating systems add.
fn list_members(archive: &ZipArchive<FileReader>) -> io::Result<Vec<ZipMember>> {
    let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
    let mut entries = archive.entries(&mut buffer);
    let mut members = Vec::new();
    while let Some(entry) = entries.next_entry().map_err(damaged_archive)? {
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        if !entry.is_dir() && !archive::is_system_file(&name) {
            members.push(ZipMember { name, wayfinder: entry.wayfinder(), method: entry.compression_method() });
        }
    }
    Ok(members)
}

/// Makes the I/O error that stands for a damaged archive. The cause is dropped, because the user is not shown it.
fn damaged_archive<E>(_: E) -> io::Error {
    ErrorKind::InvalidData.into()
}

/// Whether an I/O error is of a kind that the libraries give for an archive that is damaged or cut short.
fn is_damaged_archive(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof)
}
