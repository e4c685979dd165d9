//! The engine's JavaScript face. `web/engine/index.d.ts` gives the types.

use crate::js::{from_js, to_js};
use crate::json::Json;
use crate::problem::Error;
use crate::read::{check_size, pattern, tracks};
use crate::text::problems as text;
use crate::{Coast, Scenario, Track};
use js_sys::{Array, ArrayBuffer, Object, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Engine {
    coast: Coast,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(coast: &[u8]) -> Result<Self, Error> {
        Ok(Self { coast: Coast::from_bytes(coast)? })
    }

    pub fn assess(&self, scenario: JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::assess(&read_scenario(scenario)?, &self.coast)))
    }

    #[wasm_bindgen(js_name = readPattern)]
    pub fn read_pattern(&self, file: &JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::read_pattern(&bytes(file, pattern::MAX_BYTES)?)?))
    }

    #[wasm_bindgen(js_name = readTracks)]
    pub fn read_tracks(&self, file: &JsValue) -> Result<JsValue, Error> {
        let file = crate::read_tracks(&bytes(file, tracks::MAX_BYTES)?)?;
        Ok(to_js(&file))
    }

    #[wasm_bindgen(js_name = assessVoyage)]
    pub fn assess_voyage(&self, scenario: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::assess_voyage(&read_scenario(scenario)?, &read_track(track)?, &self.coast)?))
    }
}

fn read_scenario(scenario: JsValue) -> Result<Scenario, Error> {
    Scenario::read(&from_js(scenario, "scenario")?)
}

/// The size is checked before anything is copied.
fn bytes(file: &JsValue, max_bytes: usize) -> Result<Vec<u8>, Error> {
    let view = file.dyn_ref::<ArrayBuffer>().map(|buffer| Uint8Array::new(buffer)).or_else(|| file.dyn_ref().cloned());
    let view = view.ok_or_else(|| Error::file(text::NOT_BYTES))?;
    check_size(view.length() as usize, max_bytes)?;
    Ok(view.to_vec())
}

fn read_track(track: &JsValue) -> Result<Track, Error> {
    let object = Object::try_from(track).ok_or_else(|| Error::at("track", text::NOT_AN_OBJECT))?;
    let (mut head, mut points) = (Vec::new(), Array::new());
    for entry in Object::entries(object).iter().map(JsCast::unchecked_into::<Array>) {
        match (entry.get(0).as_string().unwrap_or_default(), entry.get(1)) {
            (key, list) if key == "points" => {
                points = list.dyn_into().map_err(|_| Error::at("track.points", text::NOT_A_LIST))?
            }
            (key, value) => head.push((key, from_js(value, "track")?)),
        }
    }
    Track::read(&Json::Object(head), points.iter().map(|point| from_js(point, "track.points")))
}
