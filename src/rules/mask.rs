//! Finds the margin between a station's pattern and an off-axis mask.

use super::finding::Outcome;
use super::missing::MissingInput;
use super::pattern_gap::{PatternGap, find_first_gap};
use super::transmitter::Transmitter;
use crate::antenna::{AngleRange, Curve, CurvePoint};
use crate::base::units::{KHZ_PER_MHZ, db_to_ratio};
use crate::law::Mask;

/// A point at which a curve is compared with a mask.
#[derive(Clone, Copy, Debug)]
pub struct CriticalPoint {
    pub angle_deg: f64,
    /// The curve's level, before any power is added.
    pub level: f64,
    /// The mask's limit at this angle, in dBW per the mask's reference bandwidth.
    pub limit: f64,
}

/// The point of a pattern that has the smallest margin to a mask.
#[derive(Clone, Copy, Debug)]
pub struct WorstPoint {
    /// The index of the curve that the point is on.
    pub curve: usize,
    pub angle_deg: f64,
    /// The curve's level, before any power is added.
    pub level: f64,
    /// The mask's limit at this angle, in dBW per the mask's reference bandwidth.
    pub limit: f64,
}

/// How near a station's curves come to one mask, whatever the power.
#[derive(Clone, Debug)]
pub struct MaskMargin<'a> {
    pub mask: &'a Mask,
    /// The point with the smallest margin. `None` if the curves reach no part of the mask.
    pub worst: Option<WorstPoint>,
    /// The angles of the mask for which the pattern has no data.
    pub gap: Option<PatternGap>,
}

impl<'a> MaskMargin<'a> {
    pub(super) fn new(mask: &'a Mask, curves: &[Curve]) -> Self {
        let mut worst: Option<WorstPoint> = None;
        for (index, curve) in curves.iter().enumerate() {
            for CriticalPoint { angle_deg, level, limit } in critical_points(mask, curve) {
                if worst.is_none_or(|worst| limit - level < worst.limit - worst.level) {
                    worst = Some(WorstPoint { curve: index, angle_deg, level, limit });
                }
            }
        }
        Self { mask, worst, gap: find_first_gap(curves, |plane| Some(mask.span(plane))) }
    }

    /// The smallest margin at the station's power, whether or not the curves cover the whole mask. Returns `None` if
    /// the curves reach no part of the mask.
    pub fn margin_db(&self, transmitter: &Transmitter) -> Result<Option<f64>, MissingInput> {
        let offset_db =
            transmitter.radiation()?.offset_db(self.mask.bandwidth(), transmitter.carrier_bandwidth_khz())?;
        Ok(self.worst.map(|worst| worst.limit - worst.level - offset_db))
    }

    /// Assesses the station against the mask. A pattern with a gap or a doubt can fail, but cannot pass.
    pub fn outcome(&self, transmitter: &Transmitter) -> Result<Outcome, MissingInput> {
        let is_complete = self.gap.is_none() && transmitter.radiation()?.is_trusted();
        Ok(Outcome::from_evidence(self.margin_db(transmitter)?, is_complete))
    }

    /// The bandwidth over which the same total power would just meet a mask that it now exceeds. Returns `None` if the
    /// mask is met already, if the band is too narrow, or if there are other carriers.
    pub fn spread_bandwidth_khz(&self, transmitter: &Transmitter) -> Option<f64> {
        let margin_db = self.margin_db(transmitter).ok()??;
        if Outcome::from_margin(margin_db) == Outcome::Pass || !transmitter.scenario.other_carriers.is_empty() {
            return None;
        }
        let needed_khz = transmitter.carrier_bandwidth_khz()?.max(self.mask.per_khz) * db_to_ratio(-margin_db);
        let band = transmitter.band()?.range;
        let band_khz = (band.high - band.low) * KHZ_PER_MHZ;
        (needed_khz <= band_khz).then_some(needed_khz)
    }
}

/// The points at which the margin can be smallest: each corner of the mask and each row of the curve.
pub fn critical_points<'a>(mask: &'a Mask, curve: &'a Curve) -> impl Iterator<Item = CriticalPoint> + 'a {
    let AngleRange { start_deg, end_deg } = mask.span(curve.plane);
    let corner_angles = mask.corner_angles_deg().into_iter().filter(move |angle| *angle < end_deg).chain([end_deg]);
    let corner_points = corner_angles.filter_map(|angle| curve.point_at(angle));
    let row_points = curve.rows_between(start_deg, end_deg).iter().copied();
    corner_points.chain(row_points).filter_map(|CurvePoint { angle_deg, level_db }| {
        Some(CriticalPoint { angle_deg, level: level_db, limit: mask.limit_at(angle_deg)? })
    })
}
