//! The stations that a zone or a nearest position must be safe for.

use crate::base::figures;
use crate::base::problem::Error;
use crate::rules::provisions::band;
use crate::rules::{Outcome, Station};
use crate::scenario::Scenario;
use std::borrow::Cow;

/// The scenario on one of its beams, or on each of them. Beams replace the main carrier, so that counts only in a
/// scenario without any.
pub fn scenarios(scenario: &Scenario, beam: Option<usize>) -> Result<Vec<Cow<'_, Scenario>>, Error> {
    if scenario.beams.is_empty() && beam.is_none() {
        check_band(&Station::new(scenario))?;
        return Ok(vec![Cow::Borrowed(scenario)]);
    }
    let mut scenarios = Vec::new();
    for (index, on_beam) in scenario.on_each_beam().enumerate() {
        if beam.is_some_and(|wanted| wanted != index) {
            continue;
        }
        if let Err(error) = check_band(&Station::new(&on_beam)) {
            let message = error.problems.iter().map(|problem| problem.message.as_str()).collect::<String>();
            return Err(Error::at(&format!("beams[{index}]"), message));
        }
        scenarios.push(Cow::Owned(on_beam));
    }
    if scenarios.is_empty() {
        return Err(Error::at("options.beam", t!("problem-no-such-beam", count = scenario.beams.len())));
    }
    Ok(scenarios)
}

/// Which areas are restricted depends on the band, so nothing is known to be allowed unless that finding passes.
pub fn check_band(station: &Station) -> Result<(), Error> {
    let ruling = band::ruling(station);
    if ruling.outcome == Outcome::Pass {
        return Ok(());
    }
    let field = ruling.field.unwrap_or_default();
    Err(Error::at(&field, figures::sentences(&[ruling.messages, ruling.remedies].concat())))
}
