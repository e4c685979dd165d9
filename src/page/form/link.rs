//! Encodes a scenario in a link's fragment, which browsers never send to a server.
//!
//! The fragment is `#v1=` and then the JSON, deflated and in URL-safe base64.

use super::{LoadedScenario, load_file};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::scenario::{MAX_FILE_BYTES, VERSION};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

/// The longest encoded scenario that goes into a link. Mail and chat programs cut longer links.
const MAX_ENCODED_CHARS: usize = 8000;
/// JSON that is longer than this cannot fit in a link, so no time is spent on compressing it.
pub const MAX_JSON_BYTES: usize = 100 * MAX_ENCODED_CHARS;
const BEST_COMPRESSION: u8 = 9;

/// Encodes a scenario as a link's fragment, without the `#`. Fails if the scenario is too large for a link.
pub fn encode(scenario: &Json) -> Result<String, Error> {
    let too_large = || Error::in_file(t!("page-too-large-for-link"));
    let json = scenario.to_text();
    if json.len() > MAX_JSON_BYTES {
        return Err(too_large());
    }
    let encoded = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json.as_bytes(), BEST_COMPRESSION));
    if encoded.len() > MAX_ENCODED_CHARS {
        return Err(too_large());
    }
    Ok(format!("v{VERSION}={encoded}"))
}

/// Loads the scenario in a link's fragment. Returns `None` if the fragment is something else, such as a heading's id.
pub fn decode(fragment: &str) -> Option<Result<LoadedScenario, Error>> {
    let (version, encoded) = fragment.trim_start_matches('#').strip_prefix('v')?.split_once('=')?;
    let version: u32 = version.parse().ok()?;
    Some(load_encoded(version, encoded))
}

fn load_encoded(version: u32, encoded: &str) -> Result<LoadedScenario, Error> {
    if f64::from(version) > VERSION {
        return Err(Error::in_file(t!("problem-newer-version", found = version, known = VERSION)));
    }
    let damaged = || Error::in_file(t!("page-damaged-link"));
    let compressed = URL_SAFE_NO_PAD.decode(encoded).map_err(|_| damaged())?;
    let json = decompress_to_vec_zlib_with_limit(&compressed, MAX_FILE_BYTES).map_err(|_| damaged())?;
    load_file(&json)
}
