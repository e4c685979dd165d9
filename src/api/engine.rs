//! The engine as a JavaScript class. `web/engine/index.js` wraps it, and `web/engine/index.d.ts` gives its types.

use crate::api::converters::ConverterModule;
use crate::api::values::{from_js, to_js};
use crate::base::error::{Error, check_size};
use crate::base::json::Json;
use crate::base::progress::{Progress, block_on};
use crate::files::{ReadAttempt, ReadContext, ReadOptions, patterns, tracks};
use crate::scenario::InputNode;
use crate::voyage::VisitFinder;
use crate::{Coast, Language, Scenario, Timestamp, Track, ZoneOptions};
use js_sys::{Array, ArrayBuffer, Function, Object, Uint8Array};
use wasm_bindgen::prelude::*;

/// Holds the coast and the converters, and offers the library's functions to JavaScript.
#[wasm_bindgen]
pub struct Engine {
    coast: Coast,
    converters: ConverterModule,
}

/// The formats in which a zone can be returned.
#[derive(Clone, Copy)]
enum ZoneFormat {
    GeoJson,
    Kml,
}

#[wasm_bindgen]
impl Engine {
    /// `coast` is the content of `coast.bin`, and `convert` calls a function of the converters' wasm module by name.
    #[wasm_bindgen(constructor)]
    pub fn new(coast: &[u8], convert: Function) -> Result<Self, Error> {
        Ok(Self { coast: Coast::from_bytes(coast)?, converters: ConverterModule::new(Some(convert)) })
    }

    /// Returns whether there is a language with this code.
    #[wasm_bindgen(js_name = hasLanguage)]
    pub fn has_language(&self, code: &str) -> bool {
        Language::from_code(code).is_some()
    }

    /// Sets the language of all later results. `source` holds the language's Fluent messages, and is needed only the
    /// first time that the language is set.
    #[wasm_bindgen(js_name = setLanguage)]
    pub fn set_language(&self, code: &str, source: &str) {
        Language::from_code(code).unwrap_or_default().loaded(source).apply();
    }

    /// Assesses a scenario at its position.
    pub fn assess(&self, scenario: JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        Ok(to_js(&crate::assess(&scenario, &self.coast)))
    }

    /// Finds the nearest position outside every restricted area.
    #[wasm_bindgen(js_name = nearestClear)]
    pub fn nearest_clear(&self, scenario: JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        Ok(to_js(&crate::nearest_allowed(&scenario, &self.coast)?))
    }

    /// Assesses a scenario along a whole track.
    #[wasm_bindgen(js_name = assessVoyage)]
    pub fn assess_voyage(&self, scenario: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        let track = read_track(track)?;
        Ok(to_js(&crate::assess_voyage(&scenario, &track, &self.coast)?))
    }

    /// Chooses the best of the scenario's beams for each stretch of a track.
    #[wasm_bindgen(js_name = planVoyage)]
    pub fn plan_voyage(&self, scenario: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        let track = read_track(track)?;
        Ok(to_js(&crate::plan_voyage(&scenario, &track, &self.coast)?))
    }

    /// Finds the periods that the tracks spend within a State's minimum distance.
    pub fn visits(&self, scenario: JsValue, state: &JsValue, tracks: &JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        let state = state.as_string().unwrap_or_default();
        let finder = VisitFinder::new(&scenario, &state, &self.coast.with_official_lines(&scenario.official_lines))?;
        let tracks: &Array = tracks.dyn_ref().ok_or_else(|| Error::in_field("tracks", t!("problem-not-a-list")))?;

        let mut visits = Vec::new();
        for (index, track) in tracks.iter().enumerate() {
            let track = read_track(&track)?;
            visits.extend(block_on(finder.find_visits(index, &track, &Progress::default()))?);
        }
        Ok(to_js(&visits))
    }

    /// Returns a zone as a GeoJSON object, or as KML text if the options ask for that. The track may be left out.
    pub fn zone(&self, scenario: JsValue, options: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        let track = if track.is_undefined() || track.is_null() { None } else { Some(read_track(track)?) };
        let (options, format) =
            InputNode::read_strict(&from_js(options, "options")?, "options", |node: &InputNode| {
                let options = ZoneOptions::from_node(node, track);
                let format = node.get("format").choice(&[("geojson", ZoneFormat::GeoJson), ("kml", ZoneFormat::Kml)]);
                (options, format)
            })?;
        let scenario = read_scenario(scenario)?;
        let zone = crate::zone(&scenario, &options, &self.coast)?;
        match format {
            Some(ZoneFormat::Kml) => Ok(zone.to_kml(now()).into()),
            Some(ZoneFormat::GeoJson) | None => Ok(to_js(&zone.to_json(now()))),
        }
    }

    /// Reads an antenna pattern from the bytes of a file.
    #[wasm_bindgen(js_name = readPattern)]
    pub fn read_pattern(&self, file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
        let bytes = copy_bytes(file, patterns::MAX_BYTES)?;
        self.read_file(options, |context| patterns::attempt_read(&bytes, context))
    }

    /// Reads ships' tracks from the bytes of a file.
    #[wasm_bindgen(js_name = readTracks)]
    pub fn read_tracks(&self, file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
        let bytes = copy_bytes(file, tracks::MAX_TRACK_BYTES)?;
        self.read_file(options, |context| block_on(tracks::attempt_read(&bytes, context)))
    }

    /// Runs a file reader with the caller's options. If a table is refused, its reading is attached to the error as
    /// `table`, so that the caller can try again and say what the columns are.
    fn read_file<T: serde::Serialize>(
        &self,
        options: JsValue,
        read: impl FnOnce(ReadContext) -> ReadAttempt<T>,
    ) -> Result<JsValue, JsValue> {
        let options = ReadOptions::from_json_value(&from_js(options, "options")?)?;
        let progress = Progress::default();
        let attempt = read(ReadContext { options: &options, converters: &self.converters, progress: &progress });
        match attempt.result {
            Ok(file) => Ok(to_js(&file)),
            Err(error) => {
                let js_error = JsValue::from(error);
                if let Some(table) = attempt.table {
                    // Setting a property of a new object cannot fail.
                    let _ = js_sys::Reflect::set(&js_error, &"table".into(), &to_js(&table));
                }
                Err(js_error)
            }
        }
    }
}

fn read_scenario(scenario: JsValue) -> Result<Scenario, Error> {
    let json = from_js(scenario, "scenario")?;
    Ok(Scenario::from_json_value(&json)?.with_clock(now()))
}

fn now() -> Timestamp {
    Timestamp(js_sys::Date::now() as i64)
}

/// Copies an `ArrayBuffer` or a `Uint8Array` into wasm memory. A file that is too large is refused before the copy.
fn copy_bytes(file: &JsValue, max_bytes: usize) -> Result<Vec<u8>, Error> {
    let bytes = if let Some(buffer) = file.dyn_ref::<ArrayBuffer>() {
        Uint8Array::new(buffer)
    } else if let Some(array) = file.dyn_ref::<Uint8Array>() {
        array.clone()
    } else {
        return Err(Error::in_file(t!("problem-not-bytes")));
    };
    check_size(bytes.length() as usize, max_bytes)?;
    Ok(bytes.to_vec())
}

/// Reads a track. Its points are converted one at a time, so that a long track is never held in memory as JSON.
fn read_track(track: &JsValue) -> Result<Track, Error> {
    let object = Object::try_from(track).ok_or_else(|| Error::in_field("track", t!("problem-not-an-object")))?;
    let mut points = Array::new();
    let mut other_fields = Vec::new();
    for entry in Object::entries(object).iter() {
        let entry: Array = entry.unchecked_into();
        let key = entry.get(0).as_string().unwrap_or_default();
        let value = entry.get(1);
        if key == "points" {
            points = value.dyn_into().map_err(|_| Error::in_field("track.points", t!("problem-not-a-list")))?;
        } else {
            other_fields.push((key, from_js(value, "track")?));
        }
    }
    Track::from_fields_and_points(
        &Json::Object(other_fields),
        points.iter().map(|point| from_js(point, "track.points")),
    )
}
