//! Finds the coasts near a place, and the distance to each.

use super::strip::{CoastalStrip, RangeStatus, SelectedCoasts};
use crate::base::display;
use crate::base::earth::{self, SurfacePoint, Vector};
use crate::base::locale::translate;
use crate::base::units::LatLon;
use crate::coast::{
    Coast, CountryCode, DistanceSource, ItuRegion, MIN_RELIABLE_DISTANCE_KM, NearestShorePoint, ShoreLabel,
};
use crate::law::TERRITORIAL_SEA_KM;
use crate::rules::concern::{CoastalParty, Concern, SubBands};
use crate::rules::missing::{self, MissingInput};
use crate::rules::place::Place;
use crate::scenario::OfficialDistance;
use serde::Serialize;
use std::borrow::Cow;
use std::sync::Arc;

/// Every coast within this distance is listed. It exceeds any minimum distance plus the possible error of our
/// shoreline.
pub const LISTED_WITHIN_KM: f64 = 400.0;

/// The land layer is coarse, so a ship within this distance of the shoreline is in port, not inland.
pub const IN_PORT_KM: f64 = 5.0;

/// The distance from the ship to the nearest point of one territory, and whether its State is concerned.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CoastDistance {
    /// The State that answers for the coast. Disputed land is listed once for each State that claims it.
    pub state: CountryCode,
    /// The territory that the coast belongs to. For a State's home coast, it equals `state`.
    pub territory: CountryCode,
    /// The name of the territory, in the current language.
    pub name: &'static str,
    /// The distance from the ship, in km.
    pub distance_km: f64,
    /// The ITU Region of the coast: 1, 2 or 3.
    pub region: u8,
    /// Whether the State's agreement is needed for the frequencies in use, when this coast is in range.
    pub concerned: bool,
    /// Why the State is or is not concerned, in the current language.
    pub reason: &'static str,
    /// The source of the distance: our shoreline, a reef, or an official line or distance.
    pub basis: DistanceSource,
    /// Whether the coast is within the minimum distance.
    pub standing: RangeStatus,
    /// The name of the land, if more than one State claims it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub disputed: Option<Arc<str>>,
    /// The nearest point of the coast. `None` for an official distance that the scenario gives as a number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest: Option<LatLon>,
    /// The Region whose number is `region`.
    #[serde(skip)]
    itu_region: ItuRegion,
    /// Every sub-band in which the State is concerned, whether or not the station uses it.
    #[serde(skip)]
    pub(crate) concerned_sub_bands: SubBands,
}

impl CoastDistance {
    /// Assesses a coast against the strip of the minimum distance. If that strip is unknown, the coast is assumed to
    /// be concerned and possibly in range.
    fn new(party: CoastalParty, distance_km: f64, basis: DistanceSource, minimum_strip: Option<&CoastalStrip>) -> Self {
        let table = minimum_strip.and_then(CoastalStrip::concern_table);
        let concern = table.map_or(Concern::NO_CARRIER, |table| table.concern(party));
        let range_status =
            minimum_strip.map_or(RangeStatus::TooCloseToCall, |strip| strip.range_status(basis, distance_km));
        Self {
            state: party.state,
            territory: party.territory,
            name: party.territory.name(),
            distance_km,
            region: party.region.number(),
            itu_region: party.region,
            concerned: concern.is_concerned,
            reason: translate(concern.reason),
            basis,
            standing: range_status,
            disputed: None,
            nearest: None,
            concerned_sub_bands: table.map(|table| table.concerned_sub_bands(party)).unwrap_or_default(),
        }
    }

    /// Returns one distance for each State that answers for the shore.
    fn from_shore_point<'a>(
        shore_point: NearestShorePoint<'a>,
        minimum_strip: Option<&'a CoastalStrip>,
    ) -> impl Iterator<Item = Self> + 'a {
        let NearestShorePoint { label, point, distance_km } = shore_point;
        CoastalParty::for_shore(label).map(move |party| Self {
            disputed: label.dispute.clone(),
            nearest: Some(point),
            ..Self::new(party, distance_km, label.source, minimum_strip)
        })
    }

    fn party(&self) -> CoastalParty {
        CoastalParty { state: self.state, territory: self.territory, region: self.itu_region }
    }

    /// The name of the State. The name of the land follows in parentheses if it is disputed or a separate territory.
    pub(crate) fn place_name(&self) -> String {
        let land = match &self.disputed {
            Some(name) => t!("coast-disputed", name = **name),
            None if self.territory != self.state => self.name.to_owned(),
            None => String::new(),
        };
        display::with_parenthesis(self.state.name(), &land)
    }

    /// The distance as text for the user, with its source unless that is our shoreline.
    pub(crate) fn distance_text(&self) -> String {
        let distance = display::distance_rounded_down(self.distance_km);
        match self.basis {
            DistanceSource::Shoreline if self.distance_km < MIN_RELIABLE_DISTANCE_KM => {
                t!("coast-under", distance = display::distance_rounded_up(MIN_RELIABLE_DISTANCE_KM, 1))
            }
            DistanceSource::Shoreline => distance,
            DistanceSource::Reef => t!("coast-to-reef", distance),
            DistanceSource::Official => t!("coast-official", distance),
        }
    }

    /// Whether the coast is within the distance, or too close to call.
    pub(crate) fn may_be_in_range(&self) -> bool {
        self.standing <= RangeStatus::TooCloseToCall
    }

    /// Whether this distance is used. It is not if a typed official distance replaces it.
    pub(crate) fn is_effective(&self) -> bool {
        self.standing != RangeStatus::Replaced
    }

    /// Whether the user typed this distance. Otherwise it was measured to a point of the coast.
    pub(super) fn is_typed(&self) -> bool {
        self.nearest.is_none()
    }
}

/// The coasts around one place.
#[derive(Clone, Debug)]
pub struct NearbyCoasts<'a> {
    coast: &'a Coast,
    pub position: Option<LatLon>,
    /// The distances to the coasts, nearest first. Those that an official distance replaces come last.
    pub coasts: Vec<CoastDistance>,
    /// The country that the place is in. `None` at sea and in port.
    pub inland: Option<InlandCountry>,
    /// The minimum distance, or the input without which no distance from a coast can be assessed.
    pub minimum_distance_km: Result<f64, MissingInput>,
}

/// The country on whose land or inland water a place is.
#[derive(Clone, Debug)]
pub struct InlandCountry {
    pub name: String,
    /// The country's State, and every other State that claims the land there.
    pub states: Vec<CountryCode>,
}

impl<'a> NearbyCoasts<'a> {
    pub fn new(place: &Place, minimum_strip: Option<&CoastalStrip>, coast: &'a Coast) -> Self {
        let mut coasts = Vec::new();
        let mut inland = None;
        if let Some(ship) = place.position {
            coasts = measure_coasts(ship, minimum_strip, coast);
            inland = find_inland_country(ship, &coasts, coast);
        }
        for official in place.official_distances {
            for distance in &mut coasts {
                if distance.state == official.state && !distance.is_typed() {
                    distance.standing = RangeStatus::Replaced;
                }
            }
            let party = typed_distance_party(official, place.position, coast);
            coasts.push(CoastDistance::new(party, official.distance_km, DistanceSource::Official, minimum_strip));
        }
        coasts.sort_by(|a, b| {
            let effective_first = b.is_effective().cmp(&a.is_effective());
            effective_first.then(a.distance_km.total_cmp(&b.distance_km))
        });

        let minimum_distance_km = if !place.is_known {
            Err(missing::POSITION)
        } else if coast.is_placeholder() {
            Err(missing::COAST)
        } else {
            minimum_strip.map(|strip| strip.limit_km).ok_or(missing::FREQUENCY)
        };
        Self { coast, position: place.position, coasts, inland, minimum_distance_km }
    }

    /// The distances to one State's coasts, nearest first. They include its nearest shoreline, reef and official line,
    /// however far away those are.
    pub fn distances_to_state(&self, state: CountryCode) -> Vec<CoastDistance> {
        let mut distances: Vec<_> = self.coasts.iter().filter(|distance| distance.state == state).cloned().collect();
        let Some(ship) = self.position else { return distances };
        let has_typed_distance = distances.iter().any(CoastDistance::is_typed);
        let far_status = if has_typed_distance { RangeStatus::Replaced } else { RangeStatus::Beyond };
        for source in [DistanceSource::Shoreline, DistanceSource::Reef, DistanceSource::Official] {
            let is_listed = distances.iter().any(|distance| distance.basis == source && !distance.is_typed());
            if is_listed {
                continue;
            }
            let nearest =
                self.coast.nearest_shore_point(ship, |label| label.source == source && label.states.contains(&state));
            let Some(shore_point) = nearest else { continue };
            for distance in CoastDistance::from_shore_point(shore_point, None) {
                if distance.state == state {
                    distances.push(CoastDistance { standing: far_status, ..distance });
                }
            }
        }
        distances.sort_by(|a, b| a.distance_km.total_cmp(&b.distance_km));
        distances
    }

    /// The distances to the coasts that a strip is measured from, each with its status for that strip.
    pub fn distances_for_strip(&self, strip: &CoastalStrip) -> Vec<CoastDistance> {
        let mut distances = match strip.coasts {
            SelectedCoasts::OfState(state) => self.distances_to_state(state),
            SelectedCoasts::Concerned(_) => {
                self.coasts.iter().filter(|distance| strip.covers(distance.party())).cloned().collect()
            }
        };
        for distance in &mut distances {
            if distance.is_effective() {
                distance.standing = strip.range_status(distance.basis, distance.distance_km);
            }
        }
        distances
    }

    /// Whether the place is on land or inland water that a State holds or claims.
    pub fn is_inland_of(&self, state: CountryCode) -> bool {
        self.inland.as_ref().is_some_and(|inland| inland.states.contains(&state))
    }

    /// The States in whose territorial sea the place may be.
    pub fn territorial_sea_states(&self) -> Vec<CountryCode> {
        let mut states = Vec::new();
        for coast in &self.coasts {
            if coast.is_effective() && coast.distance_km <= TERRITORIAL_SEA_KM && coast.state != CountryCode::ANTARCTICA
            {
                states.push(coast.state);
            }
        }
        states.sort();
        states.dedup();
        states
    }

    /// How far the ship can go, up to a bound, before it could become inland or stop being inland. A ship is inland if
    /// it is both on the land layer and too far from the shoreline to be in port.
    pub(super) fn km_to_inland_edge(&self, ship: &SurfacePoint, bound_km: f64) -> f64 {
        let land = self.coast.land();
        let shoreline = self.coasts.iter().find(|coast| coast.basis != DistanceSource::Reef);
        let shore_km = shoreline.map_or(f64::INFINITY, |coast| coast.distance_km);
        let to_port_edge_km = (shore_km - IN_PORT_KM).abs();
        let to_land_edge_km = land.edges().chord_to_nearest_km(ship.vector, bound_km);
        let to_change_km = if self.inland.is_some() {
            // To cross either edge ends being inland.
            to_port_edge_km.min(to_land_edge_km)
        } else if shore_km > IN_PORT_KM {
            // The ship is at sea, and would have to reach the land layer.
            to_land_edge_km
        } else if land.territory_at(ship.position).is_some() {
            // The ship is in port on the land layer, and would have to move away from the shoreline.
            to_port_edge_km
        } else {
            // The ship is near the shoreline and off the land layer, so it would have to cross both edges.
            to_port_edge_km.max(to_land_edge_km)
        };
        to_change_km.min(bound_km)
    }
}

/// How far the ship can go before the status of any coast for a strip could change. `coasts` must be the result of
/// `NearbyCoasts::distances_for_strip` for the same strip.
pub fn km_to_strip_edge(strip: &CoastalStrip, coasts: &[CoastDistance]) -> f64 {
    let mut nearest_edge_km = match strip.coasts {
        // A coast that is not yet listed could come into range.
        SelectedCoasts::Concerned(_) => LISTED_WITHIN_KM - strip.reach_km(DistanceSource::Shoreline),
        SelectedCoasts::OfState(_) => f64::INFINITY,
    };
    for coast in coasts {
        for edge_km in [strip.limit_km, strip.reach_km(coast.basis)] {
            nearest_edge_km = nearest_edge_km.min((coast.distance_km - edge_km).abs());
        }
    }
    nearest_edge_km
}

/// Adds a point to the coast for each typed distance that is shorter than the one we measure. A typed distance does not
/// say in which direction the low-water mark lies, so the point is put on the way to our own nearest point.
pub(super) fn with_typed_distances<'a>(
    coast: &'a Coast,
    typed_distances: &[(LatLon, OfficialDistance)],
) -> Cow<'a, Coast> {
    let mut points = Vec::new();
    for (ship, official) in typed_distances {
        let Some(measured) = coast.nearest_shore_point(*ship, |label| label.states.contains(&official.state)) else {
            continue;
        };
        if official.distance_km < measured.distance_km {
            let CoastalParty { state, territory, region } = typed_distance_party(official, Some(*ship), coast);
            let label =
                ShoreLabel { territory, states: vec![state], dispute: None, region, source: DistanceSource::Official };
            let point = earth::point_toward(*ship, measured.point, official.distance_km);
            points.push((label, Vector::from(point)));
        }
    }
    coast.with_points(points)
}

/// Measures the distance to every coast within `LISTED_WITHIN_KM`, nearest first. The nearest shoreline is always
/// included, however far away it is.
fn measure_coasts(ship: LatLon, minimum_strip: Option<&CoastalStrip>, coast: &Coast) -> Vec<CoastDistance> {
    let mut shore_points = coast.shores_within(ship, LISTED_WITHIN_KM);
    if shore_points.iter().all(|point| point.label.source != DistanceSource::Shoreline) {
        shore_points.extend(coast.nearest_shore_point(ship, |label| label.source == DistanceSource::Shoreline));
    }
    let mut distances: Vec<_> =
        shore_points.into_iter().flat_map(|point| CoastDistance::from_shore_point(point, minimum_strip)).collect();
    distances.sort_by(|a, b| a.distance_km.total_cmp(&b.distance_km));

    // The parts of one disputed land may carry different labels in the source data. Only the nearest part is kept.
    let mut seen_keys = Vec::new();
    distances.retain(|distance| {
        let key = (distance.state, distance.territory, distance.region, distance.basis, distance.disputed.clone());
        let is_new = !seen_keys.contains(&key);
        seen_keys.push(key);
        is_new
    });
    distances
}

/// Finds the country that the ship is in, unless it is at sea or in port. The shoreline treats lakes and rivers as
/// land, so a ship that is far from the shoreline is not always far out at sea.
fn find_inland_country(ship: LatLon, distances: &[CoastDistance], coast: &Coast) -> Option<InlandCountry> {
    let nearest_shore = distances.iter().find(|distance| distance.basis != DistanceSource::Reef);
    if nearest_shore.is_some_and(|shore| shore.distance_km <= IN_PORT_KM) {
        return None;
    }
    let territory = coast.land().territory_at(ship)?;
    let mut states = vec![territory.state()];
    let name = match nearest_shore.and_then(|shore| shore.disputed.as_ref()) {
        Some(disputed_name) => {
            let claims = distances.iter().filter(|distance| distance.disputed.as_ref() == Some(disputed_name));
            states.extend(claims.map(|distance| distance.state));
            t!("coast-near-disputed", name = **disputed_name)
        }
        None => territory.name().to_owned(),
    };
    states.sort();
    states.dedup();
    Some(InlandCountry { name, states })
}

/// The party that a typed distance refers to. It is treated as the State's home coast.
fn typed_distance_party(official: &OfficialDistance, ship: Option<LatLon>, coast: &Coast) -> CoastalParty {
    let region = typed_distance_region(official, ship, coast);
    CoastalParty { state: official.state, territory: official.state, region }
}

/// The ITU Region of the coast that a typed distance refers to.
fn typed_distance_region(official: &OfficialDistance, ship: Option<LatLon>, coast: &Coast) -> ItuRegion {
    let belongs_to_state = |label: &ShoreLabel| label.states.contains(&official.state);
    let state_regions =
        || coast.shores().filter(|shore| belongs_to_state(&shore.label)).map(|shore| shore.label.region);
    let nearest_region =
        ship.and_then(|ship| coast.nearest_shore_point(ship, belongs_to_state)).map(|point| point.label.region);

    // The typed Region is used if the State has a coast there. Region 2 is not concerned in some sub-bands, so a typing
    // mistake must not put the coast beside the ship into Region 2.
    if let Some(typed_region) = official.region {
        let has_coast_there = state_regions().any(|region| region == typed_region);
        let is_wrongly_region_2 =
            typed_region == ItuRegion::Two && nearest_region.is_some_and(|region| region != ItuRegion::Two);
        if has_coast_there && !is_wrongly_region_2 {
            return typed_region;
        }
    }
    if let Some(region) = nearest_region {
        return region;
    }
    // Without a position, the safe choice is a Region that is concerned, so Region 2 comes last.
    state_regions().min_by_key(|region| (*region == ItuRegion::Two, *region)).unwrap_or(ItuRegion::One)
}
