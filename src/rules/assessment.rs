//! Every finding on one station at one place, and the verdict that follows.

use super::assumptions::{self, AssumptionContext};
use super::doubts::{self, Doubts};
use super::finding::{FindingData, Outcome, Verdict};
use super::operating_limits::OperatingLimits;
use super::provisions::{self, fix};
use super::situation::Situation;
use crate::base::locale::Message;

#[derive(Clone, Debug)]
pub struct AssessmentData {
    pub verdict: Verdict,
    /// What the findings that decide the verdict say, each once.
    pub reasons: Vec<Vec<Message>>,
    /// Worst first.
    pub findings: Vec<FindingData>,
    pub doubts: Doubts,
    pub assumptions: Vec<Message>,
    pub operating_limits: OperatingLimits,
}

impl AssessmentData {
    pub fn of(situation: &Situation) -> Self {
        let (station, room) = (situation.station, OperatingLimits::of(situation));
        let mut rulings = provisions::rulings(situation);
        let verdict = Verdict::of(rulings.iter().map(|ruling| ruling.outcome));
        let worst = rulings.iter().map(|ruling| ruling.outcome).min().filter(|outcome| *outcome < Outcome::Pass);
        let mut reasons = Vec::new();
        for ruling in rulings.iter().filter(|ruling| Some(ruling.outcome) == worst) {
            if !reasons.contains(&ruling.messages) {
                reasons.push(ruling.messages.clone());
            }
        }
        rulings.sort_by_key(|ruling| ruling.outcome);
        rulings.iter_mut().for_each(|ruling| doubts::withhold(station, ruling));
        rulings.sort_by_key(|ruling| ruling.outcome);

        let mut raised = doubts::of_station(station, &situation.local_horizon_limits());
        raised.extend(doubts::of_place(situation));
        raised.extend(fix::doubt(situation));
        let doubts = Doubts::of(station.scenario, raised);
        let mut own = Vec::from_iter(assumptions::other_date(station.scenario));
        if situation.nearby.position.is_none() {
            own.push(msg!("doubt-typed-distances"));
        }
        let setting = AssumptionContext {
            doubts: &doubts,
            inshore: &situation.nearby.inshore(),
            headroom_db: room.headroom_db,
            own,
        };
        Self {
            verdict,
            reasons,
            findings: rulings,
            assumptions: assumptions::of(station, verdict, setting),
            doubts,
            operating_limits: room,
        }
    }
}
