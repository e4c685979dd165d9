//! Words on charts and maps.

sentences! {
    MASK_TITLE = "Off-axis density against the mask";
    OFF_AXIS_ANGLE = "Angle off the main-lobe axis";
    MASK = "Annex 2 mask";
    AGREED_MASK = "Coordination mask";
    STATION = "Station";
    shifted(deg) = "Mispointed by {deg}° (advice)";
    under_at(db, deg) = "{db} dB under at {deg}°";
    over_at(db, deg) = "{db} dB over at {deg}°";
    no_level(deg) = "{deg}°: no level is given.";
    level_at(deg, curve, level) = "{deg}°: {curve}, {level}";
    against_mask(reading, limit, margin) = "{reading}; mask {limit}; margin {margin} dB";
    CUT = "Cut";
    ANGLE_DEG = "Angle (°)";
    MARGIN_DB = "Margin (dB)";
    level_in(unit) = "Level ({unit})";
    mask_in(unit) = "Mask ({unit})";

    HORIZON_TITLE = "Horizon levels against elevation";
    HORIZON_UNITS = "dBW and dBW/MHz";
    ELEVATION = "Elevation";
    ELEVATION_DEG = "Elevation (°)";
    LIMIT = "Limit";
    limit_of(level) = "Limit {level}";
    now_at(deg) = "Now {deg}°";
    horizon_at(deg, eirp, density) = "{deg}°: {eirp} and {density}";

    zone(km) = "{km} km from a concerned coast";
    REEF_ZONE = "From a reef: check the chart";
    CONCERNED_IN_RANGE = "Concerned and in range";
    OTHER_COAST = "Other coast";
    AGREEMENT_AREA = "Agreement area";
    OFFICIAL_LINE = "Official low-water line";
    START = "Start";
    END = "End";
    TIMELINE_TITLE = "Timeline of the verdicts and of the agreements needed. The table of stretches has the same data.";
}
