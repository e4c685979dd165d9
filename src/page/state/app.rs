//! The form's content, and its assessment at one position.

use super::import::LevelSource;
use super::{Banner, CoastWatchState, Preferences, PreparedInput, VoyageState, uncompared_memo};
use crate::base::display;
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Language;
use crate::coast::{Coast, CountryCode};
use crate::draw;
use crate::draw::base_map::LandOutlines;
use crate::draw::projection::Projection;
use crate::page::form::history::History;
use crate::page::form::{Draft, FormInput, fields, summary};
use crate::page::platform::browser::{now, once_quiet};
use crate::report::{Assessment, Voyage};
use crate::rules::areas::RestrictedAreas;
use crate::rules::{Doubts, Place, Station, TrackEvidence, doubts};
use crate::voyage::Stretch;
use crate::voyage::zones::{NearestAllowed, nearest_allowed_for_station};
use leptos::prelude::*;
use std::borrow::Cow;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notice {
    pub message: String,
    pub is_problem: bool,
    pub link: Option<String>,
}

/// Charts, map and tables follow this long after the last keystroke, so that the verdict is painted first.
const SETTLE_MS: u64 = 100;
const CLOCK_TICK: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub struct AppState {
    pub draft: RwSignal<Draft>,
    pub history: RwSignal<History>,
    pub notice: RwSignal<Notice>,
    pub preferences: RwSignal<Preferences>,
    pub prepared: Memo<Arc<PreparedInput>>,
    pub assessment: Memo<Arc<Assessment>>,
    /// The same two, once typing has paused.
    pub settled: RwSignal<(Arc<PreparedInput>, Arc<Assessment>)>,
    /// Of the settled input, if its position is not clear.
    pub nearest_allowed: Memo<Option<NearestAllowed>>,
    /// It is awaited at first.
    pub bundled_coast: RwSignal<Coast>,
    /// From 0 to 1; below zero after a failure.
    pub coast_progress: RwSignal<f64>,
    /// With the scenario's official lines.
    pub coast: Memo<Coast>,
    pub outlines: StoredValue<OnceLock<LandOutlines>>,
    /// Of the settled input, with one list for each carrier that the map is for.
    pub restricted_areas: Memo<Vec<RestrictedAreas>>,
    pub shows_voyage: Memo<bool>,
    pub shows_watch: Memo<bool>,
    pub voyage: VoyageState,
    pub coast_watch: CoastWatchState,
    /// The host's conditions, which take the place of the form's own. Null if it has none.
    pub host_conditions: RwSignal<Json>,
    /// Takes a language's code, and resolves to its Fluent source.
    pub language_loader: StoredValue<Option<js_sys::Function>, LocalStorage>,
    pub wanted_language: StoredValue<Language>,
    pub level_source: RwSignal<Option<LevelSource>>,
    /// How many files the browser is still fetching.
    pub awaited_files: RwSignal<usize>,
    pub is_locating: RwSignal<bool>,
    pub map_view: StoredValue<Option<Projection>>,
    /// The State whose request sheet is being printed in the place of the report.
    pub printed_request: StoredValue<Option<CountryCode>>,
}

fn under<'a>(draft: &'a Draft, imposed: &Json) -> Cow<'a, Draft> {
    let mut draft = Cow::Borrowed(draft);
    if !imposed.is_null() {
        draft.to_mut().set_conditions(imposed);
    }
    draft
}

/// It is for the main carrier, as the verdict at the position is. `None` if the ship need not move.
fn clear_water(judged: &PreparedInput, coast: &Coast) -> Option<NearestAllowed> {
    if coast.is_awaited() || judged.input().scenario.position.is_partial {
        return None;
    }
    let clear = nearest_allowed_for_station(judged.station(), coast).ok()?;
    (clear.distance_km > 0.0).then_some(clear)
}

/// The input as voyages and the coast watch see it. Both can take many seconds, so they start again only after a change
/// that could alter their results or the words for them.
fn voyage_input(input: Memo<Arc<PreparedInput>>, preferences: RwSignal<Preferences>) -> Memo<Arc<PreparedInput>> {
    let relevant = Memo::new_with_compare(
        move |_| (input.get(), preferences.get()),
        |old, new| match (old, new) {
            (Some((old_input, old_preferences)), Some((new_input, new_preferences))) => {
                old_preferences != new_preferences || !old_input.gives_same_voyages_as(new_input)
            }
            _ => true,
        },
    );
    uncompared_memo(move || relevant.read().0.clone())
}

impl AppState {
    /// With a blank form.
    pub fn new(coast: Coast) -> Self {
        let (draft, look, bundled_coast) =
            (RwSignal::new(Draft::default()), RwSignal::new(Preferences::default()), RwSignal::new(coast));
        let shows_voyage = Memo::new(move |_| fields::shows_voyage(&draft.read()));
        let (shows_watch, imposed) =
            (Memo::new(move |_| draft.read().text(fields::VIEW) == fields::WATCH), RwSignal::new(Json::Null));
        let clock = Trigger::new();
        set_interval(move || clock.notify(), CLOCK_TICK);
        window_event_listener_untyped("visibilitychange", move |_| clock.notify());
        let today = Memo::new(move |_| {
            clock.track();
            now().midnight()
        });
        let judged = uncompared_memo(move || {
            look.track();
            let _read_to_track = today.get();
            if draft.read().has_fix() && !shows_voyage.get() {
                clock.track();
            }
            Arc::new(PreparedInput::new(FormInput::at(&under(&draft.read(), &imposed.read()), Some(now())), |input| {
                Station::new(&input.scenario)
            }))
        });
        let official_lines = Memo::new(move |_| judged.read().input().scenario.official_lines.clone());
        let coast =
            uncompared_memo(move || bundled_coast.read().with_official_lines(&official_lines.read()).into_owned());
        let assessment = uncompared_memo(move || {
            let judged = judged.get();
            Arc::new(Assessment::at(judged.station(), &Place::of(&judged.input().scenario), &coast.read()))
        });
        let settled = RwSignal::new((judged.get_untracked(), assessment.get_untracked()));
        let language = Memo::new(move |_| look.read().language);
        let voyage_input = voyage_input(judged, look);
        let trip = VoyageState::new(draft, voyage_input, coast, language, shows_voyage);
        let vigil = CoastWatchState::new(voyage_input, coast, trip, shows_watch);
        let work = Self {
            draft,
            history: RwSignal::default(),
            notice: RwSignal::default(),
            preferences: look,
            prepared: judged,
            assessment,
            settled,
            nearest_allowed: Memo::new(move |_| {
                settled.with(|(judged, _)| clear_water(judged, &coast.read_untracked()))
            }),
            bundled_coast,
            coast_progress: RwSignal::new(0.0),
            coast,
            outlines: StoredValue::default(),
            restricted_areas: Memo::new(move |_| {
                settled.with(|(judged, _)| draw::zone::lists_to_draw(judged.station(), shows_voyage.get()))
            }),
            shows_voyage,
            shows_watch,
            voyage: trip,
            coast_watch: vigil,
            host_conditions: imposed,
            language_loader: StoredValue::new_local(None),
            wanted_language: StoredValue::default(),
            level_source: RwSignal::new(None),
            awaited_files: RwSignal::new(0),
            is_locating: RwSignal::new(false),
            map_view: StoredValue::default(),
            printed_request: StoredValue::default(),
        };
        let settle_soon = once_quiet(SETTLE_MS, move || work.settle());
        Effect::new(move || {
            let _read_to_track = assessment.read();
            settle_soon();
        });
        let accepted = Memo::new(move |_| work.all_accepted_doubts());
        Effect::new(move || {
            let accepted = accepted.get();
            if draft.read().has_unbound_acceptance(&accepted) {
                draft.write().bind_acceptances(&accepted);
            }
        });
        work
    }

    /// Those of the position, or of every track of the voyage in view. None until all of that has been judged.
    fn all_accepted_doubts(self) -> Vec<Doubt> {
        if self.shows_voyage.get() {
            self.voyage.accepted_doubts_of_fleet().unwrap_or_default()
        } else {
            self.assessment.read().accepted_doubts.clone()
        }
    }

    /// Brings charts, map and tables up to the verdict.
    pub fn settle(self) {
        self.settled.set((self.prepared.get_untracked(), self.assessment.get_untracked()));
    }

    pub fn set_preferences(self, look: Preferences) {
        look.apply();
        self.preferences.set(look);
        self.settle();
    }

    /// With the host's conditions in it.
    pub fn draft_in_force(self) -> Draft {
        under(&self.draft.read(), &self.host_conditions.read()).into_owned()
    }

    /// The way to the nearest clear water and what to know about it, if the ship must move.
    pub fn nearest_allowed_text(self) -> Option<[String; 2]> {
        let clear = self.nearest_allowed.get()?;
        let has_beams = !self.settled.read().0.input().scenario.beams.is_empty();
        Some(draw::tables::clear_water(&clear, has_beams))
    }

    /// The findings along some stretches of the voyage in view, each where its margin is least.
    pub fn assess_stretches(self, voyage: &Voyage, stretches: &[Stretch]) -> Option<Arc<Assessment>> {
        let judged = self.prepared.get();
        let coast = self.coast.get();
        let assess = |track: &_| voyage.assess_stretches(stretches, &judged.input().scenario, track, &coast);
        self.voyage.with_track(assess)?.map(Arc::new)
    }

    pub fn is_blank(self) -> bool {
        *self.draft.read() == Draft::default()
    }

    /// For the position or the voyage, whichever is in view.
    pub fn banner(self) -> Banner {
        if self.awaited_files.get() > 0 || self.voyage.file_cache.reading.progress.read().is_some() {
            return Banner::pending(t!("page-file-pending"));
        } else if self.shows_watch.get() {
            return self.coast_watch.banner();
        } else if self.shows_voyage.get() {
            return if self.coast.read().is_awaited() {
                Banner::pending(t!("missing-coast"))
            } else {
                self.voyage.banner()
            };
        } else if self.is_locating.get() {
            return Banner::pending(t!("page-locating"));
        } else if self.is_blank() {
            return Banner { action: t!("page-blank-action").into(), ..Banner::pending(t!("page-blank-summary")) };
        }
        let assessment = self.assessment.read();
        Banner { verdict: assessment.verdict, action: assessment.action.clone(), summary: assessment.summary.clone() }
    }

    /// Those that are open and those that are accepted, of whatever the verdict is for.
    pub fn doubts(self) -> Doubts {
        let of_position =
            || self.assessment.with(|own| Doubts { open: own.doubts.clone(), accepted: own.accepted_doubts.clone() });
        if self.shows_watch.get() {
            return Doubts { open: self.prepared.read().input().scenario.doubts.clone(), accepted: Vec::new() };
        } else if !self.shows_voyage.get() {
            return of_position();
        }
        let judged = self.prepared.get();
        let station = Station::under_way(&judged.input().scenario, TrackEvidence::default());
        self.voyage.doubts().unwrap_or_else(|| Doubts::of(station.scenario, doubts::of_station(&station, &[])))
    }

    /// Reads a file or paste into the form. If it is refused, the form is in doubt until the user has seen that.
    pub fn import<T>(self, input: &str, name: &str, read: impl FnOnce(&mut Draft) -> Result<T, Error>) -> Option<T> {
        let mut draft = self.draft.get_untracked();
        let outcome = read(&mut draft).inspect_err(|error| self.refuse(input, name, error)).ok()?;
        self.draft.write().set_refusal(input, None);
        draft.set_refusal(input, None);
        self.replace(draft);
        Some(outcome)
    }

    pub fn refuse(self, input: &str, name: &str, error: &Error) {
        self.draft
            .write()
            .set_refusal(input, Some(t!("page-not-opened", what = display::excerpt(name), cause = error)));
    }

    pub fn set(self, key: &str, text: &str) {
        self.draft.write().set(key, text);
    }

    pub fn rows(self, list: &'static str) -> Memo<usize> {
        Memo::new(move |_| self.draft.read().rows(list))
    }

    /// What came from a file, in words. They are not worked out again at each keystroke.
    pub fn summary(self, key: String) -> Memo<String> {
        let data = Memo::new(move |_| self.draft.read().value(&key).clone());
        Memo::new(move |_| summary::data(&data.read()))
    }

    pub fn problem(self, key: String) -> Memo<String> {
        Memo::new(move |_| self.prepared.read().input().problem_at(&key).unwrap_or_default().to_owned())
    }

    /// For whatever overwrites or removes what was typed: Undo brings that back.
    pub fn replace(self, draft: Draft) {
        if draft != *self.draft.read_untracked() {
            let before = std::mem::replace(&mut *self.draft.write(), draft);
            self.history.write().remember(before);
        }
    }

    /// As `replace`, with a changed copy.
    pub fn change<T>(self, change: impl FnOnce(&mut Draft) -> T) -> T {
        let mut draft = self.draft.get_untracked();
        let outcome = change(&mut draft);
        self.replace(draft);
        outcome
    }

    pub fn show_notice(self, message: impl Into<String>) {
        self.notice.set(Notice { message: message.into(), ..Notice::default() });
    }

    pub fn show_warning(self, message: impl Into<String>) {
        self.notice.set(Notice { message: message.into(), is_problem: true, link: None });
    }
}
