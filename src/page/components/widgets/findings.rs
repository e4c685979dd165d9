//! The tables of findings on the screen.

use super::plain::{Collapsible, Panel};
use crate::draw::tables::{FindingFigures, FindingOrigin, finding_figures, findings_by_origin, is_minor_note};
use crate::page::platform::browser::focus;
use crate::report::{Assessment, Finding};
use crate::rules::Outcome;
use leptos::prelude::*;
use std::sync::Arc;

/// If more findings than this lack their input, the form is still being filled in, and those findings start closed.
const MAX_OPEN_UNASSESSED: usize = 3;

/// Shows the Resolution's findings. Those of an administration's conditions follow in a panel under their own title.
#[component]
pub fn Findings(#[prop(into)] title: String, #[prop(into)] assessment: Signal<Arc<Assessment>>) -> impl IntoView {
    let select_findings = |origin: FindingOrigin| {
        Memo::new(move |_| findings_by_origin(&assessment.read(), origin).cloned().collect::<Vec<_>>())
    };
    let resolution_findings = select_findings(FindingOrigin::Resolution);
    let conditions_findings = select_findings(FindingOrigin::Conditions);
    let conditions_title =
        Memo::new(move |_| assessment.read().conditions.clone().filter(|_| !conditions_findings.read().is_empty()));
    let conditions_panel = move || {
        let title = conditions_title.get()?;
        Some(view! {
            <Panel title>
                <FindingsTable findings=conditions_findings.into() />
            </Panel>
        })
    };
    view! {
        <Panel title>
            <FindingsTable findings=resolution_findings.into() />
        </Panel>
        {conditions_panel}
    }
}

/// Lists findings in the given order, which is worst first. A pass takes one line, and notes are collapsed below.
#[component]
fn FindingsTable(findings: Signal<Vec<Finding>>) -> impl IntoView {
    let ids = move || {
        findings.read().iter().filter(|finding| !is_minor_note(finding)).map(|finding| finding.id).collect::<Vec<_>>()
    };
    let notes = Memo::new(move |_| {
        findings.read().iter().filter(|finding| is_minor_note(finding)).cloned().collect::<Vec<_>>()
    });
    let is_form_incomplete = Memo::new(move |_| {
        findings.read().iter().filter(|finding| finding.outcome == Outcome::NotAssessed).count() > MAX_OPEN_UNASSESSED
    });
    let note_view = |finding: Finding| {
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
                <FindingRow findings id is_form_incomplete />
            </For>
        </table>
        <Show when=move || !notes.read().is_empty()>
            <Collapsible title=Signal::derive(move || t!("page-notes", count = notes.read().len()))>
                <ul class="notes">{move || notes.get().into_iter().map(note_view).collect_view()}</ul>
            </Collapsible>
        </Show>
    }
}

/// One finding with its value, limit and margin. A click on its title shows or hides its details.
#[component]
fn FindingRow(findings: Signal<Vec<Finding>>, id: &'static str, is_form_incomplete: Memo<bool>) -> impl IntoView {
    let finding = Memo::new(move |_| findings.read().iter().find(|finding| finding.id == id).cloned());
    let outcome = Memo::new(move |_| finding.read().as_ref().map_or(Outcome::NotAssessed, |finding| finding.outcome));
    let figures = Memo::new(move |_| finding.read().as_ref().map(finding_figures).unwrap_or_default());
    let figure = move |pick: fn(FindingFigures) -> String, label: &'static str| {
        let text = move || {
            let text = pick(figures.get());
            if text.is_empty() { None } else { Some(text) }
        };
        view! { <td class="figure" data-label=label>{text}</td> }
    };
    // Whether the user has reversed the default. A new outcome brings the default back.
    let is_toggled = RwSignal::new(false);
    let is_open_by_default =
        move || outcome.get() != Outcome::Pass && !(outcome.get() == Outcome::NotAssessed && is_form_incomplete.get());
    let is_open = Memo::new(move |_| is_open_by_default() != is_toggled.get());
    Effect::watch(move || outcome.get(), move |_, _, _| is_toggled.set(false), false);
    let text_of = move |pick: fn(&Finding) -> &'static str| Memo::new(move |_| finding.read().as_ref().map(pick));
    view! {
        <tbody data-finding=id data-outcome=move || outcome.get().as_str()>
            <tr>
                <th scope="row">
                    <button
                        type="button"
                        aria-expanded=move || is_open.get().to_string()
                        on:click=move |_| is_toggled.set(!is_toggled.get())
                    >
                        {text_of(|finding| finding.title)}
                    </button>
                    " "
                    <span class="hint">{text_of(|finding| finding.clause)}</span>
                </th>
                <td>
                    <span class="outcome">{move || outcome.get().title()}</span>
                </td>
                {figure(|figures| figures.value, t!("page-value"))}
                {figure(|figures| figures.limit, t!("page-limit"))}
                {figure(|figures| figures.margin, t!("page-margin"))}
            </tr>
            <Show when=move || is_open.get()>
                <FindingDetails finding />
            </Show>
        </tbody>
    }
}

/// The table row with a finding's message, its remedy and its calculation.
#[component]
fn FindingDetails(finding: Memo<Option<Finding>>) -> impl IntoView {
    let field = move || finding.read().as_ref()?.field.clone();
    let calculation = move || finding.read().as_ref().map(|finding| finding.working.clone()).unwrap_or_default();
    let go_to_input = move |_| {
        if let Some(field) = field() {
            focus(&field);
        }
    };
    view! {
        <tr class="reasons">
            <td colspan="5">
                <p>{move || finding.read().as_ref().map(|finding| finding.message.clone())}</p>
                <p>
                    <span class="remedy">{move || finding.read().as_ref()?.remedy.clone()}</span>
                    " "
                    <Show when=move || field().is_some()>
                        <button type="button" class="link" on:click=go_to_input>
                            {t!("page-go-to-input")}
                        </button>
                    </Show>
                </p>
                <Show when=move || !calculation().is_empty()>
                    <Collapsible title=t!("page-working").to_owned()>
                        <ol>
                            {move || {
                                calculation().into_iter().map(|step| view! { <li>{step}</li> }).collect_view()
                            }}
                        </ol>
                    </Collapsible>
                </Show>
            </td>
        </tr>
    }
}
