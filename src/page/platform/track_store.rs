//! Keeps track files in IndexedDB, by their digest, so that they survive a reload.

use super::browser::{LARGE_BYTES, next_task, storage};
use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

const DATABASE: &str = "esv902";
const STORE: &str = "tracks";
/// In `localStorage`: the digests kept, the latest first.
const ORDER_KEY: &str = "esv902.tracks";
/// Enough for some tabs, and some steps of Undo.
const MAX_FILES: usize = 10;

async fn answer(request: &IdbRequest) -> Result<JsValue, JsValue> {
    let settled = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(settled).await?;
    request.result()
}

async fn store(mode: IdbTransactionMode) -> Result<IdbObjectStore, JsValue> {
    let request = window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32(DATABASE, 1)?;
    let upgrading = request.clone();
    let create = move || {
        _ = upgrading.result().map(|database| database.unchecked_into::<IdbDatabase>().create_object_store(STORE))
    };
    request.set_onupgradeneeded(Some(Closure::once_into_js(create).unchecked_ref()));
    let database: IdbDatabase = answer(&request).await?.unchecked_into();
    database.transaction_with_str_and_mode(STORE, mode)?.object_store(STORE)
}

pub async fn fetch(id: &str) -> Option<Vec<u8>> {
    let request = store(IdbTransactionMode::Readonly).await.ok()?.get(&id.into()).ok()?;
    match answer(&request).await.ok()?.dyn_into::<Blob>() {
        Ok(blob) => Some(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec()),
        Err(other) => Some(other.dyn_into::<Uint8Array>().ok()?.to_vec()),
    }
}

/// The store copies an array in one go, which would stall the page for a large file. A blob is made piece by piece, and
/// is not copied again. Small files stay arrays, because private windows of some browsers cannot store a blob.
async fn storable(bytes: &[u8]) -> Result<JsValue, JsValue> {
    if bytes.len() <= LARGE_BYTES {
        return Ok(Uint8Array::from(bytes).into());
    }
    let pieces = Array::new();
    for piece in bytes.chunks(LARGE_BYTES) {
        next_task().await;
        pieces.push(Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(piece)))?.as_ref());
    }
    Ok(Blob::new_with_blob_sequence(&pieces)?.into())
}

pub async fn keep(id: &str, bytes: &[u8]) -> Result<(), JsValue> {
    let content = storable(bytes).await?;
    let (storage, store) = (storage().ok_or(JsValue::NULL)?, store(IdbTransactionMode::Readwrite).await?);
    let earlier = storage.get_item(ORDER_KEY)?.unwrap_or_default();
    let mut order: Vec<_> =
        std::iter::once(id).chain(earlier.split_whitespace().filter(|other| *other != id)).collect();
    for old in order.split_off(order.len().min(MAX_FILES)) {
        store.delete(&old.into())?;
    }
    storage.set_item(ORDER_KEY, &order.join(" "))?;
    store.put_with_key(&content, &id.into())?;
    // A full disk shows only when the transaction ends.
    let ended = Promise::new(&mut |resolve, reject| {
        store.transaction().set_oncomplete(Some(&resolve));
        store.transaction().set_onabort(Some(&reject));
    });
    JsFuture::from(ended).await.map(drop)
}
