//! The form, laid out in groups. `form::fields` defines the fields themselves.

mod carriers;
mod conditions;
mod field;
mod level_reading;
mod list;
mod pattern;
mod ships;
mod table;

use crate::page::components::widgets::Button;
use crate::page::form::Draft;
use crate::page::form::fields::{self, AGREEMENTS, Field, ListField, OFFICIAL_DISTANCES, OFFICIAL_LINES};
use crate::page::state::AppState;
use carriers::{CarrierList, PastedBeams};
use conditions::{ConditionsInForce, OpenConditions};
pub use field::Fields;
use leptos::prelude::*;
use list::{ListRows, StateList};
use pattern::MeasuredPattern;
use ships::KeptShipControls;
use table::LevelTable;

/// Returns the text that says how many entries the draft has at these keys. It is empty if there are none.
fn entry_count(app: AppState, keys: Vec<&'static str>) -> Memo<String> {
    Memo::new(move |_| {
        let count: usize = keys.iter().map(|key| app.draft.read().entry_count(key)).sum();
        if count == 0 { String::new() } else { t!("page-entered", count) }
    })
}

/// The whole form. An embedded page stores nothing, so it does not offer to keep ships.
#[component]
pub fn Inputs(is_embedded: bool) -> impl IntoView {
    let app = expect_context::<AppState>();
    let count = move |keys| entry_count(app, keys);
    let keys_of = |group: &[Field]| group.iter().map(|field| field.key).collect();
    let declarations_summary = Memo::new(move |_| {
        let yes = fields::DECLARATION_FIELDS.iter().filter(|field| app.draft.read().text(field.key) == "true");
        t!("page-answered-yes", yes = yes.count(), all = fields::DECLARATION_FIELDS.len())
    });
    // A list of carriers that already has rows stays in view, even where the form does not ask for a power.
    let is_offered = move |carriers: &ListField| {
        let draft = app.draft.read();
        fields::needs_power(&draft) || draft.row_count(carriers.key) > 0
    };
    let (vessel, particulars) = fields::STATION.split_at(1);
    view! {
        <section id="inputs" tabindex="-1" aria-label=t!("page-input")>
            <ConditionsInForce />
            <Group title=t!("page-ship")>
                <Fields fields=vessel />
                {(!is_embedded).then(KeptShipControls)}
            </Group>
            <Group title=t!("page-carrier")>
                <Fields fields=fields::CARRIER />
            </Group>
            <Group title=t!("page-antenna")>
                <Fields fields=fields::ANTENNA />
            </Group>
            <Group title=t!("page-emission")>
                <Emission />
                <UnusedEntries />
            </Group>
            <Show when=move || is_offered(&fields::OTHER_CARRIERS)>
                <CollapsibleGroup title=t!("page-other-carriers") summary=count(vec![fields::OTHER_CARRIERS.key])>
                    <CarrierList list=&fields::OTHER_CARRIERS add_label=t!("page-add-carrier") />
                </CollapsibleGroup>
            </Show>
            <Show when=move || is_offered(&fields::BEAMS)>
                <CollapsibleGroup title=t!("page-beams") summary=count(vec![fields::BEAMS.key])>
                    <CarrierList list=&fields::BEAMS add_label=t!("page-add-beam") />
                    <PastedBeams />
                    <Fields fields=fields::PLAN />
                </CollapsibleGroup>
            </Show>
            <CollapsibleGroup title=t!("page-declarations") summary=declarations_summary>
                <Fields fields=fields::DECLARATION_FIELDS />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-agreements") summary=count(vec![AGREEMENTS.key])>
                <StateList list=&AGREEMENTS add_label=t!("page-add-agreement") />
                <Fields fields=fields::DATE />
            </CollapsibleGroup>
            <CollapsibleGroup
                title=t!("page-official-coasts")
                summary=count(vec![OFFICIAL_DISTANCES.key, OFFICIAL_LINES.key])
            >
                <StateList list=&OFFICIAL_DISTANCES add_label=t!("page-add-distance") />
                <StateList list=&OFFICIAL_LINES add_label=t!("page-add-line") />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-rule-options") summary=count(keys_of(fields::RULES))>
                <Fields fields=fields::RULES />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-coordination") summary=count(vec![fields::AGREED_MASK.key])>
                <Fields fields=fields::COORDINATION />
                <LevelTable table=fields::AGREED_MASK.key />
            </CollapsibleGroup>
            <Show when=move || app.host_conditions.read().is_null()>
                <CollapsibleGroup title=t!("page-conditions") summary=count(vec![crate::page::form::conditions::CONDITIONS_KEY])>
                    <OpenConditions />
                </CollapsibleGroup>
            </Show>
            <CollapsibleGroup title=t!("page-particulars") summary=count(keys_of(particulars))>
                <Fields fields=particulars />
            </CollapsibleGroup>
        </section>
    }
}

/// The fields that describe the emission, with the pattern or the table that the chosen method needs.
#[component]
fn Emission() -> impl IntoView {
    let app = expect_context::<AppState>();
    // The form asks what kind of levels a pattern holds only after it has asked for the pattern's file.
    let levels_index = fields::EMISSION.iter().take_while(|field| field.key != fields::PATTERN_LEVELS).count();
    let (before_file, after_file) = fields::EMISSION.split_at(levels_index);
    let is_measured = move || fields::is_measured(&app.draft.read());
    view! {
        <Fields fields=before_file />
        <Show when=is_measured>
            <MeasuredPattern />
        </Show>
        <Fields fields=after_file />
        <Show when=is_measured>
            <ListRows list=&fields::CUTS />
        </Show>
        <Show when=move || (fields::OFF_AXIS.applies)(&app.draft.read())>
            <LevelTable table=fields::OFF_AXIS.key />
        </Show>
    }
}

/// Names the entries that a choice in the form has hidden, with a button that clears them.
#[component]
fn UnusedEntries() -> impl IntoView {
    let app = expect_context::<AppState>();
    let entries =
        Memo::new(move |_| app.prepared.read().input().scenario.unused_entry_labels.join(t!("format-list-gap")));
    view! {
        <Show when=move || !entries.read().is_empty()>
            <p class="hint">{move || t!("doubt-unused-entries", entries = entries.get())}</p>
            <p class="actions">
                <Button label=t!("page-clear-unused") on_click=move || app.change_draft(Draft::clear_unused_entries) />
            </p>
        </Show>
    }
}

/// A group of fields that is always open.
#[component]
fn Group(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <fieldset class="group">
            <legend>{title}</legend>
            {children()}
        </fieldset>
    }
}

/// A group of fields that starts closed. Its summary tells the user whether anything is entered in it.
#[component]
fn CollapsibleGroup(title: &'static str, summary: Memo<String>, children: Children) -> impl IntoView {
    view! {
        <details class="group">
            <summary>{title} <span class="hint">{summary}</span></summary>
            {children()}
        </details>
    }
}
