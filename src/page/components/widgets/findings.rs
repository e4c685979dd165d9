use super::plain::{Collapsible, Panel};
use crate::draw::tables::{findings_apart, is_aside, measures};
use crate::page::platform::browser::focus;
use crate::report::{Assessment, Finding};
use crate::rules::Outcome;
use leptos::prelude::*;
use std::sync::Arc;

/// With more findings that lack their input, the form is still being filled in, and they stay closed.
const MAX_OPEN_UNASSESSED: usize = 3;

/// The Resolution's findings, and apart from them those of an administration's conditions, under its name.
#[component]
pub fn Findings(#[prop(into)] title: String, #[prop(into)] assessment: Signal<Arc<Assessment>>) -> impl IntoView {
    let [general, own] = [false, true]
        .map(|are_own| Memo::new(move |_| findings_apart(&assessment.read(), are_own).cloned().collect::<Vec<_>>()));
    let name = Memo::new(move |_| assessment.read().conditions.clone().filter(|_| !own.read().is_empty()));
    view! {
        <Panel title>
            <FindingsTable all=general.into() />
        </Panel>
        {move || {
            name.get()
                .map(|title| {
                    view! {
                        <Panel title>
                            <FindingsTable all=own.into() />
                        </Panel>
                    }
                })
        }}
    }
}

/// Worst first. A pass takes one line, and notes are folded away.
#[component]
fn FindingsTable(all: Signal<Vec<Finding>>) -> impl IntoView {
    let ids = move || all.read().iter().filter(|each| !is_aside(each)).map(|each| each.id).collect::<Vec<_>>();
    let notes = Memo::new(move |_| all.read().iter().filter(|each| is_aside(each)).cloned().collect::<Vec<_>>());
    let is_early = Memo::new(move |_| {
        all.read().iter().filter(|each| each.outcome == Outcome::NotAssessed).count() > MAX_OPEN_UNASSESSED
    });
    let note = |finding: Finding| {
        view! {
            <li data-finding=finding.id data-outcome="note">
                <b>{finding.title}</b>
                " "
                <span class="hint">{finding.clause}</span>
                <p>{finding.message}</p>
            </li>
        }
    };
    view! {
        <table class="findings">
            <thead>
                <tr>
                    <th scope="col">{t!("page-finding")}</th>
                    <th scope="col">{t!("page-outcome")}</th>
                    <th scope="col" class="figure">
                        {t!("page-value")}
                    </th>
                    <th scope="col" class="figure">
                        {t!("page-limit")}
                    </th>
                    <th scope="col" class="figure">
                        {t!("page-margin")}
                    </th>
                </tr>
            </thead>
            <For each=ids key=|id| *id let:id>
                <Row all id is_early />
            </For>
        </table>
        <Show when=move || !notes.read().is_empty()>
            <Collapsible title=Signal::derive(move || t!("page-notes", count = notes.read().len()))>
                <ul class="notes">{move || notes.get().into_iter().map(note).collect_view()}</ul>
            </Collapsible>
        </Show>
    }
}

#[component]
fn Row(all: Signal<Vec<Finding>>, id: &'static str, is_early: Memo<bool>) -> impl IntoView {
    let own = Memo::new(move |_| all.read().iter().find(|each| each.id == id).cloned());
    let outcome = Memo::new(move |_| own.read().as_ref().map_or(Outcome::NotAssessed, |own| own.outcome));
    let figures = Memo::new(move |_| own.read().as_ref().map(measures).unwrap_or_default());
    let figure = move |column: usize, label: &'static str| {
        view! {
            <td class="figure" data-label=label>
                {move || Some(figures.read()[column].clone()).filter(|text| !text.is_empty())}
            </td>
        }
    };
    let is_toggled = RwSignal::new(false);
    let opens_itself =
        move || outcome.get() != Outcome::Pass && !(outcome.get() == Outcome::NotAssessed && is_early.get());
    let is_open = Memo::new(move |_| opens_itself() != is_toggled.get());
    Effect::watch(move || outcome.get(), move |_, _, _| is_toggled.set(false), false);
    let words = move |pick: fn(&Finding) -> &'static str| Memo::new(move |_| own.read().as_ref().map(pick));
    view! {
        <tbody data-finding=id data-outcome=move || outcome.get().as_str()>
            <tr>
                <th scope="row">
                    <button
                        type="button"
                        aria-expanded=move || is_open.get().to_string()
                        on:click=move |_| is_toggled.set(!is_toggled.get())
                    >
                        {words(|own| own.title)}
                    </button>
                    " "
                    <span class="hint">{words(|own| own.clause)}</span>
                </th>
                <td>
                    <span class="outcome">{move || outcome.get().title()}</span>
                </td>
                {figure(0, t!("page-value"))}
                {figure(1, t!("page-limit"))}
                {figure(2, t!("page-margin"))}
            </tr>
            <Show when=move || is_open.get()>
                <Reasons own />
            </Show>
        </tbody>
    }
}

#[component]
fn Reasons(own: Memo<Option<Finding>>) -> impl IntoView {
    let field = move || own.read().as_ref()?.field.clone();
    let steps = move || own.read().as_ref().map(|own| own.working.clone()).unwrap_or_default();
    view! {
        <tr class="reasons">
            <td colspan="5">
                <p>{move || own.read().as_ref().map(|own| own.message.clone())}</p>
                <p>
                    <span class="remedy">{move || own.read().as_ref()?.remedy.clone()}</span>
                    " "
                    <Show when=move || field().is_some()>
                        <button
                            type="button"
                            class="link"
                            on:click=move |_| field().iter().for_each(|field| focus(field))
                        >
                            {t!("page-go-to-input")}
                        </button>
                    </Show>
                </p>
                <Show when=move || !steps().is_empty()>
                    <Collapsible title=t!("page-working").to_owned()>
                        <ol>
                            {move || {
                                steps().into_iter().map(|step| view! { <li>{step}</li> }).collect_view()
                            }}
                        </ol>
                    </Collapsible>
                </Show>
            </td>
        </tr>
    }
}
