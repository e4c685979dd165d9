//! The state of the coast watch, which lists the ships that came near one State's coast.

use super::{BackgroundJob, Banner, PreparedInput, VoyageState, uncompared_memo};
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::coast::EffectiveCoast;
use crate::draw;
use crate::files::tracks::TrackFile;
use crate::page::form::fields::{DEFAULT_WATCH_BAND, WATCH_BAND, WATCH_STATE};
use crate::scenario::{self, Scenario};
use crate::voyage::{Visit, VisitFinder};
use leptos::prelude::*;
use std::sync::Arc;

/// All that one search for visits needs.
struct Search {
    finder: Arc<VisitFinder>,
    file: Arc<TrackFile>,
}

/// A search, or the reason why none can be made. It is shared, so that a result can tell which one it belongs to.
type SearchRequest = Arc<Result<Search, Error>>;
type SearchResult = Result<Arc<[Visit]>, Error>;

/// The signals of the coast watch.
#[derive(Clone, Copy)]
pub struct CoastWatchState {
    /// The finder for the chosen State and band. `None` while another view is shown.
    finder: Memo<Option<Result<Arc<VisitFinder>, Error>>>,
    /// `None` while another view is shown.
    request: Memo<Option<SearchRequest>>,
    last_result: RwSignal<Option<(SearchRequest, SearchResult)>>,
    /// The index of the visit that the user has clicked.
    pub chosen: RwSignal<Option<usize>>,
    pub job: BackgroundJob,
    /// Starts the search again after the user has cancelled it.
    pub restart: Trigger,
}

fn visit_finder(input: &PreparedInput, coast: &EffectiveCoast) -> Result<Arc<VisitFinder>, Error> {
    let json = &input.input().json;
    let state = json.at(WATCH_STATE).as_str().ok_or_else(|| Error::in_file(t!("watch-start")))?;
    let band = json.at(WATCH_BAND).as_str().unwrap_or(DEFAULT_WATCH_BAND);
    let finder =
        VisitFinder::new(&Scenario::from_json_value(&scenario::json_for_coast_watch(json, band))?, state, coast)?;
    if coast.is_placeholder() {
        Err(Error::in_file(t!("missing-coast")))
    } else if !finder.has_concerned_coast() {
        Err(Error::in_file(t!("watch-not-concerned")))
    } else {
        Ok(Arc::new(finder))
    }
}

impl Search {
    /// The watch searches a track file only, and never the typed route.
    fn new(finder: Result<Arc<VisitFinder>, Error>, voyage_state: VoyageState) -> Result<Self, Error> {
        match voyage_state.tracks.get() {
            Some(file) if voyage_state.file_name.read().is_some() => Ok(Self { file: file?, finder: finder? }),
            _ => Err(Error::in_file(t!("watch-start"))),
        }
    }

    async fn run(&self, progress: &Progress) -> SearchResult {
        let mut visits = Vec::new();
        for (index, track) in self.file.tracks.iter().enumerate() {
            visits.extend(self.finder.find_visits(index, track, progress).await?);
        }
        Ok(visits.into())
    }

    fn banner(&self, visits: &[Visit]) -> Banner {
        let tracks = &self.file.tracks;
        let ships_in_range = visits.chunk_by(|a, b| a.track == b.track).count();
        let mut summary = vec![msg!("watch-totals", tracks = tracks.len(), visits = visits.len())];
        summary.extend(draw::fleet::doubts_warning(tracks));
        summary.push(msg!("watch-presence"));
        Banner {
            action: t!("watch-count", count = ships_in_range, km = self.finder.max_reach_km()),
            ..Banner::pending(display::join_sentences(&summary))
        }
    }
}

impl CoastWatchState {
    pub(super) fn new(
        input: Memo<Arc<PreparedInput>>,
        coast: Memo<EffectiveCoast>,
        voyage_state: VoyageState,
        is_shown: Memo<bool>,
    ) -> Self {
        let finder = uncompared_memo(move || is_shown.get().then(|| visit_finder(&input.read(), &coast.read())));
        let request = uncompared_memo(move || finder.get().map(|finder| Arc::new(Search::new(finder, voyage_state))));
        let state = Self {
            finder,
            request,
            last_result: RwSignal::new(None),
            chosen: RwSignal::new(None),
            job: BackgroundJob::default(),
            restart: Trigger::new(),
        };
        Effect::new(move || {
            state.restart.track();
            state.chosen.set(None);
            let Some(request) = request.get() else { return state.job.cancel() };
            state.job.start(async move |progress| {
                let result = match &*request {
                    Ok(search) => search.run(progress).await,
                    Err(error) => Err(error.clone()),
                };
                state.last_result.set(Some((request, result)));
            });
        });
        state
    }

    /// The result of the present search, and never that of an earlier one. `None` until the search has ended.
    pub fn result(self) -> Option<SearchResult> {
        let request = self.request.get()?;
        let (answered, result) = self.last_result.get()?;
        if Arc::ptr_eq(&answered, &request) { Some(result) } else { None }
    }

    pub fn visits(self) -> Option<Arc<[Visit]>> {
        self.result()?.ok()
    }

    pub fn chosen_visit(self) -> Option<Visit> {
        self.visits()?.get(self.chosen.get()?).cloned()
    }

    /// `None` until the user has chosen a State that is concerned in the band.
    pub fn finder(self) -> Option<Arc<VisitFinder>> {
        self.finder.get()?.ok()
    }

    pub(super) fn banner(self) -> Banner {
        match (self.result(), self.request.get().as_deref()) {
            (Some(Ok(visits)), Some(Ok(search))) => search.banner(&visits),
            (Some(Err(error)), _) => Banner::pending(error.to_string()),
            _ => Banner::pending(t!("watch-pending")),
        }
    }
}
