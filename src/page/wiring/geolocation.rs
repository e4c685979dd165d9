//! The device's position, on request only.

use crate::base::units::LatLon;
use crate::page::form::fields::LATITUDE;
use crate::page::platform::browser::now;
use crate::page::state::AppState;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Position, PositionOptions};

const PATIENCE_MS: u32 = 30_000;

async fn ask() -> Result<Position, JsValue> {
    let (geolocation, options) = (window().navigator().geolocation()?, PositionOptions::new());
    options.set_enable_high_accuracy(true);
    options.set_maximum_age(0);
    options.set_timeout(PATIENCE_MS);
    let promise = js_sys::Promise::new(&mut |resolve, reject| {
        if let Err(cause) =
            geolocation.get_current_position_with_error_callback_and_options(&resolve, Some(&reject), &options)
        {
            let _ = reject.call1(&JsValue::NULL, &cause);
        }
    });
    Ok(wasm_bindgen_futures::JsFuture::from(promise).await?.unchecked_into())
}

/// If there is none to be had, the position in the form is in doubt: it is not where the user asked about.
pub async fn locate(work: AppState) {
    work.is_locating.set(true);
    let found = ask().await.ok().and_then(|fix| {
        let coordinates = fix.coords();
        // The fix's own timestamp is of no use: desktop Safari counts it from 2001. No cached fix is asked for, so the
        // time of receipt is near enough.
        let taken = now();
        Some((LatLon::new(coordinates.latitude(), coordinates.longitude())?, coordinates.accuracy(), taken))
    });
    match found {
        Some((at, accuracy_m, taken)) => work.change(|draft| draft.set_fix(at, accuracy_m, taken)),
        None => work.draft.write().set_refusal(LATITUDE, Some(t!("page-not-located").into())),
    }
    work.is_locating.set(false);
}
