//! Takes the files out of a ZIP archive or a gzip file. The size limit holds for all that is unpacked.

use super::converters::XLS_SIGNATURE;
use crate::base::error::{Error, unpacks_too_large};
use crate::base::progress::Progress;
use flate2::bufread::{DeflateDecoder, MultiGzDecoder};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveWriter};
use std::borrow::Cow;
use std::io::{Read, Write};

const CHUNK_BYTES: u64 = 1 << 16;
const STEPS_PER_CHUNK: u32 = 500;
const MAX_MEMBERS: usize = 10_000;
/// Enough for a gzipped log in a ZIP archive.
pub const MAX_DEPTH: usize = 3;

pub struct ArchiveMember<'a> {
    /// Empty for a file that was in no archive.
    pub name: String,
    pub bytes: Cow<'a, [u8]>,
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

fn names(bytes: &[u8]) -> Vec<String> {
    let Some(archive) = ZipArchive::from_slice(bytes).ok().filter(|_| is_zip(bytes)) else { return Vec::new() };
    let name = |entry: rawzip::ZipFileHeaderRecord| String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
    archive.entries().map_while(Result::ok).take(MAX_MEMBERS).map(name).collect()
}

/// What macOS adds to an archive.
pub fn is_system_file(name: &str) -> bool {
    name.starts_with("__MACOSX")
}

pub fn is_workbook_part(name: &str) -> bool {
    let name = name.to_lowercase();
    name.starts_with("xl/workbook.") || name == "content.xml"
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(XLS_SIGNATURE) || names(bytes).iter().any(|name| is_workbook_part(name))
}

fn damaged<E>(_: E) -> Error {
    Error::file(msg!("file-bad-archive"))
}

/// The file itself if it is no archive. A workbook stays whole, once its parts are known to fit.
pub async fn unpack<'a>(
    bytes: &'a [u8],
    max_bytes: usize,
    progress: &Progress,
) -> Result<Vec<ArchiveMember<'a>>, Error> {
    crate::base::error::check_size(bytes.len(), max_bytes)?;
    let mut unpacker = Unpacker { room: max_bytes, max_bytes, progress };
    let (mut waiting, mut members) =
        (vec![(ArchiveMember { name: String::new(), bytes: bytes.into() }, 0)], Vec::new());
    while let Some((member, depth)) = waiting.pop() {
        let inner = match &member.bytes[..] {
            _ if depth == MAX_DEPTH => None,
            packed if is_gzip(packed) => {
                let bytes = unpacker.inflate(MultiGzDecoder::new(packed), gzip_size(packed)).await?.into();
                Some(vec![ArchiveMember { name: member.name.trim_end_matches(".gz").to_owned(), bytes }])
            }
            packed if is_zip(packed) => Some(unpacker.unzip(packed).await?).filter(|_| !is_workbook(packed)),
            _ => None,
        };
        match inner {
            Some(inner) => waiting.extend(inner.into_iter().rev().map(|member| (member, depth + 1))),
            None => members.push(member),
        }
        if members.len() + waiting.len() > MAX_MEMBERS {
            return Err(Error::file(msg!("file-too-many-members", max = MAX_MEMBERS)));
        }
    }
    if members.is_empty() { Err(Error::file(msg!("file-empty-archive"))) } else { Ok(members) }
}

/// As the file's last four bytes have it. They are right only for a file that is whole.
fn gzip_size(packed: &[u8]) -> usize {
    packed.last_chunk().map_or(0, |size| u32::from_le_bytes(*size) as usize)
}

struct Unpacker<'a> {
    room: usize,
    max_bytes: usize,
    progress: &'a Progress,
}

impl Unpacker<'_> {
    async fn unzip(&mut self, bytes: &[u8]) -> Result<Vec<ArchiveMember<'static>>, Error> {
        let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
        let entries: Vec<_> = archive.entries().take(MAX_MEMBERS + 1).collect::<Result<_, _>>().map_err(damaged)?;
        if entries.iter().map(|entry| entry.uncompressed_size_hint()).fold(0, u64::saturating_add) > self.room as u64 {
            return Err(unpacks_too_large(self.max_bytes));
        }
        let mut members = Vec::new();
        for entry in entries.iter().filter(|entry| !entry.is_dir()) {
            let (name, size) =
                (String::from_utf8_lossy(entry.file_path().as_ref()).into_owned(), entry.uncompressed_size_hint());
            let packed = archive.get_entry(entry.wayfinder()).map_err(damaged)?.data();
            // It stops just past the size that the archive states, however much more the data would give.
            let content = match entry.compression_method() {
                CompressionMethod::Store => self.inflate(packed.take(size + 1), size as usize).await?,
                CompressionMethod::Deflate => {
                    self.inflate(DeflateDecoder::new(packed).take(size + 1), size as usize).await?
                }
                other => return Err(damaged(other)),
            };
            if content.len() as u64 != size || rawzip::crc32(&content) != entry.crc32() {
                return Err(damaged(()));
            }
            members.extend((!is_system_file(&name)).then(|| ArchiveMember { name, bytes: content.into() }));
        }
        Ok(members)
    }

    async fn inflate(&mut self, mut source: impl Read, stated_size: usize) -> Result<Vec<u8>, Error> {
        let mut content = Vec::with_capacity(if stated_size <= self.room { stated_size } else { 0 });
        while let read @ 1.. = source.by_ref().take(CHUNK_BYTES).read_to_end(&mut content).map_err(damaged)? {
            self.room = self.room.checked_sub(read).ok_or_else(|| unpacks_too_large(self.max_bytes))?;
            self.progress.step(STEPS_PER_CHUNK, content.len().min(stated_size), stated_size).await;
        }
        Ok(content)
    }
}

/// Several files as one archive, so that they are read and kept together.
pub fn bundle(files: &[(String, Vec<u8>)]) -> Result<Vec<u8>, Error> {
    let mut packed = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut packed);
    for (name, content) in files {
        let (mut entry, config) = archive.new_file(name).start().map_err(damaged)?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(content).map_err(damaged)?;
        let (_, written) = writer.finish().map_err(damaged)?;
        entry.finish(written).map_err(damaged)?;
    }
    archive.finish().map_err(damaged)?;
    Ok(packed)
}
