//! The files that the work rests on: their content, and what was last made of the track file.

use super::BackgroundJob;
use crate::api::converters::ConverterModule;
use crate::base::json::Json;
use crate::base::progress::Progress;
use crate::files::{ReadAttempt, ReadContext, ReadOptions, tracks};
use crate::page::form::{Draft, fields};
use crate::page::platform::track_store;
use crate::{Error, TrackFile};
use js_sys::Function;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::{JsCast, JsValue};

/// Files held in memory beside the latest. The browser's store has the rest.
const MAX_EARLIER_BYTES: usize = 50_000_000;

/// A track file's digest, and the options to read it with.
type Wanted = (String, Json);

type Reading = ReadAttempt<Arc<TrackFile>>;

#[derive(Clone, Copy)]
pub struct TrackFileCache {
    /// The latest last.
    held: StoredValue<Vec<(String, Arc<[u8]>)>>,
    /// An embedded page stores nothing.
    pub is_stored: StoredValue<bool>,
    /// Resolves to the function that calls the converters of workbooks, shapefiles and code pages.
    pub load_converters: StoredValue<Option<Function>, LocalStorage>,
    convert: StoredValue<Option<Function>, LocalStorage>,
    wanted: Memo<Option<Wanted>>,
    read: RwSignal<Option<(Wanted, Arc<Reading>)>>,
    pub reading: BackgroundJob,
    arrived: Trigger,
}

impl TrackFileCache {
    pub(super) fn new(draft: RwSignal<Draft>) -> Self {
        let wanted = Memo::new(move |_| {
            let draft = draft.read();
            let is_named = !draft.text(fields::TRACK_FILE).is_empty();
            is_named.then(|| (draft.text(fields::TRACK_ID).to_owned(), draft.value(fields::TRACK_OPTIONS).clone()))
        });
        let (held, is_stored, read, reading) = Default::default();
        let [load_converters, convert] = [(); 2].map(|()| StoredValue::new_local(None));
        let shelf = Self { held, is_stored, load_converters, convert, wanted, read, reading, arrived: Trigger::new() };
        Effect::new(move || {
            shelf.arrived.track();
            if let Some(wanted) = wanted.get().filter(|_| untrack(|| shelf.attempt()).is_none()) {
                let name = draft.read_untracked().text(fields::TRACK_FILE).to_owned();
                leptos::task::spawn_local(shelf.read_again(wanted, name));
            }
        });
        shelf
    }

    async fn read_again(self, wanted: Wanted, name: String) {
        let refused = |error: Error| ReadAttempt { result: Err(error), table: None };
        let Some(bytes) = self.content(&wanted.0).await else {
            return self.note_reading(wanted, refused(Error::file(t!("page-track-not-kept", name))));
        };
        self.reading.start(async move |progress| match ReadOptions::read(&wanted.1) {
            Ok(options) => self.note_reading(
                wanted,
                self.with_reader(&options, progress, async |reader| tracks::attempt(&bytes, reader).await).await,
            ),
            Err(error) => self.note_reading(wanted, refused(error)),
        });
    }

    pub fn note_reading(self, wanted: Wanted, ReadAttempt { result, table }: ReadAttempt<TrackFile>) {
        self.read.set(Some((wanted, Arc::new(ReadAttempt { result: result.map(Arc::new), table }))));
    }

    /// What was made of the file that the form names, with the options that it has now.
    pub fn attempt(self) -> Option<Arc<ReadAttempt<Arc<TrackFile>>>> {
        self.read.get().filter(|(read, _)| Some(read) == self.wanted.read().as_ref()).map(|(_, attempt)| attempt)
    }

    /// As `attempt`, and while a correction is being read, the one before it.
    pub fn latest_attempt(self) -> Option<Arc<ReadAttempt<Arc<TrackFile>>>> {
        self.read
            .get()
            .filter(|((id, _), _)| Some(id) == self.wanted.read().as_ref().map(|(id, _)| id))
            .map(|(_, attempt)| attempt)
    }

    /// After a reading was cancelled, or a missing file has come.
    pub fn read_anew(self) {
        self.read.set(None);
        self.arrived.notify();
    }

    /// Returns whether the file will be there after a reload, as far as the page stores anything.
    pub fn hold(self, id: String, bytes: Arc<[u8]>) -> impl Future<Output = bool> {
        let mut room = MAX_EARLIER_BYTES;
        self.held.update_value(|held| {
            held.retain(|(other, content)| {
                *other != id && room.checked_sub(content.len()).map(|left| room = left).is_some()
            });
            held.push((id.clone(), bytes.clone()));
        });
        async move { !self.is_stored.get_value() || track_store::keep(&id, &bytes).await.is_ok() }
    }

    pub async fn content(self, id: &str) -> Option<Arc<[u8]>> {
        let held = self.held.read_value().iter().find(|(own, _)| own == id).map(|(_, bytes)| bytes.clone());
        match held {
            None if self.is_stored.get_value() => track_store::fetch(id).await.map(Arc::from),
            held => held,
        }
    }

    /// The converters as they are now, loaded or not.
    pub fn converters(self) -> ConverterModule {
        ConverterModule::new(self.convert.get_value())
    }

    /// Runs a reader. If it turns out to need the converters, they are loaded and it runs again.
    pub async fn with_reader<T>(
        self,
        options: &ReadOptions,
        progress: &Progress,
        read: impl AsyncFn(ReadContext) -> T,
    ) -> T {
        loop {
            let converters = self.converters();
            let result = read(ReadContext { options, converters: &converters, progress }).await;
            if !converters.was_missed() {
                return result;
            }
            match self.fetch_converters().await {
                Some(convert) => self.convert.set_value(Some(convert)),
                None => return result,
            }
        }
    }

    async fn fetch_converters(self) -> Option<Function> {
        let promise = self.load_converters.get_value()?.call0(&JsValue::NULL).ok()?;
        let loaded = wasm_bindgen_futures::JsFuture::from(promise.unchecked_into::<js_sys::Promise>()).await;
        Some(loaded.ok()?.unchecked_into())
    }
}
