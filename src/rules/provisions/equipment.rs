//! The findings on the antenna's size, its tracking and its on-axis e.i.r.p.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Dbw;
use crate::law::SmallAntennaRule;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::limits::LimitInForce;
use crate::rules::missing::{DIAMETER, FREQUENCY, ON_AXIS_EIRP, POWER, TRACKING_ERROR};
use crate::rules::small_antenna::{at_least, longer_distance_km};
use crate::rules::transmitter::Transmitter;
use crate::scenario::Scenario;

pub fn diameter(
    in_force: &LimitInForce,
    minimum: f64,
    small_antennas: Option<SmallAntennaRule>,
    scenario: &Scenario,
) -> FindingData {
    let check = Requirement::of(in_force.limit);
    let Some(diameter_m) = scenario.antenna.diameter_m else { return check.lacks(DIAMETER) };
    if in_force.lacks_band {
        return check.lacks(FREQUENCY);
    }
    let size = display::rounded_down(diameter_m, 3);
    let against = |ruling: FindingData, limit_m: f64| {
        ruling.measured(diameter_m, limit_m, diameter_m - limit_m, "m").field(DIAMETER.field)
    };

    if at_least(diameter_m, minimum) {
        return against(check.finds(Outcome::Pass, msg!("rule-large-enough", size, minimum)), minimum);
    }
    match small_antennas {
        Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km })
            if longer_distance_km(in_force, scenario).is_some() =>
        {
            let check = Requirement { clause: "clause-5-457a", ..check };
            against(check.finds(Outcome::Pass, msg!("rule-under-relief", size, km = distance_km)), min_diameter_m)
        }
        Some(SmallAntennaRule::Authorization { min_diameter_m }) if at_least(diameter_m, min_diameter_m) => {
            let check = Requirement { clause: "clause-note-1", ..check };
            if scenario.antenna.small_antenna_authorized {
                return against(check.finds(Outcome::Pass, msg!("rule-authorized", size)), min_diameter_m);
            }
            let ruling = check.finds(Outcome::Conditional, msg!("rule-needs-authorization", size));
            against(ruling.remedy(msg!("rule-get-authorization", minimum)), minimum)
        }
        _ => {
            let ruling = check.finds(Outcome::Fail, msg!("rule-too-small", size, minimum));
            against(ruling.remedy(larger_antenna(minimum, small_antennas, scenario)), minimum)
        }
    }
}

fn larger_antenna(minimum: f64, small_antennas: Option<SmallAntennaRule>, scenario: &Scenario) -> Message {
    match small_antennas {
        None => msg!("condition-fit-larger", minimum),
        Some(SmallAntennaRule::Authorization { min_diameter_m }) => {
            msg!("rule-larger-or-note-1", minimum, least = min_diameter_m)
        }
        Some(SmallAntennaRule::LongerDistance { .. }) if !scenario.edition.has_relief => {
            msg!("rule-larger-no-relief", minimum, year = scenario.edition.year)
        }
        Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km }) => {
            msg!("rule-larger-or-relief", minimum, least = min_diameter_m, km = distance_km)
        }
    }
}

pub fn tracking(check: Requirement, limit: f64, scenario: &Scenario) -> FindingData {
    let Some(error_deg) = scenario.antenna.least_peak_error_deg() else { return check.lacks(TRACKING_ERROR) };
    let is_peak = scenario.antenna.tracking_error_deg == Some(error_deg);
    let outcome = Outcome::of_evidence(Some(limit - error_deg), is_peak);
    let error = display::rounded_up(error_deg, 3);
    let excess = display::rounded_up(error_deg - limit, 3);
    let message = match outcome {
        Outcome::Pass => msg!("rule-tracks-well", error, limit),
        Outcome::Fail if is_peak => msg!("rule-tracks-poorly", excess, limit),
        Outcome::Fail => msg!("rule-rms-over", excess, limit),
        _ => {
            let ruling = check.finds(outcome, msg!("rule-rms-proves-nothing", error, limit));
            return ruling.remedy(msg!("rule-get-peak")).field(TRACKING_ERROR.field);
        }
    };
    let ruling = check.finds(outcome, message).measured(error_deg, limit, limit - error_deg, "°");
    ruling.remedy(msg!("rule-track-better", excess)).field(TRACKING_ERROR.field)
}

pub fn on_axis_eirp(check: Requirement, Dbw(limit): Dbw, transmitter: &Transmitter) -> FindingData {
    let Some(dbw) = transmitter.on_axis_eirp_dbw() else { return check.lacks(ON_AXIS_EIRP) };
    let outcome = Outcome::of_margin(limit - dbw);
    let excess = display::rounded_up(dbw - limit, 1);
    let message = match outcome {
        Outcome::Pass => msg!("condition-eirp-under", spare = display::rounded_down(limit - dbw, 1), limit),
        _ => msg!("condition-eirp-over", excess, limit),
    };
    let ruling = check.finds(outcome, message).measured(dbw, limit, limit - dbw, "dBW");
    ruling.remedy(msg!("rule-lower-by", excess)).field(POWER.field)
}
