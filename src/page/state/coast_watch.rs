//! The coast watch: who came near one State's coast.

use super::{BackgroundJob, Banner, PreparedInput, VoyageState, derived};
use crate::base::error::Error;
use crate::coast::Coast;
use crate::files::tracks::TrackFile;
use crate::page::form::fields::{DEFAULT_WATCH_BAND, WATCH_BAND, WATCH_STATE};
use crate::scenario::{self, Scenario};
use crate::voyage::{Visit, VisitFinder};
use leptos::prelude::*;
use std::sync::Arc;

type Question = Result<(Arc<VisitFinder>, Arc<TrackFile>), Error>;
type Found = Result<Arc<[Visit]>, Error>;

#[derive(Clone, Copy)]
pub struct CoastWatchState {
    /// `None` in the other views.
    question: Memo<Option<Arc<Question>>>,
    /// With the question that they answer.
    found: RwSignal<Option<(Arc<Question>, Found)>>,
    /// For the chosen State and band. `None` in the other views.
    finder: Memo<Option<Result<Arc<VisitFinder>, Error>>>,
    pub chosen: RwSignal<Option<usize>>,
    pub job: BackgroundJob,
    pub again: Trigger,
}

fn finder(judged: &PreparedInput, coast: &Coast) -> Result<Arc<VisitFinder>, Error> {
    let json = &judged.input().json;
    let state = json.at(WATCH_STATE).as_str().ok_or_else(|| Error::file(t!("watch-start")))?;
    let band = json.at(WATCH_BAND).as_str().unwrap_or(DEFAULT_WATCH_BAND);
    let finder = VisitFinder::new(&Scenario::read(&scenario::for_watch(json, band))?, state, coast)?;
    if coast.is_awaited() {
        Err(Error::file(t!("missing-coast")))
    } else if !finder.has_coast() {
        Err(Error::file(t!("watch-not-concerned")))
    } else {
        Ok(Arc::new(finder))
    }
}

impl CoastWatchState {
    pub(super) fn new(
        judged: Memo<Arc<PreparedInput>>,
        coast: Memo<Coast>,
        trip: VoyageState,
        is_shown: Memo<bool>,
    ) -> Self {
        let finder = derived(move || is_shown.get().then(|| finder(&judged.read(), &coast.read())));
        let ask = move |finder: Result<Arc<VisitFinder>, Error>| {
            let file = trip.tracks.get().filter(|_| trip.file_name.read().is_some());
            let file = file.ok_or_else(|| Error::file(t!("watch-start")))??;
            Ok((finder?, file))
        };
        let question = derived(move || finder.get().map(|finder| Arc::new(ask(finder))));
        let vigil = Self {
            question,
            finder,
            found: RwSignal::new(None),
            chosen: RwSignal::new(None),
            job: BackgroundJob::default(),
            again: Trigger::new(),
        };
        Effect::new(move || {
            vigil.again.track();
            vigil.chosen.set(None);
            let Some(question) = question.get() else { return vigil.job.cancel() };
            vigil.job.start(async move |progress| {
                let search = async {
                    let ((finder, file), mut all) = (Result::clone(&question)?, Vec::new());
                    for (index, track) in file.tracks.iter().enumerate() {
                        all.extend(finder.visits(index, track, progress).await?);
                    }
                    Ok(all.into())
                };
                let found = search.await;
                vigil.found.set(Some((question, found)));
            });
        });
        vigil
    }

    /// Never that of an earlier question.
    pub fn outcome(self) -> Option<Result<Arc<[Visit]>, Error>> {
        let question = self.question.get()?;
        self.found.get().filter(|(asked, _)| Arc::ptr_eq(asked, &question)).map(|(_, found)| found)
    }

    pub fn visits(self) -> Option<Arc<[Visit]>> {
        self.outcome()?.ok()
    }

    pub fn chosen_visit(self) -> Option<Visit> {
        self.visits()?.get(self.chosen.get()?).cloned()
    }

    /// `None` until a State is chosen that is concerned in the band.
    pub fn finder(self) -> Option<Arc<VisitFinder>> {
        self.finder.get()?.ok()
    }

    pub(super) fn banner(self) -> Banner {
        match self.outcome().zip(self.question.get()) {
            None => Banner::pending(t!("watch-pending")),
            Some((Err(error), _)) => Banner::pending(error.to_string()),
            Some((Ok(visits), question)) => {
                let (km, tracks) = question
                    .as_ref()
                    .as_ref()
                    .map_or((0.0, &[][..]), |(finder, file)| (finder.limit_km(), &file.tracks));
                let action = t!("watch-count", count = visits.chunk_by(|a, b| a.track == b.track).count(), km);
                let mut said = vec![msg!("watch-totals", tracks = tracks.len(), visits = visits.len())];
                said.extend(crate::draw::fleet::doubted(tracks).into_iter().chain([msg!("watch-presence")]));
                let summary = crate::base::display::sentences(&said);
                Banner { action, ..Banner::pending(summary) }
            }
        }
    }
}
