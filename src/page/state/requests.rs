//! Whom the work in view must ask, and for what.

use super::AppState;
use crate::coast::CountryCode;
use crate::draw;
use crate::page::form::{fields, summary};
use crate::rules::Verdict;
use crate::voyage::AgreementRequest;
use leptos::prelude::*;

impl AppState {
    pub fn states_to_ask(self) -> Vec<CountryCode> {
        let states = match self.shows_voyage.get() {
            true => self
                .voyage
                .voyage()
                .map(|voyage| voyage.administrations.iter().map(|each| each.state).collect())
                .unwrap_or_default(),
            false => self
                .settled
                .with(|(_, assessment)| [&assessment.agreements_needed[..], &assessment.check_chart].concat()),
        };
        states.into_iter().filter(|state: &CountryCode| state.is_state()).collect()
    }

    pub fn request(self, state: CountryCode) -> AgreementRequest {
        let (judged, coast) = (self.prepared.get(), self.coast.read());
        let voyage = self.voyage.voyage().filter(|_| self.shows_voyage.get());
        let along = voyage.and_then(|voyage| {
            self.voyage.with_track(|track| {
                AgreementRequest::along(state, &judged.input().scenario, &voyage.stretches, track, &coast)
            })
        });
        along.unwrap_or_else(|| AgreementRequest::at_position(state, judged.station(), &coast))
    }

    /// A particular that is not given keeps its line, to be filled in by hand. A station that falls short says so.
    pub fn request_entries(self, request: &AgreementRequest) -> Vec<(String, String)> {
        let (draft, answer) = (self.draft.read(), self.banner());
        let particulars =
            fields::STATION.iter().map(|field| (fields::label(field.key).to_owned(), draft.text(field.key).to_owned()));
        let caveat = (answer.verdict < Verdict::Conditional || draft.is_untouched_example())
            .then(|| (t!("page-verdict").to_owned(), answer.summary));
        particulars
            .chain(summary::entries(&draft, fields::ANTENNA.iter()))
            .chain(draw::request::entries(request))
            .chain(caveat)
            .collect()
    }
}
