//! Asks the device for its position, only when the user requests it.

use crate::base::units::LatLon;
use crate::page::form::fields::LATITUDE;
use crate::page::platform::browser::now;
use crate::page::state::AppState;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Position, PositionOptions};

const TIMEOUT_MS: u32 = 30_000;

/// A position that the device reported.
struct DeviceFix {
    position: LatLon,
    accuracy_m: f64,
}

/// Asks the browser for a new fix, never a cached one. Returns `None` if the browser gives no valid position.
async fn request_fix() -> Option<DeviceFix> {
    let geolocation = window().navigator().geolocation().ok()?;
    let options = PositionOptions::new();
    options.set_enable_high_accuracy(true);
    options.set_maximum_age(0);
    options.set_timeout(TIMEOUT_MS);
    let promise = js_sys::Promise::new(&mut |resolve, reject| {
        let request =
            geolocation.get_current_position_with_error_callback_and_options(&resolve, Some(&reject), &options);
        if let Err(cause) = request {
            let _ = reject.call1(&JsValue::NULL, &cause);
        }
    });
    let response: Position = wasm_bindgen_futures::JsFuture::from(promise).await.ok()?.unchecked_into();
    let coordinates = response.coords();
    let position = LatLon::new(coordinates.latitude(), coordinates.longitude())?;
    Some(DeviceFix { position, accuracy_m: coordinates.accuracy() })
}

/// Puts the device's position into the form.
///
/// If the device gives none, the position in the form is put in doubt, because it is not the one the user asked about.
pub async fn locate(app: AppState) {
    app.is_locating.set(true);
    match request_fix().await {
        Some(fix) => {
            // The fix's own timestamp is of no use: desktop Safari counts it from 2001. No cached fix is asked for, so
            // the time of receipt is near enough.
            let taken_at = now();
            app.change_draft(|draft| draft.set_fix(fix.position, fix.accuracy_m, taken_at));
        }
        None => app.draft.write().set_refusal(LATITUDE, Some(t!("page-not-located").into())),
    }
    app.is_locating.set(false);
}
