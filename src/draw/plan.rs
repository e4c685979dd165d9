//! Beams as rows of text: along a plan, and at one position.

use super::tables::power;
use super::text_table::{TextRow, TextTable};
use super::voyage_tables::{beam_name, elevation, length, margin, point};
use crate::coast::Coast;
use crate::report::{Assessment, Voyage};
use crate::rules::{Place, Station};
use crate::scenario::Scenario;
use crate::voyage::{Stretch, least_along, total_km};

/// The stretches between two changes of beam.
pub fn beam_runs(voyage: &Voyage) -> impl Iterator<Item = &[Stretch]> {
    voyage.stretches.chunk_by(|a, b| a.beam == b.beam).filter(|_| !voyage.beams.is_empty())
}

pub fn switches(voyage: &Voyage) -> TextTable {
    let row = |run: &[Stretch]| {
        let least = |figure: fn(&Stretch) -> Option<f64>| {
            // Where the ship stays silent, there is no beam for a figure to belong to.
            run[0].beam?;
            least_along(run, figure)
        };
        let verdict = run.iter().fold(run[0].status.verdict, |worst, stretch| worst.min(stretch.status.verdict));
        let cells = [
            beam_name(voyage, &run[0]).into(),
            point(&run[0].start),
            length(total_km(run.iter())),
            verdict.title().into(),
            least(|stretch| stretch.max_power_dbw).map(power).unwrap_or_default(),
            margin(least(|stretch| stretch.margin_db)),
            elevation(least(|stretch| stretch.min_elevation_deg)),
        ];
        TextRow::of(cells).toned(3, verdict.as_str())
    };
    let headings = [
        t!("page-beam"),
        t!("page-switch-at"),
        t!("page-length"),
        t!("page-verdict"),
        t!("page-highest-power"),
        t!("page-least-margin"),
        t!("page-lowest-elevation"),
    ];
    TextTable::new(t!("page-plan"), headings, beam_runs(voyage).map(row))
}

pub fn beams_here(scenario: &Scenario, coast: &Coast) -> TextTable {
    let row = |(on_beam, name): (Scenario, String)| {
        let assessment = Assessment::at(&Station::new(&on_beam), &Place::of(&on_beam), coast);
        let Assessment { verdict, action, elevation_deg, room, .. } = assessment;
        let most =
            room.max_power_dbw.filter(|_| elevation_deg.is_some_and(|deg| deg >= 0.0)).map(power).unwrap_or_default();
        TextRow::of([name, verdict.title().into(), action, elevation(elevation_deg), most]).toned(1, verdict.as_str())
    };
    let headings =
        [t!("page-beam"), t!("page-verdict"), t!("page-what-to-do"), t!("page-elevation"), t!("page-highest-power")];
    TextTable::new(t!("page-beams-here"), headings, scenario.on_each_beam().zip(scenario.beam_names()).map(row))
}
