//! Tracks, their files and voyages.

sentences! {
    NO_POINTS = "A track needs at least one point.";
    OFF_GLOBE = "This is not a position on the globe.";
    too_many_fixes(max) = "There are more fixes than the limit of {max}.";
    too_tangled(stretches, km) = "The track has more than {stretches} stretches, or is longer than {km} km. Are several ships mixed in it?";
    jumps(name, count, knots, first) = "“{name}” has {count} impossible jump(s), faster than {knots} kn or back in time; the first is to point {first}. They are judged as if sailed.";
    over_land(km, from) = "The track runs over land or inland water for {km} km, first at {from} km. Is a waypoint missing?";
    all_along(verdict, length) = "{verdict} along all {length} km.";
    in_part(verdict, km, length, reasons) = "{verdict} along {km} km of {length} km: {reasons}.";
    needs_agreement_of(states) = "the agreement of {states} is or may be needed";
    administrations(count) = "{count} administrations";
    see(finding) = "see {finding}";

    NO_TRACK = "No positions were found. Tracks can be read from GPX, RTZ, KML, KMZ, GeoJSON, NMEA 0183, and CSV with a latitude and a longitude column.";
    NO_POLYGON = "No polygon was found. Give the area as GeoJSON or KML.";
    NO_LINE = "No line was found. Give the low-water line as GeoJSON or KML.";
    unknown_xml(root) = "this XML file is a “{root}”, not GPX, RTZ or KML.";
    bad_xml(cause) = "this is not well-formed XML ({cause}).";
    bad_json(cause) = "this is not valid JSON ({cause}).";
    CUT_SHORT = "the file ends too early; it may have been cut short.";
    TOO_DEEP = "the file is nested too deeply.";
    TOO_MUCH_DATA = "the file holds too much data beside its positions.";
    bad_position(written) = "“{written}” is not a position in degrees.";
    bad_waypoint(written) = "“{written}” is not a waypoint such as 36° 24′ N 14° 36′ E.";
    unknown_leg(written) = "“{written}” is neither a rhumb line nor a great circle.";
    WAYPOINT_WITHOUT_POSITION = "this waypoint has no position.";
    unknown_geometry(kind) = "“{kind}” is not a GeoJSON geometry with coordinates of that shape.";
    BAD_ZIP = "The ZIP archive is damaged, cut short or locked with a password.";
    EMPTY_ZIP = "The ZIP archive holds no file.";
    unzips_too_large(limit_mb) = "Unzipped, the file is larger than the limit of {limit_mb} MB.";

    skipped(count, what, line) = "Skipped {count} {what}, first at line {line}.";
    NO_FIX = "record(s) without a valid position";
    BAD_CHECKSUM = "sentence(s) with a wrong checksum";
    NOT_A_SENTENCE = "line(s) that are no NMEA sentence";
    BAD_TIME = "time(s) that are unreadable or have no year";
    LOOSE_POINTS = "point(s) that belong to no line";
    only_first_read(name) = "The archive holds more than one such file; only “{name}” was read.";
    JOINED_POINTS = "The file has only separate points. They are joined in the order given.";
    LATITUDE_FIRST = "The table has no heading, so the first coordinate is taken as the latitude.";
    DATES_DOUBTFUL = "Day and month could be either way round. Check the times shown; no dated agreement is judged by them.";
    NO_DATE = "The log has times of day but no date, so the times are left out.";
    ROUTE_TIMES = "Times in a GPX route tell when it was drawn, so they are left out.";

    unnamed(number) = "Track {number}";
    OWN_SHIP = "Own ship";
    TYPED_ROUTE = "Typed route";
    TOO_MUCH_TYPED = "This is too long to type here. Open it as a file.";
}
