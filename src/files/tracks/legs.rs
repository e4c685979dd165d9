//! What files call the two kinds of leg.

use crate::voyage::track::LegKind;

const LEGS: [(&str, LegKind); 20] = [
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

pub fn read_leg(written: &str) -> Option<LegKind> {
    let written = written.to_lowercase();
    LEGS.iter().find(|(name, _)| *name == written).map(|(_, leg)| *leg)
}
