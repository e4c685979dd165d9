//! Recognises the names that files give to the two kinds of leg.

use crate::voyage::track::LegKind;

const LEG_KIND_NAMES: [(&str, LegKind); 20] = [
    ("greatcircle", LegKind::GreatCircle),
    ("r/l", LegKind::Rhumb),
    ("g/c", LegKind::GreatCircle),
    ("rhumb line", LegKind::Rhumb),
    ("rhumb", LegKind::Rhumb),
    ("loxodrome", LegKind::Rhumb),
    ("rl", LegKind::Rhumb),
    ("great circle", LegKind::GreatCircle),
    ("great_circle", LegKind::GreatCircle),
    ("orthodrome", LegKind::GreatCircle),
    ("gc", LegKind::GreatCircle),
    ("rhumbline", LegKind::Rhumb),
    ("loxodromie", LegKind::Rhumb),
    ("loxodrómica", LegKind::Rhumb),
    ("локсодромия", LegKind::Rhumb),
    ("恒向线", LegKind::Rhumb),
    ("orthodromie", LegKind::GreatCircle),
    ("ortodrómica", LegKind::GreatCircle),
    ("ортодромия", LegKind::GreatCircle),
    ("大圆", LegKind::GreatCircle),
];

/// Parses the name of a kind of leg, in upper or lower case.
pub fn parse_leg_kind(text: &str) -> Option<LegKind> {
    let lowercase = text.to_lowercase();
    LEG_KIND_NAMES.iter().find(|(name, _)| *name == lowercase).map(|(_, kind)| *kind)
}
