//! Holds the content of the track files that were opened, and the result of reading the one that the form names.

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

/// How much of earlier files is held in memory beside the latest. The browser's store has the rest.
const MAX_EARLIER_BYTES: usize = 50_000_000;

/// Identifies one reading of a track file.
#[derive(Clone, PartialEq)]
pub struct ReadingKey {
    /// The digest of the file's content.
    pub digest: String,
    /// The user's corrections, as the JSON form of `ReadOptions`.
    pub options: Json,
}

type SharedAttempt = Arc<ReadAttempt<Arc<TrackFile>>>;

struct HeldFile {
    digest: String,
    bytes: Arc<[u8]>,
}

/// The track files' content, and the last reading.
#[derive(Clone, Copy)]
pub struct TrackFileCache {
    /// The files in memory, oldest first.
    held: StoredValue<Vec<HeldFile>>,
    /// Whether files also go to the browser's store. An embedded page stores nothing.
    pub is_stored: StoredValue<bool>,
    /// Loads the converters of workbooks, shapefiles and code pages, and resolves to the function that calls them.
    pub load_converters: StoredValue<Option<Function>, LocalStorage>,
    convert: StoredValue<Option<Function>, LocalStorage>,
    /// The reading that the form asks for.
    wanted: Memo<Option<ReadingKey>>,
    last_reading: RwSignal<Option<(ReadingKey, SharedAttempt)>>,
    pub job: BackgroundJob,
    retry: Trigger,
}

fn wanted_reading(draft: &Draft) -> Option<ReadingKey> {
    if draft.text(fields::TRACK_FILE).is_empty() {
        return None;
    }
    let digest = draft.text(fields::TRACK_ID).to_owned();
    Some(ReadingKey { digest, options: draft.value(fields::TRACK_OPTIONS).clone() })
}

impl TrackFileCache {
    pub(super) fn new(draft: RwSignal<Draft>) -> Self {
        let cache = Self {
            held: StoredValue::default(),
            is_stored: StoredValue::default(),
            load_converters: StoredValue::new_local(None),
            convert: StoredValue::new_local(None),
            wanted: Memo::new(move |_| wanted_reading(&draft.read())),
            last_reading: RwSignal::new(None),
            job: BackgroundJob::default(),
            retry: Trigger::new(),
        };
        Effect::new(move || {
            cache.retry.track();
            let Some(key) = cache.wanted.get() else { return };
            if untrack(|| cache.attempt()).is_none() {
                let file_name = draft.read_untracked().text(fields::TRACK_FILE).to_owned();
                leptos::task::spawn_local(cache.read_file(key, file_name));
            }
        });
        cache
    }

    async fn read_file(self, key: ReadingKey, file_name: String) {
        let Some(bytes) = self.content(&key.digest).await else {
            let error = Error::in_file(msg!("page-track-not-kept", name = file_name));
            return self.set_reading(key, ReadAttempt { result: Err(error), table: None });
        };
        self.job.start(async move |progress| {
            let attempt = match ReadOptions::from_json_value(&key.options) {
                Ok(options) => {
                    self.run_reader(&options, progress, async |context| tracks::attempt_read(&bytes, context).await)
                        .await
                }
                Err(error) => ReadAttempt { result: Err(error), table: None },
            };
            self.set_reading(key, attempt);
        });
    }

    /// Keeps the result of reading a file.
    pub fn set_reading(self, key: ReadingKey, attempt: ReadAttempt<TrackFile>) {
        // The language may have changed while the file was being read.
        let result = retranslated(attempt.result).map(Arc::new);
        self.last_reading.set(Some((key, Arc::new(ReadAttempt { result, table: attempt.table }))));
    }

    /// Puts the last reading into the language that is now in use. The file is not read again.
    pub fn retranslate(self) {
        let Some((key, attempt)) = self.last_reading.get_untracked() else { return };
        let result = attempt.result.clone().map(Arc::unwrap_or_clone);
        self.set_reading(key, ReadAttempt { result, table: attempt.table.clone() });
    }

    /// The reading of the file that the form names, with the options that the form has now.
    pub fn attempt(self) -> Option<SharedAttempt> {
        let (key, attempt) = self.last_reading.get()?;
        if self.wanted.read().as_ref() == Some(&key) { Some(attempt) } else { None }
    }

    /// The last reading of the file that the form names, with any options. It stays in view while the file is read
    /// again after a correction.
    pub fn latest_attempt(self) -> Option<SharedAttempt> {
        let (key, attempt) = self.last_reading.get()?;
        if self.wanted.read().as_ref()?.digest == key.digest { Some(attempt) } else { None }
    }

    /// Reads the file again, after a reading was cancelled or a missing file has arrived.
    pub fn read_again(self) {
        self.last_reading.set(None);
        self.retry.notify();
    }

    /// Holds a file in memory at once, and then stores it. Resolves to `false` if the browser's store refused it.
    pub fn hold(self, digest: String, bytes: Arc<[u8]>) -> impl Future<Output = bool> {
        self.held.update_value(|held| {
            let mut free_bytes = MAX_EARLIER_BYTES;
            held.retain(|file| {
                let is_kept = file.digest != digest && file.bytes.len() <= free_bytes;
                if is_kept {
                    free_bytes -= file.bytes.len();
                }
                is_kept
            });
            held.push(HeldFile { digest: digest.clone(), bytes: bytes.clone() });
        });
        async move { !self.is_stored.get_value() || track_store::save(&digest, &bytes).await.is_ok() }
    }

    /// A file's content, from memory or from the browser's store.
    pub async fn content(self, digest: &str) -> Option<Arc<[u8]>> {
        let held = self.held.read_value().iter().find(|file| file.digest == digest).map(|file| file.bytes.clone());
        if held.is_some() || !self.is_stored.get_value() {
            return held;
        }
        track_store::load(digest).await.map(Arc::from)
    }

    /// The converters, which may not be loaded yet.
    pub fn converters(self) -> ConverterModule {
        ConverterModule::new(self.convert.get_value())
    }

    /// Runs a reader. If it turns out to need the converters, they are loaded and it runs again.
    pub async fn run_reader<T>(
        self,
        options: &ReadOptions,
        progress: &Progress,
        read: impl AsyncFn(ReadContext) -> T,
    ) -> T {
        loop {
            let converters = self.converters();
            let result = read(ReadContext { options, converters: &converters, progress }).await;
            if !converters.was_needed() {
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

fn retranslated(mut result: Result<TrackFile, Error>) -> Result<TrackFile, Error> {
    match &mut result {
        Ok(file) => file.retranslate(),
        Err(error) => error.retranslate(),
    }
    result
}
