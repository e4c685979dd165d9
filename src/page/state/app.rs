//! The state of the whole page: the form's content, and its assessment at one position.

use super::import::LevelSource;
use super::input_memos::{prepared_input, voyage_input, with_host_conditions};
use super::{Banner, CoastWatchState, Preferences, PreparedInput, VoyageState, uncompared_memo};
use crate::base::display;
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Language;
use crate::coast::{Coast, CountryCode, EffectiveCoast};
use crate::draw;
use crate::draw::base_map::LandOutlines;
use crate::draw::projection::Projection;
use crate::draw::tables::NearestAllowedText;
use crate::page::form::history::History;
use crate::page::form::{Draft, fields, summary};
use crate::page::platform::browser::debounce;
use crate::report::{Assessment, Voyage};
use crate::rules::areas::RestrictedAreas;
use crate::rules::{Doubts, Place, Station, TrackEvidence, doubts};
use crate::voyage::Stretch;
use crate::voyage::zones::{NearestAllowed, nearest_allowed_for_station};
use leptos::prelude::*;
use std::sync::{Arc, OnceLock};

/// A short message under the header, about the user's last action.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notice {
    pub message: String,
    pub is_problem: bool,
    /// A link to show, where it could not be copied.
    pub link: Option<String>,
}

/// The input and its assessment, both taken at the same pause in typing.
#[derive(Clone)]
pub struct Settled {
    pub prepared: Arc<PreparedInput>,
    pub assessment: Arc<Assessment>,
}

/// Charts, map and tables follow this long after the last keystroke, so that the verdict is painted first.
const SETTLE_MS: u64 = 100;

/// Every signal of the page. Components get it from the Leptos context.
#[derive(Clone, Copy)]
pub struct AppState {
    pub draft: RwSignal<Draft>,
    pub history: RwSignal<History>,
    pub notice: RwSignal<Notice>,
    pub preferences: RwSignal<Preferences>,
    /// The draft as a scenario and a station. It follows every keystroke.
    pub prepared: Memo<Arc<PreparedInput>>,
    /// The assessment at the position. It follows every keystroke.
    pub assessment: Memo<Arc<Assessment>>,
    /// The input and its assessment as they were when typing last paused, for views that are slow to draw.
    pub settled: RwSignal<Settled>,
    /// The nearest allowed position for the settled input. `None` if the ship need not move.
    pub nearest_allowed: Memo<Option<NearestAllowed>>,
    /// The coast that comes with the page. It is a placeholder until the data has been downloaded.
    pub bundled_coast: RwSignal<Coast>,
    /// How much of the coast has been downloaded, from 0 to 1. It is negative after a failure.
    pub coast_progress: RwSignal<f64>,
    /// The bundled coast with the scenario's official lines.
    pub coast: Memo<EffectiveCoast>,
    /// The land for the map, prepared on first use.
    pub outlines: StoredValue<OnceLock<LandOutlines>>,
    /// The restricted areas of the settled input, with one list for each carrier that the map shows.
    pub restricted_areas: Memo<Vec<RestrictedAreas>>,
    pub shows_voyage: Memo<bool>,
    pub shows_watch: Memo<bool>,
    pub voyage: VoyageState,
    pub coast_watch: CoastWatchState,
    /// The conditions that an embedding page has set, which take the place of the form's own. Null if there are none.
    pub host_conditions: RwSignal<Json>,
    /// A JavaScript function that takes a language's code, and resolves to its Fluent source.
    pub language_loader: StoredValue<Option<js_sys::Function>, LocalStorage>,
    /// The language that the user chose last. It may still be loading.
    pub wanted_language: StoredValue<Language>,
    pub level_source: RwSignal<Option<LevelSource>>,
    /// How many files the browser is still fetching.
    pub awaited_files: RwSignal<usize>,
    /// Whether the page is waiting for the device's position.
    pub is_locating: RwSignal<bool>,
    /// The part of the world that the map on screen shows, so that the report can print the same.
    pub map_view: StoredValue<Option<Projection>>,
    /// The State whose request sheet is being printed in the place of the report.
    pub printed_request: StoredValue<Option<CountryCode>>,
}

/// The nearest allowed position for the main carrier, which is the one that the verdict at the position is for.
/// `None` if the ship need not move.
fn nearest_allowed(prepared: &PreparedInput, coast: &EffectiveCoast) -> Option<NearestAllowed> {
    if coast.is_placeholder() || prepared.input().scenario.position.is_partial {
        return None;
    }
    let nearest = nearest_allowed_for_station(prepared.station(), coast).ok()?;
    if nearest.distance_km > 0.0 { Some(nearest) } else { None }
}

impl AppState {
    /// The state of a page with a blank form.
    pub fn new(coast: Coast) -> Self {
        let draft = RwSignal::new(Draft::default());
        let preferences = RwSignal::new(Preferences::default());
        let bundled_coast = RwSignal::new(coast);
        let host_conditions = RwSignal::new(Json::Null);
        let shows_voyage = Memo::new(move |_| fields::shows_voyage(&draft.read()));
        let shows_watch = Memo::new(move |_| draft.read().text(fields::VIEW) == fields::WATCH_VIEW);

        let prepared = prepared_input(draft, host_conditions, preferences, shows_voyage);
        let official_lines = Memo::new(move |_| prepared.read().input().scenario.official_lines.clone());
        let coast = uncompared_memo(move || bundled_coast.read().with_official_lines(&official_lines.read()));
        let assessment = uncompared_memo(move || {
            let prepared = prepared.get();
            Arc::new(Assessment::for_station(
                prepared.station(),
                &Place::from_scenario(&prepared.input().scenario),
                &coast.read(),
            ))
        });
        let settled =
            RwSignal::new(Settled { prepared: prepared.get_untracked(), assessment: assessment.get_untracked() });
        let language = Memo::new(move |_| preferences.read().language);
        let voyage_input = voyage_input(prepared, preferences);
        let voyage = VoyageState::new(draft, voyage_input, coast, language, shows_voyage);
        let coast_watch = CoastWatchState::new(voyage_input, coast, voyage, shows_watch);
        let app = Self {
            draft,
            history: RwSignal::default(),
            notice: RwSignal::default(),
            preferences,
            prepared,
            assessment,
            settled,
            nearest_allowed: Memo::new(move |_| {
                settled.with(|settled| nearest_allowed(&settled.prepared, &coast.read_untracked()))
            }),
            bundled_coast,
            coast_progress: RwSignal::new(0.0),
            coast,
            outlines: StoredValue::default(),
            restricted_areas: Memo::new(move |_| {
                settled.with(|settled| {
                    draw::zone::restricted_areas_to_draw(settled.prepared.station(), shows_voyage.get())
                })
            }),
            shows_voyage,
            shows_watch,
            voyage,
            coast_watch,
            host_conditions,
            language_loader: StoredValue::new_local(None),
            wanted_language: StoredValue::default(),
            level_source: RwSignal::new(None),
            awaited_files: RwSignal::new(0),
            is_locating: RwSignal::new(false),
            map_view: StoredValue::default(),
            printed_request: StoredValue::default(),
        };
        app.start_effects();
        app
    }

    fn start_effects(self) {
        let settle_soon = debounce(SETTLE_MS, move || self.settle());
        Effect::new(move || {
            let _dependency = self.assessment.read();
            settle_soon();
        });

        // An acceptance from an earlier release names no evidence. It is tied to the first doubt that it settles.
        let accepted = Memo::new(move |_| self.all_accepted_doubts());
        Effect::new(move || {
            let accepted = accepted.get();
            if self.draft.read().has_unbound_acceptance(&accepted) {
                self.draft.write().bind_acceptances(&accepted);
            }
        });
    }

    /// The accepted doubts at the position, or of every track in the voyage view. Empty until all have been assessed.
    fn all_accepted_doubts(self) -> Vec<Doubt> {
        if self.shows_voyage.get() {
            self.voyage.accepted_doubts_of_fleet().unwrap_or_default()
        } else {
            self.assessment.read().accepted_doubts.clone()
        }
    }

    /// Brings charts, map and tables up to the verdict.
    pub fn settle(self) {
        self.settled
            .set(Settled { prepared: self.prepared.get_untracked(), assessment: self.assessment.get_untracked() });
    }

    pub fn set_preferences(self, preferences: Preferences) {
        preferences.apply();
        self.preferences.set(preferences);
        self.settle();
    }

    /// The draft with the embedding page's conditions in it.
    pub fn draft_with_host_conditions(self) -> Draft {
        with_host_conditions(&self.draft.read(), &self.host_conditions.read()).into_owned()
    }

    /// The way to the nearest allowed position, and a remark on it, if the ship must move.
    pub fn nearest_allowed_text(self) -> Option<NearestAllowedText> {
        let nearest = self.nearest_allowed.get()?;
        let has_beams = !self.settled.read().prepared.input().scenario.beams.is_empty();
        Some(draw::tables::describe_nearest_allowed(&nearest, has_beams))
    }

    /// The findings along some stretches of the voyage in view, each where its margin is least.
    pub fn assess_stretches(self, voyage: &Voyage, stretches: &[Stretch]) -> Option<Arc<Assessment>> {
        let prepared = self.prepared.get();
        let coast = self.coast.get();
        let assess = |track: &_| voyage.assess_stretches(stretches, &prepared.input().scenario, track, &coast);
        self.voyage.with_track(assess)?.map(Arc::new)
    }

    pub fn is_blank(self) -> bool {
        *self.draft.read() == Draft::default()
    }

    /// The banner for the view that is shown. There is no verdict while any input is still on its way.
    pub fn banner(self) -> Banner {
        if self.awaited_files.get() > 0 || self.voyage.file_cache.job.progress.read().is_some() {
            return Banner::pending(t!("page-file-pending"));
        }
        if self.shows_watch.get() {
            return self.coast_watch.banner();
        }
        if self.shows_voyage.get() {
            return if self.coast.read().is_placeholder() {
                Banner::pending(t!("missing-coast"))
            } else {
                self.voyage.banner()
            };
        }
        if self.is_locating.get() {
            return Banner::pending(t!("page-locating"));
        }
        if self.is_blank() {
            return Banner { action: t!("page-blank-action").into(), ..Banner::pending(t!("page-blank-summary")) };
        }
        let assessment = self.assessment.read();
        Banner { verdict: assessment.verdict, action: assessment.action.clone(), summary: assessment.summary.clone() }
    }

    /// The open and accepted doubts of the view that is shown.
    pub fn doubts(self) -> Doubts {
        if self.shows_watch.get() {
            return Doubts { open: self.prepared.read().input().scenario.doubts.clone(), accepted: Vec::new() };
        }
        if !self.shows_voyage.get() {
            let assessment = self.assessment.read();
            return Doubts { open: assessment.doubts.clone(), accepted: assessment.accepted_doubts.clone() };
        }
        let prepared = self.prepared.get();
        let station = Station::on_voyage(&prepared.input().scenario, TrackEvidence::default());
        self.voyage.doubts().unwrap_or_else(|| Doubts::new(station.scenario, doubts::station_doubts(&station, &[])))
    }

    /// Reads a file or paste into the form. If it is refused, the form is in doubt until the user has seen that.
    pub fn import<T>(self, input: &str, name: &str, read: impl FnOnce(&mut Draft) -> Result<T, Error>) -> Option<T> {
        let mut draft = self.draft.get_untracked();
        let result = match read(&mut draft) {
            Ok(result) => result,
            Err(error) => {
                self.record_refusal(input, name, &error);
                return None;
            }
        };
        self.draft.write().set_refusal(input, None);
        draft.set_refusal(input, None);
        self.replace_draft(draft);
        Some(result)
    }

    /// Records that a file or paste was refused. That raises a doubt at the input which it was meant for.
    pub fn record_refusal(self, input: &str, name: &str, error: &Error) {
        self.draft
            .write()
            .set_refusal(input, Some(t!("page-not-opened", what = display::excerpt(name), cause = error)));
    }

    /// Sets one field's text, with no step for Undo.
    pub fn set_field(self, key: &str, text: &str) {
        self.draft.write().set(key, text);
    }

    pub fn row_count(self, list: &'static str) -> Memo<usize> {
        Memo::new(move |_| self.draft.read().row_count(list))
    }

    /// Describes the data that a file put under a key. The text is not worked out again at each keystroke.
    pub fn summary(self, key: String) -> Memo<String> {
        let data = Memo::new(move |_| self.draft.read().value(&key).clone());
        Memo::new(move |_| summary::describe_data(&data.read()))
    }

    /// The message to show at a field. Empty if nothing is wrong with it.
    pub fn problem(self, key: String) -> Memo<String> {
        Memo::new(move |_| self.prepared.read().input().problem_at(&key).unwrap_or_default().to_owned())
    }

    /// Replaces the draft, and keeps the old one for Undo. Whatever overwrites or removes typed text must use this.
    pub fn replace_draft(self, draft: Draft) {
        if draft != *self.draft.read_untracked() {
            let before = std::mem::replace(&mut *self.draft.write(), draft);
            self.history.write().remember(before);
        }
    }

    /// Changes the draft in one step that Undo can take back.
    pub fn change_draft<T>(self, change: impl FnOnce(&mut Draft) -> T) -> T {
        let mut draft = self.draft.get_untracked();
        let result = change(&mut draft);
        self.replace_draft(draft);
        result
    }

    pub fn show_notice(self, message: impl Into<String>) {
        self.notice.set(Notice { message: message.into(), ..Notice::default() });
    }

    pub fn show_warning(self, message: impl Into<String>) {
        self.notice.set(Notice { message: message.into(), is_problem: true, link: None });
    }
}
