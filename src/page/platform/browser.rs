//! Focus, timing and size.

use crate::base::time::Timestamp;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, MessageChannel, ResizeObserver};

pub fn now() -> Timestamp {
    Timestamp(js_sys::Date::now() as i64)
}

/// Returns whether it could. There is no clipboard on a page served without TLS.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !JsValue::is_undefined(&clipboard) && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Lets the browser paint and take input. A timer would be slowed down in a background tab.
pub async fn next_task() {
    let promise = js_sys::Promise::new(&mut |resolve, _| match MessageChannel::new() {
        Ok(channel) => {
            channel.port1().set_onmessage(Some(&resolve));
            let _ = channel.port2().post_message(&JsValue::NULL);
        }
        Err(_) => drop(window().set_timeout_with_callback(&resolve)),
    });
    let _ = wasm_bindgen_futures::JsFuture::from(promise).await;
}

/// Copying more than this takes a good part of a frame.
pub const LARGE_BYTES: usize = 5_000_000;

/// For use between two copies of a file.
pub async fn paint_if_large(bytes: usize) {
    if bytes > LARGE_BYTES {
        next_frame().await;
    }
}

/// Waits until the page has been painted. Between tasks alone, the browser may put that off for a tenth of a second.
pub async fn next_frame() {
    // A page that is out of sight gets no frames, so a timer ends the wait.
    const LONGEST_WAIT_MS: i32 = 40;
    if !document().hidden() {
        let promise = js_sys::Promise::new(&mut |resolve, _| {
            let _ = window().request_animation_frame(&resolve);
            let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, LONGEST_WAIT_MS);
        });
        let _ = wasm_bindgen_futures::JsFuture::from(promise).await;
    }
    next_task().await;
}

/// Returns a function that puts the action off until it has not been called for a while.
pub fn once_quiet(ms: u64, action: impl Fn() + Copy + 'static) -> impl Fn() + Copy {
    let pending = StoredValue::new(None::<TimeoutHandle>);
    let cancel = move || pending.try_get_value().flatten().iter().for_each(TimeoutHandle::clear);
    on_cleanup(cancel);
    move || {
        cancel();
        pending.set_value(set_timeout_with_handle(action, Duration::from_millis(ms)).ok());
    }
}

/// Focuses the element with this id, or else the first control whose id comes nearest to it as a path.
pub fn focus(id: &str) {
    let starting = |start: &str| {
        document().query_selector(&format!(":is(input,select,textarea,button)[id^=\"{start}\"]")).ok().flatten()
    };
    let parents = id.rmatch_indices(['.', '[']).map(|(at, _)| &id[..at]);
    let found = document().get_element_by_id(id).or_else(|| [id].into_iter().chain(parents).find_map(starting));
    let Some(element) = found else { return };
    for fold in std::iter::successors(element.parent_element(), |inner| inner.parent_element()) {
        if fold.tag_name() == "DETAILS" {
            let _ = fold.set_attribute("open", "");
        }
    }
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// As `focus`, once the page shows what has just changed.
pub fn focus_soon(id: String) {
    set_timeout(move || focus(&id), Duration::ZERO);
}

/// Calls back at first, and whenever the element's size changes, for as long as the present component lives.
pub fn on_resize(element: &Element, resized: impl Fn() + 'static) {
    let callback = Closure::<dyn Fn()>::new(resized);
    let Ok(observer) = ResizeObserver::new(callback.as_ref().unchecked_ref()) else { return };
    observer.observe(element);
    let kept = StoredValue::new_local((observer, callback));
    on_cleanup(move || kept.with_value(|(observer, _)| observer.disconnect()));
}

/// The width to draw at, so that a picture's text keeps its size.
pub fn drawing_width(frame: NodeRef<leptos::html::Div>) -> Memo<f64> {
    const USUAL: f64 = 560.0;
    const LEAST: f64 = 280.0;
    const STEP: f64 = 4.0;
    let measured = RwSignal::new(USUAL);
    Effect::new(move || {
        let Some(element) = frame.get() else { return };
        let measure = {
            let element = element.clone();
            move || {
                Some(element.client_width()).filter(|width| *width > 0).map_or((), |width| measured.set(width.into()))
            }
        };
        measure();
        // Drawing changes the height, which an observer's callback must not do.
        on_resize(&element, move || request_animation_frame(measure.clone()));
    });
    Memo::new(move |_| ((measured.get() / STEP).floor() * STEP).max(LEAST))
}

pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}
