//! The form. `form::fields` says which fields there are.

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
use ships::KeptShips;
use table::LevelTable;

#[component]
pub fn Inputs(is_embedded: bool) -> impl IntoView {
    let app = expect_context::<AppState>();
    let count = move |keys: Vec<&'static str>| {
        Memo::new(move |_| match keys.iter().map(|key| app.draft.read().entries(key)).sum::<usize>() {
            0 => String::new(),
            count => t!("page-entered", count),
        })
    };
    let keys = |group: &[Field]| group.iter().map(|field| field.key).collect();
    let declared = Memo::new(move |_| {
        let yes = fields::DECLARED.iter().filter(|field| app.draft.read().text(field.key) == "true");
        t!("page-answered-yes", yes = yes.count(), all = fields::DECLARED.len())
    });
    let is_offered = move |carriers: &ListField| {
        let draft = app.draft.read();
        fields::needs_power(&draft) || draft.rows(carriers.key) > 0
    };
    let (vessel, particulars) = fields::STATION.split_at(1);
    view! {
        <section id="inputs" tabindex="-1" aria-label=t!("page-input")>
            <ConditionsInForce />
            <Group title=t!("page-ship")>
                <Fields fields=vessel />
                {(!is_embedded).then(KeptShips)}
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
                <CollapsibleGroup title=t!("page-other-carriers") gist=count(vec![fields::OTHER_CARRIERS.key])>
                    <CarrierList list=&fields::OTHER_CARRIERS add_label=t!("page-add-carrier") />
                </CollapsibleGroup>
            </Show>
            <Show when=move || is_offered(&fields::BEAMS)>
                <CollapsibleGroup title=t!("page-beams") gist=count(vec![fields::BEAMS.key])>
                    <CarrierList list=&fields::BEAMS add_label=t!("page-add-beam") />
                    <PastedBeams />
                    <Fields fields=fields::PLAN />
                </CollapsibleGroup>
            </Show>
            <CollapsibleGroup title=t!("page-declarations") gist=declared>
                <Fields fields=fields::DECLARED />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-agreements") gist=count(vec![AGREEMENTS.key])>
                <StateList list=&AGREEMENTS add_label=t!("page-add-agreement") />
                <Fields fields=fields::DATE />
            </CollapsibleGroup>
            <CollapsibleGroup
                title=t!("page-official-coasts")
                gist=count(vec![OFFICIAL_DISTANCES.key, OFFICIAL_LINES.key])
            >
                <StateList list=&OFFICIAL_DISTANCES add_label=t!("page-add-distance") />
                <StateList list=&OFFICIAL_LINES add_label=t!("page-add-line") />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-rule-options") gist=count(keys(fields::RULES))>
                <Fields fields=fields::RULES />
            </CollapsibleGroup>
            <CollapsibleGroup title=t!("page-coordination") gist=count(vec![fields::AGREED_MASK.key])>
                <Fields fields=fields::COORDINATION />
                <LevelTable table=fields::AGREED_MASK.key />
            </CollapsibleGroup>
            <Show when=move || app.host_conditions.read().is_null()>
                <CollapsibleGroup title=t!("page-conditions") gist=count(vec![crate::page::form::conditions::KEY])>
                    <OpenConditions />
                </CollapsibleGroup>
            </Show>
            <CollapsibleGroup title=t!("page-particulars") gist=count(keys(particulars))>
                <Fields fields=particulars />
            </CollapsibleGroup>
        </section>
    }
}

#[component]
fn Emission() -> impl IntoView {
    let app = expect_context::<AppState>();
    // What a pattern's levels are is asked after its file.
    let (before_file, after_file) =
        fields::EMISSION.split_at(fields::EMISSION.iter().take_while(|field| field.key != fields::LEVELS).count());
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

/// Entries that a choice has hidden, with a way to clear them.
#[component]
fn UnusedEntries() -> impl IntoView {
    let app = expect_context::<AppState>();
    let entries = Memo::new(move |_| app.prepared.read().input().scenario.unused_entries.join(t!("format-list-gap")));
    view! {
        <Show when=move || !entries.read().is_empty()>
            <p class="hint">{move || t!("doubt-unused-entries", entries = entries.get())}</p>
            <p class="actions">
                <Button label=t!("page-clear-unused") on_click=move || app.change(Draft::clear_unused_entries) />
            </p>
        </Show>
    }
}

#[component]
fn Group(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <fieldset class="group">
            <legend>{title}</legend>
            {children()}
        </fieldset>
    }
}

/// The gist tells, while it is closed, whether it holds anything.
#[component]
fn CollapsibleGroup(title: &'static str, gist: Memo<String>, children: Children) -> impl IntoView {
    view! {
        <details class="group">
            <summary>{title} <span class="hint">{gist}</span></summary>
            {children()}
        </details>
    }
}
