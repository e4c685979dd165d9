//! Converts values and errors between Rust and JavaScript.

use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use serde::Serialize;
use wasm_bindgen::JsValue;

/// Converts a value to plain JavaScript objects and arrays. A value that cannot be converted becomes `null`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

/// Converts a JavaScript value to JSON. If the value is not plain data, the error names `field`.
pub fn from_js(value: JsValue, field: &str) -> Result<Json, Error> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|cause| Error::in_field(field, t!("problem-not-data", cause = display::excerpt(&cause.to_string()))))
}

impl From<Error> for JsValue {
    /// Makes a JavaScript `Error` that lists the problems in its `problems` property.
    fn from(error: Error) -> Self {
        let js_error = js_sys::Error::new(&error.to_string());
        // Setting a property of a new object cannot fail.
        let _ = js_sys::Reflect::set(&js_error, &"problems".into(), &to_js(&error.problems));
        js_error.into()
    }
}
