//! The least margin and elevation that the user wants a voyage to keep. They are no rule, so they change no outcome.

use crate::base::earth::SurfacePoint;
use crate::base::units::Density;
use crate::rules::areas::{Geometry, HorizonTerm, Restriction};
use crate::rules::{Outcome, Situation, Station, least_margin_db};
use crate::scenario::PlanMinimums;

pub struct Minimums {
    wanted: PlanMinimums,
    /// The areas at whose edges the station may start or cease to keep them.
    edges: Vec<Geometry>,
}

impl Minimums {
    pub fn new(station: &Station) -> Self {
        let wanted = station.scenario.plan_minimums;
        let mut edges = Vec::new();
        if let Some((satellite_lon_deg, elevation_deg)) =
            station.transmitter.satellite_lon_deg().zip(wanted.elevation_deg)
        {
            edges.push(Geometry::SatelliteBelow { satellite_lon_deg, elevation_deg });
        }
        if let Some(margin_db) = wanted.margin_db {
            for limit in every_horizon_limit(station) {
                let lowered = Density { dbw: limit.dbw - margin_db, ..limit };
                edges.extend(HorizonTerm::new(lowered, &station.transmitter).not_kept_in);
            }
        }
        Self { wanted, edges }
    }

    /// A figure that is not known does not keep its minimum.
    pub fn are_kept(&self, situation: &Situation) -> bool {
        let reaches = |value: Option<f64>, least: f64| {
            value.is_some_and(|value| Outcome::of_margin(value - least) == Outcome::Pass)
        };
        let horizon = &situation.horizon;
        let margin_db = || least_margin_db(situation.station, horizon, &situation.local_horizon_limits());
        self.wanted.elevation_deg.is_none_or(|least| reaches(horizon.elevation_deg.ok(), least))
            && self.wanted.margin_db.is_none_or(|least| reaches(margin_db(), least))
    }

    /// How far the ship can go, up to a bound, before `are_kept` could change.
    pub fn valid_radius_km(&self, ship: &SurfacePoint, bound_km: f64) -> f64 {
        self.edges.iter().fold(bound_km, |radius_km, edge| edge.signed_km(ship, radius_km).abs())
    }
}

/// Wherever each of them applies.
fn every_horizon_limit(station: &Station) -> Vec<Density> {
    let mut limits: Vec<_> = station.horizon_limits().map(|limit| limit.level).collect();
    for area in &station.areas.entries {
        if let Restriction::MaxTowardHorizon(term) = &area.restriction {
            limits.push(term.level);
        }
    }
    limits.extend(station.areas.agreed.iter().flat_map(|agreed| agreed.agreement.horizon_limits()));
    limits
}
