//! Small wrappers for the browser's clock, clipboard, scheduling, focus, element sizes and storage.

use crate::base::time::Timestamp;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, MessageChannel, ResizeObserver};

/// The current time by the device's clock.
pub fn now() -> Timestamp {
    Timestamp(js_sys::Date::now() as i64)
}

/// Copies text to the clipboard, and returns whether it could. A page served without TLS has no clipboard.
pub async fn copy_to_clipboard(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    if JsValue::is_undefined(&clipboard) {
        return false;
    }
    wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Yields to the browser, so that it can paint and take input. This posts a message, because a timer would be slowed
/// down in a background tab.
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

/// Copying a file that is larger than this takes a good part of a frame.
pub const LARGE_FILE_BYTES: usize = 5_000_000;

/// Waits for a paint if a file is large. Call this between two copies of the file, so that the page does not stall.
pub async fn paint_if_large(file_bytes: usize) {
    if file_bytes > LARGE_FILE_BYTES {
        next_frame().await;
    }
}

/// Waits until the page has been painted. With [`next_task`] alone, the browser may put that off for a tenth of a
/// second.
pub async fn next_frame() {
    // A page that goes out of sight gets no frames, so a timer ends the wait.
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

/// Debounces an action. The returned function schedules it to run after `delay_ms`, and cancels any earlier schedule.
pub fn debounce(delay_ms: u64, action: impl Fn() + Copy + 'static) -> impl Fn() + Copy {
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let cancel = move || {
        if let Some(handle) = timer.try_get_value().flatten() {
            handle.clear();
        }
    };
    on_cleanup(cancel);
    move || {
        cancel();
        timer.set_value(set_timeout_with_handle(action, Duration::from_millis(delay_ms)).ok());
    }
}

/// Focuses the element with this id, or else the nearest control, and opens any `<details>` that hides it.
pub fn focus(id: &str) {
    let Some(element) = document().get_element_by_id(id).or_else(|| nearest_control(id)) else { return };
    for ancestor in std::iter::successors(element.parent_element(), |child| child.parent_element()) {
        if ancestor.tag_name() == "DETAILS" {
            let _ = ancestor.set_attribute("open", "");
        }
    }
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// The first control whose id starts with this path, or else with the longest parent of the path that has a control.
///
/// The parents of `beams[0].name` are `beams[0]` and `beams`.
fn nearest_control(path: &str) -> Option<Element> {
    let mut prefix = path;
    loop {
        let selector = format!(":is(input,select,textarea,button)[id^=\"{prefix}\"]");
        if let Ok(Some(control)) = document().query_selector(&selector) {
            return Some(control);
        }
        let parent_end = prefix.rfind(['.', '['])?;
        prefix = &prefix[..parent_end];
    }
}

/// Calls [`focus`] once the page shows what has just changed.
pub fn focus_soon(id: String) {
    set_timeout(move || focus(&id), Duration::ZERO);
}

/// Calls `callback` once at first and whenever the element's size changes, for as long as the current component lives.
pub fn on_resize(element: &Element, callback: impl Fn() + 'static) {
    let callback = Closure::<dyn Fn()>::new(callback);
    let Ok(observer) = ResizeObserver::new(callback.as_ref().unchecked_ref()) else { return };
    observer.observe(element);
    // The closure is stored too, because JavaScript cannot call it once it has been dropped.
    let subscription = StoredValue::new_local((observer, callback));
    on_cleanup(move || subscription.with_value(|(observer, _)| observer.disconnect()));
}

/// The width in pixels at which to draw a picture in `container`, so that it is not scaled and its text keeps its size.
pub fn drawing_width(container: NodeRef<leptos::html::Div>) -> Memo<f64> {
    const DEFAULT_WIDTH_PX: f64 = 560.0;
    const MIN_WIDTH_PX: f64 = 280.0;
    const WIDTH_STEP_PX: f64 = 4.0;
    let measured_width = RwSignal::new(DEFAULT_WIDTH_PX);
    Effect::new(move || {
        let Some(element) = container.get() else { return };
        let measure = {
            let element = element.clone();
            move || {
                let width = element.client_width();
                if width > 0 {
                    measured_width.set(width.into());
                }
            }
        };
        measure();
        // Drawing changes the height, which an observer's callback must not do. So it waits for the next frame.
        on_resize(&element, move || request_animation_frame(measure.clone()));
    });
    Memo::new(move |_| ((measured_width.get() / WIDTH_STEP_PX).floor() * WIDTH_STEP_PX).max(MIN_WIDTH_PX))
}

/// The browser's `localStorage`, or `None` if the page may not use it.
pub fn local_storage() -> Option<web_sys::Storage> {
    window().local_storage().ok().flatten()
}
