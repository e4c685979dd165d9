//! Lists the inputs without which a requirement cannot be assessed.

/// An input that a requirement needs, but that the scenario does not give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MissingInput {
    /// The path of the input in the scenario.
    pub field: &'static str,
    /// The id of the message that says what is missing.
    pub message: &'static str,
    /// The id of the message that says how to supply the input. It is the `remedy` attribute of `message`.
    pub remedy: &'static str,
}

/// Defines a `MissingInput` constant for each line of the form `NAME = field, message id;`.
macro_rules! missing_inputs {
    ($($name:ident = $field:literal, $message:literal;)+) => {
        $(
            pub const $name: MissingInput =
                MissingInput { field: $field, message: $message, remedy: concat!($message, ".remedy") };
        )+
    };
}

missing_inputs! {
    FREQUENCY = "carrier.frequency_mhz", "missing-frequency";
    BANDWIDTH = "carrier.bandwidth_khz", "missing-bandwidth";
    MAIN_FREQUENCY = "carrier.frequency_mhz", "missing-main-frequency";
    OTHER_CARRIER = "other_carriers", "missing-other-carrier";
    ROLL_OFF = "carrier.roll_off", "missing-roll-off";
    DIAMETER = "antenna.diameter_m", "missing-diameter";
    TRACKING_ERROR = "antenna.tracking_error_deg", "missing-tracking-error";
    HORIZON_EIRP = "emission.horizon_eirp_dbw", "missing-horizon-eirp";
    HORIZON_DENSITY = "emission.horizon_density.dbw", "missing-horizon-density";
    OFF_AXIS_LEVELS = "emission.off_axis", "missing-off-axis-levels";
    PATTERN = "emission.pattern", "missing-pattern";
    ON_AXIS_GAIN = "emission.pattern", "missing-on-axis-gain";
    HORIZON_GAIN = "emission.pattern", "missing-horizon-gain";
    ON_AXIS_EIRP = "emission.kind", "missing-on-axis-eirp";
    POWER = "emission.power_dbw", "missing-power";
    POINTING = "emission.pointing", "missing-pointing";
    STATE_DISTANCE = "position.official_distances", "missing-state-distance";
    COAST = "position.lat_deg", "missing-coast";
    POSITION = "position.lat_deg", "missing-position";
}
