//! Works out the settings that pass: the highest power, the lowest elevation and the smallest bandwidth.

use super::finding::Outcome;
use super::horizon::{HorizonGain, HorizonLevels};
use super::pointing::{HorizonLimit, lowest_elevation_deg};
use super::radiation::Radiation;
use super::situation::Situation;
use super::small_antenna::meets_diameter;
use super::station::Station;
use super::transmitter::Transmitter;
use crate::antenna::{SideLobeEnvelope, ZENITH_DEG};
use crate::base::units::{Dbi, Dbw, Density, Level, ReferenceBandwidth, ratio_to_db};
use crate::law::resolution_902::HORIZON_PER_KHZ;
use crate::law::{FindingId, LimitKind, LowElevation, SmallAntennaRule};
use crate::scenario::Pattern;
use serde::Serialize;

/// Input density is customarily quoted per 4 kHz.
const INPUT_PER_KHZ: f64 = 4.0;

/// The highest power, lowest elevation and smallest bandwidth with which a station passes.
///
/// A figure is `None` where the input cannot prove it. All but `spread_bandwidth_khz` need an emission that is computed
/// from a power and a pattern.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OperatingLimits {
    /// The present on-axis e.i.r.p. of all the carriers together, in dBW.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub on_axis_eirp_dbw: Option<f64>,
    /// The highest power of the main carrier, in dBW. Like a scenario's `power_dbw`, it is taken before the line loss.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    /// The highest density of the main carrier at the antenna flange, in dBW per 4 kHz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_input_density: Option<Density>,
    /// The highest on-axis e.i.r.p. of the main carrier, in dBW.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_on_axis_eirp_dbw: Option<f64>,
    /// How far the main carrier's levels may rise, in dB. Below zero, they must be lowered.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub headroom_db: Option<f64>,
    /// The id of the finding that fails first as the power rises.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub binding_limit: Option<&'static str>,
    /// The lowest elevation that passes at the present power, in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_elevation_deg: Option<f64>,
    /// If an off-axis mask is exceeded, the bandwidth in kHz over which the same power would meet the masks. It is
    /// given for declared emissions too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spread_bandwidth_khz: Option<f64>,
    /// For an antenna under the minimum diameter, a comparison with a full-size antenna.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference_dish: Option<ReferenceDish>,
}

/// The levels that a full-size antenna with the same on-axis e.i.r.p. would send toward the horizon.
///
/// The comparison is only an indication for note 1 of Annex 2. It is not a study under Rec. ITU-R SF.1650.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ReferenceDish {
    /// The diameter of the full-size antenna, in metres.
    pub diameter_m: f64,
    /// The name of the reference pattern that the full-size antenna is assumed to have.
    pub pattern: &'static str,
    /// The full-size antenna's e.i.r.p. toward the horizon, in dBW.
    pub horizon_eirp_dbw: f64,
    /// The full-size antenna's e.i.r.p. density toward the horizon, in dBW per MHz.
    pub horizon_density: Density,
    /// How much higher the small antenna's levels are, in dB. Both antennas have the same on-axis e.i.r.p., so this is
    /// the same at every power.
    pub excess_db: f64,
}

/// The highest total power of the main carrier at the antenna flange that one limit allows.
struct FeedLimit {
    finding: FindingId,
    power: Dbw,
}

impl OperatingLimits {
    pub(super) fn from_situation(situation: &Situation) -> Self {
        let station = situation.station;
        let transmitter = &station.transmitter;
        let mut limits = Self { spread_bandwidth_khz: spread_bandwidth_khz(station), ..Self::default() };
        let Some(computed) = transmitter.computed_emission() else { return limits };
        let Ok(radiation) = transmitter.radiation() else { return limits };
        if !radiation.is_trusted() || !station.scenario.problems.is_empty() {
            return limits;
        }
        limits.on_axis_eirp_dbw = transmitter.on_axis_eirp_dbw();
        limits.min_elevation_deg = min_elevation_deg(situation);
        limits.reference_dish = limits.on_axis_eirp_dbw.and_then(|dbw| reference_dish(situation, Dbw(dbw)));

        let Some(binding) = binding_feed_limit(station, &situation.horizon, &situation.local_horizon_limits()) else {
            return limits;
        };
        limits.binding_limit = Some(binding.finding.0);
        limits.headroom_db = headroom_db(transmitter, binding.power);
        limits.max_on_axis_eirp_dbw = radiation.peak_level.map(|peak_level| binding.power.0 + peak_level);
        if radiation.curves_are_gains {
            limits.max_power_dbw = Some(binding.power.0 + computed.line_loss_db);
            let max_input_dbw = Level::total(binding.power)
                .dbw_in_bandwidth(ReferenceBandwidth::Khz(INPUT_PER_KHZ), transmitter.carrier_bandwidth_khz());
            limits.max_input_density = max_input_dbw.map(|dbw| Density { dbw, per_khz: INPUT_PER_KHZ });
        }
        limits
    }
}

/// The widest bandwidth that any exceeded mask needs at the present power.
fn spread_bandwidth_khz(station: &Station) -> Option<f64> {
    let margins = station.masks.iter().filter_map(|mask| mask.margin.as_ref().ok());
    margins.filter_map(|margin| margin.spread_bandwidth_khz(&station.transmitter)).reduce(f64::max)
}

/// How far the main carrier's present power at the flange is under `max_feed_power`.
fn headroom_db(transmitter: &Transmitter, max_feed_power: Dbw) -> Option<f64> {
    let feed_level = transmitter.radiation().ok()?.feed_level.ok()?;
    let feed_power = feed_level.total_power(transmitter.carrier_bandwidth_khz())?;
    Some(max_feed_power.0 - feed_power.0)
}

/// The highest of the station's minimum elevations, among those for which `is_wanted` is true.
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

/// The lowest elevation at which all the limits that depend on the elevation pass. Returns `None` if no elevation can
/// be shown to pass.
pub(super) fn min_elevation_deg(situation: &Situation) -> Option<f64> {
    let station = situation.station;
    let transmitter = &station.transmitter;
    if transmitter.computed_emission().is_none()
        || transmitter.band().is_none()
        || !station.scenario.problems.is_empty()
    {
        return None;
    }
    let limits: Vec<_> = station.horizon_limits().chain(situation.local_horizon_limits()).collect();
    let passes_at = |elevation_deg: f64| {
        let horizon = HorizonLevels::new(transmitter, Ok(elevation_deg));
        limits.iter().all(|limit| horizon.outcome(limit.level) == Outcome::Pass)
    };
    let floor_deg = elevation_floor_deg(station, |_| true);
    if passes_at(floor_deg) {
        Some(floor_deg)
    } else if passes_at(ZENITH_DEG) {
        Some(lowest_elevation_deg(floor_deg, passes_at))
    } else {
        None
    }
}

/// The highest power that passes, and how far the present power is under it.
#[derive(Clone, Copy, Debug)]
pub struct PowerLimit {
    /// The highest power of the main carrier, before the line loss.
    pub max_power_dbw: f64,
    /// How far the main carrier's levels may rise. `None` if the present power is unknown.
    pub headroom_db: Option<f64>,
}

/// The limit on the power, for one elevation and the local limits of one place. Returns `None` if the input cannot
/// prove a highest power, or if the elevation fails at any power.
pub fn max_power_and_headroom(
    station: &Station,
    horizon: &HorizonLevels,
    local_limits: &[HorizonLimit],
) -> Option<PowerLimit> {
    let transmitter = &station.transmitter;
    let radiation = transmitter.radiation().ok()?;
    let floor_deg = elevation_floor_deg(station, |below| below == LowElevation::Forbidden);
    let is_too_low = horizon.elevation_deg.ok()? < floor_deg;
    if is_too_low || !radiation.curves_are_gains || !radiation.is_trusted() || !station.scenario.problems.is_empty() {
        return None;
    }
    let max_feed_power = binding_feed_limit(station, horizon, local_limits)?.power;
    let max_power_dbw = max_feed_power.0 + transmitter.computed_emission()?.line_loss_db;
    Some(PowerLimit { max_power_dbw, headroom_db: headroom_db(transmitter, max_feed_power) })
}

/// The smallest margin to any limit on the levels, for one elevation and the local limits of one place. Returns `None`
/// unless every such limit can be assessed.
pub fn smallest_margin_db(station: &Station, horizon: &HorizonLevels, local_limits: &[HorizonLimit]) -> Option<f64> {
    let transmitter = &station.transmitter;
    if transmitter.band().is_none() || !station.scenario.problems.is_empty() {
        return None;
    }
    let mut min_margin_db = f64::INFINITY;
    for limit in station.horizon_limits().chain(local_limits.iter().copied()) {
        if horizon.outcome(limit.level) == Outcome::NotAssessed {
            return None;
        }
        min_margin_db = min_margin_db.min(horizon.margin_db(limit.level)?);
    }
    for mask in &station.masks {
        let margin = mask.margin.as_ref().ok()?;
        if margin.outcome(transmitter).ok()? == Outcome::NotAssessed {
            return None;
        }
        min_margin_db = min_margin_db.min(margin.margin_db(transmitter).ok()??);
    }
    for in_force in station.known_limits() {
        if let LimitKind::MaxOnAxisEirp(limit) = in_force.limit.kind {
            min_margin_db = min_margin_db.min(limit.0 - transmitter.on_axis_eirp_dbw()?);
        }
    }
    Some(min_margin_db)
}

/// Finds the limit that allows the main carrier the least power, while any other carriers keep theirs. The present
/// power need not be known. Returns `None` unless the highest power can be proved for every limit.
fn binding_feed_limit(station: &Station, horizon: &HorizonLevels, local_limits: &[HorizonLimit]) -> Option<FeedLimit> {
    let transmitter = &station.transmitter;
    if transmitter.band().is_none() || transmitter.tracking_error_deg().is_none() {
        return None;
    }
    let carrier_khz = transmitter.carrier_bandwidth_khz()?;
    let radiation = transmitter.radiation().ok()?;
    let horizon_gain = horizon.gain.as_ref()?;
    if horizon_gain.gap.is_some() {
        return None;
    }
    let horizon_level = horizon_gain.peak?.level_db;

    let mut feed_limits = Vec::new();
    for limit in station.horizon_limits().chain(local_limits.iter().copied()) {
        let power = max_feed_power(radiation, carrier_khz, limit.level, horizon_level)?;
        feed_limits.push(FeedLimit { finding: limit.finding, power });
    }
    for mask in &station.masks {
        let margin = mask.margin.as_ref().ok()?;
        if margin.gap.is_some() {
            return None;
        }
        let worst = margin.worst?;
        let limit = Level::density(worst.limit, margin.mask.per_khz);
        let power = max_feed_power(radiation, carrier_khz, limit, worst.level)?;
        feed_limits.push(FeedLimit { finding: mask.finding, power });
    }
    for in_force in station.known_limits() {
        if let LimitKind::MaxOnAxisEirp(limit) = in_force.limit.kind {
            let power = max_feed_power(radiation, carrier_khz, Level::total(limit), radiation.peak_level?)?;
            feed_limits.push(FeedLimit { finding: in_force.limit.finding, power });
        }
    }
    feed_limits.into_iter().min_by(|a, b| a.power.0.total_cmp(&b.power.0))
}

/// The power of the main carrier that just meets a limit, in a direction in which the pattern has `curve_level`.
fn max_feed_power(radiation: &Radiation, carrier_khz: f64, limit: Level, curve_level: f64) -> Option<Dbw> {
    let feed_limit_dbw = limit.dbw - curve_level;
    match &radiation.multi_carrier {
        Some(Ok(carriers)) => carriers.max_main_power(feed_limit_dbw, limit.bandwidth),
        Some(Err(_)) => None,
        None => Some(Dbw(feed_limit_dbw + ratio_to_db(carrier_khz / limit.bandwidth.occupied_khz(carrier_khz)))),
    }
}

/// Compares a small antenna with a full-size one. Returns `None` unless the antenna is under the minimum diameter, in a
/// band in which note 1 lets an administration authorize small antennas.
fn reference_dish(situation: &Situation, on_axis_eirp: Dbw) -> Option<ReferenceDish> {
    let station = situation.station;
    let transmitter = &station.transmitter;
    let full_size_m = station.known_limits().find_map(|in_force| match in_force.limit.kind {
        LimitKind::MinDiameter { metres, small_antennas: Some(SmallAntennaRule::Authorization { .. }) } => Some(metres),
        _ => None,
    })?;
    if meets_diameter(station.scenario.antenna.diameter_m?, full_size_m) {
        return None;
    }
    let envelope = match transmitter.computed_emission()?.pattern.as_ref()? {
        Pattern::Reference { envelope, .. } => *envelope,
        Pattern::Measured { .. } => SideLobeEnvelope::S580,
    };
    let dish = Radiation::from_reference_pattern(station.scenario, transmitter.spectrum?, envelope, full_size_m, None);
    let elevation_deg = situation.horizon.elevation_deg.ok()?;
    let horizon_peak = HorizonGain::new(&dish, elevation_deg, transmitter.tracking_error_deg()?).peak?;
    let feed_power = on_axis_eirp - Dbi(dish.peak_level?);
    let horizon_eirp = Level::total(feed_power) + Dbi(horizon_peak.level_db);
    let horizon_density_dbw =
        horizon_eirp.dbw_in_bandwidth(ReferenceBandwidth::Khz(HORIZON_PER_KHZ), transmitter.carrier_bandwidth_khz())?;
    Some(ReferenceDish {
        diameter_m: full_size_m,
        pattern: envelope.name(),
        horizon_eirp_dbw: horizon_eirp.dbw,
        horizon_density: Density { dbw: horizon_density_dbw, per_khz: HORIZON_PER_KHZ },
        excess_db: situation.horizon.level(ReferenceBandwidth::WholeCarrier).ok()? - horizon_eirp.dbw,
    })
}
