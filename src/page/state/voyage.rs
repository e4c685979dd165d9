//! The state of the voyage view: the tracks, the one that is selected, and the voyage of each.

use super::{BackgroundJob, Banner, PreparedInput, TrackFileCache, uncompared_memo};
use crate::base::display;
use crate::coast::EffectiveCoast;
use crate::files::tracks::waypoints;
use crate::page::form::{Draft, fields};
use crate::report::assess_or_plan_async;
use crate::rules::Doubts;
use crate::{Doubt, Error, Language, Track, TrackFile, Voyage};
use leptos::prelude::{Track as _, *};
use std::sync::Arc;

/// The work of setting up a `Station`, which is done again for every track.
const STEPS_PER_TRACK: u32 = 500;

/// A track's voyage, or the reason why it could not be assessed.
type VoyageResult = Result<Arc<Voyage>, Error>;

/// The results for all the tracks of a file, as far as they are known.
#[derive(Clone, Default)]
struct FleetResults {
    /// The revision of the input that they are for.
    revision: Option<u32>,
    by_track: Vec<Option<VoyageResult>>,
}

/// The signals of the voyage view.
#[derive(Clone, Copy)]
pub struct VoyageState {
    /// The name of the track file, which takes the place of the typed route. It is part of the draft, so that Undo
    /// brings a scenario back together with its track.
    pub file_name: Memo<Option<String>>,
    pub file_cache: TrackFileCache,
    /// The track file or the typed route. `None` if the user has given neither.
    pub tracks: Memo<Option<Result<Arc<TrackFile>, Error>>>,
    /// The index of the track that alone decides the verdict. With `None`, the worst track decides it.
    pub only_track: Memo<Option<usize>>,
    /// The index of the track that the user last clicked. It may belong to an earlier file.
    pub picked: RwSignal<usize>,
    /// Changes whenever the tracks, the coast, or a part of the input that matters to a voyage does.
    revision: Memo<u32>,
    results: RwSignal<FleetResults>,
    /// The selected track's result with its revision and index. It is a signal of its own, so that the views of that
    /// track are not drawn again each time that another track is finished.
    selected_result: RwSignal<Option<(u32, usize, VoyageResult)>>,
    pub chosen_stretch: RwSignal<Option<usize>>,
    pub job: BackgroundJob,
    /// Resumes the assessment after the user has cancelled it.
    pub resume: Trigger,
}

/// Reads the typed waypoints as a file of one track. `None` if nothing is typed.
fn typed_route(text: &str) -> Option<Result<Arc<TrackFile>, Error>> {
    if text.trim().is_empty() {
        return None;
    }
    let track = waypoints::parse_typed_route(text).map(|track| Track { name: t!("track-typed-route").into(), ..track });
    Some(track.map(|track| Arc::new(TrackFile::typed(track))))
}

fn track_count(tracks: Memo<Option<Result<Arc<TrackFile>, Error>>>) -> usize {
    match &*tracks.read() {
        Some(Ok(file)) => file.tracks.len(),
        _ => 0,
    }
}

impl VoyageState {
    pub(super) fn new(
        draft: RwSignal<Draft>,
        input: Memo<Arc<PreparedInput>>,
        coast: Memo<EffectiveCoast>,
        language: Memo<Option<Language>>,
        is_shown: Memo<bool>,
    ) -> Self {
        let file_cache = TrackFileCache::new(draft);
        let typed_waypoints = Memo::new(move |_| draft.read().text(fields::WAYPOINTS).to_owned());
        let file_name = Memo::new(move |_| draft.read().value(fields::TRACK_FILE).as_str().map(str::to_owned));
        let tracks = uncompared_memo(move || {
            // `track` would not do here: it does not compute a memo, so the memo would never follow its own source.
            let _dependency = language.get();
            if file_name.read().is_none() {
                return typed_route(&typed_waypoints.read());
            }
            match file_cache.attempt() {
                Some(attempt) => Some(attempt.result.clone()),
                None => Some(Err(Error::in_file(t!("page-not-read-yet")))),
            }
        });

        // After a correction that merges ships, the draft can name a track that is no longer there.
        let only_track = Memo::new(move |_| {
            let index: usize = draft.read().text(fields::ONLY_TRACK).parse().ok()?;
            if index < track_count(tracks) { Some(index) } else { None }
        });

        let revision = Memo::new(move |previous: Option<&u32>| {
            let _dependencies = (input.read(), tracks.read(), coast.read());
            previous.map_or(0, |previous| previous.wrapping_add(1))
        });
        let results = RwSignal::new(FleetResults::default());

        let state = Self {
            file_name,
            file_cache,
            tracks,
            only_track,
            picked: RwSignal::new(0),
            revision,
            results,
            selected_result: RwSignal::new(None),
            chosen_stretch: RwSignal::new(None),
            job: BackgroundJob::default(),
            resume: Trigger::new(),
        };
        Effect::new(move || {
            state.resume.track();
            let revision = revision.get();
            let selected = state.picked();
            // Selecting another track keeps the fleet's results. Any other change makes them stale.
            if results.read_untracked().revision != Some(revision) {
                results.set(FleetResults { revision: Some(revision), by_track: Vec::new() });
            }
            state.chosen_stretch.set(None);
            let is_wanted = is_shown.get() && !coast.read().is_placeholder();
            match tracks.get() {
                Some(Ok(file)) if is_wanted => state.assess(file, revision, selected, input.get(), coast.get()),
                _ => state.job.cancel(),
            }
        });
        state
    }

    /// Assesses the selected track first, and then the rest of the fleet. A track that has a result keeps it.
    fn assess(
        self,
        file: Arc<TrackFile>,
        revision: u32,
        selected: usize,
        input: Arc<PreparedInput>,
        coast: EffectiveCoast,
    ) {
        let count = file.tracks.len();
        self.results.write().by_track.resize(count, None);
        self.job.start(async move |progress| {
            let others = (0..count).filter(|index| *index != selected);
            for index in std::iter::once(selected).chain(others) {
                let Some(track) = file.tracks.get(index) else { continue };
                let known = self.results.read_untracked().by_track[index].clone();
                let result = match known {
                    Some(result) => result,
                    None => {
                        let scenario = &input.input().scenario;
                        let result = assess_or_plan_async(scenario, track, &coast, progress).await.map(Arc::new);
                        self.results.write().by_track[index] = Some(result.clone());
                        progress.step(STEPS_PER_TRACK, index, count).await;
                        result
                    }
                };
                if index == selected {
                    self.selected_result.set(Some((revision, index, result)));
                }
            }
        });
    }

    /// The index of the track in view. It is the first if the one that was picked is gone, as it can be after Undo.
    pub fn picked(self) -> usize {
        let count = track_count(self.tracks);
        let index = self.only_track.get().unwrap_or_else(|| self.picked.get());
        if index < count { index } else { 0 }
    }

    /// The selected track's result. It is never that of an earlier input, whichever of the page's effects asks first.
    fn result(self) -> Option<VoyageResult> {
        let wanted = (self.revision.get(), self.picked());
        let (revision, index, result) = self.selected_result.get()?;
        if (revision, index) == wanted { Some(result) } else { None }
    }

    /// The voyage of the selected track, once it has been assessed.
    pub fn voyage(self) -> Option<Arc<Voyage>> {
        self.result()?.ok()
    }

    /// Each track's voyage. It is `None` while the track is being assessed, and if it was refused.
    pub fn fleet(self) -> Vec<Option<Arc<Voyage>>> {
        self.results.read().by_track.iter().map(|result| result.clone().and_then(Result::ok)).collect()
    }

    /// The tracks, if they have been read without an error.
    pub fn track_file(self) -> Option<Arc<TrackFile>> {
        self.tracks.get()?.ok()
    }

    /// Calls a function with the selected track.
    pub fn with_track<T>(self, function: impl FnOnce(&Track) -> T) -> Option<T> {
        self.track_file()?.tracks.get(self.picked()).map(function)
    }

    /// Whether the assessment has stopped before every track had a result.
    pub fn is_cancelled(self) -> bool {
        let is_unfinished = self.result().is_none() || self.results.read().by_track.iter().any(Option::is_none);
        self.track_file().is_some() && is_unfinished && self.job.progress.read().is_none()
    }

    /// The doubts of the selected track's voyage.
    pub(super) fn doubts(self) -> Option<Doubts> {
        let voyage = self.voyage()?;
        Some(Doubts { open: voyage.doubts.clone(), accepted: voyage.accepted_doubts.clone() })
    }

    /// The accepted doubts of all the tracks. `None` until each has been assessed on the present input.
    pub(super) fn accepted_doubts_of_fleet(self) -> Option<Vec<Doubt>> {
        self.voyage()?;
        let mut doubts = Vec::new();
        for result in &self.results.read().by_track {
            if let Ok(voyage) = result.as_ref()? {
                doubts.extend_from_slice(&voyage.accepted_doubts);
            }
        }
        Some(doubts)
    }

    pub(super) fn banner(self) -> Banner {
        let (file, voyage) = match (self.tracks.get(), self.result()) {
            (None, _) => return Banner::pending(t!("page-no-voyage")),
            (Some(Err(cause)), _) | (_, Some(Err(cause))) => return Banner::pending(t!("page-voyage-refused", cause)),
            (_, None) => return Banner::pending(t!("page-voyage-pending")),
            (Some(Ok(file)), Some(Ok(voyage))) => (file, voyage),
        };
        let banner = Banner { verdict: voyage.verdict, action: voyage.action.clone(), summary: voyage.summary.clone() };
        let count = file.tracks.len();
        if count == 1 {
            return banner;
        }
        if self.only_track.get().is_some() {
            let name = self.with_track(|track| display::excerpt(&track.name)).unwrap_or_default();
            return Banner { summary: t!("page-alone-in-fleet", summary = banner.summary, name, count), ..banner };
        }
        banner.for_fleet(&file.tracks, self.picked(), &self.results.read().by_track)
    }
}
