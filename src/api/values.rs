//! Values to and from JavaScript.

use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use serde::Serialize;
use wasm_bindgen::JsValue;

/// As plain objects and arrays.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

pub fn from_js(value: JsValue, field: &str) -> Result<Json, Error> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|cause| Error::at(field, t!("problem-not-data", cause = display::excerpt(&cause.to_string()))))
}

impl From<Error> for JsValue {
    /// An `Error` with `problems`.
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // Setting a property of a new object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"problems".into(), &to_js(&error.problems));
        thrown.into()
    }
}
