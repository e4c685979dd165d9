//! Which States must be asked for an agreement, and what each request says.

use super::AppState;
use crate::coast::CountryCode;
use crate::draw;
use crate::page::form::{fields, summary};
use crate::rules::Verdict;
use crate::voyage::AgreementRequest;
use leptos::prelude::*;

impl AppState {
    /// The States whose agreement is or may be needed, at the position or along the voyage in view.
    pub fn states_to_ask(self) -> Vec<CountryCode> {
        let mut states = Vec::new();
        if !self.shows_voyage.get() {
            let assessment = &self.settled.read().assessment;
            states.extend(&assessment.agreements_needed);
            states.extend(&assessment.check_chart);
        } else if let Some(voyage) = self.voyage.voyage() {
            states.extend(voyage.administrations.iter().map(|administration| administration.state));
        }
        states.retain(|code: &CountryCode| code.is_state());
        states
    }

    /// What to ask of one State, for the voyage in view or else for the position.
    pub fn request(self, state: CountryCode) -> AgreementRequest {
        let prepared = self.prepared.get();
        let coast = self.coast.read();
        if let Some(voyage) = self.voyage.voyage()
            && self.shows_voyage.get()
        {
            let scenario = &prepared.input().scenario;
            let request = self
                .voyage
                .with_track(|track| AgreementRequest::for_voyage(state, scenario, &voyage.stretches, track, &coast));
            if let Some(request) = request {
                return request;
            }
        }
        AgreementRequest::for_position(state, prepared.station(), &coast)
    }

    /// The lines of a request sheet, as labels and values.
    pub fn request_entries(self, request: &AgreementRequest) -> Vec<(String, String)> {
        let draft = self.draft.read();
        let banner = self.banner();

        // A detail that is not given keeps its line, to be filled in by hand.
        let mut entries = Vec::new();
        for field in fields::STATION {
            entries.push((fields::label(field.key).to_owned(), draft.text(field.key).to_owned()));
        }
        entries.extend(summary::describe_fields(&draft, fields::ANTENNA.iter()));
        entries.extend(draw::request::request_entries(request));
        // The reader must be told if the station would not pass even with the agreement, or is only an example.
        if banner.verdict < Verdict::Conditional || draft.is_untouched_example() {
            entries.push((t!("page-verdict").to_owned(), banner.summary));
        }
        entries
    }
}
