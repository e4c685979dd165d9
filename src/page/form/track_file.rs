//! The track file in use. The draft has its name, its digest and the options for reading it. The content is kept
//! outside the draft.

use super::Draft;
use super::fields::{TRACK_FILE, TRACK_ID, TRACK_OPTIONS};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::files::tracks::MAX_TRACK_BYTES;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

// The paths of the track file's parts in a scenario.
const NAME_PATH: &str = "track_file.name";
const ID_PATH: &str = "track_file.id";
const OPTIONS_PATH: &str = "track_file.options";
const CONTENT_PATH: &str = "track_file.content";

const QUICK_COMPRESSION: u8 = 3;

/// An id that tells a file from another of the same name: its CRC-32, its Adler-32 and its length, in hexadecimal.
pub fn digest(bytes: &[u8]) -> String {
    format!("{:08x}{:08x}{:x}", rawzip::crc32(bytes), miniz_oxide::mz_adler32_oxide(1, bytes), bytes.len())
}

/// Makes the file with this name and digest the track in use.
///
/// If the draft already names that file, as after a link or a reload that lacked the content, its corrections are kept.
pub fn open(draft: &mut Draft, name: &str, id: &str) {
    if draft.text(TRACK_ID) != id {
        close(draft);
        draft.set(TRACK_FILE, name);
        draft.set(TRACK_ID, id);
    }
}

/// Stops using the track file, so that the typed route counts again.
pub fn close(draft: &mut Draft) {
    draft.clear(TRACK_FILE);
}

/// Writes the name, digest and options of the track file, if there is one, into a scenario.
pub(super) fn write(draft: &Draft, json: &mut Json) {
    if draft.text(TRACK_FILE).is_empty() {
        return;
    }
    for (path, key) in [(NAME_PATH, TRACK_FILE), (ID_PATH, TRACK_ID), (OPTIONS_PATH, TRACK_OPTIONS)] {
        let value = draft.value(key);
        if !value.is_null() {
            json.set(path, value.clone());
        }
    }
}

/// Puts the content of the track file into a scenario, deflated and in URL-safe base64.
pub fn embed(scenario: &mut Json, bytes: &[u8]) {
    let compressed = compress_to_vec_zlib(bytes, QUICK_COMPRESSION);
    scenario.set(CONTENT_PATH, Json::Text(URL_SAFE_NO_PAD.encode(compressed)));
}

/// The reverse of [`embed`]: the content of the track file, if the scenario holds it.
fn embedded_content(json: &Json) -> Result<Option<Vec<u8>>, Error> {
    let Some(encoded) = json.at(CONTENT_PATH).as_str() else { return Ok(None) };
    let damaged = || Error::in_field(CONTENT_PATH, t!("page-damaged-track"));
    let compressed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| damaged())?;
    let content = decompress_to_vec_zlib_with_limit(&compressed, MAX_TRACK_BYTES).map_err(|_| damaged())?;
    Ok(Some(content))
}

/// Names a scenario's track file in the draft, and returns the file's content if the scenario holds it.
pub(super) fn load(draft: &mut Draft, json: &Json) -> Result<Option<Vec<u8>>, Error> {
    let content = embedded_content(json)?;
    if let Some(name) = json.at(NAME_PATH).as_str() {
        let id = match &content {
            Some(bytes) => digest(bytes),
            None => json.at(ID_PATH).to_cell(),
        };
        draft.set(TRACK_FILE, if name.is_empty() { t!("page-track") } else { name });
        draft.set(TRACK_ID, &id);
        draft.put(TRACK_OPTIONS, json.at(OPTIONS_PATH).clone());
    }
    Ok(content)
}
