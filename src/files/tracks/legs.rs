//! What files call the two kinds of leg.

use crate::voyage::track::Leg;

const LEGS: [(&str, Leg); 20] = [
    ("greatcircle", Leg::GreatCircle),
    ("r/l", Leg::Rhumb),
    ("g/c", Leg::GreatCircle),
    ("rhumb line", Leg::Rhumb),
    ("rhumb", Leg::Rhumb),
    ("loxodrome", Leg::Rhumb),
    ("rl", Leg::Rhumb),
    ("great circle", Leg::GreatCircle),
    ("great_circle", Leg::GreatCircle),
    ("orthodrome", Leg::GreatCircle),
    ("gc", Leg::GreatCircle),
    ("rhumbline", Leg::Rhumb),
    ("loxodromie", Leg::Rhumb),
    ("loxodrómica", Leg::Rhumb),
    ("локсодромия", Leg::Rhumb),
    ("恒向线", Leg::Rhumb),
    ("orthodromie", Leg::GreatCircle),
    ("ortodrómica", Leg::GreatCircle),
    ("ортодромия", Leg::GreatCircle),
    ("大圆", Leg::GreatCircle),
];

pub fn read_leg(written: &str) -> Option<Leg> {
    let written = written.to_lowercase();
    LEGS.iter().find(|(name, _)| *name == written).map(|(_, leg)| *leg)
}
