//! The track in view, and its assessment.

use super::{BackgroundJob, Banner, PreparedInput, TrackFileCache, derived};
use crate::base::display;
use crate::files::tracks::waypoints;
use crate::page::form::{Draft, fields};
use crate::report::assess_or_plan_async;
use crate::rules::Doubts;
use crate::{Coast, Doubt, Error, Track, TrackFile, Verdict, Voyage};
use leptos::prelude::{Track as _, *};
use std::sync::Arc;

/// Stands for a fresh `Station`, which every track needs.
const STEPS_PER_TRACK: u32 = 500;

#[derive(Clone)]
struct Assessed {
    /// The count of changes, and the picked track.
    question: (u32, usize),
    outcome: Result<Arc<Voyage>, Error>,
}

#[derive(Clone, Copy)]
pub struct VoyageState {
    /// The name of the file that takes the place of the typed route. It is part of the draft, so that no other
    /// scenario is judged on this one's track, and Undo brings both back.
    pub file_name: Memo<Option<String>>,
    pub file_cache: TrackFileCache,
    /// The track that the verdict is for, if it is not for the worst.
    pub alone: Memo<Option<usize>>,
    /// `None` if there is neither.
    pub tracks: Memo<Option<Result<Arc<TrackFile>, Error>>>,
    pub picked: RwSignal<usize>,
    /// Counts the changes to the station and the tracks.
    inputs: Memo<u32>,
    last: RwSignal<Option<Assessed>>,
    /// Each track's voyage, as far as they are known.
    pub fleet: RwSignal<Vec<Option<Arc<Voyage>>>>,
    pub chosen_stretch: RwSignal<Option<usize>>,
    pub assessing: BackgroundJob,
    pub again: Trigger,
}

fn typed_route(typed: &str) -> Option<Result<Arc<TrackFile>, Error>> {
    let as_file = |track| Arc::new(TrackFile::typed(Track { name: t!("track-typed-route").into(), ..track }));
    (!typed.trim().is_empty()).then(|| waypoints::read(typed).map(as_file))
}

impl VoyageState {
    pub(super) fn new(
        draft: RwSignal<Draft>,
        judged: Memo<Arc<PreparedInput>>,
        coast: Memo<Coast>,
        is_shown: Memo<bool>,
    ) -> Self {
        let shelf = TrackFileCache::new(draft);
        let alone = Memo::new(move |_| draft.read().text(fields::TRACK_ALONE).parse().ok());
        let typed = Memo::new(move |_| draft.read().text(fields::WAYPOINTS).to_owned());
        let file_name = Memo::new(move |_| draft.read().value(fields::TRACK_FILE).as_str().map(str::to_owned));
        let tracks = derived(move || match file_name.get() {
            None => typed_route(&typed.read()),
            Some(_) => Some(
                shelf
                    .attempt()
                    .map_or_else(|| Err(Error::file(t!("page-not-read-yet"))), |attempt| attempt.result.clone()),
            ),
        });
        let inputs = Memo::new(move |changes: Option<&u32>| {
            let _read_to_track = (judged.read(), tracks.read(), coast.read());
            changes.map_or(0, |changes| changes.wrapping_add(1))
        });
        let trip = Self {
            file_name,
            file_cache: shelf,
            alone,
            tracks,
            picked: RwSignal::new(0),
            inputs,
            last: RwSignal::new(None),
            fleet: RwSignal::default(),
            chosen_stretch: RwSignal::new(None),
            assessing: BackgroundJob::default(),
            again: Trigger::new(),
        };
        Effect::new(move |before: Option<u32>| {
            trip.again.track();
            let (now, picked) = (inputs.get(), trip.picked());
            // Picking another track keeps the fleet's verdicts. Any other change makes them stale.
            if before != Some(now) {
                trip.fleet.set(Vec::new());
            }
            trip.chosen_stretch.set(None);
            match trip.tracks.get().filter(|_| is_shown.get() && !coast.read().is_awaited()) {
                Some(Ok(file)) => trip.assess(file, (now, picked), judged.get(), coast.get()),
                _ => trip.assessing.cancel(),
            }
            now
        });
        trip
    }

    /// The picked track first, and then the rest of the fleet.
    fn assess(self, file: Arc<TrackFile>, question: (u32, usize), judged: Arc<PreparedInput>, coast: Coast) {
        let (count, (_, picked)) = (file.tracks.len(), question);
        self.fleet.write().resize(count, None);
        self.assessing.start(async move |progress| {
            let unjudged = |index: &usize| *index != picked && self.fleet.read_untracked()[*index].is_none();
            for index in (picked < count).then_some(picked).into_iter().chain((0..count).filter(unjudged)) {
                let outcome = assess_or_plan_async(&judged.input().scenario, &file.tracks[index], &coast, progress)
                    .await
                    .map(Arc::new);
                self.fleet.write()[index] = outcome.clone().ok();
                if index == picked {
                    self.last.set(Some(Assessed { question, outcome }));
                }
                progress.step(STEPS_PER_TRACK, index, count).await;
            }
        });
    }

    /// A typed route has only one track, whichever was picked from a file.
    pub fn picked(self) -> usize {
        if self.file_name.read().is_some() { self.alone.get().unwrap_or_else(|| self.picked.get()) } else { 0 }
    }

    /// Never that of an earlier input, whichever of the page's effects asks first.
    fn outcome(self) -> Option<Result<Arc<Voyage>, Error>> {
        let question = (self.inputs.get(), self.picked());
        self.last.get().filter(|last| last.question == question).map(|last| last.outcome)
    }

    pub fn voyage(self) -> Option<Arc<Voyage>> {
        self.outcome()?.ok()
    }

    pub fn track_file(self) -> Option<Arc<TrackFile>> {
        self.tracks.get()?.ok()
    }

    pub fn with_track<T>(self, use_it: impl FnOnce(&Track) -> T) -> Option<T> {
        self.track_file()?.tracks.get(self.picked()).map(use_it)
    }

    pub fn is_cancelled(self) -> bool {
        let is_unfinished = self.outcome().is_none() || self.fleet.read().iter().any(Option::is_none);
        self.track_file().is_some() && is_unfinished && self.assessing.progress.read().is_none()
    }

    pub(super) fn doubts(self) -> Option<Doubts> {
        self.voyage().map(|voyage| Doubts { open: voyage.doubts.clone(), accepted: voyage.accepted_doubts.clone() })
    }

    /// `None` until every track has been judged on the present input.
    pub(super) fn accepted_doubts_of_fleet(self) -> Option<Vec<Doubt>> {
        self.voyage()?;
        let mut doubts = Vec::new();
        for voyage in self.fleet.read().iter() {
            doubts.extend_from_slice(&voyage.as_ref()?.accepted_doubts);
        }
        Some(doubts)
    }

    /// Several tracks may be the parts of one voyage, so the verdict is that of the worst.
    fn of_fleet(self, file: &TrackFile, shown: Banner) -> Banner {
        let fleet = self.fleet.read();
        let verdict_of = |index: usize| {
            fleet.get(index).and_then(Option::as_ref).map_or(Verdict::Incomplete, |voyage| voyage.verdict)
        };
        let name_of = |index: usize| display::excerpt(&file.tracks[index].name);
        let (count, name, summary) = (file.tracks.len(), name_of(self.picked()), &shown.summary);
        match (0..count).min_by_key(|index| verdict_of(*index)).filter(|index| verdict_of(*index) < shown.verdict) {
            None => Banner { summary: t!("page-worst-of-fleet", summary, name, count), ..shown },
            Some(index) => Banner {
                verdict: verdict_of(index),
                action: t!("page-fleet-action").into(),
                summary: t!(
                    "page-worse-in-fleet",
                    verdict = verdict_of(index).title(),
                    worst = name_of(index),
                    count,
                    name,
                    summary
                ),
            },
        }
    }

    pub(super) fn banner(self) -> Banner {
        let (file, voyage) = match (self.tracks.get(), self.outcome()) {
            (None, _) => return Banner::pending(t!("page-no-voyage")),
            (Some(Err(cause)), _) | (_, Some(Err(cause))) => return Banner::pending(t!("page-voyage-refused", cause)),
            (_, None) => return Banner::pending(t!("page-voyage-pending")),
            (Some(Ok(file)), Some(Ok(voyage))) => (file, voyage),
        };
        let own = Banner { verdict: voyage.verdict, action: voyage.action.clone(), summary: voyage.summary.clone() };
        match file.tracks.len() {
            1 => own,
            count if self.alone.get().is_some() => {
                let name = self.with_track(|track| display::excerpt(&track.name)).unwrap_or_default();
                Banner { summary: t!("page-alone-in-fleet", summary = own.summary, name, count), ..own }
            }
            _ => self.of_fleet(&file, own),
        }
    }
}
