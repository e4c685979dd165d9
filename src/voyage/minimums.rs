//! Checks the least margin and the lowest elevation that the user wants a voyage to keep. These minimums are not
//! rules, so they change no outcome.

use crate::base::earth::SurfacePoint;
use crate::base::units::Level;
use crate::rules::areas::{Geometry, HorizonTerm, Restriction};
use crate::rules::{Outcome, Situation, Station, smallest_margin_db};
use crate::scenario::PlanMinimums;

/// The user's minimums, prepared for one station.
pub struct Minimums {
    wanted: PlanMinimums,
    /// The areas at whose edges the station may start or cease to keep the minimums.
    areas: Vec<Geometry>,
}

impl Minimums {
    pub fn new(station: &Station) -> Self {
        let wanted = station.scenario.plan_minimums;
        let mut areas = Vec::new();
        if let Some(satellite_lon_deg) = station.transmitter.satellite_lon_deg()
            && let Some(elevation_deg) = wanted.elevation_deg
        {
            areas.push(Geometry::SatelliteBelow { satellite_lon_deg, elevation_deg });
        }
        if let Some(margin_db) = wanted.margin_db {
            for limit in all_horizon_limits(station) {
                let lowered_limit = Level { dbw: limit.dbw - margin_db, ..limit };
                areas.extend(HorizonTerm::new(lowered_limit, &station.transmitter).not_kept_in);
            }
        }
        Self { wanted, areas }
    }

    /// Whether the station keeps every minimum in this situation.
    pub fn are_kept(&self, situation: &Situation) -> bool {
        if let Some(minimum_deg) = self.wanted.elevation_deg
            && !reaches_minimum(situation.horizon.elevation_deg.ok(), minimum_deg)
        {
            return false;
        }
        let Some(minimum_db) = self.wanted.margin_db else { return true };
        let margin_db = smallest_margin_db(situation.station, &situation.horizon, &situation.local_horizon_limits());
        reaches_minimum(margin_db, minimum_db)
    }

    /// How far the ship can go, up to `bound_km`, before the result of `are_kept` could change.
    pub fn valid_radius_km(&self, ship: &SurfacePoint, bound_km: f64) -> f64 {
        let mut radius_km = bound_km;
        for area in &self.areas {
            radius_km = area.signed_km(ship, radius_km).abs();
        }
        radius_km
    }
}

/// A value that is not known does not reach its minimum.
fn reaches_minimum(value: Option<f64>, minimum: f64) -> bool {
    value.is_some_and(|value| Outcome::from_margin(value - minimum) == Outcome::Pass)
}

/// Every limit toward the horizon that applies to the station anywhere: its own, and those of areas and agreements.
fn all_horizon_limits(station: &Station) -> Vec<Level> {
    let mut limits: Vec<_> = station.horizon_limits().map(|limit| limit.level).collect();
    for area in &station.areas.entries {
        if let Restriction::MaxTowardHorizon(term) = &area.restriction {
            limits.push(term.level);
        }
    }
    limits.extend(station.areas.agreed_areas.iter().flat_map(|agreed| agreed.agreement.horizon_limits()));
    limits
}
