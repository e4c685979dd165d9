//! The finding on a limit toward the horizon.

use crate::antenna::BACK_DEG;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::{Level, ReferenceBandwidth};
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::horizon::{HorizonGain, HorizonLevels};
use crate::rules::missing::{self, MissingInput};
use crate::rules::operating_limits::min_elevation_deg;
use crate::rules::situation::Situation;
use crate::rules::{calculation, consistency};

/// The finding on a limit for the e.i.r.p. or the e.i.r.p. density toward the horizon.
pub fn finding(requirement: Requirement, limit: Level, situation: &Situation) -> FindingData {
    let field = if situation.station.transmitter.computed_emission().is_some() {
        missing::POINTING.field
    } else if limit.is_density() {
        missing::HORIZON_DENSITY.field
    } else {
        missing::HORIZON_EIRP.field
    };
    match assess(requirement, limit, situation) {
        Ok(finding) => finding.with_field(field),
        Err(missing) => requirement.not_assessed_without(missing),
    }
}

fn assess(requirement: Requirement, limit: Level, situation: &Situation) -> Result<FindingData, MissingInput> {
    let horizon = &situation.horizon;
    let level_dbw = horizon.level(limit.bandwidth)?;
    let outcome = horizon.outcome(limit);
    if let Some(doubt) = consistency::open_doubt(horizon.transmitter.scenario, limit) {
        return Ok(requirement.not_assessed_due_to(doubt));
    }
    if outcome == Outcome::NotAssessed {
        if horizon.transmitter.tracking_error_deg().is_none() {
            return Err(missing::TRACKING_ERROR);
        }
        let gap = horizon.gain.as_ref().and_then(|gain| gain.gap.as_ref());
        return Ok(horizon.transmitter.radiation()?.inconclusive_finding(requirement, gap));
    }

    let margin_db = limit.dbw - level_dbw;
    let limit_text = display::level(limit.dbw, limit.bandwidth);
    let spare = display::rounded_down(margin_db, 1);
    let excess = display::rounded_up(-margin_db, 1);
    let is_density = limit.is_density();
    let message = match outcome {
        Outcome::Pass if is_density => msg!("rule-density-under", spare, limit = limit_text),
        Outcome::Pass => msg!("rule-eirp-under", spare, limit = limit_text),
        _ if is_density => msg!("rule-density-over", excess, limit = limit_text),
        _ => msg!("rule-eirp-over", excess, limit = limit_text),
    };
    let remedy = if outcome == Outcome::Fail
        && let Some(elevation_deg) = min_elevation_deg(situation)
    {
        msg!("rule-lower-or-raise", excess, deg = display::rounded_up(elevation_deg, 1))
    } else {
        msg!("rule-lower-by", excess)
    };
    Ok(requirement
        .finding(outcome, message)
        .with_measurement(level_dbw, limit.dbw, margin_db, display::level_unit(limit.bandwidth))
        .with_remedy(remedy)
        .with_calculation(calculation_steps(horizon, limit.bandwidth)?))
}

fn calculation_steps(horizon: &HorizonLevels, bandwidth: ReferenceBandwidth) -> Result<Vec<Message>, MissingInput> {
    let transmitter = horizon.transmitter;
    let mut steps = Vec::new();
    let Some(HorizonGain { min_off_axis_deg, peak: Some(peak), .. }) = horizon.gain else {
        // A declared level needs at most a conversion to the limit's reference bandwidth.
        let declared_level = horizon.source_level(bandwidth)?;
        steps.extend(calculation::bandwidth_conversion_step(
            declared_level,
            bandwidth,
            transmitter.carrier_bandwidth_khz(),
        ));
        return Ok(steps);
    };
    let direction = display::with_unit(display::deg(peak.angle_deg), "°");
    steps.push(msg!(
        "step-horizon-lies",
        from = display::deg(min_off_axis_deg),
        to = display::deg(BACK_DEG - min_off_axis_deg),
        place = direction
    ));
    steps.extend(calculation::level_steps(transmitter, transmitter.radiation()?, peak.level_db, &direction, bandwidth));
    Ok(steps)
}
