//! The worked examples that the page offers. Each is the same Ku-band ship, with some fields changed.

use super::fields::{LATITUDE, LONGITUDE};
use super::load::fill_table;
use super::{Draft, fields, item_key};

/// A worked example, from which a draft can be made.
pub struct Example {
    /// The id of the message that is the example's title.
    pub title_id: &'static str,
    /// The keys and texts of the fields that differ from [`KU_SHIP`].
    changes: &'static [(&'static str, &'static str)],
    /// The texts of each beam: its name, satellite longitude, frequency, bandwidth and power.
    beams: &'static [[&'static str; 5]],
}

/// The keys and texts of the fields that every example starts from.
const KU_SHIP: &[(&str, &str)] = &[
    ("antenna.diameter_m", "1.2"),
    ("antenna.tracking_error_deg", "0.15"),
    ("carrier.frequency_mhz", "14450"),
    ("carrier.bandwidth_khz", "2048"),
    ("emission.horizon_eirp_dbw", "10"),
    ("emission.horizon_density.dbw", "6.9"),
    (LATITUDE, "45° 40′ N"),
    (LONGITUDE, "6° 10′ W"),
];
/// The ship's declared off-axis table: angles in degrees, and e.i.r.p. densities in dBW/40 kHz.
const KU_OFF_AXIS: &[[f64; 2]] =
    &[[2.0, 20.5], [2.4, 19.0], [7.0, 7.0], [9.2, 6.5], [20.0, -2.0], [48.0, -11.0], [180.0, -13.0]];

const ATLANTIC_ROUTE: &str = "\
    48.5 N 7.5 W, 2026-06-01 06:00\n\
    43.3 N 11.5 W, 2026-06-02 08:00\n\
    36.5 N 10.5 W, 2026-06-03 13:00\n\
    33.2 N 16.2 W, 2026-06-04 14:00\n";

const TANKER_ROUTE: &str = "\
    26.8 N 50.4 E, 2026-06-01 06:00\n\
    26.2 N 53.5 E\n\
    26.55 N 56.5 E\n\
    25 N 57.3 E\n\
    22.8 N 60.5 E\n\
    7.3 N 76.8 E\n\
    5.6 N 80.5 E\n\
    6.3 N 95.2 E\n\
    5.6 N 98 E\n\
    2.9 N 100.8 E\n\
    1.2 N 103.4 E, 2026-06-12 18:00\n";
const TANKER_BEAMS: &[[&str; 5]] = &[
    ["25° E", "25 E", "14310", "2048", "8 W"],
    ["66° E", "66 E", "14450", "2048", "8 W"],
    ["138° E", "138 E", "14100", "2048", "8 W"],
];

/// All the examples. A first visit starts on the first of them.
pub const EXAMPLES: [Example; 7] = [
    Example { title_id: "page-example-ku", beams: &[], changes: &[] },
    Example {
        title_id: "page-example-sicily",
        beams: &[],
        changes: &[(LATITUDE, "36° 24′ N"), (LONGITUDE, "14° 36′ E")],
    },
    Example {
        title_id: "page-example-small-dish",
        beams: &[],
        changes: &[
            ("antenna.diameter_m", "0.6"),
            (fields::EMISSION_KIND, "computed"),
            ("emission.power_dbw", "6 W"),
            (fields::PATTERN, "S.465-6"),
            ("emission.pointing.satellite_lon_deg", "34.5 W"),
        ],
    },
    Example {
        title_id: "page-example-c-band",
        beams: &[],
        changes: &[
            ("antenna.diameter_m", "2.2"),
            ("rules.use_5_457a", "true"),
            ("carrier.frequency_mhz", "6175"),
            (fields::EMISSION_KIND, "computed"),
            (fields::POWER_AS, "density"),
            ("emission.input_density.dbw", "−10.2"),
            (fields::PATTERN, "FCC-25.209"),
            ("emission.pointing.satellite_lon_deg", "1 W"),
            (LATITUDE, "1° 30′ N"),
            (LONGITUDE, "1° 00′ W"),
        ],
    },
    Example { title_id: "page-example-breach", beams: &[], changes: &[("emission.off_axis.points[1].level", "25.2")] },
    Example {
        title_id: "page-example-voyage",
        beams: &[],
        changes: &[
            (fields::EMISSION_KIND, "computed"),
            ("emission.power_dbw", "8 W"),
            (fields::PATTERN, "S.580-6"),
            (fields::VIEW, fields::VOYAGE_VIEW),
            ("emission.pointing.satellite_lon_deg", "34.5 W"),
            (fields::WAYPOINTS, ATLANTIC_ROUTE),
        ],
    },
    Example {
        title_id: "page-example-plan",
        changes: &[
            (fields::EMISSION_KIND, "computed"),
            ("emission.power_dbw", "8 W"),
            (fields::PATTERN, "S.580-6"),
            (fields::VIEW, fields::VOYAGE_VIEW),
            ("emission.pointing.satellite_lon_deg", "25 E"),
            (LATITUDE, "6° 00′ N"),
            (LONGITUDE, "76° 00′ E"),
            (fields::WAYPOINTS, TANKER_ROUTE),
        ],
        beams: TANKER_BEAMS,
    },
];

impl Example {
    /// The example as a draft, with every value marked as an example's.
    pub fn to_draft(&self) -> Draft {
        let mut draft = Draft::default();
        fill_table(&mut draft, fields::OFF_AXIS.key, KU_OFF_AXIS);
        for declaration in fields::DECLARATION_FIELDS {
            draft.set(declaration.key, "true");
        }
        for (key, text) in KU_SHIP.iter().chain(self.changes) {
            draft.set(key, text);
        }
        for beam in self.beams {
            let row = draft.add_row(fields::BEAMS.key);
            for (field, text) in fields::BEAMS.fields.iter().zip(beam) {
                draft.set(&item_key(fields::BEAMS.key, row, field.key), text);
            }
        }
        draft.mark_as_example();
        draft
    }
}
