//! How near curves come to an off-axis mask.

use super::finding::Outcome;
use super::missing::MissingInput;
use super::pattern_gap::{PatternGap, first_gap};
use super::transmitter::Transmitter;
use crate::antenna::Curve;
use crate::base::units::{KHZ_PER_MHZ, ratio};
use crate::law::Mask;

/// The point of least margin. The level is the curve's own, before any power is added.
#[derive(Clone, Copy, Debug)]
pub struct WorstPoint {
    pub curve: usize,
    pub angle_deg: f64,
    pub level: f64,
    pub limit: f64,
}

/// How near a station's curves come to one mask, whatever the power.
#[derive(Clone, Debug)]
pub struct MaskMargin<'a> {
    pub mask: &'a Mask,
    pub worst: Option<WorstPoint>,
    pub gap: Option<PatternGap>,
}

impl<'a> MaskMargin<'a> {
    pub(super) fn new(mask: &'a Mask, curves: &[Curve]) -> Self {
        let mut worst: Option<WorstPoint> = None;
        for (index, curve) in curves.iter().enumerate() {
            for [angle_deg, level, limit] in test_points(mask, curve) {
                if worst.is_none_or(|worst| limit - level < worst.limit - worst.level) {
                    worst = Some(WorstPoint { curve: index, angle_deg, level, limit });
                }
            }
        }
        Self { mask, worst, gap: first_gap(curves, |plane| Some(mask.span_deg(plane))) }
    }

    /// The least margin at the station's power, whether or not the curves cover the whole mask. `None` if they reach
    /// no part of it.
    pub fn db(&self, transmitter: &Transmitter) -> Result<Option<f64>, MissingInput> {
        let offset_db = transmitter.radiation()?.offset_db(self.mask.per_khz, transmitter.carrier_khz())?;
        Ok(self.worst.map(|worst| worst.limit - worst.level - offset_db))
    }

    pub fn outcome(&self, transmitter: &Transmitter) -> Result<Outcome, MissingInput> {
        let is_complete = self.gap.is_none() && transmitter.radiation()?.is_trusted();
        Ok(Outcome::of_evidence(self.db(transmitter)?, is_complete))
    }

    /// The bandwidth over which the same total power would just meet a mask that it now exceeds. `None` if the band is
    /// too narrow for that, or if there are other carriers.
    pub fn spread_bandwidth_khz(&self, transmitter: &Transmitter) -> Option<f64> {
        let margin_db = self.db(transmitter).ok()??;
        if Outcome::of_margin(margin_db) == Outcome::Pass || !transmitter.scenario.other_carriers.is_empty() {
            return None;
        }
        let needed_khz = transmitter.carrier_khz()?.max(self.mask.per_khz) * ratio(-margin_db);
        let band = transmitter.band()?.range;
        (needed_khz <= (band.high - band.low) * KHZ_PER_MHZ).then_some(needed_khz)
    }
}

/// Angle, level and limit wherever the margin can be least: at each row and at each corner.
pub fn test_points<'a>(mask: &'a Mask, curve: &'a Curve) -> impl Iterator<Item = [f64; 3]> + 'a {
    let [start, end] = mask.span_deg(curve.plane);
    let corners = mask.corners_deg().into_iter().filter(move |angle| *angle < end).chain([end]);
    let corners = corners.filter_map(|angle| Some([angle, curve.level_at(angle)?]));
    let points = corners.chain(curve.rows_between(start, end).iter().copied());
    points.filter_map(|[angle, level]| Some([angle, level, mask.at(angle)?]))
}
