//! Keeps track files in IndexedDB, by their digest, so that they survive a reload.

use super::browser::{LARGE_FILE_BYTES, local_storage, next_task};
use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

const DATABASE_NAME: &str = "esv902";
const DATABASE_VERSION: u32 = 1;
const STORE_NAME: &str = "tracks";
/// The key in `localStorage` of the digests of the stored files. They are separated by spaces, with the latest first.
const RECENT_IDS_KEY: &str = "esv902.tracks";
/// The number of files that are kept. It is enough for a few tabs and a few steps of Undo.
const MAX_FILES: usize = 10;

/// Waits for an IndexedDB request to finish, and returns its result.
async fn request_result(request: &IdbRequest) -> Result<JsValue, JsValue> {
    let finished = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(finished).await?;
    request.result()
}

/// Opens the store of track files in a new transaction. The first use creates the store.
async fn open_store(mode: IdbTransactionMode) -> Result<IdbObjectStore, JsValue> {
    let factory = window().indexed_db()?.ok_or(JsValue::NULL)?;
    let request = factory.open_with_u32(DATABASE_NAME, DATABASE_VERSION)?;
    let upgrade_request = request.clone();
    let create_store = move || {
        if let Ok(database) = upgrade_request.result() {
            let _ = database.unchecked_into::<IdbDatabase>().create_object_store(STORE_NAME);
        }
    };
    request.set_onupgradeneeded(Some(Closure::once_into_js(create_store).unchecked_ref()));
    let database: IdbDatabase = request_result(&request).await?.unchecked_into();
    database.transaction_with_str_and_mode(STORE_NAME, mode)?.object_store(STORE_NAME)
}

/// The content of the file with this digest, or `None` if it is not stored or cannot be read.
pub async fn load(id: &str) -> Option<Vec<u8>> {
    let store = open_store(IdbTransactionMode::Readonly).await.ok()?;
    let request = store.get(&id.into()).ok()?;
    let stored = request_result(&request).await.ok()?;
    let array = match stored.dyn_into::<Blob>() {
        Ok(blob) => Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?),
        Err(not_a_blob) => not_a_blob.dyn_into::<Uint8Array>().ok()?,
    };
    Some(array.to_vec())
}

/// A file's content as the value to store: an array for a small file, and a blob for a large one.
///
/// The store copies an array in one go, which would stall the page for a large file. A blob is made piece by piece, and
/// is not copied again. Small files stay arrays, because private windows of some browsers cannot store a blob.
async fn to_storable(bytes: &[u8]) -> Result<JsValue, JsValue> {
    if bytes.len() <= LARGE_FILE_BYTES {
        return Ok(Uint8Array::from(bytes).into());
    }
    let pieces = Array::new();
    for piece in bytes.chunks(LARGE_FILE_BYTES) {
        next_task().await;
        let blob = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(piece)))?;
        pieces.push(blob.as_ref());
    }
    Ok(Blob::new_with_blob_sequence(&pieces)?.into())
}

/// Stores a file under its digest, and deletes the oldest files beyond [`MAX_FILES`].
pub async fn save(id: &str, bytes: &[u8]) -> Result<(), JsValue> {
    let content = to_storable(bytes).await?;
    let storage = local_storage().ok_or(JsValue::NULL)?;
    let store = open_store(IdbTransactionMode::Readwrite).await?;

    let earlier_ids = storage.get_item(RECENT_IDS_KEY)?.unwrap_or_default();
    let mut recent_ids = vec![id];
    recent_ids.extend(earlier_ids.split_whitespace().filter(|earlier_id| *earlier_id != id));
    for &old_id in recent_ids.iter().skip(MAX_FILES) {
        store.delete(&old_id.into())?;
    }
    recent_ids.truncate(MAX_FILES);
    storage.set_item(RECENT_IDS_KEY, &recent_ids.join(" "))?;

    store.put_with_key(&content, &id.into())?;
    // A full disk shows only when the transaction ends.
    let transaction_end = Promise::new(&mut |resolve, reject| {
        store.transaction().set_oncomplete(Some(&resolve));
        store.transaction().set_onabort(Some(&reject));
    });
    JsFuture::from(transaction_end).await?;
    Ok(())
}
