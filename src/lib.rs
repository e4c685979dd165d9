//! Tells whether an earth station on board a vessel (ESV) may transmit under ITU Resolution 902.
//!
//! Read a [`Scenario`] from JSON, load the [`Coast`] once, and call [`assess`]. What is missing, unreadable or
//! doubtful never comes out compliant.
//!
//! # Units
//! Every field has its unit in its name. Angles are degrees; distances are WGS84 geodesics in km.
//!
//! # Stability
//! What this page lists keeps working in later releases. Hidden items serve the project's own page and tests.

// Each layer uses only those above it in this list. A test holds them to that.
#[doc(hidden)]
#[macro_use]
pub mod base;

#[doc(hidden)]
pub mod antenna;
#[doc(hidden)]
pub mod coast;

#[doc(hidden)]
pub mod law;

#[doc(hidden)]
pub mod scenario;

#[doc(hidden)]
pub mod rules;

#[doc(hidden)]
pub mod voyage;

#[doc(hidden)]
pub mod files;

#[doc(hidden)]
pub mod report;

#[doc(hidden)]
pub mod draw;

#[cfg(all(target_arch = "wasm32", feature = "web"))]
#[doc(hidden)]
pub mod api;
#[cfg(all(not(target_arch = "wasm32"), feature = "cli"))]
#[doc(hidden)]
pub mod cli;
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
    coast::{Coast, CountryCode, DistanceSource},
    files::patterns::{LevelKind, PatternFile, PatternReading, read_pattern, read_pattern_with},
    files::tracks::{TrackFile, TrackReading, read_tracks, read_tracks_with},
    files::{ReadOptions, table::TableReading},
    report::{Assessment, Finding, Voyage, assess, assess_voyage, plan_voyage},
    rules::{CoastDistance, OperatingLimits, Outcome, RangeStatus, ReferenceDish, Verdict},
    scenario::Scenario,
    voyage::track::{LegKind, Track, TrackPoint},
    voyage::zones::{NearestAllowed, UnmetFinding, Zone, ZoneOptions, ZonePart, nearest_allowed, zone},
    voyage::{Administration, Stretch, StretchStatus, Visit, visits},
};

// The names that version 0.1 had for some of the items above.
pub use self::CountryCode as Code;
pub use self::DistanceSource as Basis;
pub use self::LegKind as Leg;
pub use self::LevelKind as Stated;
pub use self::NearestAllowed as ClearWater;
pub use self::OperatingLimits as Room;
pub use self::RangeStatus as Standing;
pub use self::StretchStatus as Status;
pub use self::nearest_allowed as nearest_clear;
