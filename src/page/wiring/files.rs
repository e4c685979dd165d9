//! Files in and out.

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

/// Time for the browser to ask where to save.
const KEEP_DOWNLOAD: Duration = Duration::from_secs(60);
/// Longer JSON is mostly a pattern's rows, and is not indented.
const INDENT_UP_TO: u32 = 50_000;

/// A file that is too large is refused unread. Several become one archive.
async fn read(files: &[File], max_bytes: usize) -> Result<Vec<u8>, Error> {
    let bytes = files.iter().map(|file| file.size()).sum::<f64>() as usize;
    if bytes > tracks::MAX_BYTES && max_bytes == tracks::MAX_BYTES {
        return Err(Error::file(t!("file-use-command-line", limit_mb = max_bytes / 1_000_000)));
    }
    check_size(bytes, max_bytes)?;
    let mut all = Vec::new();
    for file in files {
        let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await;
        all.push((
            file.name(),
            js_sys::Uint8Array::new(&buffer.map_err(|_| Error::file(t!("page-unreadable-file")))?).to_vec(),
        ));
    }
    if all.len() == 1 { Ok(all.swap_remove(0).1) } else { archive::bundle(&all) }
}

/// Hands over what was picked or dropped for an input. Meanwhile there is no verdict.
pub fn receive(
    work: AppState,
    input: String,
    list: Option<FileList>,
    max_bytes: usize,
    take: impl AsyncFnOnce(IncomingFile) + 'static,
) {
    let files: Vec<_> = list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    let name = match &files[..] {
        [] => return,
        [only] => only.name(),
        [first, others @ ..] => t!("page-file-and-others", name = first.name(), count = others.len()),
    };
    *work.awaited_files.write() += 1;
    leptos::task::spawn_local(async move {
        match read(&files, max_bytes).await {
            Ok(bytes) => {
                paint_if_large(bytes.len()).await;
                let bytes: Arc<[u8]> = bytes.into();
                paint_if_large(bytes.len()).await;
                take(IncomingFile { name, bytes }).await;
            }
            Err(error) => work.refuse(&input, &name, &error),
        }
        *work.awaited_files.write() -= 1;
    });
}

/// A file may be dropped anywhere on the page. A place that is meant for one takes it first.
pub fn take_drops(work: AppState) {
    let holds_files =
        |event: &DragEvent| event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    window_event_listener(leptos::ev::dragover, move |event| {
        if holds_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(leptos::ev::drop, move |event| {
        if holds_files(&event) && !event.default_prevented() {
            event.prevent_default();
            let files = event.data_transfer().and_then(|dropped| dropped.files());
            receive(work, ANY_FILE.into(), files, tracks::MAX_BYTES, async move |given| {
                work.open(ANY_FILE, given, None).await
            });
        }
    });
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
