//! Takes the track out of a KMZ, a zipped RTZ or any other ZIP archive.

use super::found::Found;
use crate::pace::Pace;
use crate::problem::Error;
use crate::text::{figures, tracks as text};
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};
use rawzip::{CompressionMethod, ZipArchive};

const CHUNK_BYTES: usize = 1 << 16;
const STEPS_PER_CHUNK: u32 = 500;
/// In order of preference. Icons and attachments lie beside these.
const ENDINGS: [&str; 10] = [".rtz", ".kml", ".gpx", "json", ".csv", ".nmea", ".log", ".txt", ".xml", ""];

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

fn damaged<E>(_: E) -> Error {
    Error::file(text::BAD_ZIP)
}

pub async fn unzip(bytes: &[u8], max_bytes: usize, found: &mut Found, pace: &Pace) -> Result<Vec<u8>, Error> {
    let archive = ZipArchive::from_slice(bytes).map_err(damaged)?;
    let (mut entries, mut files) = (archive.entries(), Vec::new());
    while let Some(entry) = entries.next_entry().map_err(damaged)? {
        let name = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        if name == "[Content_Types].xml" || name == "mimetype" {
            return Err(Error::file(crate::text::files::NOT_TEXT));
        } else if !entry.is_dir() && !name.starts_with("__MACOSX") {
            files.push((ENDINGS.iter().position(|ending| name.to_ascii_lowercase().ends_with(ending)), name, entry));
        }
    }
    let (rank, name, entry) =
        files.iter().min_by_key(|(rank, ..)| *rank).ok_or_else(|| Error::file(text::EMPTY_ZIP))?;
    if files.iter().filter(|(other, ..)| other == rank).count() > 1 {
        found.note(&text::only_first_read(figures::excerpt(name)));
    }
    let size = usize::try_from(entry.uncompressed_size_hint()).ok().filter(|size| *size <= max_bytes);
    let size = size.ok_or_else(|| Error::file(text::unzips_too_large(max_bytes / 1_000_000)))?;
    let packed = archive.get_entry(entry.wayfinder()).map_err(damaged)?.data();
    let content = match entry.compression_method() {
        CompressionMethod::Store => packed.to_vec(),
        CompressionMethod::Deflate => inflated(packed, size, pace).await?,
        other => return Err(damaged(other)),
    };
    if content.len() == size && rawzip::crc32(&content) == entry.crc32() { Ok(content) } else { Err(damaged(())) }
}

/// Stops at the size that the archive states, however much more the data would give.
async fn inflated(mut packed: &[u8], size: usize, pace: &Pace) -> Result<Vec<u8>, Error> {
    let (mut state, mut chunk) = (InflateState::new_boxed(DataFormat::Raw), vec![0; CHUNK_BYTES]);
    let mut content = Vec::with_capacity(size);
    loop {
        let result = inflate(&mut state, packed, &mut chunk, MZFlush::None);
        let (status, written) = (result.status.map_err(damaged)?, &chunk[..result.bytes_written]);
        if content.len() + written.len() > size {
            return Err(damaged(()));
        }
        packed = &packed[result.bytes_consumed..];
        content.extend_from_slice(written);
        if status == MZStatus::StreamEnd {
            return Ok(content);
        }
        pace.step(STEPS_PER_CHUNK, content.len(), size).await;
    }
}
