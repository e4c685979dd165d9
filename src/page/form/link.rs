//! A scenario in a link's fragment, which browsers never send to a server: `#v1=`, then the JSON, deflated and in
//! URL-safe base64.

use super::{LoadedScenario, load_file};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::scenario::{MAX_FILE_BYTES, VERSION};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

/// Mail and chat programs cut longer links.
const MAX_CHARS: usize = 8000;
/// More JSON than this cannot fit, so it is not worth the wait.
pub const MAX_JSON_BYTES: usize = 100 * MAX_CHARS;
const BEST_COMPRESSION: u8 = 9;

/// Without the `#`.
pub fn encode(scenario: &Json) -> Result<String, Error> {
    let json = Some(scenario.to_text()).filter(|json| json.len() <= MAX_JSON_BYTES);
    let encoded = json.map(|json| URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json.as_bytes(), BEST_COMPRESSION)));
    let encoded = encoded
        .filter(|encoded| encoded.len() <= MAX_CHARS)
        .ok_or_else(|| Error::file(t!("page-too-large-for-link")))?;
    Ok(format!("v{VERSION}={encoded}"))
}

/// `None` for a fragment that is no scenario, such as a heading's.
pub fn decode(fragment: &str) -> Option<Result<LoadedScenario, Error>> {
    let (version, encoded) = fragment.trim_start_matches('#').strip_prefix('v')?.split_once('=')?;
    let version: u32 = version.parse().ok()?;
    if f64::from(version) > VERSION {
        return Some(Err(Error::file(t!("problem-newer-version", found = version, known = VERSION))));
    }
    let packed = URL_SAFE_NO_PAD.decode(encoded).ok();
    let json = packed.and_then(|packed| decompress_to_vec_zlib_with_limit(&packed, MAX_FILE_BYTES).ok());
    Some(json.ok_or_else(|| Error::file(t!("page-damaged-link"))).and_then(|json| load_file(&json)))
}
