//! Tests of numbers, coordinates and times as people type them.

use crate::support::*;
use esv902::base::parse::coordinate::{Axis, parse_typed_coordinate, parse_typed_position};
use esv902::base::parse::number::Quantity;
use esv902::base::parse::number::Quantity::*;
use esv902::base::parse::time::parse_period;

#[test]
fn numbers_with_commas_minus_signs_and_units() {
    let cases: [(Quantity, &str, f64); 13] = [
        (Metres, "1,2", 1.2),
        (Metres, "120 cm", 1.2),
        (Metres, " 1. ", 1.0),
        (Degrees, "±0,2°", 0.2),
        (Megahertz, "14.25 GHz", 14_250.0),
        (Megahertz, "14 250", 14_250.0),
        (Megahertz, "14,250.5", 14_250.5),
        (Kilohertz, "2mhz", 2000.0),
        (Dbw, "10 W", 10.0),
        (Dbw, "39 dBm", 9.0),
        (Level, "−12,5", -12.5),
        (Level, "1e1", 10.0),
        (Kilometres, "10 NM", 18.52),
    ];
    for (quantity, typed, expected) in cases {
        assert_near(quantity.parse(typed, "").unwrap(), expected, 1e-9);
    }
}

#[test]
fn what_is_no_number_or_could_be_two_is_refused() {
    for typed in ["", "-", "NaN", "inf", "1e999", "1.2.3", "1 2", "--1", "1 furlong", "1e306 GHz", "14,250"] {
        assert!(Megahertz.parse(typed, "").is_err(), "{typed}");
    }
    assert!(Dbw.parse("0 W", "").is_err() && Level.parse("5 dBW/MHz", "").is_err());
}

#[test]
fn coordinates_in_every_usual_form() {
    for typed in [
        "-36.405",
        "−36,405",
        "36.405 S",
        "S 36° 24.3′",
        "36°24'18\"S",
        "36 24 18 s",
        "36-24.3S",
        "3624.3S",
        "-36° 24.3′ S",
    ] {
        assert_near(parse_typed_coordinate(typed, Axis::Latitude).unwrap(), -36.405, 1e-9);
    }
    assert_eq!(parse_typed_coordinate("-0° 30′", Axis::Longitude), Ok(-0.5));
    assert_eq!(parse_typed_coordinate("325.5 E", Axis::OrbitLongitude), Ok(-34.5));
    for typed in ["91", "-36 N", "36 E", "36° 60′", "36.5° 10′", "N", "36 N S", "36-", "(36)", "NaN"] {
        assert!(parse_typed_coordinate(typed, Axis::Latitude).is_err(), "{typed}");
    }
}

#[test]
fn pasted_pairs() {
    for typed in ["36.5, -14.25", "36,5; -14,25", "36°30′N 14°15′W", "W 14 15 N 36 30", "(36.5 -14.25)"] {
        assert_eq!(parse_typed_position(typed), esv902::LatLon::new(36.5, -14.25), "{typed}");
    }
    assert_eq!(parse_typed_position("36.5"), None);
}

#[test]
fn times_in_every_usual_form() {
    let read = |written| parse_period(written).map(|period| period.first.to_string());
    let forms = [
        "2026-06-21T06:00:00Z",
        "2026-06-21 08:00+02:00",
        "21.06.2026 06:00",
        "6/21/2026 6:00 AM",
        "21 Jun 2026 0600 UTC",
        "1782021600",
        "20260621T060000",
    ];
    for written in forms {
        assert_eq!(read(written).as_deref(), Some("2026-06-21T06:00:00Z"), "{written}");
    }
    for written in ["01/02/2026", "2026-000", "2026-02-30", "2026-06-21 25:00", "2026-06-21 06:00 CET"] {
        assert_eq!(read(written), None, "{written}");
    }
}
