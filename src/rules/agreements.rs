//! Annex 1, items 2 and 4: which agreements cover the ship at a place, and whether their terms are kept.

use super::areas::{AgreedArea, CoastalStrip, NearbyCoasts, RangeStatus};
use super::finding::Outcome;
use super::horizon::HorizonLevels;
use super::place::Place;
use crate::base::locale::Message;
use crate::base::units::Density;
use crate::coast::CountryCode;
use crate::law::FindingId;
use crate::scenario::Agreement;

/// The finding on the terms of the agreements that the ship relies on.
pub const TERMS: FindingId = FindingId("agreement_terms");

#[derive(Clone, Copy, Debug)]
pub enum AgreementTerm {
    ClosestApproach { limit_km: f64, distance_km: f64 },
    Horizon(Density),
}

/// Why an agreement does not apply.
#[derive(Clone, Copy, Debug)]
pub enum NotApplicable {
    Frequencies,
    NoDate,
    Dates,
    UnclearArea,
    NoPosition,
    Area,
}

impl NotApplicable {
    /// What cannot be shown to be inside an agreement is outside it.
    fn of(agreed: &AgreedArea, place: &Place) -> Option<Self> {
        if !agreed.covers_carriers {
            return Some(Self::Frequencies);
        }
        if !agreed.covers_time(place.when) {
            return Some(if place.when.is_some() { Self::Dates } else { Self::NoDate });
        }
        let area = agreed.agreement.area.as_ref()?;
        match place.position {
            _ if area.is_unclear => Some(Self::UnclearArea),
            None => Some(Self::NoPosition),
            Some(ship) if area.contains(ship) => None,
            Some(_) => Some(Self::Area),
        }
    }

    pub fn message(self, state: CountryCode) -> Message {
        let state = state.name();
        match self {
            Self::Frequencies => msg!("agreement-outside-frequencies", state),
            Self::NoDate => msg!("agreement-no-date", state),
            Self::Dates => msg!("agreement-outside-dates", state),
            Self::UnclearArea => msg!("agreement-unclear-area", state),
            Self::NoPosition => msg!("agreement-no-position", state),
            Self::Area => msg!("agreement-outside-area", state),
        }
    }
}

/// An agreement that the ship relies on.
#[derive(Clone, Debug)]
pub struct AppliedAgreement<'a> {
    /// Its place in the scenario's list.
    pub index: usize,
    pub agreement: &'a Agreement,
    pub terms: Vec<(AgreementTerm, Outcome)>,
}

impl<'a> AppliedAgreement<'a> {
    fn new(index: usize, agreed: &'a AgreedArea, nearby: &NearbyCoasts, horizon: &HorizonLevels) -> Self {
        let agreement = &agreed.agreement;
        let mut terms = Vec::new();
        if let Some(strip) = &agreed.closest_approach {
            terms.extend(closest_approach(agreement.state, strip, nearby));
        }
        for term in &agreed.horizon_terms {
            terms.push((AgreementTerm::Horizon(term.level), horizon.outcome(term.level)));
        }
        Self { index, agreement, terms }
    }

    pub fn outcome(&self) -> Outcome {
        self.terms.iter().map(|(_, outcome)| *outcome).min().unwrap_or(Outcome::Pass)
    }
}

/// `None` if the State has no coast.
fn closest_approach(
    state: CountryCode,
    strip: &CoastalStrip,
    nearby: &NearbyCoasts,
) -> Option<(AgreementTerm, Outcome)> {
    let limit_km = strip.limit_km;
    if nearby.is_inland_of(state) {
        return Some((AgreementTerm::ClosestApproach { limit_km, distance_km: 0.0 }, Outcome::of_margin(-limit_km)));
    }
    let coasts = nearby.measured_against(strip);
    let deciding = coasts.iter().filter(|row| row.counts()).min_by_key(|row| row.standing)?;
    let outcome = match deciding.standing {
        RangeStatus::Within => Outcome::Fail,
        RangeStatus::TooCloseToCall => Outcome::Conditional,
        RangeStatus::Beyond | RangeStatus::Replaced => Outcome::Pass,
    };
    Some((AgreementTerm::ClosestApproach { limit_km, distance_km: deciding.distance_km }, outcome))
}

/// How a place stands to the agreements of the States that ask for one there.
#[derive(Clone, Debug, Default)]
pub struct AgreementStatus<'a> {
    /// At most one for each State.
    pub applied: Vec<AppliedAgreement<'a>>,
    /// The agreements of the other States, and why each does not apply.
    pub not_applicable: Vec<(CountryCode, NotApplicable)>,
}

impl<'a> AgreementStatus<'a> {
    pub(super) fn new(
        agreed: &'a [AgreedArea],
        asking_states: &[CountryCode],
        place: &Place,
        nearby: &NearbyCoasts,
        horizon: &HorizonLevels,
    ) -> Self {
        let mut applied: Vec<AppliedAgreement> = Vec::new();
        let mut not_applicable = Vec::new();
        for (index, agreed) in agreed.iter().enumerate() {
            let state = agreed.agreement.state;
            if !asking_states.contains(&state) {
                continue;
            }
            if let Some(reason) = NotApplicable::of(agreed, place) {
                not_applicable.push((state, reason));
                continue;
            }
            // Of several agreements with one State, the ship may rely on the one that it keeps best.
            let candidate = AppliedAgreement::new(index, agreed, nearby, horizon);
            match applied.iter_mut().find(|other| other.agreement.state == state) {
                Some(other) if other.outcome() < candidate.outcome() => *other = candidate,
                Some(_) => {}
                None => applied.push(candidate),
            }
        }
        not_applicable.retain(|(state, _)| applied.iter().all(|other| other.agreement.state != *state));
        Self { applied, not_applicable }
    }

    pub fn covers(&self, state: CountryCode) -> bool {
        self.applied.iter().any(|applied| applied.agreement.state == state)
    }

    /// The States whose agreement the ship relies on.
    pub fn states(&self) -> Vec<CountryCode> {
        self.applied.iter().map(|applied| applied.agreement.state).collect()
    }

    /// That of the worst term. `None` if the ship relies on no agreement.
    pub fn outcome(&self) -> Option<Outcome> {
        self.applied.iter().map(AppliedAgreement::outcome).min()
    }
}
