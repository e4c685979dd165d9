//! The engine's JavaScript face. `web/engine/index.d.ts` gives the types.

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

#[wasm_bindgen]
pub struct Engine {
    coast: Coast,
    converters: ConverterModule,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new(coast: &[u8], convert: Function) -> Result<Self, Error> {
        Ok(Self { coast: Coast::from_bytes(coast)?, converters: ConverterModule::new(Some(convert)) })
    }

    pub fn speaks(&self, code: &str) -> bool {
        Language::from_code(code).is_some()
    }

    /// For all that is asked from now on. The source is needed only the first time.
    pub fn speak(&self, code: &str, source: &str) {
        Language::from_code(code).unwrap_or_default().loaded(source).apply();
    }

    pub fn visits(&self, scenario: JsValue, state: &JsValue, tracks: &JsValue) -> Result<JsValue, Error> {
        let scenario = read_scenario(scenario)?;
        let finder = VisitFinder::new(
            &scenario,
            &state.as_string().unwrap_or_default(),
            &self.coast.with_official_lines(&scenario.official_lines),
        )?;
        let tracks: &Array = tracks.dyn_ref().ok_or_else(|| Error::at("tracks", t!("problem-not-a-list")))?;
        let each = tracks
            .iter()
            .enumerate()
            .map(|(index, track)| block_on(finder.visits(index, &read_track(&track)?, &Progress::default())));
        Ok(to_js(&each.collect::<Result<Vec<_>, _>>()?.concat()))
    }

    pub fn assess(&self, scenario: JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::assess(&read_scenario(scenario)?, &self.coast)))
    }

    #[wasm_bindgen(js_name = nearestClear)]
    pub fn nearest_clear(&self, scenario: JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::nearest_allowed(&read_scenario(scenario)?, &self.coast)?))
    }

    #[wasm_bindgen(js_name = planVoyage)]
    pub fn plan_voyage(&self, scenario: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::plan_voyage(&read_scenario(scenario)?, &read_track(track)?, &self.coast)?))
    }

    pub fn zone(&self, scenario: JsValue, options: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        let track = (!track.is_undefined() && !track.is_null()).then(|| read_track(track)).transpose()?;
        let read = |node: &InputNode| {
            (ZoneOptions::read(node, track), node.get("format").choice(&[("geojson", false), ("kml", true)]))
        };
        let (options, is_kml) = InputNode::read_all(&from_js(options, "options")?, "options", read)?;
        let (zone, today) = (crate::zone(&read_scenario(scenario)?, &options, &self.coast)?, now());
        Ok(if is_kml == Some(true) { zone.to_kml(today).into() } else { to_js(&zone.to_json(today)) })
    }

    #[wasm_bindgen(js_name = readPattern)]
    pub fn read_pattern(&self, file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
        let bytes = bytes(file, patterns::MAX_BYTES)?;
        self.read(options, |reader| patterns::attempt(&bytes, reader))
    }

    #[wasm_bindgen(js_name = readTracks)]
    pub fn read_tracks(&self, file: &JsValue, options: JsValue) -> Result<JsValue, JsValue> {
        let bytes = bytes(file, tracks::MAX_BYTES)?;
        self.read(options, |reader| block_on(tracks::attempt(&bytes, reader)))
    }

    /// A table that is refused goes with the error, so that the caller can say what its columns are.
    fn read<T: serde::Serialize>(
        &self,
        options: JsValue,
        read: impl FnOnce(ReadContext) -> ReadAttempt<T>,
    ) -> Result<JsValue, JsValue> {
        let options = &ReadOptions::read(&from_js(options, "options")?)?;
        let ReadAttempt { result, table } =
            read(ReadContext { options, converters: &self.converters, progress: &Progress::default() });
        result.map(|file| to_js(&file)).map_err(|error| {
            let thrown = JsValue::from(error);
            let _ = table.map(|table| js_sys::Reflect::set(&thrown, &"table".into(), &to_js(&table)));
            thrown
        })
    }

    #[wasm_bindgen(js_name = assessVoyage)]
    pub fn assess_voyage(&self, scenario: JsValue, track: &JsValue) -> Result<JsValue, Error> {
        Ok(to_js(&crate::assess_voyage(&read_scenario(scenario)?, &read_track(track)?, &self.coast)?))
    }
}

fn read_scenario(scenario: JsValue) -> Result<Scenario, Error> {
    Ok(Scenario::read(&from_js(scenario, "scenario")?)?.with_clock(now()))
}

fn now() -> Timestamp {
    Timestamp(js_sys::Date::now() as i64)
}

/// The size is checked before anything is copied.
fn bytes(file: &JsValue, max_bytes: usize) -> Result<Vec<u8>, Error> {
    let view = file.dyn_ref::<ArrayBuffer>().map(|buffer| Uint8Array::new(buffer)).or_else(|| file.dyn_ref().cloned());
    let view = view.ok_or_else(|| Error::file(t!("problem-not-bytes")))?;
    check_size(view.length() as usize, max_bytes)?;
    Ok(view.to_vec())
}

fn read_track(track: &JsValue) -> Result<Track, Error> {
    let object = Object::try_from(track).ok_or_else(|| Error::at("track", t!("problem-not-an-object")))?;
    let (mut head, mut points) = (Vec::new(), Array::new());
    for entry in Object::entries(object).iter().map(JsCast::unchecked_into::<Array>) {
        match (entry.get(0).as_string().unwrap_or_default(), entry.get(1)) {
            (key, list) if key == "points" => {
                points = list.dyn_into().map_err(|_| Error::at("track.points", t!("problem-not-a-list")))?
            }
            (key, value) => head.push((key, from_js(value, "track")?)),
        }
    }
    Track::read(&Json::Object(head), points.iter().map(|point| from_js(point, "track.points")))
}
