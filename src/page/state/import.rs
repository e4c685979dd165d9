//! Puts an opened, dropped or pasted file into the form, according to its kind.

use super::AppState;
use super::track_file_cache::ReadingKey;
use crate::base::display;
use crate::base::json::Json;
use crate::base::progress::{Progress, block_on};
use crate::files::kind::{FileKind, detect_kind};
use crate::files::table::TableReading;
use crate::files::tracks::Shapes;
use crate::files::{ReadAttempt, ReadContext, ReadOptions, patterns, tracks};
use crate::page::form::fields::{CUTS, OFF_AXIS, VIEW, VOYAGE_VIEW};
use crate::page::form::{Draft, LoadedScenario, conditions, fields, load_file, paste, track_file};
use crate::{Error, LevelKind};
use leptos::prelude::*;
use std::sync::Arc;

/// The id of the Open command, which takes a file of any kind.
pub const ANY_FILE: &str = "open";
/// The id of the input for a track file.
pub const TRACK_INPUT: &str = crate::base::doubt::TRACK_FIELD;

/// A file, or pasted text, that the user has given to the page.
#[derive(Clone)]
pub struct IncomingFile {
    pub name: String,
    pub bytes: Arc<[u8]>,
}

/// The last table of levels that was given, so that its reading can be shown and corrected.
#[derive(Clone)]
pub struct LevelSource {
    /// The form's key for the cuts or the table that the levels went into.
    pub input: &'static str,
    file: IncomingFile,
    /// The user's corrections to the reading.
    pub options: Json,
    pub table: Option<TableReading>,
    /// What was read, as labels and values.
    pub facts: Vec<(String, String)>,
}

impl AppState {
    /// Opens a file that was given to `input`. Without `known_kind`, the kind is recognised from the content.
    pub async fn open(self, input: &'static str, file: IncomingFile, known_kind: Option<FileKind>) {
        let file_cache = self.voyage.file_cache;
        file_cache.job.start(async move |progress| {
            let options = ReadOptions::default();
            let file_kind = match known_kind {
                Some(kind) => Ok(kind),
                None => {
                    file_cache
                        .run_reader(&options, progress, async |context| detect_kind(&file.bytes, context).await)
                        .await
                }
            };
            match file_kind {
                Ok(FileKind::Scenario) => self.open_scenario(input, &file),
                Ok(FileKind::Conditions) => self.open_conditions(input, &file),
                Ok(FileKind::Pattern) => {
                    let attempt = file_cache
                        .run_reader(&options, progress, async |context| patterns::attempt_read(&file.bytes, context))
                        .await;
                    let is_density = attempt.result.is_ok_and(|file| file.reading.levels == LevelKind::Power);
                    self.open_pattern(input, file, is_density);
                }
                Ok(FileKind::Tracks) => {
                    let attempt = file_cache
                        .run_reader(&options, progress, async |context| {
                            tracks::attempt_read(&file.bytes, context).await
                        })
                        .await;
                    progress.pause().await;
                    let digest = track_file::digest(&file.bytes);
                    progress.pause().await;
                    self.open_tracks(input, file, digest, attempt);
                }
                Err(error) => self.record_refusal(input, &file.name, &error),
            }
        });
    }

    /// Reads the polygons and lines of a file.
    pub async fn read_shapes(self, file: &IncomingFile) -> Result<Shapes, Error> {
        let read = async |context: ReadContext<'_>| block_on(Shapes::read(&file.bytes, context));
        self.voyage.file_cache.run_reader(&ReadOptions::default(), &Progress::default(), read).await
    }

    fn open_scenario(self, input: &str, file: &IncomingFile) {
        match load_file(&file.bytes) {
            Ok(loaded) => {
                self.draft.write().set_refusal(input, None);
                self.load_scenario(loaded);
                self.show_notice(t!("page-opened", what = display::excerpt(&file.name)));
            }
            Err(error) => self.record_refusal(input, &file.name, &error),
        }
    }

    fn open_conditions(self, input: &str, file: &IncomingFile) {
        let read = |draft: &mut Draft| {
            if !self.host_conditions.read_untracked().is_null() {
                return Err(Error::in_file(t!("page-conditions-imposed")));
            }
            draft.set_conditions(&conditions::read_file(&file.bytes)?);
            Ok(())
        };
        if self.import(input, &file.name, read).is_some() {
            self.show_notice(t!("page-opened", what = display::excerpt(&file.name)));
        }
    }

    /// Replaces the form with a scenario, and keeps the track file that came with it.
    pub fn load_scenario(self, LoadedScenario { draft, track }: LoadedScenario) {
        if let Some(bytes) = track {
            self.keep_track(draft.text(fields::TRACK_ID).to_owned(), bytes.into());
            self.voyage.file_cache.read_again();
        }
        self.level_source.set(None);
        self.replace_draft(draft);
    }

    fn keep_track(self, digest: String, bytes: Arc<[u8]>) {
        let is_kept = self.voyage.file_cache.hold(digest, bytes);
        leptos::task::spawn_local(async move {
            if !is_kept.await {
                self.show_warning(t!("page-track-not-stored"));
            }
        });
    }

    fn open_tracks(self, input: &str, file: IncomingFile, digest: String, attempt: ReadAttempt<crate::TrackFile>) {
        // A table that was refused is still opened, so that the user can say what its columns are.
        if let ReadAttempt { result: Err(error), table: None } = &attempt {
            return self.record_refusal(input, &file.name, error);
        }
        let name = display::excerpt(&file.name);
        self.keep_track(digest.clone(), file.bytes);
        self.voyage.file_cache.read_again();
        self.voyage.file_cache.set_reading(ReadingKey { digest: digest.clone(), options: Json::Null }, attempt);
        self.voyage.picked.set(0);
        self.draft.write().set_refusal(TRACK_INPUT, None);
        self.import(input, &name, |draft| {
            track_file::open(draft, &name, &digest);
            if draft.text(VIEW) != fields::WATCH_VIEW {
                draft.set(VIEW, VOYAGE_VIEW);
            }
            Ok(())
        });
        self.show_notice(t!("page-opened-as-track", name));
    }

    /// Densities that come by Open or by a drop go into the table of declared levels, if the form uses that. All other
    /// levels become measured cuts.
    fn open_pattern(self, input: &'static str, file: IncomingFile, is_density: bool) {
        let is_declared = input == ANY_FILE && !fields::is_computed(&self.draft.read_untracked()) && is_density;
        let name = display::excerpt(&file.name);
        self.draft.write().set_refusal(input, None);
        if !is_declared {
            // The cuts, and the reading of them, are in view only for a measured pattern.
            self.change_draft(paste::select_measured_pattern);
        }
        let key = if is_declared { OFF_AXIS.key } else { CUTS.key };
        if self.import_levels(key, file, Json::Null) {
            self.show_notice(t!("page-opened-as-pattern", name));
        }
    }

    /// A file has been through `open` by now, so the converters are loaded if it needs them.
    fn read_levels(self, file: &IncomingFile, options: &Json) -> ReadAttempt<crate::PatternFile> {
        let converters = &self.voyage.file_cache.converters();
        match ReadOptions::from_json_value(options) {
            Ok(options) => {
                let context = ReadContext { options: &options, converters, progress: &Progress::default() };
                patterns::attempt_read(&file.bytes, context)
            }
            Err(error) => ReadAttempt { result: Err(error), table: None },
        }
    }

    /// Reads levels into the cuts or the table that `input` names. Returns `false` if the file was refused.
    pub fn import_levels(self, input: &'static str, file: IncomingFile, options: Json) -> bool {
        let ReadAttempt { result, table } = self.read_levels(&file, &options);
        let mut facts = result.as_ref().map(crate::draw::reading::pattern_file_entries).unwrap_or_default();
        let remarks = self.import(input, &file.name, |draft| {
            if input == CUTS.key {
                paste::set_pattern(draft, &file.name, &result?)?;
                Ok(Vec::new())
            } else {
                paste::set_density_table(draft, input, &result?)
            }
        });
        if let Some(remarks) = &remarks
            && !remarks.is_empty()
        {
            facts.push((t!("page-remarks").into(), remarks.join("\n")));
        }
        self.level_source.set(Some(LevelSource { input, file, options, table, facts }));
        remarks.is_some()
    }

    /// Reads the last table of levels again, with the user's corrections.
    pub fn correct_levels(self, options: Json) {
        if let Some(source) = self.level_source.get_untracked() {
            self.import_levels(source.input, source.file, options);
        }
    }
}
