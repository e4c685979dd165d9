//! Keeps track files in IndexedDB, by their digest, so that they survive a reload.

use super::browser::{paint_if_large, storage};
use js_sys::{Promise, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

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
    Some(answer(&request).await.ok()?.dyn_into::<Uint8Array>().ok()?.to_vec())
}

pub async fn keep(id: &str, bytes: &[u8]) -> Result<(), JsValue> {
    paint_if_large(bytes.len()).await;
    let content = Uint8Array::from(bytes);
    paint_if_large(bytes.len()).await;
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
