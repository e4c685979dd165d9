//! What the user should know, and no input can pass or fail.

use crate::antenna::SideLobeEnvelope;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Band;
use crate::coast::CountryCode;
use crate::law::resolution_902::SHIP_STATION_EIRP;
use crate::law::{self, FindingId};
use crate::rules::areas::CoastDistance;
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::situation::Situation;
use crate::rules::station::Station;
use crate::scenario::{Emission, Pattern};

/// Declared figures are rounded, so a smaller difference between the two is no contradiction.
const CONTRADICTION_DB: f64 = 0.5;

/// These two cast doubt on the input.
pub const CONTRADICTION: FindingId = FindingId("horizon_consistency");
pub const OFFICIAL_DISTANCE: FindingId = FindingId("official_distance");

pub fn rulings(situation: &Situation) -> impl Iterator<Item = FindingData> {
    let station = situation.station;
    let is_fixed = station.scenario.position.fixed_point;
    let coasts = || situation.nearby.coasts.iter().filter(|row| row.counts());
    let in_range = || coasts().filter(|row| situation.nearby.limit_km.is_ok() && row.may_be_in_range());
    let is_secondary =
        |row: &&CoastDistance| station.scenario.edition.no_5_457b.iter().any(|list| row.state.is_in(list));
    let is_ku = station.transmitter.band().is_some_and(|band| band.kind == Band::Ku);
    let is_strong = station.transmitter.on_axis_eirp_dbw().is_none_or(|dbw| dbw > SHIP_STATION_EIRP.0);
    let inshore = situation.nearby.inshore();
    let wide_step = station.transmitter.radiation().ok().and_then(|radiation| radiation.wide_step.as_ref());

    let notes = [
        ((CONTRADICTION, "clause-annex-2"), contradiction(station)),
        ((FindingId("reference_pattern"), "clause-annex-2"), envelope(station)),
        (
            (FindingId("envelope"), "clause-annex-2"),
            wide_step.map(|step| {
                msg!("note-wide-step", from = display::deg(step.range_deg[0]), to = display::deg(step.range_deg[1]))
            }),
        ),
        (
            (OFFICIAL_DISTANCE, "clause-item-4"),
            doubts::official_distance(situation).map(|doubt| msg!("doubt-quoted", message = doubt.message)),
        ),
        (
            (FindingId("territorial_sea"), "clause-item-10"),
            listed(inshore.iter().map(|state| state.name()))
                .map(|names| msg!("note-territorial-sea", nm = law::TERRITORIAL_SEA_NM, states = names)),
        ),
        (
            (FindingId("coastal_powers"), "clause-item-10"),
            states(in_range().filter(|row| row.concerned)).map(|states| msg!("note-coastal-powers", states)),
        ),
        (
            (FindingId("disputed_land"), "clause-item-4"),
            listed(in_range().filter_map(|row| row.disputed.as_deref())).map(|names| msg!("note-disputed", names)),
        ),
        (
            (FindingId("antarctica"), "clause-item-4"),
            in_range().find(|row| row.state == CountryCode::ANTARCTICA).map(|_| msg!("note-antarctica")),
        ),
        (
            (FindingId("secondary_service"), "clause-5-457b"),
            states(in_range().filter(is_secondary)).map(|states| msg!("note-secondary", states)),
        ),
        ((FindingId("fixed_point"), "clause-noting-b"), is_fixed.then(|| msg!("note-fixed-point"))),
        ((FindingId("reception_unprotected"), "clause-item-3"), (!is_fixed).then(|| msg!("note-reception"))),
        ((FindingId("licensing_duty"), "clause-item-1"), Some(msg!("note-licensing-duty"))),
        (
            (FindingId("ship_station"), "clause-5-506a"),
            (is_ku && is_strong).then(|| msg!("note-ship-station", dbw = SHIP_STATION_EIRP.0)),
        ),
    ];
    notes
        .into_iter()
        .filter_map(|((id, clause), message)| Some(Requirement::new(id, clause).finds(Outcome::Note, message?)))
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> Option<String> {
    let mut names: Vec<_> = names.collect();
    names.sort();
    names.dedup();
    (!names.is_empty()).then(|| display::list(&names))
}

fn states<'a>(rows: impl Iterator<Item = &'a CoastDistance>) -> Option<String> {
    listed(rows.map(|row| row.state.name()))
}

fn contradiction(station: &Station) -> Option<Message> {
    let Some(Emission::Declared(declared)) = &station.scenario.emission else { return None };
    let (stated, implied) =
        (declared.horizon_eirp?.0, declared.horizon_density?.total(station.transmitter.carrier_khz())?.0);
    ((stated - implied).abs() > CONTRADICTION_DB)
        .then(|| msg!("note-contradiction", implied = display::db(implied), stated = display::db(stated)))
}

fn envelope(station: &Station) -> Option<Message> {
    let Pattern::Reference { envelope: wanted, .. } = station.transmitter.computed()?.pattern.as_ref()? else {
        return None;
    };
    let used = &station.transmitter.radiation().ok()?.envelopes;
    let name = listed(used.iter().map(|envelope| envelope.name()))?;
    let stands_in = used.iter().any(|envelope| envelope != wanted);
    Some(if stands_in {
        msg!("note-stands-in", used = SideLobeEnvelope::S465.name(), wanted = wanted.name(), name)
    } else {
        msg!("note-envelope", name)
    })
}
