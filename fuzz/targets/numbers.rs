#![no_main]

use esv902::base::parse::number::Quantity::Dbw;
use esv902::base::parse::number::Quantity::Level;
use esv902::base::parse::number::Quantity::Megahertz;
use esv902::base::parse::number::Quantity::Metres;
use esv902::base::parse::time::parse_period;

libfuzzer_sys::fuzz_target!(|typed: &str| {
    for quantity in [Metres, Megahertz, Dbw, Level] {
        assert!(quantity.parse(typed, "").map_or(true, f64::is_finite));
    }
    // What a reader gives out as a time, `assessVoyage` must take back.
    if let Some(at) = parse_period(typed).map(|period| period.first) {
        assert_eq!(parse_period(&at.to_string()).map(|period| period.first), Some(at));
    }
});
