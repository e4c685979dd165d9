//! The findings on the antenna's size, its tracking and its on-axis e.i.r.p.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Dbw;
use crate::law::SmallAntennaRule;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::limits::LimitInForce;
use crate::rules::missing::{DIAMETER, FREQUENCY, ON_AXIS_EIRP, POWER, TRACKING_ERROR};
use crate::rules::small_antenna::{longer_distance_km, meets_diameter};
use crate::rules::transmitter::Transmitter;
use crate::scenario::Scenario;

/// The finding on a minimum diameter. `small_antennas` is the provision that admits a smaller antenna, if there is one.
pub fn diameter_finding(
    in_force: &LimitInForce,
    minimum_m: f64,
    small_antennas: Option<SmallAntennaRule>,
    scenario: &Scenario,
) -> FindingData {
    let requirement = Requirement::from_limit(in_force.limit);
    let Some(diameter_m) = scenario.antenna.diameter_m else { return requirement.not_assessed_without(DIAMETER) };
    if in_force.lacks_band {
        return requirement.not_assessed_without(FREQUENCY);
    }
    let size = display::rounded_down(diameter_m, 3);
    let with_limit = |finding: FindingData, limit_m: f64| {
        finding.with_measurement(diameter_m, limit_m, diameter_m - limit_m, "m").with_field(DIAMETER.field)
    };

    if meets_diameter(diameter_m, minimum_m) {
        let finding = requirement.finding(Outcome::Pass, msg!("rule-large-enough", size, minimum = minimum_m));
        return with_limit(finding, minimum_m);
    }
    match small_antennas {
        Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km })
            if longer_distance_km(in_force, scenario).is_some() =>
        {
            let requirement = Requirement { clause: "clause-5-457a", ..requirement };
            let finding = requirement.finding(Outcome::Pass, msg!("rule-under-relief", size, km = distance_km));
            with_limit(finding, min_diameter_m)
        }
        Some(SmallAntennaRule::Authorization { min_diameter_m }) if meets_diameter(diameter_m, min_diameter_m) => {
            let requirement = Requirement { clause: "clause-note-1", ..requirement };
            if scenario.antenna.small_antenna_authorized {
                return with_limit(requirement.finding(Outcome::Pass, msg!("rule-authorized", size)), min_diameter_m);
            }
            let finding = requirement.finding(Outcome::Conditional, msg!("rule-needs-authorization", size));
            with_limit(finding.with_remedy(msg!("rule-get-authorization", minimum = minimum_m)), minimum_m)
        }
        _ => {
            let finding = requirement.finding(Outcome::Fail, msg!("rule-too-small", size, minimum = minimum_m));
            with_limit(finding.with_remedy(larger_antenna_remedy(minimum_m, small_antennas, scenario)), minimum_m)
        }
    }
}

/// Tells the user to fit a larger antenna, and which smaller size a provision would admit.
fn larger_antenna_remedy(minimum_m: f64, small_antennas: Option<SmallAntennaRule>, scenario: &Scenario) -> Message {
    match small_antennas {
        None => msg!("condition-fit-larger", minimum = minimum_m),
        Some(SmallAntennaRule::Authorization { min_diameter_m }) => {
            msg!("rule-larger-or-note-1", minimum = minimum_m, least = min_diameter_m)
        }
        Some(SmallAntennaRule::LongerDistance { .. }) if !scenario.edition.admits_small_c_band_antennas => {
            msg!("rule-larger-no-relief", minimum = minimum_m, year = scenario.edition.year)
        }
        Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km }) => {
            msg!("rule-larger-or-relief", minimum = minimum_m, least = min_diameter_m, km = distance_km)
        }
    }
}

/// The finding on the peak tracking error. An RMS error is only a lower bound for the peak, so it can fail the limit
/// but cannot pass it.
pub fn tracking_finding(requirement: Requirement, limit_deg: f64, scenario: &Scenario) -> FindingData {
    let Some(error_deg) = scenario.antenna.min_peak_error_deg() else {
        return requirement.not_assessed_without(TRACKING_ERROR);
    };
    let is_peak = scenario.antenna.tracking_error_deg == Some(error_deg);
    let margin_deg = limit_deg - error_deg;
    let outcome = Outcome::from_evidence(Some(margin_deg), is_peak);
    let error = display::rounded_up(error_deg, 3);
    let excess = display::rounded_up(error_deg - limit_deg, 3);
    let message = match outcome {
        Outcome::Pass => msg!("rule-tracks-well", error, limit = limit_deg),
        Outcome::Fail if is_peak => msg!("rule-tracks-poorly", excess, limit = limit_deg),
        Outcome::Fail => msg!("rule-rms-over", excess, limit = limit_deg),
        _ => {
            return requirement
                .finding(outcome, msg!("rule-rms-proves-nothing", error, limit = limit_deg))
                .with_remedy(msg!("rule-get-peak"))
                .with_field(TRACKING_ERROR.field);
        }
    };
    requirement
        .finding(outcome, message)
        .with_measurement(error_deg, limit_deg, margin_deg, "°")
        .with_remedy(msg!("rule-track-better", excess))
        .with_field(TRACKING_ERROR.field)
}

/// The finding on the on-axis e.i.r.p. of all the carriers together.
pub fn on_axis_eirp_finding(requirement: Requirement, Dbw(limit_dbw): Dbw, transmitter: &Transmitter) -> FindingData {
    let Some(eirp_dbw) = transmitter.on_axis_eirp_dbw() else { return requirement.not_assessed_without(ON_AXIS_EIRP) };
    let margin_db = limit_dbw - eirp_dbw;
    let outcome = Outcome::from_margin(margin_db);
    let excess = display::rounded_up(eirp_dbw - limit_dbw, 1);
    let message = match outcome {
        Outcome::Pass => msg!("condition-eirp-under", spare = display::rounded_down(margin_db, 1), limit = limit_dbw),
        _ => msg!("condition-eirp-over", excess, limit = limit_dbw),
    };
    requirement
        .finding(outcome, message)
        .with_measurement(eirp_dbw, limit_dbw, margin_db, "dBW")
        .with_remedy(msg!("rule-lower-by", excess))
        .with_field(POWER.field)
}
