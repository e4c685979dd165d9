//! The track file in use. The form has its name, its digest and how to read it; the content is kept beside the form.

use super::Draft;
use super::fields::{TRACK_FILE, TRACK_ID, TRACK_OPTIONS};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::files::tracks::MAX_BYTES;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

const CONTENT: &str = "track_file.content";
const QUICK_COMPRESSION: u8 = 3;

/// Tells one file from another of the same name.
pub fn digest(bytes: &[u8]) -> String {
    format!("{:08x}{:08x}{:x}", rawzip::crc32(bytes), miniz_oxide::mz_adler32_oxide(1, bytes), bytes.len())
}

/// Names a file as the route in use. The file that a link or a reload lacked keeps its corrections.
pub fn open(draft: &mut Draft, name: &str, id: &str) {
    if draft.text(TRACK_ID) != id {
        close(draft);
        draft.set(TRACK_FILE, name);
        draft.set(TRACK_ID, id);
    }
}

/// Goes back to the typed route.
pub fn close(draft: &mut Draft) {
    draft.clear(TRACK_FILE);
}

pub(super) fn write(draft: &Draft, json: &mut Json) {
    for (path, key) in
        [("track_file.name", TRACK_FILE), ("track_file.id", TRACK_ID), ("track_file.options", TRACK_OPTIONS)]
    {
        if !draft.text(TRACK_FILE).is_empty() && !draft.value(key).is_null() {
            json.set(path, draft.value(key).clone());
        }
    }
}

pub fn embed(scenario: &mut Json, bytes: &[u8]) {
    scenario.set(CONTENT, Json::Text(URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(bytes, QUICK_COMPRESSION))));
}

/// Returns the content, if the scenario holds it.
pub(super) fn load(draft: &mut Draft, json: &Json) -> Result<Option<Vec<u8>>, Error> {
    let unpack =
        |encoded: &str| decompress_to_vec_zlib_with_limit(&URL_SAFE_NO_PAD.decode(encoded).ok()?, MAX_BYTES).ok();
    let content = json
        .at(CONTENT)
        .as_str()
        .map(|encoded| unpack(encoded).ok_or_else(|| Error::at(CONTENT, t!("page-damaged-track"))))
        .transpose()?;
    if let Some(name) = json.at("track_file.name").as_str() {
        draft.set(TRACK_FILE, if name.is_empty() { t!("page-track") } else { name });
        draft.set(TRACK_ID, &content.as_deref().map_or_else(|| json.at("track_file.id").to_cell(), digest));
        draft.put(TRACK_OPTIONS, json.at("track_file.options").clone());
    }
    Ok(content)
}
