use crate::draw::tables::{margin_share, measures};
use crate::law::DECLARATIONS;
use crate::text::{page as text, titles};
use crate::ui::platform::browser::focus;
use crate::{Finding, Outcome};
use leptos::prelude::*;

/// Worst first. What needs no attention and has no figure is folded away.
pub fn findings(all: &[Finding]) -> AnyView {
    let is_note = |finding: &Finding| finding.outcome == Outcome::Note;
    let is_declared =
        |finding: &Finding| finding.outcome == Outcome::Pass && DECLARATIONS.iter().any(|(id, _)| *id == finding.id);
    let list =
        |wanted: &dyn Fn(&Finding) -> bool| all.iter().filter(|each| wanted(each)).map(finding).collect::<Vec<_>>();
    let fold = |title: fn(usize) -> String, items: Vec<AnyView>| {
        (!items.is_empty()).then(
            || view! { <details><summary>{title(items.len())}</summary><ul class="findings">{items}</ul></details> },
        )
    };
    view! {
        <ul class="findings">{list(&|each| !is_note(each) && !is_declared(each))}</ul>
        {fold(text::declared, list(&is_declared))}
        {fold(text::notes, list(&is_note))}
    }
    .into_any()
}

fn finding(finding: &Finding) -> AnyView {
    let labelled = [text::VALUE, text::LIMIT, text::MARGIN]
        .into_iter()
        .zip(measures(finding))
        .filter(|(_, figure)| !figure.is_empty());
    let figures = labelled.map(|(label, figure)| view! { <span>{label}" "<b>{figure}</b></span> }).collect_view();
    let bar = margin_share(finding).map(|share| {
        let [left, width] = [1.0 + share.min(0.0), share.abs()].map(|halves| format!("{}%", 50.0 * halves));
        view! { <span class="bar"><span style:left=left style:width=width></span></span> }
    });
    let remedy = finding.remedy.clone().map(|remedy| view! { <p><b>{text::REMEDY}</b>{remedy}</p> });
    let steps = finding.working.iter().map(|step| view! { <li>{step.clone()}</li> }).collect_view();
    let working =
        (!steps.is_empty()).then(|| view! { <details><summary>{text::WORKING}</summary><ol>{steps}</ol></details> });
    let title = match finding.field.clone() {
        Some(field) => view! { <button type="button" class="link" title=text::GO_TO_INPUT on:click=move |_| focus(&field)>{finding.title}</button> }.into_any(),
        None => finding.title.into_any(),
    };
    view! {
        <li data-finding=finding.id data-outcome=finding.outcome.as_str()>
            <h3><span class="outcome">{titles::outcome(finding.outcome)}</span>" "{title}" "<span class="hint">{finding.clause}</span></h3>
            <p>{finding.message.clone()}</p>
            <p class="figures">{bar}{figures}</p>
            {remedy}
            {working}
        </li>
    }
    .into_any()
}
