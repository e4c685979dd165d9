//! Tells whether an earth station on board a vessel (ESV) may transmit under ITU Resolution 902.
//!
//! Read a [`Scenario`] from JSON, load the [`Coast`] once, and call [`assess`]. What is missing, unreadable or
//! doubtful never comes out compliant.
//!
//! ```
//! use esv902::{Coast, Scenario, Verdict, assess};
//!
//! let scenario = Scenario::from_json(
//!     r#"{ "version": 1, "carrier": { "band": "ku" }, "position": { "lat_deg": 36.4, "lon_deg": 14.6 } }"#,
//! )?;
//! let assessment = assess(&scenario, &Coast::bundled()?);
//! assert_eq!(assessment.verdict, Verdict::Incomplete); // It says nothing of the antenna.
//! assert_eq!(assessment.agreements_needed[0].to_string(), "IT");
//! # Ok::<(), esv902::Error>(())
//! ```
//!
//! # Units
//! Every field has its unit in its name. Angles are degrees; distances are WGS84 geodesics in km.
//!
//! # Languages
//! Results and errors are in English. To get another language for one call, use [`Language::scope`].
//!
//! # Features
//! Both are on by default.
//! - `readers`: the functions that read track and pattern files.
//! - `workbooks`: lets those functions read xlsx, xlsb, xls and ods files.
//!
//! # Stability
//! What this page lists keeps working in later releases. Hidden items serve the project's own page and tests.

#![deny(missing_docs)]
// Without the readers, nothing calls some of the helpers that the lower layers have for them.
#![cfg_attr(not(feature = "readers"), allow(dead_code))]

// The layers, lowest first. Each uses only those before it, and tests/structure checks that.
//
// They are public but hidden, so that the tests can reach them. `missing_docs` passes over all that is in a hidden
// module, so rustdoc sees them as private instead. `cargo doc` then checks exactly the items re-exported below.
#[cfg(not(doc))]
#[doc(hidden)]
#[macro_use]
pub mod base;
#[cfg(doc)]
#[macro_use]
mod base;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod antenna;
#[cfg(doc)]
mod antenna;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod coast;
#[cfg(doc)]
mod coast;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod law;
#[cfg(doc)]
mod law;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod scenario;
#[cfg(doc)]
mod scenario;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod rules;
#[cfg(doc)]
mod rules;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod voyage;
#[cfg(doc)]
mod voyage;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod files;
#[cfg(doc)]
mod files;

#[cfg(not(doc))]
#[doc(hidden)]
pub mod report;
#[cfg(doc)]
mod report;

#[cfg(feature = "readers")]
#[doc(hidden)]
pub mod draw;

#[cfg(all(target_arch = "wasm32", feature = "web"))]
#[doc(hidden)]
pub mod api;
#[cfg(all(not(target_arch = "wasm32"), feature = "cli"))]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "readers")]
#[doc(hidden)]
pub mod page;

#[doc(inline)]
pub use {
    antenna::Cut,
    base::doubt::Doubt,
    base::error::{Error, Problem},
    base::locale::Language,
    base::parse::hemisphere::LetterO,
    base::parse::time::DateOrder,
    base::time::Timestamp,
    base::units::{Density, LatLon, MhzRange},
    coast::{Coast, CoastId, CountryCode, DistanceSource, EngineInfo},
    report::{Assessment, Finding, Voyage, assess, assess_voyage, plan_voyage},
    rules::{CoastDistance, OperatingLimits, Outcome, RangeStatus, ReferenceDish, Verdict},
    scenario::Scenario,
    voyage::track::{LegKind, Track, TrackPoint},
    voyage::zones::{NearestAllowed, UnmetFinding, Zone, ZoneOptions, ZonePart, nearest_allowed, zone},
    voyage::{Administration, Stretch, StretchStatus, Visit, visits},
};

#[cfg(feature = "readers")]
#[doc(inline)]
pub use files::{
    ReadOptions,
    patterns::{LevelKind, PatternFile, PatternReading, read_pattern, read_pattern_with},
    table::TableReading,
    tracks::{TrackFile, TrackReading, read_tracks, read_tracks_with},
};

// The names that some of these items had in version 0.1. Programs that use them keep working.
#[cfg(feature = "readers")]
#[doc(no_inline)]
pub use self::LevelKind as Stated;
#[doc(no_inline)]
pub use self::{
    CountryCode as Code, DistanceSource as Basis, LegKind as Leg, NearestAllowed as ClearWater,
    OperatingLimits as Room, RangeStatus as Standing, StretchStatus as Status, nearest_allowed as nearest_clear,
};
