//! The finding on a limit toward the horizon.

use crate::antenna::BACK_DEG;
use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::Density;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::horizon::{HorizonGain, HorizonLevels};
use crate::rules::missing::{self, MissingInput};
use crate::rules::operating_limits::min_elevation_deg;
use crate::rules::situation::Situation;
use crate::rules::{calculation, consistency};

pub fn ruling(check: Requirement, limit: Density, situation: &Situation) -> FindingData {
    let field = match situation.station.transmitter.computed() {
        Some(_) => missing::POINTING,
        None if limit.per_khz.is_finite() => missing::HORIZON_DENSITY,
        None => missing::HORIZON_EIRP,
    };
    judge(check, limit, situation).map_or_else(|missing| check.lacks(missing), |ruling| ruling.field(field.field))
}

fn judge(check: Requirement, limit: Density, situation: &Situation) -> Result<FindingData, MissingInput> {
    let horizon = &situation.horizon;
    let level = horizon.level(limit.per_khz)?;
    let outcome = horizon.outcome(limit);
    if let Some(doubt) = consistency::open_doubt(horizon.transmitter.scenario, limit) {
        return Ok(check.doubts(doubt));
    }
    if outcome == Outcome::NotAssessed {
        horizon.transmitter.tracking_error_deg().ok_or(missing::TRACKING_ERROR)?;
        let gap = horizon.gain.as_ref().and_then(|gain| gain.gap.as_ref());
        return Ok(horizon.transmitter.radiation()?.unproven(check, gap));
    }
    let (margin, written) = (limit.dbw - level, display::level(limit.dbw, limit.per_khz));
    let (spare, excess) = (display::rounded_down(margin, 1), display::rounded_up(-margin, 1));
    let message = match (outcome, limit.per_khz.is_finite()) {
        (Outcome::Pass, false) => msg!("rule-eirp-under", spare, limit = written),
        (Outcome::Pass, true) => msg!("rule-density-under", spare, limit = written),
        (_, false) => msg!("rule-eirp-over", excess, limit = written),
        (_, true) => msg!("rule-density-over", excess, limit = written),
    };
    let remedy = match (outcome == Outcome::Fail).then(|| min_elevation_deg(situation)).flatten() {
        Some(deg) => msg!("rule-lower-or-raise", excess, deg = display::rounded_up(deg, 1)),
        None => msg!("rule-lower-by", excess),
    };
    let ruling = check.finds(outcome, message).measured(level, limit.dbw, margin, display::density_unit(limit.per_khz));
    Ok(ruling.remedy(remedy).working(steps(horizon, limit.per_khz)?))
}

fn steps(horizon: &HorizonLevels, per_khz: f64) -> Result<Vec<Message>, MissingInput> {
    let transmitter = horizon.transmitter;
    let Some(HorizonGain { nearest_deg, peak: Some([angle_deg, level]), .. }) = horizon.gain else {
        return Ok(calculation::conversion(horizon.source(per_khz)?, per_khz, transmitter.carrier_khz())
            .into_iter()
            .collect());
    };
    let place = display::with_unit(display::deg(angle_deg), "°");
    let mut steps = vec![msg!(
        "step-horizon-lies",
        from = display::deg(nearest_deg),
        to = display::deg(BACK_DEG - nearest_deg),
        place
    )];
    steps.extend(calculation::to_level(transmitter, transmitter.radiation()?, level, &place, per_khz));
    Ok(steps)
}
