//! Takes in a file or a paste, whatever it is and wherever it was given.

use super::AppState;
use super::track_file_cache::ReadingKey;
use crate::base::display;
use crate::base::json::Json;
use crate::base::progress::{Progress, block_on};
use crate::files::kind::{FileKind, kind};
use crate::files::table::TableReading;
use crate::files::tracks::Shapes;
use crate::files::{ReadAttempt, ReadContext, ReadOptions, patterns, tracks};
use crate::page::form::fields::{CUTS, OFF_AXIS, VIEW, VOYAGE};
use crate::page::form::{Draft, LoadedScenario, conditions, fields, load_file, paste, track_file};
use crate::{Error, LevelKind};
use leptos::prelude::*;
use std::sync::Arc;

pub const ANY_FILE: &str = "open";
pub const TRACK_INPUT: &str = crate::base::doubt::TRACK_FIELD;

#[derive(Clone)]
pub struct IncomingFile {
    pub name: String,
    pub bytes: Arc<[u8]>,
}

/// The last table of levels that was given, so that its reading can be shown and corrected.
#[derive(Clone)]
pub struct LevelSource {
    /// The key of the cuts, or of a table.
    pub input: &'static str,
    given: IncomingFile,
    pub options: Json,
    pub table: Option<TableReading>,
    pub facts: Vec<(String, String)>,
}

impl AppState {
    /// With no kind, the file's content tells. It may be a table that only the user can make sense of.
    pub async fn open(self, input: &'static str, given: IncomingFile, known: Option<FileKind>) {
        let shelf = self.voyage.file_cache;
        shelf.reading.start(async move |progress| {
            let options = ReadOptions::default();
            let found = match known {
                Some(kind) => Ok(kind),
                None => shelf.with_reader(&options, progress, async |reader| kind(&given.bytes, reader).await).await,
            };
            match found {
                Ok(FileKind::Scenario) => self.open_scenario(input, &given),
                Ok(FileKind::Conditions) => self.open_conditions(input, &given),
                Ok(FileKind::Pattern) => {
                    let attempt = shelf
                        .with_reader(&options, progress, async |reader| patterns::attempt(&given.bytes, reader))
                        .await;
                    let is_density = attempt.result.is_ok_and(|file| file.reading.levels == LevelKind::Power);
                    self.open_pattern(input, given, is_density);
                }
                Ok(FileKind::Tracks) => {
                    let attempt = shelf
                        .with_reader(&options, progress, async |reader| tracks::attempt(&given.bytes, reader).await)
                        .await;
                    progress.pause().await;
                    let id = track_file::digest(&given.bytes);
                    progress.pause().await;
                    self.open_tracks(input, given, id, attempt);
                }
                Err(error) => self.refuse(input, &given.name, &error),
            }
        });
    }

    pub async fn read_shapes(self, given: &IncomingFile) -> Result<Shapes, Error> {
        let read = async |reader: ReadContext<'_>| block_on(Shapes::read(&given.bytes, reader));
        self.voyage.file_cache.with_reader(&ReadOptions::default(), &Progress::default(), read).await
    }

    fn open_scenario(self, input: &str, given: &IncomingFile) {
        match load_file(&given.bytes) {
            Ok(opened) => {
                self.draft.write().set_refusal(input, None);
                self.take_scenario(opened);
                self.show_notice(t!("page-opened", what = display::excerpt(&given.name)));
            }
            Err(error) => self.refuse(input, &given.name, &error),
        }
    }

    fn open_conditions(self, input: &str, given: &IncomingFile) {
        let read = |draft: &mut Draft| match self.host_conditions.read_untracked().is_null() {
            true => conditions::read_file(&given.bytes).map(|read| draft.set_conditions(&read)),
            false => Err(Error::file(t!("page-conditions-imposed"))),
        };
        if self.import(input, &given.name, read).is_some() {
            self.show_notice(t!("page-opened", what = display::excerpt(&given.name)));
        }
    }

    pub fn take_scenario(self, LoadedScenario { draft, track }: LoadedScenario) {
        if let Some(bytes) = track {
            self.keep_track(draft.text(fields::TRACK_ID).to_owned(), bytes.into());
            self.voyage.file_cache.read_anew();
        }
        self.level_source.set(None);
        self.replace(draft);
    }

    fn keep_track(self, id: String, bytes: Arc<[u8]>) {
        let is_kept = self.voyage.file_cache.hold(id, bytes);
        leptos::task::spawn_local(async move {
            if !is_kept.await {
                self.show_warning(t!("page-track-not-stored"));
            }
        });
    }

    fn open_tracks(self, input: &str, given: IncomingFile, id: String, attempt: ReadAttempt<crate::TrackFile>) {
        if let ReadAttempt { result: Err(error), table: None } = &attempt {
            return self.refuse(input, &given.name, error);
        }
        let name = display::excerpt(&given.name);
        self.keep_track(id.clone(), given.bytes);
        self.voyage.file_cache.read_anew();
        self.voyage.file_cache.set_reading(ReadingKey { digest: id.clone(), options: Json::Null }, attempt);
        self.voyage.picked.set(0);
        self.draft.write().set_refusal(TRACK_INPUT, None);
        self.import(input, &name, |draft| {
            track_file::open(draft, &name, &id);
            if draft.text(VIEW) != fields::WATCH {
                draft.set(VIEW, VOYAGE);
            }
            Ok(())
        });
        self.show_notice(t!("page-opened-as-track", name));
    }

    /// Levels in dBW go to the declared table if that is in use.
    fn open_pattern(self, input: &'static str, given: IncomingFile, is_density: bool) {
        let is_declared = input == ANY_FILE && !fields::is_computed(&self.draft.read_untracked()) && is_density;
        let name = display::excerpt(&given.name);
        self.draft.write().set_refusal(input, None);
        if !is_declared {
            // The cuts, and the reading of them, are in view only for a measured pattern.
            self.change(paste::choose_measured);
        }
        if self.take_levels(if is_declared { OFF_AXIS.key } else { CUTS.key }, given, Json::Null) {
            self.show_notice(t!("page-opened-as-pattern", name));
        }
    }

    /// A file has been through `open` by now, so the converters are loaded if it needs them.
    fn read_levels(self, given: &IncomingFile, options: &Json) -> ReadAttempt<crate::PatternFile> {
        let converters = &self.voyage.file_cache.converters();
        let read = |options| {
            patterns::attempt(
                &given.bytes,
                ReadContext { options: &options, converters, progress: &Progress::default() },
            )
        };
        ReadOptions::read(options).map_or_else(|error: Error| ReadAttempt { result: Err(error), table: None }, read)
    }

    /// Returns whether they were taken.
    pub fn take_levels(self, input: &'static str, given: IncomingFile, options: Json) -> bool {
        let ReadAttempt { result, table } = self.read_levels(&given, &options);
        let mut facts = result.as_ref().map(crate::draw::reading::of_pattern).unwrap_or_default();
        let remarks = self.import(input, &given.name, |draft| match input == CUTS.key {
            true => paste::pattern(draft, &given.name, &result?).map(|()| Vec::new()),
            false => paste::table(draft, input, &result?),
        });
        facts.extend(
            remarks
                .as_ref()
                .filter(|remarks| !remarks.is_empty())
                .map(|remarks| (t!("page-remarks").into(), remarks.join("\n"))),
        );
        self.level_source.set(Some(LevelSource { input, given, options, table, facts }));
        remarks.is_some()
    }

    pub fn correct_levels(self, options: Json) {
        if let Some(source) = self.level_source.get_untracked() {
            self.take_levels(source.input, source.given, options);
        }
    }
}
