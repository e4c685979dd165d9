#![no_main]

use esv902::base::parse::number::Quantity::Dbw;
use esv902::base::parse::number::Quantity::Level;
use esv902::base::parse::number::Quantity::Megahertz;
use esv902::base::parse::number::Quantity::Metres;
use esv902::base::parse::time::read_time;

libfuzzer_sys::fuzz_target!(|typed: &str| {
    for quantity in [Metres, Megahertz, Dbw, Level] {
        assert!(quantity.read(typed, "").map_or(true, f64::is_finite));
    }
    // What a reader gives out as a time, `assessVoyage` must take back.
    if let Some(at) = read_time(typed).map(|period| period.first) {
        assert_eq!(read_time(&at.to_string()).map(|period| period.first), Some(at));
    }
});
