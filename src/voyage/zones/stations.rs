//! The stations that a zone or a nearest position must be safe for.

use crate::base::display;
use crate::base::error::Error;
use crate::rules::provisions::band;
use crate::rules::{Outcome, Station};
use crate::scenario::Scenario;
use std::borrow::Cow;

/// The scenario on one beam, or on its main carrier.
pub struct BeamScenario<'a> {
    beam: Option<usize>,
    scenario: Cow<'a, Scenario>,
}

/// One of the scenario's beams, or each of them. Beams replace the main carrier, so that counts only in a scenario
/// without any.
pub fn choices(scenario: &Scenario, beam: Option<usize>) -> Result<Vec<BeamScenario<'_>>, Error> {
    if scenario.beams.is_empty() && beam.is_none() {
        return Ok(vec![BeamScenario { beam: None, scenario: Cow::Borrowed(scenario) }]);
    }
    let mut choices = Vec::new();
    for (index, on_beam) in scenario.on_each_beam().enumerate() {
        if beam.is_none_or(|wanted| wanted == index) {
            choices.push(BeamScenario { beam: Some(index), scenario: Cow::Owned(on_beam) });
        }
    }
    if choices.is_empty() {
        return Err(Error::at("options.beam", t!("problem-no-such-beam", count = scenario.beams.len())));
    }
    Ok(choices)
}

/// A station for each choice, unless one fails `check_band`.
pub fn checked<'a>(choices: &'a [BeamScenario]) -> Result<Vec<Station<'a>>, Error> {
    let mut stations = Vec::new();
    for choice in choices {
        let station = Station::new(&choice.scenario);
        if let Err(mut error) = check_band(&station) {
            if let Some(index) = choice.beam {
                error.problems.iter_mut().for_each(|problem| problem.field = format!("beams[{index}]"));
            }
            return Err(error);
        }
        stations.push(station);
    }
    Ok(stations)
}

/// Which areas are restricted depends on the band, so nothing is known to be allowed unless that finding passes.
pub fn check_band(station: &Station) -> Result<(), Error> {
    let ruling = band::ruling(station);
    if ruling.outcome == Outcome::Pass {
        return Ok(());
    }
    let field = ruling.field.unwrap_or_default();
    Err(Error::at(&field, display::sentences(&[ruling.messages, ruling.remedies].concat())))
}
