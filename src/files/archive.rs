//! Unpacks ZIP archives and gzip files. One size limit holds for the total of all that is unpacked.

use super::converters::XLS_SIGNATURE;
use crate::base::error::{Error, check_size, unpacked_size_error};
use crate::base::progress::Progress;
use flate2::bufread::{DeflateDecoder, MultiGzDecoder};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveWriter, ZipFileHeaderRecord};
use std::borrow::Cow;
use std::io::{Read, Write};

/// How much is unpacked between two reports of progress.
const CHUNK_BYTES: u64 = 1 << 16;
/// The work of unpacking one chunk, in the steps that `Progress` counts.
const STEPS_PER_CHUNK: u32 = 500;
const MAX_MEMBERS: usize = 10_000;
/// How many levels of archives within archives are unpacked. It is enough for a gzipped log in a ZIP archive.
pub const MAX_DEPTH: usize = 3;

/// One unpacked file.
pub struct ArchiveMember<'a> {
    /// The file's path in its archive. It is empty for a file that was not in an archive.
    pub name: String,
    pub bytes: Cow<'a, [u8]>,
}

/// Whether the bytes start with the signature of a ZIP archive, which may be an empty one.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

/// Whether a member's name is that of the metadata which macOS adds to an archive.
pub fn is_system_file(name: &str) -> bool {
    name.starts_with("__MACOSX")
}

/// Whether a member's name shows that its ZIP archive is an xlsx, xlsb or ods workbook.
pub fn is_workbook_part(name: &str) -> bool {
    let name = name.to_lowercase();
    name.starts_with("xl/workbook.") || name == "content.xml"
}

/// Whether the bytes are an xls, xlsx, xlsb or ods workbook.
pub fn is_workbook(bytes: &[u8]) -> bool {
    if bytes.starts_with(XLS_SIGNATURE) {
        return true;
    }
    if !is_zip(bytes) {
        return false;
    }
    let Ok(archive) = ZipArchive::from_slice(bytes) else { return false };
    archive.entries().map_while(Result::ok).take(MAX_MEMBERS).any(|entry| is_workbook_part(&entry_name(&entry)))
}

fn entry_name(entry: &ZipFileHeaderRecord) -> String {
    String::from_utf8_lossy(entry.file_path().as_ref()).into_owned()
}

fn damaged_archive() -> Error {
    Error::in_file(msg!("file-bad-archive"))
}

/// Returns the files in an archive, in order, with any archives among them unpacked too. A file that is not an archive
/// is returned as the only member, and so is a workbook.
pub async fn unpack<'a>(
    bytes: &'a [u8],
    max_bytes: usize,
    progress: &Progress,
) -> Result<Vec<ArchiveMember<'a>>, Error> {
    check_size(bytes.len(), max_bytes)?;
    let mut unpacker = Unpacker { remaining_bytes: max_bytes, max_bytes, progress };
    let mut members = Vec::new();
    // A depth-first search. The stack holds the files that may still be archives, each with its depth.
    let mut stack = vec![(ArchiveMember { name: String::new(), bytes: bytes.into() }, 0)];
    while let Some((member, depth)) = stack.pop() {
        let contents = if depth < MAX_DEPTH { unpacker.unpack_one_level(&member).await? } else { None };
        match contents {
            Some(contents) => stack.extend(contents.into_iter().rev().map(|inner| (inner, depth + 1))),
            None => members.push(member),
        }
        if members.len() + stack.len() > MAX_MEMBERS {
            return Err(Error::in_file(msg!("file-too-many-members", max = MAX_MEMBERS)));
        }
    }
    if members.is_empty() {
        return Err(Error::in_file(msg!("file-empty-archive")));
    }
    Ok(members)
}

/// The unpacked size that a gzip file states in its last four bytes. It is wrong if the file was cut short.
fn stated_gzip_size(packed: &[u8]) -> usize {
    packed.last_chunk().map_or(0, |size| u32::from_le_bytes(*size) as usize)
}

/// Unpacks archives, and counts all that it produces against one limit.
struct Unpacker<'a> {
    /// How much of `max_bytes` has not been used yet.
    remaining_bytes: usize,
    max_bytes: usize,
    progress: &'a Progress,
}

impl Unpacker<'_> {
    /// The files directly inside a file, or `None` if it is not an archive or is a workbook.
    async fn unpack_one_level(
        &mut self,
        file: &ArchiveMember<'_>,
    ) -> Result<Option<Vec<ArchiveMember<'static>>>, Error> {
        let packed = &file.bytes[..];
        if is_gzip(packed) {
            let content = self.read_within_limit(MultiGzDecoder::new(packed), stated_gzip_size(packed)).await?;
            let name = file.name.trim_end_matches(".gz").to_owned();
            return Ok(Some(vec![ArchiveMember { name, bytes: content.into() }]));
        }
        if !is_zip(packed) {
            return Ok(None);
        }
        // A workbook stays whole. It is unpacked all the same, to check that its parts are within the limit.
        let members = self.unzip(packed).await?;
        Ok(if is_workbook(packed) { None } else { Some(members) })
    }

    async fn unzip(&mut self, bytes: &[u8]) -> Result<Vec<ArchiveMember<'static>>, Error> {
        let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged_archive())?;
        let entries: Vec<_> =
            archive.entries().take(MAX_MEMBERS + 1).collect::<Result<_, _>>().map_err(|_| damaged_archive())?;
        let stated_total = entries.iter().map(|entry| entry.uncompressed_size_hint()).fold(0, u64::saturating_add);
        if stated_total > self.remaining_bytes as u64 {
            return Err(unpacked_size_error(self.max_bytes));
        }
        let mut members = Vec::new();
        for entry in entries.iter().filter(|entry| !entry.is_dir()) {
            let stated_size = entry.uncompressed_size_hint();
            let packed = archive.get_entry(entry.wayfinder()).map_err(|_| damaged_archive())?.data();
            // One byte more than the stated size is enough to show that the size is wrong, so reading stops there.
            let read_limit = stated_size + 1;
            let content = match entry.compression_method() {
                CompressionMethod::Store => {
                    self.read_within_limit(packed.take(read_limit), stated_size as usize).await?
                }
                CompressionMethod::Deflate => {
                    self.read_within_limit(DeflateDecoder::new(packed).take(read_limit), stated_size as usize).await?
                }
                _ => return Err(damaged_archive()),
            };
            if content.len() as u64 != stated_size || rawzip::crc32(&content) != entry.crc32() {
                return Err(damaged_archive());
            }
            let name = entry_name(entry);
            if !is_system_file(&name) {
                members.push(ArchiveMember { name, bytes: content.into() });
            }
        }
        Ok(members)
    }

    /// Reads a source to its end, and fails as soon as the limit is passed. `stated_size` may be wrong, so it serves
    /// only to reserve memory and to show progress.
    async fn read_within_limit(&mut self, mut source: impl Read, stated_size: usize) -> Result<Vec<u8>, Error> {
        let capacity = if stated_size <= self.remaining_bytes { stated_size } else { 0 };
        let mut content = Vec::with_capacity(capacity);
        loop {
            let bytes_read =
                source.by_ref().take(CHUNK_BYTES).read_to_end(&mut content).map_err(|_| damaged_archive())?;
            if bytes_read == 0 {
                return Ok(content);
            }
            if bytes_read > self.remaining_bytes {
                return Err(unpacked_size_error(self.max_bytes));
            }
            self.remaining_bytes -= bytes_read;
            self.progress.step(STEPS_PER_CHUNK, content.len().min(stated_size), stated_size).await;
        }
    }
}

/// Packs named files into one ZIP archive, so that they can be read and stored together.
pub fn bundle_as_zip(files: &[(String, Vec<u8>)]) -> Result<Vec<u8>, Error> {
    let mut packed = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut packed);
    for (name, content) in files {
        let (mut entry, config) = archive.new_file(name).start().map_err(|_| damaged_archive())?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(content).map_err(|_| damaged_archive())?;
        let (_, descriptor) = writer.finish().map_err(|_| damaged_archive())?;
        entry.finish(descriptor).map_err(|_| damaged_archive())?;
    }
    archive.finish().map_err(|_| damaged_archive())?;
    Ok(packed)
}
