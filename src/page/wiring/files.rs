//! Reads the files that the user picks or drops, and offers files for download.

use crate::Error;
use crate::base::error::check_size;
use crate::files::{archive, tracks};
use crate::page::platform::browser::paint_if_large;
use crate::page::state::AppState;
use crate::page::state::import::{ANY_FILE, IncomingFile};
use leptos::prelude::*;
use std::sync::Arc;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, DragEvent, File, FileList, HtmlAnchorElement, Url};

/// How long the URL of a download stays valid. The browser needs that time to ask where to save the file.
const DOWNLOAD_URL_LIFETIME: Duration = Duration::from_secs(60);
/// JSON that is longer than this is mostly the rows of a pattern, and is not indented.
const MAX_INDENTED_JSON_CHARS: u32 = 50_000;

/// Reads the content of one file, or bundles several into one archive. Files that are too large are refused unread.
async fn read_files(files: &[File], max_bytes: usize) -> Result<Vec<u8>, Error> {
    let total_bytes = files.iter().map(|file| file.size()).sum::<f64>() as usize;
    let may_be_track_file = max_bytes == tracks::MAX_TRACK_BYTES;
    if may_be_track_file && total_bytes > max_bytes {
        return Err(Error::in_file(t!("file-use-command-line", limit_mb = max_bytes / 1_000_000)));
    }
    check_size(total_bytes, max_bytes)?;

    if let [file] = files {
        return read_file(file).await;
    }
    let mut members = Vec::new();
    for file in files {
        members.push((file.name(), read_file(file).await?));
    }
    archive::bundle_as_zip(&members)
}

async fn read_file(file: &File) -> Result<Vec<u8>, Error> {
    match wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => Ok(js_sys::Uint8Array::new(&buffer).to_vec()),
        Err(_) => Err(Error::in_file(t!("page-unreadable-file"))),
    }
}

/// Reads the files that were picked or dropped for an input, and passes them to `handle` as one file.
///
/// The page shows no verdict in the meantime. If the files cannot be read, a refusal is recorded for the input.
pub fn receive_files(
    app: AppState,
    input: String,
    file_list: Option<FileList>,
    max_bytes: usize,
    handle: impl AsyncFnOnce(IncomingFile) + 'static,
) {
    let Some(file_list) = file_list else { return };
    let files: Vec<_> = (0..file_list.length()).filter_map(|index| file_list.get(index)).collect();
    let name = match &files[..] {
        [] => return,
        [only] => only.name(),
        [first, others @ ..] => t!("page-file-and-others", name = first.name(), count = others.len()),
    };
    *app.awaited_files.write() += 1;
    leptos::task::spawn_local(async move {
        match read_files(&files, max_bytes).await {
            Ok(bytes) => {
                // Making the `Arc` copies the bytes, so the page may paint before and after that.
                paint_if_large(bytes.len()).await;
                let bytes: Arc<[u8]> = bytes.into();
                paint_if_large(bytes.len()).await;
                handle(IncomingFile { name, bytes }).await;
            }
            Err(error) => app.record_refusal(&input, &name, &error),
        }
        *app.awaited_files.write() -= 1;
    });
}

/// Opens files that are dropped anywhere on the page, unless an element that is meant for files has taken them first.
pub fn accept_dropped_files(app: AppState) {
    window_event_listener(leptos::ev::dragover, move |event| {
        if carries_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(leptos::ev::drop, move |event| {
        if carries_files(&event) && !event.default_prevented() {
            event.prevent_default();
            let files = event.data_transfer().and_then(|transfer| transfer.files());
            let open = async move |file| app.open(ANY_FILE, file, None).await;
            receive_files(app, ANY_FILE.into(), files, tracks::MAX_TRACK_BYTES, open);
        }
    });
}

fn carries_files(event: &DragEvent) -> bool {
    event.data_transfer().is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0))
}

/// A value as JSON text for a download. The text is indented unless it is very long, and empty if it cannot be written.
pub fn to_json_text(value: &JsValue) -> String {
    let stringify = |indent: u8| js_sys::JSON::stringify_with_replacer_and_space(value, &JsValue::NULL, &indent.into());
    let Ok(compact) = stringify(0) else { return String::new() };
    if compact.length() > MAX_INDENTED_JSON_CHARS {
        return compact.into();
    }
    stringify(2).map(String::from).unwrap_or_default()
}

/// Has the browser save a text as a file with this name.
pub fn download(name: &str, content: &str) {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    // Without a byte-order mark, spreadsheets do not take a CSV file for UTF-8.
    let byte_order_mark = if name.ends_with(".csv") { "\u{feff}" } else { "" };
    let parts = js_sys::Array::of2(&byte_order_mark.into(), &content.into());
    let Ok(blob) = Blob::new_with_str_sequence_and_options(&parts, &options) else { return };
    let Ok(url) = Url::create_object_url_with_blob(&blob) else { return };
    let Ok(anchor) = document().create_element("a") else { return };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || drop(Url::revoke_object_url(&url)), DOWNLOAD_URL_LIFETIME);
}
