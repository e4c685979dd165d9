//! Restricted areas as one signed distance, quick enough to ask millions of times.
//!
//! Areas are joined and cut as in constructive solid geometry: the least of two signed distances gives their union,
//! and the greatest their intersection.

use super::geometry::Geometry;
use super::list::{AgreedArea, Extent, RestrictedArea, RestrictedAreas, Restriction};
use super::nearby::{IN_PORT_KM, with_typed_distances};
use super::strip::CoastalStrip;
use crate::base::earth::SurfacePoint;
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode, DistanceSource, ShoreLabel};
use crate::rules::concern::CoastalParty;
use crate::scenario::Agreement;
use std::collections::BTreeSet;

/// The restricted areas of one station or of several, with the coasts that they are measured from.
pub struct AreaIndex {
    /// Those that are quickest to measure come first.
    barriers: Vec<Barrier>,
}

/// A place in its region is restricted, unless it is in one of the exceptions.
struct Barrier {
    region: Region,
    exceptions: Vec<Exception>,
}

/// All that lies outside every one of some regions.
struct Exception {
    excluded: Vec<Region>,
    /// The agreement that makes it, if one does.
    agreement: Option<Agreement>,
}

/// An extent that is ready to be measured.
enum Region {
    Geometry(Geometry),
    Shores(ShoreGroup),
    Inland(Coast),
}

/// Shores that restrict the sea out to one distance.
pub struct ShoreGroup {
    pub coast: Coast,
    pub reach_km: f64,
    /// The States that the shores count for.
    pub states: BTreeSet<CountryCode>,
}

impl AreaIndex {
    /// A place is allowed only if every list allows it. The coast already holds the scenario's official lines.
    pub fn new<'a>(lists: impl IntoIterator<Item = &'a RestrictedAreas>, coast: &Coast) -> Self {
        let mut barriers = Vec::new();
        let mut indexed: Vec<(&RestrictedArea, &[AgreedArea])> = Vec::new();
        for list in lists {
            let coast = with_typed_distances(coast, &list.typed_distances);
            for area in &list.entries {
                // Beams often share their areas, and measuring one twice would only take time.
                let is_repeated = |(other, agreed): &(&RestrictedArea, &[AgreedArea])| {
                    *other == area && (area.extent == Extent::Inland || *agreed == list.agreed)
                };
                if !indexed.iter().any(is_repeated) && !list.entries.iter().any(|other| is_held_by(area, other)) {
                    indexed.push((area, &list.agreed));
                    barriers.extend(Barrier::all_of(area, list, &coast));
                }
            }
        }
        barriers.sort_by_key(|barrier| match barrier.region {
            Region::Geometry(_) => 0,
            Region::Shores(_) => 1,
            Region::Inland(_) => 2,
        });
        Self { barriers }
    }

    /// For a map that draws the land on top. Land then counts only where another area reaches over it.
    pub fn without_land(mut self) -> Self {
        self.barriers.retain(|barrier| !matches!(barrier.region, Region::Inland(_)));
        self
    }

    /// How far a place is from the nearest restriction, up to `bound_km` either way. Below zero it is restricted, and
    /// land always is. The figure changes no faster than the place moves.
    pub fn clearance_km(&self, position: LatLon, bound_km: f64) -> f64 {
        let point = SurfacePoint::from(position);
        let mut least_km = bound_km;
        for barrier in &self.barriers {
            let mut km = barrier.region.signed_km_within(&point, -bound_km, least_km);
            for exception in &barrier.exceptions {
                if km < least_km {
                    km = km.max(exception.depth_km(&point, bound_km));
                }
            }
            least_km = least_km.min(km);
            if least_km <= -bound_km {
                break;
            }
        }
        least_km
    }

    /// The shores that restrict some part of the sea.
    pub fn restricting_shores(&self) -> impl Iterator<Item = &ShoreGroup> {
        self.barriers.iter().filter_map(|barrier| match &barrier.region {
            Region::Shores(shores) if barrier.exceptions.iter().all(|own| !own.excluded.is_empty()) => Some(shores),
            _ => None,
        })
    }

    /// Each agreement that applies, with a signed distance that is below zero where the agreement lifts a restriction.
    pub fn agreements(&self) -> impl Iterator<Item = (&Agreement, impl Fn(LatLon, f64) -> f64)> {
        self.barriers.iter().flat_map(|barrier| {
            barrier.exceptions.iter().filter_map(move |exception| {
                let signed_km = move |position: LatLon, bound_km: f64| {
                    let point = SurfacePoint::from(position);
                    barrier.region.signed_km(&point, bound_km).max(-exception.depth_km(&point, bound_km))
                };
                Some((exception.agreement.as_ref()?, signed_km))
            })
        })
    }
}

/// Whether both are areas under one low satellite, and the other is the larger.
fn is_held_by(area: &RestrictedArea, other: &RestrictedArea) -> bool {
    let elevation_deg = |area: &RestrictedArea| match (&area.restriction, &area.extent) {
        (Restriction::SatelliteTooLow, Extent::Geometry(Geometry::SatelliteBelow { elevation_deg, .. })) => {
            Some(*elevation_deg)
        }
        _ => None,
    };
    elevation_deg(area).zip(elevation_deg(other)).is_some_and(|(own_deg, other_deg)| own_deg < other_deg)
}

impl Barrier {
    fn all_of(area: &RestrictedArea, list: &RestrictedAreas, coast: &Coast) -> Vec<Self> {
        if let (Restriction::NeedsAgreement, Extent::NearCoast(strip)) = (&area.restriction, &area.extent) {
            return Self::needing_agreement(strip, list, coast);
        }
        let regions = match (&area.restriction, &area.extent) {
            (Restriction::NeedsCoordination { is_coordinated: true, .. }, _) => Vec::new(),
            (_, Extent::Geometry(geometry)) => vec![Region::Geometry(geometry.clone())],
            (_, Extent::Inland) => vec![Region::Inland(coast.clone())],
            (_, Extent::NearCoast(strip)) => Region::of_strip(strip, coast, |_| true),
        };
        let exceptions = || match &area.restriction {
            Restriction::MaxTowardHorizon(term) => {
                let excluded = term.not_kept_in.iter().cloned().map(Region::Geometry).collect();
                vec![Exception { excluded, agreement: None }]
            }
            _ => Vec::new(),
        };
        regions.into_iter().map(|region| Self { region, exceptions: exceptions() }).collect()
    }

    /// Each State that has agreed gets barriers of its own. All the others share theirs.
    fn needing_agreement(strip: &CoastalStrip, list: &RestrictedAreas, coast: &Coast) -> Vec<Self> {
        let applicable = || list.agreed.iter().filter(|agreed| agreed.covers_carriers && agreed.covers_time(list.date));
        let agreed_states: BTreeSet<CountryCode> = applicable().map(|agreed| agreed.agreement.state).collect();
        let mut barriers = Vec::new();
        for region in Region::of_strip(strip, coast, |state| !agreed_states.contains(&state)) {
            barriers.push(Self { region, exceptions: Vec::new() });
        }
        for &agreed_state in &agreed_states {
            for region in Region::of_strip(strip, coast, |state| state == agreed_state) {
                let agreements = applicable().filter(|agreed| agreed.agreement.state == agreed_state);
                let exceptions = agreements.map(|agreed| Exception::of_agreement(agreed, coast)).collect();
                barriers.push(Self { region, exceptions });
            }
        }
        barriers
    }
}

impl Exception {
    fn of_agreement(agreed: &AgreedArea, coast: &Coast) -> Self {
        let mut excluded: Vec<_> = agreed.excluded().map(Region::Geometry).collect();
        if let Some(strip) = agreed.closest_approach.filter(|strip| strip.limit_km > 0.0) {
            excluded.extend(Region::of_strip(&strip, coast, |_| true));
        }
        Self { excluded, agreement: Some(agreed.agreement.clone()) }
    }

    /// How far inside the exception a point is. Below zero it is outside.
    fn depth_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        self.excluded.iter().map(|region| region.signed_km(point, bound_km)).fold(bound_km, f64::min)
    }
}

impl Region {
    /// Official lines form a region apart from our own coast, because they have no band of doubt.
    fn of_strip(strip: &CoastalStrip, coast: &Coast, is_wanted: impl Fn(CountryCode) -> bool) -> Vec<Self> {
        let mut regions = Vec::new();
        for basis in [DistanceSource::Shoreline, DistanceSource::Official] {
            let has_basis =
                |label: &ShoreLabel| (label.basis == DistanceSource::Official) == (basis == DistanceSource::Official);
            let shores = ShoreGroup::new(strip, strip.reach_km(basis), coast, has_basis, &is_wanted);
            regions.extend(shores.map(Self::Shores));
        }
        regions
    }

    /// The signed distance to the edge, below zero inside, and at most `bound_km` either way.
    fn signed_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        self.signed_km_within(point, -bound_km, bound_km)
    }

    /// The signed distance, held within a range whose lower end is below zero. A narrow range is quicker to search.
    fn signed_km_within(&self, point: &SurfacePoint, least_km: f64, most_km: f64) -> f64 {
        let km = match self {
            Self::Geometry(geometry) => geometry.signed_km(point, most_km.max(-least_km)),
            Self::Shores(shores) => shores.distance_km(point, (shores.reach_km + most_km).max(0.0)) - shores.reach_km,
            Self::Inland(coast) => inland_signed_km(coast, point, least_km, most_km),
        };
        km.max(least_km).min(most_km)
    }
}

impl ShoreGroup {
    /// The shores that a strip is measured from, among those with a wanted label and State. `None` if there are none.
    pub fn new(
        strip: &CoastalStrip,
        reach_km: f64,
        coast: &Coast,
        is_wanted_label: impl Fn(&ShoreLabel) -> bool,
        is_wanted_state: impl Fn(CountryCode) -> bool,
    ) -> Option<Self> {
        let counts = |party: &CoastalParty| is_wanted_state(party.state) && strip.covers(*party);
        let coast =
            coast.only(|label| is_wanted_label(label) && CoastalParty::all_of(label).any(|party| counts(&party)));
        let parties = coast.shores().flat_map(|shore| CoastalParty::all_of(&shore.label));
        let states: BTreeSet<CountryCode> = parties.filter(counts).map(|party| party.state).collect();
        (!states.is_empty()).then_some(Self { coast, reach_km, states })
    }

    /// The distance to the nearest of the shores. It is infinite if that is farther than `at_most_km`.
    pub fn distance_km(&self, point: &SurfacePoint, at_most_km: f64) -> f64 {
        match self.coast.nearest_vector(point.vector, at_most_km, &|_| true) {
            Some((_, nearest)) => point.km_to(nearest),
            None => f64::INFINITY,
        }
    }
}

/// A place is inland if it is on the land layer, and too far from the shoreline to be in port.
fn inland_signed_km(coast: &Coast, point: &SurfacePoint, least_km: f64, most_km: f64) -> f64 {
    let land = coast.land();
    let off_land_km = if land.country_at(point.position).is_some() {
        -land.outline().chord_km(point.vector, -least_km)
    } else {
        land.outline().chord_km(point.vector, most_km.max(0.0))
    };
    if off_land_km >= IN_PORT_KM.min(most_km) {
        return off_land_km;
    }
    match coast.nearest_vector(point.vector, IN_PORT_KM - off_land_km, &|label| label.basis != DistanceSource::Reef) {
        Some((_, shoreline)) => off_land_km.max(IN_PORT_KM - (shoreline - point.vector).length()),
        None => off_land_km,
    }
}
