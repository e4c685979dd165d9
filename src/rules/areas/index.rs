//! Combines restricted areas into one signed distance function, which is quick enough to call millions of times.
//!
//! Areas are joined and cut as in constructive solid geometry: the least of two signed distances gives their union,
//! and the greatest their intersection.

use super::geometry::Geometry;
use super::list::{AgreedArea, Extent, RestrictedArea, RestrictedAreas, Restriction};
use super::nearby::{IN_PORT_KM, with_typed_distances};
use super::strip::CoastalStrip;
use crate::base::earth::SurfacePoint;
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode, DistanceSource, EffectiveCoast, ShoreLabel};
use crate::rules::concern::CoastalParty;
use crate::scenario::Agreement;
use std::collections::BTreeSet;

/// The restricted areas of one station or of several, with the coasts that they are measured from.
pub struct AreaIndex {
    /// The barriers, with those that are quickest to measure first.
    barriers: Vec<Barrier>,
}

/// A restricted part of the world. A place in `region` is restricted, unless it is in one of the `exceptions`.
struct Barrier {
    region: Region,
    exceptions: Vec<Exception>,
}

/// A part of the world in which a barrier does not apply: everything that lies outside all the `excluded` regions.
struct Exception {
    excluded: Vec<Region>,
    /// The agreement that grants the exception. `None` if the exception comes from keeping a limit toward the horizon.
    agreement: Option<Agreement>,
}

/// An area's extent, together with the coast data that is needed to measure distances to it.
enum Region {
    Geometry(Geometry),
    Shores(ShoreGroup),
    Inland(Coast),
}

/// Shores that restrict the sea out to one distance.
pub struct ShoreGroup {
    /// The part of the coast that holds only these shores.
    pub coast: Coast,
    /// The distance from the shores out to which the sea is restricted.
    pub reach_km: f64,
    /// The States on whose behalf the shores restrict the sea.
    pub states: BTreeSet<CountryCode>,
}

impl AreaIndex {
    /// Indexes the restricted areas of one or more stations. A place is allowed only if every list allows it.
    pub fn new<'a>(lists: impl IntoIterator<Item = &'a RestrictedAreas>, coast: &EffectiveCoast) -> Self {
        let mut barriers = Vec::new();
        let mut indexed: Vec<(&RestrictedArea, &[AgreedArea])> = Vec::new();
        for list in lists {
            let coast = with_typed_distances(coast, &list.typed_distances);
            for area in &list.entries {
                // Beams often share their areas, and measuring one twice would only take time.
                let is_repeated = indexed.iter().any(|&(other, other_agreed)| {
                    other == area && (area.extent == Extent::Inland || other_agreed == list.agreed_areas)
                });
                if is_repeated || list.entries.iter().any(|other| is_inside_low_satellite_area(area, other)) {
                    continue;
                }
                indexed.push((area, &list.agreed_areas));
                barriers.extend(Barrier::from_area(area, list, &coast));
            }
        }
        barriers.sort_by_key(|barrier| match barrier.region {
            Region::Geometry(_) => 0,
            Region::Shores(_) => 1,
            Region::Inland(_) => 2,
        });
        Self { barriers }
    }

    /// Removes the restriction on land, for a map that draws the land on top. Land is then restricted only where
    /// another area reaches over it.
    pub fn without_land(mut self) -> Self {
        self.barriers.retain(|barrier| !matches!(barrier.region, Region::Inland(_)));
        self
    }

    /// How far a place is from the nearest restriction, up to `bound_km` either way. Below zero it is restricted, and
    /// land always is. The figure changes no faster than the place moves.
    pub fn clearance_km(&self, position: LatLon, bound_km: f64) -> f64 {
        let point = SurfacePoint::from(position);
        let mut clearance_km = bound_km;
        for barrier in &self.barriers {
            let mut barrier_km = barrier.region.signed_km_within(&point, -bound_km, clearance_km);
            for exception in &barrier.exceptions {
                // An exception can only raise the distance, so it matters only while this barrier is the nearest.
                if barrier_km < clearance_km {
                    barrier_km = barrier_km.max(exception.depth_km(&point, bound_km));
                }
            }
            clearance_km = clearance_km.min(barrier_km);
            if clearance_km <= -bound_km {
                break;
            }
        }
        clearance_km
    }

    /// The shores that restrict some part of the sea.
    pub fn restricting_shores(&self) -> impl Iterator<Item = &ShoreGroup> {
        self.barriers.iter().filter_map(|barrier| match &barrier.region {
            Region::Shores(shores) if !barrier.is_lifted_everywhere() => Some(shores),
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

/// Whether both areas are places where the satellite is too low, and `other` is the larger. It then contains `area`.
fn is_inside_low_satellite_area(area: &RestrictedArea, other: &RestrictedArea) -> bool {
    match (low_satellite_elevation_deg(area), low_satellite_elevation_deg(other)) {
        (Some(area_deg), Some(other_deg)) => area_deg < other_deg,
        _ => false,
    }
}

/// The elevation at the edge of an area in which the satellite is too low. Returns `None` for any other area.
fn low_satellite_elevation_deg(area: &RestrictedArea) -> Option<f64> {
    match (&area.restriction, &area.extent) {
        (Restriction::SatelliteTooLow, Extent::Geometry(Geometry::SatelliteBelow { elevation_deg, .. })) => {
            Some(*elevation_deg)
        }
        _ => None,
    }
}

impl Barrier {
    /// The barriers that together stand for one restricted area of a list.
    fn from_area(area: &RestrictedArea, list: &RestrictedAreas, coast: &Coast) -> Vec<Self> {
        let regions = match (&area.restriction, &area.extent) {
            (Restriction::NeedsAgreement, Extent::NearCoast(strip)) => {
                return Self::from_strip_needing_agreement(strip, list, coast);
            }
            (Restriction::NeedsCoordination { is_coordinated: true, .. }, _) => return Vec::new(),
            (_, Extent::Geometry(geometry)) => vec![Region::Geometry(geometry.clone())],
            (_, Extent::Inland) => vec![Region::Inland(coast.clone())],
            (_, Extent::NearCoast(strip)) => Region::from_strip(strip, coast, |_| true),
        };
        let mut barriers = Vec::new();
        for region in regions {
            let mut exceptions = Vec::new();
            // A limit toward the horizon restricts only the places where the station does not keep it.
            if let Restriction::MaxTowardHorizon(term) = &area.restriction {
                let excluded = term.not_kept_in.iter().cloned().map(Region::Geometry).collect();
                exceptions.push(Exception { excluded, agreement: None });
            }
            barriers.push(Self { region, exceptions });
        }
        barriers
    }

    /// Whether one of the exceptions covers the whole world, so that the barrier restricts nothing.
    fn is_lifted_everywhere(&self) -> bool {
        self.exceptions.iter().any(|exception| exception.excluded.is_empty())
    }

    /// Each State that has agreed gets barriers of its own, with its agreements as exceptions. All the other States
    /// share barriers that have no exceptions.
    fn from_strip_needing_agreement(strip: &CoastalStrip, list: &RestrictedAreas, coast: &Coast) -> Vec<Self> {
        let applicable: Vec<&AgreedArea> =
            list.agreed_areas.iter().filter(|agreed| agreed.covers_carriers && agreed.covers_time(list.date)).collect();
        let agreed_states: BTreeSet<CountryCode> = applicable.iter().map(|agreed| agreed.agreement.state).collect();
        let mut barriers = Vec::new();
        for region in Region::from_strip(strip, coast, |state| !agreed_states.contains(&state)) {
            barriers.push(Self { region, exceptions: Vec::new() });
        }
        for &agreed_state in &agreed_states {
            for region in Region::from_strip(strip, coast, |state| state == agreed_state) {
                let agreements = applicable.iter().filter(|agreed| agreed.agreement.state == agreed_state);
                let exceptions = agreements.map(|agreed| Exception::from_agreement(agreed, coast)).collect();
                barriers.push(Self { region, exceptions });
            }
        }
        barriers
    }
}

impl Exception {
    fn from_agreement(agreed: &AgreedArea, coast: &Coast) -> Self {
        let mut excluded: Vec<_> = agreed.excluded_geometries().map(Region::Geometry).collect();
        if let Some(strip) = agreed.closest_approach
            && strip.limit_km > 0.0
        {
            excluded.extend(Region::from_strip(&strip, coast, |_| true));
        }
        Self { excluded, agreement: Some(agreed.agreement.clone()) }
    }

    /// How far inside the exception a point is. Below zero it is outside.
    fn depth_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        self.excluded.iter().map(|region| region.signed_km(point, bound_km)).fold(bound_km, f64::min)
    }
}

impl Region {
    /// The regions of a strip along the coasts of the wanted States. Official lines get a region apart from our own
    /// shoreline and reefs, because no allowance for error is added to them.
    fn from_strip(strip: &CoastalStrip, coast: &Coast, is_wanted_state: impl Fn(CountryCode) -> bool) -> Vec<Self> {
        let mut regions = Vec::new();
        for source in [DistanceSource::Shoreline, DistanceSource::Official] {
            let wants_official = source == DistanceSource::Official;
            let is_wanted_label = |label: &ShoreLabel| (label.source == DistanceSource::Official) == wants_official;
            let reach_km = strip.reach_km(source);
            if let Some(shores) = ShoreGroup::new(strip, reach_km, coast, is_wanted_label, &is_wanted_state) {
                regions.push(Self::Shores(shores));
            }
        }
        regions
    }

    /// The signed distance to the edge, below zero inside, and at most `bound_km` either way.
    fn signed_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        self.signed_km_within(point, -bound_km, bound_km)
    }

    /// The signed distance, clamped between `min_km` and `max_km`. `min_km` must be below zero. A narrow range is
    /// quicker to search.
    fn signed_km_within(&self, point: &SurfacePoint, min_km: f64, max_km: f64) -> f64 {
        let signed_km = match self {
            Self::Geometry(geometry) => geometry.signed_km(point, max_km.max(-min_km)),
            Self::Shores(shores) => {
                let search_radius_km = (shores.reach_km + max_km).max(0.0);
                shores.distance_km(point, search_radius_km) - shores.reach_km
            }
            Self::Inland(coast) => inland_signed_km(coast, point, min_km, max_km),
        };
        signed_km.max(min_km).min(max_km)
    }
}

impl ShoreGroup {
    /// Selects the shores that a strip is measured from, among those with a wanted label and State. Returns `None` if
    /// there are no such shores.
    pub fn new(
        strip: &CoastalStrip,
        reach_km: f64,
        coast: &Coast,
        is_wanted_label: impl Fn(&ShoreLabel) -> bool,
        is_wanted_state: impl Fn(CountryCode) -> bool,
    ) -> Option<Self> {
        let is_selected = |party: &CoastalParty| is_wanted_state(party.state) && strip.covers(*party);
        let coast = coast.filter_shores(|label| {
            is_wanted_label(label) && CoastalParty::for_shore(label).any(|party| is_selected(&party))
        });
        let parties = coast.shores().flat_map(|shore| CoastalParty::for_shore(&shore.label));
        let states: BTreeSet<CountryCode> = parties.filter(is_selected).map(|party| party.state).collect();
        if states.is_empty() {
            return None;
        }
        Some(Self { coast, reach_km, states })
    }

    /// The distance to the nearest of the shores. It is infinite if that is farther than `max_km`.
    pub fn distance_km(&self, point: &SurfacePoint, max_km: f64) -> f64 {
        match self.coast.nearest_shore_by_chord(point.vector, max_km, &|_| true) {
            Some((_, nearest)) => point.km_to(nearest),
            None => f64::INFINITY,
        }
    }
}

/// The signed distance to the edge of the inland region, below zero inside. A place is inland if it is on the land
/// layer, and too far from the shoreline to be in port.
fn inland_signed_km(coast: &Coast, point: &SurfacePoint, min_km: f64, max_km: f64) -> f64 {
    let land = coast.land();
    let land_signed_km = if land.country_index_at(point.position).is_some() {
        -land.outline().chord_to_nearest_km(point.vector, -min_km)
    } else {
        land.outline().chord_to_nearest_km(point.vector, max_km.max(0.0))
    };
    if land_signed_km >= IN_PORT_KM.min(max_km) {
        return land_signed_km;
    }
    // A shoreline that is farther away than this cannot change the result.
    let search_radius_km = IN_PORT_KM - land_signed_km;
    match coast.nearest_shore_by_chord(point.vector, search_radius_km, &|label| label.source != DistanceSource::Reef) {
        Some((_, shoreline)) => {
            let depth_in_port_km = IN_PORT_KM - (shoreline - point.vector).length();
            land_signed_km.max(depth_in_port_km)
        }
        None => land_signed_km,
    }
}
