//! Annex 1, items 2 and 4: which agreements cover the ship at a place, and whether their terms are kept.

use super::areas::{AgreedArea, CoastalStrip, NearbyCoasts, RangeStatus};
use super::finding::Outcome;
use super::horizon::HorizonLevels;
use super::place::Place;
use crate::base::locale::Message;
use crate::base::units::Level;
use crate::coast::CountryCode;
use crate::law::FindingId;
use crate::scenario::Agreement;

/// The finding on the terms of the agreements that the ship relies on.
pub const AGREEMENT_TERMS: FindingId = FindingId("agreement_terms");

/// A condition that an agreement places on the ship.
#[derive(Clone, Copy, Debug)]
pub enum AgreementTerm {
    /// The ship must stay at least `limit_km` from the State's coast. It is now `distance_km` from it.
    ClosestApproach { limit_km: f64, distance_km: f64 },
    /// The level toward the horizon must not exceed this limit.
    Horizon(Level),
}

/// Why an agreement does not apply.
#[derive(Clone, Copy, Debug)]
pub enum NotApplicable {
    OutsideFrequencies,
    /// The agreement has dates, but the date of the assessment is unknown.
    NoDate,
    OutsideDates,
    /// The outline of the agreement's area is ambiguous.
    UnclearArea,
    /// The agreement has an area, but the ship's position is unknown.
    NoPosition,
    OutsideArea,
}

impl NotApplicable {
    /// Returns why an agreement does not apply at a place, or `None` if it applies. A ship that cannot be shown to be
    /// inside an agreement is treated as outside it.
    fn find(agreed: &AgreedArea, place: &Place) -> Option<Self> {
        if !agreed.covers_carriers {
            return Some(Self::OutsideFrequencies);
        }
        if !agreed.covers_time(place.period) {
            return Some(if place.period.is_some() { Self::OutsideDates } else { Self::NoDate });
        }
        let area = agreed.agreement.area.as_ref()?;
        if area.is_ambiguous {
            return Some(Self::UnclearArea);
        }
        match place.position {
            None => Some(Self::NoPosition),
            Some(ship) if area.contains(ship) => None,
            Some(_) => Some(Self::OutsideArea),
        }
    }

    /// Tells the user why the agreement with a State does not apply.
    pub fn message(self, state: CountryCode) -> Message {
        let state = state.name();
        match self {
            Self::OutsideFrequencies => msg!("agreement-outside-frequencies", state),
            Self::NoDate => msg!("agreement-no-date", state),
            Self::OutsideDates => msg!("agreement-outside-dates", state),
            Self::UnclearArea => msg!("agreement-unclear-area", state),
            Self::NoPosition => msg!("agreement-no-position", state),
            Self::OutsideArea => msg!("agreement-outside-area", state),
        }
    }
}

/// An agreement that the ship relies on.
#[derive(Clone, Debug)]
pub struct AppliedAgreement<'a> {
    /// The index of the agreement in the scenario's list.
    pub index: usize,
    pub agreement: &'a Agreement,
    /// Each term of the agreement, with the outcome that says whether the ship keeps it.
    pub terms: Vec<(AgreementTerm, Outcome)>,
}

impl<'a> AppliedAgreement<'a> {
    fn new(index: usize, agreed: &'a AgreedArea, nearby: &NearbyCoasts, horizon: &HorizonLevels) -> Self {
        let agreement = &agreed.agreement;
        let mut terms = Vec::new();
        if let Some(strip) = &agreed.closest_approach
            && let Some(assessed_term) = assess_closest_approach(agreement.state, strip, nearby)
        {
            terms.push(assessed_term);
        }
        for term in &agreed.horizon_terms {
            terms.push((AgreementTerm::Horizon(term.level), horizon.outcome(term.level)));
        }
        Self { index, agreement, terms }
    }

    /// The outcome of the worst term. An agreement without terms passes.
    pub fn outcome(&self) -> Outcome {
        self.terms.iter().map(|(_, outcome)| *outcome).min().unwrap_or(Outcome::Pass)
    }
}

/// Assesses an agreed closest approach to the coast of a State. Returns `None` if the State has no coast.
fn assess_closest_approach(
    state: CountryCode,
    strip: &CoastalStrip,
    nearby: &NearbyCoasts,
) -> Option<(AgreementTerm, Outcome)> {
    let limit_km = strip.limit_km;
    if nearby.is_inland_of(state) {
        return Some((AgreementTerm::ClosestApproach { limit_km, distance_km: 0.0 }, Outcome::from_margin(-limit_km)));
    }
    let coasts = nearby.distances_for_strip(strip);
    let deciding_coast = coasts.iter().filter(|coast| coast.is_effective()).min_by_key(|coast| coast.standing)?;
    let outcome = match deciding_coast.standing {
        RangeStatus::Within => Outcome::Fail,
        RangeStatus::TooCloseToCall => Outcome::Conditional,
        RangeStatus::Beyond | RangeStatus::Replaced => Outcome::Pass,
    };
    Some((AgreementTerm::ClosestApproach { limit_km, distance_km: deciding_coast.distance_km }, outcome))
}

/// Which agreements apply at a place. Only the States whose agreement is or may be needed there are considered.
#[derive(Clone, Debug, Default)]
pub struct AgreementStatus<'a> {
    /// The agreements that the ship relies on: at most one for each State.
    pub applied: Vec<AppliedAgreement<'a>>,
    /// For the States that have no entry in `applied`, why each of their agreements does not apply.
    pub not_applicable: Vec<(CountryCode, NotApplicable)>,
}

impl<'a> AgreementStatus<'a> {
    pub(super) fn new(
        agreed_areas: &'a [AgreedArea],
        states_requiring_agreement: &[CountryCode],
        place: &Place,
        nearby: &NearbyCoasts,
        horizon: &HorizonLevels,
    ) -> Self {
        let mut applied: Vec<AppliedAgreement> = Vec::new();
        let mut not_applicable = Vec::new();
        for (index, agreed) in agreed_areas.iter().enumerate() {
            let state = agreed.agreement.state;
            if !states_requiring_agreement.contains(&state) {
                continue;
            }
            if let Some(reason) = NotApplicable::find(agreed, place) {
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

    /// Whether an agreement with a State applies. Its terms may still be broken.
    pub fn covers(&self, state: CountryCode) -> bool {
        self.applied.iter().any(|applied| applied.agreement.state == state)
    }

    /// The States whose agreement the ship relies on.
    pub fn states(&self) -> Vec<CountryCode> {
        self.applied.iter().map(|applied| applied.agreement.state).collect()
    }

    /// The outcome of the worst term of any applied agreement. Returns `None` if the ship relies on no agreement.
    pub fn outcome(&self) -> Option<Outcome> {
        self.applied.iter().map(AppliedAgreement::outcome).min()
    }
}
