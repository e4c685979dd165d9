//! Turns a verdict into settings: how much power, how low an elevation, how wide a carrier.

use super::finding::Outcome;
use super::horizon::{HorizonGain, HorizonLevels};
use super::pointing::{HorizonLimit, lowest_elevation_deg};
use super::radiation::Radiation;
use super::situation::Situation;
use super::small_antenna::at_least;
use super::station::Station;
use crate::antenna::{SideLobeEnvelope, ZENITH_DEG};
use crate::base::units::{Dbi, Dbw, Density, decibels};
use crate::law::resolution_902::HORIZON_PER_KHZ;
use crate::law::{FindingId, LimitKind, LowElevation, SmallAntennaRule};
use crate::scenario::Pattern;
use serde::Serialize;

/// Input density is customarily quoted per 4 kHz.
const INPUT_PER_KHZ: f64 = 4.0;

/// How much room a computed emission has. A figure is absent where the input cannot prove it.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OperatingLimits {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub on_axis_eirp_dbw: Option<f64>,
    /// At the same point as `power_dbw`: before the line loss.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_input_density: Option<Density>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_on_axis_eirp_dbw: Option<f64>,
    /// How far the main carrier's levels may rise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub headroom_db: Option<f64>,
    /// The id of the finding that fails first as the power rises.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub binding_limit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_elevation_deg: Option<f64>,
    /// For an off-axis breach, declared or computed: the bandwidth in which the same power meets the masks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spread_bandwidth_khz: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference_dish: Option<ReferenceDish>,
}

/// The horizon levels of a full-size antenna with the same on-axis e.i.r.p. The comparison is indicative for note 1,
/// and no study under Rec. ITU-R SF.1650.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ReferenceDish {
    pub diameter_m: f64,
    pub pattern: &'static str,
    pub horizon_eirp_dbw: f64,
    pub horizon_density: Density,
    /// How much higher the small antenna's levels are. Both antennas have the same on-axis e.i.r.p., so this is the
    /// same at every power.
    pub excess_db: f64,
}

impl OperatingLimits {
    pub(super) fn of(situation: &Situation) -> Self {
        let station = situation.station;
        let transmitter = &station.transmitter;
        let margins = station.masks.iter().flat_map(|mask| &mask.margin);
        let spread_bandwidth_khz =
            margins.filter_map(|margin| margin.spread_bandwidth_khz(transmitter)).reduce(f64::max);
        let mut room = Self { spread_bandwidth_khz, ..Self::default() };
        let (Some(computed), Ok(radiation)) = (transmitter.computed(), transmitter.radiation()) else { return room };
        if !radiation.is_trusted() || !station.scenario.problems.is_empty() {
            return room;
        }
        let carrier_khz = transmitter.carrier_khz();
        let total = radiation.feed.ok().and_then(|feed| feed.total(carrier_khz));
        room.on_axis_eirp_dbw = transmitter.on_axis_eirp_dbw();
        room.min_elevation_deg = min_elevation_deg(situation);
        room.reference_dish = room.on_axis_eirp_dbw.and_then(|dbw| reference_dish(situation, Dbw(dbw)));

        if let Some((id, most)) = highest_feed(station, &situation.horizon, &situation.local_horizon_limits()) {
            room.binding_limit = Some(id.0);
            room.headroom_db = total.map(|total| most.0 - total.0);
            room.max_on_axis_eirp_dbw = radiation.peak.map(|peak| most.0 + peak);
            if radiation.is_gain {
                room.max_power_dbw = Some(most.0 + computed.line_loss_db);
                let per_4_khz = Density::whole(most).per(INPUT_PER_KHZ, carrier_khz);
                room.max_input_density = per_4_khz.map(|dbw| Density { dbw, per_khz: INPUT_PER_KHZ });
            }
        }
        room
    }
}

/// The highest of the station's minimum elevations, among those that a test picks.
fn elevation_floor_deg(station: &Station, is_wanted: impl Fn(LowElevation) -> bool) -> f64 {
    let mut floor_deg: f64 = 0.0;
    for in_force in station.known_limits() {
        if let LimitKind::MinElevation { deg, below } = in_force.limit.kind
            && is_wanted(below)
        {
            floor_deg = floor_deg.max(deg);
        }
    }
    floor_deg
}

/// The lowest elevation at which every limit that it decides passes. `None` if there is none.
pub(super) fn min_elevation_deg(situation: &Situation) -> Option<f64> {
    let station = situation.station;
    let transmitter = &station.transmitter;
    if transmitter.computed().is_none() || transmitter.band().is_none() || !station.scenario.problems.is_empty() {
        return None;
    }
    let limits: Vec<_> = station.horizon_limits().chain(situation.local_horizon_limits()).collect();
    let passes = |elevation_deg: f64| {
        let horizon = HorizonLevels::new(transmitter, Ok(elevation_deg));
        limits.iter().all(|limit| horizon.outcome(limit.level) == Outcome::Pass)
    };
    let floor_deg = elevation_floor_deg(station, |_| true);
    if passes(floor_deg) {
        Some(floor_deg)
    } else if passes(ZENITH_DEG) {
        Some(lowest_elevation_deg(floor_deg, passes))
    } else {
        None
    }
}

/// As `OperatingLimits` has them at an elevation, under the limits of one place: `max_power_dbw`, and `headroom_db`. `None` at an
/// elevation that fails at any power.
pub fn highest_power(station: &Station, horizon: &HorizonLevels, local: &[HorizonLimit]) -> Option<(f64, Option<f64>)> {
    let transmitter = &station.transmitter;
    let radiation = transmitter.radiation().ok()?;
    let is_too_low =
        horizon.elevation_deg.ok()? < elevation_floor_deg(station, |below| below == LowElevation::Forbidden);
    if is_too_low || !radiation.is_gain || !radiation.is_trusted() || !station.scenario.problems.is_empty() {
        return None;
    }
    let (_, most) = highest_feed(station, horizon, local)?;
    let total = radiation.feed.ok().and_then(|feed| feed.total(transmitter.carrier_khz()));
    Some((most.0 + transmitter.computed()?.line_loss_db, total.map(|total| most.0 - total.0)))
}

/// The least margin to any limit on the levels, at an elevation and under the limits of one place. `None` unless every
/// one of them can be assessed.
pub fn least_margin_db(station: &Station, horizon: &HorizonLevels, local: &[HorizonLimit]) -> Option<f64> {
    let transmitter = &station.transmitter;
    if transmitter.band().is_none() || !station.scenario.problems.is_empty() {
        return None;
    }
    let mut least_db = f64::INFINITY;
    for limit in station.horizon_limits().chain(local.iter().copied()) {
        if horizon.outcome(limit.level) == Outcome::NotAssessed {
            return None;
        }
        least_db = least_db.min(horizon.margin_db(limit.level)?);
    }
    for mask in &station.masks {
        let margin = mask.margin.as_ref().ok()?;
        if margin.outcome(transmitter).ok()? == Outcome::NotAssessed {
            return None;
        }
        least_db = least_db.min(margin.db(transmitter).ok()??);
    }
    for in_force in station.known_limits() {
        if let LimitKind::MaxOnAxisEirp(limit) = in_force.limit.kind {
            least_db = least_db.min(limit.0 - transmitter.on_axis_eirp_dbw()?);
        }
    }
    Some(least_db)
}

/// The most total power for the main carrier, beside any others, and the limit that it meets. It needs no present power.
fn highest_feed(station: &Station, horizon: &HorizonLevels, local: &[HorizonLimit]) -> Option<(FindingId, Dbw)> {
    let transmitter = &station.transmitter;
    transmitter.band()?;
    transmitter.tracking_error_deg()?;
    let carrier_khz = transmitter.carrier_khz()?;
    let radiation = transmitter.radiation().ok()?;
    let most = |limit: Density, gain: f64| match &radiation.together {
        Some(together) => together.as_ref().ok()?.most_main(limit.dbw - gain, limit.per_khz),
        None => Some(Dbw(limit.dbw - gain + decibels(carrier_khz / limit.per_khz.min(carrier_khz)))),
    };

    let mut ceilings = Vec::new();
    let [_, horizon_gain] = horizon.gain.as_ref().filter(|gain| gain.gap.is_none())?.peak?;
    for limit in station.horizon_limits().chain(local.iter().copied()) {
        ceilings.push((limit.finding, most(limit.level, horizon_gain)?));
    }
    for mask in &station.masks {
        let margin = mask.margin.as_ref().ok().filter(|margin| margin.gap.is_none())?;
        let worst = margin.worst?;
        ceilings.push((mask.finding, most(Density { dbw: worst.limit, per_khz: margin.mask.per_khz }, worst.level)?));
    }
    for in_force in station.known_limits() {
        if let LimitKind::MaxOnAxisEirp(limit) = in_force.limit.kind {
            ceilings.push((in_force.limit.finding, most(Density::whole(limit), radiation.peak?)?));
        }
    }
    ceilings.into_iter().min_by(|a, b| a.1.0.total_cmp(&b.1.0))
}

/// `None` unless the antenna is one that note 1 lets an administration authorize, or a smaller one.
fn reference_dish(situation: &Situation, on_axis: Dbw) -> Option<ReferenceDish> {
    let station = situation.station;
    let transmitter = &station.transmitter;
    let diameter_m = station.known_limits().find_map(|in_force| match in_force.limit.kind {
        LimitKind::MinDiameter { metres, small_antennas: Some(SmallAntennaRule::Authorization { .. }) } => Some(metres),
        _ => None,
    })?;
    if at_least(station.scenario.antenna.diameter_m?, diameter_m) {
        return None;
    }
    let envelope = match transmitter.computed()?.pattern.as_ref()? {
        Pattern::Reference { envelope, .. } => *envelope,
        Pattern::Measured { .. } => SideLobeEnvelope::S580,
    };
    let dish = Radiation::reference(station.scenario, transmitter.spectrum?, envelope, diameter_m, None);
    let elevation_deg = situation.horizon.elevation_deg.ok()?;
    let [_, gain] = HorizonGain::new(&dish, elevation_deg, transmitter.tracking_error_deg()?).peak?;
    let level = Density::whole(on_axis - Dbi(dish.peak?)) + Dbi(gain);
    let per_khz = HORIZON_PER_KHZ;
    Some(ReferenceDish {
        diameter_m,
        pattern: envelope.name(),
        excess_db: situation.horizon.level(f64::INFINITY).ok()? - level.dbw,
        horizon_eirp_dbw: level.dbw,
        horizon_density: Density { dbw: level.per(per_khz, transmitter.carrier_khz())?, per_khz },
    })
}
