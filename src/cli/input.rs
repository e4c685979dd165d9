//! Opens the files that are named, and takes them out of their archives as streams.

use super::text_stream::{ByteSource, StreamError, TextStream};
use crate::base::display;
use crate::base::error::{Error, check_size};
use crate::base::progress::{Progress, block_on};
use crate::files::tracks::line_reader::{LineReader, PassResult};
use crate::files::tracks::{self, LineFormat, Members, ReadPurpose, SHAPEFILE_ENDINGS, TrackCollector, TrackFile};
use crate::files::{ReadContext, ReadOptions, archive};
use flate2::read::{DeflateDecoder, MultiGzDecoder};
use indicatif::{ProgressBar, ProgressStyle};
use rawzip::{CompressionMethod, FileReader, RECOMMENDED_BUFFER_SIZE, ZipArchive, ZipArchiveEntryWayfinder};
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};
use std::path::{Path, PathBuf};

const STANDARD_INPUT: &str = "-";
/// Enough to tell an archive, a workbook or a shapefile by.
const SIGNATURE_BYTES: u64 = 8;

/// Gives a file's bytes from their start, as often as it is called.
type Open<'a> = dyn Fn() -> io::Result<ByteSource<'a>> + 'a;

fn failed(cause: impl ToString) -> Error {
    Error::file(cause.to_string())
}

pub fn in_file(path: &Path, cause: &Error) -> Error {
    Error::file(display::labelled(&path.to_string_lossy(), &cause.to_string()))
}

fn read_at_most(source: impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(count).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn open_source(path: &Path) -> io::Result<ByteSource<'static>> {
    Ok(if path == Path::new(STANDARD_INPUT) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

pub fn whole(path: &Path, max_bytes: usize) -> Result<Vec<u8>, Error> {
    let bytes = open_source(path).and_then(|source| read_at_most(source, max_bytes as u64 + 1)).map_err(failed)?;
    check_size(bytes.len(), max_bytes).map(|()| bytes)
}

/// A log may have to be read twice, so what comes through a pipe is first copied to a temporary file.
fn open_file(path: &Path) -> io::Result<File> {
    if path != Path::new(STANDARD_INPUT) && path.metadata()?.is_file() {
        return File::open(path);
    }
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut open_source(path)?, &mut copy)?;
    Ok(copy)
}

pub fn tracks(paths: &[PathBuf], options: &ReadOptions, chunk_bytes: usize) -> Result<TrackFile, Error> {
    let progress = Progress::default();
    let reader = ReadContext::built_in(options, &progress);
    // It draws only on a terminal.
    let progress = ProgressBar::new(paths.iter().filter_map(|path| path.metadata().ok()).map(|file| file.len()).sum());
    progress.set_style(ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes} {eta}").map_err(failed)?);
    let mut files = Vec::new();
    for path in paths.iter().filter(|path| !is_read_with_shapefile(path, paths)) {
        let input =
            Input { members: Members::new(reader, ReadPurpose::Tracks), options, progress: &progress, chunk_bytes };
        files.push(input.read(path).map_err(|error| in_file(path, &error))?);
    }
    progress.finish_and_clear();
    tracks::tracks_of_files(files, reader)
}

fn is_shp(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("shp"))
}

/// As when a shapefile is given as `limits.*`.
fn is_read_with_shapefile(path: &Path, all: &[PathBuf]) -> bool {
    let is_part = !is_shp(path) && tracks::is_shapefile_part(&path.to_string_lossy());
    is_part && all.iter().any(|other| is_shp(other) && other.with_extension("") == path.with_extension(""))
}

/// Reads one named file.
struct Input<'a> {
    members: Members<'a>,
    options: &'a ReadOptions,
    progress: &'a ProgressBar,
    chunk_bytes: usize,
}

struct ZipMember {
    name: String,
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
}

impl Input<'_> {
    fn read(mut self, path: &Path) -> Result<TrackCollector, Error> {
        let file = open_file(path).map_err(failed)?;
        let added = if is_shp(path) { self.add_shapefile(path) } else { self.add_file(&file) };
        added.map_err(|failure| match failure {
            StreamError::Content(error) => error,
            StreamError::Source(cause) if is_damage(&cause) => Error::file(t!("file-bad-archive")),
            StreamError::Source(cause) => failed(cause),
        })?;
        match block_on(self.members.finish()) {
            (_, Some(error)) => Err(error),
            (found, None) => found.with_fixes(),
        }
    }

    /// The other parts lie beside the .shp file.
    fn add_shapefile(&mut self, shp: &Path) -> Result<(), StreamError> {
        for ending in SHAPEFILE_ENDINGS {
            let spellings = [ending.to_owned(), ending.to_uppercase()].map(|ending| shp.with_extension(ending));
            if let Some(part) = spellings.iter().find(|part| part.is_file()) {
                self.add_whole(&part.to_string_lossy(), open_source(part)?)?;
            }
        }
        Ok(())
    }

    fn add_file(&mut self, file: &File) -> Result<(), StreamError> {
        let (progress, start) = (self.progress, self.progress.position());
        let open = || -> io::Result<ByteSource> {
            let mut file = file.try_clone()?;
            file.rewind()?;
            progress.set_position(start);
            Ok(Box::new(progress.wrap_read(file)))
        };
        if archive::is_zip(&read_at_most(open()?, SIGNATURE_BYTES)?) {
            let archive = ZipArchive::from_file(file.try_clone()?, &mut vec![0; RECOMMENDED_BUFFER_SIZE]);
            let archive = archive.map_err(damage)?;
            let members = list(&archive)?;
            if !members.iter().any(|member| archive::is_workbook_part(&member.name)) {
                return self.add_archive(&archive, &members);
            }
        }
        self.add_stream("", &open, 0)
    }

    fn add_archive(&mut self, archive: &ZipArchive<FileReader>, members: &[ZipMember]) -> Result<(), StreamError> {
        if members.is_empty() {
            return Err(Error::file(t!("file-empty-archive")).into());
        }
        for member in members.iter().filter(|member| !tracks::is_attachment(&member.name)) {
            let entry = archive.get_entry(member.place).map_err(damage)?;
            let (progress, start) = (self.progress, self.progress.position());
            let open = || -> io::Result<ByteSource> {
                progress.set_position(start);
                let packed = progress.wrap_read(entry.reader());
                let unpacked: ByteSource = match member.method {
                    CompressionMethod::Store => Box::new(packed),
                    CompressionMethod::Deflate => Box::new(DeflateDecoder::new(packed)),
                    other => return Err(damage(other)),
                };
                Ok(Box::new(entry.verifying_reader(unpacked)))
            };
            self.add_stream(&member.name, &open, 1)?;
        }
        Ok(())
    }

    /// `depth` counts the archives round it.
    fn add_stream(&mut self, name: &str, open: &Open, depth: usize) -> Result<(), StreamError> {
        let signature = read_at_most(open()?, SIGNATURE_BYTES)?;
        if archive::is_gzip(&signature) && depth < archive::MAX_DEPTH {
            let unpack = || -> io::Result<ByteSource> { Ok(Box::new(MultiGzDecoder::new(open()?))) };
            return self.add_stream(name.trim_end_matches(".gz"), &unpack, depth + 1);
        } else if tracks::is_attachment(name) {
            return Ok(());
        }
        let is_binary = archive::is_zip(&signature)
            || archive::is_workbook(&signature)
            || tracks::is_shapefile(&signature)
            || tracks::is_shapefile_part(name);
        let recognised = if is_binary { None } else { self.recognise(open)? };
        let Some((format, has_digits)) = recognised else { return self.add_whole(name, open()?) };
        let mut found = format.start(self.options);
        let lines = match format {
            LineFormat::Table(reader) => self.read_lines(*reader, open),
            LineFormat::Nmea(reader) => self.read_lines(*reader, open),
            LineFormat::TableWithoutPositions => Ok(TrackCollector::new(self.options)),
        };
        let result = match lines {
            Ok(lines) => {
                found.merge(lines);
                Ok(found)
            }
            Err(StreamError::Content(error)) => Err(error),
            Err(failure) => return Err(failure),
        };
        self.members.add_streamed(name, result, has_digits);
        Ok(())
    }

    /// The format if it is one of lines, and whether the text starts with any digits. A text that has a fault is left
    /// to be read whole, which then names that fault.
    fn recognise(&self, open: &Open) -> io::Result<Option<(LineFormat, bool)>> {
        let recognised = TextStream::new(open()?).and_then(|mut stream| {
            let head = stream.head()?;
            let format = if head.trim().is_empty() { None } else { LineFormat::of(head, self.options)? };
            Ok(format.map(|format| (format, head.bytes().any(|byte| byte.is_ascii_digit()))))
        });
        match recognised {
            Ok(recognised) => Ok(recognised),
            Err(StreamError::Content(_)) => Ok(None),
            Err(StreamError::Source(cause)) => Err(cause),
        }
    }

    fn read_lines<R: LineReader>(&self, mut reader: R, open: &Open) -> Result<TrackCollector, StreamError> {
        loop {
            let (stream, chunk_bytes) = (TextStream::new(open()?)?, self.chunk_bytes);
            // On a thread of the pool, so that no batch has to be handed over from outside it.
            let collector = rayon::scope(|_| stream.collect(&reader, chunk_bytes))?;
            match reader.finish(collector)? {
                PassResult::Done(found) => return Ok(*found),
                PassResult::ReadAgain(corrected) => reader = corrected,
            }
        }
    }

    fn add_whole(&mut self, name: &str, source: ByteSource) -> Result<(), StreamError> {
        let bytes = read_at_most(source, tracks::MAX_BYTES as u64 + 1)?;
        Ok(block_on(self.members.add(name, &bytes, tracks::MAX_BYTES))?)
    }
}

fn list(archive: &ZipArchive<FileReader>) -> io::Result<Vec<ZipMember>> {
    let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
    let mut entries = archive.entries(&mut buffer);
    let mut members = Vec::new();
    while let Some(entry) = entries.next_entry().map_err(damage)? {
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        if !entry.is_dir() && !archive::is_system_file(&name) {
            members.push(ZipMember { name, place: entry.wayfinder(), method: entry.compression_method() });
        }
    }
    Ok(members)
}

fn damage<E>(_: E) -> io::Error {
    ErrorKind::InvalidData.into()
}

/// As the libraries report an archive that is damaged or cut short.
fn is_damage(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof)
}
