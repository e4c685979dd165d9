//! Lists the stations that a zone or a nearest allowed position must be safe for.

use crate::base::display;
use crate::base::error::Error;
use crate::rules::provisions::band;
use crate::rules::{Outcome, Station};
use crate::scenario::Scenario;
use std::borrow::Cow;

/// The scenario on one beam, or on its main carrier.
pub struct BeamScenario<'a> {
    /// The index of the beam, or `None` for the main carrier.
    beam: Option<usize>,
    scenario: Cow<'a, Scenario>,
}

/// Returns the scenario on the wanted beam, or on each beam if none is named. Beams replace the main carrier, so the
/// main carrier is used only in a scenario without beams. Fails if there is no such beam.
pub fn beam_scenarios(scenario: &Scenario, wanted_beam: Option<usize>) -> Result<Vec<BeamScenario<'_>>, Error> {
    if scenario.beams.is_empty() && wanted_beam.is_none() {
        return Ok(vec![BeamScenario { beam: None, scenario: Cow::Borrowed(scenario) }]);
    }
    let mut selected = Vec::new();
    for (index, on_beam) in scenario.beam_scenarios().enumerate() {
        if wanted_beam.is_none_or(|wanted| wanted == index) {
            selected.push(BeamScenario { beam: Some(index), scenario: Cow::Owned(on_beam) });
        }
    }
    if selected.is_empty() {
        return Err(Error::in_field("options.beam", t!("problem-no-such-beam", count = scenario.beams.len())));
    }
    Ok(selected)
}

/// Returns a station for each scenario. If one of them fails `check_band`, the error names its beam.
pub fn checked_stations<'a>(beam_scenarios: &'a [BeamScenario]) -> Result<Vec<Station<'a>>, Error> {
    let mut stations = Vec::new();
    for beam_scenario in beam_scenarios {
        let station = Station::new(&beam_scenario.scenario);
        if let Err(mut error) = check_band(&station) {
            if let Some(index) = beam_scenario.beam {
                for problem in &mut error.problems {
                    problem.field = format!("beams[{index}]");
                }
            }
            return Err(error);
        }
        stations.push(station);
    }
    Ok(stations)
}

/// Fails unless the station's `band` finding passes. The restricted areas depend on the band, so without it no position
/// is known to be allowed.
pub fn check_band(station: &Station) -> Result<(), Error> {
    let finding = band::band_finding(station);
    if finding.outcome == Outcome::Pass {
        return Ok(());
    }
    let field = finding.field.unwrap_or_default();
    Err(Error::in_field(&field, display::join_sentences(&[finding.messages, finding.remedies].concat())))
}
