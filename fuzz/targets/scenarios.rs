#![no_main]

use esv902::Coast;
use esv902::Scenario;
use esv902::assess;
use esv902::draw::horizon_chart::HorizonChart;
use esv902::draw::mask_chart::MaskChart;
use esv902::page::form::FormInput;
use esv902::page::form::load_file;
use esv902::rules::Station;
use std::sync::LazyLock;

static COAST: LazyLock<Coast> = LazyLock::new(|| Coast::bundled().unwrap());

libfuzzer_sys::fuzz_target!(|json: &str| {
    let (Ok(scenario), Ok(opened)) = (Scenario::from_json(json), load_file(json.as_bytes())) else { return };
    let assessment = assess(&scenario, &COAST);
    let figures = assessment.findings.iter().flat_map(|finding| [finding.value, finding.limit, finding.margin]);
    assert!(figures.flatten().all(f64::is_finite));
    // The page must not give a file a better verdict than the engine does.
    assert!(assess(&FormInput::from_draft(&opened.draft).scenario, &COAST).verdict <= assessment.verdict);

    let station = Station::new(&scenario);
    let plots = [
        MaskChart::from_station(&station).map(|chart| chart.plot(false)),
        HorizonChart::from_station(&station).map(|chart| chart.plot(assessment.elevation_deg)),
    ];
    assert!(plots.iter().flatten().all(|plot| plot.to_svg(400.0).ends_with("</svg>")));
});
