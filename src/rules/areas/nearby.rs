//! Which coasts are near a place, and how far away each is.

use super::strip::{CoastalStrip, RangeStatus, SelectedCoasts};
use crate::base::display;
use crate::base::earth::{self, SurfacePoint, Vector};
use crate::base::locale::translate;
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode, DistanceSource, EXACT_FROM_KM, NearestShorePoint, ShoreLabel};
use crate::law::TERRITORIAL_SEA_KM;
use crate::rules::concern::{CoastalParty, Concern, SubBands};
use crate::rules::missing::{self, MissingInput};
use crate::rules::place::Place;
use crate::scenario::OfficialDistance;
use serde::Serialize;
use std::borrow::Cow;
use std::sync::Arc;

/// Every coast this near is listed. It is more than any minimum distance with its band of doubt.
pub const LISTED_WITHIN_KM: f64 = 400.0;

/// The land layer is coarse, so this near the shoreline a ship is in port, not inland.
pub const IN_PORT_KM: f64 = 5.0;

/// The nearest point of one territory.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CoastDistance {
    pub state: CountryCode,
    pub territory: CountryCode,
    pub name: &'static str,
    pub distance_km: f64,
    pub region: u8,
    pub concerned: bool,
    /// Why it is concerned, or not.
    pub reason: &'static str,
    pub basis: DistanceSource,
    pub standing: RangeStatus,
    /// The name of the land, if more than one State claims it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub disputed: Option<Arc<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest: Option<LatLon>,
    #[serde(skip)]
    pub(crate) concerned_in: SubBands,
}

impl CoastDistance {
    /// Its concern and its standing are those under the minimum distance, if that is known.
    fn new(party: CoastalParty, distance_km: f64, basis: DistanceSource, minimum: Option<&CoastalStrip>) -> Self {
        let table = minimum.and_then(CoastalStrip::concern_table);
        let concern = table.map_or(Concern::NO_CARRIER, |table| table.concern(party));
        let standing = minimum.map_or(RangeStatus::TooCloseToCall, |strip| strip.standing(basis, distance_km));
        Self {
            state: party.state,
            territory: party.territory,
            name: party.territory.name(),
            distance_km,
            region: party.region,
            concerned: concern.is_concerned,
            reason: translate(concern.reason),
            basis,
            standing,
            disputed: None,
            nearest: None,
            concerned_in: table.map(|table| table.sub_bands_of(party)).unwrap_or_default(),
        }
    }

    /// One for each State that answers for the shore.
    fn all_of<'a>(
        sighting: NearestShorePoint<'a>,
        minimum: Option<&'a CoastalStrip>,
    ) -> impl Iterator<Item = Self> + 'a {
        let NearestShorePoint { label, point, distance_km } = sighting;
        CoastalParty::all_of(label).map(move |party| Self {
            disputed: label.dispute.clone(),
            nearest: Some(point),
            ..Self::new(party, distance_km, label.basis, minimum)
        })
    }

    fn party(&self) -> CoastalParty {
        CoastalParty { state: self.state, territory: self.territory, region: self.region }
    }

    /// The State, with the land in question where that is not the State's own coast.
    pub(crate) fn place_name(&self) -> String {
        let land = match &self.disputed {
            Some(name) => t!("coast-disputed", name = **name),
            None if self.territory != self.state => self.name.to_owned(),
            None => String::new(),
        };
        display::with_parenthesis(self.state.name(), &land)
    }

    pub(crate) fn written_distance(&self) -> String {
        let distance = display::distance_down(self.distance_km);
        match self.basis {
            DistanceSource::Shoreline if self.distance_km < EXACT_FROM_KM => {
                t!("coast-under", distance = display::distance_up(EXACT_FROM_KM, 1))
            }
            DistanceSource::Shoreline => distance,
            DistanceSource::Reef => t!("coast-to-reef", distance),
            DistanceSource::Official => t!("coast-official", distance),
        }
    }

    pub(crate) fn may_be_in_range(&self) -> bool {
        self.standing <= RangeStatus::TooCloseToCall
    }

    pub(crate) fn counts(&self) -> bool {
        self.standing != RangeStatus::Replaced
    }
}

/// The coasts around one place.
#[derive(Clone, Debug)]
pub struct NearbyCoasts<'a> {
    coast: &'a Coast,
    pub position: Option<LatLon>,
    /// Nearest first; those that an official distance replaces come last.
    pub coasts: Vec<CoastDistance>,
    pub inland: Option<InlandCountry>,
    /// The minimum distance, or what is missing to judge any distance from a coast.
    pub limit_km: Result<f64, MissingInput>,
}

/// The country on whose land or inland water a place is.
#[derive(Clone, Debug)]
pub struct InlandCountry {
    pub name: String,
    /// Its State, and every party to a dispute there.
    pub states: Vec<CountryCode>,
}

impl<'a> NearbyCoasts<'a> {
    pub fn new(place: &Place, minimum: Option<&CoastalStrip>, coast: &'a Coast) -> Self {
        let mut coasts = place.position.map(|ship| charted(ship, minimum, coast)).unwrap_or_default();
        let inland = place.position.and_then(|ship| inland(ship, &coasts, coast));
        for official in place.official_distances {
            for ours in coasts.iter_mut().filter(|row| row.state == official.state && row.nearest.is_some()) {
                ours.standing = RangeStatus::Replaced;
            }
            let party = typed_party(official, place.position, coast);
            coasts.push(CoastDistance::new(party, official.distance_km, DistanceSource::Official, minimum));
        }
        coasts.sort_by(|a, b| b.counts().cmp(&a.counts()).then(a.distance_km.total_cmp(&b.distance_km)));

        let limit_km = if !place.is_known {
            Err(missing::POSITION)
        } else if coast.is_awaited() {
            Err(missing::COAST)
        } else {
            minimum.map(|strip| strip.limit_km).ok_or(missing::FREQUENCY)
        };
        Self { coast, position: place.position, coasts, inland, limit_km }
    }

    /// One State's coasts, nearest first. They include its nearest shoreline, reef and official line, however far.
    pub fn of_state(&self, state: CountryCode) -> Vec<CoastDistance> {
        let mut rows: Vec<_> = self.coasts.iter().filter(|row| row.state == state).cloned().collect();
        let Some(ship) = self.position else { return rows };
        let has_typed_distance = rows.iter().any(|row| row.nearest.is_none());
        for basis in [DistanceSource::Shoreline, DistanceSource::Reef, DistanceSource::Official] {
            if rows.iter().any(|row| row.basis == basis && row.nearest.is_some()) {
                continue;
            }
            let far = self.coast.nearest(ship, |label| label.basis == basis && label.states.contains(&state));
            let far_rows = far.into_iter().flat_map(|sighting| CoastDistance::all_of(sighting, None));
            let standing = if has_typed_distance { RangeStatus::Replaced } else { RangeStatus::Beyond };
            rows.extend(far_rows.filter(|row| row.state == state).map(|row| CoastDistance { standing, ..row }));
        }
        rows.sort_by(|a, b| a.distance_km.total_cmp(&b.distance_km));
        rows
    }

    /// The coasts that a strip is measured from, each with its standing to that strip.
    pub fn measured_against(&self, strip: &CoastalStrip) -> Vec<CoastDistance> {
        let mut rows = match strip.coasts {
            SelectedCoasts::OfState(state) => self.of_state(state),
            SelectedCoasts::Concerned(_) => {
                self.coasts.iter().filter(|row| strip.covers(row.party())).cloned().collect()
            }
        };
        for row in rows.iter_mut().filter(|row| row.counts()) {
            row.standing = strip.standing(row.basis, row.distance_km);
        }
        rows
    }

    pub fn is_inland_of(&self, state: CountryCode) -> bool {
        self.inland.as_ref().is_some_and(|inland| inland.states.contains(&state))
    }

    /// The States in whose territorial sea the place may be.
    pub fn inshore(&self) -> Vec<CountryCode> {
        let is_near = |row: &&CoastDistance| row.counts() && row.distance_km <= TERRITORIAL_SEA_KM;
        let mut states: Vec<_> = self.coasts.iter().filter(is_near).map(|row| row.state).collect();
        states.retain(|state| *state != CountryCode::ANTARCTICA);
        states.sort();
        states.dedup();
        states
    }

    /// How far the ship can go, up to a bound, before it could come inland or cease to be so. To be inland takes both:
    /// to be out of port, and to be on the land layer.
    pub(super) fn km_to_inland_edge(&self, ship: &SurfacePoint, bound_km: f64) -> f64 {
        let land = self.coast.land();
        let shoreline = self.coasts.iter().find(|row| row.basis != DistanceSource::Reef);
        let shore_km = shoreline.map_or(f64::INFINITY, |row| row.distance_km);
        let to_port_edge_km = (shore_km - IN_PORT_KM).abs();
        let to_land_edge_km = land.edges().chord_km(ship.vector, bound_km);
        let km = if self.inland.is_some() {
            to_port_edge_km.min(to_land_edge_km)
        } else if shore_km > IN_PORT_KM {
            to_land_edge_km
        } else if land.territory_at(ship.position).is_some() {
            to_port_edge_km
        } else {
            to_port_edge_km.max(to_land_edge_km)
        };
        km.min(bound_km)
    }
}

/// How far the ship can go before the standing of any coast to a strip could change. The coasts are those that
/// `measured_against` gives.
pub fn km_to_strip_edge(strip: &CoastalStrip, coasts: &[CoastDistance]) -> f64 {
    let mut km = match strip.coasts {
        // A coast that is not yet listed could come into range.
        SelectedCoasts::Concerned(_) => LISTED_WITHIN_KM - strip.reach_km(DistanceSource::Shoreline),
        SelectedCoasts::OfState(_) => f64::INFINITY,
    };
    for row in coasts {
        for edge_km in [strip.limit_km, strip.reach_km(row.basis)] {
            km = km.min((row.distance_km - edge_km).abs());
        }
    }
    km
}

/// Adds a point to the coast for each typed distance that is shorter than ours. The chart does not say in which
/// direction its low-water mark lies, so the point is put on the way to our own nearest one.
pub(super) fn with_typed_distances<'a>(coast: &'a Coast, typed: &[(LatLon, OfficialDistance)]) -> Cow<'a, Coast> {
    let mut points = Vec::new();
    for (ship, official) in typed {
        let Some(ours) = coast.nearest(*ship, |label| label.states.contains(&official.state)) else { continue };
        if official.distance_km < ours.distance_km {
            let CoastalParty { state, territory, region } = typed_party(official, Some(*ship), coast);
            let label =
                ShoreLabel { territory, states: vec![state], dispute: None, region, basis: DistanceSource::Official };
            points.push((label, Vector::from(earth::toward(*ship, ours.point, official.distance_km))));
        }
    }
    coast.with_points(points)
}

/// Every coast that is near enough to list, nearest first; or else the nearest shoreline, however far.
fn charted(ship: LatLon, minimum: Option<&CoastalStrip>, coast: &Coast) -> Vec<CoastDistance> {
    let mut sightings = coast.within(ship, LISTED_WITHIN_KM);
    if sightings.iter().all(|sighting| sighting.label.basis != DistanceSource::Shoreline) {
        sightings.extend(coast.nearest(ship, |label| label.basis == DistanceSource::Shoreline));
    }
    let mut rows: Vec<_> =
        sightings.into_iter().flat_map(|sighting| CoastDistance::all_of(sighting, minimum)).collect();
    rows.sort_by(|a, b| a.distance_km.total_cmp(&b.distance_km));
    // The parts of one disputed land may carry different labels in the source.
    let mut seen = Vec::new();
    rows.retain(|row| {
        let key = (row.state, row.territory, row.region, row.basis, row.disputed.clone());
        let is_new = !seen.contains(&key);
        seen.push(key);
        is_new
    });
    rows
}

/// The shoreline treats lakes and rivers as land, so far from it is not always far out at sea.
fn inland(ship: LatLon, coasts: &[CoastDistance], coast: &Coast) -> Option<InlandCountry> {
    let nearest = coasts.iter().find(|row| row.basis != DistanceSource::Reef);
    if nearest.is_some_and(|row| row.distance_km <= IN_PORT_KM) {
        return None;
    }
    let territory = coast.land().territory_at(ship)?;
    let dispute = nearest.and_then(|row| row.disputed.as_ref());
    let parties = coasts.iter().filter(|row| dispute.is_some() && row.disputed.as_ref() == dispute);
    let mut states: Vec<_> = parties.map(|row| row.state).chain([territory.state()]).collect();
    states.sort();
    states.dedup();
    Some(InlandCountry {
        name: dispute.map_or_else(|| territory.name().to_owned(), |name| t!("coast-near-disputed", name = **name)),
        states,
    })
}

fn typed_party(official: &OfficialDistance, ship: Option<LatLon>, coast: &Coast) -> CoastalParty {
    CoastalParty { state: official.state, territory: official.state, region: region(official, ship, coast) }
}

/// The typed Region, if the State has a coast there. A slip must not free the coast beside the ship as Region 2.
/// Otherwise that of its nearest coast; or, with no position either, one that is concerned if any is.
fn region(official: &OfficialDistance, ship: Option<LatLon>, coast: &Coast) -> u8 {
    let is_own = |label: &ShoreLabel| label.states.contains(&official.state);
    let regions = || coast.shores().filter(|shore| is_own(&shore.label)).map(|shore| shore.label.region);
    let nearest = ship.and_then(|ship| coast.nearest(ship, is_own)).map(|sighting| sighting.label.region);
    let is_credible = |typed: &u8| {
        regions().any(|region| region == *typed) && (*typed != 2 || nearest.is_none_or(|region| region == 2))
    };
    (official.region.filter(is_credible).or(nearest))
        .or_else(|| regions().min_by_key(|region| (*region == 2, *region)))
        .unwrap_or(1)
}
