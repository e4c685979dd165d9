//! Files in and out.

use crate::Error;
use crate::read::check_size;
use crate::text::page as text;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

/// Time for the browser to ask where to save.
const KEEP_DOWNLOAD: Duration = Duration::from_secs(60);
/// Longer JSON is mostly a pattern's rows, and is not indented.
const INDENT_UP_TO: u32 = 50_000;

/// A file that is too large is refused unread.
pub async fn read(file: &File, max_bytes: usize) -> Result<Vec<u8>, Error> {
    check_size(file.size() as usize, max_bytes)?;
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await;
    buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()).map_err(|_| Error::file(text::UNREADABLE_FILE))
}

pub fn json_text(value: &JsValue) -> String {
    let indented = |spaces: u8| js_sys::JSON::stringify_with_replacer_and_space(value, &JsValue::NULL, &spaces.into());
    let written = indented(0).and_then(|plain| if plain.length() > INDENT_UP_TO { Ok(plain) } else { indented(2) });
    written.map(String::from).unwrap_or_default()
}

pub fn download(name: &str, content: &str) {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    // Without the mark, spreadsheets do not take a CSV file for UTF-8.
    let mark = if name.ends_with(".csv") { "\u{feff}" } else { "" };
    let parts = js_sys::Array::of2(&mark.into(), &content.into());
    let url = Blob::new_with_str_sequence_and_options(&parts, &options)
        .and_then(|blob| Url::create_object_url_with_blob(&blob));
    let (Ok(url), Ok(anchor)) = (url, document().create_element("a")) else { return };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || drop(Url::revoke_object_url(&url)), KEEP_DOWNLOAD);
}
